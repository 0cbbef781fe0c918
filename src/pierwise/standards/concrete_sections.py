"""The geometry of reinforced-concrete sections, as points: the core, the cover and the bars."""

import functools
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pierwise.standards.cross_sections import Array, Axis, Points

_POINTS_IN_A_ROW, _POINTS_IN_A_RING = 6, 24


class BarRow(NamedTuple):
    number: int
    area: float  # of them all


@functools.cache
def _gauss(count: int) -> tuple[Array, Array]:
    """Over −1 to 1, with weights that add up to 1. They crowd toward the edges, which crush first."""
    places, weights = np.polynomial.legendre.leggauss(count)
    return places, weights / 2


def _strip(offset: float, half_width: float, area: float, count: int) -> Points:
    """One on each face that looks along x, each of this area."""
    places, weights = _gauss(count)
    return Points(np.full(count, offset), half_width * places, area * weights).mirrored()


def _ring(radius: float, area: float, count: int) -> Points:
    turn = 2 * np.pi * np.arange(count) / count
    return Points(radius * np.cos(turn), radius * np.sin(turn), np.full(count, area / count))


def _row(offset: float, spacing: float, row: BarRow) -> Points:
    """A fixed number of points, with the bars' own area and second moment."""
    return _strip(
        offset, spacing * math.sqrt(max(row.number**2 - 1, 0)) / 2, row.area, _POINTS_IN_A_ROW
    )


@dataclass(frozen=True)
class Rectangle:
    depth: float  # along x
    width: float
    cover: float  # to the centres of the bars
    face_bars: BarRow  # along each face that looks along x
    side_bars: BarRow

    def size(self, axis: Axis) -> float:
        return self.depth if axis == "x" else self.width

    def to_bars(self, axis: Axis) -> float:
        return self.size(axis) / 2 - self.cover

    @property
    def area(self) -> float:
        return self.depth * self.width

    @property
    def torsion_constant(self) -> float:
        short, long = sorted((self.depth, self.width))
        return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))

    @property
    def perimeter(self) -> float:
        return 2 * (self.depth + self.width)

    def core(self, count: int) -> Points:
        (places, weights), x, y = _gauss(count), self.to_bars("x"), self.to_bars("y")
        along, across = np.meshgrid(x * places, y * places)
        return Points(along.ravel(), across.ravel(), 4 * x * y * np.outer(weights, weights).ravel())

    def shell(self, count: int) -> Points:
        x, y, half = self.to_bars("x"), self.to_bars("y"), self.cover / 2
        faces = _strip(x + half, self.width / 2, self.cover * self.width, count * 3 // 4)
        sides = _strip(y + half, x, self.cover * 2 * x, count * 3 // 4)
        return Points.joined(faces, sides.swapped())

    def bars(self) -> Points:
        x, y = self.to_bars("x"), self.to_bars("y")
        faces = _row(x, 2 * y / max(self.face_bars.number - 1, 1), self.face_bars)
        sides = _row(y, 2 * x / (self.side_bars.number + 1), self.side_bars)
        return Points.joined(faces, sides.swapped())

    def extremes(self) -> Points:
        x, y = self.to_bars("x"), self.to_bars("y")
        return Points(np.array([x, x]), np.array([y, -y]), np.zeros(2)).mirrored()


@dataclass(frozen=True)
class Circle:
    diameter: float
    cover: float
    ring: BarRow

    def size(self, axis: Axis) -> float:
        return self.diameter

    def to_bars(self, axis: Axis) -> float:
        return self.diameter / 2 - self.cover

    @property
    def area(self) -> float:
        return math.pi * self.diameter**2 / 4

    @property
    def torsion_constant(self) -> float:
        return self.area * self.diameter**2 / 8

    @property
    def perimeter(self) -> float:
        return math.pi * self.diameter

    def core(self, count: int) -> Points:
        (places, weights), radius = _gauss(count // 2), self.to_bars("x")
        rings = zip(radius * np.sqrt((places + 1) / 2), math.pi * radius**2 * weights, strict=True)
        return Points.joined(*(_ring(*ring, 2 * count) for ring in rings))

    def shell(self, count: int) -> Points:
        inner, outer = self.to_bars("x"), self.diameter / 2
        area = math.pi * (outer**2 - inner**2)
        return _ring(math.sqrt((inner**2 + outer**2) / 2), area, 3 * count)

    def bars(self) -> Points:
        return _ring(self.to_bars("x"), self.ring.area, _POINTS_IN_A_RING)

    def extremes(self) -> Points:
        return self.bars()


SolidShape = Rectangle | Circle
