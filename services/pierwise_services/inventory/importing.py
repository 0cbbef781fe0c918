"""Bulk import: what it would change, and then the change."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from grpc import StatusCode
from sqlalchemy import Connection

from pierwise.client.errors import ServerError, to_message
from pierwise.errors import InputError
from pierwise.naming import resource_name
from pierwise.v1 import inventory_service_pb2 as api
from pierwise_services.access.audit import Act
from pierwise_services.access.offices import beyond_offices
from pierwise_services.catalogue.collections import BRIDGES, MOTIONS, STRUCTURES, Collection
from pierwise_services.catalogue.methods import vet_definition
from pierwise_services.catalogue.revisions import LOCK, add_revisions, current_rows
from pierwise_services.catalogue.samples import keep_samples
from pierwise_services.database.connection import Database
from pierwise_services.failures import refuse_stale
from pierwise_services.inventory import bridge_details, superseding
from pierwise_services.inventory.contents import Contents, read_contents
from pierwise_services.inventory.field_changes import field_changes, is_loss
from pierwise_services.inventory.placing import keep_offices, place_bridges, place_structures
from pierwise_services.inventory.stored_structures import MergeSource
from pierwise_services.rpc.calls import Call

_MOST_PROBLEMS, _MOST_TRIES = 5000, 3


class _Writes:
    """What is given of one collection, beside what is stored."""

    def __init__(self, connection: Connection, of: Collection, given: Mapping[str, Any]) -> None:
        self.of, self.given, self.rows = of, given, current_rows(connection, of, given)
        self.before = {id: of.held.FromString(row.message) for id, row in self.rows.items()}
        self.differing = {id: new for id, new in given.items() if self.before.get(id) != new}

    def counts(self, named: set[str] | None = None) -> api.ImportCounts:
        """With `named`, only those count as unchanged."""
        created = len(self.given) - len(self.rows)
        unchanged = (self.given.keys() if named is None else named) - self.differing.keys()
        updated = len(self.differing) - created
        return api.ImportCounts(created=created, updated=updated, unchanged=len(unchanged))

    def changes(self) -> Iterator[api.FieldChange]:
        for id in sorted(self.differing):
            name = resource_name(self.of.name, id)
            if id in self.before:
                yield from field_changes(name, self.before[id], self.differing[id])
            else:
                yield api.FieldChange(resource=name)


class Import:
    """The catalogue must stay as it is between the planning of one and `write`."""

    def __init__(self, connection: Connection, act: Act, contents: Contents, merge: bool) -> None:
        self._connection, self._act, self._contents = connection, act, contents
        place_structures(connection, contents.structures, act.offices)
        self._needless = superseding.needless_rows(connection, contents.structures)
        self._superseded = superseding.rows_superseded_by(connection, contents.structures)
        wanted = {each.id: each for each in contents.structures if each.id not in self._needless}
        self.structures = _Writes(connection, STRUCTURES, wanted)
        self.bridges = _Writes(connection, BRIDGES, self._bridges(merge))
        summaries = {motion.definition.id: motion.summary() for motion in contents.motions}
        self.motions = _Writes(connection, MOTIONS, summaries)
        if act.offices and self.motions.differing:
            raise beyond_offices("Motions are shared by every office, so leave them out.")

    def _bridges(self, merge: bool) -> dict[str, api.Bridge]:
        connection, contents = self._connection, self._contents
        bridges, self._notes = bridge_details.following_bridges(
            connection, contents.structures, self.structures.before
        )
        self._named = current_rows(connection, BRIDGES, (bridge.id for bridge in contents.bridges))
        for given in contents.bridges:
            if not merge:
                bridges[given.id] = api.Bridge()
            elif given.id not in bridges:
                row = self._named.get(given.id)
                bridges[given.id] = api.Bridge.FromString(row.message if row else b"")
            bridges[given.id].MergeFrom(given)
            vet_definition(BRIDGES, bridges[given.id])
        keep_offices(connection, bridges.values())
        place_bridges(connection, bridges, self._act.offices)
        return bridges

    @property
    def etag(self) -> str:
        digest = hashlib.sha256()
        for writes in (self.structures, self.bridges, self.motions):
            for id, message in sorted(writes.differing.items()):
                revision = writes.rows[id].revision if id in writes.rows else 0
                digest.update(resource_name(writes.of.name, id, revision).encode())
                digest.update(message.SerializeToString(deterministic=True))
        digest.update("".join(self._superseded).encode())
        return digest.hexdigest()[:32]

    def response(self, list_changes: bool) -> api.ImportInventoryResponse:
        changes = [
            c for each in (self.structures, self.bridges, self.motions) for c in each.changes()
        ]
        replaced = sorted({*self._superseded, *self._needless})
        of_models = superseding.notes_on_models(
            replaced, self.structures.before, self.structures.given
        )
        return api.ImportInventoryResponse(
            structures=self.structures.counts(),
            bridges=self.bridges.counts({bridge.id for bridge in self._contents.bridges}),
            motions=self.motions.counts(),
            notes=[*self._contents.notes, *self._notes, *of_models],
            changes=sorted(changes, key=lambda c: not is_loss(c)) if list_changes else (),
            fields_lost=sum(map(is_loss, changes)),
            etag=self.etag,
        )

    def write(self) -> None:
        for writes in (self.bridges, self.structures, self.motions):
            add_revisions(self._connection, self._act, writes.of, writes.differing)
        superseding.retire_rows(self._connection, self._act, self._superseded)
        own = {}
        for given in self._contents.bridges:
            row = self._named.get(given.id)
            was_own = row.own_fields.split() if row else []
            kept = bridge_details.own_fields(row, self.bridges.given[given.id])
            own[given.id] = [
                f for f in kept if f in was_own + bridge_details.own_fields(None, given)
            ]
        bridge_details.mark_own_fields(self._connection, own)
        keep_samples(self._connection, self._contents.motions, in_inventory=True)


def _import_once(
    database: Database, requests: Sequence[api.ImportInventoryRequest], call: Call
) -> api.ImportInventoryResponse | None:
    """None if a structure that was read for merging has changed meanwhile."""
    first = requests[0]
    source = MergeSource(database, call.offices) if first.merge else None
    contents = read_contents(requests, source)
    with database.snapshot() if first.validate_only else database.writing(LOCK) as connection:
        planned = Import(connection, call.act, contents, first.merge)
        if source and not source.still_holds(planned.structures.given, planned.structures.rows):
            return None
        response = planned.response(first.list_changes)
        refuse_stale(first.etag, response.etag, "What this import would change")
        if not first.validate_only:
            planned.write()
        call.must_be_wanted()
    return response


def import_inventory(
    database: Database, requests: Sequence[api.ImportInventoryRequest], call: Call
) -> api.ImportInventoryResponse:
    try:
        for _ in range(_MOST_TRIES):
            if response := _import_once(database, requests, call):
                return response
    except InputError as error:
        if not requests[0].validate_only:
            raise
        problems = map(to_message, error.problems[:_MOST_PROBLEMS])
        return api.ImportInventoryResponse(problems=problems)
    raise ServerError(StatusCode.ABORTED, "Others keep changing these structures. Try again.")
