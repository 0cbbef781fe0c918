"""PEER AT2, with the headers of the old database, of NGA and of NGA-West2."""

import re

from pierwise.errors import refusal
from pierwise.motions.formats.numbers import NUMBER, free_numbers
from pierwise.motions.record import Reading
from pierwise.motions.units import parse_unit
from pierwise.v1.motion_pb2 import RecordFile

NAME = "PEER AT2"

_SIZE_LINES = (
    re.compile(rf"NPTS\s*=\s*(\d{{1,12}})\s*,?\s*DT\s*=\s*({NUMBER})", re.IGNORECASE),
    re.compile(rf"^\s*(\d{{1,12}})[\s,]+({NUMBER})\s+NPTS\s*,?\s*DT", re.IGNORECASE),
)


def _size_line(lines: list[str]) -> tuple[int, re.Match[str]] | None:
    for index, line in enumerate(lines[:12]):
        for pattern in _SIZE_LINES:
            if not line.lstrip().startswith("#") and (size := pattern.search(line[:200])):
                return index, size
    return None


def recognises(lines: list[str]) -> bool:
    return _size_line(lines) is not None


def read(lines: list[str], request: RecordFile) -> list[Reading]:
    index, size = _size_line(lines) or (0, None)
    assert size
    *_, station, quantity = ["", "", *filter(str.strip, lines[:index])]
    if other := re.search("VELOCITY|DISPLACEMENT", quantity.upper()):
        cause = f"the file holds {other[0].lower()}, not acceleration"
        raise refusal(cause, "Use the record's AT2 file", line=index)
    unit = re.search(r"UNITS OF\s+([^\s.,]+)", quantity, re.IGNORECASE)
    values, cut = free_numbers(lines, index + 1)
    direction = re.sub(r"\(.*", "", station).strip().rpartition(",")[2].strip()
    return [
        Reading(
            values,
            direction,
            unit=parse_unit(unit[1]) if unit else None,
            dt=float(size[2].lower().replace("d", "e")),
            stated_count=int(size[1]),
            cut_number=cut,
        )
    ]
