"""Finds a chain's state from the force at its end, and commits it."""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.chains.layout import Chains
from pierwise.engine.chains.statics import (
    Cut,
    at_start,
    demand,
    slope_of,
    to_frame_axes,
    to_own_axes,
    zero6,
)
from pierwise.engine.elements.beam import Beam
from pierwise.engine.sections import Sections, deform_section
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Vector5,
    Vector6,
    join,
    spread,
    symmetric,
    total,
    viewer,
    where,
)

# In metres and radians. Rounding usually leaves a millionth of this.
_WIDEST_GAP = 1e-11
_fives_of = viewer(Vector5)


class Advance(NamedTuple):
    """Which lanes follow the latest correction, and by what further share of it."""

    active: Mask
    share: Lanes


class Imbalance(NamedTuple):
    push: Lanes  # along the correction
    squared: Lanes


@inlined
def resist_chain(
    chains: Chains,
    number: int,
    beam: Beam,
    sections: Sections,
    nodes: tuple[Buffer[Vector6], Buffer[Vector6]],
    advance: Advance,
) -> Imbalance:
    """Follows the correction, and returns what is then out of balance at the nodes within the chain.

    `beam` is any of its beams, and `nodes` are the frame's displacement and resistance.
    """
    (displacement, resistance), run = nodes, chains.runs[number]
    share = where(advance.active, advance.share, 0.0)
    for index in range(run.first, run.stop):
        strains = chains.trial[index].strains + chains.strain_corrections[index] * share
        _fives_of(chains.trial, index)[0] = strains
        deformation = strains[:3] * chains.segments[index].per_bending_length
        deform_section(sections, index, deformation, advance.active)

    chains.forces[number] = force = chains.forces[number] + chains.force_corrections[number] * share
    resistance[run.end] += to_frame_axes(beam.axes, force)
    cut = Cut(to_own_axes(beam.axes, displacement[run.end]), force)
    tension = force[0] * beam.p_delta
    push, squared, beyond = spread(0.0), spread(0.0), zero6()[:5]
    for index in range(run.stop - 1, run.first - 1, -1):
        segment, strains = chains.segments[index], chains.trial[index].strains
        correction = chains.strain_corrections[index]
        deformation = strains[:3] * segment.per_bending_length
        resisted = symmetric(segment.section_stiffness) @ deformation - sections.relief[index]
        sideways = strains[3:] * segment.shear_stiffness + slope_of(cut, strains) * tension
        excess = join(demand(segment, cut, strains[3:]) - resisted, force[1:3] - sideways)
        _fives_of(chains.trial, index)[1] = excess
        push += correction[:3] @ excess[:3] + correction[3:] @ excess[3:] * segment.length
        squared += (excess - beyond) @ (excess - beyond)
        cut, beyond = at_start(segment, cut, strains), excess
    resistance[run.start] -= to_frame_axes(beam.axes, cut.force)
    return Imbalance(push, squared + beyond @ beyond)


@kernel
def commit_chains(chains: Chains, beams: Buffer[Beam], displacement: Buffer[Vector6]) -> Lanes:
    """Sets the displacements of the watched nodes. Returns the work that the excesses have done."""
    twice_the_work = spread(0.0)
    for number in range(len(chains.runs)):
        run = chains.runs[number]
        axes = beams[run.first].axes
        cut = Cut(to_own_axes(axes, displacement[run.end]), chains.forces[number])
        for index in range(run.stop - 1, run.first - 1, -1):
            was, now, segment = chains.committed[index], chains.trial[index], chains.segments[index]
            chains.committed[index] = now
            excess, strained = was.excess + now.excess, now.strains - was.strains
            twice_the_work += excess[:3] @ strained[:3] + excess[3:] @ strained[3:] * segment.length
            cut = at_start(segment, cut, now.strains)
            if chains.watched[index] >= 0:
                displacement[chains.watched[index]] = to_frame_axes(axes, cut.moved)
        chains.gaps[number] = to_own_axes(axes, displacement[run.start]) - cut.moved
    return 0.5 * twice_the_work


@inlined
def has_parted(chains: Chains) -> Mask:
    """Where a chain no longer reaches its start, because a section with no stiffness spoilt the solution."""
    parted = spread(0.0) > 1.0
    for number in range(len(chains.runs)):
        parted |= ~(total(abs(chains.gaps[number])) < _WIDEST_GAP)
    return parted


@inlined
def watch_corrections(chains: Chains, beams: Buffer[Beam], corrections: Buffer[Vector6]) -> None:
    """Sets the corrections of the watched nodes, which the iteration itself does without."""
    for number in range(len(chains.runs)):
        run = chains.runs[number]
        axes = beams[run.first].axes
        cut = Cut(to_own_axes(axes, corrections[run.end]), chains.force_corrections[number])
        for index in range(run.stop - 1, run.first, -1):
            cut = at_start(chains.segments[index], cut, chains.strain_corrections[index])
            if chains.watched[index] >= 0:
                corrections[chains.watched[index]] = to_frame_axes(axes, cut.moved)
