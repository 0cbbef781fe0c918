"""Block LDLᵀ factorisation and substitution, a node at a time."""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Matrix6,
    Vector6,
    inverse,
    minimum,
    smallest_pivot,
    spread,
    symmetric,
)
from pierwise.engine.sparsity import Sparsity


class Equations(NamedTuple):
    sparsity: Sparsity
    linear: Buffer[Matrix6]  # by block: all that yielding does not change
    softening: Buffer[Matrix6]  # by element
    stale: Buffer[int]  # by node: 1 when its stiffness has changed since it was eliminated
    reduced: Buffer[Matrix6]  # by block; a diagonal block holds its inverse
    multipliers: Buffer[Matrix6]  # by block below the diagonal


def new_equations(sparsity: Sparsity) -> Equations:
    blocks = len(sparsity.blocks)
    return Equations(
        sparsity,
        Buffer(Matrix6, blocks),
        Buffer(Matrix6, len(sparsity.links)),
        Buffer(int, len(sparsity.pivots)),
        Buffer(Matrix6, blocks),
        Buffer(Matrix6, blocks),
    )


@inlined
def _eliminate_diagonal(equations: Equations, index: int) -> None:
    sparsity = equations.sparsity
    block, total = sparsity.blocks[index], symmetric(equations.linear[index])
    for i in range(block.first_link, block.stop_link):
        total = symmetric(total + equations.softening[sparsity.links_of_blocks[i]])
    for i in range(block.first_update, block.stop_update):
        left, right = sparsity.updates[i]
        total = symmetric(total - equations.multipliers[left] @ equations.reduced[right].T)
    equations.reduced[index] = inverse(total)


@inlined
def _eliminate_below(equations: Equations, index: int, diagonal: int) -> None:
    sparsity = equations.sparsity
    block, total = sparsity.blocks[index], equations.linear[index]
    for i in range(block.first_link, block.stop_link):
        total -= symmetric(equations.softening[sparsity.links_of_blocks[i]])
    for i in range(block.first_update, block.stop_update):
        left, right = sparsity.updates[i]
        total -= equations.multipliers[left] @ equations.reduced[right].T
    equations.reduced[index] = total
    equations.multipliers[index] = total @ symmetric(equations.reduced[diagonal])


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
    pivots, blocks = equations.sparsity.pivots, equations.sparsity.blocks
    for i in range(len(pivots)):
        node, diagonal, stop = pivots[i]
        load = values[node]
        for below in range(diagonal + 1, stop):
            values[blocks[below].row] -= equations.multipliers[below] @ load
    work = spread(0.0)
    for i in range(len(pivots) - 1, -1, -1):
        node, diagonal, stop = pivots[i]
        displacement = symmetric(equations.reduced[diagonal]) @ values[node]
        work += displacement @ values[node]
        for below in range(diagonal + 1, stop):
            displacement -= values[blocks[below].row] @ equations.multipliers[below]
        values[node] = displacement
    return work


@kernel
def least_pivot(equations: Equations) -> Lanes:
    """Positive where the factorised stiffness is positive definite."""
    least = spread(1.0)
    for i in range(len(equations.sparsity.pivots)):
        pivot = smallest_pivot(equations.reduced[equations.sparsity.pivots[i].diagonal])
        least = minimum(least, pivot)
    return least
