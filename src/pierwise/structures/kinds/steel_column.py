"""A steel column of any section, at any of the four levels of model that Nishikawa et al. name."""

import functools
from collections.abc import Iterable
from dataclasses import replace

from pierwise.doubts import Doubt
from pierwise.engine.frame import Frame
from pierwise.errors import refusal, within
from pierwise.naming import short_name
from pierwise.standards import GRAVITY
from pierwise.standards import nishikawa_box_piers as paper
from pierwise.standards.cross_sections import AXES, Axis, Tube
from pierwise.standards.skeletons import Point, Skeleton
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.members.lengths import lengths_of
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.meshing.recorded import Recorded
from pierwise.structures.model import BuiltModel
from pierwise.structures.parts import PIER, Components, Limit, described_curve
from pierwise.structures.sections.steel_section import (
    law_of,
    refuse_squashed,
)
from pierwise.structures.shells.parts import unheeded_imperfection, vet_shells, with_shell_limits
from pierwise.structures.supports.foundation import lone_foundation
from pierwise.v1.column_pb2 import Column, CyclicTest
from pierwise.v1.result_pb2 import Curve, Description
from pierwise.v1.structure_pb2 import Structure

_NAMES = {"p_delta": "P-δ", "m_theta": "M-θ", "m_phi": "M-φ"}
_NOTES = {
    "p_delta": "The P-δ model leaves out shear, and the effect of the dead load on sway.",
    "m_theta": "The M-θ model is a rigid column on a spring that gives the P-δ curve. It leaves out shear.",
    "m_phi": "The M-φ model leaves out shear, as its allowable displacement does.",
}
_RIGID = 1e4
_LARGEST_FITTED_DUCTILITY = 100.0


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


class SteelColumnModel(BuiltModel):
    def __init__(self, definition: Structure) -> None:
        super().__init__(definition)
        self._column = column = definition.column
        self._level = short_name(column, "model") or (
            "m_phi" if column.HasField("box") else "fibre"
        )
        self.height, self.load = column.height_m, column.mass_t * 1000 * GRAVITY
        with within("column"):
            if column.HasField("test") and column.allowable_strain_ratio:
                raise refusal(
                    "allowable_strain_ratio is given as well", "Keep one of the two", field="test"
                )
            self.lengths = lengths_of(column, self._level == "fibre")
            self._loads = {length.name: self.load for length in self.lengths}
            if not column.mass_t:
                raise refusal("a mass is sized only for a plain pipe", "Give it", field="mass_t")
            refuse_squashed(self.load, min(length.section.squash_load for length in self.lengths))
            vet_shells(column)
            if column.HasField("test"):
                self._fit_to(_corrected(column.test))
            self._foundation = lone_foundation(definition)
        self.stands_on_springs = column.HasField("foundation")
        self.is_round = self._pier.is_round and self._foundation.is_round
        self.liquefying_peak = self._foundation.site.liquefying_peak

    @property
    def _pier(self) -> Cantilever:
        return Cantilever(PIER, tuple(self.lengths))

    def _allow(self, ductility: Limit, axes: tuple[Axis, ...]) -> None:
        section = replace(self.lengths[0].section, given_ductility=dict.fromkeys(axes, ductility))
        self.lengths[0] = replace(self.lengths[0], section=section)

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
        self.lengths[0].section.refuse_unlimited()

    def load_curve(self, axis: Axis) -> paper.Curve:
        return self._pier.load_curve(axis, self._loads)

    @property
    def _is_on_one_spring(self) -> bool:
        return self._level in ("p_delta", "m_theta")

    @functools.cached_property
    def components(self) -> Components:
        pier, loads = self._pier, self._loads
        if not self._is_on_one_spring:
            own = pier.components(loads, twists=False)
            own = with_shell_limits(own, self._column, self.load, PIER, pier.section_places)
            return own | self._foundation.components
        # It has no sections. They all carry the shear at its base, so their members are checked there.
        members = (pier.member_part(length, loads, twists=False) for length in self.lengths)
        return {
            PIER: (*pier.top_parts(loads, _NAMES[self._level]), *members)
        } | self._foundation.components

    @property
    def single_columns(self) -> dict[str, tuple[Column, float]]:
        return {PIER: (self._column, self.load)}

    def _own_doubts(self) -> Iterable[Doubt]:
        return *self._pier.doubts(self.load), *unheeded_imperfection(self._column)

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

    def _build(self) -> tuple[Frame, Recorded]:
        builder = Builder()
        ground, base = self._foundation.add_to(builder)
        if self._is_on_one_spring:
            builder.watch_sway(PIER, top := self._rise_on_spring(builder, base), base)
        else:
            top = self._pier.rise(builder, base, self._loads)[-1][-1]
        builder.mass(top, self.load / GRAVITY)
        builder.may_topple(top, self.height)
        if self.stands_on_springs:
            builder.watch_total_sway(PIER, top)
        builder.watch_shear(PIER, ground)
        return builder.built(top, self.lengths[0].section.yield_moment / max(self.height, 1.0))

    def curves(self) -> list[Curve]:
        curves = [curve for length in self.lengths for curve in length.curves(self.load)]
        return curves + [
            described_curve(PIER, a, self.load_curve(a).skeleton, "displacement_m", "load_kn")
            for a in AXES
        ]

    def _assumptions(self) -> list[str]:
        notes = [note for length in self.lengths for note in length.notes]
        if self._level != "fibre":
            notes.append(
                f"{_NOTES[self._level]} Its curves are of bilinear steel under the dead load, and it "
                "ignores the coupling of the two directions."
            )
        notes += self._foundation.notes
        return list(dict.fromkeys(notes))

    def description(self) -> Description:
        base, limits = self.lengths[0].section, self._pier.sway_limits(self._loads).values()
        along, across = map(self.load_curve, AXES)
        return Description(
            id=self.definition.id,
            mass_t=self._column.mass_t,
            slenderness=self._pier.slenderness("x"),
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
            flags=dict.fromkeys(doubt.sentence for limit in limits for doubt in limit.doubts),
            **base.properties("x", self.load),
        )
