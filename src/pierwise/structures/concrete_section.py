"""A reinforced-concrete section: its fibres, its ultimate strain, and its moment against curvature."""

import functools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import get_args

import numpy as np

from pierwise.engine.frame import Fibres, Section
from pierwise.engine.materials.concrete import Concrete
from pierwise.errors import refusal, within
from pierwise.standards import hoshikuma_concrete as hoshikuma
from pierwise.standards.concrete_sections import BarRow, Circle, Rectangle, SolidShape
from pierwise.standards.cross_sections import AXES, COARSE, Axis
from pierwise.standards.skeletons import Point, Skeleton
from pierwise.structures.components import ConcreteHinge, Limit
from pierwise.structures.steel import SteelModel, build_steel
from pierwise.v1.section_pb2 import Bars, ReinforcedConcrete
from pierwise.v1.steel_pb2 import Steel

DENSITY = 2500.0

USUAL_BAR_MPA, _POISSON_RATIO, _SHEAR_SHARE = 345.0, 0.2, 5 / 6
_FOR_CURVES, _TRIALS, _NARROWINGS = 20, 12, 3
_MOST_STEEL = 0.15
_UNCONFIRMED = (
    "the ultimate strain of confined concrete is unconfirmed; give `ultimate_strain` if it is known"
)
_NOTES = (
    "Concrete takes no tension. Its confined curve and the hinge's length are unconfirmed (U) unless "
    "given, and its cover is assumed to have spalled at a strain of 0.006.",
    "Concrete is checked in bending alone. Shear failure, bars that buckle or pull out, and cut-offs "
    "that are not given as sections are neither modelled nor checked.",
)


@dataclass(frozen=True)
class ConcreteSection:
    shape: SolidShape
    steel: SteelModel
    core: hoshikuma.Curve
    cover: hoshikuma.Curve
    failure_length: float
    given_ultimate_strain: float
    notes: tuple[str, ...] = _NOTES

    @property
    def mass_per_length(self) -> float:
        return DENSITY * self.shape.area

    @property
    def squash_load(self) -> float:
        steel = self.steel.yield_stress * float(self.shape.bars().area.sum())
        return self.cover.strength * self.shape.area + steel

    @property
    def yield_moment(self) -> float:
        """Roughly, and of the bars alone."""
        bars = self.shape.bars()
        return self.steel.yield_stress * min(bars.inertia(a) / self.shape.to_bars(a) for a in AXES)

    @functools.cached_property
    def fibre_section(self) -> Section:
        fibres = [
            Fibres(Concrete(*self.core), *self.shape.core(COARSE)),
            Fibres(Concrete(*self.cover), *self.shape.shell(COARSE)),
            Fibres(self.steel.material, *self.shape.bars()),
        ]
        shear_modulus = self.core.modulus / (2 * (1 + _POISSON_RATIO))
        shear = _SHEAR_SHARE * shear_modulus * self.shape.area
        return Section.of_fibres(
            fibres, (shear, shear), shear_modulus * self.shape.torsion_constant
        )

    def _bar_stress(self, shortening: np.ndarray) -> np.ndarray:
        elastic, steel = self.steel.material.modulus * shortening, self.steel
        capped = elastic.clip(-steel.yield_stress, steel.yield_stress)
        return capped + steel.hardening_ratio * (elastic - capped)

    def _states(
        self, axis: Axis, load: float, pins: Sequence[tuple[float, float, float]]
    ) -> list[Point | None]:
        """Each pin is a place, its shortening, and the most curvature that is tried for equilibrium."""
        places, shortenings, most = np.array(pins).T[:, :, None]
        parts = self.shape.core(_FOR_CURVES), self.shape.shell(_FOR_CURVES), self.shape.bars()
        layers = [points.layers(axis) for points in parts]
        curvatures, found = most * np.linspace(0, 1, _TRIALS) ** 2, np.ones(len(pins), bool)
        for _ in range(_NARROWINGS):
            force = moment = np.zeros_like(curvatures)
            for (levers, areas), stress_of in zip(
                layers, (self.core.stress, self.cover.stress, self._bar_stress), strict=True
            ):
                carried = areas * stress_of(
                    shortenings[..., None] + curvatures[..., None] * (levers - places[..., None])
                )
                force, moment = force + carried.sum(axis=2), moment + carried @ levers
            excess = np.sign(-places) * (force - load)
            past = (excess > 0).argmax(axis=1)
            found &= past > 0
            ends = np.arange(len(pins))[:, None], np.stack([past - 1, past], axis=1)
            brackets = list(zip(excess[ends], curvatures[ends], moment[ends], found, strict=True))
            curvatures = np.linspace(
                curvatures[ends][:, 0], curvatures[ends][:, 1], _TRIALS, axis=1
            )
        return [
            Point("", float(np.interp(0, e, c)), float(np.interp(0, e, m))) if ok else None
            for e, c, m, ok in brackets
        ]

    def ultimate_strain(self, earthquake: hoshikuma.Earthquake) -> Limit:
        if self.given_ultimate_strain:
            return Limit(self.given_ultimate_strain, "The study's ultimate strain")
        source = f"{hoshikuma.SOURCE}: εcu in a Type {earthquake} earthquake (U)"
        return Limit(self.core.ultimate_strain(earthquake), source, (_UNCONFIRMED,))

    @functools.cached_property
    def states(self) -> Callable[[Axis, float], dict[str, Point | None]]:
        """Under a load: where the bars yield, and where the concrete reaches its ultimate strain."""

        @functools.cache
        def under(axis: Axis, load: float) -> dict[str, Point | None]:
            reach, stretch = (
                self.shape.to_bars(axis),
                self.steel.yield_stress / self.steel.material.modulus,
            )
            pins = {"bars yield": (-reach, -stretch, (stretch + self.core.peak_strain) / 2 / reach)}
            for earthquake in get_args(hoshikuma.Earthquake):
                strain = self.ultimate_strain(earthquake).value
                pins[f"ultimate, Type {earthquake}"] = reach, strain, 100 * strain / reach
            return dict(zip(pins, self._states(axis, load, list(pins.values())), strict=True))

        return under

    def skeleton(self, axis: Axis, load: float) -> Skeleton:
        points = {
            p.deformation: p._replace(label=label)
            for label, p in self.states(axis, load).items()
            if p
        }
        return Skeleton(tuple(points[curvature] for curvature in sorted(points)))

    def hinge(self, load: float) -> ConcreteHinge:
        @functools.cache
        def curvature_limit(axis: Axis, earthquake: hoshikuma.Earthquake) -> Limit | None:
            state = self.states(axis, load)[f"ultimate, Type {earthquake}"]
            return (
                self.ultimate_strain(earthquake)._replace(value=state.deformation)
                if state
                else None
            )

        return ConcreteHinge(self.ultimate_strain, curvature_limit)


def _row(bars: Bars) -> BarRow:
    return BarRow(bars.count, bars.count * math.pi * (bars.diameter_mm / 1000) ** 2 / 4)


def _shape(given: ReinforcedConcrete) -> SolidShape:
    cover = given.cover_mm / 1000
    if bool(given.diameter_m) == bool(given.depth_m) or (given.diameter_m and given.width_m):
        raise refusal(
            "it is neither plainly round nor rectangular", "Give diameter_m, or depth_m and width_m"
        )
    if given.diameter_m and given.HasField("side_bars"):
        raise refusal("a circle has no sides", "Count them all in `bars`", field="side_bars")
    if given.bars.count < (6 if given.diameter_m else 2):
        raise refusal(
            "there are too few",
            "Give at least 6 round a circle, or 2 on a face",
            field="bars.count",
        )
    shape: SolidShape = (
        Circle(given.diameter_m, cover, _row(given.bars))
        if given.diameter_m
        else Rectangle(
            given.depth_m,
            given.width_m or given.depth_m,
            cover,
            _row(given.bars),
            _row(given.side_bars),
        )
    )
    if min(map(shape.size, AXES)) < 4 * cover:
        raise refusal(
            "the cover leaves hardly any core", "Give it in millimetres", field="cover_mm"
        )
    if (share := shape.bars().area.sum() / shape.area) > _MOST_STEEL:
        raise refusal(
            f"the bars are {share:.0%} of the section", "Check their count and size", field="bars"
        )
    return shape


def _core(
    given: ReinforcedConcrete, shape: SolidShape, plain: hoshikuma.Curve, bar_yield: float
) -> hoshikuma.Curve:
    if given.HasField("confined"):
        stated = given.confined
        peak, slope = stated.strength_mpa * 1e6, stated.falling_slope_mpa * 1e6
        return hoshikuma.Curve(
            plain.modulus, peak, stated.peak_strain, slope, hoshikuma.RESIDUAL_SHARE * peak
        )
    hoops, confinement = given.hoops, 0.0
    if given.HasField("hoops"):
        span = hoops.effective_length_m or 2 * max(map(shape.to_bars, AXES))
        area = math.pi * (hoops.diameter_mm / 1000) ** 2 / 4
        ratio = hoshikuma.hoop_ratio(area, hoops.spacing_mm / 1000, span)
        confinement = ratio * (hoops.yield_stress_mpa * 1e6 or bar_yield)
    return hoshikuma.confined(plain.modulus, plain.strength, confinement, isinstance(shape, Circle))


def concrete_section(
    given: ReinforcedConcrete, of_bars: Steel, shear_span: float
) -> ConcreteSection:
    completed = Steel(
        grade="STEEL_GRADE_SM490", yield_stress_mpa=None if of_bars.grade else USUAL_BAR_MPA
    )
    completed.MergeFrom(of_bars)
    with within("steel"):
        steel = build_steel(completed, "bilinear")
    with within("concrete"):
        shape, strength = _shape(given), given.strength_mpa * 1e6
        cover = hoshikuma.plain(
            given.elastic_modulus_gpa * 1e9 or hoshikuma.modulus_of(strength), strength
        )
        core = _core(given, shape, cover, steel.yield_stress)
        if any(
            curve.modulus * curve.peak_strain < 1.05 * curve.strength for curve in (core, cover)
        ):
            cause = "at this modulus the concrete cannot reach its strength by its peak strain"
            raise refusal(cause, "Check both", field="elastic_modulus_gpa")
    length = given.hinge_length_m or hoshikuma.hinge_length(shear_span, min(map(shape.size, AXES)))
    assumed = (
        ()
        if of_bars.grade or of_bars.yield_stress_mpa
        else ("The bars are assumed to yield at 345 MPa.",)
    )
    return ConcreteSection(
        shape, steel, core, cover, length, given.ultimate_strain, (*assumed, *_NOTES)
    )
