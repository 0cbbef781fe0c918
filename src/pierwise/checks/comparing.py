"""What every method does to set a demand against its limit."""

import bisect
from collections.abc import Collection
from dataclasses import dataclass

from pierwise.standards import highway_bridges
from pierwise.standards.cross_sections import Axis
from pierwise.structures.components import Limit
from pierwise.v1.response_pb2 import ComponentResponse, Envelope, Extremes, Outcome
from pierwise.v1.result_pb2 import CaseResult, Check
from pierwise.v1.study_pb2 import CheckKind, Criteria

# A section is checked by one or the other, as its model has it.
_OF_A_SECTION = {CheckKind.CHECK_KIND_STRAIN, CheckKind.CHECK_KIND_CURVATURE}


@dataclass
class Checking:
    """Of one component in one case. `usual` are the kinds that count if the criteria list none."""

    response: ComponentResponse
    criteria: Criteria
    case: CaseResult
    axes: tuple[Axis, ...]  # along which it moves
    usual: Collection[int] = tuple(CheckKind.values())

    def counts(self, kind: CheckKind) -> bool:
        alike = _OF_A_SECTION if kind in _OF_A_SECTION else {kind}
        return kind == CheckKind.CHECK_KIND_DEAD_LOAD or not alike.isdisjoint(
            self.criteria.checks or self.usual
        )

    def flag(self, text: str) -> None:
        if text not in self.case.flags:
            self.case.flags.append(text)

    def add(self, kind: CheckKind, unit: str, source: str) -> Check:
        component, counted = self.response.component, self.counts(kind)
        return self.case.checks.add(
            component=component, kind=kind, unit=unit, source=source, counted=counted
        )

    def extremes(self, quantity: str) -> Extremes:
        return next((q for q in self.response.quantities if q.quantity == quantity), Extremes())

    def compare(
        self,
        kind: CheckKind,
        envelope: Envelope,
        limit: Limit,
        unit: str,
        axis: str = "",
        over: float = 1.0,
    ) -> Check | None:
        """The demand is the envelope divided by `over`.

        A history from elsewhere may lack what a check needs. Then the case cannot pass.
        """
        if not envelope.values:
            if self.counts(kind):
                what = CheckKind.Name(kind).removeprefix("CHECK_KIND_").lower().replace("_", " ")
                self.flag(f"no {what} of {self.response.component} was given, so it is not checked")
            return None
        check = self.add(kind, unit, limit.source)
        check.demand, check.limit = (
            envelope.values[-1] / over,
            limit.value / self.criteria.safety_factor,
        )
        check.axis = axis
        check.flags.extend(limit.flags)
        if check.demand > check.limit:
            check.first_exceeded_s = envelope.times_s[first_past(envelope, check.limit * over)]
        return check

    def take_orbit(self) -> None:
        orbit, case = self.response.orbit, self.case
        case.peak_displacement_m = orbit.peak_m
        case.axis_ratio, case.major_axis_deg = orbit.axis_ratio, orbit.major_axis_deg

    def compare_residual(self, height: float) -> None:
        kind, drift = CheckKind.CHECK_KIND_RESIDUAL_DISPLACEMENT, self.criteria.residual_drift_limit
        if self.response.orbit.HasField("residual_m"):
            usual = drift == highway_bridges.RESIDUAL_DRIFT_LIMIT
            check = self.add(
                kind,
                "m",
                highway_bridges.RESIDUAL_DRIFT_SOURCE if usual else "The study's criteria",
            )
            check.demand, check.limit = self.response.orbit.residual_m, drift * height
        elif self.counts(kind) and self.case.outcome == Outcome.OUTCOME_COMPLETED:
            self.flag("no free vibration was given, so the residual displacement is not checked")


def first_past(envelope: Envelope, limit: float) -> int:
    return min(bisect.bisect_right(envelope.values, limit), len(envelope.values) - 1)
