"""Nonlinear response to ground motion, after the dead load."""

from collections.abc import Sequence
from dataclasses import dataclass

from pierwise.engine.batch import Batch, Persistence, Stage, Trace
from pierwise.engine.chains.finding import UnlikeChainsError
from pierwise.engine.damping import Damping
from pierwise.engine.frame import Array, Frame
from pierwise.engine.packing import across_lanes, fill_lanes
from pierwise.engine.stepping import Ending


@dataclass(frozen=True)
class Shaking:
    frame: Frame
    ground_acceleration: Array  # samples × 3, along x, y and z
    time_step: float
    damping: Damping


def shake(cases: Sequence[Shaking], persistence: Persistence = Persistence()) -> list[Trace]:
    """Analyse up to eight cases whose frames share a topology, with their chains condensed."""
    try:
        if len({bool(case.damping.of_stiffness) for case in cases}) > 1:
            raise UnlikeChainsError
        batch = _batch(cases, persistence, condensed=True)
    except UnlikeChainsError:
        return [shake([case], persistence)[0] for case in cases]
    traces = _shaken(batch, cases)
    # Only the whole model can halve a step, so it has the last word on a case that has stopped.
    stopped = [i for i, trace in enumerate(traces) if trace.ending == Ending.NOT_CONVERGED]
    if stopped and batch.is_condensed:
        again = shake_uncondensed([cases[i] for i in stopped], persistence)
        for i, trace in zip(stopped, again, strict=True):
            traces[i] = trace
    return traces


def shake_uncondensed(
    cases: Sequence[Shaking], persistence: Persistence = Persistence()
) -> list[Trace]:
    """The same with every node in the equations, which is slower."""
    return _shaken(_batch(cases, persistence, condensed=False), cases)


def _batch(cases: Sequence[Shaking], persistence: Persistence, condensed: bool) -> Batch:
    damped = any(case.damping.of_stiffness for case in cases)
    return Batch([case.frame for case in cases], persistence, damped, condensed)


def _shaken(batch: Batch, cases: Sequence[Shaking]) -> list[Trace]:
    lanes = fill_lanes(cases)
    batch.apply_dead_load()
    return batch.run(
        Stage(
            steady=batch.dead_loads,
            pattern=-batch.masses[:, :3],
            drives=[case.ground_acceleration for case in cases],
            rate=across_lanes([1 / case.time_step for case in lanes]),
            mass_damping=across_lanes([case.damping.of_mass for case in lanes]),
            stiffness_damping=across_lanes([case.damping.of_stiffness for case in lanes]),
            mass_damping_once_loose=across_lanes(
                [min(case.damping.of_mass, case.damping.most_once_loose) for case in lanes]
            ),
        )
    )
