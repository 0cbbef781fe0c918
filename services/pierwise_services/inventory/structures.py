"""The standard methods of structures, whose bridges are defined with them."""

from typing import Any

from sqlalchemy import Connection

from pierwise.assessment.plan import vet_structure
from pierwise.v1.inventory_service_pb2 import Bridge, RenameStructureRequest, StoredStructure
from pierwise.v1.structure_pb2 import Structure
from pierwise_services.catalogue.collections import BRIDGES, STRUCTURES
from pierwise_services.catalogue.methods import StandardMethods
from pierwise_services.catalogue.ownership import ids_today
from pierwise_services.catalogue.revisions import LOCK, add_revisions
from pierwise_services.database.connection import Database
from pierwise_services.inventory.bridge_details import new_bridges
from pierwise_services.inventory.placing import keep_offices, place_bridges, place_structures
from pierwise_services.inventory.renaming import rename_structure
from pierwise_services.inventory.superseding import retire_rows, rows_superseded_by
from pierwise_services.rpc.calls import Call


def _bridge_to_add(connection: Connection, structure: Structure, call: Call) -> dict[str, Bridge]:
    bridges = new_bridges(connection, [structure])
    keep_offices(connection, bridges.values())
    place_bridges(connection, bridges, call.offices)
    return bridges


class Structures(StandardMethods):
    def __init__(self, database: Database) -> None:
        super().__init__(database, STRUCTURES)

    def vet(self, connection: Connection, message: Structure, call: Call) -> None:
        vet_structure(message)
        place_structures(connection, [message], call.offices)
        _bridge_to_add(connection, message, call)

    def store(self, connection: Connection, id: str, message: Structure, call: Call) -> None:
        add_revisions(connection, call.act, BRIDGES, _bridge_to_add(connection, message, call))
        super().store(connection, id, message, call)
        retire_rows(connection, call.act, rows_superseded_by(connection, [message]))

    def revive(self, connection: Connection, earlier: Any, message: Structure, call: Call) -> None:
        """The ids in an earlier revision may have been renamed since."""
        message.id = earlier.id
        for field, of in [("bridge_id", BRIDGES), ("variant_of", STRUCTURES)]:
            then = getattr(message, field)
            setattr(message, field, ids_today(connection, of, [then], earlier.created)[then])

    def rename(self, request: RenameStructureRequest, call: Call) -> StoredStructure:
        with self._database.writing(LOCK) as connection:
            row = self.current_or_refusal(connection, request, call)
            rename_structure(connection, call.act, row.id, request.new_id)
            return STRUCTURES.resource(self._current(connection, request.new_id, call))
