"""What any kind of inventory table is read into."""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from pierwise.errors import Problem, refusal
from pierwise.inputs.tables import Table
from pierwise.inputs.workbook import cell_text, column_letters
from pierwise.spools import Spool
from pierwise.v1.structure_pb2 import Structure

NumberedRow = tuple[int, Structure]


@dataclass
class Inventory:
    table: Table
    label_places: dict[str, int]
    is_export: bool = False
    # With their numbers. Those of an export are complete when they are added, and may be very many.
    rows: list[NumberedRow] | Spool[NumberedRow] = field(default_factory=list)

    def labelled(self, cells: list[Any]) -> Structure:
        structure = Structure()
        for name, place in self.label_places.items():
            if text := cell_text(cells[place]):
                structure.labels[name] = text
        return structure

    def add(self, number: int, cells: list[Any]) -> Structure:
        self.rows.append((number, structure := self.labelled(cells)))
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


def identifier(cell: Any) -> str:
    if isinstance(cell, datetime.date):
        cause = f"the spreadsheet has turned this into the date {cell}"
        raise refusal(cause, "Format the column as text, and type it again")
    if (text := cell_text(cell)) and re.fullmatch(r"\d(\.\d+)?[eE]\+\d\d", text):
        raise refusal(
            f"the spreadsheet has rounded this to {text}",
            "Format the column as text, and type it again",
        )
    return text
