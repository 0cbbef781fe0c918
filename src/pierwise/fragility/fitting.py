"""A lognormal fitted by maximum likelihood, to capacities of which some are known only to be larger.

The bounds are those of the profile likelihood. Its thresholds are set so that, when every capacity is
known, the bounds are exactly Student's for the median and chi-squared for the dispersion.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

CONFIDENCE = 0.90

_LEAST_SPREAD = 1e-6
_NEWTON_STEPS, _WIDEST = 50, 60


class Bounded(NamedTuple):
    low: float
    best: float
    high: float


class Lognormal(NamedTuple):
    median: Bounded
    dispersion: Bounded


class _Likelihood:
    """Of z = a x − b for each logarithm x. In a = 1/β and b = ln θ/β it is concave."""

    def __init__(self, logs: Array, reached: NDArray[np.bool_], weight: float) -> None:
        self._rows, self._reached, self._weight = (
            np.stack([logs, -np.ones_like(logs)], axis=1),
            reached,
            weight,
        )

    def _at(self, point: Array) -> tuple[float, Array, Array]:
        from scipy.special import log_ndtr

        z, count = self._rows @ point, self._reached.sum()
        surviving = log_ndtr(-z)
        hazard = np.exp(-z * z / 2 - surviving) / math.sqrt(2 * math.pi)
        value = count * math.log(point[0]) + np.where(self._reached, -z * z / 2, surviving).sum()
        slope = np.array([count / point[0], 0]) - np.where(self._reached, z, hazard) @ self._rows
        bend = self._rows.T * np.where(self._reached, 1.0, hazard * (hazard - z)) @ self._rows
        return self._weight * value, slope, bend + np.diag([count / point[0] ** 2, 0])

    def greatest(self, point: Array, directions: Array) -> tuple[float, Array]:
        """Along these columns, from this point."""
        for _ in range(_NEWTON_STEPS):
            value, slope, bend = self._at(point)
            step = directions @ np.linalg.solve(
                directions.T @ bend @ directions, slope @ directions
            )
            if step @ slope < 1e-10:
                break
            point = point + step * min(1.0, 0.5 * point[0] / max(-step[0], 1e-300))
        return value, point


def _crossing(excess: Callable[[float], float], start: float, step: float) -> float:
    from scipy.optimize import brentq

    for _ in range(_WIDEST):
        if excess(start + step) > 0:
            return brentq(excess, start, start + step, xtol=1e-5)
        start, step = start + step, 1.5 * step
    return start


def fit_lognormal(
    capacities: Array, reached: NDArray[np.bool_], independent: int | None = None
) -> Lognormal | None:
    """None unless two limits were reached, at different intensities.

    Capacities that share their motions count in the bounds as only so many `independent` ones.
    """
    from scipy.special import chdtri, stdtrit

    logs, weight = np.log(capacities), (independent or len(capacities)) / len(capacities)
    if (count := weight * reached.sum()) < 2 - 1e-9 or (
        spread := logs[reached].std()
    ) < _LEAST_SPREAD:
        return None
    likelihood = _Likelihood(logs, reached, weight)
    top, (a, b) = likelihood.greatest(
        np.array([1.0, logs.mean()]) / max(spread, logs.std()), np.eye(2)
    )
    centre, dispersion, tail = b / a, 1 / a, (1 - CONFIDENCE) / 2

    def fall_at_median(at: float) -> float:
        line = np.array([1.0, at])
        return 2 * (
            top - likelihood.greatest(line / math.hypot(dispersion, at - centre), line[:, None])[0]
        )

    def fall_at_dispersion(log_of: float) -> float:
        return 2 * (
            top
            - likelihood.greatest(np.array([1.0, centre]) / math.exp(log_of), np.eye(2)[:, 1:])[0]
        )

    def median_bound(side: int) -> float:
        allowed = count * math.log1p(stdtrit(count - 1, tail) ** 2 / (count - 1))
        found = _crossing(lambda at: fall_at_median(at) - allowed, centre, side * dispersion / 2)
        return math.exp(min(found, 100.0))

    def dispersion_bound(side: int) -> float:
        squares = chdtri(count - 1, 0.5 + side * (0.5 - tail))
        allowed = squares - count - count * math.log(squares / count)
        return math.exp(
            _crossing(lambda at: fall_at_dispersion(at) - allowed, math.log(dispersion), side / 4)
        )

    unbiased = dispersion * math.sqrt(count / (count - 1))
    return Lognormal(
        Bounded(median_bound(-1), math.exp(centre), median_bound(1)),
        Bounded(dispersion_bound(-1), unbiased, dispersion_bound(1)),
    )
