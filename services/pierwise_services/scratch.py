"""Private folders for sockets, whose paths may have only about a hundred bytes."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def socket_folder() -> Iterator[Path]:
    parent = "/tmp" if len(tempfile.gettempdir()) > 16 else None
    with tempfile.TemporaryDirectory(prefix="pw", dir=parent, ignore_cleanup_errors=True) as folder:
        yield Path(folder)
