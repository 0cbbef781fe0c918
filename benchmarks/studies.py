"""The piers and motions that the benchmarks run."""

import itertools

import numpy as np

# Diameter and height, in metres, of the 11 piers of Tsuboi et al. (2007); each wall is 20 mm.
PAPER_PIERS = [
    *((0.789, height) for height in (2.15, 4.30, 6.46)),
    *((1.17, height) for height in (3.23, 4.84, 6.45, 8.07, 9.68)),
    *((1.56, height) for height in (4.30, 8.60, 12.9)),
]

SYNTHETIC = {
    "id": "synthetic",
    "ground_type": "II",
    "scale": 0.7,
    "synthetic": {"spectrum": "level_2_type_ii", "seed": 1},
}


def distinct_piers(count, law):
    """The paper's piers, then again and again with sizes moved by up to 5 %: no two are alike."""
    random, structures = np.random.default_rng(0), []
    for i, (diameter, height) in zip(range(count), itertools.cycle(PAPER_PIERS)):
        wider, taller = random.uniform(0.95, 1.05, 2).tolist() if i >= len(PAPER_PIERS) else (1, 1)
        pipe = {"diameter_m": diameter * wider, "thickness_mm": 20}
        column = {"height_m": height * taller, "pipe": pipe, "steel": {"law": law}}
        structures.append({"id": f"P{i}", "ground_type": "II", "column": column})
    return structures


def pier_study(count, law, motion):
    analysis = {"inputs": ["simultaneous"], "time_step_s": 0.005}
    return {"structures": distinct_piers(count, law), "motions": [motion], "analysis": analysis}
