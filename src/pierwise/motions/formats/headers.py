"""Values out of a record's header."""

import re

from pierwise.errors import refusal
from pierwise.motions.formats.numbers import NUMBER, fortran_float


def header_value(header: str, pattern: str, what: str) -> re.Match[str]:
    """`{number}` in the pattern captures one."""
    found = re.search(
        pattern.replace("{number}", f"({NUMBER})"), header, re.IGNORECASE | re.MULTILINE
    )
    if not found:
        raise refusal(f"the header does not give {what}", "The file is damaged: fetch it again")
    return found


def header_number(header: str, pattern: str, what: str, positive: bool = True) -> float:
    text = header_value(header, pattern, what)[1]
    number = fortran_float(text)
    if not abs(number) < 1e15 or (positive and number <= 0):
        raise refusal(f"the header gives {text} as {what}", "The file is damaged: fetch it again")
    return number


def quantity_other_than_acceleration(text: str) -> str:
    other = re.search("velocity|displacement|spectr(um|a)", text.lower())
    return other[0] if other else ""
