"""The history of the case that governs one structure."""

from pierwise.v1.assessment_service_pb2 import GetHistoryRequest, ListStructureResultsRequest
from pierwise.v1.response_pb2 import History
from pierwise_services.access.offices import Offices
from pierwise_services.assessments.results import Results
from pierwise_services.backing import Backing
from pierwise_services.failures import not_found
from pierwise_services.jobs.records import read_records
from pierwise_services.objects.packs import HISTORIES
from pierwise_services.rpc.calls import ids_in
from pierwise_services.rpc.filters import comparison


def governing_history(backing: Backing, request: GetHistoryRequest, limit: Offices) -> History:
    _, id = ids_in(request.name, "assessments/ID/structures/ID")
    results = Results(backing.database, request.name.rsplit("/", 2)[0], limit)
    found = results.structures(ListStructureResultsRequest(filter=comparison("structure", "=", id)))
    keys = [each.result.governing_case.response_key for each in found.structures]
    for _, data in read_records(backing.database, backing.store, HISTORIES, keys):
        whole = History.FromString(data)
        wanted = (c for c in whole.channels if c.quantity in (request.quantities or [c.quantity]))
        return History(time_step_s=whole.time_step_s, channels=wanted)
    raise not_found(f"The history of {request.name}")
