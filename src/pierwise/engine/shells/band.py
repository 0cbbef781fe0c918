"""Assembles a shell's equations as a symmetric band, and solves them by LAPACK's Cholesky factorisation."""

import ctypes
from collections.abc import Sequence
from typing import Protocol

import numpy as np
from numba.extending import get_cython_function_address
from numpy.typing import NDArray
from scipy.linalg import lapack

from pierwise.compilation import entry_point
from pierwise.engine.frame import Array
from pierwise.engine.shells.model import Indices

# SciPy's own wrapper holds the interpreter's lock, so that paths on several threads would take turns.
_factorise = ctypes.CFUNCTYPE(None, ctypes.c_char_p, *[ctypes.c_void_p] * 5)(
    get_cython_function_address("scipy.linalg.cython_lapack", "dpbtrf")
)


class Resisting(Protocol):
    """A set of elements. The freedom of each number that it gives is −1 where that is to be left out."""

    freedoms: Indices
    rows: Indices
    columns: Indices

    def forces(self, positions: Array, axes: Array) -> Array: ...
    def stiffness(self) -> Array: ...


@entry_point
def add_at(places: Indices, values: Array, into: Array) -> None:
    for i in range(len(places)):
        if places[i] >= 0:
            into[places[i]] += values[i]


class Band:
    def __init__(self, parts: Sequence[Resisting], held: NDArray[np.bool_]) -> None:
        self._parts, self._free = parts, ~held.ravel()
        # The spare entry at the end turns a freedom of −1 into no equation.
        equations = np.append(np.where(self._free, np.cumsum(self._free) - 1, -1), -1)
        pairs = [
            np.sort([equations[p.rows.ravel()], equations[p.columns.ravel()]], axis=0)
            for p in parts
        ]
        width = 1 + max(int((high - low)[low >= 0].max(initial=0)) for low, high in pairs)
        self._places = [np.where(low >= 0, low * width + high - low, -1) for low, high in pairs]
        self._band = np.zeros((self._free.sum(), width))

    def assemble(self) -> Array:
        """The tangent stiffness, with a row for each equation that starts at the diagonal."""
        self._band.fill(0.0)
        for part, places in zip(self._parts, self._places, strict=True):
            add_at(places, part.stiffness().ravel(), self._band.ravel())
        return self._band

    def factorise(self) -> bool:
        """What was last assembled, in place. Returns whether it is positive definite."""
        count, width = self._band.shape
        size, reach, stride, failure = map(ctypes.c_int, (count, width - 1, width, 0))
        at = ctypes.byref
        _factorise(b"L", at(size), at(reach), self._band.ctypes.data, at(stride), at(failure))
        return failure.value == 0

    def solve(self, forces: Array) -> Array:
        """Both the forces and the movements are nodes × 6."""
        movements = np.zeros(forces.size)
        movements[self._free], _ = lapack.dpbtrs(self._band.T, forces.ravel()[self._free], lower=1)
        return movements.reshape(forces.shape)
