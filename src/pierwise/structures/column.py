"""A steel column of any section, at any of the four levels of model that Nishikawa et al. name."""

import functools
import itertools
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import Frame
from pierwise.errors import refusal, within
from pierwise.naming import short_name
from pierwise.standards import GRAVITY
from pierwise.standards import nishikawa_box_piers as paper
from pierwise.standards.cross_sections import AXES, Axis, Tube
from pierwise.standards.skeletons import Point, Skeleton
from pierwise.structures.building import LEANING, SWAYING, Builder, Recorded
from pierwise.structures.components import PIER, Limit, Top, described_curve
from pierwise.structures.foundation import FOUNDATION_NOTE, supports_of
from pierwise.structures.model import BuiltModel
from pierwise.structures.sections import (
    FILLING_NOTE,
    SteelSection,
    law_of,
    refuse_squashed,
    section_of,
)
from pierwise.structures.steel import build_steel
from pierwise.v1.result_pb2 import Curve, Description
from pierwise.v1.structure_pb2 import Column, CyclicTest, Structure

_NAMES = {"p_delta": "P-δ", "m_theta": "M-θ", "m_phi": "M-φ"}
_NOTES = {
    "p_delta": "The P-δ model leaves out shear, and the effect of the dead load on sway.",
    "m_theta": "The M-θ model is a rigid column on a spring that gives the P-δ curve. It leaves out shear.",
    "m_phi": "The M-φ model leaves out shear, as its allowable displacement does.",
}
_MOST_SECTIONS = 20
_SHORTEST_LENGTH = 0.01  # of the height
# Beams shorten toward the bottom of each length, so that the lowest has nearly the curvature there.
_OF_CURVES = (np.arange(1, 17) / 16) ** 2
_IN_FAILURE_LENGTH, _ABOVE = np.arange(1, 6) / 5, (np.arange(1, 16) / 15) ** 1.8
_RIGID = 1e4
_LARGEST_FITTED_DUCTILITY = 100.0


class _Length(NamedTuple):
    bottom: float
    top: float
    section: SteelSection

    @property
    def name(self) -> str:
        return f"section at {self.bottom:g} m" if self.bottom else "base"


def _sections_by_height(column: Column, usual_law: str) -> dict[float, tuple[str, SteelSection]]:
    """Each with the field that it comes from."""
    with within("steel"):
        steel = build_steel(column.steel, usual_law)
    sections = {0.0: ("", section_of(column, steel))}
    if len(column.upper_sections) > _MOST_SECTIONS:
        raise refusal(f"there are more than {_MOST_SECTIONS}", "Join some", field="upper_sections")
    for i, upper in enumerate(column.upper_sections):
        with within(field := f"upper_sections[{i}]"):
            if not max(sections) < upper.from_height_m < column.height_m:
                cause = "this is not between the section before it and the top"
                raise refusal(cause, "List them from the lowest up", field="from_height_m")
            with within("steel"):
                own = (
                    build_steel(upper.steel, short_name(column.steel, "law") or usual_law)
                    if upper.HasField("steel")
                    else steel
                )
            sections[upper.from_height_m] = field, section_of(upper, own)
    return sections


def _lengths(column: Column, usual_law: str) -> list[tuple[str, _Length]]:
    sections, filled_to = _sections_by_height(column, usual_law), column.filling.height_m
    if filled_to > column.height_m:
        raise refusal("the filling is higher than the column", "Check it", field="filling.height_m")
    lengths = []
    for bottom, top in itertools.pairwise(sorted({*sections, filled_to, column.height_m})):
        field, section = sections[max(height for height in sections if height <= bottom)]
        if top - bottom < _SHORTEST_LENGTH * column.height_m:
            cause = f"the section changes at both {bottom:g} and {top:g} m, which are too close to model"
            raise refusal(cause, "Give one height for both", field=field or "filling.height_m")
        if bottom < filled_to:
            section = replace(section, filling_strength=column.filling.strength_mpa * 1e6)
        lengths.append((field, _Length(bottom, top, section)))
    return lengths


def _corrected(test: CyclicTest) -> float:
    given = [
        test.HasField("yield_displacement_excess_m"),
        bool(test.max_load_kn),
        bool(test.yield_load_kn),
    ]
    if not any(given):
        return test.displacement_m
    if not all(given):
        remedy = "Give yield_displacement_excess_m, max_load_kn and yield_load_kn, or none of them"
        raise refusal("the correction is incomplete", remedy, field="test")
    excess = test.yield_displacement_excess_m
    return paper.corrected_displacement(
        test.displacement_m, excess, test.max_load_kn, test.yield_load_kn
    )


class ColumnModel(BuiltModel):
    tracked = frozenset({"x_m", "y_m", "curvature_x_per_m", "curvature_y_per_m"})

    def __init__(self, definition: Structure) -> None:
        super().__init__(definition)
        self._column = column = definition.column
        self._level = short_name(column, "model") or (
            "m_phi" if column.HasField("box") else "fibre"
        )
        self.height, self.load = column.height_m, column.mass_t * 1000 * GRAVITY
        with within("column"):
            found = _lengths(column, "two_surface" if self._level == "fibre" else "bilinear")
            self.lengths = [length for _, length in found]
            if not column.mass_t:
                raise refusal("a mass is sized only for a plain pipe", "Give it", field="mass_t")
            refuse_squashed(self.load, min(length.section.squash_load for length in self.lengths))
            if column.HasField("test") and column.allowable_strain_ratio:
                raise refusal(
                    "allowable_strain_ratio is given as well", "Keep one of the two", field="test"
                )
            if column.allowable_strain_ratio:
                self._allow(Limit(column.allowable_strain_ratio, "The study's allowable strain"))
            for (field, _), length in list(zip(found, self.lengths, strict=True))[
                column.HasField("test") :
            ]:
                with within(field):
                    length.section.ductility("x"), length.section.ductility("y")
            if column.HasField("test"):
                self._fit_to(_corrected(column.test))

    def _allow(self, ductility: Limit, axes: tuple[Axis, ...] = AXES) -> None:
        base = self.lengths[0]
        self.lengths[0] = base._replace(
            section=replace(base.section, given_ductility=dict.fromkeys(axes, ductility))
        )

    def _fit_to(self, displacement: float) -> None:
        """Section 3.2 (4) (P). A section that differs across the bridge keeps its formula there."""
        shape = self.lengths[0].section.shape
        is_alike = isinstance(shape, Tube) or (shape.depth, shape.flanges) == (
            shape.width,
            shape.webs,
        )
        axes = AXES if is_alike else AXES[:1]

        def excess(ductility: float) -> float:
            self._allow(
                Limit(ductility, f"Fitted to a test, after {paper.PAPER}, section 3.2 (P)"), axes
            )
            return self.load_curve("x").allowable.deformation - displacement

        if (
            abs(excess(paper.solve_rising(excess, 1.0, _LARGEST_FITTED_DUCTILITY)))
            > 1e-4 * displacement
        ):
            cause = f"no εa/εy from 1 to {_LARGEST_FITTED_DUCTILITY:g} gives {displacement:g} m"
            raise refusal(
                cause, "Check that it is in metres, and of this column", field="test.displacement_m"
            )
        self.lengths[0].section.ductility("y")

    def load_curve(self, axis: Axis) -> paper.Curve:
        return paper.load_curve(
            [paper.Length(b, t, s.curve(axis, self.load)) for b, t, s in self.lengths]
        )

    def _slenderness(self, axis: Axis) -> float:
        return self.lengths[0].section.slenderness(axis, 2 * self.height)

    @functools.cached_property
    def components(self) -> Mapping[str, object]:
        flags = {
            axis: tuple(paper.SLENDERNESS_RANGE.flags(self._slenderness(axis))) for axis in AXES
        }
        sway = {}
        for axis in AXES:
            allowed = self.load_curve(axis).allowable.deformation
            limits = [
                length.section.limit(axis, allowed, self.load, flags[axis])
                for length in self.lengths
            ]
            sources = "; ".join(dict.fromkeys(limit.source for limit in limits))
            every_flag = tuple(dict.fromkeys(flag for limit in limits for flag in limit.flags))
            sway[axis] = Limit(
                allowed, f"{paper.PAPER}, figure 12 (P), from: {sources}", every_flag
            )
        parts: dict[str, object] = {PIER: Top(self.height, sway, _NAMES.get(self._level, ""))}
        if self._level == "m_phi":
            parts |= {length.name: length.section.bent(self.load, flags) for length in self.lengths}
        elif self._level == "fibre":
            parts |= {
                length.name: length.section.strained(self.load, flags) for length in self.lengths
            }
        return parts

    def _rise_on_spring(self, builder: Builder, base: int) -> int:
        def as_rotation(axis: Axis) -> Skeleton:
            points = self.load_curve(axis).skeleton.points
            return Skeleton(
                tuple(Point(label, d / self.height, p * self.height) for label, d, p in points)
            )

        rigid = self.lengths[0].section.elastic(_RIGID)
        firm = _RIGID * rigid.stiffness[0, 0] / self.height
        start = builder.turning_spring(
            "base", base, {a: law_of(as_rotation(a)) for a in AXES}, firm, damped=True
        )
        return builder.rise(start, [self.height], rigid, p_delta=self._level == "m_theta")[-1]

    def _rise(self, builder: Builder, start: int, length: _Length) -> int:
        bottom, top, section = length
        if self._level == "m_phi":
            laws = {axis: law_of(section.curve(axis, self.load).skeleton) for axis in AXES}
            nodes = builder.rise(
                start,
                [*bottom + (top - bottom) * _OF_CURVES],
                section.of_curves(laws, shears=False),
            )
        else:
            failing = bottom + min(section.failure_length, 0.9 * (top - bottom))
            levels = [
                *bottom + (failing - bottom) * _IN_FAILURE_LENGTH,
                *failing + (top - failing) * _ABOVE,
            ]
            nodes = builder.rise(start, levels, section.of_fibres())
            builder.watch_strain(
                length.name, start, nodes[len(_IN_FAILURE_LENGTH)], section.shape.extremes()
            )
        builder.watch_bending(length.name)
        return nodes[-1]

    def _build(self) -> tuple[Frame, Recorded]:
        builder = Builder()
        top = base = builder.node(0, 0)
        builder.support(base, supports_of(self._column.foundation))
        if self._level in ("p_delta", "m_theta"):
            top = self._rise_on_spring(builder, base)
        else:
            for length in self.lengths:
                top = self._rise(builder, top, length)
        builder.mass(top, self.load / GRAVITY)
        for axis in AXES:
            builder.watch(PIER, f"{axis}_m", top, SWAYING[axis], base)
            builder.watch(PIER, f"{axis}_m", base, -self.height * LEANING[axis])
        builder.watch_shear(PIER, base)
        return builder.built(top, self.lengths[0].section.yield_moment / max(self.height, 1.0))

    def curves(self) -> list[Curve]:
        curves = [
            described_curve(length.name, axis, length.section.curve(axis, self.load).skeleton)
            for length in self.lengths
            for axis in AXES
        ]
        return curves + [
            described_curve(PIER, a, self.load_curve(a).skeleton, "displacement_m", "load_kn")
            for a in AXES
        ]

    def _assumptions(self) -> list[str]:
        sections = [length.section for length in self.lengths]
        notes = [note for section in sections for note in section.notes]
        if self._level == "fibre":
            notes += [note for section in sections for note in section.steel.assumptions]
        else:
            notes += [
                note for section in sections for note in section.steel.assumptions_of_strength
            ]
            notes.append(
                f"{_NOTES[self._level]} Its curves are of bilinear steel under the dead load, and it "
                "ignores the coupling of the two directions."
            )
        notes += [FILLING_NOTE] if self._column.HasField("filling") else []
        notes += [FOUNDATION_NOTE] if self._column.HasField("foundation") else []
        return list(dict.fromkeys(notes))

    def description(self) -> Description:
        base, top = self.lengths[0].section, self.components[PIER]
        along, across = map(self.load_curve, AXES)
        assert isinstance(top, Top)
        return Description(
            id=self.definition.id,
            mass_t=self._column.mass_t,
            slenderness=self._slenderness("x"),
            failure_length_m=base.failure_length if self._level == "fibre" else None,
            yield_load_kn=along.skeleton.points[0].force / 1000,
            yield_displacement_m=along.skeleton.points[0].deformation,
            allowable_strain_ratio=base.ductility("x").value,
            max_load_kn=along.allowable.force / 1000,
            allowable_displacement_m=along.allowable.deformation,
            max_load_y_kn=across.allowable.force / 1000,
            allowable_displacement_y_m=across.allowable.deformation,
            curves=self.curves(),
            assumptions=self._assumptions(),
            flags=dict.fromkeys(flag for limit in top.limits.values() for flag in limit.flags),
            **base.properties("x", self.load),
        )
