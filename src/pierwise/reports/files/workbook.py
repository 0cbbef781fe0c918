"""result.xlsx: the tables, with text as text and numbers as numbers."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from pierwise.reports.tables.verdicts import Row, Rows
from pierwise.storage.files import writing


def _fill(sheet: Any, columns: list[str], rows: Iterable[Row], bold: Any) -> None:
    sheet.freeze_panes(1, 0)
    for place, name in enumerate(columns):
        sheet.set_column(place, place, max(12, len(name) + 3))
        sheet.write_string(0, place, name, bold)
    number = 0
    for number, row in enumerate(rows, 1):
        for place, cell in enumerate(row.values()):
            # By type, so that no text is taken for a formula, a link or a number.
            if isinstance(cell, str):
                if cell:
                    sheet.write_string(number, place, cell)
            elif isinstance(cell, bool):
                sheet.write_boolean(number, place, cell)
            elif cell is not None:
                sheet.write_number(number, place, cell)
    sheet.autofilter(0, 0, number, len(columns) - 1)


def write_workbook(path: Path, tables: dict[str, Rows]) -> None:
    with writing(path) as draft:
        try:
            with xlsxwriter.Workbook(draft, {"constant_memory": True, "use_zip64": True}) as book:
                bold = book.add_format({"bold": True})
                for name, table in tables.items():
                    _fill(book.add_worksheet(name), table.columns, table.rows, bold)
        except FileCreateError as error:
            raise error.args[0] from None
