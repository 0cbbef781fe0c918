"""Ends an assessment, and puts its events in the webhooks' outbox in the same transaction."""

import time
import uuid
from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, delete, select, update

from pierwise.naming import short_name
from pierwise.v1.assessment_pb2 import Assessment, AssessmentState, Change
from pierwise.v1.inventory_service_pb2 import Bridge
from pierwise.v1.webhook_service_pb2 import DeliveryState, Event, EventType, Webhook
from pierwise_services import metrics
from pierwise_services.catalogue.collections import BRIDGES
from pierwise_services.catalogue.revisions import current_rows
from pierwise_services.database.connection import insert_rows
from pierwise_services.database.tables import assessments, deliveries, parts, webhooks
from pierwise_services.jobs.rows import assessment_of, locked_row
from pierwise_services.rpc.calls import timestamp


def _events(
    connection: Connection, assessment: Assessment, changed: Sequence[Change]
) -> list[Event]:
    for names in (assessment.spec.structures, assessment.spec.motions, assessment.motion_revisions):
        del names[:]
    bridges = current_rows(connection, BRIDGES, {change.bridge_id for change in changed})
    events = []
    for change in changed:
        events.append(event := Event(type=EventType.EVENT_TYPE_VERDICT_CHANGED, change=change))
        if bridge := bridges.get(change.bridge_id):
            event.external_ids.update(Bridge.FromString(bridge.message).external_ids)
    events.append(Event(type=EventType.EVENT_TYPE_ASSESSMENT_ENDED))
    for event in events:
        event.MergeFrom(
            Event(id=uuid.uuid4().hex, event_time=timestamp(time.time()), assessment=assessment)
        )
    return events


def _announce(connection: Connection, assessment: Assessment, changed: Sequence[Change]) -> None:
    subscribed = connection.execute(
        select(webhooks).with_for_update(read=True, key_share=True)
    ).all()
    events, now = _events(connection, assessment, changed) if subscribed else [], time.time()
    fresh = {"state": DeliveryState.DELIVERY_STATE_PENDING, "attempts": 0, "error": ""}
    for webhook in subscribed:
        wanted = Webhook.FromString(webhook.message).event_types
        row = fresh | {"webhook": webhook.id, "first_due": now, "next_attempt": now}
        rows = (row | {"message": e.SerializeToString()} for e in events if e.type in wanted)
        insert_rows(connection, deliveries, rows)


def end_assessment(
    connection: Connection,
    row: Any,
    state: AssessmentState,
    why: str = "",
    held: Assessment | None = None,
    changed: Sequence[Change] = (),
) -> Assessment:
    """`row` is locked. `held` takes the place of its message."""
    connection.execute(delete(parts).filter_by(assessment=row.number))
    ending = update(assessments).filter_by(number=row.number)
    message = held.SerializeToString() if held else row.message
    connection.execute(
        ending.values(state=state, ended=time.time(), status_message=why, message=message)
    )
    row = locked_row(connection, row.number)
    _announce(connection, assessment_of(row), changed)
    metrics.ASSESSMENTS.labels(short_name(ended := assessment_of(row), "state")).inc()
    return ended
