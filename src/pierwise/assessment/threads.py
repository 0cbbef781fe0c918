"""Runs work on threads. The engine releases the GIL, so they run side by side."""

import os
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

Work = TypeVar("Work")


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_each(do: Callable[[Work], None], work: Iterable[Work], workers: int) -> None:
    """On Ctrl-C or an error, what has begun is finished and nothing more is begun."""
    remaining, turn, stop = iter(work), threading.Lock(), threading.Event()

    def take_turns() -> None:
        try:
            while not stop.is_set():
                with turn:
                    item = next(remaining, None)
                if item is None:
                    return
                do(item)
        except BaseException:
            stop.set()
            raise

    with ThreadPoolExecutor(workers) as pool:
        try:
            threads = [pool.submit(take_turns) for _ in range(workers)]
            # On Windows, a wait without a timeout cannot be interrupted.
            while wait(threads, timeout=0.5).not_done:
                pass
        finally:
            stop.set()
    for thread in threads:
        thread.result()
