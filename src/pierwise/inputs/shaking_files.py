"""Reads how hard an earthquake shook the ground, from a ShakeMap's grid or a table of stations."""

import datetime
from pathlib import Path

from pierwise.errors import in_file
from pierwise.inputs.files import MEGABYTE, decode, read_bytes
from pierwise.inputs.shakemap import is_shakemap, read_shakemap
from pierwise.inputs.station_table import read_station_table
from pierwise.inputs.tables import unpacked
from pierwise.inputs.workbook import is_workbook
from pierwise.v1.screening_pb2 import ShakingMap

MOST_SHAKING_BYTES = 100 * MEGABYTE


def read_shaking(path: Path) -> tuple[ShakingMap, datetime.datetime | None]:
    """Its content says which it is. A grid also gives the time of its earthquake."""
    with in_file(path):
        data = unpacked(path, read_bytes(path, MOST_SHAKING_BYTES))
        if not is_workbook(data) and is_shakemap(text := decode(data, path, words_matter=False)):
            return read_shakemap(text, path)
    return read_station_table(path), None
