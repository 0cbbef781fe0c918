"""Pushover and cyclic analysis: one node is driven along a path in plan, after the dead load."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pierwise.engine.batch import Batch, Persistence, Stage, Trace
from pierwise.engine.frame import Array, Frame
from pierwise.engine.simd import Buffer
from pierwise.engine.stiffness import elastic_stiffness

# The node hangs on an actuator this much stiffer than the beams around it.
_ACTUATOR_RATIO = 1e3


@dataclass(frozen=True)
class Push:
    frame: Frame
    path: Array  # points × 2: x and y, from where the dead load leaves the node


def push(node: int, cases: Sequence[Push], persistence: Persistence = Persistence()) -> list[Trace]:
    """Analyse up to eight cases whose frames share a topology."""
    batch = Batch([case.frame for case in cases], persistence)
    held = np.union1d(batch.assembly.supported.array, [node])
    batch.assembly = batch.assembly._replace(supported=Buffer.of(int, held))
    assembly = batch.assembly
    own_block = elastic_stiffness(assembly).array[assembly.equations.sparsity.diagonals.array[node]]
    actuator = _ACTUATOR_RATIO * np.maximum(own_block[0, 0], own_block[1, 1])
    batch.apply_dead_load()

    held = actuator * assembly.displacement.array[node, :2]
    assembly.supports.array[node, :2] += actuator
    assembly.resistance.array[node, :2] += held
    steady, pattern = batch.dead_loads.copy(), np.zeros_like(batch.dead_loads)
    steady[node, :2] += held
    pattern[node, :2] = actuator
    drives = [np.pad(case.path, [(1, 0), (0, 1)]) for case in cases]
    return batch.run(Stage(steady, pattern, drives))
