"""One unloaded, elastic frame as a sparse matrix: its deflection, and whether it is a mechanism."""

import functools
import threading
from typing import Any

import numpy as np

from pierwise.engine.assembly import assemble
from pierwise.engine.frame import Array, Frame
from pierwise.engine.stiffness import elastic_stiffness

# Of a freedom's own stiffness. Rounding leaves about 1e-16, and a stiff link on rubber 1e-9.
_NO_STIFFNESS = 1e-13


def stiffness_matrix(frame: Frame, only_damped: bool = False) -> Any:
    """Six rows for each node. The supports are not damped."""
    from scipy import sparse  # It takes a third of a second to load, and a column does without.

    assembly = assemble([frame], elastic=True)
    blocks = elastic_stiffness(assembly, only_damped).array[..., 0]
    places = assembly.equations.sparsity.blocks.array
    within_rows, within_columns = np.indices((6, 6))
    rows = 6 * places["row"][:, None, None] + within_rows
    columns = 6 * places["column"][:, None, None] + within_columns
    if not only_damped:
        blocks[assembly.equations.sparsity.diagonals.array] += frame.supports[:, None] * np.eye(6)
    is_kept = blocks != 0
    is_below = is_kept & (places["row"] != places["column"])[:, None, None]
    values = np.concatenate([blocks[is_kept], blocks[is_below]])
    at = [
        np.concatenate([one[is_kept], other[is_below]])
        for one, other in [(rows, columns), (columns, rows)]
    ]
    return sparse.csc_array((values, at), (frame.supports.size,) * 2)


class ElasticFrame:
    def __init__(self, frame: Frame) -> None:
        from scipy import sparse
        from scipy.sparse.linalg import splu

        stiffness = stiffness_matrix(frame)
        own = stiffness.diagonal()
        self._scale = 1 / np.sqrt(np.where(own > 0, own, 1.0))
        stiffness.data *= self._scale[stiffness.indices] * self._scale.repeat(
            np.diff(stiffness.indptr)
        )
        self._scaled = stiffness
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


class _OfOneThread(threading.local):
    """SciPy never gives back the memory of a factorisation that another thread drops."""

    def __init__(self) -> None:
        self.elastic_frame = functools.lru_cache(maxsize=32)(ElasticFrame)


_own = _OfOneThread()


def elastic_frame(frame: Frame) -> ElasticFrame:
    """One factorisation serves the dead load and the modes."""
    return _own.elastic_frame(frame)
