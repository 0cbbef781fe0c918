"""Puts an upright frame together a piece at a time, and names what is recorded of it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import (
    Array,
    Fibres,
    Frame,
    Member,
    Probe,
    Section,
    Spring,
)
from pierwise.engine.materials import Material
from pierwise.responses.summary import Channels
from pierwise.standards import GRAVITY
from pierwise.standards.cross_sections import AXES, Axis, Points

# Of the shear at first yield. A thousand times tighter moves no peak by more than 0.03 %.
FORCE_TOLERANCE = 1e-3
# A structure that has shortened by this share of its height has collapsed, however little it sways.
CRUSHED = 0.05

_FREEDOMS = np.eye(6)
SWAYING: dict[Axis, Array] = {"x": _FREEDOMS[0], "y": _FREEDOMS[1]}
RISING = _FREEDOMS[2]
LEANING: dict[Axis, Array] = {"x": _FREEDOMS[4], "y": -_FREEDOMS[3]}
"""The rotation that goes with sway along each axis."""

# Which of an upright section's three resultants that is, and with what sign.
_BENDING: dict[Axis, tuple[float, float, float]] = {"x": (0, 0, 1), "y": (0, -1, 0)}


class Recorded(NamedTuple):
    names: list[tuple[str, str]]  # of the probes. Those with one name add up
    top: int

    def channels(self, readings: Array) -> Channels:
        channels: Channels = {}
        for name, values in zip(self.names, readings, strict=True):
            channels[name] = (
                channels.get(name, 0) + values - (values[0] if name[1] in ("x_m", "y_m") else 0)
            )
        return channels


class Builder:
    def __init__(self) -> None:
        self._positions: list[tuple[float, float, float]] = []
        self._supports: dict[int, Array] = {}
        self._masses: dict[int, float] = {}
        self._members: list[Member] = []
        self._springs: list[Spring] = []
        self._probes: list[tuple[str, str, Probe]] = []

    @property
    def _beams(self) -> int:
        return sum(len(member.nodes) - 1 for member in self._members)

    def node(self, y: float, z: float) -> int:
        self._positions.append((0.0, y, z))
        return len(self._positions) - 1

    def support(self, node: int, stiffness: Array) -> None:
        self._supports[node] = stiffness

    def mass(self, node: int, mass: float) -> None:
        """With its weight."""
        self._masses[node] = mass

    def rise(
        self, start: int, levels: Sequence[float], section: Section, p_delta: bool = True
    ) -> list[int]:
        """Beams up from a node through these levels. Gives their nodes, that one first."""
        nodes = [start, *(self.node(self._positions[start][1], z) for z in levels)]
        self._members.append(Member(tuple(nodes), section, (1, 0, 0), p_delta))
        return nodes

    def join(self, start: int, end: int, section: Section) -> None:
        """By a level beam, whose section has its y along x."""
        self._members.append(Member((start, end), section, (1, 0, 0), p_delta=False))

    def turning_spring(
        self, component: str, start: int, laws: Mapping[Axis, Material], firm: float, damped: bool
    ) -> int:
        """Gives its other node. It yields as that leans, and has the stiffness `firm` otherwise."""
        end = self.node(*self._positions[start][1:])
        stiffness = np.diag([firm, firm, firm, laws["y"].modulus, laws["x"].modulus, firm])
        fibres = Fibres.on_resultant(laws["y"], 1), Fibres.on_resultant(laws["x"], 2)
        self._springs.append(Spring(start, end, stiffness, _FREEDOMS[2:5], fibres, damped))
        for axis in AXES:
            self.watch(component, f"rotation_{axis}_rad", end, LEANING[axis], start)
            # Springs are numbered after the beams, of which there may be more to come.
            self._watch_moment(component, axis, start, end, laws[axis].modulus, -len(self._springs))
        return end

    def watch(
        self, component: str, quantity: str, node: int, weights: Array, datum: int = -1
    ) -> None:
        self._probes.append((component, quantity, Probe(node, np.atleast_2d(weights), datum)))

    def _watch_moment(
        self, component: str, axis: Axis, start: int, end: int, stiffness: float, element: int
    ) -> None:
        one, two, three = (sign / 1000 for sign in _BENDING[axis])
        probe = Probe(
            end, stiffness / 1000 * LEANING[axis][None], start, element, (one, two, three)
        )
        self._probes.append((component, f"moment_{axis}_knm", probe))

    def watch_bending(self, component: str) -> None:
        """Of the lowest beam of the member that was raised last."""
        member = self._members[-1]
        start, end = member.nodes[:2]
        length = self._positions[end][2] - self._positions[start][2]
        for axis, place in zip(AXES, (2, 1), strict=True):
            self.watch(component, f"curvature_{axis}_per_m", end, LEANING[axis] / length, start)
            stiffness = member.section.stiffness[place, place] / length
            self._watch_moment(
                component, axis, start, end, stiffness, self._beams - len(member.nodes) + 1
            )

    def watch_strain(self, component: str, start: int, end: int, points: Points) -> None:
        """Sections stay plane, so a point's mean strain follows from how the two nodes have moved."""
        shortening = np.outer(points.x, LEANING["x"]) + np.outer(points.y, LEANING["y"]) - RISING
        length = self._positions[end][2] - self._positions[start][2]
        self.watch(component, "strain", end, shortening / length, start)

    def watch_shear(self, component: str, base: int) -> None:
        for axis in AXES:
            self.watch(
                component, f"shear_{axis}_kn", base, self._supports[base] * SWAYING[axis] / 1000
            )

    def built(self, top: int, yield_shear: float) -> tuple[Frame, Recorded]:
        supports, masses = np.zeros((2, len(self._positions), 6))
        for node, stiffness in self._supports.items():
            supports[node] = stiffness
        for node, mass in self._masses.items():
            masses[node, :3] = mass
        probes = [
            replace(p, element=self._beams - 1 - p.element) if p.element and p.element < 0 else p
            for _, _, p in self._probes
        ]
        weights, tolerance = -GRAVITY * masses[:, :3] * RISING[:3], FORCE_TOLERANCE * yield_shear
        positions = np.array(self._positions)
        frame = Frame(
            positions,
            self._members,
            supports,
            masses,
            weights,
            tolerance,
            probes,
            (),
            self._springs,
        )
        return frame, Recorded(
            [(component, quantity) for component, quantity, _ in self._probes], top
        )
