"""Writes the files of a result folder."""

from collections.abc import Callable
from pathlib import Path

from pierwise.reports import tables
from pierwise.reports.csv_files import write_csv
from pierwise.storage.results import write_result
from pierwise.v1.response_pb2 import History
from pierwise.v1.result_pb2 import Result

REPORT = "report.html"


def write_folder(
    result: Result,
    history_of: Callable[[str], History | None],
    folder: Path,
    report: bool,
    report_details: int,
) -> None:
    _remove_old_report(folder / REPORT)
    write_result(result, folder)
    cases, structures = tables.case_rows(result), tables.structure_rows(result)
    write_csv(folder / "cases.csv", tables.CASE_COLUMNS, map(dict.values, cases))
    write_csv(folder / "structures.csv", tables.STRUCTURE_COLUMNS, map(dict.values, structures))
    if report:
        from pierwise.reports.html import write_report  # Matplotlib takes half a second to load.

        write_report(result, history_of, folder / REPORT, report_details)


def _remove_old_report(path: Path) -> None:
    """An earlier run's report must not lie beside tables that contradict it."""
    if path.is_file():
        with path.open("rb") as page:
            ours = b'<meta name="generator" content="Pierwise">' in page.read(1000)
        if ours:
            path.unlink()
