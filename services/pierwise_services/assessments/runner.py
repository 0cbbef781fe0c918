"""Does one part of an assessment. Any part can be done again from the start."""

import dataclasses
import functools
from collections.abc import Callable, Sequence
from typing import Any

from grpc import StatusCode
from sqlalchemy import Connection, select, update

from pierwise.assessment.buckling.limits import add_shell_limits
from pierwise.assessment.cases import Case
from pierwise.assessment.histories import wanted_histories
from pierwise.assessment.plan import vet_size
from pierwise.assessment.results import structure_results, unmodelled
from pierwise.assessment.suites import Matching
from pierwise.client.errors import ServerError
from pierwise.errors import InputError
from pierwise.kinds import has_model
from pierwise.motions.ground_motion import GroundMotion
from pierwise.naming import short_name
from pierwise.structures import build_model
from pierwise.structures.model import Model
from pierwise.v1.checker_service_pb2 import CheckCasesRequest
from pierwise.v1.checker_service_pb2_grpc import CheckerServiceStub
from pierwise.v1.response_pb2 import Outcome
from pierwise.v1.result_pb2 import CaseResult, Result, StructureResult, Verdict
from pierwise.v1.structure_pb2 import Structure
from pierwise_services import metrics
from pierwise_services.assessments import finishing
from pierwise_services.assessments.changes import fingerprints
from pierwise_services.assessments.computing import Computing
from pierwise_services.assessments.queue import Queue
from pierwise_services.assessments.ray_link import RayLink
from pierwise_services.assessments.screening import Screenings
from pierwise_services.backing import Backing
from pierwise_services.catalogue.revisions import LOCK
from pierwise_services.catalogue.samples import motion_of, stored_samples
from pierwise_services.database.connection import in_groups, insert_rows
from pierwise_services.database.tables import assessments, members, outcomes
from pierwise_services.failures import OutageError
from pierwise_services.jobs.parts import Step
from pierwise_services.jobs.rows import outline_of, packed_cases
from pierwise_services.objects.packs import HISTORIES, RESPONSES

_CASES_PER_CHECK = 256
_OUR_FAULTS = StatusCode.INVALID_ARGUMENT, StatusCode.INTERNAL
_CRASHED = "its analysis crashed the worker every time; the log of Assessments has the cause"
_LOST = "its stored response is lost, and only another assessment can make one"


class _Members:
    """The structures of a part, and their cases."""

    def __init__(self, rows: Sequence[Any], outline: Result, motions: list[GroundMotion]) -> None:
        self.rows, self.definitions = rows, [Structure.FromString(row.message) for row in rows]
        self._refused: dict[str, str] = {}
        self.motions, self.matching = motions, Matching(outline.motions, outline.analysis)
        self.models = [
            self._model(structure, is_analysed=bool(row.response_keys))
            for structure, row in zip(self.definitions, rows, strict=True)
        ]
        self.suites = {m: self.matching.suites(m, motions) for m in filter(None, self.models)}
        self.cases = [case for model in self.models for case in self.cases_of(model)]
        self.is_recheck = rows[0].response_keys is not None
        # A recheck judges what its source did, which this engine may be unable to compute again.
        self.irreplaceable: set[Case] = set()
        for row, model in zip(rows, self.models, strict=True) if self.is_recheck else ():
            for case, key in zip(self.cases_of(model), row.response_keys.split(","), strict=False):
                if case.key != key:
                    case.key = key
                    self.irreplaceable.add(case)

    def _model(self, structure: Structure, is_analysed: bool) -> Model | None:
        """One may be too large for these motions, or of an earlier release that refused less.

        That must not stop the others.
        """
        if not has_model(structure):
            return None
        try:
            model = build_model(structure)
            acting = [self.motions[i] for i in self.matching.acting(structure)]
            vet_size(model, [] if is_analysed else acting, self.matching.analysis)
            return model
        except InputError as error:
            self._refused[structure.id] = f"its model is refused: {error.problems[0]}"
            return None

    def unassessed(self, structure: Structure) -> StructureResult:
        if structure.id in self._refused:
            return unmodelled(structure, self._refused[structure.id])
        return unmodelled(structure)

    def cases_of(self, model: Model | None) -> list[Case]:
        return [case for suite in self.suites[model] for case in suite] if model else []

    def computable(self, cases: Sequence[Case]) -> list[Case]:
        return [case for case in cases if case not in self.irreplaceable]


def _unjudged(case: Case, reason: str) -> CaseResult:
    result = case.blank_result()
    result.outcome, result.verdict = Outcome.OUTCOME_NOT_CONVERGED, Verdict.VERDICT_ERROR
    result.reason, result.time_step_s = reason, case.time_step
    return result


class Runner:
    def __init__(self, backing: Backing, ray: RayLink, checker: CheckerServiceStub) -> None:
        self._backing, self._ray, self._checker = backing, ray, checker
        self._inputs = functools.lru_cache(maxsize=8)(self._read_inputs)
        self._screenings = Screenings(backing.database, self._inputs)

    def _read_inputs(self, assessment: int) -> tuple[Result, list[GroundMotion]]:
        with self._backing.database.reading() as connection:
            outline = outline_of(connection, assessment)
            return outline, [
                motion_of(m, stored_samples(connection, m.digest)) for m in outline.motions
            ]

    def run(self, part: Any, queue: Queue, is_wanted: Callable[[], bool]) -> None:
        if part.step == Step.FINISH:
            queue.settle(part, finishing.finish, LOCK)
            return
        outline, motions = self._inputs(part.assessment)
        within = members.c.position.between(part.first_member, part.first_member + part.members - 1)
        query = select(members).filter_by(assessment=part.assessment).where(within)
        if not (rows := self._backing.database.all(query.order_by(members.c.position))):
            return  # It has been cancelled and deleted.
        group = _Members(rows, outline, motions)
        computing = Computing(self._backing, self._ray, part.assessment, outline, is_wanted)
        cases = group.cases[part.first_case : part.first_case + part.cases]
        computing.compute(RESPONSES, group.computable(computing.missing(RESPONSES, cases)))
        if part.step == Step.ANALYSE:
            queue.settle(part, lambda *_: None)
        else:
            self._assess(part, queue, group, computing)

    def _check(self, cases: Sequence[Case], outline: Result) -> dict[Case, CaseResult]:
        """Those whose responses the Checker could read."""
        judged: dict[Case, CaseResult] = {}
        for group in in_groups(cases, _CASES_PER_CHECK):
            request = CheckCasesRequest(criteria=outline.criteria)
            for model in dict.fromkeys(case.model for case in group):
                request.structures.append(model.definition)
                request.structures[-1].labels.clear()
            for case in group:
                request.cases.append(case.blank_result())
                request.cases[-1].response_key = case.key
            try:
                answers = self._checker.CheckCases(request).cases
            except ServerError as error:
                if error.code in _OUR_FAULTS:
                    raise
                raise OutageError(f"the Checker cannot check ({error.code.name})") from error
            judged |= {
                case: found for case, found in zip(group, answers, strict=True) if found.verdict
            }
        return judged

    def _judge(
        self, cases: list[Case], irreplaceable: set[Case], computing: Computing
    ) -> dict[Case, CaseResult]:
        add_shell_limits((case.model for case in cases), computing.shell_responses)
        judged = self._check(cases, computing.outline)
        damaged = [case for case in cases if case not in judged and case not in irreplaceable]
        computing.compute(RESPONSES, damaged)
        judged |= self._check(damaged, computing.outline)
        for case in cases:
            if case not in judged:
                if case not in irreplaceable and case.key not in computing.crashing:
                    raise OutageError("the Checker cannot read what the Ray workers have stored")
                judged[case] = _unjudged(case, _LOST if case in irreplaceable else _CRASHED)
        return judged

    def _judge_more(self, computing: Computing, cases: list[Case]) -> list[CaseResult]:
        """Those of a search, which keep no histories."""
        outline = Result(
            analysis=cases[0].analysis,
            criteria=computing.outline.criteria,
            motions=computing.outline.motions,
        )
        searching = dataclasses.replace(computing, outline=outline)
        searching.compute(RESPONSES, searching.missing(RESPONSES, cases))
        judged = self._judge(cases, set(), searching)
        return [judged[case] for case in cases]

    def _assess(self, part: Any, queue: Queue, group: _Members, computing: Computing) -> None:
        outline, judged = (
            computing.outline,
            self._judge(group.cases, group.irreplaceable, computing),
        )
        judge = functools.partial(self._judge_more, computing)
        results = structure_results(
            group.suites, judged, group.matching, outline.criteria, group.motions, judge
        )
        assessed = {result.id: result for result in results}
        if not group.is_recheck:
            wanted = set(wanted_histories(outline.analysis, assessed.values(), judged.values()))
            kept = [case for case in group.cases if case.key in wanted]
            computing.compute(HISTORIES, computing.missing(HISTORIES, kept))
        results = [assessed.get(each.id) or group.unassessed(each) for each in group.definitions]
        self._screenings.add_to(group.rows, results, computing)
        rows = []
        for row, result, model in zip(group.rows, results, group.models, strict=True):
            cases = group.cases_of(model)
            rows.append(
                {
                    "assessment": part.assessment,
                    "position": row.position,
                    "brief": finishing.brief(result).SerializeToString(),
                    "fingerprints": fingerprints(model, cases),
                    "message": result.SerializeToString(),
                    "cases": packed_cases(judged[case] for case in cases),
                }
            )
        analysed = computing.computed | computing.crashing
        counted = max(sum(row.cases for row in group.rows), len(group.cases))
        keys = [*(case.key for case in group.cases), *computing.families]
        computed = min(sum(key in analysed for key in keys), counted)
        reused = counted - computed

        def record(connection: Connection, assessment: Any) -> None:
            insert_rows(connection, outcomes, rows)
            counts = update(assessments).filter_by(number=assessment.number)
            connection.execute(
                counts.values(
                    cases_computed=assessment.cases_computed + computed,
                    cases_reused=assessment.cases_reused + reused,
                )
            )

        if queue.settle(part, record):
            metrics.CACHE_MISSES.inc(computed)
            metrics.CACHE_HITS.inc(reused)
            for case in judged.values():
                metrics.CASES.labels(short_name(case, "outcome")).inc()
