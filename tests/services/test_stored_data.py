"""A data folder and a backup of every release open whole."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from sqlalchemy import MetaData

from pierwise.v1.checker_service_pb2 import RecheckAssessmentRequest
from pierwise.v1.inventory_service_pb2 import Bridge
from pierwise.v1.result_pb2 import VERDICT_REVIEW
from pierwise_services.database.connection import Database, insert_rows
from pierwise_services.database.schema import migrate, schema_version
from pierwise_services.database.tables import ranking, resources, standings, verdicts
from pierwise_services.settings import Settings
from tests.promises.stored import SETS, TOKEN, holds, read_server
from tests.services.test_upkeep import upkeep


def as_the_release_left_postgresql(data, url):
    """A restore migrates in SQLite, so this alone has the migrations meet rows in PostgreSQL."""
    with (
        closing(Database.in_folder(Path(data))) as old,
        closing(Database.of(Settings(database_url=url))) as new,
    ):
        migrate(new, schema_version(old))
        with old.reading() as source, new.writing() as target:
            (tables := MetaData()).reflect(source)
            for table in (
                table for table in tables.sorted_tables if table.name != "alembic_version"
            ):
                insert_rows(target, table, map(dict, source.execute(table.select()).mappings()))
                if table.primary_key.columns.keys() == ["number"]:
                    serial = f"pg_get_serial_sequence('{table.name}', 'number')"
                    target.exec_driver_sql(f"SELECT setval({serial}, 1000)")


@pytest.mark.parametrize("stored", SETS, ids=lambda path: path.name)
@pytest.mark.parametrize(
    "source",
    ["data", *(pytest.param(each, marks=pytest.mark.thorough) for each in ("backup", "postgres"))],
)
def test_it_opens_whole(stored, source, stack, request):
    earlier = json.loads((stored / "read.json").read_text("utf-8"))
    stack.settings["PIERWISE_ADMIN_TOKEN"] = TOKEN
    if source == "data":
        shutil.copytree(stored / "data", stack.settings["PIERWISE_DATA_DIR"])
    elif source == "postgres":
        url = request.getfixturevalue("cluster").postgres.new_database()
        as_the_release_left_postgresql(
            shutil.copytree(stored / "data", stack.settings["PIERWISE_DATA_DIR"]), url
        )
        stack.settings["PIERWISE_DATABASE_URL"] = url
    else:
        stack.settings["PIERWISE_DATABASE_URL"] = request.getfixturevalue(
            "cluster"
        ).postgres.new_database()
        upkeep(
            stack.settings, "restore", shutil.copytree(stored / "backup", stack.folder / "backup")
        )
    server, name = stack.all_in_one().front, earlier["assessment"]
    for path, answer in read_server(server, earlier["answers"]).items():
        assert holds(answer, earlier["answers"][path]), path
    official = server.http.get("/v1/verdicts").json()["verdicts"]
    results = earlier["answers"][f"{name}/structures"]["structures"]
    assert {v["structure"]: (v["verdict"], v.get("ratio"), v["assessment"]) for v in official} == {
        r["result"]["id"]: (r["result"]["verdict"], r["result"].get("ratio"), name) for r in results
    }
    assert {v["structure"]: v.get("governing_check") for v in official} == {
        r["result"]["id"]: r["result"].get("governing_check") for r in results
    }
    assert [v["structure"] for v in official if v["structure_changed"]] == ["P"]
    changed = server.http.get(
        "/v1/verdicts?filter=structure_changed=true AND verdict!=not_assessed"
    )
    assert changed.json()["verdicts"] == official[:1]
    assert "<img" in server.http.get(f"/v1/{name}/files/report.html").text
    assert server.http.get(f"/v1/{name}/files/report.pdf").content.startswith(b"%PDF")
    bridge = official[0]["bridge"]["id"]
    assert 'class="governing"' in server.http.get("/ui/bridge", params={"id": bridge}).text
    with server.client() as client:
        again = client.wait(
            client.checker.RecheckAssessment(RecheckAssessmentRequest(name=name)).name
        )
        ratios = [[case.ratio for case in client.result(each).cases] for each in (again.name, name)]
    assert (again.provenance.cases_computed, ratios[0]) == (0, pytest.approx(ratios[1]))


def test_a_review_from_before_doubts_had_codes_is_counted_as_unclassified(stack):
    in_review = "UPDATE {} SET verdict = ? WHERE structure = 'P'"
    database = migrated(
        stack, *([in_review.format(t.name), [VERDICT_REVIEW]] for t in (standings, ranking))
    )
    for table in (standings, ranking, verdicts):
        coded = database.all(table.select().where(table.c.doubts != ""))
        assert {(row.structure, row.doubts) for row in coded} == {("P", "unclassified")}


def test_a_server_with_no_basis_keeps_its_verdicts_and_asks_for_one(stack):
    stack.settings["PIERWISE_ADMIN_TOKEN"] = TOKEN
    shutil.copytree(SETS[0] / "data", stack.settings["PIERWISE_DATA_DIR"])
    http = stack.all_in_one().front.http
    before = http.get("/v1/verdicts").json()
    assert (before["needs_basis"], before["verdicts"][0]["basis"]) == (True, "")
    assert 'id="needs-basis"' in http.get("/ui").text
    assert "no basis" in http.post("/v1/assessments", json={"on_basis": True}).text

    trial = {"structures": ["structures/unmodelled"]}
    ended = http.get(f"/v1/{http.post('/v1/assessments', json=trial).json()['name']}:watch").text
    assert '"purpose": "trial"' in ended
    assert http.get("/v1/verdicts").json() == before

    http.patch("/v1/basis", json={"name": "First", "motions": ["motions/M1"]}).raise_for_status()
    after = http.get("/v1/verdicts").json()
    assert after["verdicts"] == [each | {"basis_changed": True} for each in before["verdicts"]]
    assert 'id="needs-basis"' not in http.get("/ui").text


def migrated(stack, *statements):
    """The first release's database, as these would have left it, in today's schema."""
    data = shutil.copytree(SETS[0] / "data", stack.settings["PIERWISE_DATA_DIR"])
    with closing(sqlite3.connect(f"{data}/pierwise.sqlite")) as database:
        for statement in statements:
            database.execute(*statement)
        database.commit()
    upkeep(stack.settings, "migrate")
    return stack.database


def test_a_verdict_whose_assessment_the_release_deleted_falls_back_to_the_last_with_evidence(stack):
    orphan = "UPDATE standings SET assessment = 9, assessment_id = 'gone', verdict = 3, ratio = 7"
    database = migrated(stack, [orphan])
    evidence = {(r.structure, r.verdict, r.ratio) for r in database.all(ranking.select())}
    current = database.all(verdicts.select().where(verdicts.c.is_current))
    assert {(v.structure, v.verdict, v.ratio) for v in current} == evidence


def test_only_what_someone_set_on_a_bridge_of_the_release_stays_its_own(stack):
    by_hand = Bridge(id="B1", route="R 9", position={"latitude_deg": 35, "longitude_deg": 135})
    revised = "INSERT INTO revisions VALUES ('bridges', 'B1', 2, ?, 0, 'someone')"
    database = migrated(stack, [revised, [by_hand.SerializeToString()]])
    assert database.one(resources.select().filter_by(id="B1")).own_fields == "route"
