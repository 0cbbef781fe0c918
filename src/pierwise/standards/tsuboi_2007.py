"""Tsuboi, Torii, Kasai and Usami (2007): steel pipe piers under two horizontal components."""

import functools
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pierwise.standards.highway_bridges import column_strength_ratio
from pierwise.standards.ranges import Range

Array = NDArray[np.float64]

PAPER = "Tsuboi et al. (2007)"
POINTS_ROUND_WALL = 24
BEAMS_IN_FAILURE_LENGTH = 5
BEAMS_ABOVE = 15
SHELLS_ROUND, SHELLS_TO_FIRST_DIAPHRAGM, SHELLS_PER_INTERVAL = 30, 30, 5
AXIS_RATIOS = 0.0, 0.1, 0.25, 0.5, 0.75, 0.9, 1.0
"""Of the seven spirals."""
ULTIMATE_LOAD_SHARE = 0.95
MOST_STRAIN_RATIO = 20.0

DERIVED_EXPONENT = 2 / 3
PRINTED_EXPONENT = 3 / 2

_DESIGN_LOAD_FACTOR = 1.14
_MOMENT_FACTOR = 0.85
# A line that misses the 24 points strays sideways by a few thousandths of its length, and the
# shape of so thin an ellipse is noise.
_THINNEST_ORBIT = 0.01

_UNIAXIAL, _BIAXIAL = "the displacement limit", "the two-direction displacement limit"
_UNIAXIAL_RANGES = (
    Range(_UNIAXIAL, "Rt", 0.03, 0.11, 3),
    Range(_UNIAXIAL, "slenderness", 0.25, 0.5, 2),
    Range(_UNIAXIAL, "P/Py", 0.0, 0.3, 2),
)
_BIAXIAL_RANGES = (
    Range(_BIAXIAL, "Rt", 0.05, 0.10, 3),
    Range(_BIAXIAL, "slenderness", 0.2, 0.6, 2),
)
_STRAIN_RANGE = Range("the strain limit", "Rt", 0.03, 0.09, 3)


@dataclass(frozen=True)
class PipePier:
    height: float
    diameter: float  # outer
    thickness: float
    yield_stress: float
    modulus: float
    poisson_ratio: float
    axial_load: float = 0.0

    @property
    def mean_diameter(self) -> float:
        return self.diameter - self.thickness

    @functools.cached_property
    def area(self) -> float:
        return math.pi * self.mean_diameter * self.thickness

    @functools.cached_property
    def inertia(self) -> float:
        return self.area * (self.mean_diameter**2 + self.thickness**2) / 8

    @property
    def yield_strain(self) -> float:
        return self.yield_stress / self.modulus

    @property
    def squash_load(self) -> float:
        return self.yield_stress * self.area

    @property
    def axial_load_ratio(self) -> float:
        return self.axial_load / self.squash_load

    @property
    def yield_moment(self) -> float:
        return self.yield_stress * self.inertia / (self.diameter / 2)

    @functools.cached_property
    def rt(self) -> float:
        """The radius-thickness parameter. Eq. 1 (P)."""
        slimness = self.mean_diameter / (2 * self.thickness)
        return math.sqrt(3 * (1 - self.poisson_ratio**2)) * self.yield_strain * slimness

    @functools.cached_property
    def slenderness(self) -> float:
        """Eq. 2 (P)."""
        gyration = math.sqrt(self.inertia / self.area)
        return 2 * self.height / gyration / math.pi * math.sqrt(self.yield_strain)

    @property
    def euler_load(self) -> float:
        return self.squash_load / self.slenderness**2

    @property
    def column_strength(self) -> float:
        """Pu (S)."""
        return self.squash_load * column_strength_ratio(self.slenderness)

    @property
    def failure_length(self) -> float:
        """Le, the height over which the wall buckles. Eq. 6 (P)."""
        return 1.2 * (self.rt**-0.08 - 1) * self.diameter


def design_axial_load(pier: PipePier, seismic_coefficient: float) -> float:
    """The largest dead load P that a seismic-coefficient design allows (D: gives table 2's periods).

    fP/Pu + 0.85 f kh P h/(My (1 − fP/PE)) ≤ 1 and fP/Py + f kh P h/My ≤ 1, with f = 1.14.
    """
    bending = seismic_coefficient * pier.height / pier.yield_moment
    by_strength = 1 / (1 / pier.squash_load + bending)
    linear = 1 / pier.column_strength + 1 / pier.euler_load + _MOMENT_FACTOR * bending
    square = 1 / (pier.column_strength * pier.euler_load)
    by_stability = 2 / (linear + math.sqrt(linear**2 - 4 * square))
    return min(by_strength, by_stability) / _DESIGN_LOAD_FACTOR


def yield_load(pier: PipePier) -> float:
    """Hy, from the two equations of the design load (D). It needs P < Pu."""
    load = pier.axial_load
    stability = (1 - load / pier.euler_load) * (1 - load / pier.column_strength) / _MOMENT_FACTOR
    return pier.yield_moment * min(1 - pier.axial_load_ratio, stability) / pier.height


def yield_displacement(pier: PipePier) -> float:
    """δy = Hy h³/(3EI) (D)."""
    return yield_load(pier) * pier.height**3 / (3 * pier.modulus * pier.inertia)


def displacement_limit(
    pier: PipePier, axis_ratio: float = 0.0, exponent: float = DERIVED_EXPONENT
) -> float:
    """δ95, the limit curve's major semi-axis. Eqs. 3 to 5 (P), but for the exponent (D).

    Eq. 5 holds for 0.03 ≤ Rt ≤ 0.11, 0.25 ≤ λ ≤ 0.5 and n ≤ 0.3; eq. 4 for 0.05 ≤ Rt ≤ 0.10 and
    0.2 ≤ λ ≤ 0.6.
    """
    rt, slenderness, n = pier.rt, pier.slenderness, pier.axial_load_ratio
    uniaxial = 0.24 * yield_displacement(pier) / ((1 + n) ** exponent * slenderness ** (1 / 3) * rt)
    circular = 9.50 * rt * slenderness + 0.525
    return ((circular - 1) * axis_ratio + 1) * uniaxial


def displacement_flags(pier: PipePier, two_directions: bool) -> list[str]:
    ranges = _UNIAXIAL_RANGES + (_BIAXIAL_RANGES if two_directions else ())
    values = {"Rt": pier.rt, "slenderness": pier.slenderness, "P/Py": pier.axial_load_ratio}
    return [flag for fitted in ranges for flag in fitted.flags(values[fitted.quantity])]


def ultimate_strain(pier: PipePier) -> float:
    """εu. Eq. 8 (P), for 0.03 ≤ Rt ≤ 0.09 and n ≤ 1. Below that range its cap is extrapolated."""
    rt, n, cap = pier.rt, pier.axial_load_ratio, MOST_STRAIN_RATIO
    if rt <= 0.03:
        return cap * pier.yield_strain
    ductility = 0.14 * (1.1 - n) ** 1.8 / (rt - 0.03) ** 1.4 + 3.0 / (1 + n) ** 0.7
    return min(ductility, cap) * pier.yield_strain


def strain_flags(pier: PipePier, two_directions: bool) -> list[str]:
    flags = _STRAIN_RANGE.flags(pier.rt)
    if two_directions and round(pier.slenderness, 2) <= 0.25:
        flags.append(
            f"slenderness {pier.slenderness:.2f} is 0.25 or less, "
            "where the strain limit is unsafe under two components"
        )
    return flags


class Ellipse(NamedTuple):
    major: float  # a
    axis_ratio: float  # b/a
    angle: float  # of the major axis from x, in radians

    def axes(self, x: Array, y: Array) -> tuple[Array, Array]:
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return x * cos + y * sin, y * cos - x * sin

    def reach(self, x: Array, y: Array) -> Array:
        """The major semi-axis of the ellipse of this shape through each point: what δ95 limits."""
        along, across = self.axes(x, y)
        if self.axis_ratio > 0:
            return np.sqrt(along**2 + (across / self.axis_ratio) ** 2)
        return np.sqrt(x * x + y * y)


def response_ellipse(x: Array, y: Array, two_directions: bool = True) -> Ellipse:
    """Section 3(2) (P): through the point farthest from the start, and that farthest from its axis."""
    farthest = np.argmax(x * x + y * y)
    line = Ellipse(math.hypot(x[farthest], y[farthest]), 0.0, math.atan2(y[farthest], x[farthest]))
    along, across = line.axes(x, y)
    widest = np.argmax(np.abs(across))
    width = abs(float(across[widest]))
    if not two_directions or width <= _THINNEST_ORBIT * line.major:
        return line
    return line._replace(axis_ratio=min(1.0, width / math.sqrt(line.major**2 - along[widest] ** 2)))


def elliptical_spiral(
    growth: float, cycles: float, axis_ratio: float, points_per_cycle: int = 200
) -> Array:
    """The cyclic path of section 4(1), as points × 2. The paper uses b/a = 0, 0.1, 0.25, 0.5, 0.75,
    0.9 and 1 (P). Its figure is lost, so the even growth of the major axis per cycle is assumed."""
    turns = np.linspace(0, cycles, round(cycles * points_per_cycle) + 1)[1:]
    return growth * spiral_points(turns, axis_ratio)


def spiral_points(turns: Array, axis_ratio: float) -> Array:
    """After so many cycles of a spiral that grows by 1 in each."""
    around = np.stack([np.cos(2 * np.pi * turns), axis_ratio * np.sin(2 * np.pi * turns)], axis=1)
    return turns[:, None] * around


def ultimate_place(envelope: Array) -> float | None:
    """Section 4(3) (P): where the loads at the turning points first fall to 95 % of their peak so far.

    It is an index, with the fraction of the way to the next.
    """
    least = ULTIMATE_LOAD_SHARE * np.maximum.accumulate(envelope)
    if not (fallen := np.flatnonzero(envelope < least)).size:
        return None
    i = fallen[0]
    return float(i - (least[i] - envelope[i]) / (envelope[i - 1] - envelope[i]))
