import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pierwise.responses.hull import convex_hull
from pierwise.responses.summary import component_response
from pierwise.standards.tsuboi_2007 import response_ellipse

TURN = np.linspace(0, 2 * np.pi, 721)


def orbit_of(x, y, two_directions=True, resting=0):
    histories = {"x_m": x, "y_m": y, "strain": np.abs(x)}
    return component_response("pier", histories, 0.01, two_directions, resting).orbit


def turned(x, y, degrees):
    point = (x + 1j * y) * np.exp(1j * np.radians(degrees))
    return point.real.copy(), point.imag.copy()


@given(st.integers(0, 10**6), st.integers(1, 3000))
def test_the_hull_reaches_as_far_as_the_orbit_in_every_direction(seed, count):
    x, y = np.random.default_rng(seed).normal(size=(2, count)).cumsum(axis=1).round(seed % 4)
    hull_x, hull_y = convex_hull(x, y)
    directions = np.stack([np.cos(TURN), np.sin(TURN)], axis=1)
    reach = (directions @ [hull_x, hull_y]).max(axis=1)
    np.testing.assert_allclose(reach, (directions @ [x, y]).max(axis=1), atol=1e-9)
    edges = np.diff(hull_x, append=hull_x[0]) + 1j * np.diff(hull_y, append=hull_y[0])
    assert ((edges.conj() * np.roll(edges, -1)).imag > -1e-9).all()


@given(st.floats(0.02, 0.99), st.floats(0.5, 179.5))
def test_an_ellipse_is_its_own_response_ellipse(axis_ratio, degrees):
    orbit = orbit_of(*turned(0.3 * np.cos(TURN), 0.3 * axis_ratio * np.sin(TURN), degrees))
    assert (orbit.peak_m, orbit.reach_m.values[-1]) == pytest.approx((0.3, 0.3))
    assert orbit.axis_ratio == pytest.approx(axis_ratio)
    assert orbit.major_axis_deg == pytest.approx(degrees, abs=1e-3)


def test_the_papers_construction_on_a_worked_example():
    """a = 5. The point farthest from its axis is (3, 2), so b = 2/√(1 − 9/25) = 2.5."""
    x, y = np.array([0, 5.0, 3.0, -4.5]), np.array([0, 0, 2.0, 1.5])
    ellipse = response_ellipse(x, y)
    assert ellipse == pytest.approx((5, 0.5, 0))
    assert ellipse.reach(x, y).max() == pytest.approx(np.hypot(4.5, 3.0))


@given(st.floats(0, 360), st.integers(0, 1000), st.sampled_from([0, 1e-16, 1e-9, 1e-4]))
def test_noise_across_a_line_does_not_raise_its_reach(degrees, seed, noise):
    across = noise * np.random.default_rng(seed).normal(size=len(TURN))
    orbit = orbit_of(*turned(0.3 * np.sin(5 * TURN), across, degrees))
    assert orbit.axis_ratio == 0
    assert orbit.reach_m.values[-1] == pytest.approx(orbit.peak_m, rel=1e-12)


def test_a_pier_that_never_moves():
    orbit = orbit_of(np.zeros(50), np.zeros(50), resting=20)
    assert (orbit.peak_m, orbit.axis_ratio, orbit.residual_m) == (0, 0, 0)


@given(st.floats(0.8, 1.2), st.floats(0, 6))
def test_the_residual_is_the_centre_of_the_last_swings(period, phase):
    time = np.arange(600) * 0.01
    swing = 0.05 * np.exp(-0.06 * time) * np.sin(2 * np.pi * time / period + phase)
    assert orbit_of(0.03 + swing, 0.04 - swing, resting=400).residual_m == pytest.approx(
        0.05, abs=3e-4
    )
