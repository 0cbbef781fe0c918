"""The boxes of a form, made from a message's descriptor: its words, units, bounds and comments."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from pierwise.inputs.comments import comment_of
from pierwise.inputs.messages import is_map
from pierwise.inputs.rules import rule_of
from pierwise.naming import short_names
from pierwise.reports.labels import choice_of, label_of, value_of

# Renaming has a method of its own, and a server opens no file that a structure names.
_NOT_EDITED = {
    *(f"Structure.{name}" for name in ("id", "bridge_id", "variant_of")),
    *(f"BoringLog.{name}" for name in ("path", "sheet")),
}


@dataclass(frozen=True)
class Control:
    name: str
    label: str
    unit: str
    help: str
    values: list[str]  # as they would be typed; empty where the field is not set
    options: list[tuple[str, str]]  # of a choice: each value with its words
    is_list: bool
    is_number: bool
    is_required: bool
    bounds: tuple[float, float] | None
    default: str = ""

    def falling_back_on(self, usual: "Control") -> "Control":
        words = dict(usual.options)
        return replace(self, default=", ".join(words.get(each, each) for each in usual.values))


class Link(NamedTuple):
    path: str
    words: str


@dataclass
class Group:
    path: str
    title: str
    is_removable: bool
    controls: list[Control]
    groups: list["Group"] = field(default_factory=list)
    lists: list[tuple[Link, list[Link]]] = field(default_factory=list)  # each with its items
    additions: list[Link] = field(default_factory=list)
    replacements: list[Link] = field(default_factory=list)


def _typed(field: Any, value: Any) -> str:
    """With every digit, so that a value which is not touched comes back as it was."""
    if field.enum_type:
        return short_names(field.enum_type).get(value, "")
    if isinstance(value, bool):
        return str(value).lower()
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _options(field: Any, language: str) -> list[tuple[str, str]]:
    if field.enum_type:
        named = short_names(field.enum_type).items()
        return [(name, choice_of(field, number, language)) for number, name in named if name]
    truths = (True, False) if field.type == field.TYPE_BOOL else ()
    return [(_typed(field, truth), value_of(field, truth, language)) for truth in truths]


def _control(message: Any, field: Any, prefix: str, language: str) -> Control:
    held, rule = getattr(message, field.name), rule_of(field)
    is_set = message.HasField(field.name) if field.has_presence else bool(held)
    least, options = max(rule.above, rule.at_least), _options(field, language)
    return Control(
        prefix + field.name,
        *label_of(field, language),
        help=comment_of(field),
        values=[_typed(field, each) for each in (held if field.is_repeated else [held] * is_set)],
        # A solid pier's input is never asked for.
        options=[option for option in options if (field.name, option[0]) != ("inputs", "vertical")],
        is_list=field.is_repeated,
        is_number=field.type in (field.TYPE_DOUBLE, field.TYPE_INT32),
        is_required=rule.required,
        bounds=(least, rule.at_most) if math.isfinite(least + rule.at_most) else None,
    )


def _edited_fields(message: Any) -> Iterator[Any]:
    owner = message.DESCRIPTOR
    return (
        f for f in owner.fields if not is_map(f) and f"{owner.name}.{f.name}" not in _NOT_EDITED
    )


def controls_of(message: Any, prefix: str, language: str) -> list[Control]:
    fields = (field for field in _edited_fields(message) if not field.message_type)
    return [_control(message, field, prefix, language) for field in fields]


def item_title(field: Any, item: Any, place: int, language: str) -> str:
    return getattr(item, "id", "") or f"{label_of(field, language).words} {place + 1}"


def group_of(message: Any, path: str, title: str, language: str, is_removable: bool) -> Group:
    """The items of a list are only named, since a long bridge's would make too large a form."""
    prefix = f"{path}." if path else ""
    group = Group(path, title, is_removable, controls_of(message, prefix, language))
    for each in (each for each in _edited_fields(message) if each.message_type):
        own, held = (
            Link(prefix + each.name, label_of(each, language).words),
            getattr(message, each.name),
        )
        choice = each.containing_oneof.name if each.containing_oneof else ""
        if each.is_repeated and held:
            titles = (item_title(each, item, i, language) for i, item in enumerate(held))
            items = [Link(f"{own.path}[{i}]", words) for i, words in enumerate(titles)]
            group.lists.append((own, items))
        elif not each.is_repeated and message.HasField(each.name):
            is_needed = bool(choice or rule_of(each).required)
            group.groups.append(group_of(held, *own, language, not is_needed))
        elif not (choice and message.WhichOneof(choice)):
            group.additions.append(own)
        elif choice != "kind":
            group.replacements.append(own)
    # What a part is, such as a pier's section, comes before its other details.
    group.groups.sort(key=lambda inner: inner.is_removable)
    return group


def as_typed(group: Group, typed: Mapping[str, str]) -> None:
    """Puts back the text that could not be read, so that it can be mended."""
    group.controls = [
        replace(each, values=[typed[each.name]]) if each.name in typed else each
        for each in group.controls
    ]
    for inner in group.groups:
        as_typed(inner, typed)
