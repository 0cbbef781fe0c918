"""The piers that the shells are tried on, as a study gives them."""

import csv
import math
from importlib import resources

import pierwise
from pierwise.standards import GRAVITY

YIELD_STRESS = 315e6


def column(diameter_m, height_m, axial_load_ratio=0.15, thickness_mm=20.0, law="bilinear", **more):
    thickness = thickness_mm / 1000
    squash_load = YIELD_STRESS * math.pi * (diameter_m - thickness) * thickness
    return {
        "height_m": height_m,
        "mass_t": axial_load_ratio * squash_load / (1000 * GRAVITY),
        "pipe": {"diameter_m": diameter_m, "thickness_mm": thickness_mm},
        "steel": {"grade": "SM490", "law": law},
        **more,
    }


def reference_piers():
    """By name: the column, with the peak load (kN) and δ95 (m) that CalculiX gave it."""
    text = (resources.files("pierwise.verification") / "reference/pipe_buckling.csv").read_text()
    sizes = "diameter_m", "height_m", "axial_load_ratio", "thickness_mm"
    return {
        row["structure"]: (
            column(*(float(row[size]) for size in sizes)),
            float(row["max_load_kn"]),
            float(row["delta95_m"]),
        )
        for row in csv.DictReader(text.splitlines())
    }


def runs_of(given, path="monotonic", **options):
    (pier,) = pierwise.buckling({"structures": [{"id": "P", "column": given}]}, path, **options)
    return pier.runs
