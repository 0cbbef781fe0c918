"""Analyses families on this machine, and stores each as soon as it ends."""

import gc
import os
import signal
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from threadpoolctl import threadpool_limits

from pierwise.assessment.screening.families import Family, Terms
from pierwise.assessment.threads import run_each
from pierwise.errors import refusal
from pierwise.motions.ground_motion import GroundMotion
from pierwise.spools import Occurrences, Spool
from pierwise.storage.responses import ResponseStore
from pierwise.v1.response_pb2 import Response
from pierwise.v1.screening_pb2 import ScreeningAnalysis
from pierwise.v1.structure_pb2 import Structure

Task = tuple[Structure, GroundMotion | None]
"""A family's bridge, and the recording of an earthquake if it is shaken by one."""

# A process takes about as long to start as this many families take to analyse.
_FEWEST_FOR_A_PROCESS = 3
_FAMILIES_BETWEEN_COLLECTIONS = 8

_terms_of_this_worker: list[Terms] = []


def _analysed(terms: Terms, task: Task) -> Response:
    structure, recording = task
    return Family(structure, terms.listed(structure), terms, recording).analysed()


def _end_with(parent: int) -> None:
    """A command that is killed cannot end its workers, and they would wait for it for ever."""
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(1)


def _start_worker(
    parent: int, settings: ScreeningAnalysis, records: Sequence[GroundMotion]
) -> None:
    # On Windows a launcher may stand between the two, and a process keeps its parent's id anyway.
    if os.name == "posix":
        threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    # Ctrl-C is for the command, which lets its workers finish what they have begun.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threadpool_limits(1, "blas")
    _terms_of_this_worker.append(Terms(settings, records))


def _analysed_in_worker(task: Task) -> Response:
    return _analysed(_terms_of_this_worker[0], task)


@contextmanager
def _in_processes(terms: Terms, count: int) -> Iterator[Callable[[Task], Response]]:
    """Building and grading a small model is mostly Python, which threads would take in turns.

    Unlike the standard library's, these processes do not run the user's script again.
    """
    import loky

    try:
        with loky.ProcessPoolExecutor(
            count,
            initializer=_start_worker,
            initargs=(os.getpid(), terms.settings, terms.records),
            env={"OPENBLAS_NUM_THREADS": "1"},
        ) as pool:
            yield lambda task: pool.submit(_analysed_in_worker, task).result()
    except loky.BrokenProcessPool:
        cause = "a worker was ended, as it would be if the machine ran out of memory"
        raise refusal(cause, "Run the same command with fewer --workers, and it goes on") from None


class FamilyAnalyser:
    def __init__(
        self, store: ResponseStore, workers: int, progress: Callable[[int, int], None]
    ) -> None:
        """`progress` is told how many families are done, and how many there are."""
        self._store, self._workers, self._progress = store, workers, progress
        self._seen, self._lock = Occurrences(), threading.Lock()
        self.computed = self.reused = 0

    def analyse(self, families: Iterable[Family]) -> None:
        """Those that are not stored. They all have the same terms."""
        missing, terms = Spool[Task](), None
        for family in (each for each in families if self._seen.add(each.key) == 1):
            if self._store.get(Response, family.key):
                self.reused += 1
            else:
                missing.append((family.structure, family.recording))
                terms = family.terms
        total = self.computed + self.reused + len(missing)
        self._progress(self.computed + self.reused, total)
        if not terms:
            return
        if (count := min(self._workers, len(missing) // _FEWEST_FOR_A_PROCESS)) > 1:
            with _in_processes(terms, count) as analysed:
                run_each(lambda task: self._keep(analysed(task), total), missing, count)
        else:
            run_each(lambda task: self._keep(_analysed(terms, task), total), missing, self._workers)

    def _keep(self, response: Response, total: int) -> None:
        self._store.put([(response.key, response)])
        self._store.flush()
        with self._lock:
            self.computed += 1
            self._progress(self.computed + self.reused, total)
            # Models refer to themselves, and the command would seldom collect them.
            if self.computed % _FAMILIES_BETWEEN_COLLECTIONS == 0:
                gc.collect()

    def responses(self, families: list[Family]) -> dict[str, Response]:
        self.analyse(families)
        stored = (self._store.get(Response, key) for key in {family.key for family in families})
        return {response.key: response for response in stored if response}
