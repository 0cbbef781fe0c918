"""Work that a service repeats for as long as it runs."""

import logging
import threading
from collections.abc import Callable
from typing import Protocol

from pierwise_services.failures import OutageError

logger = logging.getLogger(__name__)

_PAUSE_AFTER_FAILURE_S = 2.0


class Background(Protocol):
    def start(self) -> None: ...

    def stop(self, grace_s: float) -> None: ...


class Loop:
    """Calls `step` again and again: at once if it says that there is more to do. No failure ends it."""

    def __init__(self, step: Callable[[], bool | None], interval_s: float) -> None:
        self._step, self._interval_s = step, interval_s
        self._woken, self._stopping = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)

    def start(self) -> None:
        self._thread.start()

    def wake(self) -> None:
        self._woken.set()

    def stop(self, grace_s: float) -> None:
        self._stopping.set()
        self.wake()
        self._thread.join(grace_s)

    def _run(self) -> None:
        while not self._stopping.is_set():
            try:
                if not self._step():
                    self._woken.wait(self._interval_s)
                    self._woken.clear()
                continue
            except OutageError as error:
                logger.warning("%s: %s", error, error.__cause__)
            except Exception:
                logger.exception("Background work failed, and will be tried again")
            self._stopping.wait(max(_PAUSE_AFTER_FAILURE_S, min(self._interval_s, 60)))
