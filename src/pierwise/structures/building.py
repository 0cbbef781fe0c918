"""Puts a frame together a piece at a time, and names what is recorded of it.

Each piece is given in axes of its own, with z along it, so a pier is built alike wherever it stands.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import (
    GROUND,
    Array,
    CollapseLimit,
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
# These are measured from where the dead load leaves the structure.
_FROM_THE_START = "x_m", "y_m", "total_x_m", "total_y_m"
SWAYING: dict[Axis, Array] = {"x": _FREEDOMS[0], "y": _FREEDOMS[1]}
RISING = _FREEDOMS[2]
LEANING: dict[Axis, Array] = {"x": _FREEDOMS[4], "y": -_FREEDOMS[3]}
"""The rotation that goes with sway along each axis."""

# Which of an upright section's three resultants that is, and with what sign.
_BENDING: dict[Axis, Array] = {"x": np.array([0.0, 0, 1]), "y": np.array([0.0, -1, 0])}


def turned_axes(heading: float) -> Array:
    """Rows: x, y and z, turned anticlockwise in plan."""
    cos, sin = math.cos(heading), math.sin(heading)
    return np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])


class Recorded(NamedTuple):
    names: list[tuple[str, str]]  # of the probes. Those with one name add up
    top: int
    places: dict[str, Array]  # of the sections and the bearings
    linear_springs: list[int]  # by their places among the frame's springs
    resultants: dict[
        tuple[str, str], Mapping[str, float]
    ]  # each from these quantities, so weighted

    def channels(self, readings: Array) -> Channels:
        channels: Channels = {}
        for name, values in zip(self.names, readings, strict=True):
            own = values - values[0] if name[1] in _FROM_THE_START else values
            channels[name] = channels[name] + own if name in channels else own
        for (component, quantity), weights in self.resultants.items():
            terms = ((weight * channels[component, name]) ** 2 for name, weight in weights.items())
            channels[component, quantity] = np.sqrt(sum(terms))
        return channels


class Builder:
    def __init__(self) -> None:
        self._positions: list[Array] = []
        self._supports: dict[int, Array] = {}
        self._masses: dict[int, Array] = defaultdict(lambda: np.zeros(6))
        self._rolling: dict[int, Array] = {}
        self._members: list[Member] = []
        self._springs: list[Spring] = []
        self._probes: list[tuple[str, str, Probe]] = []
        self._collapse_limits: list[CollapseLimit] = []
        self._places: dict[str, Array] = {}
        self._linear_springs: list[int] = []
        self._resultants: dict[tuple[str, str], Mapping[str, float]] = {}
        self._beams = 0
        self.place(np.zeros(3), np.eye(3))

    def place(self, origin: Array, axes: Array) -> None:
        """Sets the axes of what follows."""
        self._origin, self._axes, self._turn = origin, axes, np.zeros((6, 6))
        self._turn[:3, :3] = self._turn[3:, 3:] = axes

    def node(self, y: float, z: float) -> int:
        self._positions.append(self._origin + y * self._axes[1] + z * self._axes[2])
        return len(self._positions) - 1

    def _distance(self, start: int, end: int) -> float:
        return math.dist(self._positions[start], self._positions[end])

    def _within(self, node: int) -> Array:
        return self._axes @ (self._positions[node] - self._origin)

    def support(self, node: int, stiffness: Array) -> None:
        """In the frame's own axes."""
        self._supports[node] = stiffness

    def mass(self, node: int, mass: float, gyration: float = 0.0) -> None:
        """With its weight. It is spread along y, with this radius of gyration."""
        self._masses[node] += mass * np.array([1, 1, 1, 0, 0, gyration**2])
        if gyration:
            self._rolling[node] = self._axes[0] * gyration * math.sqrt(mass)

    def shares_at(self, nodes: Sequence[int], level: float) -> list[tuple[int, float]]:
        """The two of these rising nodes between which a level lies, each with its share of a load there."""
        levels = [float(self._within(node)[2]) for node in nodes]
        place = float(np.interp(level, levels, range(len(nodes))))
        below = min(int(place), len(nodes) - 2)
        return [(nodes[below], below + 1 - place), (nodes[below + 1], place - below)]

    def spread_mass(self, nodes: Sequence[int], per_length: float) -> None:
        for ends in itertools.pairwise(nodes):
            for node in ends:
                self.mass(node, per_length * self._distance(*ends) / 2)

    def may_topple(self, top: int, height: float, datum: int = GROUND) -> None:
        """Its sway is for a drift of 1, and is scaled by the study's."""
        self._collapse_limits.append(CollapseLimit(top, height, CRUSHED * height, datum))

    def member(
        self,
        nodes: Sequence[int],
        section: Section,
        side: Array | None = None,
        p_delta: bool = False,
    ) -> None:
        """Its section has its y along x, unless `side` says otherwise."""
        x, y, z = self._axes[0] if side is None else side
        self._members.append(Member(tuple(nodes), section, (x, y, z), p_delta))
        self._beams += len(nodes) - 1

    def rise(
        self,
        start: int,
        levels: Sequence[float],
        section: Section,
        p_delta: bool = True,
        end: int | None = None,
    ) -> list[int]:
        """Beams up from a node through these levels. Gives their nodes, that one first."""
        y = float(self._within(start)[1])
        nodes = [start, *(self.node(y, z) for z in levels[:-1])]
        nodes.append(self.node(y, levels[-1]) if end is None else end)
        self.member(nodes, section, p_delta=p_delta)
        return nodes

    def spring(self, spring: Spring) -> int:
        """Gives a number for `watch_force`. Springs come after the beams, of which more may follow."""
        stiffness, directions = (
            self._turn.T @ spring.stiffness @ self._turn,
            spring.directions @ self._turn,
        )
        self._springs.append(replace(spring, stiffness=stiffness, directions=directions))
        return -len(self._springs)

    def linear_spring(self, start: int, end: int, stiffness: Array) -> None:
        self._linear_springs.append(len(self._springs))
        self.spring(Spring(start, end, np.diag(stiffness), _FREEDOMS[:3]))

    def turning_spring(
        self, component: str, start: int, laws: Mapping[Axis, Material], firm: float, damped: bool
    ) -> int:
        """Gives its other node. It yields as that leans, and has the stiffness `firm` otherwise."""
        end = self.node(*self._within(start)[1:])
        stiffness = np.diag([firm, firm, firm, laws["y"].modulus, laws["x"].modulus, firm])
        fibres = Fibres.on_resultant(laws["y"], 1), Fibres.on_resultant(laws["x"], 2)
        element = self.spring(Spring(start, end, stiffness, _FREEDOMS[2:5], fibres, damped))
        for axis in AXES:
            self.watch(component, f"rotation_{axis}_rad", end, LEANING[axis], start)
            elastic = laws[axis].modulus * LEANING[axis]
            self.watch_force(
                component, f"moment_{axis}_knm", (start, end), elastic, element, _BENDING[axis]
            )
        return end

    def watch(
        self, component: str, quantity: str, node: int, weights: Array, datum: int = GROUND
    ) -> None:
        self._probes.append(
            (component, quantity, Probe(node, np.atleast_2d(weights) @ self._turn, datum))
        )

    def watch_resultant(self, component: str, quantity: str, weights: Mapping[str, float]) -> None:
        """The root of the sum of the squares of other quantities of the component."""
        self._resultants[component, quantity] = weights

    def watch_force(
        self,
        component: str,
        quantity: str,
        ends: Sequence[int],
        elastic: Array,
        element: int,
        resultant: Array,
    ) -> None:
        """In thousands. `elastic` gives it from how the ends move, and `resultant` picks its yielding."""
        one, two, three = resultant / 1000
        probe = Probe(
            ends[1], elastic[None] @ self._turn / 1000, ends[0], element, (one, two, three)
        )
        self._probes.append((component, quantity, probe))

    def _lowest_beam(self) -> tuple[tuple[int, ...], int, Array, float]:
        """Of the member raised last: its ends, its number, its section's stiffness and its length."""
        nodes, stiffness = self._members[-1].nodes, self._members[-1].section.stiffness
        return nodes[:2], self._beams - len(nodes) + 1, stiffness, self._distance(*nodes[:2])

    def locate(self, component: str, node: int, arm: Array) -> None:
        self._places[component] = self._positions[node] + arm @ self._axes

    def watch_bending(self, component: str) -> None:
        ends, element, stiffness, length = self._lowest_beam()
        self.locate(component, ends[0], np.zeros(3))
        for axis, place in zip(AXES, (2, 1), strict=True):
            bending = LEANING[axis] / length
            self.watch(component, f"curvature_{axis}_per_m", ends[1], bending, ends[0])
            elastic = stiffness[place, place] * bending
            self.watch_force(
                component, f"moment_{axis}_knm", ends, elastic, element, _BENDING[axis]
            )

    def _watch_shears(self, component: str, ends: Sequence[int], section: Section) -> None:
        """Shear stays elastic, so it follows from how the ends of a beam have moved."""
        length = self._distance(*ends)
        for axis, rigidity, place in zip(AXES, section.shear_stiffness, (2, 1), strict=True):
            flexibility = 1 / rigidity + length**2 / (12 * section.stiffness[place, place])
            per_strain, quantity = 1 / (1000 * flexibility), f"shear_{axis}_kn"
            of_end = per_strain * (SWAYING[axis] / length - LEANING[axis] / 2)
            self.watch(component, quantity, ends[1], of_end, ends[0])
            self.watch(component, quantity, ends[0], -per_strain * LEANING[axis])

    def watch_member_forces(self, component: str) -> None:
        """The shears, the torque and the compression in the lowest beam of the member raised last."""
        ends, element, stiffness, length = self._lowest_beam()
        self._watch_shears(component, ends, section := self._members[-1].section)
        twisting = section.torsional_stiffness / (1000 * length) * _FREEDOMS[5]
        self.watch(component, "torque_knm", ends[1], twisting, ends[0])
        elastic = -stiffness[0, 0] / length * RISING
        self.watch_force(
            component, "compression_kn", ends, elastic, element, np.array([-1.0, 0, 0])
        )

    def watch_elastic_forces(self, component: str) -> None:
        """The resultants at the ends of the elastic member raised last, whose beams are of one length."""
        nodes, stiffness = self._members[-1].nodes, self._members[-1].section.stiffness
        self.watch_member_forces(component)
        self.watch_resultant(
            component,
            "force_kn",
            dict.fromkeys(["shear_x_kn", "shear_y_kn", "compression_kn"], 1.0),
        )
        # A beam's moment is that at its middle, and the moment varies in a straight line.
        beyond, length = 0.5 / (len(nodes) - 2), self._distance(*nodes[:2])
        for end, near, far in [("start", nodes[:2], nodes[-2:]), ("end", nodes[-2:], nodes[:2])]:
            moments = [f"{end}_moment_{axis}_knm" for axis in AXES]
            for quantity, axis, place in zip(moments, AXES, (2, 1), strict=True):
                bending = stiffness[place, place] / (1000 * length) * LEANING[axis]
                self.watch(component, quantity, near[1], (1 + beyond) * bending, near[0])
                self.watch(component, quantity, far[1], -beyond * bending, far[0])
            self.watch_resultant(
                component, f"{end}_moment_knm", dict.fromkeys([*moments, "torque_knm"], 1.0)
            )

    def _shortening(self, start: int, end: int, points: Points) -> Array:
        """Sections stay plane, so a point's mean strain follows from how the two nodes have moved."""
        shortening = np.outer(points.x, LEANING["x"]) + np.outer(points.y, LEANING["y"]) - RISING
        return shortening / self._distance(start, end)

    def watch_strain(self, component: str, start: int, end: int, points: Points) -> None:
        self.watch(component, "strain", end, self._shortening(start, end, points), start)

    def watch_stretch(self, component: str, start: int, end: int, points: Points) -> None:
        self.watch(component, "tensile_strain", end, -self._shortening(start, end, points), start)

    def watch_total_sway(self, component: str, top: int) -> None:
        for axis in AXES:
            self.watch(component, f"total_{axis}_m", top, SWAYING[axis])
        self.watch_resultant(component, "total_m", {"total_x_m": 1.0, "total_y_m": 1.0})

    def watch_sway(self, component: str, top: int, base: int) -> None:
        """Less the sway and the rocking of the base."""
        for axis in AXES:
            self.watch(component, f"{axis}_m", top, SWAYING[axis], base)
            self.watch(component, f"{axis}_m", base, -self._distance(base, top) * LEANING[axis])

    def watch_shear(self, component: str, base: int) -> None:
        for axis in AXES:
            self.watch(
                component, f"shear_{axis}_kn", base, self._supports[base] * SWAYING[axis] / 1000
            )

    def _by_node(self, values: Mapping[int, Array], size: int) -> Array:
        table = np.zeros((len(self._positions), size))
        for node, value in values.items():
            table[node] = value
        return table

    def built(self, top: int, yield_shear: float) -> tuple[Frame, Recorded]:
        masses = self._by_node(self._masses, 6)
        probes = [
            replace(p, element=self._beams - 1 - p.element) if p.element and p.element < 0 else p
            for _, _, p in self._probes
        ]
        frame = Frame(
            np.array(self._positions),
            self._members,
            self._by_node(self._supports, 6),
            masses,
            dead_loads=-GRAVITY * masses[:, :3] * RISING[:3],
            force_tolerance=FORCE_TOLERANCE * yield_shear,
            probes=probes,
            collapse_limits=self._collapse_limits,
            springs=self._springs,
            rolling=self._by_node(self._rolling, 3) if self._rolling else None,
        )
        return frame, Recorded(
            [probe[:2] for probe in self._probes],
            top,
            self._places,
            self._linear_springs,
            self._resultants,
        )
