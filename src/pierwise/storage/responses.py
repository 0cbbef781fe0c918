"""The responses and histories of a result folder, under their keys, in one SQLite file."""

import sqlite3
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Self, TypeVar

from isal.isal_zlib import crc32

from pierwise.errors import refusal
from pierwise.storage.files import of_a_later_release
from pierwise.v1.response_pb2 import History, Response

FILE_NAME = "responses.sqlite"
FORMAT_VERSION = 1

_COMMIT_EVERY_S = 1.0
# With no more than this waiting, the same memory serves again, and stays in the cache.
_MOST_WAITING_BYTES = 2**22
_TABLES = {Response: "responses", History: "histories"}

Stored = TypeVar("Stored", Response, History)


class ResponseStore:
    """Safe for threads. With no folder it lives in memory."""

    def __init__(self, folder: Path | None) -> None:
        self._path = folder / FILE_NAME if folder else ":memory:"
        self._lock, self._next_commit = threading.Lock(), 0.0
        self._waiting: dict[tuple[str, str], bytes] = {}
        self._waiting_bytes = 0
        with self._explained():
            if folder:
                folder.mkdir(parents=True, exist_ok=True)
            self._database = sqlite3.connect(self._path, timeout=60, check_same_thread=False)
            (version,) = self._database.execute("PRAGMA user_version").fetchone()
            if version > FORMAT_VERSION:
                raise of_a_later_release(self._path, version, FORMAT_VERSION)
            if version == 0:
                self._create()

    def _create(self) -> None:
        self._database.execute("PRAGMA page_size = 16384")
        for table in _TABLES.values():
            self._database.execute(
                f"CREATE TABLE IF NOT EXISTS {table} "
                "(key TEXT PRIMARY KEY, crc32 INTEGER NOT NULL, message BLOB NOT NULL)"
            )
        self._database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            with self._lock:
                yield
        except (OSError, sqlite3.Error) as error:
            raise refusal(
                f"the store of responses cannot be used ({getattr(error, 'strerror', error)})",
                "Choose a folder that can be written and has room; if this file is damaged, delete it",
                file=self._path,
            ) from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        with closing(self._database), self._explained():
            self._commit()

    def _commit(self) -> None:
        with self._database:
            for (table, key), data in self._waiting.items():
                statement = f"INSERT OR REPLACE INTO {table} VALUES (?, ?, ?)"
                self._database.execute(statement, (key, crc32(data), data))
        self._waiting, self._waiting_bytes = {}, 0
        self._next_commit = time.monotonic() + _COMMIT_EVERY_S

    def flush(self) -> None:
        with self._explained():
            self._commit()

    def put(self, messages: Iterable[tuple[str, Response | History]]) -> None:
        """They reach the disk together, once a second has passed or a few megabytes are waiting."""
        rows = {(_TABLES[type(item)], key): item.SerializeToString() for key, item in messages}
        with self._explained():
            self._waiting |= rows
            self._waiting_bytes += sum(map(len, rows.values()))
            if time.monotonic() > self._next_commit or self._waiting_bytes > _MOST_WAITING_BYTES:
                self._commit()

    def get(self, kind: type[Stored], key: str) -> Stored | None:
        """One that has been damaged counts as missing, and so is computed again."""
        with self._explained():
            if (_TABLES[kind], key) in self._waiting:
                return kind.FromString(self._waiting[_TABLES[kind], key])
            statement = f"SELECT crc32, message FROM {_TABLES[kind]} WHERE key = ?"
            row = self._database.execute(statement, (key,)).fetchone()
        return kind.FromString(row[1]) if row and crc32(row[1]) == row[0] else None
