"""A row of like columns along y under an elastic cap, of concrete or of steel."""

import functools
import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pierwise.engine.frame import FIXED, Section
from pierwise.errors import refusal, within
from pierwise.standards.concrete.outlines import Rectangle
from pierwise.standards.cross_sections import PlatedBox, Wall
from pierwise.structures.members.cantilever import Cantilever, Loads
from pierwise.structures.members.lengths import Length
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import CapBeam, ElasticMember, Parts
from pierwise.structures.sections.steel import SteelModel, build_steel
from pierwise.structures.sections.steel_section import SteelSection, elastic_section
from pierwise.structures.sections.steel_shapes import refuse_crowded
from pierwise.v1 import column_pb2
from pierwise.v1.portal_pb2 import PortalBeam

_ALONG_THE_ROW = np.array([[1.0, 0, 0], [0, 0, -1], [0, 1, 0]])
_STIFF, _CRACKED = 100.0, 0.5
CAP_NOTE = (
    "The cap is elastic, with half of its uncracked stiffness. The mass includes it, and stands over "
    "the columns, so the cap's forces leave out the deck's weight between them. The joints are not checked."
)


def rigid_beside(length: Length) -> Section:
    """So much stiffer than this length of a pier that it hardly bends."""
    own = length.section.fibre_section
    return Section(_STIFF * own.stiffness, (FIXED, FIXED), _STIFF * own.torsional_stiffness)


def steel_beam(given: PortalBeam, steel: SteelModel) -> SteelSection:
    """Its section has y along x, and z upward."""
    if given.HasField("steel"):
        with within("steel"):
            steel = build_steel(given.steel, "bilinear")
    wall = Wall(given.thickness_mm / 1000)
    refuse_crowded(box := PlatedBox(given.width_m or given.depth_m, given.depth_m, wall, wall))
    return SteelSection(box, steel)


def beam_yield_moment(beam: SteelSection, span: float) -> float:
    """In bending, or under the shear that two such end moments make."""
    shape, stress = beam.shape, beam.steel.yield_stress
    in_shear = shape.shear_area("y") / math.sqrt(3) * span / 2
    return stress * min(2 * shape.inertia("y") / shape.size("y"), in_shear)


def under_cap(
    lengths: Sequence[Length], depth: float, spacing: float, fields: tuple[str, str]
) -> tuple[Length, ...]:
    """They end at the underside of a cap, whose middle is at their top. `fields` give the two sizes."""
    *lower, last = lengths
    clear = last.top - depth / 2
    if clear - last.bottom < 0.25 * (last.top - last.bottom):
        cause = "the cap leaves hardly any of the column below it"
        raise refusal(cause, "Give the height to the middle of the cap", field=fields[0])
    if spacing < max(each.section.shape.size("y") for each in lengths):
        raise refusal("the columns overlap", "Give it between their centres", field=fields[1])
    return *lower, replace(last, top=clear)


@dataclass(frozen=True)
class Bent:
    prefix: str  # before each name
    lengths: tuple[Length, ...]  # of one column
    count: int
    spacing: float
    cap_depth: float
    cap: Section
    cap_part: ElasticMember | CapBeam

    @functools.cached_property
    def columns(self) -> list[Cantilever]:
        return [
            Cantilever(
                name,
                tuple(replace(each, name=f"{name} {each.name}") for each in self.lengths),
                f"{name} top",
                self.cap_depth / 2,
            )
            for name in (f"{self.prefix}C{i + 1}" for i in range(self.count))
        ]

    @property
    def height(self) -> float:
        return self.lengths[-1].top + self.cap_depth / 2

    @property
    def places(self) -> list[float]:
        return [(i - (self.count - 1) / 2) * self.spacing for i in range(self.count)]

    def rigid_row(self, builder: Builder, middle: int, level: float) -> list[int]:
        """A rigid beam through a node that exists. Returns its node at each column."""
        nodes = {0.0: middle} | {y: builder.node(y, level) for y in self.places if y}
        builder.member([nodes[y] for y in sorted(nodes)], rigid_beside(self.lengths[0]))
        return [nodes[y] for y in self.places]

    def rise(
        self, builder: Builder, feet: Sequence[int], loads: Loads, ends: Sequence[int] = ()
    ) -> list[int]:
        """Returns the columns' tops, at the middle of the cap. They are `ends`, if those nodes exist."""
        tops = []
        for column, foot, end in itertools.zip_longest(self.columns, feet, ends):
            raised = column.rise(builder, foot, loads)
            for length, nodes in zip(column.checked_lengths, raised, strict=True):
                builder.spread_mass(nodes, length.section.mass_per_length)
            rigid = rigid_beside(self.lengths[0])
            tops.append(builder.rise(raised[-1][-1], [self.height], rigid, end=end)[-1])
            builder.may_topple(tops[-1], self.height)
        return tops

    def add_cap(self, builder: Builder, tops: Sequence[int]) -> None:
        for i, (start, end) in enumerate(itertools.pairwise(tops)):
            with builder.placed_within(
                np.array([0.0, self.places[i], self.height]), _ALONG_THE_ROW
            ):
                builder.rise(
                    start, [self.spacing / 2, self.spacing], self.cap, p_delta=False, end=end
                )
                builder.watch_elastic_forces(f"{self.prefix}cap {i + 1}")

    def components(self, loads: Loads, has_cap: bool = True) -> dict[str, Parts]:
        found: dict[str, Parts] = {}
        for column in self.columns:
            found |= column.components(loads, twists=True)
            if self.lengths[0].is_concrete:
                del found[column.name]
            elif has_cap:
                found[column.top_hinge] += (self.cap_part,)
        if has_cap and self.lengths[0].is_concrete:
            found |= {f"{self.prefix}cap {i}": (self.cap_part,) for i in range(1, self.count)}
        return found


def concrete_bent(given: column_pb2.Bent, lengths: Sequence[Length], prefix: str = "") -> Bent:
    depth, section = given.cap_depth_m, lengths[-1].section
    width = given.cap_width_m or section.shape.size("x")
    area, torsion = depth * width, Rectangle(depth, width).torsion_constant
    modulus_gpa = _CRACKED * section.cover.modulus / 1e9
    return Bent(
        prefix,
        under_cap(lengths, depth, given.spacing_m, ("bent.cap_depth_m", "bent.spacing_m")),
        given.column_count,
        given.spacing_m,
        depth,
        elastic_section(modulus_gpa, area, area * width**2 / 12, area * depth**2 / 12, torsion),
        ElasticMember(1000 * given.cap_strength_knm, 1000 * given.cap_strength_kn),
    )
