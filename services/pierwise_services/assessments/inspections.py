"""An earthquake's inspection list, a page at a time."""

from typing import Any

from pierwise.assessment.earthquake import WARNING, WARNING_OF_ESTIMATES, naming_bare_bridges
from pierwise.reports.tables.inspections import (
    in_order_of_inspection,
    inspection_row,
    likely_damage,
)
from pierwise.reports.tables.verdicts import optional
from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1.assessment_pb2 import Purpose
from pierwise.v1.result_pb2 import StructureResult
from pierwise_services.assessments.results import Results
from pierwise_services.failures import not_now
from pierwise_services.rpc.paging import Pager

_AS_IN_THE_TABLE = (
    *("rank", "bridge_id", "name", "route", "finding", "structure"),
    *("ratio", "station", "station_km", "reason"),
)


def _inspection(place: int, structures: list[StructureResult]) -> api.Inspection:
    row: Any = inspection_row(place, structures)
    definition = structures[0].definition
    return api.Inspection(
        **{name: row[name] for name in _AS_IN_THE_TABLE},
        position=definition.position if definition.HasField("position") else None,
        doubts={d.SerializeToString(): d for each in structures for d in each.doubts}.values(),
        not_covered=sorted({name for each in structures for name in each.not_covered}),
        damage_estimate=optional(structures[0], "damage_estimate"),
        damage_state=likely_damage(structures),
    )


def list_inspections(
    results: Results, request: api.ListInspectionsRequest
) -> api.ListInspectionsResponse:
    if results.row.purpose != Purpose.PURPOSE_EARTHQUAKE:
        raise not_now(f"{request.parent} is not the assessment of an earthquake.")
    pager, bridges = Pager(request), in_order_of_inspection(results.in_brief())
    (start,) = pager.place(int) or (0,)
    shown = bridges[start : start + pager.size]
    whole = results.by_rank([brief.rank for bridge in shown for brief in bridge])
    has_estimates = any(bridge[0].damage_estimate.probabilities for bridge in bridges)
    has_cases = any(each.HasField("ratio") for bridge in bridges for each in bridge)
    warnings = [WARNING] * (has_cases or not has_estimates) + [WARNING_OF_ESTIMATES] * has_estimates
    return api.ListInspectionsResponse(
        inspections=[
            _inspection(place, [whole[brief.rank] for brief in bridge])
            for place, bridge in enumerate(shown, start + 1)
        ],
        next_page_token=pager.token(start + pager.size) if bridges[start + pager.size :] else "",
        warning="\n".join([*warnings, *naming_bare_bridges(results.bare_bridges())]),
    )
