"""From ratios to capacities, and from capacities to curves, on cases whose answers are known."""

import numpy as np
import pytest

from pierwise.screening.capacities import capacities_of
from pierwise.screening.curves import Scatter
from pierwise.screening.motions import shakings_of

LEVELS = np.array([0.1, 0.4, 0.8, 1.6])


@pytest.mark.parametrize("power", [0.8, 1, 2])
def test_a_power_law_is_read_exactly_between_the_rungs(power):
    true = np.array([0.15, 0.5, 0.9, 1.5])
    assert capacities_of(LEVELS, (LEVELS[:, None] / true) ** power) == pytest.approx(true)


def test_a_case_that_stops_reaches_every_state_at_or_below_its_intensity():
    ratios = np.full((4, 4), 0.01)
    ratios[2] = np.inf
    assert all(0.4 < each <= 0.8 for each in capacities_of(LEVELS, ratios))


def test_the_scatter_is_split_between_the_unknown_facts_and_the_motions():
    random, count = np.random.default_rng(1), 4000
    seat, idle = random.normal(size=(2, count))
    logs = 0.4 * seat[:, None, None] + 0.3 * random.normal(size=(count, 2, 1)) + np.log(LEVELS)
    scatter = Scatter(np.exp(logs), np.full((count, 2), 2.0), is_one_model=False)
    with_limits = np.hypot(np.hypot(0.4, 0.3), 0.3)
    for curve, median in zip(scatter.curves(), LEVELS, strict=True):
        found = curve.median_g, curve.dispersion, curve.unknown_dispersion, curve.pga_median_g
        assert found == pytest.approx((median, with_limits, 0.4, 2 * median), rel=0.04)
        assert curve.high_g / curve.low_g == pytest.approx(np.exp(2 * 1.2816 * 0.4), rel=0.04)
    fact, share = scatter.key_fact({"idle": np.exp(idle), "seat_m": np.exp(seat)})
    assert (fact, share) == ("seat_m", pytest.approx(1, abs=0.05))


def test_the_synthetic_motions_scatter_in_shape_as_strong_records_do():
    """Of 17 strong records, PGA over Sa(1 s) has a median of 0.95 and a dispersion of 0.65."""
    logs = np.log([each.pga / each.sa for each in shakings_of([])])
    assert (np.exp(np.median(logs)), logs.std()) == pytest.approx((0.95, 0.65), rel=0.3)
