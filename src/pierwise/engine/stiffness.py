"""The elastic stiffness of an assembly, in the blocks of its equations."""

import numpy as np

from pierwise.compilation import entry_point
from pierwise.engine.assembly import Assembly
from pierwise.engine.elements.beam import (
    beam_strains,
    end_forces,
    section_forces,
)
from pierwise.engine.simd import (
    Buffer,
    Matrix6,
    Vector6,
    unit_vector6,
    vector,
    viewer,
)

_rows_of = viewer(Vector6)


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
