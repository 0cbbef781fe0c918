"""How a bearing sits: it lifts, its friction follows its load, and what holds it breaks.

Its deformations are the stretch upward, along x and along y. The solver needs a symmetric tangent,
so that leaves out how the load changes the friction, and iteration makes up for it.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pierwise.compilation import inlined
from pierwise.engine.devices.reaction import Reaction, strength_kept
from pierwise.engine.simd import (
    Lanes,
    Matrix3,
    Vector3,
    diagonal_matrix,
    maximum,
    minimum,
    outer,
    sqrt,
    vector,
    where,
)

# In N/m. It always keeps this much, so that a part with no mass is never left loose.
_LEAST_STIFFNESS = 100.0


class Constants(NamedTuple):
    vertical: Lanes
    hold_down: Lanes
    sticking: Lanes
    friction: Lanes
    held: Vector3
    holding: Lanes
    strength: Lanes
    fading: Lanes


class History(NamedTuple):
    highest: Lanes
    farthest: Lanes  # along the axes that are held
    slid_x: Lanes
    slid_y: Lanes
    bent_x: Lanes
    bent_y: Lanes


@dataclass(frozen=True)
class Seating:
    vertical: float  # stiffness
    hold_down: float  # the pull at which it breaks loose; 0 if it lifts freely
    sticking: float  # its stiffness in plan, until friction is overcome
    friction: float
    held: tuple[bool, bool]  # along x and y, by what can break
    holding: float  # the stiffness of that
    strength: float
    fading: float  # the movement over which it breaks, upward or in plan

    lever = 1.0, 1.0, 1.0
    modulus = 0.0

    @property
    def elastic(self) -> NDArray[np.float64]:
        return np.diag(
            [self.vertical, *(self.sticking + self.holding * each for each in self.held)]
        )

    def constants(self) -> tuple[float, ...]:
        restraint = 0.0, *map(float, self.held), self.holding, self.strength, self.fading
        return self.vertical, self.hold_down, self.sticking, self.friction, *restraint

    def virgin_history(self) -> dict[str, float]:
        return {}


@inlined
def _slide(
    stiffness: Lanes, strength: Lanes, along: Vector3, offset: Vector3
) -> tuple[Vector3, Vector3, Matrix3]:
    """Of a spring that slides on a circle, `along` some axes: how far it does, its force and tangent."""
    distance = maximum(sqrt(offset @ offset), 1e-30)
    share = minimum(strength / maximum(stiffness * distance, 1e-30), 1.0)
    secant, outward = stiffness * share, offset * where(share < 1.0, 1.0 / distance, 0.0)
    tangent = diagonal_matrix(along * secant) - outer(outward, outward * secant)
    return offset * (1.0 - share), offset * secant, tangent


@inlined
def react(
    law: Constants, past: History, deformation: Vector3, rate: Lanes
) -> tuple[History, Reaction]:
    highest, elastic = maximum(past.highest, deformation[0]), law.vertical * deformation[0]
    most_pull = law.hold_down * strength_kept(highest - law.hold_down / law.vertical, law.fading)
    pull, upward, in_plan = (
        minimum(elastic, most_pull),
        vector(1.0, 0.0, 0.0),
        vector(0.0, 1.0, 1.0),
    )

    offset = deformation * in_plan - vector(0.0, past.slid_x, past.slid_y)
    slid, rubbing, of_friction = _slide(
        law.sticking, law.friction * maximum(-pull, 0.0), in_plan, offset
    )

    held = deformation * law.held
    farthest = maximum(past.farthest, sqrt(held @ held))
    strength = law.strength * strength_kept(farthest - law.strength / law.holding, law.fading)
    offset = held - vector(0.0, past.bent_x, past.bent_y)
    bent, holding, of_restraint = _slide(law.holding, strength, law.held, offset)

    least = (upward + in_plan) * _LEAST_STIFFNESS
    bearing = upward * where(elastic > most_pull, 0.0, law.vertical)
    changed = (slid @ slid + bent @ bent > 0.0) | (highest > past.highest)
    return (
        History(
            highest,
            farthest,
            past.slid_x + slid[1],
            past.slid_y + slid[2],
            past.bent_x + bent[1],
            past.bent_y + bent[2],
        ),
        Reaction(
            upward * pull + rubbing + holding + least * deformation,
            diagonal_matrix(bearing + least) + of_friction + of_restraint,
            where(changed, -1.0, 0.0),
        ),
    )
