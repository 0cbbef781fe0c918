"""Block LDLᵀ factorisation and substitution, a node at a time."""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Matrix6,
    Vector6,
    factors_of,
    minimum,
    over_pivots,
    smallest_pivot,
    spread,
    substitute_back,
    substitute_forward,
    viewer,
)
from pierwise.engine.sparsity import Sparsity

# Blocks are worked on where they lie, a row at a time, as a whole one does not fit in the registers.
_rows_of, _entries_of = viewer(Vector6), viewer(Lanes)


class Equations(NamedTuple):
    sparsity: Sparsity
    linear: Buffer[Matrix6]  # by block: all that yielding does not change
    softening: Buffer[Matrix6]  # by element
    stale: Buffer[int]  # by node: 1 when its stiffness has changed since it was eliminated
    reduced: Buffer[Matrix6]  # by block: L D below the diagonal, and on it a block's own factors


def new_equations(sparsity: Sparsity) -> Equations:
    blocks = len(sparsity.blocks)
    return Equations(
        sparsity,
        Buffer(Matrix6, blocks),
        Buffer(Matrix6, len(sparsity.links)),
        Buffer(int, len(sparsity.diagonals)),
        Buffer(Matrix6, blocks),
    )


@inlined
def _apply_updates(equations: Equations, index: int, is_diagonal: bool) -> None:
    reduced, block = equations.reduced, equations.sparsity.blocks[index]
    entries = _entries_of(reduced, index)
    for i in range(block.first_update, block.stop_update):
        left, right, diagonal = equations.sparsity.updates[i]
        for row in range(6):
            multipliers = over_pivots(reduced[diagonal], _rows_of(reduced, left)[row])
            for column in range(row + 1 if is_diagonal else 6):
                entries[6 * row + column] -= multipliers @ _rows_of(reduced, right)[column]


@inlined
def _eliminate_diagonal(equations: Equations, index: int) -> None:
    sparsity, entries = equations.sparsity, _entries_of(equations.reduced, index)
    block = sparsity.blocks[index]
    for row in range(6):
        for column in range(row + 1):
            total = _entries_of(equations.linear, index)[6 * row + column]
            for i in range(block.first_link, block.stop_link):
                total += _entries_of(equations.softening, sparsity.links_of_blocks[i])[
                    6 * row + column
                ]
            entries[6 * row + column] = total
    _apply_updates(equations, index, True)
    equations.reduced[index] = factors_of(equations.reduced[index])


@inlined
def _eliminate_below(equations: Equations, index: int, diagonal: int) -> None:
    sparsity, rows = equations.sparsity, _rows_of(equations.reduced, index)
    block = sparsity.blocks[index]
    for row in range(6):
        total = _rows_of(equations.linear, index)[row]
        for i in range(block.first_link, block.stop_link):
            total -= _rows_of(equations.softening, sparsity.links_of_blocks[i])[row]
        rows[row] = total
    _apply_updates(equations, index, False)
    for row in range(6):
        rows[row] = substitute_forward(equations.reduced[diagonal], rows[row])


@kernel
def factorise(equations: Equations) -> None:
    """Eliminate again the stale nodes, and those that come after them."""
    for i in range(len(equations.sparsity.pivots)):
        node, diagonal, stop = equations.sparsity.pivots[i]
        if equations.stale[node]:
            equations.stale[node] = 0
            _eliminate_diagonal(equations, diagonal)
            for below in range(diagonal + 1, stop):
                _eliminate_below(equations, below, diagonal)
                equations.stale[equations.sparsity.blocks[below].row] = 1


@kernel
def solve(equations: Equations, values: Buffer[Vector6]) -> Lanes:
    """Turn loads into the displacements that they cause, in place. Gives the product of the two."""
    pivots, blocks, reduced = (
        equations.sparsity.pivots,
        equations.sparsity.blocks,
        equations.reduced,
    )
    work = spread(0.0)
    for i in range(len(pivots)):
        node, diagonal, stop = pivots[i]
        load = substitute_forward(reduced[diagonal], values[node])
        values[node] = scaled = over_pivots(reduced[diagonal], load)
        work += load @ scaled
        for below in range(diagonal + 1, stop):
            values[blocks[below].row] -= reduced[below] @ scaled
    for i in range(len(pivots) - 1, -1, -1):
        node, diagonal, stop = pivots[i]
        scaled = values[node]
        for below in range(diagonal + 1, stop):
            scaled -= over_pivots(reduced[diagonal], values[blocks[below].row] @ reduced[below])
        values[node] = substitute_back(reduced[diagonal], scaled)
    return work


@kernel
def least_pivot(equations: Equations) -> Lanes:
    """Positive where the factorised stiffness is positive definite."""
    least = spread(1.0)
    for i in range(len(equations.sparsity.pivots)):
        pivot = smallest_pivot(equations.reduced[equations.sparsity.pivots[i].diagonal])
        least = minimum(least, pivot)
    return least
