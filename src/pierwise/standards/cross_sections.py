"""The geometry of steel sections, as points. x is along the bridge, and y across it.

Bending "in x" is that which goes with sway along x, so it strains a point in proportion to its x.
"""

import functools
import math
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Axis = Literal["x", "y"]

AXES: tuple[Axis, Axis] = "x", "y"

# Points for a fibre model, and for working out a curve once.
COARSE, FINE = 8, 80


class Points(NamedTuple):
    x: Array
    y: Array
    area: Array

    @classmethod
    def joined(cls, *parts: "Points") -> "Points":
        return cls(*(np.concatenate(each) for each in zip(*parts, strict=True)))

    def mirrored(self) -> "Points":
        return Points.joined(self, Points(-self.x, -self.y, self.area))

    def swapped(self) -> "Points":
        return Points(self.y, self.x, self.area)

    def layers(self, axis: Axis) -> tuple[Array, Array]:
        """The distinct places along the axis, and the area at each."""
        places, which = np.unique(getattr(self, axis).round(12), return_inverse=True)
        return places, np.bincount(which, self.area).astype(float)

    def inertia(self, axis: Axis) -> float:
        return float(self.area @ getattr(self, axis) ** 2)


def _spread(count: int) -> Array:
    """Over −1 to 1, in Gauss's pairs, which get a second moment exactly."""
    middles = np.linspace(-1, 1, count + 1)[1::2]
    return (middles[:, None] + np.array([-2, 2]) / count / math.sqrt(3)).ravel()


def _plates(offset: float, half_width: float, area: float, count: int) -> Points:
    """Two that face each other across x, with this area between them."""
    across = half_width * _spread(count)
    return Points(np.full(count, offset), across, np.full(count, area / 2 / count)).mirrored()


def _block(half_x: float, half_y: float, count: int) -> Points:
    x, y = np.meshgrid(half_x * _spread(count), half_y * _spread(count))
    return Points(x.ravel(), y.ravel(), np.full(x.size, 4 * half_x * half_y / x.size))


def _rings(radii: Array, area: float, count: int) -> Points:
    turn = 2 * np.pi * np.arange(count) / count
    x, y = np.outer(radii, np.cos(turn)).ravel(), np.outer(radii, np.sin(turn)).ravel()
    return Points(x, y, np.full(x.size, area / x.size))


@dataclass(frozen=True)
class Tube:
    diameter: float  # outer
    thickness: float

    def corroded(self, loss: float) -> Self:
        return replace(self, diameter=self.diameter - 2 * loss, thickness=self.thickness - loss)

    @property
    def area(self) -> float:
        return math.pi * (self.diameter - self.thickness) * self.thickness

    def inertia(self, axis: Axis) -> float:
        return self.area * ((self.diameter - self.thickness) ** 2 + self.thickness**2) / 8

    def size(self, axis: Axis) -> float:
        return self.diameter

    def flange(self, axis: Axis) -> float:
        """From the centre to the middle of the outermost plate."""
        return (self.diameter - self.thickness) / 2

    def shear_area(self, axis: Axis) -> float:
        return self.area / 2

    @property
    def torsion_constant(self) -> float:
        return 2 * self.inertia("x")

    @property
    def torsion_modulus(self) -> float:
        """The torque for a unit of shear stress in the wall."""
        return self.area * self.flange("x")

    def steel(self, count: int) -> Points:
        return _rings(np.array([self.flange("x")]), self.area, 3 * count)

    def layers(self, axis: Axis) -> tuple[Array, Array]:
        points = self.steel(FINE)
        return points.x, points.area

    def core(self, count: int) -> Points:
        inner = self.diameter / 2 - self.thickness
        return _rings(
            inner * np.sqrt((_spread(count // 2) + 1) / 2), math.pi * inner**2, 3 * count // 2
        )

    def extremes(self) -> Points:
        """Where the strain can be greatest."""
        return self.steel(COARSE)


class Ribs(NamedTuple):
    number: int  # on one plate, evenly spaced
    height: float
    thickness: float


class Wall(NamedTuple):
    thickness: float
    ribs: Ribs | None = None


@dataclass(frozen=True)
class _Rectangular:
    depth: float  # outer, along x
    width: float
    flanges: Wall  # the two that face along x
    webs: Wall

    def wall(self, axis: Axis) -> Wall:
        """That which bending in this axis compresses."""
        return self.flanges if axis == "x" else self.webs

    def size(self, axis: Axis) -> float:
        return self.depth if axis == "x" else self.width

    def flange(self, axis: Axis) -> float:
        return (self.size(axis) - self.wall(axis).thickness) / 2

    def clear_width(self, axis: Axis) -> float:
        other: Axis = "y" if axis == "x" else "x"
        return self.size(other) - 2 * self.wall(other).thickness

    def corroded(self, loss: float) -> Self:
        flanges, webs = (
            w._replace(thickness=w.thickness - loss) for w in (self.flanges, self.webs)
        )
        return replace(
            self,
            depth=self.depth - 2 * loss,
            width=self.width - 2 * loss,
            flanges=flanges,
            webs=webs,
        )

    def shear_area(self, axis: Axis) -> float:
        return 2 * self.size(axis) * self.wall("y" if axis == "x" else "x").thickness

    @property
    def torsion_constant(self) -> float:
        half_x, half_y = self.flange("x"), self.flange("y")
        return (
            16
            * (half_x * half_y) ** 2
            / (half_y / self.flanges.thickness + half_x / self.webs.thickness)
        )

    @property
    def torsion_modulus(self) -> float:
        """The torque for a unit of shear stress in the thinner wall."""
        thinnest = min(self.flanges.thickness, self.webs.thickness)
        return 8 * self.flange("x") * self.flange("y") * thinnest

    def core(self, count: int) -> Points:
        return _block(self.clear_width("y") / 2, self.clear_width("x") / 2, min(count, 40) * 3 // 4)

    def extremes(self) -> Points:
        x, y = self.flange("x"), self.flange("y")
        return Points(np.array([x, x]), np.array([y, -y]), np.zeros(2)).mirrored()


@dataclass(frozen=True)
class PlatedBox(_Rectangular):
    """Four plates, with flat ribs along the inside of each."""

    def _side(self, axis: Axis, count: int) -> Points:
        """As if it were x."""
        thickness, ribs = self.wall(axis)
        half_width = self.flange("y" if axis == "x" else "x")
        plates = _plates(self.flange(axis), half_width, 4 * half_width * thickness, count)
        if not ribs:
            return plates
        across = self.clear_width(axis) * np.linspace(-0.5, 0.5, ribs.number + 2)[1:-1]
        inward = self.size(axis) / 2 - thickness - ribs.height / 2
        depths = inward + ribs.height / 2 * (_spread(4) if count > COARSE else np.zeros(1))
        x, y = (each.ravel() for each in np.meshgrid(depths, across))
        area = np.full(x.size, ribs.height * ribs.thickness / len(depths))
        return Points.joined(plates, Points(x, y, area).mirrored())

    def steel(self, count: int) -> Points:
        return Points.joined(self._side("x", count), self._side("y", count).swapped())

    @functools.cached_property
    def _fine(self) -> Points:
        return self.steel(FINE)

    @property
    def area(self) -> float:
        walls = ((self.flanges, self.flange("y")), (self.webs, self.flange("x")))
        return sum(4 * half * w.thickness + 2 * math.prod(w.ribs or [0]) for w, half in walls)

    def inertia(self, axis: Axis) -> float:
        return self._fine.inertia(axis)

    def layers(self, axis: Axis) -> tuple[Array, Array]:
        return getattr(self._fine, axis), self._fine.area


@dataclass(frozen=True)
class DrawnBox(_Rectangular):
    """Known only by its area, inertia and size."""

    area: float
    inertias: tuple[float, float]

    def inertia(self, axis: Axis) -> float:
        return self.inertias[AXES.index(axis)]

    def corroded(self, loss: float) -> Self:
        skin = PlatedBox(self.depth, self.width, Wall(loss), Wall(loss))
        inertias = self.inertia("x") - skin.inertia("x"), self.inertia("y") - skin.inertia("y")
        return replace(super().corroded(loss), area=self.area - skin.area, inertias=inertias)

    def web_area(self, axis: Axis) -> float:
        """Spread evenly between two flanges that hold the rest, it gives the area and the inertia (D)."""
        return 1.5 * (self.area - self.inertia(axis) / self.flange(axis) ** 2)

    def layers(self, axis: Axis) -> tuple[Array, Array]:
        web = self.web_area(axis)
        areas = [*np.full(FINE, web / FINE), *[(self.area - web) / 2] * 2]
        return self.flange(axis) * np.append(_spread(FINE), [-1, 1]), np.array(areas)

    def steel(self, count: int) -> Points:
        """Four plates, and what they cannot hold at the corners or the centre: both inertias are kept."""
        x, y = self.flange("x"), self.flange("y")
        webs, flanges = self.web_area("x"), self.web_area("y")
        spare = self.area - webs - flanges
        if spare >= 0:
            rest = self.extremes()._replace(area=np.full(4, spare / 4))
        else:
            webs, flanges = webs + 0.75 * spare, flanges + 0.75 * spare
            rest = Points(np.zeros(4), np.zeros(4), np.full(4, -spare / 8))
        return Points.joined(
            _plates(x, y, flanges, count), _plates(y, x, webs, count).swapped(), rest
        )


Box = PlatedBox | DrawnBox
Shape = Tube | Box
