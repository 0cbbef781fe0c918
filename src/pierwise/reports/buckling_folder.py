"""Writes what is kept of each run of a pier's shells."""

import re
from pathlib import Path

from pierwise.assessment.buckling.runs import Run
from pierwise.reports.files.csv_files import write_csv
from pierwise.reports.files.vtk import write_vtk
from pierwise.reports.tables.buckling import run_name
from pierwise.structures.parts import PIER
from pierwise.v1.buckling_pb2 import PierBuckling

FOLDER_NAME = "buckling"
_LONGEST_NAME = 40
_HEADINGS = ["cycles", "major_m", "minor_m", "load_major_kn", "load_minor_kn", "equivalent_strain"]


def write_run(folder: Path, place: int, pier: PierBuckling, run: Run) -> None:
    """Its files begin with the pier's place in the list, as two ids may make one name."""
    from pierwise.reports.plots.buckling import plot_buckling  # Matplotlib is slow to load.

    name, path = (
        pier.structure + f" {pier.component}" * (pier.component != PIER),
        run_name(run.found),
    )
    words = f"{place + 1} {name[:_LONGEST_NAME]} {path.replace('of b/a', '')}"
    stem, driven = folder / FOLDER_NAME / re.sub(r"[^\w.]+", "-", words).strip("-"), run.driven
    columns = driven.cycles, *driven.sways.T, *driven.loads.T / 1000, driven.equivalent_strains
    write_csv(
        Path(f"{stem}.csv"), _HEADINGS, zip(*(each.tolist() for each in columns), strict=True)
    )
    write_vtk(Path(f"{stem}.vtk"), driven.shape)
    plot_buckling(run, f"{name}: {path}", Path(f"{stem}.png"))
