"""How kernels are compiled, and where the machine code is kept between runs."""

import functools
import hashlib
import logging
import os
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from numba.core import event

Function = TypeVar("Function", bound=Callable[..., Any])

_PACKAGE = Path(__file__).parent
# Without Numba's runtime, a kernel cannot allocate memory and counts no references.
_INNER = {
    "error_model": "numpy",
    "no_cpython_wrapper": True,
    "no_cfunc_wrapper": True,
    "_nrt": False,
}
_ENTRY_POINTS: set[Any] = set()

logger = logging.getLogger("pierwise")


def source_files(*parts: str) -> Iterator[Path]:
    """Those of these folders or files of the package."""
    for part in parts:
        path = _PACKAGE / part
        yield from sorted(path.rglob("*.py"), key=Path.as_posix) if path.is_dir() else [path]


@functools.cache
def source_digest(*parts: str) -> str:
    """SHA-256 of their text."""
    digest = hashlib.sha256()
    for file in source_files(*parts):
        digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def cache_folder() -> Path:
    return Path(os.environ.get("PIERWISE_CACHE_DIR") or platformdirs.user_cache_dir("pierwise"))


def kernel(function: Function) -> Function:
    """Compile a function that only other kernels call."""
    return cast(Function, numba.njit(function, forceinline=False, **_INNER))


def inlined(function: Function) -> Function:
    """A kernel that is written out in its callers, so that its values stay in registers."""
    return cast(Function, numba.njit(function, forceinline=True, **_INNER))


def entry_point(function: Function) -> Function:
    """Compile a function that Python calls. It releases the GIL, and is cached on disk."""
    # Numba's cache misses edits to callees in other files, so the folder is named after them all.
    folder = cache_folder() / "kernels" / source_digest("compilation.py", "engine")[:16]
    dispatcher = numba.njit(function, nogil=True, error_model="numpy", no_cfunc_wrapper=True)
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if os.access(folder, os.W_OK):
            dispatcher.enable_caching()
    except OSError:
        pass  # With nowhere to write, every run compiles, and the notice below says what to set.
    finally:
        numba.config.CACHE_DIR = usual
    _ENTRY_POINTS.add(dispatcher)
    entry: Any = None

    @functools.wraps(function)
    def call(*arguments: Any) -> Any:
        """Numba would work out the types of nested tuples anew in each call, which takes a millisecond."""
        nonlocal entry
        if entry is None:
            result = dispatcher(*arguments)
            entry = next(iter(dispatcher.overloads.values())).entry_point
            return result
        return entry(*arguments)

    takes_tuples = any(hasattr(kind, "_fields") for kind in function.__annotations__.values())
    return cast(Function, call if takes_tuples else dispatcher)


class _Notice(event.Listener):
    """Says, once, why the first run is slow."""

    def __init__(self) -> None:
        self._unsaid = threading.Lock()

    def on_start(self, started: event.Event) -> None:
        if started.data["dispatcher"] in _ENTRY_POINTS and self._unsaid.acquire(blocking=False):
            logger.warning(
                "Compiling the engine for this processor. This takes under a minute, once; "
                "PIERWISE_CACHE_DIR sets where the result is kept."
            )

    def on_end(self, ended: event.Event) -> None:
        pass


event.register("numba:compile", _Notice())
