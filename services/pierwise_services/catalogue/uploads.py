"""Reads uploaded files. A path in a request only ever picks one of them."""

import re
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from pierwise.errors import InputError, refusal
from pierwise.inputs.values import shown
from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.loading import load_motions
from pierwise.v1.inventory_service_pb2 import FileChunk
from pierwise.v1.motion_pb2 import Motion

_ALL_FILES = "*"
_MOST_FILES, _MOST_NAME_BYTES = 5000, 240
_NOT_A_NAME = re.compile(r'[/\\:*?"<>|\s](?<![ \u3000])|^[. ]*$')


class Uploaded:
    def __init__(self, folder: Path, chunks: Iterable[FileChunk]) -> None:
        self.folder, self._names = folder, set[str]()
        for chunk in chunks:
            if _NOT_A_NAME.search(chunk.name) or len(chunk.name.encode()) > _MOST_NAME_BYTES:
                cause = f"{shown(chunk.name)} is not the plain name of a file"
                raise refusal(cause, "Leave out any folder", field="files")
            self._names.add(chunk.name)
            if len(self._names) > _MOST_FILES:
                raise refusal(f"there are more than {_MOST_FILES:,}", "Send fewer", field="files")
            with (folder / chunk.name).open("ab") as file:
                file.write(chunk.data)

    def path(self, name: str, field: str) -> Path:
        if name not in self._names:
            cause = f"{shown(name)} is not a file of this upload, and the server opens no other"
            raise refusal(cause, "Send it in `files`, and give its name alone", field=field)
        return self.folder / name

    def motions(self, definition: Motion) -> list[GroundMotion]:
        for field, given in definition.ListFields():
            file: Any = given
            if hasattr(file, "path") and (field.name, file.path) != ("record", _ALL_FILES):
                self.path(file.path, f"{field.name}.path")
        return load_motions(definition, self.folder)


@contextmanager
def uploaded(chunks: Iterable[FileChunk]) -> Iterator[Uploaded]:
    """In a folder of their own, since the readers pair files by their names."""
    with tempfile.TemporaryDirectory(prefix="pierwise-upload-") as folder:

        def bare(text: str) -> str:
            return re.sub(re.escape(folder) + r"[/\\]?", "", text)

        try:
            yield Uploaded(Path(folder), chunks)
        except InputError as error:
            problems = (replace(p, file=bare(p.file), cause=bare(p.cause)) for p in error.problems)
            raise InputError(*problems) from None
