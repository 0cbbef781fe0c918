import json
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, suppress

import pytest

from tests.support import PIERWISE, burst, motion, pier, read_rows, run, saved, study

PROMISED_COLUMNS = [
    "structure",
    "motion",
    "input",
    "angle_deg",
    "outcome",
    "verdict",
    "peak_displacement_m",
    "axis_ratio",
    "displacement_ratio",
    "peak_strain",
    "strain_ratio",
]


def test_the_starter_study_runs_as_it_stands(tmp_path):
    assert run("init", cwd=tmp_path).returncode == 0
    validated = run("validate", "study.yaml", cwd=tmp_path).stdout
    assert "Cases: 6." in validated
    assert "Carried through, and not analysed: inspected" in validated
    done = run("assess", "study.yaml", "--out", "out", cwd=tmp_path)
    assert done.returncode == 0
    assert "6/6" in done.stderr
    assert done.stdout.index("P2") < done.stdout.index("P1")
    assert "Synthetic" in done.stdout
    cases = read_rows(tmp_path / "out/cases.csv")
    assert set(PROMISED_COLUMNS) <= set(cases[0])
    assert [case["input"] for case in cases] == ["x_only", "y_only", "simultaneous"] * 2
    assert [row["verdict"] for row in read_rows(tmp_path / "out/structures.csv")] == [
        "fail",
        "pass",
    ]
    assert json.loads((tmp_path / "out/result.json").read_text())["motions"][0]["synthetic"]
    assert (tmp_path / "out/report.html").exists()

    assert run("history", "out", "P2", "--out", "P2.csv", cwd=tmp_path).returncode == 0
    strains = [float(row["pier.strain"]) for row in read_rows(tmp_path / "P2.csv")]
    assert any(max(strains) == pytest.approx(float(case["peak_strain"])) for case in cases[3:])

    again = run(
        "assess", "study.yaml", "--out", "out", "--no-report", "--fail-on", "fail", cwd=tmp_path
    )
    assert again.returncode == 1
    assert "0 computed" in again.stdout
    assert not (tmp_path / "out/report.html").exists()
    assert (
        run(
            "assess",
            "study.yaml",
            "--out",
            "out",
            "--no-report",
            "--fail-on",
            "error",
            cwd=tmp_path,
        ).returncode
        == 0
    )

    (tmp_path / "study.yaml").write_text("mine")
    assert run("init", cwd=tmp_path).returncode == 2
    assert (tmp_path / "study.yaml").read_text() == "mine"


def test_describe_needs_no_motion(tmp_path):
    path = saved(tmp_path, study([pier(mass=None)], [{"id": "M", "east": {"path": "absent"}}]))
    (described,) = json.loads(run("describe", path, "--json").stdout)["structures"]
    assert (described["id"], described["mass_assumed"]) == ("P", True)
    assert described["period_s"] == pytest.approx(0.690, rel=0.015)
    assert "Assumed" in run("describe", path).stdout


def test_bad_input_exits_2_without_a_traceback(tmp_path):
    path = saved(tmp_path, study([pier(thickness_mm=600)], [motion(tmp_path)]))
    (tmp_path / "file").touch()
    (tmp_path / "good").mkdir()
    good = saved(tmp_path / "good", study([pier()], [motion(tmp_path)]))
    for words, said in [
        (
            ["assess", path, "--out", tmp_path / "out"],
            "study.yaml, line 8, structures[0].column.pipe.thickness_mm",
        ),
        (["describe", tmp_path / "absent.yaml"], "absent.yaml: no such file"),
        (["assess", good, "--out", tmp_path / "file"], "Choose a folder"),
        (["motion", "info", tmp_path / "M-east.txt", "--dt", "0.01"], "unit"),
        (["history", tmp_path, "P", "--out", tmp_path / "x.csv"], "result.json"),
    ]:
        done = run(*words)
        assert (done.returncode, done.stdout) == (2, "")
        assert said in done.stderr
        assert "Traceback" not in done.stderr


def test_users_text_stays_text_in_the_terminal_and_in_spreadsheets(tmp_path):
    names = ["[red]a[/x]", "=1+1", "橋脚,1"]
    done = run(
        "assess",
        saved(tmp_path, study(list(map(pier, names)), [motion(tmp_path)])),
        "--out",
        tmp_path,
        "--no-report",
    )
    assert all(name in done.stdout for name in names)
    assert [row["structure"] for row in read_rows(tmp_path / "cases.csv")] == [
        "[red]a[/x]",
        "'=1+1",
        "橋脚,1",
    ]
    assert (tmp_path / "cases.csv").read_bytes().startswith(b"\xef\xbb\xbf")


def stored_responses(folder):
    with (
        suppress(sqlite3.Error),
        closing(sqlite3.connect(f"file:{folder}/responses.sqlite?mode=ro", uri=True)) as database,
    ):
        return database.execute("SELECT count(*) FROM responses").fetchone()[0]
    return 0


@pytest.mark.parametrize(
    ("stop", "status"),
    [
        (signal.SIGINT, 130),
        pytest.param(signal.SIGKILL, -signal.SIGKILL, marks=pytest.mark.thorough),
    ],
)
def test_an_interrupted_run_loses_no_finished_case(tmp_path, stop, status):
    structures = [pier(f"P{i}", height=5 + i / 100, law="two_surface") for i in range(80)]
    path = saved(
        tmp_path,
        study(
            structures, [motion(tmp_path, east=burst(1, seconds=40), north=burst(2, seconds=40))]
        ),
    )
    words = ["assess", path, "--no-report", "--out"]
    with subprocess.Popen(
        [PIERWISE, *words, tmp_path / "out", "--workers", "1"],
        stderr=subprocess.PIPE,
        text=True,
        # A test run in the background inherits an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not (seen := stored_responses(tmp_path / "out")) and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(stop)
        assert "Traceback" not in process.communicate()[1]
    assert process.returncode == status

    assert (
        run(*words, tmp_path / "out").returncode == run(*words, tmp_path / "whole").returncode == 0
    )
    reused = json.loads((tmp_path / "out/result.json").read_text())["provenance"]["cases_reused"]
    assert 0 < seen <= reused < len(structures)
    assert (tmp_path / "out/cases.csv").read_bytes() == (tmp_path / "whole/cases.csv").read_bytes()


def test_a_command_that_draws_nothing_does_not_wait_for_matplotlib_to_load():
    code = "import sys, pierwise.cli; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
