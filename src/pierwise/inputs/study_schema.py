"""The JSON Schema of the study file, with which an editor completes and checks one.

It follows the loader in `messages.py`, short forms included. It cannot bound a number that is
written as text, or compare one key with another, so `pierwise validate` has the last word.
"""

import json
import re
from collections.abc import Iterable
from typing import Any

from pierwise.inputs.json_schema import (
    Schema,
    alternatives_of,
    bounds_of,
    choices_of,
    description_of,
    or_null,
)
from pierwise.inputs.messages import TRUTHS, is_bar_diameter, is_map, key_that_stands_alone
from pierwise.inputs.rules import MOST_CHARACTERS, rule_of
from pierwise.inputs.sizes import spellings_of, units_of_key
from pierwise.inputs.values import other_names
from pierwise.standards.bar_sizes import NOMINAL_DIAMETERS
from pierwise.v1.study_pb2 import Study

# An id such as 12 or `no` is text to the loader, but not to an editor.
_TEXT: Schema = {"type": ["string", "number", "boolean"], "maxLength": MOST_CHARACTERS}
_NUMBER = r"[-+]?[.,]?\d[\d.,' _]*([eE][-+]?\d+)?"
# Japanese names and full-width digits have too many forms to list, so the loader alone judges them.
_NOT_ASCII = r"[^\x00-\x7f]"


def _any_of(words: Iterable[str]) -> str:
    """A pattern for these words in any case, and with any spaces, hyphens or underscores."""

    def loosely(word: str) -> str:
        parts = re.findall(r"[a-z]+|\d+|[/#]", word.lower())
        return r"[ _^-]?".join(
            re.sub("[a-z]", lambda c: f"[{c[0]}{c[0].upper()}]", p) for p in parts
        )

    return f"({'|'.join(loosely(word) for word in words if word.isascii())})"


def _written_as(pattern: str, remedy: str) -> Schema:
    """Editors show `patternErrorMessage` in place of the pattern."""
    return {"pattern": rf"^\s*({pattern})\s*$|{_NOT_ASCII}", "patternErrorMessage": remedy}


def _number(field: Any) -> Schema:
    pattern, remedy = _NUMBER, "Write a number"
    if units := units_of_key(field.name):
        pattern += f" ?{_any_of(spellings_of(units))}?"
        remedy += f", alone or with one of these units: {', '.join(units)}"
    if is_bar_diameter(field):
        pattern += rf"|{_any_of(NOMINAL_DIAMETERS)}|[rR] ?-?\d\d?"
        remedy += "; or name a bar, such as D32"
    kind = "integer" if field.type == field.TYPE_INT32 else "number"
    return {"type": [kind, "string"], **bounds_of(field), **_written_as(pattern, remedy + ".")}


def _choice(enum: Any) -> Schema:
    choices, others = choices_of(enum), other_names(enum)
    remedy = f"Use one of: {', '.join(choices)}."
    forms = [
        {"enum": list(choices), "enumDescriptions": list(choices.values())},
        {"type": "string", **_written_as(_any_of([*choices, *others]), remedy)},
    ]
    if numbers := [int(name) for name in others if name.isdigit()]:
        forms.append({"enum": numbers, "doNotSuggest": True})
    return {"anyOf": forms}


def _required_keys(message: Any, is_partial: bool) -> list[str]:
    return [] if is_partial else [f.name for f in message.fields if rule_of(f).required]


def _exclusions(message: Any) -> Schema:
    """For each alternative: either it is empty, or all the others of its group are."""

    def are_empty(names: list[str]) -> Schema:
        empty = {"type": "null", "errorMessage": "Another key is given in its place. Keep one."}
        return {"properties": dict.fromkeys(names, empty)}

    return {
        given.name: {
            "anyOf": [are_empty([f.name for f in group if f is not given]), are_empty([given.name])]
        }
        for group in alternatives_of(message)
        for given in group
    }


class _Definitions:
    """A partial message is a variant's change to another, so none of its keys is required."""

    def __init__(self) -> None:
        self.by_name: dict[str, Schema] = {}

    def mapping(self, message: Any, is_partial: bool) -> Schema:
        schema: Schema = {
            "type": "object",
            "properties": {f.name: self._field(f, is_partial) for f in message.fields},
            "additionalProperties": False,
        }
        if required := _required_keys(message, is_partial):
            schema["required"] = required
        if exclusions := _exclusions(message):
            schema["dependencies"] = exclusions
        return schema

    def _short_form(self, message: Any, is_partial: bool) -> Schema | None:
        if key := key_that_stands_alone(message):
            return self._value(message.fields_by_name[key], is_partial)
        types = [
            field.name
            for group in alternatives_of(message)
            for field in group
            if not _required_keys(message, is_partial)
            and not _required_keys(field.message_type, is_partial)
        ]
        remedy = f"Write keys and values, or one of: {', '.join(types)}."
        loose = {"type": "string", **_written_as(_any_of(types), remedy)}
        return {"anyOf": [{"enum": types}, loose]} if types else None

    def _message(self, message: Any, is_partial: bool) -> Schema:
        if (name := message.name + "Change" * is_partial) not in self.by_name:
            whole, short = self.mapping(message, is_partial), self._short_form(message, is_partial)
            self.by_name[name] = {"anyOf": [short, whole]} if short else whole
        return {"$ref": f"#/definitions/{name}"}

    def _value(self, field: Any, is_partial: bool) -> Schema:
        if field.message_type:
            return self._message(field.message_type, is_partial)
        if field.enum_type:
            self.by_name.setdefault(field.enum_type.name, _choice(field.enum_type))
            return {"$ref": f"#/definitions/{field.enum_type.name}"}
        if field.type == field.TYPE_STRING:
            return _TEXT | ({"minLength": 1} if rule_of(field).required else {})
        if field.type == field.TYPE_BOOL:
            truths = _written_as(_any_of(TRUTHS), "Write true or false.")
            return {"type": ["boolean", "string"], **truths}
        return _number(field)

    def _list(self, field: Any, is_partial: bool) -> Schema:
        # A variant changes an item that has an id. It replaces any other list whole.
        has_ids = bool(field.message_type) and "id" in field.message_type.fields_by_name
        item, rule = self._value(field, is_partial and has_ids), rule_of(field)
        several: Schema = {"type": "array", "items": item}
        if rule.required and not is_partial:
            several["minItems"] = 1
        if rule.distinct:
            several["uniqueItems"] = True
        return {"anyOf": [several, item]}

    def _field(self, field: Any, is_partial: bool) -> Schema:
        rule = rule_of(field)
        if is_map(field):
            schema: Schema = {"type": "object", "additionalProperties": _TEXT}
        elif field.is_repeated:
            schema = self._list(field, is_partial)
        else:
            schema = self._value(field, is_partial or rule.checked_elsewhere)
        may_be_omitted = is_partial or not rule.required
        if may_be_omitted and (field.message_type or field.is_repeated):
            # A key with nothing under it, as when its lines are commented out, counts as omitted.
            schema = or_null(schema)
        elif "$ref" in schema:
            # This draft ignores whatever stands beside a reference.
            schema = {"allOf": [schema]}
        return description_of(field) | schema


def study_schema() -> Schema:
    """In draft 7, which editors support best."""
    definitions = _Definitions()
    study = definitions.mapping(Study.DESCRIPTOR, is_partial=False)
    heading = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "Pierwise study"}
    return heading | description_of(Study.DESCRIPTOR) | study | {"definitions": definitions.by_name}


def study_schema_text() -> str:
    return json.dumps(study_schema(), indent=1) + "\n"
