"""Condensed frames against the whole model, which has every node in its equations."""

from dataclasses import replace

import numpy as np
import pytest

import pierwise
from pierwise.engine import stepping
from pierwise.engine.assembly import assemble
from pierwise.engine.frame import FIXED, Fibres, Frame, Member, Probe, Section
from pierwise.engine.materials.bilinear import Bilinear
from pierwise.engine.packing import frames_in_lanes
from pierwise.engine.stepping import Ending
from pierwise.engine.time_history import Damping, Shaking, shake, shake_uncondensed
from pierwise.v1.doubt_pb2 import DoubtCode
from tests.engine.frames import EIZ, ELASTIC, GAY, UNIT, cantilever, model_of
from tests.engine.test_stepping import case, same
from tests.support import burst, pier


def runs_of(frame, damped=False):
    runs = assemble(frames_in_lanes([frame]), damped, condensed=True).chains.runs.array
    return [(first, stop) for first, stop, _, _ in runs.tolist()]


def assert_agree(own, whole, within):
    assert own.ending == whole.ending
    assert own.readings.shape == whole.readings.shape
    sizes = np.abs(whole.readings).max(axis=1, keepdims=True)
    assert (np.abs(own.readings - whole.readings) <= within * sizes + 1e-12).all()


def leaning_strut(seed):
    """Of unequal beams, pointing any way, with an uneven section that yields. Every node is watched."""
    random = np.random.default_rng(seed)
    along = np.array([*random.normal(scale=0.3, size=2), 1.0])
    distances = np.cumsum([0, *random.uniform(0.3, 1.2, 6)])
    y, z = random.uniform(-0.5, 0.5, (2, 12))
    fibres = Fibres(Bilinear(2e11, 3e8, 0.02), y, z, random.uniform(0.005, 0.015, 12))
    section = Section.of_fibres([fibres], (2e9, 3e9), 1e9)
    member = Member(tuple(range(7)), section, (1.0, 0.4, 0.0), slip_length=0.2)
    supports, masses, loads = np.zeros((7, 6)), np.zeros((7, 6)), np.zeros((7, 3))
    supports[0] = FIXED if seed % 2 else random.uniform(1e9, 1e10, 6)
    masses[6] = 1e5, 1e5, 1e5, *[3e4 * (seed % 3 == 0)] * 3
    loads[6, 2] = -5e5
    probes = [Probe(node, row[None], node - 1) for node in range(1, 7) for row in UNIT]
    positions = np.outer(distances, along / np.linalg.norm(along))
    return Frame(positions, [member], supports, masses, loads, 1.0, probes)


@pytest.mark.parametrize("seed", range(6))
def test_any_strut_moves_as_the_whole_model_does(seed):
    ground = np.stack([burst(seed + i, 25.0, 2.0, 0.01) for i in range(3)], axis=1)
    shaking = Shaking(frame := leaning_strut(seed), ground, 0.01, Damping(0.3))
    (own,), (whole,) = shake([shaking]), shake_uncondensed([shaking])
    assert runs_of(frame) == [(0, 6)]
    assert whole.iterations > 1.5 * len(ground)  # It yields.
    assert not np.array_equal(own.readings, whole.readings)  # It was not run again whole.
    assert_agree(own, whole, 1e-4)
    assert own.energy_error < 1e-5


def test_a_chain_ends_at_a_mass_a_support_and_a_bend():
    column = cantilever(12)
    column.masses[3, 0], column.supports[7, 1] = 1.0, 1.0
    column.positions[11:, 0] = 0.1, 0.2
    assert runs_of(column) == [(0, 3), (3, 7), (7, 10)]
    assert runs_of(column, damped=True) == []


def test_cases_that_are_condensed_differently_do_not_depend_on_their_batch():
    plain = case()
    heavy, footed, bent = (replace(plain, frame=model_of(pier()).frame(0.2)) for _ in range(3))
    heavy.frame.masses[10, :3], footed.frame.masses[0, :3] = 5e3, 5e3
    bent.frame.positions[10:, 0] = np.linspace(0, 0.2, 11)
    cases = [replace(plain, frame=model_of(pier()).frame(0.2)), heavy, footed, bent]
    for one, in_batch in zip(cases, shake(cases), strict=True):
        assert same(shake([one])[0], in_batch)


def test_a_strut_that_would_buckle_between_held_ends_is_found():
    """Its condensed stiffness is positive, since nothing that it joins can sway or turn."""
    height = 30.0
    euler = 1 / (height**2 / (4 * np.pi**2 * EIZ) + 1 / GAY)
    section = replace(ELASTIC, stiffness=np.diag([1e12, 10 * EIZ, EIZ]))

    def ending(share):
        strut = cantilever(16, section, height, weight=share * euler)
        strut.supports[16, [0, 1, 3, 4]] = FIXED
        return shake([Shaking(strut, np.zeros((3, 3)), 0.01, Damping())])[0].ending

    assert (ending(0.9), ending(1.1)) == (Ending.COMPLETED, Ending.BUCKLED)


def elastic_share(shaking, monkeypatch):
    """Of the looks taken every 50 steps: how many find the recurrence in use."""
    found, run = [], stepping.run

    def looking(march):
        run(march)
        found.append(march.elastic_steps.excursion.array["force"][0, :, 0].any())

    monkeypatch.setattr(stepping, "run", looking)
    ends = range(50, len(shaking.ground_acceleration), 50)
    for end in ends:
        shake([replace(shaking, ground_acceleration=shaking.ground_acceleration[:end])])
    return sum(found) / len(ends)


@pytest.mark.parametrize("law", ["bilinear", "two_surface"])
def test_a_pier_yields_again_after_a_quiet_spell(law, monkeypatch):
    first, second = (case(law, seed, seconds=3.0, damping=Damping(1.0)) for seed in (0, 4))
    lull = 0.02 * np.tile(first.ground_acceleration, (4, 1)) * [1, 1, 0]
    ground = np.concatenate([first.ground_acceleration, lull, second.ground_acceleration, lull])
    shaking = replace(first, ground_acceleration=ground)
    (own,), (whole,) = shake([shaking]), shake_uncondensed([shaking])
    assert whole.readings[4, 1500:1800].max() > 2 * 0.001575  # twice the yield strain
    assert_agree(own, whole, 2e-3)
    assert own.energy_error < 1e-3
    assert 0.2 < elastic_share(shaking, monkeypatch) < 0.9


def test_vertical_shaking_is_not_left_out_of_an_elastic_pier(monkeypatch):
    """At twice the pier's own frequency it feeds the sway, by Mathieu's equation."""
    frame = replace(cantilever(8, height=20.0, weight=2e6), force_tolerance=100.0)
    frequency = np.sqrt((3 * EIZ / 20**3 - 1.2 * 2e6 / 20) / 2e5)
    times = np.arange(0, 60, 0.02)
    ground = np.zeros((len(times), 3))
    ground[1, 0], ground[:, 2] = 1.0, 8.0 * np.sin(2 * frequency * times)
    shaking = Shaking(frame, ground, 0.02, Damping())
    (own,), (whole,) = shake([shaking]), shake_uncondensed([shaking])
    assert np.ptp(whole.readings[0, -200:]) > 3 * np.ptp(whole.readings[0, :200])
    assert_agree(own, whole, 0.01)


def test_an_elastic_pier_stops_at_its_collapse_limit():
    weak = case(peak=0.3)
    weak.ground_acceleration[:, 2] = 0.0
    sway = np.hypot(*shake([weak])[0].readings[:2])
    limited = replace(weak, frame=model_of(pier(law="bilinear")).frame(0.8 * sway.max() / 6.45))
    (trace,) = shake([limited])
    assert trace.ending == Ending.TOPPLED
    assert trace.readings.shape[1] - 1 == np.argmax(sway > 0.8 * sway.max())


@pytest.mark.parametrize("lift", [0.0, 40.0])
def test_steel_with_no_hardening_gives_what_the_whole_model_does(lift):
    """Its sections can lose all their stiffness, in compression or when it is pulled upward."""
    shaking = case(peak=10.0)
    (member,) = shaking.frame.members
    (wall,) = member.section.fibres
    plastic = replace(wall, material=replace(wall.material, hardening_ratio=0.0))
    member = replace(member, section=replace(member.section, fibres=(plastic,)))
    shaking = replace(shaking, frame=replace(shaking.frame, members=[member], force_tolerance=10.0))
    shaking.ground_acceleration[150:170, 2] -= 3 * lift
    (own,), (whole,) = shake([shaking]), shake_uncondensed([shaking])
    assert whole.readings[4].max() > 3 * 0.001575  # three times the yield strain
    assert_agree(own, whole, 1e-3)


BOX = {"depth_m": 1.5, "thickness_mm": 28, "rf": 0.3}


def test_rounding_in_a_portal_that_the_ground_does_not_move_raises_no_doubt(tmp_path):
    beam = {"depth_m": 2, "width_m": 1.5, "thickness_mm": 40}
    portal = {"height_m": 7, "span_m": 14, "mass_t": 850, "box": BOX, "beam": beam}
    portal |= {"axial_force": "fibre", "held_along_bridge": True, "allowable_strain_ratio": 5}
    (case,) = shaken_weakly(tmp_path, {"portal": portal}, "east")
    assert case.peak_displacement_m < 1e-9
    assert DoubtCode.DOUBT_CODE_ENERGY_BALANCE not in {doubt.code for doubt in case.doubts}


def test_rounding_under_vertical_shaking_is_not_taken_for_sway_in_two_directions(tmp_path):
    column = {"height_m": 10, "mass_t": 900, "box": BOX, "allowable_strain_ratio": 5}
    (case,) = shaken_weakly(tmp_path, {"column": column}, "up")
    assert case.peak_displacement_m < 1e-12
    assert DoubtCode.DOUBT_CODE_UNCOUPLED_MODEL not in {doubt.code for doubt in case.doubts}


def shaken_weakly(folder, structure, direction):
    np.savetxt(folder / "sine.txt", np.sin(np.arange(500) / 7))
    record = {"path": str(folder / "sine.txt"), "unit": "m/s2", "dt_s": 0.01}
    study = {"structures": [{"id": "P"} | structure], "motions": [{"id": "m", direction: record}]}
    return pierwise.assess(study | {"analysis": {"inputs": ["x_only"]}}).cases
