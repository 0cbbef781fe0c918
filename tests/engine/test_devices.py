"""Impact, friction, lifting, breaking and dampers, against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as some
from scipy.special import gamma

from pierwise.engine.devices.damper import Damper
from pierwise.engine.devices.seating import Seating
from pierwise.engine.devices.stop import Stop
from pierwise.engine.frame import FIXED, Fibres, Frame, Member, Probe, Section, Spring, stiffness_of
from pierwise.engine.static_path import Push, push
from pierwise.engine.stepping import Ending
from pierwise.engine.time_history import Damping, Shaking, shake

G, UNIT = 9.80665, np.eye(6)
UP_X_Y = UNIT[[2, 0, 1]]
CLOSING, OPENING = (0.0, -1.0, 0.0), (0.0, 1.0, 0.0)


def spring(start, end, *devices, directions=UP_X_Y):
    fibres = tuple(map(Fibres.of_device, devices))
    return Spring(start, end, directions.T @ stiffness_of(fibres) @ directions, directions, fibres)


def masses_on(springs, *masses, free=(0,), weigh=False):
    """Node 0 is the ground. The probes are each mass's x, and then its y and z."""
    supports, inertia = np.full((len(masses) + 1, 6), FIXED), np.zeros((len(masses) + 1, 6))
    supports[1:, list(free)], inertia[1:, :3] = 0.0, np.array(masses)[:, None]
    probes = [Probe(i + 1, UNIT[[axis]]) for axis in range(3) for i in range(len(masses))]
    loads = -G * weigh * inertia[:, :3] * [0, 0, 1]
    return Frame(
        np.zeros((len(supports), 3)), [], supports, inertia, loads, 1e-3, probes, (), springs
    )


def soft(node):
    """It keeps a loose mass from being a mechanism, and is too weak to matter."""
    return Spring(0, node, 1e-3 * UNIT, UNIT[:3])


def shaken(frame, step, x, y=0.0, z=0.0):
    (trace,) = shake(
        [Shaking(frame, np.stack(np.broadcast_arrays(x, y, z), axis=1), step, Damping())]
    )
    assert trace.ending == Ending.COMPLETED
    assert trace.energy_error < 0.01
    return trace.readings


def kick(speed, step, seconds, lasting=0.05):
    """The ground's acceleration that leaves a loose mass moving at this speed."""
    time = np.arange(round(seconds / step)) * step
    return -2 * speed / lasting * np.sin(np.pi * np.minimum(time / lasting, 1)) ** 2


def block(friction, mass=1e5, **changes):
    law = Seating(5e10, 0.0, friction * mass * G / 1e-5, friction, (False, False), 1.0, 0.0, 0.01)
    return masses_on([spring(0, 1, replace(law, **changes))], mass, free=(0, 1, 2), weigh=True)


@pytest.mark.parametrize("restitution", [0.4, 0.8, 1.0])
@pytest.mark.parametrize(("step", "within"), [(0.0005, 0.002), (0.005, 0.03)])
def test_two_masses_that_collide_part_with_their_restitution(restitution, step, within):
    """The first bounces off a wall, and so meets the second head on. They touch for 0.05 s."""
    first, second = 3e5, 2e5
    reduced, of_contact = first * second / (first + second), (math.pi / 0.05) ** 2
    wall = spring(0, 1, Stop.impact(CLOSING, 0.1, first * of_contact, 1.0))
    between = spring(1, 2, Stop.impact(CLOSING, 0.8, reduced * of_contact, restitution))
    frame = masses_on([wall, between, soft(1), soft(2)], first, second)
    speeds = np.diff(shaken(frame, step, kick(-1.0, step, 0.75))[:2]) / step
    before, after = speeds[:, round(0.4 / step)], speeds[:, -1]
    assert (after[1] - after[0]) / (before[0] - before[1]) == pytest.approx(restitution, abs=within)
    assert after @ [first, second] == pytest.approx(before @ [first, second], rel=1e-4)
    lost = reduced * (1 - restitution**2) * (before[0] - before[1]) ** 2
    energies = (each**2 @ [first, second] for each in (before, after))
    assert next(energies) - lost == pytest.approx(next(energies), abs=within * 2 * (first + second))


@pytest.mark.parametrize("angle", [0.0, 0.6])
def test_a_block_slides_as_far_as_newmark_found_and_friction_takes_all_the_work(angle):
    friction, peak, lasting, step = 0.2, 0.5 * G, 0.5, 0.001
    pulse = -peak * (np.arange(1600) * step < lasting - step / 2)
    x, y, _ = shaken(block(friction), step, pulse * math.cos(angle), pulse * math.sin(angle))
    slid = np.hypot(x, y)
    assert math.atan2(y[-1], x[-1]) == pytest.approx(angle, abs=1e-6)
    assert slid[-1] == pytest.approx(peak * lasting**2 / 2 * (peak / (friction * G) - 1), rel=0.005)
    work = -(pulse[1:] + pulse[:-1]) / 2 @ np.diff(slid)
    assert work == pytest.approx(friction * G * slid[-1], rel=0.01)


def test_energy_balances_with_impact_and_friction_together():
    friction, restitution, mass, step = 0.05, 0.7, 1e5, 0.001
    walls = (Stop.impact(way, 0.2, 4e8, restitution) for way in (CLOSING, OPENING))
    sliding = block(friction, mass)
    frame = replace(sliding, springs=[*sliding.springs, spring(0, 1, *walls)])
    x = shaken(frame, step, ground := kick(1.5, step, 2.5))[0]
    supplied = -mass * (ground[1:] + ground[:-1]) / 2 @ np.diff(x)
    turns = np.flatnonzero((np.diff(x)[1:] * np.diff(x)[:-1] < 0) & (np.abs(x[1:-1]) > 0.2)) + 1
    in_impacts = (1 - restitution**2) * 4e8 / 2 * ((np.abs(x[turns]) - 0.2) ** 2).sum()
    rubbed = friction * mass * G * np.abs(np.diff(x)).sum()
    assert len(turns) >= 2
    assert min(in_impacts, rubbed) > 0.3 * supplied
    assert in_impacts + rubbed == pytest.approx(supplied, rel=0.01)


def test_friction_follows_the_load_and_a_block_that_is_thrown_up_has_none():
    step, time = 0.001, np.arange(1200) * 0.001
    ramp = np.minimum(time / 0.3, 1.0)
    pushed = -0.5 * G * (time > 0.4)
    x, _, _ = shaken(block(0.4), step, pushed, 0.0, -0.5 * G * ramp)
    assert np.diff(x[800:], 2).mean() / step**2 == pytest.approx((0.5 - 0.4 * 0.5) * G, rel=0.005)
    x, _, z = shaken(block(0.4), step, pushed, 0.0, -1.2 * G * ramp)
    assert np.diff([x[800:], z[800:]], 2).mean(axis=1) / step**2 == pytest.approx(
        [0.5 * G, 0.2 * G], rel=0.02
    )


def driven(frame, *path):
    """The force along x of its first spring. With a stiff one beside it, the actuator gives by just 0.1 %."""
    own = frame.springs[0]
    probe = Probe(1, own.stiffness[:1], 0, 0, (0, 1, 0))
    held = replace(
        frame,
        probes=[probe],
        springs=[own, Spring(0, 1, np.diag([1e12, 1, 1, 0, 0, 0]), UNIT[:3])],
        force_tolerance=1.0,
    )
    (trace,) = push(1, [Push(held, np.array([(1.001 * x, 0.0) for x in path]))])
    assert trace.ending == Ending.COMPLETED
    return trace.readings[0, 1:]


def test_a_fixed_bearing_holds_to_its_strength_breaks_and_then_slides():
    fixed = block(0.1, held=(True, True), holding=1e9, strength=1e6, sticking=1e7)
    friction = 0.1 * 1e5 * G
    expected = [5e5 + 5e3, 1e6 + 1e4, 5e5 + 6e4, friction, -friction]
    assert driven(fixed, 0.0005, 0.001, 0.006, 0.05, 0.0) == pytest.approx(expected, rel=2e-3)


def test_a_stop_bears_one_way_stays_dented_and_breaks():
    stop = Stop(OPENING, 0.1, 1e3, 50.0, breaks_at=0.3, fading=0.1)
    frame = masses_on([spring(0, 1, stop), soft(1)], 1.0)
    forces = driven(frame, -1.0, 0.09, 0.12, 0.3, 0.2, 0.27, 0.45, 0.6, 0.2)
    assert forces == pytest.approx([0, 0, 20, 50, 0, 20, 25, 0, 0], abs=0.02)


@given(some.lists(some.floats(-0.5, 0.5), min_size=1, max_size=6))
def test_the_force_of_a_stop_does_not_depend_on_how_a_path_is_cut(turns):
    stops = Stop(OPENING, 0.1, 1e3, 50.0, 10.0, 0.3, 0.1), Stop.impact(CLOSING, 0.05, 200.0, 0.6)
    frame = masses_on([spring(0, 1, *stops), soft(1)], 1.0)
    fine = np.interp(np.arange(1, 20 * len(turns) + 1) / 20, range(len(turns) + 1), [0, *turns])
    assert driven(frame, *fine)[19::20] == pytest.approx(driven(frame, *turns), abs=0.01)


@pytest.mark.parametrize("exponent", [0.1, 0.3, 1.0])
def test_a_damper_at_resonance_takes_the_energy_of_its_closed_form(exponent):
    """In a cycle of amplitude u that is λ c ω^α u^(1 + α), and it settles where the ground gives as much."""
    mass, turning, step, sway = 1e5, 2 * np.pi, 0.001, 0.05
    of_shape = 2 ** (2 + exponent) * gamma(1 + exponent / 2) ** 2 / gamma(2 + exponent)
    coefficient = 2e4
    taken = of_shape * coefficient * turning**exponent * sway ** (1 + exponent)
    elastic = Spring(0, 1, mass * turning**2 * UNIT, UNIT[:3])
    frame = masses_on([spring(0, 1, Damper(OPENING, 1e9, coefficient, exponent)), elastic], mass)
    time = step * np.arange(40001)
    # A jolt starts it at that amplitude, from which a wrong damper would take it away.
    ground = taken / (np.pi * mass * sway) * -np.cos(turning * time)
    ground[1] -= sway * turning / step
    assert np.abs(shaken(frame, step, ground)[0][-1000:]).max() == pytest.approx(sway, rel=0.01)


def test_a_block_rocks_with_housners_period():
    """It is slender, so the small rotations of the engine are those of his formula."""
    half_width, height, mass, step = 0.5, 8.0, 1e5, 0.001
    feet = [Stop((-1.0, side * half_width, 0.0), -1e-9, 1e11, 1e30) for side in (1, -1)]
    base = spring(0, 1, *feet, directions=UNIT[[2, 4, 3]])
    base = replace(base, stiffness=np.diag([1e12, 1e12, 0, 1e14, 0, 1e14]))
    firm = Spring(0, 1, 1e3 * UNIT, UNIT[:3])
    post = Member((1, 2), Section(1e14 * np.eye(3), (1e14, 1e14), 1e14), (1, 0, 0))
    frame = masses_on([base, firm], 0.0, mass, free=range(6), weigh=True)
    frame = replace(
        frame, positions=np.outer([0, 0, height], [0, 0, 1]), members=[post], force_tolerance=1.0
    )
    x = shaken(frame, step, kick(0.35, step, 4.0))[1]
    top = int(x[:2000].argmax())
    falling = step * np.argmax(x[top:] < 0)
    quarter = math.sqrt(height / G) * math.acosh(1 / (1 - x[top] / half_width))
    assert x[top] > 0.1 * half_width
    assert falling == pytest.approx(quarter, rel=0.01)
