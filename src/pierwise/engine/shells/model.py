"""The model that the shell solver analyses, in SI units.

Each node has six freedoms: translations along x, y and z, then rotations about its own three axes.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pierwise.engine.frame import Array
from pierwise.engine.materials.bilinear import Bilinear
from pierwise.engine.materials.two_surface import TwoSurface

Indices = NDArray[np.int64]


class Wall(NamedTuple):
    """What one element is made of. Its faces lie so far along the normal from the surface of the nodes."""

    steel: Bilinear | TwoSurface  # All the walls of a model have the same law.
    poisson_ratio: float
    inner_face: float
    outer_face: float


class Tie(NamedTuple):
    """Holds a node elastically at its place in the axes of a hub, which is a node that moves and turns."""

    hub: int
    node: int
    stiffness: Array  # along the hub's axes


@dataclass(frozen=True, eq=False)
class Shell:
    """The equations are solved as a band, so nodes that are joined should be close in number."""

    positions: Array  # nodes × 3
    axes: Array  # nodes × 3 × 3, as columns. The last is the normal, at a node of an element.
    held: NDArray[np.bool_]  # nodes × 6
    corners: Indices  # elements × 4, anticlockwise about the normal
    walls: Sequence[Wall]
    force_tolerance: float  # the out-of-balance force (N, and N·m) that counts as equilibrium
    ties: Sequence[Tie] = ()
    layers: int = 9  # Simpson's points through the thickness; an odd number
