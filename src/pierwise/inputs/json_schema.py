"""What the schema of the study file, a server's OpenAPI document and the reference all say of a field."""

import math
from typing import Any

from pierwise.inputs.comments import comment_of
from pierwise.inputs.rules import rule_of
from pierwise.naming import short_names

Schema = dict[str, Any]


def description_of(descriptor: Any) -> Schema:
    return {"description": comment} if (comment := comment_of(descriptor)) else {}


def bounds_of(field: Any) -> Schema:
    rule = rule_of(field)
    bounds = {"exclusiveMinimum": rule.above, "minimum": rule.at_least, "maximum": rule.at_most}
    return {keyword: bound for keyword, bound in bounds.items() if math.isfinite(bound)}


def choices_of(enum: Any) -> dict[str, str]:
    """The name of each value that may be written, and what it means."""
    names = short_names(enum)
    return {names[value.number]: comment_of(value) for value in enum.values if value.number}


def alternatives_of(message: Any) -> list[list[Any]]:
    """The groups of keys of which only one may be given. An `optional` field is a group of one."""
    return [list(oneof.fields) for oneof in message.oneofs if len(oneof.fields) > 1]


def or_null(schema: Schema) -> Schema:
    return {"anyOf": [schema, {"type": "null"}]}
