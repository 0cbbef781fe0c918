"""The content model, from which both report.html and report.pdf are rendered.

Every string in it is plain text. Nothing here is markup, so users' text needs no escaping until then.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pierwise.reports.drawings import Drawn
from pierwise.reports.workings.formulas import Typeset

_NOT_XML = re.compile("[\x00-\x1f\ufffe\uffff]")


class Span(NamedTuple):
    text: str
    style: str = ""  # strong, soft, code, over, break, or the name of a verdict
    link: str = ""  # the anchor of a section


Text = str | Sequence[Span]
NEW_LINE = Span("", "break")


@dataclass
class Paragraph:
    text: Text
    style: str = ""  # lead or note


@dataclass
class Notice:
    text: Text
    name: str = ""


@dataclass
class Bullets:
    items: Sequence[Text]


@dataclass
class Tally:
    counts: Sequence[tuple[str, Span]]  # each with its verdict


class Column(NamedTuple):
    title: str
    share: float = 1.0  # of the width of its table
    is_number: bool = False


@dataclass
class Table:
    name: str
    caption: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Text]]
    shows_caption: bool = True


class Fact(NamedTuple):
    label: str
    value: str | None  # None for a heading over the facts that follow
    depth: int = 0


@dataclass
class Facts:
    name: str
    groups: Sequence[tuple[str, Sequence[Fact]]]  # each under its title


@dataclass
class Figure:
    caption: str
    pictures: Sequence[Drawn]

    def __post_init__(self) -> None:
        # One character that XML forbids, in one name, would otherwise stop the whole PDF.
        self.pictures = [each._replace(svg=_NOT_XML.sub(" ", each.svg)) for each in self.pictures]


class Value(NamedTuple):
    meaning: str
    equation: Typeset
    number: str
    unit: str


@dataclass
class Working:
    title: str
    case: str
    formula: Typeset | None  # of the limit; None if it cannot be worked
    given: Sequence[Value]
    derived: Sequence[Value]
    results: Sequence[tuple[str, Text]]  # the limit, the demand, the ratio and the verdict
    notes: Sequence[str]


@dataclass
class Section:
    title: str
    blocks: Sequence["Block"]
    anchor: str = ""
    number: str = ""
    verdict: Span | None = None  # Only a structure's section has one, and it starts a page.


Block = Paragraph | Notice | Bullets | Table | Facts | Figure | Working | Section


def kind_of_block(block: object) -> str:
    """What a template calls it."""
    return type(block).__name__.lower()


@dataclass
class Cover:
    heading: str
    title: str
    subtitle: str
    notice: str
    cautions: list[str]
    tally: Tally
    facts: Sequence[Fact]
    signing_headings: Sequence[str]
    signers: Sequence[str]


@dataclass
class Report:
    language: str
    cover: Cover
    contents_title: str
    contents_depth: int
    chapters: Sequence[Section]
    rows_left_out: str  # what a PDF says under a table that is too long to print
