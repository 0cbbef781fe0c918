"""A list that is screened a part at a time gives what it would give if it were held whole."""

import json
import shutil
import signal
import subprocess
import sys
import tracemalloc

import numpy as np
import pytest

import pierwise
from pierwise.inputs.tables import USUAL_LIMITS
from pierwise.spools import PART_SIZE
from tests.inputs.test_hazard_tables import usgs
from tests.screening.lists import FEW, HEADER, ROWS, listed, screenings, shakemap
from tests.support import pier, read_rows, run

LONG = 2 * PART_SIZE + 1100  # It is longer than the report's table, too.


def long_list(folder, count=LONG):
    """Only two rows get models. Some ids repeat, and some rows have no length or no position."""
    random = np.random.default_rng(count)
    rows = [
        f"橋{i % (count - 9)},,{random.choice(['40', '90', '400', ''])},7,steel truss,"
        f"{random.integers(1950, 2020)},{35 + i / count:.5f},{random.choice(['135.2', '135.2', ''])},"
        f"{random.integers(60)}"
        for i in range(count)
    ]
    return listed(folder, [*rows, *(row + ",0" for row in ROWS[:2])], HEADER + ",skew")


def with_a_model(folder):
    """The model replaces the row of its bridge."""
    (folder / "pga.csv").write_text(usgs([(35.2, 135.2), (35.7, 135.2)]))
    screening = FEW | {"hazard_curves": [{"path": "pga.csv"}]}
    study = {
        "structures": [pier() | {"bridge_id": "橋700"}],
        "inventories": [{"path": long_list(folder).name}],
        "motions": [{"id": "M", "ground_type": "II", "synthetic": {"spectrum": "level_2_type_ii"}}],
        "analysis": {"inputs": ["x_only"], "screening": screening},
    }
    (path := folder / "study.json").write_text(json.dumps(study))
    return path


def without_provenance(result):
    result.ClearField("provenance")
    return result


def test_every_file_is_as_if_the_list_had_been_held_whole(tmp_path):
    study, whole, parts = with_a_model(tmp_path), tmp_path / "whole", tmp_path / "parts"
    expected = without_provenance(pierwise.assess(study, whole))
    parts.mkdir()
    shutil.copy(whole / "responses.sqlite", parts)
    short = pierwise.screen(study, parts, most_returned=10)

    assert len(expected.structures) == LONG + 2
    assert list(short.structures) == expected.structures[:11]
    assert without_provenance(pierwise.load_result(parts)) == expected
    for name in ("structures.csv", "screening.csv", "cases.csv", "result.geojson"):
        assert (parts / name).read_bytes() == (whole / name).read_bytes()
    report = (parts / "report.html").read_text("utf-8")
    assert f"Of the {LONG + 2:,} structures" in report
    assert "The first 2,000 are listed. All are in screening.csv." in report


def test_the_command_counts_them_all_and_exports_the_last(tmp_path):
    (hazard := tmp_path / "pga.csv").write_text(usgs([(35.7, 135.2)]))
    out = tmp_path / "out"
    words = "--out", out, "--samples", 6, "--hazard", hazard, "--no-report"
    assert f"{LONG + 2} not_assessed" in run("screen", long_list(tmp_path), *words).stdout
    assert run("sample", out, "new", "--out", tmp_path / "new.yaml").returncode == 0


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("X,a\x07b,9,7,culvert,1965,,,0", "control character"),
        ("橋3#2,,9,7,culvert,1965,,,0", "duplicate id"),
    ],
)
def test_a_fault_far_down_is_refused_before_any_analysis(tmp_path, row, words):
    with (path := long_list(tmp_path)).open("a", encoding="utf-8") as file:
        file.write(row)
    with pytest.raises(pierwise.InputError, match=f"row {LONG + 4}.*{words}"):
        pierwise.screen(path, tmp_path / "out")
    assert not (tmp_path / "out").exists()


@pytest.mark.thorough
def test_the_list_is_not_held(tmp_path):
    def peak(count):
        rows = (f"B{i},Bridge {i},{4 + i / count},8,culvert,1980,35.1,135.1" for i in range(count))
        path = listed(tmp_path, rows)
        tracemalloc.start()
        pierwise.screen(path, tmp_path / str(count), report=False, most_returned=0)
        used = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return used

    peak(1)
    # A file is read a megabyte at a time. Held whole, the longer list would take over 20 MB more.
    assert peak(4000) - peak(1000) < 4e6
    assert len(read_rows(tmp_path / "4000/screening.csv")) == 4000


@pytest.mark.thorough
def test_a_screening_that_is_larger_than_any_usual_table_serves_after_an_earthquake(tmp_path):
    rows = (f"B{i},,4,8,culvert,1980,35.1,135.1" for i in range(2000))
    pierwise.screen(listed(tmp_path, rows), out := tmp_path / "out", report=False)
    header, *lines = (table := out / "screening.csv").read_text("utf-8").splitlines()
    padding = "x" * (USUAL_LIMITS.bytes // len(lines))  # The last column is of notes.
    table.write_text("\n".join([header, *(line + padding for line in lines)]), "utf-8")
    found = pierwise.inspection_list(pierwise.estimate_damage(out, shaking=shakemap(tmp_path)))
    assert [row["finding"] for row in found] == ["may be damaged"] * 2000


def test_processes_give_what_threads_give(tmp_path):
    path = listed(tmp_path, [f"B{i},,{8 + i},8,concrete slab,1965,35,135" for i in range(6)])
    alone, shared = (pierwise.screen(path, workers=count, **FEW) for count in (1, 2))
    assert (screenings(shared), shared.provenance.cases_computed) == (screenings(alone), 6)


@pytest.mark.thorough
def test_a_command_that_is_killed_leaves_no_worker_and_loses_no_family(tmp_path):
    path = listed(tmp_path, [f"B{i},,{8 + i},8,concrete slab,1965,35,135" for i in range(8)])
    script = (
        "import os, pierwise\n"
        "kill = lambda done, total: done and os.kill(os.getpid(), 9)\n"
        f"pierwise.screen({str(path)!r}, 'out', workers=2, progress=kill, **{FEW})"
    )
    # The workers share the pipes, so this returns only when the last of them has ended.
    killed = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, timeout=300, check=False
    )
    assert killed.returncode == -signal.SIGKILL
    assert pierwise.screen(path, tmp_path / "out", **FEW).provenance.cases_reused == 1
