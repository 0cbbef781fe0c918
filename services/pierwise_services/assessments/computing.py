"""Gets the responses and histories of cases into the store, through Ray, unless they are there."""

import functools
import logging
import threading
import weakref
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pierwise.assessment.buckling.limits import ShellCase
from pierwise.assessment.cases import Case
from pierwise.assessment.screening.families import Family
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import Result
from pierwise_services import metrics
from pierwise_services.assessments.queue import writing_for_part
from pierwise_services.assessments.ray_link import RayLink, WorkerCrashError
from pierwise_services.assessments.task import AnyTask, FamilyTask, ShellTask, Task
from pierwise_services.backing import Backing
from pierwise_services.catalogue.samples import stored_samples
from pierwise_services.database.connection import in_groups, insert_rows
from pierwise_services.database.tables import object_uses, records
from pierwise_services.failures import OutageError
from pierwise_services.jobs.parts import task_size
from pierwise_services.jobs.records import read_responses, record_rows
from pierwise_services.jobs.rows import locked_row
from pierwise_services.logs import fields
from pierwise_services.objects.packs import HISTORIES, MOTIONS, RESPONSES, Place

logger = logging.getLogger(__name__)

_TRIES_ALONE = 3

Keyed = TypeVar("Keyed", Case, ShellCase, Family)

# Parts that have like piers take turns over each path of their shells, so that only the first runs it.
_shell_turns = weakref.WeakValueDictionary[str, threading.Semaphore]()
_finding_turn = threading.Lock()


@dataclass
class Computing:
    """On behalf of one part."""

    backing: Backing
    ray: RayLink
    assessment: int
    outline: Result
    is_wanted: Callable[[], bool]
    computed: set[str] = field(default_factory=set)  # by this assessment, in this part or another
    crashing: set[str] = field(default_factory=set)
    families: list[str] = field(default_factory=list)  # the keys of those that it has asked for

    def missing(self, kind: str, cases: Sequence[Keyed]) -> list[Keyed]:
        """What is found is marked as in use, which keeps it from being cleaned up."""
        with self.backing.database.reading() as connection:
            found = record_rows(connection, kind, (case.key for case in cases))
        self._record([], {row.object for row in found.values()})
        if kind == RESPONSES:
            self.computed |= {k for k, row in found.items() if row.computed_for == self.assessment}
        return [case for case in cases if case.key not in found]

    def compute(self, kind: str, cases: Sequence[Case]) -> None:
        distinct = {case.key: case for case in cases if case.key not in self.crashing}
        size = task_size(self.outline, self.backing.settings.cases_per_task)
        for group in in_groups(distinct.values(), size):
            self._isolating_crashes(kind, group, _TRIES_ALONE)

    def shell_responses(self, cases: list[ShellCase]) -> dict[str, Response]:
        """A task for each that is not stored whole. One that always crashes is left out."""
        responses: dict[str, Response] = {}
        for case in cases:
            with _finding_turn:
                turn = _shell_turns.setdefault(case.key, threading.Semaphore())
            with turn:
                read = functools.partial(
                    read_responses, self.backing.database, self.backing.store, [case.key]
                )
                if self.missing(RESPONSES, [case]) or not read():
                    self._isolating_crashes(RESPONSES, [case], _TRIES_ALONE)
                responses |= read()
            if case.key not in responses and case.key not in self.crashing:
                raise OutageError("what the Ray workers have stored cannot be read")
        return responses

    def family_responses(self, families: list[Family]) -> dict[str, Response]:
        """Analyses those that are not stored whole. One that always crashes is left out."""
        families = list({family.key: family for family in families}.values())
        read = functools.partial(read_responses, self.backing.database, self.backing.store)
        missing = {family.key for family in self.missing(RESPONSES, families)}
        responses = read(family.key for family in families if family.key not in missing)
        lacking = [family for family in families if family.key not in responses]
        for terms in dict.fromkeys(family.terms for family in lacking):
            self._isolating_crashes(
                RESPONSES, [each for each in lacking if each.terms is terms], _TRIES_ALONE
            )
        responses |= read(family.key for family in lacking)
        if any(each.key not in responses and each.key not in self.crashing for each in lacking):
            raise OutageError("what the Ray workers have stored cannot be read")
        self.families += [family.key for family in families]
        return responses

    def _isolating_crashes(self, kind: str, cases: list[Keyed], tries: int) -> None:
        try:
            self._run(self._task(kind, cases))
            return
        except WorkerCrashError as crash:
            metrics.WORKER_CRASHES.inc()
            logger.warning(
                "A task crashed", extra=fields(cases=len(cases), cause=str(crash)[-2000:])
            )
        try:
            self.ray.run(None, self.is_wanted)
        except WorkerCrashError as crash:  # No case is to blame for that.
            raise OutageError("the Ray workers cannot run Pierwise") from crash
        if len(cases) > 1:
            self._isolating_crashes(kind, cases[: len(cases) // 2], tries)
            self._isolating_crashes(kind, cases[len(cases) // 2 :], tries)
        elif tries > 1:
            self._isolating_crashes(kind, cases, tries - 1)
        else:
            self.crashing.add(cases[0].key)

    def _task(self, kind: str, cases: list[Any]) -> AnyTask:
        if isinstance(first := cases[0], Family):
            return FamilyTask.of(cases)
        if isinstance(first, ShellCase):
            return ShellTask(first.model.definition.SerializeToString(), first.key)
        return Task.of(cases, self.outline, histories_only=kind == HISTORIES)

    def _run(self, task: AnyTask) -> None:
        answer = self.ray.run(task, self.is_wanted)
        if answer.lacking_motions:
            for digest in answer.lacking_motions:
                with self.backing.database.reading() as connection:
                    message = stored_samples(connection, digest)
                self.backing.store.put(f"{MOTIONS}/{digest}", message)
            answer = self.ray.run(task, self.is_wanted)
        if answer.outage or answer.lacking_motions:
            raise OutageError(answer.outage or "the Ray workers do not see this object store")
        self._record(answer.places, {place.object for place in answer.places})
        self.computed |= {place.key for place in answer.places if place.kind == RESPONSES}

    def _record(self, places: Sequence[Place], objects: set[str]) -> None:
        if not objects:
            return
        with writing_for_part(self.backing.database) as connection:
            if locked_row(connection, self.assessment):
                # In one order, so that two parts with cases in common do not deadlock.
                rows = (p._asdict() | {"computed_for": self.assessment} for p in sorted(places))
                insert_rows(connection, records, rows, existing="yield")
                uses = ({"assessment": self.assessment, "object": name} for name in objects)
                insert_rows(connection, object_uses, uses, existing="stay")
