from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pierwise.engine.frame import Member, Section
from pierwise.engine.modes import natural_modes
from pierwise.engine.static_path import Push, push
from pierwise.engine.stepping import Ending
from pierwise.engine.time_history import Damping, Shaking, shake
from tests.engine.frames import (
    EA,
    EIY,
    EIZ,
    ELASTIC,
    GAY,
    GAZ,
    GJ,
    cantilever,
    frame,
    model_of,
    stiffness_in_x,
)
from tests.support import burst, pier

STILL = np.zeros((2, 3))
MASS = 2e5
OMEGA = np.sqrt(stiffness_in_x() / MASS)
NO_SHEAR = Section(np.diag([EA, EIZ, EIZ]), (1e15, 1e15), GJ)


def under_dead_load(loaded):
    (trace,) = shake([Shaking(loaded, STILL, 0.01, Damping())])
    return trace.ending, trace.readings[:, 0]


def rotation(seed):
    turned, _ = np.linalg.qr(np.random.default_rng(seed).normal(size=(3, 3)))
    return turned * np.linalg.det(turned)


@given(seed=st.integers(0, 10_000), beams=st.integers(1, 5))
def test_cantilever_with_shear_in_any_orientation(seed, beams):
    axes, length, load = rotation(seed), 3.0, np.array([4e5, 2e5, -3e5])
    positions = np.outer(np.linspace(0, length, beams + 1), axes[0])
    member = Member(tuple(range(beams + 1)), ELASTIC, tuple(axes[1]), p_delta=False)
    _, tip = under_dead_load(frame(positions, [member], [0], beams, loads={beams: load @ axes}))
    flexibility = [
        length / EA,
        length**3 / (3 * EIZ) + length / GAY,
        length**3 / (3 * EIY) + length / GAZ,
    ]
    slopes = [0, -load[2] * length**2 / (2 * EIY), load[1] * length**2 / (2 * EIZ)]
    np.testing.assert_allclose(axes @ tip[:3], load * flexibility, rtol=1e-8)
    np.testing.assert_allclose(axes @ tip[3:], slopes, rtol=1e-8, atol=1e-13)


def test_a_bent_cantilever_twists():
    a, b, load = 4.0, 2.0, 1e5
    members = [Member((0, 1), ELASTIC, (0, 0, 1)), Member((1, 2), ELASTIC, (0, 0, 1))]
    bent = frame([(0, 0, 0), (a, 0, 0), (a, b, 0)], members, [0], 2, loads={2: (0, 0, load)})
    expected = load * ((a**3 + b**3) / (3 * EIZ) + (a + b) / GAY + a * b**2 / GJ)
    assert under_dead_load(bent)[1][2] == pytest.approx(expected, rel=1e-8)


def test_a_ring_is_solved_in_one_iteration_despite_its_fill_in():
    """Pinched across a diameter, a thin ring shortens by (π/4 − 2/π) P R³/EI."""
    radius, load, count = 30.0, 1e3, 120
    angles = 2 * np.pi * np.arange(count) / count
    positions = radius * np.stack([np.cos(angles), np.sin(angles), 0 * angles], axis=1)
    stiff = Section(np.diag([1e12, EIZ, EIZ]), (1e12, 1e12), GJ)
    member = Member((*range(count), 0), stiff, (0, 0, 1), p_delta=False)
    ring = frame(positions, [member], [0], count // 2)
    (trace,) = push(count // 2, [Push(ring, np.array([[1e-3, 0.0]]))])
    assert trace.iterations == 1
    pinched = frame(positions, [member], [0], count // 2, loads={count // 2: (load, 0, 0)})
    expected = (np.pi / 4 - 2 / np.pi) * load * radius**3 / EIZ
    assert under_dead_load(pinched)[1][0] == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(("share", "ending"), [(0.995, Ending.COMPLETED), (1.005, Ending.BUCKLED)])
def test_euler_buckling_load(share, ending):
    critical = np.pi**2 * EIZ / (2 * 20.0) ** 2
    assert under_dead_load(cantilever(20, NO_SHEAR, 20.0, weight=share * critical))[0] == ending


def test_axial_load_amplifies_sway_as_the_beam_column_equation_says():
    height, shear, weight = 20.0, 1e4, 0.5 * np.pi**2 * EIZ / 40**2
    column = cantilever(20, NO_SHEAR, height)
    column.dead_loads[-1] = shear, 0, -weight
    k = np.sqrt(weight / EIZ)
    expected = shear * (np.tan(k * height) - k * height) / (weight * k)
    assert under_dead_load(column)[1][0] == pytest.approx(expected, rel=1e-3)


def test_periods_and_shapes_of_two_masses():
    column = cantilever(2, height=6.0)
    column.masses[1, :3] = 3e5
    (modes,) = natural_modes([column])
    z, masses = np.array([3.0, 6.0]), np.array([3e5, MASS])
    low, high = np.minimum.outer(z, z), np.maximum.outer(z, z)
    bending = low**2 * (3 * high - low) / 6
    flexibilities = [bending / EIZ + low / GAY, bending / EIY + low / GAZ, low / EA]
    expected = [2 * np.pi * np.sqrt(np.linalg.eigvals(f * masses)) for f in flexibilities]
    np.testing.assert_allclose(modes.periods, np.sort(np.ravel(expected))[::-1], rtol=1e-9)
    shapes = modes.shapes.reshape(6, -1)
    np.testing.assert_allclose(shapes * column.masses.ravel() @ shapes.T, np.eye(6), atol=1e-9)


def step_response(time, omega, ratio):
    damped = omega * np.sqrt(1 - ratio**2)
    swing = np.cos(damped * time) + ratio * omega / damped * np.sin(damped * time)
    return -(1 - np.exp(-ratio * omega * time) * swing) / omega**2


def oscillator_error(dt, damping, ratio, direction=0, omega=OMEGA):
    time = np.arange(round(1.0 / dt) + 1) * dt
    ground = np.outer(np.ones_like(time), np.eye(3)[direction])
    (trace,) = shake([Shaking(cantilever(3), ground, dt, damping)])
    assert trace.energy_error < 1e-9
    return np.abs(trace.readings[direction] - step_response(time, omega, ratio)).max() * omega**2


@pytest.mark.parametrize("ratio", [0.0, 0.05])
def test_elastic_oscillator_converges_to_second_order(ratio):
    damping = Damping.mass_proportional(ratio, 2 * np.pi / OMEGA)
    errors = np.array([oscillator_error(dt, damping, ratio) for dt in (0.004, 0.002, 0.001)])
    assert errors[-1] < 1e-3
    np.testing.assert_allclose(np.log2(errors[:-1] / errors[1:]), 2, atol=0.02)


def test_rayleigh_damping_gives_its_ratio_at_both_periods():
    vertical = np.sqrt(EA / 5.0 / MASS)
    damping = Damping.rayleigh(0.04, 2 * np.pi / OMEGA, 2 * np.pi / vertical)
    assert oscillator_error(2e-4, damping, 0.04) < 1e-3
    assert oscillator_error(2e-4, damping, 0.04, direction=2, omega=vertical) < 1e-3


def test_a_yielding_pier_converges_as_the_step_shrinks():
    column = replace(model_of(pier()).frame(), force_tolerance=1.0)
    coarse = np.stack([burst(1, dt=0.02, seconds=3), burst(2, dt=0.02, seconds=3)])

    def orbit(parts):
        fine = np.arange(150 * parts + 1) / parts
        ground = np.stack([*(np.interp(fine, np.arange(151), a) for a in coarse), 0 * fine], axis=1)
        return shake([Shaking(column, ground, 0.02 / parts, Damping())])[0].readings[:2, ::parts]

    exact, parts = orbit(256), np.array([1, 2, 4, 8, 16])
    assert np.abs(exact).max() > 3 * 0.032  # three yield displacements
    errors = np.array([np.abs(orbit(part) - exact).max() for part in parts]) / np.abs(exact).max()
    # A fibre that yields or turns back within a step leaves a small error of first order.
    assert -np.polyfit(np.log(parts), np.log(errors), 1)[0] > 1.5
    assert errors[2] < 0.002  # at the usual 0.005 s


def test_pushover_reaches_the_plastic_moment_of_the_fibres():
    structure = pier(mass=0.001)
    structure["column"]["steel"]["hardening_ratio"] = 1e-4
    model = model_of(structure)
    path = np.outer(np.linspace(0, 0.1, 101)[1:], [1, 0])
    (trace,) = push(20, [Push(model.frame(), path)])
    tube = model.pier
    levers = tube.mean_diameter / 2 * np.abs(np.cos(np.arange(24) * np.pi / 12))
    plastic_moment = tube.yield_stress * tube.area * levers.mean()
    lever_arm = tube.height - tube.failure_length / 10
    assert trace.ending == Ending.COMPLETED
    np.testing.assert_allclose(trace.readings[0, 1:], path[:, 0], atol=1e-6)
    assert 1000 * trace.readings[2, -1] == pytest.approx(plastic_moment / lever_arm, rel=5e-3)


@given(seed=st.integers(0, 10_000))
def test_turning_a_yielding_frame_and_its_motion_together_changes_nothing(seed):
    upright, turn = model_of(pier(law="two_surface")).frame(), rotation(seed)
    ground = np.stack([burst(seed + i, seconds=1.5) for i in range(3)], axis=1)

    def top(axes):
        member = replace(upright.members[0], section_y=tuple(axes[0]))
        mass, load = {20: upright.masses[20, 0]}, {20: upright.dead_loads[20] @ axes}
        column = frame(upright.positions @ axes, [member], [0], 20, mass, load, tolerance=0.1)
        return axes @ shake([Shaking(column, ground @ axes, 0.01, Damping())])[0].readings[:3]

    np.testing.assert_allclose(top(turn), top(np.eye(3)), atol=1e-5)


def test_vibration_that_is_too_fast_for_the_step_dies_out_and_the_rest_does_not():
    def swing_after_a_step(steps_in_a_period, steps):
        dt = 2 * np.pi / OMEGA / steps_in_a_period
        ground = np.tile([1.0, 0, 0], (steps, 1))
        sway = shake([Shaking(cantilever(3), ground, dt, Damping())])[0].readings[0]
        return np.abs(sway[-max(10, int(steps_in_a_period)) :] * OMEGA**2 + 1).max()

    assert swing_after_a_step(0.5, 50) < 1e-3
    assert swing_after_a_step(100, 2000) == pytest.approx(1, abs=2e-3)
