"""What any kind of inventory table is read into."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from pierwise.errors import Problem
from pierwise.inputs.tables import Table
from pierwise.inputs.values import parse_number, plain_width
from pierwise.inputs.workbook import cell_text, column_letters
from pierwise.v1.structure_pb2 import Structure

_SEXAGESIMAL = re.compile(
    r"(\d+)\s*[°度]\s*([0-5]?\d)\s*['′分]\s*([0-5]?\d(?:\.\d+)?)\s*(?:\"|′′|''|秒)?\s*([NSEW]?)"
)


@dataclass
class Inventory:
    table: Table
    label_places: dict[str, int]
    is_export: bool = False
    rows: list[tuple[int, Structure]] = field(default_factory=list)  # with their numbers

    def add(self, number: int, cells: list[Any]) -> Structure:
        structure = Structure()
        for name, place in self.label_places.items():
            if text := cell_text(cells[place]):
                structure.labels[name] = text
        self.rows.append((number, structure))
        return structure

    def located(self, problem: Problem, row: int) -> Problem:
        """A problem with a structure's field, at the cell that filled it."""
        places = {q.path: column.place for q, column in self.table.columns.items()}
        as_of_a_column = re.sub(r"^portal\.", "column.", problem.field)
        alike = problem.field, as_of_a_column, as_of_a_column.replace(".box.", ".pipe.")
        place = next((places[path] for path in alike if path and path in places), None)
        found = self.table.problem(problem.cause, problem.remedy, row, place)
        return found if place is not None else replace(found, field=problem.field)


def label_places(table: Table, used: Iterable[int]) -> dict[str, int]:
    """The other columns that hold anything, each under a name of its own."""
    places: dict[str, int] = {}
    for place in sorted(set(range(len(table.headers))) - set(used)):
        name = table.headers[place]
        if name or any(cell_text(cells[place]) for _, cells in table.rows):
            unique = name and name not in places
            places[name if unique else f"{name} (column {column_letters(place)})".strip()] = place
    return places


def degrees(cell: Any) -> float:
    """Decimal, or degrees, minutes and seconds. No separator in it can be marking thousands."""
    text = plain_width(cell_text(cell))
    if parts := _SEXAGESIMAL.fullmatch(text):
        size = int(parts[1]) + int(parts[2]) / 60 + float(parts[3]) / 3600
        return -size if parts[4] in ("S", "W") else size
    return parse_number(text.replace(",", ".").rstrip("°"))
