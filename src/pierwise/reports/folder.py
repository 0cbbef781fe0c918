"""Writes the files of a result folder."""

from collections.abc import Callable, Iterable
from pathlib import Path

from pierwise.errors import refusal
from pierwise.reports.files.csv_files import write_csv
from pierwise.reports.files.geojson import write_geojson
from pierwise.reports.tables.decisions import fragility_table, inspection_table, pelicun_table
from pierwise.reports.tables.retrofits import programme_table, retrofit_table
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
}
_MAP, _REPORT, _WORKBOOK = "result.geojson", "report.html", "result.xlsx"

SECTIONS = "sections.html"

MEDIA_TYPES = {
    results.FILE_NAME: "application/json",
    **{f"{name}.csv": "text/csv; charset=utf-8" for name in _TABLES | _FURTHER_TABLES},
    _MAP: "application/geo+json",
    _REPORT: "text/html; charset=utf-8",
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


def write_tables(result: Result, folder: Path) -> None:
    written = [results.FILE_NAME, _MAP, *(f"{name}.csv" for name in _tables_of(result))]
    # What an earlier run wrote must not lie beside tables that contradict it.
    for name in MEDIA_TYPES.keys() - written if (folder / results.FILE_NAME).exists() else ():
        with unwritable(folder / name):
            (folder / name).unlink(missing_ok=True)
    for name in written:
        write_file(result, lambda key: None, folder / name)


def write_for_people(
    result: Result, history_of: HistoryOf, folder: Path, report_details: int, language: str
) -> None:
    for name in (_REPORT, _WORKBOOK):
        write_file(result, history_of, folder / name, report_details, language)


def write_file(
    result: Result,
    history_of: HistoryOf,
    path: Path,
    report_details: int = 100,
    language: str = "en",
) -> None:
    """Whichever of `MEDIA_TYPES` the path names; or `SECTIONS`, the report's part on each structure."""
    if path.name == results.FILE_NAME:
        results.write_result(result, path.parent)
    elif path.name == _MAP:
        write_geojson(path, list(structure_table(result).rows))
    elif path.name in (_REPORT, SECTIONS):
        from pierwise.reports.files.html import (
            render_report,
        )  # Matplotlib takes half a second to load.

        write_text(path, render_report(path.name, result, history_of, report_details, language))
    elif path.name == _WORKBOOK:
        from pierwise.reports.files.workbook import write_workbook

        write_workbook(
            path, {name: table_of(result) for name, table_of in _tables_of(result).items()}
        )
    else:
        table = (_TABLES | _FURTHER_TABLES)[path.stem](result)
        write_csv(path, table.columns, map(dict.values, table.rows))
