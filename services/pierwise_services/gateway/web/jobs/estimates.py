"""How many cases a job has and how long it will take, which its page shows before it is started."""

from collections.abc import Sequence

from starlette.responses import Response

from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise.v1.assessment_service_pb2 import CreateAssessmentRequest
from pierwise_services.gateway.web.visit import Visit
from pierwise_services.rpc.filters import comparison


def chosen_structures(visit: Visit) -> str:
    """As a filter. A bridge's own route may differ from its piers', and then the piers' counts."""
    return comparison("route", "=", visit.sent("route"))


def _roughly(seconds: float) -> tuple[str, int]:
    if seconds < 45:
        return "about {} seconds", max(5, 5 * round(seconds / 5))
    if seconds < 90:
        return "about {} minute", 1
    if seconds < 90 * 60:
        return "about {} minutes", round(seconds / 60)
    return "about {} hours", round(seconds / 3600)


def estimate_page(
    visit: Visit, spec: AssessmentSpec, notes: Sequence[str] = (), has_shaking: bool = False
) -> Response:
    """`has_shaking` is for an earthquake that has a ShakeMap or a table of stations."""
    counted = visit.call(CreateAssessmentRequest(spec=spec, validate_only=True))
    duration = _roughly(counted.estimate.duration_s)
    return visit.page(
        "estimate.html", counted=counted, duration=duration, notes=notes, has_shaking=has_shaking
    )


def start(visit: Visit, spec: AssessmentSpec) -> str:
    """Returns the address of its page. A form that is sent twice starts only one."""
    request = CreateAssessmentRequest(spec=spec, request_id=visit.sent("request_id"))
    return f"/ui/{visit.call(request).name}"
