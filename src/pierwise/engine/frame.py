"""The model that the engine analyses: nodes joined by beams and springs, in SI units, with z upward.

Each node has six freedoms: translations along x, y and z, then rotations about them.
"""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from pierwise.engine.devices import Device
from pierwise.engine.materials import Material

Array = NDArray[np.float64]

FIXED = 1e30
"""The stiffness of a support that does not give."""

GROUND = -1
"""Stands for a node where a measurement is taken from the ground."""


@dataclass(frozen=True, eq=False)
class Fibres:
    """Points of one material, placed in a section's own y and z."""

    material: Material
    y: Array
    z: Array
    area: Array
    stretches: bool = True  # with the section's axis; if not, they only bend

    @classmethod
    def on_resultant(cls, material: Material, index: int) -> "Fibres":
        """A law for a whole force or moment, whose strain is that one of the three deformations."""
        _, about_y, about_z = np.eye(3)[index, :, None]
        return cls(material, -about_z, about_y, np.ones(1), stretches=index == 0)

    @classmethod
    def on_both(cls, material: Material) -> "Fibres":
        """The same, for each of the last two deformations."""
        return cls(material, np.array([0.0, -1.0]), np.array([1.0, 0.0]), np.ones(2), False)

    @classmethod
    def of_device(cls, device: Device) -> "Fibres":
        _, of_second, of_third = np.array(device.lever)[:, None]
        return cls(device, -of_third, of_second, np.ones(1))

    @property
    def stiffness(self) -> Array:
        """3 × 3, while it is elastic."""
        own: Array | None = getattr(self.material, "elastic", None)
        return (
            self.material.modulus * (self.levers.T * self.area) @ self.levers
            if own is None
            else own
        )

    @cached_property
    def levers(self) -> Array:
        """Each fibre's strain for a unit of axial strain, and of curvature about y and about z."""
        return np.stack([np.full_like(self.y, self.stretches), self.z, -self.y], axis=1)


def stiffness_of(fibres: Sequence[Fibres]) -> Array:
    return sum((group.stiffness for group in fibres), np.zeros((3, 3)))


def _layout(fibres: Sequence[Fibres]) -> Hashable:
    return tuple((type(group.material), len(group.y), group.stretches) for group in fibres)


@dataclass(frozen=True, eq=False)
class Section:
    """A cross-section. Shear and torsion stay elastic; without fibres, so does the rest."""

    stiffness: Array  # 3 × 3: axial force and moments about y and z, from strain and curvatures
    shear_stiffness: tuple[float, float]  # GA along y and z
    torsional_stiffness: float
    fibres: tuple[Fibres, ...] = ()

    @classmethod
    def of_fibres(
        cls, fibres: Sequence[Fibres], shear_stiffness: tuple[float, float], torsion: float
    ) -> "Section":
        return cls(stiffness_of(fibres), shear_stiffness, torsion, tuple(fibres))


@dataclass(frozen=True, eq=False)
class Member:
    """A straight run of beams through the nodes given, all of one section."""

    nodes: tuple[int, ...]
    section: Section
    section_y: tuple[float, float, float]  # points to the section's +y side; not along the member
    p_delta: bool = True
    # Its first beam bends and stretches as if it were this much longer, as where bars slip from a footing.
    slip_length: float = 0.0
    # The fibres of its other beams, if they differ from those of the first. They are as stiff.
    beyond_first: tuple[Fibres, ...] = ()

    @property
    def element_fibres(self) -> list[tuple[tuple[Fibres, ...], int]]:
        beams = len(self.nodes) - 1
        if self.beyond_first and beams > 1:
            return [(self.section.fibres, 1), (self.beyond_first, beams - 1)]
        return [(self.section.fibres, beams)]


@dataclass(frozen=True, eq=False)
class Spring:
    """Joins two nodes that are at one place. All of it acts on the end's displacement less the start's.

    One that stands away from its nodes, on rigid arms, has their levers in its matrices.
    """

    start: int
    end: int
    stiffness: Array  # 6 × 6, elastic, that of the fibres included
    directions: Array  # 3 × 6: the deformations that its fibres take for a section's
    fibres: tuple[Fibres, ...] = ()
    damped: bool = False  # in proportion to its tangent stiffness, as beams are
    p_delta: bool = False  # only for an upright bearing, whose last two directions lie in plan

    @property
    def p_delta_levers(self) -> Array:
        """3 × 6: the P-Δ moment about x, y and z, for a unit of tension and of each movement."""
        in_plan = self.directions[1:] * self.p_delta
        return np.array([-in_plan[:, 1], in_plan[:, 0], np.zeros(2)]) @ in_plan


@dataclass(frozen=True, eq=False)
class Probe:
    """A reading to record: the largest of weights @ (displacement of node − that of datum)."""

    node: int
    weights: Array  # a row of six for each candidate; one row makes a plain linear reading
    datum: int = GROUND
    # For a force within an element (beams count first, then springs): these three weights pick
    # what its yielding takes from the elastic reading.
    element: int | None = None
    of_relief: tuple[float, float, float] = (0.0, 0.0, 0.0)
    falls_at: float = math.inf  # A span falls from its seat if the reading passes this.
    frees_at: float = math.inf  # A bearing has broken or slipped if the reading's size passes this.


@dataclass(frozen=True)
class CollapseLimit:
    """The frame has collapsed once this node has moved so far from the datum, in plan or in height."""

    node: int
    sway: float
    drop: float
    datum: int = GROUND


@dataclass(frozen=True, eq=False)
class Frame:
    positions: Array  # nodes × 3
    members: Sequence[Member]
    supports: Array  # nodes × 6: stiffness to the ground, 0 where free
    masses: Array  # nodes × 6
    dead_loads: Array  # nodes × 3
    force_tolerance: float  # out-of-balance force (N, and N·m) that counts as equilibrium
    probes: Sequence[Probe] = ()
    collapse_limits: Sequence[CollapseLimit] = ()
    springs: Sequence[Spring] = ()
    # nodes × 3: inertia about any one axis, as a vector along it of the root of its size.
    rolling: Array | None = None

    def linear(self) -> "Frame":
        """The same frame, which never yields or collapses."""
        return replace(
            self,
            members=[
                replace(m, section=replace(m.section, fibres=()), beyond_first=())
                for m in self.members
            ],
            springs=[replace(spring, fibres=()) for spring in self.springs],
            collapse_limits=(),
            probes=[
                replace(p, falls_at=math.inf, frees_at=math.inf)
                if min(p.falls_at, p.frees_at) < math.inf
                else p
                for p in self.probes
            ],
        )

    @property
    def element_fibres(self) -> list[tuple[tuple[Fibres, ...], int]]:
        """Those of each member and then each spring, with how many elements have them."""
        of_members = [each for member in self.members for each in member.element_fibres]
        return of_members + [(spring.fibres, 1) for spring in self.springs]

    @cached_property
    def supported(self) -> tuple[bool, ...]:
        return tuple((self.supports.max(axis=1) > 0).tolist())

    @cached_property
    def topology(self) -> Hashable:
        """What frames must share to run in one batch. Every number may differ between them."""
        return (
            len(self.positions),
            tuple(
                (member.nodes, _layout(member.section.fibres), _layout(member.beyond_first))
                for member in self.members
            ),
            tuple((spring.start, spring.end, _layout(spring.fibres)) for spring in self.springs),
            self.supported,
            tuple((p.node, p.datum, p.element, len(p.weights)) for p in self.probes),
            tuple((limit.node, limit.datum) for limit in self.collapse_limits),
        )
