"""The model that the engine analyses: nodes joined by beams, in SI units, with z upward.

Each node has six freedoms: translations along x, y and z, then rotations about them.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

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

    @cached_property
    def levers(self) -> Array:
        """Each fibre's strain for a unit of axial strain, and of curvature about y and about z."""
        return np.stack([np.ones_like(self.y), self.z, -self.y], axis=1)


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
        stiffness = np.zeros((3, 3))
        for group in fibres:
            stiffness += group.material.modulus * (group.levers.T * group.area) @ group.levers
        return cls(stiffness, shear_stiffness, torsion, tuple(fibres))


@dataclass(frozen=True, eq=False)
class Member:
    """A straight run of beams through the nodes given, all of one section."""

    nodes: tuple[int, ...]
    section: Section
    section_y: tuple[float, float, float]  # points to the section's +y side; not along the member
    p_delta: bool = True


@dataclass(frozen=True, eq=False)
class Probe:
    """A reading to record: the largest of weights @ (displacement of node − that of datum)."""

    node: int
    weights: Array  # a row of six for each candidate; one row makes a plain linear reading
    datum: int = GROUND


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

    @cached_property
    def supported(self) -> tuple[bool, ...]:
        return tuple((self.supports.max(axis=1) > 0).tolist())

    @cached_property
    def topology(self) -> Hashable:
        """What frames must share to run in one batch. Every number may differ between them."""
        return (
            len(self.positions),
            tuple(
                (member.nodes, tuple((type(f.material), len(f.y)) for f in member.section.fibres))
                for member in self.members
            ),
            self.supported,
            tuple((probe.node, probe.datum, len(probe.weights)) for probe in self.probes),
            tuple((limit.node, limit.datum) for limit in self.collapse_limits),
        )
