"""Joins the rows of supports and of spans, from one table or several, into whole bridges."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from pierwise.errors import Problem, Problems
from pierwise.inputs.inventory import bridge_vocabulary as own
from pierwise.inputs.inventory.bridge_rows import NO_PIER, BridgeRow, BridgeRowReader
from pierwise.inputs.inventory.of_bridges import bridge_name_of
from pierwise.inputs.inventory.rows import Inventory
from pierwise.inputs.tables import Table
from pierwise.v1.structure_pb2 import Structure

_OF_A_ROW = re.compile(r"bridge\.(supports|span_decks|spans_m)\[(\d+)\]\.?(.*)")
_AGREED = "ground_type", "route", "importance", "hazard_site"


@dataclass
class _Rows:
    supports: list[BridgeRow] = field(default_factory=list)
    spans: list[BridgeRow] = field(default_factory=list)


@dataclass
class BridgeInventory(Inventory):
    """Its `rows` have each bridge at its first row."""

    parts: dict[int, _Rows] = field(default_factory=dict)

    def located(self, problem: Problem, row: int) -> Problem:
        if not (named := _OF_A_ROW.fullmatch(problem.field)):
            return super().located(problem, row)
        parts, path = self.parts[row], named[3]
        rows = parts.supports if named[1] == "supports" else parts.spans
        found = rows[min(int(named[2]), len(rows) - 1)]
        as_of_a_pier = re.sub(
            r"^pier\.", "column.", re.sub(r"^foundation", "column.foundation", path)
        )
        untyped = re.sub(r"(?<=bearing\.)\w+(?=\.)", own.OF_ITS_TYPE, path)
        for quantity in found.table.columns:
            is_named = quantity.name == path or (quantity is own.SPAN and named[1] == "spans_m")
            if is_named or quantity.path in (
                f"support.{path}",
                f"support.{untyped}",
                f"span.{path}",
            ):
                return found.problem(problem.cause, problem.remedy, quantity)
        return Inventory(found.table, {}).located(replace(problem, field=as_of_a_pier), found.line)


def _misnumbered(rows: Sequence[BridgeRow], what: str) -> Iterator[Problem]:
    for expected, row in enumerate(rows, 1):
        if row.number != expected:
            cause = f"the {what} of {row.bridge_id} are misnumbered: {expected} should come here"
            yield row.problem(
                cause, "Number them from the start of the bridge, each once", own.NUMBER
            )
            return


def _faults(parts: _Rows) -> Iterator[Problem]:
    supports, spans = parts.supports, parts.spans
    yield from (*_misnumbered(supports, "supports"), *_misnumbered(spans, "spans"))
    if len(supports) != len(spans) + 1 or not spans:
        first = (supports or spans)[0]
        cause = f"{first.bridge_id} has {len(spans)} spans and {len(supports)} supports"
        yield first.problem(cause, "Give a row for each span, and one more than that for supports")
    for row in supports[1:-1]:
        if not row.has_pier:
            yield row.problem(*NO_PIER)
    for span in spans:
        if not span.span_m:
            yield span.problem("this is missing", f"Give {own.SPAN.header}", own.SPAN)
        # To take a simple span for a continuous one would hide its fall.
        if len(spans) > 1 and span.deck is not None and not span.deck.HasField("continuous"):
            yield span.problem("this is missing", "Give continuous, as yes or no", own.CONTINUOUS)


def _take_the_whole(structure: Structure, rows: Sequence[BridgeRow]) -> Iterator[Problem]:
    """What any row says of its bridge. A label that differs from row to row is kept for each."""
    for row in rows:
        given, alignment = row.of_structure, row.of_structure.bridge
        pairs = [(structure, given, name) for name in _AGREED]
        for whole, part, name in pairs + [
            (structure.bridge, alignment, each.name) for each, _ in alignment.ListFields()
        ]:
            if (
                (value := getattr(part, name))
                and getattr(whole, name)
                and value != getattr(whole, name)
            ):
                cause = f"another row of {row.bridge_id} gives another {name}"
                yield row.problem(cause, "Give a bridge one, in any or all of its rows")
            elif value:
                setattr(whole, name, value)
        structure.name = structure.name or given.name
        if given.HasField("position") and not structure.HasField("position"):
            structure.position.CopyFrom(given.position)
    for name in dict.fromkeys(name for row in rows for name in sorted(row.of_structure.labels)):
        texts = {
            row.name: row.of_structure.labels[name]
            for row in rows
            if name in row.of_structure.labels
        }
        differ = len(set(texts.values())) > 1
        structure.labels[name] = (
            "; ".join(f"{k}: {v}" for k, v in texts.items())
            if differ
            else next(iter(texts.values()))
        )


def _joined(id: str, parts: _Rows, problems: Problems) -> Structure:
    structure = Structure(id=id, bridge_id=id)
    problems += _take_the_whole(structure, [*parts.supports, *parts.spans])
    structure.name = structure.name or bridge_name_of(structure)
    structure.bridge.supports.extend(row.support for row in parts.supports if row.support)
    structure.bridge.spans_m.extend(row.span_m for row in parts.spans)
    structure.bridge.span_decks.extend(row.deck for row in parts.spans if row.deck is not None)
    return structure


def read_whole_bridges(tables: Sequence[Table], problems: Problems) -> list[Inventory]:
    inventories: dict[int, BridgeInventory] = {}
    by_bridge: dict[str, _Rows] = defaultdict(_Rows)
    for table in tables:
        reader = BridgeRowReader(table)
        inventories[id(table)] = BridgeInventory(table, reader.label_places)
        if reader.label_places:
            table.notes.append(
                f"Carried through, and not analysed: {', '.join(reader.label_places)}."
            )
        for row in filter(None, (reader.read(*each) for each in table.rows)):
            (
                by_bridge[row.bridge_id].supports if row.support else by_bridge[row.bridge_id].spans
            ).append(row)
        problems += table.problems
    for bridge_id, parts in (
        by_bridge.items() if not any(table.problems for table in tables) else ()
    ):
        for rows in (parts.supports, parts.spans):
            rows.sort(key=lambda row: row.number)
        if faults := list(_faults(parts)):
            problems += faults
            continue
        first = parts.supports[0]
        inventories[id(first.table)].rows.append((first.line, _joined(bridge_id, parts, problems)))
        inventories[id(first.table)].parts[first.line] = parts
    return list(inventories.values())
