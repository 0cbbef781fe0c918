"""Up to eight frames, taken through one stage of loading after another."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pierwise.compilation import entry_point
from pierwise.engine import stepping
from pierwise.engine.assembly import assemble
from pierwise.engine.elastic_steps import new_elastic_steps
from pierwise.engine.equilibrium import Newton
from pierwise.engine.frame import Array, Frame
from pierwise.engine.integration import (
    Dampings,
    Dynamics,
    Energy,
    Loading,
    Movement,
    Position,
    Triple,
    Viscous,
)
from pierwise.engine.packing import across_lanes, fill_lanes, frames_in_lanes
from pierwise.engine.recording import new_recorder, new_tape, readings_by_lane
from pierwise.engine.simd import LANES, Buffer, Matrix6, Vector3, Vector6
from pierwise.engine.stepping import Ending, March, Progress, Schedule
from pierwise.engine.stiffness import elastic_stiffness

_NEGLIGIBLE_MOVEMENT = 1e-12


@dataclass(frozen=True)
class Persistence:
    """How hard a step is tried before the case ends as not converged."""

    iterations: int = 100  # A hinge of concrete that is losing its core converges slowly.
    halvings: int = 10


@dataclass(frozen=True)
class Stage:
    """Loads of steady + pattern × drive. But for `drives`, each array's last axis is the lane."""

    steady: Array  # nodes × 3
    pattern: Array  # nodes × 3
    drives: Sequence[Array]  # for each case, samples × 3
    rate: Array | float = 0.0  # 1/Δt
    mass_damping: Array | float = 0.0
    stiffness_damping: Array | float = 0.0
    mass_damping_once_loose: Array | float = 0.0


@dataclass(frozen=True)
class Trace:
    """What became of one case."""

    ending: Ending
    readings: Array  # probes × samples: before the first step, then after each that converged
    iterations: int
    line_searches: int
    halvings: int
    energy_error: float  # the worst imbalance, over the most energy supplied


@entry_point
def _interleave(series: tuple[Array, ...], drive: Array) -> None:
    """A few steps at a time, so that what is written stays in the cache until all its lanes are."""
    for start in range(0, len(drive), 64):
        for lane in range(len(series)):
            own = series[lane]
            for step in range(start, min(start + 64, own.shape[1])):
                for axis in range(3):
                    drive[step, axis, lane] = own[axis, step]


class Batch:
    def __init__(
        self,
        frames: Sequence[Frame],
        persistence: Persistence,
        damped: bool = False,
        condensed: bool = False,
    ) -> None:
        self.frames = frames_in_lanes(frames)
        self.assembly = assemble(self.frames, damped, condensed)
        self.masses = across_lanes([frame.masses for frame in self.frames])
        self.dead_loads = across_lanes([frame.dead_loads for frame in self.frames])
        self._persistence, self._recorder = persistence, new_recorder(self.frames)
        self._damped_stiffness: Buffer[Matrix6] = (
            elastic_stiffness(self.assembly, only_damped=True) if damped else Buffer(Matrix6, 0)
        )
        self._progress: Buffer[Progress] = Buffer(Progress, 1)

    @property
    def is_condensed(self) -> bool:
        return bool(len(self.assembly.chains.runs))

    def apply_dead_load(self) -> None:
        """A case that does not survive this takes no step in any later stage."""
        ramp = np.array([[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]])
        self.run(Stage(np.zeros_like(self.dead_loads), self.dead_loads, [ramp]))

    def run(self, stage: Stage) -> list[Trace]:
        drives = fill_lanes(stage.drives)
        drive: Buffer[Vector3] = Buffer(Vector3, max(map(len, drives)))
        _interleave(tuple(np.ascontiguousarray(series.T, float) for series in drives), drive.array)
        schedule: Buffer[Schedule] = Buffer(Schedule, 1)
        schedule.array["steps"] = [len(series) - 1 for series in drives]
        schedule.array["rate"] = stage.rate
        schedule.array["tolerance"] = [frame.force_tolerance for frame in self.frames]
        # A chain keeps no state to go back to, so a condensed frame cannot try a step again.
        schedule.array["smallest_share"] = (
            1.0 if self.is_condensed else 0.5**self._persistence.halvings
        )

        nodes, dynamics = len(self.masses), self._dynamics(stage, drive.array[0])
        march = March(
            self.assembly,
            dynamics,
            Newton(Buffer(Vector6, nodes), Buffer(Vector6, nodes), self._persistence.iterations),
            new_elastic_steps(self.frames[0], self.assembly, dynamics, bool(np.any(stage.rate))),
            self._recorder,
            new_tape(self._recorder, len(stage.drives), len(drive)),
            drive,
            schedule,
            self._progress,
        )
        stepping.run(march)
        readings = readings_by_lane(march.tape, march.progress.array[0]["steps"])
        return [_trace(march, *each) for each in enumerate(readings)]

    def _loading(self, stage: Stage) -> Array:
        """Of every triple: the fields of a `Loading`."""
        loading = np.zeros((len(self.masses), 2, len(Loading._fields), 3, LANES))
        loading[:, :, 0] = self.masses.reshape(-1, 2, 3, LANES)
        for lane, frame in enumerate(self.frames):
            if frame.rolling is not None:
                loading[:, 1, 1, :, lane] = frame.rolling
        loading[:, 0, 2], loading[:, 0, 3] = stage.steady, stage.pattern
        return loading.reshape(-1, *loading.shape[2:])

    def _dynamics(self, stage: Stage, first_drive: Array) -> Dynamics:
        assembly, of_triples = self.assembly, self._loading(stage)
        is_loaded = of_triples.any(axis=(1, 2, 3))
        places = np.where(is_loaded, np.cumsum(is_loaded) - 1, -1).tolist()
        nodes = assembly.equations.sparsity.nodes.array.tolist()
        loading: Buffer[Loading] = Buffer(Loading, int(is_loaded.sum()))
        for i, name in enumerate(Loading._fields):
            loading.array[name] = of_triples[is_loaded, i]
        # A record that starts with a jolt is met by inertia alone.
        movement: Buffer[Movement] = Buffer(Movement, len(loading))
        masses = loading.array["mass"]
        jolt = loading.array["pattern"] * first_drive / np.where(masses > 0, masses, np.inf)
        movement.array["acceleration"] = movement.array["filtered"] = jolt
        committed: Buffer[Position] = Buffer(Position, len(of_triples))
        committed.array["displacement"] = assembly.displacement.array.reshape(-1, 3, LANES)
        committed.array["resistance"] = assembly.resistance.array.reshape(-1, 3, LANES)
        viscous: Buffer[Viscous] = Buffer(Viscous, 2 * len(assembly.straining))
        viscous.array["straining"] = assembly.straining.array.reshape(-1, 3, LANES)
        damping = stage.mass_damping, stage.stiffness_damping, stage.mass_damping_once_loose
        return Dynamics(
            Buffer.of(
                Triple, [(at, places[at]) for node in nodes for at in (2 * node, 2 * node + 1)]
            ),
            loading,
            movement,
            Buffer(Vector3, len(loading)),
            committed,
            elastic_stiffness(assembly),
            self._damped_stiffness,
            viscous,
            Buffer.of(Dampings, [damping]),
            Buffer(Energy, 1),
        )


def _trace(march: March, lane: int, readings: Array) -> Trace:
    ending, *counts = (float(field[lane]) for field in march.progress.array[0])
    _, iterations, line_searches, halvings = map(int, counts)
    energy = march.dynamics.energy.array[0]
    imbalance, supplied = (
        float(energy["worst_imbalance"][lane]),
        float(energy["most_supplied"][lane]),
    )
    # In a frame that the ground does not move, both energies are mere rounding.
    negligible = float(march.schedule.array[0]["tolerance"][lane]) * _NEGLIGIBLE_MOVEMENT
    return Trace(
        Ending(ending),
        readings,
        iterations,
        line_searches,
        halvings,
        imbalance / max(supplied, negligible) if supplied > 0 else 0.0,
    )
