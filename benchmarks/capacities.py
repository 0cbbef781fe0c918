"""The search for capacities against a fine grid of scales. Give it a study with recorded motions."""

import sys
from collections import defaultdict

import numpy as np

import pierwise
from benchmarks.measuring import heading, show
from benchmarks.studies import distinct_piers
from pierwise.inputs.messages import to_plain

GRID = np.geomspace(0.05, 5, 464).tolist()  # 1 % apart


def main(file):
    motions = list(map(to_plain, pierwise.load_study(file).motions))
    study = {"structures": distinct_piers(11, "bilinear")[1::3], "motions": motions}
    analysis = {"inputs": ["simultaneous"], "histories": "none", "time_step_s": 0.01}
    first = defaultdict(lambda: np.inf)
    for case in pierwise.assess(study | {"analysis": analysis | {"scales": GRID}}).cases:
        exceeded = [check.kind for check in case.checks if check.counted and check.ratio > 1]
        for limit in [0, *exceeded] if exceeded else ():
            first[key] = min(first[key := (case.structure, case.motion, limit)], case.scale)
    structures = pierwise.assess(
        study | {"analysis": analysis | {"fragility": {"most_scale": 5}}}
    ).structures
    found = [
        (s.id, curve.limit, c)
        for s in structures
        for curve in s.fragilities
        for c in curve.capacities
        if c.reached
    ]
    errors = np.array([c.scale / first[id, c.motion, limit] - 1 for id, limit, c in found])
    runs = [c.runs for _, limit, c in found if not limit]
    heading({"id": f"{len(motions)} records"})
    show(
        "Capacities within 2 % of the grid's",
        f"{(abs(errors) <= 0.02).sum()} of {len(errors)}",
        "all",
    )
    show(
        "The others, over the grid's",
        ", ".join(f"{1 + error:.2f}" for error in sorted(errors[abs(errors) > 0.02])),
    )
    show("Runs for a motion", f"{np.mean(runs):.1f} on average, {max(runs)} at most", "12")


if __name__ == "__main__":
    main(sys.argv[1])
