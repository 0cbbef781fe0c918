"""Where a section's fibres are kept, and what summing one group of them gives."""

from collections.abc import Callable
from typing import NamedTuple

from pierwise.engine.simd import Buffer, Lanes, Mask, Matrix3, Vector3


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
    scratch: Buffer[Lanes]  # room for a number for each fibre of any one group


class Yielding(NamedTuple):
    """How a section departs from elasticity."""

    relief: Vector3  # elastic force less true force, of all but its concrete
    concrete_relief: Vector3
    softening: Matrix3  # true tangent less elastic stiffness
    margin: Lanes  # strain within which every fibre keeps its slope; negative when one yields or crushes


GroupKernel = Callable[[FibreStore, FibreGroup, Vector3, Mask, bool, Yielding], Yielding]
