"""Accepts an assessment: all that it needs is stored before its caller is answered."""

import hashlib
import time
import uuid
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from google.protobuf.message import Message
from grpc import StatusCode
from sqlalchemy import Connection, func, insert, select

from pierwise.assessment.cases import engine_version
from pierwise.client.errors import ServerError
from pierwise.errors import refusal
from pierwise.naming import id_in
from pierwise.v1.assessment_pb2 import Assessment, AssessmentState, Purpose
from pierwise.v1.result_pb2 import Result
from pierwise_services.access.offices import as_text
from pierwise_services.catalogue.revisions import LOCK
from pierwise_services.database.connection import Database, insert_rows
from pierwise_services.database.tables import assessments, members, object_uses
from pierwise_services.jobs.parts import add_parts, task_size
from pierwise_services.jobs.rows import UNFINISHED, WITHOUT_OUTLINE
from pierwise_services.jobs.views import view_of
from pierwise_services.objects.packs import MOTIONS
from pierwise_services.rpc.calls import Call, refuse_long
from pierwise_services.settings import Settings

TRIAL_NOTICE = "A trial: it sets no official verdict."


class Member(NamedTuple):
    structure: str  # its id in the inventory; empty in a submitted study
    revision: int
    message: bytes
    cases: int
    response_keys: str | None = None


@dataclass
class Draft:
    assessment: Assessment  # its spec, and what it pins
    outline: Result
    members: Sequence[Member]
    objects: set[str] = field(default_factory=set)
    purpose: Purpose = Purpose.PURPOSE_TRIAL
    basis_name: str = ""
    basis_revision: int = 0
    most_cases: int = 0
    work_s: float = 0.0

    @property
    def cases(self) -> int:
        return sum(member.cases for member in self.members)


def refuse_too_many(cases: int, settings: Settings) -> None:
    if cases > settings.most_cases:
        cause = f"there are {cases:,} cases, and this server's limit is {settings.most_cases:,}"
        raise refusal(cause, "Use fewer structures, motions or angles", field="spec")


def _digest(requests: Sequence[Message]) -> str:
    digest = hashlib.sha256()
    for request in requests:
        digest.update(request.SerializeToString(deterministic=True))
    return digest.hexdigest()


def _store(connection: Connection, draft: Draft, settings: Settings, **columns: Any) -> Any:
    unfinished = select(func.count()).where(assessments.c.state.in_(UNFINISHED))
    if connection.execute(unfinished).scalar_one() >= settings.most_unfinished_assessments:
        message = f"{settings.most_unfinished_assessments} assessments are unfinished, which is the limit."
        raise ServerError(StatusCode.RESOURCE_EXHAUSTED, message, retry_after_s=10)
    refuse_long(draft.assessment.spec.series, "spec.series")
    draft.assessment.structures, earthquake = len(draft.members), draft.assessment.spec.earthquake
    row = columns | {
        "id": uuid.uuid4().hex[:16],
        "state": AssessmentState.ASSESSMENT_STATE_QUEUED,
        "series": draft.assessment.spec.series,
        "purpose": draft.purpose,
        "of_inventory": any(member.structure for member in draft.members),
        "basis_name": draft.basis_name,
        "basis_revision": draft.basis_revision,
        "earthquake": id_in(earthquake.split("/")[1]) if earthquake else "",
        "created": time.time(),
        "engine": engine_version(),
        "cases": draft.cases,
        "work_s": draft.work_s,
        "message": draft.assessment.SerializeToString(),
        "outline": draft.outline.SerializeToString(),
    }
    row |= {"last_served": 0, "cases_computed": 0, "cases_reused": 0, "status_message": ""}
    number = connection.execute(
        insert(assessments).returning(assessments.c.number), row
    ).scalar_one()
    owner = {"assessment": number}
    pinned = (owner | {"position": i} | m._asdict() for i, m in enumerate(draft.members))
    insert_rows(connection, members, pinned)
    used = draft.objects | {f"{MOTIONS}/{motion.digest}" for motion in draft.outline.motions}
    insert_rows(connection, object_uses, (owner | {"object": name} for name in used))
    add_parts(connection, number, task_size(draft.outline, settings.cases_per_task))
    return connection.execute(WITHOUT_OUTLINE.where(assessments.c.number == number)).one()


def accept(
    database: Database,
    settings: Settings,
    requests: Sequence[Any],
    call: Call,
    draft: Callable[[Connection], Draft],
) -> Assessment:
    """`draft` is called with the catalogue locked, and not at all for a request that is repeated."""
    request_id, digest = requests[0].request_id, _digest(requests)
    key = hashlib.sha256(repr((call.caller.name, request_id, *call.offices)).encode()).hexdigest()
    with database.writing(LOCK) as connection:
        if row := connection.execute(
            WITHOUT_OUTLINE.where(assessments.c.request_key == key)
        ).first():
            if row.request_sha256 != digest:
                message = f"That request id was used for another request: assessments/{row.id}."
                raise ServerError(StatusCode.ALREADY_EXISTS, message)
        else:
            asked = {"request_key": key if request_id else None, "request_sha256": digest}
            asked |= {"creator": call.caller.name, "offices": as_text(call.offices)}
            row = _store(connection, draft(connection), settings, **asked)
            call.act.record(connection, f"assessments/{row.id}", f"{row.cases} cases")
            call.must_be_wanted()
    return view_of(database, row, call.offices)
