"""A spring of no length. Three of its deformations may yield, by the laws that fibres have."""

from collections.abc import Sequence
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.frame import Frame
from pierwise.engine.packing import across_lanes
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Matrix3,
    Matrix3x6,
    Matrix6,
    Vector3,
    Vector6,
    join,
    symmetric,
    vector,
)


class PackedSpring(NamedTuple):
    stiffness: Matrix6
    directions: Matrix3x6
    p_delta_levers: Matrix3x6
    damped: Lanes  # 1 or 0


@inlined
def spring_force(spring: PackedSpring, stretch: Vector6, relief: Vector3) -> Vector6:
    """What its end resists with."""
    return symmetric(spring.stiffness) @ stretch - relief @ spring.directions


@inlined
def p_delta_moment(spring: PackedSpring, stretch: Vector6, tension: Lanes) -> Vector6:
    """What each end of a bearing resists with, as its load acts through its sway: half the moment each."""
    return join(vector(0.0, 0.0, 0.0), spring.p_delta_levers @ stretch * (0.5 * tension))


@inlined
def spring_softening(spring: PackedSpring, softening: Matrix3) -> Matrix6:
    return symmetric(spring.directions.T @ (symmetric(softening) @ spring.directions))


def pack_springs(frames: Sequence[Frame]) -> Buffer[PackedSpring]:
    springs: Buffer[PackedSpring] = Buffer(PackedSpring, len(frames[0].springs))
    for name in PackedSpring._fields if len(springs) else ():
        values = [[getattr(spring, name) for spring in frame.springs] for frame in frames]
        springs.array[name] = across_lanes(values)
    return springs
