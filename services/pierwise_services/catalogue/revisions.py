"""Reads and adds revisions. Those who add or remove hold `LOCK`."""

import time
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from sqlalchemy import Connection, delete, func, select

from pierwise.naming import resource_name
from pierwise_services.access.audit import Act
from pierwise_services.catalogue.collections import Collection
from pierwise_services.database.connection import in_groups, insert_rows, refresh_statistics
from pierwise_services.database.tables import attributes, resources, revisions
from pierwise_services.failures import not_found
from pierwise_services.rpc.calls import MOST_ID_CHARACTERS, ids_in

LOCK = "catalogue"

_MANY = 5000


class Differences(NamedTuple):
    created: dict[str, Any]
    updated: dict[str, Any]
    unchanged: int


def current_rows(connection: Connection, of: Collection, ids: Iterable[str]) -> dict[str, Any]:
    queries = (of.current().where(resources.c.id.in_(group)) for group in in_groups(ids))
    return {row.id: row for query in queries for row in connection.execute(query)}


def named_row(connection: Connection, of: Collection, name: str, field: str = "name") -> Any:
    """The revision that is named, or else the current one."""
    if name.count("/") == 3:
        id, revision = ids_in(name, f"{of.name}/ID/revisions/N", field)
        query = select(revisions).filter_by(collection=of.name, id=id, revision=int(revision))
    else:
        query = of.current().where(resources.c.id == ids_in(name, f"{of.name}/ID", field)[0])
    if not (row := connection.execute(query).first()):
        raise not_found(name)
    return row


def differences(connection: Connection, of: Collection, given: Mapping[str, Any]) -> Differences:
    rows = current_rows(connection, of, given)
    created = {id: message for id, message in given.items() if id not in rows}
    updated = {
        id: given[id] for id, r in rows.items() if of.held.FromString(r.message) != given[id]
    }
    return Differences(created, updated, len(rows) - len(updated))


def _forget(connection: Connection, of: Collection, ids: list[str]) -> None:
    for table in (resources, attributes):
        connection.execute(delete(table).where(table.c.collection == of.name, table.c.id.in_(ids)))


def add_revisions(
    connection: Connection, act: Act, of: Collection, given: Mapping[str, Any]
) -> None:
    common = {"collection": of.name, "created": time.time(), "creator": act.actor}
    for ids in in_groups(given):
        latest = select(revisions.c.id, func.max(revisions.c.revision)).group_by(revisions.c.id)
        latest = latest.where(revisions.c.collection == of.name, revisions.c.id.in_(ids))
        numbers = dict.fromkeys(ids, 1) | {id: last + 1 for id, last in connection.execute(latest)}
        history, in_use, labels = [], [], []
        for id, revision in numbers.items():
            message, key = given[id], {"collection": of.name, "id": id}
            data = message.SerializeToString(deterministic=True)
            history.append(common | {"id": id, "revision": revision, "message": data})
            in_use.append(common | {"id": id, "revision": revision} | of.row(message))
            labels += [
                key | {"key": name, "value": value, "value_start": value[:MOST_ID_CHARACTERS]}
                for name, value in of.attributes(message).items()
            ]
        _forget(connection, of, [id for id, revision in numbers.items() if revision > 1])
        insert_rows(connection, revisions, history)
        insert_rows(connection, resources, in_use)
        insert_rows(connection, attributes, labels)
        act.record_all(connection, (resource_name(of.name, *pair) for pair in numbers.items()))
    if len(given) > _MANY:
        refresh_statistics(connection, resources, revisions, attributes)


def remove(connection: Connection, act: Act, of: Collection, id: str) -> None:
    _forget(connection, of, [id])
    act.record(connection, resource_name(of.name, id))
