"""Something that is met after a gap, and bears one way only: a wall, soil, a shear key or a cable.

It yields and stays deformed, so its gap grows; and it may break. An impact is a stop that yields
from the first and recovers as it is left. Its two slopes give exactly its restitution, at any speed.
"""

from dataclasses import dataclass
from typing import NamedTuple, Self

from pierwise.compilation import inlined
from pierwise.engine.devices.reaction import UNBREAKABLE, Reaction, Strut, strength_kept
from pierwise.engine.simd import Lanes, Vector3, maximum, minimum, outer, where


class Constants(NamedTuple):
    lever: Vector3
    gap: Lanes
    stiffness: Lanes
    strength: Lanes
    hardening: Lanes
    breaks_at: Lanes
    fading: Lanes
    recovers: Lanes  # 1 or 0


class History(NamedTuple):
    dent: Lanes  # how far its gap has grown
    deepest: Lanes


@dataclass(frozen=True)
class Stop(Strut):
    """Its lever gives how far the gap has closed."""

    gap: float
    stiffness: float
    strength: float
    hardening: float = 0.0  # a slope, which adds to the strength from the first touch
    breaks_at: float = UNBREAKABLE  # past the gap
    fading: float = 1.0  # the further movement over which it then loses all its strength
    recovers: bool = False

    @classmethod
    def impact(
        cls, lever: tuple[float, float, float], gap: float, stiffness: float, restitution: float
    ) -> Self:
        return cls(lever, gap, stiffness / restitution**2, 0.0, stiffness, recovers=True)

    def constants(self) -> tuple[float, ...]:
        envelope = self.strength, self.hardening, self.breaks_at, self.fading
        return *self.lever, self.gap, self.stiffness, *envelope, float(self.recovers)


@inlined
def react(
    stop: Constants, past: History, deformation: Vector3, rate: Lanes
) -> tuple[History, Reaction]:
    depth = stop.lever @ deformation - stop.gap
    deepest, pressed = maximum(past.deepest, depth), maximum(depth, 0.0)
    kept = strength_kept(deepest - stop.breaks_at, stop.fading)
    strength = (stop.strength + stop.hardening * pressed) * kept
    dent = where(stop.recovers > 0.0, minimum(past.dent, pressed), past.dent)
    elastic = stop.stiffness * (depth - dent)
    force = maximum(minimum(elastic, strength), 0.0)
    slope = where(
        elastic > strength, stop.hardening * kept, where(elastic > 0.0, stop.stiffness, 0.0)
    )
    is_changing = (depth > dent) | (stop.recovers * past.dent > 0.0)
    return (
        History(maximum(dent, depth - strength / stop.stiffness), deepest),
        Reaction(
            stop.lever * force,
            outer(stop.lever, stop.lever * slope),
            where(is_changing, -1.0, dent - depth),
        ),
    )
