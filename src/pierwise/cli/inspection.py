"""Prints what to inspect after an earthquake, and has the options that say how it shook the ground."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from pierwise.assessment.earthquake import WARNING_OF_ESTIMATES, left_out
from pierwise.cli.outcome import MOST_ROWS, print_doubts
from pierwise.cli.terminal import print_table, say
from pierwise.motions.reading.vetting import UNCORRECTED, warns_of_the_unit
from pierwise.reports.tables.inspections import (
    PROBABILITIES,
    finding_of,
    in_order_of_inspection,
    inspection_row,
    percent,
)
from pierwise.reports.tables.verdicts import Row
from pierwise.v1.result_pb2 import Result

ShakeMap = Annotated[Path | None, typer.Option(help="The grid.xml of its ShakeMap.")]
Stations = Annotated[
    Path | None, typer.Option(help="A table of its stations, with their intensities.")
]


def shaking_file(shakemap: Path | None, stations: Path | None) -> Path | None:
    if shakemap and stations:
        raise typer.BadParameter("give --shakemap or --stations, and not both")
    return shakemap or stations


def _print_rows(rows: list[Row]) -> None:
    """A column is left out if no row has anything in it."""
    columns = {
        ">Rank": "rank",
        "Bridge": "bridge_id",
        "Finding": "finding",
        "Likely damage": "damage_state",
    }
    if any(row["p_complete"] is not None for row in rows):
        states = ">Slight+", ">Moderate+", ">Extensive+", ">Complete"
        columns |= {"Basis": "basis", **dict(zip(states, PROBABILITIES, strict=True))}
    columns |= {"Station": "station", ">km": "station_km", "Reason": "reason"}
    shown = {
        title: name
        for title, name in columns.items()
        if any(row[name] not in (None, "") for row in rows)
    }

    def cell(row: Row, name: str) -> str:
        if not isinstance(value := row[name], float):
            return str(value or "")
        return percent(value) if name in PROBABILITIES else f"{value:.1f}"

    print_table(list(shown), ([cell(row, name) for name in shown.values()] for row in rows))


def print_inspections(result: Result, out: Path | None) -> None:
    bridges = in_order_of_inspection(result.structures)
    _print_rows([inspection_row(*each) for each in enumerate(bridges[:MOST_ROWS], 1)])
    print_doubts(result)
    for sentence in [*result.notes, *left_out(result.motions)]:
        say(sentence)
    notes = [note for motion in result.motions for note in motion.notes]
    for note in filter(warns_of_the_unit, notes):
        say(note)
    if any(note.endswith(UNCORRECTED) for note in notes):
        say(UNCORRECTED)
    if any(each.damage_estimate.probabilities for each in result.structures):
        say(WARNING_OF_ESTIMATES)
    findings = Counter(finding_of(structures[0]) for structures in bridges)
    counts = ", ".join(f"{count} {finding}" for finding, count in findings.items())
    caution = " Within its limits does not mean undamaged." * bool(result.cases)
    where = f"All are in {out / 'inspection.csv'}." if out else "--out writes the whole list."
    say(f"{counts}.{caution} {where}")
