"""Joins the elements of a batch of frames: their stiffness, and the forces that they resist with."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pierwise.compilation import entry_point, inlined, kernel
from pierwise.engine.chains.condensing import (
    condense_loads,
    condense_stiffness,
    find_corrections,
    renew_flexibility,
)
from pierwise.engine.chains.finding import find_runs
from pierwise.engine.chains.layout import Chains, new_chains
from pierwise.engine.chains.sweeping import Advance, Imbalance, resist_chain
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
from pierwise.engine.solver import Equations, factorise, new_equations, solve
from pierwise.engine.sparsity import plan_elimination

_rows_of = viewer(Vector6)


class Assembly(NamedTuple):
    beams: Buffer[Beam]
    springs: Buffer[PackedSpring]  # numbered after the beams
    chains: Chains
    sections: Sections
    equations: Equations
    solved_softening: Buffer[Matrix3]  # of each section, as the equations have it
    supports: Buffer[Vector6]
    supported: Buffer[int]  # the nodes that have any
    displacement: Buffer[Vector6]  # on trial
    resistance: Buffer[Vector6]  # at that displacement
    straining: Buffer[Vector6]  # the part of it from damped elements; empty if there are none
    damping_gain: Buffer[Lanes]  # what damping adds to their tangent, as a share of it


def assemble(
    frames: Sequence[Frame], damped: bool = False, condensed: bool = False, elastic: bool = False
) -> Assembly:
    """An elastic assembly leaves out the fibres, and can be given one frame for all its lanes.

    Chains have no damping of their own, so a frame whose stiffness is damped is not condensed.
    """
    supported, beams = frames[0].supported, pack_beams(frames)
    ends = beam_ends(frames[0]) + [(spring.start, spring.end) for spring in frames[0].springs]
    runs = find_runs(frames, beams, ends) if condensed and not damped else ()
    return Assembly(
        beams,
        pack_springs(frames),
        new_chains(frames[0], beams, ends, runs),
        pack_sections(
            [[((), len(ends))]] if elastic else [frame.element_fibres for frame in frames]
        ),
        new_equations(plan_elimination(tuple(ends), supported, runs)),
        Buffer(Matrix3, len(ends)),
        Buffer.of(Vector6, across_lanes([frame.supports for frame in frames])),
        Buffer.of(int, [node for node, held in enumerate(supported) if held]),
        Buffer(Vector6, len(supported)),
        Buffer(Vector6, len(supported)),
        Buffer(Vector6, len(supported) * damped),
        Buffer(Lanes, 1),
    )


def elastic_stiffness(assembly: Assembly, only_damped: bool = False) -> Buffer[Matrix6]:
    """The stiffness by block of all but the chains, with the P-Δ of the axial forces carried now."""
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
        if assembly.chains.owners[index] >= 0:
            continue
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
    if assembly.chains.owners[index] >= 0:
        renew_flexibility(assembly.chains, index, softening)
        return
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
    sections = assembly.sections
    for index in range(len(assembly.solved_softening)):
        if sections.is_retangented[index]:
            solved = symmetric(assembly.solved_softening[index])
            trial = symmetric(sections.trial[index].softening)
            differs = ~(total(abs(trial - solved)) <= 0.0)
            sections.is_retangented[index] = any_lane(differs & ~wanted)
            if any_lane(differs & wanted):
                assembly.solved_softening[index] = where(wanted, trial, solved)
                _renew_tangent(assembly, index)


@kernel
def set_chain_tensions(assembly: Assembly) -> None:
    """Gives the chains' tangents the P-Δ of the axial forces that they carry now."""
    chains = assembly.chains
    for number in range(len(chains.runs)):
        run = chains.runs[number]
        tension = chains.forces[number][0] * assembly.beams[run.first].p_delta
        chains.tangent.tensions[number] = tension
        for index in range(run.first, run.stop):
            _renew_tangent(assembly, index)


@inlined
def factorise_tangent(assembly: Assembly) -> None:
    condense_stiffness(assembly.chains, assembly.beams, assembly.equations)
    factorise(assembly.equations)


@inlined
def solve_tangent(assembly: Assembly, values: Buffer[Vector6]) -> Lanes:
    """Turn the unbalance into its correction, in place. Returns the product of the two."""
    work = condense_loads(assembly.chains, assembly.beams, values)
    work += solve(assembly.equations, values)
    find_corrections(assembly.chains, assembly.beams, values)
    return work


@kernel
def set_damping_gain(assembly: Assembly, gain: Lanes) -> None:
    assembly.damping_gain[0] = gain
    for index in range(len(assembly.sections.trial)):
        _renew_tangent(assembly, index)


@kernel
def resist(assembly: Assembly, advance: Advance) -> Imbalance:
    """Bring the resistance up to date with the trial displacement. Returns the chains' inner imbalance."""
    displacement, resistance = assembly.displacement, assembly.resistance
    straining, none = assembly.straining, vector(0.0, 0.0, 0.0)
    nodes, links, moved = (
        assembly.equations.sparsity.nodes,
        assembly.equations.sparsity.links,
        advance.active,
    )
    for i in range(len(nodes)):
        resistance[nodes[i]] = join(none, none)
    for node in range(len(straining)):
        straining[node] = join(none, none)
    for i in range(len(assembly.supported)):
        node = assembly.supported[i]
        resistance[node] = assembly.supports[node] * displacement[node]
    push, squared = spread(0.0), spread(0.0)
    for number in range(len(assembly.chains.runs)):
        beam = assembly.beams[assembly.chains.runs[number].first]
        within = resist_chain(
            assembly.chains, number, beam, assembly.sections, (displacement, resistance), advance
        )
        push, squared = push + within.push, squared + within.squared
    for index in range(len(assembly.beams)):
        if assembly.chains.owners[index] >= 0:
            continue
        start, end = links[index][:2]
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
        start, end = links[index][:2]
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
    return Imbalance(push, squared)


@kernel
def revert_elements(assembly: Assembly, failed: Mask) -> None:
    revert_sections(assembly.sections, failed)
    renew_tangents(assembly, failed)
