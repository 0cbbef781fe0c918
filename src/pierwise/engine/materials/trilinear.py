"""A trilinear law with kinematic hardening, for a moment against curvature or rotation.

Each bend of the skeleton is a slider that the strain drags along once its slack is taken up. So a step
is split exactly at every change of branch, however long it is, and the loops follow Masing's rule.
"""

from dataclasses import dataclass
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.simd import Lanes, Mask, maximum, minimum, where


class Constants(NamedTuple):
    modulus: Lanes
    second_reach: Lanes
    first_loss: Lanes  # of slope at the first bend, over the modulus
    second_loss: Lanes


class History(NamedTuple):
    elastic_centre: Lanes
    elastic_reach: Lanes
    plastic_strain: Lanes
    second_centre: Lanes


@dataclass(frozen=True)
class Trilinear:
    bends: tuple[float, float]  # strains
    slopes: tuple[float, float, float]

    @property
    def modulus(self) -> float:
        return self.slopes[0]

    def constants(self) -> tuple[float, ...]:
        first, second, third = self.slopes
        return first, self.bends[1], (first - second) / first, (second - third) / first

    def virgin_history(self) -> dict[str, float]:
        return {"elastic_reach": self.bends[0]}


@inlined
def dragged(centre: Lanes, strain: Lanes, reach: Lanes) -> Lanes:
    """The nearest centre that leaves the strain within reach."""
    return maximum(minimum(centre, strain + reach), strain - reach)


@inlined
def respond(law: Constants, past: History, strain: Lanes, yielding: Mask) -> tuple[History, Lanes]:
    first = dragged(past.elastic_centre, strain, past.elastic_reach)
    second = dragged(past.second_centre, strain, law.second_reach)
    plastic_strain = law.first_loss * first + law.second_loss * second
    lost = law.first_loss + where(abs(second - past.second_centre) > 0.0, law.second_loss, 0.0)
    return History(first, past.elastic_reach, plastic_strain, second), law.modulus * (1.0 - lost)
