"""A steel section: what strain it is allowed, its M-φ curves, and the engine's forms of it."""

import functools
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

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
from pierwise.standards.nishikawa_box_piers import Curve, LoadedSection, trilinear_curve
from pierwise.standards.skeletons import Skeleton
from pierwise.standards.steel_grades import MODULUS, POISSON_RATIO
from pierwise.standards.tsuboi_2007 import PipePier
from pierwise.structures.components import BentSection, Limit, StrainedSection
from pierwise.structures.shapes import CORROSION_NOTE, box_notes, boxes_of, tubes_of
from pierwise.structures.steel import SteelModel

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
    return Limit(
        ductility,
        f"εa/εy = {formula} (U)",
        (f"the allowable strain, {formula} times yield, is unconfirmed",),
    )


@dataclass(frozen=True)
class SteelSection:
    shape: Shape
    steel: SteelModel
    filling_strength: float = 0.0
    diaphragm_spacing: float = math.inf
    given_rf: Mapping[Axis, float] = field(default_factory=dict)
    given_ductility: Mapping[Axis, Limit] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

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

    def as_pipe(self, tube: Tube) -> PipePier:
        strength = self.steel.yield_stress, self.modulus, self.steel.poisson_ratio
        return PipePier(0.0, tube.diameter, tube.thickness, *strength)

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
            return max(self.as_pipe(self.shape).failure_length, 0.1 * self.shape.diameter)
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
                plate_buckling.hollow_pipe_ductility(self.as_pipe(self.shape).rt), "20 − 140 Rt"
            )
        if (rf := self.rf(axis)) is None:
            missing = "box.rf" if axis == "x" else "box.rf_y"
            raise refusal(
                "with no plates and ribs, RF cannot be worked out", "Give it", field=missing
            )
        flags, rr = paper.RF_RANGE.flags(rf), self.rr(axis)
        if axis not in self.given_rf:
            flags.append("RF is from an unconfirmed formula; give `rf` if it is known")
        if rr is not None:
            flags += paper.RR_RANGE.flags(rr)
            flags += (
                []
                if self.shape.wall(axis).ribs
                else ["the allowable strain is for plates with ribs"]
            )
        return Limit(paper.allowable_ductility(rf), f"{paper.PAPER}, eq. 2 (P)", tuple(flags))

    def ductility(self, axis: Axis) -> Limit:
        """εa/εy."""
        limit = self.given_ductility.get(axis) or self._ductility_by_formula(axis)
        if limit.value >= 1:
            return limit
        thin = "the plates may buckle before they yield, and yield is taken as the limit"
        return Limit(1.0, limit.source, (*limit.flags, thin))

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
        self, axis: Axis, value: float, compression: float, flags: tuple[str, ...] = ()
    ) -> Limit:
        """One that rests on this section's allowable strain."""
        _, source, own = self.ductility(axis)
        loading = paper.AXIAL_LOAD_RANGE.flags(compression / self.squash_load)
        return Limit(value, source, (*own, *loading, *flags))

    def bent(self, compression: float, flags: Mapping[Axis, tuple[str, ...]]) -> BentSection:
        allowed = {axis: self.curve(axis, compression).allowable.deformation for axis in AXES}
        return BentSection(
            {a: self.limit(a, allowed[a], compression, flags.get(a, ())) for a in AXES}
        )

    def strained(
        self, compression: float, flags: Mapping[Axis, tuple[str, ...]]
    ) -> StrainedSection:
        """A corner belongs to two plates, so the weaker decides."""
        axis = min(AXES, key=lambda axis: self.ductility(axis).value)
        limit = self.limit(
            axis, self.ductility(axis).value * self.yield_strain, compression, flags.get(axis, ())
        )
        return StrainedSection(
            limit._replace(source=f"{limit.source}; averaged over a length that is U")
        )

    def properties(self, axis: Axis, compression: float) -> dict[str, Any]:
        """As fields of a description."""
        return {
            "area_m2": self.shape.area,
            "inertia_m4": self.shape.inertia(axis),
            "yield_stress_mpa": self.steel.yield_stress / 1e6,
            "axial_load_ratio": compression / self.squash_load,
            "rt": self.as_pipe(self.shape).rt if isinstance(self.shape, Tube) else None,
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
    """`holder` is any message that has a pipe or a box."""
    if holder.HasField("pipe"):
        with within("pipe"):
            notes = (CORROSION_NOTE,) if holder.pipe.corrosion_loss_mm else ()
            return SteelSection(tubes_of(holder.pipe)[1], steel, notes=notes)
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
        shape, steel, 0.0, box.diaphragm_spacing_m or math.inf, given_rf, {}, tuple(box_notes(box))
    )
