"""Splits CSV text into cells, whichever separator it has."""

import csv
import itertools
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from pierwise.errors import InputError, refusal

_SEPARATORS = ",;\t|"
_SAMPLE_LINES = 60
# Legacy NBI files quote with ', and leave the apostrophe in O'BRIEN as it is.
_NBI_CELL = re.compile(r"""(?:^|,)(?:(['"])(.{0,500}?)\1(?=,|$)|([^,]*))""")
NBI_HEADER = re.compile(r"STRUCTURE_NUMBER_008|8 - Structure Number")


def _rows(lines: Iterable[str], separator: str) -> Any:
    ended = (line + "\n" for line in lines)
    return csv.reader(ended, delimiter=separator, skipinitialspace=True)


def _too_long(line: int | None) -> InputError:
    cause = "a cell that reaches this line is too long, as if a quote were never closed"
    return refusal(cause, 'Look for a lone " above', line=line)


def _whole_rows(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    # A last row to look for: a quote that is never closed would swallow it, and all before it.
    reader, count = _rows(itertools.chain(lines, ["end"]), separator), 1
    try:
        last = next(reader)
        for row in reader:
            yield last
            last, count = row, count + 1
    except csv.Error:
        raise _too_long(reader.line_num) from None
    if last != ["end"]:
        raise refusal('a quote (") is never closed', "Close it, or remove it", line=count)


def split_rows(
    lines: Iterable[str], known_headers: Callable[[list[str]], int]
) -> tuple[Iterator[list[str]], str]:
    """The rows, and the separator: that under which some line has the most known headers."""
    remaining = iter(lines)
    first = list(itertools.islice(remaining, _SAMPLE_LINES))
    sample, every = [line[:20_000] for line in first], itertools.chain(first, remaining)

    def score(separator: str) -> int:
        return max(map(known_headers, _rows(sample, separator)), default=0)

    try:
        separator = max(_SEPARATORS, key=score)
    except csv.Error:
        raise _too_long(None) from None
    if NBI_HEADER.search(text := "\n".join(sample)) and separator == "," and ",'" in text:
        return ([a or b for _, a, b in _NBI_CELL.findall(line)] for line in every), ","
    return _whole_rows(every, separator), separator
