"""The platform against the local command."""

import json
import re
import subprocess
import sys

import pytest

import pierwise
from tests.services.stack import free_port, ray_workers, until
from tests.services.support import fresh_motion, piers, without_provenance
from tests.support import ROOT, box_pier, pier, portal, run, saved, study
from tests.test_docs import (
    FIRST_SERVER,
    FOR_INTEGRATORS,
    NEEDS_A_SERVER,
    follow,
    run_snippets,
    snippets,
)


def test_submit_writes_the_same_files_as_assess(platform, tmp_path):
    (tmp_path / "bridges.csv").write_text(
        "id,name,height_m,diameter_m,thickness_mm,ground_type,zeta,alpha\n"
        "橋/1,=cmd,6,1.17,20,II,z,a\n50%,<b>,7,1.17,20,III,y,b\n",
        encoding="utf-8",
    )
    structures = [
        {"id": "no model"},
        *piers(12),
        pier("twin", height=5),
        pier("soft", law="two_surface"),
    ]
    structures += [pier("elsewhere", ground="I"), pier("thin", mass=700, height=9)]
    structures += [
        box_pier(),
        box_pier("spring", model="m_theta"),
        portal(axial_force="linear_peak"),
    ]
    synthetic = {"id": "S", "ground_type": "III", "synthetic": {"spectrum": "level_2_type_ii"}}
    motions = [fresh_motion(tmp_path, f"M{i}", scale=1.5) | {"ground_type": "II"} for i in range(2)]
    content = study(
        structures,
        [*motions, synthetic],
        {"aggregation": "mean"},
        inputs=["x_only", "simultaneous"],
        angles_deg=[0, 30],
    )
    file = saved(tmp_path, content | {"title": "All sorts", "inventories": ["bridges.csv"]})
    local, remote = tmp_path / "local", tmp_path / "remote"

    assert run("assess", file, "--out", local, "--report-details", 1).returncode == 0
    settings = platform.front.client_settings
    done = run(
        "submit",
        file,
        "--server",
        settings.pop("PIERWISE_SERVER"),
        "--wait",
        "--out",
        remote,
        env=settings,
    )

    assert done.returncode == 0, done.stderr
    assert sorted(path.name for path in remote.iterdir()) == sorted(
        path.name for path in local.iterdir()
    )
    for name in ("cases.csv", "structures.csv", "result.geojson"):
        assert (remote / name).read_bytes() == (local / name).read_bytes()
    ours, theirs = (without_provenance(pierwise.load_result(folder)) for folder in (local, remote))
    assert ours == theirs
    assert {pierwise.short_name(s, "verdict") for s in ours.structures} >= {"fail", "not_assessed"}
    for structure in filter(lambda structure: structure.cases, ours.structures):
        one, other = (pierwise.load_history(f, structure.governing_case) for f in (local, remote))
        assert all((one[name] == other[name]).all() for name in one)

    name = done.stderr.split()[0]
    for file_name in (
        "cases.csv",
        "structures.csv",
        "result.geojson",
        "result.json",
        "report.html",
    ):
        download = platform.front.http.get(f"/v1/{name}/files/{file_name}")
        assert download.content == (remote / file_name).read_bytes()
        assert download.headers["content-disposition"] == f'attachment; filename="{file_name}"'
    assert platform.front.http.get(f"/v1/{name}/files/result.xlsx").content.startswith(b"PK")


def test_both_ray_nodes_work_and_the_checker_is_called(cluster, tmp_path):
    checker = cluster.services["checker"]
    with cluster.front.client() as client:
        client.wait(client.submit(study(piers(256), [fresh_motion(tmp_path)])).name)
    assert checker.metric("pierwise_rpcs_total", method="CheckCases", code="OK") >= 8
    for node in (cluster.ray.head, cluster.ray.node):
        assert ray_workers(node), "no worker of this node has loaded the engine"


@pytest.mark.thorough
def test_after_one_pier_of_a_thousand_changes_only_it_is_analysed(platform, scope):
    scope.add(piers(1000), [fresh_motion(scope.folder, seconds=3)])
    first = scope.assess()
    assert (first.provenance.cases_computed, first.provenance.cases_reused) == (1000, 0)
    before = {found.name for found in platform.store.list("responses")}
    hits = platform.services["assessments"].metric("pierwise_cache_hits_total")

    scope.corrode("P0500", 2)
    second = scope.assess()

    assert (second.provenance.cases_computed, second.provenance.cases_reused) == (1, 999)
    assert platform.services["assessments"].metric("pierwise_cache_hits_total") == hits + 999
    assert list(scope.changes(second)) == ["P0500"]
    # The store itself shows it: one new object, with one response in it.
    (new,) = {found.name for found in platform.store.list("responses")} - before
    (case,) = [c for c in scope.client.result(second.name).cases if c.structure.endswith("P0500")]
    pack = platform.store.get(new).removeprefix(b"pierwise pack 1\n")
    assert pack[:64].decode() == case.response_key
    assert len(pack) == 68 + int.from_bytes(pack[64:68], "little")


@pytest.mark.thorough
def test_an_integrator_can_follow_each_page(stack, tmp_path):
    destination = f"http://127.0.0.1:{free_port()}"
    server = stack.all_in_one(webhook_allowed_urls=destination).front
    ours = [("http://127.0.0.1:7480", server.url), ("http://127.0.0.1:7490", destination)]
    printed = {
        page.stem: follow(page, tmp_path / page.stem, server.client_settings, ours)
        for page in FOR_INTEGRATORS
    }
    assert "corrosion_loss_mm" in printed["inventory"]
    assert "whsec_" in printed["webhooks"]


@pytest.mark.thorough
def test_the_second_tutorial_leads_from_an_empty_server_to_a_webhook(stack, tmp_path):
    port = str(free_port())
    start = snippets(FIRST_SERVER, "console")[0].replace("7490", port)
    allowed = re.fullmatch(r"PIERWISE_WEBHOOK_ALLOWED_URLS=(\S+) pierwise-server all\n", start)[1]
    server = stack.all_in_one(webhook_allowed_urls=allowed).front
    (receiver,) = snippets(FIRST_SERVER, "python")
    words = [sys.executable, "-c", receiver.replace("7490", port)]
    with (heard := tmp_path / "heard.txt").open("w") as file:
        listening = subprocess.Popen(words, stdout=file)
    try:
        follow(FIRST_SERVER, tmp_path, server.client_settings, [("7490", port)])
        until(heard.read_text)
    finally:
        listening.kill()
        listening.wait()
    assert [heard.read_text()] == snippets(FIRST_SERVER, "text")


def test_the_manuals_snippet_and_the_example_asset_system(stack, tmp_path, monkeypatch, capsys):
    port = free_port()
    server = stack.all_in_one(webhook_allowed_urls=f"http://127.0.0.1:{port}").front
    monkeypatch.chdir(tmp_path)
    for name, value in server.client_settings.items():
        monkeypatch.setenv(name, value)
    run_snippets(NEEDS_A_SERVER, capsys)

    words = [sys.executable, ROOT / "examples/asset_system.py", server.url, str(port)]
    done = subprocess.run(
        words, env=server.client_settings, capture_output=True, text=True, timeout=180
    )
    assert done.returncode == 0, done.stderr
    heard = json.loads(done.stdout.splitlines()[-1])
    assert (heard["asset"], heard["was"], heard["is"], heard["because"]) == (
        "BR-0042",
        "pass",
        "fail",
        ["model"],
    )
