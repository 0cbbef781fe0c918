"""The checks of a portal's hinges and pivot bearings, after Takahashi."""

from pierwise.checks.comparing import Checking
from pierwise.checks.steel_members import check_bent, check_strained
from pierwise.standards.railway_steel import damage_level
from pierwise.structures.components import (
    BentSection,
    Hinge,
    Limit,
    Pivot,
    RailwaySection,
    StrainedSection,
)
from pierwise.v1.study_pb2 import CheckKind

# An M-φ curve is taken to hold from no axial force to this share of the squash load above its own.
AXIAL_ALLOWANCE = 0.05
_UNCONFIRMED = "the railway skeleton's rotations and its levels of damage are unconfirmed"


def _check_damage(section: RailwaySection, checking: Checking) -> None:
    for axis in checking.axes:
        skeleton = section.skeletons[axis]
        allowed = skeleton.points[checking.criteria.damage_level - 1].deformation
        limit = Limit(allowed, section.source, (*section.flags[axis], _UNCONFIRMED))
        curvature = checking.extremes(f"curvature_{axis}_per_m").size
        if check := checking.compare(CheckKind.CHECK_KIND_CURVATURE, curvature, limit, "1/m", axis):
            check.damage_level = damage_level(check.demand, skeleton)


def _watch_axial_force(hinge: Hinge, curve_load: float, checking: Checking) -> None:
    case, compression = checking.case, checking.extremes("compression_kn")
    if not compression.quantity:
        checking.flag("no axial force was given, so it is not known whether the limits hold")
        return
    is_first = not case.HasField("most_compression_kn")
    case.least_compression_kn = min(
        compression.least, compression.least if is_first else case.least_compression_kn
    )
    case.most_compression_kn = max(compression.most, case.most_compression_kn)
    if not hinge.has_fibres:
        case.curve_compression_kn = curve_load / 1000
    most = (curve_load + AXIAL_ALLOWANCE * hinge.squash_load) / 1000
    if compression.least < 0 or compression.most > most:
        what = "limits" if hinge.has_fibres else "M-φ curves"
        checking.flag(f"the axial force leaves the range that the hinges' {what} were set for")


def check_hinge(hinge: Hinge, checking: Checking) -> None:
    curve_load = 1000 * checking.extremes("curve_compression_kn").most or hinge.dead_load
    match hinge.allowed_under(curve_load):
        case RailwaySection() as section:
            _check_damage(section, checking)
        case BentSection() as section:
            check_bent(section, checking)
        case StrainedSection() as section:
            check_strained(section, checking)
    # At the top of its column, which is where the axial force is recorded.
    if hinge.beam_yield_moment:
        _watch_axial_force(hinge, curve_load, checking)
        moment = checking.extremes("moment_y_knm")
        if 1000 * max(moment.most, -moment.least) > hinge.beam_yield_moment:
            checking.flag("the beam is modelled as elastic, but passes its yield moment")


def check_pivot(bearing: Pivot, checking: Checking) -> None:
    for axis in checking.axes:
        rotation = checking.extremes(f"rotation_{axis}_rad").size
        checking.compare(
            CheckKind.CHECK_KIND_BEARING_ROTATION, rotation, bearing.limit, "rad", axis
        )
    if checking.extremes("compression_kn").least < 0:
        checking.flag(
            "a pivot bearing is pulled upward, and its lifting is neither modelled nor checked"
        )
