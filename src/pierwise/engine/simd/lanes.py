"""Eight numbers side by side. While a kernel compiles, arithmetic on them writes LLVM's vector code.

LLVM splits the vectors on processors whose registers are narrower.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated, Any

from llvmlite import ir
from numba.core import cgutils

LANES = 8
DOUBLES = ir.VectorType(ir.DoubleType(), LANES)
INTEGERS = ir.VectorType(ir.IntType(64), LANES)
BITS = ir.VectorType(ir.IntType(1), LANES)

# Small vectors and matrices of Lanes, with NumPy's operators, `@`, `.T` and constant indices.
Vector2 = Annotated[Any, (2,)]
Vector3 = Annotated[Any, (3,)]
Vector5 = Annotated[Any, (5,)]
Vector6 = Annotated[Any, (6,)]
Vector8 = Annotated[Any, (LANES,)]
Matrix3 = Annotated[Any, (3, 3)]
Matrix6 = Annotated[Any, (6, 6)]
Matrix3x6 = Annotated[Any, (3, 6)]


class Mask:
    """A yes or a no for each lane."""

    def __init__(self, builder: ir.IRBuilder, value: ir.Value) -> None:
        self.builder = builder
        self.value = value

    def __and__(self, other: Mask) -> Mask:
        return Mask(self.builder, self.builder.and_(self.value, other.value))

    def __or__(self, other: Mask) -> Mask:
        return Mask(self.builder, self.builder.or_(self.value, other.value))

    def __invert__(self) -> Mask:
        return Mask(self.builder, self.builder.not_(self.value))


def _arithmetic(instruction: str, reflected: bool = False) -> Callable[[Lanes, Any], Lanes]:
    def apply(self: Lanes, other: Any) -> Lanes:
        operands = [self.value, self.like(other).value]
        if reflected:
            operands.reverse()
        # Fusing a multiply with an add is the only liberty allowed: NaN must stay NaN.
        value = getattr(self.builder, instruction)(*operands, flags=["contract"])
        return Lanes(self.builder, value)

    return apply


def _comparison(symbol: str) -> Callable[[Lanes, Any], Mask]:
    def apply(self: Lanes, other: Any) -> Mask:
        value = self.builder.fcmp_ordered(symbol, self.value, self.like(other).value)
        return Mask(self.builder, value)

    return apply


class Lanes:
    """A floating-point number for each lane."""

    def __init__(self, builder: ir.IRBuilder, value: ir.Value) -> None:
        self.builder = builder
        self.value = value

    def like(self, other: Lanes | float) -> Lanes:
        if isinstance(other, Lanes):
            return other
        return Lanes(self.builder, ir.Constant(DOUBLES, [float(other)] * LANES))

    def intrinsic(self, name: str) -> Lanes:
        signature = ir.FunctionType(DOUBLES, [DOUBLES])
        function = cgutils.get_or_insert_function(
            self.builder.module, signature, f"llvm.{name}.v{LANES}f64"
        )
        return Lanes(self.builder, self.builder.call(function, [self.value]))

    def __neg__(self) -> Lanes:
        return Lanes(self.builder, self.builder.fneg(self.value))

    def __abs__(self) -> Lanes:
        return self.intrinsic("fabs")

    __add__ = __radd__ = _arithmetic("fadd")
    __mul__ = __rmul__ = _arithmetic("fmul")
    __sub__ = _arithmetic("fsub")
    __rsub__ = _arithmetic("fsub", reflected=True)
    __truediv__ = _arithmetic("fdiv")
    __rtruediv__ = _arithmetic("fdiv", reflected=True)
    __lt__ = _comparison("<")
    __le__ = _comparison("<=")
    __gt__ = _comparison(">")
    __ge__ = _comparison(">=")
