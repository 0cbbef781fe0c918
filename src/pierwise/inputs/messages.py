"""Fills any message from a tree, and writes it back as plain data, led by its descriptor alone."""

import base64
import functools
from collections.abc import Callable
from operator import methodcaller
from typing import Any

from google.protobuf.descriptor import Descriptor, FieldDescriptor
from google.protobuf.field_mask_pb2 import FieldMask
from google.protobuf.message import Message

from pierwise.errors import Problem, Problems, refusal
from pierwise.inputs.sizes import diameter_of_bar, is_named_bar, parse_size, units_of_key
from pierwise.inputs.values import parse_enum, parse_number, shown, squeezed, suggestion
from pierwise.inputs.yaml_tree import Node
from pierwise.naming import short_names

WRITTEN_AS_TEXT = {
    "google.protobuf.Timestamp": "2030-04-01T09:00:00+09:00",
    "google.protobuf.FieldMask": "name,column.height_m",
}

TRUTHS = dict.fromkeys(["true", "yes", "○", "〇", "有", "あり", "連続"], True)
TRUTHS |= dict.fromkeys(["false", "no", "×", "無", "なし", "単純"], False)


def is_map(field: Any) -> bool:
    return bool(field.message_type and field.message_type.GetOptions().map_entry)


def is_bar_diameter(field: Any) -> bool:
    of_bars = field.containing_type.name in ("Bars", "Hoops")
    return bool(field.name == ("diameter_mm" if of_bars else "bar_diameter_mm"))


def parse_scalar(text: str, field: Any, decimal_mark: str | None = None) -> Any:
    match field.type:
        case FieldDescriptor.TYPE_STRING:
            return text.strip()
        case FieldDescriptor.TYPE_BYTES:
            try:
                return base64.b64decode("".join(text.split()), validate=True)
            except ValueError:
                raise refusal(f"{shown(text)} is not base64", "Encode the bytes so") from None
        case FieldDescriptor.TYPE_ENUM:
            return parse_enum(text, field.enum_type)
        case FieldDescriptor.TYPE_BOOL:
            if squeezed(text) not in TRUTHS:
                raise refusal(f"{shown(text)} is neither true nor false", "Write true or false")
            return TRUTHS[squeezed(text)]
        case FieldDescriptor.TYPE_INT32:
            number = parse_number(text, decimal_mark)
            if not number.is_integer() or abs(number) >= 2**31:
                cause = f"{shown(text)} is not a whole number below {2**31:,}"
                raise refusal(cause, "Write one, such as 1")
            return int(number)
    if is_bar_diameter(field) and is_named_bar(text):
        return diameter_of_bar(text)
    return parse_size(text, units_of_key(field.name), decimal_mark)


def _scalar(node: Node, field: Any) -> Any:
    if not isinstance(node.value, str):
        found = "nothing" if node.value is None else "a list or a mapping"
        raise refusal(f"one value is expected, but there is {found}", "Give a single value")
    return parse_scalar(node.value, field)


def _entries(node: Node, example: str) -> dict[str, Node]:
    if not isinstance(node.value, dict):
        raise refusal("keys and values are expected here", f"Write lines such as `{example}: ...`")
    return node.value


def _fill_field(message: Any, field: Any, node: Node) -> None:
    if field.containing_oneof and (other := message.WhichOneof(field.containing_oneof.name)):
        raise refusal(f"{other} is given as well", "Keep one of the two")
    target, problems = getattr(message, field.name), Problems()
    if is_map(field):
        for key, item in _entries(node, "name").items():
            with problems.gathered(key):
                target[key] = _scalar(item, field.message_type.fields_by_name["value"])
    elif field.is_repeated:
        for i, item in enumerate(node.value if isinstance(node.value, list) else [node]):
            with problems.gathered(f"[{i}]"):
                if field.message_type:
                    fill_message(target.add(), item)
                else:
                    target.append(_scalar(item, field))
    elif field.message_type:
        target.SetInParent()
        fill_message(target, node)
    else:
        setattr(message, field.name, _scalar(node, field))
    problems.raise_any()


def _fill_from_text(message: Any, text: object, example: str) -> None:
    try:
        if not isinstance(text, str):
            raise ValueError
        if isinstance(message, FieldMask):
            message.paths.extend(filter(None, map(str.strip, text.split(","))))
        else:
            message.FromJsonString(text)
    except (ValueError, OverflowError):
        raise refusal("this cannot be read", f"Write it as in {example}") from None


def key_that_stands_alone(descriptor: Any) -> str | None:
    """The key whose value may be written in place of the whole message."""
    return next((key for key in ("path", "grade") if key in descriptor.fields_by_name), None)


def _written_out(node: Node, word: str, descriptor: Any) -> Node:
    """A file may be given by its path alone, a steel by its grade, and a bearing by its type."""
    if key := key_that_stands_alone(descriptor):
        return Node({key: node})
    for oneof in descriptor.oneofs:
        for field in oneof.fields:
            if field.message_type and squeezed(field.name) == squeezed(word):
                return Node({field.name: Node({})})
    return node


def fill_message(message: Message, node: Node) -> None:
    """Raises every problem found, each with the path of its field."""
    if example := WRITTEN_AS_TEXT.get(message.DESCRIPTOR.full_name):
        _fill_from_text(message, node.value, example)
        return
    fields, problems = message.DESCRIPTOR.fields_by_name, Problems()
    if isinstance(node.value, str):
        node = _written_out(node, node.value, message.DESCRIPTOR)
    for key, child in _entries(node, next(iter(fields), "key")).items():
        if key not in fields:
            remedy = suggestion(key, fields)
            if key.isdigit():
                remedy = "Inside { } a comma ends a value: write a decimal point, and no separators"
            problems.append(
                Problem(f"there is an unknown key {shown(key)}", remedy, key, line=child.line)
            )
        elif child.value is not None or not (fields[key].message_type or fields[key].is_repeated):
            with problems.gathered(key):
                _fill_field(message, fields[key], child)
    problems.raise_any()


def _converter(field: Any) -> Callable[[Any], Any]:
    if is_map(field):
        each = _converter(field.message_type.fields_by_name["value"])
        return lambda entries: {key: each(entries[key]) for key in sorted(entries)}
    one: Callable[[Any], Any] = lambda value: value  # noqa: E731
    if field.message_type:
        as_text = field.message_type.full_name in WRITTEN_AS_TEXT
        one = methodcaller("ToJsonString") if as_text else to_plain
    elif field.type == FieldDescriptor.TYPE_BYTES:
        one = lambda data: base64.b64encode(data).decode()  # noqa: E731
    elif field.enum_type:
        one = short_names(field.enum_type).__getitem__
    return (lambda values: [one(value) for value in values]) if field.is_repeated else one


@functools.cache
def _converters(descriptor: Descriptor) -> list[tuple[str, bool, bool, Callable[[Any], Any]]]:
    return [
        (field.name, field.has_presence, bool(field.enum_type), _converter(field))
        for field in descriptor.fields
    ]


def to_plain(message: Any) -> dict[str, Any]:
    """What `fill_message` reads back. A zero or an empty list is written; what is absent is not."""
    plain = {}
    for name, optional, is_enum, convert in _converters(message.DESCRIPTOR):
        if not optional or message.HasField(name):
            value = convert(getattr(message, name))
            if not (is_enum and value == ""):
                plain[name] = value
    return plain


def without(unwanted: tuple[Any, ...], plain: Any) -> Any:
    """Plain data less the keys, at any depth, that have one of these values."""
    if isinstance(plain, dict):
        return {k: without(unwanted, v) for k, v in plain.items() if v not in unwanted}
    return [without(unwanted, each) for each in plain] if isinstance(plain, list) else plain


def from_plain(plain: dict[str, Any], descriptor: Any) -> dict[str, Any]:
    """The keyword arguments of the message that `to_plain` wrote. Quick, and not for people's files."""
    arguments = {}
    for name, held in plain.items():
        field = descriptor.fields_by_name[name]
        values = held if isinstance(held, list) else [held]
        if field.enum_type:
            values = [parse_enum(value, field.enum_type) for value in values]
        elif field.message_type and not is_map(field):
            values = [from_plain(value, field.message_type) for value in values]
        arguments[name] = values if isinstance(held, list) else values[0]
    return arguments
