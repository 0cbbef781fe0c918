"""Models one line of members of a general frame: as a cantilever pier, or with a hinge at each end."""

import abc
import itertools
from collections.abc import Iterator, Mapping
from dataclasses import replace

from pierwise.doubts import Doubt
from pierwise.standards import GRAVITY
from pierwise.structures.kinds.frame.layout import END_FOR_END, Layout, Line, stands
from pierwise.structures.members.cantilever import Cantilever, Loads
from pierwise.structures.members.concrete_parts import concrete_parts
from pierwise.structures.members.held_steel import held_steel_parts
from pierwise.structures.members.lengths import AnySection, Length, joined, long_hinges, with_hinge
from pierwise.structures.meshing.builder import Builder
from pierwise.structures.parts import (
    Parts,
)

Shares = list[tuple[int, float]]
"""The builder's nodes that stand for one of the user's, each with its share."""

# Nodes along a line may carry this much of its own mass before each is taken as a joint.
_OWN_MASS_ALLOWANCE = 1.5


class LineModel(abc.ABC):
    def __init__(self, line: Line) -> None:
        self.line = line
        self.sections: list[Length] = []  # each is named after the end of it that is checked
        self.joints = {line.nodes[0].id, line.nodes[-1].id}  # the nodes that its beams end at

    @abc.abstractmethod
    def add_to(
        self, builder: Builder, numbers: Mapping[str, int], loads: Loads
    ) -> dict[str, Shares]:
        """`numbers` are the builder's nodes for the joints. Returns what stands for its other nodes."""

    @abc.abstractmethod
    def components(self, loads: Loads) -> dict[str, Parts]: ...

    @abc.abstractmethod
    def doubts(self, loads: Loads) -> Iterator[Doubt]: ...


def _lengths(
    line: Line, sections: Mapping[str, AnySection], fields: Mapping[str, str]
) -> list[Length]:
    return [
        Length(f"{member.id} at {node.id}", bottom, top, sections[member.id], fields[member.id])
        for member, node, (bottom, top) in zip(
            line.members, line.nodes, itertools.pairwise(line.levels), strict=False
        )
    ]


class CantileverLine(LineModel):
    def __init__(self, line: Line, lengths: list[Length], layout: Layout) -> None:
        super().__init__(line)
        height, carries_more = (
            lengths[-1].top + layout.continues_for(line),
            layout.carries_more(line),
        )
        self.sections = [
            with_hinge(each, height - each.bottom, not each.bottom) for each in joined(lengths)
        ]
        top_hinge = f"{line.members[-1].id} at {line.nodes[-1].id}" if carries_more else ""
        self.pier = Cantilever(line.members[0].id, tuple(self.sections), top_hinge)

    def add_to(
        self, builder: Builder, numbers: Mapping[str, int], loads: Loads
    ) -> dict[str, Shares]:
        line = self.line
        builder.place(line.origin, line.axes)
        raised = self.pier.rise(
            builder, numbers[line.nodes[0].id], loads, numbers[line.nodes[-1].id]
        )
        nodes = list(dict.fromkeys(itertools.chain(*raised)))
        within = zip(line.nodes[1:-1], line.levels[1:-1], strict=True)
        return {node.id: builder.shares_at(nodes, level) for node, level in within}

    def components(self, loads: Loads) -> dict[str, Parts]:
        return self.pier.components(loads, twists=True)

    def doubts(self, loads: Loads) -> Iterator[Doubt]:
        # A mass lower down must not hide a slip in the one on top.
        on_top = 0.0 if self.pier.top_hinge else 1000 * GRAVITY * self.line.nodes[-1].mass_t
        return self.pier.doubts(on_top or loads[self.sections[0].name])


class HeldLine(LineModel):
    """Each length of one section is modelled as two halves, from its ends to its middle."""

    def __init__(self, line: Line, lengths: list[Length], layout: Layout) -> None:
        super().__init__(line)
        free_ends = layout.turns_freely(line, 0), layout.turns_freely(line, -1)
        self._whole, self._levels = lengths[-1].top, line.levels
        own_mass = sum(each.section.mass_per_length * (each.top - each.bottom) for each in lengths)
        # A load between its ends makes a peak of moment there, which needs a hinge and a check.
        is_loaded = 1000 * sum(n.mass_t for n in line.nodes[1:-1]) > _OWN_MASS_ALLOWANCE * own_mass
        loaded = [i for i, node in enumerate(line.nodes[1:-1], 1) if is_loaded and node.mass_t]
        cuts = itertools.pairwise([0, *loaded, len(lengths)])
        shear_span = self._whole if any(free_ends) and not all(free_ends) else self._whole / 2
        self._lengths = [
            with_hinge(each, shear_span, slips=not each.bottom)
            for first, stop in cuts
            for each in joined(lengths[first:stop])
        ]
        for length in self._lengths:
            last = self._levels.index(length.top)
            half = replace(length, bottom=0.0, top=(length.top - length.bottom) / 2)
            far_name = f"{line.members[last - 1].id} at {line.nodes[last].id}"
            self.sections += [half, replace(half, name=far_name, slips=length.top == self._whole)]
            self.joints.add(line.nodes[last].id)
        # A frame may be a cantilever out of its plane, so its sway is checked as if it were one.
        # On a pin it is a cantilever from its head. Each is kept by the end that it is fixed at.
        self._piers: dict[int, Cantilever] = {}
        if stands(line.axes) and not free_ends[0]:
            self._piers[0] = Cantilever(line.members[0].id, tuple(joined(self._lengths)))
        if stands(line.axes) and not free_ends[1] and layout.has_pinned_foot(line):
            self._piers[-1] = self._hanging_from_its_head()

    def _hanging_from_its_head(self) -> Cantilever:
        lengths = [
            replace(
                each, name=far.name, bottom=self._whole - each.top, top=self._whole - each.bottom
            )
            for each, far in zip(self._lengths, self.sections[1::2], strict=True)
        ]
        name = f"{self.line.members[-1].id} from {self.line.nodes[-1].id}"
        return Cantilever(name, tuple(joined(lengths[::-1])))

    def add_to(
        self, builder: Builder, numbers: Mapping[str, int], loads: Loads
    ) -> dict[str, Shares]:
        line, axes, shares = self.line, self.line.axes, {}
        for length, near, far in zip(
            self._lengths, self.sections[::2], self.sections[1::2], strict=True
        ):
            first, last = self._levels.index(length.bottom), self._levels.index(length.top)
            mesh, middle, halves = near.mesh, None, []
            for half, end, level, turned in [
                (near, first, length.bottom, axes),
                (far, last, length.top, axes * END_FOR_END),
            ]:
                builder.place(line.origin + level * axes[2], turned)
                start, levels = numbers[line.nodes[end].id], half.levels(mesh, self._whole)
                halves.append(
                    half.rise(builder, start, levels, mesh.in_hinge, loads[half.name], middle)
                )
                half.watch_forces(builder, loads[half.name])
                middle = halves[0][-1]
            builder.place(line.origin, axes)
            nodes = halves[0] + halves[1][-2::-1]
            for i in range(first + 1, last):
                shares[line.nodes[i].id] = builder.shares_at(nodes, self._levels[i])
        for fixed, pier in self._piers.items():
            builder.place(line.origin, axes * END_FOR_END if fixed else axes)
            base, tip = (numbers[line.nodes[end].id] for end in (fixed, -1 - fixed))
            builder.watch_sway(pier.name, tip, base)
        return shares

    def components(self, loads: Loads) -> dict[str, Parts]:
        found = {pier.name: pier.top_parts(loads) for pier in self._piers.values()}
        for i, half in enumerate(self.sections):
            section, load = half.section, loads[half.name]
            if half.is_concrete:
                before = self.sections[i + 1 :] if i % 2 else self.sections[:i]
                hinge = half.concrete_hinge(load, self._whole, self._whole / 2)
                found[half.name] = concrete_parts(
                    hinge, 2 * half.top, True, (each.section for each in before)
                )
            else:
                found[half.name] = held_steel_parts(section, 2 * half.top, self._whole, load)
        return found

    def doubts(self, loads: Loads) -> Iterator[Doubt]:
        yield from long_hinges(self.sections)
        for pier in self._piers.values():
            yield from pier.doubts(loads[self.sections[0].name])


def line_models(
    layout: Layout, sections: Mapping[str, AnySection], fields: Mapping[str, str]
) -> Iterator[LineModel]:
    for line in layout.lines():
        lengths = _lengths(line, sections, fields)
        if layout.is_cantilever(line):
            yield CantileverLine(line, lengths, layout)
        else:
            yield HeldLine(line, lengths, layout)
