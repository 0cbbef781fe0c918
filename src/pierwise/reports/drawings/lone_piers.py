"""A column, a portal or a solid pier that stands alone, seen from the side and from the front."""

from collections.abc import Iterator

import numpy as np

from pierwise.reports.drawings.marking import Marking
from pierwise.reports.drawings.piers import PierOutline, Shaft, draw_mass, draw_pier, shafts_of
from pierwise.reports.drawings.sheet import Sheet, View, box
from pierwise.standards.cross_sections import AXES, Axis
from pierwise.structures.kinds.portal import PortalModel
from pierwise.structures.kinds.solid_pier import CUT_OFF, SolidPierModel
from pierwise.structures.members.bents import concrete_bent
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.members.lengths import lengths_of
from pierwise.structures.parts import FRAME, PIER
from pierwise.v1.column_pb2 import Column

_HEIGHT_PX, _WIDEST_PX, _BETWEEN_PX = 250, 300, 110
_FOUNDATION = "foundation"
_TITLES = {"x": "Along the bridge (x)", "y": "Across the bridge (y)"}


def column_outline(column: Column) -> PierOutline:
    lengths = lengths_of(column, has_fibres=True)
    footing = column.foundation.footing if column.foundation.HasField("footing") else None
    if not column.HasField("bent"):
        shafts = shafts_of(Cantilever(PIER, tuple(lengths)))
        return PierOutline(PIER, [shafts], footing=footing, foundation_name=_FOUNDATION)
    bent = concrete_bent(column.bent, lengths)
    caps = tuple(f"cap {i}" for i in range(1, bent.count))
    columns = list(map(shafts_of, bent.columns))
    return PierOutline(PIER, columns, bent.spacing, bent.cap_depth, caps, footing, _FOUNDATION)


def portal_outline(model: PortalModel) -> PierOutline:
    portal = model.definition.portal
    clear = max(portal.height_m - portal.beam.depth_m / 2, portal.height_m / 2)
    columns = [
        [Shaft(0, clear, model.section, (f"{side} base", f"{side} pivot"), (f"{side} top",))]
        for side in ("left", "right")
    ]
    return PierOutline(
        FRAME, columns, portal.span_m, portal.beam.depth_m, is_pinned=bool(model.pivot)
    )


def _dimension(view: View, pier: PierOutline, axis: Axis, height: float) -> None:
    half, lowest = pier.size(axis) / 2, -max(pier.footing_thickness, view.metres(7))
    if height:
        edge = -max(half, view.metres(30), pier.footing_size(axis) / 2)
        view.dimension([edge, 0], [edge, height], f"{height:g} m", -16)
    if axis == "y" and pier.spacing:
        first = pier.column_size(axis) / 2 - half
        view.dimension([first, lowest], [first + pier.spacing, lowest], f"{pier.spacing:g} m", 10)
    elif footing := pier.footing_size(axis):
        view.dimension([-footing / 2, lowest], [footing / 2, lowest], f"{footing:g} m", 10)


def draw_lone_pier(sheet: Sheet, marking: Marking, pier: PierOutline, height: float) -> None:
    """`height` is that of its mass, as the study gives it."""
    widths = {axis: max(pier.size(axis), pier.footing_size(axis)) for axis in AXES}
    scale = min(_HEIGHT_PX / (pier.height + pier.footing_thickness), _WIDEST_PX / widths["y"])
    mass = marking.structure.description.mass_t
    middle = 0.0
    # The view in which the governing check lies comes last, beside its label.
    for axis in sorted(AXES, key=lambda axis: axis == marking.governing_axis):
        half_px = max(widths[axis] * scale / 2, 45)
        view = View(sheet, scale, (middle := middle + half_px, 0.0))
        sway = {(pier.name, f"{axis}_m"): 1.0}
        draw_pier(view, marking, pier, axis, np.zeros(2), sway)
        draw_mass(view, np.array([0, pier.height]), sway)
        if mass:
            view.label([0, pier.height], f"{mass:,.0f} t", -20)
        _dimension(view, pier, axis, height if middle == half_px else 0.0)
        view.label([0, -pier.footing_thickness], marking.translate(_TITLES[axis]), 52, True)
        middle += half_px + _BETWEEN_PX
    marking.point_out(sheet, beside=True)
    marking.add_key(view)


def _solid_parts(model: SolidPierModel) -> Iterator[tuple[str, float, float, float]]:
    """Each part's name, its bottom, its top and its width."""
    given, levels = model.given, model.solid.lines()[1]
    for name, rows in model.rows.items():
        if name != CUT_OFF:
            block = getattr(given, name.split()[0])
            yield name, levels[rows.start], levels[rows.stop], block.width_m


def draw_solid_pier(sheet: Sheet, marking: Marking, model: SolidPierModel) -> None:
    parts = list(_solid_parts(model))
    height, widest = parts[-1][2], max(width for *_, width in parts)
    view = View(sheet, min(_HEIGHT_PX / height, 2 * _WIDEST_PX / widest), (200.0, 0.0))
    for name, bottom, top, width in parts:
        corners = box(-width / 2, width / 2, bottom, top)
        rising = np.outer(corners[:, 1] / height, [0, 1])
        view.shape(corners, marking.colour([name]), moves={(PIER, "z_m"): rising})
        marking.locate(view, [name], corners.mean(axis=0))
    if model.given.HasField("cut_off"):
        level = model.given.footing.height_m + model.given.cut_off.height_m
        half, colour = model.given.column.width_m / 2, marking.colour([CUT_OFF])
        view.shape(box(-half, half, level - view.metres(2), level + view.metres(2)), colour)
        marking.locate(view, [CUT_OFF], [half, level])
    view.dimension([-widest / 2, 0], [-widest / 2, height], f"{height:.3g} m", -16)
    view.dimension([-parts[0][3] / 2, 0], [parts[0][3] / 2, 0], f"{parts[0][3]:g} m", 10)
    marking.point_out(sheet, beside=True)
    marking.add_key(view)
