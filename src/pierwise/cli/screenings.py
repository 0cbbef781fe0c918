"""Prints what a screening found."""

import itertools
from typing import Any

from pierwise.checks.census import Census
from pierwise.cli.terminal import print_table, say
from pierwise.naming import short_name
from pierwise.reports.tables.screenings import NO_VERDICT, hazus_name, in_order_of_screening
from pierwise.v1.result_pb2 import Result, StructureResult

_MOST_NOTES = 8
_HEADINGS = [
    ">Rank",
    "Bridge",
    "Basis",
    "Hazus",
    ">Slight",
    ">Moderate",
    ">Extensive",
    ">Complete",
    ">Annual rate",
]


def _row(rank: int, structure: StructureResult) -> list[Any]:
    screening = structure.screening
    medians = [f"{curve.median_g:.2f}" for curve in screening.curves] or [""] * 4
    rate = next(
        (f"{curve.annual_rate:.1e}" for curve in screening.curves[2:3] if curve.annual_rate), ""
    )
    basis = short_name(screening, "basis")
    return [
        str(rank),
        structure.id,
        basis,
        hazus_name(screening),
        *medians,
        rate,
        screening.key_fact or screening.reason,
    ]


def print_screenings(result: Result, census: Census, most_rows: int) -> None:
    screened = in_order_of_screening(result)
    rows = itertools.starmap(_row, enumerate(screened[:most_rows], 1))
    print_table([*_HEADINGS, "Fact to find first, or reason"], rows)
    say(
        "The medians are of Sa(1 s), in g. The ranking and the annual rate are of extensive damage."
    )
    for note, count in census.notes.most_common(_MOST_NOTES):
        say(f"Of {count:,} bridges: {note}." if count > 1 else f"Of one bridge: {note}.")
    say(", ".join(f"{count:,} {basis}" for basis, count in census.bases.most_common()) + ".")
    say(NO_VERDICT)
