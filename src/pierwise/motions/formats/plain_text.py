"""Splits the lines of a plain table into its heading and its rows of numbers."""

import csv
import itertools
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from pierwise.errors import InputError, Problem, WrongKindOfFileError, refusal
from pierwise.inputs.values import decimal_marks, parse_number, plain_width, shown
from pierwise.motions.formats.numbers import is_number, split_numbers

_COMMENT = re.compile(r"\s*(#(?!N/A|[A-Z/0]+[!?])|%|!|//|\*(?!\*)|;(?![\d+\-.,;]))")
_MOST_HEADING_LINES = 1000


class PlainTable(NamedTuple):
    heading: list[str]  # titles, comments and column names
    names: list[str]  # the heading's last lines as cells, joined by column, if they fit the rows
    rows: list[list[str]]
    lines: list[int]
    first_break: int | None  # an empty line or a comment among the rows


def _words(line: str) -> list[str]:
    return split_numbers(line.replace('"', " "))


def _splitter(sample: list[str]) -> Callable[[str], list[str]]:
    """Chooses the separator from a sample of the data."""

    def cells(separator: str) -> Callable[[str], list[str]]:
        return lambda line: [cell.strip(" \t\"'") for cell in line.split(separator)]

    def quoted(line: str) -> list[str]:
        return [
            cell.strip() for cell in next(csv.reader([line[:100_000]], skipinitialspace=True), [])
        ]

    text = "\n".join(sample)
    for separator in ";|":
        if sum(separator in line for line in sample) > len(sample) / 2:
            return cells(separator)
    if re.search(r"[^,\s]\t+[^,\s]", text) and not re.search(r"\d +[-\d.]", text):
        return cells("\t")
    if '","' in text:
        return quoted
    if "," not in text or re.search(r"\d +[-\d]", text):
        return _words
    return quoted if '"' in text else cells(",")


def _trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _is_data(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return bool(filled) and all(is_number(re.sub(r"(?<=\d)[,.' ](?=\d)", "", c)) for c in filled)


def _with_points(rows: list[list[str]], lines: list[int]) -> list[list[str]]:
    """Decimal commas and thousands separators, resolved for the table as a whole."""
    if not re.search(r"\d[,' ]\d", "|".join(map("|".join, rows))):
        return rows
    marks = decimal_marks({cell for row in rows for cell in row})
    mark = marks.pop() if len(marks) == 1 else ""
    for row, line in zip(rows, lines, strict=True):
        try:
            row[:] = [repr(parse_number(cell, mark)) if cell else "" for cell in row]
        except InputError as error:
            raise InputError(replace(error.problems[0], line=line)) from None
    return rows


def _without_words(sample: list[list[str]]) -> Callable[[list[str]], list[str]]:
    """Drops the columns in which no row of the sample has a number: a margin, or remarks."""
    numeric = {i for row in sample for i, cell in enumerate(row) if _is_data([cell])}
    usual = Counter(map(len, sample)).most_common(1)[0][0] if sample else 0
    words = set(range(usual)) - numeric
    return lambda row: _trimmed(
        [cell for i, cell in enumerate(row) if i not in words] if words else row
    )


def split_table(lines: list[str], skip: int) -> PlainTable:
    numbered = [(n, plain_width(line)) for n, line in enumerate(lines, 1) if n > skip]
    live = [(n, line) for n, line in numbered if line.strip(' \t,;"') and not _COMMENT.match(line)]
    middle = [line for _, line in live[len(live) // 2 :][:50]]
    split = _splitter(middle)
    keep = _without_words([split(line) for line in middle] if split is not _words else [])
    starts = (
        i for i, (_, line) in enumerate(live[:_MOST_HEADING_LINES]) if _is_data(keep(split(line)))
    )
    if (start := next(starts, None)) is None:
        cause = "no table of numbers was found, nor a known header"
        raise WrongKindOfFileError(
            Problem(cause, "Check that it is an accelerogram, with numbers alone in its cells")
        )

    rows, numbers = [keep(split(line)) for _, line in live[start:]], [n for n, _ in live[start:]]
    if "".join(rows[-1]).upper() in ("END", "EOF"):
        del rows[-1], numbers[-1]
    rows = _with_points(rows, numbers)
    width = Counter(map(len, rows)).most_common(1)[0][0]

    heading = [(n, line) for n, line in numbered[: numbers[0] - skip - 1] if line.strip(' \t,;"')]
    names = [""] * width
    for number, line in heading[-2:]:
        cells = keep(split(re.sub(r"^[#%!/* ]+(?=[^,;]*[a-z ])", "", line)))
        if len(cells) == width > 1 and sum(map(is_number, cells)) == width - 1:
            cause = f"{shown(line)} is neither a heading nor a row of numbers"
            raise refusal(cause, "Mend it, or pass over it with `skip_lines`", line=number)
        if split is _words:  # A unit in brackets belongs to the name before it.
            cells = re.findall(
                r"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]])?|[(\[][^)\]]*[)\]]", " ".join(cells)
            )
        if len(cells) == width:
            names = [f"{name} {cell}".strip() for name, cell in zip(names, cells, strict=True)]
    return PlainTable([line for _, line in heading], names, rows, numbers, _first_break(numbers))


def _first_break(lines: list[int]) -> int | None:
    """Double spacing throughout is no break."""
    gaps = [after - before for before, after in itertools.pairwise(lines)]
    usual = min(gaps, default=1)
    return next((line + usual for line, gap in zip(lines, gaps, strict=False) if gap > usual), None)
