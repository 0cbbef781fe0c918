"""Puts events in the webhooks' outbox, each as its webhook may see it."""

import time
import uuid
from collections.abc import Iterator, Sequence
from typing import Any

from sqlalchemy import Connection, select

from pierwise.v1.assessment_pb2 import Assessment, AssessmentState, Change, Purpose
from pierwise.v1.earthquake_service_pb2 import StoredEarthquake
from pierwise.v1.inventory_service_pb2 import Bridge
from pierwise.v1.webhook_service_pb2 import DeliveryState, Event, EventType, Webhook
from pierwise_services.access.offices import Offices, from_text
from pierwise_services.catalogue.collections import BRIDGES, EARTHQUAKES, STRUCTURES
from pierwise_services.catalogue.ownership import own_ids
from pierwise_services.catalogue.revisions import current_rows, named_row
from pierwise_services.database.connection import insert_rows
from pierwise_services.database.tables import assessments, deliveries, webhooks
from pierwise_services.jobs.views import narrowed, visible
from pierwise_services.rpc.calls import timestamp


def _verdict_events(
    connection: Connection, changed: Sequence[Change], limit: Offices
) -> Iterator[Event]:
    own = own_ids(connection, STRUCTURES, (change.structure for change in changed), limit)
    bridges = current_rows(connection, BRIDGES, {change.bridge_id for change in changed}, limit)
    for change in (change for change in changed if change.structure in own):
        event = Event(type=EventType.EVENT_TYPE_VERDICT_CHANGED, change=change)
        if bridge := bridges.get(change.bridge_id):
            event.external_ids.update(Bridge.FromString(bridge.message).external_ids)
        yield event


def _ending_events(connection: Connection, assessment: Assessment) -> Iterator[Event]:
    earthquake = None
    if assessment.purpose == Purpose.PURPOSE_EARTHQUAKE:
        row = named_row(connection, EARTHQUAKES, assessment.spec.earthquake, ())
        earthquake = StoredEarthquake.FromString(row.message).definition
    yield Event(type=EventType.EVENT_TYPE_ASSESSMENT_ENDED, earthquake=earthquake)
    if earthquake and assessment.state == AssessmentState.ASSESSMENT_STATE_SUCCEEDED:
        yield Event(type=EventType.EVENT_TYPE_EARTHQUAKE_ASSESSED, earthquake=earthquake)


def _events(
    connection: Connection, row: Any, changed: Sequence[Change], has_ended: bool, limit: Offices
) -> list[Event]:
    assessment = Assessment(purpose=Purpose.PURPOSE_OFFICIAL)
    if row:
        seen = select(assessments.c.number).filter_by(number=row.number)
        if not connection.scalar(seen.where(visible(connection, limit))):
            return []
        assessment = narrowed(connection, row, limit)
    for field in ("structures", "motions", "proposed_structures"):
        if getattr(assessment.spec, field):
            assessment.spec.ClearField(field)
    assessment.ClearField("motion_revisions")
    is_a_study = row and not row.of_inventory
    events = list(_verdict_events(connection, changed, () if is_a_study else limit))
    events += _ending_events(connection, assessment) if has_ended else ()
    for event in events:
        if is_a_study and limit:  # Its bridges' ids are its own, whoever has them in the inventory.
            event.ClearField("external_ids")
        event.MergeFrom(
            Event(id=uuid.uuid4().hex, event_time=timestamp(time.time()), assessment=assessment)
        )
    return events


def announce(connection: Connection, row: Any, changed: Sequence[Change], has_ended: bool) -> None:
    """`row` is of the assessment that gave these verdicts, or None if nothing does."""
    subscribed = select(webhooks).with_for_update(read=True, key_share=True)
    by_limit: dict[str, list[Event]] = {}
    now = time.time()
    fresh = {"state": DeliveryState.DELIVERY_STATE_PENDING, "attempts": 0, "error": ""}
    fresh |= {"first_due": now, "next_attempt": now}
    for stored in connection.execute(subscribed).all():
        webhook = Webhook.FromString(stored.message)
        if webhook.no_trials and row and row.purpose == Purpose.PURPOSE_TRIAL:
            continue
        if stored.offices not in by_limit:
            limit = from_text(stored.offices)
            by_limit[stored.offices] = _events(connection, row, changed, has_ended, limit)
        wanted = (e for e in by_limit[stored.offices] if e.type in webhook.event_types)
        rows = (fresh | {"webhook": stored.id, "message": e.SerializeToString()} for e in wanted)
        insert_rows(connection, deliveries, rows)
