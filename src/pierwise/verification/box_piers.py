"""Nishikawa et al.: the 19 tested box piers."""

from collections.abc import Iterator
from pathlib import Path
from statistics import fmean

from pierwise import api
from pierwise.examples import example_path
from pierwise.verification.rows import Row, reference, worst_of

TITLE = "Box piers"


def rows(records: Path | None) -> Iterator[Row]:
    specimens = list(
        zip(
            reference("box_specimens.csv"),
            api.describe(example_path("box-specimens.yaml")),
            strict=True,
        )
    )
    loads = [
        Row(d.id, float(row["paper_max_load_kn"]), d.max_load_kn, 0.025) for row, d in specimens
    ]
    sways = [
        Row(d.id, float(row["paper_displacement_mm"]), 1000 * d.allowable_displacement_m, 0.06)
        for row, d in specimens
    ]
    yield worst_of("Maximum load (kN)", loads)
    yield worst_of("Allowable displacement (mm)", sways[:-1])
    yield sways[-1]._replace(quantity="Allowable displacement of H8 (mm)", tolerance=None)
    for name, ours, tested in [
        ("load", loads, "test_max_load_kn"),
        ("displacement", sways, "test_displacement_mm"),
    ]:
        both = [
            (row, float(specimen[tested]))
            for row, (specimen, _) in zip(ours, specimens, strict=True)
        ]
        by_paper, by_us = (
            [row.expected / test for row, test in both],
            [row.obtained / test for row, test in both],
        )
        yield Row(f"Mean {name} over that of the tests", fmean(by_paper), fmean(by_us))
