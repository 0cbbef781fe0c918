"""Four-node quadrilaterals on a grid, each with its own thickness and modulus. y is upward."""

import itertools
import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from pierwise.engine.frame import Array


def divisions(marks: Iterable[float], size: float) -> Array:
    """Lines at each of the marks, and evenly between them, at most `size` apart."""
    marks = sorted({round(mark, 6) for mark in marks})
    between = (
        np.linspace(a, b, math.ceil((b - a) / size - 1e-9) + 1)[1:]
        for a, b in itertools.pairwise(marks)
    )
    return np.concatenate([marks[:1], *between])


class Grid:
    """`thickness` and `modulus` are by row and column of cells. A cell of no thickness is left out."""

    def __init__(
        self, x: Array, y: Array, thickness: Array, modulus: Array | float, poisson_ratio: float
    ) -> None:
        import skfem  # With SciPy it takes half a second to load.

        whole = skfem.MeshQuad.init_tensor(x, y)
        middles = whole.p[:, whole.t].mean(axis=1)
        columns, rows = np.searchsorted(x, middles[0]) - 1, np.searchsorted(y, middles[1]) - 1
        kept = np.flatnonzero(thickness[rows, columns])
        self.mesh, self.rows, self.columns = whole.restrict(kept), rows[kept], columns[kept]
        self.basis = skfem.Basis(self.mesh, skfem.ElementVector(skfem.ElementQuad1()), intorder=2)
        self.along_x, self.along_y = self.basis.nodal_dofs
        self.thickness = thickness[self.rows, self.columns]
        self.volumes = self.thickness * self.basis.dx.sum(axis=1)
        self._modulus = np.broadcast_to(modulus, thickness.shape)[self.rows, self.columns]
        self._poisson_ratio = poisson_ratio

    def _assembled(self, form: Any, *bases: Any) -> Any:
        import skfem

        return skfem.BilinearForm(form).assemble(self.basis, *bases).tocsr()

    def _stress(self, displacement: Any) -> Any:
        from skfem.helpers import sym_grad
        from skfem.models.elasticity import linear_stress

        modulus, ratio = self._modulus[:, None], self._poisson_ratio
        return linear_stress(modulus * ratio / (1 - ratio**2), modulus / (2 * (1 + ratio)))(
            sym_grad(displacement)
        )

    def stiffness(self) -> Any:
        from skfem.helpers import ddot, sym_grad

        return self._assembled(
            lambda u, v, _: self.thickness[:, None] * ddot(self._stress(u), sym_grad(v))
        )

    def mass(self, density: float) -> Any:
        """Consistent."""
        from skfem.helpers import dot

        return self._assembled(lambda u, v, _: density * self.thickness[:, None] * dot(u, v))

    def vertical_stress(self) -> Any:
        """From the displacements to each element's mean."""
        import skfem

        areas, each = (
            self.basis.dx.sum(axis=1)[:, None],
            self.basis.with_element(skfem.ElementQuad0()),
        )
        return self._assembled(lambda u, v, _: self._stress(u)[1, 1] * v / areas, each)

    def at(self, points: Array) -> tuple[Any, Any]:
        """From the displacements to those along x, and along y, of these points (2 × n)."""
        import skfem

        of_nodes = self.basis.with_element(skfem.ElementQuad1()).probes(points).toarray()
        x, y = np.zeros((2, len(of_nodes), self.basis.N))
        x[:, self.along_x] = y[:, self.along_y] = of_nodes
        return x, y
