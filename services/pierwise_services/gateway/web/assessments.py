"""Starting an assessment, watching it, and fetching its files."""

import itertools
import json
import uuid

from starlette.responses import Response, StreamingResponse

from pierwise.errors import Problems
from pierwise.inputs.rules import broken_rules
from pierwise.naming import short_name
from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1 import checker_service_pb2 as checker
from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise.v1.doubt_pb2 import Acceptance
from pierwise_services.gateway.web.visit import Visit, message_of

_PAGE_SIZE = 50


def _filter(field: str, sign: str, value: str) -> str:
    return f"{field} {sign} {json.dumps(value, ensure_ascii=False)}" if value else ""


def spec_of(visit: Visit) -> AssessmentSpec:
    """From the form that assessments and schedules share."""
    within = visit.sent("nearest_station_km")
    analysis = {
        "inputs": ["simultaneous"] if within or visit.sent("inputs") == "simultaneous" else None,
        "angle_step_deg": visit.sent("angle_step_deg") or ("45" if within else ""),
        "nearest_station_km": within,
        "fragility": {"measure": visit.sent("measure")} if visit.sent("measure") else None,
    }
    return message_of(
        AssessmentSpec,
        title=visit.sent("title"),
        structure_filter=_filter("route", "=", visit.sent("route")),
        motion_filter=_filter("id", ":", visit.sent("motions")),
        criteria_name=visit.sent("criteria") and f"criteria/{visit.sent('criteria')}",
        analysis=analysis,
        # One earthquake must not replace the verdicts of the inventory.
        series="earthquakes" if within else "",
    )


def _name(visit: Visit) -> str:
    return f"assessments/{visit.request.path_params['id']}"


def listing(visit: Visit) -> Response:
    found = visit.call(
        api.ListAssessmentsRequest(page_size=_PAGE_SIZE, page_token=visit.asked("after"))
    )
    return visit.page("assessments.html", found=found, request_id=uuid.uuid4().hex)


def start(visit: Visit) -> Response:
    request = api.CreateAssessmentRequest(spec=spec_of(visit), request_id=visit.sent("request_id"))
    return visit.go(f"/ui/{visit.call(request).name}")


def one(visit: Visit) -> Response:
    assessment, ranking = visit.call(api.GetAssessmentRequest(name=_name(visit))), None
    if short_name(assessment, "state") == "succeeded":
        ranking = visit.call(
            api.ListStructureResultsRequest(
                parent=assessment.name, page_size=_PAGE_SIZE, page_token=visit.asked("after")
            )
        )
    return visit.page("assessment.html", assessment=assessment, ranking=ranking)


def cancel(visit: Visit) -> Response:
    return visit.go(f"/ui/{visit.call(api.CancelAssessmentRequest(name=_name(visit))).name}")


def _accepting(visit: Visit, spec: AssessmentSpec, acceptance: Acceptance) -> None:
    """Adds it to the spec's criteria, which are the stored ones if it names any."""
    if not spec.criteria_name:
        spec.criteria.accepted_doubts.append(acceptance)
        return
    stored = visit.call(
        checker.GetCriteriaRequest(name=spec.criteria_name.partition("/revisions/")[0])
    )
    stored.definition.accepted_doubts.append(acceptance)
    change = checker.UpdateCriteriaRequest(
        name=stored.name, definition=stored.definition, etag=stored.etag
    )
    spec.criteria_name = visit.call(change).name
    spec.ClearField("criteria")


def accept(visit: Visit) -> Response:
    earlier = visit.call(api.GetAssessmentRequest(name=_name(visit)))
    acceptance = message_of(Acceptance, code=visit.sent("code"), reason=visit.sent("reason"))
    Problems(broken_rules(acceptance)).raise_any()
    _accepting(visit, spec := earlier.spec, acceptance)
    request: api.CreateAssessmentRequest | checker.RecheckAssessmentRequest
    if earlier.motion_revisions:
        # The inventory may have changed since, and a recheck would give it the verdicts of then.
        request = api.CreateAssessmentRequest(spec=spec)
    else:
        request = checker.RecheckAssessmentRequest(
            name=earlier.name, criteria=spec.criteria, criteria_name=spec.criteria_name
        )
    return visit.go(f"/ui/{visit.call(request).name}")


def download(visit: Visit) -> Response:
    file = visit.request.path_params["file"]
    pieces = visit.call(
        api.DownloadFileRequest(name=f"{_name(visit)}/files/{file}", language=visit.language)
    )
    first = next(pieces, None)
    # The service has accepted the name, so it is one of its own few.
    saved = {"Content-Disposition": f'attachment; filename="{file}"'}
    data = (piece.data for piece in itertools.chain(filter(None, [first]), pieces))
    return StreamingResponse(data, 200, saved, first.content_type if first else None)
