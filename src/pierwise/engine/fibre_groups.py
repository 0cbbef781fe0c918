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
    """How a section departs from elasticity. Its relief is its elastic force less its true force."""

    flowed: Vector3  # the relief of the fibres that have a `respond`, summed from step to step
    intercept: Vector3  # Within the margin, its whole relief is this less softening @ deformation.
    softening: Matrix3  # true tangent less elastic stiffness
    margin: (
        Lanes  # strain within which every fibre keeps its slope; negative when a history changes
    )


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
        total.flowed,
        total.intercept + (tangent @ deformation - forces),
        symmetric(total.softening + (tangent - elastic)),
        minimum(total.margin, margin),
    )


@inlined
def with_flow(
    total: Yielding, deformation: Vector3, relief: Vector3, softening: Matrix3, margin: Lanes
) -> Yielding:
    """Adds what a group's fibres have flowed since the last step."""
    return Yielding(
        total.flowed + relief,
        total.intercept + (relief + softening @ deformation),
        symmetric(total.softening + softening),
        minimum(total.margin, margin),
    )
