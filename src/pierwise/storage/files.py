"""Writes files so that an interruption leaves the old one or the new, and never half of either."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pierwise.errors import InputError, refusal


@contextmanager
def unwritable(path: Path) -> Iterator[None]:
    """Explains a failure to change this file."""
    try:
        yield
    except OSError as error:
        remedy = (
            "Close it if a spreadsheet has it open, and check the permissions and the free space"
        )
        raise refusal(f"cannot be written ({error.strerror})", remedy, file=path) from None


@contextmanager
def writing(path: Path) -> Iterator[Path]:
    """Gives a draft to write, which takes the file's place once it is whole."""
    draft = path.parent / f".{path.name}.{os.getpid()}.draft"
    with unwritable(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield draft
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with writing(path) as draft:
        draft.write_bytes(text.encode())


def of_a_later_release(path: object, version: int, known: int) -> InputError:
    cause = f"its format is version {version}, and this Pierwise reads up to {known}"
    return refusal(cause, "Upgrade Pierwise", file=path)
