"""Bilinear steel with kinematic hardening."""

from dataclasses import dataclass
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.materials.line import ENDLESS, Line, Span
from pierwise.engine.simd import Lanes, Mask, maximum, minimum, where


class Constants(NamedTuple):
    modulus: Lanes
    hardening_ratio: Lanes


class History(NamedTuple):
    elastic_centre: Lanes
    elastic_reach: Lanes
    plastic_strain: Lanes


@dataclass(frozen=True)
class Bilinear:
    modulus: float
    yield_stress: float
    hardening_ratio: float = 0.01

    def constants(self) -> tuple[float, ...]:
        return self.modulus, self.hardening_ratio

    def virgin_history(self) -> dict[str, float]:
        return {"elastic_reach": self.yield_stress / self.modulus}


@inlined
def respond(
    steel: Constants, past: History, strain: Lanes, yielding: Mask
) -> tuple[History, Lanes]:
    offset = strain - past.elastic_centre
    excess = offset - maximum(minimum(offset, past.elastic_reach), -past.elastic_reach)
    present = History(
        past.elastic_centre + excess,
        past.elastic_reach,
        past.plastic_strain + excess * (1.0 - steel.hardening_ratio),
    )
    return present, steel.modulus * steel.hardening_ratio


@inlined
def line_at(steel: Constants, past: History, strain: Lanes, wanted: Mask) -> tuple[Line, Span]:
    low, high = past.elastic_centre - past.elastic_reach, past.elastic_centre + past.elastic_reach
    flows = where((strain > high) | (strain < low), 1.0, 0.0)
    lost = flows * (1.0 - steel.hardening_ratio)
    offset = past.plastic_strain - lost * where(strain > high, high, low)
    span = Span(
        where(strain > high, high, where(strain < low, -ENDLESS, low)),
        where(strain < low, low, where(strain > high, ENDLESS, high)),
    )
    return Line(lost, offset, flows), span


@inlined
def after_flow(steel: Constants, past: History, strain: Lanes, flowing: Mask) -> History:
    return respond(steel, past, strain, flowing)[0]
