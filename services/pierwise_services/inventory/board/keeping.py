"""Reads the board from the database, and again whenever anything that it shows may have changed."""

import threading
import time
from typing import Any

from sqlalchemy import Connection, Select, false, func, select, true

from pierwise.v1.assessment_pb2 import AssessmentState, Purpose
from pierwise.v1.result_pb2 import Verdict
from pierwise_services.catalogue.basis import basis_changed_in
from pierwise_services.catalogue.collections import BRIDGES, STRUCTURES
from pierwise_services.database.connection import Database
from pierwise_services.database.tables import assessments, audit_events, resources, verdicts
from pierwise_services.inventory.board.bridges import DETAILS, Board, Columns
from pierwise_services.jobs.screenings import SCREENINGS, every_last_screening

# Transactions may commit out of the order of their numbers, but never so far out as this.
_LAST_EVENTS = 10_000
_KEPT_FRESH_S = 12 * 3600

_IS_OFFICIAL = (assessments.c.purpose == Purpose.PURPOSE_OFFICIAL) & (
    assessments.c.state == AssessmentState.ASSESSMENT_STATE_SUCCEEDED
)


def _state(connection: Connection) -> tuple[Any, ...]:
    """Every change to the inventory is audited. The only other thing that moves a verdict is the end
    of an official assessment, and the end of a screening shows too.
    """
    last = connection.scalar(select(func.max(audit_events.c.number))) or 0
    recent = select(func.count()).where(audit_events.c.number > last - _LAST_EVENTS)
    ended = select(func.count()).where(_IS_OFFICIAL)
    screened = select(func.count()).select_from(SCREENINGS.subquery())
    return last, *map(connection.scalar, (recent, ended, screened))


def _columns(connection: Connection, query: Select[Any]) -> Columns:
    # The driver's own tuples are much quicker than rows, and there may be 100,000 of them.
    with connection.execute(query) as result:
        names, rows = list(result.keys()), result.cursor.fetchall()
    return dict(zip(names, zip(*rows, strict=True) if rows else [()] * len(names), strict=True))


def _structures(basis_revision: int) -> Select[Any]:
    its_own = (verdicts.c.structure == resources.c.id) & (verdicts.c.is_current == true())
    if_none = {"verdict": Verdict.VERDICT_NOT_ASSESSED, "doubts": "", "not_covered": ""}
    if_none |= {"assessment": 0, "governing_check": 0, "priority": 0, "collapses": false()}
    query = select(
        *resources.c["bridge_id", *DETAILS],
        verdicts.c.ratio,
        *(func.coalesce(verdicts.c[name], value).label(name) for name, value in if_none.items()),
        func.coalesce(resources.c.assessed_digest != resources.c.digest, false()).label("changed"),
        func.coalesce(resources.c.basis_revision < basis_revision, false()).label("basis_changed"),
        (resources.c.kind == "").label("lacks_model"),
    )
    query = query.select_from(resources.outerjoin(verdicts, its_own)).order_by(resources.c.id)
    return query.where(resources.c.collection == STRUCTURES.name, resources.c.variant_of == "")


def _read(connection: Connection) -> Board:
    bridges = select(*resources.c[DETAILS]).filter_by(collection=BRIDGES.name).order_by("id")
    evidence = select(*assessments.c["number", "id"]).where(_IS_OFFICIAL)
    return Board(
        _columns(connection, bridges),
        _columns(connection, _structures(basis_changed_in(connection) or 0)),
        dict(connection.execute(evidence).tuples().all()),
        {row.structure: row.brief for row in every_last_screening(connection)},
    )


class KeptBoard:
    def __init__(self, database: Database) -> None:
        self._database, self._lock = database, threading.Lock()
        self._kept: tuple[object, Board] | None = None
        self._state_seen: object = None
        self._wanted_until = 0.0

    def _up_to_date(self) -> Board:
        with self._lock, self._database.snapshot() as connection:
            state = _state(connection)
            if not self._kept or self._kept[0] != state:
                self._kept = state, _read(connection)
            return self._kept[1]

    def current(self) -> Board:
        """It is never stale: whoever comes first after a change waits for it to be read again."""
        self._wanted_until = time.monotonic() + _KEPT_FRESH_S
        return self._up_to_date()

    def keep_fresh(self) -> None:
        """Spares visitors that wait, at the start and whenever a run of changes has paused."""
        if self._kept and time.monotonic() > self._wanted_until:
            return
        with self._database.reading() as connection:
            before, self._state_seen = self._state_seen, _state(connection)
        if before == self._state_seen:
            self._up_to_date()
