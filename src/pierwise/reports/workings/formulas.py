"""A formula is written once, as a Python expression. It is both evaluated and typeset from that text.

In a name, what follows an underscore is a subscript: `δ_95`.
"""

import ast
import functools
import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

Typeset = tuple[Any, ...]
"""A kind and its contents: ("number", "0.24"), ("symbol", "δ", "y"), ("word", "min"), ("sign", "+"),
("row", *items), ("fraction", over, under), ("power", base, exponent), ("root", item) or
("brackets", item).
"""

_OPERATIONS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "sin": math.sin,
    "arccos": math.acos,
}


@functools.lru_cache(maxsize=1024)
def _parsed(formula: str) -> ast.expr:
    return ast.parse(formula, mode="eval").body


def symbols_in(formula: str) -> set[str]:
    return {node.id for node in ast.walk(_parsed(formula)) if isinstance(node, ast.Name)}


def _value(node: ast.expr, values: Mapping[str, float]) -> float:
    match node:
        case ast.Constant(int() | float() as number):
            return number
        case ast.Name(name):
            return math.pi if name == "π" else values[name]
        case ast.BinOp(left, operation, right):
            return _OPERATIONS[type(operation)](_value(left, values), _value(right, values))
        case ast.Call(ast.Name(name), arguments):
            return _FUNCTIONS[name](*(_value(each, values) for each in arguments))
    raise NotImplementedError(ast.unparse(node))


def evaluate(formula: str, values: Mapping[str, float]) -> float:
    return _value(_parsed(formula), values)


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def _factor(node: ast.expr) -> Typeset:
    return ("brackets", _typeset(node)) if _is_sum(node) else _typeset(node)


def _needs_a_cross(factor: Typeset) -> bool:
    """Beside the factor before it, a number or a fraction could be read as a part of that."""
    kind, first, *_ = factor
    return kind in ("number", "fraction") or (kind in ("row", "power") and _needs_a_cross(first))


def _exponent(node: ast.expr) -> Typeset:
    match node:
        case ast.BinOp(over, ast.Div(), under):
            return "row", _typeset(over), ("word", "/"), _typeset(under)
    return _typeset(node)


def _typeset(node: ast.expr) -> Typeset:
    match node:
        case ast.Constant(int() | float() as number):
            return "number", f"{number:g}"
        case ast.Name(name):
            return "symbol", *name.partition("_")[::2]
        case ast.BinOp(left, ast.Add(), right):
            return "row", _typeset(left), ("sign", "+"), _typeset(right)
        case ast.BinOp(left, ast.Sub(), right):
            return "row", _typeset(left), ("sign", "−"), _factor(right)
        case ast.BinOp(left, ast.Mult(), right):
            sign = "×" if _needs_a_cross(second := _factor(right)) else " "
            return "row", _factor(left), ("sign", sign), second
        case ast.BinOp(over, ast.Div(), under):
            return "fraction", _typeset(over), _typeset(under)
        case ast.BinOp(ast.Name() | ast.Constant() as base, ast.Pow(), exponent):
            return "power", _typeset(base), _exponent(exponent)
        case ast.BinOp(base, ast.Pow(), exponent):
            return "power", ("brackets", _typeset(base)), _exponent(exponent)
        case ast.Call(ast.Name("sqrt"), [inner]):
            return "root", _typeset(inner)
        case ast.Call(ast.Name(name), arguments):
            listed = [item for each in arguments for item in (("sign", ","), _typeset(each))]
            return "row", ("word", name), ("brackets", ("row", *listed[1:]))
    raise NotImplementedError(ast.unparse(node))


@functools.lru_cache(maxsize=1024)
def typeset(symbol: str, formula: str = "") -> Typeset:
    """The symbol alone, or the equation that defines it."""
    left = _typeset(_parsed(symbol))
    return ("row", left, ("sign", "="), _typeset(_parsed(formula))) if formula else left
