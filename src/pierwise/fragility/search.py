"""Finds the scale of one motion at which each limit is first reached, in few runs.

A ratio rises roughly as a power of the scale. So each run aims where the runs so far put the limit
that is least settled, and the answer is read between the two runs that bracket it.
"""

import math
from collections.abc import Hashable, Mapping
from typing import NamedTuple

LEAST_SCALE = 1e-3

# Settled: a run lies this near the answer, or the bracket is this narrow. Both as logarithms.
_NEAR, _NARROW = 0.006, 0.02
# Upward, a long stride could step over a range of scales that fail.
_LONGEST_RISE, _LONGEST_FALL = 2.5, 10.0


class Run(NamedTuple):
    scale: float
    ratios: Mapping[Hashable, float]
    completed: bool = True

    def exceeds(self, limit: Hashable) -> bool:
        """One that collapsed, or did not converge, exceeds every limit."""
        return not self.completed or self.ratios.get(limit, 0.0) > 1

    def log_ratio(self, limit: Hashable) -> float:
        return math.log(max(self.ratios.get(limit, 0.0), 1e-9))


class Found(NamedTuple):
    scale: float
    below: Run | None  # None if even the faintest shaking exceeds the limit
    above: Run | None  # None if no run exceeds it: `scale` is then the largest that was tried
    settled: bool


class Search:
    def __init__(self, most_scale: float, most_runs: int) -> None:
        self.runs: list[Run] = []
        self._most_scale, self._most_runs = most_scale, most_runs

    @property
    def limits(self) -> list[Hashable]:
        return list(dict.fromkeys(limit for run in self.runs for limit in run.ratios)) or [None]

    def found(self, limit: Hashable) -> Found:
        rising = sorted(self.runs, key=lambda run: run.scale)
        first = next((i for i, run in enumerate(rising) if run.exceeds(limit)), None)
        if first is None:
            return Found(rising[-1].scale, rising[-1], None, rising[-1].scale >= self._most_scale)
        if first == 0:
            return Found(rising[0].scale, None, rising[0], rising[0].scale <= LEAST_SCALE)
        below, above = rising[first - 1 : first + 1]
        width, short = math.log(above.scale / below.scale), -below.log_ratio(limit)
        share = short / (short + above.log_ratio(limit)) if above.completed else 0.5
        settled = width <= _NARROW or (
            above.completed and min(share, 1 - share) * width <= _NEAR and width < 0.5
        )
        return Found(below.scale * math.exp(share * width), below, above, settled)

    def _aim(self, limit: Hashable, found: Found) -> float:
        scale, below, above, _ = found
        if below and above:
            # Not too near an end, so that the bracket closes from both sides.
            margin = (above.scale / below.scale) ** 0.06
            return min(max(scale, below.scale * margin), above.scale / margin)
        if below:
            rise = min(1.03 * math.exp(-0.8 * below.log_ratio(limit)), _LONGEST_RISE)
            return min(scale * max(rise, 1.1), self._most_scale)
        assert above
        fall = 1.1 * math.exp(above.log_ratio(limit)) if above.completed else 3.0
        return max(
            scale / min(max(fall, 1.2) ** max(len(self.runs) - 1, 1), _LONGEST_FALL), LEAST_SCALE
        )

    def next_scale(self) -> float | None:
        """None once it is done. The limit that is reached first is settled first."""
        if not self.runs:
            return min(1.0, self._most_scale)
        if len(self.runs) >= self._most_runs:
            return None
        unsettled = [
            (limit, found) for limit in self.limits if not (found := self.found(limit)).settled
        ]
        # Rounded, so that the last digits of another processor ask for the same cases.
        return min((float(f"{self._aim(*each):.5g}") for each in unsettled), default=None)
