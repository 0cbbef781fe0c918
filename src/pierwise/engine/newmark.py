"""Newmark's average-acceleration method (β = 1/4, γ = 1/2), and the balance of energy.

Everything depends on the time step through rate = 2/Δt. A static step is one with no rate.
"""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.assembly import Assembly, set_linear_part
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Matrix6,
    Vector3,
    Vector6,
    diagonal_matrix,
    join,
    maximum,
    outer,
    spread,
    vector,
    where,
)


class Loading(NamedTuple):
    """A node's load is steady + pattern × drive, where the drive is a time series in x, y and z."""

    mass: Vector6
    rolling: Vector3  # as the frame has it
    damping: Lanes  # over the mass
    steady: Vector3
    pattern: Vector3


class Movement(NamedTuple):
    velocity: Vector6
    inertia: Vector6  # mass × acceleration


class Position(NamedTuple):
    displacement: Vector6
    resistance: Vector6


class Energy(NamedTuple):
    supplied: Lanes  # by the drive
    absorbed: Lanes  # by the elements and by damping, less the work of the steady load
    most_supplied: Lanes
    worst_imbalance: Lanes


class Viscous(NamedTuple):
    """Stiffness-proportional damping is the rate of the elastic forces, so it needs no matrix."""

    straining: Vector6  # the elastic force of the damped elements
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


@inlined
def _times_mass(loading: Loading, movement: Vector6) -> Vector6:
    rolled = loading.rolling * (loading.rolling @ movement[3:])
    return loading.mass * movement + join(vector(0.0, 0.0, 0.0), rolled)


@kernel
def set_rate(assembly: Assembly, dynamics: Dynamics, rate: Lanes) -> None:
    set_linear_part(assembly, dynamics.stiffness)
    equations = assembly.equations
    for block in range(len(dynamics.damped_stiffness)):
        equations.linear[block] += dynamics.damped_stiffness[block] * (
            dynamics.of_stiffness[0] * rate
        )
    for node in range(len(dynamics.places)):
        if dynamics.places[node] >= 0:
            loading = dynamics.loading[dynamics.places[node]]
            rolling = join(vector(0.0, 0.0, 0.0), loading.rolling)
            mass = diagonal_matrix(loading.mass) + outer(rolling, rolling)
            equations.linear[equations.sparsity.diagonals[node]] += mass * (
                (rate + loading.damping) * rate
            )


@inlined
def begin_step(dynamics: Dynamics, drive: Vector3, rate: Lanes) -> None:
    for i in range(len(dynamics.loading)):
        loading, (velocity, inertia) = dynamics.loading[i], dynamics.movement[i]
        load = join(loading.steady + loading.pattern * drive, vector(0.0, 0.0, 0.0))
        momentum = _times_mass(loading, velocity) * (2.0 * rate + loading.damping)
        dynamics.effective_load[i] = load + inertia + momentum


@inlined
def _viscous_force(assembly: Assembly, dynamics: Dynamics, node: int, rate: Lanes) -> Vector6:
    past = dynamics.viscous[node]
    return (assembly.straining[node] - past.straining) * (
        dynamics.of_stiffness[0] * rate
    ) - past.force


@inlined
def unbalance_at(assembly: Assembly, dynamics: Dynamics, node: int, rate: Lanes) -> Vector6:
    unbalance, place = -assembly.resistance[node], dynamics.places[node]
    if len(dynamics.viscous):
        unbalance -= _viscous_force(assembly, dynamics, node, rate)
    if place >= 0:
        loading = dynamics.loading[place]
        moved = _times_mass(
            loading, assembly.displacement[node] - dynamics.committed[node].displacement
        )
        unbalance += dynamics.effective_load[place] - moved * ((rate + loading.damping) * rate)
    return unbalance


@kernel
def commit_step(
    assembly: Assembly, dynamics: Dynamics, mean_drive: Vector3, rate: Lanes, converged: Mask
) -> None:
    supplied, absorbed, kinetic = spread(0.0), spread(0.0), spread(0.0)
    for node in range(len(dynamics.committed)):
        was, place = dynamics.committed[node], dynamics.places[node]
        now = Position(assembly.displacement[node], assembly.resistance[node])
        dynamics.committed[node] = where(converged, now, was)
        increment, twice_the_mean = (
            now.displacement - was.displacement,
            was.resistance + now.resistance,
        )
        if len(dynamics.viscous):
            past = dynamics.viscous[node]
            present = Viscous(
                assembly.straining[node], _viscous_force(assembly, dynamics, node, rate)
            )
            dynamics.viscous[node] = where(converged, present, past)
            twice_the_mean += past.force + present.force
        absorbed += 0.5 * (twice_the_mean @ increment)
        if place >= 0:
            loading, moving = dynamics.loading[place], dynamics.movement[place]
            velocity = increment * rate - moving.velocity
            inertia = _times_mass(loading, velocity - moving.velocity) * rate - moving.inertia
            dynamics.movement[place] = where(converged, Movement(velocity, inertia), moving)
            damped = (_times_mass(loading, increment) @ increment) * (0.5 * loading.damping * rate)
            supplied += (loading.pattern * mean_drive) @ increment[:3]
            absorbed += damped - loading.steady @ increment[:3]
            kinetic += 0.5 * (_times_mass(loading, velocity) @ velocity)

    before = dynamics.energy[0]
    supplied, absorbed = before.supplied + supplied, before.absorbed + absorbed
    imbalance = maximum(before.worst_imbalance, abs(supplied - absorbed - kinetic))
    after = Energy(supplied, absorbed, maximum(before.most_supplied, supplied), imbalance)
    dynamics.energy[0] = where(converged, after, before)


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
