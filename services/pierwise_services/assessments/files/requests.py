"""Asks for a file, follows its progress, and reads it once it is stored."""

import hashlib
import importlib.metadata
import time
from collections.abc import Callable, Iterator
from typing import Any

from google.api.httpbody_pb2 import HttpBody
from grpc import StatusCode
from sqlalchemy import delete, func, select, update

from pierwise.assessment.cases import engine_version
from pierwise.client.errors import ServerError
from pierwise.reports.folder import MEDIA_TYPES, REPORTS, SECTIONS
from pierwise.reports.language.translation import translator
from pierwise.v1.assessment_service_pb2 import FileState, PreparedFile, PrepareFileRequest
from pierwise_services.access.offices import as_text
from pierwise_services.assessments.files.cautions import cautions_on
from pierwise_services.assessments.results import Results
from pierwise_services.backing import Backing
from pierwise_services.catalogue.ownership import moves_so_far
from pierwise_services.database.connection import insert_rows
from pierwise_services.database.tables import files
from pierwise_services.failures import OutageError, not_found
from pierwise_services.jobs.rows import locked_row
from pierwise_services.objects.packs import FILES
from pierwise_services.rpc.calls import Call, ids_in

WAITING = FileState.FILE_STATE_QUEUED, FileState.FILE_STATE_RUNNING

# Small files have a worker of their own, so that a bridge's page never waits for a long report.
_FEW_STRUCTURES, _FEW_CASES = 20, 5000
_MOST_WAITING = 200
_PIECE_BYTES, _POLL_S, _AN_HOUR_S = 1024 * 1024, 0.05, 3600


class FileRequest:
    def __init__(self, backing: Backing, asked: Any, call: Call, wake: Callable[[], None]) -> None:
        """Whatever is wrong with the request is refused here, and not in the background."""
        self._backing, self._database, self._call, self._wake = (
            backing,
            backing.database,
            call,
            wake,
        )
        _, name = ids_in(asked.name, "assessments/ID/files/FILE")
        results = Results(self._database, asked.name.rsplit("/", 2)[0], call.offices)
        self._media_type = MEDIA_TYPES.get("report.html" if name == SECTIONS else name, "")
        if not self._media_type:
            raise not_found(f"A file of that name (there are {', '.join(MEDIA_TYPES)})")
        is_drawn = name in REPORTS
        translator(language := (is_drawn and asked.language) or "en")
        self._request = PrepareFileRequest(
            name=asked.name, language=language, structure_filter=asked.structure_filter
        )
        self._assessment, self._results, self._is_drawn = results.row.number, results, is_drawn
        with self._database.reading() as connection:
            moves = moves_so_far(connection) if call.offices or asked.structure_filter else 0
        version = importlib.metadata.version("pierwise"), engine_version()
        identity = asked.name, language, asked.structure_filter, call.offices, moves, version
        cautions = cautions_on(self._database, results, asked.structure_filter) if is_drawn else []
        self._key = hashlib.sha256(repr((*identity, *cautions)).encode()).hexdigest()

    def _row(self) -> Any:
        return self._database.one(select(files).filter_by(key=self._key))

    def _queue(self) -> None:
        structures, cases = self._results.size(self._request.structure_filter)
        row = {
            "key": self._key,
            "assessment": self._assessment,
            "request": self._request.SerializeToString(),
            "offices": as_text(self._call.offices),
            "is_small": cases <= _FEW_CASES
            and (structures <= _FEW_STRUCTURES or not self._is_drawn),
            "state": FileState.FILE_STATE_QUEUED,
            "last_asked": time.time(),
        }
        row |= dict.fromkeys(["progress", "attempts", "held_until", "size"], 0)
        row |= {"status_message": "", "sha256": ""}
        waiting = select(func.count()).where(
            files.c.state.in_(WAITING), files.c.is_small == row["is_small"]
        )
        with self._database.writing() as connection:
            if not locked_row(connection, self._assessment):
                raise not_found(self._request.name)
            if connection.execute(waiting).scalar_one() >= _MOST_WAITING:
                message = f"{_MOST_WAITING} files are waiting to be made, which is the limit."
                raise ServerError(StatusCode.RESOURCE_EXHAUSTED, message, retry_after_s=10)
            insert_rows(connection, files, [row], existing="stay")
        self._wake()

    def _forget(self, row: Any) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(files).filter_by(key=self._key, state=row.state))

    def _asked_for(self) -> Any:
        """A failure is told once, so that asking again tries anew."""
        while not (row := self._row()):
            self._queue()
        if row.state == FileState.FILE_STATE_FAILED:
            self._forget(row)
        elif row.state == FileState.FILE_STATE_READY and row.last_asked < time.time() - _AN_HOUR_S:
            with self._database.writing() as connection:
                connection.execute(
                    update(files).filter_by(key=self._key).values(last_asked=time.time())
                )
        return row

    def prepare(self) -> PreparedFile:
        row = self._asked_for()
        return PreparedFile(
            name=self._request.name,
            state=row.state,
            progress=row.progress,
            size_mb=row.size / 1e6,
            status_message=row.status_message,
        )

    def _once_made(self) -> Any:
        pause_s = _POLL_S
        while (row := self._asked_for()).state in WAITING:
            if row.status_message and row.state == FileState.FILE_STATE_QUEUED:
                raise ServerError(StatusCode.UNAVAILABLE, row.status_message)
            if self._backing.stopping.wait(pause_s := min(1.1 * pause_s, 1.0)):
                raise OutageError("this server is stopping")
            self._call.must_be_wanted()
        if row.state == FileState.FILE_STATE_FAILED:
            raise ServerError(StatusCode.INTERNAL, row.status_message)
        return row

    def _content(self) -> bytes:
        """One that is missing or damaged is made again."""
        for _ in range(2):
            row = self._once_made()
            data = self._backing.store.get(f"{FILES}/{row.sha256}") or b""
            if hashlib.sha256(data).hexdigest() == row.sha256:
                return data
            self._forget(row)
        raise OutageError("the object store does not keep what is put in it")

    def download(self) -> Iterator[HttpBody]:
        data = self._content()
        for start in range(0, len(data), _PIECE_BYTES):
            yield HttpBody(content_type=self._media_type, data=data[start : start + _PIECE_BYTES])
