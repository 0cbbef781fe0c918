"""The platform against the local command, and its answers with 100,000 structures stored."""

import argparse
import json
import random
import subprocess
import time

import numpy as np

from benchmarks.measuring import machine, show
from benchmarks.studies import SYNTHETIC, distinct_piers, pier_study
from pierwise.v1 import inventory_service_pb2 as api
from tests.services.stack import BIN, Postgres, Stack

STORED = 100_000
SETTLING_S = 8  # for the workers to start
FILTERS = ['route = "R 7"', "labels.owner = o3", "labels.code = c99998", "ground_type = II"]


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
    show(f"{count:,} cases, {name}", result, "80 %")


def p95(call, count=300):
    seconds = []
    for _ in range(count):
        started = time.perf_counter()
        call()
        seconds.append(time.perf_counter() - started)
    return 1000 * np.percentile(seconds, 95)


def latency(name, stack):
    structures = distinct_piers(STORED, "bilinear")
    for i, structure in enumerate(structures):
        structure |= {"bridge_id": f"B{i // 4}", "route": f"R {i % 300}"}
        structure["labels"] = {"owner": f"o{i % 10}", "code": f"c{i}"}
    with stack.front.client() as client:
        started, inventory = time.perf_counter(), client.inventory
        client.import_inventory({"structures": structures})
        show(f"Import of {STORED:,} structures, {name}", f"{time.perf_counter() - started:.0f} s")
        tokens = [
            page.next_page_token
            for page in client.pages(inventory.ListStructures, api.ListStructuresRequest())
        ]

        def name_of_any():
            return f"structures/P{random.randrange(STORED)}"

        get = p95(lambda: inventory.GetStructure(api.GetStructureRequest(name=name_of_any())))
        page = p95(
            lambda: inventory.ListStructures(
                api.ListStructuresRequest(page_token=random.choice(tokens))
            )
        )
        filtered = {
            text: p95(
                lambda text=text: inventory.ListStructures(api.ListStructuresRequest(filter=text)),
                100,
            )
            for text in [*FILTERS, "name : nowhere"]
        }
    http = stack.front.http
    json_get = p95(lambda: http.get(f"/v1/{name_of_any()}").raise_for_status())
    json_page = p95(
        lambda: http.get(
            "/v1/structures", params={"page_token": random.choice(tokens)}
        ).raise_for_status()
    )
    show(f"A get, {name}: gRPC, HTTP", f"{get:.1f}, {json_get:.1f} ms", "50 ms")
    show(f"Any page of 100, {name}: gRPC, HTTP", f"{page:.1f}, {json_page:.1f} ms", "50 ms")
    for text, milliseconds in filtered.items():
        show(f"A page of `{text}`, {name}", f"{milliseconds:.1f} ms", "50 ms")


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
