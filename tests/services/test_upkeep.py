"""backup, restore and doctor."""

import json

import pytest

from pierwise.v1.assessment_service_pb2 import DeleteAssessmentRequest
from pierwise.v1.checker_service_pb2 import RecheckAssessmentRequest
from tests.forking import run_command
from tests.services.stack import BIN, Stack, clean_environment, free_port
from tests.services.support import (
    Scope,
    fresh_motion,
    object_holding,
    piers,
    wait_until_idle,
    without_provenance,
)
from tests.support import study

LISTS = (
    "structures",
    "bridges",
    "motions",
    "criteria",
    "schedules",
    "assessments",
    "tokens",
    "webhooks",
)


def upkeep(settings, *words, status=0):
    environment = clean_environment() | {name: str(value) for name, value in settings.items()}
    done = run_command([BIN / "pierwise-server", *words], env=environment)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def answers(server, assessment):
    paths = [f"{name}?page_size=1000" for name in LISTS]
    paths += [
        f"{assessment.name}/{part}"
        for part in ("changes", "files/result.json", "files/report.html")
    ]
    return {path: server.http.get(f"/v1/{path}").raise_for_status().content for path in paths}


@pytest.mark.thorough
def test_a_backup_restores_into_the_other_database_and_gives_the_same_answers(
    platform, cluster, scope, tmp_path
):
    scope.add(piers(3), [fresh_motion(tmp_path)])
    first = scope.assess()
    scope.corrode("P0001", 1)
    scope.client.assessments.DeleteAssessment(DeleteAssessmentRequest(name=scope.assess().name))
    wait_until_idle(scope.client)
    expected, backup = answers(platform.front, first), tmp_path / "backup"
    upkeep(platform.settings, "backup", backup)
    assert "exists already" in upkeep(platform.settings, "backup", backup, status=2)
    assert "nothing is overwritten" in upkeep(platform.settings, "restore", backup, status=2)

    with Stack() as new:
        new.settings["PIERWISE_ADMIN_TOKEN"] = platform.front.token
        if platform is not cluster:
            new.settings |= cluster.s3.settings | {"PIERWISE_S3_BUCKET": "restored"}
            new.settings["PIERWISE_DATABASE_URL"] = cluster.postgres.new_database()
        upkeep(new.settings, "restore", backup)
        assert "records match" in upkeep(new.settings, "doctor")
        assert answers(new.all_in_one().front, first) == expected
        with new.front.client() as client:
            again = client.wait(
                client.checker.RecheckAssessment(RecheckAssessmentRequest(name=first.name)).name
            )
            assert without_provenance(client.result(again.name)) == without_provenance(
                client.result(first.name)
            )
            later = Scope(client, tmp_path, scope.prefix).assess()
            assert (
                again.provenance.cases_computed,
                later.provenance.cases_reused,
                later.changes.unchanged,
            ) == (0, 3, 3)


@pytest.mark.thorough
def test_a_backup_that_was_changed_or_is_of_a_later_format_is_refused(laptop, tmp_path):
    backup, new = tmp_path / "backup", {"PIERWISE_DATA_DIR": tmp_path / "new"}
    assert "0 objects" in upkeep(laptop.settings, "backup", backup, "--no-objects")
    with (backup / "pierwise.sqlite").open("ab") as file:
        file.write(b"x")
    assert "has been changed" in upkeep(new, "restore", backup, status=2)
    (backup / "manifest.json").write_text(json.dumps({"format_version": 99}))
    assert "Upgrade" in upkeep(new, "restore", backup, status=2)
    assert "not a Pierwise database" in upkeep(
        {"PIERWISE_DATA_DIR": tmp_path / "no"}, "backup", tmp_path / "b", status=2
    )


@pytest.mark.thorough
def test_doctor_finds_a_damaged_history_which_is_then_computed_again(laptop, tmp_path):
    content, store = study(piers(2), [fresh_motion(tmp_path)]), laptop.store
    with laptop.front.client() as client:
        name = client.wait(client.submit(content).name).name
        report = laptop.front.http.get(f"/v1/{name}/files/report.html").text
        new = object_holding(laptop, "histories", client.result(name).cases[0])
        store.put(new, store.get(new)[:-1])

        assert f"in 1 objects, such as {new}" in upkeep(laptop.settings, "doctor", status=1)
        assert "1 responses or histories" in upkeep(
            laptop.settings, "backup", tmp_path / "b", status=1
        )
        assert "forgotten" in upkeep(laptop.settings, "doctor", "--repair")
        client.wait(client.submit(content).name)
    assert laptop.front.http.get(f"/v1/{name}/files/report.html").text == report
    assert "records match" in upkeep(laptop.settings, "doctor")


@pytest.mark.thorough
def test_doctor_tries_every_connection(cluster):
    def verdicts(said):
        lines = (
            line.split()[:2] for line in said.splitlines() if line.startswith(("ok ", "FAILED "))
        )
        return {subject.rstrip(":"): verdict for verdict, subject in lines}

    well = verdicts(upkeep(cluster.settings, "doctor", "--quick"))
    assert well.keys() >= {"TLS", "OIDC", "database", "store", "Ray", "checker", "scheduler"}
    wrong = {
        "PIERWISE_S3_SECRET_KEY": "wrong",
        "PIERWISE_CHECKER_ADDRESS": f"127.0.0.1:{free_port()}",
    }
    wrong |= {"PIERWISE_RAY_ADDRESS": "", "PIERWISE_MOST_CASE": "1"}
    said = upkeep(cluster.settings | wrong, "doctor", "--quick", status=1)
    assert {subject for subject, verdict in verdicts(said).items() if verdict != "ok"} == {
        "settings",
        "store",
        "checker",
    }
    assert "Did you mean PIERWISE_MOST_CASES?" in said
