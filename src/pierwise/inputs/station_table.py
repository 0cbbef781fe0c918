"""Reads a table of how hard an earthquake shook each station."""

import re
from pathlib import Path
from typing import Any

from pierwise.errors import InputError, refusal
from pierwise.inputs.headers import Heading, Quantity, Vocabulary
from pierwise.inputs.inventory.positions import degrees, is_south_or_west, naming
from pierwise.inputs.inventory.vocabulary import LATITUDE, LONGITUDE
from pierwise.inputs.tables import Table, is_blank, read_table
from pierwise.inputs.values import decimal_marks, plain_width, shown
from pierwise.inputs.workbook import cell_text
from pierwise.standards import GRAVITY, intensities
from pierwise.v1.inventory_pb2 import InventoryFile
from pierwise.v1.screening_pb2 import ShakingMap

_GAL = 0.01 / GRAVITY
_IN_G = {
    "g": 1.0,
    "%g": 0.01,
    "pctg": 0.01,
    "gal": _GAL,
    "cm/s2": _GAL,
    "cm/s/s": _GAL,
    "m/s2": 1 / GRAVITY,
}
_STATION = Quantity(
    "station", "name,station name,station code,code,site,id,観測点,観測点名,観測点コード,地点名"
)
_SA = Quantity("sa10", "psa10", _IN_G)
_SHORT_SA = Quantity("sa03", "psa03", _IN_G)
_PGA = Quantity("pga", "peak ground acceleration,最大加速度", _IN_G)
_PGV = Quantity(
    "pgv", "peak ground velocity,最大速度", {"m/s": 1.0, "cm/s": 0.01, "cms": 0.01, "kine": 0.01}
)
_JMA = Quantity("jma_intensity", "jma,shindo,計測震度")
_JMA_CLASS = Quantity("震度", "震度階級")
_MERCALLI = Quantity("mmi", "modified mercalli intensity")
_ANY_INTENSITY = Quantity("intensity", "seismic intensity")

# Nothing that has been recorded comes near these, so a larger number is in another unit.
_MOST = {
    _SA: 10.0,
    _SHORT_SA: 20.0,
    _PGA: 6.0,
    _PGV: 6.0,
    _JMA: 7.5,
    _JMA_CLASS: 7.5,
    _MERCALLI: 12.0,
}
_NO_READING = re.compile(r"-9+([.,][09]*)?")
_HALF_CLASS = re.compile(r"(?:震度)?([56]) ?([弱強+-]|lower|upper)", re.IGNORECASE)
_NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"]
_WITH_PERIOD = re.compile(
    r"^p?sa[ _]?\(? ?(?:t ?= ?)?(1(?:[.,p]0+)?|0[.,p]30?)(?![\d.]) ?(?:sec|s)? ?\)?"
)


class _Headers(Vocabulary):
    def _understand(self, header: str) -> Heading | None:
        """A period may be written as in Sa(1.0) or sa_1s."""
        text = plain_width(header[:200]).casefold().strip()
        return super()._understand(
            _WITH_PERIOD.sub(lambda at: "sa10" if at[1][0] == "1" else "sa03", text)
        )


_VOCABULARY = _Headers(_STATION, LATITUDE, LONGITUDE, *_MOST, _ANY_INTENSITY)


def _value(table: Table, cell: Any, quantity: Quantity) -> float | None:
    """A class of intensity stands for the middle of its range. A dead sensor reports 0 or -999."""
    text = plain_width(cell_text(cell))
    if quantity in (_JMA, _JMA_CLASS) and (half := _HALF_CLASS.fullmatch(text)):
        return int(half[1]) + (0.25 if half[2].lower() in ("強", "+", "upper") else -0.25)
    if quantity is _MERCALLI and text.upper() in _NUMERALS:
        return _NUMERALS.index(text.upper()) + 1
    value = (
        table.size(cell, quantity) if quantity.units else table.number(text.removeprefix("震度"))
    )
    if _NO_READING.fullmatch(text) or (quantity.units and value == 0):
        return None
    if not (0 if quantity.units else -3) <= value <= _MOST[quantity]:
        raise refusal(f"no earthquake has reached {shown(text)}", "Check the value, and its unit")
    return value


def _velocity(values: dict[Quantity, float]) -> float:
    if _PGV in values:
        return values[_PGV]
    if (jma := values.get(_JMA, values.get(_JMA_CLASS))) is not None:
        return intensities.pgv_of_jma_intensity(jma)
    return intensities.pgv_of_mercalli_intensity(values[_MERCALLI]) if _MERCALLI in values else -1


def _position(table: Table, cells: list[Any]) -> dict[str, float]:
    places = (table.columns[each].place for each in (LATITUDE, LONGITUDE))
    north, east = (
        degrees(cells[place], is_south_or_west(table.headers[place])) for place in places
    )
    if abs(north) > 90 or abs(east) > 360:
        raise refusal(
            "this is no place on the earth",
            "Check that the latitude and the longitude are not swapped",
        )
    return {"latitude_deg": north, "longitude_deg": east - 360 * (east > 180)}


def _refuse_lacking_columns(table: Table) -> None:
    if not table.columns.keys() & _MOST.keys() - {_SHORT_SA}:
        cause = (
            "it is ambiguous which scale the intensity is on"
            if _ANY_INTENSITY in table.columns
            else "no column says how strong the shaking was"
        )
        raise refusal(
            cause,
            "Head one sa(1.0) (g), pgv (cm/s), pga (g), jma_intensity or mmi",
            file=table.file,
        )
    if not {LATITUDE, LONGITUDE} <= table.columns.keys():
        raise refusal(
            "the stations have no positions",
            "Add the columns latitude and longitude",
            file=table.file,
        )


def read_station_table(path: Path) -> ShakingMap:
    """A station that has no values is left out, with a note."""
    _refuse_lacking_columns(table := read_table(path, InventoryFile(), _VOCABULARY))
    if not table.decimal_mark:
        marks = decimal_marks(cells[table.columns[LATITUDE].place] for _, cells in table.rows)
        table.decimal_mark = marks.pop() if len(marks) == 1 else table.decimal_mark
    shaking, silent = ShakingMap(file=path.name), []
    for number, cells in table.rows:
        given = {
            q: column.place
            for q, column in table.columns.items()
            if not is_blank(cells[column.place])
        }
        name, values = (
            cell_text(cells[given[_STATION]]) if _STATION in given else f"row {number}",
            {},
        )
        for quantity in given.keys() & _MOST.keys():
            try:
                if (value := _value(table, cells[given[quantity]], quantity)) is not None:
                    values[quantity] = value
            except InputError as error:
                table.keep_problems(error, number, given[quantity])
        if not values.keys() - {_SHORT_SA}:
            silent.append(name)
            continue
        try:
            shaking.stations.add(name=name, position=_position(table, cells))
        except InputError as error:
            table.keep_problems(error, number, table.columns[LATITUDE].place)
        for field, quantity in [
            (shaking.sa_g, _SA),
            (shaking.short_sa_g, _SHORT_SA),
            (shaking.pga_g, _PGA),
        ]:
            field.append(values.get(quantity, -1))
        shaking.pgv_m_s.append(_velocity(values))
    table.problems.raise_any()
    if not shaking.stations:
        raise refusal("no station has a value", "Check that it is the right file", file=path)
    shaking.notes.extend(
        [*table.notes, *naming("Stations with no value, which are left out", silent)]
    )
    return shaking
