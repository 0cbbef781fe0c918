"""Concrete that cracks at no stress, bears again when the crack closes, and unloads at its first slope.

In compression σ = Ec ε (1 − (ε/εc)^(m−1)/m) up to its strength. It then falls in a straight line to
its residual strength.
"""

from dataclasses import dataclass
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.simd import Lanes, Mask, any_lane, exp, log, maximum, minimum, spread, where


class Constants(NamedTuple):
    modulus: Lanes
    compliance: Lanes
    peak_strain: Lanes
    power: Lanes  # m
    falling_slope: Lanes
    residual_strength: Lanes


class History(NamedTuple):
    elastic_centre: Lanes  # while it is cracked, the last strain: every step is looked at
    elastic_reach: Lanes
    plastic_strain: Lanes
    crushed: Lanes  # the shortening at which it comes to bear
    most: Lanes  # the greatest shortening so far


@dataclass(frozen=True)
class Concrete:
    modulus: float
    strength: float
    peak_strain: float
    falling_slope: float = 0.0
    residual_strength: float = 0.0

    @property
    def power(self) -> float:
        elastic = self.modulus * self.peak_strain
        return elastic / (elastic - self.strength)

    def constants(self) -> tuple[float, ...]:
        falling = self.falling_slope, self.residual_strength
        return self.modulus, 1 / self.modulus, self.peak_strain, self.power, *falling

    def virgin_history(self) -> dict[str, float]:
        return {}


@inlined
def _envelope(law: Constants, shortening: Lanes) -> tuple[Lanes, Lanes]:
    rising = minimum(maximum(shortening, 1e-20), law.peak_strain)
    bend = exp((law.power - 1.0) * log(rising / law.peak_strain))
    stress = law.modulus * rising * (1.0 - bend / law.power)
    stress -= law.falling_slope * (shortening - rising)
    past_peak = shortening > law.peak_strain
    falling = where(stress > law.residual_strength, -law.falling_slope, spread(0.0))
    return (
        where(past_peak, maximum(stress, law.residual_strength), stress),
        where(past_peak, falling, law.modulus * (1.0 - bend)),
    )


@inlined
def respond(law: Constants, past: History, strain: Lanes, yielding: Mask) -> tuple[History, Lanes]:
    shortening, crushed, tangent = -strain, past.crushed, law.modulus
    crushing = yielding & (shortening > past.most)
    if any_lane(crushing):
        stress, slope = _envelope(law, shortening)
        crushed = where(crushing, shortening - stress * law.compliance, crushed)
        tangent = where(crushing, slope, tangent)
    most, cracked = maximum(past.most, shortening), shortening < crushed
    present = History(
        where(cracked, strain, -0.5 * (most + crushed)),
        where(cracked, 0.0, 0.5 * (most - crushed)),
        where(cracked, strain, -crushed),
        crushed,
        most,
    )
    return present, where(cracked, 0.0, tangent)
