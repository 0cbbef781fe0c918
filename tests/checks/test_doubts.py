"""Each doubt is raised by what it says, and is removed by its remedy."""

import json
import re

import pytest

import pierwise
from pierwise import doubts, short_name
from pierwise.checks.cases import judge_case
from pierwise.checks.coverage import FAILURE_MODES, HOW_SETTLED
from pierwise.checks.criteria import completed_criteria
from pierwise.inputs.rules import rule_of
from pierwise.naming import short_names
from pierwise.reports.language.translation import translator
from pierwise.structures import parts as components
from pierwise.v1.doubt_pb2 import DoubtCode, NotCovered
from pierwise.v1.response_pb2 import Outcome, Response
from pierwise.v1.result_pb2 import CaseResult
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Criteria
from tests.checks.remedies import OF_RESPONSES, OF_SOLID_PIERS, REMEDIED, judged
from tests.engine.frames import model_of
from tests.support import (
    PIVOT,
    ROOT,
    burst,
    codes,
    concrete_pier,
    motion,
    pier,
    portal,
    run,
    solid_pier,
    study,
    verdict,
)


@pytest.mark.parametrize(("code", "before", "after", "scale", "settings", "mended"), REMEDIED)
def test_its_remedy_removes_it(tmp_path, code, before, after, scale, settings, mended):
    raised = judged(tmp_path, before, scale, **settings)
    assert code in codes(raised)
    assert verdict(raised) != "pass"
    for doubt in raised.doubts:
        assert not re.search(
            r"[a-z]{3} [a-z]{2}", re.sub("`.*?`", "", translator("ja")(doubt.sentence))
        )
        assert verdict(raised) != "review" or doubt.sentence in raised.reason in raised.rank_reason
    assert code not in codes(judged(tmp_path, after, scale, **settings | mended))


@pytest.mark.parametrize(("code", "before", "after", "duration"), OF_SOLID_PIERS)
def test_the_remedy_of_a_solid_pier_removes_it(code, before, after, duration):
    pulse = {"id": "p", "pulse": {"durations_ms": [duration], "incident_stress_mpa": 1}}
    found = pierwise.assess({"structures": [before, after | {"id": "after"}], "motions": [pulse]})
    assert {s.id: code in codes(s) for s in found.structures} == {"S": True, "after": False}


def test_a_faster_record_removes_the_doubt_of_a_slow_one(tmp_path):
    motions = [
        motion(tmp_path, str(dt), dt, up=burst(1, seconds=0.5, dt=dt)) for dt in (0.01, 0.002)
    ]
    cases = pierwise.assess(study([solid_pier()], motions)).cases
    assert ["coarse_record" in codes(case) for case in cases] == [True, False]


def judged_response(structure, components, **fields):
    response = Response(
        outcome=Outcome.OUTCOME_COMPLETED, period_s=1, time_step_s=0.005, components=components
    )
    response.MergeFrom(Response(**fields))
    judge_case(case := CaseResult(), model_of(structure), response, completed_criteria(Criteria()))
    return case


SMALL = {"times_s": [0], "values": [1e-4]}
OF_A_PIPE = {"component": "pier", "orbit": {"reach_m": SMALL}, "strain": SMALL}


@pytest.mark.parametrize(
    ("parts", "fields", "code"),
    [
        ([OF_A_PIPE], {}, None),
        ([OF_A_PIPE | {"strain": None}], {}, "not_checked"),
        ([OF_A_PIPE], {"effort": {"energy_error": 0.02}}, "energy_balance"),
        ([OF_A_PIPE], {"doubts": [doubts.BEARING_CONSTANTS.message()]}, "bearing_constants"),
        ([OF_A_PIPE], {"flags": ["as an earlier release stored it"]}, "unclassified"),
    ],
)
def test_what_a_response_lacks_or_doubts_keeps_it_from_passing(parts, fields, code):
    case = judged_response(pier(), parts, **fields)
    assert (verdict(case), codes(case)) == (("review", {code}) if code else ("pass", set()))


def test_a_way_of_failing_that_nothing_settles_is_a_doubt(monkeypatch):
    monkeypatch.setitem(FAILURE_MODES[components.PipeWall], "fatigue", lambda part, checking: None)
    case = judged_response(pier(), [OF_A_PIPE])
    assert (verdict(case), case.reason.startswith("fatigue is not checked")) == ("review", True)


@pytest.mark.parametrize(("structure", "part"), [(pier(), "pier"), (concrete_pier(), "base")])
def test_a_force_that_the_section_cannot_carry_is_an_error(structure, part):
    curve = model_of(structure).curves()[0]
    strength = curve.points[-1].force / structure["column"]["height_m"]

    def under(shear):
        quantities = [{"quantity": "shear_x_kn", "least": -shear}]
        return judged_response(
            structure, [OF_A_PIPE | {"component": part, "quantities": quantities}]
        )

    assert short_name(under(2 * strength), "outcome") == "completed"
    case = under(7 * strength)
    assert (short_name(case, "outcome"), verdict(case)) == ("unstable", "error")
    assert not re.search("[a-z]{4}", translator("ja")(case.reason))


def test_every_code_has_a_sentence_a_remedy_a_test_and_a_row_in_the_manual():
    names = set(short_names(DoubtCode.DESCRIPTOR).values()) - {""}
    listed = {
        language: json.loads(run("doubts", "--json", "--language", language).stdout)["doubts"]
        for language in ("en", "ja")
    }
    assert {row["code"] for row in listed["en"]} == names
    tested = {each.values[0] for each in REMEDIED} | {each[0] for each in OF_SOLID_PIERS}
    elsewhere = {"coarse_record", "coarse_shells", "missing_component", "damaged_station"}
    elsewhere |= {"sampled_sizes"}
    assert tested | OF_RESPONSES | elsewhere == names - {"concrete_shear"}  # Nothing raises that.
    for row in listed["ja"]:
        assert not re.search(
            "[a-z]{4}", re.sub(r"`.*?`|\w+_\w+", "", row["sentence"] + row["remedy"], flags=re.A)
        )
    pages = [ROOT / "docs/engineers" / name for name in ("doubts.md", "verdicts.md")]
    manual = "".join(page.read_text("utf-8") for page in pages)
    outside = set(short_names(NotCovered.DESCRIPTOR).values()) - {""}
    assert {name for name in names | outside if f"`{name}`" not in manual} == set()
    assert len(doubts.NOT_COVERED) == len(outside)


def test_every_kind_of_part_declares_how_it_can_fail():
    kinds = {
        kind
        for kind in vars(components).values()
        if isinstance(kind, type) and issubclass(kind, components.Part)
    }
    # A railway section is checked as what a frame's hinge allows.
    assert kinds - FAILURE_MODES.keys() == {
        components.Part,
        components.Member,
        components.RailwaySection,
    }
    assert {mode for modes in FAILURE_MODES.values() for mode in modes} == HOW_SETTLED.keys()
    texts = [*HOW_SETTLED, *HOW_SETTLED.values(), *doubts.NOT_COVERED.values()]
    assert [text for text in texts if re.search("[a-z]{4}", translator("ja")(text))] == []


def test_every_number_of_a_model_that_could_slip_by_a_thousand_has_a_usual_range():
    def unguarded(descriptor):
        for field in descriptor.fields:
            rule = rule_of(field)
            if rule.is_message:
                yield from unguarded(field.message_type)
            elif (
                field.type == field.TYPE_DOUBLE
                and not rule.usual_to
                and not 0 < rule.at_most < 1000 * rule.at_least
            ):
                yield field.name

    kinds = Structure.DESCRIPTOR.oneofs_by_name["kind"].fields
    # A coordinate is questioned beside those of the other nodes.
    assert {name for kind in kinds for name in unguarded(kind.message_type)} == {
        "x_m",
        "y_m",
        "z_m",
    }


def test_a_tables_piers_can_be_cleared_by_its_own_columns(tmp_path):
    header = "id,height_m,mass_t,diameter_m,thickness_mm,steel_allowable_strain_ratio,concrete_diameter_m,"
    header += "concrete_strength_mpa,bar_cover_mm,bar_count,bar_diameter_mm,"
    header += "concrete_ultimate_strain,concrete_shear_strength_kn"
    rows = "S,9.68,200,1.17,20,6,,,,,,,\nC,10,700,,,,2.8,27,120,90,35,0.003,8000"
    (tmp_path / "t.csv").write_text(f"{header}\n{rows}")
    given = study([], [motion(tmp_path, scale=0.1)]) | {"inventories": [str(tmp_path / "t.csv")]}
    assert [verdict(s) for s in pierwise.assess(given).structures] == ["pass", "pass"]


def test_a_pivot_that_is_held_down_is_checked_for_its_pull(tmp_path):
    light = portal(span_m=2.5, pivot=PIVOT | {"uplift_strength_kn": 50}, held_along_bridge=True)
    result = judged(tmp_path, light, scale=1)
    assert any(
        short_name(c, "kind") == "bearing_uplift" and c.ratio > 1
        for c in result.governing_case.checks
    )
    assert NotCovered.NOT_COVERED_HELD_DIRECTION in result.not_covered
