"""screening.csv: each bridge's curves, beside Hazus's. It is read again after an earthquake."""

import itertools
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from pierwise.checks.ranking import urgency_of_screening
from pierwise.errors import InputError, refusal
from pierwise.inputs.headers import Quantity, Vocabulary
from pierwise.inputs.inventory.of_bridges import bridge_name_of
from pierwise.inputs.tables import NATIONAL_LIMITS, Table, read_table
from pierwise.inputs.values import parse_enum
from pierwise.inputs.workbook import cell_text
from pierwise.naming import short_name, short_names
from pierwise.reports.tables.verdicts import Row, Rows, optional
from pierwise.standards.hazus import UNCLASSIFIED
from pierwise.v1.inventory_pb2 import InventoryFile
from pierwise.v1.result_pb2 import Result, StructureResult, Verdict
from pierwise.v1.screening_pb2 import BridgeDamage, Screening, ScreeningBasis

FILE_NAME = "screening.csv"
NO_VERDICT = (
    "A screening is no verdict. It says whose drawings to open first. It rests on assumed sizes, and "
    "has not been compared with observed damage."
)
STATES = list(filter(None, short_names(BridgeDamage.DESCRIPTOR).values()))

_OF_A_CURVE = "median_g", "low_g", "high_g", "dispersion", "unknown_dispersion", "annual_rate"
_IN_PGA = "pga_median_g", "pga_dispersion"
_LOGNORMALS = "median_g", "dispersion", *_IN_PGA
_TEXTS = "structure", "bridge_id", "name", "route", "basis", "reason", "hazus_class"
_NUMBERS = [
    "latitude_deg",
    "longitude_deg",
    *(f"{state}_{name}" for state in STATES for name in _LOGNORMALS),
]
_READ = Vocabulary(*map(Quantity, [*_TEXTS, *_NUMBERS]))


def hazus_name(screening: Screening) -> str:
    return f"HWB{screening.hazus_class}" if screening.hazus_class else ""


def in_order_of_screening(result: Result) -> list[StructureResult]:
    screened = (each for each in result.structures if each.HasField("screening"))
    return sorted(screened, key=lambda each: urgency_of_screening(each.screening), reverse=True)


def _screening_row(rank: int, structure: StructureResult) -> Row:
    definition, screening = structure.definition, structure.screening
    curves = dict(zip(STATES, screening.curves, strict=False))
    of_hazus = dict(zip(STATES, screening.hazus_medians_g, strict=False))
    return {
        "rank": rank,
        "structure": structure.id,
        "bridge_id": definition.bridge_id,
        "name": bridge_name_of(definition),
        "route": definition.route,
        "verdict": short_name(structure, "verdict"),
        "basis": short_name(screening, "basis"),
        "reason": screening.reason,
        "hazus_class": hazus_name(screening),
        "key_fact": screening.key_fact,
        "key_fact_share": optional(screening, "key_fact_share"),
        **{
            f"{state}_{name}": optional(curves.get(state), name)
            for name in _OF_A_CURVE
            for state in STATES
        },
        **{f"hazus_{state}_median_g": of_hazus.get(state) for state in STATES},
        **{
            f"{state}_{name}": optional(curves.get(state), name)
            for name in _IN_PGA
            for state in STATES
        },
        **{
            name: getattr(screening, name)
            for name in ("priority", "samples", "cases", "not_converged_cases")
        },
        **{name: optional(optional(definition, "position"), name) for name in _NUMBERS[:2]},
        "notes": "; ".join(screening.notes),
    }


def screening_table(result: Result, in_order: Iterable[StructureResult] | None = None) -> Rows:
    """Of the result's own structures, unless others are given."""
    numbered = enumerate(in_order_of_screening(result) if in_order is None else in_order, 1)
    rows = itertools.starmap(_screening_row, numbered)
    return Rows(list(_screening_row(0, StructureResult())), rows)


def _number(table: Table, cell: Any) -> float | None:
    try:
        return float(cell) if cell != "" else None
    except (ValueError, TypeError):
        return table.number(cell)


def _text(cell: Any) -> str:
    """Without the quote that kept a spreadsheet from taking it for a formula."""
    text = cell_text(cell)
    return text[1:] if text[:1] == "'" and text[1:].lstrip()[:1] in "=+-@＝＋－＠" else text


def _fill(result: StructureResult, texts: list[str], numbers: list[Any]) -> None:
    id, bridge_id, name, route, basis, reason, hazus_class = texts
    definition, screening = result.definition, result.screening
    result.id, result.verdict = id, Verdict.VERDICT_NOT_ASSESSED
    definition.id, definition.bridge_id, definition.name, definition.route = (
        id,
        bridge_id,
        name,
        route,
    )
    if None not in numbers[:2]:
        if not (abs(numbers[0]) <= 90 and abs(numbers[1]) <= 180):
            raise refusal("this is no place on the earth", "Screen the list again")
        definition.position.latitude_deg, definition.position.longitude_deg = numbers[:2]
    known: Any = parse_enum(basis, ScreeningBasis.DESCRIPTOR)
    screening.basis, screening.reason = known, reason
    if screening.basis == ScreeningBasis.SCREENING_BASIS_NONE:
        return
    number = hazus_class.removeprefix("HWB")
    screening.hazus_class = (
        int(number) if number.isdecimal() and 0 < int(number[:3]) <= UNCLASSIFIED else UNCLASSIFIED
    )
    if not all(each and 0 < each < 1000 for each in numbers[2:]):
        raise refusal("a median or a dispersion is missing or impossible", "Screen the list again")
    for start in range(2, len(numbers), len(_LOGNORMALS)):
        curve = screening.curves.add()
        curve.median_g, curve.dispersion, curve.pga_median_g, curve.pga_dispersion = numbers[
            start : start + 4
        ]


def read_screenings(path: Path, into: Result) -> None:
    """Adds a structure for each row, with as much of it as an inspection list needs."""
    # Its rows are longer than those of the list that was screened.
    limits = NATIONAL_LIMITS._replace(bytes=4 * NATIONAL_LIMITS.bytes)
    table = read_table(path, InventoryFile(), _READ, limits=limits)
    places = {quantity.name: column.place for quantity, column in table.columns.items()}
    if lacking := [name for name in (*_TEXTS, *_NUMBERS) if name not in places]:
        raise refusal(f"there is no column for {lacking[0]}", "Screen the list again", file=path)
    # A spreadsheet may have saved it with commas for decimals, but never with thousands.
    table.decimal_mark = ","
    of_texts, of_numbers = ([places[name] for name in names] for names in (_TEXTS, _NUMBERS))
    for rank, (line, cells) in enumerate(table.rows, 1):
        try:
            numbers = [_number(table, cells[place]) for place in of_numbers]
            _fill(
                into.structures.add(rank=rank), [_text(cells[place]) for place in of_texts], numbers
            )
        except InputError as error:
            table.keep_problems(error, line)
    table.problems.raise_any()
