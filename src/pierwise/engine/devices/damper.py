"""A viscous damper, whose force is c × speed^α, behind the spring of its brace."""

from dataclasses import dataclass
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.devices.reaction import Reaction, Strut
from pierwise.engine.simd import Lanes, Vector3, exp, log, maximum, minimum, outer, spread, where

_ITERATIONS = 7
_TINY = 1e-20


class Constants(NamedTuple):
    lever: Vector3
    stiffness: Lanes
    coefficient: Lanes
    exponent: Lanes


class History(NamedTuple):
    stroke: Lanes


@dataclass(frozen=True)
class Damper(Strut):
    stiffness: float
    coefficient: float
    exponent: float  # from 0.1 to 1

    def constants(self) -> tuple[float, ...]:
        return *self.lever, self.stiffness, self.coefficient, self.exponent


@inlined
def react(
    damper: Constants, past: History, deformation: Vector3, rate: Lanes
) -> tuple[History, Reaction]:
    """The piston moves at one speed through a step, and the brace takes up the rest of the movement."""
    stretch = damper.lever @ deformation
    if_locked = damper.stiffness * (stretch - past.stroke)
    most, speed_per_force = maximum(abs(if_locked), _TINY), rate / damper.stiffness
    fastest = maximum(most * speed_per_force, _TINY)
    # Both are upper bounds, from which Newton's method falls steadily to the answer.
    size, slope = (
        minimum(most, damper.coefficient * exp(damper.exponent * log(fastest))),
        spread(1.0),
    )
    for _ in range(_ITERATIONS):
        speed = exp(log(size / damper.coefficient) / damper.exponent)
        slope = speed_per_force + speed / (damper.exponent * size)
        size = maximum(size - (speed - (most - size) * speed_per_force) / slope, _TINY)
    force = where(rate > 0.0, where(if_locked < 0.0, -size, size), 0.0)
    return (
        History(stretch - force / damper.stiffness),
        Reaction(
            damper.lever * force, outer(damper.lever, damper.lever * (rate / slope)), spread(-1.0)
        ),
    )
