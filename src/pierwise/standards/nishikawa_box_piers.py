"""Nishikawa, Murakoshi, Ono and Takahashi: M-φ models of steel piers, set from tests."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pierwise.compilation import entry_point
from pierwise.standards.cross_sections import FINE, Array, Axis, Shape
from pierwise.standards.ranges import Range
from pierwise.standards.skeletons import Point, Skeleton

PAPER = "Nishikawa et al."

_LIMIT = "the tests behind the allowable strain"
RF_RANGE, RR_RANGE = Range(_LIMIT, "RF", 0.185, 0.611, 3), Range(_LIMIT, "RR", 0.278, 0.59, 3)
SLENDERNESS_RANGE = Range(_LIMIT, "slenderness", 0.25, 0.55, 2)
AXIAL_LOAD_RANGE = Range(_LIMIT, "P/Py", 0.08, 0.20, 2)

# A filling follows a parabola to this share of its strength, at this strain, and takes no tension (U).
FILLING_SHARE, FILLING_PEAK_STRAIN = 0.85, 0.002
# Below this εa/εy the three points crowd together, so the curve is drawn on past the limit.
_LEAST_DRAWN_DUCTILITY = 1.5


def allowable_ductility(rf: float) -> float:
    """εa/εy = 20 − 25 RF. Eq. 2 (P): the mean of the tests, and no lower bound."""
    return 20 - 25 * rf


def corrected_displacement(
    tested: float, excess: float, max_load: float, yield_load: float
) -> float:
    """δa = δm − Δδy Pu/Py. Eq. 1 (P): takes out what the test's own flexibility added."""
    return tested - excess * max_load / yield_load


def solve_rising(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a function that rises passes zero, or the end that is nearer to that. By the Illinois rule."""
    at_low, at_high = function(low), function(high)
    if at_low >= 0 or at_high <= 0:
        return low if at_low >= 0 else high
    tolerance, root, side = 1e-11 * min(-at_low, at_high), low, 0
    for _ in range(200):
        root = (low * at_high - high * at_low) / (at_high - at_low)
        if abs(found := function(root)) <= tolerance or not low < root < high:
            break
        if found < 0:
            low, at_low, at_high, side = root, found, at_high / (2 if side < 0 else 1), -1
        else:
            high, at_high, at_low, side = root, found, at_low / (2 if side > 0 else 1), 1
    return root


@entry_point
def _resultants(
    layers: Array,
    fillings: Array,
    middle: float,
    curvature: float,
    yield_strain: float,
    hardening: float,
) -> tuple[float, float]:
    """Compression and moment. `layers` has the steel's places and its areas times its modulus, and
    `fillings` has the filling's places and its areas times its strength.
    """
    axial = moment = 0.0
    for i in range(layers.shape[1]):
        strain = middle + curvature * layers[0, i]
        elastic = min(max(strain, -yield_strain), yield_strain)
        force = (elastic + hardening * (strain - elastic)) * layers[1, i]
        axial, moment = axial + force, moment + force * layers[0, i]
    for i in range(fillings.shape[1]):
        way = min(max((middle + curvature * fillings[0, i]) / FILLING_PEAK_STRAIN, 0.0), 1.0)
        force = FILLING_SHARE * way * (2 - way) * fillings[1, i]
        axial, moment = axial + force, moment + force * fillings[0, i]
    return axial, moment


@dataclass(frozen=True)
class LoadedSection:
    """Of bilinear steel, bent in one axis under a constant compression. Section 3.2 (P)."""

    shape: Shape
    axis: Axis
    modulus: float
    yield_stress: float
    hardening_ratio: float
    compression: float
    filling_strength: float = 0.0

    @property
    def yield_strain(self) -> float:
        return self.yield_stress / self.modulus

    @functools.cached_property
    def _layers(self) -> tuple[Array, Array]:
        """Of the steel, then of the filling."""
        places, areas = self.shape.layers(self.axis)
        steel = np.array([places, self.modulus * areas])
        if not self.filling_strength:
            return steel, np.zeros((2, 0))
        core = self.shape.core(FINE)
        return steel, np.array([getattr(core, self.axis), self.filling_strength * core.area])

    @functools.cached_property
    def _depth(self) -> float:
        return 2 * self.shape.flange(self.axis)

    def _forces(self, compressed: float, opposite: float) -> tuple[float, float]:
        """Compression and moment, for these shortenings at the middles of the two flanges."""
        middle, curvature = (compressed + opposite) / 2, self._curvature(compressed, opposite)
        return _resultants(
            *self._layers, middle, curvature, self.yield_strain, float(self.hardening_ratio)
        )

    def _curvature(self, compressed: float, opposite: float) -> float:
        return (compressed - opposite) / self._depth

    def _point(self, label: str, compressed: float, opposite: float) -> Point:
        return Point(
            label, self._curvature(compressed, opposite), self._forces(compressed, opposite)[1]
        )

    def at_compression(self, ductility: float, label: str = "") -> Point:
        strain = ductility * self.yield_strain
        opposite = solve_rising(
            lambda e: self._forces(strain, e)[0] - self.compression, -200 * strain, strain
        )
        return self._point(label, strain, opposite)

    def at_tension_yield(self) -> Point:
        strain = -self.yield_strain
        compressed = solve_rising(
            lambda e: self._forces(e, strain)[0] - self.compression, 0, -200 * strain
        )
        return self._point("tension yield", compressed, strain)


class Curve(NamedTuple):
    skeleton: Skeleton
    allowable: Point


@functools.lru_cache(maxsize=4096)
def trilinear_curve(section: LoadedSection, ductility: float) -> Curve:
    """Through the yield of each flange and the allowable strain. Figure 11 (P).

    Where the two flanges yield together, or the second only after the allowable strain, a point
    between stands in for it.
    """
    drawn = max(ductility, _LEAST_DRAWN_DUCTILITY)
    last = section.at_compression(drawn, "allowable" if drawn == ductility else "past the limit")
    yields = [section.at_compression(1, "compression yield"), section.at_tension_yield()]
    first, second = sorted(yields, key=lambda point: point.deformation)
    if not 1.001 * first.deformation < second.deformation < 0.999 * last.deformation:
        second = section.at_compression(drawn ** (1 / 3), "between")
    skeleton = Skeleton((first, second, last))
    if drawn == ductility:
        return Curve(skeleton, last)
    curvature = section.at_compression(ductility).deformation
    _, curvatures, moments = zip(*skeleton.points, strict=True)
    return Curve(
        skeleton,
        Point("allowable", curvature, float(np.interp(curvature, [0, *curvatures], [0, *moments]))),
    )


class Length(NamedTuple):
    """A part of a cantilever that has one section."""

    bottom: float
    top: float
    curve: Curve


def displacement_under(load: float, lengths: Sequence[Length]) -> float:
    """Of the top, from the curvature that the moment gives. No shear and no P-Δ. Figure 12 (P)."""
    height, total = lengths[-1].top, 0.0
    for bottom, top, (skeleton, _) in lengths:
        at_bends = np.clip([p.force / load for p in skeleton.points], height - top, height - bottom)
        ends = np.array([height - top, *at_bends, height - bottom])
        levers = np.array([ends[:-1], (ends[:-1] + ends[1:]) / 2, ends[1:]])
        # Simpson's rule is exact here.
        total += (
            float([1, 4, 1] @ (skeleton.deformation_at(load * levers) * levers) @ np.diff(ends)) / 6
        )
    return total


def load_curve(lengths: Sequence[Length]) -> Curve:
    """P-δ: the three points of the section that first reaches its allowable strain."""
    height = lengths[-1].top
    weakest = min(
        lengths, key=lambda length: length.curve.allowable.force / (height - length.bottom)
    )

    def of_the_top(point: Point) -> Point:
        load = point.force / (height - weakest.bottom)
        return Point(point.label, displacement_under(load, lengths), load)

    skeleton, allowable = weakest.curve
    return Curve(Skeleton(tuple(map(of_the_top, skeleton.points))), of_the_top(allowable))
