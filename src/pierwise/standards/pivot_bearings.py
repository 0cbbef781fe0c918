"""The M-θ curve of a pivot bearing, as section 3.6 of Takahashi's paper prints it (P)."""

import math
from dataclasses import dataclass

from pierwise.standards.skeletons import Point, Skeleton

SOURCE = "Takahashi, section 3.6 (P): θ4, where its curve ends"

# The table takes these per metre of lever, without saying so: K0 = 10 N, and M1 = μ N.
_STIFFNESS_LEVER, _FRICTION_LEVER = 10.0, 1.0
_SLIDING_RATIO = 0.001


@dataclass(frozen=True)
class Pivot:
    load: float  # N
    width: float  # b, of the upper shoe
    shoe_gap: float  # Δini
    band_gap: float  # Δ'ini
    band_clearance: float  # s
    flange_height: float  # tu
    boss_height: float  # h
    band_thickness: float  # t
    friction: float
    yield_stress: float
    tensile_strength: float

    @property
    def stiffness(self) -> float:
        """K0, and K2."""
        return _STIFFNESS_LEVER * self.load

    @property
    def sliding_stiffness(self) -> float:
        """K1, so small that the table takes M2 for M1."""
        return _SLIDING_RATIO * self.stiffness

    @property
    def rotation_limits(self) -> tuple[float, float]:
        """θ① and θ②."""
        return (1.2 * self.band_clearance - self.flange_height) / self.width, self.boss_height / (
            self.width / 2
        )

    @property
    def shear_area(self) -> float:
        """Of a quarter of the band."""
        return math.pi * self.width / 4 * self.band_thickness

    @property
    def shear_lever(self) -> float:
        return (1 + 1 / math.sqrt(2)) * self.width / 2

    @property
    def skeleton(self) -> Skeleton:
        """It sticks, slides until it meets its band, bears on that, and shears it."""
        slip = self.friction * _FRICTION_LEVER * self.load
        at_slip, at_band = slip / self.stiffness, (self.shoe_gap + self.band_gap) / self.width
        per_stress = 0.8 * self.shear_area * self.shear_lever / math.sqrt(3)
        sheared = per_stress * self.yield_stress
        return Skeleton(
            (
                Point("slip", at_slip, slip),
                Point("contact", at_band, slip),
                Point("yield", at_band + (sheared - slip) / self.stiffness, sheared),
                Point("limit", min(self.rotation_limits), per_stress * self.tensile_strength),
            )
        )
