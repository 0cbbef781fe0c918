"""Reads each row of a table of whole bridges: a support, or a span."""

import difflib
import operator
import re
from dataclasses import dataclass, field
from typing import Any

from pierwise.errors import InputError, Problem, refusal
from pierwise.inputs.headers import Quantity, bare
from pierwise.inputs.inventory import bridge_vocabulary as own
from pierwise.inputs.inventory import vocabulary as known
from pierwise.inputs.inventory.piers import PierCells, ambiguous_header, refuse_doubtful_headers
from pierwise.inputs.inventory.rows import identifier, label_places
from pierwise.inputs.messages import parse_scalar
from pierwise.inputs.tables import Table, is_blank
from pierwise.inputs.values import shown, squeezed, suggestion
from pierwise.inputs.workbook import cell_text
from pierwise.v1.bridge_pb2 import Deck, Support
from pierwise.v1.structure_pb2 import Structure

_BRIDGE_IDS = known.BRIDGE, known.XROAD_ID, known.BRIDGE_NAME
_LIKE_A_KEY = re.compile(r"[a-z_]{4,}\.[a-z_]{3}")
_BEARINGS = {own.BEARING: "bearing", own.NEXT_BEARING: "next_bearing"}
# Taken for an abutment, it would be rigid and unchecked.
NO_PIER = "this is a pier, but it has no sizes", "Give them, or leave its bridge out"


def is_of_whole_bridges(table: Table) -> bool:
    if not (column := table.columns.get(known.ROW_TYPE)):
        return False
    words = {squeezed(cell_text(cells[column.place])) for _, cells in table.rows}
    return not words.isdisjoint(own.SPAN_WORDS | own.SUPPORT_WORDS - own.PIER_WORDS)


@dataclass
class BridgeRow:
    table: Table
    line: int
    bridge_id: str = ""
    number: int = 0  # among the bridge's spans, or among its supports
    of_structure: Structure = field(default_factory=Structure)  # what it says of its whole bridge
    support: Support | None = None
    deck: Deck | None = None
    span_m: float = 0.0

    @property
    def name(self) -> str:
        return self.support.id if self.support else f"span {self.number}"

    @property
    def has_pier(self) -> bool:
        return self.support is not None and any(map(self.support.HasField, ("pier", "portal")))

    def problem(self, cause: str, remedy: str, quantity: Quantity | None = None) -> Problem:
        column = self.table.columns.get(quantity) if quantity else None
        return self.table.problem(cause, remedy, self.line, column.place if column else None)


def _refuse_contradiction(row: BridgeRow, word: str) -> None:
    if word in own.PIER_WORDS and not row.has_pier:
        raise refusal(*NO_PIER)
    if word in own.ABUTMENT_WORDS and row.has_pier:
        cause = "this is an abutment, but it has the sizes of a pier"
        raise refusal(cause, "Leave them empty, or call it a pier")


class BridgeRowReader:
    def __init__(self, table: Table) -> None:
        self._table, self._pier_cells = table, PierCells(table)
        self._bridge = next((each for each in _BRIDGE_IDS if each in table.columns), known.BRIDGE)
        self._names = [each for each in (own.SUPPORT, known.PIER) if each in table.columns]
        used = [*own.OWN, *self._names, known.ROW_TYPE, self._bridge]
        places = [
            column.place for each, column in table.columns.items() if each.path or each in used
        ]
        unused_id = [table.columns[known.ID].place] if known.ID in table.columns else []
        self.label_places = label_places(table, set(places) - set(unused_id))
        self._refuse_bad_headers()

    def _refuse_bad_headers(self) -> None:
        table = self._table
        absent = {
            name: each
            for name, each in own.WHOLE_BRIDGES.by_name.items()
            if each in own.OWN and each not in table.columns
        }
        for each in (self._bridge, own.NUMBER):
            if each not in table.columns:
                cause, remedy = (
                    f"there is no column for {each.header}",
                    "Add it, or map one of yours to it in `columns`",
                )
                table.problems.append(table.problem(cause, remedy, table.header_row))
        for header, place in self.label_places.items():
            stem = bare(header.partition("(")[0].partition("（")[0].removesuffix("_m"))
            close = difflib.get_close_matches(stem, absent, n=1, cutoff=0.8)
            close = close or [
                name
                for name, each in absent.items()
                if re.search(own.HINTS.get(each.name, "(?!)"), header, re.IGNORECASE)
            ]
            if header not in table.set_aside and (close or _LIKE_A_KEY.match(header)):
                ours = absent[close[0]].header if close else "a key"
                table.problems.append(ambiguous_header(table, place, header, ours))
        table.problems.raise_any()
        refuse_doubtful_headers(table, self.label_places, is_whole=False)

    def _set(self, message: Any, path: str, quantity: Quantity, cell: Any) -> None:
        *parents, name = path.split(".")
        for parent in parents:
            if parent == own.OF_ITS_TYPE and not (parent := message.WhichOneof("type")):
                raise refusal("the bearing has no type", "Give it in the column for that")
            message = getattr(message, parent)
        if not (described := message.DESCRIPTOR.fields_by_name.get(name)):
            raise refusal("a bearing of this type does not have this", "Leave the cell empty")
        mark = "." if isinstance(cell, float) else self._table.decimal_mark
        value = (
            self._table.size(cell, quantity)
            if quantity.units
            else parse_scalar(cell_text(cell), described, mark)
        )
        setattr(message, name, value)

    def _take(self, row: BridgeRow, quantity: Quantity, cell: Any) -> None:
        table, (holder, _, path) = self._table, quantity.path.partition(".")
        is_of_span = quantity is own.SPAN or holder == "span"
        if quantity in (own.RADIUS, own.HEADING):
            name = "radius_m" if quantity is own.RADIUS else "heading_deg"
            setattr(row.of_structure.bridge, name, table.size(cell, quantity))
        elif is_of_span == bool(row.support):
            cause = f"this is for the row of a {'span' if is_of_span else 'support'}"
            raise refusal(cause, "Move it there")
        elif quantity is own.SPAN:
            row.span_m = table.size(cell, quantity)
        elif quantity in _BEARINGS:
            if not (
                kind := own.BEARING_WORDS.get(
                    squeezed(text := cell_text(cell)).removesuffix("支承")
                )
            ):
                raise refusal(
                    f"{shown(text)} is not known",
                    suggestion(text, dict.fromkeys(own.BEARING_WORDS.values())),
                )
            operator.attrgetter(f"{_BEARINGS[quantity]}.{kind}")(row.support).SetInParent()
        elif quantity is own.JAPANESE_SKEW and row.support:
            row.support.skew_deg = 90 - table.size(cell, quantity)
        else:
            self._set(row.deck if is_of_span else row.support, path, quantity, cell)

    def _take_pier(self, row: BridgeRow, cells: list[Any]) -> None:
        self._pier_cells.fill(scratch := Structure(), row.line, cells, Structure())
        column, portal = scratch.column, scratch.portal
        stands = {each.name for each, _ in column.ListFields()} - {
            "foundation",
            "pipe",
        } or column.pipe.ListFields()
        if row.support is None:
            if scratch.WhichOneof("kind"):
                raise refusal(
                    "this is a span, but it has the sizes of a pier", "Move them to a support's row"
                )
        elif scratch.HasField("portal"):
            row.support.portal.CopyFrom(portal)
        elif stands:
            row.support.pier.CopyFrom(column)
        elif column.HasField("foundation"):
            row.support.foundation.CopyFrom(column.foundation)
        scratch.ClearField("kind")
        row.of_structure.MergeFrom(scratch)

    def _begun(self, line: int, cell_of: dict[Quantity, Any]) -> BridgeRow:
        """With what says which row it is."""
        row, word = (
            BridgeRow(self._table, line),
            squeezed(cell_text(cell_of.get(known.ROW_TYPE, ""))),
        )
        faults = [
            (each, "this is missing", f"Give {each.header}")
            for each in (self._bridge, own.NUMBER)
            if each not in cell_of
        ]
        if word not in own.SPAN_WORDS | own.SUPPORT_WORDS:
            faults.append(
                (known.ROW_TYPE, f"{shown(word)} is not known", "Use one of: support, span")
            )
        if faults:
            raise InputError(*(row.problem(cause, remedy, each) for each, cause, remedy in faults))
        text = cell_text(cell_of[own.NUMBER])
        row.number = parse_scalar(text, Support.DESCRIPTOR.fields_by_name["bearing_count"], ".")
        row.bridge_id = identifier(cell_of[self._bridge])
        if word in own.SPAN_WORDS:
            row.deck = Deck()
        else:
            names = (identifier(cell_of[each]) for each in self._names if each in cell_of)
            row.support = Support(id=next(names, f"S{row.number}"))
        return row

    def read(self, line: int, cells: list[Any]) -> BridgeRow | None:
        """None if it has a fault, which is kept among the table's problems."""
        table, before = self._table, len(self._table.problems)
        cell_of = {
            each: cells[place]
            for each, (place, *_) in table.columns.items()
            if not is_blank(cells[place])
        }
        try:
            row = self._begun(line, cell_of)
            self._take_pier(row, cells)
            _refuse_contradiction(row, squeezed(cell_text(cell_of[known.ROW_TYPE])))
        except InputError as error:
            table.problems += [
                p if p.in_table else table.problem(p.cause, p.remedy, line) for p in error.problems
            ]
            return None
        taken = [*_BEARINGS, own.SPAN, own.RADIUS, own.HEADING, own.JAPANESE_SKEW]
        taken += [each for each in cell_of if each.path.startswith(("support.", "span."))]
        for quantity in filter(cell_of.__contains__, taken):
            try:
                self._take(row, quantity, cell_of[quantity])
            except InputError as error:
                table.keep_problems(error, line, table.columns[quantity].place)
        texts = {name: cell_text(cells[place]) for name, place in self.label_places.items()}
        row.of_structure.labels.update({name: text for name, text in texts.items() if text})
        return row if len(table.problems) == before else None
