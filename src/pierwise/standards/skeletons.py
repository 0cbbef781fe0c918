"""A curve of straight lines from the origin: moment against curvature, or load against displacement."""

import itertools
from typing import NamedTuple

import numpy as np


class Point(NamedTuple):
    label: str
    deformation: float
    force: float


class Skeleton(NamedTuple):
    points: tuple[Point, ...]

    @property
    def bends(self) -> list[float]:
        return [point.deformation for point in self.points[:-1]]

    @property
    def slopes(self) -> list[float]:
        pairs = itertools.pairwise([Point("", 0.0, 0.0), *self.points])
        return [(b.force - a.force) / (b.deformation - a.deformation) for a, b in pairs]

    def deformation_at(self, forces: np.ndarray) -> np.ndarray:
        """For a curve that rises. Its last line goes on."""
        _, deformations, known = zip(*self.points, strict=True)
        beyond = np.maximum(forces - known[-1], 0) / self.slopes[-1]
        return np.interp(forces, [0, *known], [0, *deformations]) + beyond
