"""A strip of concrete in which every other bar stops halfway up, driven at its top and its bottom."""

import math
from dataclasses import dataclass

import numpy as np

from pierwise.engine.frame import Array
from pierwise.engine.plane_stress.grid import Grid, divisions

_BAR_MODULUS = 200e9


@dataclass(frozen=True)
class Strip:
    width: float
    height: float
    thickness: float
    bar_diameter: float
    bar_spacing: float
    averaging_length: float  # above a bar's end, where the stress is singular
    elements_across_a_bar: int = 6

    @property
    def bars(self) -> Array:
        count = math.floor((self.width - self.bar_diameter) / self.bar_spacing - 1e-9) + 1
        count -= self.width - (count - 1) * self.bar_spacing < self.bar_spacing
        return self.width / 2 + self.bar_spacing * (np.arange(count) - (count - 1) / 2)

    def _grid(self, modulus: float, poisson_ratio: float) -> tuple[Grid, Array]:
        """With the cells over which the stress is averaged."""
        size, radius, end = (
            self.bar_diameter / self.elements_across_a_bar,
            self.bar_diameter / 2,
            self.height / 2,
        )
        x = divisions([0, self.width, *self.bars - radius, *self.bars + radius], 1.001 * size)
        near = end - self.averaging_length, end + self.averaging_length
        y = divisions([0, *near, self.height], 4 * size)
        y = np.union1d(
            y[(y < near[0] - 1e-6) | (y > near[1] + 1e-6)], divisions([*near, end], size)
        )
        across, up = np.meshgrid((x[:-1] + x[1:]) / 2, (y[:-1] + y[1:]) / 2)
        in_line = [np.abs(across - bar) < radius for bar in self.bars]
        in_bar = np.any(in_line[::2], axis=0) | (np.any(in_line[1::2], axis=0) & (up < end))
        steel_share = min(math.pi * radius / 2 / self.thickness, 1.0)
        moduli = modulus + in_bar * steel_share * (_BAR_MODULUS - modulus)
        middle_cut = 2 * ((len(in_line) // 2 - 1) // 2) + 1
        averaged = in_line[middle_cut] & (up > end) & (up < near[1])
        return Grid(x, y, np.full(across.shape, self.thickness), moduli, poisson_ratio), averaged

    def influence(self, modulus: float, poisson_ratio: float) -> tuple[Array, Array, Array]:
        """The driven points (2 × n), and the stress above a bar's end for a unit of each one's x, and y."""
        from scipy.sparse.linalg import spsolve

        grid, averaged = self._grid(modulus, poisson_ratio)
        weights = averaged[grid.rows, grid.columns] * grid.volumes
        stress, stiffness = weights / weights.sum() @ grid.vertical_stress(), grid.stiffness()
        driven = np.isin(grid.mesh.p[1], (0.0, grid.mesh.p[1].max()))
        free = np.concatenate([grid.along_x[~driven], grid.along_y[~driven]])
        # By reciprocity, one solution gives the effect of every driven freedom.
        of_driven = (
            stress - spsolve(stiffness[free][:, free].tocsc(), stress[free]) @ stiffness[free]
        )
        return (
            grid.mesh.p[:, driven],
            of_driven[grid.along_x[driven]],
            of_driven[grid.along_y[driven]],
        )
