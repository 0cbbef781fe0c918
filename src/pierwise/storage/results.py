"""result.json: a Result, with the field names and short enum names of a study file."""

import json
from pathlib import Path

from pierwise.errors import refusal
from pierwise.inputs.files import MEGABYTE, read_bytes
from pierwise.inputs.messages import from_plain, to_plain
from pierwise.storage.files import of_a_later_release, writing
from pierwise.v1.result_pb2 import Result

FILE_NAME = "result.json"
FORMAT_VERSION = 1

_MOST_BYTES = 8000 * MEGABYTE
_LONG_LISTS = "structures", "cases"


def write_result(result: Result, folder: Path) -> None:
    """The long lists go an item at a time: whole, they take ten times the result's memory."""
    short = Result(
        **{f.name: value for f, value in result.ListFields() if f.name not in _LONG_LISTS}
    )
    as_json = json.JSONEncoder(ensure_ascii=False).encode
    with (
        writing(folder / FILE_NAME) as draft,
        draft.open("w", encoding="utf-8", newline="") as file,
    ):
        for i, (name, value) in enumerate(to_plain(short).items()):
            file.write(f'{", " if i else "{"}"{name}": ')
            if name in _LONG_LISTS:
                items = enumerate(map(to_plain, getattr(result, name)))
                file.write("[")
                file.writelines((", " if j else "") + as_json(item) for j, item in items)
                file.write("]")
            else:
                file.write(as_json(value))
        file.write("}\n")


def read_result(folder: Path) -> Result:
    path = folder / FILE_NAME
    data = read_bytes(path, _MOST_BYTES)
    try:
        plain = json.loads(data)
        version = plain["format_version"]
        if version <= FORMAT_VERSION:
            return Result(**from_plain(plain, Result.DESCRIPTOR))
    except (ValueError, LookupError, TypeError, AttributeError):
        raise refusal("this is not a whole result", "Run the assessment again", file=path) from None
    raise of_a_later_release(path, version, FORMAT_VERSION)
