"""How `assess` and `submit` show progress and a result, and the options that they share."""

import enum
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer
from rich import progress as bars
from rich.text import Text

from pierwise.assessment.job import Progress
from pierwise.checks.cases import check_name
from pierwise.checks.census import Census
from pierwise.cli.screenings import print_screenings
from pierwise.cli.terminal import complain, errors, print_table, say, speak
from pierwise.motions.reading.file_sets import tells_of_files_left_out
from pierwise.naming import short_name
from pierwise.reports.folder import HTML, PDF
from pierwise.reports.language.translation import Language
from pierwise.reports.tables.doubts import doubt_cells, not_covered_names
from pierwise.v1.result_pb2 import Check, Result, StructureResult

RANKING_HEADINGS = [">Rank", "Structure", "Verdict", ">Ratio", "Check", "Governing case", "Doubts"]

MOST_ROWS = 30
_MOST_NOTES = 20
_COLOURS = {"pass": "green", "review": "yellow", "fail": "red"}


class FailOn(enum.StrEnum):
    """Each includes those before it."""

    ERROR = "error"
    FAIL = "fail"
    REVIEW = "review"


Report = Annotated[bool, typer.Option(help="Write report.html and result.xlsx.")]
ReportDetails = Annotated[
    int, typer.Option(min=0, help="How many structures the report sets out in full.")
]
Pdf = Annotated[bool, typer.Option("--pdf", help="Write report.pdf as well.")]
Bridge = Annotated[
    str, typer.Option(metavar="ID", help="Keep the report to this bridge.", show_default=False)
]
LanguageOption = Annotated[
    Language, typer.Option(help="Of the report, and of complaints about input.", callback=speak)
]
Workers = Annotated[int | None, typer.Option(min=1, help="How many cores to use; all if omitted.")]
FailOnOption = Annotated[
    FailOn | None,
    typer.Option(case_sensitive=False, help="Exit with 1 if a verdict is this or worse."),
]

_UNWANTED = {
    FailOn.ERROR: {"error", "not_assessed"},
    FailOn.FAIL: {"error", "not_assessed", "fail"},
    FailOn.REVIEW: {"error", "not_assessed", "fail", "review"},
}


@contextmanager
def progress_bar() -> Iterator[Progress]:
    columns = "Cases", bars.BarColumn(), bars.MofNCompleteColumn(), bars.TimeRemainingColumn()
    bar = bars.Progress(*columns, console=errors, refresh_per_second=4)
    task = bar.add_task("")

    def show(done: int, total: int) -> None:
        # Not sooner, or a bar would stand over a complaint about the input.
        if not bar.live.is_started:
            bar.start()
        bar.update(task, completed=done, total=total)

    try:
        yield show
    finally:
        if bar.live.is_started:
            bar.stop()


@contextmanager
def interruptible(out: Path) -> Iterator[Progress]:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with progress_bar() as progress:
            yield progress
    except KeyboardInterrupt:
        complain(f"Stopped. The finished cases are kept in {out}: run the same command to go on.")
        raise typer.Exit(130) from None


def ranking_row(structure: StructureResult) -> list[Any]:
    verdict, case = short_name(structure, "verdict"), structure.governing_case
    start = [str(structure.rank), structure.id, Text(verdict, _COLOURS.get(verdict, "bold"))]
    if not structure.cases:
        return [*start, "", "", structure.reason]
    which = f"{case.motion}, {short_name(case, 'input')}, {case.angle_deg:g} deg"
    which += f", x{case.scale:g}" if case.scale != 1 else ""
    doubts = doubt_cells(structure)["doubts"]
    if (outcome := short_name(case, "outcome")) != "completed":
        return [*start, f">{structure.ratio:.2f}", outcome, which, doubts]
    check = Check(kind=structure.governing_check, component=structure.governing_component)
    return [
        *start,
        f"{structure.ratio:.2f}",
        check_name(check) if check.kind else "",
        which,
        doubts,
    ]


def print_doubts(result: Result) -> None:
    """By code, and then what the verdicts do not cover."""
    if result.doubt_counts:
        print_table(
            ["Code", ">In review", ">In all", ">Accepted", "Doubt, and its remedy"],
            (
                [
                    short_name(count, "code"),
                    *map(str, (count.to_review, count.standing, count.accepted)),
                    f"{count.sentence[0].upper()}{count.sentence[1:]}. {count.remedy}.",
                ]
                for count in result.doubt_counts
            ),
        )
        say("To accept a doubt, add to the criteria `accepted_doubts: [{code: ..., reason: ...}]`.")
    if outside := sorted(
        {each for structure in result.structures for each in structure.not_covered}
    ):
        say(f"Not covered: {', '.join(not_covered_names(outside))}.")


def notes_on_inputs(result: Result) -> list[str]:
    """What was left out is always told in full. What was assumed is cut short where there is much."""
    left_out, assumed = list(result.notes), list[str]()
    for motion in result.motions:
        for note in () if motion.definition.HasField("synthetic") else motion.notes:
            (left_out if tells_of_files_left_out(note) else assumed).append(f"{motion.id}: {note}")
    if (more := len(assumed) - _MOST_NOTES) > 0:
        assumed[_MOST_NOTES:] = [f"... and {more} more notes, in result.json."]
    if synthetic := [motion.id for motion in result.motions if motion.synthetic]:
        assumed.append(f"Synthetic motions, not records: {', '.join(synthetic)}.")
    return [*left_out, *assumed]


def print_ranking(result: Result, census: Census) -> None:
    """`census` is of all the structures, of which the result may hold only the first."""
    is_screening = result.analysis.HasField("screening")
    if result.cases or not is_screening:
        print_table(RANKING_HEADINGS, map(ranking_row, result.structures[:MOST_ROWS]))
        if (others := census.verdicts.total() - MOST_ROWS) > 0:
            say(f"... and {others} more, in structures.csv.")
    if is_screening:
        print_screenings(result, census, MOST_ROWS)
    notes = notes_on_inputs(result)
    print_doubts(result)
    counts = ", ".join(f"{count} {name}" for name, count in census.verdicts.items())
    say("\n".join([*notes, counts + "."]))


def report_path(out: Path, report: bool, pdf: bool) -> Path:
    """What a user should open first."""
    return out / PDF if pdf else out / HTML if report else out


def conclude(result: Result, seconds: float, saved_at: Path | None, fail_on: FailOn | None) -> None:
    print_ranking(result, Census(result.structures))
    made = result.provenance
    count = max(len(result.cases), made.cases_computed + made.cases_reused)
    say(
        f"{count} cases ({made.cases_computed} computed, {made.cases_reused} reused) "
        f"in {seconds:.1f} s." + (f" Results: {saved_at}" if saved_at else "")
    )
    verdicts = {short_name(structure, "verdict") for structure in result.structures}
    if any(structure.not_converged_cases for structure in result.structures):
        verdicts.add("error")
    if fail_on and verdicts & _UNWANTED[fail_on]:
        raise typer.Exit(1)
