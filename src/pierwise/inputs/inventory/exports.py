"""National exports, which locate bridges but do not model them: Japan's xROAD and the US NBI.

The columns are as third-party clients show them, not from the official schemas (S). Their users
cannot mend them, so a repeated id or an impossible position is noted, and not refused.
"""

import functools
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from pierwise.inputs.inventory import vocabulary as known
from pierwise.inputs.inventory.rows import Inventory, degrees, label_places
from pierwise.inputs.tables import Table
from pierwise.inputs.workbook import cell_text
from pierwise.v1.structure_pb2 import Structure

_EAST_OF_THE_DATE_LINE = ("66", "69")  # Guam and the Northern Marianas


class _Bridge(NamedTuple):
    id: str
    name: str
    route: str
    position: tuple[float, float] | None


Cells = Callable[[object], str]
"""A row's text, by quantity or by header."""


def _xroad(cell: Cells) -> _Bridge:
    """Its id is the position as "lat,lon", which serves where the columns for that are empty."""
    position = None
    for latitude, _, longitude in (
        cell(known.XROAD_ID).partition(","),
        (cell(known.LATITUDE), "", cell(known.LONGITUDE)),
    ):
        with suppress(ValueError):
            position = degrees(latitude), degrees(longitude)
    return _Bridge(cell(known.XROAD_ID), cell(known.BRIDGE_NAME), cell(known.ROUTE), position)


def _packed_degrees(text: str) -> float:
    """DDMMSSss, or DDDMMSSss."""
    packed = int(text)
    whole, minutes, hundredths = (
        abs(packed) // 10**6,
        abs(packed) // 10**4 % 100,
        abs(packed) % 10**4,
    )
    if minutes > 60 or hundredths > 6000 or not whole:
        raise ValueError(text)
    return round(whole + minutes / 60 + hundredths / 360_000, 7) * (-1 if packed < 0 else 1)


def _nbi(cell: Cells) -> _Bridge:
    state, position = cell(known.NBI_STATE).zfill(2), None
    with suppress(ValueError):
        west = _packed_degrees(cell("LONG_017"))
        longitude = abs(west) if state in _EAST_OF_THE_DATE_LINE else -west
        position = _packed_degrees(cell("LAT_016")), longitude
    name = " over ".join(filter(None, [cell("FACILITY_CARRIED_007"), cell("FEATURES_DESC_006A")]))
    number = cell(known.NBI_NUMBER)
    return _Bridge(number and f"{state}-{number}", name, cell("ROUTE_NUMBER_005D"), position)


def is_export(table: Table) -> bool:
    has = table.columns.keys()
    keyed = known.XROAD_ID in has or {known.NBI_STATE, known.NBI_NUMBER} <= has
    return keyed and not {known.DIAMETER, known.THICKNESS} & has


def read_export(table: Table) -> Inventory:
    read = _xroad if known.XROAD_ID in table.columns else _nbi
    places: dict[object, int] = {header: place for place, header in enumerate(table.headers)}
    places |= {quantity: column.place for quantity, column in table.columns.items()}
    taken = (
        (known.BRIDGE_NAME, known.ROUTE, known.LATITUDE, known.LONGITUDE) if read is _xroad else ()
    )
    inventory = Inventory(
        table, label_places(table, (places[q] for q in taken if q in places)), True
    )

    def cell(cells: list[Any], key: object) -> str:
        return cell_text(cells[places[key]]) if key in places else ""

    seen, unplaced = Counter[str](), 0
    for number, cells in table.rows:
        bridge = read(functools.partial(cell, cells))
        structure = inventory.add(number, cells)
        seen[bridge.id] += 1
        repeat = f"#{seen[bridge.id]}" if bridge.id and seen[bridge.id] > 1 else ""
        structure.id = structure.bridge_id = bridge.id + repeat
        structure.name, structure.route = bridge.name, bridge.route
        if bridge.position and 0 < abs(bridge.position[0]) <= 90 and abs(bridge.position[1]) <= 180:
            structure.position.latitude_deg, structure.position.longitude_deg = bridge.position
        else:
            unplaced += 1
    if repeats := len(table.rows) - len(seen):
        table.notes.append(
            f"Rows that repeat an earlier id, and so end in #2, #3 and so on: {repeats}."
        )
    if unplaced:
        table.notes.append(f"Bridges with no usable position: {unplaced}.")
    return inventory


def join_piers_to_bridges(inventories: list[Inventory], piers: list[Structure]) -> None:
    """A pier takes what it lacks from its bridge in an export, which then needs no row of its own."""
    for export in (inventory for inventory in inventories if inventory.is_export):
        bridges = {bridge.id: bridge for _, bridge in export.rows}
        for pier in piers:
            if bridge := bridges.get(pier.bridge_id):
                pier.name, pier.route = pier.name or bridge.name, pier.route or bridge.route
                if bridge.HasField("position") and not pier.HasField("position"):
                    pier.position.CopyFrom(bridge.position)
                pier.labels.update(dict(bridge.labels) | dict(pier.labels))
        modelled = {pier.bridge_id for pier in piers}
        export.rows = [
            (number, bridge) for number, bridge in export.rows if bridge.id not in modelled
        ]
