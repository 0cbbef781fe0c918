"""Elimination within one small matrix. The LDLᵀ factors hold L below the diagonal, and 1/D on it."""

from typing import Any

import numpy as np

from pierwise.engine.simd.functions import minimum, symmetric
from pierwise.engine.simd.lanes import Lanes
from pierwise.engine.simd.tracing import traced


@traced
def factors_of(matrix: Any) -> Any:
    factors, reduced = matrix.copy(), matrix.copy()
    for row in range(len(matrix)):
        for column in range(row + 1):
            for k in range(column):
                reduced[row, column] -= reduced[row, k] * factors[column, k]
            entry = reduced[row, column]
            factors[row, column] = entry * factors[column, column] if column < row else 1 / entry
    return symmetric(factors)


@traced
def over_pivots(factors: Any, values: Any) -> Any:
    return values * np.diagonal(factors)


@traced
def substitute_forward(factors: Any, values: Any) -> Any:
    """L⁻¹ @ values."""
    found = values.copy()
    for row, column in zip(*np.tril_indices(len(values), -1), strict=True):
        found[row] -= factors[row, column] * found[column]
    return found


@traced
def substitute_back(factors: Any, values: Any) -> Any:
    """L⁻ᵀ @ values."""
    return substitute_forward(factors.T[::-1, ::-1], values[::-1])[::-1]


@traced
def smallest_pivot(factors: Any) -> Lanes:
    """Positive exactly when the matrix is positive definite."""
    least, *others = 1 / np.diagonal(factors)
    for pivot in others:
        least = minimum(least, pivot)
    return least


@traced
def inverse(matrix: Any) -> Any:
    """By Gauss and Jordan's elimination. The pivots are on the diagonal, and the last is taken first."""
    found = matrix.copy()
    for pivot in reversed(range(len(found))):
        reciprocal = 1 / found[pivot, pivot]
        found[pivot] = found[pivot] * np.array(reciprocal)
        found[pivot, pivot] = reciprocal
        for row in {*range(len(found))} - {pivot}:
            factor = found[row, pivot]
            found[row] -= found[pivot] * np.array(factor)
            found[row, pivot] = -factor * reciprocal
    return found
