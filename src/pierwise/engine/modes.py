"""Natural periods and mode shapes of the unloaded, elastic frame: no geometric stiffness.

Freedoms without mass condense out exactly in the flexibility, which leaves a small problem.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from pierwise.compilation import entry_point
from pierwise.engine.assembly import Assembly, assemble
from pierwise.engine.elastic import elastic_frame
from pierwise.engine.frame import Array, Frame
from pierwise.engine.packing import frames_in_lanes
from pierwise.engine.simd import Buffer, Matrix6, Vector6, viewer
from pierwise.engine.solver import factorise, solve
from pierwise.engine.stiffness import elastic_stiffness
from pierwise.engine.tangents import set_linear_part

MOST_MODES = 30

# With more freedoms that have mass than this, the longest modes are found by iteration.
_MOST_AT_ONCE = 5 * MOST_MODES
_from = viewer(Vector6)


@dataclass(frozen=True)
class Modes:
    periods: Array  # longest first
    shapes: Array  # modes × nodes × 6, each with unit modal mass
    mass_shares: Array  # modes × 3: the effective mass along x, y and z, over the whole mass


@entry_point
def _solve_each(assembly: Assembly, stiffness: Buffer[Matrix6], loads: Buffer[Vector6]) -> None:
    set_linear_part(assembly, stiffness)
    factorise(assembly.equations)
    for start in range(0, len(loads), len(assembly.displacement)):
        solve(assembly.equations, _from(loads, start))


def _modes(frame: Frame, values: Array, deflections: Array) -> Modes:
    """From the eigenvalues of the flexibility, rising, and the deflection under each eigenvector."""
    # What a fixed support holds has no mode, only rounding error.
    kept = np.flatnonzero(values > 1e-13 * values[-1])[::-1][:MOST_MODES]
    shapes = (deflections[kept] / values[kept, None]).reshape(len(kept), -1, 6)
    masses = frame.masses[:, :3]
    shares = (shapes[..., :3] * masses).sum(axis=1) ** 2 / (masses.sum(axis=0) + 1e-300)
    return Modes(2 * np.pi * np.sqrt(values[kept]), shapes, shares)


def _roots_of_mass(frame: Frame) -> tuple[Any, Array]:
    """The nodes that have mass, and vectors of six at them whose outer products add up to it."""
    nodes, freedoms = np.nonzero(frame.masses)
    roots = np.eye(6)[freedoms] * np.sqrt(frame.masses[nodes, freedoms, None])
    if frame.rolling is None:
        return nodes, roots
    rolling = np.flatnonzero(frame.rolling.any(axis=1))
    of_rolling = np.pad(frame.rolling[rolling], [(0, 0), (3, 0)])
    return np.concatenate([nodes, rolling]), np.concatenate([roots, of_rolling])


def _every_mode(frames: Sequence[Frame], roots: Sequence[tuple[Any, Array]]) -> list[Modes]:
    assembly = assemble(frames_in_lanes(frames), elastic=True)
    count, size = max(len(nodes) for nodes, _ in roots), len(assembly.displacement)
    loads: Buffer[Vector6] = Buffer(Vector6, count * size)
    by_load = loads.array.reshape(count, size, 6, -1)
    for lane, (nodes, vectors) in enumerate(roots):
        by_load[np.arange(len(nodes)), nodes, :, lane] = vectors
    _solve_each(assembly, elastic_stiffness(assembly), loads)

    found = []
    for lane, (frame, (nodes, vectors)) in enumerate(zip(frames, roots, strict=True)):
        deflections = by_load[: len(nodes), :, :, lane].copy()
        values, mixes = np.linalg.eigh((deflections[:, nodes] * vectors).sum(axis=2))
        found.append(_modes(frame, values, mixes.T @ deflections.reshape(len(nodes), -1)))
    return found


def _longest_modes(frame: Frame, nodes: Any, vectors: Array) -> Modes:
    from scipy.sparse.linalg import LinearOperator, eigsh

    elastic, count = elastic_frame(frame), len(nodes)
    freedoms = 6 * nodes[:, None] + np.arange(6)

    def deflection(mix: Array) -> Array:
        loads = np.bincount(freedoms.ravel(), (mix[:, None] * vectors).ravel(), frame.masses.size)
        return elastic.deflection(np.asarray(loads, float))

    flexibility = LinearOperator(
        (count, count),
        lambda mix: np.einsum("ij,ij->i", deflection(mix)[freedoms], vectors),
        dtype=float,
    )
    start = np.random.default_rng(0).normal(size=count)
    values, mixes = eigsh(flexibility, MOST_MODES, v0=start, tol=1e-10, rng=0)
    return _modes(frame, values, np.array([deflection(mix) for mix in mixes.T]))


def natural_modes(frames: Sequence[Frame]) -> list[Modes]:
    """The longest modes of up to eight frames of one topology."""
    roots = list(map(_roots_of_mass, frames))
    small = [i for i, (nodes, _) in enumerate(roots) if len(nodes) <= _MOST_AT_ONCE]
    whole = _every_mode([frames[i] for i in small], [roots[i] for i in small]) if small else []
    found = dict(zip(small, whole, strict=True))
    return [found.get(i) or _longest_modes(frame, *roots[i]) for i, frame in enumerate(frames)]
