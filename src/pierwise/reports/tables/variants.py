"""A structure and its variants, side by side."""

from collections import defaultdict
from typing import NamedTuple

from pierwise.checks.cases import check_name
from pierwise.checks.worst import suites_of, worst_checks
from pierwise.v1.result_pb2 import CaseResult, Result, StructureResult


class Comparison(NamedTuple):
    structures: list[StructureResult]  # the original first
    ratios: dict[str, list[float | None]]  # by check: each structure's worst, along any axis


def _compared(
    family: list[StructureResult], result: Result, cases: dict[str, list[CaseResult]]
) -> Comparison:
    ratios: dict[str, list[float | None]] = defaultdict(lambda: [None] * len(family))
    for i, structure in enumerate(family):
        suites = suites_of(cases[structure.id])
        for worst in sorted(
            worst_checks(suites, result.criteria, bool(structure.description.modes)),
            key=lambda w: w.check.ratio,
        ):
            worst.check.axis = ""
            ratios[check_name(worst.check)][i] = worst.check.ratio
    return Comparison(family, dict(sorted(ratios.items())))


def comparisons(result: Result, most: int) -> list[Comparison]:
    """Of the most urgent structures that have variants."""
    families: dict[str, list[StructureResult]] = defaultdict(list)
    for structure in result.structures:
        families[structure.definition.variant_of or structure.id].append(structure)
    chosen = [family for family in families.values() if len(family) > 1][:most]
    cases: dict[str, list[CaseResult]] = {s.id: [] for family in chosen for s in family}
    for case in result.cases if chosen else ():
        cases.get(case.structure, []).append(case)
    return [
        _compared(
            sorted(family, key=lambda s: (bool(s.definition.variant_of), s.id)), result, cases
        )
        for family in chosen
    ]
