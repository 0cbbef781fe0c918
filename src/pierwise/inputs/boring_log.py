"""A boring log from a table, with a row for each layer from the surface down."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from pierwise.errors import InputError, refusal
from pierwise.inputs.headers import Quantity, Vocabulary
from pierwise.inputs.sizes import METRES
from pierwise.inputs.soils import kind_of_soil
from pierwise.inputs.tables import Table, is_blank, read_table
from pierwise.inputs.values import plain_width, shown
from pierwise.inputs.workbook import cell_text
from pierwise.standards.ground import MOST_LAYERS, Layer, Soil, classify, layer_of, rock_layer
from pierwise.v1.inventory_pb2 import InventoryFile

THICKNESS = Quantity("thickness", "layer thickness,層厚,厚さ", METRES)
DEPTH = Quantity("depth", "bottom depth,深度,下端深度", METRES)
SOIL = Quantity("soil", "soil type,土質,土質区分,土質名")
BLOWS = Quantity("n_value", "n,spt n,N値,平均N値")
VELOCITY = Quantity("vs", "shear wave velocity,せん断弾性波速度,せん断波速度,S波速度", {"m/s": 1.0})

_VOCABULARY = Vocabulary(THICKNESS, DEPTH, SOIL, BLOWS, VELOCITY)
# A test that was stopped is written as 50 blows for so many cm, or as more than 50.
_STOPPED = re.compile(r"[>≧≥]? ?(\d{2,3})(?: ?/ ?[\d.]+ ?(?:cm)?|\+|以上|<)?")
# The sampler sank under its own weight, or could not be driven.
_BLOWS_IN_WORDS = {
    **dict.fromkeys(["自沈", "モンケン自沈", "ロッド自沈", "woh", "wor"], 0.0),
    **dict.fromkeys(["貫入不能", "ref", "refusal"], 50.0),
}
# Tests are a metre apart, so a thinner layer may have none.
_THICKEST_UNTESTED = 2.0


class BoringLog(NamedTuple):
    layers: list[Layer]
    notes: list[str]


class _Row(NamedTuple):
    number: int
    thickness: float
    name: str
    blows: float | None
    velocity: float | None


def _row(table: Table, number: int, cells: list[Any], top: float) -> _Row:
    def value(quantity: Quantity, least: float, most: float) -> float | None:
        if quantity not in table.columns or is_blank(cell := cells[table.columns[quantity].place]):
            return None
        text = plain_width(cell_text(cell)).lower()
        if quantity is BLOWS and text in _BLOWS_IN_WORDS:
            return _BLOWS_IN_WORDS[text]
        stopped = quantity is BLOWS and _STOPPED.fullmatch(text)
        size = float(stopped[1]) if stopped else table.size(cell, quantity)
        if not least <= size <= most:
            raise refusal(
                f"a {quantity.name} of {size:g} is outside {least:g} to {most:g}", "Check it"
            )
        return size

    thickness = value(THICKNESS, 0.001, 300) or (value(DEPTH, top + 0.001, 1000) or top) - top
    if not thickness:
        raise refusal("the layer has no thickness", "Give thickness_m, or its bottom as depth_m")
    name = cell_text(cells[table.columns[SOIL].place]) if SOIL in table.columns else ""
    return _Row(number, thickness, name, value(BLOWS, 0, 1000), value(VELOCITY, 10, 5000))


def _layer(row: _Row, rows: list[_Row], unknown_as: Soil, notes: list[str]) -> Layer:
    kind, blows = kind_of_soil(row.name), row.blows
    if row.velocity:
        layer = layer_of(row.thickness, "clay" if kind == "clay" else "sand", blows, row.velocity)
        return layer._replace(soil="rock") if kind == "rock" else layer
    if kind == "rock" and blows is None:
        notes.append(
            f"Row {row.number}: {shown(row.name)} has no N value, and is taken as firm rock."
        )
        return rock_layer(row.thickness)
    tested = [
        other for other in rows if other.blows is not None and kind_of_soil(other.name) != "rock"
    ]
    if blows is None and tested and row.thickness <= _THICKEST_UNTESTED:
        blows = min(tested, key=lambda other: (abs(other.number - row.number), other.blows)).blows
        notes.append(
            f"Row {row.number}: it has no N value, and takes {blows:g} from the nearest layer."
        )
    if blows is None or not row.name:
        raise refusal("the layer has no stiffness", "Give vs (m/s), or soil and n_value")
    if kind not in ("clay", "sand"):
        notes.append(f"Row {row.number}: {shown(row.name)} is taken as sand, by its N value.")
    layer = layer_of(row.thickness, "sand" if kind == "rock" else kind or unknown_as, blows)
    return layer._replace(soil="rock") if kind == "rock" else layer


def read_boring_log(path: Path, sheet: str = "") -> BoringLog:
    table, rows = read_table(path, InventoryFile(sheet=sheet), _VOCABULARY), list[_Row]()
    if len(table.rows) > MOST_LAYERS:
        cause = f"the log has more than the limit of {MOST_LAYERS} layers"
        raise refusal(cause, "Check that it is the right file", file=path)
    for number, cells in table.rows:
        try:
            rows.append(_row(table, number, cells, sum(row.thickness for row in rows)))
        except InputError as error:
            table.keep_problems(error, number)
    log = BoringLog([], table.notes)
    for row in rows:
        try:
            log.layers.append(_layer(row, rows, "sand", log.notes))
        except InputError as error:
            table.keep_problems(error, row.number)
    table.problems.raise_any()
    as_clay = classify([_layer(row, rows, "clay", []) for row in rows]).ground_type
    if as_clay != classify(log.layers).ground_type:
        log.notes.append(
            f"If the layers of unknown soil are clay, the ground is of type {as_clay}."
        )
    return log
