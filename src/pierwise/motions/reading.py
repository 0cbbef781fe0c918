"""Reads a record file of any known format, which is told from its content."""

from dataclasses import replace
from pathlib import Path

from pierwise.errors import InputError, refusal
from pierwise.inputs.files import MEGABYTE, decode, read_bytes
from pierwise.inputs.values import squeezed
from pierwise.motions.formats import peer, plain
from pierwise.motions.record import Record, vetted
from pierwise.v1.motion_pb2 import RecordFile

MOST_RECORD_BYTES = 50 * MEGABYTE

# Tried in order; a plain table takes whatever is left.
_FORMATS = (peer, plain)


def read_records(path: Path, request: RecordFile) -> list[Record]:
    """Every component in the file."""
    try:
        lines = decode(read_bytes(path, MOST_RECORD_BYTES), path, words_matter=False).split("\n")
        reader = next(reader for reader in _FORMATS if reader.recognises(lines))
        return [vetted(reading, request, path.name) for reading in reader.read(lines, request)]
    except InputError as error:
        raise InputError(
            *(replace(problem, file=str(path)) for problem in error.problems)
        ) from None


def read_record(path: Path, request: RecordFile) -> Record:
    """The file's only component, or the one that the request names."""
    records = read_records(path, request)
    wanted = squeezed(request.component)
    named = [record for record in records if wanted in ("", squeezed(record.direction))]
    if len(named) == 1:
        return named[0]
    if wanted.isdecimal() and 1 <= int(wanted) <= len(records):
        return records[int(wanted) - 1]
    choices = ", ".join(f"{i} {record.direction}".strip() for i, record in enumerate(records, 1))
    cause = (
        f"the file has no component {request.component!r}"
        if wanted
        else "it has several components"
    )
    raise refusal(cause, f"Choose one with `component`: {choices}", file=path)
