"""The process that makes files. Drawing is slow, and in a thread it would slow every call.

From the pipe whose descriptor it is given, it reads the settings, and then one request after another.
It answers each with shares of the work done, and then with a `Made`.
"""

import contextlib
import hashlib
import logging
import os
import sys
import tempfile
from collections.abc import Callable
from multiprocessing.connection import Connection
from pathlib import Path
from typing import NamedTuple

from pierwise.reports.content.subject import Subject
from pierwise.reports.folder import REPORTS, write_file, write_report_file
from pierwise.reports.language.wording import Wording
from pierwise.storage.results import FILE_NAME
from pierwise.v1.assessment_service_pb2 import PrepareFileRequest
from pierwise.v1.response_pb2 import History, Response
from pierwise.v1.result_pb2 import Result
from pierwise_services.access.offices import Offices
from pierwise_services.assessments.files.cautions import cautions_on
from pierwise_services.assessments.results import Results
from pierwise_services.database.connection import Database
from pierwise_services.failures import OutageError
from pierwise_services.jobs.records import read_records, read_responses
from pierwise_services.logs import log_as_json
from pierwise_services.objects.packs import FILES, HISTORIES
from pierwise_services.objects.stores import ObjectStore, open_store

logger = logging.getLogger("pierwise_services.assessments.files")

_MOST_SET_OUT = 100


class Made(NamedTuple):
    sha256: str = ""
    size: int = 0
    outage: str = ""
    fault: str = ""


def _make(
    database: Database,
    store: ObjectStore,
    request: PrepareFileRequest,
    limit: Offices,
    report: Callable[[float], None],
) -> Made:
    assessment, _, name = request.name.rsplit("/", 2)
    results, result = Results(database, assessment, limit), Result()
    structures, cases = results.size(request.structure_filter)
    reading = 0.1 if name in REPORTS else 0.5  # Its rough share of the whole.
    for piece in results.pieces(request.structure_filter, name in (*REPORTS, FILE_NAME)):
        result.MergeFrom(piece.result)
        report(reading * (len(result.structures) + len(result.cases)) / (structures + cases or 1))
    drawn: list[str] = []

    def history_of(key: str) -> History | None:
        """The report asks for one before it draws each structure."""
        report(reading + (1 - reading) * len(drawn) / min(structures, _MOST_SET_OUT))
        drawn.append(key)
        found = dict(read_records(database, store, HISTORIES, [key]))
        return History.FromString(found[key]) if found else None

    def response_of(key: str) -> Response | None:
        return read_responses(database, store, [key]).get(key)

    with tempfile.TemporaryDirectory(prefix="pierwise-file-") as folder:
        path, is_part = Path(folder) / name, bool(request.structure_filter)
        if name in REPORTS:
            say = Wording(request.language)
            subject = Subject(result, history_of, response_of, _MOST_SET_OUT, say, is_part)
            subject.cautions = cautions_on(database, results, request.structure_filter)
            write_report_file(subject, path)
        else:
            write_file(result, path)
        data = path.read_bytes()
    store.put(f"{FILES}/{(sha256 := hashlib.sha256(data).hexdigest())}", data)
    return Made(sha256, len(data))


def _serve(link: Connection) -> None:
    settings = link.recv()
    log_as_json("assessments", settings.log_level)
    # This process serves no metrics, so a transaction that it ended would go uncounted.
    database, store = Database.of(settings, ends_others=False), open_store(settings)
    while True:
        request, limit = link.recv()
        try:
            made = _make(database, store, PrepareFileRequest.FromString(request), limit, link.send)
        except BrokenPipeError:
            raise
        except OutageError as error:
            made = Made(outage=str(error))
        except Exception as error:
            logger.exception("A file could not be made")
            made = Made(fault=type(error).__name__)
        link.send(tuple(made))


def main() -> None:
    descriptor, niceness = map(int, sys.argv[1:])
    os.nice(niceness)
    with contextlib.suppress(EOFError, ConnectionError):  # The service has gone.
        _serve(Connection(descriptor))
