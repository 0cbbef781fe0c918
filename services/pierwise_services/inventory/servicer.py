"""The methods of InventoryService."""

from collections.abc import Sequence
from typing import Any

from google.protobuf.empty_pb2 import Empty
from sqlalchemy import Connection, select

from pierwise.assessment.description import describe_models
from pierwise.assessment.plan import vet_structure
from pierwise.assessment.settings import completed_analysis
from pierwise.checks.criteria import completed_criteria
from pierwise.client.errors import to_message
from pierwise.errors import InputError, Problems, refusal, within
from pierwise.naming import resource_name
from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1.result_pb2 import Description
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Analysis
from pierwise_services.access.audit import Act
from pierwise_services.catalogue.choices import chosen_model
from pierwise_services.catalogue.collections import BRIDGES, MOTIONS, STRUCTURES
from pierwise_services.catalogue.methods import StandardMethods
from pierwise_services.catalogue.received import vet_whole_structure
from pierwise_services.catalogue.revisions import LOCK, add_revisions, current_rows
from pierwise_services.database.connection import Database
from pierwise_services.database.tables import resources
from pierwise_services.failures import not_now
from pierwise_services.inventory.importing import Contents, apply, implied_bridges, read_contents
from pierwise_services.inventory.uploads import uploaded
from pierwise_services.rpc.calls import Call, refuse_long

_MOST_PROBLEMS = 5000


def _add_bridges(connection: Connection, act: Act, structures: list[Structure]) -> None:
    add_revisions(connection, act, BRIDGES, implied_bridges(connection, structures))


def _refuse_if_used(connection: Connection, bridge_id: str) -> None:
    query = select(resources.c.id).filter_by(collection=STRUCTURES.name, bridge_id=bridge_id)
    if id := connection.scalar(query.limit(1)):
        raise not_now(
            f"{resource_name(STRUCTURES.name, id)} belongs to it. Delete or move that first."
        )


class Inventory:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._structures = StandardMethods(database, STRUCTURES, vet_structure, _add_bridges)
        self._bridges = StandardMethods(database, BRIDGES)
        self._motions = StandardMethods(database, MOTIONS)
        self.create_structure, self.create_bridge = self._structures.create, self._bridges.create
        self.update_structure, self.update_bridge = self._structures.update, self._bridges.update
        self.get_structure, self.delete_structure = self._structures.get, self._structures.delete
        self.get_motion, self.delete_motion = self._motions.get, self._motions.delete
        self.get_bridge = self._bridges.get

    def list_structures(self, request: Any, call: Call) -> api.ListStructuresResponse:
        return api.ListStructuresResponse(**self._structures.page(request))

    def list_structure_revisions(
        self, request: Any, call: Call
    ) -> api.ListStructureRevisionsResponse:
        return api.ListStructureRevisionsResponse(**self._structures.page_of_revisions(request))

    def list_bridges(self, request: Any, call: Call) -> api.ListBridgesResponse:
        return api.ListBridgesResponse(**self._bridges.page(request))

    def list_bridge_revisions(self, request: Any, call: Call) -> api.ListBridgeRevisionsResponse:
        return api.ListBridgeRevisionsResponse(**self._bridges.page_of_revisions(request))

    def list_motions(self, request: Any, call: Call) -> api.ListMotionsResponse:
        return api.ListMotionsResponse(**self._motions.page(request))

    def list_motion_revisions(self, request: Any, call: Call) -> api.ListMotionRevisionsResponse:
        return api.ListMotionRevisionsResponse(**self._motions.page_of_revisions(request))

    def delete_bridge(self, request: api.DeleteBridgeRequest, call: Call) -> Empty:
        return self._bridges.delete(request, call, _refuse_if_used)

    def validate_structure(
        self, request: api.ValidateStructureRequest, call: Call
    ) -> api.ValidateStructureResponse:
        with (problems := Problems()).gathered():
            vet_whole_structure(request.definition)
        return api.ValidateStructureResponse(problems=map(to_message, problems))

    def describe_structure(self, request: api.DescribeStructureRequest, call: Call) -> Description:
        with self._database.reading() as connection:
            model = chosen_model(connection, request, "name", "definition")
        return describe_models(
            [model], completed_analysis(Analysis()), completed_criteria(request.criteria)
        )[0]

    def upload_motion(
        self, requests: Sequence[api.UploadMotionRequest], call: Call
    ) -> api.UploadMotionResponse:
        first = requests[0]
        if not first.HasField("definition"):
            raise refusal("this is missing", "Give it in the first message", field="definition")
        with (
            uploaded(c for request in requests for c in request.files) as files,
            within("definition"),
        ):
            motions = files.motions(first.definition)
        for motion in motions:
            refuse_long(motion.definition.id, "definition.id")
        if first.validate_only:
            unsaved = (
                api.StoredMotion(definition=m.definition, summary=m.summary()) for m in motions
            )
            return api.UploadMotionResponse(motions=unsaved)
        with self._database.writing(LOCK) as connection:
            call.must_be_wanted()
            apply(connection, call.act, Contents(motions=motions), dry=False)
            rows = current_rows(connection, MOTIONS, (motion.definition.id for motion in motions))
        return api.UploadMotionResponse(motions=[MOTIONS.resource(rows[id]) for id in sorted(rows)])

    def import_inventory(
        self, requests: Sequence[api.ImportInventoryRequest], call: Call
    ) -> api.ImportInventoryResponse:
        dry = requests[0].validate_only
        try:
            contents = read_contents(requests)
        except InputError as error:
            if not dry:
                raise
            return api.ImportInventoryResponse(
                problems=map(to_message, error.problems[:_MOST_PROBLEMS])
            )
        with self._database.reading() if dry else self._database.writing(LOCK) as connection:
            response = apply(connection, call.act, contents, dry)
            call.must_be_wanted()
        return response
