"""Cuts what is sent to a server into messages of about a megabyte."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TypeVar

from google.protobuf.message import Message

from pierwise.inputs.files import read_bytes
from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.reading import MOST_RECORD_BYTES
from pierwise.motions.sampled import in_pieces
from pierwise.v1.inventory_service_pb2 import FileChunk
from pierwise.v1.structure_pb2 import Structure

_MESSAGE_BYTES = 512 * 1024

Request = TypeVar("Request", bound=Message)


def with_contents(
    first: Request, structures: Iterable[Structure], motions: Iterable[GroundMotion]
) -> Iterator[Request]:
    kind: Any = type(first)
    yield first
    held, size = [], 0
    for structure in structures:
        held.append(structure)
        if (size := size + structure.ByteSize()) > _MESSAGE_BYTES:
            yield kind(structures=held)
            held, size = [], 0
    yield kind(structures=held)
    for motion in motions:
        yield from (kind(motions=[piece]) for piece in in_pieces(motion))


def file_chunks(path: Path) -> Iterator[FileChunk]:
    data = read_bytes(path, MOST_RECORD_BYTES)
    for start in range(0, len(data) or 1, _MESSAGE_BYTES):
        yield FileChunk(name=path.name, data=data[start : start + _MESSAGE_BYTES])
