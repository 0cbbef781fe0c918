"""Which directions the cases shake, and which cases a mean counts."""

from statistics import fmean

import pytest

import pierwise
from tests.support import BOX, box_pier, bridge, burst, codes, demands, motion, pier, portal, study

SQUARE = {key: value for key, value in BOX.items() if key != "width_m"}
ON_UNEQUAL_SPRINGS = {"foundation": {"sway_kn_m": 1e6, "sway_y_kn_m": 2e6}}


@pytest.mark.parametrize(
    ("structure", "analysis", "north", "is_doubted"),
    [
        (pier(), {}, 0, False),
        (box_pier(box=SQUARE), {}, 0, True),
        (pier() | {"column": pier()["column"] | ON_UNEQUAL_SPRINGS}, {}, 0, True),
        (box_pier(), {}, 0, True),
        (box_pier(), {}, 0.05, True),
        (box_pier(), {}, 0.6, False),
        (box_pier(), {"inputs": ["x_only"]}, 1, True),
        (box_pier(), {"angles_deg": [45]}, 0, True),
        (box_pier(), {"angles_deg": [0, 180]}, 0, True),
        (box_pier(), {"angles_deg": [45, 135]}, 0, False),
        (portal(held_along_bridge=True), {"inputs": ["y_only"]}, 1, False),
        (portal(), {"inputs": ["y_only"]}, 1, True),
        (bridge(heading_deg=30), {"angles_deg": [30]}, 0, True),
    ],
)
def test_a_direction_that_nothing_shook_is_a_doubt(
    tmp_path, structure, analysis, north, is_doubted
):
    shaking = motion(
        tmp_path, scale=0.1, east=burst(1, seconds=2), north=north * burst(2, seconds=2)
    )
    shaking.pop("north" if not north else "", None)
    (result,) = pierwise.assess(study([structure], [shaking], **analysis)).structures
    assert codes(result) & {"unshaken_direction", "not_shaken"} == (
        {"unshaken_direction"} if is_doubted else set()
    )


def mean_of(structure, motions, **analysis):
    result = pierwise.assess(study([structure], motions, {"aggregation": "mean"}, **analysis))
    return result.structures[0].ratio, result.cases


def test_a_check_along_one_axis_counts_only_the_motions_that_shake_that_axis(tmp_path):
    motions = [motion(tmp_path, "east", east=burst(1)), motion(tmp_path, "north", north=burst(2))]
    motions += [motion(tmp_path, "both", east=burst(3), north=burst(4))]
    ratio, (east, north, both) = mean_of(box_pier(), motions)
    means = [
        fmean([check.ratio, same.ratio])
        for alone, axis in [(east, "x"), (north, "y")]
        for check, same in zip(alone.checks, both.checks, strict=True)
        if check.axis == axis
    ]
    assert ratio == pytest.approx(max(means))


def test_a_round_pier_is_loaded_from_any_side_but_not_by_a_motion_that_is_next_to_nothing(tmp_path):
    motions = [motion(tmp_path, "east", east=burst(1)), motion(tmp_path, "north", north=burst(2))]
    ratio, cases = mean_of(pier(), [*motions, motion(tmp_path, "a tremor", scale=0.05)])
    assert ratio == pytest.approx(
        max(fmean(case.checks[i].ratio for case in cases[:2]) for i in (0, 1))
    )


def test_a_turned_bridges_sliders_are_loaded_only_by_the_motion_along_it(tmp_path):
    slider = {"sliding": {"friction": 0.05, "travel_m": 0.05}, "held_across": True}
    motions = [motion(tmp_path, "along", east=burst(1)), motion(tmp_path, "across", north=burst(1))]
    ratio, (along, _) = mean_of(bridge(bearing=slider, heading_deg=40), motions, angles_deg=[40])
    travel = max(
        value for (_, kind, _), value in demands(along).items() if kind == "bearing_displacement"
    )
    assert ratio == pytest.approx(travel / 0.05)
