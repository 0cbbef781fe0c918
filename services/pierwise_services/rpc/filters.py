"""Turns a filter into SQL: `route = "R1" AND (ratio >= 0.9 OR NOT labels.owner : city)`.

As in AIP-160, OR binds tighter than AND. `:` finds text within text, in any case of ASCII.
"""

import functools
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any

from google.protobuf.descriptor import EnumDescriptor
from google.protobuf.timestamp_pb2 import Timestamp
from sqlalchemy import Boolean, ColumnElement, FunctionElement, not_, true
from sqlalchemy.ext.compiler import compiles

from pierwise.errors import refusal, within
from pierwise.inputs.messages import fill_message
from pierwise.inputs.values import parse_enum, parse_number, shown, suggestion
from pierwise.inputs.yaml_tree import Node

Condition = ColumnElement[bool]
Comparison = Callable[[str, str], Condition]
"""From an operator and a value."""
Fields = Mapping[str, Comparison | Callable[[str], Comparison]]
"""A name that ends in a dot takes a key, as `labels.` does."""

_QUOTED = r'"(?:[^"\\]|\\.)*"'
_TOKEN = re.compile(rf'\s*(<=|>=|!=|[()<>=:]|(?:[^\s()<>=:!"]|{_QUOTED})+)')
_ORDERINGS = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_MOST_DEPTH = 20
_EXAMPLE = 'Write comparisons joined by AND or OR, as in: route = "R 1" AND ground_type = II'


class _Like(FunctionElement[bool]):
    """SQLAlchemy's own lowers the case of every row first, which SQLite's LIKE does not need."""

    type = Boolean()
    inherit_cache = True


@compiles(_Like)
def _write_like(like: _Like, compiler: Any, **options: Any) -> str:
    text, pattern = (compiler.process(each, **options) for each in like.clauses)
    if compiler.dialect.name == "postgresql":  # Its ILIKE lowers the pattern again for each row.
        text, pattern = f"lower({text})", f'lower({pattern} COLLATE "C")'
    return f"({text} LIKE {pattern} ESCAPE '/')"


def ordering(sign: str) -> Callable[[Any, Any], Any]:
    if sign not in _ORDERINGS:
        raise refusal("only text can be searched with `:`", "Use =, !=, <, <=, > or >=")
    return _ORDERINGS[sign]


def is_asked_true(sign: str, value: str) -> bool:
    if sign not in ("=", "!=") or value.lower() not in ("true", "false"):
        raise refusal("this field is only true or false", "Write = true, or = false")
    return (sign == "=") == (value.lower() == "true")


def _ordered(column: Any, parse: Callable[[str], float], if_null: int | None = None) -> Comparison:
    def compare(sign: str, value: str) -> Condition:
        # With no value a comparison is false, not unknown, so that NOT makes it true.
        holds = ordering(sign)(column, number := parse(value)) & column.is_not(None)
        is_true_of_null = if_null is not None and _ORDERINGS[sign](if_null, number)
        return holds | column.is_(None) if is_true_of_null else holds

    return compare


def text_field(column: Any) -> Comparison:
    def compare(sign: str, value: str) -> Condition:
        if sign == ":":
            return _Like(column, "%" + re.sub("([/%_])", r"/\1", value) + "%")
        return _ORDERINGS[sign](column, value)

    return compare


def number_field(column: Any) -> Comparison:
    return _ordered(column, parse_number)


def enum_field(column: Any, enum: EnumDescriptor, if_null: int | None = None) -> Comparison:
    """`if_null` does what COALESCE would, but leaves the column's index usable."""
    return _ordered(column, lambda value: parse_enum(value, enum), if_null)


def truth_field(condition: Condition) -> Comparison:
    return lambda sign, value: condition if is_asked_true(sign, value) else not_(condition)


def time_field(column: Any) -> Comparison:
    def seconds(value: str) -> float:
        fill_message(moment := Timestamp(), Node(value))
        return moment.ToMilliseconds() / 1000

    return _ordered(column, seconds)


def _unquoted(token: str) -> str:
    return re.sub(_QUOTED, lambda quoted: re.sub(r"\\(.)", r"\1", quoted[0][1:-1]), token)


class _Parser:
    """It joins terms by &, | and ~, which SQL expressions and NumPy's masks both understand."""

    def __init__(self, text: str, fields: Mapping[str, Any]) -> None:
        self._fields: Any = fields
        self._tokens, place, text = [], 0, text.rstrip()
        while place < len(text):
            if not (token := _TOKEN.match(text, place)):
                raise refusal(f"{shown(text[place:])} cannot be read", _EXAMPLE)
            self._tokens.append(token[1])
            place = token.end()

    def _next(self) -> str:
        if not self._tokens:
            raise refusal("it ends too soon", _EXAMPLE)
        return self._tokens.pop(0)

    def _takes(self, word: str) -> bool:
        return self._tokens[:1] == [word] and bool(self._next())

    def whole(self, everything: Any) -> Any:
        condition = self._all(0) if self._tokens else everything
        if self._tokens:
            raise refusal(f"{shown(self._tokens[0])} is out of place", _EXAMPLE)
        return condition

    def _all(self, depth: int) -> Condition:
        terms = [self._any(depth)]
        while self._takes("AND"):
            terms.append(self._any(depth))
        return functools.reduce(operator.and_, terms)

    def _any(self, depth: int) -> Condition:
        terms = [self._term(depth)]
        while self._takes("OR"):
            terms.append(self._term(depth))
        return functools.reduce(operator.or_, terms)

    def _term(self, depth: int) -> Condition:
        if depth > _MOST_DEPTH:
            raise refusal(f"it is nested more than {_MOST_DEPTH} deep", "Simplify it")
        if self._takes("NOT"):
            return ~self._term(depth + 1)
        if self._takes("("):
            inner = self._all(depth + 1)
            if self._next() != ")":
                raise refusal("a bracket is not closed", _EXAMPLE)
            return inner
        compare, sign, value = self._field(_unquoted(self._next())), self._next(), self._next()
        if sign not in (*_ORDERINGS, ":") or value[0] in "()<>=:!":
            raise refusal(f"{shown(f'{sign} {value}')} is not a comparison", _EXAMPLE)
        return compare(sign, _unquoted(value))

    def _field(self, name: str) -> Comparison:
        for known, field in self._fields.items():
            if known.endswith(".") and name.startswith(known):
                return field(name.removeprefix(known))
            if name == known:
                return field
        names = (known + "KEY" if known.endswith(".") else known for known in self._fields)
        raise refusal(f"{shown(name)} is not a field", suggestion(name, names))


def condition_of(text: str, fields: Fields, field: str = "filter") -> Condition:
    """Values are always bound as parameters. An empty filter keeps everything."""
    return parsed(text, fields, true(), field)


def parsed(text: str, fields: Mapping[str, Any], everything: Any, field: str = "filter") -> Any:
    """For fields whose comparisons are not SQL. `everything` is what an empty filter gives."""
    with within(field):
        return _Parser(text, fields).whole(everything)


def comparison(field: str, sign: str, value: str) -> str:
    """Writes one for a filter, with the value as text whatever it holds. With no value it is empty."""
    quoted = value.replace("\\", "\\\\").replace('"', '\\"')
    return f'{field} {sign} "{quoted}"' if value else ""
