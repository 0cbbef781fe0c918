"""result.json: a Result, with the field names and short enum names of a study file."""

import json
from pathlib import Path

from pierwise.errors import refusal
from pierwise.inputs.files import MEGABYTE, read_bytes
from pierwise.inputs.messages import from_plain, to_plain
from pierwise.storage.files import write_text
from pierwise.v1.result_pb2 import Result

FILE_NAME = "result.json"
FORMAT_VERSION = 1

_MOST_BYTES = 8000 * MEGABYTE


def write_result(result: Result, folder: Path) -> None:
    write_text(folder / FILE_NAME, json.dumps(to_plain(result), ensure_ascii=False) + "\n")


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
    cause = f"its format is version {version}, and this Pierwise reads up to {FORMAT_VERSION}"
    raise refusal(cause, "Upgrade Pierwise", file=path)
