"""The pages on the keys of the study file."""

import re
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from pierwise.v1.study_pb2 import Study
from scripts.reference.markdown import Pages, table
from scripts.reference.messages import Catalogue


class _Page(NamedTuple):
    title: str
    covers: str
    protos: str  # the files whose messages it describes, with spaces between them


_FIRST = "study.md"
_OTHERS = {
    "study-piers.md": _Page(
        "Piers and portals",
        "columns and portals, with their sections, steel, corrosion, jackets and springs",
        "column section steel portal buckling",
    ),
    "study-bridges.md": _Page(
        "Whole bridges and foundations",
        "decks, supports, bearings and joints, and footings, piles and boring logs",
        "bridge bearing joint ground",
    ),
    "study-frames.md": _Page(
        "Frames and solid piers",
        "frames of nodes and members, and solid piers under vertical motions",
        "frame solid_pier",
    ),
    "study-motions.md": _Page("Motions", "records, synthetic motions and pulses", "motion"),
    "study-screening.md": _Page("Screening", "a screening and its assumptions", "screening"),
}
_HYPHENATED = ["Two-surface", "Menegotto-Pinto", "Lead-rubber", "Cut-off", "cut-off"]
_HOW_TO_READ = """\
- A number is in the unit that ends its key's name, and so are its range and its default.
- A value outside its range is refused. A size other than 0 that is outside the *usual* range is
  taken, but raises the doubt `improbable_value`. A stiffness in the *rigid* range raises none.
- x is along the bridge, y is across it, and z is upward."""


def _in_words(name: str) -> str:
    spaced = re.sub("(?<=.)[A-Z]", lambda capital: " " + capital[0].lower(), name)
    for spelling in _HYPHENATED:
        spaced = spaced.replace(spelling[0] + spelling[1:].lower().replace("-", " "), spelling)
    return spaced


def _page_of(kind: Any) -> str:
    proto = PurePosixPath(kind.file.name).stem
    return next((name for name, page in _OTHERS.items() if proto in page.protos.split()), _FIRST)


def claim_messages(catalogue: Catalogue) -> None:
    catalogue.claim(Study.DESCRIPTOR, _page_of, _in_words)


def pages(catalogue: Catalogue) -> Pages:
    every = [_FIRST, *_OTHERS]
    others = [(f"[{page.title}]({name})", page.covers) for name, page in _OTHERS.items()]
    first = [
        "# Keys of the study file",
        "This page has the keys of the study itself, of its structures, and of its analysis and criteria.\n"
        "[Write a study](../engineers/study-file.md) explains the file. These pages have its other keys:",
        table(["Page", "Has the keys of"], others),
        _HOW_TO_READ,
        *catalogue.described(_FIRST, every),
    ]
    return {_FIRST: first} | {
        name: [
            f"# Keys of the study file: {page.title.lower()}",
            f"These are the keys of {page.covers}. [The first page]({_FIRST}) has the rest of the study.",
            _HOW_TO_READ,
            *catalogue.described(name, every),
        ]
        for name, page in _OTHERS.items()
    }
