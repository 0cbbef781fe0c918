"""A reinforced-concrete column on its own: fibre beams, with a plastic hinge under each section."""

import functools
from collections.abc import Iterable

from pierwise.doubts import Doubt
from pierwise.engine.frame import Frame
from pierwise.errors import refusal, within
from pierwise.naming import short_name
from pierwise.standards import GRAVITY
from pierwise.standards.cross_sections import AXES, Axis
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.members.concrete_parts import ConcreteHinge
from pierwise.structures.members.concrete_strength import Strength, strength_of
from pierwise.structures.members.lengths import Length, lengths_of
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.meshing.recorded import Recorded
from pierwise.structures.model import BuiltModel
from pierwise.structures.parts import PIER, Components
from pierwise.structures.sections.steel_section import refuse_squashed
from pierwise.structures.supports.foundation import lone_foundation
from pierwise.v1.result_pb2 import Curve, Description
from pierwise.v1.structure_pb2 import Structure


class ConcreteColumnModel(BuiltModel):
    def __init__(self, definition: Structure) -> None:
        super().__init__(definition)
        self._column = column = definition.column
        with within("column"):
            self.lengths = self._lengths()
            if not column.mass_t:
                raise refusal("a mass is sized only for a plain pipe", "Give it", field="mass_t")
            self._loads = {length.name: self._load_on(length) for length in self.lengths}
            for length in self.lengths:
                refuse_squashed(self._loads[length.name], length.section.squash_load)
            self._foundation = lone_foundation(definition)
        self._pier = Cantilever(PIER, tuple(self.lengths))
        self.stands_on_springs = column.HasField("foundation")
        self.is_round = self._pier.is_round and self._foundation.is_round
        self.liquefying_peak = self._foundation.site.liquefying_peak

    def _lengths(self) -> list[Length]:
        return lengths_of(self._column, short_name(self._column, "model") in ("", "fibre"))

    @property
    def _carried(self) -> float:
        """The mass on top of one column."""
        return 1000 * self._column.mass_t

    def _load_on(self, length: Length) -> float:
        above = (other for other in self.lengths if other.bottom >= length.bottom)
        own = sum(other.section.mass_per_length * (other.top - other.bottom) for other in above)
        return GRAVITY * (self._carried + own)

    @functools.cached_property
    def components(self) -> Components:
        return self._pier.components(self._loads, twists=False) | self._foundation.components

    @property
    def base_hinge(self) -> ConcreteHinge:
        return self._pier.concrete_hinges(self._loads)[0]

    def _own_doubts(self) -> Iterable[Doubt]:
        return self._pier.doubts(GRAVITY * self._carried)

    def _build(self) -> tuple[Frame, Recorded]:
        builder, height = Builder(), self._column.height_m
        ground, base = self._foundation.add_to(builder)
        raised = self._pier.rise(builder, base, self._loads)
        for length, nodes in zip(self.lengths, raised, strict=True):
            builder.spread_mass(nodes, length.section.mass_per_length)
        builder.mass(top := raised[-1][-1], self._carried)
        builder.watch_shear(PIER, ground)
        if self.stands_on_springs:
            builder.watch_total_sway(PIER, top)
        builder.may_topple(top, height)
        return builder.built(top, self.lengths[0].section.yield_moment / max(height, 1.0))

    def curves(self) -> list[Curve]:
        return [c for length in self.lengths for c in length.curves(self._loads[length.name])]

    def _strength(self, axis: Axis) -> Strength:
        return strength_of(self._pier, self._loads, axis)

    def description(self) -> Description:
        base, notes = self.lengths[0], [note for length in self.lengths for note in length.notes]
        notes.append("The column's own mass, at 2.5 t/m³, is added to the mass at its top.")
        notes += self._foundation.notes
        along, across = map(self._strength, AXES)
        return Description(
            id=self.definition.id,
            mass_t=self._column.mass_t,
            area_m2=base.section.shape.area,
            yield_stress_mpa=base.section.steel.yield_stress / 1e6,
            axial_load_ratio=self._load_on(base) / base.section.squash_load,
            failure_length_m=base.section.failure_length,
            yield_load_kn=along.yield_load / 1000,
            yield_displacement_m=along.yield_displacement,
            max_load_kn=along.max_load / 1000,
            max_load_y_kn=across.max_load / 1000,
            shear_strength_kn=along.shear_strength / 1000,
            shear_strength_y_kn=across.shear_strength / 1000,
            allowable_displacement_m=along.allowable_displacement,
            allowable_displacement_y_m=across.allowable_displacement,
            failure_mode=along.failure_mode,
            failure_mode_y=across.failure_mode,
            curves=self.curves(),
            assumptions=dict.fromkeys(notes),
        )
