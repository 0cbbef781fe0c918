"""The shaft of a column, in lengths of one section each: alone, as a pier of a bridge, or in a frame."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from pierwise.engine.frame import Array
from pierwise.errors import refusal, within
from pierwise.naming import short_name
from pierwise.standards import tsuboi_2007
from pierwise.standards.cross_sections import AXES, Axis, Tube
from pierwise.structures.building import Builder
from pierwise.structures.components import Limit, StrainedSection, described_curve
from pierwise.structures.concrete_section import ConcreteSection, concrete_section
from pierwise.structures.sections import FILLING_NOTE, SteelSection, law_of, section_of
from pierwise.structures.steel import build_steel
from pierwise.v1.column_pb2 import Column
from pierwise.v1.result_pb2 import Curve
from pierwise.v1.steel_pb2 import Steel

_MOST_SECTIONS = 20
_SHORTEST_LENGTH = 0.01  # of the height

AnySection = SteelSection | ConcreteSection


class Mesh(NamedTuple):
    """How many beams. They shorten toward the bottom, so that the lowest has nearly the curvature there."""

    in_failure_length: int
    above_it: int
    with_curves: int


ALONE, AMONG_OTHERS = Mesh(5, 15, 16), Mesh(2, 6, 10)
# Concrete softens, and then gathers all its strain in one beam. So that one is as long as the hinge.
_OF_CONCRETE = {ALONE: Mesh(1, 8, 0), AMONG_OTHERS: Mesh(1, 4, 0)}


def _graded(count: int, power: float = 1.0) -> Array:
    return (np.arange(1, count + 1) / count) ** power


@dataclass(frozen=True)
class Length:
    bottom: float
    top: float
    section: Any  # AnySection; only steel has curves
    field: str = ""  # that the section comes from
    has_fibres: bool = True

    @property
    def name(self) -> str:
        return f"section at {self.bottom:g} m" if self.bottom else "base"

    def rise(
        self,
        builder: Builder,
        name: str,
        start: int,
        load: float,
        mesh: Mesh,
        end: int | None = None,
    ) -> list[int]:
        """Gives its nodes. It ends at `end`, if there is a node there already."""
        bottom, top, section = self.bottom, self.top, self.section
        if not self.has_fibres:
            laws = {axis: law_of(section.curve(axis, load).skeleton) for axis in AXES}
            levels = [*bottom + (top - bottom) * _graded(mesh.with_curves, 2)]
            nodes = builder.rise(start, levels, section.of_curves(laws, shears=False), end=end)
        else:
            is_concrete = isinstance(section, ConcreteSection)
            mesh = _OF_CONCRETE[mesh] if is_concrete else mesh
            failing = bottom + min(section.failure_length, 0.9 * (top - bottom))
            levels = [
                *bottom + (failing - bottom) * _graded(mesh.in_failure_length),
                *failing + (top - failing) * _graded(mesh.above_it, 1.2 if is_concrete else 1.8),
            ]
            nodes = builder.rise(start, levels, section.fibre_section, end=end)
            builder.watch_strain(
                name, start, nodes[mesh.in_failure_length], section.shape.extremes()
            )
        builder.watch_bending(name)
        return nodes

    def allowed(self, load: float, flags: Mapping[Axis, tuple[str, ...]]) -> object:
        """What is checked at its bottom."""
        section = self.section
        if isinstance(section, ConcreteSection):
            return section.hinge(load)
        if not self.has_fibres:
            return section.bent(load, flags)
        return section.strained(load, flags)

    def allowed_among_others(self, load: float, height: float) -> object:
        """As `allowed`, but a plain pipe has its own paper's strain."""
        section = self.section
        is_pipe = isinstance(section.shape, Tube) and self.has_fibres
        if not is_pipe or section.filling_strength or section.given_ductility:
            return self.allowed(load, {})
        pier = replace(section.as_pipe(section.shape), height=height, axial_load=load)
        source, flags = (
            f"{tsuboi_2007.PAPER}: ultimate strain (P)",
            tsuboi_2007.strain_flags(pier, True),
        )
        return StrainedSection(Limit(tsuboi_2007.ultimate_strain(pier), source, tuple(flags)))

    def curves(self, name: str, load: float) -> list[Curve]:
        return [described_curve(name, axis, self.section.skeleton(axis, load)) for axis in AXES]

    @property
    def notes(self) -> list[str]:
        section = self.section
        of_steel = (
            section.steel.assumptions if self.has_fibres else section.steel.assumptions_of_strength
        )
        is_filled = isinstance(section, SteelSection) and section.filling_strength
        return [*section.notes, *of_steel, *([FILLING_NOTE] if is_filled else [])]


def any_section(holder: Any, steel: Steel, usual_law: str, shear_span: float) -> AnySection:
    """`holder` is any message that has a pipe, a box or concrete."""
    if holder.HasField("concrete"):
        return concrete_section(holder.concrete, steel, shear_span)
    with within("steel"):
        built = build_steel(steel, usual_law)
    return section_of(holder, built)


def _sections_by_height(column: Column, usual_law: str) -> dict[float, tuple[str, AnySection]]:
    """Each with the field that it comes from."""
    sections = {0.0: ("", any_section(column, column.steel, usual_law, column.height_m))}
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
            span = column.height_m - upper.from_height_m
            sections[upper.from_height_m] = field, any_section(upper, steel, law, span)
    return sections


def lengths_of(column: Column, has_fibres: bool) -> list[Length]:
    if column.HasField("concrete"):
        for field in ("filling", "allowable_strain_ratio", "test"):
            if column.HasField(field):
                raise refusal("this is for a steel column", "Remove it", field=field)
        if not has_fibres:
            raise refusal("concrete is modelled by fibres alone", "Remove it", field="model")
    sections = _sections_by_height(column, "two_surface" if has_fibres else "bilinear")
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
            if column.allowable_strain_ratio and not bottom:
                given = Limit(column.allowable_strain_ratio, "The study's allowable strain")
                section = replace(section, given_ductility=dict.fromkeys(AXES, given))
            if bottom or not column.HasField("test"):
                with within(field):
                    section.refuse_unlimited()
        lengths.append(Length(bottom, top, section, field, has_fibres))
    return lengths
