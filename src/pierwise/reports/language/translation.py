"""Puts English into Japanese: reports and pages by the phrases of ja.tsv, and errors by ja_errors.tsv.

Results are stored in English, so that either language can be made from them at any time.
"""

import functools
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Literal, get_args

from pierwise.errors import Problem, refusal

Language = Literal["en", "ja"]

_TABLES = "ja_server.tsv", "ja_drawings.tsv", "ja.tsv"
_GAP = re.compile(r"\{(\w*)\}")
_LONGEST, _LONGEST_ERROR = 1000, 3000
_COLUMN = re.compile(r"column ([A-Z]+) \((.*)\)")


def _pattern(english: str) -> re.Pattern[str]:
    parts = _GAP.split(english)
    parts[::2] = map(re.escape, parts[::2])
    parts[1::2] = [r"(\S+)" if gap == "w" else "(.+?)" for gap in parts[1::2]]
    return re.compile("".join(parts), re.IGNORECASE)


def _precedence(english: str) -> tuple[bool, int]:
    """The more of it is fixed, the sooner a phrase is tried.

    A check's name ends in a gap, which would swallow the rest of a sentence about its ratio.
    """
    return not english.endswith("times its limit"), -len(_GAP.sub("", english))


class _Phrases:
    """In a phrase, `{}` stands for any text and `{w}` for a word, which are kept; `{t}` is translated too.

    `{e}` is the cause of an error, which the table of errors translates.
    """

    def __init__(self, phrases: dict[str, str]) -> None:
        self._plain = {
            english.lower(): own for english, own in phrases.items() if not _GAP.search(english)
        }
        gapped = sorted(filter(_GAP.search, phrases), key=_precedence)
        self._gapped = [
            (
                _pattern(english),
                _GAP.findall(english),
                phrases[english],
            )
            for english in gapped
        ]
        self.whole = functools.lru_cache(maxsize=4096)(self._whole)
        self.translate = functools.lru_cache(maxsize=4096)(self._translate)

    def _phrase(self, text: str) -> str | None:
        if text.lower() in self._plain:
            return self._plain[text.lower()]
        for pattern, gaps, own in self._gapped if len(text) < _LONGEST else ():
            if (found := pattern.fullmatch(text)) and not any(
                "; " in part for part in found.groups()
            ):
                parts = zip(gaps, found.groups(), strict=True)
                return own.format(*(self._gap(gap, part) for gap, part in parts))
        return None

    def _gap(self, kind: str, text: str) -> str:
        if kind == "e":
            return _phrases("ja_errors.tsv").whole(text) or text
        return self.translate(text) if kind else text

    def _whole(self, text: str) -> str | None:
        """None unless every part of it is known."""
        if text.lower() in self._plain:
            return self._plain[text.lower()]
        for pattern, gaps, own in self._gapped if len(text) < _LONGEST_ERROR else ():
            if found := pattern.fullmatch(text):
                pairs = zip(gaps, found.groups(), strict=True)
                parts = [self.whole(part) if gap == "t" else part for gap, part in pairs]
                if None not in parts:
                    return own.format(*parts)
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
def _phrases(*tables: str) -> _Phrases:
    texts = (Path(__file__).with_name(table).read_text(encoding="utf-8") for table in tables)
    lines = [line for text in texts for line in text.splitlines() if not line.startswith("#")]
    return _Phrases(dict(line.split("\t") for line in lines))


def translator(language: str) -> Callable[[str], str]:
    if language not in get_args(Language):
        raise refusal(f"there is no language {language[:20]!r}", "Use en or ja", field="language")
    return str if language == "en" else _phrases(*_TABLES).translate


def problem_in(language: str, problem: Problem) -> Problem:
    """Wholly in that language; or if a part of it has no translation, the same problem in English."""
    if language == "en":
        return problem
    cause, remedy = map(_phrases("ja_errors.tsv").whole, (problem.cause, problem.remedy))
    if cause is None or remedy is None:
        return problem
    return replace(
        problem, cause=cause, remedy=remedy, field=_COLUMN.sub(r"\1列（\2）", problem.field)
    )


def told_in(language: str, problem: Problem) -> str:
    if (own := problem_in(language, problem)) is problem:
        return str(problem)
    place = "、".join(filter(None, [own.file, f"{own.line}行目" if own.line else "", own.field]))
    return f"{place}{'：' if place else ''}{own.cause}。{own.remedy}。"
