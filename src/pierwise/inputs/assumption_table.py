"""Reads a table of a screening's assumptions."""

from pathlib import Path

from pierwise.errors import InputError, refusal
from pierwise.inputs.assumption_rules import NUMBERS, rule_of
from pierwise.inputs.headers import Quantity, Vocabulary
from pierwise.inputs.tables import is_blank, read_table
from pierwise.inputs.values import decimal_marks, plain_width
from pierwise.inputs.workbook import cell_text
from pierwise.v1.inventory_pb2 import InventoryFile
from pierwise.v1.screening_pb2 import Assumption

COLUMNS = list(Assumption.DESCRIPTOR.fields_by_name)

_MOST_ROWS = 2000
_VOCABULARY = Vocabulary(*map(Quantity, COLUMNS))


def read_assumptions(path: Path) -> list[Assumption]:
    table, found = read_table(path, InventoryFile(), _VOCABULARY), []
    places = {quantity.name: column.place for quantity, column in table.columns.items()}
    # A column that went unread would change the distributions without a word.
    for place in sorted(set(range(len(table.headers))) - set(places.values())):
        if table.headers[place]:
            remedy = f"Use only these: {', '.join(COLUMNS)}"
            table.problems.append(
                table.problem("this column is not known", remedy, table.header_row, place)
            )
    if len(table.rows) > _MOST_ROWS:
        raise refusal(f"there are more than {_MOST_ROWS:,} rows", "Use fewer", file=path)
    numbers = (cells[places[n]] for _, cells in table.rows for n in NUMBERS if n in places)
    table.decimal_mark = "," if decimal_marks(numbers) == {","} else None
    for number, cells in table.rows:
        assumption, before = Assumption(), len(table.problems)
        for name, place in places.items():
            try:
                if not is_blank(cell := cells[place]):
                    value = table.number(cell) if name in NUMBERS else plain_width(cell_text(cell))
                    setattr(assumption, name, value)
            except InputError as error:
                table.keep_problems(error, number, place)
        try:
            if len(table.problems) == before:
                rule_of(assumption)
        except InputError as error:
            table.keep_problems(error, number, places.get(error.problems[0].field))
        found.append(assumption)
    table.problems.raise_any()
    return found
