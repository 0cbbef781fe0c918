"""What kernels are written in. No mechanics lives here, and none of it needs reading to follow them.

A `Lanes` is one number for each of the cases in a batch, so a kernel reads like code for one case.
Where cases part ways, a comparison gives a `Mask`, and `where` takes the place of `if`.
"""

from pierwise.engine.simd.buffers import Buffer, stream, viewer
from pierwise.engine.simd.exponentials import exp, log
from pierwise.engine.simd.functions import (
    added_in_turn,
    any_lane,
    by_lane,
    diagonal_matrix,
    join,
    maximum,
    minimum,
    outer,
    spread,
    sqrt,
    symmetric,
    symmetric_blocks,
    total,
    unit_vector6,
    vector,
    where,
    zero_matrix3,
)
from pierwise.engine.simd.lanes import (
    LANES,
    Lanes,
    Mask,
    Matrix3,
    Matrix6,
    Vector2,
    Vector3,
    Vector5,
    Vector6,
    Vector8,
)
from pierwise.engine.simd.triangles import (
    factors_of,
    inverse,
    over_pivots,
    smallest_pivot,
    substitute_back,
    substitute_forward,
)

__all__ = [
    "LANES",
    "Buffer",
    "Lanes",
    "Mask",
    "Matrix3",
    "Matrix6",
    "Vector2",
    "Vector3",
    "Vector5",
    "Vector6",
    "Vector8",
    "added_in_turn",
    "any_lane",
    "by_lane",
    "diagonal_matrix",
    "exp",
    "factors_of",
    "inverse",
    "join",
    "log",
    "maximum",
    "minimum",
    "outer",
    "over_pivots",
    "smallest_pivot",
    "spread",
    "sqrt",
    "stream",
    "substitute_back",
    "substitute_forward",
    "symmetric",
    "symmetric_blocks",
    "total",
    "unit_vector6",
    "vector",
    "viewer",
    "where",
    "zero_matrix3",
]
