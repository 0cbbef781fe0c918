"""Writes the files of a result folder."""

from collections.abc import Callable, Iterable
from pathlib import Path

from pierwise.errors import refusal
from pierwise.reports.csv_files import write_csv
from pierwise.reports.geojson import write_geojson
from pierwise.reports.tables import case_table, component_table, structure_table
from pierwise.storage import results
from pierwise.storage.files import unwritable
from pierwise.v1.response_pb2 import History
from pierwise.v1.result_pb2 import Result

_TABLES = {"structures": structure_table, "cases": case_table, "components": component_table}
_MAP, _REPORT, _WORKBOOK = "result.geojson", "report.html", "result.xlsx"

MEDIA_TYPES = {
    results.FILE_NAME: "application/json",
    **{f"{name}.csv": "text/csv; charset=utf-8" for name in _TABLES},
    _MAP: "application/geo+json",
    _REPORT: "text/html; charset=utf-8",
    _WORKBOOK: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

HistoryOf = Callable[[str], History | None]


def refuse_to_overwrite(inputs: Iterable[Path], folder: Path) -> None:
    existing = [folder / name for name in MEDIA_TYPES if (folder / name).is_file()]
    for path in inputs:
        if any(map(path.samefile, existing)):
            raise refusal(
                "the results would overwrite this input", "Choose another --out", file=path
            )


def write_tables(result: Result, folder: Path) -> None:
    # What an earlier run wrote for people must not lie beside tables that contradict it.
    for name in (_REPORT, _WORKBOOK) if (folder / results.FILE_NAME).exists() else ():
        with unwritable(folder / name):
            (folder / name).unlink(missing_ok=True)
    for name in MEDIA_TYPES:
        if name not in (_REPORT, _WORKBOOK):
            write_file(result, lambda key: None, folder / name)


def write_for_people(
    result: Result, history_of: HistoryOf, folder: Path, report_details: int
) -> None:
    for name in (_REPORT, _WORKBOOK):
        write_file(result, history_of, folder / name, report_details)


def write_file(
    result: Result, history_of: HistoryOf, path: Path, report_details: int = 100
) -> None:
    """Whichever of `MEDIA_TYPES` the path names."""
    if path.name == results.FILE_NAME:
        results.write_result(result, path.parent)
    elif path.name == _MAP:
        write_geojson(path, list(structure_table(result).rows))
    elif path.name == _REPORT:
        from pierwise.reports.html import write_report  # Matplotlib takes half a second to load.

        write_report(result, history_of, path, report_details)
    elif path.name == _WORKBOOK:
        from pierwise.reports.workbook import write_workbook

        write_workbook(path, {name: table_of(result) for name, table_of in _TABLES.items()})
    else:
        table = _TABLES[path.stem](result)
        write_csv(path, table.columns, map(dict.values, table.rows))
