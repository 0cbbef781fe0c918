"""Verdicts by limits from shells, and the command that shows the runs."""

import json
import re
import sqlite3
import subprocess
import sys
from contextlib import closing

import meshio
import numpy as np
import pytest
import yaml

import pierwise
from pierwise.assessment.buckling import limits
from pierwise.checks.cases import judge_case
from pierwise.checks.criteria import completed_criteria
from pierwise.checks.shell_limits import SOURCE, shell_limited
from pierwise.storage.responses import ResponseStore
from pierwise.structures import build_model
from pierwise.v1.buckling_pb2 import BucklingRun
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import CaseResult
from pierwise.v1.study_pb2 import Criteria
from tests.engine.frames import model_of
from tests.reports.printed import assert_true_to_print, workings_in
from tests.shells.support import COARSE, THIN, shell_limited_pier
from tests.support import (
    box_pier,
    bridge,
    codes,
    concrete_pier,
    motion,
    pier,
    read_rows,
    run,
    study,
    verdict,
)

RUST = {"to_height_m": 0.4, "loss_mm": 3, "width_deg": 120}


def by_kind(case):
    return {(check.component, pierwise.short_name(check, "kind")): check for check in case.checks}


@pytest.fixture(scope="module")
def assessed(tmp_path_factory):
    """Two like piers with limits from shells, and the same without."""
    folder = tmp_path_factory.mktemp("shells")
    piers = [
        shell_limited_pier("A"),
        shell_limited_pier("B"),
        shell_limited_pier("C", limits="formulas"),
    ]
    given = study(piers, [motion(folder, scale=0.1)])
    return given, folder / "out", pierwise.assess(given, folder / "out", language="ja")


def test_the_limits_are_the_least_of_the_runs_and_replace_the_formulas(assessed):
    *_, result = assessed
    structures = {structure.id: structure for structure in result.structures}
    assert (codes(structures["A"]), codes(structures["C"])) == (
        {"coarse_shells"},
        {"outside_range"},
    )
    (found,) = structures["A"].description.buckling
    assert [run.axis_ratio for run in found.runs] == [0, 0, 0, 0.1, 0.25, 0.5, 0.75, 0.9, 1]
    for case in (case for case in result.cases if case.structure == "A"):
        for kind, figure in ("displacement", "delta95_m"), ("strain", "mean_strain95"):
            check, values = (
                by_kind(case)["pier", kind],
                [getattr(run, figure) for run in found.runs],
            )
            flatter = [
                value
                for value, run in zip(values, found.runs, strict=True)
                if run.axis_ratio <= case.axis_ratio
            ]
            assert min(values) <= check.limit <= min(flatter)
            assert case.axis_ratio or check.limit == min(flatter)
            assert check.source == SOURCE


def test_the_runs_are_made_once_and_a_strong_motion_fails(assessed, monkeypatch):
    given, out, _ = assessed
    with closing(sqlite3.connect(out / "responses.sqlite")) as database:
        stored = [
            Response.FromString(row) for (row,) in database.execute("SELECT message FROM responses")
        ]
    assert sum(response.HasField("buckling") for response in stored) == 9
    monkeypatch.setattr(limits, "run_path", None)
    stronger = given | {"motions": [given["motions"][0] | {"scale": 3}]}
    assert {verdict(each) for each in pierwise.assess(stronger, out, report=False).structures} == {
        "fail"
    }


def test_the_report_has_them_beside_the_formulas(assessed):
    given, out, result = assessed
    pierwise.assess(given, out, language="ja")
    (table, _) = re.findall(
        r'<table class="buckling.*?</p>', (out / "report.html").read_text("utf-8"), re.S
    )
    last = (
        next(each for each in result.structures if each.id == "A").description.buckling[0].runs[-1]
    )
    assert f"{last.delta95_m:#.3g}" in table
    assert f"{last.formula_delta95_m:#.3g}" in table
    assert not re.search("[a-z]{4}", re.sub("<.*?>", "", table))


def test_the_report_works_the_limits_from_the_runs(assessed):
    given, out, _ = assessed
    for inputs in (["x_only"], ["simultaneous"]):
        pierwise.assess(given | {"analysis": {"inputs": inputs}}, out)
        workings = list(workings_in((out / "report.html").read_text("utf-8")))
        assert sum(SOURCE in each.text for each in workings) == 4
        for working in workings:
            assert_true_to_print(working)


@pytest.mark.thorough
def test_on_the_papers_mesh_a_corroded_pier_outside_the_ranges_can_pass(tmp_path):
    rusty = {"corroded_areas": [RUST | {"width_deg": 360}], "shell_model": {}}
    piers = [
        shell_limited_pier(source, limits=source, **rusty) for source in ("shells", "formulas")
    ]
    result = pierwise.assess(study(piers, [motion(tmp_path, scale=0.1)]))
    assert {each.id: verdict(each) for each in result.structures} == {
        "shells": "pass",
        "formulas": "review",
    }


def test_a_pier_of_a_bridge_takes_them_under_its_own_dead_load(tmp_path):
    column = THIN | {"pipe": {"diameter_m": 2.4, "thickness_mm": 16}, "corroded_areas": [RUST]}
    column |= {"mass_t": 20, "limits": "shells", "shell_model": COARSE}
    given = study([bridge(pier=column)], [motion(tmp_path, scale=0.05)], angles_deg=[0])
    result = pierwise.assess(given, tmp_path / "out")
    (structure,) = result.structures
    checks = by_kind(structure.governing_case)
    assert checks["P1", "displacement"].source == checks["P1 base", "strain"].source == SOURCE
    assert codes(structure).isdisjoint(
        {"outside_range", "unconfirmed_steel_limit", "inconclusive_shells"}
    )
    (alone,) = pierwise.buckling({"structures": [{"id": "P", "column": column}]})
    assert structure.description.buckling[0].runs[0].max_load_kn < 0.97 * alone.runs[0].max_load_kn


def judged_with(runs, tmp_path):
    """The case of a gentle motion along x, with made-up runs."""
    structure = shell_limited_pier(shell_model={})
    given = study(
        [structure | {"column": structure["column"] | {"limits": "formulas"}}],
        [motion(tmp_path, scale=0.1)],
    )
    key = pierwise.assess(given, tmp_path, report=False).cases[0].response_key
    model = model_of(structure)
    state = {"delta95_m": 0.1, "section_strains95": [0.01], "strength_ratio": 1.0}
    model.buckled[shell_limited(model)["pier"].digest] = [
        BucklingRun(**state | {"path": f"BUCKLING_PATH_{path}"} | changes)
        for path, changes in runs.items()
    ]
    with ResponseStore(tmp_path) as store:
        judge_case(
            case := CaseResult(), model, store.get(Response, key), completed_criteria(Criteria())
        )
    return case


STOOD = {"no_limit_because": "it stood", "outlasted_path": True}


@pytest.mark.parametrize(
    ("one_way", "cyclic", "limit", "expected"),
    [
        ({"strength_ratio": 0.96}, {}, 0.1, "pass"),
        ({"strength_ratio": 0.855}, {}, 0.09, "pass"),
        ({"strength_ratio": 0.57}, {}, 0.06, "review"),
        (STOOD | {"delta95_m": 0}, {}, 0.1, "pass"),
        (STOOD, {"strength_ratio": 0.57}, 0.06, "review"),
        ({}, STOOD, None, "review"),
        ({"no_limit_because": "it diverged"}, {}, None, "review"),
    ],
)
def test_weak_shells_lower_the_limit_and_a_missing_one_never_passes(
    tmp_path, one_way, cyclic, limit, expected
):
    case = judged_with({"MONOTONIC": one_way, "CYCLIC": cyclic}, tmp_path)
    check = by_kind(case)["pier", "displacement"]
    assert (verdict(case), "inconclusive_shells" in codes(case)) == (expected, expected == "review")
    assert check.limit == pytest.approx(limit) if limit else "eqs. 3-5" in check.source


def test_a_deep_bulge_leaves_the_shells_much_weaker_than_the_beams():
    bulged = shell_limited_pier("B", shell_model=COARSE | {"imperfection": {"depth_mm": 20}})
    perfect, weak = pierwise.buckling({"structures": [shell_limited_pier(), bulged]})
    assert weak.runs[0].strength_ratio < 0.8 < 0.95 < perfect.runs[0].strength_ratio < 1.05


@pytest.mark.parametrize("in_bridge", [False, True])
def test_the_formulas_never_pass_a_wall_with_an_imperfection(in_bridge):
    dented = pier(diameter=1.5, height=8)["column"] | {
        "shell_model": {"imperfection": {"depth_mm": -5}}
    }
    structure = bridge(pier=dented) if in_bridge else {"id": "P", "column": dented}
    (description,) = pierwise.describe({"structures": [structure]})
    assert "the formulas are not for a wall with an imperfection" in description.flags


def test_a_table_is_refused_corroded_areas_and_may_have_limits_of_its_own(tmp_path):
    table = tmp_path / "piers.csv"
    table.write_text("id,height_m,mass_t,diameter_m,thickness_mm,limits\nA,6,100,1.2,20,25 t\n")
    assert pierwise.load_study(table).structures[0].labels["limits"] == "25 t"
    table.write_text(table.read_text().replace("limits", "Corroded areas"))
    with pytest.raises(pierwise.InputError, match="in a study file"):
        pierwise.load_study(table)


def test_bad_input_is_located(tmp_path):
    (file := tmp_path / "study.yaml").write_text(
        yaml.safe_dump({"structures": [shell_limited_pier(model="m_phi")]})
    )
    with pytest.raises(pierwise.InputError) as raised:
        pierwise.buckling(file)
    assert "m_phi" in file.read_text().splitlines()[raised.value.problems[0].line - 1]


def test_a_patch_is_never_checked_as_an_even_pipe(tmp_path):
    whole_height = pier()["column"] | {"corroded_areas": [RUST | {"to_height_m": 6.45}]}
    (found,) = pierwise.assess(
        study([{"id": "P", "column": whole_height}], [motion(tmp_path, scale=0.1)])
    ).structures
    assert (verdict(found), codes(found)) == ("review", {"unconfirmed_steel_limit"})


@pytest.mark.parametrize("seed", range(20))
def test_no_corroded_area_is_lost_to_the_beams(seed):
    random = np.random.default_rng(seed)
    starts = random.choice([0, 0.03, 1, 1.02, 3, 6.42], size=3)
    areas = [
        {
            "from_height_m": start,
            "to_height_m": min(start + random.choice([0.01, 0.05, 2]), 6.45),
            "loss_mm": loss,
        }
        for start, loss in zip(starts.tolist(), [2, 4, 7], strict=True)
    ]
    given = pierwise.load_study({"structures": [shell_limited_pier(corroded_areas=areas)]})
    lengths = build_model(given.structures[0]).lengths
    for area in areas:
        near = [
            each
            for each in lengths
            if each.bottom - 0.07 < area["to_height_m"] and area["from_height_m"] < each.top + 0.07
        ]
        assert (
            min(each.section.shape.thickness for each in near) <= (12.0001 - area["loss_mm"]) / 1000
        )


OTHER_PIPE = {"from_height_m": 2, "pipe": {"diameter_m": 1.0, "thickness_mm": 12}}


@pytest.mark.parametrize(
    ("changes", "field", "said"),
    [
        (
            {"corroded_areas": [RUST | {"loss_mm": 12}]},
            "corroded_areas[0].loss_mm",
            "leaves nothing",
        ),
        (
            {"corroded_areas": [RUST | {"to_height_m": 7}]},
            "corroded_areas[0].to_height_m",
            "not between",
        ),
        (
            {"corroded_areas": [RUST | {"from_height_m": 1}]},
            "corroded_areas[0].to_height_m",
            "not between",
        ),
        ({"corroded_areas": [RUST] * 9}, "corroded_areas", "more than 8"),
        ({"steel": {"law": "menegotto_pinto"}}, "steel.law", "do not have this law"),
        (
            {"upper_sections": [OTHER_PIPE]},
            "upper_sections[0].pipe.diameter_m",
            "change of diameter",
        ),
        ({"filling": {"height_m": 2, "strength_mpa": 21}}, "column", "hollow steel pipe"),
        ({"allowable_strain_ratio": 5}, "limits", "given as well"),
        ({"model": "m_phi"}, "model", "fibres"),
        (
            {"shell_model": {"diaphragm_spacing_m": 0.1, "elements_round": 96}},
            "shell_model",
            "the limit is",
        ),
        (
            {"shell_model": {"imperfection": {"depth_mm": 150}}},
            "imperfection.depth_mm",
            "at most 36 mm",
        ),
    ],
)
def test_what_the_shells_cannot_model_is_refused_before_any_analysis(changes, field, said):
    with pytest.raises(pierwise.InputError) as raised:
        pierwise.describe({"structures": [shell_limited_pier(**changes)]})
    (problem,) = raised.value.problems
    assert problem.field.endswith(field)
    assert said in problem.cause


@pytest.mark.parametrize(
    "structure", [box_pier(limits="shells"), concrete_pier(corroded_areas=[RUST])]
)
def test_other_piers_are_refused_what_is_for_a_pipe(structure):
    with pytest.raises(pierwise.InputError, match="for a steel pipe"):
        pierwise.describe({"structures": [structure]})


def test_a_table_can_ask_for_them(tmp_path):
    (table := tmp_path / "piers.csv").write_text(
        "id,height_m,mass_t,diameter_m,thickness_mm,steel_limits,pipe_diaphragm_spacing_mm\n"
        "A,6,100,1.2,20,Shells,1500\n"
    )
    column = pierwise.load_study(table).structures[0].column
    assert (pierwise.short_name(column, "limits"), column.shell_model.diaphragm_spacing_m) == (
        "shells",
        1.5,
    )


def test_the_command_prints_json_and_writes_each_run(tmp_path):
    piers = [shell_limited_pier("../<b>橋/1"), box_pier()]
    (tmp_path / "study.json").write_text(json.dumps({"structures": piers}))
    done = run(
        "buckling", "study.json", "--path", "spiral", "--axis-ratio", 0.5, "--json", cwd=tmp_path
    )
    pipe, box = json.loads(done.stdout)["structures"]
    assert "(1 of 1)" in done.stderr
    assert (pipe["id"], pipe["axis_ratio"], pipe["no_limit_because"]) == (piers[0]["id"], 0.5, "")
    assert (box["delta95_m"], box["max_load_kn"], box["runs"]) == (None, None, [])
    assert "hollow steel pipe" in box["no_limit_because"]

    loops, plot, vtk = sorted((tmp_path / "results/buckling").iterdir())
    assert plot.read_bytes().startswith(b"\x89PNG")
    turns = [row for row in read_rows(loops) if float(row["cycles"]) % 0.5 == 0]
    loads = [np.hypot(float(row["load_major_kn"]), float(row["load_minor_kn"])) for row in turns]
    assert max(loads) == pytest.approx(pipe["max_load_kn"])
    wall = meshio.read(vtk)
    initial = wall.points - wall.point_data["displacement_m"]
    assert np.hypot(*initial[:, :2].T) == pytest.approx((1.17 - 0.012) / 2)
    assert wall.cell_data["thickness_m"][0] == pytest.approx(0.012)
    crest = initial[wall.cells_dict["quad"][wall.cell_data["plastic_strain"][0].argmax()], 2].mean()
    assert crest == pytest.approx(pipe["buckle_height_m"])


def test_an_assessment_compiles_none_of_it(tmp_path):
    (tmp_path / "study.json").write_text(json.dumps(study([pier()], [motion(tmp_path)])))
    script = """
import pierwise, pierwise.compilation
pierwise.assess("study.json")
print(*(each.__module__ for each in pierwise.compilation._ENTRY_POINTS if each.overloads))
"""
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert "pierwise.engine" in done.stdout
    assert "shells" not in done.stdout
