"""Puts the page's words into its visitor's language.

The page's own phrases are in ja.tsv here. Any other sentence comes from a result or an error, and the
library translates it.
"""

import functools
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from pierwise.errors import Problem
from pierwise.reports.language.translation import problem_in, translator

Wording = Callable[..., str]


@functools.cache
def own_phrases() -> dict[str, str]:
    lines = Path(__file__).with_name("ja.tsv").read_text("utf-8").splitlines()
    return dict(line.split("\t") for line in lines if not line.startswith("#"))


@functools.cache
def wording(language: str) -> Wording:
    translate, phrases = translator(language), own_phrases() if language == "ja" else {}

    def words(text: object, *values: object) -> str:
        """Each `{}` takes a value, which goes in afterward and so is never taken for a phrase."""
        said = phrases.get(english := str(text))
        if not values:
            return said or translate(english)
        return (said or english).format(*(f"{v:,}" if isinstance(v, int) else v for v in values))

    return words


def told(language: str, problem: Problem) -> Problem:
    if (own := problem_in(language, problem)) is not problem:
        return own
    words = wording(language)
    return replace(problem, cause=words(problem.cause), remedy=words(problem.remedy))
