"""result.json: a Result, with the field names and short enum names of a study file."""

import json
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO

from pierwise.errors import InputError, refusal
from pierwise.inputs.files import MEGABYTE, opened
from pierwise.inputs.messages import from_plain, to_plain
from pierwise.storage.files import of_a_later_release, writing
from pierwise.v1.result_pb2 import Result, StructureResult

FILE_NAME = "result.json"
FORMAT_VERSION = 1

_MOST_BYTES = 8000 * MEGABYTE
_LONG_LISTS = "structures", "cases"


def write_result(
    result: Result, folder: Path, structures: Iterable[StructureResult] | None = None
) -> None:
    """With the result's own structures, unless others are given.

    The long lists go an item to a line: whole, they take ten times the result's memory.
    """
    short = Result(
        **{f.name: value for f, value in result.ListFields() if f.name not in _LONG_LISTS}
    )
    lists: dict[str, Iterable[Any]] = {
        "structures": result.structures if structures is None else structures,
        "cases": result.cases,
    }
    as_json = json.JSONEncoder(ensure_ascii=False).encode
    with (
        writing(folder / FILE_NAME) as draft,
        draft.open("w", encoding="utf-8", newline="") as file,
    ):
        for i, (name, value) in enumerate(to_plain(short).items()):
            file.write(f'{", " if i else "{"}"{name}": ')
            if name in lists:
                items = enumerate(map(to_plain, lists[name]))
                file.write("[")
                file.writelines((",\n" if j else "\n") + as_json(item) for j, item in items)
                file.write("\n]")
            else:
                file.write(as_json(value))
        file.write("}\n")


def _sorted_lines(file: BinaryIO) -> Iterator[tuple[str, bytes]]:
    """Each with the long list of which it is an item. In any other layout, no line is one."""
    within = ""
    file.seek(0)
    for line in file:
        if within and line.startswith(b'{"'):
            yield within, line.rstrip(b",\r\n")
        else:
            end = line[-20:].rstrip()
            within = next((n for n in _LONG_LISTS if end.endswith(f'"{n}": ['.encode())), "")
            yield "", line


def _read(file: BinaryIO, path: Path, keeps: Callable[[str, dict[str, Any]], bool]) -> Result:
    outline = json.loads(b"".join(line for name, line in _sorted_lines(file) if not name))
    if (version := outline["format_version"]) > FORMAT_VERSION:
        raise of_a_later_release(path, version, FORMAT_VERSION)
    result = Result(**from_plain(outline, Result.DESCRIPTOR))
    for name, line in _sorted_lines(file):
        if name and keeps(name, item := json.loads(line)):
            kind = Result.DESCRIPTOR.fields_by_name[name].message_type
            getattr(result, name).add(**from_plain(item, kind))
    return result


def read_result(
    folder: Path, keeps: Callable[[str, dict[str, Any]], bool] = lambda name, item: True
) -> Result:
    """To save memory, an item of a long list may be left out if `keeps` does not want it."""
    with opened(path := folder / FILE_NAME, _MOST_BYTES) as file:
        try:
            return _read(file, path, keeps)
        except InputError:
            raise
        except (ValueError, LookupError, TypeError, AttributeError):
            cause = "this is not a whole result"
            raise refusal(cause, "Run the assessment again", file=path) from None
