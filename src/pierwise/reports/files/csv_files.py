"""CSV that programs and spreadsheets both read rightly."""

import codecs
import csv
import io
import re
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

from pierwise.inputs.files import blocks_of
from pierwise.reports.tables.verdicts import Cell
from pierwise.storage.files import writing

# Japanese Excel also takes the full-width signs as the start of a formula.
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")


def _text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.10g}"
    if isinstance(cell, str):
        return "'" + cell if _FORMULA.match(cell) else cell
    return "" if cell is None else str(cell).lower()


def write_csv(path: Path, columns: Sequence[str], rows: Iterable[Iterable[Cell]]) -> None:
    with writing(path) as draft, tempfile.TemporaryFile(dir=path.parent) as held:
        text = io.TextIOWrapper(held, "utf-8", newline="")
        writer = csv.writer(text)
        writer.writerow(map(_text, columns))
        writer.writerows(map(_text, row) for row in rows)
        text.flush()
        with draft.open("wb") as file:
            # Without the mark, Excel reads UTF-8 in the local code page. ASCII reads the same in all.
            if not all(block.isascii() for block in blocks_of(held)):
                file.write(codecs.BOM_UTF8)
            file.writelines(blocks_of(held))
