"""A reinforced-concrete section: its materials, its hoops, its hinge, and its fibres."""

import functools
import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import Fibres, Section
from pierwise.engine.materials import Material
from pierwise.engine.materials.bilinear import Bilinear
from pierwise.engine.materials.concrete import Concrete
from pierwise.engine.materials.menegotto_pinto import MenegottoPinto
from pierwise.engine.materials.popovics import Popovics
from pierwise.errors import refusal
from pierwise.standards.concrete import hoshikuma, mander, priestley
from pierwise.standards.concrete.columns import Hoop
from pierwise.standards.concrete.japanese import Restraint
from pierwise.standards.concrete.shapes import ReinforcedShape
from pierwise.standards.cross_sections import AXES, COARSE, Axis, Points
from pierwise.structures.sections.steel import SteelModel

DENSITY, POISSON_RATIO = 2500.0, 0.2

_SHEAR_SHARE = 5 / 6
# A hinge that is given is a doubt if it is this much longer than both formulas make it.
_LONG_HINGE = 1.5

Curve = hoshikuma.Curve | mander.Curve


class Reinforcement(NamedTuple):
    """What holds the section together as it sways along one axis."""

    hoops: tuple[Hoop, ...]
    restraint: Restraint
    bar_spacing: float  # on the face that is compressed


class Stated(NamedTuple):
    """What the study gives in place of formulas. Each is 0 where it gives nothing."""

    hinge_length: float
    ultimate_strain: float
    shear_strength_x: float
    shear_strength_y: float
    torsion_strength: float

    def shear_strength(self, axis: Axis) -> float:
        return self.shear_strength_x if axis == "x" else self.shear_strength_y


def _material(curve: Curve) -> Material:
    return Popovics(*curve) if isinstance(curve, mander.Curve) else Concrete(*curve)


@functools.lru_cache(maxsize=256)
def _points(shape: ReinforcedShape) -> tuple[Points, Points, Points]:
    return shape.core(COARSE), shape.shell(COARSE), shape.bars()


@dataclass(frozen=True)
class ConcreteSection:
    shape: ReinforcedShape
    steel: SteelModel
    core: Curve
    cover: Curve
    hoshikuma_core: hoshikuma.Curve  # which the Japanese limits use, whatever the law
    bar_diameter: float
    along_x: Reinforcement
    along_y: Reinforcement
    stated: Stated
    lap_length: float = 0.0  # of a splice at its foot
    corroded_share: float = 0.0  # of the bars' area
    jacket_gap: float | None = None  # under a steel jacket
    is_jacketed: bool = False
    shear_span: float = 0.0
    notes: tuple[str, ...] = field(default=(), compare=False)

    def reinforcement(self, axis: Axis) -> Reinforcement:
        return self.along_x if axis == "x" else self.along_y

    def continues_as(self, upper: "ConcreteSection") -> bool:
        """Whether the next length is of this section. It need not repeat what was given for this."""
        if not isinstance(upper, ConcreteSection):
            return False
        stated = upper.stated._replace(
            hinge_length=self.stated.hinge_length,
            ultimate_strain=upper.stated.ultimate_strain or self.stated.ultimate_strain,
        )
        return self == replace(upper, stated=stated, lap_length=upper.lap_length or self.lap_length)

    def hinged_for(self, shear_span: float) -> "ConcreteSection":
        if (given := self.stated.hinge_length) >= shear_span:
            raise refusal(
                f"a hinge of {given:g} m does not fit in the {shear_span:g} m from "
                "its end to where there is no moment",
                "Give it in metres, or leave it out",
                field="concrete.hinge_length_m",
            )
        return replace(self, shear_span=shear_span)

    @property
    def bars_slip(self) -> bool:
        return isinstance(self.cover, mander.Curve)

    @property
    def _hinge_lengths(self) -> tuple[float, float]:
        """By Priestley's formula, and by Hoshikuma's."""
        bars = self.steel.yield_stress, self.bar_diameter
        with_slip = priestley.hinge_length(self.shear_span, *bars)
        if self.jacket_gap is not None:
            with_slip = min(with_slip, priestley.jacketed_hinge_length(self.jacket_gap, *bars))
        return with_slip, hoshikuma.hinge_length(self.shear_span, min(map(self.shape.size, AXES)))

    @functools.cached_property
    def failure_length(self) -> float:
        """That of its plastic hinge."""
        return self.stated.hinge_length or self._hinge_lengths[0 if self.bars_slip else 1]

    @functools.cached_property
    def slip_length(self) -> float:
        """The part of its hinge that lies within the footing or the beam in which its bars end."""
        within = min(priestley.spread_length(self.shear_span), self.failure_length)
        return self.failure_length - within if self.bars_slip else 0.0

    def hinge_height(self, slips: bool) -> float:
        """The rest of its hinge, which is the length of the beam that models it."""
        return self.failure_length - slips * self.slip_length

    @property
    def has_long_hinge(self) -> bool:
        return self.stated.hinge_length > _LONG_HINGE * max(self._hinge_lengths)

    @property
    def is_round(self) -> bool:
        return self.shape.is_round and self.stated.shear_strength_x == self.stated.shear_strength_y

    @property
    def strength(self) -> float:
        return self.cover.strength

    @property
    def yield_strain(self) -> float:
        return self.steel.yield_stress / self.steel.material.modulus

    @property
    def mass_per_length(self) -> float:
        return DENSITY * self.shape.area

    @functools.cached_property
    def squash_load(self) -> float:
        return self.strength * self.shape.area + self.steel.yield_stress * self.shape.bar_area

    @property
    def yield_moment(self) -> float:
        """Roughly, and of the bars alone."""
        *_, bars = _points(self.shape)
        return self.steel.yield_stress * min(bars.inertia(a) / self.shape.to_bars(a) for a in AXES)

    @property
    def most_moment(self) -> float:
        """With half of the concrete crushed and every bar hardened. No axial force allows more."""
        shape, (*_, bars) = self.shape, _points(self.shape)
        return max(
            self.core.strength * shape.outline.area * shape.size(axis) / 8
            + self.steel.hardened_strength * float(bars.area @ np.abs(getattr(bars, axis)))
            for axis in AXES
        )

    @property
    def cracking_torque(self) -> float:
        """0.33 √fc A²/perimeter, and less by the share of a hollow section that is void (U)."""
        outline = self.shape.outline
        stress = 0.33e6 * math.sqrt(self.strength / 1e6)
        return stress * self.shape.area * outline.area / outline.perimeter

    @property
    def _shear_modulus(self) -> float:
        return self.core.modulus / (2 * (1 + POISSON_RATIO))

    def shear_stiffness(self, axis: Axis) -> float:
        return _SHEAR_SHARE * self._shear_modulus * self.shape.web_area(axis)

    @functools.cached_property
    def fibre_section(self) -> Section:
        core, shell, bars = _points(self.shape)
        fibres = [
            Fibres(_material(self.core), *core),
            Fibres(_material(self.cover), *shell),
            Fibres(self.steel.material, *bars),
        ]
        shear = self.shear_stiffness("x"), self.shear_stiffness("y")
        return Section.of_fibres(fibres, shear, self._shear_modulus * self.shape.torsion_constant)

    @functools.cached_property
    def fibres_beyond_hinge(self) -> tuple[Fibres, ...]:
        """Bars round off only after they yield, which here they hardly do. Bilinear ones are far quicker."""
        *concrete, bars = self.fibre_section.fibres
        if not isinstance(steel := bars.material, MenegottoPinto):
            return ()
        straight = Bilinear(steel.modulus, steel.yield_stress, steel.hardening_ratio)
        return *concrete, replace(bars, material=straight)
