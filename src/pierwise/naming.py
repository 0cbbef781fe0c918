"""The short names of enum values, as people write and read them: `pass`, `two_surface`, `II`."""

import functools
import re
from typing import Any

from google.protobuf.descriptor import EnumDescriptor

_CAPITALISED = {"GroundType", "SteelGrade", "Zone"}


def enum_prefix(enum: EnumDescriptor) -> str:
    return re.sub(r"(?<!^)(?=[A-Z])", "_", enum.name).upper() + "_"


@functools.cache
def short_names(enum: EnumDescriptor) -> dict[int, str]:
    """By number. The unspecified value has no name."""
    case = str.upper if enum.name in _CAPITALISED else str.lower
    prefix = enum_prefix(enum)
    return {v.number: case(v.name.removeprefix(prefix)) if v.number else "" for v in enum.values}


def short_name(message: Any, field: str) -> str:
    """`short_name(case, "verdict")` is "pass", "review", "fail" or "error"."""
    return short_names(message.DESCRIPTOR.fields_by_name[field].enum_type)[getattr(message, field)]
