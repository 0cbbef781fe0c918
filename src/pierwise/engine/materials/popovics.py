"""Concrete that follows Popovics' curve, as Mander's does, and unloads ever more softly as it crushes.

In compression σ = fc x r/(r − 1 + x^r), with x = ε/εc. It unloads in a straight line to the strain
that Karsan and Jirsa found, and takes no tension.
"""

from dataclasses import dataclass
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.materials.cracking import History, lines_of
from pierwise.engine.simd import Lanes, exp, log, maximum, minimum, where


class Constants(NamedTuple):
    modulus: Lanes
    peak_strain: Lanes
    power: Lanes  # r
    spalled_strain: Lanes
    spalling_rate: Lanes  # the share of its stress that a unit of strain takes while it spalls


@dataclass(frozen=True)
class Popovics:
    modulus: float
    strength: float
    peak_strain: float
    spalling_strain: float  # from here it falls in a straight line
    spalled_strain: float  # and here it has nothing left

    @property
    def power(self) -> float:
        return self.modulus / (self.modulus - self.strength / self.peak_strain)

    def constants(self) -> tuple[float, ...]:
        rate = 1 / (self.spalled_strain - self.spalling_strain)
        return self.modulus, self.peak_strain, self.power, self.spalled_strain, rate

    def virgin_history(self) -> dict[str, float]:
        return {"stiffness": 1.0}


@inlined
def crush(law: Constants, shortening: Lanes) -> tuple[History, Lanes]:
    x = minimum(maximum(shortening / law.peak_strain, 1e-6), 1e3)
    secant = (law.power - 1.0) / (law.power - 1.0 + exp(law.power * log(x)))
    kept = minimum(maximum((law.spalled_strain - shortening) * law.spalling_rate, 0.0), 1.0)
    stress = secant * shortening * kept
    lasting = law.peak_strain * where(x < 2.0, (0.145 * x + 0.13) * x, 0.707 * x - 0.574)
    # It never unloads more steeply than at its first slope.
    bearing = maximum(shortening - lasting, stress)
    present = History(shortening - bearing, shortening, stress / maximum(bearing, 1e-30))
    return present, maximum(secant * (1.0 - law.power * (1.0 - secant)), 0.0)


line_at, after_flow = lines_of(crush)
