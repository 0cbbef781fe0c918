"""Joins the elements of a batch of frames: their stiffness, and the forces that they resist with."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pierwise.compilation import entry_point, kernel
from pierwise.engine.elements.beam import (
    Beam,
    beam_ends,
    beam_softening,
    beam_strains,
    end_forces,
    pack_beams,
    section_forces,
)
from pierwise.engine.elements.spring import (
    PackedSpring,
    p_delta_moment,
    pack_springs,
    spring_force,
    spring_softening,
)
from pierwise.engine.frame import Frame
from pierwise.engine.packing import across_lanes
from pierwise.engine.sections import Sections, deform_section, pack_sections, revert_sections
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Matrix3,
    Matrix6,
    Vector6,
    any_lane,
    diagonal_matrix,
    join,
    spread,
    symmetric,
    total,
    unit_vector6,
    vector,
    viewer,
    where,
)
from pierwise.engine.solver import Equations, new_equations
from pierwise.engine.sparsity import plan_elimination

_rows_of = viewer(Vector6)


class Assembly(NamedTuple):
    beams: Buffer[Beam]
    springs: Buffer[PackedSpring]  # numbered after the beams
    sections: Sections
    equations: Equations
    solved_softening: Buffer[Matrix3]  # of each section, as the equations have it
    supports: Buffer[Vector6]
    supported: Buffer[int]  # the nodes that have any
    displacement: Buffer[Vector6]  # on trial
    resistance: Buffer[Vector6]  # at that displacement
    straining: Buffer[Vector6]  # the part of it from damped elements; empty if there are none
    damping_gain: Buffer[Lanes]  # what damping adds to their tangent, as a share of it


def assemble(frames: Sequence[Frame], damped: bool = False) -> Assembly:
    supported = frames[0].supported
    ends = beam_ends(frames[0]) + [(spring.start, spring.end) for spring in frames[0].springs]
    return Assembly(
        pack_beams(frames),
        pack_springs(frames),
        pack_sections(frames),
        new_equations(plan_elimination(tuple(ends), supported)),
        Buffer(Matrix3, len(ends)),
        Buffer.of(Vector6, across_lanes([frame.supports for frame in frames])),
        Buffer.of(int, [node for node, held in enumerate(supported) if held]),
        Buffer(Vector6, len(supported)),
        Buffer(Vector6, len(supported)),
        Buffer(Vector6, len(supported) * damped),
        Buffer(Lanes, 1),
    )


def elastic_stiffness(assembly: Assembly, only_damped: bool = False) -> Buffer[Matrix6]:
    """The elements' stiffness by block, with the P-Δ of the axial forces that they carry now."""
    stiffness: Buffer[Matrix6] = Buffer(Matrix6, len(assembly.equations.linear))
    _add_elastic_stiffness(assembly, stiffness)
    links = assembly.equations.sparsity.links.array[len(assembly.beams) :]
    for spring, link in zip(assembly.springs.array, links, strict=True):
        own = spring["stiffness"] * (spring["damped"] if only_damped else 1.0)
        stiffness.array[[link["start_block"], link["end_block"]]] += own
        stiffness.array[link["between"]] -= own
        if spring["p_delta_levers"].any() and not only_damped:
            _add_bearing_p_delta(assembly, spring, link, stiffness)
    return stiffness


def _add_bearing_p_delta(
    assembly: Assembly, spring: np.void, link: np.void, stiffness: Buffer[Matrix6]
) -> None:
    """Only the moments are real. The solver needs symmetry, and iteration removes the small forces."""
    moved = assembly.displacement.array
    tension = (spring["stiffness"][2] * (moved[link["end"]] - moved[link["start"]])).sum(axis=0)
    # The moments at either end, for a unit of stretch.
    moments = np.pad(0.5 * tension * spring["p_delta_levers"], [(3, 0), (0, 0), (0, 0)])
    forces = moments.swapaxes(0, 1)
    stiffness.array[link["start_block"]] -= moments + forces
    stiffness.array[link["end_block"]] += moments + forces
    is_start_first = (
        assembly.equations.sparsity.blocks.array[link["between"]]["row"] == link["start"]
    )
    stiffness.array[link["between"]] += moments - forces if is_start_first else forces - moments


@entry_point
def _add_elastic_stiffness(assembly: Assembly, stiffness: Buffer[Matrix6]) -> None:
    none = vector(0.0, 0.0, 0.0)
    sparsity = assembly.equations.sparsity
    for index in range(len(assembly.beams)):
        beam, link = assembly.beams[index], sparsity.links[index]
        now = beam_strains(beam, assembly.displacement[link.start], assembly.displacement[link.end])
        tension = section_forces(beam, now, assembly.sections.relief[index])[0]
        # A row of the stiffness is the resistance to one unit displacement.
        for freedom in range(12):
            unit = unit_vector6(freedom % 6)
            moves_end = freedom // 6
            strains = beam_strains(beam, unit * (1.0 - moves_end), unit * moves_end)
            at_start, at_end = end_forces(
                beam, strains, section_forces(beam, strains, none), tension
            )
            if moves_end:
                moved, own_block, own, other = link.end, link.end_block, at_end, at_start
            else:
                moved, own_block, own, other = link.start, link.start_block, at_start, at_end
            _rows_of(stiffness, own_block)[freedom % 6] += own
            if sparsity.blocks[link.between].row == moved:
                _rows_of(stiffness, link.between)[freedom % 6] += other


@kernel
def set_linear_part(assembly: Assembly, stiffness: Buffer[Matrix6]) -> None:
    equations = assembly.equations
    for block in range(len(stiffness)):
        equations.linear[block] = stiffness[block]
    for i in range(len(equations.sparsity.pivots)):
        node, diagonal, _ = equations.sparsity.pivots[i]
        equations.linear[diagonal] += diagonal_matrix(assembly.supports[node])
        equations.stale[node] = 1


@kernel
def _renew_tangent(assembly: Assembly, index: int) -> None:
    equations, softening = assembly.equations, assembly.solved_softening[index]
    gain = assembly.damping_gain[0]
    if index < len(assembly.beams):
        equations.softening[index] = beam_softening(assembly.beams[index], softening * (1.0 + gain))
    else:
        spring = assembly.springs[index - len(assembly.beams)]
        equations.softening[index] = spring_softening(
            spring, softening * (1.0 + gain * spring.damped)
        )
    link = equations.sparsity.links[index]
    equations.stale[link.start] = equations.stale[link.end] = 1


@kernel
def renew_tangents(assembly: Assembly, wanted: Mask) -> None:
    """Give the equations the sections' trial tangents, wherever those have changed."""
    for index in range(len(assembly.solved_softening)):
        solved = symmetric(assembly.solved_softening[index])
        trial = symmetric(assembly.sections.trial[index].softening)
        if any_lane(wanted & ~(total(abs(trial - solved)) <= 0.0)):
            assembly.solved_softening[index] = where(wanted, trial, solved)
            _renew_tangent(assembly, index)


@kernel
def set_damping_gain(assembly: Assembly, gain: Lanes) -> None:
    assembly.damping_gain[0] = gain
    for index in range(len(assembly.sections.trial)):
        _renew_tangent(assembly, index)


@kernel
def resist(assembly: Assembly, moved: Mask) -> None:
    """Bring the resistance up to date with the trial displacement."""
    displacement, resistance = assembly.displacement, assembly.resistance
    straining, none = assembly.straining, vector(0.0, 0.0, 0.0)
    for node in range(len(resistance)):
        resistance[node] = join(none, none)
    for node in range(len(straining)):
        straining[node] = join(none, none)
    for i in range(len(assembly.supported)):
        node = assembly.supported[i]
        resistance[node] = assembly.supports[node] * displacement[node]
    for index in range(len(assembly.beams)):
        start, end = assembly.equations.sparsity.links[index][:2]
        strains = beam_strains(assembly.beams[index], displacement[start], displacement[end])
        relief = deform_section(assembly.sections, index, strains.section, moved)
        beam = assembly.beams[index]
        section = section_forces(beam, strains, relief)
        at_start, at_end = end_forces(beam, strains, section, section[0])
        resistance[start] += at_start
        resistance[end] += at_end
        if len(straining):
            at_start, at_end = end_forces(beam, strains, section, spread(0.0))
            straining[start] += at_start
            straining[end] += at_end
    for i in range(len(assembly.springs)):
        index = len(assembly.beams) + i
        start, end = assembly.equations.sparsity.links[index][:2]
        stretch = displacement[end] - displacement[start]
        deformation = assembly.springs[i].directions @ stretch
        relief = deform_section(assembly.sections, index, deformation, moved)
        spring = assembly.springs[i]
        force = spring_force(spring, stretch, relief)
        moment = p_delta_moment(spring, stretch, force[2])
        resistance[start] += moment - force
        resistance[end] += moment + force
        if len(straining):
            straining[start] -= force * spring.damped
            straining[end] += force * spring.damped


@kernel
def revert_elements(assembly: Assembly, failed: Mask) -> None:
    revert_sections(assembly.sections, failed)
    renew_tangents(assembly, failed)
