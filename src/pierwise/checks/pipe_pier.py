"""The checks of a steel pipe pier, after Tsuboi et al. (2007)."""

import bisect

from pierwise.standards import highway_bridges
from pierwise.standards import tsuboi_2007 as paper
from pierwise.standards.tsuboi_2007 import PAPER, PipePier
from pierwise.v1.response_pb2 import ComponentResponse, Envelope
from pierwise.v1.result_pb2 import CaseResult, Check, Description
from pierwise.v1.study_pb2 import AxialLoadExponent, CheckKind, Criteria, Input

_OF_THE_METHOD = (CheckKind.CHECK_KIND_DISPLACEMENT, CheckKind.CHECK_KIND_STRAIN)
_EXPONENTS = {
    AxialLoadExponent.AXIAL_LOAD_EXPONENT_TWO_THIRDS: (paper.DERIVED_EXPONENT, "2/3 (D)"),
    AxialLoadExponent.AXIAL_LOAD_EXPONENT_THREE_HALVES: (paper.PRINTED_EXPONENT, "3/2 (P)"),
}
_OVERLOADED = "the dead load is above the column's strength, so it has no displacement limit"


def _is_overloaded(pier: PipePier) -> bool:
    return pier.axial_load >= pier.column_strength


def describe_limits(pier: PipePier, criteria: Criteria, description: Description) -> None:
    description.ultimate_strain = paper.ultimate_strain(pier)
    description.flags.extend(paper.displacement_flags(pier, True) + paper.strain_flags(pier, True))
    if _is_overloaded(pier):
        description.flags.append(_OVERLOADED)
        return
    exponent, _ = _EXPONENTS[criteria.axial_load_exponent]
    description.yield_load_kn = paper.yield_load(pier) / 1000
    description.yield_displacement_m = paper.yield_displacement(pier)
    description.delta95_uniaxial_m = paper.displacement_limit(pier, 0.0, exponent)


def _compare(check: Check, envelope: Envelope, limit: float) -> int | None:
    """Fills in the check. Which of the envelope's values is the first past the limit?"""
    check.demand, check.limit = envelope.values[-1], limit
    if check.demand <= limit:
        return None
    first = bisect.bisect_right(envelope.values, limit)
    check.first_exceeded_s = envelope.times_s[first]
    return first


def add_checks(
    pier: PipePier, response: ComponentResponse, criteria: Criteria, case: CaseResult
) -> None:
    orbit, two_directions = response.orbit, case.input == Input.INPUT_SIMULTANEOUS
    case.peak_displacement_m = orbit.peak_m
    case.axis_ratio, case.major_axis_deg = orbit.axis_ratio, orbit.major_axis_deg

    def add(kind: CheckKind, unit: str, source: str) -> Check:
        counted = (
            kind in (criteria.checks or _OF_THE_METHOD) or kind == CheckKind.CHECK_KIND_DEAD_LOAD
        )
        component = response.component
        return case.checks.add(
            component=component, kind=kind, unit=unit, source=source, counted=counted
        )

    ultimate_strain = paper.ultimate_strain(pier)
    if _is_overloaded(pier):
        check = add(
            CheckKind.CHECK_KIND_DEAD_LOAD, "kN", "Highway bridge specifications: column curve (S)"
        )
        check.demand, check.limit = pier.axial_load / 1000, pier.column_strength / 1000
        check.first_exceeded_s = 0.0
    else:
        exponent, standing = _EXPONENTS[criteria.axial_load_exponent]
        source = f"{PAPER}, eqs. 3-5 (P), with exponent {standing}"
        check = add(CheckKind.CHECK_KIND_DISPLACEMENT, "m", source)
        check.flags.extend(paper.displacement_flags(pier, two_directions))
        limit = paper.displacement_limit(pier, orbit.axis_ratio, exponent) / criteria.safety_factor
        if (first := _compare(check, orbit.reach_m, limit)) is not None:
            case.strain_ratio_at_displacement_failure = (
                orbit.strain_at_reach[first] / ultimate_strain
            )

    check = add(CheckKind.CHECK_KIND_STRAIN, "", f"{PAPER}, eq. 8 (P)")
    check.flags.extend(paper.strain_flags(pier, two_directions))
    _compare(check, response.strain, ultimate_strain / criteria.safety_factor)

    if orbit.HasField("residual_m"):
        usual = criteria.residual_drift_limit == highway_bridges.RESIDUAL_DRIFT_LIMIT
        source = highway_bridges.RESIDUAL_DRIFT_SOURCE if usual else "The study's criteria"
        check = add(CheckKind.CHECK_KIND_RESIDUAL_DISPLACEMENT, "m", source)
        check.demand, check.limit = orbit.residual_m, criteria.residual_drift_limit * pier.height
