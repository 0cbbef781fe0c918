"""Fires schedules exactly once.

A firing becomes a run in the transaction that moves its schedule on. The run's request id then makes
it safe for any scheduler to ask Assessments, as often as need be, until the answer is recorded.
"""

import logging
import time
import uuid
from typing import Any

from grpc import StatusCode
from sqlalchemy import Connection, exists, func, insert, select, update

from pierwise.client.errors import ServerError
from pierwise.naming import resource_name
from pierwise.v1.assessment_pb2 import Assessment, AssessmentSpec
from pierwise.v1.assessment_service_pb2 import CreateAssessmentRequest
from pierwise.v1.assessment_service_pb2_grpc import AssessmentServiceStub
from pierwise.v1.scheduler_service_pb2 import Schedule
from pierwise_services import metrics
from pierwise_services.access.offices import Offices, from_text
from pierwise_services.backing import Backing
from pierwise_services.database.tables import assessments, runs, schedules
from pierwise_services.jobs.rows import UNFINISHED
from pierwise_services.logs import fields
from pierwise_services.scheduler.times import firings_due, next_firing

logger = logging.getLogger(__name__)

LOCK = "schedules"

_REFUSALS = StatusCode.INVALID_ARGUMENT, StatusCode.NOT_FOUND, StatusCode.FAILED_PRECONDITION
_PENDING = runs.c.pending_spec.is_not(None)
_UNFINISHED = select(assessments.c.id).where(assessments.c.state.in_(UNFINISHED))
_IS_BUSY = exists().where(
    runs.c.schedule == schedules.c.id, _PENDING | runs.c.assessment_id.in_(_UNFINISHED)
)


def spec_of(schedule: Schedule) -> AssessmentSpec:
    given = schedule.spec
    is_in_a_series = not (
        given.on_basis or given.trial or given.earthquake or given.analysis.HasField("screening")
    )
    spec = AssessmentSpec(series=resource_name("schedules", schedule.id) if is_in_a_series else "")
    spec.MergeFrom(schedule.spec)
    return spec


def add_run(
    connection: Connection, schedule: Schedule, due: float, request_id: str, missed: int | None
) -> Any:
    """`missed` is None for a run that someone asked for."""
    row = {"schedule": schedule.id, "request_id": request_id, "due": due, "error": ""}
    row |= {"manual": missed is None, "missed_firings": missed or 0}
    row["pending_spec"] = spec_of(schedule).SerializeToString()
    return connection.execute(insert(runs).returning(runs), row).one()


class Firing:
    def __init__(self, backing: Backing) -> None:
        self._database, self._authenticator = backing.database, backing.authenticator
        self._assessments: Any = AssessmentServiceStub(backing.connect("scheduler", "assessments"))

    def ask(self, request: CreateAssessmentRequest, offices: Offices) -> Assessment:
        """With the limit of whoever made the schedule."""
        token = self._authenticator.service_token("scheduler", offices)
        return self._assessments.CreateAssessment(request, token=token)

    def step(self) -> None:
        self._measure_lag()
        due = select(schedules).where(schedules.c.next_run <= time.time(), ~_IS_BUSY)
        if self._database.one(due.limit(1)):
            with self._database.writing(LOCK) as connection:
                for row in connection.execute(due).all():
                    self._fire(connection, row)
        for run in self._database.all(select(runs).where(_PENDING).order_by(runs.c.number)):
            self.start(run)

    def _measure_lag(self) -> None:
        oldest = self._database.one(
            select(
                select(func.min(schedules.c.next_run)).scalar_subquery(),
                select(func.min(runs.c.due)).where(_PENDING).scalar_subquery(),
            )
        )
        now = time.time()
        metrics.SCHEDULE_LAG.set(now - min([now, *filter(None, oldest)]))

    def _fire(self, connection: Connection, row: Any) -> None:
        schedule, now = Schedule.FromString(row.message), time.time()
        due, missed = firings_due(schedule, row.next_run, now)
        add_run(connection, schedule, due, uuid.uuid4().hex, missed)
        moved_on = (
            update(schedules).filter_by(id=row.id).values(next_run=next_firing(schedule, now))
        )
        connection.execute(moved_on)

    def start(self, run: Any) -> None:
        """If Assessments cannot answer, the run stays pending."""
        spec = AssessmentSpec.FromString(run.pending_spec)
        if not (row := self._database.one(select(schedules.c.offices).filter_by(id=run.schedule))):
            return
        try:
            request = CreateAssessmentRequest(
                spec=spec, request_id=f"{run.number} {run.request_id}"
            )
            answer = {"assessment_id": self.ask(request, from_text(row.offices)).name.split("/")[1]}
        except ServerError as error:
            if error.code not in _REFUSALS:
                logger.warning(
                    "A run must wait", extra=fields(schedule=run.schedule, cause=str(error))
                )
                return
            logger.error("A run was refused", extra=fields(schedule=run.schedule, cause=str(error)))
            answer = {"error": str(error)}
        with self._database.writing() as connection:
            started = update(runs).filter_by(number=run.number).where(_PENDING)
            if connection.execute(started.values(pending_spec=None, **answer)).rowcount:
                metrics.RUNS.labels("refused" if "error" in answer else "started").inc()
