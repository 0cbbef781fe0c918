"""Aligned memory. Large buffers share huge pages, so that less time goes on looking up addresses."""

import contextlib
import mmap
import threading

import numpy as np
from numpy.typing import NDArray

from pierwise.engine.simd.lanes import LANES

_ALIGNMENT, _HUGE_PAGE, _LARGE = 8 * LANES, 2**21, 2**16


def _aligned(memory: NDArray[np.uint8], alignment: int) -> NDArray[np.uint8]:
    return memory[-memory.ctypes.data % alignment :]


class _Arena(threading.local):
    left: NDArray[np.uint8] = np.zeros(0, np.uint8)


_OF_THIS_THREAD = _Arena()


def zeroed(size: int) -> NDArray[np.uint8]:
    if size < _LARGE or not hasattr(mmap, "MADV_HUGEPAGE"):
        return _aligned(np.zeros(size + _ALIGNMENT, np.uint8), _ALIGNMENT)[:size]
    arena = _OF_THIS_THREAD
    if len(arena.left) < size:
        pages = mmap.mmap(-1, size + 4 * _HUGE_PAGE, mmap.MAP_PRIVATE | mmap.MAP_ANONYMOUS)
        with contextlib.suppress(OSError):
            pages.madvise(mmap.MADV_HUGEPAGE)
        arena.left = _aligned(np.frombuffer(pages, np.uint8), _HUGE_PAGE)
    taken, arena.left = arena.left[:size], _aligned(arena.left[size:], _ALIGNMENT)
    return taken
