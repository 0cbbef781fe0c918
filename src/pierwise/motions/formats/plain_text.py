"""Splits the lines of a plain table into its heading and its rows of numbers."""

import csv
import itertools
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from pierwise.errors import InputError, refusal
from pierwise.inputs.values import parse_number, plain_width, shown
from pierwise.motions.formats.numbers import is_number, split_numbers

_COMMENT = re.compile(r"\s*(#(?!N/A|[A-Z/0]+[!?])|%|!|//|\*(?!\*)|;(?![\d+\-.,;]))")
_MOST_HEADING_LINES = 1000


class PlainTable(NamedTuple):
    heading: list[str]  # titles, comments and column names
    names: list[str]  # the heading's last lines as cells, joined by column, if they fit the rows
    rows: list[list[str]]
    lines: list[int]
    first_break: int | None  # an empty line or a comment among the rows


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
    if "," not in text or re.search(r"\d +[-\d]", text):
        return lambda line: split_numbers(line.replace('"', " "))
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
    text = " | ".join(cell for row in rows for cell in row)
    if not re.search(r"\d[,' ]\d", text):
        return rows
    decimal_comma = re.search(r"(?<![\d,])0,\d|,\d{1,2}(?!\d)|,\d{4}|\.\d{3},", text)
    mark = "," if decimal_comma else "." if "." in text else None
    for row, line in zip(rows, lines, strict=True):
        try:
            row[:] = [repr(parse_number(cell, mark)) if cell else "" for cell in row]
        except InputError as error:
            raise InputError(replace(error.problems[0], line=line)) from None
    return rows


def split_table(lines: list[str], skip: int) -> PlainTable:
    numbered = [(n, plain_width(line)) for n, line in enumerate(lines, 1) if n > skip]
    live = [(n, line) for n, line in numbered if line.strip(' \t,;"') and not _COMMENT.match(line)]
    split = _splitter([line for _, line in live[len(live) // 2 :][:50]])
    starts = (i for i, (_, line) in enumerate(live[:_MOST_HEADING_LINES]) if _is_data(split(line)))
    if (start := next(starts, None)) is None:
        raise refusal("no table of numbers was found", "Check that the file is an accelerogram")

    rows = [_trimmed(split(line)) for _, line in live[start:]]
    numbers = [n for n, _ in live[start:]]
    if rows and len(rows[-1]) == 1 and rows[-1][0].upper() in ("END", "EOF"):
        del rows[-1], numbers[-1]
    margin = min(next((i for i, cell in enumerate(row) if cell), 0) for row in rows)
    rows = _with_points([row[margin:] for row in rows] if margin else rows, numbers)
    width = Counter(map(len, rows)).most_common(1)[0][0]

    heading = [line for n, line in numbered[: numbers[0] - skip - 1] if line.strip(" \t,;")]
    for line in heading[-1:]:
        cells = _trimmed(split(line))
        if len(cells) > 1 and sum(map(is_number, cells)) == len(cells) - 1 == width - 1:
            cause = f"{shown(line)} is neither a heading nor a row of numbers"
            raise refusal(cause, "Mend it, or pass over it with `skip_lines`", line=numbers[0] - 1)
    names = [""] * width
    for line in heading[-2:]:
        cells = _trimmed(split(line.lstrip("#%!/* ")))[margin:]
        if len(cells) == width:
            names = [f"{name} {cell}".strip() for name, cell in zip(names, cells, strict=True)]
    return PlainTable(heading, names, rows, numbers, _first_break(numbers))


def _first_break(lines: list[int]) -> int | None:
    """Double spacing throughout is no break."""
    gaps = [after - before for before, after in itertools.pairwise(lines)]
    usual = min(gaps, default=1)
    return next((line + usual for line, gap in zip(lines, gaps, strict=False) if gap > usual), None)
