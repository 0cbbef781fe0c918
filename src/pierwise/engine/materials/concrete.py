"""Concrete that cracks at no stress, bears again when the crack closes, and unloads at its first slope.

In compression σ = Ec ε (1 − (ε/εc)^(m−1)/m) up to its strength. It then falls in a straight line to
its residual strength.
"""

from dataclasses import dataclass
from typing import NamedTuple, Self

from pierwise.compilation import inlined
from pierwise.engine.materials.cracking import History, lines_of
from pierwise.engine.simd import Lanes, exp, log, maximum, minimum, spread, where

_FAR = 1e6


class Constants(NamedTuple):
    modulus: Lanes
    compliance: Lanes
    peak_strain: Lanes
    power: Lanes  # m
    falling_slope: Lanes
    residual_strength: Lanes


@dataclass(frozen=True)
class Concrete:
    modulus: float
    strength: float
    peak_strain: float
    falling_slope: float = 0.0
    residual_strength: float = 0.0
    linear_until: float = 0.0  # a shortening

    @classmethod
    def never_crushed(cls, modulus: float) -> Self:
        """Linear in compression, as the soil under a footing is taken to be."""
        return cls(modulus, modulus * _FAR / 2, _FAR, linear_until=_FAR)

    @property
    def power(self) -> float:
        elastic = self.modulus * self.peak_strain
        return elastic / (elastic - self.strength)

    def constants(self) -> tuple[float, ...]:
        falling = self.falling_slope, self.residual_strength
        return self.modulus, 1 / self.modulus, self.peak_strain, self.power, *falling

    def virgin_history(self) -> dict[str, float]:
        return {"stiffness": 1.0, "most": self.linear_until}


@inlined
def crush(law: Constants, shortening: Lanes) -> tuple[History, Lanes]:
    rising = minimum(maximum(shortening, 1e-20), law.peak_strain)
    bend = exp((law.power - 1.0) * log(rising / law.peak_strain))
    stress = law.modulus * rising * (1.0 - bend / law.power)
    fallen = maximum(stress - law.falling_slope * (shortening - rising), law.residual_strength)
    stress = where(shortening > law.peak_strain, fallen, stress)
    return History(shortening - stress * law.compliance, shortening, spread(1.0)), 1.0 - bend


line_at, after_flow = lines_of(crush)
