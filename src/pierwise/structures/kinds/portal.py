"""Takahashi's portal frame: elastic members, with a plastic hinge at each held end of a column."""

import copy
import functools
from collections.abc import Iterator

import numpy as np

from pierwise import doubts
from pierwise.doubts import Doubt
from pierwise.engine.frame import FIXED, Array, Frame, Section
from pierwise.engine.materials.trilinear import Trilinear
from pierwise.errors import refusal, within
from pierwise.naming import short_name
from pierwise.responses.summary import Channels
from pierwise.standards import GRAVITY, pivot_bearings, railway_steel
from pierwise.standards.cross_sections import AXES, Axis, Tube
from pierwise.standards.railway_steel import CircularMember
from pierwise.standards.skeletons import Skeleton
from pierwise.structures.members.bents import beam_yield_moment, steel_beam
from pierwise.structures.members.cantilever import LEAST_LOAD_RATIO
from pierwise.structures.meshing.axes import RISING, SWAYING
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.meshing.recorded import Recorded
from pierwise.structures.model import BuiltModel, FrameModel
from pierwise.structures.parts import (
    FRAME,
    BentSection,
    CapBeam,
    Components,
    FrameHinge,
    HoldDown,
    Limit,
    Parts,
    Pivot,
    RailwaySection,
    RestingTop,
    StrainedSection,
    StretchedSteel,
    UncoupledModel,
    described_curve,
)
from pierwise.structures.sections.steel import build_steel
from pierwise.structures.sections.steel_section import (
    law_of,
    refuse_squashed,
    section_of,
)
from pierwise.structures.supports.pivot import build_pivot, pivot_law, pivot_notes
from pierwise.v1.doubt_pb2 import NotCovered
from pierwise.v1.result_pb2 import Curve, Description
from pierwise.v1.structure_pb2 import Structure

_SIDES = "left", "right"
_FIRM = 1e3
# A curve cannot be drawn for a column at its strength, so a linear run's peak stops at this share.
_MOST_OF_STRENGTH = 0.9
_NOTES = {
    "dead_load": (
        "The hinges' M-φ curves are set for the dead load, and ignore the coupling of the two "
        "directions."
    ),
    "linear_peak": (
        "The hinges' M-φ curves are set for the largest compression of a linear run of each case, and "
        "ignore the coupling of the two directions. The curves listed are for the dead load."
    ),
    "fibre": "The hinges' fibres follow the axial force, and so do their limits.",
}
_MODEL_NOTE = (
    "Only the hinges yield. The mass is at the tops of the columns, so the beam has no moment from "
    "the dead load."
)
_RAILWAY_NOTE = (
    "Past its peak the railway skeleton is given 1/1000 of its first slope, as in the paper, where it "
    "really falls. θm/θy and the powers of λ and Rt in θn/θy are unconfirmed (U)."
)


class PortalModel(BuiltModel):
    def __init__(self, definition: Structure) -> None:
        super().__init__(definition)
        self._portal = portal = definition.portal
        self._treatment = short_name(portal, "axial_force") or "dead_load"
        self.needs_linear_run = self._treatment == "linear_peak"
        self._curve_load = self.dead_load = portal.mass_t * 1000 * GRAVITY / 2
        with within("portal"):
            with within("steel"):
                steel = build_steel(
                    portal.steel, "two_surface" if self._treatment == "fibre" else "bilinear"
                )
            self.section = section_of(portal, steel)
            with within("beam"):
                self.beam = steel_beam(portal.beam, steel)
            refuse_squashed(self.dead_load, self.section.squash_load)
            with within("pivot"):
                self.pivot = (
                    build_pivot(portal.pivot, self.dead_load) if portal.HasField("pivot") else None
                )
            self.hinge_length = portal.hinge_length_m or self._usual_hinge_length
            self._refuse_impossible()
        if portal.held_along_bridge:
            self.free_axes = ("y",)
            self.not_covered += (NotCovered.NOT_COVERED_HELD_DIRECTION,)

    @property
    def _usual_hinge_length(self) -> float:
        if isinstance(shape := self.section.shape, Tube):
            return railway_steel.HINGE_LENGTH_RATIO * shape.diameter
        return self.section.failure_length

    def _refuse_impossible(self) -> None:
        portal, shape = self._portal, self.section.shape
        if portal.height_m < 3 * self.hinge_length:
            cause = (
                f"the height is less than three times the hinge's length, {self.hinge_length:.3g} m"
            )
            raise refusal(cause, "Check both", field="height_m")
        if portal.span_m <= shape.size("y"):
            raise refusal(
                "the columns would touch", "Give it between their centres", field="span_m"
            )
        if not isinstance(shape, Tube):
            self.section.refuse_unlimited()
            if portal.peak_rotation_ratio:
                raise refusal(
                    "only a pipe's skeleton uses this", "Remove it", field="peak_rotation_ratio"
                )
        elif portal.allowable_strain_ratio:
            remedy = "Give a pipe its `peak_rotation_ratio`"
            raise refusal("this is for a box", remedy, field="allowable_strain_ratio")
        elif self.dead_load >= self._strength:
            cause = f"the load on a column is above its buckling strength, {self._strength / 1e3:,.0f} kN"
            raise refusal(cause, "Check the section, the height and the mass", field="mass_t")

    def _shear_span(self, axis: Axis) -> float:
        """In its plane, a column that is fixed at both ends bends both ways."""
        return self._portal.height_m / (2 if axis == "y" and not self.pivot else 1)

    def member(self, axis: Axis, compression: float) -> CircularMember:
        tube, steel, span = self.section.shape, self.section.steel, self._shear_span(axis)
        assert isinstance(tube, Tube)
        strength = steel.yield_stress, self.section.modulus, steel.poisson_ratio
        lengths = span, 2 * span, self.hinge_length
        return CircularMember(
            tube, *strength, *lengths, compression, self._portal.peak_rotation_ratio
        )

    @property
    def _is_pipe(self) -> bool:
        return isinstance(self.section.shape, Tube)

    @property
    def _strength(self) -> float:
        return self.member("x", 0).column_strength if self._is_pipe else self.section.squash_load

    def _skeleton(self, axis: Axis, compression: float) -> Skeleton:
        if self._is_pipe:
            return self.member(axis, compression).skeleton
        return self.section.curve(axis, compression).skeleton

    def _law(self, axis: Axis) -> Trilinear:
        law = law_of(self._skeleton(axis, self._curve_load))
        if not self._is_pipe:
            return law
        first, second, _ = law.slopes
        return Trilinear(
            law.bends, (first, max(second, 0.0), railway_steel.THIRD_SLOPE_RATIO * first)
        )

    def after_linear_run(self, channels: Channels) -> FrameModel:
        peak = max(
            values.max() for (_, name), values in channels.items() if name == "compression_kn"
        )
        model = copy.copy(self)
        model._curve_load = max(
            self.dead_load, min(1000 * float(peak), _MOST_OF_STRENGTH * self._strength)
        )
        return model

    def _allowed_under(self, compression: float) -> BentSection | StrainedSection | RailwaySection:
        if not self._is_pipe:
            return (self.section.strained if self._treatment == "fibre" else self.section.bent)(
                compression, {}
            )
        members = {axis: self.member(axis, compression) for axis in AXES}
        source = f"{railway_steel.PAPER}, table 2.1 (P, D); θm, θn and the levels of damage (U)"
        return RailwaySection(
            {a: m.skeleton for a, m in members.items()},
            source,
            {a: doubts.UNCONFIRMED_PORTAL_LIMIT.each_saying(m.flags) for a, m in members.items()},
            bool(self._portal.peak_rotation_ratio),
        )

    @functools.cached_property
    def components(self) -> Components:
        portal, section, has_fibres = self._portal, self.section, self._treatment == "fibre"
        whole: Parts = (RestingTop(portal.height_m),)
        if not portal.held_along_bridge and (self.pivot or not has_fibres):
            whole += (UncoupledModel("pivots'" if has_fibres else "M-φ"),)
        hinge: Parts = (
            FrameHinge(
                self.dead_load,
                section.squash_load,
                _MOST_OF_STRENGTH * self._strength,
                has_fibres,
                functools.lru_cache(8)(self._allowed_under),
            ),
        )
        hinge += (StretchedSteel(),) if has_fibres else ()
        # Sway is in the analysis, so a column's own buckling is that between its ends.
        column = section.member(portal.height_m, 2, portal.height_m, self.dead_load, False, False)
        found = {FRAME: whole}
        for side in _SIDES:
            found[f"{side} top"] = (
                *hinge,
                column,
                CapBeam(beam_yield_moment(self.beam, portal.span_m)),
            )
            if self.pivot:
                limit = Limit(min(self.pivot.rotation_limits), pivot_bearings.SOURCE)
                uplift = HoldDown(1000 * portal.pivot.uplift_strength_kn)
                found[f"{side} pivot"] = Pivot(limit), uplift
            else:
                found[f"{side} base"] = hinge
        return found

    def _own_doubts(self) -> Iterator[Doubt]:
        if self.dead_load < LEAST_LOAD_RATIO * self.section.squash_load:
            yield doubts.LIGHT_LOAD
        if self.hinge_length > max(
            2 * self._usual_hinge_length, min(map(self.section.shape.size, AXES))
        ):
            yield doubts.LONG_HINGE

    def _raise_column(self, builder: Builder, side: str, y: float, hinge: Section) -> int:
        def add_hinge(name: str, start: int, level: float) -> int:
            end = builder.rise(start, [level], hinge)[-1]
            builder.watch_bending(name)
            if self._treatment == "fibre":
                builder.watch_stretch(name, start, end, self.section.shape.extremes())
                if not self._is_pipe:
                    builder.watch_strain(name, start, end, self.section.shape.extremes())
            return end

        height, length, elastic = self._portal.height_m, self.hinge_length, self.section.elastic()
        builder.support(base := builder.node(y, 0), np.full(6, FIXED))
        builder.watch_shear(FRAME, base)
        foot = f"{side} {'pivot' if self.pivot else 'base'}"
        if self.pivot:
            laws, firm = (
                dict.fromkeys(AXES, pivot_law(self.pivot)),
                _FIRM * elastic.stiffness[0, 0] / height,
            )
            start = builder.turning_spring(foot, base, laws, firm, damped=False)
        else:
            start = add_hinge(foot, base, length)
        under_hinge = builder.rise(start, [height / 2, height - length], elastic)[-1]
        builder.watch_shear(f"{side} top", base)
        for name in (f"{side} top", foot):
            builder.watch(name, "compression_kn", base, -FIXED / 1000 * RISING)
        return add_hinge(f"{side} top", under_hinge, height)

    def _build(self) -> tuple[Frame, Recorded]:
        portal, builder = self._portal, Builder()
        if self._treatment == "fibre":
            hinge = self.section.fibre_section
        else:
            hinge = self.section.of_curves({axis: self._law(axis) for axis in AXES}, shears=True)
        tops = [
            self._raise_column(builder, side, y, hinge)
            for side, y in zip(_SIDES, (portal.span_m / 2, -portal.span_m / 2), strict=True)
        ]
        builder.member(tops, self.beam.elastic())
        builder.may_topple(tops[0], portal.height_m)
        for top in tops:
            builder.mass(top, self.dead_load / GRAVITY)
            if portal.held_along_bridge:
                builder.support(top, FIXED * SWAYING["x"])
            for axis in AXES:
                builder.watch(FRAME, f"{axis}_m", top, SWAYING[axis] / 2)
        # Where pivots are all that holds it up, it is their friction that must be in balance.
        weakest = (
            self.pivot.skeleton.points[0].force * 10 if self.pivot else self.section.yield_moment
        )
        return builder.built(
            tops[0], min(weakest, self.section.yield_moment) / max(portal.height_m, 1.0)
        )

    def channels(self, readings: Array) -> Channels:
        channels = super().channels(readings)
        if self._treatment != "fibre":
            for name, parts in self.components.items():
                if isinstance(parts[0], FrameHinge):
                    channels[name, "curve_compression_kn"] = np.full(
                        readings.shape[1], self._curve_load / 1000
                    )
        return channels

    def curves(self) -> list[Curve]:
        curves = [
            described_curve("hinge", axis, self._skeleton(axis, self.dead_load)) for axis in AXES
        ]
        return curves + (
            [described_curve("pivot", "", self.pivot.skeleton, "rotation_rad")]
            if self.pivot
            else []
        )

    def description(self) -> Description:
        steel, has_fibres = self.section.steel, self._treatment == "fibre"
        notes = [
            *(steel.assumptions if has_fibres else steel.assumptions_of_strength),
            *self.section.notes,
        ]
        notes += [
            _MODEL_NOTE,
            _NOTES[self._treatment],
            *(pivot_notes(self._portal.pivot) if self.pivot else ()),
        ]
        properties = self.section.properties("y", self.dead_load)
        if self._is_pipe:
            member = self.member("y", self.dead_load)
            flags, properties["rt"] = member.flags, member.rt
            notes.append(_RAILWAY_NOTE)
            notes += [
                f"Rt is raised from {member.actual_rt:.3f} to {member.rt:g}, as in the paper."
            ] * (member.rt > member.actual_rt)
        else:
            flags = [d.sentence for d in self.section.limit("y", 0, self.dead_load).doubts]
        return Description(
            id=self.definition.id,
            mass_t=self._portal.mass_t,
            slenderness=self.section.slenderness("y", 2 * self._shear_span("y")),
            failure_length_m=self.hinge_length,
            curves=self.curves(),
            assumptions=notes,
            flags=flags,
            **properties,
        )
