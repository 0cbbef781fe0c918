"""Columns of any section, at the four levels of model."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as some

import pierwise
from pierwise import InputError, short_name
from pierwise.engine.static_path import Push, push
from pierwise.standards import GRAVITY
from pierwise.standards.cross_sections import AXES, COARSE, DrawnBox, Wall
from tests.engine.frames import model_of
from tests.support import BOX, box_pier, motion, pier, study

E, LEVELS = 200e9, ["p_delta", "m_theta", "m_phi", "fibre"]
FILLING = {"height_m": 3, "strength_mpa": 21}
THINNER = [{"from_height_m": 4, "box": BOX | {"thickness_mm": 14}}]


def described(structure):
    return pierwise.describe({"structures": [structure]})[0]


def pushed(structure, distance, p_delta=True, axis=0):
    model = model_of(structure)
    frame, path = model.frame(), np.zeros((100, 2))
    path[:, axis] = np.linspace(0, distance, 101)[1:]
    if not p_delta:
        frame = replace(frame, members=[replace(member, p_delta=False) for member in frame.members])
    return model.channels(push(model.pushed_node, [Push(frame, path)])[0].readings)


def test_a_plated_box_has_the_properties_of_its_rectangles():
    box = {
        "depth_m": 2.0,
        "width_m": 1.5,
        "thickness_mm": 30,
        "web_thickness_mm": 20,
        "corrosion_loss_mm": 2,
    }
    found = described(
        box_pier(box=box | {"ribs": {"count": 1, "height_mm": 200, "thickness_mm": 20}})
    )
    outer, inner, rib = (1.996, 1.496), (1.94, 1.46), 0.2 * 0.02
    assert found.area_m2 == pytest.approx(math.prod(outer) - math.prod(inner) + 4 * rib)
    plates = (outer[1] * outer[0] ** 3 - inner[1] * inner[0] ** 3) / 12
    assert found.inertia_m4 == pytest.approx(plates + 2 * rib * (0.87**2 + 0.2**2 / 12), rel=1e-3)
    # A plate between ribs buckles at σcr = 4π²E/(12(1 − ν²)) (t/b)², and RR = √(σy/σcr).
    buckling = 4 * math.pi**2 * E / (12 * 0.91) * (0.028 / 0.73) ** 2
    assert found.rr == pytest.approx(math.sqrt(315e6 / buckling))


def test_with_no_ribs_rf_is_that_of_the_bare_plate_and_a_pass_needs_review():
    found = described(box_pier(box={"depth_m": 1.2, "thickness_mm": 50}))
    assert found.rf == pytest.approx(found.rr)
    assert any("with ribs" in flag for flag in found.flags)


@given(some.floats(0.6, 0.72), some.floats(0.6, 0.72), some.floats(0.5, 2))
def test_the_fibres_of_a_drawn_box_keep_its_area_and_both_inertias(along, across, width):
    inertias = 0.1 * along * 0.5**2, 0.1 * across * (width / 2) ** 2
    points = DrawnBox(1.0, width, Wall(0.0), Wall(0.0), 0.1, inertias).steel(COARSE)
    assert [points.area.sum(), *map(points.inertia, AXES)] == pytest.approx([0.1, *inertias])


@pytest.mark.parametrize("level", LEVELS[:3])
@pytest.mark.parametrize("more", [{}, {"filling": FILLING}, {"upper_sections": THINNER}], ids=str)
@pytest.mark.parametrize("axis", [0, 1])
def test_without_p_delta_each_level_reaches_the_maximum_load_at_the_allowable_displacement(
    level, more, axis
):
    structure = box_pier(model=level, **more)
    limits = described(structure)
    distance = [limits.allowable_displacement_m, limits.allowable_displacement_y_m][axis]
    channels = pushed(structure, distance, p_delta=False, axis=axis)
    load = channels["pier", f"shear_{AXES[axis]}_kn"][-1]
    assert load == pytest.approx([limits.max_load_kn, limits.max_load_y_kn][axis], rel=0.004)
    if level == "m_phi":
        last = {(c.component, c.axis): c.points[-1] for c in limits.curves}
        reached = [
            values[-1] / last[part, AXES[axis]].deformation
            for (part, name), values in channels.items()
            if name == f"curvature_{AXES[axis]}_per_m"
        ]
        assert max(reached) == pytest.approx(1, abs=0.03)


@pytest.mark.parametrize("level", LEVELS)
def test_the_base_moment_is_in_balance_and_only_p_delta_leaves_out_the_dead_load(level):
    channels = pushed(box_pier(model=level), 0.25)
    sway, shear = channels["pier", "x_m"][-1], channels["pier", "shear_x_kn"][-1]
    overturning = 10 * shear + (level != "p_delta") * 1100 * GRAVITY * sway
    # A beam's one section is at its middle, a little above the base.
    assert channels["base", "moment_x_knm"][-1] == pytest.approx(
        overturning, rel=0.015 if level == "fibre" else 0.003
    )


@pytest.mark.parametrize(
    "section", [{"box": BOX}, {"pipe": {"diameter_m": 2.4, "thickness_mm": 36}}], ids=list
)
@pytest.mark.parametrize("more", [{}, {"filling": FILLING | {"height_m": 10}}], ids=str)
def test_fibres_pass_through_the_points_of_the_curve(section, more):
    """Two integrations apart: the engine's fibres, and the paper's section."""
    column = {"height_m": 10, "mass_t": 1100, "model": "fibre", "steel": {"law": "bilinear"}}
    structure = {"id": "P", "column": column | section | more | {"allowable_strain_ratio": 8}}
    channels, curve = pushed(structure, 0.4), described(structure).curves[0]
    for point in curve.points:
        moment = np.interp(
            point.deformation,
            channels["base", "curvature_x_per_m"],
            channels["base", "moment_x_knm"],
        )
        assert moment == pytest.approx(point.force, rel=0.025)


@pytest.mark.parametrize("structure", [pier(), *(box_pier(model=level) for level in LEVELS)])
def test_foundation_springs_add_their_flexibility_and_are_left_out_of_the_sway(structure):
    column, fixed = structure["column"], described(structure)
    sprung = structure | {
        "column": column | {"foundation": {"sway_kn_m": 1e6, "rocking_knm_rad": 2e7}}
    }
    stiffer = structure | {
        "column": column
        | {"foundation": {"sway_kn_m": 1e6, "rocking_knm_rad": 2e7, "rocking_y_knm_rad": 1e12}}
    }
    added = 4 * math.pi**2 * column["mass_t"] * (1 / 1e6 + column["height_m"] ** 2 / 2e7)
    assert described(stiffer).period_s ** 2 == pytest.approx(fixed.period_s**2 + added, rel=1e-4)
    for axis, name in enumerate(AXES):
        own = [pushed(each, 0.01, p_delta=False, axis=axis) for each in (structure, sprung)]
        stiffness = [c["pier", f"shear_{name}_kn"][-1] / c["pier", f"{name}_m"][-1] for c in own]
        assert stiffness[1] == pytest.approx(stiffness[0], rel=1e-3)


def test_verdicts_say_where_the_directions_are_uncoupled_or_a_limit_is_unconfirmed(tmp_path):
    known = {"box": BOX | {"rf": 0.35, "rf_y": 0.35}}
    structures = [box_pier(level, model=level, **known) for level in LEVELS]
    structures += [box_pier("by formula"), box_pier("filled", filling=FILLING, **known)]
    content = study(structures, [motion(tmp_path, scale=0.2)], inputs=["x_only", "simultaneous"])
    cases = {(c.structure, short_name(c, "input")): c for c in pierwise.assess(content).cases}
    for level in LEVELS:
        assert short_name(cases[level, "x_only"], "verdict") == "pass", cases[
            level, "x_only"
        ].reason
        assert ("ignores the coupling" in cases[level, "simultaneous"].reason) == (level != "fibre")
    assert "RF is from an unconfirmed formula" in cases["by formula", "x_only"].reason
    assert "7 times yield, is unconfirmed" in cases["filled", "x_only"].reason
    kinds = {
        level: {short_name(c, "kind") for c in cases[level, "x_only"].checks} for level in LEVELS
    }
    assert kinds["m_theta"] == {"displacement", "residual_displacement"}
    assert (kinds["m_phi"] - kinds["m_theta"], kinds["fibre"] - kinds["m_theta"]) == (
        {"curvature"},
        {"strain"},
    )


def test_a_weak_upper_section_governs_and_no_case_depends_on_its_batch(tmp_path):
    weak = box_pier(
        "weak", upper_sections=[{"from_height_m": 2, "box": BOX | {"thickness_mm": 14}}]
    )
    others = [box_pier(str(i), mass_t=900 + 50 * i, upper_sections=THINNER) for i in range(9)]
    shaking = [motion(tmp_path, scale=1.5)]
    (alone,) = pierwise.assess(study([weak], shaking)).cases
    assert "curvature of section at 2 m" in alone.reason
    assert "of base" not in alone.reason
    assert pierwise.assess(study([*others[:3], weak, *others[3:]], shaking)).cases[3] == alone


@given(
    some.sampled_from(LEVELS), some.floats(3, 30), some.floats(10, 60), some.floats(0.005, 0.8),
    some.integers(0, 5), some.booleans(),
)  # fmt: skip
def test_any_curve_rises_ever_less_steeply(level, height, thickness, load_ratio, ribs, filled):
    box = BOX | {"thickness_mm": thickness, "ribs": BOX["ribs"] | {"count": ribs}}
    mass = load_ratio * 315e3 * 8 * thickness / 1000 / GRAVITY
    more = {"filling": FILLING | {"height_m": height / 3}} if filled else {}
    for curve in described(
        box_pier(model=level, height_m=height, mass_t=mass, box=box, **more)
    ).curves:
        across, up = np.diff([(0, 0), *((p.deformation, p.force) for p in curve.points)], axis=0).T
        assert (across > 0).all()
        assert (up > 0).all()
        assert (np.diff(up / across) < 1e-6 * up[0] / across[0]).all()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"mass_t": None}, "column.mass_t: a mass is sized only"),
        ({"mass_t": 50_000}, "squash load"),
        ({"box": BOX | {"thickness_mm": 900}}, "do not fit"),
        ({"box": BOX | {"ribs": {"count": 2}}}, "box.ribs: the ribs have no size"),
        ({"box": {"depth_m": 2}}, "box.thickness_mm: this is missing"),
        ({"box": BOX | {"area_m2": 0.3}}, "the area includes the ribs"),
        (
            {"box": {"depth_m": 2, "area_m2": 0.3, "inertia_m4": 0.19}},
            "column.box.rf: with no plates",
        ),
        ({"box": {"depth_m": 2, "area_m2": 0.3, "inertia_m4": 19, "rf": 0.4}}, "no hollow box"),
        ({"box": {"depth_m": 2, "width_m": 3, "area_m2": 0.3, "inertia_m4": 0.19}}, "inertia_y_m4"),
        ({"filling": FILLING | {"height_m": 11}}, "higher than the column"),
        ({"upper_sections": THINNER * 2}, "upper_sections[1].from_height_m"),
        ({"upper_sections": [{"from_height_m": 4}]}, "upper_sections[0]: there is no section"),
        ({"test": {"displacement_m": 15}}, "test.displacement_m: no εa/εy"),
        ({"test": {"displacement_m": 0.2, "max_load_kn": 1}}, "incomplete"),
    ],
)
def test_what_cannot_be_modelled_is_refused_by_its_field(changes, words):
    structure = box_pier(**changes)
    structure["column"] = {key: value for key, value in structure["column"].items() if value}
    with pytest.raises(InputError) as caught:
        described(structure)
    assert words in str(caught.value)
