"""The sections that a pipe's corroded areas leave to its beams."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import replace

from pierwise.errors import refusal, within
from pierwise.standards.cross_sections import Tube
from pierwise.structures.sections.steel_section import SteelSection
from pierwise.v1.buckling_pb2 import CorrodedArea
from pierwise.v1.column_pb2 import Column

_MOST_AREAS = 8
_NOTE = (
    "In the beams a corroded patch is a band all round, which loses the patch's depth times the sine of half "
    "its width, or all of it from 180° up."
)

Sections = Mapping[float, tuple[str, SteelSection]]
"""By the height at which each begins, with the field that it comes from."""


def _loss_all_round(area: CorrodedArea) -> float:
    """It takes more plastic moment from the pipe than the patch does, whichever way that bends."""
    return area.loss_mm / 1000 * math.sin(math.radians(min(area.width_deg or 360, 180)) / 2)


def _vet(area: CorrodedArea, height: float, sections: Sections) -> None:
    if not area.from_height_m < area.to_height_m <= height:
        cause = "this is not between `from_height_m` and the top"
        raise refusal(cause, "Give both in metres, above the base", field="to_height_m")
    for bottom, top in itertools.pairwise([*sections, height]):
        if bottom < area.to_height_m and area.from_height_m < top:
            shape = getattr(sections[bottom][1], "shape", None)
            if not isinstance(shape, Tube):
                raise refusal(
                    "this is for a steel pipe", "Use an upper section with its own corrosion"
                )
            if area.loss_mm / 1000 >= shape.thickness:
                wall = shape.thickness * 1000
                cause = (
                    f"a corrosion loss of {area.loss_mm:g} mm leaves nothing of a {wall:g} mm wall"
                )
                raise refusal(cause, "Give the thickness lost, in millimetres", field="loss_mm")


def with_corroded_areas(column: Column, sections: Sections, shortest: float) -> Sections:
    """An area's edges move a little where a length would otherwise be under `shortest`."""
    if len(column.corroded_areas) > _MOST_AREAS:
        raise refusal(f"there are more than {_MOST_AREAS}", "Join some", field="corroded_areas")
    height, bands = column.height_m, []
    edges = {*sections, column.filling.height_m, height}

    def edge_near(level: float) -> float:
        nearest = min(edges, key=lambda edge: abs(edge - level))
        edges.add(found := nearest if abs(nearest - level) < shortest else level)
        return found

    for i, area in enumerate(column.corroded_areas):
        with within(f"corroded_areas[{i}]"):
            _vet(area, height, sections)
        bottom = edge_near(min(area.from_height_m, height - 1.01 * shortest))
        top = edge_near(max(area.to_height_m, bottom + 1.01 * shortest))
        bands.append((bottom, top, area))

    found = dict(sections)
    for level in sorted({*sections, *(edge for band in bands for edge in band[:2])} - {height}):
        field, section = sections[max(start for start in sections if start <= level)]
        over = [area for bottom, top, area in bands if bottom <= level < top]
        if over and isinstance(section.shape, Tube):
            is_patchy = any(0 < area.width_deg < 360 for area in over)
            section = replace(
                section,
                shape=section.shape.corroded(max(map(_loss_all_round, over))),
                is_patchy=is_patchy,
                notes=(*section.notes, *[_NOTE] * is_patchy),
            )
        found[level] = field, section
    return found
