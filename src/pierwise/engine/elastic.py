"""One unloaded, elastic frame as a sparse matrix: its deflection, and whether it is a mechanism."""

import functools
from typing import Any

import numpy as np

from pierwise.engine.assembly import assemble, elastic_stiffness
from pierwise.engine.frame import Array, Frame
from pierwise.engine.packing import frames_in_lanes

# Of a freedom's own stiffness. Rounding leaves about 1e-16, and a stiff link on rubber 1e-9.
_NO_STIFFNESS = 1e-13


def stiffness_matrix(frame: Frame, only_damped: bool = False) -> Any:
    """Six rows for each node. The supports are not damped."""
    from scipy import sparse  # It takes a third of a second to load, and a column does without.

    assembly = assemble(frames_in_lanes([frame.linear()]))
    blocks = elastic_stiffness(assembly, only_damped).array[..., 0]
    places = assembly.equations.sparsity.blocks.array
    within_rows, within_columns = np.indices((6, 6))
    rows = 6 * places["row"][:, None, None] + within_rows
    columns = 6 * places["column"][:, None, None] + within_columns
    halved = np.where((places["row"] == places["column"])[:, None, None], blocks / 2, blocks)
    size = frame.supports.size
    lower = sparse.coo_array((halved.ravel(), (rows.ravel(), columns.ravel())), (size, size))
    supports = sparse.diags_array(frame.supports.ravel() * (not only_damped))
    return (lower + lower.T + supports).tocsc()


class ElasticFrame:
    def __init__(self, frame: Frame) -> None:
        from scipy import sparse
        from scipy.sparse.linalg import splu

        stiffness = stiffness_matrix(frame)
        own = stiffness.diagonal()
        self._scale = 1 / np.sqrt(np.where(own > 0, own, 1.0))
        scaling = sparse.diags_array(self._scale)
        self._scaled = (scaling @ stiffness @ scaling).tocsc()
        # The shift lets a mechanism be factorised, and so be found.
        self._solve = splu(self._scaled + 1e-15 * sparse.eye_array(len(own), format="csc")).solve

    def deflection(self, loads: Array) -> Array:
        """Under loads on every freedom, in the shape that they have."""
        return (self._scale * self._solve(self._scale * loads.ravel())).reshape(loads.shape)

    def mechanism(self) -> tuple[int, int] | None:
        """The node and the freedom that move most in a movement that nothing resists."""
        movement = np.random.default_rng(0).normal(size=len(self._scale))
        for _ in range(3):
            movement = self._solve(movement)
            movement /= np.linalg.norm(movement)
        if movement @ self._scaled @ movement > _NO_STIFFNESS:
            return None
        node, freedom = divmod(int(np.abs(movement * self._scale).argmax()), 6)
        return node, freedom


@functools.lru_cache(maxsize=32)
def elastic_frame(frame: Frame) -> ElasticFrame:
    """One factorisation serves the dead load and the modes."""
    return ElasticFrame(frame)
