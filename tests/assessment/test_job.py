import json
import sqlite3
from contextlib import closing

import numpy as np
import pytest

import pierwise
from tests.support import burst, motion, pier, study

LAWS = ["bilinear", "two_surface"]


@pytest.fixture
def inventory(tmp_path):
    structures = [pier(f"P{i}", height=5 + 0.3 * i, law=LAWS[i % 2]) for i in range(9)]
    motions = [
        motion(tmp_path),
        motion(tmp_path, "short", east=burst(5, seconds=3), north=burst(6)),
    ]
    return study(structures, motions, inputs=["x_only", "simultaneous"])


def assess(content, folder, **options):
    return pierwise.assess(content, folder / "out", report=False, **options)


def test_numbers_depend_on_neither_workers_nor_neighbours(inventory):
    one, three = pierwise.assess(inventory, workers=1), pierwise.assess(inventory, workers=3)
    assert one.cases == three.cases
    alone = pierwise.assess(inventory | {"structures": inventory["structures"][4:5]})
    assert list(alone.cases) == [case for case in one.cases if case.structure == "P4"]


def test_a_rerun_computes_only_what_changed(inventory, tmp_path):
    def computed():
        return assess(inventory, tmp_path).provenance.cases_computed

    assert [computed(), computed()] == [36, 0]
    inventory["structures"][0]["id"] = "renamed"
    inventory["criteria"] = {"safety_factor": 1.5}
    assert computed() == 0
    inventory["structures"][1]["column"]["pipe"]["corrosion_loss_mm"] = 1
    assert computed() == 4
    np.savetxt(inventory["motions"][1]["east"]["path"], burst(7))
    assert computed() == 18
    for change in [{"damping_ratio": 0.02}, {"damping_model": "rayleigh"}, {"time_step_s": 0.01}]:
        inventory["analysis"] |= change
        assert computed() == 36
    assert assess(inventory, tmp_path).cases == pierwise.assess(inventory).cases


def test_identical_structures_each_get_their_result(tmp_path):
    first, second = pierwise.assess(study([pier("a"), pier("b")], [motion(tmp_path)])).cases
    assert (first.structure, second.structure) == ("a", "b")
    assert first.checks == second.checks


def test_histories_are_kept_for_governing_cases_or_for_all(inventory, tmp_path):
    inventory["criteria"] = {"aggregation": "mean"}
    result = assess(inventory, tmp_path)
    for structure in result.structures:
        history = pierwise.load_history(tmp_path / "out", structure.governing_case)
        peak = np.hypot(history["pier.x_m"], history["pier.y_m"]).max()
        assert peak == pytest.approx(structure.governing_case.peak_displacement_m, rel=1e-6)
    mildest = min(result.cases, key=lambda case: case.ratio)
    with pytest.raises(pierwise.InputError, match="histories: all"):
        pierwise.load_history(tmp_path / "out", mildest)
    inventory["analysis"]["histories"] = "all"
    assess(inventory, tmp_path)
    assert pierwise.load_history(tmp_path / "out", mildest)["time_s"][-1] == pytest.approx(
        mildest.end_time_s
    )


def test_a_result_is_read_back_whole(inventory, tmp_path):
    assert assess(inventory, tmp_path) == pierwise.load_result(tmp_path / "out")


def test_a_damaged_response_is_computed_again(inventory, tmp_path):
    first = assess(inventory, tmp_path)
    with closing(sqlite3.connect(tmp_path / "out/responses.sqlite")) as database, database:
        database.execute("UPDATE responses SET message = zeroblob(50) WHERE rowid = 3")
    second = assess(inventory, tmp_path)
    assert second.provenance.cases_computed == 1
    assert second.cases == first.cases


def test_a_newer_format_is_refused_and_left_alone(inventory, tmp_path):
    assess(inventory, tmp_path)
    with closing(sqlite3.connect(tmp_path / "out/responses.sqlite")) as database:
        database.execute("PRAGMA user_version = 99")
    with pytest.raises(pierwise.InputError, match="version 99"):
        assess(inventory, tmp_path)
    (tmp_path / "out/result.json").write_text('{"format_version": 99}')
    with pytest.raises(pierwise.InputError, match="version 99"):
        pierwise.load_result(tmp_path / "out")


def test_rayleigh_damping_gives_the_first_mode_the_same_ratio(tmp_path):
    peaks = [
        pierwise.assess(
            study([pier()], [motion(tmp_path, scale=0.05)], damping_ratio=0.05, **model)
        )
        .cases[0]
        .peak_displacement_m
        for model in (
            {},
            {"damping_model": "rayleigh"},
            {"damping_model": "rayleigh", "rayleigh_periods_s": [0.2, 0.1]},
        )
    ]
    assert peaks[1] == pytest.approx(peaks[0], rel=1e-3)
    assert peaks[2] < 0.95 * peaks[0]


def test_a_study_can_be_loaded_changed_and_run_from_anywhere(tmp_path, monkeypatch):
    np.savetxt(tmp_path / "a.txt", burst(1))
    motions = [{"id": "M", "east": {"path": "a.txt", "unit": "m/s2", "dt_s": 0.01}}]
    (tmp_path / "s.json").write_text(json.dumps(study([pier()], motions)))
    monkeypatch.chdir(tmp_path)
    loaded = pierwise.load_study("s.json")
    monkeypatch.chdir(tmp_path.parent)
    before = pierwise.assess(loaded).structures[0].ratio
    loaded.structures[0].column.pipe.corrosion_loss_mm = 3
    assert pierwise.assess(loaded).structures[0].ratio > before
    loaded.structures[0].column.height_m = float("nan")
    with pytest.raises(
        pierwise.InputError, match=r"structures\[0\].column.height_m: nan is not a finite"
    ):
        pierwise.assess(loaded)
