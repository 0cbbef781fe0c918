"""Nonlinear response to ground motion, after the dead load."""

from collections.abc import Sequence
from dataclasses import dataclass

from pierwise.engine.batch import Batch, Persistence, Stage, Trace
from pierwise.engine.damping import Damping
from pierwise.engine.frame import Array, Frame
from pierwise.engine.packing import across_lanes, fill_lanes


@dataclass(frozen=True)
class Shaking:
    frame: Frame
    ground_acceleration: Array  # samples × 3, along x, y and z
    time_step: float
    damping: Damping


def shake(cases: Sequence[Shaking], persistence: Persistence = Persistence()) -> list[Trace]:
    """Analyse up to eight cases whose frames share a topology."""
    lanes = fill_lanes(cases)
    of_stiffness = across_lanes([case.damping.of_stiffness for case in lanes])
    batch = Batch([case.frame for case in cases], persistence, damped=bool(of_stiffness.any()))
    batch.apply_dead_load()
    return batch.run(
        Stage(
            steady=batch.dead_loads,
            pattern=-batch.masses[:, :3],
            drives=[case.ground_acceleration for case in cases],
            rate=across_lanes([1 / case.time_step for case in lanes]),
            mass_damping=across_lanes([case.damping.of_mass for case in lanes]),
            stiffness_damping=of_stiffness,
            mass_damping_once_loose=across_lanes(
                [min(case.damping.of_mass, case.damping.most_once_loose) for case in lanes]
            ),
        )
    )
