"""The checks of bearings: of rubber, sliding, fixed and pivots."""

import math

from pierwise import doubts
from pierwise.checks.comparing import GIVEN_STRENGTH, Checking, peak_of
from pierwise.standards import lead_rubber, rubber_stability
from pierwise.standards.rubber_stability import THICKEST_LAYERS, THINNEST_LAYERS, RubberBlock
from pierwise.structures.parts import (
    HoldDown,
    Lifting,
    Limit,
    Pad,
    Pivot,
    Restraint,
    Rubber,
    Slider,
)
from pierwise.v1.study_pb2 import CheckKind

_DIRECTIONS = [(math.cos(i * math.pi / 24), math.sin(i * math.pi / 24)) for i in range(13)]
# Assumed: about the depth of a dowel or a keeper.
_HARMLESS_LIFT = 0.025
# A part that has broken carries no more force, so its ratio rises by 1 for each such movement after that.
_PAST_BREAKING = 0.1
_BROKEN = (
    "It broke, so the demand is its strength, and as much again for each 0.1 m that it then moved"
)
_SLIPPED = doubts.BEARING_TRAVEL.saying("a pad slips, and has no seat to be checked against")


def _strain_limit(checking: Checking) -> Limit:
    allowed = checking.criteria.bearing_shear_strain_limit
    is_usual = allowed == lead_rubber.SHEAR_STRAIN_LIMIT
    source = f"{lead_rubber.PAPER}: 250 % (P)" if is_usual else "The study's criteria"
    return Limit(allowed, source)


def check_shear_strain(rubber: Rubber, checking: Checking) -> None:
    kind = CheckKind.CHECK_KIND_BEARING_SHEAR_STRAIN
    limit = _strain_limit(checking)._replace(doubts=rubber.doubts)
    for axis in ("x", "y", ""):
        shift = checking.extremes(f"displacement_{axis}_m" if axis else "displacement_m").size
        checking.compare(kind, shift, limit, "", axis, over=rubber.thickness)


def least_overlapping_place(block: RubberBlock, checking: Checking) -> tuple[float, float]:
    """On the edge of the region that its peaks in x, in y and as a resultant confine it to."""
    x, y, radius = (checking.peak(f"displacement{axis}_m") for axis in ("_x", "_y", ""))
    places = [(min(x, radius * cos), min(y, radius * sin)) for cos, sin in _DIRECTIONS]
    return min(places, key=lambda place: block.overlap(*place))


def shift_and_size(block: RubberBlock, checking: Checking) -> tuple[float, float]:
    """In the direction in which it comes nearest to rolling off."""
    if block.is_round:
        return checking.peak("displacement_m"), block.length
    along = checking.peak("displacement_x_m"), block.length
    across = checking.peak("displacement_y_m"), block.width
    return max(along, across, key=lambda way: way[0] / way[1])


def check_roll_off(rubber: Rubber, checking: Checking) -> None:
    if not (block := rubber.block):
        checking.doubt(doubts.BEARING_SIZE)
        return
    shift, size = shift_and_size(block, checking)
    if_loose = size * block.roll_out_share(max(rubber.dead_load, 1.0))
    if rubber.is_bolted is False:
        limit = Limit(if_loose, rubber_stability.ROLL_OUT_SOURCE)
    else:
        limit = Limit(size, rubber_stability.ROLL_OFF_SOURCE)
    checking.compare_peak(CheckKind.CHECK_KIND_BEARING_ROLL_OFF, shift, limit, "m")
    if rubber.is_bolted is None and shift * checking.criteria.safety_factor > if_loose:
        checking.doubt(doubts.BEARING_FIXING)


def check_stability(rubber: Rubber, checking: Checking) -> None:
    """Its largest load is taken with its least overlap, though they may not come together."""
    if not (block := rubber.block):
        checking.doubt(doubts.BEARING_SIZE)
        return
    overlap = block.overlap(*least_overlapping_place(block, checking))
    load, source = checking.extremes("compression_kn").most, rubber_stability.BUCKLING_SOURCE
    # With its layers unknown, it fails only if the thinnest would, and passes only if the thickest would.
    shape_factor = block.shape_factor(rubber.layer) if rubber.layer else THINNEST_LAYERS
    source += "" if rubber.layer else "; with the thinnest layers that are made"
    limit = Limit(block.buckling_load(shape_factor, overlap) / 1000, source)
    check = checking.compare_peak(CheckKind.CHECK_KIND_BEARING_STABILITY, load, limit, "kN")
    if not rubber.layer and check.ratio * THINNEST_LAYERS / THICKEST_LAYERS > 1:
        checking.doubt(doubts.BEARING_LAYERS)


def check_pad(pad: Pad, checking: Checking) -> None:
    sheared = 1000 * checking.peak("force_kn") / pad.stiffness
    kind = CheckKind.CHECK_KIND_BEARING_SHEAR_STRAIN
    checking.compare_peak(kind, sheared / pad.thickness, _strain_limit(checking), "")
    if not pad.is_seated and checking.peak("displacement_m") > 1.01 * sheared:
        checking.doubt(_SLIPPED)


def _may_be_damaged(part: Slider | Restraint | HoldDown, checking: Checking) -> bool:
    """If so, it is the deck's seats that are checked."""
    return part.is_seated and checking.criteria.bearing_damage_allowed


def check_travel(slider: Slider, checking: Checking) -> None:
    if _may_be_damaged(slider, checking):
        checking.rule_out()
    elif slider.travel:
        shift, limit = (
            checking.extremes("displacement_m").size,
            Limit(slider.travel, "The study's travel"),
        )
        checking.compare(CheckKind.CHECK_KIND_BEARING_DISPLACEMENT, shift, limit, "m")
    else:
        checking.doubt(doubts.BEARING_TRAVEL)


def check_breaking(
    kind: CheckKind,
    force_kn: float,
    past: float,
    strength: float,
    checking: Checking,
    axis: str = "",
) -> None:
    """`past` is how far it moved after it began to break."""
    limit = Limit(strength / 1000, _BROKEN if past > 0 else GIVEN_STRENGTH)
    demand = limit.value * (1 + past / _PAST_BREAKING) if past > 0 else force_kn
    checking.compare_peak(kind, demand, limit, "kN", axis)


def _moved(checking: Checking, quantity: str) -> float:
    """A history from another program may give only the force."""
    return peak_of(given) if (given := checking.given(quantity)) else 0.0


def check_restraint(restraint: Restraint, checking: Checking) -> None:
    if not restraint.strength:
        checking.doubt(doubts.BEARING_STRENGTH)
    elif _may_be_damaged(restraint, checking):
        checking.rule_out()
    else:
        axis = "_y" if restraint.axes == "y" else ""
        force = checking.peak(f"force{axis}_kn")
        past = _moved(checking, f"displacement{axis}_m") - restraint.breaks_at
        check_breaking(
            CheckKind.CHECK_KIND_BEARING_FORCE, force, past, restraint.strength, checking, axis[1:]
        )


def check_uplift(hold: HoldDown, checking: Checking) -> None:
    pull = -checking.extremes("compression_kn").least
    if not hold.strength:
        checking.doubt_if(pull > 0, doubts.BEARING_UPLIFT)
    elif _may_be_damaged(hold, checking):
        checking.rule_out()
    else:
        past = (lift.most if (lift := checking.given("lift_m")) else 0.0) - hold.breaks_at
        check_breaking(CheckKind.CHECK_KIND_BEARING_UPLIFT, pull, past, hold.strength, checking)


def check_lift(lifting: Lifting, checking: Checking) -> None:
    is_pressed = (given := checking.given("compression_kn")) and given.least > 0
    if is_pressed and not checking.given("lift_m"):
        checking.rule_out()
        return
    lift = checking.extremes("lift_m").most
    if lifting.limit:
        limit = Limit(lifting.limit, "The study's limit")
        checking.compare_peak(CheckKind.CHECK_KIND_BEARING_LIFT, lift, limit, "m")
    else:
        checking.doubt_if(lift > _HARMLESS_LIFT, doubts.BEARING_LIFT)


def check_pivot(bearing: Pivot, checking: Checking) -> None:
    for axis in checking.axes:
        rotation = checking.extremes(f"rotation_{axis}_rad").size
        checking.compare(
            CheckKind.CHECK_KIND_BEARING_ROTATION, rotation, bearing.limit, "rad", axis
        )
