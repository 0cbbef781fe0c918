"""Finds the runs of a frame's beams that can be condensed."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pierwise.engine.elements.beam import Beam
from pierwise.engine.frame import Frame
from pierwise.engine.packing import across_lanes
from pierwise.engine.simd import Buffer


class Run(NamedTuple):
    """A chain's beams, from the first to the one after its last, and its two end nodes."""

    first: int
    stop: int
    start: int
    end: int


# Fewer beams than this are quicker to solve one by one.
_FEWEST_BEAMS = 3
# The cosines of two beams' axes differ by no more than this when they lie in one line.
_ROUNDING = 1e-11


class UnlikeChainsError(ValueError):
    """The frames of a batch have one topology, but would not be condensed alike."""


def laden_triples(frame: Frame) -> NDArray[np.bool_]:
    """For each node: whether its translations have a mass or a load, and whether its rotations have."""
    found = np.abs(frame.masses).reshape(-1, 2, 3).sum(axis=2) > 0
    found[:, 0] |= frame.dead_loads.any(axis=1)
    if frame.rolling is not None:
        found[:, 1] |= frame.rolling.any(axis=1)
    return found


def find_runs(
    frames: Sequence[Frame], beams: Buffer[Beam], ends: Sequence[tuple[int, int]]
) -> tuple[Run, ...]:
    """A chain goes on through a node that has nothing on it but two beams in line."""
    starts, nodes = np.array(ends[: len(beams)], int).reshape(-1, 2).T
    nodes, axes, p_delta = nodes[:-1], beams.array["axes"], beams.array["p_delta"]
    is_between = (nodes == starts[1:]) & (np.bincount(np.ravel(ends))[nodes] == 2)
    laden = across_lanes([laden_triples(frame) for frame in frames])
    goes_on = (
        (is_between & ~np.array(frames[0].supported)[nodes])[:, None]
        & ~laden[nodes].any(axis=1)
        & (np.abs(axes[1:] - axes[:-1]) < _ROUNDING).all(axis=(1, 2))
        & (p_delta[1:] == p_delta[:-1])
    )
    if goes_on.any() and not all((each == each[..., :1]).all() for each in (goes_on, laden)):
        raise UnlikeChainsError
    cuts = [0, *(np.flatnonzero(~goes_on[:, 0]) + 1).tolist(), len(beams)]
    return tuple(
        Run(first, stop, ends[first][0], ends[stop - 1][1])
        for first, stop in itertools.pairwise(cuts)
        if stop - first >= _FEWEST_BEAMS
    )
