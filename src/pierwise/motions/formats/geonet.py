"""GeoNet V2A: for each component 26 lines of header, then acceleration, velocity and displacement."""

import math
import re

from pierwise.motions.formats.headers import header_number, header_value
from pierwise.motions.formats.numbers import fixed_numbers
from pierwise.motions.record import Reading
from pierwise.motions.units import parse_unit

_FIRST_LINE = re.compile(r"\s*Corrected accelerogram (\S+)")
_TEXT_LINES, _HEADER_LINES = 16, 26
_PER_LINE, _WIDTH = 10, 8


def recognises(lines: list[str]) -> bool:
    return bool(_FIRST_LINE.match(lines[0])) and any(
        line.startswith("Site ") for line in lines[1:2]
    )


def recording(lines: list[str]) -> str:
    return lines[0].split()[2]


def _component(lines: list[str], start: int, stop: int) -> Reading:
    header, first = "\n".join(lines[start : start + _TEXT_LINES]), start + _HEADER_LINES
    count = int(header_number(header, r"Number of points\s+{number}", "the count"))
    # Nothing marks where the acceleration ends, so a lost line shows only in the length of the whole.
    filled = sum(bool(line.strip()) for line in lines[first:stop])
    length = (
        math.ceil(count / _PER_LINE) if filled == 3 * math.ceil(count / _PER_LINE) else filled // 3
    )
    values, cut = fixed_numbers(lines, first, first + length, _WIDTH)
    return Reading(
        values,
        header_value(header, r"^Component\s+(\S+)", "the direction")[1],
        parse_unit(header_value(header, r"^Acceleration:\s+peak\s*\S+\s+(\S+)", "the unit")[1]),
        header_number(header, r"at\s+{number}\s+sec intervals", "the time step"),
        stated_count=count,
        stated_peak=header_number(header, r"^Acceleration:\s+peak\s*{number}", "the peak", False),
        cut_number=cut,
    )


def read(lines: list[str]) -> list[Reading]:
    starts = [i for i, line in enumerate(lines) if _FIRST_LINE.match(line)]
    return [
        _component(lines, *span) for span in zip(starts, [*starts[1:], len(lines)], strict=True)
    ]
