"""Starting an assessment, watching it, and fetching its files."""

import itertools
import json
import uuid

from starlette.responses import Response, StreamingResponse

from pierwise.naming import short_name
from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1.assessment_pb2 import AssessmentSpec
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
