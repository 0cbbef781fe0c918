import math

import pytest

import pierwise
from pierwise import InputError
from tests.support import motion, pier, study

BASE, TOP = {"id": "base", "fixed": ["all"]}, {"id": "top", "z_m": 6.45, "mass_t": 304}
ELASTIC = {
    "id": "m",
    "start": "base",
    "end": "top",
    "elastic": {"area_m2": 0.1, "inertia_m4": 0.01, "inertia_y_m4": 0.04},
}


def frame(nodes=(BASE, TOP), members=(ELASTIC,), springs=()):
    return {
        "id": "F",
        "frame": {"nodes": list(nodes), "members": list(members), "springs": list(springs)},
    }


def periods(given):
    return [mode.period_s for mode in pierwise.describe({"structures": [given]})[0].modes]


def test_a_cantilever_on_a_rocking_spring_has_the_closed_form_periods():
    spring = {
        "id": "s",
        "end": "base",
        "stiffness_kn_m": [1e12] * 3,
        "stiffness_knm_rad": [1e6, 2e6, 1e9],
    }
    flexibilities = [
        6.45**3 / (3 * 200e9 * inertia) + 6.45**2 / k for inertia, k in [(0.01, 2e9), (0.04, 1e9)]
    ]
    expected = [2 * math.pi * math.sqrt(304e3 * f) for f in flexibilities]
    assert periods(frame([{"id": "base"}, TOP], springs=[spring]))[:2] == pytest.approx(
        expected, rel=1e-5
    )


def test_a_long_chain_has_the_closed_form_periods():
    """It has too many masses for every mode to be found at once."""
    count, held = 70, ["y", "z", "rx", "ry", "rz"]
    nodes = [{"id": f"n{i}", "mass_t": 1, "fixed": held} for i in range(count)]
    springs = [
        {
            "id": f"s{i}",
            "start": f"n{i - 1}" if i else "",
            "end": f"n{i}",
            "stiffness_kn_m": [1, 0, 0],
        }
        for i in range(count)
    ]
    expected = [math.pi / math.sin((2 * j + 1) * math.pi / (4 * count + 2)) for j in range(30)]
    assert periods(frame(nodes, [], springs)) == pytest.approx(expected, rel=1e-8)


def test_a_pipe_as_a_frame_is_near_the_papers_finer_model(tmp_path):
    column = pier()["column"]
    member = {
        "id": "m",
        "start": "base",
        "end": "top",
        "pipe": column["pipe"],
        "steel": column["steel"],
    }
    given = frame([BASE, TOP | {"displacement_limit_m": 0.05}], [member])
    as_frame, alone = pierwise.assess(
        study([given, pier()], [motion(tmp_path)], damping_model="mass_proportional"), tmp_path
    ).cases
    assert as_frame.peak_displacement_m == pytest.approx(alone.peak_displacement_m, rel=0.01)
    checks = {check.component: check for check in as_frame.checks}
    assert checks["m at base"].ratio == pytest.approx(alone.checks[1].ratio, rel=0.03)
    assert checks["top"].ratio == pytest.approx(alone.peak_displacement_m / 0.05, rel=0.01)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (frame([BASE, TOP, {"id": "stray", "x_m": 3}]), r"nodes\[2\]: node 'stray' is loose"),
        (
            frame([BASE | {"fixed": ["x", "y", "z", "rx", "rz"]}, TOP]),
            "mechanism: nothing holds node 'top' along x",
        ),
        (
            frame(
                [BASE, TOP, {"id": "n"}],
                springs=[{"id": "s", "end": "n", "stiffness_kn_m": [1, 1, 1]}],
            ),
            "mechanism.*node 'n' about",
        ),
        (frame(members=[ELASTIC | {"end": "tip"}]), "no node 'tip'"),
        (frame(members=[ELASTIC | {"id": "top"}]), "duplicate id"),
        (frame(springs=[{"id": "s", "start": "base", "end": "top"}]), "not at one place"),
        (frame([BASE, TOP | {"mass_t": 0}]), "no mass can move"),
    ],
)
def test_an_impossible_frame_is_refused_by_name(given, words):
    with pytest.raises(InputError, match=words):
        periods(given)
