"""A K-NET record of 300 s against its strongest 60 s: python -m benchmarks.long_records RECORDS."""

import argparse
import tempfile
from pathlib import Path

import numpy as np

from benchmarks import bridges, concrete_piers
from benchmarks.measuring import heading, one_core, show, timed_assessment
from benchmarks.studies import pier_study
from pierwise.assessment.plan import make_plan
from pierwise.inputs.study_file import open_study

# Tsukidate, in the Tohoku earthquake of 2011.
RECORD, ROUNDS = "formats/knet/MYG0041103111446", 3


def strongest(seconds, records, folder):
    """Written as plain files, so that both lengths are read alike."""
    files = {"east": f"{records / RECORD}.EW", "north": f"{records / RECORD}.NS"}
    given = {"id": "whole"} | {direction: {"path": path} for direction, path in files.items()}
    (whole,) = make_plan(open_study(pier_study(1, "bilinear", given))).motions
    ground = np.array([whole.records[direction].acceleration for direction in files])
    step = whole.records["east"].dt
    count = round(seconds / step)
    start = int(np.convolve((ground**2).sum(axis=0), np.ones(count), "valid").argmax())
    entry = {"id": f"{seconds} s"}
    for direction, row in zip(files, ground, strict=True):
        np.savetxt(
            path := folder / f"{seconds}-{direction}.txt", row[start : start + count], "%.6f"
        )
        entry[direction] = {"path": str(path), "unit": "m/s2", "dt_s": step}
    return entry


def concrete_study(motion):
    piers = [
        concrete_piers.pier("rectangular", each) for each in np.linspace(0.9, 1.1, 80).tolist()
    ]
    return bridges.study_of("column", piers, motion)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("records", type=Path, help=f"the folder that holds {RECORD}.EW and .NS")
    records = parser.parse_args().records.resolve()
    with tempfile.TemporaryDirectory() as folder, one_core():
        motions = [strongest(seconds, records, Path(folder)) for seconds in (300, 60)]
        heading({"id": RECORD})
        for name, study_of in [
            ("Bilinear pipe piers", lambda motion: pier_study(440, "bilinear", motion)),
            ("Rectangular concrete piers", concrete_study),
        ]:
            studies = list(map(study_of, motions))
            timed_assessment(studies[1] | {"structures": studies[1]["structures"][:1]})
            rounds = [[timed_assessment(study)[1] for study in studies] for _ in range(ROUNDS)]
            whole, part = 1000 * np.median(rounds, axis=0) / len(studies[0]["structures"])
            show(
                name, f"{whole:.1f} against {part:.1f} ms: **{whole / part:.1f}×**", "at most 1.5×"
            )


if __name__ == "__main__":
    main()
