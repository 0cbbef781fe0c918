"""Latitudes and longitudes as tables write them, and what is said of those that cannot be right."""

import itertools
import math
import re
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from pierwise.errors import refusal
from pierwise.inputs.values import parse_number, plain_width, shown
from pierwise.inputs.workbook import cell_text
from pierwise.places import Places
from pierwise.spools import Spool, in_parts
from pierwise.v1.position_pb2 import Position

Point = tuple[float, float]

_SEXAGESIMAL = re.compile(
    r"([-+]?)(\d{1,3})\s*[°度]\s*([0-5]?\d(?:\.\d+)?)\s*['′分]"
    r"(?:\s*([0-5]?\d(?:\.\d+)?)\s*(?:\"|′′|''|秒)?)?"
)
_HEMISPHERE = re.compile(r"^(?:[NSEW]|[北南]緯|[東西]経)|[NSEW]$")
_SOUTH_OR_WEST = re.compile(r"南緯|西経|\((?:°|deg\w*)? ?(?:s|w|south|west)\)")
_MOST_NAMED, _MOST_SAMPLED = 5000, 5000
# A bridge is far from the rest beyond both of these: a distance, and a multiple of their usual one.
_FAR_KM, _FAR_TIMES = 200.0, 5.0


def is_south_or_west(header: str) -> bool:
    return bool(_SOUTH_OR_WEST.search(plain_width(header).lower()))


def degrees(cell: Any, south_or_west: bool = False) -> float:
    """Decimal, or degrees, minutes and seconds. No separator in it can be marking thousands."""
    written = plain_width(cell_text(cell))
    side, text = _HEMISPHERE.search(written), _HEMISPHERE.sub("", written, count=1).strip()
    if parts := _SEXAGESIMAL.fullmatch(text):
        size = int(parts[2]) + float(parts[3]) / 60 + float(parts[4] or 0) / 3600
        size = -size if parts[1] == "-" else size
    else:
        size = parse_number(text.replace(",", ".").rstrip("°度") or written)
    if side:
        south_or_west = side[0][0] in "SW南西"
        if size < 0 and not south_or_west:
            raise refusal(
                f"the sign of {shown(written)} contradicts its hemisphere", "Keep one of the two"
            )
    return -abs(size) if south_or_west else size


def naming(what: str, ids: Iterable[str]) -> list[str]:
    """A note that names these bridges, if there are any."""
    named = list(itertools.islice(remaining := iter(ids), _MOST_NAMED))
    others = sum(1 for _ in remaining)
    more = f", and {others} more" if others else ""
    return [f"{what}: {len(named) + others} ({', '.join(named)}{more})."] if named else []


def far_from_the_rest(points: Spool[tuple[str, Point]]) -> Iterator[str]:
    """The ids of those that are. The middle of a long list is found from an even sample of it."""
    if len(points) < 3:
        return
    step = math.ceil(len(points) / _MOST_SAMPLED)
    sample = [point for _, point in itertools.islice(points, 0, None, step)]
    north, east = np.median(sample, axis=0)
    middle = Position(latitude_deg=north, longitude_deg=east)
    usual = np.quantile(Places(sample).km_from(middle), 0.75, method="lower")
    for part in in_parts(points):
        distances = Places(point for _, point in part).km_from(middle)
        yield from (
            part[i][0] for i in np.flatnonzero(distances > max(_FAR_KM, _FAR_TIMES * usual))
        )
