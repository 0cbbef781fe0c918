"""The verdict on concrete: what `describe` promises, each way of failing, and the piers that exist."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as some

import pierwise
from pierwise import InputError, short_name
from pierwise.checks.cases import judge_case
from pierwise.checks.criteria import completed_criteria
from pierwise.inputs.messages import to_plain
from pierwise.responses.summary import by_component, component_response
from pierwise.structures.parts import tracked
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import CaseResult
from pierwise.v1.study_pb2 import Criteria
from pierwise.verification.concrete.specimens import specimens
from tests.engine.frames import model_of
from tests.support import CONCRETE, ROUND, burst, codes, concrete_pier, motion, study, verdict

OLD = ROUND | {"hoops": {"diameter_mm": 13, "spacing_mm": 300}}
CUT = {"height_m": 4, "bar_count": 45}
STEEL_JACKET = {"material": "steel", "thickness_mm": 12}
BENT = {"column_count": 2, "spacing_m": 6, "cap_depth_m": 1.6}
BENT |= {"cap_strength_knm": 1e5, "cap_strength_kn": 5e4}
SLIM = ROUND | {"diameter_m": 1.5, "bars": {"count": 32, "diameter_mm": 32}}


def described(structure):
    return pierwise.describe({"structures": [structure]})[0]


def pushed(structure, *corners):
    """The verdict on a static push through these points in plan."""
    model, points = model_of(structure), np.array([(0, 0), *corners])
    steps = np.linspace(0, len(corners), 80 * len(corners) + 1)[1:]
    path = np.stack([np.interp(steps, range(len(points)), each) for each in points.T], axis=1)
    curves = pierwise.pushover(model.definition, path).curves
    channels = {tuple(name.rsplit(".", 1)): values for name, values in curves.items()}
    moving = "".join(axis for axis, each in zip("XY", points.T, strict=True) if each.any())
    parts = [
        component_response(
            name, by_component(channels)[name], 0.01, moving == "XY", 0, tracked(own)
        )
        for name, own in model.components.items()
    ]
    response = Response(outcome="OUTCOME_COMPLETED", period_s=1, time_step_s=0.01, components=parts)
    case = CaseResult(input="INPUT_SIMULTANEOUS" if moving == "XY" else f"INPUT_{moving}_ONLY")
    judge_case(case, model, response, completed_criteria(Criteria()))
    return case


@pytest.mark.parametrize(
    ("structure", "governs"),
    [
        (concrete_pier(), "displacement"),
        (concrete_pier(section=ROUND), "displacement"),
        (concrete_pier(section=OLD, height_m=5), "shear"),
        (concrete_pier(section=OLD, height_m=9), "shear"),
        (concrete_pier(section=OLD | {"splice_length_mm": 700}), "lap_splice"),
        (concrete_pier(section=ROUND, cut_off=CUT), "bar_cut_off"),
        (concrete_pier(section=OLD, jacket=STEEL_JACKET), "displacement"),
        (concrete_pier(section=CONCRETE | {"wall_thickness_m": 0.4}, height_m=20), "displacement"),
    ],
)
def test_the_verdict_turns_at_the_allowable_displacement(structure, governs):
    allowed = described(structure).allowable_displacement_m
    within, beyond = (pushed(structure, (allowed * (1 + m), 0)) for m in (-0.04, 0.04))
    assert within.ratio < 1 < beyond.ratio
    assert short_name(beyond, "governing_check") == governs


@given(some.sampled_from(specimens()))
def test_no_specimen_passes_beyond_its_allowable_displacement(specimen):
    structure = to_plain(specimen.structure)
    allowed = described(structure).allowable_displacement_m
    assert verdict(pushed(structure, (1.01 * allowed, 0))) == "fail"


def test_a_round_pier_is_allowed_the_same_sway_from_any_side_and_less_shear_in_an_orbit():
    structure = concrete_pier(section=OLD)
    straight, slanted = pushed(structure, (0.15, 0)), pushed(structure, (0.09, 0.12))
    assert slanted.ratio == pytest.approx(straight.ratio, rel=0.03)

    def strength(case):
        return min(check.limit for check in case.checks if short_name(check, "kind") == "shear")

    crossed = pushed(structure, (0.15, 0), (0, 0), (0, 0.14))
    assert strength(crossed) < strength(straight) < strength(pushed(structure, (0.02, 0)))


def test_two_shears_together_raise_the_doubt_of_the_worse_one():
    """Only along y is the pier squatter than any test, and each shear alone is under half its limit."""
    structure = concrete_pier(section=CONCRETE | {"depth_m": 2.0, "width_m": 3.0}, height_m=2.9)
    case = pushed(structure, (0.0015, 0.0013))
    ratios = {c.axis: c.ratio for c in case.checks if short_name(c, "kind") == "shear"}
    assert ratios["x"] < ratios["y"] < 0.5 < ratios[""]
    assert "untested_concrete" in codes(case)


def test_shear_is_checked_where_the_hoops_thin_out():
    sparse = [{"from_height_m": 1.5, "concrete": OLD}]
    dense = ROUND | {"hoops": {"diameter_mm": 22, "spacing_mm": 100, "legs": 4}}
    whole, thinned = (
        concrete_pier(section=dense, height_m=7, upper_sections=u) for u in ([], sparse)
    )
    sway = 0.9 * described(whole).allowable_displacement_m
    case = pushed(thinned, (sway, 0))
    assert pushed(whole, (sway, 0)).ratio < 1 < case.ratio
    assert ("section at 1.5 m", "shear") in {
        (c.component, short_name(c, "kind")) for c in case.checks if c.ratio > 1
    }
    assert described(thinned).allowable_displacement_m < sway


def test_damage_goes_through_its_states_in_order():
    states = [
        short_name(pushed(concrete_pier(section=ROUND), (sway, 0)), "damage_state")
        for sway in (0.02, 0.1, 0.3, 0.6, 1.1)
    ]
    assert states == ["none", "yield", "spalling", "strength_loss", "collapse"]


def test_corrosion_weakens_it_and_each_jacket_mends_a_pier_that_fails_in_shear():
    squat = concrete_pier(section=OLD, height_m=5)
    bare, corroded = (
        described(squat),
        described(concrete_pier(section=OLD | {"corrosion_loss_mm": 2}, height_m=5)),
    )
    assert short_name(bare, "failure_mode") == "shear"
    assert corroded.max_load_kn < bare.max_load_kn
    assert corroded.shear_strength_kn < bare.shear_strength_kn
    hoops = {"diameter_mm": 22, "spacing_mm": 100, "legs": 4}
    for jacket in (
        STEEL_JACKET,
        {"material": "frp", "thickness_mm": 3},
        {"material": "concrete", "thickness_mm": 250, "hoops": hoops},
    ):
        mended = described(concrete_pier(section=OLD, height_m=5, jacket=jacket))
        assert short_name(mended, "failure_mode") == "flexure"
        assert mended.allowable_displacement_m > 4 * bare.allowable_displacement_m


def test_a_jacket_over_a_cut_off_turns_its_failure_into_a_doubt():
    bare = concrete_pier(section=OLD, cut_off=CUT)
    jacketed = concrete_pier(section=OLD, cut_off=CUT, jacket=STEEL_JACKET)
    assert (case := pushed(jacketed, (0.1, 0))).ratio < 1 < pushed(bare, (0.1, 0)).ratio
    assert "yield at a cut-off within a jacket" in case.reason


def test_a_cut_off_is_not_hidden_by_a_short_jacket_or_by_small_steps():
    short = concrete_pier(section=ROUND, cut_off=CUT, jacket=STEEL_JACKET | {"height_m": 3.2})
    steps = [
        {
            "from_height_m": 1 + i / 2,
            "concrete": ROUND | {"bars": {"count": count, "diameter_mm": 35}},
        }
        for i, count in enumerate([87, 84, 81, 78, 75])
    ]
    for structure in (short, concrete_pier(section=ROUND, upper_sections=steps)):
        case = pushed(structure, (0.15, 0))
        assert (verdict(case), short_name(case, "governing_check")) == ("fail", "bar_cut_off")


def test_a_jacket_that_stops_short_leaves_the_pier_above_it_to_fail():
    short = concrete_pier(section=OLD, height_m=5, jacket=STEEL_JACKET | {"height_m": 2})
    assert short_name(described(short), "failure_mode") == "shear"
    assert pushed(short, (0.03, 0)).governing_component == "section at 2 m"


def test_a_bent_shares_its_load_along_x_and_rocks_on_its_columns_along_y():
    one, bent = concrete_pier(section=SLIM, mass_t=350), concrete_pier(section=SLIM, bent=BENT)
    assert described(bent).max_load_kn == pytest.approx(2 * described(one).max_load_kn, rel=0.01)
    assert pushed(bent, (0.2, 0)).ratio == pytest.approx(pushed(one, (0.2, 0)).ratio, rel=0.1)

    curves = pierwise.pushover(
        model_of(bent).definition, [(0, y) for y in np.linspace(0, 0.15, 60)]
    ).curves
    first, second = (curves[f"{name} base.compression_kn"] for name in ("C1", "C2"))
    at_feet = sum(curves[f"{name} base.moment_y_knm"][-1] for name in ("C1", "C2"))
    overturning = 10 * curves["pier.shear_y_kn"][-1] + 700 * 9.807 * 0.15
    assert 3 * (second[-1] - first[-1]) + abs(at_feet) == pytest.approx(overturning, rel=0.04)
    assert curves["pier.shear_y_kn"].max() == pytest.approx(described(bent).max_load_y_kn, rel=0.15)
    allowed = described(bent).allowable_displacement_y_m
    assert pushed(bent, (0, 0.8 * allowed)).ratio < 1 < pushed(bent, (0, 1.2 * allowed)).ratio


def test_the_criteria_choose_which_limits_count_and_the_others_are_shown(tmp_path):
    shaking, found = [motion(tmp_path, scale=0.3)], {}
    for name in ("tested", "japanese", "caltrans"):
        (found[name],) = pierwise.assess(
            study([concrete_pier()], shaking, {"concrete_limits": name})
        ).cases
    assert [verdict(case) for case in found.values()] == ["pass", "review", "review"]
    assert codes(found["japanese"]) == {"unconfirmed_concrete_limit"}
    for name, case in found.items():
        assert {short_name(c, "concrete_limits") for c in case.other_checks} == found.keys() - {
            name
        }
        for beside in case.other_checks:
            counted = found[short_name(beside, "concrete_limits")].checks
            assert beside.ratio == pytest.approx(
                max(c.ratio for c in counted if c.kind == beside.kind)
            )


def test_each_state_of_damage_has_a_fragility_that_is_stronger_than_the_last(tmp_path):
    motions = [motion(tmp_path, f"M{i}", east=burst(i), north=burst(i + 5)) for i in (1, 2, 3)]
    (result,) = pierwise.assess(study([concrete_pier()], motions, fragility={})).structures
    curves = {
        short_name(curve, "damage_state"): curve.median for curve in result.damage_fragilities
    }
    assert list(curves) == ["yield", "spalling", "strength_loss", "collapse"]
    assert list(curves.values()) == sorted(curves.values())
    assert curves["yield"] < result.fragilities[0].median < curves["strength_loss"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"cut_off": CUT | {"height_m": 12}}, "cut_off.height_m: this is not below the top"),
        ({"cut_off": CUT | {"bar_count": 100}}, "more bars go on than the base has"),
        ({"jacket": STEEL_JACKET | {"height_m": 12}}, "higher than the column"),
        ({"cut_off": CUT | {"height_m": 0.6}}, "within their anchorage length"),
        ({"jacket": STEEL_JACKET | {"thickness_mm": 250}}, "from 1 to 60 mm thick"),
        (
            {"jacket": STEEL_JACKET | {"bars": ROUND["bars"]}},
            "jacket.bars: a jacket of this material",
        ),
        ({"bent": BENT | {"spacing_m": 2}}, "the columns overlap"),
        ({"bent": BENT | {"cap_depth_m": 10}, "height_m": 6}, "hardly any of the column"),
    ],
)
def test_what_cannot_be_built_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        described(concrete_pier(section=ROUND, **changes))
