"""Structures drawn to scale, as SVG. The report prints these drawings, and the web page plays them."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from pierwise.errors import InputError
from pierwise.kinds import kind_of
from pierwise.reports.drawings.bridges import BridgeDrawing
from pierwise.reports.drawings.frames import draw_frame
from pierwise.reports.drawings.lone_piers import (
    column_outline,
    draw_lone_pier,
    draw_solid_pier,
    portal_outline,
)
from pierwise.reports.drawings.marking import Marking
from pierwise.reports.drawings.piers import PierOutline
from pierwise.reports.drawings.sections import draw_sections
from pierwise.reports.drawings.sheet import Drawn, Sheet
from pierwise.reports.language.translation import translator
from pierwise.structures.kinds.portal import PortalModel
from pierwise.structures.kinds.solid_pier import SolidPierModel
from pierwise.structures.members.lengths import any_section
from pierwise.v1.result_pb2 import StructureResult

__all__ = ["SECTIONS_TITLE", "Drawn", "drawings_of"]

SECTIONS_TITLE = "Sections, as analysed"

Views = Iterator[tuple[str, Callable[[Sheet], None]]]

_MOST_SECTIONS = 6
_ALSO_DRAWN = "filling_strength", "is_jacketed"


def _sections(marking: Marking, named: Iterable[tuple[str, Any]]) -> Views:
    """Each different section once, under the names of all the places that have it."""
    alike: dict[Any, tuple[list[str], Any]] = {}
    for name, section in sorted(named, key=lambda each: not marking.governs(each[:1])):
        key = section.shape, *(getattr(section, each, 0) for each in _ALSO_DRAWN)
        alike.setdefault(key, ([], section))[0].append(marking.translate(name))
    titled = [(", ".join(names), section) for names, section in alike.values()][:_MOST_SECTIONS]
    if titled:
        yield SECTIONS_TITLE, partial(draw_sections, sections=titled, translate=marking.translate)


def _sections_of(pier: PierOutline | None) -> list[tuple[str, Any]]:
    """The columns of a row are alike, so the first stands for them all."""
    return [(shaft.names[0], shaft.section) for shaft in pier.columns[0]] if pier else []


def _of_lone_pier(marking: Marking, pier: PierOutline, height: float) -> Views:
    yield "Elevations", partial(draw_lone_pier, marking=marking, pier=pier, height=height)
    yield from _sections(marking, _sections_of(pier))


def _of_column(marking: Marking) -> Views:
    column = marking.structure.definition.column
    return _of_lone_pier(marking, column_outline(column), column.height_m)


def _of_portal(marking: Marking) -> Views:
    model = PortalModel(marking.structure.definition)
    return _of_lone_pier(marking, portal_outline(model), model.definition.portal.height_m)


def _of_bridge(marking: Marking) -> Views:
    drawing = BridgeDrawing(marking)
    yield "Elevation", drawing.elevation
    yield "Plan", drawing.plan
    piers = drawing.outlines.values()
    yield from _sections(marking, (each for pier in piers for each in _sections_of(pier)))


def _of_frame(marking: Marking) -> Views:
    yield "The frame, seen obliquely", partial(draw_frame, marking=marking)
    members = (m for m in marking.structure.definition.frame.members if not m.HasField("elastic"))
    yield from _sections(marking, ((m.id, any_section(m, m.steel, "bilinear")) for m in members))


def _of_solid_pier(marking: Marking) -> Views:
    model = SolidPierModel(marking.structure.definition)
    yield "Elevation", partial(draw_solid_pier, marking=marking, model=model)


_VIEWS: dict[str, Callable[[Marking], Views]] = {
    "column": _of_column,
    "portal": _of_portal,
    "bridge": _of_bridge,
    "frame": _of_frame,
    "solid_pier": _of_solid_pier,
}


def drawings_of(
    structure: StructureResult, language: str, is_playable: bool = False
) -> list[Drawn]:
    """A playable drawing says how each of its shapes moves with the channels of a history.

    There are none for a structure with no model, or for one that an earlier release took and this
    one refuses.
    """
    marking, drawings = Marking(structure, translator(language)), []
    if views := _VIEWS.get(kind_of(structure.definition).name):
        try:
            for title, draw in views(marking):
                draw(sheet := Sheet(is_playable))
                drawings.append(sheet.drawn(marking.translate(title)))
        except InputError:
            return []
    return drawings
