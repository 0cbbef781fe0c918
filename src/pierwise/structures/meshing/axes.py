"""The six freedoms of a node, by what they do to a pier."""

import math

import numpy as np
from numpy.typing import ArrayLike

from pierwise.engine.frame import (
    Array,
)
from pierwise.standards.cross_sections import Axis

FREEDOMS = np.eye(6)
SWAYING: dict[Axis, Array] = {"x": FREEDOMS[0], "y": FREEDOMS[1]}
RISING = FREEDOMS[2]
LEANING: dict[Axis, Array] = {"x": FREEDOMS[4], "y": -FREEDOMS[3]}
"""The rotation that goes with sway along each axis."""


def turned_axes(heading: float) -> Array:
    """Rows: x, y and z, turned anticlockwise in plan."""
    cos, sin = math.cos(heading), math.sin(heading)
    return np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])


def movement_along(direction: ArrayLike, arm: ArrayLike) -> Array:
    """How far the end of a rigid arm moves along a direction, for a unit of each freedom."""
    (dx, dy, dz), (x, y, z) = np.asarray(direction).tolist(), np.asarray(arm).tolist()
    return np.array([dx, dy, dz, y * dz - z * dy, z * dx - x * dz, x * dy - y * dx], float)


def movements_at(arm: ArrayLike) -> Array:
    """Rows: the same upward, along x and along y."""
    return np.array([movement_along(direction, arm) for direction in np.eye(3)[[2, 0, 1]]])
