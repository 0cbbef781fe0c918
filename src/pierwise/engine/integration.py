"""The generalised-α method of Chung and Hulbert, viscous damping, and the balance of energy.

It is accurate to second order, and damps vibration that is too fast for the time step to follow.
Newmark's average acceleration does not, and feeds such vibration each time that a crack closes.
In this form equilibrium holds at the end of every step.

Everything depends on the time step through rate = 1/Δt. A static step is one with no rate.
A node's translations and its rotations are two triples, since most nodes have mass in the first alone.
"""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.assembly import Assembly
from pierwise.engine.chains.sweeping import commit_chains
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Matrix6,
    Vector3,
    any_lane,
    diagonal_matrix,
    maximum,
    outer,
    spread,
    symmetric_blocks,
    vector,
    viewer,
    where,
    zero_matrix3,
)
from pierwise.engine.tangents import set_damping_gain, set_linear_part

# The share of its amplitude that the fastest vibration keeps from one step to the next.
SPECTRAL_RADIUS = 0.6

_ALPHA_M = (2 * SPECTRAL_RADIUS - 1) / (SPECTRAL_RADIUS + 1)
_ALPHA_F = SPECTRAL_RADIUS / (SPECTRAL_RADIUS + 1)
_GAMMA = 0.5 + _ALPHA_F - _ALPHA_M
_BETA = (_GAMMA + 0.5) ** 2 / 4

triples_of = viewer(Vector3)


class Triple(NamedTuple):
    at: int  # twice its node's number, and one more for the rotations
    place: int  # among those with a mass or a load, or negative


class Loading(NamedTuple):
    """A triple's load is steady + pattern × drive, where the drive is a time series in x, y and z."""

    mass: Vector3
    rolling: Vector3  # as the frame has it
    steady: Vector3
    pattern: Vector3


class Movement(NamedTuple):
    velocity: Vector3
    acceleration: Vector3
    filtered: Vector3  # the acceleration that Newmark's formulas are given


class Position(NamedTuple):
    displacement: Vector3
    resistance: Vector3


class Energy(NamedTuple):
    supplied: Lanes  # by the drive
    absorbed: Lanes  # by the elements, damping and inertia, less the work of the steady load
    most_supplied: Lanes
    worst_imbalance: Lanes


class Viscous(NamedTuple):
    """Stiffness-proportional damping is the rate of the damped elements' true forces.

    That is damping on the tangent stiffness: it vanishes as they yield, and needs no matrix.
    """

    straining: Vector3  # the force of the damped elements
    slope: Vector3  # its mean rate over the last step
    force: Vector3


class Dampings(NamedTuple):
    of_mass: Lanes
    of_stiffness: Lanes
    once_loose: Lanes  # what `of_mass` falls to after a deck has come loose


class Pace(NamedTuple):
    """What follows from the length of a step."""

    rate: Lanes
    step: Lanes
    inertia: Lanes  # how the force to move a unit of mass grows with the displacement in the step


class Dynamics(NamedTuple):
    triples: Buffer[Triple]  # of the nodes in the equations
    loading: Buffer[Loading]  # these three by place
    movement: Buffer[Movement]  # committed
    effective_load: Buffer[Vector3]  # load, and what the committed movement adds to it
    committed: Buffer[Position]
    stiffness: Buffer[Matrix6]
    damped_stiffness: Buffer[Matrix6]  # this and the next are empty where there is no such damping
    viscous: Buffer[Viscous]  # committed
    damping: Buffer[Dampings]  # the one
    energy: Buffer[Energy]


@inlined
def pace_of(dynamics: Dynamics, rate: Lanes) -> Pace:
    of_acceleration = rate * ((1 - _ALPHA_M) / (1 - _ALPHA_F) / _BETA)
    inertia = (of_acceleration + dynamics.damping[0].of_mass * (_GAMMA / _BETA)) * rate
    return Pace(rate, where(rate > 0.0, 1.0 / rate, 0.0), inertia)


@inlined
def _times_mass(loading: Loading, movement: Vector3) -> Vector3:
    return loading.mass * movement + loading.rolling * (loading.rolling @ movement)


@inlined
def _advanced(past: Movement, increment: Vector3, pace: Pace) -> Movement:
    """The movement at the end of a step in which the triple is displaced by `increment`."""
    filtered = (increment * pace.rate - past.velocity) * (pace.rate * (1 / _BETA))
    filtered -= past.filtered * (0.5 / _BETA - 1)
    velocity = past.velocity + (past.filtered * (1 - _GAMMA) + filtered * _GAMMA) * pace.step
    mixed = filtered * (1 - _ALPHA_M) + past.filtered * _ALPHA_M - past.acceleration * _ALPHA_F
    return Movement(velocity, mixed * (1 / (1 - _ALPHA_F)), filtered)


@inlined
def _force_to_move(
    loading: Loading, acceleration: Vector3, velocity: Vector3, damping: Lanes
) -> Vector3:
    """Inertia, and the damping that is proportional to mass."""
    return _times_mass(loading, acceleration + velocity * damping)


@kernel
def set_rate(assembly: Assembly, dynamics: Dynamics, rate: Lanes) -> None:
    set_linear_part(assembly, dynamics.stiffness)
    assembly.sections.fibres.rate[0] = rate
    equations, gain = assembly.equations, dynamics.damping[0].of_stiffness * (1.5 * rate)
    if len(dynamics.viscous):
        set_damping_gain(assembly, gain)
    for block in range(len(dynamics.damped_stiffness)):
        equations.linear[block] += dynamics.damped_stiffness[block] * gain
    inertia, none = pace_of(dynamics, rate).inertia, zero_matrix3()
    for i in range(len(dynamics.triples)):
        at, place = dynamics.triples[i]
        if place >= 0:
            mass, rolling = dynamics.loading[place][:2]
            own = (diagonal_matrix(mass) + outer(rolling, rolling)) * inertia
            both = (
                symmetric_blocks(none, none, own) if at % 2 else symmetric_blocks(own, none, none)
            )
            equations.linear[equations.sparsity.diagonals[at // 2]] += both


@kernel
def loosen(assembly: Assembly, dynamics: Dynamics, rate: Lanes, loose: Mask) -> None:
    """Lowers the damping on the mass, which would drag on a span that slides."""
    of_mass, of_stiffness, lower = dynamics.damping[0]
    if any_lane(loose & (of_mass > lower)):
        dynamics.damping[0] = Dampings(where(loose, lower, of_mass), of_stiffness, lower)
        set_rate(assembly, dynamics, rate)


@inlined
def begin_step(dynamics: Dynamics, drive: Vector3, pace: Pace) -> None:
    damping = dynamics.damping[0].of_mass
    for i in range(len(dynamics.loading)):
        loading = dynamics.loading[i]
        if_held = _advanced(dynamics.movement[i], vector(0.0, 0.0, 0.0), pace)
        to_hold = _force_to_move(loading, if_held.acceleration, if_held.velocity, damping)
        dynamics.effective_load[i] = loading.steady + loading.pattern * drive - to_hold


@inlined
def _viscous(assembly: Assembly, dynamics: Dynamics, at: int, rate: Lanes) -> Viscous:
    """By a backward difference of second order. The trapezoidal rule would ring after each yield."""
    past, straining = dynamics.viscous[at], triples_of(assembly.straining, 0)[at]
    slope, damping = (straining - past.straining) * rate, dynamics.damping[0].of_stiffness
    return Viscous(straining, slope, (slope * 1.5 - past.slope * 0.5) * damping)


@inlined
def _position(assembly: Assembly, at: int) -> Position:
    return Position(
        triples_of(assembly.displacement, 0)[at], triples_of(assembly.resistance, 0)[at]
    )


@inlined
def unbalance_at(assembly: Assembly, dynamics: Dynamics, triple: Triple, pace: Pace) -> Vector3:
    at, place = triple
    unbalance = -_position(assembly, at).resistance
    if len(dynamics.viscous):
        unbalance -= _viscous(assembly, dynamics, at, pace.rate).force
    if place >= 0:
        moved = _position(assembly, at).displacement - dynamics.committed[at].displacement
        to_move = _times_mass(dynamics.loading[place], moved) * pace.inertia
        unbalance += dynamics.effective_load[place] - to_move
    return unbalance


@inlined
def _add_energy(dynamics: Dynamics, supplied: Lanes, absorbed: Lanes, converged: Mask) -> None:
    earlier = dynamics.energy[0]
    supplied, absorbed = earlier.supplied + supplied, earlier.absorbed + absorbed
    imbalance = maximum(earlier.worst_imbalance, abs(supplied - absorbed))
    later = Energy(supplied, absorbed, maximum(earlier.most_supplied, supplied), imbalance)
    dynamics.energy[0] = where(converged, later, earlier)


@kernel
def commit_step(
    assembly: Assembly, dynamics: Dynamics, mean_drive: Vector3, pace: Pace, converged: Mask
) -> None:
    supplied, damping = spread(0.0), dynamics.damping[0].of_mass
    absorbed = -commit_chains(assembly.chains, assembly.beams, assembly.displacement)
    for i in range(len(dynamics.triples)):
        at, place = dynamics.triples[i]
        was, now = dynamics.committed[at], _position(assembly, at)
        dynamics.committed[at] = where(converged, now, was)
        increment = now.displacement - was.displacement
        twice_the_mean = was.resistance + now.resistance
        if len(dynamics.viscous):
            past, present = dynamics.viscous[at], _viscous(assembly, dynamics, at, pace.rate)
            dynamics.viscous[at] = where(converged, present, past)
            twice_the_mean += past.force + present.force
        if place >= 0:
            loading, before = dynamics.loading[place], dynamics.movement[place]
            after = _advanced(before, increment, pace)
            dynamics.movement[place] = where(converged, after, before)
            twice_the_mean += _force_to_move(
                loading,
                before.acceleration + after.acceleration,
                before.velocity + after.velocity,
                damping,
            )
            supplied += (loading.pattern * mean_drive) @ increment
            absorbed -= loading.steady @ increment
        absorbed += 0.5 * (twice_the_mean @ increment)
    _add_energy(dynamics, supplied, absorbed, converged)


@inlined
def commit_balanced(
    dynamics: Dynamics,
    triple: Triple,
    increment: Vector3,
    resisted: Vector3,
    mean_drive: Vector3,
    pace: Pace,
    taken: Mask,
) -> None:
    """The same for the one triple with a load, in a step that was solved exactly."""
    at, place = triple
    was, before = dynamics.committed[at], dynamics.movement[place]
    now = Position(was.displacement + increment, was.resistance + resisted)
    dynamics.committed[at] = where(taken, now, was)
    dynamics.movement[place] = where(taken, _advanced(before, increment, pace), before)
    work = (dynamics.loading[place].pattern * mean_drive) @ increment
    _add_energy(dynamics, work, work, taken)


@kernel
def revert_step(assembly: Assembly, dynamics: Dynamics, failed: Mask) -> None:
    displacement, resistance = (
        triples_of(assembly.displacement, 0),
        triples_of(assembly.resistance, 0),
    )
    for i in range(len(dynamics.triples)):
        at = dynamics.triples[i].at
        displacement[at], resistance[at] = where(
            failed, dynamics.committed[at], _position(assembly, at)
        )
    straining = triples_of(assembly.straining, 0)
    for at in range(len(dynamics.viscous)):
        straining[at] = where(failed, dynamics.viscous[at].straining, straining[at])
