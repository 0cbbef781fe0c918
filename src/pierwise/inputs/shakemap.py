"""Reads the grid.xml of a ShakeMap, as the USGS and other networks publish it."""

import datetime
import re
import warnings
from contextlib import suppress
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from pierwise.errors import refusal
from pierwise.inputs.values import shown
from pierwise.v1.screening_pb2 import ShakingGrid, ShakingMap

MOST_NODES = 2_000_000

_TAG = re.compile(
    r"<(?:\w+:)?(shakemap_grid|event|grid_specification|grid_field)\s([^<>]{0,4000})>"
)
_ATTRIBUTE = re.compile(r"""(\w+)\s*=\s*(["'])(.*?)\2""")
_DATA, _END = re.compile(r"<(?:\w+:)?grid_data\s*>"), re.compile(r"</(?:\w+:)?grid_data")
_IN_G, _IN_M_S = {"pctg": 0.01, "%g": 0.01, "g": 1.0}, {"cms": 0.01, "cm/s": 0.01, "m/s": 1.0}
_FIELDS = {
    "PSA10": ("sa_g", _IN_G),
    "PSA03": ("short_sa_g", _IN_G),
    "PGA": ("pga_g", _IN_G),
    "PGV": ("pgv_m_s", _IN_M_S),
}
_AGAIN = "Download grid.xml again"

Tags = list[tuple[str, dict[str, str]]]


def is_shakemap(text: str) -> bool:
    return "shakemap_grid" in text[:5000]


def _first(tags: Tags, name: str) -> dict[str, str]:
    return next((attributes for tag, attributes in tags if tag == name), {})


def _grid(given: dict[str, str]) -> ShakingGrid:
    try:
        west, east, south, north = (
            float(given[key]) for key in ("lon_min", "lon_max", "lat_min", "lat_max")
        )
        columns, rows = int(given["nlon"]), int(given["nlat"])
    except (KeyError, ValueError):
        raise refusal("the grid's edges or its size are missing", _AGAIN) from None
    if columns * rows > MOST_NODES:
        cause = f"the grid has {columns * rows:,} nodes, and the limit is {MOST_NODES:,}"
        raise refusal(cause, "Use a coarser grid")
    east += 360 * (east < west)
    if not (min(columns, rows) > 1 and -90 <= south < north <= 90 and -360 <= west < east <= 540):
        raise refusal("the grid's edges or its size are impossible", _AGAIN)
    return ShakingGrid(
        west_deg=west, east_deg=east, south_deg=south, north_deg=north, columns=columns, rows=rows
    )


def _nodes(text: str, grid: ShakingGrid, names: list[str]) -> NDArray[np.float64]:
    """In rows from the north-west, in whatever order the file has them."""
    try:
        with warnings.catch_warnings(action="error"):
            numbers = np.fromstring(text, sep=" ")
    except (ValueError, DeprecationWarning):
        raise refusal("the grid holds something that is not a number", _AGAIN) from None
    if len(numbers) != (expected := grid.columns * grid.rows * len(names)):
        raise refusal(
            f"the grid has {len(numbers):,} numbers, and its header calls for {expected:,}", _AGAIN
        )
    nodes, width = numbers.reshape(-1, len(names)), grid.east_deg - grid.west_deg
    # An edge may be rounded to just outside the grid, so the turn of the earth is taken half a degree off it.
    eastward = (nodes[:, names.index("LON")] - grid.west_deg + 0.5) % 360 - 0.5
    southward = (grid.north_deg - nodes[:, names.index("LAT")]) / (grid.north_deg - grid.south_deg)
    places = (southward * (grid.rows - 1)).round() * grid.columns + (
        eastward / width * (grid.columns - 1)
    ).round()
    order = np.argsort(places)
    if not np.array_equal(places[order], np.arange(len(nodes))):
        raise refusal("the nodes do not lie where the grid's edges put them", _AGAIN)
    return nodes[order]


def _time(event: dict[str, str]) -> datetime.datetime | None:
    """Older maps give a local zone by its letters, which are ambiguous."""
    with suppress(ValueError):
        if found := re.fullmatch(r"(.{19})[.\d]*(Z|UTC|GMT)?", event.get("event_timestamp", "")):
            return datetime.datetime.fromisoformat(found[1]).replace(tzinfo=datetime.UTC)
    return None


def read_shakemap(text: str, file: Path) -> tuple[ShakingMap, datetime.datetime | None]:
    """With the time of its earthquake. No XML parser sees the file, so no entity in it is expanded."""
    if not ((start := _DATA.search(text)) and (end := _END.search(text, start.end()))):
        raise refusal("the grid is cut short", _AGAIN)
    tags = [
        (found[1], {name: value for name, _, value in _ATTRIBUTE.findall(found[2])})
        for found in _TAG.finditer(text[: min(start.start(), 1_000_000)])
    ]
    fields = [attributes for tag, attributes in tags if tag == "grid_field"]
    fields.sort(key=lambda each: each.get("index", "").zfill(4))
    names = [each.get("name", "").upper() for each in fields]
    if not ({"LON", "LAT"} <= {*names} and {*names} & _FIELDS.keys() - {"PSA03"}):
        raise refusal(
            "the grid has none of PSA10, PGV and PGA", "Use grid.xml, and not uncertainty.xml"
        )
    shaking = ShakingMap(grid=_grid(_first(tags, "grid_specification")), file=file.name)
    nodes = _nodes(text[start.end() : end.start()], shaking.grid, names)
    for place, name in enumerate(names):
        if name in _FIELDS and not (name == "PGV" and "PSA10" in names):
            field, units = _FIELDS[name]
            if (unit := fields[place].get("units", "")) not in units:
                raise refusal(
                    f"the unit of {name} is {shown(unit)}", f"Use one of: {', '.join(units)}"
                )
            values = nodes[:, place] * units[unit]
            getattr(shaking, field).extend(
                np.where(np.isfinite(values) & (values >= 0), values, -1).tolist()
            )
    if _first(tags, "shakemap_grid").get("shakemap_event_type", "").upper() == "SCENARIO":
        shaking.notes.append(
            "This ShakeMap is of a scenario, and not of an earthquake that has happened."
        )
    return shaking, _time(_first(tags, "event"))
