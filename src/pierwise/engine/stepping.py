"""Marches a batch through a series of steps, halving a step in just those lanes that need it."""

import enum
from typing import NamedTuple

from pierwise.compilation import entry_point, inlined
from pierwise.engine.assembly import Assembly, factorise_tangent, renew_tangents, revert_elements, set_chain_tensions
from pierwise.engine.chains.condensing import may_buckle_within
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
from pierwise.engine.recording import Recorder, Tape, ends_block, has_fallen, has_toppled, is_loose, record, write_block
from pierwise.engine.sections import commit_sections
from pierwise.engine.simd import Buffer, Lanes, Mask, Vector3, any_lane, spread, where
from pierwise.engine.solver import least_pivot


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
    recorder: Recorder
    tape: Tape
    drive: Buffer[Vector3]
    schedule: Buffer[Schedule]
    progress: Buffer[Progress]


@inlined
def _take_step(march: March, step: int, running: Mask) -> None:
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

    record(march.recorder, assembly, step)
    fallen = running & (ending <= 0.0) & has_fallen(march.recorder, step)
    ending = where(fallen, _UNSEATED, ending)
    loose = running & is_loose(march.recorder, step)
    if any_lane(loose):
        loosen(assembly, dynamics, schedule.rate, loose)
    steps = where(done >= 1.0, spread(step), steps)
    march.progress[0] = Progress(ending, steps, iterations, line_searches, halvings)


@entry_point
def run(march: March) -> None:
    assembly, schedule = march.assembly, march.schedule[0]
    ending, none = march.progress[0].ending, spread(0.0)
    renew_tangents(assembly, ending <= 0.0)
    set_chain_tensions(assembly)
    # Inertia would hide a frame that cannot stand, so look at its stiffness without.
    set_rate(assembly, march.dynamics, spread(0.0))
    factorise_tangent(assembly)
    ending = where((ending <= 0.0) & may_buckle_within(assembly.chains), _NOT_CONVERGED, ending)
    buckled = (ending <= 0.0) & ~(least_pivot(assembly.equations) > 0.0)
    march.progress[0] = Progress(where(buckled, _BUCKLED, ending), none, none, none, none)

    set_rate(assembly, march.dynamics, schedule.rate)
    record(march.recorder, assembly, 0)
    step = 0
    while True:
        running = (march.progress[0].ending <= 0.0) & (schedule.steps > step)
        if ends_block(step) or not any_lane(running):
            write_block(march.recorder, march.tape, step)
        if not any_lane(running):
            return
        step += 1
        _take_step(march, step, running)
