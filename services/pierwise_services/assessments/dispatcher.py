"""Keeps Ray fed: claims parts, gives each a thread, and renews their leases."""

import contextlib
import logging
import threading
import time
from typing import Any

from pierwise_services import metrics
from pierwise_services.assessments.queue import PartKey, Queue
from pierwise_services.assessments.ray_link import AbandonedError, RayLink
from pierwise_services.assessments.runner import Runner
from pierwise_services.backing import Backing
from pierwise_services.failures import OutageError
from pierwise_services.logs import fields
from pierwise_services.loops import Loop

logger = logging.getLogger(__name__)

_FIRST_PAUSE_S, _LONGEST_PAUSE_S = 1.0, 10.0


class Dispatcher:
    def __init__(self, backing: Backing, runner: Runner, ray: RayLink) -> None:
        self._settings, self._runner, self._ray = backing.settings, runner, ray
        self._queue = Queue(backing.database, backing.settings)
        self._in_hand: dict[PartKey, threading.Event] = {}  # each set once it is no longer wanted
        self._pause_s = _FIRST_PAUSE_S
        self._claiming = Loop(self._claim, 0.25)
        self._upkeep = Loop(self._keep_up, min(2.0, backing.settings.lease_s / 4))

    def start(self) -> None:
        self._claiming.start()
        self._upkeep.start()

    def wake(self) -> None:
        self._claiming.wake()

    def stop(self, grace_s: float) -> None:
        """What is in hand may finish. After that it is put back for another process."""
        self._claiming.stop(5)
        for patience_s in (grace_s, 3):
            give_up = time.monotonic() + patience_s
            while self._in_hand and time.monotonic() < give_up:
                time.sleep(0.05)
            for unwanted in list(self._in_hand.values()):
                unwanted.set()
        self._upkeep.stop(1)

    @property
    def _room(self) -> int:
        """A few more than Ray has CPUs: enough to keep them busy and to make an autoscaler grow,
        and so few that a new assessment's first task waits behind one round of others.
        """
        cpus = self._ray.cpus
        return min(cpus + cpus // 4 + 2, self._settings.most_tasks_at_once) - len(self._in_hand)

    def _claim(self) -> bool:
        if self._room <= 0 or not (part := self._queue.claim()):
            return False
        # After an outage of the database, a lease may have run out on a part that is still in hand.
        if (key := (part.assessment, part.number)) not in self._in_hand:
            self._in_hand[key] = threading.Event()
            threading.Thread(target=self._work, args=(part, key), daemon=True).start()
        return True

    def _work(self, part: Any, key: PartKey) -> None:
        about, unwanted = fields(assessment=part.assessment, part=part.number), self._in_hand[key]
        try:
            self._runner.run(part, self._queue, lambda: not unwanted.is_set())
            self._pause_s = _FIRST_PAUSE_S
        except AbandonedError:
            self._put_back(part)
        except OutageError as error:
            logger.warning("%s: %s", error, error.__cause__, extra=about)
            self._put_back(part, f"Waiting, as {error}.")
        except Exception as error:
            logger.exception("A part failed", extra=about)
            why = f"A fault in Pierwise ({type(error).__name__}). The log of Assessments has it."
            self._put_back(part, why, is_fault=True)
        finally:
            del self._in_hand[key]
            self.wake()

    def _put_back(self, part: Any, why: str = "", is_fault: bool = False) -> None:
        unwanted = self._in_hand[part.assessment, part.number]
        if why:
            metrics.PART_RETRIES.inc()
            # With its place taken, or Ray would compute the whole queue for a store that is full.
            unwanted.wait(self._pause_s)
            self._pause_s = min(1.5 * self._pause_s, _LONGEST_PAUSE_S)
        unwanted.set()
        with contextlib.suppress(OutageError):  # Then its lease runs out by itself.
            self._queue.put_back(part, why, is_fault)

    def _keep_up(self) -> None:
        held = {key: event for key, event in list(self._in_hand.items()) if not event.is_set()}
        for key in held.keys() - self._queue.renew(held):
            held[key].set()
        self._queue.adopt_from_other_engines()
        waiting_parts, waiting_cases = self._queue.depth()
        metrics.QUEUE_PARTS.set(waiting_parts)
        metrics.QUEUE_CASES.set(waiting_cases)
