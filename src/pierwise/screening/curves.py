"""From the capacities of a family to its curves, and to what is not known of it.

Each sample is shaken by two motions. How their capacities differ shows the scatter that is due to the
motions, and the rest of the scatter between samples is due to what is unknown.
"""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from pierwise.inputs.inventory.facts import Value
from pierwise.responses.hull import Array
from pierwise.screening.classes import STATES
from pierwise.v1.screening_pb2 import DamageCurve

_BAND = 0.8
# Assumed. Tests of piers scatter by about 0.45 in drift, which rises as the intensity to the power 1.5.
_SCATTER_OF_LIMITS = 0.3


def _rounded(value: float) -> float:
    return float(f"{value:.4g}")


class Scatter:
    def __init__(self, capacities: Array, pga_over_sa: Array, is_one_model: bool) -> None:
        """The capacities are by sample, motion and state, and `pga_over_sa` by the first two."""
        self._logs, self._shapes = np.log(capacities), np.log(pga_over_sa)[..., None]
        self._count = len(capacities)
        # A stiff bridge feels the PGA, so much of the motions' part goes with their shape.
        shapes = self._shapes - self._shapes.mean()
        slopes = (shapes * self._logs).sum(axis=(0, 1)) / max((shapes**2).sum(), 1e-9)
        rest = self._logs - slopes * shapes
        self._of_samples = rest.mean(axis=1) - rest.mean(axis=(0, 1))
        self._between = self._of_samples.var(axis=0, ddof=1)
        within = rest.var(axis=1, ddof=1).mean(axis=0)
        self._unknown = np.maximum(self._between - within / 2, 0.0) * (not is_one_model)

    def curves(self) -> Iterator[DamageCurve]:
        from scipy.special import stdtrit

        reach = stdtrit(self._count - 1, 0.5 + _BAND / 2)
        for i, state in enumerate(STATES):
            logs, in_pga = self._logs[..., i], (self._logs + self._shapes)[..., i]
            unknown, centre = math.sqrt(self._unknown[i]), logs.mean()
            half_band = reach * math.sqrt(self._unknown[i] + self._between[i] / self._count)
            numbers = {
                "median_g": math.exp(centre),
                "dispersion": math.hypot(max(logs.std(ddof=1), unknown), _SCATTER_OF_LIMITS),
                "unknown_dispersion": unknown,
                "low_g": math.exp(centre - half_band),
                "high_g": math.exp(centre + half_band),
                "pga_median_g": math.exp(in_pga.mean()),
                "pga_dispersion": math.hypot(in_pga.std(ddof=1), _SCATTER_OF_LIMITS),
            }
            yield DamageCurve(
                state=state, **{name: _rounded(each) for name, each in numbers.items()}
            )

    @property
    def typical_sample(self) -> int:
        """Counted from 1."""
        return int((self._of_samples**2).sum(axis=1).round(9).argmin()) + 1

    def _explained(self, values: Sequence[Value]) -> float:
        """The variance, over all states, that a line or the means of groups explain beyond chance."""
        if isinstance(values[0], str):
            columns = np.array(
                [[value == name for name in sorted(set(values))] for value in values], float
            )
        else:
            columns = np.column_stack(
                [np.ones(self._count), np.log(np.add(values, 1e-3 + (min(values) == 0)))]
            )
        fitted, _, rank, _ = np.linalg.lstsq(columns, self._of_samples, rcond=None)
        left = ((self._of_samples - columns @ fitted) ** 2).sum() / max(self._count - rank, 1)
        return float(self._between.sum() - left)

    def key_fact(self, drawn: Mapping[str, Sequence[Value]]) -> tuple[str, float]:
        """That which explains most, with its share of the unknown variance."""
        explained = {
            name: round(self._explained(own), 9) for name, own in drawn.items() if len(set(own)) > 1
        }
        name = max(explained, key=explained.__getitem__, default="")
        if not (name and explained[name] > 0 and self._unknown.any()):
            return "", 0.0
        return name, round(min(explained[name] / self._unknown.sum(), 1.0), 2)
