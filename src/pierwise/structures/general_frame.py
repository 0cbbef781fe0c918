"""A frame of nodes, members and springs, as its user gives them."""

import functools
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from pierwise.engine.frame import FIXED, Array, Frame
from pierwise.errors import InputError, Problems, refusal, within
from pierwise.inputs.values import shown, suggestion
from pierwise.standards import GRAVITY
from pierwise.standards.cross_sections import AXES
from pierwise.structures.bearings import BearingModel
from pierwise.structures.building import SWAYING, Builder, Recorded, turned_axes
from pierwise.structures.components import FRAME, WatchedNode, Whole
from pierwise.structures.sections import SteelSection, elastic_section
from pierwise.structures.shaft import Length, any_section
from pierwise.structures.whole import MOVEMENTS, Placed, WholeModel
from pierwise.v1.frame_pb2 import FrameMember, FrameNode, FrameSpring, Freedom
from pierwise.v1.result_pb2 import Description
from pierwise.v1.structure_pb2 import Structure

MOST_PARTS = {"nodes": 1000, "members": 1000, "springs": 1000}

_SAME_PLACE = 1e-3
_UPRIGHT = math.cos(math.radians(1))
_ELASTIC_BEAMS = 4  # so that P-Δ follows the bowing of a member as well as its sway
_NOTE = "Only the nodes have mass. Elastic members and linear springs are not checked."


def _place(node: FrameNode) -> Array:
    return np.array([node.x_m, node.y_m, node.z_m])


def _held(node: FrameNode) -> Array:
    return FIXED * np.array(
        [i in node.fixed or Freedom.FREEDOM_ALL in node.fixed for i in range(1, 7)]
    )


def _member_axes(start: Array, end: Array, turn_deg: float) -> Array:
    along = (end - start) / np.linalg.norm(end - start)
    toward = np.eye(3)[0 if abs(along[2]) > _UPRIGHT else 2]
    across = np.cross(along, toward)
    across /= np.linalg.norm(across)
    return turned_axes(math.radians(turn_deg)) @ np.array([np.cross(across, along), across, along])


class GeneralFrameModel(WholeModel):
    def __init__(self, definition: Structure) -> None:
        self._given = given = definition.frame
        self._numbers = {node.id: i for i, node in enumerate(given.nodes)}
        with within("frame"):
            super().__init__(definition, given.damping)
            self._joined, names, problems = set[str](), {FRAME}, Problems()
            readers: dict[str, Any] = {
                "members": self._read_member,
                "springs": self._read_spring,
                "nodes": self._read_node,
            }
            for kind, read in readers.items():
                if len(getattr(given, kind)) > MOST_PARTS[kind]:
                    raise refusal(
                        f"there are more than {MOST_PARTS[kind]:,}", "Use fewer", field=kind
                    )
                for i, part in enumerate(getattr(given, kind)):
                    with problems.gathered(field := f"{kind}[{i}]"):
                        own = {part.id, *read(part, field)}
                        if not names.isdisjoint(own):
                            cause = f"duplicate id {part.id!r}"
                            raise refusal(
                                cause, "Give each node, member and spring its own", field="id"
                            )
                        names |= own
            problems.raise_any()
            if not any(node.mass_t and not _held(node)[:2].all() for node in given.nodes):
                raise refusal(
                    "no mass can move in plan",
                    "Give mass_t to a node that is not fixed",
                    field="nodes",
                )
            self._find_loads()

    def _ends(self, part: FrameMember | FrameSpring) -> list[Array]:
        self._joined |= {part.start, part.end}
        for field in ("start", "end"):
            if (id := getattr(part, field)) and id not in self._numbers:
                raise refusal(
                    f"there is no node {shown(id)}", suggestion(id, self._numbers), field=field
                )
        if part.start == part.end:
            raise refusal("it joins a node to itself", "Name another", field="end")
        return [
            _place(self._given.nodes[self._numbers[id]])
            for id in (part.start or part.end, part.end)
        ]

    def _read_node(self, node: FrameNode, field: str) -> list[str]:
        if node.id not in self._joined:
            raise refusal(
                f"node {shown(node.id)} is loose: no member or spring joins it",
                "Join it, or remove it",
            )
        return []

    def _read_member(self, member: FrameMember, field: str) -> list[str]:
        if (span := math.dist(*self._ends(member))) < _SAME_PLACE:
            raise refusal("its nodes are at one place", "Use a spring", field="end")
        if member.HasField("elastic"):
            return []
        section = any_section(member, member.steel, "two_surface", span / 2)
        if isinstance(section, SteelSection):
            section.refuse_unlimited()
        names = [f"{member.id} at {node}" for node in (member.start, member.end)]
        self.sections |= dict.fromkeys(names, Placed(Length(0.0, span / 2, section), span, field))
        return names

    def _read_spring(self, spring: FrameSpring, field: str) -> list[str]:
        if math.dist(*self._ends(spring)) > _SAME_PLACE:
            raise refusal(
                "its nodes are not at one place", "Move one, or use a member", field="end"
            )
        for name in ("stiffness_kn_m", "stiffness_knm_rad"):
            if len(getattr(spring, name)) not in (0, 3):
                raise refusal("this takes three numbers", "Give those of x, y and z", field=name)
        if spring.HasField("bearing"):
            with within("bearing"):
                self.bearings[spring.id], self._fields[spring.id] = (
                    BearingModel(spring.bearing),
                    field,
                )
        return []

    def _mechanism(self, frame: Frame, node: int, freedom: int) -> InputError:
        if node >= len(self._numbers):  # It lies within a member.
            node = int(
                np.linalg.norm(
                    frame.positions[: len(self._numbers)] - frame.positions[node], axis=1
                ).argmin()
            )
        name = shown(self._given.nodes[node].id)
        cause = f"it is a mechanism: nothing holds node {name} {MOVEMENTS[freedom]}"
        return refusal(
            cause, "Fix that freedom, or add a member or a spring", field=f"nodes[{node}]"
        )

    @functools.cached_property
    def components(self) -> Mapping[str, object]:
        watched = {
            n.id: WatchedNode(n.displacement_limit_m)
            for n in self._given.nodes
            if n.displacement_limit_m
        }
        return {FRAME: Whole(), **watched, **self._parts}

    def _add_member(self, builder: Builder, member: FrameMember) -> None:
        (first, last), (start, end) = (
            self._ends(member),
            (self._numbers[member.start], self._numbers[member.end]),
        )
        axes, span = _member_axes(first, last, member.turn_deg), math.dist(first, last)
        builder.place(first, axes)
        if abs(axes[2, 2]) > _UPRIGHT:
            builder.may_topple(end, span, start)
        if member.HasField("elastic"):
            own = member.elastic
            inertias = own.inertia_m4, own.inertia_y_m4 or own.inertia_m4
            section = elastic_section(
                own.elastic_modulus_gpa,
                own.area_m2,
                *inertias,
                own.torsion_constant_m4 or sum(inertias),
            )
            builder.rise(
                start,
                [span * i / _ELASTIC_BEAMS for i in range(1, _ELASTIC_BEAMS + 1)],
                section,
                end=end,
            )
            return
        middle = self._add_length(builder, f"{member.id} at {member.start}", start)[-1]
        builder.place(last, axes * np.array([[1], [-1], [-1]]))
        self._add_length(builder, f"{member.id} at {member.end}", end, middle)

    def _add_spring(self, builder: Builder, spring: FrameSpring) -> None:
        builder.place(self._ends(spring)[1], turned_axes(math.radians(spring.turn_deg)))
        if spring.start:
            start = self._numbers[spring.start]
        else:
            builder.support(start := builder.node(0, 0), np.full(6, FIXED))
        stiffness = [
            *(spring.stiffness_kn_m or [0.0] * 3),
            *(spring.stiffness_knm_rad or [0.0] * 3),
        ]
        if any(stiffness):
            builder.linear_spring(start, self._numbers[spring.end], 1000 * np.array(stiffness))
        if spring.HasField("bearing"):
            self._add_bearing(builder, spring.id, (start, self._numbers[spring.end]), np.zeros(3))

    def _build(self) -> tuple[Frame, Recorded]:
        given, builder = self._given, Builder()
        top = max(given.nodes, key=lambda node: (not _held(node)[:2].all(), node.mass_t, node.z_m))
        for node in given.nodes:
            builder.place(_place(node), np.eye(3))
            builder.mass(number := builder.node(0, 0), 1000 * node.mass_t)
            builder.support(number, _held(node))
            for name in [FRAME] * (node.id == top.id) + [node.id] * bool(node.displacement_limit_m):
                for axis in AXES:
                    builder.watch(name, f"{axis}_m", number, SWAYING[axis])
        for member in given.members:
            self._add_member(builder, member)
        for spring in given.springs:
            self._add_spring(builder, spring)
        return builder.built(self._numbers[top.id], 0.1 * 1000 * GRAVITY * top.mass_t)

    def description(self) -> Description:
        return Description(
            id=self.definition.id,
            mass_t=sum(node.mass_t for node in self._given.nodes),
            curves=self.curves(),
            assumptions=[_NOTE, *self._notes],
        )
