"""The worst that each check of each part meets, and how that varies with the angle."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from statistics import fmean

from pierwise.v1.result_pb2 import CaseResult, Check, WorstCheck
from pierwise.v1.study_pb2 import Aggregation, Criteria

_Met = tuple[Check, CaseResult]


def _over_motions(met: Sequence[_Met], by_mean: bool) -> WorstCheck:
    check, case = max(met, key=lambda pair: pair[0].ratio)
    worst = WorstCheck(check=check, motion=case.motion, input=case.input, angle_deg=case.angle_deg)
    if by_mean and len(met) > 1:
        worst.check.demand = fmean(each.demand for each, _ in met)
        worst.check.ratio = fmean(each.ratio for each, _ in met)
        worst.check.ClearField("first_exceeded_s")
        worst.ClearField("motion")
    return worst


def worst_checks(suites: Iterable[Sequence[CaseResult]], criteria: Criteria) -> list[WorstCheck]:
    """`suites` are groups of cases that differ only in their motion."""
    by_mean = criteria.aggregation == Aggregation.AGGREGATION_MEAN
    found: dict[Hashable, list[WorstCheck]] = defaultdict(list)
    angles: dict[float, None] = {}
    for suite in suites:
        angles[suite[0].angle_deg], alike = None, defaultdict[Hashable, list[_Met]](list)
        for case in suite:
            for check in case.checks:
                alike[check.component, check.kind, check.axis].append((check, case))
        for name, met in alike.items():
            found[name].append(_over_motions(met, by_mean))
    results = []
    for candidates in found.values():
        by_angle = dict.fromkeys(angles, 0.0)
        for each in candidates:
            by_angle[each.angle_deg] = max(by_angle[each.angle_deg], each.check.ratio)
        results.append(max(candidates, key=lambda each: each.check.ratio))
        results[-1].ratios_by_angle.extend(by_angle.values())
    return results
