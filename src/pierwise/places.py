"""Distances over the earth, taken as a sphere, and places on a map of it."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from pierwise.v1.position_pb2 import Position

_EARTH_RADIUS_KM = 6371.0
_MERCATOR_EDGE_DEG = 85.0511


def mercator(latitudes: ArrayLike, longitudes: ArrayLike) -> NDArray[np.float64]:
    """Places on the square map of the world that tiles use: from 0 to 1 eastward, then southward."""
    north = np.radians(
        np.clip(np.asarray(latitudes, float), -_MERCATOR_EDGE_DEG, _MERCATOR_EDGE_DEG)
    )
    across = np.asarray(longitudes, float) / 360 + 0.5
    return np.stack([across, 0.5 - np.arcsinh(np.tan(north)) / (2 * np.pi)], axis=-1)


def _directions(degrees: NDArray[np.float64]) -> NDArray[np.float64]:
    north, east = np.radians(degrees.reshape(-1, 2)).T
    return np.stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)], 1)


def _km_over(chords: NDArray[np.float64]) -> NDArray[np.float64]:
    return 2 * _EARTH_RADIUS_KM * np.arcsin(np.minimum(chords / 2, 1.0))


class Places:
    def __init__(self, latitudes_and_longitudes: Iterable[tuple[float, float]]) -> None:
        self._directions = _directions(np.array(list(latitudes_and_longitudes), dtype=np.float64))

    @classmethod
    def at(cls, positions: Iterable[Position]) -> "Places":
        return cls((position.latitude_deg, position.longitude_deg) for position in positions)

    def km_from(self, origin: Position) -> NDArray[np.float64]:
        there = _directions(np.array([origin.latitude_deg, origin.longitude_deg]))
        return _km_over(np.linalg.norm(self._directions - there, axis=1))

    def nearest_to(self, others: "Places") -> tuple[NDArray[np.intp], NDArray[np.float64]]:
        """For each of the others: the place of the nearest of these, and its distance in km."""
        from scipy.spatial import KDTree

        chords, places = KDTree(self._directions).query(others._directions)
        return np.asarray(places), _km_over(np.asarray(chords))
