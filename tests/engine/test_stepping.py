from dataclasses import replace

import numpy as np
import pytest

from pierwise.engine.batch import Persistence
from pierwise.engine.stepping import Ending
from pierwise.engine.time_history import Damping, Shaking, shake, shake_uncondensed
from tests.engine.frames import model_of
from tests.support import burst, pier

LAWS = ["bilinear", "two_surface", "menegotto_pinto"]


def case(law="bilinear", seed=0, peak=8.0, dt=0.01, seconds=4.0, damping=None, **sizes):
    ground = np.stack([burst(seed + i, peak / (1 + i), seconds, dt) for i in range(3)], axis=1)
    return Shaking(model_of(pier(law=law, **sizes)).frame(0.2), ground, dt, damping or Damping(0.2))


def same(first, second):
    """To the last bit."""
    return np.array_equal(first.readings, second.readings) and (
        replace(first, readings=None) == replace(second, readings=None)
    )


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("persistence", [Persistence(), Persistence(iterations=2, halvings=3)])
def test_a_case_does_not_depend_on_its_batch(law, persistence):
    broken = case(law, 7)
    broken.ground_acceleration[150] = np.nan
    cases = [
        case(law),
        case(law, 3, peak=0.5),
        case(law, 6, peak=150.0),
        case(law, 9, dt=0.02, height=3.23, mass=520),
        case(law, 12, seconds=2.0, diameter=1.56),
        case(law, 15, damping=Damping(0.1, 1e-3)),
        case(law, 18, height=25.0, mass=1500),
        broken,
    ]
    together = shake(cases, persistence)
    assert {Ending.COMPLETED, Ending.BUCKLED, Ending.NOT_CONVERGED} <= {t.ending for t in together}
    assert any(trace.halvings for trace in together)
    backward = shake(cases[::-1], persistence)[::-1]
    for one, in_batch, in_other_lane in zip(cases, together, backward, strict=True):
        assert same(shake([one], persistence)[0], in_batch)
        assert same(in_other_lane, in_batch)


@pytest.mark.parametrize("law", ["bilinear", "two_surface"])
def test_a_halved_step_is_rolled_back_fully(law):
    """A step that failed, and was taken in halves, must equal those halves taken with no failure."""
    jolt = np.array([[1800.0, 600.0, 0], [-1800.0, -600.0, 0]])
    frame = replace(model_of(pier(law=law)).frame(), force_tolerance=1.0)

    def in_parts(parts, persistence=Persistence()):
        shaking = Shaking(
            frame, np.linspace(*(jolt * [[1], [0]]), parts + 1), 0.016 / parts, Damping(0.2)
        )
        return shake_uncondensed([shaking], persistence)[0]

    halved = in_parts(1, Persistence(iterations=in_parts(1).iterations - 1))
    direct = in_parts(2)
    assert (halved.halvings, direct.halvings) == (1, 0)
    assert halved.readings[4, -1] > 2 * 0.001575  # twice the yield strain
    np.testing.assert_allclose(halved.readings[:, -1], direct.readings[:, -1], rtol=1e-5)


def test_many_halvings_keep_the_answer_and_the_energy():
    (usual,), (harried,) = (
        shake([case(dt=0.005)]),
        shake([case(dt=0.005)], Persistence(iterations=2)),
    )
    assert usual.halvings == 0
    assert harried.halvings > 50
    assert harried.energy_error < 1e-3
    np.testing.assert_allclose(
        harried.readings[0], usual.readings[0], atol=0.01 * np.ptp(usual.readings[0])
    )


def test_line_searches_are_counted_and_spare_halvings():
    (trace,) = shake([case(peak=12.0, dt=0.02, height=2.15, diameter=0.789, mass=413)])
    assert trace.line_searches > 0
    assert trace.halvings == 0


def test_non_convergence_ends_at_the_last_good_step():
    spoilt = case()
    spoilt.ground_acceleration[100] = np.nan
    (trace,), (sound,) = shake([spoilt]), shake_uncondensed([case()])
    assert trace.ending == Ending.NOT_CONVERGED
    assert trace.halvings == Persistence().halvings
    assert np.array_equal(trace.readings, sound.readings[:, :100])


def test_collapse_ends_at_the_first_step_past_the_limit():
    (trace,) = shake([case(peak=150.0)])
    sway = np.hypot(*trace.readings[:2])
    assert trace.ending == Ending.TOPPLED
    assert sway[:-1].max() <= 0.2 * 6.45 < sway[-1]


def test_a_pier_that_is_crushed_straight_down_has_collapsed():
    crushed = case("two_surface", seconds=1.0)
    crushed.ground_acceleration[:] = 0, 0, 300.0
    assert shake([crushed])[0].ending == Ending.TOPPLED


def test_the_energy_error_exposes_a_slack_equilibrium():
    sound = case(dt=0.04)
    slack = replace(sound, frame=replace(sound.frame, force_tolerance=1e12))
    assert shake([sound])[0].energy_error < 1e-3
    assert shake([slack])[0].energy_error > 0.01


def test_frames_of_different_topology_are_refused():
    with pytest.raises(ValueError, match="topology"):
        shake([case("bilinear"), case("two_surface")])
