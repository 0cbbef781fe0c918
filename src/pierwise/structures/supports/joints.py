"""What a deck's end meets once its gap has closed: another deck, or an abutment's backfill."""

import math
from dataclasses import dataclass

import numpy as np

from pierwise.engine.devices.stop import Stop
from pierwise.engine.frame import Fibres, Spring
from pierwise.standards import abutments
from pierwise.structures.meshing.axes import FREEDOMS, movement_along, turned_axes
from pierwise.structures.meshing.builder import Builder
from pierwise.v1.bridge_pb2 import Support

_USUAL_GAP, _USUAL_RESTITUTION, _USUAL_WALL = 0.05, 0.8, 1.7
# Real contact is briefer. This is ten usual time steps, so that the restitution does not depend on the step.
_TOUCHING_S = 0.05
_POUNDING_NOTE = (
    "Decks pound at their two edges, without friction. Unless they are given, the restitution is assumed "
    "to be 0.8, and the stiffness that at which they touch for 0.05 s."
)
_BACKFILL_NOTE = (
    "What is not given of the backfill is from Caltrans' formulas (S), for a back wall as wide and as "
    "deep as the deck, or else 1.7 m high."
)


@dataclass(frozen=True)
class Joint:
    given: Support
    skew_deg: float
    width: float  # square to the deck's axis
    depth: float  # of the deck; 0 if it is not known
    reduced_mass: float  # of the two things that pound; 0 at an abutment

    def _stop(self, lever: tuple[float, float, float]) -> Stop:
        """At one edge, so with half of the whole."""
        given, soil = self.given, self.given.backfill
        gap = given.gap_m if given.HasField("gap_m") else _USUAL_GAP
        if self.reduced_mass:
            stiffness = (
                1000 * given.pounding_kn_m or self.reduced_mass * (math.pi / _TOUCHING_S) ** 2
            )
            return Stop.impact(lever, gap, stiffness / 2, given.restitution or _USUAL_RESTITUTION)
        height = soil.height_m or self.depth or _USUAL_WALL
        usual = abutments.backfill(soil.width_m or self.width, height, self.skew_deg)
        stiffness, strength = (
            1000 * soil.stiffness_kn_m or usual.stiffness,
            1000 * soil.strength_kn or usual.strength,
        )
        return Stop(lever, gap, stiffness / 2, strength / 2)

    def add_to(self, builder: Builder, ends: tuple[int, int]) -> None:
        """`ends` are the nodes behind it and ahead of it."""
        name, skew = f"{self.given.id} joint", math.radians(self.skew_deg)
        closing = movement_along(-turned_axes(skew)[0], (0, 0, 0))
        directions, to_edge = (
            np.array([closing, FREEDOMS[5], np.zeros(6)]),
            self.width / 2 / math.cos(skew),
        )
        stops = [self._stop((1.0, edge * to_edge, 0.0)) for edge in (1, -1)]
        fibres = tuple(map(Fibres.of_device, stops))
        element = builder.spring(Spring(*ends, np.zeros((6, 6)), directions, fibres))
        builder.watch(
            name, "closure_m", ends[1], [stop.lever for stop in stops] @ directions, ends[0]
        )
        builder.watch_force(name, "force_kn", ends, np.zeros(6), element, np.eye(3)[0])

    @property
    def notes(self) -> list[str]:
        no_gap = [f"A joint with no `gap_m` is assumed to have {_USUAL_GAP:g} m."] * (
            not self.given.HasField("gap_m")
        )
        return [_POUNDING_NOTE if self.reduced_mass else _BACKFILL_NOTE, *no_gap]
