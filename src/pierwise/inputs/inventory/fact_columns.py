"""Makes the columns of a list ready for a screening, which reads them from each bridge's labels."""

from contextlib import suppress
from typing import Any

from pierwise.errors import InputError
from pierwise.inputs.inventory import facts
from pierwise.inputs.inventory.facts import fact_in
from pierwise.inputs.tables import Table
from pierwise.inputs.values import decimal_marks, parse_number
from pierwise.spools import Spool

_OF_A_TYPE = {facts.TYPE, facts.DECK_TYPE, facts.MATERIAL, facts.NBI_DESIGN, facts.YEAR}


def _header(table: Table, place: int) -> str:
    header = table.headers[place]
    return "" if header in table.set_aside else table.mapped.get(place, header)


def fact_places(table: Table) -> dict[int, facts.Fact]:
    found = ((place, fact_in(_header(table, place))) for place in range(len(table.headers)))
    return {place: heading[0] for place, heading in found if heading}


def describes_bridges(table: Table) -> bool:
    """Whether it has their length, and their type or their year."""
    given = set(fact_places(table).values())
    return facts.LENGTH in given and not given.isdisjoint(_OF_A_TYPE)


def _settled(cell: Any, mark: str) -> Any:
    if isinstance(cell, str) and ("," in cell or mark == ",") and not decimal_marks([cell]):
        with suppress(InputError):
            return parse_number(cell, mark)
    return cell


def _settle_separators(table: Table, places: list[int]) -> None:
    """Only the whole table shows whether 1,020 has decimals or thousands."""
    marks = {table.decimal_mark} if table.decimal_mark else decimal_marks(table.cells_in(places))
    if len(marks) != 1:
        return
    (mark,), given = marks, table.rows
    table.rows = Spool()
    for number, cells in given:
        for place in places:
            cells[place] = _settled(cells[place], mark)
        table.rows.append((number, cells))


def prepare_facts(table: Table) -> None:
    """A column that the user has mapped to a fact takes its header, and one that is set aside loses it."""
    places = fact_places(table)
    _settle_separators(table, [place for place, fact in places.items() if fact.units])
    for place, header in enumerate(table.headers):
        if place in places:
            table.headers[place] = _header(table, place)
        elif fact_in(header):
            table.headers[place] = f"inventory_{header}"
