"""Writes the files of a result folder."""

from collections.abc import Callable, Iterable
from pathlib import Path

from pierwise.errors import refusal
from pierwise.reports.csv_files import write_csv
from pierwise.reports.geojson import write_geojson
from pierwise.reports.tables import case_table, structure_table
from pierwise.storage import results
from pierwise.storage.files import unwritable
from pierwise.v1.response_pb2 import History
from pierwise.v1.result_pb2 import Result

_TABLES = {"structures": structure_table, "cases": case_table}
_MAP, _REPORT, _WORKBOOK = "result.geojson", "report.html", "result.xlsx"


def refuse_to_overwrite(inputs: Iterable[Path], folder: Path) -> None:
    names = [results.FILE_NAME, _MAP, _REPORT, _WORKBOOK, *(f"{name}.csv" for name in _TABLES)]
    existing = [folder / name for name in names if (folder / name).is_file()]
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
    results.write_result(result, folder)
    structures, cases = structure_table(result), case_table(result)
    rows = list(structures.rows)
    write_csv(folder / "structures.csv", structures.columns, map(dict.values, rows))
    write_csv(folder / "cases.csv", cases.columns, map(dict.values, cases.rows))
    write_geojson(folder / _MAP, rows)


def write_for_people(
    result: Result, history_of: Callable[[str], History | None], folder: Path, report_details: int
) -> None:
    # Imported here, as Matplotlib takes half a second to load.
    from pierwise.reports.html import write_report
    from pierwise.reports.workbook import write_workbook

    write_report(result, history_of, folder / _REPORT, report_details)
    write_workbook(
        folder / _WORKBOOK, {name: table_of(result) for name, table_of in _TABLES.items()}
    )
