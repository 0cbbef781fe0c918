"""The exponential and the logarithm of Lanes, good to 1e-12.

LLVM's own would call the C library once for each lane.
"""

import math

from llvmlite import ir

from pierwise.engine.simd.functions import maximum, minimum
from pierwise.engine.simd.lanes import DOUBLES, INTEGERS, LANES, Lanes
from pierwise.engine.simd.tracing import traced

_MANTISSA_BITS = ir.Constant(INTEGERS, [52] * LANES)
_EXPONENT_BIAS = 1023
_WHOLE = 2.0**52  # Adding this leaves a number's whole part in its lowest bits.


def _bits(x: Lanes) -> ir.Value:
    return x.builder.bitcast(x.value, INTEGERS)


def _polynomial(x: Lanes, coefficients: list[float]) -> Lanes:
    """By Estrin's scheme, whose products do not wait for each other as Horner's do."""
    terms = [x.like(coefficient) for coefficient in coefficients]
    while len(terms) > 1:
        pairs = [low + high * x for low, high in zip(terms[::2], terms[1::2], strict=False)]
        terms, x = pairs + terms[2 * len(pairs) :], x * x
    return terms[0]


@traced
def exp(x: Lanes) -> Lanes:
    builder = x.builder
    x = minimum(maximum(x, x.like(-300.0)), x.like(300.0))
    shifted = x * (1 / math.log(2)) + (_WHOLE + _EXPONENT_BIAS)
    remainder = x - (shifted - (_WHOLE + _EXPONENT_BIAS)) * math.log(2)
    power_of_two = builder.shl(_bits(shifted), _MANTISSA_BITS)
    series = _polynomial(remainder, [1 / math.factorial(k) for k in range(11)])
    return series * Lanes(builder, builder.bitcast(power_of_two, DOUBLES))


@traced
def log(x: Lanes) -> Lanes:
    """For x above 1e-300. It is split into a power of two and a mantissa between √½ and √2."""
    builder, one = x.builder, _bits(x.like(1.0))
    raised = builder.add(_bits(x), builder.sub(one, _bits(x.like(math.sqrt(0.5)))))
    biased = builder.lshr(raised, _MANTISSA_BITS)
    near_one = builder.add(builder.sub(_bits(x), builder.shl(biased, _MANTISSA_BITS)), one)
    mantissa = Lanes(builder, builder.bitcast(near_one, DOUBLES))
    shifted = Lanes(builder, builder.bitcast(builder.or_(biased, _bits(x.like(_WHOLE))), DOUBLES))
    ratio = (mantissa - 1) / (mantissa + 1)
    series = ratio * _polynomial(ratio * ratio, [2 / (2 * k + 1) for k in range(8)])
    return (shifted - (_WHOLE + _EXPONENT_BIAS)) * math.log(2) + series
