"""Marches a batch through a series of steps, halving a step in just those lanes that need it."""

import enum
from typing import NamedTuple

from pierwise.compilation import entry_point, inlined
from pierwise.engine.assembly import Assembly
from pierwise.engine.chains.condensing import may_buckle_within
from pierwise.engine.chains.sweeping import has_parted
from pierwise.engine.elastic_steps import (
    ElasticSteps,
    begin_excursions,
    find_influences,
    step_elastically,
)
from pierwise.engine.equilibrium import Newton, find_equilibrium
from pierwise.engine.integration import (
    Dynamics,
    begin_step,
    commit_step,
    loosen,
    pace_of,
    revert_step,
    set_rate,
)
from pierwise.engine.recording import (
    Recorder,
    Tape,
    ends_block,
    has_fallen,
    has_toppled,
    is_loose,
    record,
    write_block,
)
from pierwise.engine.sections import commit_sections
from pierwise.engine.simd import Buffer, Lanes, Mask, Vector3, any_lane, spread, where
from pierwise.engine.solver import least_pivot
from pierwise.engine.tangents import (
    factorise_tangent,
    renew_tangents,
    revert_elements,
    set_chain_tensions,
)

# A step in full now and then clears the small unbalance that the recurrence began with, and keeps.
_MOST_ELASTIC_STEPS = 128


class Ending(enum.Enum):
    COMPLETED = 0.0
    TOPPLED = 1.0  # past a collapse limit
    BUCKLED = 2.0  # unstable before the first step
    NOT_CONVERGED = 3.0
    UNSEATED = 4.0


_TOPPLED, _BUCKLED = Ending.TOPPLED.value, Ending.BUCKLED.value
_NOT_CONVERGED, _UNSEATED = Ending.NOT_CONVERGED.value, Ending.UNSEATED.value


class Schedule(NamedTuple):
    steps: Lanes
    rate: Lanes  # 1/Δt, or 0 in a static analysis
    tolerance: Lanes
    smallest_share: Lanes  # of a step, that halving may reach


class Progress(NamedTuple):
    ending: Lanes
    steps: Lanes  # finished
    iterations: Lanes
    line_searches: Lanes
    halvings: Lanes


class March(NamedTuple):
    assembly: Assembly
    dynamics: Dynamics
    newton: Newton
    elastic_steps: ElasticSteps
    recorder: Recorder
    tape: Tape
    drive: Buffer[Vector3]
    schedule: Buffer[Schedule]
    progress: Buffer[Progress]


@inlined
def _solve_step(march: March, step: int, running: Mask) -> None:
    """By Newton's method, in as many parts as it takes."""
    assembly, dynamics, schedule = march.assembly, march.dynamics, march.schedule[0]
    ending, steps, iterations, line_searches, halvings = march.progress[0]
    start, change = march.drive[step - 1], march.drive[step] - march.drive[step - 1]
    pending, done, share, halved = running, spread(0.0), spread(1.0), False
    while any_lane(pending):
        pace = pace_of(dynamics, schedule.rate / share)
        begin_step(dynamics, start + change * (done + share), pace)
        attempt = find_equilibrium(
            assembly, dynamics, march.newton, pace, schedule.tolerance, pending
        )
        iterations += attempt.iterations
        line_searches += attempt.line_searches

        converged = attempt.converged
        commit_sections(assembly.sections, converged)
        commit_step(assembly, dynamics, start + change * (done + 0.5 * share), pace, converged)
        # Once it has toppled, what is left of the step is not worth solving.
        toppled = converged & has_toppled(march.recorder, assembly.displacement)
        ending = where(toppled, _TOPPLED, ending)
        ending = where(converged & has_parted(assembly.chains), _NOT_CONVERGED, ending)
        done = where(toppled, 1.0, done + where(converged, share, 0.0))

        failed = pending & ~converged
        pending &= done < 1.0
        if any_lane(failed):
            revert_step(assembly, dynamics, failed)
            revert_elements(assembly, failed)
            hopeless = failed & (share <= schedule.smallest_share)
            ending = where(hopeless, _NOT_CONVERGED, ending)
            pending &= ~hopeless
            halvings += where(failed & pending, 1.0, 0.0)
            share, halved = where(failed & pending, 0.5 * share, share), True
            set_rate(assembly, dynamics, schedule.rate / share)
    if halved:
        set_rate(assembly, dynamics, schedule.rate)
    steps = where(done >= 1.0, spread(step), steps)
    march.progress[0] = Progress(ending, steps, iterations, line_searches, halvings)


@inlined
def _try_recurrence(march: March, step: int, running: Mask) -> Mask:
    """Returns the lanes that have taken the step by it."""
    dynamics, schedule, drive = march.dynamics, march.schedule[0], march.drive
    pace, mean_drive = pace_of(dynamics, schedule.rate), (drive[step - 1] + drive[step]) * 0.5
    begin_step(dynamics, drive[step], pace)
    running &= spread(step % _MOST_ELASTIC_STEPS) > 0.0
    taken = step_elastically(
        march.elastic_steps,
        march.assembly,
        dynamics,
        march.recorder,
        mean_drive,
        pace,
        schedule.tolerance,
        running,
    )
    ending, steps, iterations, line_searches, halvings = march.progress[0]
    steps, iterations = where(taken, spread(step), steps), iterations + where(taken, 1.0, 0.0)
    march.progress[0] = Progress(ending, steps, iterations, line_searches, halvings)
    return taken


@inlined
def _take_step(march: March, step: int, running: Mask) -> None:
    assembly, schedule, elastic, left = (
        march.assembly,
        march.schedule[0],
        march.elastic_steps,
        running,
    )
    if any_lane(running & (elastic.excursion[0].is_on > 0.0)):
        left &= ~_try_recurrence(march, step, running)
    if any_lane(left):
        _solve_step(march, step, left)
        if len(elastic.mass):
            begin_excursions(elastic, assembly, schedule.tolerance, left)

    record(march.recorder, elastic.displacement, assembly.sections.relief, step)
    ending, steps, iterations, line_searches, halvings = march.progress[0]
    fallen = running & (ending <= 0.0) & has_fallen(march.recorder, step)
    ending = where(fallen, _UNSEATED, ending)
    march.progress[0] = Progress(ending, steps, iterations, line_searches, halvings)
    loose = running & is_loose(march.recorder, step)
    if any_lane(loose):
        loosen(assembly, march.dynamics, schedule.rate, loose)


@inlined
def _begin_stage(march: March) -> None:
    assembly, dynamics, elastic = march.assembly, march.dynamics, march.elastic_steps
    ending, rate, none = march.progress[0].ending, march.schedule[0].rate, spread(0.0)
    renew_tangents(assembly, ending <= 0.0)
    set_chain_tensions(assembly)
    # Inertia would hide a frame that cannot stand, so look at its stiffness without.
    set_rate(assembly, dynamics, none)
    factorise_tangent(assembly)
    ending = where((ending <= 0.0) & may_buckle_within(assembly.chains), _NOT_CONVERGED, ending)
    buckled = (ending <= 0.0) & ~(least_pivot(assembly.equations) > 0.0)
    march.progress[0] = Progress(where(buckled, _BUCKLED, ending), none, none, none, none)
    if len(elastic.mass):
        find_influences(elastic, assembly, dynamics, pace_of(dynamics, rate))
    set_rate(assembly, dynamics, rate)
    record(march.recorder, assembly.displacement, assembly.sections.relief, 0)


@entry_point
def run(march: March) -> None:
    _begin_stage(march)
    step = 0
    while True:
        running = (march.progress[0].ending <= 0.0) & (march.schedule[0].steps > step)
        if ends_block(step) or not any_lane(running):
            write_block(march.recorder, march.tape, step)
        if not any_lane(running):
            return
        step += 1
        _take_step(march, step, running)
