"""Aligned memory. Large buffers have huge pages, so that less time goes on looking up addresses."""

import contextlib
import ctypes
import mmap
import threading
import weakref
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from pierwise.engine.simd.lanes import LANES

_ALIGNMENT, _HUGE_PAGE, _LARGE = 8 * LANES, 2**21, 2**16
_MOST_KEPT = 2**28  # bytes, by each thread for its next batch


class Room(NamedTuple):
    memory: Any
    offset: int
    address: int  # at that offset


Pages = mmap.mmap | bytearray
Allocator = Callable[[int], Room]


class _OfThread(threading.local):
    def __init__(self) -> None:
        self.arena, self.arena_left = Room(b"", 0, 0), 0
        self.spare: list[Pages] = []


_OF_THIS_THREAD = _OfThread()


def _aligned(memory: Any, alignment: int) -> Room:
    address = ctypes.addressof(ctypes.c_char.from_buffer(memory))
    return Room(memory, -address % alignment, address + -address % alignment)


def _pages(size: int) -> Pages:
    if not hasattr(mmap, "MADV_HUGEPAGE"):
        return bytearray(size + _HUGE_PAGE)
    pages = mmap.mmap(-1, size + _HUGE_PAGE, mmap.MAP_PRIVATE | mmap.MAP_ANONYMOUS)
    with contextlib.suppress(OSError):
        pages.madvise(mmap.MADV_HUGEPAGE)
    return pages


def zeroed(size: int) -> Room:
    if size < _LARGE:
        return _aligned(bytearray(size + _ALIGNMENT), _ALIGNMENT)
    own, size = _OF_THIS_THREAD, size + -size % _ALIGNMENT
    if own.arena_left < size:
        own.arena_left = size + 3 * _HUGE_PAGE
        own.arena = _aligned(recycled(own.arena_left).memory, _HUGE_PAGE)
    taken = own.arena
    own.arena = Room(taken.memory, taken.offset + size, taken.address + size)
    own.arena_left -= size
    ctypes.memset(taken.address, 0, size)
    return taken


def _keep(spare: list[Pages], pages: Pages) -> None:
    if sum(map(len, spare)) + len(pages) <= _MOST_KEPT:
        spare.append(pages)


def recycled(size: int) -> Room:
    """Memory that may hold anything. It is used again once no array of it is left.

    The system takes longer to hand out fresh pages than a kernel takes to fill them.
    """
    if size < _LARGE:
        return zeroed(size)
    spare = _OF_THIS_THREAD.spare
    least, most = size + _HUGE_PAGE, 2 * size + 4 * _HUGE_PAGE
    if fitting := [i for i, pages in enumerate(spare) if least <= len(pages) <= most]:
        pages = spare.pop(fitting[-1])
    else:
        # Batches differ a little in length, so there is room for a longer one.
        pages = _pages(size + size // 4)
        del spare[:-3]
    memory = np.frombuffer(pages, np.uint8)
    weakref.finalize(memory, _keep, spare, pages).atexit = False
    return _aligned(memory, _HUGE_PAGE)
