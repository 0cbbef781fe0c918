"""What carries a deck: one column, or a bent of concrete or of steel; under bearings, or built in."""

import abc
from collections.abc import Iterator

import numpy as np

from pierwise.doubts import Doubt
from pierwise.engine.frame import Spring
from pierwise.errors import refusal, within
from pierwise.naming import short_name
from pierwise.structures.members import bents
from pierwise.structures.members.bents import Bent, rigid_beside
from pierwise.structures.members.cantilever import Cantilever, Loads
from pierwise.structures.members.lengths import Length, lengths_of
from pierwise.structures.meshing.axes import FREEDOMS
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import CapBeam, Parts, RestingTop
from pierwise.structures.sections.steel_section import elastic_section
from pierwise.structures.shells.parts import unheeded_imperfection, vet_shells, with_shell_limits
from pierwise.v1.bridge_pb2 import Support
from pierwise.v1.column_pb2 import Column
from pierwise.v1.portal_pb2 import Portal

_OF_A_LONE_PORTAL = (
    "pivot",
    "axial_force",
    "held_along_bridge",
    "hinge_length_m",
    "peak_rotation_ratio",
)
_ALONE = "this is for a column that stands alone"


class Pier(abc.ABC):
    columns: list[Cantilever]
    height: float  # up to the deck's axis
    notes: tuple[str, ...] = ()

    def __init__(self, support: Support) -> None:
        self.name, self.is_built_in = support.id, support.built_in
        self.mass_on_top = 1000 * (
            support.pier.mass_t + support.portal.mass_t + support.adjacent_mass_t
        )

    @abc.abstractmethod
    def add_to(self, builder: Builder, base: int, loads: Loads, deck: int) -> int:
        """Returns its node at the deck's axis, which is `deck` if it is built in."""

    @abc.abstractmethod
    def components(self, loads: Loads) -> dict[str, Parts]: ...

    @property
    def lengths(self) -> list[Length]:
        return [length for column in self.columns for length in column.lengths]

    @property
    def mass(self) -> float:
        own = (each.section.mass_per_length * (each.top - each.bottom) for each in self.lengths)
        return self.mass_on_top + sum(own)

    def doubts(self, carried: float) -> Iterator[Doubt]:
        yield from self.columns[0].doubts(carried / len(self.columns))


class SinglePier(Pier):
    def __init__(self, support: Support, to_axis: float) -> None:
        super().__init__(support)
        has_fibres = short_name(support.pier, "model") != "m_phi"
        if support.built_in and not has_fibres:
            raise refusal(
                "a pier that is built in is modelled by fibres", "Remove it", field="model"
            )
        lengths = lengths_of(support.pier, has_fibres, f"{support.id} ")
        # The deck bends its top, through the row of bearings and the height of its centroid.
        overhang = to_axis * support.built_in
        self.columns = [Cantilever(support.id, tuple(lengths), f"{support.id} top", overhang)]
        self.height, self._given = support.pier.height_m + to_axis, support.pier
        vet_shells(support.pier, support.built_in)

    def doubts(self, carried: float) -> Iterator[Doubt]:
        yield from super().doubts(carried)
        yield from unheeded_imperfection(self._given)

    def with_load(self, loads: Loads) -> tuple[Column, float]:
        return self._given, loads[self.lengths[0].name]

    def add_to(self, builder: Builder, base: int, loads: Loads, deck: int) -> int:
        (column,), end = self.columns, deck if self.is_built_in else None
        has_post = self.height > column.height
        raised = column.rise(builder, base, loads, None if has_post else end)
        for length, nodes in zip(column.checked_lengths, raised, strict=True):
            builder.spread_mass(nodes, length.section.mass_per_length)
        builder.may_topple(top := raised[-1][-1], column.height)
        builder.watch_total_sway(self.name, top)
        builder.mass(top, self.mass_on_top)
        if not has_post:
            return top
        return builder.rise(top, [self.height], rigid_beside(column.lengths[-1]), False, end)[-1]

    def components(self, loads: Loads) -> dict[str, Parts]:
        (column,) = self.columns
        own = column.components(loads, twists=True)
        return with_shell_limits(own, *self.with_load(loads), self.name, column.section_places)


class BentPier(Pier):
    def __init__(self, support: Support, bent: Bent, to_axis: float) -> None:
        """The cap of one that is built in lies within the deck."""
        super().__init__(support)
        self._bent, self.columns = bent, bent.columns
        self.height = bent.height + (0.0 if support.built_in else bent.cap_depth / 2 + to_axis)
        if bent.lengths[0].is_concrete and not support.built_in:
            self.notes = (bents.CAP_NOTE,)

    def _load_the_columns(self, builder: Builder, tops: list[int]) -> int:
        """Through a rigid beam on pins, so that the cap's forces are those of its sway alone."""
        bent, rigid = self._bent, rigid_beside(self._bent.lengths[0])
        pin = np.diag([1.0, 1, 1, 0, 1, 0]) * rigid.stiffness[0, 0] / bent.cap_depth
        middle = builder.node(0, bent.height)
        for top, over in zip(tops, bent.rigid_row(builder, middle, bent.height), strict=True):
            builder.spring(Spring(top, over, pin, FREEDOMS[:3]))
        return builder.rise(middle, [self.height], rigid, p_delta=False)[-1]

    def add_to(self, builder: Builder, base: int, loads: Loads, deck: int) -> int:
        bent = self._bent
        feet = bent.rigid_row(builder, base, 0.0)
        ends = bent.rigid_row(builder, deck, bent.height) if self.is_built_in else ()
        tops, middle = bent.rise(builder, feet, loads, ends), bent.count // 2
        for top in tops:
            builder.mass(top, self.mass_on_top / bent.count)
        builder.watch_sway(self.name, tops[middle], feet[middle])
        builder.watch_total_sway(self.name, tops[middle])
        if self.is_built_in:
            return deck
        bent.add_cap(builder, tops)
        return self._load_the_columns(builder, tops)

    def components(self, loads: Loads) -> dict[str, Parts]:
        whole: dict[str, Parts] = {self.name: (RestingTop(self._bent.height),)}
        return whole | self._bent.components(loads, has_cap=not self.is_built_in)


def _steel_bent(portal: Portal, prefix: str) -> Bent:
    """With fibres throughout, as in a frame. Takahashi's hinges are for a portal that stands alone."""
    for field, _ in portal.ListFields():
        if field.name in _OF_A_LONE_PORTAL:
            raise refusal("this is for a portal that stands alone", "Remove it", field=field.name)
    shared = {
        f.name: value
        for f, value in portal.ListFields()
        if f.name in Column.DESCRIPTOR.fields_by_name
    }
    lengths, depth = lengths_of(Column(**shared), has_fibres=True), portal.beam.depth_m
    with within("beam"):
        beam = bents.steel_beam(portal.beam, lengths[0].section.steel)
    shape = beam.shape
    sizes = shape.area, shape.inertia("x"), shape.inertia("y"), shape.torsion_constant
    return Bent(
        prefix,
        bents.under_cap(lengths, depth, portal.span_m, ("beam.depth_m", "span_m")),
        2,
        portal.span_m,
        depth,
        elastic_section(beam.modulus / 1e9, *sizes),
        CapBeam(bents.beam_yield_moment(beam, portal.span_m)),
    )


def pier_of(support: Support, to_axis: float) -> Pier:
    """`to_axis` is the height of the deck's axis above the bearings."""
    column, prefix = support.pier, f"{support.id} "
    if support.HasField("portal"):
        with within("portal"):
            return BentPier(support, _steel_bent(support.portal, prefix), to_axis)
    with within("pier"):
        if short_name(column, "model") in ("p_delta", "m_theta") or column.HasField("test"):
            raise refusal(_ALONE, "Use fibre or m_phi, and no test", field="model")
        if not column.HasField("bent"):
            return SinglePier(support, to_axis)
        lengths = lengths_of(column, short_name(column, "model") != "m_phi")
        return BentPier(support, bents.concrete_bent(column.bent, lengths, prefix), to_axis)
