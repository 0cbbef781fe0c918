"""Makes an ordinary bridge of one sample's facts. How its parts are laid out is assumed."""

import math
from collections.abc import Sequence

from pierwise.inputs.assumption_rules import Values
from pierwise.screening.family import Sample
from pierwise.screening.piers import Carried, count_across, sized_pier
from pierwise.standards import GRAVITY, ordinary_decks
from pierwise.structures.kinds.bridge.layout import MOST_SPANS
from pierwise.v1.bearing_pb2 import Bearing
from pierwise.v1.bridge_pb2 import Support, WholeBridge
from pierwise.v1.structure_pb2 import Structure

WIDEST_ANALYSED = 15.0

_WIDEST, _NARROWEST = 100.0, 1.5
_SPANS_BETWEEN_JOINTS = 3
_ROW_OVER_WIDTH = 0.6
# A deck is one beam, which would lift off its acute corners if its rows of bearings overlapped.
_MOST_STAGGER = 0.25  # of the shortest span
_PAD_MPA, _PAD_MODULUS_MPA, _LEAST_PAD_MM2 = 4.0, 1.0, 20_000.0
_RUBBER_MODULUS_MPA, _RUBBER_DESIGN_STRAIN = 1.0, 2.5
_SLIDING_TRAVEL_M = 0.1
_CABLE_SHARE, _CABLE_STRETCH_M = 1.0, 0.05  # of the dead load, and at yield


def _rounded(value: float) -> float:
    return float(f"{value:.3g}")


class _Bridge:
    def __init__(
        self, values: Values, spans: Sequence[float], width: float, beyond: Sequence[float]
    ) -> None:
        """`beyond` are the spans that follow and are left out. With any, it ends on a pier."""
        self._values, self._spans, self._width = values, spans, width
        self._count, self._skew = count_across(width), float(values["skew"])
        self._kind, deck = str(values["bearing"]), str(values["deck_type"])
        self._masses = [span * self._mass_per_length(deck, span) for span in (*spans, *beyond)]
        between = _SPANS_BETWEEN_JOINTS if values["continuous"] == "yes" else 1
        self._units = [
            range(i, min(i + between, len(spans))) for i in range(0, len(spans), between)
        ]
        self._unit_beyond = range(len(spans), len(spans) + min(between, len(beyond)))

    def _mass_per_length(self, deck: str, span: float) -> float:
        depth, modulus = (
            ordinary_decks.usual_depth(deck, span),
            ordinary_decks.usual_modulus_gpa(deck),
        )
        return ordinary_decks.usual_deck(deck, span, self._width, depth, modulus)["mass_t_per_m"]

    def _resting(self, place: int, unit: range) -> float:
        """The mass of one continuous length of deck that rests on the support at this place."""
        return sum(self._masses[i] / 2 for i in (place - 1, place) if i in unit)

    def _held(self, place: int, unit: range) -> float:
        """The mass that this support keeps from moving along the bridge."""
        if self._kind != "steel":
            return self._resting(place, unit)
        is_fixed = place == unit.start + (len(unit) > 1)
        return sum(self._masses[i] for i in unit) * is_fixed

    def _strength_kn(self, mass: float) -> float:
        return max(_rounded(float(self._values["bearing_strength_ratio"]) * GRAVITY * mass), 1.0)

    def _bearing(self, place: int, unit: range) -> Bearing:
        resting, held = (each(place, unit) / self._count for each in (self._resting, self._held))
        friction, length = float(self._values["friction"]), sum(self._spans[i] for i in unit)
        if self._kind in ("steel", "dowel") and held:
            return Bearing(fixed={"friction": friction}, strength_kn=self._strength_kn(held))
        if self._kind == "steel":
            sliding = {"friction": friction, "travel_m": _SLIDING_TRAVEL_M}
            return Bearing(
                sliding=sliding, held_across=True, strength_kn=self._strength_kn(resting)
            )
        if self._kind == "rubber":
            area = 1000 * self._strength_kn(resting) / (_RUBBER_DESIGN_STRAIN * _RUBBER_MODULUS_MPA)
            rubber = {
                "shear_modulus_mpa": _RUBBER_MODULUS_MPA,
                "rubber_thickness_mm": round(100 + length),
            }
            return Bearing(
                rubber=rubber | {"area_mm2": _rounded(min(max(area, _LEAST_PAD_MM2), 1e7))},
                bolted=True,
            )
        area = min(max(1000 * GRAVITY * resting / _PAD_MPA, _LEAST_PAD_MM2), 1e7)
        pad = {
            "shear_modulus_mpa": _PAD_MODULUS_MPA,
            "rubber_thickness_mm": round(12 + 0.6 * length),
        }
        return Bearing(pad=pad | {"area_mm2": _rounded(area), "friction": friction})

    def _add_bearings(self, support: Support, place: int, units: Sequence[range]) -> None:
        values, resting = self._values, max(self._resting(place, unit) for unit in units)
        support.bearing.CopyFrom(self._bearing(place, units[0]))
        if len(units) > 1:
            support.next_bearing.CopyFrom(self._bearing(place, units[1]))
            support.joint = True
        stagger = max(math.tan(math.radians(self._skew)), 1e-6)
        row = min(_ROW_OVER_WIDTH * self._width, _MOST_STAGGER * min(self._spans) / stagger)
        support.bearing_count = self._count
        support.bearing_spacing_m = round(max(row / (self._count - 1), 0.3), 2)
        support.seat_across_m = float(values["seat_across_m"])
        if support.bearing.HasField("pad"):
            support.shear_keys.strength_kn = self._strength_kn(resting)
        if place in (units[-1].start, units[0].stop):
            support.seat_m, support.gap_m = float(values["seat_m"]), float(values["gap_m"])
            if values["restrainers"] == "yes":
                cables, strength = (
                    support.restrainers,
                    _rounded(max(_CABLE_SHARE * GRAVITY * resting / 2, 1)),
                )
                cables.count, cables.strength_kn, cables.slack_m = 2, strength, support.gap_m
                cables.stiffness_kn_m = _rounded(strength / _CABLE_STRETCH_M)

    def _support(self, place: int) -> Support:
        units = [unit for unit in self._units if unit.start <= place <= unit.stop]
        is_last = place == len(self._spans)
        if place == 0 or (is_last and not self._unit_beyond):
            support = Support(id="A2" if place else "A1")
        else:
            support, carrying = Support(id=f"P{place}"), [*units, *[self._unit_beyond] * is_last]
            is_built_in = self._kind == "built_in" and len(carrying) == 1
            held, resting = (
                sum(each(place, unit) for unit in carrying) for each in (self._held, self._resting)
            )
            carried = Carried(max(held, resting), resting)
            support.pier.CopyFrom(sized_pier(self._values, self._width, carried, is_built_in))
            if is_last:
                support.adjacent_mass_t = _rounded(self._resting(place, self._unit_beyond))
            if is_built_in:
                support.built_in = True
                return support
        self._add_bearings(support, place, units)
        return support

    def message(self) -> WholeBridge:
        return WholeBridge(
            sampled=True,
            spans_m=self._spans,
            continuous=self._values["continuous"] == "yes",
            skew_deg=round(self._skew, 1),
            deck={"type": f"DECK_TYPE_{self._values['deck_type']}".upper(), "width_m": self._width},
            damping={"ratio": float(self._values["damping_ratio"])},
            supports=map(self._support, range(len(self._spans) + 1)),
        )


def structure_of(
    sample: Sample, most_spans: int = MOST_SPANS, widest: float = _WIDEST
) -> Structure:
    """Of a bridge that is wider than `widest`, a strip. Of one with more spans, those up to its longest.

    That part ends on a pier. Between two abutments it would be held far better than the whole bridge is.
    """
    values, spans = sample.values, sample.spans
    stop = max(len(spans) // 2 + 1, most_spans)
    width = min(max(float(values["width_m"]), _NARROWEST), widest)
    bridge = _Bridge(values, spans[stop - most_spans : stop], width, spans[stop:]).message()
    return Structure(id="sample", ground_type=f"GROUND_TYPE_{values['ground_type']}", bridge=bridge)
