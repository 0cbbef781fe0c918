"""Teaches Numba about `Lanes`, by running plain NumPy code on them while a kernel compiles.

A 6 × 6 product thus becomes 216 vector instructions with no loop, and costs Numba one step.
"""

import functools
import operator
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.datamodel import default_manager
from numba.core.imputils import lower_builtin, lower_getattr
from numba.core.typing.templates import AbstractTemplate, AttributeTemplate, infer, infer_getattr
from numba.core.typing.templates import infer_global as declare
from numba.extending import models, register_model

from pierwise.engine.simd.lanes import BITS, DOUBLES, LANES, Lanes, Mask

Function = TypeVar("Function", bound=Callable[..., Any])


class LanesType(types.Type):
    """One Lanes when the shape is empty, else a vector or matrix of them."""

    def __init__(self, shape: tuple[int, ...] = ()) -> None:
        self.shape = shape
        self.size = int(np.prod(shape))
        self.llvm = ir.ArrayType(DOUBLES, self.size) if shape else DOUBLES
        super().__init__(f"Lanes{list(shape)}")


class MaskType(types.Type):
    llvm = BITS

    def __init__(self) -> None:
        super().__init__("Mask")


@register_model(LanesType)
@register_model(MaskType)
class _RegisterModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: LanesType | MaskType) -> None:
        super().__init__(manager, kind, kind.llvm)


def _is_ours(kind: types.Type) -> bool:
    if isinstance(kind, types.BaseNamedTuple):
        return all(map(_is_ours, kind))
    return isinstance(kind, LanesType | MaskType)


def _to_python(builder: ir.IRBuilder, kind: types.Type, value: ir.Value) -> Any:
    if isinstance(kind, types.BaseNamedTuple):
        fields = zip(kind, cgutils.unpack_tuple(builder, value, len(kind)), strict=True)
        return kind.instance_class(*(_to_python(builder, *field) for field in fields))
    if isinstance(kind, MaskType):
        return Mask(builder, value)
    if isinstance(kind, types.Number):
        if isinstance(kind, types.Integer):
            value = builder.sitofp(value, ir.DoubleType())
        first = builder.insert_element(DOUBLES(ir.Undefined), value, ir.IntType(32)(0))
        all_first = ir.VectorType(ir.IntType(32), LANES)(None)
        return Lanes(builder, builder.shuffle_vector(first, first, all_first))
    if not kind.shape:
        return Lanes(builder, value)
    entries = [Lanes(builder, entry) for entry in cgutils.unpack_tuple(builder, value)]
    return np.array(entries).reshape(kind.shape)


def _to_llvm(builder: ir.IRBuilder, result: Any) -> ir.Value:
    if isinstance(result, Lanes | Mask):
        return result.value
    if isinstance(result, ir.Value):
        return result
    if isinstance(result, float):
        return ir.Constant(DOUBLES, [result] * LANES)
    parts = [_to_llvm(builder, part) for part in getattr(result, "flat", result)]
    if all(part.type == parts[0].type for part in parts):
        return cgutils.pack_array(builder, parts)
    return cgutils.pack_struct(builder, parts)


def _type_of(result: Any) -> types.Type:
    if isinstance(result, tuple):
        return types.BaseTuple.from_types([_type_of(field) for field in result], type(result))
    if isinstance(result, ir.Value):
        return types.boolean
    return MaskType() if isinstance(result, Mask) else LanesType(np.shape(result))


@functools.cache
def _result_type(function: Callable[..., Any], kinds: tuple[types.Type, ...]) -> types.Type:
    """Try the function on a scrap of code, to see what it returns."""
    signature = ir.FunctionType(ir.VoidType(), [])
    builder = ir.IRBuilder(ir.Function(ir.Module(), signature, "scrap").append_basic_block())
    blanks = [default_manager[kind].get_value_type()(ir.Undefined) for kind in kinds]
    pairs = zip(kinds, blanks, strict=True)
    return _type_of(function(*(_to_python(builder, *pair) for pair in pairs)))


def _register(key: Any, function: Callable[..., Any], patterns: Sequence[Sequence[Any]]) -> None:
    class Typing(AbstractTemplate):
        def generic(self, kinds: Sequence[types.Type], keywords: Any) -> Any:
            ours = [_is_ours(kind) for kind in kinds]
            numbers = [isinstance(kind, types.Number) for kind in kinds]
            if all(map(operator.or_, ours, numbers)) and (any(ours) or key not in _OPERATORS):
                return _result_type(function, tuple(kinds))(*kinds)
            return None

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Sequence[Any]) -> Any:
        pairs = zip(signature.args, values, strict=True)
        return _to_llvm(builder, function(*(_to_python(builder, *pair) for pair in pairs)))

    Typing.key = key
    declare(key, types.Function(infer(Typing)))
    for pattern in patterns:
        lower_builtin(key, *pattern)(lower)


def traced(function: Function) -> Function:
    """Let kernels call a function of Lanes. Its loops unroll, and it may use NumPy freely."""
    _register(function, function, [[types.VarArg(types.Any)]])
    return function


def _broadcasting(operation: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    def apply(left: Any, right: Any) -> Any:
        if isinstance(right, np.ndarray):
            left = np.asarray(left)
        return operation(left, right)

    return apply


_PAIRS = [(LanesType, LanesType), (LanesType, types.Number), (types.Number, LanesType)]
_OPERATORS: dict[Any, tuple[Any, Any]] = {
    abs: (abs, [(LanesType,)]),
    operator.neg: (operator.neg, [(LanesType,)]),
    operator.invert: (operator.invert, [(MaskType,)]),
}
for _name in ("add", "sub", "mul", "truediv", "matmul", "lt", "le", "gt", "ge", "and_", "or_"):
    _operation = getattr(operator, _name)
    _entry = (_broadcasting(_operation), [*_PAIRS, (MaskType, MaskType)])
    _OPERATORS[_operation] = _entry
    if _in_place := getattr(operator, "i" + _name.rstrip("_"), None):
        _OPERATORS[_in_place] = _entry
for _key, _entry in _OPERATORS.items():
    _register(_key, *_entry)


@infer
class _Indexing(AbstractTemplate):
    key = "static_getitem"

    def generic(self, arguments: Sequence[Any], keywords: Any) -> Any:
        kind, index = arguments
        if isinstance(kind, LanesType):
            return _result_type(lambda array: array[index], (kind,))(*arguments)
        return None


@lower_builtin("static_getitem", LanesType, types.Any)
def _index(context: Any, builder: ir.IRBuilder, signature: Any, values: Sequence[Any]) -> Any:
    return _to_llvm(builder, _to_python(builder, signature.args[0], values[0])[values[1]])


@infer_getattr
class _Attributes(AttributeTemplate):
    key = LanesType

    def resolve_T(self, kind: LanesType) -> LanesType:  # noqa: N802
        return LanesType(kind.shape[::-1])


@lower_getattr(LanesType, "T")
def _transpose(context: Any, builder: ir.IRBuilder, kind: LanesType, value: ir.Value) -> Any:
    return _to_llvm(builder, _to_python(builder, kind, value).T)
