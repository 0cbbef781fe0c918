"""What every method does to set a demand against its limit, to rule a failure out, or to doubt it."""

import bisect
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pierwise.doubts import Doubt
from pierwise.standards.cross_sections import Axis
from pierwise.structures.parts import Limit
from pierwise.v1.buckling_pb2 import BucklingRun
from pierwise.v1.response_pb2 import ComponentResponse, Envelope, Extremes
from pierwise.v1.result_pb2 import CaseResult, Check
from pierwise.v1.study_pb2 import CheckKind, Criteria

# A section is checked by one or the other, as its model has it.
OF_A_SECTION = {CheckKind.CHECK_KIND_STRAIN, CheckKind.CHECK_KIND_CURVATURE}
# A limit or a curve is taken to hold from no axial force to this share of the squash load above its own.
AXIAL_ALLOWANCE = 0.05

GIVEN_STRENGTH = "The study's strength"

Found = TypeVar("Found")


def peak_of(extremes: Extremes) -> float:
    """Its largest size, either way."""
    return max(extremes.most, -extremes.least)


@dataclass
class Checking:
    """Of one way in which one component can fail, in one case."""

    response: ComponentResponse
    criteria: Criteria
    case: CaseResult
    axes: tuple[Axis, ...]  # along which it moves
    responses: Mapping[str, ComponentResponse]  # of every component
    worked_out: dict[Hashable, Any]  # what the checks of one case share
    buckled: Mapping[str, Sequence[BucklingRun]]  # the runs of its piers' shells, by their digests
    doubts: list[Doubt] = field(default_factory=list)
    is_settled: bool = False  # by a check, a rule or a doubt
    lacks_response: bool = False  # as a history from another program may

    def counts(self, kind: CheckKind, by_default: bool = True) -> bool:
        if kind == CheckKind.CHECK_KIND_DEAD_LOAD:
            return True
        if not self.criteria.checks:
            return by_default
        return not (OF_A_SECTION if kind in OF_A_SECTION else {kind}).isdisjoint(
            self.criteria.checks
        )

    def rule_out(self) -> None:
        self.is_settled = True

    def doubt(self, doubt: Doubt) -> None:
        self.is_settled = True
        self.doubts.append(doubt)

    def doubt_if(self, is_possible: bool, doubt: Doubt) -> None:
        """Otherwise this way of failing is ruled out."""
        if is_possible:
            self.doubt(doubt)
        else:
            self.rule_out()

    def once(self, key: Hashable, work_out: Callable[[], Found]) -> Found:
        """What several checks of the case need. Each of them learns if the response lacks any of it."""
        if key not in self.worked_out:
            lacked, self.lacks_response = self.lacks_response, False
            self.worked_out[key] = work_out(), self.lacks_response
            self.lacks_response = lacked
        found: Found = self.worked_out[key][0]
        self.lacks_response |= self.worked_out[key][1]
        return found

    def given(self, quantity: str) -> Extremes | None:
        """For a quantity that the check can do without."""
        return next((q for q in self.response.quantities if q.quantity == quantity), None)

    def extremes(self, quantity: str) -> Extremes:
        found = self.given(quantity)
        self.lacks_response |= found is None
        return found or Extremes()

    def peak(self, quantity: str) -> float:
        return peak_of(self.extremes(quantity))

    def add(
        self,
        kind: CheckKind,
        demand: float,
        limit: Limit,
        unit: str,
        axis: str = "",
        by_default: bool = True,
    ) -> Check:
        """With the limit as it is given. `by_default` is whether it counts if the criteria list none."""
        self.is_settled = True
        check = self.case.checks.add(
            component=self.response.component,
            kind=kind,
            demand=demand,
            limit=limit.value,
            unit=unit,
            ratio=max(demand, 0.0) / limit.value,
            counted=self.counts(kind, by_default),
            source=limit.source,
            flags=[doubt.sentence for doubt in limit.doubts],
            axis=axis,
        )
        if check.counted:
            self.doubts += limit.doubts
        return check

    def compare_peak(
        self, kind: CheckKind, demand: float, limit: Limit, unit: str, axis: str = ""
    ) -> Check:
        """With the safety factor on the limit."""
        factored = limit._replace(value=limit.value / self.criteria.safety_factor)
        return self.add(kind, demand, factored, unit, axis)

    def compare(
        self,
        kind: CheckKind,
        envelope: Envelope,
        limit: Limit,
        unit: str,
        axis: str = "",
        over: float = 1.0,
    ) -> Check | None:
        """The same, with the time at which it was first exceeded. The demand is divided by `over`."""
        if not envelope.values:
            self.lacks_response = True
            return None
        check = self.compare_peak(kind, envelope.values[-1] / over, limit, unit, axis)
        if check.demand > check.limit:
            check.first_exceeded_s = envelope.times_s[first_past(envelope, check.limit * over)]
        return check


def first_past(envelope: Envelope, limit: float) -> int:
    return min(bisect.bisect_right(envelope.values, limit), len(envelope.values) - 1)
