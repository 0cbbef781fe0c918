"""The list of bridges, and what its map shows."""

from typing import Any

from starlette.responses import JSONResponse, Response

from pierwise.inputs.messages import to_plain
from pierwise.inputs.values import parse_enum
from pierwise.naming import short_name
from pierwise.v1 import verdict_service_pb2 as api
from pierwise.v1.doubt_pb2 import DoubtCode
from pierwise_services.gateway.web.visit import Visit, all_of, link, message_of
from pierwise_services.rpc.filters import comparison

_PAGE_SIZE = 50
_EDGES = "south_deg", "west_deg", "north_deg", "east_deg"
_SPECIAL = {
    "collapse": "collapses = true",
    "changed": "structure_changed = true",
    "unmodelled": "is_modelled = false",
    "screened": "is_screened = true",
}
_CHOICES = "text", "route", "verdict", "doubt", "check", "only"


def routes(visit: Visit) -> list[str]:
    return list(visit.call(api.SummariseBridgeVerdictsRequest()).routes)


def _of_any_verdict(visit: Visit) -> str:
    return all_of(
        comparison("text", ":", visit.asked("text")), comparison("route", "=", visit.asked("route"))
    )


def _chosen(visit: Visit) -> str:
    check = comparison("governing_check", "=", visit.asked("check"))
    return all_of(
        _of_any_verdict(visit),
        comparison("verdict", "=", visit.asked("verdict")),
        comparison("doubts", ":", visit.asked("doubt")),
        check and f"{check} AND collapses = false",
        _SPECIAL.get(visit.asked("only"), ""),
    )


def listing(visit: Visit) -> Response:
    def summary(text: str) -> Any:
        return visit.call(api.SummariseBridgeVerdictsRequest(filter=text))

    summaries = {text: summary(text) for text in {"", _of_any_verdict(visit), _chosen(visit)}}
    request = api.ListBridgeVerdictsRequest(
        filter=_chosen(visit), page_size=_PAGE_SIZE, page_token=visit.asked("after")
    )
    doubt = visit.asked("doubt")
    return visit.page(
        "bridges.html",
        found=visit.call(request),
        routes=summaries[""].routes,
        counts=summaries[_of_any_verdict(visit)].verdicts,
        summary=summaries[_chosen(visit)],
        doubt=doubt and parse_enum(doubt, DoubtCode.DESCRIPTOR),
        clusters=link("/ui/map/clusters", **{name: visit.asked(name) for name in _CHOICES}),
    )


def marker_of(id: str, name: str, verdict: str) -> dict[str, str]:
    return {"name": name or id, "verdict": verdict, "url": link("/ui/bridge", id=id)}


def _marker_of_verdict(own: api.BridgeVerdict) -> dict[str, Any]:
    marker = marker_of(own.bridge.id, own.bridge.name, short_name(own, "verdict"))
    screening = next((f"Sa(1 s) {curve.median_g:.2f} g" for curve in own.screening.curves[2:3]), "")
    return {
        **marker,
        "is_outdated": own.structure_changed or own.basis_changed,
        "screening": screening,
    }


def clusters(visit: Visit) -> Response:
    view = {name: visit.asked(name) for name in ("zoom", *_EDGES)}
    request = message_of(api.ClusterBridgeVerdictsRequest, filter=_chosen(visit), **view)
    return JSONResponse(
        [
            {
                "at": [each.position.latitude_deg, each.position.longitude_deg],
                "extent": [getattr(each.extent, edge) for edge in _EDGES],
                "counts": to_plain(each.verdicts),
                "bridges": list(map(_marker_of_verdict, each.bridges)),
            }
            for each in visit.call(request).clusters
        ]
    )
