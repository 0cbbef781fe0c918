"""What a release stored, as fixtures: `python -m tests.promises.stored NAME` adds a set, for a new format.

A set is never changed. With it is what that release read from it, which every later one must read too.
"""

import json
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pierwise
from pierwise.v1.earthquake_service_pb2 import Earthquake
from tests.screening.lists import FEW, listed, shakemap
from tests.support import (
    box_pier,
    bridge,
    burst,
    concrete_pier,
    motion,
    pier,
    portal,
    saved,
    solid_pier,
    study,
)

SETS = sorted(Path(__file__).parent.glob("stored-*"))
TOKEN = "a-token-that-opens-only-these-fixtures"
LISTS = (
    "structures",
    "bridges",
    "motions",
    "criteria",
    "schedules",
    "assessments",
    "structures/P/revisions",
    "basis",
    "verdicts/unmodelled/screening",
    "earthquakes",
)


def holds(later, earlier):
    """Whether `later` has all of `earlier`. It may have new fields."""
    if isinstance(earlier, dict):
        return all(key in later and holds(later[key], value) for key, value in earlier.items())
    if isinstance(earlier, list):
        return len(later) == len(earlier) and all(map(holds, later, earlier))
    return later == earlier


def read_folder(folder):
    result = pierwise.load_result(folder)
    histories = {
        s.id: pierwise.load_history(folder, s.governing_case) for s in result.structures if s.cases
    }
    ends = {
        id: {name: [len(values), values.min(), values.max()] for name, values in own.items()}
        for id, own in histories.items()
    }
    return {
        "structures": [[s.id, s.verdict, s.ratio] for s in result.structures],
        "histories": ends,
    }


def read_screening(folder):
    """Each bridge's damage under the grid, from the stored table alone."""
    found = pierwise.estimate_damage(folder / "screening", shaking=folder / "grid.xml")
    return {each.id: list(each.damage_estimate.probabilities) for each in found.structures}


def read_server(server, paths):
    return {path: server.http.get(f"/v1/{path}").raise_for_status().json() for path in paths}


def _study(structures):
    motions = [
        motion(Path(), f"M{seed}", east=burst(seed, seconds=2), north=burst(9, seconds=2))
        for seed in (1, 2)
    ]
    motions += [{"id": "pulse", "pulse": {"durations_ms": [20], "time_step_s": 0.0005}}]
    fragility = {
        "most_runs": 4,
        "hazard_curves": [{"intensities": [0.1, 9], "annual_rates": [0.1, 1e-6]}],
    }
    return study(structures, motions, time_step_s=0.02, fragility=fragility)


def _store_on_a_server(target, given):
    from tests.services.stack import Stack
    from tests.services.test_upkeep import upkeep

    with Stack() as stack:
        stack.settings["PIERWISE_ADMIN_TOKEN"] = TOKEN
        server = stack.all_in_one().front
        with server.client() as client:
            client.import_inventory(given)
            basis = {"name": "Level 2", "motions": ["motions/M1", "motions/M2"]}
            for path, body in [
                ("criteria?criteria_id=strict", {"safety_factor": 1.5}),
                ("schedules", {"id": "weekly", "cron": "0 2 * * SUN", "time_zone": "Asia/Tokyo"}),
                ("schedules/weekly:pause", {}),
            ]:
                server.http.post(f"/v1/{path}", json=body).raise_for_status()

            def assessed(**spec):
                started = server.http.post("/v1/assessments", json=spec).raise_for_status()
                return client.wait(started.json()["name"]).name

            server.http.patch("/v1/basis", json=basis).raise_for_status()
            name = assessed(on_basis=True)
            screening = assessed(analysis={"screening": FEW})
            earthquake = client.upload_earthquake(Earthquake(id="E"), [], target / "grid.xml")
            inspection = assessed(earthquake=earthquake.name)
        server.http.patch("/v1/structures/P", json={"name": "橋脚"}).raise_for_status()
        parts = [f"{name}/{part}" for part in ("structures", "cases", "changes")]
        answers = read_server(
            server, [*LISTS, *parts, f"{screening}/structures", f"{inspection}/inspections"]
        )
        upkeep(stack.settings, "backup", target / "backup")
        server.stop()
        shutil.copytree(
            stack.settings["PIERWISE_DATA_DIR"],
            target / "data",
            ignore=shutil.ignore_patterns("ray*", "tmp*", "*.lock"),
        )
    return {"assessment": name, "answers": answers}


def add_set(name):
    target = Path(__file__).parent.absolute() / f"stored-{name}"
    target.mkdir()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)  # So that the paths of the records are relative.
        located = pier() | {
            "bridge_id": "B1",
            "position": {"latitude_deg": 35, "longitude_deg": 135},
            "labels": {"owner": "市"},
        }
        given = _study(
            [
                located,
                box_pier(),
                portal(),
                concrete_pier(),
                bridge(),
                solid_pier(),
                {"id": "unmodelled"},
            ]
        )
        pierwise.assess(given, target / "result", report=False)
        for table in [*target.glob("result/*.csv"), *target.glob("result/*.geojson")]:
            table.unlink()
        saved(target, given)
        for record in Path().glob("*.txt"):
            shutil.copy(record, target)
        shakemap(target)
        pierwise.screen(listed(Path()), target / "screening", report=False, **FEW)
        unmodelled = {
            "id": "unmodelled",
            "position": {"latitude_deg": 35.2, "longitude_deg": 135.2},
            "labels": {"length_m": "14", "type": "steel girder", "year": "1958"},
        }
        read = {"folder": read_folder(target / "result"), "screening": read_screening(target)}
        read |= _store_on_a_server(target, _study([located, unmodelled]))
    (target / "read.json").write_text(json.dumps(read, ensure_ascii=False), encoding="utf-8")


if __name__ == "__main__":
    add_set(sys.argv[1])
