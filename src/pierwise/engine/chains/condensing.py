"""Gives the equations a chain's tangent stiffness and its loads, by the method of transfer matrices."""

from pierwise.compilation import inlined, kernel
from pierwise.engine.chains.layout import Chains
from pierwise.engine.chains.statics import (
    Cut,
    Flexibility,
    at_start,
    corrected,
    to_frame_axes,
    to_own_axes,
    zero6,
)
from pierwise.engine.elements.beam import Beam
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Matrix3,
    Matrix6,
    Vector6,
    diagonal_matrix,
    inverse,
    join,
    maximum,
    spread,
    symmetric,
    unit_vector6,
    vector,
    viewer,
)
from pierwise.engine.solver import Equations

# A section keeps this share of its elastic stiffness, so that it always has a flexibility.
_LEAST_STIFFNESS = 1e-9
_rows_of, _entries_of = viewer(Vector6), viewer(Lanes)


@inlined
def renew_flexibility(chains: Chains, index: int, softening: Matrix3) -> None:
    number, segment, tangent = chains.owners[index], chains.segments[index], chains.tangent
    tension = tangent.tensions[number]
    of_shear = 1.0 / (segment.shear_stiffness + tension)
    section = symmetric(segment.section_stiffness) * (1.0 + _LEAST_STIFFNESS) + softening
    # As the beam bends its middle moves aside, which changes the moment that the tension has there.
    of_leaning = of_shear * segment.shear_stiffness * (0.5 * tension * segment.half_length)
    stiffness = section * segment.per_bending_length - diagonal_matrix(
        join(vector(0.0), of_leaning)
    )
    tangent.flexibilities[index] = Flexibility(symmetric(inverse(symmetric(stiffness))), of_shear)
    tangent.stale_stops[number] = max(tangent.stale_stops[number], index + 1)


@inlined
def _sweep_unit_forces(chains: Chains, number: int) -> None:
    run, tangent = chains.runs[number], chains.tangent
    tension, cuts = tangent.tensions[number], tangent.unit_cuts
    for index in range(tangent.stale_stops[number] - 1, run.first - 1, -1):
        segment, flexibility = chains.segments[index], tangent.flexibilities[index]
        for i in range(6):
            end = (
                Cut(zero6(), unit_vector6(i)) if index + 1 == run.stop else cuts[6 * index + 6 + i]
            )
            strains = corrected(segment, flexibility, tension, end, zero6()[:5])
            cuts[6 * index + i] = at_start(segment, end, strains)


@kernel
def _turn_to_frame(axes: Matrix3, blocks: Buffer[Matrix6], index: int) -> None:
    """Turns one block from the chain's own axes, and transposes it."""
    rows = _rows_of(blocks, index)
    for row in range(6):
        rows[row] = to_frame_axes(axes, rows[row])
    blocks[index] = blocks[index].T
    for row in range(6):
        rows[row] = to_frame_axes(axes, rows[row])


@inlined
def _condense(chains: Chains, number: int, blocks: Buffer[Matrix6]) -> None:
    """Sets its stiffness at its start, at its end, and between them with the sign changed."""
    run, tangent = chains.runs[number], chains.tangent
    by_start, by_end = _rows_of(tangent.by_start, number), _rows_of(tangent.by_end, number)
    rows, cuts, tension = _rows_of(blocks, run.first), tangent.unit_cuts, tangent.tensions[number]
    for i in range(6):
        by_start[i] = cuts[6 * run.first + i].moved
    tangent.by_start[number] = inverse(tangent.by_start[number])
    # Moving the end is the same as moving the start back, and then the whole chain as a rigid body.
    for i in range(6):
        by_end[i] = -by_start[i]
    for i in range(1, 3):
        by_end[3 + i] += by_start[i] * chains.lengths[number] + unit_vector6(i) * tension
    for i in range(6):
        at_first_node = zero6()
        for j in range(6):
            at_first_node += cuts[6 * run.first + j].force * _entries_of(by_start, i)[j]
        rows[i], rows[6 + i], rows[12 + i] = -at_first_node, by_end[i], -by_start[i]


@kernel
def condense_stiffness(chains: Chains, beams: Buffer[Beam], equations: Equations) -> None:
    """Of each chain whose tangent has changed."""
    for number in range(len(chains.runs)):
        if chains.tangent.stale_stops[number]:
            run, blocks = chains.runs[number], equations.softening
            _sweep_unit_forces(chains, number)
            _condense(chains, number, blocks)
            for i in range(3):
                _turn_to_frame(beams[run.first].axes, blocks, run.first + i)
            if (
                equations.sparsity.blocks[equations.sparsity.links[run.first].between].row
                == run.start
            ):
                blocks[run.first + 2] = blocks[run.first + 2].T
            chains.tangent.stale_stops[number] = 0
            equations.stale[run.start] = equations.stale[run.end] = 1


@kernel
def condense_loads(chains: Chains, beams: Buffer[Beam], loads: Buffer[Vector6]) -> Lanes:
    """Adds to the loads on each chain's ends what would hold them while its excesses vanish.

    Returns the work that the excesses would then do.
    """
    work, tangent = spread(0.0), chains.tangent
    for number in range(len(chains.runs)):
        run, tension, cut = chains.runs[number], tangent.tensions[number], Cut(zero6(), zero6())
        for index in range(run.stop - 1, run.first - 1, -1):
            segment, excess = chains.segments[index], chains.trial[index].excess
            strains = corrected(segment, tangent.flexibilities[index], tension, cut, excess)
            work += strains[:3] @ excess[:3] + strains[3:] @ excess[3:] * segment.length
            cut = at_start(segment, cut, strains)
        at_end = (chains.gaps[number] - cut.moved) @ tangent.by_start[number]
        chains.gaps[number], at_first_node = zero6(), cut.force
        chains.force_corrections[number] = at_end
        for i in range(6):
            passed_on = tangent.unit_cuts[6 * run.first + i].force
            at_first_node += passed_on * _entries_of(chains.force_corrections, number)[i]
        loads[run.start] += to_frame_axes(beams[run.first].axes, at_first_node)
        loads[run.end] -= to_frame_axes(beams[run.first].axes, at_end)
        work -= at_first_node @ cut.moved
    return work


@kernel
def find_corrections(chains: Chains, beams: Buffer[Beam], of_nodes: Buffer[Vector6]) -> None:
    """Those within each chain, from the corrections of its two nodes."""
    tangent = chains.tangent
    for number in range(len(chains.runs)):
        run, tension = chains.runs[number], tangent.tensions[number]
        start = to_own_axes(beams[run.first].axes, of_nodes[run.start])
        end = to_own_axes(beams[run.first].axes, of_nodes[run.end])
        chains.force_corrections[number] += (
            start @ tangent.by_start[number] + end @ tangent.by_end[number]
        )
        cut = Cut(end, chains.force_corrections[number])
        for index in range(run.stop - 1, run.first - 1, -1):
            segment, excess = chains.segments[index], chains.trial[index].excess
            strains = corrected(segment, tangent.flexibilities[index], tension, cut, excess)
            chains.strain_corrections[index], cut = strains, at_start(segment, cut, strains)


@kernel
def may_buckle_within(chains: Chains) -> Mask:
    """Where a chain is not proved to stand with its ends held, which its condensed stiffness would hide.

    By Lyapunov's inequality, a strut stands if its load times its length times ∫dx/EI is less than 4.
    """
    doubtful = spread(0.0) > 1.0
    for number in range(len(chains.runs)):
        bending, shearing = spread(0.0), spread(0.0)
        for index in range(chains.runs[number].first, chains.runs[number].stop):
            section, of_shear = chains.tangent.flexibilities[index]
            bending += maximum(section[1, 1], section[2, 2]) + abs(section[2, 1])
            shearing = maximum(shearing, maximum(abs(of_shear[0]), abs(of_shear[1])))
        load = -chains.tangent.tensions[number]
        doubtful |= ~(load * (0.25 * chains.lengths[number] * bending + shearing) < 1.0)
    return doubtful
