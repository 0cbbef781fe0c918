"""When a laminated rubber bearing rolls off, and when it buckles."""

import math
from dataclasses import dataclass

ROLL_OFF_SOURCE = "Geometry: its two plates no longer overlap"
ROLL_OUT_SOURCE = "Statics: a bearing that is not bolted tips over"
BUCKLING_SOURCE = "Haringx's buckling load, reduced by the overlap (S)"

# Where the layers are not known, they are assumed to lie between these shape factors.
THICKEST_LAYERS, THINNEST_LAYERS = 4.0, 40.0
# A bearing whose plates hardly overlap still carries this share of its buckling load (S).
_LEAST_OVERLAP = 0.2


@dataclass(frozen=True)
class RubberBlock:
    length: float  # along x, or the diameter
    width: float
    is_round: bool
    thickness: float  # of all its rubber
    stiffness: float  # in shear, GA/Σte

    def shape_factor(self, layer: float) -> float:
        """The loaded area of one layer, over that which is free to bulge."""
        return self.length * self.width / (2 * (self.length + self.width) * layer)

    def overlap(self, x: float, y: float) -> float:
        """The share of its area that its two plates have in common."""
        if not self.is_round:
            return max(1 - x / self.length, 0.0) * max(1 - y / self.width, 0.0)
        angle = 2 * math.acos(min(math.hypot(x, y) / self.length, 1.0))
        return (angle - math.sin(angle)) / math.pi

    def roll_out_share(self, load: float) -> float:
        """The share of its size at which a loose one tips: P (b − u) = K u h, with h taken as Σte."""
        return load / (load + self.stiffness * self.thickness)

    def buckling_load(self, shape_factor: float, overlap: float) -> float:
        """√(GA π² EI)/Σte, with EI = 2 G S² I of incompressible rubber, times the overlap (S)."""
        gyration = (
            self.length / 4 if self.is_round else min(self.length, self.width) / math.sqrt(12)
        )
        upright = math.sqrt(2) * math.pi * self.stiffness * shape_factor * gyration
        return upright * max(overlap, _LEAST_OVERLAP)
