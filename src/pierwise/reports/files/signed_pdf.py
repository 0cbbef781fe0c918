"""Clears away a folder's report.pdf without ever destroying one that someone has signed or marked."""

import datetime
import hashlib
import itertools
import logging
from pathlib import Path

from pierwise.storage.files import unwritable, write_text, writing

SUPERSEDED = "superseded"

logger = logging.getLogger("pierwise")


def _digest_file(path: Path) -> Path:
    return path.with_name(f".{path.name}.sha256")


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _is_as_we_wrote_it(path: Path) -> bool:
    noted = _digest_file(path)
    return noted.is_file() and noted.read_bytes() == _digest(path.read_bytes()).encode()


def _free_name(path: Path) -> Path:
    day = datetime.date.fromtimestamp(path.stat().st_mtime)
    names = (f"{path.stem}-{day}{f'-{i}' * (i > 1)}{path.suffix}" for i in itertools.count(1))
    return next(new for name in names if not (new := path.parent / SUPERSEDED / name).exists())


def retire_pdf(path: Path) -> None:
    """One that has changed since we wrote it is moved into the folder `superseded`."""
    with unwritable(path):
        if path.is_file() and not _is_as_we_wrote_it(path):
            (kept := _free_name(path)).parent.mkdir(exist_ok=True)
            path.rename(kept)
            logger.warning("%s may have been signed, so it is kept as %s.", path.name, kept)
        path.unlink(missing_ok=True)
        _digest_file(path).unlink(missing_ok=True)


def write_pdf(path: Path, data: bytes) -> None:
    with writing(path) as draft:
        draft.write_bytes(data)
        retire_pdf(path)
    write_text(_digest_file(path), _digest(data))
