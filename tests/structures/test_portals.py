import math

import numpy as np
import pytest

import pierwise
from pierwise import InputError, short_name
from pierwise.standards import GRAVITY
from tests.support import BOX, PIVOT, burst, motion, portal, study

STIFF_BEAM = {"depth_m": 15, "thickness_mm": 500}
OF_BOXES = {"pipe": None, "box": BOX | {"rf": 0.35, "rf_y": 0.35}, "mass_t": 2400}


def described(structure):
    return pierwise.describe({"structures": [structure]})[0]


@pytest.mark.parametrize("pivot", [None, PIVOT])
def test_the_period_in_its_plane_under_a_rigid_beam(pivot):
    found = described(portal(beam=STIFF_BEAM, span_m=60, held_along_bridge=True, pivot=pivot))
    height, rigidity, shear = 8.0, 200e9 * found.inertia_m4, 200e9 / 2.6 * found.area_m2 / 2
    # A column with its top held square, and its foot on a spring of k: fixed if k is infinite.
    held = 4 * rigidity / height / (10 * 450e3 * GRAVITY) if pivot else 0
    bending = height**3 / (12 * rigidity) * (1 + held) / (1 + held / 4)
    assert found.period_s == pytest.approx(
        2 * math.pi * math.sqrt(450e3 * (bending + height / shear)), rel=0.003
    )


def test_pushed_over_the_columns_and_hinges_balance_the_load():
    (structure,) = pierwise.load_study({"structures": [portal(hinge_length_m=0.02)]}).structures
    curves = pierwise.pushover(structure, [(0, y) for y in np.linspace(0, 0.04, 41)[1:]]).curves
    last = {name: values[-1] for name, values in curves.items()}
    overturning = 8 * last["frame.shear_y_kn"] + 900 * GRAVITY * last["frame.y_m"]
    feet = last["left base.moment_y_knm"] + last["right base.moment_y_knm"]
    tops = last["left top.moment_y_knm"] + last["right top.moment_y_knm"]
    assert feet - tops == pytest.approx(overturning, rel=0.005)
    assert feet + 5 * (
        last["left top.compression_kn"] - last["right top.compression_kn"]
    ) == pytest.approx(overturning, rel=0.005)
    assert last["left top.compression_kn"] + last["right top.compression_kn"] == pytest.approx(
        900 * GRAVITY, rel=1e-3
    )


def test_the_linear_run_gives_the_peak_of_a_portal_that_cannot_yield(tmp_path):
    strong = portal(
        "strong", axial_force="fibre", steel={"law": "bilinear", "yield_stress_mpa": 5000}
    )
    structures = [portal("linear", axial_force="linear_peak"), strong]
    cases = pierwise.assess(
        study(structures, [motion(tmp_path)], inputs=["y_only"], scales=[0.6, 1.3])
    ).cases
    for automatic, elastic in zip(cases[:2], cases[2:], strict=True):
        assert automatic.curve_compression_kn == pytest.approx(
            elastic.most_compression_kn, rel=0.002
        )
    assert cases[1].most_compression_kn < 0.9 * cases[3].most_compression_kn
    assert cases[1].checks[1].limit < cases[0].checks[1].limit


@pytest.mark.parametrize("more", [{}, OF_BOXES], ids=["pipe", "box"])
@pytest.mark.parametrize("treatment", ["dead_load", "linear_peak", "fibre"])
def test_it_is_shaken_in_and_out_of_its_plane_and_warns_only_when_the_axial_force_strays(
    tmp_path, more, treatment
):
    content = study(
        [portal(axial_force=treatment, **more)],
        [motion(tmp_path)],
        inputs=["x_only", "y_only"],
        scales=[0.05, 2.5],
    )
    _, weak, out_of_plane, strong = pierwise.assess(content).cases
    warned = [
        any("axial force leaves" in flag for flag in case.flags)
        for case in (weak, out_of_plane, strong)
    ]
    assert warned[:2] == [False, False]
    # Fibres follow the axial force, and so do their limits.
    expected = {"dead_load": True, "linear_peak": strong.least_compression_kn < 0, "fibre": False}
    assert warned[2] == expected[treatment]
    assert max(
        out_of_plane.checks, key=lambda c: c.ratio * bool(c.component != "frame")
    ).component.endswith("base")
    assert all(case.effort.energy_error < 0.01 for case in (weak, out_of_plane, strong))
    assert short_name(weak, "verdict") == ("pass" if more else "review"), weak.reason


def test_damage_levels_change_at_the_skeletons_points_and_the_criteria_choose_the_limit(tmp_path):
    shaking = [motion(tmp_path, north=burst(2))]
    points = [point.deformation for point in described(portal()).curves[1].points]
    content = study(
        [portal()], shaking, inputs=["y_only"], scales=np.geomspace(0.05, 5, 24).tolist()
    )
    checks = [
        c
        for case in pierwise.assess(content).cases
        for c in case.checks
        if c.component == "left base"
    ]
    assert [c.damage_level for c in checks] == [
        1 + np.searchsorted(points, c.demand) for c in checks
    ]
    assert {c.damage_level for c in checks} == {1, 2, 3, 4}
    for level in (1, 2, 3):
        (case,) = pierwise.assess(
            study([portal()], shaking, {"damage_level": level}, inputs=["y_only"])
        ).cases
        assert case.checks[1].limit == points[level - 1]


def test_on_pivots_with_nothing_to_hold_it_it_falls_over_along_the_bridge(tmp_path):
    (case,) = pierwise.assess(
        study([portal(pivot=PIVOT)], [motion(tmp_path, scale=2)], inputs=["x_only"])
    ).cases
    assert (short_name(case, "outcome"), short_name(case, "verdict")) == ("collapsed", "fail")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"span_m": 1}, "portal.span_m: the columns would touch"),
        ({"height_m": 1}, "hinge's length"),
        ({"height_m": 150}, "buckling strength"),
        ({"pipe": None}, "portal: there is no section"),
        ({"beam": {"depth_m": 1, "thickness_mm": 600}}, "portal.beam.thickness_mm"),
        (
            {"pivot": PIVOT | {"band_clearance_mm": 8}},
            "portal.pivot: its curve does not rise from yield",
        ),
    ],
)
def test_what_cannot_be_modelled_is_refused_by_its_field(changes, words):
    with pytest.raises(InputError) as caught:
        described(portal(**changes))
    assert words in str(caught.value)
