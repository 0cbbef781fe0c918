"""Empties the outbox. A sender holds one webhook at a time, so a slow one delays no other."""

import datetime
import logging
import time
from typing import Any

import standardwebhooks
import urllib3
from sqlalchemy import delete, exists, func, select, update

from pierwise.errors import InputError
from pierwise.inputs.messages import to_plain
from pierwise.v1.webhook_service_pb2 import DeliveryState, Event, Webhook
from pierwise_services import metrics
from pierwise_services.access.oidc import trusted_certificates
from pierwise_services.backing import Backing
from pierwise_services.database.tables import deliveries, webhooks
from pierwise_services.gateway.transcoding import json_line
from pierwise_services.gateway.webhooks.destinations import Destinations
from pierwise_services.logs import fields
from pierwise_services.loops import Loop

logger = logging.getLogger(__name__)

_SENDERS = 4
_TIMEOUT_S, _LEASE_S = 10, 30
_LONGEST_PAUSE_S = 3600
_DAY_S = 86_400
_ABANDONED_AFTER_S, _FORGOTTEN_AFTER_S = 3 * _DAY_S, 30 * _DAY_S

_PENDING = deliveries.c.state == DeliveryState.DELIVERY_STATE_PENDING


def after_attempt(delivery: Any, error: str, now: float) -> dict[str, Any]:
    state = DeliveryState.DELIVERY_STATE_DELIVERED
    if error:
        hopeless = now > delivery.first_due + _ABANDONED_AFTER_S
        state = (
            DeliveryState.DELIVERY_STATE_ABANDONED
            if hopeless
            else DeliveryState.DELIVERY_STATE_PENDING
        )
    pause = min(2 ** min(delivery.attempts, 20), _LONGEST_PAUSE_S)
    return {
        "state": state,
        "error": error,
        "attempts": delivery.attempts + 1,
        "next_attempt": now + pause,
    }


class _Outbox:
    def __init__(self, backing: Backing, destinations: Destinations) -> None:
        self._database, self._destinations = backing.database, destinations
        self._http = urllib3.PoolManager(ssl_context=trusted_certificates(backing.settings))

    def _post(self, webhook: Webhook, event: Event) -> str:
        """Why it failed, if it did. A redirect is not followed, and the answer's body is not read."""
        body, now = json_line(to_plain(event)), datetime.datetime.now(datetime.UTC)
        headers = {
            "content-type": "application/json",
            "webhook-id": event.id,
            "webhook-timestamp": str(int(now.timestamp())),
            "webhook-signature": standardwebhooks.Webhook(webhook.secret).sign(event.id, now, body),
        }
        try:
            self._destinations.refuse_unless_allowed(webhook.url)  # The list may have changed.
            once: Any = {"retries": False, "redirect": False, "preload_content": False}
            answer = self._http.request(
                "POST", webhook.url, body, headers=headers, timeout=_TIMEOUT_S, **once
            )
        except InputError:
            return "the destination is no longer allowed"
        except urllib3.exceptions.HTTPError as error:
            return f"no answer ({type(error).__name__})"
        answer.close()
        return "" if 200 <= answer.status < 300 else f"the answer was {answer.status}"

    def send_one(self) -> bool:
        now = time.time()
        due = _PENDING & (deliveries.c.next_attempt <= now)
        free = webhooks.c.held_until < now
        has_work = exists().where(due, deliveries.c.webhook == webhooks.c.id)
        if not (
            row := self._database.one(select(webhooks).where(free, has_work).order_by("held_until"))
        ):
            return False
        holding = update(webhooks).filter_by(id=row.id)
        with self._database.writing() as connection:
            if not connection.execute(
                holding.where(free).values(held_until=now + _LEASE_S)
            ).rowcount:
                return True
            oldest = select(deliveries).where(due).filter_by(webhook=row.id)
            delivery = connection.execute(
                oldest.order_by("next_attempt", "number").limit(1)
            ).first()
        error = delivery and self._post(
            Webhook.FromString(row.message), Event.FromString(delivery.message)
        )
        with self._database.writing() as connection:
            # A destination that fails is given a second's rest, however much waits for it.
            connection.execute(holding.values(held_until=time.time() + bool(error)))
            if delivery:
                outcome = after_attempt(delivery, error or "", time.time())
                connection.execute(
                    update(deliveries).filter_by(number=delivery.number).values(**outcome)
                )
                metrics.DELIVERIES.labels("failed" if error else "delivered").inc()
        if error:
            logger.warning("A delivery failed", extra=fields(webhook=row.id, cause=error))
        return True

    def measure(self) -> None:
        (oldest,) = self._database.one(select(func.min(deliveries.c.first_due)).where(_PENDING))
        metrics.OUTBOX_AGE.set(time.time() - oldest if oldest else 0)

    def forget_old(self) -> None:
        old = deliveries.c.next_attempt < time.time() - _FORGOTTEN_AFTER_S
        with self._database.writing() as connection:
            connection.execute(delete(deliveries).where(~_PENDING, old))


def senders(backing: Backing, destinations: Destinations) -> list[Loop]:
    outbox = _Outbox(backing, destinations)
    sending = [Loop(outbox.send_one, 1.0) for _ in range(_SENDERS)]
    return [*sending, Loop(outbox.measure, 5), Loop(outbox.forget_old, _DAY_S)]
