"""Reads the intensity at which each state of damage is reached from a few runs at rising intensities."""

import math
from collections.abc import Sequence

import numpy as np

from pierwise.responses.hull import Array

RUNGS = 4
STRONGEST_G = 5.0
"""No Sa(1 s) that has been recorded is as large."""

# Above the last rung a ratio is taken to rise as this power of the intensity, and only so far.
_POWER_BEYOND, _FARTHEST = 1.5, 2.0
# A deck hardly moves until its bearings break, so its ratio below that says little of its rise after.
_STEEPEST_POWER = 4.0
_FIRST_MEDIANS_G = np.array([0.12, 0.4, 0.7, 1.3])


def ladder(earlier: Sequence[Array], shift: float) -> Array:
    """Intensities round the medians of the `earlier` capacities. `shift` is from 0 to 1.

    The first rung leaves the bridge nearly elastic, so that its slight damage follows by proportion.
    """
    slight, moderate, _, complete = np.exp(np.log([_FIRST_MEDIANS_G, *earlier]).mean(axis=0))
    top = min(1.6 * complete, STRONGEST_G / 1.3)
    upper = np.geomspace(min(moderate / 1.3, top / 4), top, RUNGS - 1) * 1.7 ** (shift - 0.5)
    return np.array([min(slight, upper[0]) / 2.2, *upper])


def _capacity(levels: Array, ratios: Array, power: float) -> float:
    """An infinite ratio says only that the state was reached."""
    if (ratios <= 1).all():
        return float(levels[-1] * min(max(ratios[-1], 1e-9) ** (-1 / power), _FARTHEST))
    if not (first := int((ratios > 1).argmax())):
        return float(levels[0] / (min(ratios[0], 4.0) if ratios[0] < math.inf else 1.4))
    step, (below, above) = levels[first] / levels[first - 1], ratios[first - 1 : first + 1]
    if above < math.inf:
        below = max(below, above / step**_STEEPEST_POWER)
        share = math.log(below) / math.log(below / above) if below < 1 else 0.0
    else:
        share = -math.log(max(below, 1e-9)) / power / math.log(step)
        share = share if share < 1 else 0.6
    return float(levels[first - 1] * step**share)


def capacities_of(levels: Array, ratios: Array) -> Array:
    """For each state. `ratios` has a row for each of the `levels`."""
    powers = 1.0, *[_POWER_BEYOND] * (ratios.shape[1] - 1)
    found = [_capacity(levels, own, power) for own, power in zip(ratios.T, powers, strict=True)]
    return np.maximum.accumulate(found)
