"""Reads the cells of an xlsx workbook as its user sees them."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from pierwise.errors import refusal
from pierwise.inputs.files import MEGABYTE

Grid = list[list[Any]]
"""Rows of cells, from row 1 and column A. An empty cell is an empty text."""

MOST_UNPACKED_BYTES = 200 * MEGABYTE
MOST_CELLS = 20_000_000
MOST_ROWS = 500_000
_MOST_PARTS = 10_000

_HAS_CONTENT = rb'"[^<>]{0,200}(?<!/)>'
_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})\d+' + _HAS_CONTENT)
_FAR_ROW = re.compile(rb' r="[A-Z]{1,3}(\d{6,12})' + _HAS_CONTENT)
_UNSAVED_FORMULA = re.compile(
    rb'<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f[^<>]*(?:/>|>[^<>]*</f>)(?:<v ?/>|<v></v>)?</c>'
)


def is_workbook(data: bytes) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal("this is an old or a password-protected workbook", "Save it as xlsx or CSV")
    return data.startswith(b"PK\x03\x04")


def column_letters(index: int) -> str:
    """0 is A, and 26 is AA."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _refuse_sprawl(sheet: bytes) -> None:
    """A single cell far out would have the whole rectangle up to it allocated."""
    letters = max(
        set(_FAR_COLUMN.findall(sheet)), key=lambda found: (len(found), found), default=b"Z"
    )
    width = sum((letter - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(letters)))
    height = 0
    for found in _FAR_ROW.finditer(sheet):
        if (height := max(height, int(found[1]))) > MOST_ROWS:
            break
    if not height and width * 100_000 > MOST_CELLS:
        height = max(map(int, re.findall(rb'row r="(\d{1,12})"', sheet)), default=0)
    if width * height > MOST_CELLS or height > MOST_ROWS:
        raise refusal(
            f"a sheet reaches {height:,} rows and {width:,} columns, "
            f"and the limit is {MOST_ROWS:,} rows and {MOST_CELLS:,} cells",
            "Split it, or delete any stray cells far below or to the right of the table",
        )


def _padded_styles(styles: bytes) -> dict[bytes, int]:
    """The styles that show 7 as 007, with their widths."""
    widths = {}
    for tag in re.findall(rb"<numFmt [^<>]*>", styles):
        number, zeros = (
            re.search(rb'numFmtId="(\d+)"', tag),
            re.search(rb'Code="(00+)(?:_ )?"', tag),
        )
        if number and zeros:
            widths[number[1]] = len(zeros[1])
    used = re.findall(rb'<xf (?:[^<>]*?numFmtId="(\d+)")?', styles.partition(b"<cellXfs")[2])
    return {b"%d" % i: widths[number] for i, number in enumerate(used) if number in widths}


def _as_shown(sheet: bytes, padded: dict[bytes, int]) -> bytes:
    """Turns into text what the reader would lose: errors, unsaved formulas, and leading zeros."""
    sheet = sheet.replace(b' t="e">', b' t="str">')
    if b"<f" in sheet:
        sheet = _UNSAVED_FORMULA.sub(rb'<c r="\1" t="str"><v>#FORMULA WITH NO VALUE</v></c>', sheet)
    if padded:
        number = rb'<c r="(\w+)" s="(%b)"(?: t="n")?><v>(\d+)</v>' % b"|".join(padded)
        sheet = re.sub(
            number,
            lambda m: b'<c r="%b" t="str"><v>%b</v>' % (m[1], m[3].zfill(padded[m[2]])),
            sheet,
        )
    return sheet


def _repacked(data: bytes) -> io.BytesIO:
    """Only what Python has unpacked, within the limits, reaches the reader."""
    archive, repacked = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    parts = [part for part in archive.infolist() if part.filename.endswith((".xml", ".rels"))]
    size = sum(part.file_size for part in parts)
    if size > MOST_UNPACKED_BYTES or len(parts) > _MOST_PARTS:
        raise refusal(
            f"the workbook unpacks to {size / MEGABYTE:,.0f} MB in {len(parts):,} parts, and the "
            f"limit is {MOST_UNPACKED_BYTES // MEGABYTE} MB in {_MOST_PARTS:,}",
            "Save the one sheet as CSV",
        )
    contents = {part.filename: archive.open(part).read(part.file_size) for part in parts}
    padded = _padded_styles(contents.get("xl/styles.xml", b""))
    with zipfile.ZipFile(repacked, "w") as plain:
        for name, content in contents.items():
            if b"sheetData" in content:
                _refuse_sprawl(content)
                content = _as_shown(content, padded)
            plain.writestr(name, content)
    repacked.seek(0)
    return repacked


def _grid(sheet: Any) -> Grid:
    rows: Grid = sheet.to_python(skip_empty_area=False)
    # A cell merged downward, such as a bridge's name beside its piers, holds for each row.
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or []:
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row):
                row[left] = rows[top][left]
    return rows


def sheets(data: bytes, wanted: str) -> Iterator[tuple[str, Grid]]:
    """The sheet wanted, or else each that is visible and holds anything."""
    import python_calamine as calamine

    try:
        book = calamine.CalamineWorkbook.from_filelike(_repacked(data))
        if wanted and wanted not in book.sheet_names:
            remedy = f"Use one of: {', '.join(book.sheet_names)}"
            raise refusal(f"the workbook has no sheet {wanted!r}", remedy)
        visible = [
            s.name for s in book.sheets_metadata if s.visible == calamine.SheetVisibleEnum.Visible
        ]
        for name in [wanted] if wanted else visible:
            if rows := _grid(book.get_sheet_by_name(name)):
                yield name, rows
    except (
        calamine.CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        RuntimeError,
    ) as error:
        raise refusal(f"this is not a whole xlsx workbook ({error})", "Save it again") from None


def cell_text(cell: Any) -> str:
    if isinstance(cell, str):
        return cell.replace("\xa0", " ").strip()
    if isinstance(cell, bool):
        return str(cell).upper()
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)
