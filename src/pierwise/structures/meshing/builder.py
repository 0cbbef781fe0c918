"""Adds to a frame's elements the gauges that record it, each by a name, and finishes the frame."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from pierwise.engine.frame import (
    GROUND,
    Array,
    Fibres,
    Frame,
    Probe,
    Section,
    Spring,
)
from pierwise.engine.materials import Material
from pierwise.standards import GRAVITY
from pierwise.standards.cross_sections import AXES, Axis, Points
from pierwise.structures.meshing.axes import FREEDOMS, LEANING, RISING, SWAYING
from pierwise.structures.meshing.elements import Elements
from pierwise.structures.meshing.recorded import Recorded

# Of the shear at first yield. A thousand times tighter moves no peak by more than 0.03 %.
FORCE_TOLERANCE = 1e-3

# Which of an upright section's three resultants that is, and with what sign.
_BENDING: dict[Axis, Array] = {"x": np.array([0.0, 0, 1]), "y": np.array([0.0, -1, 0])}


class Builder(Elements):
    def __init__(self, is_coarse: bool = False) -> None:
        super().__init__()
        self.is_coarse = is_coarse
        self._probes: list[tuple[str, str, Probe]] = []
        self._places: dict[str, Array] = {}
        self._resultants: dict[tuple[str, str], Mapping[str, float]] = {}

    def turning_spring(
        self, component: str, start: int, laws: Mapping[Axis, Material], firm: float, damped: bool
    ) -> int:
        """Gives its other node. It yields as that leans, and has the stiffness `firm` otherwise."""
        end = self.node(*self._within(start)[1:])
        stiffness = np.diag([firm, firm, firm, laws["y"].modulus, laws["x"].modulus, firm])
        fibres = Fibres.on_resultant(laws["y"], 1), Fibres.on_resultant(laws["x"], 2)
        element = self.spring(Spring(start, end, stiffness, FREEDOMS[2:5], fibres, damped))
        for axis in AXES:
            self.watch(component, f"rotation_{axis}_rad", end, LEANING[axis], start)
            elastic = laws[axis].modulus * LEANING[axis]
            self.watch_force(
                component, f"moment_{axis}_knm", (start, end), elastic, element, _BENDING[axis]
            )
        return end

    def watch(
        self,
        component: str,
        quantity: str,
        node: int,
        weights: Array,
        datum: int = GROUND,
        falls_at: float = math.inf,
        frees_at: float = math.inf,
    ) -> None:
        """With several rows of weights, it is the largest of them."""
        probe = Probe(
            node, np.atleast_2d(weights) @ self._turn, datum, falls_at=falls_at, frees_at=frees_at
        )
        self._probes.append((component, quantity, probe))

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

    def _gauge(self, start: int, end: int) -> float:
        """The length over which the foot of the member raised last bends and stretches."""
        return self._distance(start, end) + self._members[-1].slip_length

    def _lowest_beam(self) -> tuple[tuple[int, ...], int, Array, float]:
        """Of the member raised last: its ends, its number, its section's stiffness and its gauge length."""
        nodes, stiffness = self._members[-1].nodes, self._members[-1].section.stiffness
        return nodes[:2], self._beams - len(nodes) + 1, stiffness, self._gauge(*nodes[:2])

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
        twisting = section.torsional_stiffness / (1000 * self._distance(*ends)) * FREEDOMS[5]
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
        return shortening / self._gauge(start, end)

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

    def _by_node(self, values: Mapping[int, Array | float], size: int) -> Array:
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
            dead_loads=-GRAVITY * self._by_node(self._weighed, 1) * RISING[:3],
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
