"""An owner's table with a row for each pier."""

import datetime
import difflib
import functools
import operator
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from pierwise.errors import InputError, Problems, refusal
from pierwise.inputs.headers import Quantity, bare
from pierwise.inputs.inventory import vocabulary as known
from pierwise.inputs.inventory.rows import Inventory, degrees, label_places
from pierwise.inputs.tables import EXTRA, Table
from pierwise.inputs.values import parse_enum
from pierwise.inputs.workbook import cell_text
from pierwise.v1.structure_pb2 import Structure

_LEFT_EMPTY = {"", "-", "－", "―", "—"}
# SM490A, SM490B and SM490C differ in toughness alone.
_TOUGHNESS_CLASS = re.compile(r"(?<=\d)[ABCＡＢＣ]$")


class _Filler(NamedTuple):
    place: int
    holder: Callable[[Structure], Any]
    field: str
    parse: Callable[[Any], Any]


def _identifier(cell: Any) -> str:
    if isinstance(cell, datetime.date):
        cause = f"the spreadsheet has turned this into the date {cell}"
        raise refusal(cause, "Format the column as text, and type it again")
    if (text := cell_text(cell)) and re.fullmatch(r"\d(\.\d+)?[eE]\+\d\d", text):
        raise refusal(
            f"the spreadsheet has rounded this to {text}",
            "Format the column as text, and type it again",
        )
    return text


def _filler(table: Table, quantity: Quantity) -> _Filler:
    place, factor = table.columns[quantity]
    parent, _, name = quantity.path.rpartition(".")
    holder: Callable[[Structure], Any] = operator.attrgetter(parent) if parent else lambda s: s
    field = holder(Structure()).DESCRIPTOR.fields_by_name[name]

    def parse(cell: Any) -> Any:
        if quantity.units:
            number = table.number(cell)
            # So that 1170 mm is the same number as 1.17 m, to the last bit.
            return number if factor == 1 else float(f"{number * factor:.14g}")
        if field.enum_type:
            return parse_enum(_TOUGHNESS_CLASS.sub("", cell_text(cell)), field.enum_type)
        return degrees(cell) if parent == "position" else cell_text(cell)

    return _Filler(place, holder, name, functools.lru_cache(maxsize=1024, typed=True)(parse))


def _refuse_doubtful_headers(table: Table, extras: dict[str, int]) -> None:
    """A misspelt `mass_t` that passed for an extra column would have the mass sized without a word."""
    problems, found = Problems(), {quantity.path for quantity in table.columns}
    absent = {
        name: quantity
        for name, quantity in known.INVENTORY.by_name.items()
        if quantity in (*known.OF_THE_MODEL, known.GROUND) and quantity.path not in found
    }
    for header, place in extras.items():
        name = bare(re.sub(r"[(（\[].*|_[a-z]{1,3}$", "", header))
        close = difflib.get_close_matches(name, absent, n=1, cutoff=0.75)
        close = close or [n for n, q in absent.items() if q.units and len(n) > 1 and n in name]
        if close and header not in table.set_aside:
            ours = absent[close[0]].header
            remedy = f"Say which, with `columns: {{{header}: {ours}}}` or `columns: {{{header}: {EXTRA}}}`"
            cause = f"it is ambiguous whether this is {ours} or an extra column"
            problems.append(table.problem(cause, remedy, table.header_row, place))
    if not problems:
        problems += [table.problem(*fault, table.header_row) for fault in _missing_columns(table)]
    problems.raise_any()


def _missing_columns(table: Table) -> list[tuple[str, str]]:
    has, remedy = table.columns.keys(), "Add it, or map one of yours to it in `columns`"
    needed = (
        []
        if has & {known.ID, known.PIER, known.NAME, known.BRIDGE, known.BRIDGE_NAME}
        else [known.ID]
    )
    if has & set(known.OF_THE_MODEL):
        needed += [known.HEIGHT, known.DIAMETER, known.THICKNESS]
    faults = [(f"there is no column for {q.header}", remedy) for q in needed if q not in has]
    if {known.MASS, known.WEIGHT} <= has:
        faults.append(("there is both a mass and a weight", f"Map one to `{EXTRA}` in `columns`"))
    return faults


def read_piers(table: Table) -> Inventory:
    def first_of(*quantities: Quantity) -> int | None:
        return next((table.columns[q].place for q in quantities if q in table.columns), None)

    bridge, pier = (
        first_of(known.BRIDGE, known.XROAD_ID, known.BRIDGE_NAME),
        first_of(known.PIER, known.NAME),
    )
    # Every bridge has a P1, so without an id a pier is known by its bridge too.
    own_id = first_of(known.ID)
    id_places = [own_id] if own_id is not None else [p for p in (bridge, pier) if p is not None]
    fillers = [
        _filler(table, q) for q in table.columns if q.path and q not in (known.ID, known.BRIDGE)
    ]
    if bridge is not None:
        fillers.append(_Filler(bridge, lambda structure: structure, "bridge_id", _identifier))
    inventory = Inventory(table, label_places(table, [*id_places, *(f.place for f in fillers)]))
    _refuse_doubtful_headers(table, inventory.label_places)
    if inventory.label_places:
        table.notes.append(
            f"Carried through, and not analysed: {', '.join(inventory.label_places)}."
        )

    for number, cells in table.rows:
        structure = inventory.add(number, cells)
        place = id_places[-1]
        try:
            structure.id = "/".join(
                filter(None, (_identifier(cells[place]) for place in id_places))
            )
        except InputError as error:
            table.keep_problems(error, number, place)
        for place, holder, field, parse in fillers:
            cell = cells[place]
            if isinstance(cell, str) and cell.strip() in _LEFT_EMPTY:
                continue
            try:
                setattr(holder(structure), field, parse(cell))
            except InputError as error:
                table.keep_problems(error, number, place)
        if structure.column.ListFields():
            structure.column.pipe.SetInParent()
    if bare_rows := [
        number for number, structure in inventory.rows if not structure.HasField("column")
    ]:
        table.notes.append(
            f"Rows with no sizes, so not assessed: {len(bare_rows)}, from row {bare_rows[0]}."
        )
    return inventory
