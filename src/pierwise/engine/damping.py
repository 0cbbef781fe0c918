"""Viscous damping, and how much of it each mode gets."""

from dataclasses import dataclass

import numpy as np

from pierwise.engine.elastic import stiffness_matrix
from pierwise.engine.frame import Array, Frame
from pierwise.engine.modes import Modes


@dataclass(frozen=True)
class Damping:
    """C = of_mass × M + of_stiffness × the tangent stiffness of beams and of damped springs."""

    of_mass: float = 0.0
    of_stiffness: float = 0.0
    most_once_loose: float = np.inf  # of `of_mass`, after a bearing has broken or slipped

    @classmethod
    def mass_proportional(cls, ratio: float, period: float) -> "Damping":
        return cls(of_mass=2 * ratio * 2 * np.pi / period)

    @classmethod
    def rayleigh(cls, ratio: float, first_period: float, second_period: float) -> "Damping":
        """Gives the ratio at both periods, if all the stiffness is damped."""
        first, second = 2 * np.pi / first_period, 2 * np.pi / second_period
        return cls(2 * ratio * first * second / (first + second), 2 * ratio / (first + second))

    def ratios(self, periods: Array, straining: Array | float) -> Array:
        """φᵀCφ/2ω of each mode, given its `damped_straining`."""
        return (self.of_mass + self.of_stiffness * straining) * periods / (4 * np.pi)


def damped_straining(frame: Frame, modes: Modes) -> Array:
    """φᵀKφ of each mode, over the stiffness that is damped."""
    shapes = modes.shapes.reshape(len(modes.periods), -1).T
    return (stiffness_matrix(frame, only_damped=True) @ shapes * shapes).sum(axis=0)
