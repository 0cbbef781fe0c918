"""The verdict on a structure from its cases."""

from collections import Counter
from collections.abc import Iterable, Sequence

from pierwise.checks.cases import check_name
from pierwise.checks.doubting import Doubts, reason_for_review
from pierwise.checks.foundations import largest_forces
from pierwise.checks.worst import alike_checks, loading, mean_ratio, worst_checks
from pierwise.doubts import Doubt
from pierwise.structures.model import Model
from pierwise.v1.response_pb2 import Outcome
from pierwise.v1.result_pb2 import CaseResult, StructureResult, Verdict
from pierwise.v1.study_pb2 import Aggregation, Criteria

# Among passes and reviews, the ratio alone decides.
URGENCY = {Verdict.VERDICT_FAIL: 3, Verdict.VERDICT_ERROR: 2, Verdict.VERDICT_NOT_ASSESSED: -1}

Suites = Sequence[Sequence[CaseResult]]
"""A structure's cases, in groups that differ only in their motion."""


def severity(case: CaseResult) -> tuple[bool, int, float, float]:
    """Of cases that leave a solid pier in compression, the worst is that which would crack it soonest."""
    to_crack = (
        0.0 if case.ratio else min((c.cracking_velocity_m_s for c in case.checks), default=0.0)
    )
    return (
        case.outcome == Outcome.OUTCOME_COLLAPSED,
        URGENCY.get(case.verdict, 0),
        case.ratio,
        -to_crack,
    )


def _govern(result: StructureResult, case: CaseResult) -> None:
    result.governing_case.CopyFrom(case)
    result.verdict, result.reason = case.verdict, case.reason
    result.ratio, result.governing_check = case.ratio, case.governing_check
    result.governing_component = case.governing_component


def _govern_by_mean(result: StructureResult, suites: Suites, model: Model) -> None:
    candidates = (
        loading(met, model.has_parts_at_angles)
        for suite in suites
        for met in alike_checks(suite).values()
        if met[0][0].counted
    )
    worst = max(candidates, key=mean_ratio)
    check, case = max(worst, key=lambda pair: pair[0].ratio)
    result.governing_case.CopyFrom(case)
    result.ratio, result.governing_check = mean_ratio(worst), check.kind
    result.governing_component = check.component
    result.verdict, result.reason = Verdict.VERDICT_PASS, ""
    if not result.ratio <= 1:
        result.verdict = Verdict.VERDICT_FAIL
        result.reason = f"the mean {check_name(check)} is {result.ratio:.3f} times its limit"


def judge_structure(
    result: StructureResult,
    model: Model,
    suites: Suites,
    criteria: Criteria,
    of_shaking: Iterable[Doubt] = (),
) -> None:
    """`of_shaking` are the doubts that its cases raise only when they are taken together."""
    cases = [case for suite in suites for case in suite]
    outcomes = Counter(case.outcome for case in cases)
    result.cases = len(cases)
    result.failed_cases = sum(case.verdict == Verdict.VERDICT_FAIL for case in cases)
    result.collapsed_cases = outcomes[Outcome.OUTCOME_COLLAPSED]
    result.not_converged_cases = sum(case.verdict == Verdict.VERDICT_ERROR for case in cases)
    result.damage_state = max(case.damage_state for case in cases)
    result.foundation_forces.extend(
        largest_forces(f for case in cases for f in case.foundation_forces)
    )
    _govern(result, max(cases, key=severity))
    if result.description.modes:
        result.worst_checks.extend(worst_checks(suites, criteria, model.has_parts_at_angles))

    # A case that stopped early has no peak to average: it decides alone.
    if criteria.aggregation == Aggregation.AGGREGATION_MEAN and result.governing_check:
        if outcomes[Outcome.OUTCOME_COMPLETED] == len(cases):
            _govern_by_mean(result, suites, model)
        elif not result.collapsed_cases:
            _govern(result, next(case for case in cases if case.verdict == Verdict.VERDICT_ERROR))

    raised = Doubts()
    raised.add(of_shaking)
    raised.add_messages(doubt for case in cases for doubt in case.doubts)
    result.doubts.extend(raised.messages(criteria, result.id))
    in_every_case = set(cases[0].not_covered).intersection(*(case.not_covered for case in cases))
    result.not_covered.extend(sorted({*model.not_covered, *in_every_case}))
    if result.verdict not in URGENCY:
        result.reason = reason_for_review(result.doubts)
        result.verdict = Verdict.VERDICT_REVIEW if result.reason else Verdict.VERDICT_PASS
