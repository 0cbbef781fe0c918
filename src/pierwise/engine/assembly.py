"""Joins the elements of a batch of frames, and sums the forces that they resist with."""

from collections.abc import Sequence
from typing import NamedTuple

from pierwise.compilation import kernel
from pierwise.engine.chains.finding import find_runs
from pierwise.engine.chains.layout import Chains, new_chains
from pierwise.engine.chains.sweeping import Advance, Imbalance, resist_chain
from pierwise.engine.elements.beam import (
    Beam,
    beam_ends,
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
)
from pierwise.engine.frame import Frame
from pierwise.engine.packing import across_lanes
from pierwise.engine.sections import Sections, deform_section, pack_sections
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Matrix3,
    Vector6,
    join,
    spread,
    vector,
)
from pierwise.engine.solver import Equations, new_equations
from pierwise.engine.sparsity import plan_elimination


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


@kernel
def resist(assembly: Assembly, advance: Advance) -> Imbalance:
    """Bring the resistance up to date with the trial displacement. Returns the chains' inner imbalance."""
    displacement, resistance = assembly.displacement, assembly.resistance
    straining, none = assembly.straining, vector(0.0, 0.0, 0.0)
    nodes, links = assembly.equations.sparsity.nodes, assembly.equations.sparsity.links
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
        relief = deform_section(assembly.sections, index, strains.section, advance.active)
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
        relief = deform_section(assembly.sections, index, deformation, advance.active)
        spring = assembly.springs[i]
        force = spring_force(spring, stretch, relief)
        moment = p_delta_moment(spring, stretch, force[2])
        resistance[start] += moment - force
        resistance[end] += moment + force
        if len(straining):
            straining[start] -= force * spring.damped
            straining[end] += force * spring.damped
    return Imbalance(push, squared)
