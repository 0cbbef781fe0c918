"""The report's own sentences, in either language.

A sentence is translated before its gaps are filled, so users' text is never taken for a phrase.
"""

import functools
from collections.abc import Iterable, Sequence
from pathlib import Path

from pierwise.reports.language.translation import translator


@functools.cache
def japanese_sentences() -> dict[str, str]:
    lines = Path(__file__).with_name("ja_report.tsv").read_text(encoding="utf-8").splitlines()
    return dict(line.split("\t") for line in lines if not line.startswith("#"))


class Wording:
    def __init__(self, language: str) -> None:
        self.language = language
        self.stored = translator(language)
        """Translates the English that a result holds: its reasons, doubts, sources and parts."""
        self._is_english = language == "en"

    def __call__(self, english: str, *values: object) -> str:
        own = english if self._is_english else japanese_sentences().get(english)
        return (own or self.stored(english)).format(*values)

    def phrase(self, stored: str) -> str:
        """Stored text, with a capital letter."""
        own = self.stored(stored)
        return own[:1].upper() + own[1:] if self._is_english and own[:1].isascii() else own

    def sentence(self, stored: str) -> str:
        """The same, with a full stop."""
        own, stop = self.phrase(stored), "." if self._is_english else "。"
        return own.removesuffix(stop) + stop if own else ""

    def joined(self, *sentences: str) -> str:
        return (" " if self._is_english else "").join(filter(None, sentences))

    def clauses(self, items: Iterable[str]) -> str:
        """For items that may have commas of their own."""
        return ("; " if self._is_english else "、").join(items)

    def listed(self, items: Sequence[str], most: int = 12) -> str:
        shown = [*items[:most], *["…"] * (len(items) > most)]
        return (", " if self._is_english else "、").join(shown)
