"""Finds and reads stored responses and histories."""

import logging
from collections.abc import Iterable, Iterator
from typing import Any

from sqlalchemy import Connection, delete, select

from pierwise.v1.response_pb2 import Response
from pierwise_services import metrics
from pierwise_services.database.connection import Database, in_groups
from pierwise_services.database.tables import records
from pierwise_services.logs import fields
from pierwise_services.objects.packs import RESPONSES, Place, read_places
from pierwise_services.objects.stores import ObjectStore

logger = logging.getLogger(__name__)


def record_rows(connection: Connection, kind: str, keys: Iterable[str]) -> dict[str, Any]:
    query = select(records).filter_by(kind=kind)
    queries = (query.where(records.c.key.in_(group)) for group in in_groups(set(keys)))
    return {row.key: row for query in queries for row in connection.execute(query)}


def place_of(row: Any) -> Place:
    return Place(*(getattr(row, name) for name in Place._fields))


def read_records(
    database: Database, store: ObjectStore, kind: str, keys: Iterable[str]
) -> Iterator[tuple[str, bytes]]:
    """Those that are there and match their checksums."""
    with database.reading() as connection:
        places = list(map(place_of, record_rows(connection, kind, keys).values()))
    damaged = set()
    for place, data in read_places(store, places):
        if data is None:
            metrics.DAMAGED_RECORDS.inc()
            damaged.add(place.object)
        else:
            yield place.key, data
    for name in damaged:
        logger.error("A stored object is missing or damaged", extra=fields(object=name))


def read_responses(
    database: Database, store: ObjectStore, keys: Iterable[str]
) -> dict[str, Response]:
    return {
        key: Response.FromString(data)
        for key, data in read_records(database, store, RESPONSES, keys)
    }


def forget_places(connection: Connection, places: Iterable[Place]) -> None:
    """So that the next assessment that needs them computes them."""
    for place in places:
        connection.execute(
            delete(records).filter_by(kind=place.kind, key=place.key, object=place.object)
        )
