"""The checks of a steel section: after Nishikawa et al. for a box, and Takahashi for a portal's pipe."""

from pierwise import doubts
from pierwise.checks.comparing import AXIAL_ALLOWANCE, Checking
from pierwise.standards.railway_steel import damage_level
from pierwise.structures.parts import (
    BentSection,
    FrameHinge,
    Limit,
    RailwaySection,
    StrainedSection,
    StretchedSteel,
)
from pierwise.v1.study_pb2 import CheckKind

# Assumed: well short of the strain at which structural steel and bars begin to neck.
_SAFE_TENSILE_STRAIN = 0.05


def check_bent(section: BentSection, checking: Checking) -> None:
    for axis in checking.axes:
        curvature = checking.extremes(f"curvature_{axis}_per_m").size
        checking.compare(
            CheckKind.CHECK_KIND_CURVATURE, curvature, section.limits[axis], "1/m", axis
        )


def check_strained(section: StrainedSection, checking: Checking) -> None:
    checking.compare(CheckKind.CHECK_KIND_STRAIN, checking.response.strain, section.limit, "")


def _check_damage(section: RailwaySection, checking: Checking) -> None:
    level = checking.criteria.damage_level
    # Level 1 ends at yield, which is printed, and level 2 at the peak, which may be given.
    is_known = level == 1 or (level == 2 and section.is_peak_given)
    for axis in checking.axes:
        skeleton = section.skeletons[axis]
        raised = () if is_known else (*section.outside_range[axis], doubts.UNCONFIRMED_PORTAL_LIMIT)
        limit = Limit(skeleton.points[level - 1].deformation, section.source, raised)
        curvature = checking.extremes(f"curvature_{axis}_per_m").size
        if check := checking.compare(CheckKind.CHECK_KIND_CURVATURE, curvature, limit, "1/m", axis):
            check.damage_level = damage_level(check.demand, skeleton)


def limit_load(hinge: FrameHinge, checking: Checking) -> float:
    """The compression that its limit is set for."""
    if not hinge.has_fibres:
        of_curve = checking.given("curve_compression_kn")
        return 1000 * of_curve.most if of_curve else hinge.dead_load
    peak = 1000 * checking.extremes("compression_kn").most - AXIAL_ALLOWANCE * hinge.squash_load
    return max(hinge.dead_load, min(peak, hinge.most_load))


def check_frame_hinge(hinge: FrameHinge, checking: Checking) -> None:
    match hinge.allowed_under(limit_load(hinge, checking)):
        case RailwaySection() as section:
            _check_damage(section, checking)
        case BentSection() as section:
            check_bent(section, checking)
        case StrainedSection() as section:
            check_strained(section, checking)


def rule_out_varying_axial_force(hinge: FrameHinge, checking: Checking) -> None:
    if hinge.has_fibres:
        checking.rule_out()
        return
    load, compression = limit_load(hinge, checking), checking.extremes("compression_kn")
    checking.case.curve_compression_kn = load / 1000
    most = (load + AXIAL_ALLOWANCE * hinge.squash_load) / 1000
    checking.doubt_if(compression.least < 0 or compression.most > most, doubts.AXIAL_FORCE)


def rule_out_fracture(steel: StretchedSteel, checking: Checking) -> None:
    stretch = checking.extremes("tensile_strain").most
    checking.doubt_if(stretch > _SAFE_TENSILE_STRAIN, doubts.TENSILE_STRAIN)
