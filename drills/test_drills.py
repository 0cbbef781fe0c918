"""Each drill harms a running assessment. Nobody helps it, but what died is restarted."""

import os
import shutil
import signal
import subprocess
import time

import pytest

import pierwise
from pierwise.client import Client
from tests.screening.lists import FEW, listed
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
ROOM_LEFT_BYTES = 200_000_000
PIERS = int(os.environ.get("DRILLED_PIERS", "240"))
CASES = 9 * PIERS
# These are enough when a fault strikes at once, and the assessment cannot end until it has recovered.
FEW_PIERS = PIERS // 3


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


@pytest.fixture(scope="module")
def short_reference(cluster, receiver, content):
    with cluster.front.client() as client:
        yield Drill(client, receiver, content | {"structures": content["structures"][:FEW_PIERS]})


def made_ready(cluster, drill):
    for service in cluster.services.values():
        service.wait()
    cluster.wait_for_ray().s3.wait()
    drill.forget_everything()
    return drill


@pytest.fixture
def drill(cluster, reference):
    """For a fault that is slow to strike, or that the assessment must keep running through."""
    return made_ready(cluster, reference)


@pytest.fixture
def short_drill(cluster, short_reference):
    return made_ready(cluster, short_reference)


def test_undisturbed(short_drill):
    assert short_drill.run().provenance.cases_computed == 9 * FEW_PIERS


def test_kill_a_ray_worker(cluster, short_drill):
    short_drill.run(lambda: kill_a_worker(cluster))
    assert cluster.services["assessments"].metric("pierwise_worker_crashes_total")


def test_kill_a_ray_node_for_good(cluster, short_drill):
    short_drill.run(cluster.ray.node.kill)
    cluster.ray.node.start()


def test_kill_the_ray_head(cluster, short_drill):
    # A node cannot join another head, and ends by itself within a minute. This saves that wait.
    short_drill.run(lambda: kill_and_restart(cluster.ray.head, cluster.ray.node))


@pytest.mark.parametrize("service", SERVICES)
def test_kill_a_service(cluster, service, request):
    halts_the_assessment = service in ("assessments", "checker")
    drill = request.getfixturevalue("short_drill" if halts_the_assessment else "drill")
    drill.run(lambda: kill_and_restart(cluster.services[service]))


def test_kill_assessments_during_a_screening(cluster, receiver, tmp_path):
    rows = [f"B{i},,{8 + i / 4},8,concrete slab,1965,35,135" for i in range(40)]
    screening = pierwise.for_screening(listed(tmp_path, rows), **FEW)
    with cluster.front.client() as client:
        drill = made_ready(cluster, Drill(client, receiver, screening))
        drill.run(lambda: kill_and_restart(cluster.services["assessments"]))


@pytest.mark.parametrize("backend", ["s3", "postgres"])
def test_stop_for_30_s(cluster, short_drill, backend):
    short_drill.run(lambda: kill_and_restart(getattr(cluster, backend), after_s=OUTAGE_S))


@pytest.mark.parametrize("backend", ["s3", "postgres"])
def test_freeze_for_30_s(cluster, short_drill, backend):
    def freeze():
        getattr(cluster, backend).signal_all(signal.SIGSTOP)
        time.sleep(OUTAGE_S)
        getattr(cluster, backend).signal_all(signal.SIGCONT)

    short_drill.run(freeze)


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


def test_fill_the_stores_disk(cluster, short_drill):
    if not cluster.has_own_disk:
        pytest.skip("no tmpfs can be mounted here")
    ballast, rest = cluster.s3.data / "ballast", cluster.s3.data / "rest"
    # Most of the disk is filled beforehand, so that the fault strikes at once.
    with ballast.open("wb") as file:
        os.posix_fallocate(file.fileno(), 0, shutil.disk_usage(ballast).free - ROOM_LEFT_BYTES)

    def fill():
        subprocess.run(["dd", "if=/dev/zero", f"of={rest}", "bs=1M"], capture_output=True)
        until(lambda: "object store" in short_drill.progress().status_message, 180)
        time.sleep(OUTAGE_S)
        ballast.unlink()
        rest.unlink()

    short_drill.run(fill)


def test_a_case_that_always_crashes_its_worker(short_drill, tmp_path):
    client, content = short_drill.client, short_drill.study
    structures = list(content["structures"])
    structures.insert(FEW_PIERS // 2, pier("poison", height=7.7))
    check_that_poison_is_isolated(client, content | {"structures": structures}, tmp_path)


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


def test_two_replicas_of_each_service_then_one(cluster, short_drill):
    drill = short_drill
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
        assert (sum(checked), min(checked) > 0) == (9 * FEW_PIERS, True)
        assert all(
            r.metric("pierwise_rpcs_total", method="CheckCases") for r in replicas["checker"]
        )
        drill.forget_everything()
        drill.run(lambda: [first.kill() for first, _ in replicas.values()])
