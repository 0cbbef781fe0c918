"""The platform against the local command, and its answers with 100,000 structures stored."""

import argparse
import functools
import json
import random
import subprocess
import time
import uuid

import numpy as np

from benchmarks.measuring import machine, show
from benchmarks.studies import SYNTHETIC, distinct_piers, pier_study
from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1.access_service_pb2 import CreateTokenRequest
from pierwise.v1.assessment_service_pb2 import CreateAssessmentRequest
from pierwise.v1.verdict_service_pb2 import ListVerdictsRequest, UpdateBasisRequest
from tests.services.stack import BIN, Postgres, Stack

STORED, DESIGNS = 100_000, 200
OFFICES = "largest", "o1", "smallest"
SETTLING_S = 8  # for the workers to start
FILTERS = [
    'route = "R 7"',
    "labels.owner = o3",
    "labels.code = c99998",
    "ground_type = II",
    "name : nowhere",
]
VERDICT_FILTERS = ["verdict = fail", "verdict = error", 'route = "R 7"', "structure_changed = true"]


def timed(stack, *words, **options):
    started = time.perf_counter()
    subprocess.run(
        [BIN / "pierwise", *words], check=True, capture_output=True, cwd=stack.folder, **options
    )
    return time.perf_counter() - started


def one_round(start, count):
    """From the study file to every file of the result. The server is idle before, and knows no case."""
    with Stack() as stack:
        (stack.folder / "study.json").write_text(
            json.dumps(pier_study(count, "bilinear", SYNTHETIC))
        )
        local = timed(stack, "assess", "study.json", "--out", "local")
        settings = start(stack).wait_for_ray().front.client_settings
        time.sleep(SETTLING_S)
        remote = timed(stack, "submit", "study.json", "--wait", "--out", "remote", env=settings)
        assert (stack.folder / "local/cases.csv").read_bytes() == (
            stack.folder / "remote/cases.csv"
        ).read_bytes()
    return local, remote


def throughput(name, start, count, rounds):
    local, remote = np.transpose([one_round(start, count) for _ in range(rounds)])
    each = ", ".join(f"{share:.0%}" for share in local / remote)
    share = local.sum() / remote.sum()
    result = f"{remote.mean():.0f} s against {local.mean():.0f} s: **{share:.0%}** ({each})"
    show(f"{count:,} cases, {name}", result, "90 %")


def p95(call, count=300):
    seconds = []
    for _ in range(count):
        started = time.perf_counter()
        call()
        seconds.append(time.perf_counter() - started)
    return 1000 * np.percentile(seconds, 95)


def stored_piers():
    """Of few designs, so that assessing them takes minutes. One office has half, and one has four piers."""
    designs = distinct_piers(DESIGNS, "bilinear")
    for i in range(STORED):
        office = "smallest" if i >= STORED - 4 else "largest" if i // 4 % 2 else f"o{i // 8 % 5}"
        yield designs[i % DESIGNS] | {
            "id": f"P{i}",
            "bridge_id": f"B{i // 4}",
            "route": f"R {i % 300}",
            "labels": {"owner": f"o{i % 10}", "code": f"c{i}", "office": office},
        }


def fill(name, client):
    started = time.perf_counter()
    client.import_inventory({"structures": list(stored_piers()), "motions": [SYNTHETIC]})
    show(f"Import of {STORED:,} structures, {name}", f"{time.perf_counter() - started:.0f} s")
    return assess_officially(client)


def assess_officially(client):
    basis = {"name": "Benchmark", "motions": [f"motions/{SYNTHETIC['id']}"]}
    basis["analysis"] = {"inputs": ["INPUT_SIMULTANEOUS"]}
    client.verdicts.UpdateBasis(UpdateBasisRequest(definition=basis))
    request = CreateAssessmentRequest(spec={"on_basis": True})
    return client.wait(client.assessments.CreateAssessment(request).name).name


def answers_to(server, token, assessment):
    """The p95 of each kind of call, in milliseconds. They go through HTTP, which adds to gRPC's time."""
    headers, found = {"Authorization": f"Bearer {token}"}, {}

    def get(path, **query):
        return server.anonymous.get(f"/v1/{path}", params=query, headers=headers).raise_for_status()

    def of_list(kind, tokens, filters):
        found[f"Get one of the {kind}"] = p95(lambda: get(f"{kind}/{random.choice(ids)}"))
        found[f"Any page of 100 {kind}"] = p95(lambda: get(kind, page_token=random.choice(tokens)))
        for text in filters:
            found[f"A page of {kind}, `{text}`"] = p95(
                functools.partial(get, kind, filter=text), 100
            )

    with server.client(token) as client:
        pages = list(client.pages(client.inventory.ListStructures, api.ListStructuresRequest()))
        ids = [each.definition.id for page in pages for each in page.structures]
        of_list("structures", [page.next_page_token for page in pages], FILTERS)
        pages = client.pages(client.verdicts.ListVerdicts, ListVerdictsRequest())
        of_list("verdicts", [page.next_page_token for page in pages], VERDICT_FILTERS)
    found["Get their assessment"] = p95(lambda: get(assessment), 100)
    found["List assessments"] = p95(lambda: get("assessments"), 100)
    found["Its first 20 results"] = p95(lambda: get(f"{assessment}/structures", page_size=20), 100)
    return found


def measure(name, server, assessment):
    tokens = [server.token]
    with server.client() as client:
        for office in OFFICES:
            request = CreateTokenRequest(
                token_id=uuid.uuid4().hex, role="ROLE_READER", offices=[office]
            )
            tokens.append(client.access.CreateToken(request).secret)
    columns = [answers_to(server, token, assessment) for token in tokens]
    for call in columns[0]:
        each = ", ".join(f"{column[call]:.0f}" for column in columns)
        show(f"{call}, {name}: no limit, {', '.join(OFFICES)}", f"{each} ms", "50 ms")


def latency(name, stack):
    with stack.front.client() as client:
        assessment = fill(name, client)
    measure(name, stack.front, assessment)


def on_postgres(stack):
    stack.settings["PIERWISE_DATABASE_URL"] = stack.own(Postgres(stack.folder)).url
    return stack.separate_services()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["all", "separate", "latency"])
    parser.add_argument("--cases", type=int, default=10_000)
    parser.add_argument("--rounds", type=int, default=3)
    asked = parser.parse_args()
    random.seed(0)
    print(f"{machine()}\n\n| Measure | Result | Target |\n|---|---|---|")
    if "all" in asked.parts:
        throughput("`pierwise-server all`", Stack.all_in_one, asked.cases, asked.rounds)
    if "separate" in asked.parts:
        throughput(
            "five services, PostgreSQL, S3, two Ray nodes",
            lambda s: s.backends().separate_services(),
            asked.cases,
            asked.rounds,
        )
    if "latency" in asked.parts:
        for name, start in [("SQLite", Stack.all_in_one), ("PostgreSQL", on_postgres)]:
            with Stack() as stack:
                latency(name, start(stack).wait_for_ray())


if __name__ == "__main__":
    main()
