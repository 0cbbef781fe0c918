"""Time, memory, rows and bytes through the platform, for ten times the work."""

import os
import re
import time
from pathlib import Path

import psycopg

from benchmarks.measuring import machine
from benchmarks.services import SETTLING_S
from benchmarks.studies import SYNTHETIC, distinct_piers
from pierwise.v1.assessment_service_pb2 import CreateAssessmentRequest
from pierwise_services.database.tables import metadata
from tests.services.stack import Stack, descendants, ray_workers

MOTIONS = [
    SYNTHETIC | {"id": f"M{seed}", "synthetic": SYNTHETIC["synthetic"] | {"seed": seed}}
    for seed in (1, 2, 3)
]


def peak_mb(pid):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024


def cpu_seconds(pid, with_children=False):
    own = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:15]
    children = sum(map(cpu_seconds, descendants(pid))) if with_children else 0
    return sum(map(int, own)) / os.sysconf("SC_CLK_TCK") + children


def stored(stack):
    with psycopg.connect(stack.postgres.url) as connection:
        counts = [
            connection.execute(
                f"SELECT count(*), pg_total_relation_size('{t}') FROM {t}"
            ).fetchone()
            for t in metadata.tables
        ]
    rows, size = map(sum, zip(*counts, strict=True))
    objects = {folder: list(stack.store.list(folder)) for folder in ("responses", "histories")}
    sizes = {
        f"Stored {folder}, MB": sum(o.size for o in found) / 1e6
        for folder, found in objects.items()
    }
    return {
        "Rows": rows,
        "Database, MB": size / 1e6,
        "Objects": sum(map(len, objects.values())),
    } | sizes


def measure(piers):
    with (
        Stack() as stack,
        stack.backends().separate_services().wait_for_ray().front.client() as client,
    ):
        time.sleep(SETTLING_S)
        figures = {}

        def timed(name, work):
            started = time.perf_counter()
            outcome = work()
            figures[f"{name}, s"] = time.perf_counter() - started
            return outcome

        def assess():
            request = CreateAssessmentRequest(spec={"analysis": {"inputs": ["INPUT_SIMULTANEOUS"]}})
            return client.wait(client.assessments.CreateAssessment(request).name)

        def used():
            watched = {name: stack.services[name] for name in ("assessments", "checker")}
            watched |= {"PostgreSQL": stack.postgres, "the S3 server": stack.s3}
            seconds = {
                name: cpu_seconds(p.child.pid, with_children=True) for name, p in watched.items()
            }
            return seconds | {"Ray workers": sum(map(cpu_seconds, workers))}

        workers = ray_workers(stack.ray.head) + ray_workers(stack.ray.node)
        timed(
            "Import",
            lambda: client.import_inventory(
                {"structures": distinct_piers(piers, "bilinear"), "motions": MOTIONS}
            ),
        )
        before, first = used(), timed("Assessment", assess)
        assert first.provenance.cases_computed == 3 * piers
        figures |= {
            f"Processor time of {name}, s": now - before[name] for name, now in used().items()
        }
        figures |= (once := stored(stack))
        assert timed("The same again, all reused", assess).provenance.cases_computed == 0
        figures["Database added by that, MB"] = stored(stack)["Database, MB"] - once["Database, MB"]
        figures |= {
            f"Peak memory of {n}, MB": peak_mb(stack.services[n].child.pid)
            for n in ("inventory", "assessments", "checker")
        }
        figures["Peak memory of a Ray worker, MB"] = max(map(peak_mb, workers))
        timed(
            "Download of result.json",
            lambda: stack.front.http.get(f"/v1/{first.name}/files/result.json").raise_for_status(),
        )
        figures["Peak memory of assessments after that, MB"] = peak_mb(
            stack.services["assessments"].child.pid
        )
    return figures


def main():
    small, large = measure(1000), measure(10_000)
    print(
        f"{machine()}\n\n| Three motions | 1,000 piers | 10,000 piers | Growth |\n|---|---|---|---|"
    )
    for name, value in small.items():
        digits = 1 if value < 100 and isinstance(value, float) else 0
        print(
            f"| {name} | {value:,.{digits}f} | {large[name]:,.{digits}f} | {large[name] / value:.1f}× |"
        )


if __name__ == "__main__":
    main()
