"""Reads a file's bytes and decodes its text. Every input passes through here."""

import codecs
import functools
import io
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from pierwise.errors import InputError, Problem, WrongKindOfFileError, refusal

MEGABYTE = 1_000_000

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# What text in another code page turns into when it is taken for CP932: private-use
# and control characters, a lone kanji or half-width kana inside a Latin word, or kana that cannot
# stand where they do.
_NOT_JAPANESE = re.compile(
    r"[\ue000-\uf8ff\x80]|[a-z][\u4e00-\u9fff\uf900-\ufaff][a-z]|[\uff61-\uff9f][a-z]{2}"
    r"|[a-z]{2}[\uff61-\uff9f](?![\uff61-\uff9f])|(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｦ-ﾟ])[ｧ-ｰ]"
)
# Western text has only letters, a few signs and quotes above ASCII, and never three in a row.
_NOT_WESTERN = re.compile(
    rb"[\x80-\x90\x98-\x9f\xa1-\xa9\xac-\xaf\xb6-\xb8]|[\x80-\xff]{3}|[\x91-\x97][\x80-\xff]"
)


def beside(folder: Path, path: str) -> Path:
    """A path from a study, which may have been written on Windows."""
    return folder / path.replace("\\", "/")


def refuse_too_large(size: int, most_bytes: int, file: object) -> None:
    if size > most_bytes:
        cause = f"the file has {size / MEGABYTE:,.0f} MB, and the limit is {most_bytes / MEGABYTE:,.0f} MB"
        raise refusal(cause, "Check that it is the right file, or split it", file=file)


def _unreadable(path: Path, error: Exception) -> InputError:
    if isinstance(error, FileNotFoundError):
        remedy = "Check the path; one in a study is relative to the study file"
        return refusal("no such file exists: the path is not found", remedy, file=path)
    cause = f"the file cannot be read ({getattr(error, 'strerror', None) or error})"
    return refusal(cause, "Check the path and its permissions", file=path)


@contextmanager
def opened(path: Path, most_bytes: int) -> Iterator[BinaryIO]:
    try:
        status = path.stat()
    except (OSError, ValueError) as error:
        raise _unreadable(path, error) from None
    if not stat.S_ISREG(status.st_mode):
        raise refusal("this is not a file", "Name a file", file=path)
    refuse_too_large(status.st_size, most_bytes, path)
    try:
        with path.open("rb") as file:
            yield file
    except OSError as error:
        raise _unreadable(path, error) from None


def read_bytes(path: Path, most_bytes: int) -> bytes:
    with opened(path, most_bytes) as file:
        return file.read()


def start_of(file: BinaryIO) -> bytes:
    """Enough to tell what kind of file it is."""
    file.seek(0)
    return file.read(5000)


def whole(file: BinaryIO) -> bytes:
    file.seek(0)
    return file.read()


def blocks_of(file: BinaryIO) -> Iterator[bytes]:
    """Each ends with a line, so that no character is cut in two."""
    file.seek(0)
    while block := file.read(MEGABYTE):
        yield block + file.readline()


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 10 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def is_in(encoding: str, file: BinaryIO) -> bool:
    try:
        return all(block.decode(encoding) for block in blocks_of(file))
    except UnicodeDecodeError:
        return False


def _unmarked_encoding(file: BinaryIO, words_matter: bool) -> str:
    if is_in("utf-8", file):
        return "utf-8"
    # CP932 with any kana or common kanji is valid in none of these.
    may_be_other = any(is_in(other, file) for other in ("euc-jp", "gb2312", "euc-kr"))
    may_be_other |= not any(map(_NOT_WESTERN.search, blocks_of(file)))
    if not may_be_other and is_in("cp932", file):
        texts = (block.decode("cp932") for block in blocks_of(file))
        if not any(map(_NOT_JAPANESE.search, texts)):
            return "cp932"
    return "utf-8" if words_matter else "latin-1"


def decode(
    data: bytes, file: object, encoding: str | None = None, words_matter: bool = True
) -> str:
    """UTF-8, UTF-16, UTF-32 or CP932, with every line ending as "\\n".

    Other code pages cannot be told apart, so they must be named, unless only the numbers matter.
    """
    nameable = encoding is not None
    try:
        encoding = _marked_encoding(data) or encoding
        text = data.decode(encoding or _unmarked_encoding(io.BytesIO(data), words_matter))
    except LookupError:
        remedy = "Use a name such as utf-8, cp932, euc-jp or cp1252"
        raise refusal(f"the encoding {encoding!r} is unknown", remedy, file=file) from None
    except UnicodeDecodeError as error:
        raise refusal(
            f"the text is not {encoding or 'UTF-8, UTF-16 or CP932'}, so its encoding is ambiguous",
            "Save it as UTF-8" + (", or name its `encoding`, such as cp1252" if nameable else ""),
            file=file,
            line=data.count(b"\n", 0, error.start) + 1,
        ) from None
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        cause = "this is not a text file, nor of any binary format that can be read"
        raise WrongKindOfFileError(
            Problem(cause, "Check that it is the right file", file=str(file))
        )
    return text


class Lines:
    """The lines of the text that `decode` would give. They are read from the file each time."""

    def __init__(
        self, file: BinaryIO, name: object, encoding: str | None = None, words_matter: bool = True
    ) -> None:
        self._file = file
        self._decode = functools.partial(
            decode, file=name, encoding=encoding, words_matter=words_matter
        )
        self._encoding = (
            _marked_encoding(start_of(file)) or encoding or _unmarked_encoding(file, words_matter)
        )

    def _decoded(self) -> Iterator[str]:
        b" ".decode(self._encoding, "ignore")  # A codec that is not for text is refused here.
        decoder = codecs.getincrementaldecoder(self._encoding)()
        newlines, unfinished = io.IncrementalNewlineDecoder(decoder, translate=True), list[str]()
        self._file.seek(0)
        while block := self._file.read(MEGABYTE):
            unfinished.append(text := newlines.decode(block))
            if "\n" in text:
                *lines, last = "".join(unfinished).split("\n")
                unfinished = [last]
                yield from lines
        unfinished.append(newlines.decode(b"", final=True))
        yield from "".join(unfinished).rstrip("\x1a\0").split("\n")

    def __iter__(self) -> Iterator[str]:
        """Without their endings. Where one cannot be read, `decode` says why and where."""
        try:
            for number, line in enumerate(self._decoded()):
                if "\0" in line:
                    self._decode(whole(self._file))
                yield line if number else line.lstrip("\ufeff")
        except (LookupError, UnicodeError):
            self._decode(whole(self._file))
            raise
