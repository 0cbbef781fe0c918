"""Uploads of inventories and of records."""

from collections.abc import Iterator
from typing import Any

from starlette.datastructures import UploadFile
from starlette.responses import Response

from pierwise.client.errors import ServerError, from_message
from pierwise.errors import refusal
from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1.motion_pb2 import Motion
from pierwise_services.gateway.web.visit import Visit, message_of

_CHUNK_BYTES = 512 * 1024


def _files(visit: Visit) -> list[UploadFile]:
    files = [
        file
        for file in visit.form.getlist("files")
        if isinstance(file, UploadFile) and file.filename
    ]
    if not files or len({file.filename for file in files}) < len(files):
        raise refusal("no file was chosen, or two have one name", "Choose the files again")
    return files


def _chunks(files: list[UploadFile]) -> Iterator[api.FileChunk]:
    for file in files:
        yield api.FileChunk(name=file.filename)
        while data := file.file.read(_CHUNK_BYTES):
            yield api.FileChunk(name=file.filename, data=data)


def page(visit: Visit, status: int = 200, **outcome: Any) -> Response:
    motions = visit.call(api.ListMotionsRequest(page_size=200))
    return visit.page(
        "upload.html",
        status,
        motions=motions,
        **{"imported": None, "problems": [], "stored": []} | outcome,
    )


def inventory(visit: Visit) -> Response:
    files = _files(visit)
    first = api.ImportInventoryRequest(inventories=[{"path": file.filename} for file in files])
    requests = [first, *(api.ImportInventoryRequest(files=[chunk]) for chunk in _chunks(files))]
    try:
        return page(visit, imported=visit.call(requests))
    except ServerError as error:
        if not error.problems:
            raise
    # An error holds only the first few problems, and a trial gives them all.
    first.validate_only = True
    return page(visit, 400, problems=list(map(from_message, visit.call(requests).problems)))


def records(visit: Visit) -> Response:
    record = {"path": "*", "unit": visit.sent("unit"), "dt_s": visit.sent("dt_s")}
    definition = message_of(
        Motion, id=visit.sent("id"), ground_type=visit.sent("ground_type"), record=record
    )
    chunks = (api.UploadMotionRequest(files=[chunk]) for chunk in _chunks(_files(visit)))
    return page(
        visit, stored=visit.call([api.UploadMotionRequest(definition=definition), *chunks]).motions
    )
