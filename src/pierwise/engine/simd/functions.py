"""Mathematical functions of Lanes, and of small vectors and matrices of them."""

from typing import Any

import numpy as np
from llvmlite import ir

from pierwise.engine.simd.lanes import (
    LANES,
    Lanes,
    Mask,
    Matrix3,
    Matrix6,
    Vector6,
    Vector8,
)
from pierwise.engine.simd.tracing import traced


@traced
def spread(number: Any) -> Lanes:
    """The same number in every lane."""
    return number


@traced
def where(mask: Mask, chosen: Any, otherwise: Any) -> Any:
    """Choose lane by lane, between numbers, vectors, matrices or named tuples of them."""
    if isinstance(chosen, tuple):
        return type(chosen)(*(where(mask, *pair) for pair in zip(chosen, otherwise, strict=True)))

    def select(yes: Any, no: Any) -> Any:
        return type(yes)(mask.builder, mask.builder.select(mask.value, yes.value, no.value))

    return np.frompyfunc(select, 2, 1)(chosen, otherwise)


@traced
def any_lane(mask: Mask) -> bool:
    bits = mask.builder.bitcast(mask.value, ir.IntType(LANES))
    return mask.builder.icmp_unsigned("!=", bits, bits.type(0))


@traced
def maximum(first: Any, second: Any) -> Lanes:
    return where(first > second, first, second)


@traced
def minimum(first: Any, second: Any) -> Lanes:
    return where(first < second, first, second)


@traced
def sqrt(x: Lanes) -> Lanes:
    return x.intrinsic("sqrt")


@traced
def vector(*entries: Any) -> Any:
    return np.array(entries)


@traced
def join(*parts: Any) -> Any:
    return np.concatenate(parts)


@traced
def outer(first: Any, second: Any) -> Any:
    return np.outer(first, second)


@traced
def total(entries: Any) -> Lanes:
    return entries.sum()


@traced
def diagonal_matrix(entries: Any) -> Any:
    return np.where(np.eye(len(entries), dtype=bool), entries, 0.0)


@traced
def unit_vector6(index: Any) -> Vector6:
    return np.array([where(abs(index - i) < 0.5, index.like(1), index.like(0)) for i in range(6)])


@traced
def zero_matrix3() -> Matrix3:
    return np.zeros((3, 3))


@traced
def symmetric(matrix: Any) -> Any:
    """Mirror the lower triangle, so that the upper one is never loaded or computed."""
    return np.where(np.tri(len(matrix), dtype=bool), matrix, matrix.T)


@traced
def symmetric_blocks(first: Matrix3, below: Matrix3, second: Matrix3) -> Matrix6:
    return symmetric(np.block([[first, below.T], [below, second]]))


@traced
def added_in_turn(start: Lanes, first: Any, second: Any) -> Lanes:
    """start + first @ second, rounded in one order, so that a term of zero changes nothing."""
    for term in first * second:
        start = start + term
    return start


@traced
def by_lane(values: Vector8) -> Vector8:
    """Turns eight numbers of every lane about, so that entry i holds all eight of lane i."""
    builder, rows = values[0].builder, [entry.value for entry in values]
    for apart in (1, 2, 4):
        low = [i + (LANES - apart) * bool(i & apart) for i in range(LANES)]
        picks = [
            ir.VectorType(ir.IntType(32), LANES)([i + shift for i in low]) for shift in (0, apart)
        ]
        rows = [
            builder.shuffle_vector(rows[i & ~apart], rows[i | apart], picks[bool(i & apart)])
            for i in range(LANES)
        ]
    return np.array([Lanes(builder, row) for row in rows])
