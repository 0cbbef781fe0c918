"""An engineer who puts the printed values into the printed formulas gets the limit that was checked."""

import re

import pytest

import pierwise
from pierwise.checks.cases import check_name
from pierwise.reports.workings import WORKS
from pierwise.storage.results import write_result
from pierwise.v1.study_pb2 import CheckKind
from tests.reports.printed import assert_true_to_print, number_in, structures_in, workings_in
from tests.support import (
    BOX,
    CONCRETE,
    LEAD_RUBBER,
    PIVOT,
    ROUND,
    RUBBER,
    STOUT,
    box_pier,
    bridge,
    burst,
    concrete_pier,
    motion,
    pier,
    portal,
    simple_spans,
    solid_pier,
    study,
)
from tests.sweep.generator import structure_of
from tests.sweep.ordinary import ordinary_bridge

PIPE = {"diameter_m": 1.3, "thickness_mm": 28}
BARE = {key: value for key, value in CONCRETE.items() if key != "hoops"}
SMALL_BOX = BOX | {"depth_m": 1.4, "width_m": 1.4}


def without(structure, kind, key):
    del structure[kind][key]
    return structure


def steel_piers():
    upper = {"from_height_m": 4, "box": BOX | {"thickness_mm": 20}}
    filled = pier("filled")
    filled["column"]["filling"] = {"height_m": 2, "strength_mpa": 21}
    return [
        pier("pipe"),
        pier("stocky and thick", height=2.2, diameter=0.7, mass=100, thickness_mm=30),
        pier("slender", height=18, mass=100, corrosion_loss_mm=2),
        pier("overloaded", height=25, mass=1500),
        filled,
        box_pier("box"),
        box_pier("fibres", model="fibre", box=BOX | {"diaphragm_spacing_m": 9}),
        box_pier("no ribs", box={"depth_m": 1, "thickness_mm": 40, "diaphragm_spacing_m": 0.5}),
        box_pier("given rf", box=BOX | {"rf": 0.4, "rf_y": 0.75}, model="p_delta"),
        box_pier("given strain", allowable_strain_ratio=9, upper_sections=[upper]),
        box_pier("tested", test={"displacement_m": 0.15}),
        portal("portal"),
        portal("on pivots", pivot=PIVOT | {"uplift_strength_kn": 900}, peak_rotation_ratio=2.5),
        without(portal("box portal", box=SMALL_BOX), "portal", "pipe"),
        without(portal("in fibres", box=SMALL_BOX, axial_force="fibre"), "portal", "pipe"),
    ]


def concrete_piers():
    bent = {"column_count": 2, "spacing_m": 6, "cap_depth_m": 2}
    bent |= {"cap_strength_knm": 40000, "cap_strength_kn": 20000}
    old = ROUND | {"splice_length_mm": 500, "corrosion_loss_mm": 1}
    old["hoops"] = {"diameter_mm": 13, "spacing_mm": 300}
    return [
        concrete_pier("concrete", cut_off={"height_m": 6, "bar_count": 18}),
        concrete_pier("old", old),
        concrete_pier("jacketed", ROUND, jacket={"material": "steel", "thickness_mm": 9}),
        concrete_pier("bare", BARE | {"ultimate_strain": 0.004}),
        concrete_pier("bent", bent=bent, mass_t=1200),
        solid_pier("solid"),
    ]


def systems():
    footing = {"length_m": 7, "width_m": 7, "thickness_m": 1.5, "bearing_strength_kpa": 1500}
    fittings = {"shear_keys": {}, "dampers": {"count": 2, "coefficient_kn": 300, "stroke_m": 0.1}}
    fittings["restrainers"] = {"count": 2, "strength_kn": 100, "stiffness_kn_m": 5000}
    ordinary = simple_spans("ordinary", STOUT | {"foundation": {"footing": footing}}, **fittings)
    first, _, last = ordinary["bridge"]["supports"]
    first |= {"bearing": {"fixed": {}, "strength_kn": 500, "uplift_strength_kn": 300}}
    last |= {"bearing": {"sliding": {"friction": 0.1, "travel_m": 0.1}, "lift_limit_m": 0.02}}
    last |= {"shear_keys": {"strength_kn": 400}, "seat_across_m": 0.5}
    isolated = bridge("isolated", pier={"height_m": 8, "pipe": PIPE, "steel": {"law": "bilinear"}})
    first, middle, last = isolated["bridge"]["supports"]
    first["bearing"] = {"rubber": RUBBER, "diameter_mm": 900, "layer_thickness_mm": 25}
    middle["bearing"] = {"lead_rubber": LEAD_RUBBER | {"design_strain": 1}, "bolted": False}
    last["bearing"] = {
        "rubber": RUBBER,
        "length_mm": 700,
        "width_mm": 900,
        "layer_thickness_mm": 25,
    }
    nodes = [{"id": "a", "fixed": ["all"]}, {"id": "d", "y_m": 8, "fixed": ["all"]}]
    nodes += [{"id": "b", "z_m": 7, "mass_t": 200, "displacement_limit_m": 0.2}]
    nodes += [{"id": "c", "y_m": 8, "z_m": 7, "mass_t": 200}]
    ends = {"left": "ab", "beam": "bc", "right": "dc"}
    members = [
        {"id": id, "start": start, "end": end, "steel": {"law": "bilinear"}}
        | ({"box": SMALL_BOX} if id == "right" else {"pipe": PIPE})
        for id, (start, end) in ends.items()
    ]
    return [ordinary, isolated, {"id": "frame", "frame": {"nodes": nodes, "members": members}}]


def assessed(folder, structures, criteria):
    shaking = motion(folder, east=burst(1, seconds=2), north=burst(2, seconds=2))
    pulse = {"id": "pulse", "pulse": {"durations_ms": [5]}}
    given = study(structures, [shaking, pulse], criteria, time_step_s=0.01, histories="none")
    return pierwise.assess(given, folder)


def worked_kinds(folder, result):
    """Every working is checked on the way."""
    sections, kinds = structures_in((folder / "report.html").read_text("utf-8")), set()
    for structure in result.structures:
        own = [check for c in result.cases if c.structure == structure.id for check in c.checks]
        by_title = {check_name(check).lower(): check for check in own}
        shown = set()
        for working in workings_in(sections[structure.rank]):
            check = by_title[working.title.lower()]
            assert working.formula, (structure.id, working.title)
            assert_true_to_print(working)
            assert number_in(working.results["Limit"]) == pytest.approx(check.limit, rel=6e-4)
            assert number_in(working.results["Demand"]) == pytest.approx(check.demand, 6e-4, 1e-9)
            assert ("Past" in working.results["Verdict"]) == (check.ratio > 1)
            shown.add(check.kind)
        assert shown == {check.kind for check in own}, structure.id
        kinds |= shown
    return kinds


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Other criteria need no further analysis, so the tests share their responses."""
    return tmp_path_factory.mktemp("workings")


def test_every_kind_of_check_has_a_true_working(folder):
    result = assessed(folder, steel_piers() + concrete_piers() + systems(), {"safety_factor": 1.25})
    assert worked_kinds(folder, result) == set(CheckKind.values()) - {0} == set(WORKS)


@pytest.mark.parametrize(
    "criteria",
    [
        {"axial_load_exponent": "three_halves", "damage_level": 1, "residual_drift_limit": 0.004},
        {"damage_level": 3, "safety_factor": 1.1},
    ],
)
def test_steel_is_worked_under_other_criteria(folder, criteria):
    result = assessed(folder, [pier("pipe"), portal("portal")], criteria)
    assert CheckKind.CHECK_KIND_CURVATURE in worked_kinds(folder, result)


@pytest.mark.parametrize(
    "criteria",
    [
        {"concrete_limits": "japanese", "earthquake_type": "I", "checks": ["strain", "shear"]},
        {"concrete_limits": "japanese", "checks": ["curvature"], "safety_factor": 1.5},
        {"concrete_limits": "caltrans", "safety_factor": 1.2},
    ],
)
def test_concrete_is_worked_by_the_other_sets_of_limits(folder, criteria):
    result = assessed(folder, concrete_piers()[:-1], criteria)
    assert CheckKind.CHECK_KIND_SHEAR in worked_kinds(folder, result)


def test_a_limit_that_todays_formula_does_not_give_is_not_worked(folder):
    result = assessed(folder, [pier("pipe")], {})
    result.cases[0].checks[0].limit *= 1.01
    write_result(result, folder)
    changed, *others = workings_in(pierwise.write_report(folder).read_text("utf-8"))
    assert (changed.formula, changed.values) == ("", [])
    assert "The limit is not worked here" in changed.text
    assert number_in(changed.results["Limit"]) == pytest.approx(
        result.cases[0].checks[0].limit, 1e-3
    )
    assert all(working.formula for working in others)


def test_without_its_responses_a_folder_shows_only_the_workings_that_need_none(folder, tmp_path):
    write_result(assessed(folder, concrete_piers()[:1], {}), tmp_path)
    workings = workings_in(pierwise.write_report(tmp_path).read_text("utf-8"))
    assert [each.title for each in workings if each.formula] == ["Residual displacement"]
    assert not (tmp_path / "responses.sqlite").exists()


def test_under_the_mean_a_working_has_its_own_ratio_and_the_mean_that_decides(tmp_path):
    motions = [motion(tmp_path, f"M{i}", scale=scale) for i, scale in enumerate([0.7, 0.2, 0.2])]
    result = pierwise.assess(study([pier()], motions, {"aggregation": "mean"}), tmp_path)
    markup = (tmp_path / "report.html").read_text("utf-8")
    results = next(workings_in(markup)).results
    ratios = [case.checks[0].ratio for case in result.cases]
    assert max(ratios) > 1 > sum(ratios) / 3
    assert number_in(results["Ratio"]) == pytest.approx(max(ratios), abs=0.005)
    assert number_in(results["Mean ratio, which decides"]) == pytest.approx(
        sum(ratios) / 3, abs=0.005
    )
    assert "Within" in results["Verdict"]
    assert re.search(r"at a mean of [\d.]+ times its limit", markup)


@pytest.mark.thorough
def test_generated_structures_have_true_workings(tmp_path):
    structures = [structure_of(seed) for seed in range(40)] + [ordinary_bridge(i) for i in range(4)]
    result = assessed(tmp_path, structures, {"safety_factor": 1.15})
    assert len(worked_kinds(tmp_path, result)) > 15
