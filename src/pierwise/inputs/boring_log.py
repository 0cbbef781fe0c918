"""A boring log from a table, with a row for each layer from the surface down."""

import re
from pathlib import Path
from typing import Any

from pierwise.errors import InputError, refusal
from pierwise.inputs.headers import METRES, Quantity, Vocabulary
from pierwise.inputs.tables import Table, read_table
from pierwise.inputs.values import plain_width, shown
from pierwise.inputs.workbook import cell_text
from pierwise.standards.ground import Layer, Soil, layer_of
from pierwise.v1.inventory_pb2 import InventoryFile

THICKNESS = Quantity("thickness", "layer thickness,層厚,厚さ", METRES)
DEPTH = Quantity("depth", "bottom depth,深度,下端深度", METRES)
SOIL = Quantity("soil", "soil type,土質,土質区分,土質名")
BLOWS = Quantity("n_value", "n,spt n,N値,平均N値")
VELOCITY = Quantity("vs", "shear wave velocity,せん断弾性波速度,せん断波速度,S波速度", {"m/s": 1.0})

_VOCABULARY = Vocabulary(THICKNESS, DEPTH, SOIL, BLOWS, VELOCITY)
_SOILS: dict[Soil, str] = {
    "clay": "clay|silt|cohesive|粘土|粘性土|シルト",
    "sand": "sand|gravel|砂|礫",
}


def _soil(text: str) -> Soil:
    """The last word names the soil, in sandy clay as in 砂質シルト."""
    name = plain_width(text).lower()
    ends = {soil: m.end() for soil, words in _SOILS.items() for m in re.finditer(words, name)}
    if not ends:
        raise refusal(f"{shown(text)} is neither clay nor sand", "Write one of them, or give Vs")
    return max(ends, key=ends.__getitem__)


def _layer(table: Table, cells: list[Any], top: float) -> Layer:
    def number(quantity: Quantity, least: float, most: float) -> float | None:
        place, factor = table.columns.get(quantity, (None, 1.0))
        if place is None or not cell_text(cells[place]):
            return None
        if not least <= (value := table.number(cells[place]) * factor) <= most:
            raise refusal(
                f"a {quantity.name} of {value:g} is outside {least:g} to {most:g}", "Check it"
            )
        return value

    thickness = number(THICKNESS, 0.001, 300) or (number(DEPTH, top + 0.001, 1000) or top) - top
    velocity, blows = number(VELOCITY, 10, 5000), number(BLOWS, 0, 1000)
    if not thickness:
        raise refusal("the layer has no thickness", "Give thickness_m, or its bottom as depth_m")
    if velocity:
        return layer_of(thickness, measured=velocity)
    if blows is None or SOIL not in table.columns:
        raise refusal("the layer has no stiffness", "Give vs (m/s), or soil and n_value")
    return layer_of(thickness, _soil(cell_text(cells[table.columns[SOIL].place])), blows)


def read_boring_log(path: Path, sheet: str = "") -> list[Layer]:
    table, layers = read_table(path, InventoryFile(sheet=sheet), _VOCABULARY), list[Layer]()
    for number, cells in table.rows:
        try:
            layers.append(_layer(table, cells, sum(layer.thickness for layer in layers)))
        except InputError as error:
            table.keep_problems(error, number)
    table.problems.raise_any()
    return layers
