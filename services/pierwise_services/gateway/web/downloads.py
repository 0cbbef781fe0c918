"""A file of an assessment: at once if it is quickly made, and otherwise after a page of its progress."""

import itertools
import time
from urllib.parse import quote

from starlette.responses import Response, StreamingResponse

from pierwise.naming import short_name
from pierwise.v1 import assessment_service_pb2 as api
from pierwise_services.gateway.web.visit import Visit, link

_PATIENCE_S, _POLL_S = 6.0, 0.1


def _wanted(visit: Visit) -> dict[str, str]:
    name = "assessments/{id}/files/{file}".format(**visit.request.path_params)
    return {"name": name, "language": visit.language, "structure_filter": visit.asked("filter")}


def _prepared(visit: Visit) -> api.PreparedFile:
    return visit.call(api.PrepareFileRequest(**_wanted(visit)))


def download(visit: Visit) -> Response:
    file = visit.request.path_params["file"]
    if visit.asked("waiting"):
        return visit.page("file.html", file=file, prepared=_prepared(visit))
    give_up = time.monotonic() + _PATIENCE_S
    while (state := short_name(prepared := _prepared(visit), "state")) != "ready":
        if state == "failed":
            return visit.page("file.html", 500, file=file, prepared=prepared)
        if time.monotonic() > give_up:
            return visit.go(link(f"/ui/{prepared.name}", filter=visit.asked("filter"), waiting=1))
        time.sleep(_POLL_S)
    pieces = visit.call(api.DownloadFileRequest(**_wanted(visit)))
    first = next(pieces, None)
    # The service has accepted the file's name, so that is one of its own few.
    name = quote("-".join(filter(None, [visit.asked("of"), file])), safe="")
    saved = {"Content-Disposition": f"attachment; filename=\"{file}\"; filename*=UTF-8''{name}"}
    data = (piece.data for piece in itertools.chain(filter(None, [first]), pieces))
    return StreamingResponse(data, 200, saved, first.content_type if first else None)
