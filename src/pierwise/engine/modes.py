"""Natural periods and mode shapes of the unloaded, elastic frame: no geometric stiffness."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pierwise.compilation import entry_point
from pierwise.engine.assembly import Assembly, assemble, elastic_stiffness, set_linear_part
from pierwise.engine.frame import Array, Frame
from pierwise.engine.packing import frames_in_lanes
from pierwise.engine.simd import Buffer, Matrix6, Vector6, viewer
from pierwise.engine.solver import factorise, solve

_from = viewer(Vector6)


@dataclass(frozen=True)
class Modes:
    periods: Array  # longest first
    shapes: Array  # modes × nodes × 6, each with unit modal mass


@entry_point
def _solve_each(assembly: Assembly, stiffness: Buffer[Matrix6], loads: Buffer[Vector6]) -> None:
    set_linear_part(assembly, stiffness)
    factorise(assembly.equations)
    for start in range(0, len(loads), len(assembly.displacement)):
        solve(assembly.equations, _from(loads, start))


def natural_modes(frames: Sequence[Frame]) -> list[Modes]:
    """The modes of up to eight frames of one topology.

    Freedoms without mass condense out exactly in the flexibility, which leaves a small problem.
    """
    assembly = assemble(frames_in_lanes(frames))
    masses = np.array([frame.masses.ravel() for frame in frames])
    freedoms, nodes = np.flatnonzero(masses.any(axis=0)), len(assembly.displacement)
    loads: Buffer[Vector6] = Buffer(Vector6, len(freedoms) * nodes)
    deflections = loads.array.reshape(len(freedoms), 6 * nodes, -1)
    deflections[np.arange(len(freedoms)), freedoms] = 1.0
    _solve_each(assembly, elastic_stiffness(assembly), loads)

    found = []
    for lane, mass in enumerate(masses):
        own = mass[freedoms] > 0
        flexibility, root = deflections[own, :, lane], np.sqrt(mass[freedoms[own]])
        values, vectors = np.linalg.eigh(flexibility[:, freedoms[own]] * np.outer(root, root))
        # What a fixed support holds has no mode, only rounding error.
        kept = np.flatnonzero(values > 1e-13 * values[-1])[::-1]
        shapes = (vectors[:, kept].T * root) @ flexibility / values[kept, None]
        found.append(Modes(2 * np.pi * np.sqrt(values[kept]), shapes.reshape(-1, nodes, 6)))
    return found
