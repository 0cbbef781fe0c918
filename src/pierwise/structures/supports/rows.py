"""A row of bearings under one deck, with its seat and whatever keeps the deck on that."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pierwise.engine.devices import Device
from pierwise.engine.devices.damper import Damper
from pierwise.engine.devices.stop import Stop
from pierwise.engine.frame import Array, Fibres, Spring
from pierwise.standards.abutments import KEY_SHARE
from pierwise.structures.meshing.axes import FREEDOMS, movement_along, movements_at, turned_axes
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import Cables, Keys, Part, Parts, Pistons, Seat, SeatSides
from pierwise.structures.supports.bearings import BearingModel
from pierwise.v1.bridge_pb2 import Support

Lever = tuple[float, float, float]

# All assumed, in metres.
_KEY_GAP, _KEY_GIVE, _KEY_FADING = 0.025, 0.005, 0.09
_BRACE_GIVE, _SAFE_SHIFT = 0.01, 0.2
_CABLE_DUCTILITY = 3.0
_KEYS_NOTE = (
    "A shear key is assumed to give 5 mm before it breaks, and to have no strength 90 mm later."
)
_USUAL_KEYS_NOTE = "A shear key is assumed to take 0.3 of the dead load on its bearings (S)."
_CABLES_NOTE = "Restrainers are assumed to yield, and to break at three times that stretch."


class Fitting(NamedTuple):
    """Two like devices, one at each side of a row."""

    part: Part
    quantity: str
    devices: list[Device]
    works_both_ways: bool = False


@dataclass(frozen=True)
class Row:
    name: str
    given: Support
    bearing: BearingModel
    side: int  # 1 if its deck begins here, −1 if it ends here, and else 0
    skew_deg: float
    level: float  # below the deck's axis
    deck_width: float
    seat: Seat | None

    def _arm(self, offset: float) -> Array:
        """To the point of the support's line that is so far to the left of the deck's axis."""
        return np.array([-offset * math.tan(math.radians(self.skew_deg)), offset, -self.level])

    @property
    def arms(self) -> dict[str, Array]:
        """Of its bearings, by name, from the left."""
        count = self.given.bearing_count or 2
        offsets = (((count - 1) / 2 - i) * self.given.bearing_spacing_m for i in range(count))
        return {f"{self.name}-G{i}": self._arm(offset) for i, offset in enumerate(offsets, 1)}

    @property
    def _outer(self) -> float:
        return ((self.given.bearing_count or 2) - 1) / 2 * self.given.bearing_spacing_m

    @property
    def width(self) -> float:
        return max(self.deck_width, 2 * self._outer)

    @property
    def _directions(self) -> Array:
        """Of the deck at the middle of the row: along x, its turn in plan, and along y."""
        _, along, across = movements_at(self._arm(0.0))
        return np.array([along, FREEDOMS[5], across])

    def _along(self, sense: float) -> list[Lever]:
        return [(sense, -sense * offset, 0.0) for offset in (self._outer, -self._outer)]

    @property
    def _outward(self) -> list[Lever]:
        turning = float(self._arm(self._outer)[0])
        return [(0.0, turning, 1.0), (0.0, turning, -1.0)]

    def _keys(self, reaction: float) -> Fitting:
        given = self.given.shear_keys
        strength = 1000 * given.strength_kn or max(KEY_SHARE * reaction, 1.0)
        gap = given.gap_m if given.HasField("gap_m") else _KEY_GAP
        law = gap, strength / _KEY_GIVE, strength, 0.0, _KEY_GIVE, _KEY_FADING
        return Fitting(
            Keys(gap, _KEY_GIVE, strength), "shift_m", [Stop(way, *law) for way in self._outward]
        )

    def _restrainers(self) -> Fitting:
        given = self.given.restrainers
        stretch, each_side = given.strength_kn / given.stiffness_kn_m, 500 * given.count
        law = (
            each_side * given.stiffness_kn_m,
            each_side * given.strength_kn,
            0.0,
            _CABLE_DUCTILITY * stretch,
        )
        stops: list[Device] = [
            Stop(way, given.slack_m, *law, stretch) for way in self._along(self.side)
        ]
        return Fitting(Cables(given.slack_m, stretch), "stretch_m", stops)

    def _dampers(self) -> Fitting:
        given = self.given.dampers
        stiffness, each_side = (
            given.stiffness_kn_m or given.coefficient_kn / _BRACE_GIVE,
            500 * given.count,
        )
        law = each_side * stiffness, each_side * given.coefficient_kn, given.exponent or 1.0
        ways = self._outward if given.across else self._along(1.0)
        return Fitting(
            Pistons(given.stroke_m), "stroke_m", [Damper(way, *law) for way in ways], True
        )

    def _fittings(self, loads: Mapping[str, float]) -> Iterator[tuple[str, Fitting]]:
        if self.given.HasField("shear_keys"):
            yield f"{self.name} keys", self._keys(sum(loads.get(name, 0.0) for name in self.arms))
        if self.given.HasField("restrainers"):
            yield f"{self.name} restrainers", self._restrainers()
        if self.given.HasField("dampers"):
            yield f"{self.name} dampers", self._dampers()

    @property
    def _sides(self) -> SeatSides | None:
        """Rubber that is laminated has checks of its own for how far it moves."""
        given = self.bearing.given
        if self.given.seat_across_m or self.bearing.kind in ("fixed", "sliding", "pad"):
            return SeatSides(self.given.seat_across_m, max(given.sliding.travel_m, _SAFE_SHIFT))
        return None

    def _watch_seat(self, builder: Builder, support: int, deck: int) -> None:
        name = f"{self.name} seat"
        builder.locate(name, deck, self._arm(0.0))
        if self.seat:
            away = self.side * turned_axes(math.radians(self.skew_deg))[0]
            corners = [movement_along(away, self._arm(edge * self.width / 2)) for edge in (1, -1)]
            builder.watch(
                name, "opening_m", deck, np.array(corners), support, self.seat.length or math.inf
            )
        if sides := self._sides:
            outward = np.array(self._outward) @ self._directions
            builder.watch(name, "shift_m", deck, outward, support, sides.length or math.inf)

    def add_to(self, builder: Builder, ends: tuple[int, int], loads: Mapping[str, float]) -> None:
        """All but its bearings. `ends` are the nodes of the support and of the deck."""
        self._watch_seat(builder, *ends)
        devices = []
        for name, fitting in self._fittings(loads):
            ways = np.array([device.lever for device in fitting.devices]) @ self._directions
            moves = np.concatenate([ways, -ways]) if fitting.works_both_ways else ways
            builder.watch(name, fitting.quantity, ends[1], moves, ends[0])
            builder.locate(name, ends[1], self._arm(0.0))
            devices += fitting.devices
        if devices:
            fibres = tuple(map(Fibres.of_device, devices))
            builder.spring(Spring(*ends, np.zeros((6, 6)), self._directions, fibres))

    def components(self, loads: Mapping[str, float]) -> dict[str, Parts]:
        of_seat = tuple(filter(None, [self.seat, self._sides]))
        found: dict[str, Parts] = {f"{self.name} seat": of_seat} if of_seat else {}
        return found | {name: (fitting.part,) for name, fitting in self._fittings(loads)}

    @property
    def notes(self) -> list[str]:
        has_keys = self.given.HasField("shear_keys")
        return (
            [_KEYS_NOTE] * has_keys
            + [_USUAL_KEYS_NOTE] * (has_keys and not self.given.shear_keys.strength_kn)
            + [_CABLES_NOTE] * self.given.HasField("restrainers")
        )
