"""The schedules' page."""

import functools
import zoneinfo

from starlette.responses import Response

from pierwise.errors import refusal
from pierwise.v1 import scheduler_service_pb2 as api
from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise_services.gateway.web.bridges import routes
from pierwise_services.gateway.web.jobs import timetable
from pierwise_services.gateway.web.jobs.basis import official_spec, same_structures_on_basis
from pierwise_services.gateway.web.jobs.estimates import chosen_structures, estimate_page
from pierwise_services.gateway.web.jobs.screenings import last_screening
from pierwise_services.gateway.web.visit import Visit
from pierwise_services.gateway.web.wording import wording

_CHANGES = {
    "pause": api.PauseScheduleRequest,
    "resume": api.ResumeScheduleRequest,
    "run": api.RunScheduleRequest,
    "delete": api.DeleteScheduleRequest,
}


@functools.cache
def _zones() -> list[str]:
    names = zoneinfo.available_timezones()
    return ["UTC", *sorted(name for name in names if "/" in name and not name.startswith("Etc/"))]


def listing(visit: Visit) -> Response:
    found = visit.call(api.ListSchedulesRequest(page_size=20, page_token=visit.asked("after")))
    runs = {
        s.name: visit.call(api.ListRunsRequest(parent=s.name, page_size=1)).runs
        for s in found.schedules
    }
    translate = wording(visit.language)
    return visit.page(
        "schedules.html",
        found=found,
        runs=runs,
        has_basis=bool(visit.basis()),
        has_screening=bool(last_screening(visit)),
        routes=routes(visit),
        timetable=timetable,
        in_words=lambda cron: timetable.cron_in_words(cron, translate),
        zones=_zones(),
    )


def _spec(visit: Visit) -> AssessmentSpec:
    """A screening is repeated with the settings of the last one."""
    if visit.sent("what") != "screening" or not (last := last_screening(visit)):
        return official_spec(visit)
    kept = {
        name: getattr(last.spec, name)
        for name in ("title", "motions", "motion_filter", "analysis", "criteria")
    }
    return AssessmentSpec(structure_filter=chosen_structures(visit), **kept)


def estimate(visit: Visit) -> Response:
    return estimate_page(visit, _spec(visit))


def create(visit: Visit) -> Response:
    cron = timetable.cron_of(*map(visit.sent, ("every", "time", "weekday", "day")))
    given = {name: visit.sent(name) for name in ("id", "time_zone")}
    schedule = api.Schedule(**given, cron=cron, spec=_spec(visit))
    visit.call(api.CreateScheduleRequest(definition=schedule))
    return visit.go("/ui/schedules")


def change(visit: Visit) -> Response:
    if visit.sent("change") not in _CHANGES:
        raise refusal("this is no change of a schedule", f"Use one of: {', '.join(_CHANGES)}")
    visit.call(_CHANGES[visit.sent("change")](name=visit.sent("name")))
    return visit.go("/ui/schedules")


def put_on_basis(visit: Visit) -> Response:
    """It keeps its times and its choice of structures."""
    stored = visit.call(api.GetScheduleRequest(name=visit.sent("name")))
    spec = same_structures_on_basis(stored.definition.spec)
    visit.call(
        api.UpdateScheduleRequest(
            name=stored.name,
            definition={"spec": spec},
            update_mask={"paths": ["spec"]},
            etag=stored.etag,
        )
    )
    return visit.go("/ui/schedules")
