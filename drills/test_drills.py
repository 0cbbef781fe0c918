"""Each drill harms a running assessment. Nobody helps it, but what died is restarted."""

import os
import signal
import subprocess
import time

import pytest

from pierwise.client import Client
from tests.services.drilling import (
    POISONED_WORKERS,
    Drill,
    check_that_poison_is_isolated,
    kill_a_worker,
    kill_and_restart,
)
from tests.services.stack import SERVICES, Stack, free_port, until
from tests.services.support import fresh_motion, piers, without_provenance
from tests.services.test_upkeep import upkeep
from tests.support import pier, study

OUTAGE_S = 30
PIERS = int(os.environ.get("DRILLED_PIERS", "240"))
CASES = 9 * PIERS


@pytest.fixture(scope="module")
def content(tmp_path_factory):
    folder = tmp_path_factory.mktemp("motions")
    motions = [fresh_motion(folder, f"M{i}", seconds=30, scale=0.75 + i / 4) for i in range(3)]
    return study(piers(PIERS), motions, inputs=["x_only", "y_only", "simultaneous"])


@pytest.fixture(scope="module")
def cluster(receiver):
    with Stack() as stack:
        # With room for every drill, since SeaweedFS is slow to reuse what has been deleted.
        (disk := stack.folder / "disk").mkdir()
        stack.has_own_disk = not subprocess.run(
            ["mount", "-t", "tmpfs", "-o", "size=3g", "store", disk]
        ).returncode
        stack.callback(subprocess.run, ["umount", "--lazy", disk])
        stack.backends(POISONED_WORKERS, disk)
        yield stack.separate_services(
            webhook_allowed_urls=receiver.url,
            cases_per_task=CASES // 30 // 8 * 8,
            cleanup_grace_s=0,
        )


@pytest.fixture(scope="module")
def reference(cluster, receiver, content):
    with cluster.front.client() as client:
        yield Drill(client, receiver, content)


@pytest.fixture
def drill(cluster, reference):
    for service in cluster.services.values():
        service.wait()
    cluster.wait_for_ray().s3.wait()
    reference.forget_everything()
    return reference


def test_undisturbed(drill):
    assert drill.run().provenance.cases_computed == CASES


def test_kill_a_ray_worker(cluster, drill):
    drill.run(lambda: kill_a_worker(cluster))
    assert cluster.services["assessments"].metric("pierwise_worker_crashes_total")


def test_kill_a_ray_node_for_good(cluster, drill):
    drill.run(cluster.ray.node.kill)
    cluster.ray.node.start()


def test_kill_the_ray_head(cluster, drill):
    # A node cannot join another head, and ends by itself within a minute. This saves that wait.
    drill.run(lambda: kill_and_restart(cluster.ray.head, cluster.ray.node))


@pytest.mark.parametrize("service", SERVICES)
def test_kill_a_service(cluster, drill, service):
    drill.run(lambda: kill_and_restart(cluster.services[service]))


@pytest.mark.parametrize("backend", ["s3", "postgres"])
def test_stop_for_30_s(cluster, drill, backend):
    drill.run(lambda: kill_and_restart(getattr(cluster, backend), after_s=OUTAGE_S))


@pytest.mark.parametrize("backend", ["s3", "postgres"])
def test_freeze_for_30_s(cluster, drill, backend):
    def freeze():
        getattr(cluster, backend).signal_all(signal.SIGSTOP)
        time.sleep(OUTAGE_S)
        getattr(cluster, backend).signal_all(signal.SIGCONT)

    drill.run(freeze)


def test_corrupt_stored_objects(cluster, drill, content):
    """Those of the last structures, which the assessment has yet to reuse."""
    drill.client.wait(
        drill.client.submit(content | {"structures": content["structures"][-40:]}).name
    )
    store = cluster.store
    names = [found.name for folder in ("responses", "motions") for found in store.list(folder)]

    def corrupt():
        for name in names:
            data = bytearray(store.get(name))
            data[-100] ^= 1
            store.put(name, bytes(data))

    reused = drill.run(corrupt).provenance.cases_reused
    assert (
        reused == 360 - cluster.services["checker"].metric("pierwise_damaged_records_total") < 360
    )


def test_fill_the_stores_disk(cluster, drill):
    if not cluster.has_own_disk:
        pytest.skip("no tmpfs can be mounted here")
    ballast = cluster.s3.data / "ballast"

    def fill():
        subprocess.run(["dd", "if=/dev/zero", f"of={ballast}", "bs=1M"], capture_output=True)
        until(lambda: "object store" in drill.progress().status_message, 180)
        time.sleep(OUTAGE_S)
        ballast.unlink()

    drill.run(fill)


def test_a_case_that_always_crashes_its_worker(drill, content, tmp_path):
    structures = [
        *content["structures"][:100],
        pier("poison", height=7.7),
        *content["structures"][100:],
    ]
    check_that_poison_is_isolated(drill.client, content | {"structures": structures}, tmp_path)


def test_restore_a_backup_taken_in_the_middle(cluster, drill, tmp_path):
    drill.run(lambda: upkeep(cluster.settings, "backup", tmp_path / "backup"))
    with Stack() as new:
        new.settings |= cluster.s3.settings | {
            "PIERWISE_S3_BUCKET": "restored",
            "PIERWISE_ADMIN_TOKEN": cluster.front.token,
        }
        new.settings["PIERWISE_DATABASE_URL"] = cluster.postgres.new_database()
        upkeep(new.settings, "restore", tmp_path / "backup")
        with new.all_in_one().front.client() as client:
            seen = []
            client.wait(drill.name, seen.append)
            assert 0 < seen[0].cases_done < CASES
            assert without_provenance(client.result(drill.name)) == drill.expected


def test_two_replicas_of_each_service_then_one(cluster, drill):
    ports = {name: [(free_port(), free_port()) for _ in range(2)] for name in SERVICES}
    addresses = {
        name: ",".join(f"127.0.0.1:{grpc}" for grpc, _ in pair) for name, pair in ports.items()
    }
    settings = {f"PIERWISE_{name.upper()}_ADDRESS": addresses[name] for name in SERVICES[:-1]}
    for service in cluster.services.values():
        service.stop()
    replicas = {
        name: [cluster.serve(name, settings, each) for each in pair] for name, pair in ports.items()
    }
    for replica in replicas["assessments"]:
        until(lambda replica=replica: replica.wait().metric("pierwise_ray_cpus") == 2)

    with Client(addresses["gateway"], cluster.front.token) as drill.client:
        drill.run()
        checked = [replica.metric("pierwise_cases_total") for replica in replicas["assessments"]]
        assert (sum(checked), min(checked) > 0) == (CASES, True)
        assert all(
            r.metric("pierwise_rpcs_total", method="CheckCases") for r in replicas["checker"]
        )
        drill.forget_everything()
        drill.run(lambda: [first.kill() for first, _ in replicas.values()])
