"""Steps a pier that has one mass by a small recurrence, for as long as none of its fibres yields.

Everything in such a pier then follows the force on its mass in proportion. So its chains stay as they
were when it became elastic, and only that force is stepped. Each step checks every section, and the
P-Δ force that it leaves out. If either check fails, the step is taken in full instead.
"""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.assembly import Assembly
from pierwise.engine.chains.statics import zero6
from pierwise.engine.chains.sweeping import watch_corrections
from pierwise.engine.frame import Frame
from pierwise.engine.integration import Dynamics, Pace, Triple, commit_balanced, triples_of
from pierwise.engine.recording import Recorder, has_toppled
from pierwise.engine.sections import deform_section, is_elastic
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Matrix3,
    Matrix3x6,
    Vector3,
    Vector6,
    any_lane,
    diagonal_matrix,
    inverse,
    minimum,
    spread,
    unit_vector6,
    vector,
    viewer,
    where,
)
from pierwise.engine.tangents import solve_tangent

# The P-Δ force that is left out stays below this share of the tolerance, and of the elastic force.
_SHARE_OF_TOLERANCE, _SHARE_OF_FORCE = 0.1, 0.0005
# The slope at the top of an elastic cantilever is this many times that of its chord.
_STEEPEST = 1.5
# In newtons. Beside this load, the unbalance that the dead load has left does not show.
_TRIAL_LOAD = 2.0**60
_entries_of, _threes_of, _sixes_of = viewer(Lanes), viewer(Vector3), viewer(Vector6)


class Oscillator(NamedTuple):
    stiffness: Matrix3
    compliance: Matrix3  # in a step, with its inertia
    most_per_sway: (
        Lanes  # of the P-Δ force that is left out. It is 0 if the dead load caused yielding
    )


class Excursion(NamedTuple):
    is_on: Lanes  # 1 or 0
    force: Vector3  # on the mass, beyond that when it began


class ElasticSteps(NamedTuple):
    """Each matrix of influence has a row for a unit of force on the mass along x, y and z."""

    mass: Buffer[Triple]  # the one, or none if the frame is not such a pier
    nodes: Buffer[int]  # those that anything reads
    of_nodes: Buffer[Matrix3x6]
    of_sections: Buffer[Matrix3]
    of_tensions: Buffer[Vector3]  # by chain
    oscillator: Buffer[Oscillator]
    excursion: Buffer[Excursion]
    displacement: Buffer[Vector6]  # of the frame, with the excursion


def new_elastic_steps(
    frame: Frame, assembly: Assembly, dynamics: Dynamics, is_dynamic: bool
) -> ElasticSteps:
    chains, triples = assembly.chains, dynamics.triples.array
    loaded, beams = triples[triples["place"] >= 0], len(assembly.beams)
    is_a_pier = (
        is_dynamic
        and beams > 0
        and (chains.owners.array[:beams] >= 0).all()
        and not any(spring.fibres or spring.p_delta for spring in frame.springs)
        and len(loaded) == 1
        and loaded["at"][0] % 2 == 0
    )
    watched = chains.watched.array[chains.watched.array >= 0]
    nodes = [*assembly.equations.sparsity.nodes.array, *watched] if is_a_pier else []
    return ElasticSteps(
        Buffer.of(Triple, loaded.tolist() if is_a_pier else []),
        Buffer.of(int, nodes),
        Buffer(Matrix3x6, len(nodes)),
        Buffer(Matrix3, beams if is_a_pier else 0),
        Buffer(Vector3, len(chains.runs)),
        Buffer(Oscillator, 1),
        Buffer(Excursion, 1),
        Buffer(Vector6, len(assembly.displacement)) if is_a_pier else assembly.displacement,
    )


@kernel
def find_influences(
    steps: ElasticSteps, assembly: Assembly, dynamics: Dynamics, pace: Pace
) -> None:
    """While the equations hold the elastic stiffness, with no inertia."""
    chains, moved, at = assembly.chains, steps.displacement, steps.mass[0].at
    flexibility = _threes_of(steps.oscillator, 0)
    for axis in range(3):
        for i in range(len(steps.nodes)):
            moved[steps.nodes[i]] = zero6()
        moved[at // 2] = unit_vector6(axis) * _TRIAL_LOAD
        solve_tangent(assembly, moved)
        watch_corrections(chains, assembly.beams, moved)
        flexibility[axis] = triples_of(moved, 0)[at] / _TRIAL_LOAD
        for i in range(len(steps.nodes)):
            _sixes_of(steps.of_nodes, i)[axis] = moved[steps.nodes[i]] / _TRIAL_LOAD
        for i in range(len(steps.of_sections)):
            deformation = chains.strain_corrections[i][:3] * chains.segments[i].per_bending_length
            _threes_of(steps.of_sections, i)[axis] = deformation / _TRIAL_LOAD
        for i in range(len(chains.runs)):
            _entries_of(steps.of_tensions, i)[axis] = chains.force_corrections[i][0] / _TRIAL_LOAD
    stiffness = inverse(steps.oscillator[0].stiffness)
    inertia = diagonal_matrix(dynamics.loading[0].mass * pace.inertia)
    most = _SHARE_OF_FORCE * minimum(stiffness[0, 0], stiffness[1, 1])
    for i in range(len(steps.of_sections)):
        most = where(is_elastic(assembly.sections, i), most, 0.0)
    steps.oscillator[0] = Oscillator(stiffness, inverse(stiffness + inertia), most)


@inlined
def _show_displacement(steps: ElasticSteps, assembly: Assembly, force: Vector3) -> None:
    for i in range(len(steps.nodes)):
        node = steps.nodes[i]
        steps.displacement[node] = assembly.displacement[node] + force @ steps.of_nodes[i]


@inlined
def _is_linear(steps: ElasticSteps, assembly: Assembly, force: Vector3, tolerance: Lanes) -> Mask:
    """Whether the axial forces are near enough to those whose P-Δ is in the stiffness."""
    chains, most, is_linear = assembly.chains, steps.oscillator[0].most_per_sway, spread(0.0) < 1.0
    for i in range(len(chains.runs)):
        change = chains.forces[i][0] - chains.tangent.tensions[i] + force @ steps.of_tensions[i]
        per_sway = abs(change) * _STEEPEST / chains.lengths[i]
        sway = (steps.displacement[chains.runs[i].end] - steps.displacement[chains.runs[i].start])[
            :3
        ]
        left_out, allowed = sway * per_sway, _SHARE_OF_TOLERANCE * tolerance
        is_linear &= (left_out @ left_out < allowed * allowed) & (per_sway < most)
    return is_linear


@kernel
def step_elastically(
    steps: ElasticSteps,
    assembly: Assembly,
    dynamics: Dynamics,
    recorder: Recorder,
    mean_drive: Vector3,
    pace: Pace,
    tolerance: Lanes,
    running: Mask,
) -> Mask:
    """Takes the step that has begun in the lanes that stay elastic, and returns those."""
    chains, (at, place) = assembly.chains, steps.mass[0]
    unbalance = dynamics.effective_load[place] - dynamics.committed[at].resistance
    increment = steps.oscillator[0].compliance @ unbalance
    resisted = steps.oscillator[0].stiffness @ increment
    force = steps.excursion[0].force + resisted
    _show_displacement(steps, assembly, force)
    stays = (
        running & (steps.excursion[0].is_on > 0.0) & _is_linear(steps, assembly, force, tolerance)
    )
    stays &= ~has_toppled(recorder, steps.displacement)
    for index in range(len(steps.of_sections)):
        if not any_lane(stays):
            break
        began_at = chains.trial[index].strains[:3] * chains.segments[index].per_bending_length
        deform_section(assembly.sections, index, began_at + force @ steps.of_sections[index], stays)
        stays &= is_elastic(assembly.sections, index)
    commit_balanced(dynamics, steps.mass[0], increment, resisted, mean_drive, pace, stays)
    none = vector(0.0, 0.0, 0.0)
    steps.excursion[0] = where(stays, Excursion(spread(1.0), force), Excursion(spread(0.0), none))
    return stays


@kernel
def begin_excursions(
    steps: ElasticSteps, assembly: Assembly, tolerance: Lanes, converged: Mask
) -> None:
    """After a step in full: the lanes that it has left elastic will try the next one by the recurrence."""
    is_on, force = steps.excursion[0]
    _show_displacement(steps, assembly, force)
    begins = converged & _is_linear(steps, assembly, force, tolerance)
    for index in range(len(steps.of_sections)):
        if not any_lane(begins):
            break
        begins &= is_elastic(assembly.sections, index)
    steps.excursion[0] = Excursion(where(begins, 1.0, is_on), force)
