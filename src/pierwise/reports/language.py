"""Puts the English of reports and pages into Japanese, by the phrases of ja.tsv.

Results are stored in English, so that either language can be made from them at any time.
"""

import functools
import re
from collections.abc import Callable
from pathlib import Path
from typing import Literal, get_args

from pierwise.errors import refusal

Language = Literal["en", "ja"]

_GAP = re.compile(r"\{(\w*)\}")
_LONGEST = 1000


class _Phrases:
    """In a phrase, `{}` stands for any text, which is kept; and `{t}` for text that is translated too."""

    def __init__(self, phrases: dict[str, str]) -> None:
        self._plain = {
            english.lower(): own for english, own in phrases.items() if not _GAP.search(english)
        }
        # The more of it is fixed, the sooner a phrase is tried.
        gapped = sorted(
            filter(_GAP.search, phrases), key=lambda english: -len(_GAP.sub("", english))
        )
        self._gapped = [
            (
                re.compile("(.+?)".join(map(re.escape, _GAP.split(english)[::2])), re.IGNORECASE),
                _GAP.findall(english),
                phrases[english],
            )
            for english in gapped
        ]
        self.translate = functools.lru_cache(maxsize=4096)(self._translate)

    def _phrase(self, text: str) -> str | None:
        if text.lower() in self._plain:
            return self._plain[text.lower()]
        for pattern, gaps, own in self._gapped if len(text) < _LONGEST else ():
            if (found := pattern.fullmatch(text)) and not any(
                "; " in part for part in found.groups()
            ):
                parts = zip(gaps, found.groups(), strict=True)
                return own.format(*(self.translate(part) if gap else part for gap, part in parts))
        return None

    def _translate(self, text: str) -> str:
        """What it does not know stays English. A list of reasons is taken a reason at a time."""
        if (whole := self._phrase(text)) is not None or "; " not in text:
            return text if whole is None else whole
        parts, done = text.split("; "), []
        while parts:
            # A reason may have a semicolon of its own.
            joined = self._phrase("; ".join(parts[:2])) if len(parts) > 1 else None
            done.append(joined or self.translate(parts[0]))
            del parts[: 2 if joined else 1]
        return "。".join(done)


@functools.cache
def translator(language: str) -> Callable[[str], str]:
    if language not in get_args(Language):
        raise refusal(f"there is no language {language[:20]!r}", "Use en or ja", field="language")
    if language == "en":
        return str
    lines = Path(__file__).with_name(f"{language}.tsv").read_text(encoding="utf-8").splitlines()
    return _Phrases(dict(line.split("\t") for line in lines if not line.startswith("#"))).translate
