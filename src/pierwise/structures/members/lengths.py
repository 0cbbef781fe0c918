"""The shaft of a pier or a member, in lengths of one section each, and the beams that model them."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from pierwise import doubts
from pierwise.doubts import Doubt
from pierwise.engine.frame import Array
from pierwise.errors import refusal, within
from pierwise.naming import short_name
from pierwise.standards import tsuboi_2007
from pierwise.standards.cross_sections import AXES
from pierwise.structures.members.concrete_changes import concrete_sections
from pierwise.structures.members.concrete_parts import ConcreteHinge
from pierwise.structures.members.corroded_areas import with_corroded_areas
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import described_curve
from pierwise.structures.sections.concrete.capacity import capacity_of
from pierwise.structures.sections.concrete.reading import concrete_section
from pierwise.structures.sections.concrete.section import ConcreteSection
from pierwise.structures.sections.steel import build_steel
from pierwise.structures.sections.steel_section import (
    FILLING_NOTE,
    SteelSection,
    law_of,
    section_of,
)
from pierwise.v1.column_pb2 import Column
from pierwise.v1.result_pb2 import Curve
from pierwise.v1.steel_pb2 import Steel

_MOST_SECTIONS = 20
_OF_A_PIPE = {"corroded_areas", "limits", "shell_model"}
_SHORTEST_LENGTH = 0.01  # of the height
_LONGEST_HINGE = 0.9  # of its length
_SHORT_HINGE_NOTE = (
    "A hinge is cut short by a joint or a change of section, which overstates its strain."
)
_BEAMS_WITH_CURVES, _FEWEST_ABOVE = 16, 3

AnySection = SteelSection | ConcreteSection


class Mesh(NamedTuple):
    """How many fibre beams a whole pier has. Those above the hinge grow toward the top."""

    in_hinge: int
    above_it: int
    growth: float


PIPE_MESH = Mesh(tsuboi_2007.BEAMS_IN_FAILURE_LENGTH, tsuboi_2007.BEAMS_ABOVE, 1.8)
STEEL_MESH = Mesh(5, 8, 1.8)
# Concrete softens, and then gathers all its strain in one beam. So that one is as long as the hinge.
CONCRETE_MESH = Mesh(1, 8, 1.2)
# For a sampled bridge. It saves a third of the time, and moves a median by 2 % or less.
COARSE_CONCRETE_MESH = Mesh(1, 3, 1.2)


def _graded(count: int, power: float = 1.0) -> Array:
    return (np.arange(1, count + 1) / count) ** power


@dataclass(frozen=True)
class Length:
    name: str  # of the component at its bottom
    bottom: float
    top: float
    section: Any  # AnySection; only steel has curves
    field: str = ""  # that the section comes from
    has_fibres: bool = True
    slips: bool = False  # Its bars are anchored beyond its bottom, and slip from there.

    @property
    def is_concrete(self) -> bool:
        return isinstance(self.section, ConcreteSection)

    @property
    def mesh(self) -> Mesh:
        return CONCRETE_MESH if self.is_concrete else STEEL_MESH

    @property
    def hinge_height(self) -> float:
        section = self.section
        return section.hinge_height(self.slips) if self.is_concrete else section.failure_length

    def concrete_hinge(
        self, load: float, span: float, held_span: float = 0.0, top: str = ""
    ) -> ConcreteHinge:
        return ConcreteHinge(self.name, self.section, load, self.slips, span, held_span, top)

    def levels(self, mesh: Mesh, height: float) -> list[float]:
        """Of its nodes above the first, as one part of a shaft so high."""
        bottom, top = self.bottom, self.top
        if not self.has_fibres:
            return [*bottom + (top - bottom) * _graded(_BEAMS_WITH_CURVES, 2)]
        hinge_top = bottom + min(self.hinge_height, _LONGEST_HINGE * (top - bottom))
        above = max(int(np.ceil(mesh.above_it * (top - bottom) / height - 1e-6)), _FEWEST_ABOVE)
        return [
            *bottom + (hinge_top - bottom) * _graded(mesh.in_hinge),
            *hinge_top + (top - hinge_top) * _graded(above, mesh.growth),
        ]

    def rise(
        self,
        builder: Builder,
        start: int,
        levels: Sequence[float],
        in_hinge: int,
        load: float,
        end: int | None = None,
        may_fracture: bool = True,
    ) -> list[int]:
        """Returns its nodes. The first `in_hinge` beams are its hinge, and `end` is a node that exists."""
        section = self.section
        if self.has_fibres:
            nodes = builder.rise(start, levels, section.fibre_section, end=end)
            if self.is_concrete:
                builder.make_hinge(self.slips * section.slip_length, section.fibres_beyond_hinge)
            hinge = self.name, start, nodes[in_hinge], section.shape.extremes()
            builder.watch_strain(*hinge)
            if may_fracture:
                builder.watch_stretch(*hinge)
        else:
            laws = {axis: law_of(section.curve(axis, load).skeleton) for axis in AXES}
            nodes = builder.rise(start, levels, section.of_curves(laws, shears=False), end=end)
        builder.watch_bending(self.name)
        return nodes

    def watch_forces(self, builder: Builder, load: float) -> None:
        """At its bottom, just after it has been raised."""
        builder.watch_member_forces(self.name)
        if self.is_concrete:
            hinge = self.concrete_hinge(load, self.section.shear_span)
            shears = {"shear_x_kn": 1.0, "shear_y_kn": hinge.shear_weight}
            builder.watch_resultant(self.name, "equivalent_shear_kn", shears)
            curvatures = {"curvature_x_per_m": 1.0, "curvature_y_per_m": hinge.curvature_weight}
            builder.watch_resultant(self.name, "equivalent_curvature_per_m", curvatures)

    def curves(self, load: float) -> list[Curve]:
        section = self.section
        skeletons = (
            capacity_of(section, axis, load, section.shear_span, self.slips).skeleton
            if self.is_concrete
            else section.skeleton(axis, load)
            for axis in AXES
        )
        return [described_curve(self.name, *each) for each in zip(AXES, skeletons, strict=True)]

    @property
    def notes(self) -> list[str]:
        section = self.section
        of_steel = (
            section.steel.assumptions if self.has_fibres else section.steel.assumptions_of_strength
        )
        is_filled = isinstance(section, SteelSection) and section.filling_strength
        room = _LONGEST_HINGE * (self.top - self.bottom)
        is_cut = self.has_fibres and self.hinge_height > room
        return [
            *section.notes,
            *of_steel,
            *([FILLING_NOTE] if is_filled else []),
            *([_SHORT_HINGE_NOTE] if is_cut else []),
        ]


def any_section(holder: Any, steel: Steel, usual_law: str) -> AnySection:
    """`holder` is any message that has a pipe, a box or concrete, and an allowable strain."""
    if not holder.HasField("concrete"):
        with within("steel"):
            built = build_steel(steel, usual_law)
        return section_of(holder, built)
    if holder.allowable_strain_ratio:
        raise refusal("this is for steel", "Remove it", field="allowable_strain_ratio")
    return concrete_section(holder.concrete, steel)


def joined(lengths: Sequence[Length]) -> list[Length]:
    """Neighbours of one section become one length, so that dividing a member changes nothing."""
    found = [lengths[0]]
    for length in lengths[1:]:
        if found[-1].section.continues_as(length.section):
            found[-1] = replace(found[-1], top=length.top)
        else:
            found.append(length)
    return found


def with_hinge(length: Length, shear_span: float, slips: bool) -> Length:
    """`shear_span` is from its bottom to where there is no moment, which sets a concrete hinge."""
    if not length.is_concrete:
        return length
    with within(length.field):
        return replace(length, section=length.section.hinged_for(shear_span), slips=slips)


def long_hinges(lengths: Sequence[Length]) -> Iterator[Doubt]:
    for length in lengths:
        if length.is_concrete and length.section.has_long_hinge:
            yield doubts.LONG_HINGE


def sections_by_height(column: Column, usual_law: str) -> dict[float, tuple[str, AnySection]]:
    """Each with the field that it comes from."""
    sections = {0.0: ("", any_section(column, column.steel, usual_law))}
    if len(column.upper_sections) > _MOST_SECTIONS:
        raise refusal(f"there are more than {_MOST_SECTIONS}", "Join some", field="upper_sections")
    law = short_name(column.steel, "law") or usual_law
    for i, upper in enumerate(column.upper_sections):
        with within(field := f"upper_sections[{i}]"):
            if not max(sections) < upper.from_height_m < column.height_m:
                cause = "this is not between the section before it and the top"
                raise refusal(cause, "List them from the lowest up", field="from_height_m")
            if upper.HasField("concrete") != column.HasField("concrete"):
                raise refusal(
                    "a column is of steel or of concrete throughout", "Use a `frame` for a mixture"
                )
            steel = upper.steel if upper.HasField("steel") else column.steel
            sections[upper.from_height_m] = field, any_section(upper, steel, law)
    return sections


def lengths_of(column: Column, has_fibres: bool, prefix: str = "") -> list[Length]:
    """`prefix` goes before each name, as the id of a pier in a bridge does."""
    if column.HasField("concrete"):
        for field in ("filling", "test"):
            if column.HasField(field):
                raise refusal("this is for a steel column", "Remove it", field=field)
        if not has_fibres:
            raise refusal("concrete is modelled by fibres alone", "Remove it", field="model")
    for field in {field.name for field, _ in column.ListFields()} & _OF_A_PIPE:
        if not column.HasField("pipe"):
            raise refusal("this is for a steel pipe", "Remove it", field=field)
    for field in ("cut_off", "jacket", "bent"):
        if column.HasField(field) and not column.HasField("concrete"):
            raise refusal("this is for a concrete column", "Remove it", field=field)
    sections: Any = sections_by_height(column, "two_surface" if has_fibres else "bilinear")
    if column.corroded_areas:
        sections = with_corroded_areas(column, sections, 1.001 * _SHORTEST_LENGTH * column.height_m)
    if column.HasField("cut_off") or column.HasField("jacket"):
        sections = dict(concrete_sections(column))
    if (filled_to := column.filling.height_m) > column.height_m:
        raise refusal("the filling is higher than the column", "Check it", field="filling.height_m")
    lengths = []
    for bottom, top in itertools.pairwise(sorted({*sections, filled_to, column.height_m})):
        field, section = sections[max(height for height in sections if height <= bottom)]
        if top - bottom < _SHORTEST_LENGTH * column.height_m:
            cause = f"the section changes at both {bottom:g} and {top:g} m, which are too close to model"
            raise refusal(cause, "Give one height for both", field=field or "filling.height_m")
        if isinstance(section, SteelSection):
            if bottom < filled_to:
                section = replace(section, filling_strength=column.filling.strength_mpa * 1e6)
            elif (
                bottom not in sections
            ):  # What was given for the filled part is not for the hollow.
                section = replace(section, given_ductility={})
        name = prefix + (f"section at {bottom:g} m" if bottom else "base")
        lengths.append(Length(name, bottom, top, section, field, has_fibres))
    lengths = joined(lengths)
    for length in lengths:
        if not length.is_concrete and (length.bottom or not column.HasField("test")):
            with within(length.field):
                length.section.refuse_unlimited()
    return [with_hinge(each, column.height_m - each.bottom, not each.bottom) for each in lengths]
