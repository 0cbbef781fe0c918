"""A footing as one spring: on a bed of soil that takes no pull, or on piles."""

import itertools
import math

import numpy as np

from pierwise.engine.frame import Array, Fibres, Spring
from pierwise.engine.materials.concrete import Concrete
from pierwise.errors import refusal
from pierwise.standards import subgrade
from pierwise.structures.meshing.axes import FREEDOMS, LEANING, RISING, movement_along, movements_at
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import Parts, SpreadFooting
from pierwise.structures.supports.soil import Site
from pierwise.v1.column_pb2 import Foundation

_DENSITY, _USUAL_COVER, _USUAL_SPACING = 2500.0, 1.0, 2.5
_DIAMETERS_THAT_SWAY = 5  # the depth over which the soil holds a pile
_PLACES, _WEIGHTS = np.polynomial.legendre.leggauss(8)
_ON_SOIL = (
    "The footing rests on springs that take no pull, assumed from its sizes and the soil (U). It can "
    "lift, but does not slide, and the soil neither yields nor damps."
)
_ON_PILES = "The piles' springs are assumed from their sizes and the soil (U). They are linear and unchecked."


class FootingModel:
    def __init__(self, given: Foundation, site: Site) -> None:
        self._own, self._site = given.footing, site
        self._piles = given.piles if given.HasField("piles") else None
        self._underside = np.array([0.0, 0.0, -self._own.thickness_m])
        self._depth = self._own.depth_m or self._own.thickness_m + _USUAL_COVER
        width = math.sqrt(self._area)
        velocity = site.velocity(self._depth, self._depth + width)
        self._modulus = subgrade.subgrade_modulus(velocity, width)
        self.stiffness = self._of_piles() if self._piles else self._of_bed()

    @property
    def _area(self) -> float:
        return self._own.length_m * self._own.width_m

    @property
    def _bed(self) -> Fibres:
        along, across = np.meshgrid(
            self._own.length_m / 2 * _PLACES, self._own.width_m / 2 * _PLACES
        )
        areas = self._area / 4 * np.outer(_WEIGHTS, _WEIGHTS).ravel()
        return Fibres(Concrete.never_crushed(self._modulus), across.ravel(), -along.ravel(), areas)

    @property
    def _bed_directions(self) -> Array:
        return np.array([RISING, LEANING["x"], LEANING["y"]])

    def _of_bed(self) -> Array:
        in_shear = subgrade.SHEAR_SHARE * self._modulus * self._area
        in_plan, pressing = movements_at(self._underside)[1:], self._bed_directions
        twisting = in_shear * (self._own.length_m**2 + self._own.width_m**2) / 12
        return (
            pressing.T @ self._bed.stiffness @ pressing
            + in_shear * in_plan.T @ in_plan
            + twisting * np.diag(FREEDOMS[5])
        )

    def _pile_places(self) -> list[tuple[float, float]]:
        piles = self._piles
        assert piles
        spacing = piles.spacing_m or _USUAL_SPACING * piles.diameter_m
        if spacing < piles.diameter_m or 2 * piles.wall_thickness_mm >= 1000 * piles.diameter_m:
            raise refusal(
                "the piles overlap, or their wall fills them", "Check their sizes", field="piles"
            )
        rows = [
            spacing * (np.arange(count) - (count - 1) / 2)
            for count in (piles.count_x, piles.count_y)
        ]
        if 2 * rows[0][-1] > self._own.length_m or 2 * rows[1][-1] > self._own.width_m:
            raise refusal("the piles do not fit under the footing", "Check both", field="piles")
        return list(itertools.product(*rows))

    def _of_piles(self) -> Array:
        piles, places = self._piles, self._pile_places()
        assert piles
        held_to = self._depth + _DIAMETERS_THAT_SWAY * piles.diameter_m
        sizes = piles.diameter_m, piles.length_m, piles.wall_thickness_mm / 1000
        head = subgrade.pile_head(self._site.velocity(self._depth, held_to), *sizes)
        # A head that is pushed aside leans the same way if it can, so the coupling is negative.
        bending = np.array([[head.sway, -head.coupling], [-head.coupling, head.turning]])
        stiffness = np.diag(FREEDOMS[5]) * len(places) * head.turning
        for x, y in places:
            up, along, across = movements_at((x, y, -self._own.thickness_m))
            stiffness += head.axial * np.outer(up, up)
            for moves in np.array([[along, LEANING["x"]], [across, LEANING["y"]]]):
                stiffness += moves.T @ bending @ moves
        return stiffness

    def add_to(self, builder: Builder, name: str, ends: tuple[int, int], is_linear: bool) -> None:
        own, bed = self._own, () if self._piles or is_linear else (self._bed,)
        builder.mass(ends[1], _DENSITY * self._area * own.thickness_m)
        builder.foundation_spring(Spring(*ends, self.stiffness, self._bed_directions, bed))
        if not self._piles:
            corners = itertools.product(
                (-own.length_m / 2, own.length_m / 2), (-own.width_m / 2, own.width_m / 2), [0]
            )
            sinking = np.array([movement_along((0, 0, -1), corner) for corner in corners])
            builder.watch(name, "pressure_kpa", ends[1], self._modulus / 1000 * sinking, ends[0])
            builder.watch(name, "lift_m", ends[1], RISING, ends[0])

    @property
    def parts(self) -> Parts:
        return () if self._piles else (SpreadFooting(self._own.bearing_strength_kpa),)

    @property
    def notes(self) -> list[str]:
        notes = [_ON_PILES if self._piles else _ON_SOIL]
        if not self._site.layers:
            velocity = self._site.velocity(0.0, 1.0)
            notes.append(
                f"With no boring log, the soil is assumed to have a Vs of {velocity:g} m/s."
            )
        return notes
