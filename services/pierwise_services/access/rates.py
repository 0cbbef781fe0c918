"""Limits how often each caller may call this process."""

import threading
import time

from grpc import StatusCode

from pierwise.client.errors import ServerError

_BURST_S = 2.0


class RateLimit:
    """Each call books a slot. A caller may run two seconds' worth ahead of the clock."""

    def __init__(self, calls_per_s: float) -> None:
        self._slot_s = 1 / calls_per_s
        self._booked_until: dict[str, float] = {}
        self._lock = threading.Lock()

    def admit(self, caller: str) -> None:
        with self._lock:
            now = time.monotonic()
            booked = max(self._booked_until.get(caller, now), now)
            if (wait := booked - now - _BURST_S) > 0:
                message = f"{caller} is past the limit of {1 / self._slot_s:g} calls a second."
                raise ServerError(StatusCode.RESOURCE_EXHAUSTED, message, retry_after_s=wait + 0.01)
            self._booked_until[caller] = booked + self._slot_s
