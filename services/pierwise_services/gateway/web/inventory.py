"""The inventory's page, and a bridge's."""

import json
import math
from collections import Counter, defaultdict

from markupsafe import Markup
from starlette.responses import Response

from pierwise.inputs.values import squeezed
from pierwise.naming import resource_name
from pierwise.reports.folder import SECTIONS
from pierwise.v1.assessment_service_pb2 import DownloadFileRequest
from pierwise.v1.inventory_service_pb2 import ListStructureRevisionsRequest
from pierwise_services.failures import not_found
from pierwise_services.gateway.web import mapping
from pierwise_services.gateway.web.standing import VERDICTS, BridgeRow, bridge_rows, past_verdicts
from pierwise_services.gateway.web.visit import Visit

_PAGE_SIZE, _MOST_SET_OUT, _MOST_REVISIONS = 50, 20, 20


def _doubts_by_code(in_review: list[BridgeRow]) -> list[tuple[str, int, str]]:
    """Each with how many bridges it holds in review, and the assessment that raised it most."""
    counts = Counter(code for bridge in in_review for code in bridge.doubts)
    raised: dict[str, Counter[str]] = defaultdict(Counter)
    for standing in (each for bridge in in_review for each in bridge.structures):
        for code in standing.doubts:
            raised[code][standing.assessment] += 1
    return [
        (code, count, raised[code].most_common(1)[0][0]) for code, count in counts.most_common()
    ]


def bridges(visit: Visit) -> Response:
    with visit.database.reading() as connection:
        every = bridge_rows(connection)
    text, route, verdict = (
        squeezed(visit.asked("text")),
        visit.asked("route"),
        visit.asked("verdict"),
    )
    found = [
        b
        for b in every
        if route in ("", b.route) and (not text or text in squeezed(f"{b.id} {b.name}"))
    ]
    doubt = visit.asked("doubt")
    chosen = [
        b for b in found if verdict in ("", b.worst.verdict) and (not doubt or doubt in b.doubts)
    ]
    in_review = [bridge for bridge in found if bridge.worst.verdict == "review"]
    pages = max(math.ceil(len(chosen) / _PAGE_SIZE), 1)
    number = min(
        max(int(visit.asked("page")[:9]) if visit.asked("page").isdecimal() else 1, 1), pages
    )
    return visit.page(
        "bridges.html",
        is_empty=not every,
        rows=chosen[(number - 1) * _PAGE_SIZE : number * _PAGE_SIZE],
        counts=Counter(bridge.worst.verdict for bridge in found),
        verdicts=VERDICTS,
        doubts=_doubts_by_code(in_review),
        routes=sorted({bridge.route for bridge in every} - {""})[:1000],
        map=mapping.map_of(chosen),
        size=(mapping.WIDTH, mapping.HEIGHT),
        number=number,
        pages=pages,
    )


def _sections(visit: Visit, bridge: BridgeRow) -> Markup:
    """As the report sets them out, from each structure's latest assessment."""
    by_assessment: dict[str, list[str]] = defaultdict(list)
    for standing in sorted(bridge.structures, key=lambda standing: standing.urgency)[
        :_MOST_SET_OUT
    ]:
        if standing.assessment:
            by_assessment[standing.assessment].append(
                f"structure = {json.dumps(standing.structure, ensure_ascii=False)}"
            )
    requests = (
        DownloadFileRequest(
            name=f"assessments/{id}/files/{SECTIONS}",
            language=visit.language,
            structure_filter=" OR ".join(wanted),
        )
        for id, wanted in by_assessment.items()
    )
    return Markup(
        b"".join(piece.data for request in requests for piece in visit.call(request)).decode()
    )


def bridge(visit: Visit) -> Response:
    with visit.database.reading() as connection:
        if not (found := bridge_rows(connection, visit.asked("id"))):
            raise not_found("That bridge")
        ids = [standing.structure for standing in found[0].structures]
        verdicts = past_verdicts(connection, ids[:500])
    requests = (
        ListStructureRevisionsRequest(
            name=resource_name("structures", id), page_size=_MOST_REVISIONS
        )
        for id in ids[:_MOST_SET_OUT]
    )
    revisions = [revision for request in requests for revision in visit.call(request).structures]
    return visit.page(
        "bridge.html",
        bridge=found[0],
        verdicts=verdicts,
        revisions=revisions,
        sections=_sections(visit, found[0]),
    )
