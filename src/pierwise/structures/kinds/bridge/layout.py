"""Where a bridge's supports and joints lie along it, and which deck rests on which row of bearings."""

import bisect
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import Array
from pierwise.errors import refusal, within
from pierwise.inputs.rules import MISSING
from pierwise.structures.kinds.bridge.decks import SpanDeck, span_decks
from pierwise.structures.meshing.axes import turned_axes
from pierwise.v1.bridge_pb2 import SpanJoint, Support, WholeBridge

MOST_SPANS = 100
BACK, THROUGH, AHEAD = -1, 0, 1
"""Where the deck lies from a row of bearings."""

_NEAREST = 0.5  # that a joint within a span may be to a support, or to another joint
_OF_A_SUBSTRUCTURE = "pier", "portal", "foundation", "footing_mass_t", "adjacent_mass_t", "backfill"
_OF_A_JOINT = "next_bearing", "next_seat_m"
_OF_AN_END = "gap_m", "seat_m", "restrainers", "restitution", "pounding_kn_m", "backfill"
_OF_BEARINGS = "bearing", "gap_m", "seat_m", "seat_across_m", "shear_keys", "restrainers", "dampers"


def point_at(bridge: WholeBridge, distance: float) -> tuple[Array, float]:
    """The deck's axis so far from its start, and the direction of its tangent."""
    curvature = 1 / bridge.radius_m if bridge.radius_m else 0.0
    start = math.radians(bridge.heading_deg) - curvature * sum(bridge.spans_m) / 2
    turn = curvature * distance
    chord = distance * float(np.sinc(turn / (2 * math.pi)))
    return chord * turned_axes(start + turn / 2)[0], start + turn


@dataclass(frozen=True, eq=False)
class Station:
    """A support, or a joint within a span."""

    given: Support
    field: str
    distance: float
    skew_deg: float
    sides: tuple[int, ...]  # of its rows of bearings
    is_joint: bool  # between two decks
    is_ledge: bool = False  # on which one deck carries another

    @property
    def has_pier(self) -> bool:
        return self.given.HasField("pier") or self.given.HasField("portal")

    def row_name(self, side: int) -> str:
        return self.given.id + (
            {BACK: "-back", AHEAD: "-ahead"}[side] if len(self.sides) > 1 else ""
        )


class Piece(NamedTuple):
    """The deck between two neighbouring stations."""

    start: float
    end: float
    deck: SpanDeck
    span: float  # that it is part of


def _refuse_given(support: Support, fields: Sequence[str], cause: str, remedy: str) -> None:
    if found := [name for name in fields if support.HasField(name)]:
        raise refusal(cause, remedy, field=found[0])


def _refuse_impossible(bridge: WholeBridge) -> None:
    spans, supports = len(bridge.spans_m), len(bridge.supports)
    if max(spans, len(bridge.span_joints)) > MOST_SPANS:
        field = "spans_m" if spans > MOST_SPANS else "span_joints"
        raise refusal(
            f"there are more than {MOST_SPANS}", "Split the bridge at a joint", field=field
        )
    if supports != spans + 1:
        cause = f"{spans} spans need {spans + 1} supports, not {supports}"
        raise refusal(cause, "List them all", field="supports")
    if bridge.radius_m and sum(bridge.spans_m) > 2 * math.pi * abs(bridge.radius_m):
        cause = "the deck would turn more than a full circle"
        raise refusal(cause, "Give it in metres", field="radius_m")


def _refuse_misplaced(station: Station, is_end: bool) -> None:
    given = station.given
    if given.built_in:
        if not station.has_pier or station.is_joint:
            cause = "only a pier under an unbroken deck can be built in"
            raise refusal(cause, "Give it bearings", field="built_in")
        _refuse_given(given, _OF_BEARINGS, "a pier that is built in has no bearings", "Remove it")
    elif not given.HasField("bearing"):
        raise refusal(MISSING, "Give bearing", field="bearing")
    elif (given.bearing_count or 2) > 1 and not given.bearing_spacing_m:
        raise refusal(MISSING, "Give it, or bearing_count: 1", field="bearing_spacing_m")
    if len(station.sides) < 2:
        _refuse_given(given, _OF_A_JOINT, "this is for a support under a joint", "Remove it")
    if not (is_end or station.is_joint):
        _refuse_given(
            given,
            _OF_AN_END,
            "the deck goes on over this support",
            "Give `joint: true`, or remove it",
        )
    if station.has_pier or station.is_joint or not given.HasField("gap_m"):
        _refuse_given(
            given,
            ["backfill"],
            "this is for an abutment that has `gap_m`",
            "Give it, or remove this",
        )
    if not (station.has_pier or station.is_joint):
        _refuse_given(
            given, ["restitution", "pounding_kn_m"], "an abutment has its `backfill`", "Remove it"
        )
    if given.HasField("pier"):
        _refuse_given(given, ["foundation"], "a pier has its own", "Move it into `pier`")
        _refuse_given(given, ["portal"], "pier is given as well", "Keep one of the two")
    if station.is_ledge:
        _refuse_given(
            given, _OF_A_SUBSTRUCTURE, "this is not for a joint within a span", "Remove it"
        )


class Layout:
    def __init__(self, bridge: WholeBridge) -> None:
        _refuse_impossible(bridge)
        self.bridge, self.decks = bridge, span_decks(bridge)
        self._over_supports = list(itertools.accumulate(bridge.spans_m, initial=0.0))
        stations = [*self._supports(), *map(self._ledge, itertools.count(), bridge.span_joints)]
        self.stations = sorted(stations, key=lambda station: station.distance)
        self.pieces = []
        for before, after in itertools.pairwise(self.stations):
            if after.distance - before.distance < _NEAREST:
                field = (after if after.is_ledge else before).field.replace(".ledge", ".distance_m")
                raise refusal(
                    "it is at a support, or at another joint", "Move it, or remove it", field=field
                )
            span = bisect.bisect(self._over_supports, before.distance) - 1
            self.pieces.append(
                Piece(before.distance, after.distance, self.decks[span], bridge.spans_m[span])
            )

    def _skew(self, support: Support) -> float:
        return (support if support.HasField("skew_deg") else self.bridge).skew_deg

    def _supports(self) -> Iterator[Station]:
        last = len(self.decks)
        for i, (given, distance) in enumerate(
            zip(self.bridge.supports, self._over_supports, strict=True)
        ):
            is_beside_simple = not all(
                deck.own.continuous for deck in self.decks[max(i - 1, 0) : i + 1]
            )
            is_joint = (
                given.joint if given.HasField("joint") else is_beside_simple and not given.built_in
            )
            is_joint &= 0 < i < last
            sides = (
                (AHEAD,)
                if i == 0
                else (BACK,)
                if i == last
                else (BACK, AHEAD)
                if is_joint
                else (THROUGH,)
            )
            station = Station(
                given,
                f"supports[{i}]",
                distance,
                self._skew(given),
                () if given.built_in else sides,
                is_joint,
            )
            with within(station.field):
                _refuse_misplaced(station, i in (0, last))
            yield station

    def _ledge(self, i: int, joint: SpanJoint) -> Station:
        if joint.distance_m > self._over_supports[-1]:
            cause = "it is past the end of the bridge"
            raise refusal(
                cause, "Give it in metres from the start", field=f"span_joints[{i}].distance_m"
            )
        side, field = BACK if joint.carries_back else AHEAD, f"span_joints[{i}].ledge"
        station = Station(
            joint.ledge, field, joint.distance_m, self._skew(joint.ledge), (side,), True, True
        )
        with within(field):
            _refuse_misplaced(station, is_end=False)
        return station

    def beside(self, station: Station, side: int = THROUGH) -> list[Piece]:
        """The piece on that side of it, or those on both."""
        place = self.stations.index(station)
        return self.pieces[max(place - (side != AHEAD), 0) : place + (side != BACK)]

    def unbroken(self, station: Station, side: int) -> list[Station]:
        """The stations along the deck on one side of it, as far as the next joint."""
        place, found = self.stations.index(station), [station]
        for other in self.stations[place + 1 :] if side == AHEAD else self.stations[:place][::-1]:
            found.append(other)
            if other.is_joint:
                break
        return found

    def mass_of_deck(self, station: Station, side: int) -> float:
        """The same, as a mass."""
        pieces = (self.beside(each, side)[0] for each in self.unbroken(station, side)[:-1])
        return sum(piece.deck.mass_per_length * (piece.end - piece.start) for piece in pieces)

    def bearing_level(self, station: Station) -> float:
        """How far its bearings are below the deck's axis."""
        return max(piece.deck.own.centroid_height_m for piece in self.beside(station))
