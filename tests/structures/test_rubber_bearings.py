"""P-Δ, rolling off and buckling of rubber bearings."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as some

import pierwise
from pierwise import InputError, short_name
from pierwise.standards import GRAVITY
from pierwise.standards.rubber_stability import RubberBlock
from tests.engine.frames import model_of
from tests.support import RUBBER, bridge, codes, motion, study

STIFFNESS = 1.2 * 640000 / 200  # kN/m


def on_a_post(bearing, mass=300):
    nodes = [{"id": "foot", "fixed": ["all"]}, {"id": "head", "z_m": 4}]
    nodes += [{"id": "deck", "z_m": 4, "mass_t": mass, "fixed": ["rx", "ry", "rz"]}]
    post = {"area_m2": 100, "inertia_m4": 1000, "strength_knm": 1e5}
    members = [{"id": "post", "start": "foot", "end": "head", "elastic": post}]
    springs = [{"id": "b", "start": "head", "end": "deck", "bearing": bearing, "turn_deg": 25}]
    return {"id": "F", "frame": {"nodes": nodes, "members": members, "springs": springs}}


def test_the_pier_takes_half_of_the_load_times_the_bearings_sway():
    curves = pierwise.pushover(
        model_of(on_a_post({"rubber": RUBBER})).definition, [[0.18, -0.24]]
    ).curves
    of_load = 300 * GRAVITY * 0.3 / 2
    assert curves["post.end_moment_knm"][-1] == pytest.approx(of_load, rel=2e-3)
    assert curves["post.start_moment_knm"][-1] == pytest.approx(
        4 * STIFFNESS * 0.3 + of_load, rel=2e-3
    )


@given(some.floats(0, 0.7), some.floats(0, 0.7), some.booleans())
def test_the_overlap_is_the_area_that_the_two_plates_share(x, y, is_round):
    width = 0.6 if is_round else 0.9
    along, across = np.meshgrid(
        np.linspace(-0.3, 0.3, 500), np.linspace(-width / 2, width / 2, 500)
    )

    def within(u, v):
        return np.hypot(u, v) <= 0.3 if is_round else (abs(u) <= 0.3) & (abs(v) <= width / 2)

    counted = (within(along, across) & within(along - x, across - y)).sum() / within(
        along, across
    ).sum()
    assert RubberBlock(0.6, width, is_round, 0.2, 1e6).overlap(x, y) == pytest.approx(
        counted, abs=0.005
    )


@pytest.mark.parametrize("shift", [0.0, 0.3, 0.58])
def test_the_buckling_load_is_that_of_opensees(opensees, shift):
    """Its ElastomericX, of incompressible rubber with no shims, against the closed form."""
    ops = opensees.ops
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.node(1, 0.0, 0.0, 0.0)
    ops.node(2, 0.0, 0.0, 0.2)
    ops.fix(1, 1, 1, 1, 1, 1, 1)
    ops.fix(2, 0, 1, 0, 1, 1, 1)
    rubber = 1e3, 0.5, 1e6, 1e18, 0.0, 0.6, 0.0, 0.01, 20
    axes, unused = (0.0, 0.0, 1.0, 1.0, 0.0, 0.0), (10.0, 0.5, 1.0, 0.5, 0.0, 0.0, 0.0)
    ops.element("ElastomericX", 1, 1, 2, *rubber, *axes, *unused, 0, 1, 0, 0)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.sp(2, 1, shift)
    ops.load(2, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0)
    ops.constraints("Transformation")
    ops.analysis("Static", "-noWarnings")
    assert ops.analyze(2) == 0
    block = RubberBlock(0.6, 0.6, True, 0.2, 1e6 * math.pi * 0.09 / 0.2)
    ours = block.buckling_load(block.shape_factor(0.01), block.overlap(shift, 0))
    assert ours == pytest.approx(abs(ops.eleResponse(1, "Parameters")[1]), rel=0.01)


def test_a_loose_bearing_rolls_out_where_its_load_no_longer_balances_its_shear(tmp_path):
    structures = [
        on_a_post({"rubber": RUBBER, "diameter_mm": 905, "bolted": bolted}, 100)
        | {"id": str(bolted)}
        for bolted in (True, False)
    ]
    cases = pierwise.assess(study(structures, [motion(tmp_path)])).cases
    bolted, loose = (
        c.limit
        for case in cases
        for c in case.checks
        if short_name(c, "kind") == "bearing_roll_off"
    )
    assert bolted == 0.905
    assert 100 * GRAVITY * (0.905 - loose) == pytest.approx(STIFFNESS * loose * 0.2)


def test_thick_layers_buckle(tmp_path):
    tall = {
        "rubber": RUBBER | {"area_mm2": 160000, "rubber_thickness_mm": 300},
        "layer_thickness_mm": 50,
    }
    (case,) = pierwise.assess(study([bridge(bearing=tall)], [motion(tmp_path, scale=0.1)])).cases
    assert (short_name(case, "verdict"), short_name(case, "governing_check")) == (
        "fail",
        "bearing_stability",
    )


@pytest.mark.parametrize(
    ("bearing", "words"),
    [
        ({"fixed": {}, "bolted": True}, "bolted: this is for a bearing of laminated rubber"),
        ({"rubber": RUBBER, "length_mm": 800, "diameter_mm": 900}, "neither plainly round"),
        ({"rubber": RUBBER, "length_mm": 2000}, "its size makes 4,000,000 mm2"),
        ({"rubber": RUBBER | {"rubber_thickness_mm": 40}, "layer_thickness_mm": 50}, "one layer"),
    ],
)
def test_impossible_sizes_are_refused(bearing, words):
    with pytest.raises(InputError, match=words):
        model_of(bridge(bearing=bearing))


@pytest.mark.parametrize(("layer_mm", "is_doubted"), [(20, False), (3, True)])
def test_layers_too_thin_to_be_made_do_not_earn_a_buckling_load(tmp_path, layer_mm, is_doubted):
    bearing = {"rubber": RUBBER, "layer_thickness_mm": layer_mm}
    (case,) = pierwise.assess(study([bridge(bearing=bearing)], [motion(tmp_path, scale=0.1)])).cases
    assert ("improbable_value" in codes(case)) == is_doubted
