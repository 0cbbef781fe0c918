"""The checks of a deck on its seat, and of the keys, cables and dampers that keep it there."""

from pierwise import doubts
from pierwise.checks.bearings import check_breaking
from pierwise.checks.comparing import Checking
from pierwise.structures.parts import Cables, Keys, Limit, Pistons, Seat, SeatSides
from pierwise.v1.study_pb2 import CheckKind

_UNSEATING = CheckKind.CHECK_KIND_UNSEATING
_SLIDES_ACROSS = doubts.SEAT_LENGTH.saying(
    "a deck slides far across a support that has no `seat_across_m`"
)


def check_unseating(seat: Seat, checking: Checking) -> None:
    if not seat.length:
        checking.doubt(doubts.SEAT_LENGTH)
        return
    source = (
        f"The study's seat. The demand has {seat.ground_movement:.2f} m of ground strain (U). The least seat "
        f"is {seat.japanese_least:.2f} m in Japan (U), and {seat.aashto_least:.2f} m by AASHTO (S, U)"
    )
    opening = max(checking.extremes("opening_m").most, 0.0)
    checking.compare_peak(
        _UNSEATING, opening + seat.ground_movement, Limit(seat.length, source), "m"
    )


def check_sides(sides: SeatSides, checking: Checking) -> None:
    shift = checking.extremes("shift_m").most
    if sides.length:
        checking.compare_peak(_UNSEATING, shift, Limit(sides.length, "The study's seat"), "m", "y")
    else:
        checking.doubt_if(shift > sides.surely_within, _SLIDES_ACROSS)


def check_keys(keys: Keys, checking: Checking) -> None:
    if checking.criteria.bearing_damage_allowed:
        checking.rule_out()
        return
    pressed = max(checking.extremes("shift_m").most - keys.gap, 0.0)
    force, past = keys.strength / 1000 * pressed / keys.give, pressed - keys.give
    check_breaking(CheckKind.CHECK_KIND_SHEAR_KEY, force, past, keys.strength, checking, "y")


def check_cables(cables: Cables, checking: Checking) -> None:
    stretch = max(checking.extremes("stretch_m").most - cables.slack, 0.0)
    limit = Limit(cables.yield_stretch, "Their stretch at the study's strength")
    checking.compare_peak(CheckKind.CHECK_KIND_RESTRAINER, stretch, limit, "m")


def check_stroke(pistons: Pistons, checking: Checking) -> None:
    stroke, limit = checking.extremes("stroke_m").size, Limit(pistons.stroke, "The study's stroke")
    checking.compare(CheckKind.CHECK_KIND_DAMPER_STROKE, stroke, limit, "m")
