"""A message's settings in words, and how two structures differ."""

import contextlib
from collections.abc import Iterator
from typing import Any, NamedTuple

from pierwise.inputs.messages import is_map
from pierwise.reports.labels import label_of, value_of
from pierwise.v1.structure_pb2 import Structure
from pierwise_services.gateway.web.editing.controls import item_title

_BETWEEN = " › "
_SHOWN_APART = "accepted_doubts", "hazard_curves", "importance_weights"
_GIVEN = "✓"


class Setting(NamedTuple):
    words: str
    value: str
    exact: Any


class Difference(NamedTuple):
    words: str
    before: str
    after: str


def _leaves(message: Any, language: str, path: str, trail: str) -> Iterator[tuple[str, Setting]]:
    for field, value in message.ListFields():
        (words, unit), own = label_of(field, language), f"{path}.{field.name}"
        if is_map(field):
            for key, text in sorted(value.items()):
                yield f"{own}.{key}", Setting(f"{trail}{words}{_BETWEEN}{key}", text, text)
        elif not field.message_type:
            shown = f"{value_of(field, value, language)} {unit}".strip().replace(" °", "°")
            yield own, Setting(trail + words, shown, list(value) if field.is_repeated else value)
        elif field.is_repeated:
            for i, item in enumerate(() if field.name in _SHOWN_APART else value):
                title = item_title(field, item, i, language)
                yield from _leaves(item, language, f"{own}[{i}]", trail + title + _BETWEEN)
        elif not value.ListFields():
            yield own, Setting(trail + words, _GIVEN, True)
        else:
            is_kind = bool(field.containing_oneof) and field.containing_oneof.name == "kind"
            yield from _leaves(value, language, own, trail if is_kind else trail + words + _BETWEEN)


def settings_of(message: Any, language: str) -> list[Setting]:
    return [setting for _, setting in _leaves(message, language, "", "")]


def changes_between(before: Structure, after: Structure, language: str) -> list[Difference]:
    old, new = (dict(_leaves(each, language, "", "")) for each in (before, after))
    absent = Setting("", "–", None)
    pairs = ((old.get(path, absent), new.get(path, absent)) for path in new | old)
    return [
        Difference(now.words or was.words, was.value, now.value)
        for was, now in pairs
        if was.exact != now.exact
    ]


def words_for_path(resource: str, path: str, language: str) -> str:
    """For a field that an import changes. A path that is not a structure's stays as it is."""
    descriptor: Any = Structure.DESCRIPTOR
    with contextlib.suppress(KeyError, AttributeError):
        words = []
        for part in path.split(".") if path and not resource.startswith("motions/") else ():
            name, bracket, place = part.partition("[")
            label = label_of(field := descriptor.fields_by_name[name], language)
            words.append(
                f"{label.words} {bracket}{place}".strip() + f" ({label.unit})" * bool(label.unit)
            )
            descriptor = field.message_type
        return _BETWEEN.join(words) or path
    return path
