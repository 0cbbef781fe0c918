"""A digest of what some source code computes. Its comments, layout and wording do not count."""

import ast
import contextlib
import functools
import hashlib
from collections.abc import Iterator
from typing import Any

from pierwise.compilation import cache_folder, source_digest, source_files

# Names of parts and quantities have fewer words than this, and sentences have at least as many.
_WORDS_IN_A_SENTENCE = 4
# These fields of a syntax tree are for readers, or are absent from some versions of Python.
_UNREAD = {"returns", "type_comment", "type_params", "kind", "ctx"}


def _is_docstring(node: Any) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)


def _is_sentence(node: Any) -> bool:
    parts = node.values if isinstance(node, ast.JoinedStr) else [node]
    texts = (part.value for part in parts if isinstance(part, ast.Constant))
    words = (word for text in texts if isinstance(text, str) for word in text.split())
    return sum(map(str.isalpha, words)) >= _WORDS_IN_A_SENTENCE


def _tokens(node: Any, has_stored_text: bool) -> Iterator[str]:
    if isinstance(node, list):
        for each in node:
            if not _is_docstring(each):
                yield from _tokens(each, has_stored_text)
        yield "]"
    elif isinstance(node, ast.Raise):
        yield "raise"
        yield from _tokens(getattr(node.exc, "func", node.exc), has_stored_text)
    elif isinstance(node, ast.arg):
        yield node.arg
    elif not isinstance(node, ast.AST):
        yield repr(node)
    elif has_stored_text or not _is_sentence(node):
        yield type(node).__name__
        for name, value in ast.iter_fields(node):
            if name not in _UNREAD:
                yield from _tokens(value, has_stored_text)
    else:
        yield "sentence"


def meaning_of(source: str, has_stored_text: bool = False) -> str:
    """Without comments, docstrings, annotations of functions, or what an error says.

    Sentences are left out too, unless the code puts them into what it computes.
    """
    return " ".join(_tokens(ast.parse(source), has_stored_text))


@functools.cache
def code_digest(parts: tuple[str, ...], with_stored_text: tuple[str, ...] = ()) -> str:
    """SHA-256 of the meaning of these folders or files of the package.

    Parsing them takes half a second, so it is kept on disk under the digest of their text.
    """
    text = source_digest("fingerprint.py", *parts) + source_digest(*with_stored_text)
    kept = cache_folder() / "digests" / hashlib.sha256(text.encode()).hexdigest()[:32]
    with contextlib.suppress(OSError, ValueError):
        if len(found := bytes.fromhex(kept.read_text("ascii"))) == hashlib.sha256().digest_size:
            return found.hex()
    digest = hashlib.sha256()
    for has_stored_text, own in [(False, parts), (True, with_stored_text)]:
        for file in source_files(*own):
            digest.update(meaning_of(file.read_text("utf-8"), has_stored_text).encode())
    with contextlib.suppress(OSError):
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.write_text(digest.hexdigest(), "ascii")
    return digest.hexdigest()
