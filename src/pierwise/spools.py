"""Collections that spill into temporary files, so that a long list takes no more memory than a short one."""

import io
import itertools
import pickle
import sqlite3
import tempfile
import weakref
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import IO, Generic, TypeVar

from pierwise.errors import refusal

Item = TypeVar("Item")

PART_SIZE = 500


@contextmanager
def needing_room() -> Iterator[None]:
    """Explains a failure to write a temporary file."""
    try:
        yield
    except (OSError, sqlite3.OperationalError) as error:
        cause = f"a temporary file cannot be written ({getattr(error, 'strerror', error)})"
        raise refusal(cause, "Set TMPDIR to a folder that has room") from None


def temporary_database(owner: object) -> sqlite3.Connection:
    """SQLite keeps a database that has no name in a temporary file. It is closed when its owner goes."""
    database = sqlite3.connect("", check_same_thread=False)
    weakref.finalize(owner, database.close)
    return database


def in_parts(items: Iterable[Item]) -> Iterator[list[Item]]:
    remaining = iter(items)
    while part := list(itertools.islice(remaining, PART_SIZE)):
        yield part


class Spool(Generic[Item]):
    """A list that is read only in order. An item must not be changed once it has been added."""

    def __init__(self, items: Iterable[Item] = ()) -> None:
        self._file: IO[bytes] | None = None
        self._starts: list[int] = []  # of the parts that are in the file
        self._latest: list[Item] = []
        for item in items:
            self.append(item)

    def append(self, item: Item) -> None:
        self._latest.append(item)
        if len(self._latest) == PART_SIZE:
            with needing_room():
                if not self._file:
                    self._file = tempfile.TemporaryFile()  # noqa: SIM115
                    weakref.finalize(self, self._file.close)
                self._starts.append(self._file.seek(0, io.SEEK_END))
                pickle.dump(self._latest, self._file)
                self._file.flush()
            self._latest = []

    def __len__(self) -> int:
        return len(self._starts) * PART_SIZE + len(self._latest)

    def __iter__(self) -> Iterator[Item]:
        for start in self._starts:
            assert self._file
            self._file.seek(start)
            yield from pickle.load(self._file)
        yield from self._latest


class Occurrences:
    """Counts how often each text occurs."""

    def __init__(self) -> None:
        self._database = temporary_database(self)
        self._database.execute("CREATE TABLE seen (text PRIMARY KEY, count) WITHOUT ROWID")

    def add(self, text: str) -> int:
        """Returns how often it has now occurred."""
        with needing_room():
            if self._database.execute("INSERT OR IGNORE INTO seen VALUES (?, 1)", (text,)).rowcount:
                return 1
            self._database.execute("UPDATE seen SET count = count + 1 WHERE text = ?", (text,))
        return self[text]

    def __getitem__(self, text: str) -> int:
        found = self._database.execute("SELECT count FROM seen WHERE text = ?", (text,)).fetchone()
        return int(found[0]) if found else 0
