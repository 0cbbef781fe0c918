"""The generalised-α method of Chung and Hulbert, viscous damping, and the balance of energy.

It is accurate to second order, and damps vibration that is too fast for the time step to follow.
Newmark's average acceleration does not, and feeds such vibration each time that a crack closes.
In this form equilibrium holds at the end of every step.

Everything depends on the time step through rate = 1/Δt. A static step is one with no rate.
"""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.assembly import Assembly, set_damping_gain, set_linear_part
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Matrix6,
    Vector3,
    Vector6,
    any_lane,
    diagonal_matrix,
    join,
    maximum,
    outer,
    spread,
    vector,
    where,
)

# The share of its amplitude that the fastest vibration keeps from one step to the next.
SPECTRAL_RADIUS = 0.6

_ALPHA_M = (2 * SPECTRAL_RADIUS - 1) / (SPECTRAL_RADIUS + 1)
_ALPHA_F = SPECTRAL_RADIUS / (SPECTRAL_RADIUS + 1)
_GAMMA = 0.5 + _ALPHA_F - _ALPHA_M
_BETA = (_GAMMA + 0.5) ** 2 / 4


class Loading(NamedTuple):
    """A node's load is steady + pattern × drive, where the drive is a time series in x, y and z."""

    mass: Vector6
    rolling: Vector3  # as the frame has it
    damping: Lanes  # over the mass
    steady: Vector3
    pattern: Vector3


class Movement(NamedTuple):
    velocity: Vector6
    acceleration: Vector6
    filtered: Vector6  # the acceleration that Newmark's formulas are given


class Position(NamedTuple):
    displacement: Vector6
    resistance: Vector6


class Energy(NamedTuple):
    supplied: Lanes  # by the drive
    absorbed: Lanes  # by the elements, damping and inertia, less the work of the steady load
    most_supplied: Lanes
    worst_imbalance: Lanes


class Viscous(NamedTuple):
    """Stiffness-proportional damping is the rate of the damped elements' true forces.

    That is damping on the tangent stiffness: it vanishes as they yield, and needs no matrix.
    """

    straining: Vector6  # the force of the damped elements
    slope: Vector6  # its mean rate over the last step
    force: Vector6


class Dynamics(NamedTuple):
    places: Buffer[int]  # of each node in the next three; negative if it has no mass and no load
    loading: Buffer[Loading]
    movement: Buffer[Movement]  # committed
    effective_load: Buffer[Vector6]  # load, and what the committed movement adds to it
    committed: Buffer[Position]
    stiffness: Buffer[Matrix6]
    damped_stiffness: Buffer[Matrix6]  # this and the next are empty where there is no such damping
    viscous: Buffer[Viscous]  # committed
    of_stiffness: Buffer[Lanes]  # the one factor on the damped stiffness
    energy: Buffer[Energy]
    once_loose: Buffer[Lanes]  # the one factor on the mass, after a deck has come loose


@inlined
def _times_mass(loading: Loading, movement: Vector6) -> Vector6:
    rolled = loading.rolling * (loading.rolling @ movement[3:])
    return loading.mass * movement + join(vector(0.0, 0.0, 0.0), rolled)


@inlined
def _advanced(past: Movement, increment: Vector6, rate: Lanes, step: Lanes) -> Movement:
    """The movement at the end of a step in which the node is displaced by `increment`."""
    filtered = (increment * rate - past.velocity) * (rate * (1 / _BETA))
    filtered -= past.filtered * (0.5 / _BETA - 1)
    velocity = past.velocity + (past.filtered * (1 - _GAMMA) + filtered * _GAMMA) * step
    mixed = filtered * (1 - _ALPHA_M) + past.filtered * _ALPHA_M - past.acceleration * _ALPHA_F
    return Movement(velocity, mixed * (1 / (1 - _ALPHA_F)), filtered)


@inlined
def _step_of(rate: Lanes) -> Lanes:
    return where(rate > 0.0, 1.0 / rate, 0.0)


@inlined
def _force_to_move(loading: Loading, movement: Movement) -> Vector6:
    """Inertia, and the damping that is proportional to mass."""
    return _times_mass(loading, movement.acceleration + movement.velocity * loading.damping)


@inlined
def _stiffness_of_mass(loading: Loading, rate: Lanes) -> Lanes:
    """How the force to move a unit of mass grows with the displacement in a step."""
    of_inertia = rate * ((1 - _ALPHA_M) / (1 - _ALPHA_F) / _BETA)
    return (of_inertia + loading.damping * (_GAMMA / _BETA)) * rate


@kernel
def set_rate(assembly: Assembly, dynamics: Dynamics, rate: Lanes) -> None:
    set_linear_part(assembly, dynamics.stiffness)
    assembly.sections.fibres.rate[0] = rate
    equations, gain = assembly.equations, dynamics.of_stiffness[0] * (1.5 * rate)
    if len(dynamics.viscous):
        set_damping_gain(assembly, gain)
    for block in range(len(dynamics.damped_stiffness)):
        equations.linear[block] += dynamics.damped_stiffness[block] * gain
    for node in range(len(dynamics.places)):
        if dynamics.places[node] >= 0:
            loading = dynamics.loading[dynamics.places[node]]
            rolling = join(vector(0.0, 0.0, 0.0), loading.rolling)
            mass = diagonal_matrix(loading.mass) + outer(rolling, rolling)
            diagonal = equations.sparsity.diagonals[node]
            equations.linear[diagonal] += mass * _stiffness_of_mass(loading, rate)


@kernel
def loosen(assembly: Assembly, dynamics: Dynamics, rate: Lanes, loose: Mask) -> None:
    """Lowers the damping on the mass, which would drag on a span that slides."""
    lower = dynamics.once_loose[0]
    if any_lane(loose & (dynamics.loading[0].damping > lower)):
        for i in range(len(dynamics.loading)):
            mass, rolling, was, steady, pattern = dynamics.loading[i]
            dynamics.loading[i] = Loading(mass, rolling, where(loose, lower, was), steady, pattern)
        set_rate(assembly, dynamics, rate)


@inlined
def begin_step(dynamics: Dynamics, drive: Vector3, rate: Lanes) -> None:
    none, step = vector(0.0, 0.0, 0.0), _step_of(rate)
    for i in range(len(dynamics.loading)):
        loading = dynamics.loading[i]
        if_held = _advanced(dynamics.movement[i], join(none, none), rate, step)
        load = join(loading.steady + loading.pattern * drive, none)
        dynamics.effective_load[i] = load - _force_to_move(loading, if_held)


@inlined
def _viscous(assembly: Assembly, dynamics: Dynamics, node: int, rate: Lanes) -> Viscous:
    """By a backward difference of second order. The trapezoidal rule would ring after each yield."""
    past, straining = dynamics.viscous[node], assembly.straining[node]
    slope = (straining - past.straining) * rate
    return Viscous(straining, slope, (slope * 1.5 - past.slope * 0.5) * dynamics.of_stiffness[0])


@inlined
def unbalance_at(assembly: Assembly, dynamics: Dynamics, node: int, rate: Lanes) -> Vector6:
    unbalance, place = -assembly.resistance[node], dynamics.places[node]
    if len(dynamics.viscous):
        unbalance -= _viscous(assembly, dynamics, node, rate).force
    if place >= 0:
        loading = dynamics.loading[place]
        moved = _times_mass(
            loading, assembly.displacement[node] - dynamics.committed[node].displacement
        )
        unbalance += dynamics.effective_load[place] - moved * _stiffness_of_mass(loading, rate)
    return unbalance


@kernel
def commit_step(
    assembly: Assembly, dynamics: Dynamics, mean_drive: Vector3, rate: Lanes, converged: Mask
) -> None:
    supplied, absorbed, step = spread(0.0), spread(0.0), _step_of(rate)
    for node in range(len(dynamics.committed)):
        was, place = dynamics.committed[node], dynamics.places[node]
        now = Position(assembly.displacement[node], assembly.resistance[node])
        dynamics.committed[node] = where(converged, now, was)
        increment = now.displacement - was.displacement
        twice_the_mean = was.resistance + now.resistance
        if len(dynamics.viscous):
            past, present = dynamics.viscous[node], _viscous(assembly, dynamics, node, rate)
            dynamics.viscous[node] = where(converged, present, past)
            twice_the_mean += past.force + present.force
        if place >= 0:
            loading, before = dynamics.loading[place], dynamics.movement[place]
            after = _advanced(before, increment, rate, step)
            dynamics.movement[place] = where(converged, after, before)
            twice_the_mean += _force_to_move(loading, before) + _force_to_move(loading, after)
            supplied += (loading.pattern * mean_drive) @ increment[:3]
            absorbed -= loading.steady @ increment[:3]
        absorbed += 0.5 * (twice_the_mean @ increment)

    earlier = dynamics.energy[0]
    supplied, absorbed = earlier.supplied + supplied, earlier.absorbed + absorbed
    imbalance = maximum(earlier.worst_imbalance, abs(supplied - absorbed))
    later = Energy(supplied, absorbed, maximum(earlier.most_supplied, supplied), imbalance)
    dynamics.energy[0] = where(converged, later, earlier)


@kernel
def revert_step(assembly: Assembly, dynamics: Dynamics, failed: Mask) -> None:
    for node in range(len(dynamics.committed)):
        displacement, resistance = dynamics.committed[node]
        assembly.displacement[node] = where(failed, displacement, assembly.displacement[node])
        assembly.resistance[node] = where(failed, resistance, assembly.resistance[node])
    for node in range(len(dynamics.viscous)):
        assembly.straining[node] = where(
            failed, dynamics.viscous[node].straining, assembly.straining[node]
        )
