"""Orders a frame's nodes for elimination, and lists the 6 × 6 blocks that this touches.

The node with the fewest neighbours goes first, so a chain or a tree fills in nothing, and the cost
grows in proportion to its size. Supports go last: yielding gathers near them, and a change of
stiffness only calls for eliminating again from that node on.
"""

import functools
import heapq
import itertools
from collections.abc import Iterable
from typing import NamedTuple

from pierwise.engine.chains.finding import Run
from pierwise.engine.simd import Buffer


class Block(NamedTuple):
    row: int
    column: int
    first_update: int
    stop_update: int
    first_link: int
    stop_link: int


class Update(NamedTuple):
    """Eliminating an earlier node takes left @ right.T, over its pivots, from a block."""

    left: int
    right: int
    diagonal: int


class Pivot(NamedTuple):
    """A node's diagonal block, which the blocks below it follow."""

    node: int
    diagonal: int
    stop: int


class Link(NamedTuple):
    """The nodes that an element joins, and its three blocks. Each beam of a chain has the chain's."""

    start: int
    end: int
    start_block: int
    end_block: int
    between: int


class Sparsity(NamedTuple):
    nodes: Buffer[int]  # those that are not within a chain
    pivots: Buffer[Pivot]  # in order of elimination
    diagonals: Buffer[int]  # each node's diagonal block, or −1 if it is within a chain
    blocks: Buffer[Block]
    updates: Buffer[Update]
    links: Buffer[Link]
    links_of_blocks: Buffer[int]


def _eliminate(
    ends: Iterable[tuple[int, int]], supported: tuple[bool, ...], left_out: set[int]
) -> dict[int, set[int]]:
    """Each node, in order of elimination, with the neighbours that it has by then."""
    neighbours: list[set[int]] = [set() for _ in supported]
    for start, end in ends:
        neighbours[start].add(end)
        neighbours[end].add(start)

    def priority(node: int) -> tuple[int, bool, int]:
        return len(neighbours[node]), supported[node], node

    queue = sorted(map(priority, set(range(len(supported))) - left_out))
    order: dict[int, set[int]] = {}
    while queue:
        entry = heapq.heappop(queue)
        node = entry[-1]
        if node not in order and entry == priority(node):
            order[node] = neighbours[node]
            for other in order[node]:
                neighbours[other] = (neighbours[other] | order[node]) - {node, other}
                heapq.heappush(queue, priority(other))
    return order


@functools.lru_cache(maxsize=64)
def plan_elimination(
    ends: tuple[tuple[int, int], ...], supported: tuple[bool, ...], runs: tuple[Run, ...]
) -> Sparsity:
    joined, within = list(ends), set[int]()
    # Which element's matrix goes into each of a link's three blocks.
    matrices: list[tuple[int, ...]] = [(element,) * 3 for element in range(len(ends))]
    for first, stop, start, end in runs:
        joined[first:stop] = [(start, end)] * (stop - first)
        within.update(node for node, _ in ends[first + 1 : stop])
        # A chain has three different matrices, which are kept in the places of its first three beams.
        matrices[first:stop] = [(first, first + 1, first + 2)] + [()] * (stop - first - 1)
    order = _eliminate(joined, supported, within)
    rank = {node: i for i, node in enumerate(order)}
    below = {node: sorted(others, key=rank.__getitem__) for node, others in order.items()}
    places = [(row, node) for node in order for row in [node, *below[node]]]
    number = {place: i for i, place in enumerate(places)}

    updates: list[list[Update]] = [[] for _ in places]
    for node in order:
        for column, row in itertools.combinations_with_replacement(below[node], 2):
            updates[number[row, column]].append(
                Update(number[row, node], number[column, node], number[node, node])
            )

    links, touching = [], [list[int]() for _ in places]
    for (start, end), own_matrices in zip(joined, matrices, strict=True):
        between = number[end, start] if rank[end] > rank[start] else number[start, end]
        links.append(Link(start, end, number[start, start], number[end, end], between))
        for block, matrix in zip(links[-1][2:], own_matrices, strict=False):
            touching[block].append(matrix)

    update_at = list(itertools.accumulate(map(len, updates), initial=0))
    link_at = list(itertools.accumulate(map(len, touching), initial=0))
    blocks = [
        Block(*place, update_at[i], update_at[i + 1], link_at[i], link_at[i + 1])
        for i, place in enumerate(places)
    ]
    pivots = [
        Pivot(node, number[node, node], number[node, node] + 1 + len(below[node])) for node in order
    ]
    return Sparsity(
        Buffer.of(int, sorted(order)),
        Buffer.of(Pivot, pivots),
        Buffer.of(int, [number.get((node, node), -1) for node in range(len(supported))]),
        Buffer.of(Block, blocks),
        Buffer.of(Update, list(itertools.chain(*updates))),
        Buffer.of(Link, links),
        Buffer.of(int, list(itertools.chain(*touching))),
    )
