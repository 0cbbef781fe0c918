"""The verdict on a structure from its cases."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from statistics import fmean

from pierwise.checks.cases import check_name
from pierwise.checks.worst import worst_checks
from pierwise.v1.response_pb2 import Outcome
from pierwise.v1.result_pb2 import CaseResult, Check, StructureResult, Verdict
from pierwise.v1.study_pb2 import Aggregation, Criteria

# Among passes and reviews, the ratio alone decides.
URGENCY = {Verdict.VERDICT_FAIL: 3, Verdict.VERDICT_ERROR: 2, Verdict.VERDICT_NOT_ASSESSED: -1}

_STILL_M = 1e-9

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


def _govern_by_mean(result: StructureResult, suites: Suites) -> None:
    alike: dict[Hashable, list[tuple[Check, CaseResult]]] = defaultdict(list)
    for number, suite in enumerate(suites):
        for case in suite:
            for check in case.checks:
                if check.counted:
                    alike[number, check.component, check.kind, check.axis].append((check, case))
    worst = max(alike.values(), key=lambda pairs: fmean(check.ratio for check, _ in pairs))
    check, case = max(worst, key=lambda pair: pair[0].ratio)
    result.governing_case.CopyFrom(case)
    result.ratio, result.governing_check = fmean(check.ratio for check, _ in worst), check.kind
    result.governing_component = check.component
    result.verdict, result.reason = Verdict.VERDICT_PASS, ""
    if not result.ratio <= 1:
        result.verdict = Verdict.VERDICT_FAIL
        result.reason = f"the mean {check_name(check)} is {result.ratio:.3f} times its limit"


def judge_structure(result: StructureResult, suites: Suites, criteria: Criteria) -> None:
    cases = [case for suite in suites for case in suite]
    outcomes = Counter(case.outcome for case in cases)
    result.cases = len(cases)
    result.failed_cases = sum(case.verdict == Verdict.VERDICT_FAIL for case in cases)
    result.collapsed_cases = outcomes[Outcome.OUTCOME_COLLAPSED]
    result.not_converged_cases = outcomes[Outcome.OUTCOME_NOT_CONVERGED]
    _govern(result, max(cases, key=severity))
    if result.description.modes:
        result.worst_checks.extend(worst_checks(suites, criteria))

    # A case that stopped early has no peak to average: it decides alone.
    if criteria.aggregation == Aggregation.AGGREGATION_MEAN and result.governing_check:
        if outcomes[Outcome.OUTCOME_COMPLETED] == len(cases):
            _govern_by_mean(result, suites)
        elif not result.collapsed_cases:
            _govern(result, next(case for case in cases if case.verdict == Verdict.VERDICT_ERROR))
    if result.verdict not in URGENCY:
        flags = dict.fromkeys(flag for case in cases for flag in case.flags)
        if max(case.peak_displacement_m for case in cases) < _STILL_M:
            flags["it does not move in any case: no motion acts under these inputs"] = None
        result.reason = "; ".join(flags)
        result.verdict = Verdict.VERDICT_REVIEW if result.reason else Verdict.VERDICT_PASS
