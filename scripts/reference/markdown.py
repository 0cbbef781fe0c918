"""The few pieces of Markdown that the reference is made of."""

import re
from collections.abc import Iterable, Sequence

GENERATED = (
    "<!-- Written by `make reference`. Change the source that it is made from, and not this. -->"
)

Pages = dict[str, list[str]]
"""The paragraphs, headings and tables of each page, by the name of its file."""


def link(heading: str, page: str = "", words: str = "") -> str:
    return f"[{words or heading}]({page}#{heading.lower().replace(',', '').replace(' ', '-')})"


def codes(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def contents(headings: Iterable[str]) -> str:
    return "On this page: " + " · ".join(map(link, headings))


def _cell(text: str) -> str:
    """Outside backticks, `<` would begin a tag."""
    parts = re.split("(`[^`]*`)", " ".join(text.split()))
    parts[::2] = [part.replace("<", "&lt;") for part in parts[::2]]
    return "".join(parts).replace("|", r"\|")


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Leaves out a column that is empty throughout, and a table that has no rows."""
    columns = [column for column in zip(headers, *rows, strict=True) if any(column[1:])]
    if not columns:
        return ""
    top, *body = ("| " + " | ".join(map(_cell, row)) + " |" for row in zip(*columns, strict=True))
    return "\n".join([top, "|" + "---|" * len(columns), *body])
