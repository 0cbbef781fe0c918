"""Runs what the rendered manifests say, as local processes. Each pod gets a loopback address of its own."""

import re

import grpc
import httpx
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from prometheus_client.parser import text_string_to_metric_families

import pierwise
from pierwise.client import Client
from pierwise.v1.scheduler_service_pb2 import CreateScheduleRequest, RunScheduleRequest
from tests.deploy.manifests import (
    IMAGE_ENVIRONMENT,
    QUERIES,
    environment_of,
    new_secrets,
    of_kind,
    pods,
    selects,
)
from tests.services.stack import BIN, SERVICES, Process, RayCluster, until
from tests.services.support import fresh_motion, piers, without_provenance
from tests.support import study

OVERLAY = "production"
ADDRESSES = {name: f"127.0.1.{i}" for i, name in enumerate(SERVICES, 1)}


def container_of(pod):
    return pods(OVERLAY)[pod]["spec"]["containers"][0]


def container_port(pod, name):
    return next(
        port["containerPort"] for port in container_of(pod)["ports"] if port["name"] == name
    )


def through_service(name, /, **port):
    """Where a connection to this Service's port ends."""
    spec = of_kind(OVERLAY, "Service")[name]["spec"]
    (pod,) = [
        p
        for p, each in pods(OVERLAY).items()
        if selects({"matchLabels": spec["selector"]}, each["metadata"]["labels"])
    ]
    (target,) = [each["targetPort"] for each in spec["ports"] if port.items() <= each.items()]
    return f"{ADDRESSES[pod]}:{container_port(pod, target)}"


def start(stack, pod, known_secrets, ray_address):
    def local(value):
        if value == f"ray://ray-head-svc:{container_port('ray-head', 'client')}":
            return ray_address
        if service := re.fullmatch(r"(\w+):(\d+)", value):
            return through_service(service[1], port=int(service[2]))
        return ADDRESSES[pod] if value == "0.0.0.0" else value

    container = container_of(pod)
    given = environment_of(OVERLAY, container, known_secrets)
    program, *words = container["command"] + container.get("args", [])
    # As in the image, the data folder cannot be written: nothing may depend on it.
    assert IMAGE_ENVIRONMENT["PIERWISE_DATA_DIR"] not in [
        m["mountPath"] for m in container["volumeMounts"]
    ]
    environment = {"PIERWISE_DATA_DIR": "/dev/null/data", "TMPDIR": stack.folder}
    environment |= {name: local(value) for name, value in given.items()}
    return stack.own(Process(stack.folder / f"{pod}.log", [BIN / program, *words], environment))


def passes(pod, probe):
    asked = container_of(pod)[probe]["grpc"]
    with grpc.insecure_channel(f"{ADDRESSES[pod]}:{asked['port']}") as channel:
        request = health_pb2.HealthCheckRequest(service=asked.get("service", ""))
        return health_pb2_grpc.HealthStub(channel).Check(request, timeout=1).status == 1


def scraped(known_secrets):
    monitor = of_kind(OVERLAY, "PodMonitor")["pierwise"]["spec"]
    (endpoint,) = monitor["podMetricsEndpoints"]
    credentials = endpoint["authorization"]["credentials"]
    headers = {"Authorization": f"Bearer {known_secrets[credentials['name']][credentials['key']]}"}
    watched = [
        name
        for name, pod in pods(OVERLAY).items()
        if selects(monitor["selector"], pod["metadata"]["labels"])
    ]
    assert sorted(watched) == sorted(SERVICES)
    for pod in watched:
        url = f"http://{ADDRESSES[pod]}:{container_port(pod, endpoint['port'])}{endpoint['path']}"
        text = httpx.get(url, headers=headers, trust_env=False).raise_for_status().text
        yield from (
            sample for family in text_string_to_metric_families(text) for sample in family.samples
        )


@pytest.mark.thorough
def test_the_manifests_run_an_assessment_and_give_every_metric_that_is_used(
    cluster, stack, tmp_path
):
    known = new_secrets()
    known["pierwise-s3"] = cluster.s3.settings | {"PIERWISE_S3_BUCKET": "manifests"}
    known["pierwise-database"]["PIERWISE_DATABASE_URL"] = cluster.postgres.new_database()
    of_ray = [
        environment_of(OVERLAY, container_of(f"ray-{kind}"), known) for kind in ("head", "worker")
    ]
    ray = stack.own(RayCluster(stack.folder, of_ray[0] | of_ray[1]))
    known[of_kind(OVERLAY, "RayCluster")["ray"]["spec"]["authOptions"]["secretName"]] = {
        "auth_token": ray.settings["RAY_AUTH_TOKEN"]
    }
    started = {
        pod: start(stack, pod, known, ray.settings["PIERWISE_RAY_ADDRESS"]) for pod in SERVICES
    }

    until(lambda: "pierwise-server migrate" in started["gateway"].log.read_text())
    assert start(stack, "migrate", known, "").child.wait(60) == 0
    for pod in SERVICES:
        for probe in ("startupProbe", "livenessProbe", "readinessProbe"):
            until(lambda pod=pod, probe=probe: passes(pod, probe), ignoring=grpc.RpcError)

    backends = [
        rule["http"]["paths"][0]["backend"]["service"]
        for rule in of_kind(OVERLAY, "Ingress")["pierwise"]["spec"]["rules"]
    ]
    http, address = (through_service(backend["name"], **backend["port"]) for backend in backends)
    content, token = (
        study(piers(10), [fresh_motion(tmp_path)]),
        known["pierwise-auth"]["PIERWISE_ADMIN_TOKEN"],
    )
    with Client(address, token) as client:
        client.import_inventory(content)
        spec = {"analysis": {"inputs": ["INPUT_SIMULTANEOUS"]}}
        schedule = {"id": "s", "cron": "0 0 29 2 *", "time_zone": "UTC", "spec": spec}
        name = client.scheduler.CreateSchedule(CreateScheduleRequest(definition=schedule)).name
        name = client.scheduler.RunSchedule(RunScheduleRequest(name=name)).assessment.name
        client.wait(name)
        assert without_provenance(client.result(name)) == without_provenance(
            pierwise.assess(content)
        )
    answer = httpx.get(
        f"http://{http}/v1/{name}", headers={"Authorization": f"Bearer {token}"}, trust_env=False
    )
    assert answer.json()["cases_done"] == 10

    samples = list(scraped(known))
    used = {
        pair
        for query in QUERIES
        for pair in re.findall(r"\b((?:pierwise|process)_\w+)(?:\{(.*?)\})?", query)
    }
    assert len(used) > 15
    for metric, selector in used:
        labels = dict(re.findall(r'(\w+)="(.*?)"', selector))
        labels.pop("job", None)  # Prometheus adds that.
        assert any(s.name == metric and labels.items() <= s.labels.items() for s in samples), (
            metric,
            labels,
        )
    assert [started[pod].stop() for pod in SERVICES] == [0] * 5
