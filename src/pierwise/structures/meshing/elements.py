"""Lays out the nodes, masses, beams and springs of a frame, a piece at a time.

Each piece is given in axes of its own, with z along it, so a pier is built alike wherever it stands.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from pierwise.engine.frame import (
    GROUND,
    Array,
    CollapseLimit,
    Fibres,
    Member,
    Section,
    Spring,
)
from pierwise.structures.meshing.axes import FREEDOMS

# A structure that has shortened by this share of its height has collapsed, however little it sways.
CRUSHED = 0.05


class Elements:
    def __init__(self) -> None:
        self._positions: list[Array] = []
        self._supports: dict[int, Array] = {}
        self._masses: dict[int, Array] = defaultdict(lambda: np.zeros(6))
        self._weighed: dict[int, float] = defaultdict(float)
        self._rolling: dict[int, Array] = {}
        self._members: list[Member] = []
        self._springs: list[Spring] = []
        self._collapse_limits: list[CollapseLimit] = []
        self._linear_springs: list[int] = []
        self._beams = 0
        self.place(np.zeros(3), np.eye(3))

    def place(self, origin: Array, axes: Array) -> None:
        """Sets the axes of what follows."""
        self._origin, self._axes, self._turn = origin, axes, np.zeros((6, 6))
        self._turn[:3, :3] = self._turn[3:, 3:] = axes

    @contextmanager
    def placed_within(self, origin: Array, axes: Array) -> Iterator[None]:
        """The same for a while, and given in the present axes."""
        before = self._origin, self._axes
        self.place(self._origin + origin @ self._axes, axes @ self._axes)
        yield
        self.place(*before)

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
        self._weighed[node] += mass
        if gyration:
            self._rolling[node] = self._axes[0] * math.sqrt(self._masses[node][5])

    def camber(self, nodes: Sequence[int]) -> None:
        """Moves the weight of a simple span to its ends, so that it starts level and unstrained."""
        start, *within, end = nodes
        for node in within:
            mass, share = (
                self._weighed.pop(node),
                self._distance(start, node) / self._distance(start, end),
            )
            self._weighed[start] += (1 - share) * mass
            self._weighed[end] += share * mass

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

    def make_hinge(self, slip_length: float, fibres_beyond: tuple[Fibres, ...]) -> None:
        """Of the first beam of the member raised last."""
        last = self._members.pop()
        self._members.append(replace(last, slip_length=slip_length, beyond_first=fibres_beyond))

    def spring(self, spring: Spring) -> int:
        """Gives a number for `watch_force`. Springs come after the beams, of which more may follow."""
        stiffness, directions = (
            self._turn.T @ spring.stiffness @ self._turn,
            spring.directions @ self._turn,
        )
        self._springs.append(replace(spring, stiffness=stiffness, directions=directions))
        return -len(self._springs)

    def linear_spring(self, start: int, end: int, stiffness: Array) -> None:
        self.foundation_spring(Spring(start, end, np.diag(stiffness), FREEDOMS[:3]))

    def foundation_spring(self, spring: Spring) -> None:
        """One whose share of the movement is reported, since nothing checks it."""
        self._linear_springs.append(len(self._springs))
        self.spring(spring)
