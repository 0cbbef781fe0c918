"""Bilinear steel with kinematic hardening."""

from dataclasses import dataclass
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.simd import Lanes, Mask, maximum, minimum

IS_CHEAP = True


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
