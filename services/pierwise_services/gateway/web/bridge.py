"""A bridge's page: its verdicts, and one of its structures drawn, played and checked."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from markupsafe import Markup
from starlette.responses import JSONResponse, Response

from pierwise.inputs.rules import MOST_CHARACTERS
from pierwise.naming import resource_name, short_name
from pierwise.reports.charts.screening import screening_chart
from pierwise.reports.content.cells import VERDICT_MARKS
from pierwise.reports.content.conclusion import BEARINGS_MAY_BREAK
from pierwise.reports.drawings import drawings_of
from pierwise.reports.drawings.sheet import channel_name
from pierwise.reports.language.wording import Wording
from pierwise.responses.histories import from_history
from pierwise.v1 import assessment_service_pb2 as assessing
from pierwise.v1 import inventory_service_pb2 as inventory
from pierwise.v1 import verdict_service_pb2 as api
from pierwise.v1.result_pb2 import Check, StructureResult
from pierwise_services.failures import not_found
from pierwise_services.gateway.web.editing.changes import changes_between, settings_of
from pierwise_services.gateway.web.visit import Visit, link
from pierwise_services.rpc.filters import comparison

_MOST_CHECKS, _MOST_PAST, _MOST_FRAMES = 10, 10, 1500
_MOVEMENTS = [f"{kind}{axis}_m" for kind in ("", "total_", "displacement_") for axis in "xyz"]


class Evidence(NamedTuple):
    """An assessment on which the verdicts of some of a bridge's structures rest."""

    assessment: str
    structures: int
    filter: str


def structures_filter(bridge_id: str) -> str:
    """A structure that names no bridge stands for one."""
    named, alone = comparison("bridge_id", "=", bridge_id), comparison("id", "=", bridge_id)
    return f'{named} OR ({alone} AND bridge_id = "")'


def _urgency(official: api.OfficialVerdict) -> tuple[int, bool, float]:
    place = list(VERDICT_MARKS).index(short_name(official, "verdict"))
    return place, not official.collapses, -official.ratio


def _evidence(bridge_id: str, verdicts: Sequence[api.OfficialVerdict]) -> list[Evidence]:
    by_assessment: dict[str, list[str]] = defaultdict(list)
    for each in verdicts:
        if each.assessment:
            by_assessment[each.assessment].append(comparison("structure", "=", each.structure))
    whole = comparison("bridge_id", "=", bridge_id)
    return [
        Evidence(
            name, len(own), text if len(text := " OR ".join(own)) <= MOST_CHARACTERS else whole
        )
        for name, own in by_assessment.items()
    ]


def result_in(visit: Visit, assessment: str, structure: str) -> StructureResult | None:
    request = assessing.ListStructureResultsRequest(
        parent=assessment, filter=comparison("structure", "=", structure)
    )
    return next((each.result for each in visit.call(request).structures), None)


def figures_of(result: StructureResult, language: str) -> list[tuple[str, Markup]]:
    """The drawings escape every name that they hold."""
    return [(each.title, Markup(each.svg)) for each in drawings_of(result, language, True)]


def _worst_checks(result: StructureResult) -> list[Check]:
    checks = [each.check for each in result.worst_checks] or result.governing_case.checks
    return sorted(checks, key=lambda check: (not check.counted, -check.ratio))


def _allowance(visit: Visit, official: api.OfficialVerdict, result: StructureResult) -> str:
    if not (result.cases and result.definition.HasField("bridge")):
        return ""
    criteria = visit.call(assessing.GetAssessmentRequest(name=official.assessment)).spec.criteria
    return BEARINGS_MAY_BREAK if criteria.bearing_damage_allowed else ""


def _of_screening(visit: Visit, official: api.OfficialVerdict) -> dict[str, Any]:
    found = visit.call(api.GetScreeningRequest(name=official.name))
    if found.is_superseded or not found.HasField("screening"):
        return {"screened": None}
    chart = (
        screening_chart(Wording(visit.language), found.screening).drawn().svg
        if found.screening.curves
        else ""
    )
    return {"screened": found, "screening_chart": Markup(chart)}


def _of_structure(visit: Visit, official: api.OfficialVerdict) -> dict[str, Any]:
    name = resource_name("structures", official.structure)
    request = inventory.ListStructureRevisionsRequest(name=name, page_size=_MOST_PAST + 1)
    revisions = list(visit.call(request).structures)
    result = StructureResult()
    if official.assessment:
        result = result_in(visit, official.assessment, official.structure) or result
    if not result.cases:
        result.definition.CopyFrom(revisions[0].definition)
    past = api.ListVerdictHistoryRequest(name=official.name, page_size=_MOST_PAST)
    checks = _worst_checks(result)
    return {
        "result": result,
        **_of_screening(visit, official),
        "allowance": _allowance(visit, official, result),
        "inputs": settings_of(revisions[0].definition, visit.language),
        "figures": figures_of(result, visit.language),
        "checks": checks[:_MOST_CHECKS],
        "other_checks": max(len(checks) - _MOST_CHECKS, 0),
        "past": visit.call(past).verdicts,
        "revisions": [
            (each, before and changes_between(before.definition, each.definition, visit.language))
            for each, before in zip(revisions[:_MOST_PAST], [*revisions[1:], None], strict=False)
        ],
    }


def page(visit: Visit) -> Response:
    if not (id := visit.asked("id")):
        raise not_found("That bridge")
    # An OR in one filter would keep the database from using its index of bridges.
    texts = comparison("bridge_id", "=", id), f'{comparison("id", "=", id)} AND bridge_id = ""'
    found = (each for text in texts for each in visit.every(api.ListVerdictsRequest(filter=text)))
    if not (verdicts := sorted(found, key=_urgency)):
        stored = visit.call(inventory.GetBridgeRequest(name=resource_name("bridges", id)))
        return visit.page("bridge.html", bridge=stored.definition, verdicts=[], shown=None)
    shown = next((v for v in verdicts if v.structure == visit.asked("structure")), verdicts[0])
    return visit.page(
        "bridge.html",
        bridge=verdicts[0].bridge,
        verdicts=verdicts,
        shown=shown,
        evidence=_evidence(id, verdicts),
        has_basis=bool(visit.basis()),
        watched=visit.asked("assessment") and visit.call(_watched(visit)),
        **_of_structure(visit, shown),
    )


def _watched(visit: Visit) -> assessing.GetAssessmentRequest:
    return assessing.GetAssessmentRequest(
        name=resource_name("assessments", visit.asked("assessment"))
    )


def response(visit: Visit) -> Response:
    """The movements of the governing case, at few enough instants to play."""
    assessment = resource_name("assessments", visit.asked("assessment"))
    name = f"{assessment}/{resource_name('structures', visit.asked('structure'))}"
    history = visit.call(assessing.GetHistoryRequest(name=name, quantities=_MOVEMENTS))
    if not (channels := from_history(history)):
        raise not_found("A recorded movement")
    stride = math.ceil(len(next(iter(channels.values()))) / _MOST_FRAMES)
    whole = visit.asked("whole")
    return JSONResponse(
        {
            "step": stride * history.time_step_s,
            "channels": {
                channel_name(*key): [float(f"{value:.3g}") for value in values[::stride].tolist()]
                for key, values in channels.items()
            },
            "traces": {
                quantity[0]: channel_name(component, quantity)
                for component, quantity in channels
                if component == whole and quantity in _MOVEMENTS[:3]
            },
        }
    )


def assess_and_return(visit: Visit, bridge_id: str, structure: str) -> Response:
    spec = {"on_basis": True, "structure_filter": structures_filter(bridge_id)}
    request = assessing.CreateAssessmentRequest(spec=spec, request_id=visit.sent("request_id"))
    started = visit.call(request).name.removeprefix("assessments/")
    return visit.go(link("/ui/bridge", id=bridge_id, structure=structure, assessment=started))


def assess(visit: Visit) -> Response:
    return assess_and_return(visit, visit.sent("bridge"), visit.sent("structure"))
