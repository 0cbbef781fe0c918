"""Each structure's last screening. It is read from the assessment that found it, and so goes with that."""

from collections.abc import Iterable, Iterator
from typing import Any

from sqlalchemy import Connection, Select, func, select

from pierwise.v1.assessment_pb2 import AssessmentState, Purpose
from pierwise_services.database.connection import in_groups
from pierwise_services.database.tables import assessments, members, outcomes

_ENDED = assessments.alias("screenings")
SCREENINGS = select(_ENDED.c.number).where(
    _ENDED.c.purpose == Purpose.PURPOSE_SCREENING,
    _ENDED.c.state == AssessmentState.ASSESSMENT_STATE_SUCCEEDED,
)


def last_screened_in(*conditions: Any) -> Select[Any]:
    """Each screened structure, with the number of its last screening."""
    query = select(members.c.structure, func.max(members.c.assessment).label("assessment"))
    return query.where(members.c.assessment.in_(SCREENINGS), *conditions).group_by(
        members.c.structure
    )


def _found(column: Any, *conditions: Any) -> Select[Any]:
    last = last_screened_in(*conditions).subquery()
    return select(*members.c["structure", "assessment", "revision"], column).where(
        *(members.c[key] == last.c[key] for key in ("assessment", "structure")),
        *(outcomes.c[key] == members.c[key] for key in ("assessment", "position")),
    )


def every_last_screening(connection: Connection) -> Iterator[Any]:
    """Rows whose `brief` has each in brief."""
    if connection.scalar(SCREENINGS.limit(1)):
        yield from connection.execute(_found(outcomes.c.brief))


def last_screenings(connection: Connection, structures: Iterable[str]) -> dict[str, Any]:
    """By structure, rows whose `message` is the whole StructureResult."""
    queries = (
        _found(outcomes.c.message, members.c.structure.in_(ids)) for ids in in_groups(structures)
    )
    return {row.structure: row for query in queries for row in connection.execute(query)}
