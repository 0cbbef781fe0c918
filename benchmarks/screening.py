"""What a screening costs, and how far its figures hold: python -m benchmarks.screening PART LIST...

The parts are `lists`, which needs real lists, `bands`, `classes`, `costs`, `shortcuts`, `memory`,
`shakemap` and `nation`, which needs an NBI file.
"""

import argparse
import itertools
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
from scipy.stats import spearmanr

import pierwise
from benchmarks.measuring import machine, show
from pierwise.assessment.screening.screener import Screener
from pierwise.assessment.screening.shaking import Load, grade
from pierwise.engine.simd import LANES
from pierwise.screening.bridges import structure_of
from pierwise.screening.capacities import capacities_of
from pierwise.structures import build_model
from pierwise.v1.screening_pb2 import ScreeningAnalysis
from pierwise.v1.study_pb2 import Study
from tests.screening.lists import listed, row, shakemap
from tests.sweep.ordinary import ordinary_bridge

STATES = "slight", "moderate", "extensive", "complete"
# The medians of PGA in g, after Nielson and DesRoches (2007), by the NBI's code for each class.
PUBLISHED = {
    "Continuous concrete": (602, [0.15, 0.52, 0.75, 1.03]),
    "Continuous steel": (402, [0.18, 0.31, 0.39, 0.50]),
    "Simple concrete": (502, [0.20, 0.57, 0.83, 1.17]),
    "Simple steel": (302, [0.24, 0.44, 0.56, 0.82]),
}


def _screened_alone(study, seed):
    started = time.process_time()
    result = pierwise.screen(Study.FromString(study), seed=seed, workers=1)
    return {s.id: s.screening for s in result.structures}, time.process_time() - started


def screened(structures, seed=0):
    """With the core-seconds that it took. Each core has a process, so that none waits for another."""
    cores = len(os.sched_getaffinity(0))
    shares = [Study(structures=structures[i::cores]).SerializeToString() for i in range(cores)]
    with ProcessPoolExecutor(cores) as pool:
        found, seconds = zip(*pool.map(_screened_alone, shares, [seed] * cores), strict=True)
    merged = {id: each for own in found for id, each in own.items()}
    return [merged[each.id] for each in structures], sum(seconds)


def of_curves(screenings, name="median_g"):
    return np.array([[getattr(curve, name) for curve in each.curves] for each in screenings])


def each_state(values, form):
    return ", ".join(format(value, form) for value in values)


def real_list(path):
    every = pierwise.for_screening(path).structures
    chosen = [every[i] for i in np.random.default_rng(0).choice(len(every), 300, replace=False)]
    (first, seconds), (second, _) = screened(chosen), screened(chosen, seed=1)
    first, second = ([each for each in own if each.samples] for own in (first, second))
    show(f"{path.name}: sampled, of 300", len(first))
    failed, cases = (sum(getattr(s, n) for s in first) for n in ("not_converged_cases", "cases"))
    show("Cases that did not converge", f"{failed} of {cases:,}", "0.5 %")
    show("Core-seconds for a sampled bridge", f"{seconds / len(first):.2f}", "5")
    one, other = of_curves(first), of_curves(second)
    steady = (np.abs(other / one - 1) < 0.2).mean(axis=0)
    show("Medians that another seed moves by under 20 %", each_state(steady, ".0%"), "90 %")
    show("Spearman's correlation", f"{spearmanr(one[:, 2], other[:, 2])[0]:.3f}", "0.9")
    of_hazus = np.array([each.hazus_medians_g for each in first])
    classes = np.array([each.hazus_class for each in first])
    for number in sorted(n for n in set(classes) if (classes == n).sum() >= 5):
        ours, theirs = (np.median(each[classes == number], axis=0) for each in (one, of_hazus))
        both = f"{each_state(ours, '.2f')} against {each_state(theirs, '.2f')}"
        show(f"HWB{number}, {(classes == number).sum()} bridges", both)


def bands():
    """The tests' generator made these bridges up, and knows nothing of the table of assumptions."""
    made_up = [ordinary_bridge(seed) for seed in range(60)]
    own, _ = screened(list(pierwise.load_study({"structures": made_up}).structures))
    rows = []
    for each in made_up:
        bridge = each["bridge"]
        rows.append(
            row(
                length_m=round(sum(bridge["spans_m"]), 2),
                spans=len(bridge["spans_m"]),
                longest_span_m=max(bridge["spans_m"]),
                width_m=bridge["deck"]["width_m"],
                deck_type=bridge["deck"]["type"],
                skew=abs(bridge.get("skew_deg", 0)),
                continuous="yes" if bridge["continuous"] else "no",
            )
        )
        rows[-1].id = each["id"]
    pairs = [pair for pair in zip(own, screened(rows)[0], strict=True) if pair[0].cases]
    true, hidden = of_curves(pair[0] for pair in pairs), [pair[1] for pair in pairs]
    held = (of_curves(hidden, "low_g") <= true) & (true <= of_curves(hidden, "high_g"))
    show(
        f"Of {len(pairs)} made-up bridges, the band holds",
        each_state(held.mean(axis=0), ".0%"),
        "80 %",
    )
    show(
        "Their median over the screening's",
        each_state(np.median(true / of_curves(hidden), axis=0), ".2f"),
    )


def classes():
    """Each class has four made-up bridges of three spans, from 1965."""
    for name, (code, published) in PUBLISHED.items():
        of_class = {"STRUCTURE_KIND_043A": code // 100, "STRUCTURE_TYPE_043B": code % 100}
        spans = (15, 20, 25, 30)
        rows = [
            row(**of_class, length_m=3 * s, spans=3, width_m=11, year=1965, skew=0) for s in spans
        ]
        for span, each in zip(spans, rows, strict=True):
            each.id = str(span)
        found, seconds = screened(rows)
        in_pga, in_sa = (
            np.median(of_curves(found, n), axis=0) for n in ("pga_median_g", "median_g")
        )
        show(f"{name}, PGA", f"{each_state(in_pga, '.2f')} against {each_state(published, '.2f')}")
        of_hazus = np.median([each.hazus_medians_g for each in found], axis=0)
        show(
            f"{name}, Sa(1 s)", f"{each_state(in_sa, '.2f')} against {each_state(of_hazus, '.2f')}"
        )
        show(f"{name}, core-seconds", f"{seconds / len(rows):.1f}")


def costs():
    """Simple spans on old bearings are the slowest to analyse."""
    for spans in (1, 2, 3, 8):
        rows = [
            row(type=kind, length_m=22 * spans, spans=spans, year=year, continuous=continuous)
            for kind, continuous in [("steel girder", "no"), ("concrete girder", "yes")]
            for year in (1960, 2000)
        ]
        seconds = [
            _screened_alone(Study(structures=[r]).SerializeToString(), 0)[1] for r in rows * 2
        ]
        show(f"Core-seconds with {spans} spans", each_state(seconds[len(rows) :], ".1f"), "5")


def _closely(family):
    """The medians from 16 intensities, with the whole bridge in its usual mesh, at a step of 0.01 s."""
    levels, found = np.geomspace(0.04, 5, 16), []
    for quantiles, sample in zip(family.design, family.samples(), strict=True):
        model = build_model(structure_of(sample))
        for shaking, angle in family.pair(quantiles):
            loads = [Load(shaking.motion, angle, level / shaking.sa) for level in levels]
            ratios = [grade(model, loads[i : i + LANES], 0.01).ratios for i in (0, LANES)]
            found.append(capacities_of(levels, np.concatenate(ratios)))
    return np.exp(np.log(found).mean(axis=0))


def _over_a_close_search(labels):
    family = Screener(ScreeningAnalysis()).family(row(**labels))
    return of_curves([family.analysed().screening])[0] / _closely(family)


def shortcuts():
    names = "type", "length_m", "spans", "year", "design_region", "width_m"
    rows = [
        dict(zip(names, values, strict=False))
        for values in [
            ("steel girder", 160, 8, 1960, "us"),
            ("concrete girder", 100, 5, 1975, "japan"),
            ("steel girder", 140, 4, 1985, "us"),
            ("concrete girder", 60, 3, 1965, "us"),
            ("steel girder", 50, 2, 1965, "us", 20),
            ("concrete girder", 60, 2, 2000, "california"),
            ("steel girder", 20, 1, 1965),
            ("concrete slab", 8, 1, 1975, "japan"),
        ]
    ]
    with ProcessPoolExecutor() as pool:
        for labels, ratios in zip(rows, pool.map(_over_a_close_search, rows), strict=True):
            show(
                f"Over a close search: {', '.join(map(str, labels.values()))}",
                each_state(ratios, ".2f"),
            )


def command(*words):
    started, line = time.perf_counter(), [sys.executable, "-m", "pierwise", *words]
    with subprocess.Popen(line, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return f"{time.perf_counter() - started:.0f} s and {usage.ru_maxrss / 1024:.0f} MB"


def long_list(folder, count, kinds):
    """Rows that are alike share their family, so only `kinds` families are analysed."""
    places = np.random.default_rng(0).uniform(0, 1, (count, 2))
    rows = (
        f"B{i},Bridge {i},{8 + i % kinds / 100},8,concrete slab,1965,{35 + y:.5f},{135 + x:.5f}"
        for i, (x, y) in enumerate(places)
    )
    return listed(folder, rows)


def memory(folder):
    """The memory is that of the largest process."""
    for count, kinds in [(10, 10), (100, 100), (1_600, 10), (16_000, 10), (160_000, 10)]:
        used = command("screen", long_list(folder, count, kinds), "--out", folder / str(count))
        show(f"Screening {count:,} rows, with {kinds} different ones", used)


def under_a_shakemap(folder):
    used = command("screen", long_list(folder, 100_000, 10), "--out", folder / "out", "--no-report")
    show("Screening 100,000 rows, with 10 different ones", used)
    grid = shakemap(folder, size=500)
    used = command("inspect", folder / "out", "--shakemap", grid, "--out", folder / "after")
    show("100,000 bridges under a ShakeMap of 250,000 nodes", used, "30 s")


def nation(folder, of_a_state):
    """Ten of the state's rows are repeated, each time under a new number."""
    header, *lines = of_a_state.read_text("latin-1").splitlines()
    kinds = [line.split(",") for line in lines[:1500:150]]
    place = header.split(",").index("STRUCTURE_NUMBER_008")
    for count in (16_000, 620_000):
        with (path := folder / "nation.txt").open("w", encoding="latin-1") as file:
            print(header, file=file)
            for i, cells in zip(range(count), itertools.cycle(kinds)):
                print(*cells[:place], f"{i:015}", *cells[place + 1 :], sep=",", file=file)
        used = command("screen", path, "--out", folder / str(count))
        show(f"Screening an NBI file of {count:,} rows, with 10 different ones", used)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "part",
        choices=["lists", "bands", "classes", "costs", "shortcuts", "memory", "shakemap", "nation"],
    )
    parser.add_argument("lists", nargs="*", type=Path)
    asked = parser.parse_args()
    print(f"{machine()}\n\n| Measure | Result | Target |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        {
            "lists": lambda: list(map(real_list, asked.lists)),
            "bands": bands,
            "classes": classes,
            "costs": costs,
            "shortcuts": shortcuts,
            "memory": lambda: memory(Path(folder)),
            "shakemap": lambda: under_a_shakemap(Path(folder)),
            "nation": lambda: nation(Path(folder), asked.lists[0]),
        }[asked.part]()


if __name__ == "__main__":
    main()
