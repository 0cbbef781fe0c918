"""A steel section: what strain it is allowed, its M-φ curves, and the engine's forms of it."""

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from pierwise import doubts
from pierwise.engine.frame import Fibres, Section
from pierwise.engine.materials.concrete import Concrete
from pierwise.engine.materials.trilinear import Trilinear
from pierwise.errors import refusal, within
from pierwise.standards import nishikawa_box_piers as paper
from pierwise.standards import plate_buckling
from pierwise.standards.cross_sections import (
    AXES,
    COARSE,
    Axis,
    PlatedBox,
    Shape,
    Tube,
)
from pierwise.standards.highway_bridges import column_strength_ratio
from pierwise.standards.nishikawa_box_piers import Curve, LoadedSection, trilinear_curve
from pierwise.standards.skeletons import Skeleton
from pierwise.standards.steel_grades import MODULUS, POISSON_RATIO
from pierwise.standards.tsuboi_2007 import PipePier
from pierwise.structures.parts import BentSection, Limit, SteelMember, StrainedSection
from pierwise.structures.sections.steel import SteelModel
from pierwise.structures.sections.steel_shapes import CORROSION_NOTE, box_notes, boxes_of, tubes_of

FILLING_NOTE = (
    "The filling is taken to act with the steel, with no tension, and to follow a parabola up to "
    "0.85 of its strength at a strain of 0.002 (U)."
)

# So much stiffer than in bending that it does not matter.
_RIGID_IN_SHEAR = 1e6
_DENSITY, _FILLING_DENSITY = 7850.0, 2350.0


def refuse_squashed(load: float, squash_load: float, field: str = "mass_t") -> None:
    if load >= squash_load:
        raise refusal(
            f"the dead load, {load / 1e3:,.0f} kN, is above the squash load, {squash_load / 1e3:,.0f} kN",
            "Check the section, and that the mass is in tonnes",
            field=field,
        )


def elastic_section(
    modulus_gpa: float, area: float, inertia: float, inertia_y: float, torsion: float
) -> Section:
    """Rigid in shear. `inertia` is against sway along the section's first axis."""
    modulus = modulus_gpa * 1e9 or MODULUS
    shear = _RIGID_IN_SHEAR * modulus * area
    twisting = modulus / (2 * (1 + POISSON_RATIO)) * torsion
    return Section(modulus * np.diag([area, inertia_y, inertia]), (shear, shear), twisting)


def law_of(skeleton: Skeleton) -> Trilinear:
    first, second, third = skeleton.slopes
    return Trilinear((skeleton.bends[0], skeleton.bends[1]), (first, second, third))


def _unconfirmed(ductility: float, formula: str) -> Limit:
    sentence = f"the allowable strain, {formula} times yield, is unconfirmed"
    return Limit(
        ductility, f"εa/εy = {formula} (U)", (doubts.UNCONFIRMED_STEEL_LIMIT.saying(sentence),)
    )


@dataclass(frozen=True)
class SteelSection:
    shape: Shape
    steel: SteelModel
    filling_strength: float = 0.0
    diaphragm_spacing: float = math.inf
    given_rf: Mapping[Axis, float] = field(default_factory=dict)
    given_ductility: Mapping[Axis, Limit] = field(default_factory=dict)
    notes: tuple[str, ...] = field(default=(), compare=False)
    is_patchy: bool = False  # Its shape is an even one that stands for a wall with thin patches.

    def continues_as(self, upper: "SteelSection") -> bool:
        """Whether the next length is of this section. It need not repeat what was given for this."""
        if not isinstance(upper, SteelSection):
            return False
        return self == replace(upper, given_ductility=upper.given_ductility or self.given_ductility)

    @property
    def is_bare_pipe(self) -> bool:
        """Hollow and even, and with no allowable strain of its own."""
        return self.is_round and not (
            self.filling_strength or self.given_ductility or self.is_patchy
        )

    @property
    def is_round(self) -> bool:
        return isinstance(self.shape, Tube)

    @property
    def modulus(self) -> float:
        return self.steel.material.modulus

    @property
    def yield_strain(self) -> float:
        return self.steel.yield_stress / self.modulus

    @property
    def squash_load(self) -> float:
        """Of the steel alone."""
        return self.steel.yield_stress * self.shape.area

    @property
    def mass_per_length(self) -> float:
        filled = float(self.shape.core(COARSE).area.sum()) if self.filling_strength else 0.0
        return _DENSITY * self.shape.area + _FILLING_DENSITY * filled

    @property
    def yield_moment(self) -> float:
        return self.steel.yield_stress * min(
            2 * self.shape.inertia(a) / self.shape.size(a) for a in AXES
        )

    def slenderness(self, axis: Axis, buckling_length: float) -> float:
        gyration = math.sqrt(self.shape.inertia(axis) / self.shape.area)
        return buckling_length / gyration / math.pi * math.sqrt(self.yield_strain)

    def as_pipe(self) -> PipePier:
        """With no height and no load."""
        assert isinstance(self.shape, Tube)
        strength = self.steel.yield_stress, self.modulus, self.steel.poisson_ratio
        return PipePier(0.0, self.shape.diameter, self.shape.thickness, *strength)

    def rf(self, axis: Axis) -> float | None:
        if axis in self.given_rf or not isinstance(self.shape, PlatedBox):
            return self.given_rf.get(axis)
        steel = self.yield_strain, self.steel.poisson_ratio
        return plate_buckling.rf(self.shape, axis, self.diaphragm_spacing, *steel)

    def rr(self, axis: Axis) -> float | None:
        if not isinstance(self.shape, PlatedBox):
            return None
        return plate_buckling.rr(self.shape, axis, self.yield_strain, self.steel.poisson_ratio)

    @property
    def failure_length(self) -> float:
        if isinstance(self.shape, Tube):
            return max(self.as_pipe().failure_length, 0.1 * self.shape.diameter)
        narrowest = min(map(self.shape.clear_width, AXES))
        return plate_buckling.box_failure_length(narrowest, self.diaphragm_spacing)

    def _ductility_by_formula(self, axis: Axis) -> Limit:
        if self.filling_strength:
            is_pipe = isinstance(self.shape, Tube)
            ratio = (
                plate_buckling.FILLED_PIPE_DUCTILITY
                if is_pipe
                else plate_buckling.FILLED_BOX_DUCTILITY
            )
            return _unconfirmed(ratio, f"{ratio:g}")
        if isinstance(self.shape, Tube):
            return _unconfirmed(
                plate_buckling.hollow_pipe_ductility(self.as_pipe().rt), "20 − 140 Rt"
            )
        if (rf := self.rf(axis)) is None:
            missing = "box.rf" if axis == "x" else "box.rf_y"
            raise refusal(
                "with no plates and ribs, RF cannot be worked out", "Give it", field=missing
            )
        outside, rr = paper.RF_RANGE.flags(rf), self.rr(axis)
        if rr is not None:
            outside += paper.RR_RANGE.flags(rr)
            if not self.shape.wall(axis).ribs:
                outside.append("the allowable strain is for plates with ribs")
        raised = doubts.OUTSIDE_RANGE.each_saying(outside)
        raised += () if axis in self.given_rf else (doubts.UNCONFIRMED_RF,)
        return Limit(paper.allowable_ductility(rf), f"{paper.PAPER}, eq. 2 (P)", raised)

    def ductility(self, axis: Axis) -> Limit:
        """εa/εy."""
        limit = self.given_ductility.get(axis) or self._ductility_by_formula(axis)
        if limit.value >= 1:
            return limit
        thin = "the plates may buckle before they yield, and yield is taken as the limit"
        return Limit(1.0, limit.source, (*limit.doubts, doubts.OUTSIDE_RANGE.saying(thin)))

    def loaded(self, axis: Axis, compression: float) -> LoadedSection:
        steel = self.modulus, self.steel.yield_stress, self.steel.hardening_ratio
        return LoadedSection(self.shape, axis, *steel, compression, self.filling_strength)

    def curve(self, axis: Axis, compression: float) -> Curve:
        return trilinear_curve(self.loaded(axis, compression), self.ductility(axis).value)

    def skeleton(self, axis: Axis, compression: float) -> Skeleton:
        return self.curve(axis, compression).skeleton

    def refuse_unlimited(self) -> None:
        for axis in AXES:
            self.ductility(axis)

    def limit(
        self, axis: Axis, value: float, compression: float, outside: Sequence[str] = ()
    ) -> Limit:
        """One that rests on this section's allowable strain.

        `outside` says how its pier is unlike the paper's tests, which matters only if their formula is used.
        """
        _, source, raised = self.ductility(axis)
        if axis not in self.given_ductility:
            loading = paper.AXIAL_LOAD_RANGE.flags(compression / self.squash_load)
            raised += doubts.OUTSIDE_RANGE.each_saying([*loading, *outside])
        return Limit(value, source, raised)

    def bent(self, compression: float, outside: Mapping[Axis, Sequence[str]]) -> BentSection:
        allowed = {axis: self.curve(axis, compression).allowable.deformation for axis in AXES}
        return BentSection(
            {a: self.limit(a, allowed[a], compression, outside.get(a, ())) for a in AXES}
        )

    def strained(
        self, compression: float, outside: Mapping[Axis, Sequence[str]]
    ) -> StrainedSection:
        """A corner belongs to two plates, so the weaker decides, and the doubts of both count."""
        limits = [
            self.limit(
                a, self.ductility(a).value * self.yield_strain, compression, outside.get(a, ())
            )
            for a in AXES
        ]
        value, source, _ = min(limits, key=lambda limit: limit.value)
        raised = tuple(dict.fromkeys(doubt for limit in limits for doubt in limit.doubts))
        return StrainedSection(Limit(value, f"{source}; averaged over a length that is U", raised))

    def member(
        self,
        span: float,
        hinges: int,
        buckling_length: float,
        load: float,
        twists: bool,
        is_cantilever: bool,
    ) -> SteelMember:
        """A member of this section, which becomes a mechanism once it has so many hinges."""
        shape, steel = self.shape, self.steel
        # A plastic modulus is never more than the area times the radius of gyration.
        moment = steel.hardened_strength * math.sqrt(shape.area * max(map(shape.inertia, AXES)))
        if self.filling_strength:
            core = shape.core(COARSE)
            moment += self.filling_strength * float(core.area @ np.hypot(core.x, core.y)) / 2
        shear_yield = steel.yield_stress / math.sqrt(3)
        slenderness = max(self.slenderness(axis, buckling_length) for axis in AXES)
        return SteelMember(
            most_shear=(hinges + 1) * moment / span,
            twists=twists,
            shear_yield={axis: shear_yield * shape.shear_area(axis) for axis in AXES},
            torque_yield=shear_yield * shape.torsion_modulus,
            plastic_shear=hinges * moment / span,
            column_strength=self.squash_load * column_strength_ratio(slenderness),
            dead_load=load,
            is_cantilever=is_cantilever,
        )

    def properties(self, axis: Axis, compression: float) -> dict[str, Any]:
        """As fields of a description."""
        return {
            "area_m2": self.shape.area,
            "inertia_m4": self.shape.inertia(axis),
            "yield_stress_mpa": self.steel.yield_stress / 1e6,
            "axial_load_ratio": compression / self.squash_load,
            "rt": self.as_pipe().rt if isinstance(self.shape, Tube) else None,
            "rf": self.rf(axis),
            "rr": self.rr(axis),
        }

    def _shear_and_torsion(self) -> tuple[tuple[float, float], float]:
        modulus, shape = self.steel.shear_modulus, self.shape
        return (
            modulus * shape.shear_area("x"),
            modulus * shape.shear_area("y"),
        ), modulus * shape.torsion_constant

    # For an upright member whose section has its y along x.

    def elastic(self, stiffer: float = 1.0) -> Section:
        shape, (shear, torsion) = self.shape, self._shear_and_torsion()
        bending = stiffer * shape.inertia("y"), stiffer * shape.inertia("x")
        stiffness = self.modulus * np.diag([shape.area, *bending])
        return Section(stiffness, (stiffer * shear[0], stiffer * shear[1]), torsion)

    @functools.cached_property
    def fibre_section(self) -> Section:
        fibres = [Fibres(self.steel.material, *self.shape.steel(COARSE))]
        if self.filling_strength:
            strength, strain = (
                paper.FILLING_SHARE * self.filling_strength,
                paper.FILLING_PEAK_STRAIN,
            )
            fibres.append(
                Fibres(Concrete(2 * strength / strain, strength, strain), *self.shape.core(COARSE))
            )
        return Section.of_fibres(fibres, *self._shear_and_torsion())

    def of_curves(self, laws: Mapping[Axis, Trilinear], shears: bool) -> Section:
        fibres = Fibres.on_resultant(laws["y"], 1), Fibres.on_resultant(laws["x"], 2)
        stiffness = np.diag([self.modulus * self.shape.area, laws["y"].modulus, laws["x"].modulus])
        (along_x, along_y), torsion = self._shear_and_torsion()
        stiffer = 1.0 if shears else _RIGID_IN_SHEAR
        return Section(stiffness, (stiffer * along_x, stiffer * along_y), torsion, fibres)


def section_of(holder: Any, steel: SteelModel) -> SteelSection:
    """`holder` is any message that has a pipe or a box, and an allowable strain."""
    given = Limit(holder.allowable_strain_ratio, "The study's allowable strain")
    ductility = dict.fromkeys(AXES, given) if given.value else {}
    if holder.HasField("pipe"):
        with within("pipe"):
            notes = (CORROSION_NOTE,) if holder.pipe.corrosion_loss_mm else ()
            return SteelSection(
                tubes_of(holder.pipe)[1], steel, given_ductility=ductility, notes=notes
            )
    if not holder.HasField("box"):
        raise refusal(
            "there is no section", "Add `pipe: {diameter_m: ..., thickness_mm: ...}`, or `box`"
        )
    box = holder.box
    with within("box"):
        as_built, shape = boxes_of(box)
    is_square = (shape.depth, shape.flanges) == (shape.width, shape.webs)
    stated: dict[Axis, float] = {"x": box.rf, "y": box.rf_y or box.rf * is_square}
    given_rf = {
        a: rf * as_built.wall(a).thickness / shape.wall(a).thickness
        for a, rf in stated.items()
        if rf
    }
    return SteelSection(
        shape,
        steel,
        0.0,
        box.diaphragm_spacing_m or math.inf,
        given_rf,
        ductility,
        tuple(box_notes(box)),
    )
