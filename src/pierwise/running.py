"""Runs a study on this machine, and writes its folder."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from threadpoolctl import threadpool_limits

from pierwise.assessment.job import Job, Progress
from pierwise.assessment.plan import make_plan
from pierwise.assessment.screening.long_results import LongResult, with_listed_bridges
from pierwise.assessment.threads import available_cores
from pierwise.errors import refusal
from pierwise.inputs.study_file import StudySource
from pierwise.reports.content.screenings import MOST_LISTED
from pierwise.reports.folder import (
    refuse_another_kind,
    refuse_to_overwrite,
    write_for_people,
    write_tables,
)
from pierwise.reports.language.translation import Language, translator
from pierwise.reports.tables.bridges import refuse_unknown_bridge
from pierwise.storage.responses import ResponseStore
from pierwise.v1.response_pb2 import History, Response
from pierwise.v1.result_pb2 import Result

Folder = str | os.PathLike[str]


def thread_count(workers: int | None) -> int:
    if workers is not None and workers < 1:
        raise refusal(f"{workers} is too few", "Use at least one", field="workers")
    return min(workers or available_cores(), 1024)


@dataclass(frozen=True)
class Running:
    """The options of `assess`. Those that are wrong are refused before anything is read."""

    out: Folder | None = None
    report: bool = True
    report_details: int = 100
    language: Language = "en"
    pdf: bool = False
    bridge: str = ""
    workers: int | None = None
    progress: Progress | None = None

    def __post_init__(self) -> None:
        thread_count(self.workers)
        translator(self.language)
        if self.pdf and self.out is None:
            raise refusal("there is no folder for report.pdf", "Give `out`", field="pdf")

    @property
    def folder(self) -> Path | None:
        return None if self.out is None else Path(self.out)

    @contextmanager
    def _started(self, source: StudySource, needs_motions: bool) -> Iterator[Job]:
        if self.bridge:
            refuse_unknown_bridge(self.bridge, source.study.structures)
        plan = make_plan(source, needs_motions)
        if self.folder:
            refuse_to_overwrite(source.files, self.folder)
            refuse_another_kind(self.folder, bool(plan.screener), bool(plan.case_count))
        # The workers fill the cores already, and one thread keeps the last digits alike on any machine.
        with ResponseStore(self.folder) as store, threadpool_limits(1, "blas"):
            progress = self.progress or (lambda done, total: None)
            yield Job(plan, store, thread_count(self.workers), progress)

    def _write(self, result: Result, store: ResponseStore, long: LongResult | None = None) -> None:
        if not self.folder:
            return
        write_tables(result, self.folder, long=long)
        if self.report or self.pdf:
            write_for_people(
                result,
                partial(store.get, History),
                self.folder,
                self.report_details,
                self.language,
                response_of=partial(store.get, Response),
                bridge=self.bridge,
                pdf=self.pdf,
                long=long,
            )

    def run(
        self,
        source: StudySource,
        then: Callable[[Result, Job], None] = lambda result, job: None,
        needs_motions: bool = True,
    ) -> Result:
        """`then` may add to the result before it is written."""
        with self._started(source, needs_motions) as job:
            then(result := job.run(), job)
            self._write(result, job.store)
        return result

    def screen(self, source: StudySource) -> LongResult:
        """The source may have left its lists out of its study. They are never held whole."""
        with self._started(source, needs_motions=False) as job:
            long = with_listed_bridges(job.run(), job.plan, job.families.responses)
            has_lists = any(source.listed)
            self._write(long.shortened(MOST_LISTED if has_lists else None), job.store, long)
        return long
