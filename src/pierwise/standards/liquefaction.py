"""Whether level ground is likely to liquefy, from its boring log, at a magnitude of 7.5.

The demand is Seed and Idriss's, and the resistance that of Youd et al. (2001) (S). Their depth
factor, the correction for overburden and Iwasaki's index are from memory (U). All sand is taken as
clean, and its N values as at 60 % of the hammer's energy, which errs toward liquefaction.
"""

import math
from collections.abc import Sequence

import numpy as np

from pierwise.standards import GRAVITY
from pierwise.standards.ground import Layer
from pierwise.standards.subgrade import SOIL_DENSITY

LIKELY_INDEX = 5.0

_DEEPEST, _SLICE = 20.0, 0.1
_TOO_DENSE, _ATMOSPHERE, _WATER = 30.0, 101.3e3, 1000.0


def resistance(corrected_blows: float) -> float:
    """CRR of clean sand, from (N1)60."""
    n = corrected_blows
    return (
        math.inf if n >= _TOO_DENSE else 1 / (34 - n) + n / 135 + 50 / (10 * n + 45) ** 2 - 1 / 200
    )


def liquefying_peak(layer: Layer, depth: float, water_depth: float) -> float:
    """The ground's peak acceleration at which this depth liquefies."""
    if layer.soil != "sand" or depth < water_depth:
        return math.inf
    total = SOIL_DENSITY * GRAVITY * depth
    effective = total - _WATER * GRAVITY * (depth - water_depth)
    of_depth = 1 - 0.00765 * depth if depth <= 9.15 else 1.174 - 0.0267 * depth
    strength = resistance(layer.blows * min(math.sqrt(_ATMOSPHERE / effective), 1.7))
    return GRAVITY * strength / (0.65 * total / effective * of_depth)


def likely_from(layers: Sequence[Layer], water_depth: float) -> float:
    """The peak acceleration at which PL = ∫ (1 − FL)(10 − z/2) dz passes 5; or infinity."""
    # The last layer goes on, so that a log that stops short cannot clear its ground.
    bottoms = np.cumsum([layer.thickness for layer in layers[:-1]])
    depths = np.arange(_SLICE / 2, _DEEPEST, _SLICE)
    within = zip(np.searchsorted(bottoms, depths), depths.tolist(), strict=True)
    peaks = np.array([liquefying_peak(layers[i], depth, water_depth) for i, depth in within])
    tried = GRAVITY * np.geomspace(0.02, 5, 500)
    indices = np.maximum(1 - peaks / tried[:, None], 0.0) @ (_SLICE * (10 - depths / 2))
    return float(tried[indices > LIKELY_INDEX].min(initial=math.inf))
