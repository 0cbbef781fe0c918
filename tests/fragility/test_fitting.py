import math

import numpy as np
import pytest
from scipy import stats

from pierwise.fragility.fitting import fit_lognormal
from pierwise.fragility.hazard import Hazard

MEDIAN, DISPERSION = 0.8, 0.35


def fitted(seed, count, largest=math.inf):
    capacities = np.random.default_rng(seed).lognormal(math.log(MEDIAN), DISPERSION, count)
    return fit_lognormal(np.minimum(capacities, largest), capacities < largest)


@pytest.mark.parametrize("largest", [math.inf, MEDIAN])
def test_known_parameters_are_recovered(largest):
    fit = fitted(0, 20_000, largest)
    assert (fit.median.best, fit.dispersion.best) == pytest.approx((MEDIAN, DISPERSION), rel=0.02)


def test_with_every_capacity_known_the_bounds_are_students_and_chi_squared():
    logs = np.random.default_rng(1).normal(size=7)
    fit = fit_lognormal(np.exp(logs), np.ones(7, bool))
    assert np.log(fit.median[::2]) == pytest.approx(
        stats.t.interval(0.9, 6, logs.mean(), stats.sem(logs)), abs=1e-3
    )
    assert fit.dispersion[::2] == pytest.approx(
        logs.std(ddof=1) * np.sqrt(6 / stats.chi2.ppf([0.95, 0.05], 6)), rel=1e-3
    )


@pytest.mark.parametrize(("count", "largest"), [(7, math.inf), (20, 0.95)])
def test_the_bounds_cover_the_truth_nine_times_in_ten(count, largest):
    fits = [fitted(seed, count, largest) for seed in range(400)]
    for truth, bounds in [
        (MEDIAN, [f.median for f in fits]),
        (DISPERSION, [f.dispersion for f in fits]),
    ]:
        covered = np.mean([low <= truth <= high for low, _, high in bounds])
        print(count, truth, covered)
        assert 0.85 <= covered <= 0.95


def test_repeating_each_motion_does_not_narrow_the_bounds():
    capacities = np.array([0.5, 0.7, 0.8, 1.3])
    once, often = (fit_lognormal(np.tile(capacities, n), np.ones(4 * n, bool), 4) for n in (1, 9))
    assert np.array(often) == pytest.approx(np.array(once), rel=1e-3)


def test_nothing_is_fitted_to_too_little():
    assert fit_lognormal(np.array([1.0, 2, 2]), np.array([True, False, False])) is None
    assert fit_lognormal(np.ones(3), np.ones(3, bool)) is None


@pytest.mark.parametrize("slope", [1.5, 2.5, 4])
def test_the_annual_rate_under_a_power_law(slope):
    intensities = np.geomspace(0.02, 10, 8)
    rate = Hazard(intensities, 1e-4 * intensities**-slope).annual_rate(MEDIAN, DISPERSION)
    assert rate == pytest.approx(
        1e-4 * MEDIAN**-slope * math.exp((slope * DISPERSION) ** 2 / 2), rel=1e-4
    )
