"""Each measure of retrofit: the sizes that are tried, how it changes a structure, and what it takes.

The sizes, and the details that go with them, are assumed. They are for comparing, and are no design.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from pierwise.structures.kinds.bridge.supports import SupportModel
from pierwise.structures.members.lengths import Length
from pierwise.v1.bearing_pb2 import Bearing
from pierwise.v1.retrofit_pb2 import Measure

_FILLING_MPA, _STEEL_DENSITY = 21, 7.85
_SLACK, _CABLE_STRETCH = 0.025, 0.075
_RUBBER_MPA, _RUBBER_PRESSURE, _STOUTNESS, _SHAPE_FACTOR = 1.0, 6e6, 3.0, 10
_LEAD_MPA, _LEAD_SHARE, _MOST_LEAD = 8.3, 0.1, 0.07


@dataclass(frozen=True)
class Place:
    """A lone column, or one station of a bridge, as it stands before any work."""

    name: str
    lengths: Sequence[Length]  # of its columns
    columns: int
    support: SupportModel | None = None
    reactions: Sequence[Sequence[float]] = ()  # on each bearing of each row


class Taken(NamedTuple):
    size: float
    number: int  # of columns, seats, ends or bearings
    quantity: float


class Ladder(NamedTuple):
    rungs: Sequence[float]
    size_unit: str
    quantity_unit: str
    # It is given the column's message, or else the support's, which it changes.
    apply: Callable[[Any, Place, float], Taken]


def _surface(place: Place, added: float = 0.0) -> float:
    """Of all its columns, so far outside them."""
    outlines = (
        (each.section.shape.outline.inset(-added), each.top - each.bottom) for each in place.lengths
    )
    return float(sum(outline.perimeter * height for outline, height in outlines))


def _jacket(material: str, per_square_metre: float) -> Callable[[Any, Place, float], Taken]:
    """`per_square_metre` is its quantity for each mm of thickness."""

    def apply(column: Any, place: Place, thickness: float) -> Taken:
        column.ClearField("jacket")
        column.jacket.material, column.jacket.thickness_mm = (
            f"JACKET_MATERIAL_{material}",
            thickness,
        )
        if material == "CONCRETE":
            column.jacket.hoops.diameter_mm = 19 if thickness < 300 else 25
            column.jacket.hoops.spacing_mm = 100
        quantity = _surface(place, thickness / 2000) * thickness * per_square_metre
        return Taken(thickness, place.columns, quantity)

    return apply


def _fill(column: Any, place: Place, share: float) -> Taken:
    before = column.filling.height_m
    for of_a_hollow_pipe in ("limits", "shell_model"):
        column.ClearField(of_a_hollow_pipe)
    height = round(before + share * (column.height_m - before), 2)
    column.filling.height_m, column.filling.strength_mpa = (
        height,
        column.filling.strength_mpa or _FILLING_MPA,
    )
    within = float(place.lengths[0].section.shape.core(8).area.sum())
    return Taken(height, place.columns, within * (height - before))


def _lengthen_seats(support: Any, place: Place, added: float) -> Taken:
    assert place.support
    rows = [row for row in place.support.rows if row.seat and row.seat.length]
    for field in ("seat_m", "next_seat_m"):
        if support.HasField(field):
            setattr(support, field, round(getattr(support, field) + added, 3))
    widths = (row.width / math.cos(math.radians(row.skew_deg)) for row in rows)
    return Taken(added, len(rows), added * sum(widths))


def _widen_seats(support: Any, place: Place, added: float) -> Taken:
    support.seat_across_m = round(support.seat_across_m + added, 3)
    along = (support.seat_m or 1.0) * len(place.reactions)
    return Taken(added, 2, 2 * added * along)


def _tie(support: Any, place: Place, share: float) -> Taken:
    """Of the dead load on its heavier row."""
    strength = 10 * math.ceil(share * max(map(sum, place.reactions)) / 2e4)
    cables, ends = support.restrainers, len(place.reactions)
    cables.count, cables.slack_m = 2, _SLACK
    cables.strength_kn, cables.stiffness_kn_m = strength, round(strength / _CABLE_STRETCH)
    return Taken(2 * strength, ends, 2 * strength * ends)


def _isolator(thickness_mm: float, reaction: float) -> Bearing:
    """Its lead yields at a tenth of its load."""
    side = 50 * math.ceil(
        max(1000 * math.sqrt(reaction / _RUBBER_PRESSURE), _STOUTNESS * thickness_mm) / 50
    )
    lead = max(round(min(_LEAD_SHARE * reaction / _LEAD_MPA, _MOST_LEAD * side**2)), 500)
    own = {"area_mm2": side**2, "rubber_thickness_mm": thickness_mm, "lead_area_mm2": lead}
    return Bearing(
        lead_rubber=own | {"shear_modulus_mpa": _RUBBER_MPA},
        length_mm=side,
        layer_thickness_mm=round(side / 4 / _SHAPE_FACTOR),
        bolted=True,
    )


def _isolate(support: Any, place: Place, thickness: float) -> Taken:
    for field in ("next_bearing", "shear_keys"):
        support.ClearField(field)
    rubber = 0.0
    for field, loads in zip(("bearing", "next_bearing"), place.reactions, strict=False):
        getattr(support, field).CopyFrom(bearing := _isolator(thickness, max(*loads, 1.0)))
        rubber += len(loads) * bearing.lead_rubber.area_mm2 * thickness / 1e9
    return Taken(thickness, sum(map(len, place.reactions)), rubber)


class Remedy(NamedTuple):
    """A measure, as it is sized."""

    measure: Measure
    is_of_column: bool
    ladder: Ladder


_ADDED = tuple(round(0.05 * i, 2) for i in range(1, 41))

STEEL_JACKET = Remedy(
    Measure.MEASURE_STEEL_JACKET,
    True,
    Ladder((6, 9, 12, 16, 22, 28, 36), "mm", "t", _jacket("STEEL", _STEEL_DENSITY / 1000)),
)
CONCRETE_JACKET = Remedy(
    Measure.MEASURE_CONCRETE_JACKET,
    True,
    Ladder((150, 200, 250, 300, 400, 500), "mm", "m3", _jacket("CONCRETE", 0.001)),
)
FRP_JACKET = Remedy(
    Measure.MEASURE_FRP_JACKET,
    True,
    Ladder((0.5, 1, 1.5, 2, 3, 4, 6), "mm", "m2 mm", _jacket("FRP", 1.0)),
)
FILLING = Remedy(
    Measure.MEASURE_CONCRETE_FILLING, True, Ladder((0.2, 0.3, 0.4, 0.5, 0.6, 0.8), "m", "m3", _fill)
)
LONGER_SEAT = Remedy(
    Measure.MEASURE_SEAT_EXTENSION, False, Ladder(_ADDED, "m", "m2", _lengthen_seats)
)
WIDER_SEAT = Remedy(
    Measure.MEASURE_SEAT_EXTENSION, False, Ladder(_ADDED, "m across", "m2", _widen_seats)
)
RESTRAINERS = Remedy(
    Measure.MEASURE_RESTRAINERS, False, Ladder((0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4), "kN", "kN", _tie)
)
ISOLATION = Remedy(
    Measure.MEASURE_ISOLATION,
    False,
    Ladder((100, 130, 160, 200, 250, 300, 400), "mm", "m3", _isolate),
)
