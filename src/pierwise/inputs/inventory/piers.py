"""An owner's table with a row for each pier."""

import difflib
import functools
import itertools
import operator
import re
from collections.abc import Callable, Container
from contextlib import suppress
from typing import Any, NamedTuple

from pierwise.errors import InputError, Problem, Problems, refusal
from pierwise.inputs.headers import Quantity, bare
from pierwise.inputs.inventory import vocabulary as known
from pierwise.inputs.inventory.facts import fact_in
from pierwise.inputs.inventory.of_bridges import bridge_name_of
from pierwise.inputs.inventory.positions import degrees, is_south_or_west
from pierwise.inputs.inventory.rows import Inventory, identifier, label_places
from pierwise.inputs.merging import Stored
from pierwise.inputs.messages import is_bar_diameter, parse_scalar
from pierwise.inputs.sizes import is_named_bar
from pierwise.inputs.tables import EXTRA, Table, is_blank
from pierwise.inputs.values import parse_enum, shown, squeezed
from pierwise.inputs.workbook import cell_text
from pierwise.kinds import has_model
from pierwise.v1.column_pb2 import Column, ModelLevel
from pierwise.v1.structure_pb2 import Structure

_OF_A_DAMAGED_WALL = re.compile(r"corroded.?area|imperfection|初期たわみ", re.IGNORECASE)
_LIKE_A_KEY = re.compile(
    rf"({'|'.join(['column', 'portal', *Column.DESCRIPTOR.fields_by_name])})[.\[]\w"
)
_OF_AN_UPPER_SECTION = re.compile(r"column\.upper_sections\[(\d)\]\.?(.*)")


class _Filler(NamedTuple):
    place: int
    holder: Callable[[Structure], Any]
    field: str
    parse: Callable[[Any], Any]
    nothing: Container[str] = ()  # what a cell may say in place of being empty


def _holder(path: str) -> Callable[[Any], Any]:
    """What finds the message at this path, in any structure."""
    if not (upper := _OF_AN_UPPER_SECTION.fullmatch(path)):
        return operator.attrgetter(path) if path else lambda structure: structure

    def in_upper_section(structure: Structure) -> Any:
        sections = structure.column.upper_sections
        while len(sections) <= int(upper[1]):
            sections.add()
        return _holder(upper[2])(sections[int(upper[1])])

    return in_upper_section


def _drop_empty_sections(structure: Structure) -> None:
    sections = structure.column.upper_sections
    for i in reversed(range(len(sections))):
        if not sections[i].ListFields():
            del sections[i]


def _filler(table: Table, quantity: Quantity, path: str) -> _Filler:
    place = table.columns[quantity].place
    parent, _, name = path.rpartition(".")
    holder = _holder(parent)
    field = holder(Structure()).DESCRIPTOR.fields_by_name[name]

    def parse(cell: Any) -> Any:
        if parent == "position":
            return degrees(cell, is_south_or_west(table.headers[place]))
        if quantity.units and not (is_bar_diameter(field) and is_named_bar(cell_text(cell))):
            return table.size(cell, quantity)
        mark = "." if isinstance(cell, float) else table.decimal_mark
        return parse_scalar(cell_text(cell), field, mark)

    remembered = functools.lru_cache(maxsize=1024, typed=True)(parse)
    return _Filler(place, holder, name, remembered, known.NONE_OF_CONCRETE.get(path, ()))


def _fillers(table: Table, is_box: bool, is_portal: bool, is_concrete: bool) -> list[_Filler]:
    """A height, a mass or a thickness goes to whatever the row is of."""

    def misplaced(quantity: Quantity, what: str) -> _Filler:
        def refuse(cell: Any) -> None:
            raise refusal(
                f"this row is of {what}, which has no {quantity.name}", "Leave the cell empty"
            )

        return _Filler(table.columns[quantity].place, lambda structure: structure, "", refuse)

    fillers = []
    for quantity in (q for q in table.columns if known.is_of_a_pier(q)):
        path = quantity.path.replace("column.pipe.", "column.box.") if is_box else quantity.path
        path = re.sub(r"^column\.", "portal.", path) if is_portal else path
        if is_concrete and path.endswith(".corrosion_loss_mm"):
            path = "column.concrete.corrosion_loss_mm"
        if path.startswith(("column.box.", "portal.box.")) and not is_box:
            fillers.append(misplaced(quantity, "a pipe (it has no box_depth)"))
        elif path.startswith("portal.") and not is_portal:
            fillers.append(misplaced(quantity, "a single column (it has no column_spacing)"))
        else:
            try:
                fillers.append(_filler(table, quantity, path))
            except (AttributeError, KeyError):
                fillers.append(
                    misplaced(quantity, "a box" if quantity is known.DIAMETER else "a portal")
                )
    return fillers


def _hinted(header: str, absent: dict[str, Quantity]) -> list[str]:
    """The names of the details of concrete that the table lacks, and that this header may be of."""
    hints = known.HINTS_OF_CONCRETE
    return [
        name
        for name, quantity in absent.items()
        if quantity.name in hints and re.search(hints[quantity.name], header, re.IGNORECASE)
    ]


def ambiguous_header(table: Table, place: int, header: str, ours: str) -> Problem:
    remedy = f"Say which, with `columns: {{{header}: {ours}}}` or `columns: {{{header}: {EXTRA}}}`"
    cause = f"it is ambiguous whether this is {ours} or an extra column"
    return table.problem(cause, remedy, table.header_row, place)


def refuse_doubtful_headers(table: Table, extras: dict[str, int], is_whole: bool) -> None:
    """A misspelt `mass_t` that passed for an extra column would have the mass sized without a word."""
    problems, found = Problems(), {quantity.path for quantity in table.columns}
    rarer = (
        known.OF_OTHER_MODELS
        if table.columns.keys() & {known.BOX_DEPTH, known.COLUMN_SPACING, *known.OF_CONCRETE}
        else ()
    )
    absent = {
        name: quantity
        for name, quantity in known.INVENTORY.by_name.items()
        if quantity in (*known.OF_THE_MODEL, *rarer, known.GROUND) and quantity.path not in found
    }
    is_of_concrete = bool(table.columns.keys() & set(known.OF_CONCRETE[:3]))
    for header, place in extras.items():
        name = bare(re.sub(r"[(（\[].*|_[a-z]{1,3}$", "", header))
        close = difflib.get_close_matches(name, absent, n=1, cutoff=0.75)
        close = close or [
            n for n, q in absent.items() if q.units and len(n) > 1 and n in name and q not in rarer
        ]
        close = [
            n
            for n in close
            if absent[n] not in rarer or difflib.SequenceMatcher(None, n, name).ratio() >= 0.85
        ]
        close = close or _hinted(header, absent) * is_of_concrete
        if _OF_A_DAMAGED_WALL.search(header) and header not in table.set_aside:
            cause = "a table cannot give corroded areas, or an imperfection by this header"
            remedy = f"Describe the pier in a study file, or use `columns: {{{header}: {EXTRA}}}`"
            problems.append(table.problem(cause, remedy, table.header_row, place))
        elif _LIKE_A_KEY.match(header) and header not in table.set_aside:
            nearest = difflib.get_close_matches(header, known.KEYS, n=1, cutoff=0)[0]
            cause, remedy = f"there is an unknown key {shown(header)}", f"The nearest is {nearest}"
            problems.append(table.problem(cause, remedy, table.header_row, place))
        elif close and header not in table.set_aside:
            problems.append(ambiguous_header(table, place, header, absent[close[0]].header))
    if not problems:
        faults = _missing_columns(table, is_whole)
        problems += [table.problem(*fault, table.header_row) for fault in faults]
    problems.raise_any()


def _missing_columns(table: Table, is_whole: bool) -> list[tuple[str, str]]:
    has, remedy = table.columns.keys(), "Add it, or map one of yours to it in `columns`"
    needed = (
        []
        if has & {known.ID, known.PIER, known.NAME, known.BRIDGE, known.BRIDGE_NAME}
        else [known.ID]
    )
    if is_whole and has & set(known.OF_CONCRETE[:3]):
        needed.append(known.HEIGHT)
    elif is_whole and has & set(known.OF_THE_MODEL):
        needed += [known.HEIGHT, *([] if known.BOX_DEPTH in has else [known.DIAMETER])]
        of_a_box = {quantity.path for quantity in has} & {
            known.AREA.path,
            "column.box.thickness_mm",
        }
        needed += [] if of_a_box and known.BOX_DEPTH in has else [known.THICKNESS]
    faults = [(f"there is no column for {q.header}", remedy) for q in needed if q not in has]
    if {known.MASS, known.WEIGHT} <= has:
        faults.append(("there is both a mass and a weight", f"Map one to `{EXTRA}` in `columns`"))
    return faults


class _Kind(NamedTuple):
    is_box: bool
    is_portal: bool
    is_concrete: bool


def _kind(table: Table, cells: list[Any], stored: Structure) -> _Kind:
    """What the row's own sizes say; or if they say nothing, what the stored structure is."""

    def has(*quantities: Quantity) -> bool:
        return any(
            not is_blank(cells[table.columns[q].place]) for q in quantities if q in table.columns
        )

    was_portal = stored.HasField("portal")
    was_box = (stored.portal if was_portal else stored.column).HasField("box")
    stays_a_box = was_box and not has(known.DIAMETER, *known.OF_CONCRETE[:3])
    stays_concrete = stored.column.HasField("concrete") and not has(known.DIAMETER, known.BOX_DEPTH)
    return _Kind(
        has(known.BOX_DEPTH) or stays_a_box,
        has(known.COLUMN_SPACING) or was_portal,
        has(*known.OF_CONCRETE[:3]) or stays_concrete,
    )


def _id_of(table: Table, number: int, cells: list[Any], places: list[int]) -> str:
    parts = []
    for place in places:
        try:
            parts.append(identifier(cells[place]))
        except InputError as error:
            table.keep_problems(error, number, places[-1])
            return ""
    return "/".join(filter(None, parts))


def _set_aside_an_owners_model(table: Table) -> None:
    """A column headed `model` that names no level of modelling is about something else."""
    if (
        not (column := table.columns.get(known.MODEL_LEVEL))
        or bare(table.headers[column.place]) != "model"
    ):
        return
    for text in {cell_text(cells[column.place]) for _, cells in table.rows}:
        with suppress(InputError):
            parse_enum(text, ModelLevel.DESCRIPTOR)
            return
    del table.columns[known.MODEL_LEVEL]


class PierCells:
    """Fills a structure from those cells of a row that the vocabulary of piers knows."""

    def __init__(self, table: Table, *others: _Filler) -> None:
        self._table = table
        kinds = itertools.product([False, True], repeat=3)
        self._fillers = {kind: [*_fillers(table, *kind), *others] for kind in kinds}

    @property
    def places(self) -> list[int]:
        return [filler.place for filler in self._fillers[False, False, False]]

    def fill(self, structure: Structure, number: int, cells: list[Any], before: Structure) -> None:
        """`before` is the structure that is stored under its id; or an empty one."""
        kind = _kind(self._table, cells, before)
        for place, holder, field, parse, none in self._fillers[kind]:
            if is_blank(cell := cells[place]) or (none and squeezed(cell_text(cell)) in none):
                continue
            try:
                was = structure.column.WhichOneof("section")
                setattr(holder(structure), field, parse(cell))
                if was and was != structure.column.WhichOneof("section"):
                    raise refusal(
                        "this row has sizes of both steel and concrete", "Leave one kind empty"
                    )
            except InputError as error:
                self._table.keep_problems(error, number, place)
        _drop_empty_sections(structure)
        model = structure.portal if kind.is_portal else structure.column
        if (
            not has_model(before)
            and model.ListFields()
            and not structure.column.HasField("concrete")
        ):
            (model.box if kind.is_box else model.pipe).SetInParent()


def read_piers(table: Table, into: Stored | None = None) -> Inventory:
    """With `into`, a row may give only what differs from the stored structure."""

    def first_of(*quantities: Quantity) -> int | None:
        return next((table.columns[q].place for q in quantities if q in table.columns), None)

    _set_aside_an_owners_model(table)
    bridge, pier = (
        first_of(known.BRIDGE, known.XROAD_ID, known.BRIDGE_NAME),
        first_of(known.PIER, known.NAME),
    )
    # Every bridge has a P1, so without an id a pier is known by its bridge too.
    own_id = first_of(known.ID)
    id_places = [own_id] if own_id is not None else [p for p in (bridge, pier) if p is not None]
    of_bridge = (
        []
        if bridge is None
        else [_Filler(bridge, lambda structure: structure, "bridge_id", identifier)]
    )
    pier_cells = PierCells(table, *of_bridge)
    inventory = Inventory(table, label_places(table, [*id_places, *pier_cells.places]))
    refuse_doubtful_headers(table, inventory.label_places, is_whole=not into)
    # When they are merged into the rows of a list, a screening reads its facts.
    if unread := [name for name in inventory.label_places if not (into and fact_in(name))]:
        table.notes.append(f"Carried through, and not analysed: {', '.join(unread)}.")

    ids = [_id_of(table, number, cells, id_places) for number, cells in table.rows]
    bridge_name = bridge if bridge == first_of(known.BRIDGE_NAME) else None
    stored, nothing = into.by_id(ids) if into else {}, Structure()
    for id, (number, cells) in zip(ids, table.rows, strict=True):
        structure, before = inventory.add(number, cells), stored.get(id, nothing)
        structure.id = id
        pier_cells.fill(structure, number, cells, before)
        if bridge_name is not None and before.bridge_id not in ("", structure.bridge_id):
            # The stored bridge may be known by a number, so a name alone does not move the pier.
            if structure.bridge_id:
                structure.labels[table.headers[bridge_name]] = structure.bridge_id
            structure.bridge_id = ""
        if not has_model(before) and pier is None and not has_model(structure):
            structure.name = bridge_name_of(structure) or (
                structure.bridge_id if bridge_name is not None else ""
            )
    bare_rows = [number for number, row in inventory.rows if not has_model(row)]
    if bare_rows and not into:
        table.notes.append(
            f"Rows with no sizes, so not assessed: {len(bare_rows)}, from row {bare_rows[0]}."
        )
    return inventory
