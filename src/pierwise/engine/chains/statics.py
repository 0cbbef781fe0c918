"""The equilibrium and the geometry of one beam of a chain, from its end back to its start.

A beam's five strains are how far it has stretched, how far it has turned about y and z, and its two
shear strains. Its excess is the force that statics demands for each, less what the beam resists with.
"""

from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.simd import (
    Lanes,
    Matrix3,
    Vector2,
    Vector3,
    Vector5,
    Vector6,
    join,
    symmetric,
    vector,
)


class Segment(NamedTuple):
    half_length: Lanes
    length: Lanes
    per_bending_length: Lanes
    shear_stiffness: Vector2
    twist: Lanes  # for a unit of torque
    section_stiffness: Matrix3


class Flexibility(NamedTuple):
    """A beam's tangent."""

    of_section: Matrix3  # its first three strains, for a unit of each force at its middle
    of_shear: (
        Vector2  # its shear strains, for a unit of sideways force. The tension carries some of it
    )


class Cut(NamedTuple):
    """The displacement and the internal force at a node."""

    moved: Vector6
    force: Vector6


@inlined
def to_own_axes(axes: Matrix3, values: Vector6) -> Vector6:
    moved = axes @ values[:3]
    return join(vector(moved[0], -moved[2], moved[1]), axes @ values[3:])


@inlined
def to_frame_axes(axes: Matrix3, values: Vector6) -> Vector6:
    return join(vector(values[0], values[2], -values[1]) @ axes, values[3:] @ axes)


@inlined
def zero6() -> Vector6:
    return vector(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


@inlined
def slope_of(end: Cut, strains: Vector5) -> Vector2:
    return end.moved[4:] - strains[1:3] * 0.5 + strains[3:]


@inlined
def at_start(segment: Segment, end: Cut, strains: Vector5) -> Cut:
    sway, shear = slope_of(end, strains) * segment.length, strains[3:] * segment.shear_stiffness
    along = join(strains[:1], sway, end.force[3:4] * segment.twist, strains[1:3])
    return Cut(end.moved - along, join(end.force[:4], end.force[4:] + shear * segment.length))


@inlined
def demand(segment: Segment, end: Cut, shear_strains: Vector2) -> Vector3:
    """The axial force and the moments at its middle."""
    shear = shear_strains * segment.shear_stiffness
    return join(end.force[:1], end.force[4:] + shear * segment.half_length)


@inlined
def corrected(
    segment: Segment, flexibility: Flexibility, tension: Lanes, end: Cut, excess: Vector5
) -> Vector5:
    """By the tangent: how its strains change, as its end changes by `end` and its excess vanishes."""
    sideways = end.force[1:3] + excess[3:] - end.moved[4:] * tension
    if_straight = sideways * flexibility.of_shear
    bend = symmetric(flexibility.of_section) @ (demand(segment, end, if_straight) + excess[:3])
    return join(bend, if_straight + bend[1:] * (flexibility.of_shear * (0.5 * tension)))
