"""An engineer's words, units and digits for the fields of a structure, an analysis and its criteria."""

import functools
import math
from pathlib import Path
from typing import Any, NamedTuple

from google.protobuf.descriptor import FieldDescriptor

# The first ending that fits a field's name gives its unit.
_UNITS = {
    "_knm_rad": "kN·m/rad",
    "_kn_m": "kN/m",
    "_t_per_m": "t/m",
    "_per_m": "1/m",
    "_m_s2": "m/s²",
    "_ms": "ms",
    "_t_m3": "t/m³",
    "_m_s": "m/s",
    "_knm": "kN·m",
    "_kn": "kN",
    "_gpa": "GPa",
    "_mpa": "MPa",
    "_kpa": "kPa",
    "_mm2": "mm²",
    "_mm": "mm",
    "_km": "km",
    "_m4": "m⁴",
    "_m2": "m²",
    "_m": "m",
    "_deg": "°",
    "_t": "t",
    "_s": "s",
}
_YES_AND_NO = {"en": ("Yes", "No"), "ja": ("はい", "いいえ")}
_BETWEEN_ITEMS = {"en": ", ", "ja": "、"}
_MOST_TYPED_DIGITS, _ROUNDED_DIGITS = 5, 3


class Label(NamedTuple):
    words: str
    unit: str


@functools.cache
def _words(table: str, language: str) -> dict[str, str]:
    column = {"en": 1, "ja": 2}[language]
    lines = Path(__file__).with_name(table).read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    return {row[0]: row[column] for row in rows}


def unit_of(field: FieldDescriptor) -> str:
    return next((unit for ending, unit in _UNITS.items() if field.name.endswith(ending)), "")


def label_of(field: FieldDescriptor, language: str) -> Label:
    words = _words("field_labels.tsv", language)
    assert field.containing_type
    own = words.get(f"{field.containing_type.name}.{field.name}")
    return Label(own or words[field.name], unit_of(field))


def choice_of(field: FieldDescriptor, number: int, language: str) -> str:
    """A value that only a later release knows is shown as its number."""
    assert field.enum_type
    value = field.enum_type.values_by_number.get(number)
    return _words("choice_labels.tsv", language)[value.name] if value else str(number)


def rounded(value: float, digits: int) -> str:
    """To so many significant digits, but with every digit before the point, and no trailing zeros."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value) if value == 0 else value:g}"
    if not 1e-7 <= abs(value) < 1e12:
        return f"{value:.{digits}g}"
    text = f"{value:,.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def _number(field: FieldDescriptor, value: float) -> str:
    if field.name in ("latitude_deg", "longitude_deg"):
        return f"{value:.5f}".rstrip("0").rstrip(".")
    # A short number was typed, and is kept as it is. A long one was computed.
    is_short = math.isclose(float(f"{value:.{_MOST_TYPED_DIGITS}g}"), value, rel_tol=1e-12)
    return rounded(value, _MOST_TYPED_DIGITS if is_short else _ROUNDED_DIGITS)


def value_of(field: FieldDescriptor, value: Any, language: str) -> str:
    """Formats a number, a choice, a yes or no, a text, or a list of those. The unit is left out."""
    if not isinstance(value, str | int | float):
        return _BETWEEN_ITEMS[language].join(value_of(field, each, language) for each in value)
    if isinstance(value, str):
        return value
    if field.enum_type:
        return choice_of(field, int(value), language)
    if field.type == field.TYPE_BOOL:
        return _YES_AND_NO[language][not value]
    return str(value) if field.name == "seed" else _number(field, value)
