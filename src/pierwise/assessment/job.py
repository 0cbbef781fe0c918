"""One assessment, from its plan to its result."""

import gc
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
from pierwise.assessment.screening.families import Family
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

_FAMILIES_BETWEEN_COLLECTIONS = 8


class Job:
    def __init__(self, plan: Plan, store: ResponseStore, workers: int, progress: Progress) -> None:
        self._plan, self._store, self._workers, self._progress = plan, store, workers, progress
        self._cases = plan.cases
        # Identical structures, or motions, have one key and are analysed once.
        self._by_key: dict[str, list[Case]] = defaultdict(list)
        for case in self._cases:
            self._by_key[case.key].append(case)
        self._results: dict[Case, CaseResult] = {}
        self._searched, self._with_history = 0, set[str]()
        self._families_computed = self._families_reused = 0
        self._lock = threading.Lock()

    def run(self) -> Result:
        add_shell_limits((case.model for case in self._cases), self._shell_responses)
        self._progress(0, len(self._cases))
        missing = []
        for key, cases in self._by_key.items():
            if response := self._store.get(Response, key):
                self._judge(response)
            else:
                missing.append(cases[0])
        reused = len(self._results)
        keeper = HistoryKeeper(missing)
        run_each(lambda batch: self._analyse(batch, keeper), in_batches(missing), self._workers)

        plan = self._plan
        structures = structure_results(
            plan.suites, self._results, plan.matching, plan.criteria, plan.motions, self._judge_more
        )
        structures += [unmodelled(s) for s in plan.source.study.structures if not has_model(s)]
        if plan.screener:
            plan.screener.screen(structures, plan.criteria, self.family_responses)
        self._complete_histories(structures)
        self._store.flush()
        in_order, motions = ranked(structures, plan.criteria), [m.summary() for m in plan.motions]
        described = places_to_describe(motions, (each.governing_case.motion for each in in_order))
        return Result(
            format_version=FORMAT_VERSION,
            title=plan.source.study.title,
            label_names=plan.source.label_names,
            notes=[*plan.source.notes, *(plan.screener.notes if plan.screener else ())],
            provenance=provenance_now(
                len(self._cases) - reused + self._families_computed, reused + self._families_reused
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
        stored = {case.key: self._store.get(Response, case.key) for case in cases}
        responses = {key: response for key, response in stored.items() if response}
        missing, begun = [case for case in cases if case.key not in responses], itertools.count(1)

        def analyse(case: ShellCase) -> None:
            name = case.model.definition.id
            logger.warning(
                "Shells for the limits of %s: path %d of %d.", name, next(begun), len(missing)
            )
            responses[case.key] = response = case.analysed()
            self._store.put([(case.key, response)])
            self._store.flush()

        run_each(analyse, missing, self._workers)
        return responses

    def family_responses(self, families: list[Family]) -> dict[str, Response]:
        """Each counts as one case, and is stored as soon as it ends."""
        stored = ((family.key, self._store.get(Response, family.key)) for family in families)
        responses = {key: response for key, response in stored if response}
        missing = [family for family in families if family.key not in responses]
        self._families_computed, self._families_reused = len(missing), len(responses)
        before = len(self._cases) + self._searched

        def analyse(family: Family) -> None:
            self._store.put([(family.key, response := family.analysed())])
            self._store.flush()
            with self._lock:
                responses[family.key] = response
                self._progress(before + len(responses), before + len(families))
                # Models refer to themselves, and the command would seldom collect them.
                if len(responses) % _FAMILIES_BETWEEN_COLLECTIONS == 0:
                    gc.collect()

        self._progress(before + len(responses), before + len(families))
        run_each(analyse, missing, self._workers)
        return responses

    def _judge(self, response: Response) -> None:
        for case in self._by_key[response.key]:
            result = case.blank_result()
            judge_case(result, case.model, response, self._plan.criteria)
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
            self._store.put(finished)
            self._with_history.update(key for key, item in finished if isinstance(item, History))

    def _judge_more(self, cases: list[Case]) -> list[CaseResult]:
        """Those of a search, which are no part of the result."""
        add_shell_limits((case.model for case in cases), self._shell_responses)
        self._searched += len(cases)
        responses = {case.key: self._store.get(Response, case.key) for case in cases}
        missing = {case.key: case for case in cases if not responses[case.key]}
        total, left = len(self._cases) + self._searched, set(missing)

        def analyse(batch: list[Case]) -> None:
            found = [(response.key, response) for response, _ in analyse_batch(batch)]
            self._store.put(found)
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
                self._plan.criteria,
            )
        return results

    def _complete_histories(self, structures: list[StructureResult]) -> None:
        """After an interruption or a change of criteria, another case may govern than was kept."""
        keys = wanted_histories(self._plan.analysis, structures, self._results.values())
        earlier = (key for key in keys if key not in self._with_history)
        lacking = [self._by_key[key][0] for key in earlier if not self._store.get(History, key)]

        def trace(batch: list[Case]) -> None:
            pairs = zip(batch, analyse_batch(batch), strict=True)
            self._store.put((case.key, to_history(a.channels, case.time_step)) for case, a in pairs)

        run_each(trace, in_batches(lacking), self._workers)
