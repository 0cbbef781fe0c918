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
from pierwise.engine.solver import multiply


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


class Dynamics(NamedTuple):
    # The nodes that have mass, damping or load. The next three follow this list.
    loaded: Buffer[int]
    loading: Buffer[Loading]
    movement: Buffer[Movement]  # committed
    effective_load: Buffer[Vector6]  # load, and what the committed movement adds to it
    committed: Buffer[Position]
    stiffness: Buffer[Matrix6]
    damping: Buffer[Matrix6]  # stiffness-proportional; empty when there is none
    velocity: Buffer[Vector6]  # on trial, and only where `damping` needs it
    damping_force: Buffer[Vector6]
    energy: Buffer[Energy]


@inlined
def _times_mass(loading: Loading, movement: Vector6) -> Vector6:
    rolled = loading.rolling * (loading.rolling @ movement[3:])
    return loading.mass * movement + join(vector(0.0, 0.0, 0.0), rolled)


@kernel
def set_rate(assembly: Assembly, dynamics: Dynamics, rate: Lanes) -> None:
    set_linear_part(assembly, dynamics.stiffness)
    equations = assembly.equations
    for block in range(len(dynamics.damping)):
        equations.linear[block] += dynamics.damping[block] * rate
    for i in range(len(dynamics.loaded)):
        loading = dynamics.loading[i]
        block = equations.sparsity.diagonals[dynamics.loaded[i]]
        rolling = join(vector(0.0, 0.0, 0.0), loading.rolling)
        mass = diagonal_matrix(loading.mass) + outer(rolling, rolling)
        equations.linear[block] += mass * ((rate + loading.damping) * rate)


@inlined
def begin_step(dynamics: Dynamics, drive: Vector3, rate: Lanes) -> None:
    for i in range(len(dynamics.loaded)):
        loading, (velocity, inertia) = dynamics.loading[i], dynamics.movement[i]
        load = join(loading.steady + loading.pattern * drive, vector(0.0, 0.0, 0.0))
        momentum = _times_mass(loading, velocity) * (2.0 * rate + loading.damping)
        dynamics.effective_load[i] = load + inertia + momentum


@inlined
def _increment(assembly: Assembly, dynamics: Dynamics, node: int) -> Vector6:
    return assembly.displacement[node] - dynamics.committed[node].displacement


@kernel
def _damping_product(assembly: Assembly, dynamics: Dynamics, rate: Lanes, carried: float) -> None:
    """Stiffness-proportional damping forces, at the step's end (`carried` 1) or doubled at its middle (0)."""
    for i in range(len(dynamics.loaded)):
        node = dynamics.loaded[i]
        increment = _increment(assembly, dynamics, node)
        dynamics.velocity[node] = increment * rate - dynamics.movement[i].velocity * carried
    multiply(
        assembly.equations.sparsity, dynamics.damping, dynamics.velocity, dynamics.damping_force
    )


@kernel
def find_unbalance(
    assembly: Assembly, dynamics: Dynamics, rate: Lanes, unbalance: Buffer[Vector6]
) -> None:
    for node in range(len(unbalance)):
        unbalance[node] = -assembly.resistance[node]
    if len(dynamics.damping):
        _damping_product(assembly, dynamics, rate, 1.0)
    for i in range(len(dynamics.loaded)):
        node, loading = dynamics.loaded[i], dynamics.loading[i]
        moved = _times_mass(loading, _increment(assembly, dynamics, node))
        opposing = moved * ((rate + loading.damping) * rate) + dynamics.damping_force[node]
        unbalance[node] += dynamics.effective_load[i] - opposing


@kernel
def commit_step(
    assembly: Assembly, dynamics: Dynamics, mean_drive: Vector3, rate: Lanes, converged: Mask
) -> None:
    before = dynamics.energy[0]
    supplied, absorbed, kinetic = spread(0.0), spread(0.0), spread(0.0)
    if len(dynamics.damping):
        _damping_product(assembly, dynamics, rate, 0.0)
    for i in range(len(dynamics.loaded)):
        node, loading, past = dynamics.loaded[i], dynamics.loading[i], dynamics.movement[i]
        increment = _increment(assembly, dynamics, node)
        velocity = increment * rate - past.velocity
        inertia = _times_mass(loading, velocity - past.velocity) * rate - past.inertia
        dynamics.movement[i] = where(converged, Movement(velocity, inertia), past)

        of_mass = _times_mass(loading, increment) * (loading.damping * rate)
        damping = (of_mass + dynamics.damping_force[node]) * 0.5
        supplied += (loading.pattern * mean_drive) @ increment[:3]
        absorbed += damping @ increment - loading.steady @ increment[:3]
        kinetic += 0.5 * (_times_mass(loading, velocity) @ velocity)
    for node in range(len(dynamics.committed)):
        was = dynamics.committed[node]
        now = Position(assembly.displacement[node], assembly.resistance[node])
        absorbed += 0.5 * (
            (was.resistance + now.resistance) @ (now.displacement - was.displacement)
        )
        dynamics.committed[node] = where(converged, now, was)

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
