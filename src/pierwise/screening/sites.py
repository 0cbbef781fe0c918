"""How hard one earthquake shook each bridge: between the nodes of a grid, or at the nearest station."""

import functools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.measuring.intensity import intensity_of
from pierwise.places import Places
from pierwise.responses.hull import Array
from pierwise.screening.motions import PERIOD_S
from pierwise.standards import intensities
from pierwise.v1.screening_pb2 import ShakingMap

_SHORT_PERIOD_S = 0.3
_ONE_PLACE_DEG = 0.001  # about 100 m


class Site(NamedTuple):
    """A measure that is not known is negative."""

    sa: float
    short_sa: float
    pga: float
    pgv: float
    station: int = -1  # its place among the stations
    km: float = 0.0

    @property
    def likely_sa(self) -> float:
        if self.sa >= 0:
            return self.sa
        return (
            intensities.sa_of_pgv(self.pgv) if self.pgv >= 0 else self.pga / intensities.PGA_OVER_SA
        )

    def is_stronger(self, other: "Site", times: float) -> bool:
        if max(self.sa, self.pgv) < 0 <= other.pga:
            return self.pga > times * other.pga
        return self.likely_sa > times * other.likely_sa


def shaking_of_records(recordings: Sequence[GroundMotion]) -> ShakingMap:
    return ShakingMap(
        stations=[
            {"name": each.definition.id, "position": each.definition.position}
            for each in recordings
        ],
        sa_g=[intensity_of(each, "sa", PERIOD_S) for each in recordings],
        short_sa_g=[intensity_of(each, "sa", _SHORT_PERIOD_S) for each in recordings],
        pga_g=[intensity_of(each, "pga", 0.0) for each in recordings],
    )


class ShakenGround:
    def __init__(self, shaking: ShakingMap, within_km: float) -> None:
        self.shaking, self.within_km = shaking, within_km
        measures = shaking.sa_g, shaking.short_sa_g, shaking.pga_g, shaking.pgv_m_s
        self._values = np.full((max(map(len, measures)), len(measures)), np.nan)
        for place, given in enumerate(measures):
            self._values[: len(given), place] = given[:]
        self._values[self._values < 0] = np.nan

    def _on_grid(self, points: Array) -> Array:
        from scipy.interpolate import RegularGridInterpolator

        grid = self.shaking.grid
        latitudes = np.linspace(grid.north_deg, grid.south_deg, grid.rows)
        eastward = np.linspace(0, grid.east_deg - grid.west_deg, grid.columns)
        nodes = self._values.reshape(grid.rows, grid.columns, -1)
        between = RegularGridInterpolator((latitudes, eastward), nodes, bounds_error=False)
        return between(np.column_stack([points[:, 0], (points[:, 1] - grid.west_deg) % 360]))

    @functools.cached_property
    def _strongest(self) -> NDArray[np.intp]:
        """For each station, the most strongly shaken of those at its place."""
        from scipy.spatial import KDTree

        points = [
            (s.position.latitude_deg, s.position.longitude_deg) for s in self.shaking.stations
        ]
        strengths = [Site(*row).likely_sa for row in np.nan_to_num(self._values, nan=-1).tolist()]
        groups = KDTree(points).query_ball_point(points, _ONE_PLACE_DEG)
        return np.array([max(group, key=strengths.__getitem__) for group in groups])

    def sites(self, points: Array) -> list[Site | None]:
        """For each latitude and longitude. None is outside the grid, or too far from any station."""
        if not (len(points) and len(self._values)):
            return [None] * len(points)
        if self.shaking.HasField("grid"):
            values, stations, distances = (
                self._on_grid(points),
                np.full(len(points), -1),
                np.zeros(len(points)),
            )
        else:
            every = Places.at(each.position for each in self.shaking.stations)
            stations, distances = every.nearest_to(Places(points))
            values = self._values[stations := self._strongest[stations]]
        is_known = ~np.isnan(values[:, [0, 2, 3]]).all(axis=1) & (distances <= self.within_km)
        rows = zip(
            np.nan_to_num(values, nan=-1).tolist(),
            stations.tolist(),
            distances.tolist(),
            is_known.tolist(),
            strict=True,
        )
        return [Site(*own, station, km) if known else None for own, station, km, known in rows]  # type: ignore[call-arg]
