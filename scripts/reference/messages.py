"""Describes messages and their choices, each on one page, with links between the pages."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from google.protobuf.descriptor import EnumDescriptor, FieldDescriptor

from pierwise.inputs.comments import comment_of
from pierwise.inputs.json_schema import alternatives_of, choices_of
from pierwise.inputs.messages import is_map
from pierwise.inputs.rules import rule_of
from pierwise.reports.labels import unit_of
from scripts.reference.markdown import codes, contents, link, table

_PLAIN_TYPES = {
    FieldDescriptor.TYPE_STRING: "text",
    FieldDescriptor.TYPE_BYTES: "bytes, in base64",
    FieldDescriptor.TYPE_BOOL: "true or false",
    FieldDescriptor.TYPE_INT32: "whole number",
    FieldDescriptor.TYPE_DOUBLE: "number",
    FieldDescriptor.TYPE_FLOAT: "number",
}
_GOOGLES_TYPES = {
    "google.protobuf.Timestamp": "time, in RFC 3339",
    "google.protobuf.FieldMask": "keys, with commas between",
    "google.protobuf.Empty": "nothing",
    "google.api.HttpBody": "the file itself",
}
_MOST_CHOICES_IN_A_CELL = 4


class _Home(NamedTuple):
    page: str
    heading: str


def _number(value: float) -> str:
    if value and not 1e-5 <= abs(value) < 1e7:
        return re.sub(r"e\+?(-?)0?", r"e\1", f"{value:g}").replace("-", "−", value < 0)
    return f"{value:,.5f}".rstrip("0").rstrip(".").replace("-", "−")


def _range(field: Any) -> str:
    rule = rule_of(field)
    above, least, most = (
        _number(bound) if math.isfinite(bound) else ""
        for bound in (rule.above, rule.at_least, rule.at_most)
    )
    if least:
        bounds = f"{least} to {most}" if most else f"{least} or more"
    else:
        bounds = ", ".join(filter(None, [above and f"above {above}", most and f"up to {most}"]))
    usual = f"{_number(rule.usual_from)} to {_number(rule.usual_to)}"
    if rule.usual_to and usual != bounds:
        bounds += f"; usually {usual}"
    if math.isfinite(rule.rigid_from):
        bounds += f"; rigid from {_number(rule.rigid_from)}"
    return "; ".join(filter(None, [bounds, "no value twice" * rule.distinct]))


def _held_by(field: Any) -> Any:
    """The field that says what each value is. For a map, that is not the field itself."""
    return field.message_type.fields_by_name["value"] if is_map(field) else field


class Catalogue:
    """Knows which page describes each message and each enum."""

    def __init__(self) -> None:
        self._homes: dict[Any, _Home] = {}
        self._uses: dict[Any, list[Any]] = defaultdict(list)

    def claim(
        self, kind: Any, page_of: Callable[[Any], str], heading_of: Callable[[str], str] = str
    ) -> None:
        """Gives a page to a message and to all within it, unless they have one."""
        if kind in self._homes or kind.full_name in _GOOGLES_TYPES:
            return
        self._homes[kind] = _Home(page_of(kind), heading_of(kind.name))
        for field in getattr(kind, "fields", ()):
            if inner := _held_by(field).message_type or field.enum_type:
                self._uses[inner].append(field)
                self.claim(inner, page_of, heading_of)

    def link(self, kind: Any, from_page: str, words: str = "") -> str:
        if kind.full_name in _GOOGLES_TYPES:
            return _GOOGLES_TYPES[kind.full_name]
        page, heading = self._homes[kind]
        return link(heading, "" if page == from_page else page, words)

    def _type(self, field: Any, page: str) -> str:
        held = _held_by(field)
        if held.message_type:
            one = self.link(held.message_type, page)
        elif held.enum_type:
            one, choices = self.link(held.enum_type, page), choices_of(held.enum_type)
            one += f": {codes(choices)}" if len(choices) <= _MOST_CHOICES_IN_A_CELL else ""
        else:
            one = _PLAIN_TYPES[held.type]
            if held.type == held.TYPE_DOUBLE and (unit := unit_of(field)):
                one += f", in {'degrees' if unit == '°' else unit}"
        if is_map(field):
            return f"names, each with {one}"
        return f"list: {one}" if field.is_repeated else one

    def _places(self, message: Any, page: str, within: Iterable[str]) -> str:
        pages = set(within)
        places = [
            f"`{field.name}` of {self.link(field.containing_type, page)}"
            for field in self._uses[message]
            if self._homes[field.containing_type].page in pages
        ]
        return f"It is written under {', '.join(places)}." if places else ""

    def _message(self, message: Any, page: str, places_within: Iterable[str]) -> list[str]:
        rows = [
            (
                f"`{field.name}`",
                self._type(field, page),
                _range(field),
                "**Required.** " * rule_of(field).required + comment_of(field),
            )
            for field in message.fields
        ]
        choices = [
            f"Only one of {codes(field.name for field in group)} may be given."
            for group in alternatives_of(message)
        ]
        return [
            f"{comment_of(message)} {self._places(message, page, places_within)}".strip(),
            table(["Key", "Type", "Range", "Meaning"], rows),
            *choices,
        ]

    def described(self, page: str, places_within: Iterable[str] = ()) -> list[str]:
        """All that a page has claimed. A message says where it is written within those pages."""
        kinds = {home.heading: kind for kind, home in self._homes.items() if home.page == page}
        enums = {name: kind for name, kind in kinds.items() if isinstance(kind, EnumDescriptor)}
        messages = {name: kind for name, kind in kinds.items() if name not in enums}
        blocks = [contents(sorted(messages))]
        for heading, message in messages.items():
            blocks += [f"## {heading}", *self._message(message, page, places_within)]
        blocks += ["## Choices"] if enums else []
        for heading, enum in sorted(enums.items()):
            rows = [(f"`{name}`", meaning) for name, meaning in choices_of(enum).items()]
            blocks += [f"### {heading}", comment_of(enum), table(["Value", "Meaning"], rows)]
        return blocks
