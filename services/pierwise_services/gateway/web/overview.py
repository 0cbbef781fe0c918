"""The first screen: how the inventory stands and why, what has changed, and what to do first."""

from typing import Any

from starlette.responses import Response

from pierwise.naming import short_name
from pierwise.v1 import assessment_service_pb2 as assessing
from pierwise.v1 import verdict_service_pb2 as api
from pierwise.v1.inventory_service_pb2 import ListMotionsRequest
from pierwise.v1.scheduler_service_pb2 import ListSchedulesRequest
from pierwise_services.gateway.web.visit import Visit

_MOST_URGENT, _MOST_CHANGES, _RECENT = 5, 5, 10


def _last_changes(visit: Visit, official: list[Any]) -> dict[str, Any]:
    """Those of the last official assessment that changed any verdict, or else of the very last."""
    ended = [each for each in official if short_name(each, "state") == "succeeded"]
    changing = next((each for each in ended if each.changes.verdict_changed), None)
    changes = []
    if changing:
        request = assessing.ListChangesRequest(
            parent=changing.name, page_size=_MOST_CHANGES, filter="kind = verdict"
        )
        changes = visit.call(request).changes
    return {"last": next(iter(ended), None), "changing": changing, "changes": changes}


def page(visit: Visit) -> Response:
    summary, basis = visit.call(api.SummariseBridgeVerdictsRequest()), visit.basis()
    has_motions = bool(basis or visit.call(ListMotionsRequest(page_size=1)).motions)
    if not (total := sum(count for _, count in summary.verdicts.ListFields())):
        return visit.page("welcome.html", has_motions=has_motions, basis=basis)
    recent = assessing.ListAssessmentsRequest(filter="purpose = official", page_size=_RECENT)
    official = list(visit.call(recent).assessments)
    urgent = api.ListBridgeVerdictsRequest(
        page_size=_MOST_URGENT, filter="verdict != pass AND verdict != not_assessed"
    )
    schedules = visit.call(ListSchedulesRequest()).schedules
    return visit.page(
        "overview.html",
        summary=summary,
        total=total,
        basis=basis,
        has_motions=has_motions,
        urgent=visit.call(urgent).bridges,
        running=[each for each in official if short_name(each, "state") in ("queued", "running")],
        next_runs=sorted(
            (
                each.next_run_time
                for each in schedules
                if each.definition.spec.on_basis and not (each.paused or each.definition.spec.trial)
            ),
            key=lambda moment: moment.seconds,
        ),
        **_last_changes(visit, official),
    )
