"""The short names of enum values (`pass`, `two_surface`, `II`), and the names of resources."""

import functools
import re
from typing import Any

from google.protobuf.descriptor import EnumDescriptor

_CAPITALISED = {"EarthquakeType", "GroundType", "SteelGrade", "Zone"}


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


def resource_name(collection: str, id: str, revision: int = 0) -> str:
    """`resource_name("structures", "A/P1")` is "structures/A%2FP1"."""
    name = f"{collection}/{id.replace('%', '%25').replace('/', '%2F')}"
    return f"{name}/revisions/{revision}" if revision else name


def id_in(segment: str) -> str:
    """The id for which one part of a resource's name stands."""
    return re.sub("%2[Ff5]", lambda escape: chr(int(escape[0][1:], 16)), segment)
