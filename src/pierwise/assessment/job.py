"""One assessment, from its plan to its result."""

import itertools
import logging
import threading
from collections import defaultdict
from collections.abc import Callable

from pierwise.assessment.analysis import analyse_batch
from pierwise.assessment.buckling.limits import ShellCase, add_shell_limits
from pierwise.assessment.cases import Case, in_batches
from pierwise.assessment.described_motions import places_to_describe
from pierwise.assessment.histories import HistoryKeeper, wanted_histories
from pierwise.assessment.plan import Plan
from pierwise.assessment.results import provenance_now, structure_results, unmodelled
from pierwise.assessment.screening.analysing import FamilyAnalyser
from pierwise.assessment.threads import run_each
from pierwise.checks.cases import judge_case
from pierwise.checks.doubting import count_doubts
from pierwise.checks.ranking import ranked
from pierwise.kinds import has_model
from pierwise.motions.description import describe_motion
from pierwise.responses.histories import to_history
from pierwise.storage.responses import ResponseStore
from pierwise.storage.results import FORMAT_VERSION
from pierwise.v1.response_pb2 import History, Response
from pierwise.v1.result_pb2 import CaseResult, Result, StructureResult

Progress = Callable[[int, int], None]
"""Told how many cases are done, and how many there are. Worker threads call it, one at a time."""

logger = logging.getLogger("pierwise")


class Job:
    def __init__(self, plan: Plan, store: ResponseStore, workers: int, progress: Progress) -> None:
        self.plan, self.store, self._workers, self._progress = plan, store, workers, progress
        self._cases = plan.cases
        # Identical structures, or motions, have one key and are analysed once.
        self._by_key: dict[str, list[Case]] = defaultdict(list)
        for case in self._cases:
            self._by_key[case.key].append(case)
        self._results: dict[Case, CaseResult] = {}
        self._searched, self._with_history = 0, set[str]()
        self.families = FamilyAnalyser(store, workers, self._tell_of_families)
        self._lock = threading.Lock()

    def run(self) -> Result:
        add_shell_limits((case.model for case in self._cases), self._shell_responses)
        self._progress(0, len(self._cases))
        missing = []
        for key, cases in self._by_key.items():
            if response := self.store.get(Response, key):
                self._judge(response)
            else:
                missing.append(cases[0])
        reused = len(self._results)
        keeper = HistoryKeeper(missing)
        run_each(lambda batch: self._analyse(batch, keeper), in_batches(missing), self._workers)

        plan = self.plan
        structures = structure_results(
            plan.suites, self._results, plan.matching, plan.criteria, plan.motions, self._judge_more
        )
        structures += [unmodelled(s) for s in plan.source.study.structures if not has_model(s)]
        if plan.screener:
            self.families.analyse(plan.screener.families(plan.source.every_structure))
            plan.screener.screen(structures, plan.criteria, self.families.responses)
        self._complete_histories(structures)
        self.store.flush()
        in_order, motions = ranked(structures, plan.criteria), [m.summary() for m in plan.motions]
        described = places_to_describe(motions, (each.governing_case.motion for each in in_order))
        return Result(
            format_version=FORMAT_VERSION,
            title=plan.source.study.title,
            label_names=plan.source.label_names,
            notes=[*plan.source.notes, *(plan.screener.notes if plan.screener else ())],
            provenance=provenance_now(
                len(self._cases) - reused + self.families.computed, reused + self.families.reused
            ),
            analysis=plan.analysis,
            criteria=plan.criteria,
            motions=motions,
            motion_descriptions=[describe_motion(plan.motions[i]) for i in described],
            structures=in_order,
            doubt_counts=count_doubts(structures),
            cases=[self._results[case] for case in self._cases],
        )

    def _shell_responses(self, cases: list[ShellCase]) -> dict[str, Response]:
        stored = {case.key: self.store.get(Response, case.key) for case in cases}
        responses = {key: response for key, response in stored.items() if response}
        missing, begun = [case for case in cases if case.key not in responses], itertools.count(1)

        def analyse(case: ShellCase) -> None:
            name = case.model.definition.id
            logger.warning(
                "Shells for the limits of %s: path %d of %d.", name, next(begun), len(missing)
            )
            responses[case.key] = response = case.analysed()
            self.store.put([(case.key, response)])
            self.store.flush()

        run_each(analyse, missing, self._workers)
        return responses

    def _tell_of_families(self, done: int, total: int) -> None:
        """Each counts as one case."""
        before = len(self._cases) + self._searched
        self._progress(before + done, before + total)

    def _judge(self, response: Response) -> None:
        for case in self._by_key[response.key]:
            result = case.blank_result()
            judge_case(result, case.model, response, self.plan.criteria)
            with self._lock:
                self._results[case] = result
                self._progress(len(self._results), len(self._cases))

    def _analyse(self, batch: list[Case], keeper: HistoryKeeper) -> None:
        analysed = analyse_batch(batch)
        finished: list[tuple[str, Response | History]] = [
            (a.response.key, a.response) for a in analysed
        ]
        try:
            for case, (response, channels) in zip(batch, analysed, strict=True):
                self._judge(response)
                finished += keeper.offer(case, self._results[case], channels)
        finally:
            self.store.put(finished)
            self._with_history.update(key for key, item in finished if isinstance(item, History))

    def _judge_more(self, cases: list[Case]) -> list[CaseResult]:
        """Those of a search, which are no part of the result."""
        add_shell_limits((case.model for case in cases), self._shell_responses)
        self._searched += len(cases)
        responses = {case.key: self.store.get(Response, case.key) for case in cases}
        missing = {case.key: case for case in cases if not responses[case.key]}
        total, left = len(self._cases) + self._searched, set(missing)

        def analyse(batch: list[Case]) -> None:
            found = [(response.key, response) for response, _ in analyse_batch(batch)]
            self.store.put(found)
            with self._lock:
                responses.update(found)
                left.difference_update(key for key, _ in found)
                self._progress(total - len(left), total)

        run_each(analyse, in_batches(list(missing.values())), self._workers)
        results = [case.blank_result() for case in cases]
        for case, result in zip(cases, results, strict=True):
            judge_case(
                result,
                case.model,
                responses[case.key] or Response(),
                self.plan.criteria,
            )
        return results

    def _complete_histories(self, structures: list[StructureResult]) -> None:
        """After an interruption or a change of criteria, another case may govern than was kept."""
        keys = wanted_histories(self.plan.analysis, structures, self._results.values())
        earlier = (key for key in keys if key not in self._with_history)
        lacking = [self._by_key[key][0] for key in earlier if not self.store.get(History, key)]

        def trace(batch: list[Case]) -> None:
            pairs = zip(batch, analyse_batch(batch), strict=True)
            self.store.put((case.key, to_history(a.channels, case.time_step)) for case, a in pairs)

        run_each(trace, in_batches(lacking), self._workers)
