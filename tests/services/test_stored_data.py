"""A data folder and a backup of every release open whole."""

import json
import shutil
import sqlite3
from contextlib import closing

import pytest

from pierwise.v1.checker_service_pb2 import RecheckAssessmentRequest
from pierwise.v1.result_pb2 import VERDICT_REVIEW
from tests.promises.stored import SETS, TOKEN, holds, read_server
from tests.services.test_upkeep import upkeep


@pytest.mark.parametrize("stored", SETS, ids=lambda path: path.name)
@pytest.mark.parametrize("source", ["data", pytest.param("backup", marks=pytest.mark.thorough)])
def test_it_opens_whole(stored, source, stack, request):
    earlier = json.loads((stored / "read.json").read_text("utf-8"))
    stack.settings["PIERWISE_ADMIN_TOKEN"] = TOKEN
    if source == "data":
        shutil.copytree(stored / "data", stack.settings["PIERWISE_DATA_DIR"])
    else:
        stack.settings["PIERWISE_DATABASE_URL"] = request.getfixturevalue(
            "cluster"
        ).postgres.new_database()
        upkeep(
            stack.settings, "restore", shutil.copytree(stored / "backup", stack.folder / "backup")
        )
    server, name = stack.all_in_one().front, earlier["assessment"]
    assert holds(read_server(server, name), earlier["answers"])
    assert "<img" in server.http.get(f"/v1/{name}/files/report.html").text
    with server.client() as client:
        again = client.wait(
            client.checker.RecheckAssessment(RecheckAssessmentRequest(name=name)).name
        )
        ratios = [[case.ratio for case in client.result(each).cases] for each in (again.name, name)]
    assert (again.provenance.cases_computed, ratios[0]) == (0, pytest.approx(ratios[1]))


def test_a_review_from_before_doubts_had_codes_is_counted_as_unclassified(stack):
    data = shutil.copytree(SETS[0] / "data", stack.settings["PIERWISE_DATA_DIR"])
    with closing(sqlite3.connect(f"{data}/pierwise.sqlite")) as database:
        for table in ("standings", "ranking"):
            database.execute(
                f"UPDATE {table} SET verdict = ? WHERE structure = 'P'", [VERDICT_REVIEW]
            )
        database.commit()
        upkeep(stack.settings, "migrate")
        for table in ("standings", "ranking"):
            coded = database.execute(
                f"SELECT DISTINCT structure, doubts FROM {table} WHERE doubts != ''"
            )
            assert coded.fetchall() == [("P", "unclassified")]
