"""A bearing as a spring: its law in plan, and what is recorded and checked of it."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pierwise import doubts
from pierwise.engine.devices.reaction import UNBREAKABLE
from pierwise.engine.devices.seating import Seating
from pierwise.engine.frame import Array, Fibres, Spring
from pierwise.engine.materials.bilinear import Bilinear
from pierwise.engine.materials.coupled_bilinear import CoupledBilinear
from pierwise.errors import refusal
from pierwise.standards import lead_rubber
from pierwise.standards.cross_sections import AXES
from pierwise.standards.lead_rubber import LeadRubber, Loop
from pierwise.standards.rubber_stability import THINNEST_LAYERS, RubberBlock
from pierwise.standards.skeletons import Point, Skeleton
from pierwise.structures.meshing.axes import movements_at
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import (
    HoldDown,
    Lifting,
    Pad,
    Part,
    Parts,
    Restraint,
    Rubber,
    Slider,
    described_curve,
)
from pierwise.v1.bearing_pb2 import Bearing, LeadRubberModel
from pierwise.v1.result_pb2 import Curve

USUAL_STRAIN, LEAST_STRAIN = 2.0, 0.01

_USUAL_VERTICAL, _FIRM = 5e9, 5e10
_SLIP, _USUAL_TRAVEL, _WHILE_SLIDING = 0.002, 0.2, 1e-5
_ONCE_BROKEN, _OF_A_PAD = 0.2, 0.4  # friction
_FADING = 0.01
_LEAST_REACTION = 1e4
_OF_RUBBER = "length_mm", "width_mm", "diameter_mm", "layer_thickness_mm", "bolted"
_NOTES = {
    "lead_rubber": "The stresses of lead, q and q0, and K1 = 6.5 K2 are unconfirmed (U).",
    "sliding": "A sliding bearing gives 2 mm before it slips, and its friction follows its load.",
}
_BREAKING_NOTE = (
    "What holds a bearing is assumed to lose all its strength in the 10 mm after it reaches it."
)


class Setting(NamedTuple):
    """What one bearing is modelled for."""

    strain: float
    reaction: float
    is_linear: bool  # for the modes and the dead load
    is_damped: bool


@dataclass(frozen=True)
class BearingModel:
    given: Bearing
    is_seated: bool = False  # on a bridge's support

    def __post_init__(self) -> None:
        if not self.kind:
            remedy = "Add one of: fixed, sliding, pad, rubber, lead_rubber, bilinear"
            raise refusal("the bearing has no type", remedy)
        if (
            self.kind == "bilinear"
            and not self.loop(0, 0).first_stiffness > self.loop(0, 0).second_stiffness
        ):
            raise refusal(
                "K2 is not less than K1", "Check both", field="bilinear.second_stiffness_kn_m"
            )
        if (
            self.kind == "lead_rubber"
            and min(self.loop(s, 0).second_stiffness for s in (0.3, 1, 1.3, 1.6, 2)) <= 0
        ):
            cause = "there is so much lead that the second stiffness is not positive"
            raise refusal(
                cause, "Check that both areas are in mm2", field="lead_rubber.lead_area_mm2"
            )
        self._refuse_impossible_sizes()

    def _refuse_impossible_sizes(self) -> None:
        given = self.given
        stated = [key for key in _OF_RUBBER if given.HasField(key)]
        if stated and not self._is_laminated:
            raise refusal("this is for a bearing of laminated rubber", "Remove it", field=stated[0])
        if (given.width_mm and not given.length_mm) or (given.diameter_mm and given.length_mm):
            remedy = "Give diameter_mm, or length_mm and width_mm"
            raise refusal("it is neither plainly round nor rectangular", remedy, field=stated[0])
        if given.layer_thickness_mm > 1000 * self.thickness:
            cause = "one layer is thicker than all the rubber"
            raise refusal(cause, "Check both", field="layer_thickness_mm")
        plan = math.pi * given.diameter_mm**2 / 4 + given.length_mm * (
            given.width_mm or given.length_mm
        )
        area = getattr(getattr(given, self.kind), "area_mm2", 0.0)
        if plan and area and not 0.95 * area <= plan <= 2 * area:
            cause = f"its size makes {plan:,.0f} mm2, and its area is {area:,.0f} mm2"
            raise refusal(cause, "Check both", field=stated[0])

    @property
    def kind(self) -> str:
        return self.given.WhichOneof("type") or ""

    @property
    def thickness(self) -> float:
        """Of its rubber."""
        return getattr(getattr(self.given, self.kind), "rubber_thickness_mm", 0.0) / 1000

    @property
    def _is_laminated(self) -> bool:
        return self.kind in ("rubber", "lead_rubber", "bilinear")

    @property
    def _held_axes(self) -> str:
        return "xy" if self.kind == "fixed" else "y" * self.given.held_across

    @property
    def _breaks(self) -> bool:
        return bool(self._held_axes and self.given.strength_kn)

    @property
    def _vertical(self) -> float:
        return 1000 * self.given.vertical_kn_m or _USUAL_VERTICAL

    @property
    def _friction(self) -> float:
        usual = {"pad": _OF_A_PAD, "fixed": _ONCE_BROKEN}.get(self.kind, 0.0)
        return getattr(getattr(self.given, self.kind), "friction", 0.0) or usual

    @property
    def first_strain(self) -> float:
        return self.given.lead_rubber.design_strain or USUAL_STRAIN

    @property
    def follows_strain(self) -> bool:
        return self.kind == "lead_rubber" and not self.given.lead_rubber.design_strain

    @property
    def _hardens(self) -> bool:
        return self.given.lead_rubber.model == LeadRubberModel.LEAD_RUBBER_MODEL_HARDENING

    def loop(self, strain: float, reaction: float) -> Loop:
        own = getattr(self.given, self.kind)
        match self.kind:
            case "lead_rubber":
                sizes = own.area_mm2 / 1e6, own.lead_area_mm2 / 1e6, self.thickness
                return LeadRubber(own.shear_modulus_mpa * 1e6, *sizes, self._hardens).loop(strain)
            case "bilinear":
                constants = (
                    own.first_stiffness_kn_m,
                    own.second_stiffness_kn_m,
                    own.characteristic_strength_kn,
                )
                return Loop(*(1000 * constant for constant in constants))
            case "sliding":
                friction = own.friction * reaction
                return Loop(friction / _SLIP, _WHILE_SLIDING * friction / _SLIP, friction)
            case "rubber" | "pad":
                stiffness = own.shear_modulus_mpa * own.area_mm2 / self.thickness
                return Loop(stiffness, stiffness, 0.0)
        return Loop(_FIRM, _FIRM, 0.0)

    @property
    def _usual_displacement(self) -> float:
        return self.first_strain * self.thickness or self.given.sliding.travel_m or _USUAL_TRAVEL

    def secant_loop(self, reaction: float) -> Loop:
        """The linear spring that stands for it in the modes."""
        secant = self.loop(self.first_strain, reaction).secant(self._usual_displacement)
        return Loop(secant, secant, 0.0)

    def _fibres(self, loop: Loop) -> tuple[Fibres, ...]:
        if not loop.characteristic_strength or not self._is_laminated:
            return ()
        first, second, _ = loop
        constants = first, first * loop.yield_displacement, second / first
        if self.given.held_across and not self._breaks:
            return (Fibres.on_resultant(Bilinear(*constants), 1),)
        return (Fibres.on_both((CoupledBilinear if self._is_coupled else Bilinear)(*constants)),)

    @property
    def _is_coupled(self) -> bool:
        return self.given.coupled or not self.given.HasField("coupled")

    def _seating(self, loop: Loop, reaction: float) -> Seating:
        given, rubs = (
            self.given,
            self.kind in ("sliding", "pad") or (self.kind == "fixed" and self._breaks),
        )
        sticking = self._friction * max(reaction, _LEAST_REACTION) / _SLIP
        along, across = (self._breaks and axis in self._held_axes for axis in AXES)
        return Seating(
            vertical=self._vertical,
            hold_down=1000 * given.uplift_strength_kn or UNBREAKABLE * given.bolted,
            sticking=rubs * (loop.first_stiffness if self.kind == "pad" else sticking),
            friction=self._friction,
            held=(along, across),
            holding=_FIRM,
            strength=1000 * given.strength_kn,
            fading=_FADING,
        )

    def _laws(self, setting: Setting) -> tuple[Array, tuple[Fibres, ...]]:
        """Its elastic stiffness upward, along x and along y; and how it departs from that."""
        strain, reaction, is_linear, _ = setting
        loop = self.secant_loop(reaction) if is_linear else self.loop(strain, reaction)
        if is_linear:
            across = _FIRM if self.given.held_across else loop.first_stiffness
            return np.array([self._vertical, loop.first_stiffness, across]), ()
        seating = self._seating(loop, reaction)
        of_rubber = loop.first_stiffness * self._is_laminated
        unbroken = [_FIRM * (axis in self._held_axes and not self._breaks) for axis in AXES]
        own = np.add(seating.elastic.diagonal(), [0.0, *(of_rubber + each for each in unbroken)])
        return own, (*self._fibres(loop), Fibres.of_device(seating))

    def _loose_from(self, axis: str, reaction: float) -> float:
        """The displacement at which it has broken or slipped, and so is no longer as the modes have it."""
        if axis in self._held_axes:
            return 1000 * self.given.strength_kn / _FIRM + _FADING / 2 if self._breaks else math.inf
        if self.kind == "pad":
            return self._friction * reaction / self.loop(0, 0).first_stiffness
        return math.inf

    def add_to(
        self,
        builder: Builder,
        name: str,
        ends: tuple[int, int],
        arm: Array,
        setting: Setting,
    ) -> None:
        """`arm` leads from its two nodes to where it stands."""
        directions, (own, fibres) = movements_at(arm), self._laws(setting)
        stiffness = directions.T * own @ directions
        spring = Spring(*ends, stiffness, directions, fibres, setting.is_damped, self._is_laminated)
        element = builder.spring(spring)
        builder.locate(name, ends[1], arm)
        builder.watch(name, "lift_m", ends[1], directions[0], ends[0])
        builder.watch_force(
            name, "compression_kn", ends, -own[0] * directions[0], element, -np.eye(3)[0]
        )
        for i, axis in enumerate(AXES, 1):
            loose = self._loose_from(axis, setting.reaction)
            builder.watch(
                name, f"displacement_{axis}_m", ends[1], directions[i], ends[0], frees_at=loose
            )
            builder.watch_force(
                name, f"force_{axis}_kn", ends, own[i] * directions[i], element, np.eye(3)[i]
            )
        for quantity, unit in [("displacement", "m"), ("force", "kn")]:
            along = {f"{quantity}_{axis}_{unit}": 1.0 for axis in AXES}
            builder.watch_resultant(name, f"{quantity}_{unit}", along)

    def _block(self) -> RubberBlock | None:
        given, own = self.given, getattr(self.given, self.kind)
        length = given.diameter_mm or given.length_mm or math.sqrt(getattr(own, "area_mm2", 0.0))
        if not length:
            return None
        if self.kind == "bilinear":  # Once its lead has yielded, only its rubber is left.
            stiffness = 1000 * own.second_stiffness_kn_m
        else:
            stiffness = own.shear_modulus_mpa * own.area_mm2 / self.thickness
        sizes = length / 1000, (given.width_mm or length) / 1000
        return RubberBlock(*sizes, bool(given.diameter_mm), self.thickness, stiffness)

    def parts(self, reaction: float) -> Parts:
        given, parts = self.given, list[Part]()
        if self._is_laminated:
            modulus = given.lead_rubber.shear_modulus_mpa * 1e6
            is_unpublished = self._hardens and modulus != lead_rubber.HARDENING_SHEAR_MODULUS
            raised = [doubts.RUBBER_HARDENING] * is_unpublished
            block, layer = self._block(), given.layer_thickness_mm / 1000
            if block and layer and block.shape_factor(layer) > THINNEST_LAYERS:
                raised.append(
                    doubts.IMPROBABLE_VALUE.saying("the layers of the rubber are improbably thin")
                )
            is_bolted = given.bolted if given.HasField("bolted") else None
            parts.append(Rubber(self.thickness, block, layer, is_bolted, reaction, tuple(raised)))
        if self.kind == "sliding":
            parts.append(Slider(given.sliding.travel_m, self.is_seated))
        if self.kind == "pad":
            parts.append(Pad(self.loop(0, 0).first_stiffness, self.thickness, self.is_seated))
        if self._held_axes:
            strength = 1000 * given.strength_kn
            parts.append(Restraint(self._held_axes, strength, strength / _FIRM, self.is_seated))
        if not (pull := 1000 * given.uplift_strength_kn) and not given.bolted:
            return *parts, Lifting(given.lift_limit_m)
        return *parts, HoldDown(pull, pull / self._vertical or math.inf, self.is_seated)

    def curves(self, name: str, reaction: float) -> list[Curve]:
        loop, reach = self.loop(self.first_strain, reaction), self._usual_displacement
        if self.kind == "fixed":
            return []
        bends = [("yield", loop.yield_displacement)] if loop.characteristic_strength else []
        points = [
            Point(label, u, u * loop.secant(u))
            for label, u in [*bends, ("design", reach)]
            if u <= reach
        ]
        return [described_curve(name, "", Skeleton(tuple(points)), "displacement_m", "force_kn")]

    @property
    def notes(self) -> list[str]:
        notes = [_NOTES[self.kind]] if self.kind in _NOTES else []
        if self.kind in ("rubber", "lead_rubber") and not (
            self.given.length_mm or self.given.diameter_mm
        ):
            notes.append("A rubber bearing with no size is assumed to be a square of its area.")
        if self._breaks or self.given.uplift_strength_kn:
            notes.append(_BREAKING_NOTE)
        if self.kind == "pad" and not self.given.pad.friction:
            notes.append(f"A pad is assumed to slip at a friction of {_OF_A_PAD:g}.")
        if self.kind == "fixed" and self._breaks and not self.given.fixed.friction:
            notes.append(f"A broken bearing is assumed to slide at a friction of {_ONCE_BROKEN:g}.")
        if not self._is_coupled and self.kind in ("lead_rubber", "bilinear"):
            notes.append(
                "Uncoupled bearings yield in x and in y apart, which overstates their force on a diagonal."
            )
        return notes
