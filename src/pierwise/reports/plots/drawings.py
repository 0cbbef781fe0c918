"""A bridge in elevation and in plan, with each part coloured by its worst ratio and what failed named."""

import math
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from pierwise.checks.cases import check_name
from pierwise.engine.frame import Array
from pierwise.reports.plots.style import GREY, RED
from pierwise.standards.cross_sections import Axis
from pierwise.structures.kinds.bridge.layout import THROUGH, Piece, Station, point_at
from pierwise.structures.kinds.bridge.supports import SupportModel
from pierwise.structures.kinds.bridge.whole_bridge import BridgeModel
from pierwise.structures.meshing.axes import turned_axes
from pierwise.structures.supports.rows import Row
from pierwise.v1.result_pb2 import Check, StructureResult

_BANDS = [
    (1.0, RED, "Past its limit"),
    (0.7, "#f6c85f", "Over 0.7 of it"),
    (-1.0, "#cfe3f0", "Within that"),
]
_UNCHECKED, _SOIL = "#e5e7eb", "#ead9bf"
_MARKERS = {"fixed": "^", "sliding": "o", "pad": "s"}
_USUAL_DEPTH, _USUAL_WALL, _MOST_NAMED = 1.5, 4.0, 14


class _Drawing:
    def __init__(self, model: BridgeModel, worst: Mapping[str, Check]) -> None:
        self._model, self._worst, self._bridge = model, worst, model.definition.bridge
        # A joint and a bearing are drawn wider than they are, so that they can be seen.
        self._apart = sum(self._bridge.spans_m) / 110

    def _worst_of(self, names: Iterable[str]) -> Check | None:
        return max(
            (self._worst[name] for name in names if name in self._worst),
            key=lambda c: c.ratio,
            default=None,
        )

    def _colour(self, names: Iterable[str]) -> str:
        check = self._worst_of(names)
        return (
            next(colour for least, colour, _ in _BANDS if check.ratio > least)
            if check
            else _UNCHECKED
        )

    def _fittings(self, row: Row) -> list[str]:
        return list(row.components(self._model.loads))

    def _ends(self, piece: Piece, before: Station, after: Station) -> tuple[float, float]:
        return (
            piece.start + self._apart / 5 * before.is_joint,
            piece.end - self._apart / 5 * after.is_joint,
        )

    @property
    def _pieces(self) -> Iterable[tuple[Piece, Station, Station]]:
        stations = self._model.layout.stations
        return zip(self._model.layout.pieces, stations, stations[1:], strict=False)

    def _of_pier(self, support: SupportModel) -> list[str]:
        return list(support.pier.components(self._model.loads)) if support.pier else []

    def _size(self, support: SupportModel, axis: Axis) -> float:
        return float(support.pier.lengths[0].section.shape.size(axis)) if support.pier else 1.5

    def _raise(self, axes: Axes, support: SupportModel, clearance: float) -> None:
        station, pier, foundation = support.station, support.pier, support.foundation
        x, width = station.distance, self._size(support, "x")
        top = 0.0 if station.given.built_in else -clearance
        foot = self._model.layout.bearing_level(station) - pier.height if pier else -_USUAL_WALL
        if foundation:
            axes.add_patch(
                Rectangle(
                    (x - width / 2, foot),
                    width,
                    top - foot,
                    fc=self._colour(self._of_pier(support)),
                    ec="black",
                    lw=0.6,
                )
            )
            own = foundation.given.footing
            length, thickness = own.length_m or 2 * width, own.thickness_m or 1.0
            axes.add_patch(
                Rectangle(
                    (x - length / 2, foot - thickness),
                    length,
                    thickness,
                    fc=self._colour([foundation.name]),
                    ec=GREY,
                    lw=0.6,
                )
            )
            foot -= thickness
        axes.annotate(
            station.given.id,
            (x, foot if foundation else top),
            (0, -11),
            textcoords="offset points",
            ha="center",
            fontsize=8,
        )
        for row in support.rows:
            at = x + 0.6 * self._apart * row.side * (not station.is_ledge)
            if not station.is_ledge:
                ends = (
                    (x - width / 2, x + width / 2)
                    if row.side == THROUGH
                    else (x, x + row.side * 1.3 * self._apart)
                )
                axes.plot(
                    ends,
                    [top, top],
                    color=self._colour(self._fittings(row)),
                    lw=3.5,
                    solid_capstyle="butt",
                )
            marker = _MARKERS.get(row.bearing.kind, "D")
            axes.plot(
                at,
                top / 2,
                marker,
                ms=5,
                mfc=self._colour(row.arms),
                mec="black",
                mew=0.6,
                zorder=5,
            )

    def elevation(self, axes: Axes) -> None:
        for piece, before, after in self._pieces:
            start, end = self._ends(piece, before, after)
            axes.add_patch(
                Rectangle(
                    (start, 0),
                    end - start,
                    piece.deck.own.depth_m or _USUAL_DEPTH,
                    fc=_UNCHECKED,
                    ec=GREY,
                    lw=0.6,
                )
            )
        for support, outward in ((self._model.supports[0], -1), (self._model.supports[-1], 1)):
            if not support.pier:
                depth = (
                    self._model.layout.beside(support.station)[0].deck.own.depth_m or _USUAL_DEPTH
                )
                corner = support.station.distance + outward * 0.75, -_USUAL_WALL
                axes.add_patch(
                    Rectangle(
                        corner, outward * 4 * self._apart, _USUAL_WALL + depth, fc=_SOIL, ec="none"
                    )
                )
        for support in self._model.supports:
            self._raise(axes, support, self._apart)
        axes.set_title("Elevation")

    def _point(self, distance: float, arm: Sequence[float]) -> Array:
        """In plan, with the line from the first support to the last along the page."""
        origin, heading = point_at(self._bridge, distance)
        place = origin + np.array([arm[0], arm[1], 0.0]) @ turned_axes(heading)
        return (turned_axes(math.radians(self._bridge.heading_deg)) @ place)[:2]

    def plan(self, axes: Axes) -> None:
        widest = max(
            (row.width for support in self._model.supports for row in support.rows), default=0.0
        )
        for piece, before, after in self._pieces:
            half = (piece.deck.own.width_m or widest or 8.0) / 2
            along = np.linspace(*self._ends(piece, before, after), 13)
            leans = np.tan(np.radians(np.linspace(before.skew_deg, after.skew_deg, 13)))
            left, right = (
                [self._point(s, (-y * lean, y)) for s, lean in zip(along, leans, strict=True)]
                for y in (half, -half)
            )
            axes.fill(*np.array(left + right[::-1]).T, fc="#f3f4f6", ec=GREY, lw=0.6)
        for support in self._model.supports:
            station, lean = support.station, math.radians(support.station.skew_deg)
            for column in support.pier.columns if support.pier else ():
                names = [column.name, *(each.name for each in column.checked_lengths)]
                place = (
                    turned_axes(math.radians(self._bridge.heading_deg))
                    @ self._model.places[names[1]]
                )[:2]
                axes.plot(*place, "o", ms=13, mfc=self._colour(names), mec=GREY, mew=0.6)
            for row in support.rows:
                at = station.distance + 0.9 * self._apart * row.side
                edges = [
                    self._point(at, (-y * math.tan(lean), y))
                    for y in (row.width / 2, -row.width / 2)
                ]
                axes.plot(
                    *np.array(edges).T,
                    color=self._colour(self._fittings(row)),
                    lw=3,
                    solid_capstyle="butt",
                )
                for name, arm in row.arms.items():
                    marker = _MARKERS.get(row.bearing.kind, "D")
                    axes.plot(
                        *self._point(at, arm.tolist()),
                        marker,
                        ms=5,
                        mfc=self._colour([name]),
                        mec="black",
                        mew=0.6,
                    )
        axes.set_title("Plan")

    def failures(self) -> list[Check]:
        """The worst of each pier, foundation, row of bearings, seat and fitting, if it is past its limit."""
        groups: list[Iterable[str]] = []
        for support in self._model.supports:
            groups += [
                self._of_pier(support),
                [support.foundation.name] if support.foundation else [],
            ]
            groups += [
                each
                for row in support.rows
                for each in (row.arms, *([n] for n in self._fittings(row)))
            ]
        found = [check for names in groups if (check := self._worst_of(names)) and check.ratio > 1]
        return sorted(found, key=lambda check: -check.ratio)


def bridge_drawing(structure: StructureResult, model: BridgeModel) -> Figure:
    rising = sorted(
        (each.check for each in structure.worst_checks if each.check.counted), key=lambda c: c.ratio
    )
    drawing = _Drawing(model, {check.component: check for check in rising})
    failures = drawing.failures()[:_MOST_NAMED]
    lines = math.ceil(len(failures) / 2)
    figure = Figure(figsize=(10, 4.8 + 0.19 * lines), layout="constrained")
    above, below, listed = figure.subplots(3, height_ratios=[2.2, 2.2, 0.01 + 0.19 * lines])
    drawing.elevation(above)
    drawing.plan(below)
    for axes in (above, below):
        axes.autoscale_view()
        axes.margins(0.02, 0.08)
        axes.set_aspect("equal", adjustable="datalim")
    for axes in (above, below, listed):
        axes.set_axis_off()
    for i, check in enumerate(failures):
        words = f"{check_name(check)} is {check.ratio:.2f} times its limit"
        listed.text(
            0.5 * (i // lines), 1 - i % lines / lines, words, color=RED, fontsize=8, va="top"
        )
    keys: list[Artist] = [Patch(fc=colour, label=label) for _, colour, label in _BANDS]
    keys.append(Patch(fc=_UNCHECKED, label="Has no ratio"))
    for kind, marker in {**_MARKERS, "isolator": "D"}.items():
        if any(_MARKERS.get(each.kind, "D") == marker for each in model.bearings.values()):
            keys += above.plot(
                [], [], marker, ms=5, mfc="white", mec="black", label=f"Bearing: {kind}"
            )
    figure.legend(
        handles=keys, loc="outside upper right", ncols=len(keys), fontsize=8, columnspacing=1
    )
    return figure
