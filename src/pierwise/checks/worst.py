"""The worst that each check of each part meets, and how that varies with the angle."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from statistics import fmean

from pierwise.standards.cross_sections import AXES
from pierwise.v1.result_pb2 import CaseResult, Check, WorstCheck
from pierwise.v1.study_pb2 import Aggregation, Criteria

Met = tuple[Check, CaseResult]

# A motion that moves the structure by less than this share of the strongest one would only dilute it.
_LEAST_MOVEMENT = 0.1


def alike_checks(suite: Sequence[CaseResult]) -> dict[Hashable, list[Met]]:
    """Each check of each part, as the cases of one suite meet it."""
    alike: dict[Hashable, list[Met]] = defaultdict(list)
    for case in suite:
        for check in case.checks:
            alike[check.component, check.kind, check.axis].append((check, case))
    return alike


def mean_ratio(met: Sequence[Met]) -> float:
    return fmean(check.ratio for check, _ in met)


def _along_each_axis(met: Sequence[Met], own_axis: str) -> Iterator[list[Met]]:
    for axis in [own_axis] if own_axis else AXES:
        if along := [(check, case) for check, case in met if axis in case.shaken_axes]:
            yield along


def loading(met: Sequence[Met], has_parts_at_angles: bool) -> list[Met]:
    """Those of the cases that load a check, which are all that its mean counts.

    Where it is not known which axis loads it, the mean is taken along each and the worse decides.
    """
    most = max(case.peak_displacement_m for _, case in met)
    moved = [pair for pair in met if not pair[1].peak_displacement_m < _LEAST_MOVEMENT * most]
    own_axis = "" if has_parts_at_angles else met[0][0].axis
    return max(_along_each_axis(moved, own_axis), key=mean_ratio, default=moved)


def _over_motions(met: Sequence[Met], by_mean: bool, has_parts_at_angles: bool) -> WorstCheck:
    met = loading(met, has_parts_at_angles) if by_mean else met
    # Every demand that is negative has a ratio of 0.
    check, case = max(met, key=lambda pair: (pair[0].ratio, pair[0].demand))
    worst = WorstCheck(check=check, motion=case.motion, input=case.input, angle_deg=case.angle_deg)
    if by_mean and len(met) > 1:
        worst.check.demand = fmean(each.demand for each, _ in met)
        worst.check.ratio = mean_ratio(met)
        worst.check.ClearField("first_exceeded_s")
        worst.ClearField("motion")
    return worst


def suites_of(cases: Sequence[CaseResult]) -> list[Sequence[CaseResult]]:
    """Groups one structure's stored cases again. The motions are the innermost order of them."""
    motions = len({case.motion for case in cases}) or 1
    return [cases[start : start + motions] for start in range(0, len(cases), motions)]


def worst_checks(
    suites: Iterable[Sequence[CaseResult]], criteria: Criteria, has_parts_at_angles: bool
) -> list[WorstCheck]:
    """`suites` are groups of cases that differ only in their motion."""
    by_mean = criteria.aggregation == Aggregation.AGGREGATION_MEAN
    found: dict[Hashable, list[WorstCheck]] = defaultdict(list)
    angles: dict[float, None] = {}
    for suite in suites:
        angles[suite[0].angle_deg] = None
        for name, met in alike_checks(suite).items():
            found[name].append(_over_motions(met, by_mean, has_parts_at_angles))
    results = []
    for candidates in found.values():
        by_angle = dict.fromkeys(angles, 0.0)
        for each in candidates:
            by_angle[each.angle_deg] = max(by_angle[each.angle_deg], each.check.ratio)
        results.append(max(candidates, key=lambda each: each.check.ratio))
        results[-1].ratios_by_angle.extend(by_angle.values())
    return results
