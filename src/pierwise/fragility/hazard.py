"""A site's hazard curve, and the annual rate at which a limit is exceeded there."""

from typing import NamedTuple

import numpy as np

from pierwise.fragility.fitting import Array

_POINTS = 2000


def probability(intensities: Array | float, median: float, dispersion: float) -> Array:
    from scipy.special import ndtr

    return ndtr(np.log(np.divide(intensities, median)) / dispersion)


class Hazard(NamedTuple):
    intensities: Array  # rising
    rates: Array  # at which each is exceeded

    def rate_at(self, intensities: Array) -> Array:
        """Straight between its points on logarithmic axes, and level beyond its ends."""
        within = np.clip(intensities, self.intensities[0], self.intensities[-1])
        return np.exp(np.interp(np.log(within), np.log(self.intensities), np.log(self.rates)))

    def annual_rate(self, median: float, dispersion: float) -> float:
        """∫ P dλ. Shaking below the curve is left out, and all above it is taken to exceed the limit."""
        edges = np.geomspace(self.intensities[0], self.intensities[-1], _POINTS)
        exceeding = probability(np.sqrt(edges[:-1] * edges[1:]), median, dispersion)
        return float(self.rates[-1] - np.diff(self.rate_at(edges)) @ exceeding)
