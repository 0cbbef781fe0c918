"""The order in which structures call for attention, and the reason for each place."""

from collections.abc import Sequence

from pierwise.checks.cases import check_name
from pierwise.checks.structures import URGENCY
from pierwise.v1.result_pb2 import Check, StructureResult, Verdict
from pierwise.v1.screening_pb2 import Screening
from pierwise.v1.study_pb2 import Criteria, RankingBasis


def _weight(result: StructureResult, criteria: Criteria) -> tuple[float, list[str]]:
    weights, named = (
        {each.importance: each.weight for each in criteria.importance_weights},
        result.definition.importance,
    )
    if named in weights:
        return weights[named], [f"importance {named} has a weight of {weights[named]:g}"]
    if not weights:
        return 1.0, []
    return 1.0, [
        f"importance {named} has no weight, so 1 is used"
        if named
        else "no importance is given, so its weight is 1"
    ]


def weight_of(result: StructureResult, criteria: Criteria) -> float:
    return _weight(result, criteria)[0]


def _standing(result: StructureResult) -> str:
    if result.collapsed_cases:
        return f"it collapses in {result.collapsed_cases} of {result.cases} cases"
    if result.verdict == Verdict.VERDICT_ERROR:
        return "an analysis did not converge or was unstable, so its margin is not known"
    if not result.governing_check:
        return "none of the checks in the criteria applies"
    check = Check(kind=result.governing_check, component=result.governing_component)
    return f"{check_name(check)} is {result.ratio:.2f} times its limit"


def prioritise(result: StructureResult, criteria: Criteria) -> None:
    """Once it has its verdict and its fragility."""
    if result.fragilities and result.fragilities[0].HasField("annual_rate"):
        result.annual_rate = result.fragilities[0].annual_rate
    if not result.cases:
        result.rank_reason = result.reason
        return
    (weight, of_weight), reasons = _weight(result, criteria), [_standing(result)]
    result.priority = weight * result.ratio
    if criteria.rank_by == RankingBasis.RANKING_BASIS_ANNUAL_RATE:
        if result.HasField("annual_rate"):
            result.priority = weight * result.annual_rate
            reasons = [f"a limit is exceeded about once in {1 / result.annual_rate:,.0f} years"]
        else:
            reasons.append("it has no annual rate, so it is placed by its ratio")
    if result.verdict == Verdict.VERDICT_REVIEW:
        reasons = [result.reason, *(reason for reason in reasons if reason not in result.reason)]
    result.rank_reason = "; ".join(reasons + of_weight)


def urgency_of_screening(screening: Screening) -> tuple[bool, float]:
    """Those that have an annual rate come before those that have only a median."""
    return any(curve.annual_rate for curve in screening.curves[:1]), screening.priority


def urgency(result: StructureResult, criteria: Criteria) -> tuple[float, ...]:
    """Collapses, other failures, errors, the rest, and those not assessed; each by falling priority.

    By annual rate, all that have one come together, after the errors. A screening orders only those
    that are not assessed.
    """
    by_rate = criteria.rank_by == RankingBasis.RANKING_BASIS_ANNUAL_RATE
    if by_rate and result.HasField("annual_rate") and result.verdict != Verdict.VERDICT_ERROR:
        return False, 1, result.priority, False, 0
    is_screened = result.verdict == Verdict.VERDICT_NOT_ASSESSED and result.HasField("screening")
    among_equals = urgency_of_screening(result.screening) if is_screened else (False, 0)
    return (
        result.collapsed_cases > 0,
        URGENCY.get(result.verdict, 0),
        result.priority,
        *among_equals,
    )


def ranked(results: Sequence[StructureResult], criteria: Criteria) -> list[StructureResult]:
    in_order = sorted(results, key=lambda result: urgency(result, criteria), reverse=True)
    for rank, result in enumerate(in_order, 1):
        result.rank = rank
    return in_order
