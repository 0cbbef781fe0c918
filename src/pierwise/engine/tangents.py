"""Keeps the equations at the elements' tangent stiffness, and solves them."""

from pierwise.compilation import inlined, kernel
from pierwise.engine.assembly import Assembly
from pierwise.engine.chains.condensing import (
    condense_loads,
    condense_stiffness,
    find_corrections,
    renew_flexibility,
)
from pierwise.engine.elements.beam import (
    beam_softening,
)
from pierwise.engine.elements.spring import (
    spring_softening,
)
from pierwise.engine.sections import revert_sections
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Matrix6,
    Vector6,
    any_lane,
    diagonal_matrix,
    symmetric,
    total,
    where,
)
from pierwise.engine.solver import factorise, solve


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
        if sections.has_new_tangent[index]:
            solved = symmetric(assembly.solved_softening[index])
            trial = symmetric(sections.trial[index].softening)
            differs = ~(total(abs(trial - solved)) <= 0.0)
            sections.has_new_tangent[index] = any_lane(differs & ~wanted)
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
def revert_elements(assembly: Assembly, failed: Mask) -> None:
    revert_sections(assembly.sections, failed)
    renew_tangents(assembly, failed)
