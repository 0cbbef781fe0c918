"""Numbers that carry their own unit, such as 9.0 m, and bars that go by their names, such as D35."""

import re
from collections.abc import Mapping

from pierwise.errors import refusal
from pierwise.inputs.values import parse_number, plain_width, shown
from pierwise.standards import GRAVITY
from pierwise.standards.bar_sizes import NOMINAL_DIAMETERS

Units = Mapping[str, float]
"""The first is the quantity's own. Each has its factor to that."""

METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
MILLIMETRES = {"mm": 1.0} | {unit: 1000 * size for unit, size in METRES.items()}
TONNES = {"t": 1.0, "kg": 0.001}
KILONEWTONS = {"kn": 1.0, "mn": 1000.0, "tf": GRAVITY}

# By how the name of a key ends. The first that fits holds.
_UNITS_OF_KEYS: dict[str, Units] = {
    "_kn_m": {"kn/m": 1.0},
    "_per_m": {},
    "_m_s": {"m/s": 1.0},
    "_m": METRES,
    "_mm": MILLIMETRES,
    "_t": TONNES,
    "_kn": KILONEWTONS,
    "_s": {"s": 1.0},
    **{f"_{unit}": {unit: 1.0} for unit in ("mpa", "gpa", "knm", "m2", "m4", "mm2", "km", "deg")},
}
_SPELLINGS = {
    **dict.fromkeys(["ton", "tonne", "tonnes", "トン"], "t"),
    **dict.fromkeys(["metres", "meters"], "m"),
    "n/mm2": "mpa",
    "kn/mm2": "gpa",
}
_WITH_UNIT = re.compile(r"([-+\d.,' ]{0,30}\d\.?(?:e[-+]?\d+)?) ?((?!e[-+]?\d)[^\W\d_][\w/^]{0,8})")
_NAMED_BAR = re.compile(r"([DRΦ#]) ?-?(\d\d?)")


def unit_named(text: str) -> str:
    """From lower case."""
    text = re.sub(r"[\s^]|単位:", "", text).replace("_", "/")
    return _SPELLINGS.get(text, text)


def spellings_of(units: Units) -> list[str]:
    return [*units, *(spelling for spelling, unit in _SPELLINGS.items() if unit in units)]


def units_of_key(name: str) -> Units:
    return next((units for end, units in _UNITS_OF_KEYS.items() if name.endswith(end)), {})


def split_unit(text: str) -> tuple[str, str]:
    """The number, and the unit after it if there is one."""
    found = _WITH_UNIT.fullmatch(plain_width(text).strip().casefold())
    return (found[1], unit_named(found[2])) if found else (text, "")


def parse_size(
    text: str, units: Units, decimal_mark: str | None = None, factor: float = 1.0
) -> float:
    """In the first of the units. `factor` is for a number that names none."""
    digits, unit = split_unit(text) if units else (text, "")
    if unit and unit not in units:
        cause = f"the unit of {shown(text)} is not one for this"
        raise refusal(cause, f"Use one of: {', '.join(units)}")
    return converted(parse_number(digits, decimal_mark), units[unit] if unit else factor)


def converted(number: float, factor: float) -> float:
    """So that 1170 mm is the same number as 1.17 m, to the last bit."""
    return number if factor == 1 else float(f"{number * factor:.14g}")


def is_named_bar(text: str) -> bool:
    return bool(_NAMED_BAR.fullmatch(plain_width(text).strip().upper()))


def diameter_of_bar(text: str) -> float:
    """In mm. A round bar, R16 or φ16, is named by its diameter."""
    name = re.sub("[ -]", "", plain_width(text).strip().upper())
    if name[0] in "RΦ":
        return float(name[1:])
    if name not in NOMINAL_DIAMETERS:
        remedy = f"Give its diameter, or use one of: {', '.join(NOMINAL_DIAMETERS)}"
        raise refusal(f"{shown(text)} is not the name of a bar", remedy)
    return NOMINAL_DIAMETERS[name]
