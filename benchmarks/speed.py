"""Pierwise beside OpenSeesPy, on one core: python -m benchmarks.speed [--motion STUDY]."""

import json
import os
import subprocess
import sys
import tempfile
import time

import numpy as np

from benchmarks import arithmetic, bridges, members, pipe_piers
from benchmarks.measuring import chosen_motion, heading, one_core, show, timed_assessment
from benchmarks.opensees_members import KINDS
from benchmarks.opensees_pier import FINE_MESH, PAPER_MESH
from benchmarks.studies import PAPER_PIERS, distinct_piers, pier_study
from pierwise.engine import stepping

ROUNDS = 3
AVX2 = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx2,+fma"}


def studies(motion):
    """Several of them are timed one by one."""
    alone = [
        pier_study(1, "bilinear", motion) | {"structures": [pier]}
        for pier in distinct_piers(len(PAPER_PIERS), "bilinear")
    ]
    heavier = np.linspace(0.95, 1.05, 16).tolist()
    return {
        "pipe": [pier_study(440, "bilinear", motion)],
        "two-surface": [pier_study(440, "two_surface", motion)],
        "single": alone,
        **{
            kind: [members.study_of(field, members.distinct(usual, 160), motion)]
            for kind, (field, usual, _) in KINDS.items()
        },
        "bridge": [
            bridges.study_of(
                "bridge", [bridges.curved_bridge(heavier=each) for each in heavier], motion
            )
        ],
    }


def ours(motion):
    """The seconds for a case of each."""
    seconds = {}
    for name, each in studies(motion).items():
        timed_assessment(each[0] | {"structures": each[0]["structures"][:1]})
        seconds[name] = sum(timed_assessment(study)[1] for study in each) / sum(
            len(s["structures"]) for s in each
        )
    return seconds


def operations(motion):
    arithmetic.count_from_now_on()
    timed_assessment(pier_study(440, "bilinear", motion))
    return int(arithmetic.COUNT[0]) / 440


def in_another_process(function, motion, **environment):
    answer = f"print(json.dumps({function.__name__}(json.load(sys.stdin))))"
    code = f"from benchmarks.speed import *; {answer}"
    options = {"input": json.dumps(motion), "text": True, "env": os.environ | environment}
    return json.loads(
        subprocess.check_output([sys.executable, "-c", code], stderr=subprocess.DEVNULL, **options)
    )


def theirs(motion, cheap_mesh):
    seconds = {
        "pipe": pipe_piers.in_opensees(motion, PAPER_MESH)[1],
        "cheap": pipe_piers.in_opensees(motion, cheap_mesh)[1],
    }
    seconds |= {
        kind: members.in_opensees(kind, usual, motion, fine=False)[1]
        for kind, (_, usual, _) in KINDS.items()
    }
    return seconds | {
        "bridge": bridges.in_both(
            bridges.study_of("bridge", [bridges.curved_bridge()], motion), quick=True
        )[2]
    }


def against_opensees(motion):
    cheap_mesh, _ = pipe_piers.cheapest_within_two_percent(
        motion, pipe_piers.in_opensees(motion, FINE_MESH)[0]
    )
    # In turns, so that a change in the machine's speed falls on all alike.
    rounds = [
        (ours(motion), theirs(motion, cheap_mesh), in_another_process(ours, motion, **AVX2))
        for _ in range(ROUNDS)
    ]
    wide, other, narrow = (
        {name: np.median([each[name] for each in of_one]) for name in of_one[0]}
        for of_one in zip(*rounds, strict=True)
    )
    for measure, own, reference, target in [
        (f"Bilinear pipe piers, against {PAPER_MESH}", "pipe", "pipe", "500×"),
        (f"The same, against {cheap_mesh}", "pipe", "cheap", "125×"),
        ("A fibre box pier", "box pier", "box pier", "50×"),
        ("A fibre portal", "portal", "portal", "200×"),
        ("The curved isolated bridge", "bridge", "bridge", "250×"),
        ("A single pipe pier, with seven lanes idle", "single", "pipe", "25×"),
    ]:
        ratio, limited = other[reference] / wide[own], other[reference] / narrow[own]
        times = f"{1000 * wide[own]:.1f} against {1000 * other[reference]:,.0f} ms"
        show(
            measure,
            f"{times}: **{ratio:.0f}×**; with AVX2, {limited:.0f}×",
            target,
        )
    cost, limited = (each["two-surface"] / each["pipe"] for each in (wide, narrow))
    show(
        "Two-surface steel, over bilinear",
        f"**{cost:.1f}×**; with AVX2, {limited:.1f}×",
        "at most 2.5×",
    )


def in_and_around_the_kernel(motion):
    run, inside = stepping.run, []

    def timed(march):
        started = time.perf_counter()
        run(march)
        inside.append(time.perf_counter() - started)

    stepping.run = timed
    _, seconds = timed_assessment(pier_study(10_000, "bilinear", motion))
    show(
        "Outside the kernel, in 10,000 cases",
        f"**{1 - sum(inside) / seconds:.0%}** of {seconds:.0f} s",
        "20 %",
    )
    inside.clear()
    timed_assessment(pier_study(440, "bilinear", motion))
    with tempfile.TemporaryDirectory() as cache:
        rate = 440 * in_another_process(operations, motion, PIERWISE_CACHE_DIR=cache) / sum(inside)
    peak = arithmetic.peak_rate()
    show(
        "The kernel's arithmetic, on bilinear piers",
        f"{rate / 1e9:.1f} of {peak / 1e9:.0f} GFLOP/s: **{rate / peak:.0%}**",
    )


def main():
    with chosen_motion(__doc__) as motion:
        heading(motion)
        with one_core():
            against_opensees(motion)
            in_and_around_the_kernel(motion)


if __name__ == "__main__":
    main()
