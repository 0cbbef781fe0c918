"""Counts the kernel's floating-point operations, and finds how many the core could do.

No counter of the processor is needed: the optimised code is given one of its own.
"""

import re
import time

import llvmlite.binding as llvm
import numba
import numpy as np
from numba.core.codegen import CPUCodeLibrary

from pierwise.engine.simd import LANES, Buffer, Vector6

COUNT = np.zeros(1, np.int64)

_OPERATION = re.compile(rf"= (fadd|fsub|fmul|fdiv)\b.*<{LANES} x double>|call .*@llvm\.sqrt\.v")
_END_OF_A_BLOCK = re.compile(r"\s+(br|ret|switch|unreachable)\b")


def _with_counter(code):
    lines, pending = [], 0
    for number, line in enumerate(
        code.replace("define linkonce_odr", "define internal").splitlines()
    ):
        pending += LANES * bool(_OPERATION.search(line))
        if pending and _END_OF_A_BLOCK.match(line):
            counter = f"ptr inttoptr (i64 {COUNT.ctypes.data} to ptr)"
            lines.append(f"  %count.{number} = atomicrmw add {counter}, i64 {pending} monotonic")
            pending = 0
        lines.append(line)
    return "\n".join(lines)


def count_from_now_on():
    """Before the engine is compiled, into a cache that is thrown away."""
    optimise = CPUCodeLibrary._optimize_final_module

    def optimise_and_count(library):
        optimise(library)
        if library.name == "run":
            library._final_module = llvm.parse_assembly(_with_counter(str(library._final_module)))

    CPUCodeLibrary._optimize_final_module = optimise_and_count


@numba.njit
def _multiply_and_add(values, rounds):
    first, second, factor = values[0], values[1], values[2][0]
    for _ in range(rounds):
        first, second = first * factor + factor, second * factor + factor
    values[0], values[1] = first, second


def peak_rate():
    """Of twelve independent chains of fused multiplications and additions."""
    values, rounds, seconds = Buffer.of(Vector6, np.full((3, 6, LANES), 0.5)), 20_000_000, []
    for _ in range(5):
        started = time.perf_counter()
        _multiply_and_add(values, rounds)
        seconds.append(time.perf_counter() - started)
    return rounds * 12 * 2 * LANES / min(seconds)
