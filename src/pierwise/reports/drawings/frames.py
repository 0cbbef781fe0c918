"""A general frame, seen obliquely from above."""

import numpy as np

from pierwise.reports.drawings.marking import SOIL, Marking
from pierwise.reports.drawings.sheet import INK, SOFT, Sheet, View, box, ring
from pierwise.standards.cross_sections import AXES
from pierwise.structures.kinds.frame.layout import held_freedoms, place_of
from pierwise.structures.parts import FRAME

_OBLIQUE = np.array([[0.87, -0.25], [0.5, 0.43], [0.0, 1.0]])
_WIDTH_PX, _HEIGHT_PX, _MOST_NAMED = 680, 300, 24


def draw_frame(sheet: Sheet, marking: Marking) -> None:
    """Only its heaviest node and those that have a limit are recorded, so only their marks move."""
    frame = marking.structure.definition.frame
    places = {node.id: place_of(node) @ _OBLIQUE for node in frame.nodes}
    width, height = np.maximum(np.ptp(np.array(list(places.values())), axis=0), 1.0)
    view = View(sheet, min(_WIDTH_PX / width, _HEIGHT_PX / height))
    for node in frame.nodes:
        if held_freedoms(node).all():
            view.shape(box(-12, 12, -7, 0) * view.metres(1) + places[node.id], SOIL, SOFT, 0.5)
    for member in frame.members:
        ends = np.array([places[member.start], places[member.end]])
        at_ends = [
            [f"{member.id} {word} {node}" for word in ("at", "from")]
            for node in (member.start, member.end)
        ]
        view.shape(ends, None, INK, 7)
        view.shape(ends, None, marking.colour([member.id, *at_ends[0], *at_ends[1]]), 5.4)
        for names, at in zip([*at_ends, [member.id]], [*ends, ends.mean(axis=0)], strict=True):
            marking.locate(view, names, at)
    for spring in frame.springs:
        view.shape(ring(view.metres(6), 4) + places[spring.end], marking.colour([spring.id]))
        marking.locate(view, [spring.id], places[spring.end])
    heaviest = max(frame.nodes, key=lambda n: (not held_freedoms(n)[:2].all(), n.mass_t, n.z_m))
    for node in frame.nodes:
        names = [FRAME] * (node.id == heaviest.id)
        names += [node.id] * bool(node.displacement_limit_m)
        if names:
            moves = {(names[0], f"{axis}_m"): _OBLIQUE[i] for i, axis in enumerate(AXES)}
            mark = ring(view.metres(6), 16) + places[node.id]
            view.shape(mark, marking.colour([*names, node.id]), moves=moves)
        marking.locate(view, [*names, node.id], places[node.id])
        if len(frame.nodes) <= _MOST_NAMED:
            sheet.text(view.on_sheet(places[node.id]) + np.array([10, -7]), node.id, "start", SOFT)
    corner = np.array([sheet.left - 50, sheet.bottom - 10])
    for name, direction in zip("xyz", _OBLIQUE * [1, -1], strict=True):
        sheet.outline([corner, corner + 26 * direction], None, SOFT)
        sheet.text(corner + 35 * direction + np.array([0, 4]), name, colour=SOFT, size=11)
    marking.point_out(sheet, beside=width < 2 * height)
    marking.add_key(view)
