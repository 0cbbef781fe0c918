"""A whole bridge in elevation and in plan."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pierwise.reports.drawings.marking import SOIL, UNCHECKED, Marking
from pierwise.reports.drawings.piers import PierOutline, Sway, draw_pier, rigidly, shafts_of
from pierwise.reports.drawings.sheet import SOFT, Array, Moves, Sheet, View, box, ring, text_width
from pierwise.standards.cross_sections import AXES, Axis
from pierwise.structures.kinds.bridge.layout import AHEAD, BACK, THROUGH, Layout, Piece, point_at
from pierwise.structures.kinds.bridge.supports import SupportModel
from pierwise.structures.meshing.axes import turned_axes
from pierwise.structures.supports.rows import Row
from pierwise.structures.supports.soil import site_of

_WIDTH_PX, _TALLEST_PX, _WIDEST_PLAN_PX = 720, 230, 260
# These are drawn where the study gives no size.
_USUAL_DEPTH, _USUAL_WIDTH, _USUAL_WALL = 1.5, 8.0, 4.0
# A bearing and a joint are too small to see at this scale, so each is a symbol of this size.
_BEARING_PX, _JOINT_PX = 8, 1.5
_POINTS_ALONG_A_SPAN = 9

_SYMBOLS = {
    "fixed": np.array([[-0.55, -0.5], [0.55, -0.5], [0, 0.5]]),
    "sliding": ring(0.5, 14),
    "pad": box(-0.5, 0.5, -0.4, 0.4),
    "isolator": ring(0.62, 4),
}


def _symbol_name(row: Row) -> str:
    return row.bearing.kind if row.bearing.kind in _SYMBOLS else "isolator"


def pier_outline(support: SupportModel) -> PierOutline | None:
    if not (pier := support.pier):
        return None
    given, foundation = support.station.given, support.foundation
    footing = foundation.given.footing if foundation and foundation.footing else None
    cap_depth = given.pier.bent.cap_depth_m or given.portal.beam.depth_m
    return PierOutline(
        pier.name,
        list(map(shafts_of, pier.columns)),
        given.pier.bent.spacing_m or given.portal.span_m,
        0.0 if given.built_in else cap_depth,
        tuple(f"{pier.name} cap {i}" for i in range(1, len(pier.columns))),
        footing,
        foundation.name if foundation else "",
    )


def pier_sway(support: SupportModel, axis: Axis) -> Sway:
    """Along the deck or across it. A pier's own axes are turned by the skew."""
    if not support.pier:
        return {}
    turned = turned_axes(math.radians(support.station.skew_deg))[:2, AXES.index(axis)]
    shares = zip(AXES, turned.tolist(), strict=True)
    return {(support.pier.name, f"total_{own}_m"): share for own, share in shares if share}


def deck_sway(support: SupportModel, side: int, axis: Axis) -> Sway:
    """Of the deck on one side of a support: that of the pier, and the mean of its bearings'."""
    sway = Counter[tuple[str, str]](pier_sway(support, axis))
    for row in support.rows:
        if row.side in (side, THROUGH):
            sway.update({(name, f"displacement_{axis}_m"): 1 / len(row.arms) for name in row.arms})
    return sway


class _Span(NamedTuple):
    piece: Piece
    before: SupportModel
    after: SupportModel

    def ends(self, gap: float) -> tuple[float, float]:
        return (
            self.piece.start + gap * self.before.station.is_joint,
            self.piece.end - gap * self.after.station.is_joint,
        )

    def moves(self, shares: Array, directions: dict[Axis, Array]) -> Moves:
        """`shares` is how far along the span each corner lies. It is drawn straight between its ends."""
        ends = [(self.before, AHEAD), (self.after, BACK)]
        # A joint within a span records only how the two decks part, so the other end stands for it.
        ends = [ends[1 - i] if end[0].station.is_ledge else end for i, end in enumerate(ends)]
        moves: dict[tuple[str, str], Array] = {}
        for (support, side), weights in zip(ends, (1 - shares, shares), strict=True):
            for axis, direction in directions.items():
                for channel, share in deck_sway(support, side, axis).items():
                    moves[channel] = moves.get(channel, 0.0) + share * weights[:, None] * direction
        return moves


class BridgeDrawing:
    def __init__(self, marking: Marking) -> None:
        """It builds the supports alone, since the whole model would need the engine to be compiled."""
        definition = marking.structure.definition
        self._marking, self._bridge = marking, definition.bridge
        self._layout, site = (
            Layout(self._bridge),
            site_of(definition).logged_by(self._bridge.boring_log),
        )
        self._supports = [SupportModel(each, self._layout, site) for each in self._layout.stations]
        self.outlines = {each.station.given.id: pier_outline(each) for each in self._supports}

    @property
    def _spans(self) -> Iterator[_Span]:
        supports = self._supports
        return map(_Span, self._layout.pieces, supports, supports[1:])

    def _draw_bearing(
        self, view: View, row: Row, names: list[str], at: Array, moves: Moves
    ) -> None:
        symbol = _SYMBOLS[_symbol_name(row)] * view.metres(_BEARING_PX)
        view.shape(symbol + at, self._marking.colour(names), moves=moves)
        self._marking.locate(view, names, at)

    def _draw_abutment(self, view: View, support: SupportModel, top: float) -> None:
        station = support.station
        outward = -1 if support is self._supports[0] else 1
        depth = self._layout.beside(station)[0].deck.own.depth_m or _USUAL_DEPTH
        wall, seat = view.metres(4), max(station.given.seat_m, view.metres(14))
        foot, back = top - _USUAL_WALL, wall + max(0.5, view.metres(4))
        way, at = np.array([outward, 1]), np.array([station.distance, 0])
        view.shape(box(back, back + view.metres(26), foot, depth) * way + at, SOIL, "none")
        corners = [
            [-seat, foot],
            [back, foot],
            [back, depth],
            [wall, depth],
            [wall, top],
            [-seat, top],
        ]
        view.shape(np.array(corners) * way + at, UNCHECKED, SOFT)

    def _draw_support(self, view: View, support: SupportModel) -> float:
        """Returns the level of its lowest point."""
        station, marking, sway = support.station, self._marking, pier_sway(support, "x")
        x, top = station.distance, 0.0 if station.given.built_in else -view.metres(_BEARING_PX + 3)
        lowest = top
        if pier := self.outlines[station.given.id]:
            draw_pier(view, marking, pier, "x", np.array([x, top - pier.height]), sway)
            lowest -= pier.height + max(pier.footing_thickness, view.metres(7))
        elif not station.is_ledge:
            lowest -= _USUAL_WALL
            if support.foundation:
                marking.locate(view, [support.foundation.name], [x, lowest])
            if support in (self._supports[0], self._supports[-1]):
                self._draw_abutment(view, support, top)
            else:
                view.shape(box(x - 0.75, x + 0.75, lowest, top), UNCHECKED, SOFT)
        for row in support.rows:
            at = x + view.metres(7) * row.side * (not station.is_ledge)
            seat = box(at - view.metres(7), at + view.metres(7), top, top + view.metres(3))
            fittings = list(row.components(dict.fromkeys(row.arms, 0.0)))
            view.shape(seat, marking.colour(fittings), SOFT, 0.5, rigidly(sway))
            marking.locate(view, fittings, seat.mean(axis=0))
            place = np.array([at, -view.metres(_BEARING_PX / 2)])
            self._draw_bearing(view, row, list(row.arms), place, rigidly(sway))
        return lowest

    def _name_supports(self, view: View, places: list[Array], down_px: float) -> None:
        """Where they crowd, some are left unnamed."""
        last_end = -math.inf
        for support, at in zip(self._supports, places, strict=True):
            half, x = text_width(support.station.given.id) * 0.6, view.on_sheet(at)[0]
            if x - half > last_end:
                view.label(at, support.station.given.id, down_px, is_bold=True)
                last_end = x + half

    def elevation(self, sheet: Sheet) -> None:
        """A curved bridge is unrolled along its axis."""
        tallest = max((pier.height for pier in self.outlines.values() if pier), default=_USUAL_WALL)
        view = View(sheet, min(_WIDTH_PX / sum(self._bridge.spans_m), _TALLEST_PX / tallest))
        deepest = max(span.piece.deck.own.depth_m or _USUAL_DEPTH for span in self._spans)
        for span in self._spans:
            depth = span.piece.deck.own.depth_m or _USUAL_DEPTH
            moves = span.moves(np.array([0.0, 1, 1, 0]), {"x": np.array([1.0, 0.0])})
            view.shape(
                box(*span.ends(view.metres(_JOINT_PX)), 0, depth), UNCHECKED, SOFT, 0.8, moves
            )
        feet = [
            np.array([each.station.distance, self._draw_support(view, each)])
            for each in self._supports
        ]
        self._name_supports(view, feet, 15)
        ends = np.cumsum([0, *self._bridge.spans_m])
        for start, end, length in zip(ends, ends[1:], self._bridge.spans_m, strict=False):
            view.dimension([start, deepest], [end, deepest], f"{length:.4g} m", -10)
        self._marking.point_out(sheet)
        self._marking.add_key(view)

    def _axes_at(self, distance: float) -> tuple[Array, Array]:
        """The deck's axis in plan, and its tangent and normal, with the bridge laid along the page."""
        origin, heading = point_at(self._bridge, distance)
        turned = math.radians(self._bridge.heading_deg)
        return (turned_axes(turned) @ origin)[:2], turned_axes(heading - turned)[:2, :2]

    def _in_plan(self, distance: float, offset: float, skew_deg: float) -> Array:
        origin, axes = self._axes_at(distance)
        return origin + np.array([-offset * math.tan(math.radians(skew_deg)), offset]) @ axes

    def _half_width(self, piece: Piece) -> float:
        rows = (row.width for support in self._supports for row in support.rows)
        return (piece.deck.own.width_m or max(rows, default=0.0) or _USUAL_WIDTH) / 2

    def _deck_in_plan(self, span: _Span, gap: float) -> tuple[Array, Moves]:
        rising, half = np.linspace(0, 1, _POINTS_ALONG_A_SPAN), self._half_width(span.piece)
        shares, offsets = (
            np.concatenate([rising, rising[::-1]]),
            np.repeat([half, -half], len(rising)),
        )
        distances = np.interp(shares, [0, 1], span.ends(gap))
        skews = np.interp(
            shares, [0, 1], [span.before.station.skew_deg, span.after.station.skew_deg]
        )
        corners = np.array(list(map(self._in_plan, distances, offsets, skews)))
        axes = np.array([self._axes_at(distance)[1] for distance in distances])
        return corners, span.moves(shares, {"x": axes[:, 0], "y": axes[:, 1]})

    def _draw_support_in_plan(self, view: View, support: SupportModel) -> None:
        station, marking = support.station, self._marking
        middle, axes = self._axes_at(station.distance)
        moves: dict[tuple[str, str], Array] = {}
        for axis, direction in zip(AXES, axes, strict=True):
            for channel, share in pier_sway(support, axis).items():
                moves[channel] = moves.get(channel, 0.0) + share * direction
        if pier := self.outlines[station.given.id]:
            skewed = turned_axes(math.radians(station.skew_deg))[:2, :2] @ axes
            x, y = (pier.column_size(axis) / 2 for axis in AXES)
            section = ring(x, 24) if pier.columns[0][0].section.is_round else box(-x, x, -y, y)
            for i, column in enumerate(pier.columns):
                place = np.array([0, (i - (len(pier.columns) - 1) / 2) * pier.spacing])
                names = [name for shaft in column for name in (*shaft.names, *shaft.top_names)]
                corners = (section + place) @ skewed + middle
                view.shape(corners, marking.colour(names), SOFT, 0.6, moves)
        for row in support.rows:
            for name, arm in row.arms.items():
                at = middle + (arm[:2] + np.array([view.metres(6) * row.side, 0])) @ axes
                self._draw_bearing(view, row, [name], at, moves)

    def _add_bearing_key(self, view: View) -> None:
        sheet = view.sheet
        level = sheet.bottom + 24
        x = view.scale_bar((sheet.left, level)) + 26
        rows = (row for support in self._supports for row in support.rows)
        for name in dict.fromkeys(map(_symbol_name, rows)):
            sheet.outline(_SYMBOLS[name] * [10, -10] + [x, level - 4], "#ffffff")
            sheet.text(
                (x + 11, level),
                words := self._marking.translate(f"Bearing: {name}"),
                "start",
                SOFT,
                size=11,
            )
            x += 28 + text_width(words, 11)

    def plan(self, sheet: Sheet) -> None:
        length, width = np.ptp(
            np.concatenate([self._deck_in_plan(s, 0)[0] for s in self._spans]), 0
        )
        view = View(sheet, min(_WIDTH_PX / length, _WIDEST_PLAN_PX / width))
        for span in self._spans:
            corners, moves = self._deck_in_plan(span, view.metres(_JOINT_PX))
            view.shape(corners, "#f3f4f6", SOFT, 0.8, moves)
        for support in self._supports:
            self._draw_support_in_plan(view, support)
        beside = -max(self._half_width(span.piece) for span in self._spans) - view.metres(14)
        stations = self._layout.stations
        self._name_supports(
            view, [self._in_plan(s.distance, beside, s.skew_deg) for s in stations], 4
        )
        self._marking.point_out(sheet)
        self._add_bearing_key(view)
