"""Where a section's fibres are kept, and what summing one group of them gives."""

from collections.abc import Callable
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.simd import Buffer, Lanes, Mask, Matrix3, Vector3, minimum, symmetric, viewer

# The constants of a device come after its elastic stiffness, which is so many numbers.
STIFFNESS_SIZE = 9
_stiffness_of = viewer(Matrix3)

UNLIMITED = 1e30
"""The margin of a section that has no fibres."""


class Fibre(NamedTuple):
    lever_y: Lanes  # strain for a unit of curvature about y
    lever_z: Lanes
    area: Lanes


class FibreGroup(NamedTuple):
    """Where to find the fibres of one material in one section."""

    law: int
    first_fibre: int
    fibre_count: int
    constants_at: int
    history_at: int
    stretches: int  # 1 or 0


class FibreStore(NamedTuple):
    groups: Buffer[FibreGroup]
    fibres: Buffer[Fibre]
    memory: Buffer[Lanes]  # the laws' constants, and the fibres' committed histories
    rate: Buffer[Lanes]  # the one value of 1/Δt


class Yielding(NamedTuple):
    """How a section departs from elasticity."""

    relief: Vector3  # elastic force less true force, summed from step to step
    whole_relief: Vector3  # the same of lines and of devices, which is found anew each time
    softening: Matrix3  # true tangent less elastic stiffness
    margin: Lanes  # strain within which every fibre keeps its slope; negative when a history changes


GroupKernel = Callable[[FibreStore, FibreGroup, Vector3, Mask, bool, Yielding], Yielding]


@inlined
def strain_of(fibre: Fibre, stretch: Lanes, deformation: Vector3) -> Lanes:
    return stretch + fibre.lever_y * deformation[1] + fibre.lever_z * deformation[2]


@inlined
def with_true_forces(
    total: Yielding,
    store: FibreStore,
    group: FibreGroup,
    deformation: Vector3,
    forces: Vector3,
    tangent: Matrix3,
    margin: Lanes,
) -> Yielding:
    """Puts a group's own forces and tangent in place of its elastic ones."""
    elastic = symmetric(_stiffness_of(store.memory, group.constants_at)[0])
    return Yielding(
        total.relief,
        total.whole_relief + (elastic @ deformation - forces),
        symmetric(total.softening + (tangent - elastic)),
        minimum(total.margin, margin),
    )
