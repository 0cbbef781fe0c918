"""The checks of a steel pipe pier, after Tsuboi et al. (2007)."""

from pierwise.checks.comparing import Checking, first_past
from pierwise.standards import tsuboi_2007 as paper
from pierwise.standards.tsuboi_2007 import PAPER, PipePier
from pierwise.structures.components import Limit
from pierwise.v1.result_pb2 import Description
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


def check_pier(pier: PipePier, checking: Checking) -> None:
    checking.usual = _OF_THE_METHOD
    checking.take_orbit()
    case, orbit = checking.case, checking.response.orbit
    two_directions, ultimate_strain = (
        case.input == Input.INPUT_SIMULTANEOUS,
        paper.ultimate_strain(pier),
    )
    if _is_overloaded(pier):
        source = "Highway bridge specifications: column curve (S)"
        dead_load = checking.add(CheckKind.CHECK_KIND_DEAD_LOAD, "kN", source)
        dead_load.demand, dead_load.limit = pier.axial_load / 1000, pier.column_strength / 1000
        dead_load.first_exceeded_s = 0.0
    else:
        exponent, standing = _EXPONENTS[checking.criteria.axial_load_exponent]
        limit = Limit(
            paper.displacement_limit(pier, orbit.axis_ratio, exponent),
            f"{PAPER}, eqs. 3-5 (P), with exponent {standing}",
            tuple(paper.displacement_flags(pier, two_directions)),
        )
        check = checking.compare(CheckKind.CHECK_KIND_DISPLACEMENT, orbit.reach_m, limit, "m")
        if check and check.demand > check.limit and orbit.strain_at_reach:
            strain = orbit.strain_at_reach[first_past(orbit.reach_m, check.limit)]
            case.strain_ratio_at_displacement_failure = strain / ultimate_strain

    limit = Limit(
        ultimate_strain, f"{PAPER}, eq. 8 (P)", tuple(paper.strain_flags(pier, two_directions))
    )
    checking.compare(CheckKind.CHECK_KIND_STRAIN, checking.response.strain, limit, "")
    checking.compare_residual(pier.height)
