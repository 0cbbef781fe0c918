"""Lays out the shells of a pipe pier's lower part, its diaphragms, and the beam above them."""

import itertools
import math
from dataclasses import dataclass

import numpy as np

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
    material, poisson_ratio = course.steel.material, course.steel.poisson_ratio
    return Wall(
        material, poisson_ratio, outer - course.tube.thickness, outer - float(losses.mean())
    )  # type: ignore[arg-type]


def _beam_stiffness(pier: ShellPier, foot: float) -> tuple[float, float]:
    """At the tip of the elastic Timoshenko beam above the shells: across it, and along it."""
    across = along = 0.0
    for course in pier.courses:
        far, near = (pier.height - max(level, foot) for level in (course.bottom, course.top))
        modulus, tube = course.steel.material.modulus, course.tube
        across += (far**3 - near**3) / (3 * modulus * tube.inertia("x"))
        across += (far - near) / (course.steel.shear_modulus * tube.shear_area("x"))
        along += (far - near) / (modulus * tube.area)
    # A tie has the P-Δ effect of a straight chord, and the beam's bow adds a fifth to that.
    return 1 / across - 0.2 * pier.load / (pier.height - foot), 1 / along


def pier_mesh(pier: ShellPier, direction_deg: float, stays_in_plane: bool) -> PierMesh:
    count, direction = pier.divisions.round, math.radians(direction_deg)
    is_half = stays_in_plane and count % 2 == 0 and pier.is_symmetric_about(direction_deg)
    span, share = 2 * math.pi / count, 0.5 if is_half else 1.0
    angles = span * np.arange(count // 2 + 1 if is_half else count)
    # A whole ring is numbered from both of its ends in turn, so that neighbours are close in number.
    order = np.arange(len(angles))
    order = order if is_half else np.minimum(2 * order, 2 * (count - order) - 1)
    weights = np.ones(len(angles))
    weights[[0, -1]] = share

    levels = ring_levels(pier)
    diaphragms = set(diaphragm_levels(pier))
    has_hub = np.array([level in diaphragms for level in levels])
    starts = np.concatenate([[0], np.cumsum(len(angles) + has_hub)])
    rings, top = starts[:-1, None] + order, int(starts[-1])
    positions, axes = np.zeros((top + 1, 3)), np.tile(np.eye(3), (top + 1, 1, 1))
    held, ties = np.zeros((top + 1, 6), dtype=bool), []
    for ring, level in zip(rings, levels, strict=True):
        positions[ring], axes[ring] = _ring(pier, level, angles, direction)
        if level in diaphragms:
            positions[hub := int(ring.max()) + 1, 2], course = level, pier.course_at(level)
            # A plate as thick as the wall resists this much when its edge is pulled outward.
            plate = (
                course.steel.material.modulus
                * course.tube.thickness
                * span
                / (1 - course.steel.poisson_ratio)
            )
            upward = plate * (
                _FIRM if level == levels[-1] else (course.tube.thickness / pier.diameter) ** 2
            )
            ties += [
                Tie(hub, node, (w * plate, w * plate, w * upward))
                for node, w in zip(ring, weights, strict=True)
            ]
            held[hub, 1::2] = is_half
    across, along = _beam_stiffness(pier, levels[-1])
    ties.append(Tie(hub, top, (share * across, share * across, share * along)))
    positions[top, 2] = pier.height
    held[rings, 5] = held[rings[0]] = held[top, [0, 1, 3, 4, 5]] = True
    if is_half:
        held[rings[:, [0, -1]], 1] = held[rings[:, [0, -1]], 4] = True

    closed = rings if is_half else np.hstack([rings, rings[:, :1]])
    corners = np.stack([closed[:-1, :-1], closed[:-1, 1:], closed[1:, 1:], closed[1:, :-1]], axis=2)
    walls = [
        _wall(pier, (low + high) / 2, direction + angle + span / 2, span)
        for low, high in itertools.pairwise(levels)
        for angle in angles[: corners.shape[1]]
    ]
    tube, steel = pier.courses[0][2:]
    yield_load = steel.yield_stress * tube.inertia("x") / tube.flange("x") / pier.height
    shell = Shell(
        positions, axes, held, corners.reshape(-1, 4), walls, _FORCE_TOLERANCE * yield_load, ties
    )
    return PierMesh(shell, levels, rings, share)
