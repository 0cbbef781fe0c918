"""The probability of each state of damage, from a bridge's curves and the shaking at its site."""

import itertools
import math

from pierwise.screening.sites import Site
from pierwise.standards import hazus, intensities
from pierwise.v1.screening_pb2 import DamageEstimate, Screening, ScreeningBasis


def _probability(intensity: float, median: float, dispersion: float) -> float:
    return (
        math.erfc(math.log(median / intensity) / (dispersion * math.sqrt(2))) / 2
        if intensity
        else 0.0
    )


def fill_estimate(estimate: DamageEstimate, screening: Screening, site: Site) -> None:
    """By Sa(1 s) if that is known or follows from the PGV, and otherwise by the PGA."""
    if site.sa < 0 and site.pgv < 0:
        estimate.pga_g = intensity = float(f"{site.pga:.5g}")
        curves = [(each.pga_median_g, each.pga_dispersion) for each in screening.curves]
    else:
        scatter = 0.0 if site.sa >= 0 else intensities.SCATTER_OF_PGV
        estimate.sa_g = intensity = float(f"{site.likely_sa:.5g}")
        curves = [
            (each.median_g, math.hypot(each.dispersion, scatter)) for each in screening.curves
        ]
    if (
        screening.basis == ScreeningBasis.SCREENING_BASIS_CLASS_CURVE
        and min(site.sa, site.short_sa) > 0
    ):
        median, dispersion = curves[0]
        curves[0] = (
            median * hazus.shape_factor(screening.hazus_class, site.sa, site.short_sa),
            dispersion,
        )
    # Curves of unequal dispersion cross, but a state is reached whenever a worse one is.
    from_the_worst = itertools.accumulate(
        (_probability(intensity, *each) for each in reversed(curves)), max
    )
    estimate.probabilities.extend(reversed([float(f"{each:.4g}") for each in from_the_worst]))
