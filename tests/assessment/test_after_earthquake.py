import pytest

import pierwise
from pierwise import InputError
from pierwise.motions.loading import load_motions
from pierwise.v1.motion_pb2 import Motion
from tests.motions.writers import station_files
from tests.support import pier, read_rows, run, saved


def placed(id, latitude, **others):
    return pier(id) | {"position": {"latitude_deg": latitude, "longitude_deg": 135}} | others


def test_each_bridge_is_under_its_nearest_station_and_one_with_none_is_never_safe(tmp_path):
    station_files(tmp_path / "records", "STRONG", 35.0, peak=2500)
    station_files(tmp_path / "records", "WEAK", 35.1, peak=20)
    structures = [
        placed("calm", 35.06),
        placed("far", 35.3),
        placed("hit", 35.04),
        pier("unplaced"),
    ]
    structures += [placed("half", 35.1, bridge_id="B"), {"id": "unmodelled", "bridge_id": "B"}]
    variants = [
        {"name": "thicker", "of": ["hit"], "change": {"column": {"pipe": {"thickness_mm": 40}}}}
    ]
    file = saved(tmp_path, {"structures": structures, "variants": variants})
    done = run("inspect", file, "--records", tmp_path / "records", "--out", tmp_path / "out")
    assert done.returncode == 0, done.stderr
    rows = read_rows(tmp_path / "out/inspection.csv")
    assert [(row["bridge_id"], row["finding"]) for row in rows] == [
        ("hit", "past its limits"),
        *((id, "not assessed") for id in ("far", "unplaced", "B")),
        ("calm", "within its limits"),
    ]
    assert [rows[i]["station"] for i in (0, 1, 4)] == [
        "station/STRONG",
        "station/WEAK",
        "station/WEAK",
    ]
    assert float(rows[1]["station_km"]) == pytest.approx(0.2 * 111.195, rel=1e-4)
    assert [row["reason"] for row in rows[1:3]] == [
        "no station is within 10 km",
        "it has no position",
    ]
    wider = pierwise.assess(pierwise.after_earthquake(file, tmp_path / "records", within_km=30))
    assert {row["bridge_id"]: row["finding"] for row in pierwise.inspection_list(wider)}[
        "far"
    ] == "within its limits"


def test_records_that_have_no_place_are_refused(tmp_path):
    station_files(tmp_path / "records", "NOWHERE", 0, peak=20)
    with pytest.raises(InputError, match="where it was recorded"):
        pierwise.assess(pierwise.after_earthquake({"structures": [pier()]}, tmp_path / "records"))


def test_a_jma_file_gives_its_station_and_not_its_epicentre(records):
    unknown, known = load_motions(Motion(id="m", record={"path": "formats/jma_csv"}), records)
    assert not unknown.definition.HasField("position")
    assert (known.definition.position.latitude_deg, known.definition.position.longitude_deg) == (
        32.6476,
        130.6842,
    )
