"""The springs of footings and piles, by the subgrade moduli of the Japanese highway specifications (U).

They are those for an earthquake: from the soil's velocity of shear waves, which its strain lowers.
"""

import math
from typing import NamedTuple

from pierwise.standards.highway_bridges import Ground

SOIL_DENSITY = 1800.0
USUAL_VELOCITIES: dict[Ground, float] = {"I": 350.0, "II": 200.0, "III": 130.0}
"""Assumed, for ground of which only the type is known."""

SHEAR_SHARE = 0.3
"""The modulus of a footing's base in shear, over that in compression."""

_TEST_PLATE = 0.3
_CONCRETE, _STEEL = 25e9, 200e9


def subgrade_modulus(velocity: float, loaded_width: float) -> float:
    """k = (ED/0.3)(B/0.3)^−¾, with ED = 3 ρ (0.8 Vs)², or the whole of Vs from 300 m/s."""
    dynamic = 3 * SOIL_DENSITY * (velocity if velocity >= 300 else 0.8 * velocity) ** 2
    return dynamic / _TEST_PLATE * (loaded_width / _TEST_PLATE) ** -0.75


class PileHead(NamedTuple):
    """Chang's stiffnesses of a long pile whose head is fixed in a footing, and that along it."""

    sway: float
    coupling: float
    turning: float
    axial: float


def pile_head(velocity: float, diameter: float, length: float, wall: float = 0.0) -> PileHead:
    """With a `wall` it is a driven steel pipe, and else concrete that was cast in place."""
    inner, modulus = (diameter - 2 * wall, _STEEL) if wall else (0.0, _CONCRETE)
    rigidity = modulus * math.pi * (diameter**4 - inner**4) / 64
    # β = (k D/4EI)^¼, where k is for the width √(D/β), so that β^(29/8) is known.
    of_diameter = subgrade_modulus(velocity, math.sqrt(diameter)) * diameter / (4 * rigidity)
    beta, slenderness = of_diameter ** (8 / 29), max(length / diameter, 10.0)
    share = 0.014 * slenderness + 0.72 if wall else 0.031 * slenderness - 0.15
    axial = share * modulus * math.pi * (diameter**2 - inner**2) / 4 / length
    return PileHead(4 * rigidity * beta**3, 2 * rigidity * beta**2, 2 * rigidity * beta, axial)
