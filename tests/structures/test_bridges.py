import copy
import math

import numpy as np
import pytest

import pierwise
from pierwise import InputError, short_name
from pierwise.standards.lead_rubber import LeadRubber
from pierwise.structures import build_model
from tests.support import (
    BOX,
    DECK,
    LEAD_RUBBER,
    RUBBER,
    bridge,
    burst,
    demands,
    motion,
    read_rows,
    run,
    saved,
    study,
)

STIFF_PIER = {
    "height_m": 1.5,
    "pipe": {"diameter_m": 8, "thickness_mm": 200},
    "steel": {"law": "bilinear"},
}


def described(structure, **analysis):
    return pierwise.describe({"structures": [structure], "analysis": analysis})[0]


def test_the_handbook_and_hardening_constants_are_those_worked_by_hand():
    handbook, hardening = (
        LeadRubber(1.2e6, 0.64, 0.043744, 0.2, hardens) for hardens in (False, True)
    )
    assert handbook.loop(2.5) == pytest.approx([6.5 * 3.2822e6, 3.2822e6, 364694], rel=1e-4)
    assert hardening.force(2.5) - handbook.force(2.5) == pytest.approx(0.1665 * 1.92e6)
    assert hardening.loop(2.5).characteristic_strength / 364694 == pytest.approx(
        0.616 * 0.06835**-0.179, rel=1e-4
    )


def test_a_deck_on_rubber_sways_as_one_mass_with_only_the_mass_term_of_its_damping():
    rubber = bridge(
        bearing={"rubber": RUBBER}, pier=STIFF_PIER, damping={"ratio": 0.05, "modes": [1, 6]}
    )
    modes = described(rubber).modes
    along = max(modes, key=lambda mode: mode.mass_share_x)
    assert along.period_s == pytest.approx(2 * math.pi * math.sqrt(720e3 / (6 * 3.84e6)), rel=2e-3)
    assert along.mass_share_x == pytest.approx(
        720 / (720 + 7.85 * math.pi * 7.8 * 0.2 * 1.5), rel=2e-3
    )
    first, sixth = modes[0].period_s, modes[5].period_s
    assert along.damping_ratio == pytest.approx(0.05 * along.period_s / (first + sixth), rel=0.01)
    rubber["bridge"]["damping"]["on_bearings"] = True
    assert [m.damping_ratio for m in described(rubber).modes if m.sets_damping] == pytest.approx(
        [0.05] * 2, rel=1e-3
    )


def test_the_reactions_are_those_of_a_continuous_beam():
    given = bridge(pier=STIFF_PIER, deck=DECK | {"vertical_inertia_m4": 0.01})
    loads = build_model(pierwise.load_study({"structures": [given]}).structures[0]).loads
    half_a_span = 12e3 * 9.80665 * 30 / 2
    assert [loads["A1-G1"], loads["P1-G2"]] == pytest.approx(
        [3 / 8 * half_a_span, 10 / 8 * half_a_span], rel=0.025
    )


@pytest.mark.parametrize("coupled", [True, False])
def test_turning_the_bridge_and_the_motion_together_changes_nothing(tmp_path, coupled):
    pier = {
        "height_m": 8,
        "box": BOX,
        "foundation": {"sway_kn_m": 1e6, "sway_y_kn_m": 3e6, "rocking_knm_rad": 2e7},
    }
    deck, bearing = (
        DECK | {"width_m": 12, "centroid_height_m": 1.5},
        {"lead_rubber": LEAD_RUBBER, "coupled": coupled},
    )

    def turned(angle):
        given = bridge(bearing=bearing, pier=pier, radius_m=70, deck=deck, heading_deg=angle)
        return demands(
            pierwise.assess(
                study([given], [motion(tmp_path, scale=2)], angles_deg=[angle + 10])
            ).cases[0]
        )

    assert turned(127) == pytest.approx(turned(0), rel=1e-5, abs=1e-9)


def test_a_coupled_bearing_yields_on_a_circle_and_an_uncoupled_one_on_a_square():
    def force_on_a_diagonal(coupled):
        constants = {
            "first_stiffness_kn_m": 1e4,
            "second_stiffness_kn_m": 1e3,
            "characteristic_strength_kn": 90,
        }
        bearing = {"bilinear": constants | {"rubber_thickness_mm": 100}, "coupled": coupled}
        frame = {
            "nodes": [{"id": "n", "mass_t": 50, "fixed": ["rx", "ry", "rz"]}],
            "springs": [{"id": "b", "end": "n", "bearing": bearing}],
        }
        (structure,) = pierwise.load_study({"structures": [{"id": "f", "frame": frame}]}).structures
        curves = pierwise.pushover(structure, np.outer([0.05, 0.1, -0.1], [0.6, 0.8])).curves
        return curves["b.force_kn"][2:]

    assert force_on_a_diagonal(True) == pytest.approx([190, 190], rel=1e-3)
    assert force_on_a_diagonal(False) == pytest.approx([math.hypot(150, 170)] * 2, rel=1e-3)


def test_iterated_constants_agree_with_the_peak_whatever_else_is_in_the_batch(tmp_path):
    shaking = [motion(tmp_path)]
    alone = pierwise.assess(study([bridge()], shaking)).cases[0]
    assert alone == pierwise.assess(study([bridge()], shaking, scales=[1, 0.1, 3])).cases[0]
    assert alone.effort.runs > 1
    assert not any("agree" in flag for flag in alone.flags)
    fixed, found = bridge(), demands(alone)
    for support in fixed["bridge"]["supports"]:
        strain = found[support["id"] + "-G1", "bearing_shear_strain", ""]
        support["bearing"] = {"lead_rubber": LEAD_RUBBER | {"design_strain": strain}}
    again = pierwise.assess(study([fixed], shaking)).cases[0]
    assert again.effort.runs == 1
    assert again.ratio == pytest.approx(alone.ratio, rel=0.03)


def test_the_resultant_can_fail_where_neither_axis_does_and_the_verdict_names_the_bearing(tmp_path):
    given = bridge(bearing={"rubber": RUBBER}, pier=STIFF_PIER)
    diagonal = [motion(tmp_path, east=burst(1), north=burst(1))]
    strain = demands(pierwise.assess(study([given], diagonal)).cases[0])
    most = max(
        value
        for (_, kind, axis), value in strain.items()
        if axis and kind == "bearing_shear_strain"
    )
    (result,) = pierwise.assess(study([given], diagonal, scales=[2.4 / most])).structures
    assert short_name(result, "verdict") == "fail"
    assert {check.axis for check in result.governing_case.checks if check.ratio > 1} == {""}
    assert f"bearing shear strain of {result.governing_component} is" in result.reason


def test_sliding_bearings_pass_their_friction_and_what_has_no_limit_cannot_pass(tmp_path):
    given = bridge(bearing={"sliding": {"friction": 0.1}, "held_across": True}, pier=STIFF_PIER)
    given["bridge"]["supports"][1] = given["bridge"]["supports"][1] | {
        "bearing": {"sliding": {"friction": 0.1, "travel_m": 1}}
    }
    (case,) = pierwise.assess(
        study([given], [motion(tmp_path)], inputs=["x_only"]), tmp_path, report=False
    ).cases
    history = pierwise.load_history(tmp_path, case)
    assert history["P1-G1.force_kn"].max() == pytest.approx(
        0.1 * history["P1-G1.compression_kn"][0], rel=5e-3
    )
    assert short_name(case, "verdict") == "review"
    assert "travel_m" in case.reason
    assert "strength_kn" in case.reason


def test_fixed_bearings_carry_the_decks_inertia_to_be_checked(tmp_path):
    given, slow = (
        bridge(bearing={"fixed": {}, "strength_kn": 500}, pier=STIFF_PIER),
        np.sin(np.linspace(0, np.pi, 400)) ** 2,
    )
    (case,) = pierwise.assess(study([given], [motion(tmp_path, east=slow)])).cases
    forces = [value for (_, kind, _), value in demands(case).items() if kind == "bearing_force"]
    assert sum(forces) == pytest.approx(720, rel=0.01)


def test_a_sweep_finds_each_parts_worst_angle_and_the_mean_is_over_motions(tmp_path):
    waves = [motion(tmp_path, str(seed), east=burst(seed)) for seed in (1, 2, 3)]
    given = study(
        [bridge(bearing={"rubber": RUBBER})], waves, {"aggregation": "mean"}, angles_deg=[0, 45, 90]
    )
    result = pierwise.assess(given, tmp_path, report=False)
    rows = {
        (r["component"], r["axis"]): r
        for r in read_rows(tmp_path / "components.csv")
        if r["component"] == "A1-G1"
    }
    assert [rows["A1-G1", axis]["angle_deg"] for axis in "xy"] == ["0", "90"]
    along = [
        demands(case)["A1-G1", "bearing_shear_strain", "x"]
        for case in result.cases
        if case.angle_deg == 0
    ]
    assert float(rows["A1-G1", "x"]["demand"]) == pytest.approx(np.mean(along))


@pytest.mark.thorough
def test_variants_are_assessed_and_shown_beside_their_structure(tmp_path, browser):
    thicker = {
        "supports": [{"id": "*", "bearing": {"rubber": RUBBER | {"rubber_thickness_mm": 300}}}]
    }
    given = study([bridge()], [motion(tmp_path)], angle_step_deg=90) | {
        "variants": [{"name": "<b>soft", "change": {"bridge": thicker}}]
    }
    by_hand = bridge("W (<b>soft)", {"rubber": RUBBER | {"rubber_thickness_mm": 300}}) | {
        "variant_of": "W"
    }
    assert (
        pierwise.load_study(given).structures[1]
        == pierwise.load_study({"structures": [by_hand]}).structures[0]
    )
    done = run("compare", saved(tmp_path, given), "--out", tmp_path / "out")
    assert "bearing shear strain of P1-G2" in done.stdout, done.stderr
    page = browser.new_page()
    page.goto((tmp_path / "out/report.html").as_uri())
    assert page.locator(".variants thead th").all_inner_texts()[1:] == ["W", "W (<b>soft)"]
    assert page.evaluate("[...document.images].every(image => image.naturalWidth)")
    original, variant = page.locator(".structure").all()
    assert original.locator(".working").count() > variant.locator(".working").count() == 1
    assert variant.locator(".given caption").all_inner_texts() == ["General", "A1, P1, A2: Bearing"]


def changed(path, value):
    holder = whole = copy.deepcopy(bridge())
    *parents, last = ["bridge", *path]
    for key in parents:
        holder = holder[key]
    holder[last] = value
    return whole


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (changed(["spans_m"], [30]), "1 spans need 2 supports"),
        (changed(["spans_m"], [30] * 101), "more than 100"),
        (changed(["radius_m"], 5), "full circle"),
        (changed(["supports", 2, "id"], "A1"), r"supports\[2\].id: duplicate"),
        (changed(["supports", 1, "bearing"], {"coupled": True}), "has no type"),
        (changed(["supports", 1, "pier", "model"], "p_delta"), "stands alone"),
        (
            changed(
                ["supports", 0, "bearing"], {"lead_rubber": LEAD_RUBBER | {"lead_area_mm2": 6e5}}
            ),
            "so much lead",
        ),
        (changed(["damping"], {"modes": [1]}), "two modes"),
        (
            bridge(supports=[s | {"bearing_count": 1} for s in bridge()["bridge"]["supports"]]),
            "mechanism.*about x",
        ),
    ],
)
def test_an_impossible_bridge_is_refused(given, words):
    with pytest.raises(InputError, match=words):
        described(given)


def test_a_bad_variant_is_told_by_its_own_line(tmp_path):
    for change, words in [
        ({"spans_m": [9]}, r"line \d+, variants\[0\]: in W \(v\)"),
        ({"supports": [{"id": "P9", "bearing_count": 3}]}, "no 'P9'"),
    ]:
        with pytest.raises(InputError, match=words):
            pierwise.describe(
                saved(
                    tmp_path,
                    {
                        "structures": [bridge()],
                        "variants": [{"name": "v", "change": {"bridge": change}}],
                    },
                )
            )


def test_a_case_too_large_for_the_memory_is_refused(tmp_path):
    supports = [bridge()["bridge"]["supports"][0] | {"id": str(i)} for i in range(21)]
    given = study(
        [bridge(spans_m=[30] * 20, supports=supports)], [motion(tmp_path)], time_step_s=2e-5
    )
    with pytest.raises(InputError, match=r"structures\[0\]: a case would record"):
        pierwise.assess(given)
