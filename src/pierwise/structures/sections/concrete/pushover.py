"""A cantilever of one concrete section, pushed one way: worked out from its moment against curvature.

It has the hinge of the fibre model, so its displacements are those that an analysis would find.
"""

import functools
from dataclasses import dataclass

import numpy as np

from pierwise.standards.concrete.columns import SwayingColumn
from pierwise.standards.concrete.outlines import Rectangle
from pierwise.standards.cross_sections import Array, Axis
from pierwise.structures.sections.concrete.bending import Bending, bending_of
from pierwise.structures.sections.concrete.hoops import ACROSS
from pierwise.structures.sections.concrete.section import ConcreteSection

# First yield and the nominal moment are where the bars or the concrete reach these strains (S).
_CONCRETE_AT_YIELD, _BARS_AT_NOMINAL, _CONCRETE_AT_NOMINAL = 0.002, 0.015, 0.004
_LEVELS = (np.arange(12) + 0.5) / 12


@dataclass(frozen=True, eq=False)
class Pushover:
    section: ConcreteSection
    axis: Axis
    load: float
    span: float
    slips: bool

    @functools.cached_property
    def bending(self) -> Bending:
        own = self.section
        return bending_of(own.shape, own.core, own.cover, own.steel, self.axis, self.load)

    @property
    def _hinge_height(self) -> float:
        return min(self.section.hinge_height(self.slips), 0.9 * self.span)

    @functools.cached_property
    def shear(self) -> Array:
        """The moment at the foot over the span, which includes what the load adds by P-Δ."""
        return self.bending.moment / (self.span - self._hinge_height / 2)

    @functools.cached_property
    def displacement(self) -> Array:
        curvature, moment, _ = self.bending
        hinge, above = self._hinge_height, self.span - self._hinge_height
        turning = curvature * (hinge + self.slips * self.section.slip_length)
        # Above the hinge nothing bends further once the moment has passed its peak.
        most_shear, arms = np.maximum.accumulate(self.shear), above * _LEVELS
        bent = np.interp(np.outer(most_shear, arms), np.maximum.accumulate(moment), curvature)
        sheared = most_shear * self.span / self.section.shear_stiffness(self.axis)
        return turning * (self.span - hinge / 2) + above * (bent @ arms) / len(arms) + sheared

    def displacement_at(self, curvature: float) -> float:
        """Past the end of its curve, the hinge alone goes on turning."""
        curvatures = self.bending.curvature
        beyond = max(curvature - curvatures[-1], 0.0) * self.section.failure_length * self.span
        return float(np.interp(curvature, curvatures, self.displacement) + beyond)

    def curvature_at(self, tension: float, compression: float, at_bars: bool = False) -> float:
        """Where the bars, or the concrete at the surface or at the bars, first reach these strains."""
        to_bars, half = (
            self.section.shape.to_bars(self.axis),
            self.section.shape.size(self.axis) / 2,
        )
        pressed = self.bending.reaching(to_bars if at_bars else half, compression)
        return min(self.bending.reaching(-to_bars, -tension), pressed)

    @functools.cached_property
    def first_yield(self) -> float:
        """A curvature, as is the next."""
        found = self.curvature_at(self.section.yield_strain, _CONCRETE_AT_YIELD)
        return max(found, self.bending.curvature[1])

    @functools.cached_property
    def nominal(self) -> float:
        return max(self.curvature_at(_BARS_AT_NOMINAL, _CONCRETE_AT_NOMINAL), self.first_yield)

    @functools.cached_property
    def yield_displacement(self) -> float:
        """That of first yield, carried on in a straight line to the nominal moment."""
        nominal, first = map(self.bending.moment_at, (self.nominal, self.first_yield))
        return self.displacement_at(self.first_yield) * (
            max(nominal / first, 1) if first > 0 else 1
        )

    @functools.cached_property
    def yield_shear(self) -> float:
        """At the nominal moment."""
        return self.most_shear_until(self.displacement_at(self.nominal))

    def most_shear_until(self, displacement: float) -> float:
        return float(np.interp(displacement, self.displacement, np.maximum.accumulate(self.shear)))

    def displacement_under(self, strength: Array | float) -> float:
        """Where the shear first passes a strength, which may fall as it is pushed; or infinity."""
        excess = self.shear - strength
        if not (past := int((excess > 0).argmax())):
            return np.inf
        return float(
            np.interp(0, excess[past - 1 : past + 1], self.displacement[past - 1 : past + 1])
        )

    @functools.cached_property
    def column(self) -> SwayingColumn:
        section, shape, axis = self.section, self.section.shape, self.axis
        centre = np.interp(self.nominal, self.bending.curvature, self.bending.centre)
        return SwayingColumn(
            shear_span=self.span,
            depth=shape.size(axis),
            width=shape.size(ACROSS[axis]),
            area=shape.area,
            web_area=shape.web_area(axis),
            is_curved=not isinstance(shape.outline, Rectangle),
            is_round=shape.is_round,
            strength=section.strength,
            cover=shape.cover,
            bar_area=shape.bar_area,
            bar_diameter=section.bar_diameter,
            bar_yield_stress=section.steel.yield_stress,
            hoops=section.reinforcement(axis).hoops,
            load=self.load,
            neutral_axis=shape.size(axis) / 2 + float(centre) / self.nominal,
        )
