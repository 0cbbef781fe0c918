"""Cross-sections, with x to the right and y up: steel with its ribs, and concrete with its bars."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from pierwise.reports.drawings.sheet import INK, SOFT, Array, Sheet, View, box, ring, text_width
from pierwise.standards.concrete.outlines import Circle, Outline, Oval
from pierwise.standards.concrete.shapes import BarLayer
from pierwise.standards.cross_sections import AXES, DrawnBox, Tube
from pierwise.structures.sections.concrete.section import ConcreteSection
from pierwise.structures.sections.steel_section import SteelSection

_SIZE_PX, _COLUMN_PX, _IN_A_ROW = 150, 250, 3
_CONCRETE, _STEEL, _VOID = "#e8e6e1", "#475569", "#ffffff"
_THINNEST_PX = 1.2


def _edge(outline: Outline) -> Array:
    x, y = (outline.size(axis) / 2 for axis in AXES)
    if isinstance(outline, Circle):
        return ring(x)
    if not isinstance(outline, Oval):
        return box(-x, x, -y, y)
    radius, turn = min(x, y), np.linspace(0, np.pi, 25)
    end = np.stack([radius * np.cos(turn), radius * np.sin(turn) + abs(x - y)], axis=1)
    return np.concatenate([end, -end])[:, :: 1 if y > x else -1]


def bar_places(outline: Outline, layer: BarLayer) -> Array:
    """Evenly spaced, as the model takes them."""
    edge = outline.inset(layer.inset)
    faces, sides = round(layer.face.number), round(layer.side.number)
    x, y = (edge.size(axis) / 2 for axis in AXES)
    if isinstance(edge, Circle):
        return ring(x, faces)
    if isinstance(edge, Oval):
        flat, end = (faces, sides) if y > x else (sides, faces)
        radius, straight = min(x, y), abs(x - y)
        along = straight * np.linspace(-1, 1, 2 * flat + 1)[1::2]
        turn = np.linspace(0, np.pi, 2 * end + 1)[1::2]
        half = [[radius, each] for each in along]
        half += [[radius * np.cos(each), straight + radius * np.sin(each)] for each in turn]
        half = [each[:: 1 if y > x else -1] for each in half]
    else:
        half = [[x, each] for each in np.linspace(-y, y, faces)]
        half += [[each, y] for each in np.linspace(-x, x, sides + 2)[1:-1]]
    return np.concatenate([np.reshape(half, (-1, 2)), -np.reshape(half, (-1, 2))])


def _draw_concrete(view: View, section: ConcreteSection) -> Iterator[str]:
    shape, count = section.shape, 0
    view.shape(_edge(shape.outline), _CONCRETE)
    if shape.wall:
        view.shape(_edge(shape.outline.inset(shape.wall)), _VOID)
    for layer in shape.layers:
        places = bar_places(shape.outline, layer)
        count += len(places)
        area = (layer.face.area + layer.side.area) / max(layer.face.number + layer.side.number, 1)
        radius = float(np.sqrt(area / np.pi))
        if layer is shape.layers[0]:
            view.shape(_edge(shape.outline.inset(layer.inset - 1.5 * radius)), "none", SOFT, 0.6)
        for place in places:
            view.sheet.dot(view.on_sheet(place), max(radius * view.pixels_per_m, 1.0), INK)
    yield f"{count} bars, {100 * shape.bar_area / shape.area:.2g} % of the area"
    if section.is_jacketed:
        yield "With a jacket"


def _draw_ribs(view: View, shape: Any) -> None:
    for axis in AXES:
        thickness, ribs = shape.wall(axis)
        if not ribs:
            continue
        face, half = shape.size(axis) / 2 - thickness, max(ribs.thickness, view.metres(1)) / 2
        for across in shape.clear_width(axis) * np.linspace(-0.5, 0.5, ribs.number + 2)[1:-1]:
            rib = box(face - ribs.height, face, across - half, across + half)
            for side in (1, -1):
                view.shape((side * rib)[:, :: 1 if axis == "x" else -1], _STEEL, "none")


def _draw_steel(view: View, section: SteelSection) -> Iterator[str]:
    shape, inside = section.shape, _CONCRETE if section.filling_strength else _VOID
    x, y = (shape.size(axis) / 2 for axis in AXES)
    if isinstance(shape, Tube):
        walls = [shape.thickness]
        view.shape(ring(x), _STEEL, "none")
        view.shape(ring(x - max(shape.thickness, view.metres(_THINNEST_PX))), inside, "none")
    else:
        walls = [shape.wall(axis).thickness for axis in AXES]
        flange, web = (max(each, view.metres(_THINNEST_PX)) for each in walls)
        view.shape(box(-x, x, -y, y), _STEEL, "none")
        view.shape(box(flange - x, x - flange, web - y, y - web), inside, "none")
        _draw_ribs(view, shape)
    if isinstance(shape, DrawnBox):
        yield "Known by its area and inertia"
    else:
        yield f"Wall of {' / '.join(dict.fromkeys(f'{1000 * each:.3g}' for each in walls))} mm"
    if section.filling_strength:
        yield "Filled with concrete"


def draw_sections(
    sheet: Sheet, sections: Sequence[tuple[str, Any]], translate: Callable[[str], str]
) -> None:
    """All are at one scale, and have the sizes that were analysed, after any corrosion."""
    scale = _SIZE_PX / max(each.shape.size(axis) for _, each in sections for axis in AXES)
    top = 0.0
    for i, (title, section) in enumerate(sections):
        if i and not i % _IN_A_ROW:
            top = sheet.bottom + 30
        view = View(sheet, scale, (_COLUMN_PX * (i % _IN_A_ROW), top + 16 + _SIZE_PX / 2))
        is_concrete = isinstance(section, ConcreteSection)
        notes = list((_draw_concrete if is_concrete else _draw_steel)(view, section))
        x, y = (section.shape.size(axis) / 2 for axis in AXES)
        view.dimension([-x, -y], [x, -y], f"{2 * x:.4g} m", 10)
        if not section.is_round:
            view.dimension([x, -y], [x, y], f"{2 * y:.4g} m", 10)
        while text_width(title) > _COLUMN_PX - 40:
            title = title.removesuffix("…")[:-1] + "…"
        sheet.text((view.origin[0], top), title[:1].upper() + title[1:], is_bold=True)
        for line, note in enumerate(notes):
            at = view.origin[0], top + _SIZE_PX + 60 + 15 * line
            sheet.text(at, translate(note), colour=SOFT, size=11)
    corner = np.array([sheet.left - 45, 16 + _SIZE_PX])
    for name, direction in zip(AXES, np.array([[1, 0], [0, -1]]), strict=True):
        sheet.outline([corner, corner + 20 * direction], None, SOFT)
        sheet.text(corner + 28 * direction + np.array([0, 4]), name, colour=SOFT, size=11)
