"""Parses YAML or JSON into a tree that knows its lines.

Every scalar stays text until the schema says what it is, so an id of 007 or `no` is kept as typed.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import yaml

from pierwise.errors import InputError, refusal

MOST_DEPTH = 50
MOST_VALUES = 5_000_000
"""Counting each alias as all that it stands for."""

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_ESCAPED_PAIR = re.compile(r"(?<!\\)\\u(d[89ab]\w\w)\\u(d[c-f]\w\w)", re.IGNORECASE)


@dataclass(slots=True)
class Node:
    value: "str | list[Node] | dict[str, Node] | None"
    line: int | None = None
    size: int = 1

    @classmethod
    def of(cls, data: Any) -> "Node":
        """The tree of Python's own dictionaries, lists and scalars."""
        if isinstance(data, Mapping):
            return cls({str(key): cls.of(value) for key, value in data.items()})
        if isinstance(data, Iterable) and not isinstance(data, str | bytes):
            return cls([cls.of(value) for value in data])
        return cls(None if data is None else str(data))


class _Parser:
    def __init__(self, text: str) -> None:
        self._events: Iterator[Any] = yaml.parse(text, _Loader)
        self._anchors: dict[str, Node] = {}

    def document(self) -> Node:
        root = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                found = self._node(event, 0)
                if root is not None and found.value is not None:
                    cause = "the file holds a second YAML document"
                    raise refusal(cause, "Join them, or remove the ---", line=found.line)
                root = root or found
        return root or Node(None, 1)

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                cause = f"the alias *{event.anchor} has no complete anchor before it"
                raise refusal(cause, f"Define &{event.anchor} first", line=line)
            return self._anchors[event.anchor or ""]
        if depth > MOST_DEPTH:
            cause = f"the nesting is deeper than the limit of {MOST_DEPTH}"
            raise refusal(cause, "Check the brackets and the indentation", line=line)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(None if event.value in _NULLS and not event.style else event.value, line)
        else:
            node = self._collection(event, line, depth)
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _collection(self, start: Any, line: int, depth: int) -> Node:
        items, size = [], 1
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            items.append(self._node(event, depth + 1))
            size += items[-1].size
            if size > MOST_VALUES:
                cause = (
                    f"with its aliases, this holds more than the limit of {MOST_VALUES:,} values"
                )
                raise refusal(cause, "Nest fewer aliases, or split the study", line=line)
        is_list = isinstance(start, yaml.SequenceStartEvent)
        return Node(items if is_list else _mapping(items), line, size)


def _mapping(items: list[Node]) -> dict[str, Node]:
    own: dict[str, Node] = {}
    merged: dict[str, Node] = {}
    for key, node in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key.value, str):
            raise refusal("a key is missing, or is not text", "Write key: value", line=key.line)
        if key.value in own:
            cause = f"the key {key.value!r} is a duplicate of that on line {own[key.value].line}"
            raise refusal(cause, "Keep one of them", line=key.line)
        if key.value != "<<":
            own[key.value] = Node(node.value, key.line, node.size)
            continue
        for source in node.value if isinstance(node.value, list) else [node]:
            if not isinstance(source.value, dict):
                raise refusal("<< merges only mappings", "Give it a mapping's alias", line=key.line)
            merged = source.value | merged
    return merged | own


def _syntax_error(error: yaml.YAMLError, text: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    line = (
        mark.line + 1 if mark else text.encode().count(b"\n", 0, getattr(error, "position", 0)) + 1
    )
    cause = getattr(error, "problem", None) or getattr(error, "reason", "")
    if opened := getattr(error, "context_mark", None):
        cause += f", {getattr(error, 'context', '')} from line {opened.line + 1}"
    remedy = "Check the brackets, quotes and colons, and indent with ordinary spaces, not tabs"
    return refusal(f"this is not valid YAML: {cause}", remedy, line=line)


def parse_tree(text: str) -> Node:
    if text.lstrip().startswith("{"):
        # JSON escapes a rare kanji as two halves, which YAML does not allow.
        text = _ESCAPED_PAIR.sub(lambda m: bytes.fromhex(m[1] + m[2]).decode("utf-16-be"), text)
    try:
        return _Parser(text).document()
    except yaml.YAMLError as error:
        raise _syntax_error(error, text) from None


def line_of(root: Node, field: str) -> int | None:
    """The line of a field such as `structures[2].column`, or of the nearest one above that exists."""
    node = root
    for key in re.findall(r"[^.\[\]]+", field):
        if isinstance(node.value, dict) and key in node.value:
            node = node.value[key]
        elif isinstance(node.value, list) and key.isdigit() and int(key) < len(node.value):
            node = node.value[int(key)]
        else:
            break
    return node.line
