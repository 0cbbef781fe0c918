"""Friction, and beside it a stop that is met after a gap, either way.

The stop yields and stays bent, so the gap on that side grows.
"""

from dataclasses import dataclass
from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.materials.trilinear import dragged
from pierwise.engine.simd import Lanes, Mask, maximum, spread, where


class Constants(NamedTuple):
    modulus: Lanes
    slip: Lanes
    sliding_slope: Lanes
    gap: Lanes
    stop_slope: Lanes
    stop_reach: Lanes  # how far it gives before it yields
    stop_hardening: Lanes


class History(NamedTuple):
    elastic_centre: Lanes  # the last strain: after the first slip, every step is looked at
    elastic_reach: Lanes
    plastic_strain: Lanes
    slid: Lanes
    deepest_forward: Lanes  # past the gap
    deepest_backward: Lanes


@dataclass(frozen=True)
class SlipAndStop:
    bends: tuple[float, float, float]  # strains at which it slips, meets the stop, and that yields
    slopes: tuple[float, float, float, float]

    @property
    def modulus(self) -> float:
        return self.slopes[0]

    def constants(self) -> tuple[float, ...]:
        (slip, gap, yields), (stuck, sliding, stopped, yielded) = self.bends, self.slopes
        return stuck, slip, sliding, gap, stopped - sliding, yields - gap, yielded - sliding

    def virgin_history(self) -> dict[str, float]:
        return {"elastic_reach": min(self.bends)}


@inlined
def respond(law: Constants, past: History, strain: Lanes, yielding: Mask) -> tuple[History, Lanes]:
    slid = dragged(past.slid, strain, law.slip)
    friction = law.modulus * (strain - slid) + law.sliding_slope * slid
    tangent = where(abs(slid - past.slid) > 0.0, law.sliding_slope, law.modulus)

    forward, depth = strain > 0.0, abs(strain) - law.gap
    before = maximum(where(forward, past.deepest_forward, past.deepest_backward), law.stop_reach)
    deepest = maximum(before, depth)
    strength = law.stop_slope * law.stop_reach + law.stop_hardening * (deepest - law.stop_reach)
    push = maximum(strength - law.stop_slope * (deepest - depth), 0.0)
    tangent += where(depth > before, law.stop_hardening, where(push > 0.0, law.stop_slope, 0.0))

    present = History(
        strain,
        spread(0.0),
        strain - (friction + where(forward, push, -push)) / law.modulus,
        slid,
        where(forward, deepest, past.deepest_forward),
        where(forward, past.deepest_backward, deepest),
    )
    return present, tangent
