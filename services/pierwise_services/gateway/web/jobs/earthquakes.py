"""The earthquakes, and each one's inspection list."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from starlette.responses import Response

from pierwise.assessment.earthquake import left_out
from pierwise.naming import resource_name, short_name
from pierwise.v1 import assessment_service_pb2 as assessing
from pierwise.v1 import earthquake_service_pb2 as api
from pierwise.v1.assessment_pb2 import Assessment, AssessmentSpec
from pierwise_services.gateway.web.bridges import marker_of
from pierwise_services.gateway.web.files import chosen_files, chunks_of, files_if_any
from pierwise_services.gateway.web.jobs.estimates import estimate_page, start
from pierwise_services.gateway.web.visit import Visit, link, message_of
from pierwise_services.gateway.web.wording import wording
from pierwise_services.rpc.filters import comparison

_PAGE_SIZE = 100
_MARKED_AS = {
    "past its limits": "fail",
    "not converged": "error",
    "record incomplete": "review",
    "not assessed": "not_assessed",
    "within its limits": "pass",
}
# An estimate is no finding of a model, so it never has the colour of a pass or of a failure.
_ESTIMATES_MARKED_AS = {
    "may be damaged": "review",
    "damage unlikely": "not_assessed",
    "outside the grid": "not_assessed",
}


def listing(visit: Visit) -> Response:
    every = visit.every(api.ListEarthquakesRequest())
    newest_first = sorted(every, key=lambda each: -each.definition.origin_time.seconds)
    return visit.page("earthquakes.html", earthquakes=newest_first)


def upload(visit: Visit) -> Response:
    given = {name: visit.sent(name) for name in ("id", "name", "origin_time", "within_km")}
    first = api.UploadEarthquakeRequest(definition=message_of(api.Earthquake, **given))
    shaking = files_if_any(visit, "shaking")
    records = files_if_any(visit) if shaking else chosen_files(visit)
    rest = [api.UploadEarthquakeRequest(files=[chunk]) for chunk in chunks_of(records)]
    rest += [api.UploadEarthquakeRequest(shaking_file=[chunk]) for chunk in chunks_of(shaking)]
    return visit.go(link("/ui/earthquake", id=visit.call([first, *rest]).definition.id))


def _spec(visit: Visit) -> AssessmentSpec:
    return AssessmentSpec(earthquake=resource_name("earthquakes", visit.sent("id")))


def estimate(visit: Visit) -> Response:
    earthquake = visit.call(api.GetEarthquakeRequest(name=(spec := _spec(visit)).earthquake))
    return estimate_page(visit, spec, has_shaking=earthquake.HasField("shaking"))


def assess(visit: Visit) -> Response:
    start(visit, _spec(visit))
    return visit.go(link("/ui/earthquake", id=visit.sent("id")))


def _marker(visit: Visit, row: assessing.Inspection) -> dict[str, Any]:
    marker = marker_of(row.bridge_id, row.name, (_MARKED_AS | _ESTIMATES_MARKED_AS)[row.finding])
    marker["finding"] = wording(visit.language)(row.finding)
    return {"at": [row.position.latitude_deg, row.position.longitude_deg], "bridges": [marker]}


def _key_to_marks(visit: Visit, rows: Sequence[assessing.Inspection]) -> dict[str, str]:
    """For each mark that these rows have, the findings that it stands for."""
    found, words = {row.finding for row in rows}, defaultdict(list)
    for finding, mark in (_MARKED_AS | _ESTIMATES_MARKED_AS).items():
        if finding in found:
            words[mark].append(wording(visit.language)(finding))
    return {mark: " / ".join(own) for mark, own in words.items()}


def _last_assessment(visit: Visit, id: str) -> Assessment | None:
    """Not one of only some of the visitor's bridges, since that would pass for the whole list."""
    assert visit.caller
    wanted = f"{comparison('earthquake', '=', id)} AND state != cancelled"
    for each in visit.every(assessing.ListAssessmentsRequest(filter=wanted)):
        is_of_all = not (each.spec.structure_filter or each.spec.structures)
        if is_of_all and tuple(each.offices) in ((), visit.caller.offices):
            return each
    return None


def one(visit: Visit) -> Response:
    id = visit.asked("id")
    earthquake = visit.call(api.GetEarthquakeRequest(name=resource_name("earthquakes", id)))
    assessment, found = _last_assessment(visit, id), None
    if assessment and short_name(assessment, "state") == "succeeded":
        found = visit.call(
            assessing.ListInspectionsRequest(
                parent=assessment.name, page_size=_PAGE_SIZE, page_token=visit.asked("after")
            )
        )
    rows = found.inspections if found else []
    current = f"{earthquake.name}/revisions/{earthquake.revision}"
    return visit.page(
        "earthquake.html",
        earthquake=earthquake,
        assessment=assessment,
        found=found,
        marked_as=_MARKED_AS | _ESTIMATES_MARKED_AS,
        key_to_marks=_key_to_marks(visit, rows),
        has_estimates=any(row.damage_estimate.probabilities for row in rows),
        is_outdated=assessment and assessment.spec.earthquake != current,
        left_out=left_out(earthquake.records),
        markers=[_marker(visit, row) for row in rows if row.HasField("position")],
    )
