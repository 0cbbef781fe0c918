"""The list of what to inspect after an earthquake."""

from collections.abc import Iterator

from pierwise.assessment.earthquake import WARNING, WARNING_OF_ESTIMATES
from pierwise.reports.content.blocks import Block, Column, Notice, Paragraph, Span, Table, Text
from pierwise.reports.content.cells import figure, in_lines, number, with_keys
from pierwise.reports.content.screenings import basis_words
from pierwise.reports.content.subject import Subject
from pierwise.reports.language.wording import Wording
from pierwise.reports.tables.inspections import (
    PROBABILITIES,
    in_order_of_inspection,
    inspection_row,
    percent,
)
from pierwise.reports.tables.screenings import STATES
from pierwise.reports.tables.verdicts import Row

_MOST_LISTED = 10_000


def _row(say: Wording, row: Row, has_estimates: bool, has_stations: bool) -> list[Text]:
    finding: list[Text] = [say.phrase(str(row["finding"]))]
    if (damage := str(row["damage_state"]).replace("_", " ")) not in ("", "none"):
        finding.append([Span(say("Likely damage: {}", say.stored(damage)), "soft")])
    if row["p_complete"] is not None:
        finding.append([Span(basis_words(say, str(row["basis"])), "soft")])
    name, distance = str(row["name"]), row["station_km"]
    shares = (row[each] for each in PROBABILITIES * has_estimates)
    return [
        str(row["rank"]),
        in_lines([str(row["bridge_id"]), [Span(name, "soft")] if name else ""]),
        in_lines(finding),
        *(percent(share) if isinstance(share, float) else "–" for share in shares),
        *[str(row["station"]), figure(distance if isinstance(distance, float) else None)]
        * has_stations,
        with_keys(say.phrase(str(row["reason"]))),
    ]


def inspection_list(subject: Subject) -> Iterator[Block]:
    say, result = subject.say, subject.result
    if not (
        bridges := in_order_of_inspection(
            result.structures if result.analysis.nearest_station_km else ()
        )
    ):
        return
    rows = [inspection_row(*each) for each in enumerate(bridges[:_MOST_LISTED], 1)]
    has_estimates = any(row["p_complete"] is not None for row in rows)
    has_stations = not has_estimates or any(row["station"] for row in rows)
    if not subject.is_only_of_screenings:
        yield Paragraph(say.stored(WARNING), "note")
    columns = [number(say("Rank"), 0.7), Column(say("Bridge"), 2), Column(say("Finding"), 2)]
    if has_estimates:
        each_is = say("Each probability is that of its state of damage or a worse one.")
        yield Paragraph(say.joined(each_is, say.stored(WARNING_OF_ESTIMATES)), "note")
        columns += [number(say.phrase(f"{state} damage"), 1.2) for state in STATES]
    columns += [
        Column(say("Nearest station"), 1.7),
        number(say("Distance (km)"), 1.1),
    ] * has_stations
    columns.append(Column(say("Reason"), 3))
    cells = [_row(say, row, has_estimates, has_stations) for row in rows]
    yield Table("inspections", say("Inspection list"), columns, cells, shows_caption=False)
    if len(rows) < len(bridges):
        yield Notice(say("The first {} are listed. All are in inspection.csv.", f"{len(rows):,}"))
