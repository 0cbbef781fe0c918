"""The standard methods, which are the same for every collection."""

import time
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

from google.protobuf.empty_pb2 import Empty
from sqlalchemy import Connection, select

from pierwise.errors import Problems, refusal, within
from pierwise.inputs.rules import broken_rules
from pierwise.naming import resource_name
from pierwise_services.access.audit import Act
from pierwise_services.catalogue import revisions as catalogue
from pierwise_services.catalogue.collections import Collection, etag_of
from pierwise_services.database.connection import Database
from pierwise_services.database.tables import resources, revisions
from pierwise_services.failures import already_exists, not_found, refuse_stale
from pierwise_services.rpc.calls import Call, ids_in, refuse_long, updated
from pierwise_services.rpc.filters import condition_of
from pierwise_services.rpc.paging import Pager

_MOST_DEFINITION_BYTES = 1_000_000


def vet_definition(of: Collection, message: Any) -> None:
    """The rules of its fields, and the limits of the database."""
    Problems(broken_rules(message)).raise_any()
    if message.ByteSize() > _MOST_DEFINITION_BYTES:
        raise refusal("the definition is larger than the limit of 1 MB", "Remove some labels")
    for field in ("id", "bridge_id", "route"):
        refuse_long(getattr(message, field, ""), field)
    for name in of.maps:
        for key in getattr(message, name):
            refuse_long(key, name)


class StandardMethods:
    """`vet` raises what else is wrong with a definition. `follow` adds what a new revision needs."""

    def __init__(
        self,
        database: Database,
        of: Collection,
        vet: Callable[[Any], None] = lambda _: None,
        follow: Callable[[Connection, Act, list[Any]], object] = lambda *_: None,
    ) -> None:
        self._database, self._of, self._vet, self._follow = database, of, vet, follow

    def get(self, request: Any, call: Call) -> Any:
        with self._database.reading() as connection:
            return self._of.resource(catalogue.named_row(connection, self._of, request.name))

    def _page(self, rows: Any, token: str) -> dict[str, Any]:
        return {self._of.name: map(self._of.resource, rows), "next_page_token": token}

    def page(self, request: Any) -> dict[str, Any]:
        query = self._of.current().where(condition_of(request.filter, self._of.filters))
        return self._page(*Pager(request).rows(self._database, query, resources.c.id))

    def page_of_revisions(self, request: Any) -> dict[str, Any]:
        query = select(revisions).filter_by(collection=self._of.name, id=self._id(request.name))
        rows, token = Pager(request).rows(self._database, query, revisions.c.revision, falling=True)
        if not rows:
            raise not_found(request.name)
        return self._page(rows, token)

    def _id(self, name: str) -> str:
        return ids_in(name, f"{self._of.name}/ID")[0]

    def _current(self, connection: Connection, id: str) -> Any:
        return catalogue.current_rows(connection, self._of, [id]).get(id)

    def _put(self, connection: Connection, id: str, message: Any, dry: bool, call: Call) -> Any:
        refuse_long(id, "name")
        with within("definition"):
            vet_definition(self._of, message)
            self._vet(message)
        if dry:
            unsaved = {"revision": 0, "created": time.time(), "creator": call.caller.name}
            row = SimpleNamespace(id=id, message=message.SerializeToString(), **unsaved)
            return self._of.resource(row)
        call.must_be_wanted()
        if not catalogue.differences(connection, self._of, {id: message}).unchanged:
            catalogue.add_revisions(connection, call.act, self._of, {id: message})
            self._follow(connection, call.act, [message])
        return self._of.resource(self._current(connection, id))

    def create(self, request: Any, call: Call) -> Any:
        id = getattr(request, "criteria_id", "") or request.definition.id
        with self._database.writing(catalogue.LOCK) as connection:
            if self._current(connection, id):
                raise already_exists(resource_name(self._of.name, id))
            return self._put(connection, id, request.definition, request.validate_only, call)

    def update(self, request: Any, call: Call) -> Any:
        id = self._id(request.name)
        with self._database.writing(catalogue.LOCK) as connection:
            if not (row := self._current(connection, id)) and not request.allow_missing:
                raise not_found(request.name)
            refuse_stale(request.etag, etag_of(row) if row else "", request.name)
            current = self._of.held.FromString(row.message if row else b"")
            message = updated(current, request.definition, request.update_mask)
            if hasattr(message, "id"):
                if message.id not in ("", id):
                    raise refusal("an id cannot change", "Leave it out", field="definition.id")
                message.id = id
            return self._put(connection, id, message, request.validate_only, call)

    def delete(
        self, request: Any, call: Call, vet: Callable[[Connection, str], None] = lambda *_: None
    ) -> Empty:
        id = self._id(request.name)
        with self._database.writing(catalogue.LOCK) as connection:
            row = catalogue.named_row(connection, self._of, request.name)
            refuse_stale(request.etag, etag_of(row), request.name)
            vet(connection, id)
            catalogue.remove(connection, call.act, self._of, id)
        return Empty()
