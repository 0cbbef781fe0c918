"""A pier that bends as a cantilever. It has the same beams and checks alone, in a frame or in a bridge."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from pierwise import doubts
from pierwise.doubts import Doubt
from pierwise.standards import nishikawa_box_piers as paper
from pierwise.standards.cross_sections import AXES, Axis
from pierwise.standards.tsuboi_2007 import PipePier
from pierwise.structures.members.concrete_parts import ConcreteHinge, concrete_parts
from pierwise.structures.members.held_steel import held_steel_parts
from pierwise.structures.members.lengths import COARSE_CONCRETE_MESH, PIPE_MESH, Length, long_hinges
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import (
    Limit,
    Part,
    Parts,
    PipeTop,
    PipeWall,
    RestingTop,
    SteelTop,
    UncoupledModel,
)

Loads = Mapping[str, float]
"""The dead load on each section, by its name."""

# Real piers carry a hundredth or more, and even a wide wall under a light deck carries more than this.
LEAST_LOAD_RATIO = 0.001

_LONGEST_TOP_HINGE = 0.4  # of the length that it ends


@dataclass(frozen=True)
class Cantilever:
    name: str  # of the component at its top
    lengths: tuple[Length, ...]
    top_hinge: str = ""  # the name of a section at its top, where something can bend it
    # Of a column that is built into a cap or a deck, up to the middle of that.
    overhang: float = 0.0

    @property
    def height(self) -> float:
        return self.lengths[-1].top

    @property
    def is_plain_pipe(self) -> bool:
        """Whether the model and the limits of Tsuboi et al. apply."""
        only, *others = self.lengths
        return not others and only.has_fibres and not only.is_concrete and only.section.is_bare_pipe

    @property
    def is_round(self) -> bool:
        return all(length.section.is_round for length in self.lengths)

    @property
    def checked_lengths(self) -> list[Length]:
        """Its lengths, with the hinge at its top cut from the last."""
        *lower, last = self.lengths
        if not self.top_hinge:
            return [*lower, last]
        top = replace(last, name=self.top_hinge, slips=bool(self.overhang))
        if top.is_concrete:
            top = replace(top, section=replace(top.section, lap_length=0.0))
        cut = last.top - min(top.hinge_height, _LONGEST_TOP_HINGE * (last.top - last.bottom))
        return [*lower, replace(last, top=cut), replace(top, bottom=cut)]

    @property
    def section_places(self) -> dict[str, int]:
        """For each component that is a section, the place of its length."""
        places = {length.name: i for i, length in enumerate(self.lengths)}
        return places | {self.top_hinge: len(self.lengths) - 1}

    def rise(
        self, builder: Builder, base: int, loads: Loads, end: int | None = None
    ) -> list[list[int]]:
        """Returns the nodes of each of `checked_lengths`. It ends at `end`, if that node exists."""
        found, start, lengths = [], base, self.checked_lengths
        for length in lengths:
            last = end if length is lengths[-1] else None
            may_stretch = length.is_concrete or bool(self.overhang)
            if length.name == self.top_hinge:
                load = loads[self.lengths[-1].name]
                nodes = length.rise(builder, start, [length.top], 1, load, last, may_stretch)
                if may_stretch:
                    length.watch_forces(builder, load)
            else:
                mesh = PIPE_MESH if self.is_plain_pipe else length.mesh
                if builder.is_coarse and length.is_concrete:
                    mesh = COARSE_CONCRETE_MESH
                levels = length.levels(mesh, self.height)
                nodes = length.rise(
                    builder, start, levels, mesh.in_hinge, loads[length.name], last, may_stretch
                )
                length.watch_forces(builder, loads[length.name])
            found.append(nodes)
            start = nodes[-1]
        builder.watch_sway(self.name, start, base)
        return found

    def _as_pipe(self, loads: Loads) -> PipePier:
        base = self.lengths[0]
        return replace(base.section.as_pipe(), height=self.height, axial_load=loads[base.name])

    def slenderness(self, axis: Axis) -> float:
        return self.lengths[0].section.slenderness(axis, 2 * self.height)

    def load_curve(self, axis: Axis, loads: Loads) -> paper.Curve:
        """Of a steel pier."""
        return paper.load_curve(
            [
                paper.Length(each.bottom, each.top, each.section.curve(axis, loads[each.name]))
                for each in self.lengths
            ]
        )

    def _too_slender(self) -> dict[Axis, list[str]]:
        return {axis: paper.SLENDERNESS_RANGE.flags(self.slenderness(axis)) for axis in AXES}

    def sway_limits(self, loads: Loads) -> dict[Axis, Limit]:
        """Of a steel pier. Each rests on the allowable strains of all its sections."""
        found = {}
        for axis, outside in self._too_slender().items():
            allowed = self.load_curve(axis, loads).allowable.deformation
            limits = [
                each.section.limit(axis, allowed, loads[each.name], outside)
                for each in self.lengths
            ]
            sources = "; ".join(dict.fromkeys(limit.source for limit in limits))
            raised = tuple(dict.fromkeys(doubt for limit in limits for doubt in limit.doubts))
            found[axis] = Limit(allowed, f"{paper.PAPER}, figure 12 (P), from: {sources}", raised)
        return found

    def top_parts(self, loads: Loads, uncoupled: str = "M-φ") -> Parts:
        base = self.lengths[0]
        if base.is_concrete:  # Its sway is checked with its hinges.
            return (RestingTop(self.height),)
        if self.is_plain_pipe:
            return PipeTop(self._as_pipe(loads)), RestingTop(self.height, counts=False)
        parts = SteelTop(self.sway_limits(loads)), RestingTop(self.height)
        return parts if base.has_fibres else (*parts, UncoupledModel(uncoupled))

    def _hinge_parts(self, length: Length, loads: Loads, load: float) -> Parts:
        section = length.section
        if not length.has_fibres:
            return (section.bent(load, self._too_slender()),)
        # Its dead load keeps a steel pier from stretching more than it shortens, so fracture cannot govern.
        if self.is_plain_pipe:
            return (PipeWall(self._as_pipe(loads)),)
        return (section.strained(load, self._too_slender()),)

    def member_part(self, length: Length, loads: Loads, twists: bool) -> Part:
        # Whatever bends its top can give it a second hinge, as in a column of a frame.
        hinges = 2 if self.top_hinge else 1
        span = self.height - length.bottom
        return length.section.member(span, hinges, 2 * span, loads[length.name], twists, True)

    def concrete_hinges(self, loads: Loads) -> list[ConcreteHinge]:
        """One for each of `checked_lengths`."""
        whole, held = self.height + self.overhang, self.height / 2 * bool(self.top_hinge)
        hinges = []
        for length in self.lengths:
            span, top = whole - length.bottom, "" if length.bottom or self.overhang else self.name
            held_span = max(held - length.bottom, held / 2) if held < span else 0.0
            hinges.append(length.concrete_hinge(loads[length.name], span, held_span, top))
        if self.top_hinge:
            load = loads[self.lengths[-1].name]
            hinges.append(self.checked_lengths[-1].concrete_hinge(load, whole, held))
        return hinges

    def is_in_base_hinge(self, length: Length) -> bool:
        """Whether it begins within the reach of the base's cracks, which is twice its depth (S)."""
        return 0 < length.bottom < 2 * max(map(self.lengths[0].section.shape.size, AXES))

    def _concrete_components(self, loads: Loads, twists: bool) -> dict[str, Parts]:
        base, *_ = hinges = self.concrete_hinges(loads)
        found = {self.name: (*([base] if base.top else []), *self.top_parts(loads))}
        below: list[object] = []
        for length, hinge in zip(self.checked_lengths, hinges, strict=True):
            is_top = length.name == self.top_hinge
            near = (base,) if self.is_in_base_hinge(length) and not is_top else ()
            clear = self.height - (self.lengths[-1] if is_top else length).bottom
            found[length.name] = concrete_parts(hinge, clear, twists, () if is_top else below, near)
            below.append(length.section)
        return found

    def components(self, loads: Loads, twists: bool) -> dict[str, Parts]:
        if self.lengths[0].is_concrete:
            return self._concrete_components(loads, twists)
        found = {self.name: self.top_parts(loads)}
        if self.overhang:
            return found | {
                name: held_steel_parts(
                    each.section, each.top - each.bottom, self.height, loads[each.name]
                )
                for name, each in [
                    *((own.name, own) for own in self.lengths),
                    (self.top_hinge, self.lengths[-1]),
                ]
            }
        for length in self.lengths:
            hinge = self._hinge_parts(length, loads, loads[length.name])
            found[length.name] = *hinge, self.member_part(length, loads, twists)
        if self.top_hinge:
            last = self.lengths[-1]
            found[self.top_hinge] = self._hinge_parts(last, loads, loads[last.name])
        return found

    def doubts(self, carried: float) -> Iterator[Doubt]:
        """`carried` is the dead load on its top."""
        yield from long_hinges(self.lengths)
        if carried < LEAST_LOAD_RATIO * self.lengths[-1].section.squash_load:
            yield doubts.LIGHT_LOAD
