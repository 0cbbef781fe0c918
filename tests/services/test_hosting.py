"""Starting, limiting and stopping a server."""

import ipaddress
import re
import subprocess
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import text

import pierwise
from pierwise import InputError
from pierwise.client import Client
from pierwise.v1.inventory_service_pb2 import ListStructuresRequest
from pierwise.v1.webhook_service_pb2 import CreateWebhookRequest
from pierwise_services.database.connection import Database
from pierwise_services.database.schema import migrate
from pierwise_services.database.tables import metadata
from pierwise_services.settings import Settings, variable
from tests.forking import run_command
from tests.services.stack import BIN, clean_environment, descendants, free_port, until
from tests.services.support import fresh_motion, piers, refused, without_provenance
from tests.services.test_access import can_read
from tests.support import ROOT, study


def server_command(folder, *words, **settings):
    environment = clean_environment() | {variable(name): value for name, value in settings.items()}
    return run_command([BIN / "pierwise-server", *words], env=environment, cwd=folder, timeout=60)


def test_all_listens_on_loopback_alone(laptop):
    ours = {laptop.front.child.pid, *descendants(laptop.front.child.pid)}
    listing = subprocess.run(["ss", "-Hltnp"], capture_output=True, text=True, check=True).stdout
    hosts = [
        ipaddress.ip_address(line.split()[3].rpartition(":")[0].strip("[]").replace("*", "::"))
        for line in listing.splitlines()
        if ours & set(map(int, re.findall(r"pid=(\d+)", line)))
    ]
    assert len(hosts) > 4
    assert all((getattr(host, "ipv4_mapped", None) or host).is_loopback for host in hosts)


@pytest.mark.thorough
def test_sigterm_loses_nothing_and_leaves_no_process(stack, tmp_path, receiver):
    path = "/hooks/restart"
    server = stack.all_in_one(cases_per_task=16, webhook_allowed_urls=receiver.url).front
    content = study(piers(120), [fresh_motion(tmp_path)], angle_step_deg=60)
    with server.client() as client:
        client.webhooks.CreateWebhook(CreateWebhookRequest(webhook_id="w", url=receiver.url + path))
        name = client.submit(content).name
        until(lambda: server.metric("pierwise_cache_misses_total"))
        started = descendants(server.child.pid)
        assert server.stop() == 0
        assert not receiver.at(path)
        until(lambda: not any(map(is_running, started)))
        server.start()
        ended = client.wait(name)
        assert without_provenance(client.result(name)) == without_provenance(
            pierwise.assess(content)
        )
    assert ended.provenance.cases_computed == 720
    assert len(until(lambda: receiver.at(path))) == 1
    assert [e for e in server.events() if e["level"] == "error"] == []

    # With no chance to tidy up, it still takes its Ray with it.
    started = descendants(server.child.pid)
    server.child.kill()
    until(lambda: not any(map(is_running, started)))


def is_running(pid):
    try:
        return "zombie" not in Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return False


@pytest.mark.thorough
def test_the_first_token_is_shown_once_and_the_environment_can_replace_its_own(stack):
    del stack.settings["PIERWISE_ADMIN_TOKEN"]
    inventory = stack.serve("inventory")
    stack.settings["PIERWISE_INVENTORY_ADDRESS"] = inventory.address
    first, second = stack.serve("gateway").wait(), stack.serve("gateway").wait()
    (shown,) = re.findall(r"PIERWISE_TOKEN=(\S+)", first.log.with_suffix(".out").read_text())
    assert second.log.with_suffix(".out").read_text() == ""
    assert can_read(inventory.wait(), shown)

    for token in ("one", "two"):
        assert can_read(stack.serve("gateway", {"PIERWISE_ADMIN_TOKEN": token}).wait(), token)
    with refused("UNAUTHENTICATED"):
        can_read(first, "one")
    rescue = server_command(stack.folder, "token", "rescue", "--data-dir", "data")
    assert can_read(first, rescue.stdout.strip())


def test_a_caller_past_the_rate_is_told_how_long_to_wait(stack):
    stack.settings |= {"PIERWISE_MOST_CALLS_PER_S": 0.5, "PIERWISE_METRICS_TOKEN": "scraper"}
    stack.settings["PIERWISE_INVENTORY_ADDRESS"] = f"127.0.0.1:{(port := free_port())}"
    inventory, gateway = (
        stack.serve("inventory", ports=(port, free_port())),
        stack.serve("gateway").wait(),
    )
    inventory.wait()
    answers = [gateway.http.get("/v1/structures") for _ in range(20)]
    assert answers[0].status_code == 200
    assert int(next(a for a in answers if a.status_code == 429).headers["retry-after"]) >= 1
    with Client(inventory.address, inventory.token) as patient:
        assert patient.inventory.ListStructures(ListStructuresRequest()) is not None
    scraping = {"Authorization": "Bearer scraper"}
    assert 'code="RESOURCE_EXHAUSTED"' in inventory.anonymous.get("/metrics", headers=scraping).text
    assert gateway.anonymous.get("/v1/structures", headers=scraping).status_code == 401


@pytest.mark.parametrize(
    ("words", "settings", "said"),
    [
        (["--host", "0.0.0.0"], {}, "PIERWISE_ALLOW_PLAINTEXT"),
        ([], {"most_cases": "many"}, "PIERWISE_MOST_CASES"),
        ([], {"database_url": "mysql://a:secret@127.0.0.1/c"}, "PIERWISE_DATABASE_URL"),
        ([], {"database_url": "postgresql://a:secret@127.0.0.1:1/c"}, "PIERWISE_SERVICE_SECRET"),
        ([], {"tls_cert_file": "lost", "tls_key_file": "lost"}, "PIERWISE_TLS_CERT_FILE"),
        ([], {"oidc_issuer": "https://id.example"}, "PIERWISE_OIDC_AUDIENCE"),
    ],
)
def test_a_bad_setting_is_named(tmp_path, words, settings, said):
    done = server_command(tmp_path, "scheduler", *words, **settings)
    assert (done.returncode, said in done.stderr) == (2, True), done.stderr
    assert "Traceback" not in done.stderr
    assert ":secret@" not in done.stderr


def test_a_port_in_use_is_refused(laptop, tmp_path):
    for flag, port in [
        ("--grpc-port", laptop.front.grpc_port),
        ("--http-port", laptop.front.http_port),
    ]:
        done = server_command(
            tmp_path, "scheduler", "--grpc-port=0", "--http-port=0", f"{flag}={port}"
        )
        assert (done.returncode, flag in done.stderr) == (2, True)


def test_the_migrations_give_the_schema_and_a_later_one_is_refused(platform, tmp_path):
    url = platform.postgres.new_database() if hasattr(platform, "postgres") else ""
    migrate(database := Database.of(Settings(data_dir=tmp_path, database_url=url)))
    with database.writing() as connection:

        def is_for_this_database(part, *_):
            return part.info.get("dialect") in (None, connection.dialect.name)

        context = MigrationContext.configure(
            connection, opts={"include_object": is_for_this_database}
        )
        assert compare_metadata(context, metadata) == []
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="later Pierwise"):
        migrate(database)
    database.close()


def test_every_setting_and_metric_is_in_the_manual(laptop):
    manual = (ROOT / "docs/operators/server.md").read_text(encoding="utf-8")
    metrics = re.findall(
        r"^# TYPE (pierwise_\w+)", laptop.front.http.get("/metrics").text, re.MULTILINE
    )
    names = [*(name.upper() for name in Settings.model_fields), *metrics]
    assert [name for name in names if f"`{name}`" not in manual] == []
