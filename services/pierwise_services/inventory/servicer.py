"""The methods of InventoryService."""

from collections.abc import Sequence
from typing import Any

from pierwise.assessment.description import describe_models
from pierwise.assessment.settings import completed_analysis
from pierwise.checks.criteria import completed_criteria
from pierwise.client.errors import to_message
from pierwise.errors import Problems, refusal, within
from pierwise.motions.description import describe_motion
from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1.result_pb2 import Description, MotionDescription, MotionSummary
from pierwise.v1.study_pb2 import Analysis
from pierwise_services.catalogue.choices import chosen_model
from pierwise_services.catalogue.collections import MOTIONS
from pierwise_services.catalogue.methods import StandardMethods
from pierwise_services.catalogue.received import vet_whole_structure
from pierwise_services.catalogue.revisions import LOCK, current_rows, named_row
from pierwise_services.catalogue.samples import motion_of, stored_samples
from pierwise_services.catalogue.uploads import uploaded
from pierwise_services.database.connection import Database
from pierwise_services.inventory.bridges import Bridges
from pierwise_services.inventory.contents import Contents
from pierwise_services.inventory.importing import Import, import_inventory
from pierwise_services.inventory.structures import Structures
from pierwise_services.rpc.calls import Call, refuse_long


class Inventory:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._structures = structures = Structures(database)
        self._bridges = bridges = Bridges(database)
        self._motions = motions = StandardMethods(database, MOTIONS)
        self.create_structure, self.create_bridge = structures.create, bridges.create
        self.get_structure, self.get_bridge = structures.get, bridges.get
        self.update_structure, self.update_bridge = structures.update, bridges.update
        self.delete_structure, self.delete_bridge = structures.delete, bridges.delete_if_unused
        self.rename_structure, self.rename_bridge = structures.rename, bridges.rename
        self.restore_structure, self.restore_bridge = structures.restore, bridges.restore
        self.retire_bridge = bridges.retire
        self.get_motion, self.delete_motion = motions.get, motions.delete
        self.restore_motion = motions.restore

    def list_structures(self, request: Any, call: Call) -> api.ListStructuresResponse:
        return api.ListStructuresResponse(**self._structures.page(request, call))

    def list_structure_revisions(
        self, request: Any, call: Call
    ) -> api.ListStructureRevisionsResponse:
        return api.ListStructureRevisionsResponse(
            **self._structures.page_of_revisions(request, call)
        )

    def list_bridges(self, request: Any, call: Call) -> api.ListBridgesResponse:
        return api.ListBridgesResponse(**self._bridges.page(request, call))

    def list_bridge_revisions(self, request: Any, call: Call) -> api.ListBridgeRevisionsResponse:
        return api.ListBridgeRevisionsResponse(**self._bridges.page_of_revisions(request, call))

    def list_motions(self, request: Any, call: Call) -> api.ListMotionsResponse:
        return api.ListMotionsResponse(**self._motions.page(request, call))

    def list_motion_revisions(self, request: Any, call: Call) -> api.ListMotionRevisionsResponse:
        return api.ListMotionRevisionsResponse(**self._motions.page_of_revisions(request, call))

    def validate_structure(
        self, request: api.ValidateStructureRequest, call: Call
    ) -> api.ValidateStructureResponse:
        with (problems := Problems()).gathered():
            vet_whole_structure(request.definition)
        return api.ValidateStructureResponse(problems=map(to_message, problems))

    def describe_structure(self, request: api.DescribeStructureRequest, call: Call) -> Description:
        with self._database.reading() as connection:
            model = chosen_model(connection, request, "name", "definition", call.offices)
        return describe_models(
            [model], completed_analysis(Analysis()), completed_criteria(request.criteria)
        )[0]

    def describe_motion(self, request: api.DescribeMotionRequest, call: Call) -> MotionDescription:
        with self._database.reading() as connection:
            row = named_row(connection, MOTIONS, request.name, call.offices)
            summary = MotionSummary.FromString(row.message)
            samples = stored_samples(connection, summary.digest)
        return describe_motion(motion_of(summary, samples))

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
            Import(connection, call.act, Contents(motions=motions), merge=False).write()
            rows = current_rows(connection, MOTIONS, (motion.definition.id for motion in motions))
        return api.UploadMotionResponse(motions=[MOTIONS.resource(rows[id]) for id in sorted(rows)])

    def import_inventory(
        self, requests: Sequence[api.ImportInventoryRequest], call: Call
    ) -> api.ImportInventoryResponse:
        return import_inventory(self._database, requests, call)
