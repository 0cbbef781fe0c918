"""A row of like concrete columns under an elastic cap. Sway across the row varies their axial force."""

import functools

import numpy as np

from pierwise.engine.frame import FIXED, Frame
from pierwise.standards.cross_sections import Axis
from pierwise.structures.kinds.concrete_column import ConcreteColumnModel
from pierwise.structures.members.bents import CAP_NOTE, concrete_bent
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.members.concrete_strength import Strength, strength_of
from pierwise.structures.members.lengths import Length
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.meshing.recorded import Recorded
from pierwise.structures.parts import PIER, Components, Parts, RestingTop
from pierwise.v1.result_pb2 import Description
from pierwise.v1.structure_pb2 import Structure


class ConcreteBentModel(ConcreteColumnModel):
    def __init__(self, definition: Structure) -> None:
        super().__init__(definition)
        self.is_round = False
        self._pier = Cantilever(PIER, tuple(self.lengths), "top", self._bent.cap_depth / 2)
        self._loads |= {
            own.name: self._loads[like.name]
            for column in self._bent.columns
            for own, like in zip(column.lengths, self.lengths, strict=True)
        }

    def _lengths(self) -> list[Length]:
        self._bent = concrete_bent(self._column.bent, super()._lengths())
        return list(self._bent.lengths)

    @property
    def _carried(self) -> float:
        return 1000 * self._column.mass_t / self._bent.count

    @functools.cached_property
    def components(self) -> Components:
        whole: dict[str, Parts] = {PIER: (RestingTop(self._column.height_m),)}
        return whole | self._bent.components(self._loads) | self._foundation.components

    def _add_feet(self, builder: Builder) -> list[int]:
        """On a foundation they share one rigid footing."""
        if self.stands_on_springs:
            ground, base = self._foundation.add_to(builder)
            builder.watch_shear(PIER, ground)
            return self._bent.rigid_row(builder, base, 0.0)
        feet = [builder.node(place, 0) for place in self._bent.places]
        for foot in feet:
            builder.support(foot, np.full(6, FIXED))
            builder.watch_shear(PIER, foot)
        return feet

    def _build(self) -> tuple[Frame, Recorded]:
        builder, height = Builder(), self._column.height_m
        tops = self._bent.rise(builder, feet := self._add_feet(builder), self._loads)
        for top in tops:
            builder.mass(top, self._carried)
        middle = len(tops) // 2
        builder.watch_sway(PIER, tops[middle], feet[middle])
        if self.stands_on_springs:
            builder.watch_total_sway(PIER, tops[middle])
        self._bent.add_cap(builder, tops)
        return builder.built(tops[middle], self.lengths[0].section.yield_moment / max(height, 1.0))

    def _strength(self, axis: Axis) -> Strength:
        """Under the dead load, and with a rigid cap."""
        one, count = strength_of(self._pier, self._loads, axis, axis == "y"), self._bent.count
        return one._replace(
            yield_load=count * one.yield_load,
            max_load=count * one.max_load,
            shear_strength=count * one.shear_strength,
        )

    def description(self) -> Description:
        described = super().description()
        described.assumptions.append(CAP_NOTE)
        return described
