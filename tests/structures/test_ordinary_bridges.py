"""Joints, skew, seats, bents and what keeps a deck on its supports, against statics and invariants."""

import math

import numpy as np
import pytest

import pierwise
from pierwise import InputError, short_name
from pierwise.standards import abutments, seats
from pierwise.v1.doubt_pb2 import NotCovered
from tests.engine.frames import model_of
from tests.support import (
    BOX,
    DECK,
    GIRDERS,
    PAD,
    ROUND,
    STOUT,
    bridge,
    burst,
    codes,
    demands,
    motion,
    portal,
    simple_spans,
    study,
    verdict,
)

G = 9.80665
ICE = {"sliding": {"friction": 0.02, "travel_m": 0.45}}
PLAIN = {"deck": DECK | {"width_m": 10}}
BENT = {
    "column_count": 2,
    "spacing_m": 6,
    "cap_depth_m": 1.5,
    "cap_strength_knm": 1e5,
    "cap_strength_kn": 5e4,
}
SLIM = ROUND | {"diameter_m": 1.5, "bars": {"count": 32, "diameter_mm": 32}}
SLOW = np.concatenate([np.sin(np.linspace(0, np.pi / 2, 500)) ** 2, np.ones(100)])


def run(folder, structure, criteria=None, scale=1.0, **components):
    """Its one case, and that case's histories."""
    given = study([structure], [motion(folder, scale=scale, **components)], criteria)
    (case,) = pierwise.assess(given, folder, report=False).cases
    return case, pierwise.load_history(folder, case)


def changed(structure, place, **changes):
    supports = list(structure["bridge"]["supports"])
    supports[place] = {k: v for k, v in (supports[place] | changes).items() if v is not None}
    return structure | {"bridge": structure["bridge"] | {"supports": supports}}


def test_the_standards_formulas_are_those_worked_by_hand():
    stiffness, strength = abutments.backfill(40 * 0.3048, 5.5 * 0.3048, 0)
    assert (stiffness * 0.0254 / 4448.2, strength / 4448.2) == pytest.approx((2010, 1112), rel=1e-3)
    assert abutments.backfill(10, 2, 45).strength == pytest.approx(
        abutments.backfill(10, 2, 0).strength / math.e
    )
    assert seats.japanese_least_seat(40) == pytest.approx(0.9)
    assert seats.aashto_least_seat(30.48, 7.62, 40) == pytest.approx(1.5 * 12 * 1.2 * 0.0254)


def test_simple_spans_a_joint_at_one_support_and_one_within_a_span_have_the_reactions_of_statics():
    def rows(structure):
        loads = model_of(structure).loads
        names = dict.fromkeys(name.partition("-G")[0] for name in loads if "-G" in name)
        return [
            sum(v for k, v in loads.items() if k.startswith(f"{n}-G")) / (12e3 * G) for n in names
        ]

    assert rows(simple_spans(spans=(20, 30), bridge=PLAIN)) == pytest.approx(
        [10, 10, 15, 15], rel=1e-4
    )
    assert rows(changed(bridge(bearing=PAD), 1, joint=True)) == pytest.approx([15] * 4, rel=1e-4)
    ledge = {"id": "H", "bearing": PAD, "bearing_spacing_m": 6}
    gerber = bridge(bearing=PAD, span_joints=[{"distance_m": 36, "ledge": ledge}])
    over_pier = (36 * 18 + 12 * 36) / 30
    assert rows(gerber) == pytest.approx([48 - over_pier, over_pier, 12, 12], rel=1e-3)


def test_continuous_is_the_same_on_the_bridge_and_on_its_deck():
    on_deck = simple_spans(bridge={"deck": GIRDERS | {"continuous": False}})
    del on_deck["bridge"]["continuous"]
    assert model_of(on_deck).loads == model_of(simple_spans()).loads


def test_a_deck_by_its_type_is_assumed_and_what_is_given_holds():
    (found,) = pierwise.describe({"structures": [simple_spans(spans=[30])]})
    assert 0.8 < found.mass_t / 300 < 1.3
    assert any("assumed from its type" in note for note in found.assumptions)
    vertical = max(found.modes, key=lambda mode: mode.mass_share_z)
    assert 1 / vertical.period_s == pytest.approx(
        100 / 30, rel=0.25
    )  # The rule of thumb for road bridges.
    heavy = simple_spans(spans=[30], bridge={"deck": GIRDERS | {"mass_t_per_m": 20}})
    assert pierwise.describe({"structures": [heavy]})[0].mass_t == pytest.approx(600)


def test_the_seat_takes_its_worst_corner_and_the_grounds_strain(tmp_path):
    skew, given = (
        math.radians(35),
        simple_spans(spans=[30], bridge={"skew_deg": 35}, bearing=ICE, seat_m=3),
    )
    case, history = run(tmp_path, changed(given, 1, seat_across_m=3))
    left, middle, right = (
        history[f"A1-G{i}.displacement_x_m"] * math.cos(skew)
        + history[f"A1-G{i}.displacement_y_m"] * math.sin(skew)
        for i in (1, 2, 3)
    )
    corners = middle + np.abs(left - right) / 2 * 10 / 7
    assert corners.max() > 1.05 * middle.max()
    assert demands(case)["A1 seat", "unseating", ""] == pytest.approx(
        corners.max() + 0.00375 * 30, rel=1e-4
    )
    (check,) = (c for c in case.checks if c.component == "A1 seat" and not c.axis)
    assert "0.85 m in Japan" in check.source
    assert NotCovered.NOT_COVERED_SEAT not in case.not_covered


def test_a_span_falls_just_as_it_passes_its_seat_and_no_seat_is_a_doubt(tmp_path):
    def with_seat(length):
        given = simple_spans(spans=[30], bearing=ICE, seat_m=length, gap_m=None)
        return run(tmp_path, given, east=burst(1))

    unknown, history = with_seat(None)
    opening = np.maximum(history["A1 seat.opening_m"], history["A2 seat.opening_m"])
    assert (verdict(unknown), codes(unknown)) == ("review", {"seat_length"})
    short, _ = with_seat(0.9 * opening.max())
    assert (short_name(short, "outcome"), verdict(short)) == ("collapsed", "fail")
    assert short.end_time_s == pytest.approx(
        history["time_s"][(opening > 0.9 * opening.max()).argmax()]
    )
    for spare, expected in [(0.1, "fail"), (0.12, "pass")]:
        case, _ = with_seat(opening.max() + spare)
        assert (short_name(case, "outcome"), verdict(case)) == ("completed", expected)


def test_only_a_skewed_span_turns_as_it_pounds_and_a_mirror_turns_it_the_other_way(tmp_path):
    def turning(skew):
        given = simple_spans(
            spans=[30], bridge={"skew_deg": skew}, bearing=ICE, seat_m=5, seat_across_m=5
        )
        _, history = run(tmp_path, given, east=burst(1))
        assert history["A1 joint.force_kn"].max() > 100
        return (history["A2-G2.displacement_y_m"] - history["A1-G2.displacement_y_m"])[-1]

    assert abs(turning(0)) < 1e-6
    assert turning(30) == pytest.approx(-turning(-30), rel=1e-3)
    assert abs(turning(30)) > 0.05


def test_backfill_takes_the_decks_push_only_one_way_up_to_its_strength(tmp_path):
    given = simple_spans(
        spans=[30], bridge=PLAIN, bearing=ICE, seat_m=5, backfill={"strength_kn": 800}
    )
    _, history = run(tmp_path, given, east=-1.0 * SLOW)
    assert history["A2 joint.force_kn"][1100:1200].mean() == pytest.approx(
        360 * (1 - 0.02 * G), rel=0.25
    )
    assert not history["A1 joint.force_kn"][:1200].any()
    assert run(tmp_path, given)[1]["A2 joint.force_kn"].max() == pytest.approx(800)


def test_a_fixed_bearing_breaks_and_slides_and_the_criteria_may_allow_that(tmp_path):
    fixed = {"fixed": {"friction": 0.15}, "strength_kn": 150}
    given = changed(
        simple_spans(spans=[30], bridge=PLAIN, bearing=ICE, gap_m=None), 0, bearing=fixed
    )
    case, history = run(tmp_path, given, east=burst(1))
    force, load = history["A1-G2.force_kn"], history["A1-G2.compression_kn"]
    assert 150 < force.max() < 150 + 0.15 * load.max()
    broken = int((history["A1-G2.displacement_m"] > 0.011).argmax())
    assert (force / load)[broken:].max() == pytest.approx(0.15, rel=1e-3)
    assert (verdict(case), short_name(case, "governing_check")) == ("fail", "bearing_force")
    assert (
        verdict(run(tmp_path, given, {"bearing_damage_allowed": True}, east=burst(1))[0]) == "pass"
    )
    assert verdict(run(tmp_path, given, scale=0.1, east=burst(1))[0]) == "pass"


def test_a_bearing_lifts_when_statics_says_and_then_carries_nothing(tmp_path):
    deck = DECK | {"width_m": 10, "centroid_height_m": 2.0}
    held = {"fixed": {}, "strength_kn": 1e4}
    given = simple_spans(
        spans=[30],
        bridge={"deck": deck},
        bearing=held,
        bearing_count=2,
        bearing_spacing_m=2,
        gap_m=None,
    )
    for share, lifts in [(0.95, False), (1.05, True)]:
        _, history = run(tmp_path, given, north=share * G / 2 * SLOW[:520])
        assert (history["A1-G1.lift_m"][:1000].max() > 0) == lifts
        assert history["A1-G1.compression_kn"].min() > -0.2


def test_keys_cables_and_dampers_carry_what_they_are_given(tmp_path):
    loose = {"spans": [30], "bridge": PLAIN, "bearing": ICE, "gap_m": None}
    pushing = 360 * (2 - 0.02 * G)
    keyed = simple_spans(**loose, shear_keys={"strength_kn": 500, "gap_m": 0})
    case, _ = run(tmp_path, keyed, north=2 * SLOW)
    assert demands(case)["A1 keys", "shear_key", "y"] == pytest.approx(pushing / 2, rel=0.1)
    assert verdict(run(tmp_path, keyed, north=4 * SLOW)[0]) == "fail"
    tied = simple_spans(
        **loose, restrainers={"count": 4, "strength_kn": 400, "stiffness_kn_m": 10000}
    )
    case, _ = run(tmp_path, tied, east=-2 * SLOW)
    assert demands(case)["A1 restrainers", "restrainer", ""] == pytest.approx(
        pushing / 40000, rel=0.05
    )
    damped = simple_spans(**loose, dampers={"count": 2, "coefficient_kn": 5000, "stroke_m": 0.1})
    case, history = run(tmp_path, damped, east=-2 * SLOW)
    assert np.diff(history["deck.x_m"])[1190] / 0.005 == pytest.approx(pushing / 20000, rel=0.01)
    assert short_name(case, "governing_check") == "damper_stroke"


@pytest.mark.parametrize(
    "alone",
    [
        {"column": {"height_m": 8, "mass_t": 900, "concrete": SLIM, "bent": BENT}},
        {
            "portal": {
                k: v
                for k, v in portal(
                    box=BOX, pipe=None, beam={"depth_m": 0.2, "width_m": 9, "thickness_mm": 90}
                )["portal"].items()
                if v
            }
        },
    ],
    ids=["bent", "portal"],
)
def test_a_bent_or_a_portal_sways_in_a_bridge_as_it_does_alone(alone):
    ((kind, own),) = alone.items()
    row = {"bearing_spacing_m": 1, "bearing": {"sliding": {"friction": 0.001}}}
    middle = row | {"id": "P1", "bearing": {"fixed": {}}, "pier" if kind == "column" else kind: own}
    limp = DECK | {"mass_t_per_m": 0.01, "vertical_inertia_m4": 1e-3, "torsion_constant_m4": 1e-4}
    whole = {
        "spans_m": [20, 20],
        "deck": limp,
        "supports": [row | {"id": "A1"}, middle, row | {"id": "A2"}],
    }
    lone, in_bridge = pierwise.describe(
        {"structures": [{"id": "a", **alone}, {"id": "b", "bridge": whole}]}
    )
    assert max(in_bridge.modes, key=lambda m: m.mass_share_x).period_s == pytest.approx(
        lone.period_s, rel=0.03
    )


@pytest.mark.parametrize("pier", [{"concrete": SLIM}, {"box": BOX, "steel": {"law": "bilinear"}}])
def test_a_pier_that_is_built_into_a_stiff_deck_is_four_times_as_stiff_along_it(tmp_path, pier):
    def spanning(**middle):
        stiff = DECK | {"vertical_inertia_m4": 500, "centroid_height_m": 0.1}
        slippery = {
            "sliding": {"friction": 0.001, "travel_m": 5},
            "held_across": True,
            "vertical_kn_m": 1e8,
        }
        return changed(
            bridge(bearing=slippery, pier={"height_m": 30, **pier}, deck=stiff), 1, **middle
        )

    pinned, built_in = spanning(bearing={"fixed": {}}), spanning(bearing=None, built_in=True)
    found = pierwise.describe({"structures": [pinned, built_in | {"id": "B"}]})
    periods = [max(each.modes, key=lambda mode: mode.mass_share_x).period_s for each in found]
    assert periods[0] / periods[1] == pytest.approx(2, rel=0.05)
    case, _ = run(tmp_path, built_in, scale=0.2)
    assert {"P1 base", "P1 top"} <= {check.component for check in case.checks}
    assert "not_checked" not in codes(case)


def test_the_foundations_carry_the_weight_and_the_inertia_of_all_that_stands_on_them(tmp_path):
    given = simple_spans(bridge=PLAIN, gap_m=None)
    whole = pierwise.describe({"structures": [given]})[0].mass_t
    case, history = run(tmp_path, given, north=-SLOW)
    names = [each.component for each in case.foundation_forces]
    assert names == ["A1 foundation", "P1 foundation", "A2 foundation"]
    assert sum(history[f"{n}.compression_kn"][0] for n in names) == pytest.approx(
        whole * G, rel=1e-4
    )
    assert sum(history[f"{n}.shear_y_kn"][1150] for n in names) == pytest.approx(whole, rel=0.01)
    of_pier = 2.5 * 6.6 * 6
    turning = sum(history[f"{name}.moment_y_knm"][1150] for name in names)
    assert turning == pytest.approx(
        6 * (history["P1 foundation.shear_y_kn"][1150] - of_pier / 2), rel=0.01
    )
    assert (tmp_path / "foundations.csv").read_text("utf-8-sig").count("\n") == 4


def test_turning_a_skewed_bridge_and_its_motion_together_changes_nothing(tmp_path):
    pier = {"height_m": 8, "concrete": SLIM, "bent": BENT}

    def turned(angle):
        given = simple_spans(
            pier=pier, bridge={"skew_deg": 25, "heading_deg": angle}, shear_keys={}
        )
        return demands(
            pierwise.assess(
                study([given], [motion(tmp_path, scale=0.5)], angles_deg=[angle])
            ).cases[0]
        )

    assert turned(127) == pytest.approx(turned(0), rel=1e-3, abs=1e-6)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (changed(bridge(), 1, seat_m=0.5), r"supports\[1\].seat_m: the deck goes on"),
        (changed(bridge(), 0, next_bearing=PAD), "under a joint"),
        (changed(bridge(), 0, backfill={}), "has `gap_m`"),
        (changed(bridge(), 1, built_in=True), "has no bearings"),
        (changed(bridge(), 0, built_in=True, bearing=None), "only a pier"),
        (changed(bridge(), 1, bearing=None), "bearing: this is missing"),
        (
            changed(bridge(), 1, pier=None, portal=portal(held_along_bridge=True)["portal"]),
            "stands alone",
        ),
        (bridge(deck={"type": "steel_box"}), "deck.width_m: this is missing"),
        (bridge(deck={"width_m": 9}), "mass_t_per_m: this is missing"),
        (bridge(span_decks=[DECK]), "1 for 2 spans"),
        (
            bridge(
                span_joints=[
                    {"distance_m": 30, "ledge": {"id": "H", "bearing": PAD, "bearing_count": 1}}
                ]
            ),
            "at a support",
        ),
        (bridge(span_joints=[{"distance_m": 70, "ledge": {"id": "H"}}]), "past the end"),
        (
            simple_spans(
                bridge={
                    "span_joints": [
                        {
                            "distance_m": 10,
                            "ledge": {"id": "H", "bearing": PAD, "bearing_spacing_m": 3},
                        }
                    ]
                }
            ),
            "mechanism",
        ),
        (simple_spans(pier=STOUT, skew_deg=80), "more than the limit of 70"),
    ],
)
def test_what_cannot_be_built_is_refused(given, words):
    with pytest.raises(InputError, match=words):
        pierwise.describe({"structures": [given]})


def test_a_span_whose_bearings_broke_slides_nearly_as_far_as_one_that_never_had_any(tmp_path):
    """The damping of the stiff, unbroken bridge would take most of that. Breaking takes a little."""

    def slide(bearing):
        given = simple_spans(
            spans=[22], bearing=bearing, gap_m=None, seat_m=5, bridge={"damping": {"ratio": 0.03}}
        )
        pulse = np.concatenate([np.linspace(0, 4, 10), np.full(50, 4.0), np.zeros(300)])
        return np.abs(run(tmp_path, given, east=pulse)[1]["deck.x_m"]).max()

    free = slide({"sliding": {"friction": 0.1, "travel_m": 0.1}})
    assert 0.8 * free < slide({"fixed": {"friction": 0.1}, "strength_kn": 20}) < free


def test_a_row_of_bearings_that_is_wider_than_its_deck_is_a_doubt(tmp_path):
    wide = simple_spans(spans=[22], bearing_spacing_m=12)
    assert "improbable_value" in codes(run(tmp_path, wide, scale=0.1)[0])
