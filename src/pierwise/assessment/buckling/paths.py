"""The paths along which the top is driven. Each is a series of legs, and the envelope joins their ends."""

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import Array
from pierwise.standards.tsuboi_2007 import spiral_points
from pierwise.v1.buckling_pb2 import BucklingPath

MOST_CYCLES = 30
MOST_DRIFT = 0.25

# In yield displacements.
_ONE_WAY_STEP, _CYCLIC_STEP = 0.25, 0.5
# A one-way push lengthens its steps once they are this share of its sway.
_LEAST_ONE_WAY_SHARE = 0.025
_FEWEST_STEPS, _MOST_STEPS = 10, 40  # in half a cycle


class Path(NamedTuple):
    kind: BucklingPath
    axis_ratio: float = 0.0
    direction_deg: float = 0.0


class Leg(NamedTuple):
    points: Array  # along the major axis, and across it; in yield displacements
    cycles: float  # at its end


def _steps_over(distance: float) -> Array:
    """Shares of the way."""
    count = min(max(math.ceil(distance / _CYCLIC_STEP), _FEWEST_STEPS), _MOST_STEPS)
    return np.arange(1, count + 1) / count


def _one_way() -> Iterator[Leg]:
    sway = 0.0
    while True:
        sway += max(_ONE_WAY_STEP, _LEAST_ONE_WAY_SHARE * sway)
        yield Leg(np.array([[sway, 0.0]]), 0.0)


def _back_and_forth() -> Iterator[Leg]:
    turns = [0, *(side * size for size in range(1, MOST_CYCLES + 1) for side in (1, -1))]
    for half, (start, end) in enumerate(itertools.pairwise(turns), 1):
        along = start + (end - start) * _steps_over(abs(end - start))
        yield Leg(np.outer(along, [1.0, 0.0]), half / 2)


def _spiral(axis_ratio: float) -> Iterator[Leg]:
    for half in range(2 * MOST_CYCLES):
        cycles = (half + _steps_over(math.pi * (half + 1) / 2)) / 2
        yield Leg(spiral_points(cycles, axis_ratio), (half + 1) / 2)


def legs(path: Path) -> Iterator[Leg]:
    if path.kind == BucklingPath.BUCKLING_PATH_MONOTONIC:
        return _one_way()
    if path.kind == BucklingPath.BUCKLING_PATH_CYCLIC:
        return _back_and_forth()
    return _spiral(path.axis_ratio)
