"""Footings, piles, and the screening of a boring log for liquefaction."""

import math

import numpy as np
import pytest

import pierwise
from pierwise import InputError, short_name
from pierwise.standards import liquefaction, subgrade
from pierwise.standards.ground import layer_of, mean_velocity
from pierwise.structures.supports.footings import FootingModel
from pierwise.structures.supports.soil import Site
from pierwise.v1.column_pb2 import Foundation
from tests.engine.frames import model_of
from tests.support import codes, concrete_pier, motion, pier, saved, simple_spans, study

G = 9.80665
FOOTING = {"length_m": 6, "width_m": 8, "thickness_m": 1.5}
PILES = {"count_x": 2, "count_y": 3, "diameter_m": 1.2, "length_m": 24}
LOOSE = {"layers": [{"thickness_m": 10, "soil": "sand", "n_value": 6}], "water_depth_m": 1}


def stiffness(**given):
    return FootingModel(Foundation(**given), Site("II")).stiffness


def test_a_footings_springs_are_within_a_factor_of_two_of_those_on_a_half_space():
    own, shear, side = (
        stiffness(footing={"length_m": 8, "width_m": 8, "thickness_m": 0.2}),
        1800 * 160**2,
        8,
    )
    in_area, in_inertia = side / math.sqrt(math.pi), side / (3 * math.pi) ** 0.25
    exact = [8 * shear * in_area / 1.5, 4 * shear * in_area / 0.5, 8 * shear * in_inertia**3 / 1.5]
    assert np.abs(np.log(own.diagonal()[[0, 2, 4]] / exact)).max() < math.log(2)


def test_a_piles_head_is_that_of_a_long_beam_on_springs():
    head, rigidity = subgrade.pile_head(200, 1.2, 24), 25e9 * math.pi * 1.2**4 / 64
    beta = head.turning / (2 * rigidity)
    bed = 1.2 * subgrade.subgrade_modulus(200, math.sqrt(1.2 / beta))
    count, step = 300, 0.1
    bending = np.diff(np.eye(count), 2, axis=0) / step**2
    beam = rigidity * step * bending.T @ bending + bed * step * np.diag([0.5, *np.ones(count - 1)])
    at_head = np.array([np.eye(count)[0], (np.eye(count)[0] - np.eye(count)[1]) / step])
    exact = np.linalg.inv(at_head @ np.linalg.solve(beam, at_head.T))
    assert exact == pytest.approx(
        np.array([[head.sway, -head.coupling], [-head.coupling, head.turning]]), rel=0.04
    )
    group = stiffness(footing=FOOTING | {"thickness_m": 1e-9}, piles=PILES)
    assert group[4, 4] == pytest.approx(6 * (head.turning + head.axial * 1.5**2))
    assert (group[0, 4], group[1, 3]) == pytest.approx((-6 * head.coupling, 6 * head.coupling))


def test_a_footing_lifts_at_a_sixth_of_its_length_and_its_moment_follows_the_closed_form():
    given = concrete_pier(foundation={"footing": FOOTING | {"length_m": 4, "thickness_m": 0.2}})
    curves = pierwise.pushover(model_of(given).definition, np.linspace(0, 0.25, 100)[1:]).curves
    load, moment = curves["foundation.compression_kn"], curves["foundation.moment_x_knm"]
    off_centre = moment / load
    linear = load / 32 * (1 + 6 * off_centre / 4)
    lifted = 2 * load / (3 * 8 * (2 - off_centre))
    assert off_centre.max() > 0.35 * 4
    assert curves["foundation.pressure_kpa"] == pytest.approx(
        np.where(off_centre < 4 / 6, linear, lifted), rel=0.06
    )


def test_springs_from_the_ground_type_or_from_sizes_lengthen_the_period_and_say_that_they_are_assumed():
    fixed = pier()
    ways = [{"from_ground_type": True}, {"footing": FOOTING}, {"footing": FOOTING, "piles": PILES}]
    on_ground = [
        fixed | {"id": str(i), "column": fixed["column"] | {"foundation": w}}
        for i, w in enumerate(ways)
    ]
    rigid, usual, *sized = pierwise.describe({"structures": [fixed, *on_ground]})
    assert usual.period_s == pytest.approx(math.hypot(rigid.period_s, 0.22, 0.22), rel=0.01)
    for each in (usual, *sized):
        assert each.period_s > rigid.period_s
        assert any("assumed from" in note for note in each.assumptions)


def test_the_velocity_is_a_mean_by_time_and_the_last_layer_goes_on():
    layers = [layer_of(2, measured=100), layer_of(1, measured=300)]
    assert mean_velocity(layers, 1, 5) == pytest.approx(4 / (1 / 100 + 3 / 300))


def test_liquefaction_is_that_worked_by_hand():
    assert liquefaction.resistance(15) == pytest.approx(1 / 19 + 15 / 135 + 50 / 195**2 - 0.005)
    effective = 5 * 1.8 * G - 4 * G
    strength = liquefaction.resistance(10 * math.sqrt(101.3 / effective))
    expected = strength / (0.65 * 9 * G / effective * 0.96175)
    assert liquefaction.liquefying_peak(layer_of(9, "sand", 10), 5, 1) == pytest.approx(
        expected * G
    )
    for layer, water in [
        (layer_of(20, "clay", 3), 0),
        (layer_of(20, "sand", 50), 0),
        (layer_of(20, "sand", 3), 25),
    ]:
        assert liquefaction.likely_from([layer], water) == math.inf
    assert 0.05 * G < liquefaction.likely_from([layer_of(10, "sand", 6)], 1) < 0.2 * G


def test_a_log_in_a_table_is_read_into_the_study_and_is_a_doubt_only_under_strong_shaking(tmp_path):
    (tmp_path / "log.csv").write_text("層厚(m),土質,N値\n10,細砂,6\n", "cp932")
    given = simple_spans(spans=[30], bridge={"boring_log": {"path": "log.csv", "water_depth_m": 1}})
    file = saved(tmp_path, study([given], [motion(tmp_path)], scales=[0.05, 0.5]))
    (layer,) = (log := pierwise.load_study(file).structures[0].bridge.boring_log).layers
    assert (log.path, short_name(layer, "soil"), layer.n_value) == ("", "sand", 6)
    assert ["liquefaction" in codes(case) for case in pierwise.assess(file).cases] == [False, True]


@pytest.mark.parametrize(
    ("foundation", "words"),
    [
        ({"piles": PILES}, "piles need a footing"),
        ({"footing": FOOTING, "sway_kn_m": 1e6}, "given as well"),
        ({"footing": FOOTING, "piles": PILES | {"count_x": 5}}, "do not fit"),
        ({"footing": FOOTING, "boring_log": {"layers": [{"thickness_m": 3}]}}, "no stiffness"),
        ({"boring_log": {"water_depth_m": 2}}, "no layers"),
        ({"boring_log": {"path": "nowhere.csv"}}, "nowhere.csv"),
    ],
)
def test_what_cannot_be_built_is_refused(foundation, words):
    with pytest.raises(InputError, match=words):
        pierwise.describe({"structures": [concrete_pier(foundation=foundation)]})


def test_sizes_need_a_log_or_a_ground_type():
    given = concrete_pier(foundation={"footing": FOOTING})
    del given["ground_type"]
    with pytest.raises(InputError, match="ground_type"):
        pierwise.describe({"structures": [given]})
    given["column"]["foundation"]["boring_log"] = LOOSE
    assert pierwise.describe({"structures": [given]})[0].foundation_share > 0


def test_a_log_that_stops_short_does_not_clear_its_ground():
    short, long = (liquefaction.likely_from([layer_of(t, "sand", 5)], 0) for t in (1.5, 20))
    assert short == long < 2
