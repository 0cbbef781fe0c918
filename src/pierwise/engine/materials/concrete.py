"""Concrete that takes no tension, and unloads at its first slope.

In compression σ = Ec ε (1 − (ε/εc)^(m−1)/m) up to its strength, and it is level after that.
"""

from dataclasses import dataclass
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.simd import Lanes, Mask, exp, log, maximum, minimum, spread, where


class Constants(NamedTuple):
    modulus: Lanes
    peak_strain: Lanes
    power: Lanes  # m


class History(NamedTuple):
    elastic_centre: Lanes  # the last strain: every step is looked at
    elastic_reach: Lanes
    plastic_strain: Lanes
    crushed: Lanes  # the shortening at which it comes to bear


@dataclass(frozen=True)
class Concrete:
    modulus: float
    strength: float
    peak_strain: float

    def constants(self) -> tuple[float, ...]:
        elastic = self.modulus * self.peak_strain
        return self.modulus, self.peak_strain, elastic / (elastic - self.strength)

    def virgin_history(self) -> dict[str, float]:
        return {}


@inlined
def respond(law: Constants, past: History, strain: Lanes, yielding: Mask) -> tuple[History, Lanes]:
    shortening = -strain
    rising = minimum(maximum(shortening, 1e-20), law.peak_strain)
    bend = exp((law.power - 1.0) * log(rising / law.peak_strain))
    envelope = law.modulus * rising * (1.0 - bend / law.power)
    elastic = law.modulus * (shortening - past.crushed)
    crushing = elastic > envelope
    stress = maximum(minimum(elastic, envelope), 0.0)
    crushed = where(crushing, shortening - stress / law.modulus, past.crushed)
    tangent = where(crushing, 1.0 - bend, where(elastic > 0.0, 1.0, 0.0)) * law.modulus
    return History(strain, spread(0.0), strain + stress / law.modulus, crushed), tangent
