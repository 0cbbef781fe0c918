"""Sizes retrofits for failing structures, by assessing each design under the structure's own cases."""

import functools
import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from pierwise.assessment.capacities import Judge, add_fragilities, without_histories
from pierwise.assessment.cases import Case
from pierwise.assessment.shaking import shaking_doubts
from pierwise.assessment.suites import Matching, Suites
from pierwise.checks.cases import check_name
from pierwise.checks.structures import judge_structure
from pierwise.checks.worst import worst_checks
from pierwise.errors import InputError
from pierwise.inputs.rules import broken_rules
from pierwise.motions.ground_motion import GroundMotion
from pierwise.retrofitting.designs import Design, Retrofitting
from pierwise.retrofitting.sizing import Search, Sized, Trial, sized
from pierwise.structures import build_model
from pierwise.structures.model import Model, find_periods
from pierwise.v1.response_pb2 import Outcome
from pierwise.v1.result_pb2 import CaseResult, Retrofit, StructureResult, Verdict
from pierwise.v1.retrofit_pb2 import Measure, RetrofitSearch, Work
from pierwise.v1.study_pb2 import Criteria

_STRUCTURES_AT_ONCE = 64
_WITHIN_LIMITS = Verdict.VERDICT_PASS, Verdict.VERDICT_REVIEW
_UNTRIED = Trial(False, ())


@dataclass
class _Candidate:
    works: list[Work]
    model: Model | None  # None if it cannot be built
    result: StructureResult
    trial: Trial = _UNTRIED


@dataclass
class _Subject:
    result: StructureResult
    suites: Suites
    retrofitting: Retrofitting
    candidates: dict[Hashable, _Candidate] = field(default_factory=dict)
    ends: list[Sized] = field(default_factory=list)

    def candidate(self, design: Design) -> _Candidate:
        if (key := frozenset(design.items())) not in self.candidates:
            structure, works = self.retrofitting.built(design)
            result = StructureResult(id=structure.id, definition=structure)
            structure.id += f" #retrofit {len(self.candidates)}"
            try:
                model = None if any(broken_rules(structure)) else build_model(structure)
            except InputError:
                model = None
            self.candidates[key] = _Candidate(works, model, result)
        return self.candidates[key]


def allowed_measures(wanted: RetrofitSearch) -> set[int]:
    return {*(wanted.measures or [each.measure for each in wanted.unit_costs] or Measure.values())}


def _judge_candidate(
    candidate: _Candidate, suites: Suites, judged: dict[Case, CaseResult], criteria: Criteria
) -> None:
    model, results = suites[0][0].model, [[judged[case] for case in suite] for suite in suites]
    of_shaking = shaking_doubts(model, [case.shaking for suite in suites for case in suite])
    judge_structure(candidate.result, model, results, criteria, of_shaking)
    worst = (each.check for each in worst_checks(results, criteria, model.has_parts_at_angles))
    # A case that stopped early decides alone, whatever the mean.
    stopped = (
        check
        for suite in results
        for case in suite
        if case.outcome != Outcome.OUTCOME_COMPLETED
        for check in case.checks
    )
    failures = [check for check in (*worst, *stopped) if check.counted and check.ratio > 1]
    candidate.trial = Trial(candidate.result.verdict in _WITHIN_LIMITS, failures)


def _assess(asked: Iterable[tuple[_Subject, Design]], criteria: Criteria, judge: Judge) -> None:
    """Those of the designs that are new."""
    new: dict[Model, tuple[_Candidate, Suites]] = {}
    for subject, design in asked:
        if (candidate := subject.candidate(design)).model and not candidate.result.cases:
            suites = [
                [replace(case, model=candidate.model) for case in suite] for suite in subject.suites
            ]
            new[candidate.model] = candidate, suites
    if cases := [case for _, suites in new.values() for suite in suites for case in suite]:
        judged = dict(zip(cases, judge(cases), strict=True))
        for candidate, suites in new.values():
            _judge_candidate(candidate, suites, judged, criteria)


def _search(subjects: Sequence[_Subject], criteria: Criteria, judge: Judge) -> None:
    waiting: list[tuple[_Subject, Search, Design]] = []
    for subject in subjects:
        for approach in (own := subject.retrofitting).approaches:
            search = sized(
                own.least_design(approach), functools.partial(own.spots_for, approach=approach)
            )
            waiting.append((subject, search, next(search)))
    while waiting:
        _assess(((subject, design) for subject, _, design in waiting), criteria, judge)
        asked, waiting = waiting, []
        for subject, search, design in asked:
            try:
                waiting.append((subject, search, search.send(subject.candidate(design).trial)))
            except StopIteration as ended:
                subject.ends.append(ended.value)


def _costed(works: list[Work], wanted: RetrofitSearch) -> float | None:
    costs = {each.measure: each for each in wanted.unit_costs}
    for work in (each for each in works if each.measure in costs):
        work.cost = (
            costs[work.measure].each * work.count + costs[work.measure].per_unit * work.quantity
        )
    return (
        sum(work.cost for work in works) if all(work.HasField("cost") for work in works) else None
    )


def _retrofit(candidate: _Candidate, wanted: RetrofitSearch) -> Retrofit:
    after, cost = candidate.result, _costed(candidate.works, wanted)
    rates = [curve.annual_rate for curve in after.fragilities[:1] if curve.HasField("annual_rate")]
    return Retrofit(
        works=candidate.works,
        cost=cost,
        verdict=after.verdict,
        ratio=after.ratio,
        governing_check=after.governing_check,
        governing_component=after.governing_component,
        doubts=after.doubts,
        annual_rate=rates[0] if rates else None,
        definition=after.definition,
    )


def _why_none(subject: _Subject) -> str:
    tried = [
        each.trial.failures
        for each in subject.candidates.values()
        if each.works and each.trial.failures
    ]
    if not tried:
        return "none of the measures that may be used fits its failure"
    left = min(
        (max(failures, key=lambda check: check.ratio) for failures in tried),
        key=lambda check: check.ratio,
    )
    return f"with the best that was tried, {check_name(left)} is still {left.ratio:.2f} times its limit"


def _passing(subject: _Subject) -> list[_Candidate]:
    designs = {
        frozenset(end.design.items()): end.design
        for end in subject.ends
        if end.trial.is_within_limits
    }
    return [subject.candidate(design) for design in designs.values()]


def add_retrofits(
    assessed: Sequence[tuple[StructureResult, Model, Suites]],
    matching: Matching,
    criteria: Criteria,
    motions: Sequence[GroundMotion],
    judge: Judge,
) -> None:
    wanted, analysis = matching.analysis.retrofit, without_histories(matching.analysis)
    failing = [
        each
        for each in assessed
        if each[0].verdict == Verdict.VERDICT_FAIL and not each[0].definition.variant_of
    ]
    for start in range(0, len(failing), _STRUCTURES_AT_ONCE):
        subjects = [
            _Subject(
                result,
                [[replace(case, analysis=analysis) for case in suite] for suite in suites],
                Retrofitting(model, result.description.mass_t, allowed_measures(wanted)),
            )
            for result, model, suites in failing[start : start + _STRUCTURES_AT_ONCE]
        ]
        _search(subjects, criteria, judge)
        rated = [
            (c.result, c.model)
            for s in subjects
            if s.result.HasField("annual_rate")
            for c in _passing(s)
            if c.model
        ]
        for (result, _), periods in zip(
            rated, find_periods([model for _, model in rated]), strict=True
        ):
            result.description.period_s = periods[0]
        add_fragilities(rated, matching, motions, judge)
        for subject in subjects:
            found = [_retrofit(candidate, wanted) for candidate in _passing(subject)]
            found.sort(key=lambda each: each.cost if each.HasField("cost") else math.inf)
            subject.result.retrofits.extend(found)
            subject.result.no_retrofit_because = "" if found else _why_none(subject)
