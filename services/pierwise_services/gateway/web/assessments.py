"""The list of assessments, and one assessment: its progress, and then what it found."""

from collections.abc import Sequence
from typing import Any

from starlette.responses import Response

from pierwise.naming import short_name
from pierwise.retrofitting.programme import programme_of
from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1.assessment_pb2 import Assessment
from pierwise.v1.result_pb2 import Programme, Result, StructureResult
from pierwise_services.gateway.web.charts import MOST_SERIES, fragility_chart
from pierwise_services.gateway.web.visit import Visit
from pierwise_services.gateway.web.wording import wording

_PAGE_SIZE, _MOST_CHANGES = 50, 1000
# A larger programme takes too long to solve for a page, and is left to programme.csv.
_MOST_PROGRAMMED = 1000
_MEASURES = {"pga": "PGA (g)", "pgv": "PGV (m/s)", "sa": "Sa(T1) (g)"}


def _name(visit: Visit) -> str:
    return f"assessments/{visit.request.path_params['id']}"


def named_assessment(visit: Visit) -> Assessment:
    return visit.call(api.GetAssessmentRequest(name=_name(visit)))


def listing(visit: Visit) -> Response:
    request = api.ListAssessmentsRequest(page_size=_PAGE_SIZE, page_token=visit.asked("after"))
    return visit.page("assessments.html", found=visit.call(request))


def _fragility_chart(visit: Visit, measure: str, results: Sequence[StructureResult]) -> str:
    fitted = [s for s in results if s.fragilities and s.fragilities[0].HasField("median")]
    curves = {each.id: each.fragilities[0] for each in fitted[:MOST_SERIES]}
    return fragility_chart(curves, measure, wording(visit.language)) if curves else ""


def _programme(visit: Visit, assessment: Assessment) -> Programme | None:
    if assessment.structures > _MOST_PROGRAMMED:
        return None
    every = visit.every(api.ListStructureResultsRequest(parent=assessment.name))
    spec, results = assessment.spec, [each.result for each in every]
    return programme_of(Result(analysis=spec.analysis, criteria=spec.criteria, structures=results))


def _findings(visit: Visit, assessment: Assessment) -> dict[str, Any]:
    request = api.ListStructureResultsRequest(
        parent=assessment.name, page_size=_PAGE_SIZE, page_token=visit.asked("after")
    )
    ranking, analysis = visit.call(request), assessment.spec.analysis
    changes = api.ListChangesRequest(
        parent=assessment.name, filter="kind = verdict", page_size=_MOST_CHANGES
    )
    measure = _MEASURES[short_name(analysis.fragility, "measure") or "pga"]
    return {
        "ranking": ranking,
        "changed": {change.structure: change for change in visit.call(changes).changes},
        "measure": measure,
        "curves": _fragility_chart(visit, measure, [each.result for each in ranking.structures]),
        "programme": _programme(visit, assessment) if analysis.HasField("retrofit") else None,
    }


def one(visit: Visit) -> Response:
    assessment = named_assessment(visit)
    has_succeeded = short_name(assessment, "state") == "succeeded"
    findings = _findings(visit, assessment) if has_succeeded else {"ranking": None}
    return visit.page("assessment.html", assessment=assessment, **findings)


def progress(visit: Visit) -> Response:
    return visit.page("progress.html", assessment=named_assessment(visit))


def cancel(visit: Visit) -> Response:
    return visit.go(f"/ui/{visit.call(api.CancelAssessmentRequest(name=_name(visit))).name}")
