"""Blocks on top of each other, shaken up and down: one half of them, and all of its modes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import Array
from pierwise.engine.plane_stress.grid import Grid, divisions


class Block(NamedTuple):
    height: float
    width: float
    thickness: float


@dataclass(frozen=True)
class Solid:
    blocks: Sequence[Block]  # from the bottom up
    modulus: float
    poisson_ratio: float
    density: float
    top_mass: float
    loaded_width: float
    element_size: float
    lumped: bool = False

    @property
    def levels(self) -> Array:
        return np.cumsum([0.0, *(block.height for block in self.blocks)])

    def lines(self) -> tuple[Array, Array]:
        widths = [0.0, self.loaded_width, *(block.width for block in self.blocks)]
        return divisions(np.array(widths) / 2, self.element_size), divisions(
            self.levels, self.element_size
        )

    def thicknesses(self) -> Array:
        """Of each cell, by row and column."""
        x, y = ((lines[:-1] + lines[1:]) / 2 for lines in self.lines())
        _, widths, thicknesses = np.array(self.blocks)[np.searchsorted(self.levels, y) - 1].T
        return np.where(x < widths[:, None] / 2, thicknesses[:, None], 0.0)


class HalfPier:
    """Its base is held, and the line of symmetry slides."""

    def __init__(self, solid: Solid) -> None:
        from scipy.linalg import eigh

        self.x, self.y = solid.lines()
        self.grid = grid = Grid(
            self.x, self.y, solid.thicknesses(), solid.modulus, solid.poisson_ratio
        )
        mass = grid.mass(solid.density).toarray()
        mass = np.diag(mass.sum(axis=1)) if solid.lumped else mass
        mass[grid.along_y, grid.along_y] += solid.top_mass / 2 * self.top_shares(solid.loaded_width)

        on_base, on_axis = grid.mesh.p[1] == 0, grid.mesh.p[0] == 0
        free = np.sort(np.concatenate([grid.along_x[~(on_base | on_axis)], grid.along_y[~on_base]]))
        squares, shapes = eigh(grid.stiffness()[free][:, free].toarray(), mass[np.ix_(free, free)])
        self.frequencies = np.sqrt(squares)  # radians a second
        self.shapes = np.zeros((len(mass), len(free)))
        self.shapes[free] = shapes
        carried = mass[:, grid.along_y].sum(axis=1)
        self.participation, self.mass = carried @ self.shapes, float(carried[grid.along_y].sum())

    def top_shares(self, width: float) -> Array:
        """Of an even load over this width, at each node."""
        x, y = self.grid.mesh.p
        loaded = self.x[self.x <= width / 2 + 1e-6]
        shares = np.convolve(np.diff(loaded), [0.5, 0.5]) / loaded[-1]
        return np.where((y == y.max()) & (x <= loaded[-1]), np.interp(x, loaded, shares), 0.0)

    @property
    def period(self) -> float:
        """Of the mode that moves most mass."""
        return float(2 * np.pi / self.frequencies[np.abs(self.participation).argmax()])

    def section_stresses(self) -> Array:
        """From the displacements to the mean vertical stress in each row of elements."""
        shares = (self.grid.rows == np.arange(len(self.y) - 1)[:, None]) * self.grid.volumes
        return shares / shares.sum(axis=1, keepdims=True) @ self.grid.vertical_stress()

    def under(self, acceleration: float) -> Array:
        """The modes' displacements under a steady upward acceleration."""
        return -acceleration * self.participation / self.frequencies**2
