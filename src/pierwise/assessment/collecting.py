"""Keeps the garbage collector from looking through the whole program again and again during a run."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def sparing_old_objects() -> Iterator[None]:
    """The compiler leaves a million objects, and each full collection would take a tenth of a second."""
    if (
        gc.get_freeze_count()
    ):  # The program, or another thread's run, has set its own aside already.
        yield
        return
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()
