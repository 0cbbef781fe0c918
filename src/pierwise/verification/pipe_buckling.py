"""Six of Tsuboi et al.'s piers as shells, pushed one way until they buckle."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pierwise import api
from pierwise.standards import GRAVITY
from pierwise.v1.buckling_pb2 import BucklingRun
from pierwise.verification.rows import Row, reference

TITLE = "Local buckling of pipe piers"

YIELD_STRESS = 315e6

Given = dict[str, Any]


def column(
    diameter_m: float,
    height_m: float,
    axial_load_ratio: float = 0.15,
    thickness_mm: float = 20.0,
    law: str = "bilinear",
    **more: Any,
) -> Given:
    thickness = thickness_mm / 1000
    squash_load = YIELD_STRESS * math.pi * (diameter_m - thickness) * thickness
    return {
        "height_m": height_m,
        "mass_t": axial_load_ratio * squash_load / (1000 * GRAVITY),
        "pipe": {"diameter_m": diameter_m, "thickness_mm": thickness_mm},
        "steel": {"grade": "SM490", "law": law},
        **more,
    }


def reference_piers() -> dict[str, tuple[Given, float, float]]:
    """By name: the column, with the peak load (kN) and δ95 (m) that CalculiX gave it."""
    found = {}
    for row in reference("pipe_buckling.csv"):
        name, figures = row.pop("structure"), {key: float(text) for key, text in row.items()}
        given = column(
            figures["diameter_m"],
            figures["height_m"],
            figures["axial_load_ratio"],
            figures["thickness_mm"],
        )
        found[name] = given, figures["max_load_kn"], figures["delta95_m"]
    return found


def runs_of(given: Given, path: str = "monotonic") -> list[BucklingRun]:
    (pier,) = api.buckling({"structures": [{"id": "P", "column": given}]}, path)
    return list(pier.runs)


def rows(records: Path | None) -> Iterator[Row]:
    for name, (given, load, delta95) in reference_piers().items():
        (run,) = runs_of(given)
        yield Row(f"{name}: peak load (kN)", load, run.max_load_kn, 0.03)
        yield Row(f"{name}: δ95 (m)", delta95, run.delta95_m, 0.15)
