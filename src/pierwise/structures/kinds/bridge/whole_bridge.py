"""Puts a bridge's decks and supports together as one frame."""

import functools
import itertools
import math
from collections.abc import Iterator

import numpy as np

from pierwise import doubts
from pierwise.doubts import Doubt
from pierwise.engine.frame import FIXED, Frame
from pierwise.errors import InputError, Problems, refusal, within
from pierwise.standards import GRAVITY
from pierwise.standards.cross_sections import AXES
from pierwise.structures.kinds.bridge.layout import AHEAD, BACK, Layout, Piece, Station, point_at
from pierwise.structures.kinds.bridge.piers import SinglePier
from pierwise.structures.kinds.bridge.supports import SupportModel
from pierwise.structures.kinds.structural_system import MOVEMENTS, SystemModel
from pierwise.structures.meshing.axes import SWAYING, turned_axes
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.meshing.recorded import Recorded
from pierwise.structures.model import OUTSIDE_EVERY_MODEL
from pierwise.structures.parts import DECK, Components, Parts
from pierwise.structures.supports.soil import site_of
from pierwise.v1.column_pb2 import Column
from pierwise.v1.doubt_pb2 import NotCovered
from pierwise.v1.result_pb2 import Description
from pierwise.v1.structure_pb2 import Structure

_FEWEST_BEAMS_IN_A_SPAN, _LARGEST_TURN_OF_A_BEAM = 4, 0.16
_WIDEST_ROW = 1.2  # over its deck's width, since a cross beam may reach past the deck
_UP = np.array([0.0, 0.0, 1.0])
_NOTE = "The deck is elastic. Every support has the same ground motion."

DeckEnds = dict[int, int]
"""The deck's nodes at one station, by the side on which that deck lies."""


class BridgeModel(SystemModel):
    def __init__(self, definition: Structure, is_coarse: bool = False) -> None:
        """A coarse model has fewer beams in its concrete piers, and is only for a screening."""
        self._is_coarse = is_coarse
        self._bridge = bridge = definition.bridge
        self.heading_deg = bridge.heading_deg
        self.supports: list[SupportModel] = []
        with within("bridge"):
            super().__init__(definition, bridge.damping)
            self.layout = Layout(bridge)
            site = site_of(definition).logged_by(bridge.boring_log)
            problems, names = Problems(), {DECK}
            for station in self.layout.stations:
                with problems.gathered(station.field):
                    support = SupportModel(station, self.layout, site)
                    if not names.isdisjoint(support.names):
                        cause = f"duplicate id {station.given.id!r}"
                        raise refusal(cause, "Give each its own id", field="id")
                    names.update(support.names)
                    self._take(support)
            problems.raise_any()
            foundations = [each.foundation for each in self.supports if each.foundation]
            self.stands_on_springs = any(each.has_springs for each in foundations)
            self.liquefying_peak = min(each.site.liquefying_peak for each in foundations)
            self._find_loads()
        covered = {NotCovered.NOT_COVERED_SEAT}
        if self.supports[0].joint and self.supports[-1].joint:
            covered.add(NotCovered.NOT_COVERED_POUNDING)
        outside = *OUTSIDE_EVERY_MODEL, NotCovered.NOT_COVERED_ABUTMENTS
        self.not_covered = tuple(each for each in outside if each not in covered)

    def _take(self, support: SupportModel) -> None:
        field, given = support.station.field, support.station.given
        self.supports.append(support)
        for row in support.rows:
            self.bearings |= dict.fromkeys(row.arms, row.bearing)
            self._fields |= dict.fromkeys(row.arms, f"{field}.{support.bearing_field(row.side)}")
        if support.pier:
            self._add_sections(
                support.pier.lengths, f"{field}.{'pier' if given.HasField('pier') else 'portal'}"
            )

    def _mechanism(self, frame: Frame, node: int, freedom: int) -> InputError:
        def distance(station: Station) -> float:
            return math.dist(point_at(self._bridge, station.distance)[0], frame.positions[node])

        nearest = min(self.layout.stations, key=distance)
        cause = (
            f"it is a mechanism: nothing holds the deck {MOVEMENTS[freedom]} at {nearest.given.id}"
        )
        remedy = "Give at least one support two bearings"
        if self._bridge.span_joints:
            remedy += ", and see that no deck hangs from joints alone"
        return refusal(cause, remedy, field=nearest.field)

    @functools.cached_property
    def components(self) -> Components:
        found: dict[str, Parts] = {DECK: ()}
        for support in self.supports:
            found |= support.pier.components(self._dead_loads) if support.pier else {}
        found |= self._bearing_components
        for support in self.supports:
            for row in support.rows:
                found |= row.components(self.loads)
            if support.foundation:
                found[support.foundation.name] = support.foundation.parts
        return found

    def _own_doubts(self) -> Iterator[Doubt]:
        if self._bridge.sampled:
            yield doubts.SAMPLED_SIZES
        for support in self.supports:
            if pier := support.pier:
                carrying = [name for row in support.rows for name in row.arms]
                carrying = carrying or [column.lengths[-1].name for column in pier.columns]
                yield from pier.doubts(sum(self.loads[name] for name in carrying))
        rows = (row for support in self.supports for row in support.rows)
        if any(row.width > _WIDEST_ROW * row.deck_width > 0 for row in rows):
            yield doubts.IMPROBABLE_VALUE.saying("a row of bearings is wider than its deck")
        for deck in self.layout.decks:
            yield from doubts.IMPROBABLE_VALUE.each_saying(deck.improbabilities)

    def _place(
        self, builder: Builder, distance: float, depth: float = 0.0, skew_deg: float = 0.0
    ) -> None:
        origin, heading = point_at(self._bridge, distance)
        builder.place(origin - depth * _UP, turned_axes(heading + math.radians(skew_deg)))

    def _add_piece(self, builder: Builder, piece: Piece, start: int | None) -> list[int]:
        """Returns its nodes. It goes on from `start`, unless it begins at a joint."""
        length, radius = piece.end - piece.start, self._bridge.radius_m
        of_span = math.ceil(_FEWEST_BEAMS_IN_A_SPAN * length / piece.span - 1e-9)
        count = max(
            of_span, math.ceil(length / abs(radius) / _LARGEST_TURN_OF_A_BEAM) if radius else 1
        )
        nodes: list[int] = []
        for i in range(count + 1):
            self._place(builder, piece.start + length * i / count)
            nodes.append(builder.node(0, 0) if i or start is None else start)
            carried = length / count / (2 if i in (0, count) else 1)
            builder.mass(
                nodes[-1],
                piece.deck.mass_per_length * carried,
                piece.deck.own.width_m / math.sqrt(12),
            )
        builder.member(nodes, piece.deck.section, side=_UP)
        return nodes

    def _add_deck(self, builder: Builder) -> tuple[list[DeckEnds], int]:
        """Returns its nodes at each station, and one at its middle."""
        stations = self.layout.stations
        ends: list[DeckEnds] = [{} for _ in stations]
        every_node: list[int] = []
        for i, piece in enumerate(self.layout.pieces):
            nodes = self._add_piece(
                builder, piece, None if stations[i].is_joint else ends[i].get(BACK)
            )
            ends[i][AHEAD], ends[i + 1][BACK] = nodes[0], nodes[-1]
            every_node += [node for node in nodes if node not in every_node[-1:]]
            if (
                AHEAD in stations[i].sides
                and BACK in stations[i + 1].sides
                and not self._bridge.radius_m
            ):
                builder.camber(nodes)
        builder.place(np.zeros(3), np.eye(3))
        middle = every_node[len(every_node) // 2]
        for axis in AXES:
            builder.watch(DECK, f"{axis}_m", middle, SWAYING[axis])
        return ends, middle

    @property
    def single_columns(self) -> dict[str, tuple[Column, float]]:
        piers = (each.pier for each in self.supports if isinstance(each.pier, SinglePier))
        return {
            pier.name: pier.with_load(self._dead_loads) for pier in piers if not pier.is_built_in
        }

    def _add_substructure(self, builder: Builder, support: SupportModel, decks: DeckEnds) -> int:
        """Returns the node at the deck's axis, from which its bearings hang on rigid arms."""
        station, pier, foundation = support.station, support.pier, support.foundation
        if not foundation:
            return decks[-station.sides[0]]
        self._place(builder, station.distance, pier.height if pier else 0.0, station.skew_deg)
        _, base = foundation.add_to(builder, self._is_linear)
        builder.mass(base, 1000 * station.given.footing_mass_t)
        if pier:
            return pier.add_to(builder, base, self._dead_loads, next(iter(decks.values())))
        builder.mass(base, 1000 * station.given.adjacent_mass_t)
        return base

    def _add_support(self, builder: Builder, support: SupportModel, decks: DeckEnds) -> None:
        top = self._add_substructure(builder, support, decks)
        self._place(builder, support.station.distance)
        for row in support.rows:
            ends = top, decks[row.side or BACK]
            for name, arm in row.arms.items():
                self._add_bearing(builder, name, ends, arm)
            row.add_to(builder, ends, self.loads)
        if support.joint and not self._is_linear:
            beyond = top
            if (
                not support.joint.reduced_mass
            ):  # Backfill leans on the ground, and not on the foundation.
                builder.support(beyond := builder.node(0, 0), np.full(6, FIXED))
            support.joint.add_to(builder, (decks.get(BACK, beyond), decks.get(AHEAD, beyond)))

    def _build(self) -> tuple[Frame, Recorded]:
        builder = Builder(self._is_coarse)
        deck_ends, middle = self._add_deck(builder)
        for support, decks in zip(self.supports, deck_ends, strict=True):
            self._add_support(builder, support, decks)
        lightest_span = min(piece.deck.mass_per_length * piece.span for piece in self.layout.pieces)
        return builder.built(middle, 0.2 * GRAVITY * lightest_span)

    def description(self) -> Description:
        of_parts = [deck.notes for deck in self.layout.decks] + [
            each.notes for each in self.supports
        ]
        return Description(
            id=self.definition.id,
            mass_t=self.modal_frame().masses[:, 0].sum() / 1000,
            curves=self.curves(),
            assumptions=dict.fromkeys([_NOTE, *self._notes, *itertools.chain(*of_parts)]),
        )
