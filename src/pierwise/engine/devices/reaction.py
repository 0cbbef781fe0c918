"""What every device gives, and how one breaks."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pierwise.compilation import inlined
from pierwise.engine.simd import Lanes, Matrix3, Vector3, maximum, minimum

UNBREAKABLE = 1e30
"""Stands for the strength, or the movement, at which something never gives."""


class Reaction(NamedTuple):
    forces: Vector3
    tangent: Matrix3
    # How far it can move with this tangent. It is negative if the history has changed.
    margin: Lanes


@dataclass(frozen=True)
class Strut:
    """A device that acts along one line, and carries nothing at rest."""

    lever: tuple[float, float, float]

    modulus = 0.0

    @property
    def elastic(self) -> NDArray[np.float64]:
        return np.zeros((3, 3))

    def virgin_history(self) -> dict[str, float]:
        return {}


@inlined
def strength_kept(past_breaking: Lanes, fading: Lanes) -> Lanes:
    """It falls from 1 to 0 over the movement `fading`. As for concrete, no tangent has that fall."""
    return minimum(maximum(1.0 - past_breaking / fading, 0.0), 1.0)
