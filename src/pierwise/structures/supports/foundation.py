"""What is under a pier or an abutment: springs that are given or assumed, a footing, or piles."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import FIXED, Array
from pierwise.errors import refusal, within
from pierwise.standards.cross_sections import AXES
from pierwise.standards.highway_bridges import Ground
from pierwise.structures.meshing.axes import LEANING, RISING, SWAYING
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import FoundationBase, Parts
from pierwise.structures.supports.footings import FootingModel
from pierwise.structures.supports.soil import Site, site_of
from pierwise.v1.column_pb2 import Foundation
from pierwise.v1.structure_pb2 import Structure

_FIRM = 1e14
_SPRINGS = "sway_kn_m", "sway_y_kn_m", "rocking_knm_rad", "rocking_y_knm_rad", "vertical_kn_m"
# Assumed: the period that a pier would have on its spring against sway alone, or against rocking.
_USUAL_PERIODS: dict[Ground, float] = {"I": 0.12, "II": 0.22, "III": 0.3}

FOUNDATION_NOTE = (
    "The foundation's springs are linear, with no damping of their own, and are not "
    "checked. Displacements are the column's own, less the foundation's sway and rocking."
)


def supports_of(springs: Foundation) -> Array:
    """Along x, y and z, then about them."""
    sway, rocking = springs.sway_kn_m, springs.rocking_knm_rad
    along = sway, springs.sway_y_kn_m or sway, springs.vertical_kn_m
    about = springs.rocking_y_knm_rad or rocking, rocking, 0.0
    return np.array([1000 * stiffness or FIXED for stiffness in (*along, *about)])


def is_alike_in_plan(supports: Iterable[float]) -> bool:
    along_x, along_y, _, about_x, about_y, _ = supports
    return bool(along_x == along_y and about_x == about_y)


def is_worked_out(given: Foundation) -> bool:
    """Whether there is more to it than springs that are given."""
    return any(field.name not in _SPRINGS for field, _ in given.ListFields())


class Carried(NamedTuple):
    """Roughly what stands on a foundation, for which its springs are assumed."""

    mass: float
    height: float


@dataclass
class FoundationModel:
    name: str
    given: Foundation
    site: Site
    carried: Carried

    def __post_init__(self) -> None:
        given = self.given
        self.site = self.site.logged_by(given.boring_log)
        if given.HasField("piles") and not given.HasField("footing"):
            raise refusal("piles need a footing", "Give its sizes", field="footing")
        if given.HasField("piles") and given.footing.bearing_strength_kpa:
            raise refusal(
                "a footing on piles does not bear on the soil",
                "Remove it",
                field="footing.bearing_strength_kpa",
            )
        springs = [name for name in _SPRINGS if given.HasField(name)][:1]
        ways = (
            springs
            + ["footing"] * given.HasField("footing")
            + ["from_ground_type"] * given.from_ground_type
        )
        if len(ways) > 1:
            raise refusal(f"{ways[0]} is given as well", "Keep one of the two", field=ways[1])
        self.has_springs = bool(ways)
        self.footing = FootingModel(given, self.site) if given.HasField("footing") else None
        self.springs = self._usual_springs() if given.from_ground_type else supports_of(given)

    def _usual_springs(self) -> Array:
        sway = self.carried.mass * (2 * math.pi / _USUAL_PERIODS[self.site.known_type]) ** 2
        rocking = sway * self.carried.height**2 or FIXED
        return np.array([sway, sway, FIXED, rocking, rocking, FIXED])

    @property
    def is_round(self) -> bool:
        return not self.footing and is_alike_in_plan(self.springs)

    def add_to(self, builder: Builder, is_linear: bool = False) -> tuple[int, int]:
        """Returns the node that the ground holds, and that which the pier stands on."""
        builder.support(ground := builder.node(0, 0), np.full(6, FIXED))
        base = builder.node(0, 0) if self.has_springs else ground
        if self.footing:
            self.footing.add_to(builder, self.name, (ground, base), is_linear)
        elif self.has_springs:
            builder.linear_spring(ground, base, np.minimum(self.springs, _FIRM))
        builder.locate(self.name, ground, np.zeros(3))
        below = self.given.footing.thickness_m
        builder.watch(self.name, "compression_kn", ground, -FIXED / 1000 * RISING)
        for axis in AXES:
            builder.watch(self.name, f"shear_{axis}_kn", ground, FIXED / 1000 * SWAYING[axis])
            turning = LEANING[axis] + below * SWAYING[axis]
            builder.watch(self.name, f"moment_{axis}_knm", ground, FIXED / 1000 * turning)
        return ground, base

    @property
    def parts(self) -> Parts:
        return FoundationBase(), *(self.footing.parts if self.footing else ())

    @property
    def notes(self) -> list[str]:
        notes = self.footing.notes if self.footing else [FOUNDATION_NOTE] * self.has_springs
        if self.given.from_ground_type:
            period = _USUAL_PERIODS[self.site.known_type]
            notes.append(
                f"Springs are assumed from the ground type: each alone gives a period of {period:g} s."
            )
        return notes + self.site.notes


class LoneFoundation(FoundationModel):
    """Under a column that stands alone, where springs that are given need no node of their own."""

    def add_to(self, builder: Builder, is_linear: bool = False) -> tuple[int, int]:
        if is_worked_out(self.given):
            return super().add_to(builder, is_linear)
        builder.support(base := builder.node(0, 0), self.springs)
        return base, base

    @property
    def components(self) -> dict[str, Parts]:
        return {self.name: self.parts} if is_worked_out(self.given) else {}


def lone_foundation(structure: Structure) -> LoneFoundation:
    column = structure.column
    with within("foundation"):
        carried = Carried(1000 * column.mass_t, column.height_m)
        return LoneFoundation("foundation", column.foundation, site_of(structure), carried)
