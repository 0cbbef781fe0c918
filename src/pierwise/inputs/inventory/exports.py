"""Lists that locate bridges but do not model them: Japan's xROAD, the US NBI, and an owner's own.

The columns are those of real files, not of the official schemas (S). Their users often cannot mend
them, so a repeated id or an impossible position is noted, and not refused.
"""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from pierwise.errors import InputError
from pierwise.inputs.headers import Quantity, bare
from pierwise.inputs.inventory import vocabulary as known
from pierwise.inputs.inventory.fact_columns import describes_bridges, fact_places, prepare_facts
from pierwise.inputs.inventory.facts import fact_in
from pierwise.inputs.inventory.of_bridges import is_of_its_bridge
from pierwise.inputs.inventory.positions import (
    Point,
    degrees,
    far_from_the_rest,
    is_south_or_west,
    naming,
)
from pierwise.inputs.inventory.rows import Inventory, identifier, label_places
from pierwise.inputs.merging import Stored
from pierwise.inputs.tables import Table, is_blank
from pierwise.inputs.values import parse_enum
from pierwise.inputs.workbook import cell_text
from pierwise.spools import Occurrences, Spool
from pierwise.standards.us_states import STATES, State
from pierwise.v1.structure_pb2 import GroundType, Structure

_CODES_BY_NAME = {bare(state.name): code for code, state in STATES.items()}
_OF_A_BRIDGE_ALONE = re.compile("施設名|橋長|架設|幅員")
_OF_A_PIER = re.compile("pier|橋脚", re.IGNORECASE)
_SIZES_OF_SECTIONS = {known.DIAMETER, known.THICKNESS, known.BOX_DEPTH, *known.OF_CONCRETE[:3]}
_DETAILS = known.BRIDGE_NAME, known.ROUTE, known.LATITUDE, known.LONGITUDE
_TERMS = known.GROUND, known.IMPORTANCE, known.SITE


class _Bridge(NamedTuple):
    id: str
    name: str
    route: str
    position: Point | None
    state: State | None = None


class _Row:
    def __init__(self, table: Table, cells: list[Any]) -> None:
        self._table, self._cells = table, cells

    def text(self, *quantities: Quantity) -> str:
        """Of the first that is filled. InfoBridge leaves the NBI's own quotes on its text."""
        for quantity in quantities:
            if (column := self._table.columns.get(quantity)) and not is_blank(
                cell := self._cells[column.place]
            ):
                text = identifier(cell) if quantity in (known.ID, known.BRIDGE) else cell_text(cell)
                return text[1:-1].strip() if len(text) > 1 and text[0] == text[-1] == "'" else text
        return ""

    def _degrees(self, quantity: Quantity) -> float:
        header = self._table.headers[self._table.columns[quantity].place]
        return degrees(self.text(quantity), is_south_or_west(header))

    @property
    def position(self) -> Point | None:
        with suppress(ValueError, KeyError):
            return _possible(self._degrees(known.LATITUDE), self._degrees(known.LONGITUDE))
        return None


def _possible(latitude: float, longitude: float) -> Point | None:
    """Lists have zeros where they do not know."""
    return (latitude, longitude) if 0 < abs(latitude) <= 90 and 0 < abs(longitude) <= 180 else None


def _listed(row: _Row) -> _Bridge:
    name = row.text(known.BRIDGE_NAME, known.FACILITY_NAME, known.NAME)
    return _Bridge(
        row.text(known.ID, known.BRIDGE) or name, name, row.text(known.ROUTE), row.position
    )


def _xroad(row: _Row) -> _Bridge:
    """Its id is the position as "lat,lon", which serves where the columns for that are empty."""
    id, position = row.text(known.XROAD_ID), row.position
    with suppress(ValueError):
        latitude, longitude = id.split(",")
        position = position or _possible(degrees(latitude), degrees(longitude))
    return _Bridge(
        id, row.text(known.BRIDGE_NAME, known.FACILITY_NAME), row.text(known.ROUTE), position
    )


def _packed_degrees(text: str) -> float:
    """DDMMSSss, or DDDMMSSss."""
    packed = int(text[:20])
    whole, minutes, hundredths = (
        abs(packed) // 10**6,
        abs(packed) // 10**4 % 100,
        abs(packed) % 10**4,
    )
    if minutes > 60 or hundredths > 6000 or not whole:
        raise ValueError(text)
    return round(whole + minutes / 60 + hundredths / 360_000, 7) * (-1 if packed < 0 else 1)


def _in_its_hemispheres(point: Point, state: State) -> Point:
    """The NBI's signs cannot be trusted, and only Alaska lies on both sides of a meridian that matters."""
    if state.holds(*point):
        return point
    return math.copysign(point[0], state.north), math.copysign(point[1], state.east)


def _nbi(row: _Row) -> _Bridge:
    named = row.text(known.NBI_STATE_NAME)
    code = (row.text(known.NBI_STATE) or _CODES_BY_NAME.get(bare(named), named)).zfill(2)
    state, position = STATES.get(code[:2]), row.position
    with suppress(ValueError):
        north, west = (
            _packed_degrees(row.text(q)) for q in (known.NBI_LATITUDE, known.NBI_LONGITUDE)
        )
        position = position or _possible(north, -west)
    if position and state:
        position = _in_its_hemispheres(position, state)
    crossing = " over ".join(
        filter(None, [row.text(known.NBI_CARRIES), row.text(known.NBI_CROSSES)])
    )
    number, name = row.text(known.NBI_NUMBER), row.text(known.FACILITY_NAME) or crossing
    return _Bridge(number and f"{code}-{number}", name, row.text(known.NBI_ROUTE), position, state)


def _is_a_list_of_bridges(table: Table) -> bool:
    """It names bridges and says nothing of a pier, nor of how a bridge is to be assessed."""
    has = table.columns.keys()
    ids = [table.headers[table.columns[q].place] for q in has & {known.ID, known.BRIDGE}]
    if known.PIER in has or any(map(_OF_A_PIER.search, ids)):
        return False
    others = {q for q in has if q.path} - {known.ID, known.BRIDGE, known.GRADE, *_DETAILS}
    is_named = bool(has & {known.BRIDGE_NAME, known.FACILITY_NAME})
    if is_named and not others and any(map(_OF_A_BRIDGE_ALONE.search, table.headers)):
        return True
    of_facts = fact_places(table)
    others -= {known.NAME, *_TERMS, *(q for q in others if table.columns[q].place in of_facts)}
    return describes_bridges(table) and not others


def _reader_of(table: Table) -> Callable[[_Row], _Bridge] | None:
    has = table.columns.keys()
    if has & _SIZES_OF_SECTIONS:
        return None
    if known.XROAD_ID in has:
        return _xroad
    if known.NBI_NUMBER in has and has & {known.NBI_STATE, known.NBI_STATE_NAME}:
        return _nbi
    return _listed if _is_a_list_of_bridges(table) else None


def _names_stored_piers(table: Table, into: Stored) -> bool:
    place = table.columns[known.ID].place
    stored = into.by_id(cell_text(cells[place]) for _, cells in table.rows)
    return any(each.bridge_id not in ("", id) for id, each in stored.items())


def is_export(table: Table, into: Stored | None = None) -> bool:
    read = _reader_of(table)
    if read is _listed and into and known.BRIDGE in table.columns:
        # Such a table changes the piers of stored bridges.
        of_piers = (
            q for q in table.columns if q.path.startswith("column.") and q is not known.GRADE
        )
        if known.NAME in table.columns or any(of_piers):
            return False
    if read is _listed and into and known.ID in table.columns:
        return not _names_stored_piers(table, into)
    return read is not None


def _position_notes(bridges: Spool[_Bridge]) -> list[str]:
    points = Spool((each.id, each.position) for each in bridges if each.position)
    if not points and len(bridges) > 100:
        return ["No bridge has a usable position."]
    outside = (b.id for b in bridges if b.state and b.position and not b.state.holds(*b.position))
    far = () if any(each.state for each in bridges) else far_from_the_rest(points)
    return [
        *naming("Bridges with no usable position", (b.id for b in bridges if not b.position)),
        *naming("Bridges whose position lies outside their state", outside),
        *naming("Bridges that lie far from the rest", far),
    ]


def _take_terms(row: _Row, structure: Structure) -> None:
    structure.importance, structure.hazard_site = row.text(known.IMPORTANCE), row.text(known.SITE)
    # One that is not known stays among the labels, where a screening notes it.
    with suppress(InputError):
        if ground := row.text(known.GROUND):
            number: Any = parse_enum(ground, GroundType.DESCRIPTOR)
            structure.ground_type = number


def read_export(table: Table, is_for_screening: bool = False) -> Inventory:
    """A screening names the columns that it does not read. An NBI file has a hundred, which it leaves out."""
    read = _reader_of(table) or _listed
    prepare_facts(table)
    own_id = next((q for q in (known.ID, known.BRIDGE) if q in table.columns), None)
    taken = () if read is _nbi else (*_DETAILS, own_id if read is _listed else None)
    places = (table.columns[quantity].place for quantity in taken if quantity in table.columns)
    labels = label_places(table, places)
    if is_for_screening:
        unread = [name for name in labels if not (fact_in(name) or is_of_its_bridge(name))]
        if read is _nbi:
            left_out = set(unread).difference(table.set_aside)
            labels = {name: place for name, place in labels.items() if name not in left_out}
        else:
            recognised = {column.place for column in table.columns.values()}
            unknown = [name for name in unread if labels[name] not in recognised]
            table.notes += naming("Columns that a screening does not read", unknown)
    inventory = Inventory(table, labels, is_export=True, rows=Spool())
    seen, bridges, repeats = Occurrences(), Spool[_Bridge](), 0
    for number, cells in table.rows:
        row = _Row(table, cells)
        try:
            bridge = read(row)
            of_bridge = row.text(known.BRIDGE) if read is _listed and own_id is known.ID else ""
        except InputError as error:
            table.keep_problems(error, number)
            continue
        if read is _listed and not (bridge.id or own_id):
            bridge = bridge._replace(id=f"row {number}")
        if bridge.id and (count := seen.add(bridge.id)) > 1:
            bridge, repeats = bridge._replace(id=f"{bridge.id}#{count}"), repeats + 1
        structure = inventory.labelled(cells)
        structure.id, structure.name, structure.route = bridge.id, bridge.name, bridge.route
        structure.bridge_id = of_bridge or bridge.id
        _take_terms(row, structure)
        if bridge.position:
            structure.position.latitude_deg, structure.position.longitude_deg = bridge.position
        inventory.rows.append((number, structure))
        bridges.append(bridge)
    if repeats:
        table.notes.append(
            f"Rows that repeat an earlier id, and so end in #2, #3 and so on: {repeats}."
        )
    table.notes += _position_notes(bridges)
    return inventory


def join_piers_to_bridges(inventories: list[Inventory], piers: list[Structure]) -> None:
    """A pier takes what it lacks from its bridge in a list, which then needs no row of its own."""
    modelled = {pier.bridge_id for pier in piers}
    for export in (each for each in inventories if each.is_export and piers):
        bridges = {b.bridge_id: b for _, b in export.rows if b.bridge_id in modelled}
        for pier in piers:
            if bridge := bridges.get(pier.bridge_id):
                pier.name, pier.route = pier.name or bridge.name, pier.route or bridge.route
                if bridge.HasField("position") and not pier.HasField("position"):
                    pier.position.CopyFrom(bridge.position)
                pier.labels.update(dict(bridge.labels) | dict(pier.labels))
        export.rows = Spool(row for row in export.rows if row[1].bridge_id not in modelled)
