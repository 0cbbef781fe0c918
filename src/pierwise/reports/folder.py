"""Writes the files of a result folder."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from pierwise.assessment.screening.long_results import LongResult
from pierwise.errors import refusal
from pierwise.reports.content.report import number_sections, report_of
from pierwise.reports.content.structures import structure_sections
from pierwise.reports.content.subject import ResponseOf, Subject, subject_of
from pierwise.reports.files.csv_files import write_csv
from pierwise.reports.files.geojson import write_geojson
from pierwise.reports.files.html import html_of, html_of_sections
from pierwise.reports.files.pdf import pdf_of
from pierwise.reports.files.signed_pdf import retire_pdf, write_pdf
from pierwise.reports.tables.decisions import fragility_table, pelicun_table
from pierwise.reports.tables.inspections import inspection_table
from pierwise.reports.tables.retrofits import programme_table, retrofit_table
from pierwise.reports.tables.screenings import screening_table
from pierwise.reports.tables.verdicts import (
    Rows,
    case_table,
    component_table,
    doubt_table,
    foundation_table,
    structure_table,
)
from pierwise.responses.histories import HistoryOf
from pierwise.storage import results
from pierwise.storage.files import unwritable, write_text
from pierwise.v1.result_pb2 import Result

_TABLES = {"structures": structure_table, "cases": case_table}
# A folder has these only if they have rows.
_FURTHER_TABLES = {
    "doubts": doubt_table,
    "components": component_table,
    "foundations": foundation_table,
    "retrofits": retrofit_table,
    "programme": programme_table,
    "fragility": fragility_table,
    "pelicun": pelicun_table,
    "inspection": inspection_table,
    "screening": screening_table,
}
_MAP, _WORKBOOK = "result.geojson", "result.xlsx"

HTML, PDF = "report.html", "report.pdf"
SECTIONS = "sections.html"
"""The report's part on each structure, for another page to hold. Only a server makes it."""
REPORTS = HTML, PDF, SECTIONS

MEDIA_TYPES = {
    results.FILE_NAME: "application/json",
    **{f"{name}.csv": "text/csv; charset=utf-8" for name in _TABLES | _FURTHER_TABLES},
    _MAP: "application/geo+json",
    HTML: "text/html; charset=utf-8",
    PDF: "application/pdf",
    _WORKBOOK: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def refuse_to_overwrite(inputs: Iterable[Path], folder: Path) -> None:
    existing = [folder / name for name in MEDIA_TYPES if (folder / name).is_file()]
    for path in inputs:
        if any(map(path.samefile, existing)):
            raise refusal(
                "the results would overwrite this input", "Choose another --out", file=path
            )


def refuse_another_kind(folder: Path, is_screening: bool, has_cases: bool) -> None:
    """A screening is needed after an earthquake, and verdicts are acted on. Neither replaces the other."""
    holds_screening = (folder / "screening.csv").is_file()
    if holds_screening and not is_screening:
        cause = "this folder holds a screening, which these results would replace"
        raise refusal(cause, "Choose another --out", file=folder)
    holds_assessment = (folder / results.FILE_NAME).is_file() and not holds_screening
    if holds_assessment and is_screening and not has_cases:
        cause = "this folder holds an assessment, which the screening would replace"
        raise refusal(cause, "Choose another --out", file=folder)


def _table(name: str, result: Result, long: LongResult | None) -> Rows:
    """Only these two tables have a row for a bridge that has no model."""
    if long and name == "structures":
        return structure_table(result, long.by_rank())
    if long and name == "screening":
        return screening_table(result, long.by_screening())
    return (_TABLES | _FURTHER_TABLES)[name](result)


def _tables_of(result: Result) -> list[str]:
    return [*_TABLES, *(name for name, table in _FURTHER_TABLES.items() if any(table(result).rows))]


def write_tables(
    result: Result, folder: Path, only: Sequence[str] = (), long: LongResult | None = None
) -> None:
    """All that it has, or `only` the files of these names. `long` is the whole, if this is shortened."""
    written = only or [results.FILE_NAME, _MAP, *(f"{name}.csv" for name in _tables_of(result))]
    # What an earlier run wrote must not lie beside tables that contradict it.
    if (folder / results.FILE_NAME).exists():
        retire_pdf(folder / PDF)
        for name in MEDIA_TYPES.keys() - written:
            with unwritable(folder / name):
                (folder / name).unlink(missing_ok=True)
    for name in written:
        write_file(result, folder / name, long)


def write_file(result: Result, path: Path, long: LongResult | None = None) -> None:
    """Whichever of `MEDIA_TYPES` the path names, other than the reports."""
    if path.name == results.FILE_NAME:
        results.write_result(result, path.parent, long.by_rank() if long else None)
    elif path.name == _MAP:
        write_geojson(path, _table("structures", result, long).rows)
    elif path.name == _WORKBOOK:
        from pierwise.reports.files.workbook import write_workbook

        write_workbook(path, {name: _table(name, result, long) for name in _tables_of(result)})
    else:
        table = _table(path.stem, result, long)
        write_csv(path, table.columns, map(dict.values, table.rows))


def write_report_file(subject: Subject, path: Path) -> None:
    """Whichever of `REPORTS` the path names."""
    if path.name == PDF:
        write_pdf(path, pdf_of(report_of(subject)))
    elif path.name == SECTIONS:
        number_sections(sections := structure_sections(subject))
        write_text(path, html_of_sections(sections))
    else:
        write_text(path, html_of(report_of(subject)))


def write_reports(subject: Subject, folder: Path, pdf: bool) -> None:
    report = report_of(subject)
    write_text(folder / HTML, html_of(report))
    if pdf:
        write_pdf(folder / PDF, pdf_of(report))


def write_for_people(
    result: Result,
    history_of: HistoryOf,
    folder: Path,
    report_details: int,
    language: str,
    *,
    response_of: ResponseOf = lambda key: None,
    bridge: str = "",
    pdf: bool = False,
    long: LongResult | None = None,
) -> None:
    """The workbook is of the whole result, even where the report is of one bridge."""
    subject = subject_of(result, history_of, response_of, report_details, language, bridge)
    subject.census_of_all = long.census if long else None
    write_reports(subject, folder, pdf)
    write_file(result, folder / _WORKBOOK, long)
