"""From one measure of shaking to another. Velocities are in m/s, and accelerations in g."""

import math

from pierwise.standards import GRAVITY

# Assumed: each is near the median, or the scatter in logarithms, of strong records.
PGA_OVER_SA, SCATTER_OF_PGA, SCATTER_OF_PGV = 1.0, 0.55, 0.35


def sa_of_pgv(pgv: float) -> float:
    """At 1 s, with Newmark and Hall's amplification of 1.65, as Hazus takes it (U)."""
    return 1.65 * 2 * math.pi * pgv / GRAVITY


def pgv_of_jma_intensity(intensity: float) -> float:
    """I = 2.68 + 1.72 log PGV in cm/s, of Midorikawa et al. (1999), for I from 4 to 7 (U)."""
    return float(10 ** ((intensity - 2.68) / 1.72)) / 100


def pgv_of_mercalli_intensity(intensity: float) -> float:
    """The lines 3.78 + 1.47 log PGV and 2.89 + 3.16 log PGV in cm/s, of Worden et al. (2012) (S)."""
    return float(10 ** min((intensity - 3.78) / 1.47, (intensity - 2.89) / 3.16)) / 100
