"""Nonlinear response to ground motion, after the dead load."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from pierwise.engine.batch import Batch, Persistence, Stage, Trace
from pierwise.engine.chains.finding import UnlikeChainsError, laden_triples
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
        batch = _batch(cases, persistence, condensed=True)
    except UnlikeChainsError:
        return _in_like_groups(cases, persistence)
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


def _in_like_groups(cases: Sequence[Shaking], persistence: Persistence) -> list[Trace]:
    """A case must be condensed just as it would be alone, or its numbers would depend on its batch."""
    groups: dict[Hashable, list[int]] = defaultdict(list)
    for i, case in enumerate(cases):
        groups[bool(case.damping.of_stiffness), laden_triples(case.frame).tobytes()].append(i)
    traces: dict[int, Trace] = {}
    for group in groups.values() if len(groups) > 1 else [[i] for i in range(len(cases))]:
        traces |= zip(group, shake([cases[i] for i in group], persistence), strict=True)
    return [traces[i] for i in range(len(cases))]


def _batch(cases: Sequence[Shaking], persistence: Persistence, condensed: bool) -> Batch:
    damped = {bool(case.damping.of_stiffness) for case in cases}
    if condensed and len(damped) > 1:
        raise UnlikeChainsError
    return Batch([case.frame for case in cases], persistence, any(damped), condensed)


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
