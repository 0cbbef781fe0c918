"""The railway standard's skeleton of a circular steel member (2009), as Takahashi's paper applies it."""

import math
from dataclasses import dataclass

from pierwise.standards.cross_sections import Tube
from pierwise.standards.ranges import Range
from pierwise.standards.skeletons import Point, Skeleton

PAPER = "Railway standard (2009), after Takahashi"

HINGE_LENGTH_RATIO = 0.3
# The slope after the peak falls, and the paper puts this share of the first in its place (P).
THIRD_SLOPE_RATIO = 0.001

_LEAST_RT = 0.05
_RT_RANGE = Range("the railway skeleton", "Rt", _LEAST_RT, 0.115, 3)
_AXIAL_LOAD_RANGE = Range("the railway skeleton", "N/Ny", 0.0, 0.3, 2)


def strength_ratio(slenderness: float) -> float:
    """ρ = Nu/Ny (S)."""
    if slenderness <= math.sqrt(2):
        return 1 - 0.53 * max(slenderness - 0.1, 0)
    return 1.7 / (2.8 * slenderness**2)


@dataclass(frozen=True)
class CircularMember:
    tube: Tube
    yield_stress: float
    modulus: float
    poisson_ratio: float
    shear_span: float  # L, from the hinge to where there is no moment
    buckling_length: float
    hinge_length: float
    compression: float
    peak_rotation_ratio: float = 0.0  # θm/θy, if it is known

    @property
    def rigidity(self) -> float:
        return self.modulus * self.tube.inertia("x")

    @property
    def squash_load(self) -> float:
        return self.yield_stress * self.tube.area

    @property
    def axial_load_ratio(self) -> float:
        return self.compression / self.squash_load

    @property
    def euler_load(self) -> float:
        return math.pi**2 * self.rigidity / self.buckling_length**2

    @property
    def slenderness(self) -> float:
        return math.sqrt(self.squash_load / self.euler_load)

    @property
    def column_strength(self) -> float:
        return strength_ratio(self.slenderness) * self.squash_load

    @property
    def actual_rt(self) -> float:
        """Eq. 1 (P), with the outer diameter."""
        slimness = self.tube.diameter / (2 * self.tube.thickness)
        return (
            math.sqrt(3 * (1 - self.poisson_ratio**2)) * self.yield_stress / self.modulus * slimness
        )

    @property
    def rt(self) -> float:
        """Raised to the least of its range, which is on the safe side (P)."""
        return max(self.actual_rt, _LEAST_RT)

    @property
    def unloaded_yield_moment(self) -> float:
        return self.yield_stress * self.tube.inertia("x") / (self.tube.diameter / 2)

    @property
    def yield_moments(self) -> tuple[float, float]:
        """By strength and by stability. Table 3.2 (P)."""
        stability = (1 - self.compression / self.euler_load) * (
            1 - self.compression / self.column_strength
        )
        return self.unloaded_yield_moment * (
            1 - self.axial_load_ratio
        ), self.unloaded_yield_moment * stability

    @property
    def moments(self) -> tuple[float, float, float]:
        """At Y, M and N. Table 2.1 (P)."""
        at_yield = min(self.yield_moments)
        peak = (0.0333 / (self.rt * self.slenderness) ** 0.8 + 0.969) * at_yield
        return at_yield, peak, 0.95 * peak

    @property
    def rotations(self) -> tuple[float, float, float]:
        """Of the member at Y (D), M and N.

        θm/θy is a stand-in that was scaled to the example (U). θn/θy is D in n, and U in λ and Rt.
        """
        at_yield = self.moments[0] * self.shear_span / (3 * self.rigidity)
        stand_in = 1.0484 * (1 / (3 * (self.rt * math.sqrt(self.slenderness)) ** 0.8) - 2 / 3)
        ultimate = 0.338 / (
            (1 + self.axial_load_ratio) ** (2 / 3) * self.slenderness ** (1 / 3) * self.rt
        )
        return at_yield, at_yield * (self.peak_rotation_ratio or stand_in), at_yield * ultimate

    def rotation_outside_hinge(self, moment: float) -> float:
        """θmb or θnb (D)."""
        return (
            moment
            * (self.shear_span - self.hinge_length) ** 3
            / (3 * self.rigidity * self.shear_span**2)
        )

    def hinge_rotation(self, rotation: float, moment: float) -> float:
        """θpm or θpn (P)."""
        outside = self.rotation_outside_hinge(moment)
        return (rotation - outside) / (1 - 0.5 * self.hinge_length / self.shear_span)

    @property
    def skeleton(self) -> Skeleton:
        """Moment against the hinge's mean curvature, θp/Lp (D; table 2.1 misprints θ/Lp)."""
        (at_yield, *moments), (_, *rotations) = self.moments, self.rotations
        points = [Point("Y", at_yield / self.rigidity, at_yield)]
        for label, rotation, moment in zip("MN", rotations, moments, strict=True):
            curvature = self.hinge_rotation(rotation, moment) / self.hinge_length
            # Far outside their range, the formulas would fold the curve back on itself.
            least = 1.01 * max(points[-1].deformation, moment / self.rigidity)
            points.append(Point(label, max(curvature, least), moment))
        return Skeleton(tuple(points))

    @property
    def flags(self) -> list[str]:
        return _RT_RANGE.flags(self.rt) + _AXIAL_LOAD_RANGE.flags(self.axial_load_ratio)


def damage_level(curvature: float, skeleton: Skeleton) -> int:
    """1 to 4, changing at Y, M and N (U)."""
    return 1 + sum(curvature > point.deformation for point in skeleton.points)
