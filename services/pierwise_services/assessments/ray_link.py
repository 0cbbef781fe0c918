"""Runs tasks on Ray, through a driver process that it keeps alive."""

import contextlib
import itertools
import logging
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from multiprocessing.connection import Connection, Pipe

from pierwise.assessment.threads import available_cores
from pierwise_services import metrics
from pierwise_services.assessments.ray_environment import driver_environment
from pierwise_services.assessments.task import Answer, AnyTask
from pierwise_services.failures import OutageError
from pierwise_services.logs import fields
from pierwise_services.loops import Loop
from pierwise_services.scratch import socket_folder
from pierwise_services.settings import Settings

logger = logging.getLogger(__name__)

_START_S, _SILENCE_S = 60, 20
_AWAY = "Ray is unavailable"


class WorkerCrashError(Exception):
    """The task raised an exception, or its worker died."""


class AbandonedError(Exception):
    """The work is no longer wanted."""


class RayLink:
    def __init__(self, settings: Settings) -> None:
        self._settings, self.cpus = settings, 0
        self._link: Connection | None = None
        self._up, self._stopping, self._lock = threading.Event(), False, threading.Lock()
        self._waiting: dict[int, Future[tuple[str, bytes | str]]] = {}
        self._numbers = itertools.count()
        self._loop = Loop(self._keep_a_driver, 1.0)

    def start(self) -> None:
        self._loop.start()

    def stop(self, grace_s: float) -> None:
        self._stopping = True
        self._loop.stop(20)

    def _send(self, number: int, task: bytes | None) -> None:
        with self._lock:
            try:
                if not self._link:
                    raise BrokenPipeError
                self._link.send((number, task))
            except OSError as error:
                raise OutageError(_AWAY) from error

    def run(self, task: AnyTask | None, is_wanted: Callable[[], bool]) -> Answer:
        """With no task, it only shows that a worker can load the engine."""
        for waited_s in itertools.count():
            if self._up.wait(1):
                break
            if not is_wanted():
                raise AbandonedError
            if waited_s > _SILENCE_S:
                raise OutageError(_AWAY)
        number = next(self._numbers)
        self._waiting[number] = future = Future[tuple[str, bytes | str]]()
        try:
            self._send(number, pickle.dumps(task) if task else b"")
            while not wait([future], timeout=1).done:
                if not is_wanted():
                    self._send(number, None)
                    raise AbandonedError
        finally:
            del self._waiting[number]
        ending, value = future.result()
        if isinstance(value, bytes):
            return pickle.loads(value)
        if ending == "crashed":
            raise WorkerCrashError(value)
        raise OutageError(_AWAY) from RuntimeError(value)

    def _hear(self, link: Connection) -> None:
        silent_s = 0.0
        while not self._stopping and silent_s < (_SILENCE_S if self._up.is_set() else _START_S):
            if not link.poll(0.25):
                silent_s += 0.25
                continue
            number, ending, value = link.recv()
            if ending == "cpus":
                if not self._up.is_set():
                    logger.info("Ray is ready", extra=fields(cpus=value))
                self._link, self.cpus, silent_s = link, value, 0.0
                metrics.RAY_CPUS.set(value)
                self._up.set()
            elif future := self._waiting.get(number):
                future.set_result((ending, value))

    def _drop(self, link: Connection, driver: subprocess.Popen[bytes]) -> None:
        self._up.clear()
        self._link, self.cpus = None, 0
        metrics.RAY_CPUS.set(0)
        if not self._stopping:
            driver.kill()  # A sender may be blocked on it, with the lock.
        with self._lock:
            link.close()
        for future in list(self._waiting.values()):
            if not future.done():
                future.set_result(("lost", "the driver ended"))
        with contextlib.suppress(subprocess.TimeoutExpired):
            driver.wait(12)
        with contextlib.suppress(ProcessLookupError):
            os.killpg(driver.pid, signal.SIGKILL)
        driver.wait()

    def _keep_a_driver(self) -> None:
        settings = self._settings
        with socket_folder() as home:
            (link, far_end), log = Pipe(), home / "driver.log"
            words = [far_end.fileno(), settings.ray_address, settings.ray_cpus or available_cores()]
            with far_end, log.open("wb") as output:
                driver = subprocess.Popen(
                    [sys.executable, "-P", "-m", f"{__package__}.ray_driver", *map(str, words)],
                    env=driver_environment(settings, home),
                    pass_fds=[far_end.fileno()],
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=output,
                    start_new_session=True,
                )
            try:
                with contextlib.suppress(EOFError, OSError):
                    self._hear(link)
            finally:
                self._drop(link, driver)
            if not self._stopping:
                said = log.read_text(errors="replace")[-2000:]
                logger.warning("Ray is unavailable; connecting anew", extra=fields(output=said))
