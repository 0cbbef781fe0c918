"""Aligned memory that NumPy fills and kernels index, with no reference counting in the time loop."""

import functools
import operator
import typing
from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.imputils import lower_builtin
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import NativeValue, intrinsic, models, register_model, unbox

from pierwise.engine.simd.lanes import DOUBLES, LANES, Lanes
from pierwise.engine.simd.memory import Allocator, zeroed
from pierwise.engine.simd.tracing import LanesType

Item = TypeVar("Item")

_WORD = ir.IntType(64)


class BufferType(types.Type):
    def __init__(self, item: types.Type) -> None:
        self.item = item
        super().__init__(f"Buffer[{item}]")

    @property
    def key(self) -> types.Type:
        """Not the name, which two laws' histories can share."""
        return self.item


@functools.cache
def _layout(item: Any) -> tuple[BufferType, np.dtype[Any]]:
    """How Numba and NumPy see items: int, Lanes, arrays of Lanes, or a named tuple of either kind."""
    if item is int:
        return BufferType(types.int64), np.dtype(np.int64)
    if item is Lanes or typing.get_origin(item) is typing.Annotated:
        shape = () if item is Lanes else item.__metadata__[0]
        return BufferType(LanesType(shape)), np.dtype((np.float64, (*shape, LANES)))
    hints = typing.get_type_hints(item, include_extras=True)
    fields = {name: _layout(hint) for name, hint in hints.items()}
    kind = types.BaseTuple.from_types([buffer.item for buffer, _ in fields.values()], item)
    return BufferType(kind), np.dtype([(name, dtype) for name, (_, dtype) in fields.items()])


class Buffer(Generic[Item]):
    """Zeroed items in a row. Kernels index it unchecked; Python uses `array`, whose last axis is the lane."""

    def __init__(self, item: Any, count: int, allocate: Allocator = zeroed) -> None:
        self._numba_type_, dtype = _layout(item)
        memory, offset, self.address = allocate(count * dtype.itemsize)
        self.array: Any = np.ndarray(count, dtype, memory, offset)
        self.count = count

    @classmethod
    def of(cls, item: Any, values: Any) -> "Buffer[Any]":
        buffer: Buffer[Any] = cls(item, len(values))
        if len(values):
            buffer.array[...] = values
        return buffer

    def __len__(self) -> int:
        return self.count

    if typing.TYPE_CHECKING:

        def __getitem__(self, index: int) -> Item: ...
        def __setitem__(self, index: int, item: Item) -> None: ...


@register_model(BufferType)
class _BufferModel(models.StructModel):
    def __init__(self, manager: Any, kind: BufferType) -> None:
        super().__init__(manager, kind, [("start", types.voidptr), ("count", types.int64)])


@unbox(BufferType)
def _unbox(kind: BufferType, buffer: ir.Value, c: Any) -> NativeValue:
    def attribute(name: str) -> ir.Value:
        number = c.pyapi.object_getattr_string(buffer, name)
        value = c.pyapi.long_as_longlong(number)
        c.pyapi.decref(number)
        return value

    start = c.builder.inttoptr(attribute("address"), cgutils.voidptr_t)
    return NativeValue(cgutils.make_anonymous_struct(c.builder, [start, attribute("count")]))


def _leaves(kind: types.Type) -> list[tuple[list[int], ir.Type]]:
    """The path to each number in an item. One access each lets LLVM drop those that go unused."""
    if isinstance(kind, types.BaseTuple):
        return [([i, *path], leaf) for i, part in enumerate(kind) for path, leaf in _leaves(part)]
    if isinstance(kind, LanesType):
        return [([i], DOUBLES) for i in range(kind.size)] if kind.shape else [([], DOUBLES)]
    return [([], _WORD)]


def _places(builder: ir.IRBuilder, kind: BufferType, buffer: ir.Value, index: ir.Value) -> Any:
    # What a kernel spills to its stack would otherwise straddle two lines of the cache.
    builder.function.attributes.alignstack = 8 * LANES
    leaves = _leaves(kind.item)
    start = builder.bitcast(builder.extract_value(buffer, 0), leaves[0][1].as_pointer())
    first = builder.gep(start, [builder.mul(index, _WORD(len(leaves)))], inbounds=True)
    for i, (path, _) in enumerate(leaves):
        yield path, builder.gep(first, [_WORD(i)], inbounds=True)


def _typing(operation: Any, signature: Callable[[BufferType], Any]) -> None:
    class Typing(AbstractTemplate):
        def generic(self, kinds: Sequence[types.Type], keywords: Any) -> Any:
            return signature(kinds[0]) if isinstance(kinds[0], BufferType) else None

    infer_global(operation)(Typing)


_typing(len, lambda buffer: types.int64(buffer))
_typing(operator.getitem, lambda buffer: buffer.item(buffer, types.int64))
_typing(operator.setitem, lambda buffer: types.none(buffer, types.int64, buffer.item))


@lower_builtin(len, BufferType)
def _length(context: Any, builder: ir.IRBuilder, signature: Any, values: Sequence[Any]) -> Any:
    return builder.extract_value(values[0], 1)


@lower_builtin(operator.getitem, BufferType, types.Integer)
def _load(context: Any, builder: ir.IRBuilder, signature: Any, values: Sequence[Any]) -> Any:
    item = context.get_value_type(signature.return_type)(ir.Undefined)
    for path, place in _places(builder, signature.args[0], *values):
        item = (
            builder.insert_value(item, builder.load(place), path) if path else builder.load(place)
        )
    return item


@lower_builtin(operator.setitem, BufferType, types.Integer, types.Any)
def _store(context: Any, builder: ir.IRBuilder, signature: Any, values: Sequence[Any]) -> Any:
    buffer, index, item = values
    for path, place in _places(builder, signature.args[0], buffer, index):
        builder.store(builder.extract_value(item, path) if path else item, place)
    return context.get_dummy_value()


def viewer(item: Any) -> Callable[[Buffer[Any], int], Buffer[Any]]:
    """A kernel function `view(buffer, start)` that sees the buffer, from `start` on, as other items."""
    viewed = _layout(item)[0]

    def view(typing_context: Any, buffer: BufferType, start: types.Integer) -> Any:
        def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> Any:
            _, place = next(_places(builder, buffer, *values))
            return builder.insert_value(values[0], builder.bitcast(place, cgutils.voidptr_t), 0)

        return viewed(buffer, types.int64), lower

    return intrinsic(view)


@intrinsic
def stream(typing_context: Any, buffer: BufferType, index: types.Integer, value: LanesType) -> Any:
    """buffer[index] = value, past the cache. That is quicker for what will not be read for a long time."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> Any:
        _, place = next(_places(builder, buffer, *values[:2]))
        hint = builder.module.add_metadata([ir.IntType(32)(1)])
        builder.store(values[2], place).set_metadata("nontemporal", hint)
        return context.get_dummy_value()

    return types.none(buffer, types.int64, value), lower
