"""The files of a form: as they were chosen, as the services take them, and carried on to the next form."""

import base64
import zlib
from collections.abc import Iterator, Mapping

from google.protobuf.message import DecodeError
from starlette.datastructures import UploadFile

from pierwise.errors import refusal
from pierwise.inputs.tables import MOST_TABLE_BYTES
from pierwise.v1.inventory_service_pb2 import FileChunk, ImportInventoryRequest
from pierwise_services.gateway.web.visit import Visit

_CHUNK_BYTES, _MOST_CARRIED_BYTES = 512 * 1024, 2 * MOST_TABLE_BYTES

Files = Mapping[str, bytes]


def files_if_any(visit: Visit, name: str = "files") -> Files:
    sent = visit.form.getlist(name)
    files = [file for file in sent if isinstance(file, UploadFile) and file.filename]
    if len({file.filename for file in files}) < len(files):
        raise refusal("two of the files have one name", "Send them apart, or rename one")
    return {str(file.filename): file.file.read() for file in files}


def chosen_files(visit: Visit) -> Files:
    if not (files := files_if_any(visit)):
        raise refusal("no file was chosen", "Choose the files again")
    return files


def chunks_of(files: Files) -> Iterator[FileChunk]:
    for name, data in files.items():
        for start in range(0, len(data) or 1, _CHUNK_BYTES):
            yield FileChunk(name=name, data=data[start : start + _CHUNK_BYTES])


def carried(files: Files) -> str:
    """A preview's own form carries the files on, so that any replica can take its answer."""
    whole = ImportInventoryRequest(files=chunks_of(files)).SerializeToString()
    if len(whole) > _MOST_CARRIED_BYTES:
        cause = f"the files have more than {_MOST_CARRIED_BYTES / 1e6:.0f} MB together"
        raise refusal(cause, "Send fewer at a time, or use `pierwise inventory import`")
    return base64.urlsafe_b64encode(zlib.compress(whole)).decode()


def carried_files(visit: Visit) -> Files:
    files: dict[str, bytearray] = {}
    unpacking = zlib.decompressobj()
    try:
        whole = unpacking.decompress(
            base64.urlsafe_b64decode(visit.sent("carried")), _MOST_CARRIED_BYTES + 1
        )
        for chunk in ImportInventoryRequest.FromString(whole).files:
            files.setdefault(chunk.name, bytearray()).extend(chunk.data)
    except (ValueError, zlib.error, DecodeError):
        files.clear()
    if not (files and unpacking.eof):
        raise refusal("the files did not come back whole", "Choose the files again")
    return {name: bytes(data) for name, data in files.items()}
