"""Finds the table in a CSV, xlsx or GeoJSON file: its header below any titles, and its rows."""

import io
import itertools
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from pierwise.errors import InputError, Problem, Problems, in_file, refusal
from pierwise.inputs.archives import Unpacker, is_archive
from pierwise.inputs.delimited import NBI_HEADER, split_rows
from pierwise.inputs.features import feature_grid, is_geojson
from pierwise.inputs.files import MEGABYTE, Lines, is_in, opened, refuse_too_large, start_of, whole
from pierwise.inputs.headers import Heading, Quantity, Vocabulary, bare
from pierwise.inputs.sizes import converted, is_named_bar, parse_size, split_unit
from pierwise.inputs.values import decimal_marks, parse_number, plain_width, shown, suggestion
from pierwise.inputs.workbook import MOST_ROWS, Grid, cell_text, column_letters, is_workbook, sheets
from pierwise.spools import Spool, in_parts
from pierwise.v1.inventory_pb2 import DecimalMark, InventoryFile

MOST_TABLE_BYTES = 100 * MEGABYTE
MOST_COLUMNS = 1000
EXTRA = "extra"

_BLANKS = {"", "-", "―", "—", "ー", "n/a", "n.a.", "該当なし"}
_FIXED_WIDTH_NBI = re.compile(r"\d{3}[^,\t]{15}[12A-Z]\d\d[^\t]{108}[\d ]{17}[^\t]{280,}")
_MOST_TITLE_ROWS = 50
_REMARK = re.compile(r"#|※|\*|`|注|備考|(notes?|source)\b", re.IGNORECASE)
_TOTAL = re.compile(r"((grand |sub)?totals?|sum|[合小総]?\s*計):?", re.IGNORECASE)
_MARKS = {DecimalMark.DECIMAL_MARK_POINT: ".", DecimalMark.DECIMAL_MARK_COMMA: ","}


class Limits(NamedTuple):
    bytes: int
    rows: int


USUAL_LIMITS = Limits(MOST_TABLE_BYTES, MOST_ROWS)
NATIONAL_LIMITS = Limits(500 * MEGABYTE, 1_000_000)
"""For a list that is screened a part at a time. The whole NBI has 620,000 rows in about 250 MB."""


class Column(NamedTuple):
    place: int
    factor: float  # to the quantity's own unit
    qualifier: str = ""  # what the header has in brackets, or as its unit


@dataclass
class Table:
    file: Path
    header_row: int
    headers: list[str]
    columns: dict[Quantity, Column]
    rows: Spool[tuple[int, list[Any]]]  # with their numbers; as wide as the headers
    decimal_mark: str | None
    problems: Problems  # rows that do not fit the header
    notes: list[str]
    titles: str = ""  # the text above the header
    set_aside: set[str] = field(default_factory=set)  # headers that the user has called extra
    mapped: dict[int, str] = field(default_factory=dict)  # by place: what the user calls a column

    def problem(self, cause: str, remedy: str, row: int, place: int | None = None) -> Problem:
        column = "" if place is None else f"column {column_letters(place)} ({self.headers[place]})"
        return Problem(cause, remedy, column, str(self.file), row, in_table=True)

    def cells_in(self, places: Sequence[int]) -> Iterator[Any]:
        """Every value that these columns hold, with most of the repeats left out."""
        for part in in_parts(self.rows):
            yield from {cells[place] for _, cells in part for place in places}

    def keep_problems(self, error: InputError, row: int, place: int | None = None) -> None:
        self.problems += [self.problem(p.cause, p.remedy, row, place) for p in error.problems]

    def number(self, cell: Any) -> float:
        if isinstance(cell, float):
            return cell
        return parse_number(cell_text(cell), self.decimal_mark)

    def size(self, cell: Any, quantity: Quantity) -> float:
        """In the quantity's own unit, from the cell's unit or else the header's."""
        factor = self.columns[quantity].factor
        if isinstance(cell, float):
            return converted(cell, factor)
        return parse_size(cell_text(cell), quantity.units, self.decimal_mark, factor)


def is_blank(cell: Any) -> bool:
    return isinstance(cell, str) and plain_width(cell.strip()[:10]).lower() in _BLANKS


def _lacks_units(table: Table, place: int) -> bool:
    """Whether the cells of a column leave its unit to the header."""
    texts = (cell_text(cell) for cell in table.cells_in([place]) if not is_blank(cell))
    return {bool(split_unit(text)[1] or is_named_bar(text)) for text in texts} != {True}


class _Reader:
    def __init__(
        self, vocabulary: Vocabulary, mapping: Mapping[str, str], fewest_known: int
    ) -> None:
        self._vocabulary, self._fewest_known = vocabulary, fewest_known
        self._mapping = {bare(theirs): ours for theirs, ours in mapping.items()}
        for theirs, ours in mapping.items():
            if ours != EXTRA and not vocabulary.recognise(ours):
                valid = [*(quantity.header for quantity in vocabulary.quantities), EXTRA]
                cause = (
                    f"`columns` maps {shown(theirs)} to {shown(ours)}, which is not a known header"
                )
                raise refusal(cause, suggestion(ours, valid))

    def heading(self, header: str) -> Heading | None:
        return self._vocabulary.understand(self._mapping.get(bare(header), header))

    def meaning(self, header: str) -> str:
        return heading.quantity.name if (heading := self.heading(header)) else ""

    def known(self, cells: list[Any]) -> int:
        headings = (
            self._vocabulary.recognise(self._mapping.get(bare(cell[:200]), cell[:200]))
            for cell in cells[:MOST_COLUMNS]
            if isinstance(cell, str) and cell
        )
        return len({heading.quantity for heading in headings if heading})

    def header_index(self, grid: Grid) -> int | None:
        counts = [self.known(row) for row in grid[:_MOST_TITLE_ROWS]]
        return counts.index(max(counts)) if max(counts, default=0) >= self._fewest_known else None

    def headers(self, grid: Grid, index: int) -> tuple[list[str], int]:
        """With a row of units below joined to them, and where the data start."""
        headers = [" ".join(cell_text(cell).split()) for cell in grid[index]]
        below = [cell_text(cell) for cell in (grid[index + 1 : index + 2] or [[]])[0]]
        # A header merged downward stands in both rows.
        units = {
            i: text for i, text in enumerate(below[: len(headers)]) if text and text != headers[i]
        }
        if not units or not all(map(self._vocabulary.is_unit, units.values())):
            return headers, index + 1
        for i, unit in units.items():
            heading = self.heading(headers[i])
            if unit != "-" and not (heading and heading.unit and heading.unit == bare(unit)):
                headers[i] += f" ({unit.strip('()（）[]')})"
        return headers, index + 2

    def find_columns(self, table: Table) -> None:
        problems, headings = Problems(), set(map(self.heading, table.headers))
        for place, header in enumerate(table.headers):
            if (ours := self._mapping.get(bare(header))) == EXTRA:
                table.set_aside.add(header)
            elif ours:
                table.mapped[place] = ours
            if not (heading := self.heading(header)):
                continue
            quantity, unit = heading
            if unit and not quantity.units and Heading(quantity, "") in headings:
                continue  # Beside 橋梁名, a header such as 橋梁名（フリガナ） holds something else.
            if quantity in table.columns:
                other = table.headers[table.columns[quantity].place]
                cause = f"it is ambiguous whether this column or {shown(other)} holds the {quantity.name}"
                remedy = f"Rename one, or set it aside with `columns: {{{header}: {EXTRA}}}`"
                problems.append(table.problem(cause, remedy, table.header_row, place))
            elif (
                quantity.units
                and unit not in quantity.units
                and (unit or _lacks_units(table, place))
            ):
                cause = (
                    f"{shown(unit)} is not a unit for this" if unit else "the header gives no unit"
                )
                remedy = (
                    f"Put one of {', '.join(quantity.units)} in the header, or map it in `columns`"
                )
                problems.append(table.problem(cause, remedy, table.header_row, place))
            table.columns[quantity] = Column(place, quantity.units.get(unit, 1.0), unit)
        found = set(map(bare, table.headers))
        for theirs in self._mapping.keys() - found:
            cause = f"`columns` names {shown(theirs)}, which is not among the headers"
            problems.append(
                table.problem(cause, suggestion(theirs, table.headers), table.header_row)
            )
        problems.raise_any()


def unpacked(path: Path, data: bytes) -> bytes:
    """An archive may hold the one file."""
    if not is_archive(data):
        return data
    members = [m for name, m in Unpacker().members(path, data) if not name.name.startswith(".")]
    if len(members) != 1:
        raise refusal(f"the archive holds {len(members)} files", "Unpack it, and name the table")
    refuse_too_large(len(members[0]), MOST_TABLE_BYTES, path)
    return members[0]


def _usual_encoding(file: BinaryIO) -> str:
    """An NBI file that is not UTF-8 comes from an American Windows."""
    if not NBI_HEADER.search(start_of(file).decode("latin-1")) or is_in("utf-8", file):
        return ""
    return "cp1252" if is_in("cp1252", file) else "latin-1"


def _first_filled(lines: Lines) -> str:
    return next((line for line in lines if line.strip()), "")


def _rows_of_text(lines: Lines, reader: _Reader, most_rows: int) -> tuple[Iterable[list[Any]], str]:
    first = _first_filled(lines)
    if first.lstrip().startswith("{") and is_geojson(text := "\n".join(lines)):
        return feature_grid(text, reader.meaning), ""
    if _FIXED_WIDTH_NBI.match(first[:500]):
        cause = "this is NBI's form with no delimiter, which is not read"
        raise refusal(cause, "Download the delimited file")
    if (rows := sum(1 for _ in lines) - 1) > most_rows:
        raise refusal(f"the table has {rows:,} rows, and the limit is {most_rows:,}", "Split it")
    return split_rows(lines, reader.known)


def _rows_in(
    file: BinaryIO, path: Path, request: InventoryFile, reader: _Reader, most_rows: int
) -> tuple[Iterable[list[Any]], str]:
    """With the separator, if it has one. Delimited text is read as its rows are wanted."""
    if is_archive(start_of(file)):
        file = io.BytesIO(unpacked(path, whole(file)))
    if not is_workbook(start_of(file)):
        lines = Lines(file, path, request.encoding or _usual_encoding(file))
        return _rows_of_text(lines, reader, most_rows)
    found = {
        name: grid
        for name, grid in sheets(whole(file), request.sheet)
        if reader.header_index(grid) is not None
    }
    if len(found) > 1:
        raise refusal(
            "it is ambiguous which sheet holds the table", f"Give `sheet`: {', '.join(found)}"
        )
    return next(iter(found.values()), []), ""


def _take_rows(
    table: Table, rows: Iterable[tuple[int, list[Any]]], header: list[Any], separator: str
) -> None:
    width = len(table.headers)
    named = max(place for place, text in enumerate(table.headers) if text) + 1
    short, first_short = 0, 0
    for number, cells in rows:
        filled = [
            cell for cell in cells if cell != "" and (not isinstance(cell, str) or cell.strip())
        ]
        if not filled or cells == header:
            continue
        first = cell_text(filled[0])
        if (len(filled) == 1 and _REMARK.match(first)) or _TOTAL.fullmatch(first):
            table.notes.append(
                f"Row {number} is passed over, as a remark or a total: {shown(first)}."
            )
        elif separator and len(cells) > named and any(map(cell_text, cells[width:])):
            cause = f"the row has {len(cells)} cells, and the header {width}"
            remedy = f"Put quotes round a cell that holds {separator!r}"
            table.problems.append(table.problem(cause, remedy, number))
        else:
            if len(cells) < named:
                short, first_short = short + 1, first_short or number
            table.rows.append((number, cells + [""] * (width - len(cells))))
    if short:
        table.notes.append(
            f"Rows with fewer cells than the header, taken as empty at the end: {short}, "
            f"from row {first_short}."
        )


def _decimal_mark(table: Table, separator: str) -> str | None:
    """What the table's unambiguous numbers show. Semicolons alone only cast doubt on the point."""
    places = [column.place for quantity, column in table.columns.items() if quantity.units]
    texts = (cell for cell in table.cells_in(places) if isinstance(cell, str))
    marks = decimal_marks(split_unit(text)[0] for text in texts)
    if len(marks) == 1:
        return marks.pop()
    return "" if marks or separator == ";" else None


def holds_a_table(path: Path, vocabulary: Vocabulary) -> bool:
    """For a file whose name does not say."""
    with opened(path, NATIONAL_LIMITS.bytes) as file:
        if is_archive(start_of(file)) or is_workbook(start_of(file)):
            return True
        try:
            lines, reader = Lines(file, "", words_matter=False), _Reader(vocabulary, {}, 2)
            if _first_filled(lines).lstrip().startswith("{"):
                return is_geojson("\n".join(lines))
            start = [line[:20_000] for line in itertools.islice(lines, _MOST_TITLE_ROWS)]
            # A study's own keys and lists would pass for headers.
            if any(line.startswith(("structures:", "inventories:", "motions:")) for line in start):
                return False
            rows, _ = split_rows((line.replace('"', "") for line in start), reader.known)
            has_header = reader.header_index(list(rows)) is not None
        except InputError:
            return False
    return has_header or bool(_FIXED_WIDTH_NBI.match(start[0]))


def _header_index(top: Grid, reader: _Reader, vocabulary: Vocabulary) -> int:
    if (index := reader.header_index(top)) is None:
        known = ", ".join(quantity.header for quantity in vocabulary.quantities)
        raise refusal("no header row was found", f"Use these, or map yours in `columns`: {known}")
    if len(top[index]) > MOST_COLUMNS:
        raise refusal(
            f"the table has more than the limit of {MOST_COLUMNS:,} columns", "Remove some"
        )
    return index


def read_table(
    path: Path,
    request: InventoryFile,
    vocabulary: Vocabulary,
    fewest_known: int = 2,
    limits: Limits = USUAL_LIMITS,
) -> Table:
    """A row is the header only if it has `fewest_known` headers of the vocabulary."""
    with in_file(path), opened(path, limits.bytes) as file:
        reader = _Reader(vocabulary, request.columns, fewest_known)
        rows, separator = _rows_in(file, path, request, reader, limits.rows)
        top = list(itertools.islice(remaining := iter(rows), _MOST_TITLE_ROWS + 1))
        index = _header_index(top, reader, vocabulary)
        headers, start = reader.headers(top, index)
        table = Table(path, index + 1, headers, {}, Spool(), None, Problems(), [])
        table.titles = " ".join(cell_text(cell) for row in top[:index] for cell in row)
        numbered = enumerate(itertools.chain(top[start:], remaining), start + 1)
        _take_rows(table, numbered, top[index], separator)
    reader.find_columns(table)
    if not table.rows and not table.problems:
        raise refusal(
            "the table has a header but no rows", "Check that it is the right file", file=path
        )
    table.decimal_mark = _MARKS.get(request.decimal_mark) or _decimal_mark(table, separator)
    return table
