"""A pier has the same checks and the same hinge alone, in a frame and in a bridge."""

import itertools

import numpy as np
import pytest

import pierwise
from pierwise import InputError, short_name
from tests.engine.frames import model_of
from tests.support import BOX, CONCRETE, DECK, SHEAR, codes, demands, motion, pier, study, verdict

STEEL = {"steel": {"law": "bilinear"}}
PIERS = {
    "pipe": ({"pipe": pier()["column"]["pipe"]} | STEEL, 6.45, 304),
    "box": ({"box": BOX} | STEEL, 10, 1100),
    "concrete": ({"concrete": CONCRETE | SHEAR}, 10, 700),
}


def as_frame(section, levels, masses, id="frame", plane=()):
    nodes = [
        {"id": f"n{i}", "z_m": z, "mass_t": masses.get(z, 0), "fixed": list(plane)}
        for i, z in enumerate(levels)
    ]
    nodes[0]["fixed"] = ["all"]
    members = [
        {"id": f"m{i}", "start": low["id"], "end": high["id"], **section}
        for i, (low, high) in enumerate(itertools.pairwise(nodes))
    ]
    return {"id": id, "frame": {"nodes": nodes, "members": members}}


def worst_by_kind(case, of=""):
    found = {}
    for check in sorted(case.checks, key=lambda check: check.ratio):
        if (
            check.component.startswith(of)
            and "bearing" not in (kind := short_name(check, "kind"))
            and check.ratio > 0.05
        ):
            found[kind, check.counted] = check
    return found


@pytest.mark.parametrize("kind", PIERS)
def test_alone_and_in_a_bridge(tmp_path, kind):
    section, height, mass = PIERS[kind]
    # The deck is so limp, and its ends slide so freely, that the pier carries all the mass alone.
    deck = DECK | {"mass_t_per_m": 0.01, "vertical_inertia_m4": 1e-3}
    row = {"bearing_spacing_m": 1, "bearing": {"sliding": {"friction": 0.001}, "held_across": True}}
    own = {"height_m": height, "mass_t": mass, **section}
    middle = row | {"id": "P1", "bearing": {"fixed": {}}, "pier": own}
    whole = {
        "spans_m": [20, 20],
        "deck": deck,
        "supports": [row | {"id": "A1"}, middle, row | {"id": "A2"}],
    }
    structures = [
        {"id": "alone", "column": own | {"model": "fibre"}},
        {"id": "bridge", "bridge": whole},
    ]
    given = study(
        structures,
        [motion(tmp_path, scale=1.2)],
        inputs=["x_only"],
        damping_model="mass_proportional",
    )
    alone, in_bridge = map(worst_by_kind, pierwise.assess(given).cases)
    assert alone.keys() == in_bridge.keys()
    for name, check in alone.items():
        assert in_bridge[name].limit == pytest.approx(check.limit, rel=0.02), name
        if name[0] != "residual_displacement":
            assert in_bridge[name].ratio == pytest.approx(check.ratio, rel=0.05), name


@pytest.mark.parametrize("kind", PIERS)
def test_dividing_a_member_changes_nothing_even_within_its_hinge(tmp_path, kind):
    section, height, mass = PIERS[kind]
    divisions = [[0, height], [0, 0.2, 0.5, height], np.linspace(0, height, 30).tolist()]
    structures = [
        as_frame(section, levels, {height: mass}, str(i)) for i, levels in enumerate(divisions)
    ]
    first, *others = pierwise.assess(study(structures, [motion(tmp_path)])).cases
    assert first.ratio > 0.3
    for other in others:
        assert demands(other) == pytest.approx(demands(first))


def test_a_plane_frame_is_the_same_pier_and_needs_no_shaking_across_its_plane(tmp_path):
    section, height, mass = PIERS["box"]
    structures = [
        as_frame(section, [0, 0.3, 4, height], {height: mass, 4: 100}, id, plane)
        for id, plane in [("space", ()), ("plane", ("y", "rx", "rz"))]
    ]
    found = {
        s.id: s
        for s in pierwise.assess(
            study(structures, [motion(tmp_path)], inputs=["x_only"])
        ).structures
    }
    assert found["plane"].ratio == pytest.approx(found["space"].ratio, rel=1e-3)
    assert codes(found["space"]) - codes(found["plane"]) == {"unshaken_direction"}


def beam(masses, ends=("all",), section=PIERS["pipe"][0]):
    nodes = [
        {"id": f"n{i}", "x_m": 5 * i, "mass_t": mass} for i, mass in enumerate([0, *masses, 0])
    ]
    nodes[0]["fixed"] = nodes[-1]["fixed"] = list(ends)
    members = [
        {"id": f"m{i}", "start": f"n{i}", "end": f"n{i + 1}", **section}
        for i in range(len(nodes) - 1)
    ]
    return {"id": "beam", "frame": {"nodes": nodes, "members": members}}


def test_a_beam_is_checked_under_a_load_between_its_ends(tmp_path):
    simply_supported = beam([0, 200, 0], ends=("x", "y", "z", "rx"))
    (result,) = pierwise.assess(study([simply_supported], [motion(tmp_path)])).structures
    assert (verdict(result), result.governing_component[-5:]) == ("fail", "at n2")


def test_a_strut_that_is_loaded_along_its_axis_is_checked_for_buckling(tmp_path):
    nodes = [
        {"id": "a", "fixed": ["all"]},
        {"id": "b", "x_m": 12, "mass_t": 300, "fixed": ["y", "z"]},
    ]
    strut = {
        "id": "strut",
        "start": "a",
        "end": "b",
        "pipe": {"diameter_m": 0.25, "thickness_mm": 8},
    }
    given = study(
        [{"id": "F", "frame": {"nodes": nodes, "members": [strut]}}], [motion(tmp_path, scale=0.3)]
    )
    checks = [
        c for c in pierwise.assess(given).cases[0].checks if short_name(c, "kind") == "buckling"
    ]
    # Its slenderness parameter is 1.77, where the column curve gives 1/(0.773 + λ²) of the squash load.
    assert checks[0].limit == pytest.approx(315 * np.pi * 0.242 * 8 / (0.773 + 1.771**2), rel=0.01)
    assert checks[0].ratio > 1


def test_an_elastic_cantilevers_moment_and_force_are_those_of_statics():
    section = {
        "elastic": {"area_m2": 0.1, "inertia_m4": 0.01, "strength_knm": 500, "strength_kn": 500}
    }
    structure = model_of(as_frame(section, [0, 5], {5: 0.001})).definition
    curves = pierwise.pushover(structure, [[0.006, 0.008]]).curves
    force = 3 * 200e6 * 0.01 * 0.01 / 5**3
    assert curves["m0.force_kn"][-1] == pytest.approx(force, rel=1e-4)
    assert curves["m0.start_moment_knm"][-1] == pytest.approx(5 * force, rel=1e-4)
    assert curves["m0.end_moment_knm"][-1] == pytest.approx(0, abs=0.01)


def test_a_hinge_is_set_against_the_whole_line_and_refused_if_it_does_not_fit():
    def hinged(length):
        return as_frame({"concrete": CONCRETE | {"hinge_length_m": length}}, [0, 0.5, 9], {9: 700})

    assert model_of(hinged(1.1)).sections["m0 at n0"].section.failure_length == 1.1
    with pytest.raises(InputError, match=r"members\[0\].concrete.hinge_length_m: a hinge of 9 m"):
        model_of(hinged(9))


@pytest.mark.parametrize("kind", ["pipe", "box"])
def test_a_steel_pier_keeps_its_sway_check_when_it_leans_or_stands_on_a_pin(tmp_path, kind):
    section, height, mass = PIERS[kind]
    upright, leaning, pinned, hinged = structures = [
        as_frame(section, [0, height], {height: mass}, id) for id in ("a", "b", "c", "d")
    ]
    leaning["frame"]["nodes"][1]["x_m"] = height / 50
    for structure, at_foot, at_head in [(pinned, [], ["rx", "ry"]), (hinged, ["rx"], ["ry"])]:
        foot, head = structure["frame"]["nodes"]
        foot["fixed"], head["fixed"] = ["x", "y", "z", "rz", *at_foot], at_head
    result = pierwise.assess(study(structures, [motion(tmp_path, scale=0.5)], inputs=["x_only"]))
    sways = {case.structure: worst_by_kind(case)["displacement", True] for case in result.cases}
    expected = sways.pop(upright["id"])
    for id, sway in sways.items():
        assert sway.limit == pytest.approx(expected.limit, rel=0.01), id
        # The dead load bends one that leans.
        assert sway.ratio == pytest.approx(expected.ratio, rel=0.3 if id == "b" else 0.05), id


@pytest.mark.parametrize("kind", PIERS)
def test_a_mass_lower_down_hides_no_slip_in_the_one_on_top(kind):
    section, height, mass = PIERS[kind]
    structures = [
        as_frame(section, [0, 0.8 * height, height], {0.8 * height: 60, height: top}, str(top))
        for top in (mass, mass / 1000)
    ]
    described = pierwise.describe({"structures": structures})
    assert ["squash load" in str(each.flags) for each in described] == [False, True]


def test_a_hinge_that_an_arm_cuts_short_is_said_to_be():
    section, height, mass = PIERS["concrete"]
    plain, armed = (as_frame(section, [0, 0.5, height], {height: mass}, id) for id in "ab")
    armed["frame"]["nodes"].append({"id": "tip", "x_m": 1, "z_m": 0.5})
    arm = {"id": "arm", "start": "n1", "end": "tip", "elastic": {"area_m2": 0.3, "inertia_m4": 0.2}}
    armed["frame"]["members"].append(arm)
    described = pierwise.describe({"structures": [plain, armed]})
    assert ["cut short" in str(each.assumptions) for each in described] == [False, True]
