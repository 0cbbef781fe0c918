"""Which bridges to retrofit, and how, so that a budget removes most weighted risk."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from pierwise.checks.ranking import weight_of
from pierwise.v1.result_pb2 import (
    Programme,
    ProgrammeItem,
    Result,
    Retrofit,
    StructureResult,
    Verdict,
)
from pierwise.v1.study_pb2 import Criteria


def _fails(structure: StructureResult) -> bool:
    return structure.verdict == Verdict.VERDICT_FAIL


class _Bridge:
    """Its risk is that of its worst structure, since one motion shakes them all."""

    def __init__(
        self, id: str, structures: list[StructureResult], criteria: Criteria, by_rate: bool
    ) -> None:
        self.id, self._structures, self._by_rate = id, structures, by_rate
        self._failing = list(filter(_fails, structures))
        self._weight = max(weight_of(each, criteria) for each in structures)
        self.risk = self._weight * max(map(self._risk_before, structures))

    def _risk_before(self, structure: StructureResult) -> float:
        if self._by_rate:
            return structure.annual_rate
        return (
            _fails(structure)
            and (structure.failed_cases + structure.collapsed_cases) / structure.cases
        )

    def _risk_after(self, retrofit: Retrofit) -> float:
        return retrofit.annual_rate if self._by_rate else 0.0

    def choices(self) -> Iterator[ProgrammeItem]:
        """For each risk that could be left, the cheapest retrofits that leave no more. Cheapest first."""
        costed = {
            s.id: [each for each in s.retrofits if each.HasField("cost")] for s in self._failing
        }
        of_others = max(
            (self._risk_before(s) for s in self._structures if not _fails(s)), default=0.0
        )
        for left in sorted(
            {self._risk_after(each) for own in costed.values() for each in own}, reverse=True
        ):
            enough = {
                id: [each for each in own if self._risk_after(each) <= left]
                for id, own in costed.items()
            }
            if all(enough.values()):
                chosen = {id: min(own, key=lambda each: each.cost) for id, own in enough.items()}
                after = max(of_others, *map(self._risk_after, chosen.values()))
                yield ProgrammeItem(
                    bridge_id=self.id,
                    retrofits=chosen,
                    cost=sum(each.cost for each in chosen.values()),
                    risk=self.risk,
                    risk_removed=self.risk - self._weight * after,
                )

    def left_out(self) -> ProgrammeItem:
        """Where it has no choice."""
        lacking = [each for each in self._failing if not each.retrofits]
        reason = (
            lacking[0].no_retrofit_because
            if lacking
            else "a measure that it needs has no unit cost"
        )
        firsts = {each.id: each.retrofits[0] for each in self._failing if each.retrofits}
        return ProgrammeItem(bridge_id=self.id, retrofits=firsts, risk=self.risk, reason=reason)


def _best_within(budget: float, choices: Sequence[Sequence[ProgrammeItem]]) -> list[ProgrammeItem]:
    """At most one of each bridge's, by integer programming. Of equal programmes, the cheapest."""
    from scipy import optimize, sparse  # They are slow to load.

    useful = [
        (i, each)
        for i, own in enumerate(choices)
        for each in own
        if each.risk_removed > 0 and each.cost <= budget
    ]
    if not useful:
        return []
    bridges, costs, removed = np.array([(i, each.cost, each.risk_removed) for i, each in useful]).T
    # The solver's tolerances are absolute, so both are put in millionths of the largest.
    cost_unit, gains = max(costs.max(), 1e-9) / 1e6, removed * (1e6 / removed.max())
    one_each = sparse.coo_array(
        (np.ones(len(useful)), (bridges.astype(int), np.arange(len(useful))))
    )
    limits = [
        optimize.LinearConstraint(one_each, ub=1),
        optimize.LinearConstraint(costs / cost_unit, ub=budget / cost_unit),
    ]

    def solved(aim: np.ndarray) -> np.ndarray:
        options = {"mip_rel_gap": 0.0, "time_limit": 60.0}
        found = optimize.milp(
            aim, integrality=1, bounds=optimize.Bounds(0, 1), constraints=limits, options=options
        )
        return np.zeros(len(aim), bool) if found.x is None else found.x > 0.5

    best = solved(-gains)
    limits.append(optimize.LinearConstraint(gains, lb=gains[best].sum() - 1e-3))
    cheapest = solved(costs / cost_unit)
    taken = cheapest if gains[cheapest].sum() > gains[best].sum() - 1e-2 else best
    return [each for (_, each), is_taken in zip(useful, taken, strict=True) if is_taken]


def _worth(item: ProgrammeItem) -> tuple[bool, float, float]:
    per_cost = (
        item.risk_removed / item.cost if item.cost else math.inf if item.risk_removed else 0.0
    )
    return item.is_chosen, per_cost, item.risk


def programme_of(result: Result, budget: float | None = None) -> Programme:
    """With the study's budget, unless another is given."""
    wanted, by_bridge = result.analysis.retrofit, defaultdict(list)
    unsettled: dict[str, list[str]] = defaultdict(list)
    if budget is None and wanted.HasField("budget"):
        budget = wanted.budget
    for structure in result.structures if result.analysis.HasField("retrofit") else ():
        id = structure.definition.bridge_id or structure.id
        if structure.definition.variant_of:
            continue
        if structure.cases:
            by_bridge[id].append(structure)
        if structure.verdict not in (Verdict.VERDICT_PASS, Verdict.VERDICT_FAIL):
            unsettled[id].append(structure.id)
    failing = {id: own for id, own in by_bridge.items() if any(map(_fails, own))}
    by_rate = bool(failing) and all(
        s.HasField("annual_rate") for own in failing.values() for s in own
    )
    bridges = [_Bridge(id, own, result.criteria, by_rate) for id, own in failing.items()]
    choices = [list(bridge.choices()) for bridge in bridges]
    chosen = {
        each.bridge_id: each
        for each in _best_within(math.inf if budget is None else budget, choices)
    }
    items = []
    for bridge, own in zip(bridges, choices, strict=True):
        items.append(item := chosen.get(bridge.id) or (own[0] if own else bridge.left_out()))
        item.is_chosen = bridge.id in chosen
        item.unsettled_structures.extend(sorted(unsettled[bridge.id]))
        if own and not item.is_chosen:
            helps = any(each.risk_removed > 0 for each in own)
            item.reason = (
                "the budget does not reach it" if helps else "its retrofit removes no risk"
            )
    return Programme(
        items=sorted(items, key=_worth, reverse=True),
        budget=budget,
        cost=sum(each.cost for each in chosen.values()),
        risk_removed=sum(each.risk_removed for each in chosen.values()),
        risk=sum(bridge.risk for bridge in bridges),
        by_annual_rate=by_rate,
    )
