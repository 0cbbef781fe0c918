"""What a concrete hinge can take as it sways along one axis, by the limits that were fitted to tests.

Every sway is that of a cantilever as long as the shear span.
"""

import functools
import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from pierwise.standards.concrete import (
    asce41,
    berry_eberhard,
    elwood_moehle,
    goodnight,
    kowalsky,
    priestley,
    tested,
)
from pierwise.standards.concrete.tested import FACTORS, Factors
from pierwise.standards.cross_sections import Axis
from pierwise.standards.skeletons import Point, Skeleton
from pierwise.structures.sections.concrete.pushover import Pushover
from pierwise.structures.sections.concrete.section import ConcreteSection
from pierwise.v1.result_pb2 import FailureMode

# Assumed: pitted bars lose their ductility this many times as fast as their area, down to a floor.
_PITTING, _LEAST_KEPT = 2.5, 0.3


class DamageSways(NamedTuple):
    """The best estimates, in the order of `DamageState`. A failure in shear may come before yield."""

    yielding: float
    spalling: float
    strength_loss: float
    collapse: float


@dataclass(frozen=True, eq=False)
class Capacity(Pushover):
    @functools.cached_property
    def published_sway(self) -> float:
        """ASCE 41's, at which a fifth of the strength is lost."""
        kept = max(1 - _PITTING * self.section.corroded_share, _LEAST_KEPT)
        rotation = kept * asce41.plastic_rotation(self.column, self.yield_shear)
        return self.yield_displacement + rotation * self.span

    @functools.cached_property
    def buckling_sway(self) -> float:
        """It is set by a strain, so unlike a rotation it falls as a pier grows stouter than its bars."""
        stretch = goodnight.buckling_tension(self.column)
        return self.displacement_at(self.curvature_at(stretch, math.inf))

    def flexural_sway(self, factors: Factors = FACTORS) -> float:
        return min(factors.allowed_sway * self.published_sway, self.buckling_sway)

    @functools.cached_property
    def splice_sway(self) -> float:
        """Where a splice slips: at the stress that it can develop, or as the concrete round it cracks."""
        lap, bar_spacing = (
            self.section.lap_length,
            self.section.reinforcement(self.axis).bar_spacing,
        )
        if not lap or priestley.is_clamped(self.column, lap, bar_spacing):
            return math.inf
        share = priestley.splice_strength(self.column, lap)
        stretch = share * self.section.yield_strain if share < 1 else math.inf
        return self.displacement_at(self.curvature_at(stretch, priestley.SPLICE_CRACKING_STRAIN))

    @functools.cached_property
    def cut_off_sway(self) -> float:
        """Where the bars yield at its foot. The section that stands for the hinge is a little higher."""
        share = max(1 - self.section.failure_length / (2 * self.span), 0.5)
        return self.displacement_at(self.curvature_at(share * self.section.yield_strain, math.inf))

    @property
    def given_shear_strength(self) -> float:
        return self.section.stated.shear_strength(self.axis)

    def shear_strength(self, ductility: Any, factor: float) -> Any:
        return self.given_shear_strength or factor * kowalsky.shear_strength(self.column, ductility)

    @functools.cached_property
    def first_shear_strength(self) -> float:
        """What is allowed before it has yielded."""
        return float(self.shear_strength(0.0, FACTORS.allowed_shear))

    def shear_sway(self, factor: float) -> float:
        """Where its shear meets its falling strength; or infinity."""
        ductility = self.displacement / self.yield_displacement
        return self.displacement_under(self.shear_strength(ductility, factor))

    def allowable_sway(self, factors: Factors = FACTORS) -> float:
        in_shear = self.shear_sway(factors.allowed_shear)
        return min(self.flexural_sway(factors), self.splice_sway, in_shear)

    @property
    def _likely_flexural_sway(self) -> float:
        return self.flexural_sway() * FACTORS.likely_sway / FACTORS.allowed_sway

    @functools.cached_property
    def damage_sways(self) -> DamageSways:
        loss = min(
            self._likely_flexural_sway, self.splice_sway, self.shear_sway(FACTORS.likely_shear)
        )
        yielding = self.displacement_at(self.first_yield)
        spalling = max(berry_eberhard.spalling_drift(self.column) * self.span, yielding)
        collapse = max(elwood_moehle.axial_failure_drift(self.column) * self.span, loss)
        return DamageSways(min(yielding, loss), min(spalling, loss), loss, collapse)

    @property
    def peak_shear(self) -> float:
        """The best estimate of its peak moment over its span, if it does not fail in shear."""
        return self.most_shear_until(self._likely_flexural_sway)

    @property
    def skeleton(self) -> Skeleton:
        """Moment against curvature, as far as the sway that flexure allows."""
        allowed = np.interp(self.flexural_sway(), self.displacement, self.bending.curvature)
        labels = {self.first_yield: "first yield", self.nominal: "nominal"}
        labels = {at: label for at, label in labels.items() if at < allowed}
        labels[float(allowed)] = "allowable"
        moment_at = self.bending.moment_at
        return Skeleton(tuple(Point(label, at, moment_at(at)) for at, label in labels.items()))

    def failure_mode(self, yield_shear: float, factors: Factors = FACTORS) -> FailureMode:
        """`yield_shear` is that of the pier, which another of its sections may set."""
        ratio = yield_shear / (self.given_shear_strength or asce41.shear_strength(self.column))
        if ratio > factors.shear:
            return FailureMode.FAILURE_MODE_SHEAR
        if ratio > factors.flexure_shear:
            return FailureMode.FAILURE_MODE_FLEXURE_SHEAR
        return FailureMode.FAILURE_MODE_FLEXURE

    @functools.cached_property
    def unlike_the_tests(self) -> tuple[str, ...]:
        section = self.section
        features = {
            "no test was of a hollow section": section.shape.wall,
            "no test had a jacket": section.is_jacketed,
            "no test had corroded bars": section.corroded_share,
        }
        return (*(s for s, has in features.items() if has), *tested.outside_range(self.column))


@functools.lru_cache(maxsize=2048)
def _capacity(
    section: ConcreteSection, axis: Axis, load: float, span: float, slips: bool
) -> Capacity:
    return Capacity(section, axis, load, span, slips)


def capacity_of(
    section: ConcreteSection, axis: Axis, load: float, span: float, slips: bool
) -> Capacity:
    """Cached: every case of a structure needs it, and a round section has one for both axes."""
    return _capacity(section, "x" if section.is_round else axis, load, span, slips)
