"""Lays out the shells of a pipe pier's lower part, its diaphragms, and the beam above them."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pierwise.engine.frame import Array
from pierwise.engine.shells.model import Indices, Shell, Tie, Wall
from pierwise.structures.shells.levels import diaphragm_levels, ring_levels
from pierwise.structures.shells.pier import ShellPier

# Of the base's moment at first yield, over the height.
_FORCE_TOLERANCE = 1e-3
# The ties that keep the last ring plane are this many times as stiff as a diaphragm.
_FIRM = 100.0


@dataclass(frozen=True, eq=False)
class PierMesh:
    """It is turned so that the major axis of its path is x."""

    shell: Shell
    levels: Array  # of the rings of nodes
    rings: Indices  # the nodes by ring, and then anticlockwise from x
    share: (
        float  # of the pier that it models: all, or the half on one side of its plane of symmetry
    )

    @property
    def top(self) -> int:
        return len(self.shell.positions) - 1


def _offset(pier: ShellPier, level: float, angles: Array) -> tuple[Array, Array, Array]:
    """How far the imperfection moves the wall outward, with its slopes upward and round the pipe."""
    if not pier.bulge:
        return 0 * angles, 0 * angles, 0 * angles
    depth, height, waves = pier.bulge
    rate = math.pi / pier.half_wave_at(height)
    phase = np.clip(rate * (level - height), -math.pi, math.pi)
    out, up = depth * (1 + np.cos(phase)) / 2, -depth * rate * np.sin(phase) / 2
    return (
        out * np.cos(waves * angles),
        up * np.cos(waves * angles),
        -out * waves * np.sin(waves * angles),
    )


def _ring(pier: ShellPier, level: float, angles: Array, direction: float) -> tuple[Array, Array]:
    """The positions and the axes of its nodes: round the pipe, up it, and outward."""
    out, slope_up, slope_round = _offset(pier, level, angles + direction)
    radius, zero = pier.courses[0].tube.flange("x") + out, 0 * angles
    outward = np.stack([np.cos(angles), np.sin(angles), zero], axis=1)
    around = np.cross([0, 0, 1.0], outward) + outward * (slope_round / radius)[:, None]
    normal = np.cross(around, [0, 0, 1.0] + outward * slope_up[:, None])
    axes = np.stack([around, np.cross(normal, around), normal], axis=2)
    return outward * radius[:, None] + [0, 0, level], axes / np.linalg.norm(
        axes, axis=1, keepdims=True
    )


def _wall(pier: ShellPier, level: float, angle: float, span: float) -> Wall:
    """Of the element whose middle is there. One that a patch covers in part loses that part of its depth."""
    course, across = pier.course_at(level), np.degrees(angle + span * np.linspace(-0.49, 0.49, 50))
    losses = np.zeros_like(across)
    for patch in pier.patches:
        if patch.bottom < level < patch.top:
            within = abs((across - patch.centre + 180) % 360 - 180) <= patch.width / 2
            losses = np.maximum(losses, patch.loss * within)
    outer = course.tube.diameter / 2 - pier.courses[0].tube.flange("x")
    material: Any = course.steel.material
    inner = outer - course.tube.thickness
    return Wall(material, course.steel.poisson_ratio, inner, outer - float(losses.mean()))


def _beam_stiffness(pier: ShellPier, foot: float) -> Array:
    """At the tip of the elastic Timoshenko beam above the shells."""
    across = along = 0.0
    for course in pier.courses:
        far, near = (pier.height - max(level, foot) for level in (course.bottom, course.top))
        modulus, tube = course.steel.material.modulus, course.tube
        across += (far**3 - near**3) / (3 * modulus * tube.inertia("x"))
        across += (far - near) / (course.steel.shear_modulus * tube.shear_area("x"))
        along += (far - near) / (modulus * tube.area)
    # A tie has the P-Δ effect of a straight chord, and the beam's bow adds a fifth to that.
    sideways = 1 / across - 0.2 * pier.load / (pier.height - foot)
    return np.array([sideways, sideways, 1 / along])


def _diaphragm_stiffness(pier: ShellPier, level: float, is_last: bool) -> Array:
    """For a radian of its edge. In its plane it is that of a plate as thick as the wall, pulled outward."""
    _, _, tube, steel = pier.course_at(level)
    in_plane = steel.material.modulus * tube.thickness / (1 - steel.poisson_ratio)
    return in_plane * np.array([1, 1, _FIRM if is_last else (tube.thickness / tube.diameter) ** 2])


def _numbered(has_hub: Sequence[bool], count: int, is_half: bool) -> Indices:
    """The nodes of each ring, which its hub follows. Neighbours must be close in number."""
    order = np.arange(count)
    if not is_half:
        order = np.minimum(2 * order, 2 * (count - order) - 1)
    return np.cumsum([0, *(count + hub for hub in has_hub[:-1])])[:, None] + order


def quadrilaterals(rings: Indices) -> Indices:
    """The corners of the elements between rings of nodes, anticlockwise from outside."""
    corners = rings[:-1, :-1], rings[:-1, 1:], rings[1:, 1:], rings[1:, :-1]
    return np.stack(corners, axis=2).reshape(-1, 4)


def _held(rings: Indices, hubs: Sequence[int], top: int, is_half: bool) -> NDArray[np.bool_]:
    """The base is fixed, the top is driven in plan, and nothing turns a normal about itself."""
    held = np.zeros((top + 1, 6), dtype=bool)
    held[rings, 5] = held[rings[0]] = held[top, [0, 1, 3, 4, 5]] = True
    cut = rings[:, [0, -1]]
    if is_half:  # Nothing leaves the plane of symmetry, or turns out of it.
        held[cut, 1] = held[cut, 4] = held[hubs, 1::2] = True
    return held


def pier_mesh(pier: ShellPier, direction_deg: float, stays_in_plane: bool) -> PierMesh:
    count, direction = pier.divisions.round, math.radians(direction_deg)
    is_half = stays_in_plane and count % 2 == 0 and pier.is_symmetric_about(direction_deg)
    span, share = 2 * math.pi / count, 0.5 if is_half else 1.0
    angles: Array = span * np.arange(count // 2 + 1 if is_half else count, dtype=np.float64)
    arcs = span * np.array([share, *[1.0] * (len(angles) - 2), share])
    levels, diaphragms = ring_levels(pier), diaphragm_levels(pier)
    rings = _numbered([level in diaphragms for level in levels], len(angles), is_half)
    top = int(rings.max()) + 2

    positions, axes = np.zeros((top + 1, 3)), np.tile(np.eye(3), (top + 1, 1, 1))
    hubs, ties = [], []
    for ring, level in zip(rings, levels, strict=True):
        positions[ring], axes[ring] = _ring(pier, level, angles, direction)
        if level in diaphragms:
            hubs.append(int(ring.max()) + 1)
            stiffness = _diaphragm_stiffness(pier, level, is_last=level == levels[-1])
            ties += [
                Tie(hubs[-1], node, arc * stiffness) for node, arc in zip(ring, arcs, strict=True)
            ]
    positions[[*hubs, top], 2] = *diaphragms, pier.height
    ties.append(Tie(hubs[-1], top, share * _beam_stiffness(pier, levels[-1])))

    corners = quadrilaterals(rings if is_half else np.hstack([rings, rings[:, :1]]))
    walls = [
        _wall(pier, (low + high) / 2, direction + angle + span / 2, span)
        for low, high in itertools.pairwise(levels)
        for angle in angles[: len(angles) - is_half]
    ]
    tolerance = _FORCE_TOLERANCE * pier.lengths[0].section.yield_moment / pier.height
    shell = Shell(
        positions, axes, _held(rings, hubs, top, is_half), corners, walls, tolerance, ties
    )
    return PierMesh(shell, levels, rings, share)
