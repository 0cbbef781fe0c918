"""A pipe pier in CalculiX, built from the study's own words, as half a pipe of 20-node bricks.

It shares nothing with our shells: it has its own mesh, solid elements, plasticity and ends. The top is a
rigid section, and there is no diaphragm.
"""

import itertools
import math
import os
import re
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

MODULUS, POISSON_RATIO, YIELD_STRESS, HARDENING_RATIO, GRAVITY = 200e9, 0.3, 315e6, 0.01, 9.80665
THROUGH_WALL = 2

# The nodes of a brick, in half steps outward, round and up.
_BRICK = [
    *[(0, 0, 0), (2, 0, 0), (2, 2, 0), (0, 2, 0), (0, 0, 2), (2, 0, 2), (2, 2, 2), (0, 2, 2)],
    *[(1, 0, 0), (2, 1, 0), (1, 2, 0), (0, 1, 0), (1, 0, 2), (2, 1, 2), (1, 2, 2), (0, 1, 2)],
    *[(0, 0, 1), (2, 0, 1), (2, 2, 1), (0, 2, 1)],
]


def _levels(column, per_half_wave):
    """Even for four half waves above the base or any rust, and growing from there."""
    height, pipe = column["height_m"], column["pipe"]
    thickness = pipe["thickness_mm"] / 1000
    half_wave = 1.72 * math.sqrt((pipe["diameter_m"] - thickness) / 2 * thickness)
    areas = column.get("corroded_areas", [])
    edges = {
        0.0,
        *(area.get(key, 0.0) for area in areas for key in ("from_height_m", "to_height_m")),
    }
    size, levels = half_wave / per_half_wave, [0.0]
    for low, high in itertools.pairwise(
        [*sorted(edges), max(max(edges) + half_wave, 4 * half_wave)]
    ):
        levels += list(np.linspace(low, high, max(round((high - low) / size), 1) + 1)[1:])
    while levels[-1] < height:
        size = min(1.3 * size, pipe["diameter_m"] / 2)
        levels.append(height if levels[-1] + 1.5 * size > height else levels[-1] + size)
    return np.array(levels)


def _loss(column, level, angle_deg):
    """A node on the edge of an area loses half, so the edge is a slope one brick wide."""

    def cover(inside_by):
        return 0.5 if abs(inside_by) < 1e-9 else float(inside_by > 0)

    losses = [0.0]
    for area in column.get("corroded_areas", []):
        bottom, width = area.get("from_height_m") or -1.0, area.get("width_deg", 999)
        within = [
            level - bottom,
            area["to_height_m"] - level,
            width / 2 - abs(angle_deg - area.get("centre_deg", 0)),
        ]
        losses.append(area["loss_mm"] / 1000 * min(map(cover, within)))
    return max(losses)


def _mesh(column, round_half, per_half_wave):
    levels, pipe = _levels(column, per_half_wave), column["pipe"]
    thickness = pipe["thickness_mm"] / 1000
    numbers, bricks = {}, {"YIELDING": [], "ELASTIC": []}
    for up, around, out in np.ndindex(len(levels) - 1, round_half, THROUGH_WALL):
        places = [(2 * out + i, 2 * around + j, 2 * up + k) for i, j, k in _BRICK]
        nodes = [numbers.setdefault(place, len(numbers) + 1) for place in places]
        bricks["ELASTIC" if levels[up] > 2 * levels[-1] / 3 else "YIELDING"].append(nodes)

    lines, count = ["*NODE"], itertools.count(1)
    for (out, around, up), number in numbers.items():
        level, angle = np.interp(up / 2, range(len(levels)), levels), 90 * around / round_half
        left = thickness - _loss(column, level, angle)
        radius = pipe["diameter_m"] / 2 - thickness + left * out / (2 * THROUGH_WALL)
        x, y = radius * math.cos(math.radians(angle)), radius * math.sin(math.radians(angle))
        lines.append(f"{number},{x:.12f},{y:.12f},{level:.12f}")
    for name, own in bricks.items():
        lines.append(f"*ELEMENT,TYPE=C3D20R,ELSET={name}")
        for nodes in own:
            lines += [
                ",".join(map(str, [next(count), *nodes[:15]])) + ",",
                ",".join(map(str, nodes[15:])),
            ]
    top = 2 * len(levels) - 2
    for name, belongs in {
        "BASE": lambda around, up: up == 0,
        "TOP": lambda around, up: up == top,
        "CUT": lambda around, up: around in (0, 2 * round_half) and 0 < up < top,
    }.items():
        lines += [
            f"*NSET,NSET={name}",
            *(f"{n}," for place, n in numbers.items() if belongs(*place[1:])),
        ]
    return lines, len(numbers)


def _deck(column, turns, step, hardening, round_half, per_half_wave):
    lines, nodes = _mesh(column, round_half, per_half_wave)
    mass, turning, height = nodes + 1, nodes + 2, column["height_m"]
    hardened = YIELD_STRESS + MODULUS * HARDENING_RATIO / (1 - HARDENING_RATIO)
    elastic = f"*ELASTIC\n{MODULUS},{POISSON_RATIO}"
    lines += [
        f"*NODE\n{mass},0,0,{height}\n{turning},0,0,{height}\n*NSET,NSET=MASS\n{mass}",
        f"*RIGID BODY,NSET=TOP,REF NODE={mass},ROT NODE={turning}",
        f"*MATERIAL,NAME=ELASTIC\n{elastic}\n*MATERIAL,NAME=YIELDING\n{elastic}",
        f"*PLASTIC,HARDENING={hardening}\n{YIELD_STRESS},0\n{hardened:.1f},1",
        *(f"*SOLID SECTION,ELSET={name},MATERIAL={name}" for name in ("ELASTIC", "YIELDING")),
        f"*BOUNDARY\nBASE,1,3\nCUT,2\n{mass},1,2\n{turning},1\n{turning},3",
        f"*STEP,NLGEOM\n*STATIC\n*CLOAD\n{mass},3,{-column['mass_t'] * 500 * GRAVITY:.1f}",
        "*NODE PRINT,NSET=MASS\nU,RF\n*END STEP",
    ]
    for start, end in itertools.pairwise([0.0, *turns]):
        share = 1 / math.ceil(abs(end - start) / step - 1e-9)
        lines += [
            f"*STEP,NLGEOM,INC=10000\n*STATIC\n{share:.9f},1,1e-6,{share:.9f}",
            f"*BOUNDARY\n{mass},1,1,{end:.9f}\n*END STEP",
        ]
    return "\n".join(lines) + "\n"


def drive(column, turns, step, hardening="KINEMATIC", round_half=10, per_half_wave=4):
    """The top's displacements (m) and loads (kN) through the turns, and the seconds on one core."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "pier.inp").write_text(
            _deck(column, turns, step, hardening, round_half, per_half_wave)
        )
        started, one_core = time.perf_counter(), os.environ | {"OMP_NUM_THREADS": "1"}
        said = subprocess.run(
            ["ccx", "pier"], cwd=folder, env=one_core, capture_output=True, text=True, check=False
        )
        seconds, printed = time.perf_counter() - started, Path(folder, "pier.dat").read_text()
    if "*ERROR" in said.stdout:
        raise RuntimeError(said.stdout[-2000:])
    sways, loads = (
        np.array(re.findall(rf"{name} .*\s+\d+\s+(\S+)", printed), dtype=float)
        for name in ("displacements", "forces")
    )
    return sways, 2 * loads / 1000, seconds


def peak_and_delta95(sways, loads):
    peak = loads.argmax()
    assert loads[-1] < 0.95 * loads[peak], "CalculiX stopped short of the 95 % state."
    return loads[peak], np.interp(-0.95 * loads[peak], -loads[peak:], sways[peak:])
