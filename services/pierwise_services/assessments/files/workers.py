"""Takes the files that wait, one at a time, and has a child process make each."""

import subprocess
import sys
import time
from multiprocessing.connection import Connection, Pipe
from typing import Any

from sqlalchemy import select, update

from pierwise.v1.assessment_service_pb2 import FileState
from pierwise_services.access.offices import from_text
from pierwise_services.assessments.files.maker import Made
from pierwise_services.assessments.files.requests import WAITING
from pierwise_services.backing import Backing
from pierwise_services.database.tables import files
from pierwise_services.loops import Loop

_START = f"from {__package__}.maker import main; main()"
_MOST_ATTEMPTS, _RETRY_S, _REPORT_S = 3, 2.0, 0.5
_LONGEST_SILENCE_S, _IDLE_S = 1800, 600


class FileWorker:
    def __init__(self, backing: Backing, is_small: bool) -> None:
        self._backing, self._database, self._is_small = backing, backing.database, is_small
        self._child: tuple[subprocess.Popen[bytes], Connection] | None = None
        self._last_used, self._is_expected = 0.0, False
        self._loop = Loop(self._make_one, 1.0)

    def start(self) -> None:
        self._loop.start()

    def wake(self) -> None:
        self._loop.wake()

    def get_ready(self) -> None:
        """Starts the child before it is needed, since its imports take longer than a small report."""
        self._is_expected = True
        self.wake()

    def stop(self, grace_s: float) -> None:
        self._loop.stop(min(grace_s, 3))
        self._end_child()

    def _link(self) -> Connection:
        if self._child and self._child[0].poll() is not None:
            self._end_child()
        if not self._child:
            link, far_end = Pipe()
            words = map(str, [far_end.fileno(), 0 if self._is_small else 10])
            with far_end:
                process = subprocess.Popen(
                    [sys.executable, "-P", "-c", _START, *words],
                    pass_fds=[far_end.fileno()],
                    stdin=subprocess.DEVNULL,
                    start_new_session=True,
                )
            self._child = process, link
            link.send(self._backing.settings)
        return self._child[1]

    def _end_child(self) -> None:
        if child := self._child:
            self._child = None
            child[0].kill()
            child[0].wait()
            child[1].close()

    def _change(self, key: str, *conditions: Any, **values: Any) -> bool:
        changing = update(files).filter_by(key=key).where(files.c.state.in_(WAITING), *conditions)
        with self._database.writing() as connection:
            return bool(connection.execute(changing.values(**values)).rowcount)

    def _lease(self) -> float:
        return time.time() + self._backing.settings.lease_s

    def _follow(self, row: Any) -> Made | None:
        """None if it is no longer wanted here."""
        (link := self._link()).send((row.request, from_text(row.offices)))
        progress, heard, reported = 0.0, time.monotonic(), time.monotonic()
        while time.monotonic() < heard + _LONGEST_SILENCE_S:
            if link.poll(_REPORT_S):
                if isinstance(answer := link.recv(), tuple):
                    return Made(*answer)
                progress, heard = answer, time.monotonic()
            if time.monotonic() > reported + _REPORT_S:
                if self._backing.stopping.is_set():
                    return None
                if not self._change(row.key, progress=progress, held_until=self._lease()):
                    return None
                reported = time.monotonic()
        raise EOFError

    def _made(self, row: Any) -> Made | None:
        made = None
        try:
            made = self._follow(row)
            return made
        except (EOFError, OSError):
            return Made(fault="its process ended, perhaps for want of memory")
        finally:
            if (
                made is None
            ):  # It may still be at work, and its answer must not be taken for the next.
                self._end_child()
            self._last_used = time.monotonic()

    def _make_one(self) -> bool:
        is_free = files.c.held_until < time.time()
        waiting = select(files).where(files.c.state.in_(WAITING), is_free)
        waiting = waiting.filter_by(is_small=self._is_small).order_by("held_until", "last_asked")
        if not (row := self._database.one(waiting.limit(1))):
            if self._is_expected:
                self._last_used, self._is_expected = time.monotonic(), False
                self._link()
            elif time.monotonic() > self._last_used + _IDLE_S:
                self._end_child()
            return False
        running = {"state": FileState.FILE_STATE_RUNNING, "status_message": "", "progress": 0}
        if self._change(row.key, is_free, held_until=self._lease(), **running):
            self._change(row.key, **_outcome(row, self._made(row)))
        return True


def _outcome(row: Any, made: Made | None) -> dict[str, Any]:
    again = {"state": FileState.FILE_STATE_QUEUED, "held_until": 0}
    if made is None:
        return again
    if made.outage:
        waiting = f"Try again later: {made.outage}."
        return again | {"held_until": time.time() + _RETRY_S, "status_message": waiting}
    if not made.fault:
        ready = {"state": FileState.FILE_STATE_READY, "progress": 1}
        return ready | {"sha256": made.sha256, "size": made.size}
    if row.attempts + 1 < _MOST_ATTEMPTS:
        return again | {"attempts": row.attempts + 1}
    why = f"The file could not be made ({made.fault}). The log of Assessments has more."
    return {"state": FileState.FILE_STATE_FAILED, "status_message": why}
