"""Writes the files of a result folder."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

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


def _tables_of(result: Result) -> dict[str, Callable[[Result], Rows]]:
    return _TABLES | {
        name: table for name, table in _FURTHER_TABLES.items() if any(table(result).rows)
    }


def write_tables(result: Result, folder: Path, only: Sequence[str] = ()) -> None:
    """All that it has, or `only` the files of these names."""
    written = only or [results.FILE_NAME, _MAP, *(f"{name}.csv" for name in _tables_of(result))]
    # What an earlier run wrote must not lie beside tables that contradict it.
    if (folder / results.FILE_NAME).exists():
        retire_pdf(folder / PDF)
        for name in MEDIA_TYPES.keys() - written:
            with unwritable(folder / name):
                (folder / name).unlink(missing_ok=True)
    for name in written:
        write_file(result, folder / name)


def write_file(result: Result, path: Path) -> None:
    """Whichever of `MEDIA_TYPES` the path names, other than the reports."""
    if path.name == results.FILE_NAME:
        results.write_result(result, path.parent)
    elif path.name == _MAP:
        write_geojson(path, list(structure_table(result).rows))
    elif path.name == _WORKBOOK:
        from pierwise.reports.files.workbook import write_workbook

        write_workbook(
            path, {name: table_of(result) for name, table_of in _tables_of(result).items()}
        )
    else:
        table = (_TABLES | _FURTHER_TABLES)[path.stem](result)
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
) -> None:
    """The workbook is of the whole result, even where the report is of one bridge."""
    subject = subject_of(result, history_of, response_of, report_details, language, bridge)
    write_reports(subject, folder, pdf)
    write_file(result, folder / _WORKBOOK)
