"""A pier in elevation: one column or a row of them, with its cap and its footing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from pierwise.reports.drawings.marking import SOIL, UNCHECKED, Marking
from pierwise.reports.drawings.sheet import RULE, SOFT, Array, Moves, View, box
from pierwise.standards.cross_sections import Axis
from pierwise.structures.members.cantilever import Cantilever
from pierwise.v1.ground_pb2 import Footing

Sway = Mapping[tuple[str, str], float]
"""The channels that add up to how far a pier's top moves to the right, each with its share."""

_LEVELS_IN_A_LENGTH = 7


class Shaft(NamedTuple):
    """A length of a column that has one section."""

    bottom: float
    top: float
    section: Any
    names: tuple[str, ...]  # of the parts that are checked at its bottom
    top_names: tuple[str, ...] = ()


@dataclass(frozen=True)
class PierOutline:
    name: str  # of the part whose sway is checked
    columns: Sequence[Sequence[Shaft]]
    spacing: float = 0.0
    cap_depth: float = 0.0
    cap_names: tuple[str, ...] = ()
    footing: Footing | None = None
    foundation_name: str = ""
    is_pinned: bool = False

    @property
    def column_height(self) -> float:
        return self.columns[0][-1].top

    @property
    def height(self) -> float:
        return self.column_height + self.cap_depth

    def column_size(self, axis: Axis) -> float:
        return max(float(shaft.section.shape.size(axis)) for shaft in self.columns[0])

    def size(self, axis: Axis) -> float:
        return self.column_size(axis) + (axis == "y") * self.spacing * (len(self.columns) - 1)

    def footing_size(self, axis: Axis) -> float:
        if not self.footing:
            return 0.0
        return self.footing.length_m if axis == "x" else self.footing.width_m

    @property
    def footing_thickness(self) -> float:
        return self.footing.thickness_m if self.footing else 0.0

    @property
    def names(self) -> list[str]:
        shafts = (shaft for column in self.columns for shaft in column)
        of_shafts = (name for shaft in shafts for name in (*shaft.names, *shaft.top_names))
        return [self.name, *self.cap_names, *of_shafts]


def shafts_of(column: Cantilever) -> list[Shaft]:
    shafts = [Shaft(each.bottom, each.top, each.section, (each.name,)) for each in column.lengths]
    return [*shafts[:-1], shafts[-1]._replace(top_names=(column.top_hinge, column.name))]


def rigidly(sway: Sway) -> Moves:
    return {channel: [share, 0.0] for channel, share in sway.items()}


def _bent_shape(pier: PierOutline, axis: Axis, levels: Array) -> Array:
    """The share of the top's sway at each level. Only the top is recorded, so this is an elastic shape."""
    up = levels / pier.column_height
    if pier.is_pinned:
        return up
    is_held = axis == "y" and len(pier.columns) > 1
    return up**2 * (3 - 2 * up) if is_held else up**2 * (3 - up) / 2


def _draw_footing(view: View, marking: Marking, pier: PierOutline, axis: Axis, foot: Array) -> None:
    half, names = pier.footing_size(axis) / 2, [pier.foundation_name]
    if half:
        view.shape(box(-half, half, -pier.footing_thickness, 0) + foot, marking.colour(names), SOFT)
    else:
        half = pier.size(axis) / 2 + view.metres(12)
        view.shape(box(-half, half, -view.metres(7), 0) + foot, SOIL, "none")
        view.shape(np.array([[-half, 0], [half, 0]]) + foot, None, SOFT)
    marking.locate(view, names, foot - [0, pier.footing_thickness / 2])


def draw_pier(
    view: View, marking: Marking, pier: PierOutline, axis: Axis, foot: Array, sway: Sway
) -> None:
    """`axis` is that of the pier which runs to the right. Along x, a row of columns shows as one."""
    _draw_footing(view, marking, pier, axis, foot)
    count = len(pier.columns)
    groups = [[column] for column in pier.columns] if axis == "y" else [pier.columns]
    for i, group in enumerate(groups):
        middle = foot + np.array([(axis == "y") * (i - (count - 1) / 2) * pier.spacing, 0])
        for alike in zip(*group, strict=True):
            shaft, half = alike[0], alike[0].section.shape.size(axis) / 2
            at_bottom = [name for each in alike for name in each.names]
            at_top = [name for each in alike for name in each.top_names if name != pier.name]
            # The sway of the top stands for the hinge at the base.
            of_sway = [] if shaft.bottom else [pier.name]
            rising = np.linspace(shaft.bottom, shaft.top, _LEVELS_IN_A_LENGTH)
            levels = np.concatenate([rising, rising[::-1]])
            corners = np.stack([np.repeat([half, -half], len(rising)), levels], axis=1)
            bent = np.outer(_bent_shape(pier, axis, levels), [1, 0])
            view.shape(
                corners + middle,
                marking.colour([*at_bottom, *at_top, *of_sway]),
                moves={channel: share * bent for channel, share in sway.items()},
            )
            near_end = min(view.metres(10), (shaft.top - shaft.bottom) / 3)
            marking.locate(
                view, [*at_bottom, *of_sway], middle + np.array([0, shaft.bottom + near_end])
            )
            marking.locate(view, at_top, middle + np.array([0, shaft.top - near_end]))
    if pier.cap_depth:
        half = pier.size(axis) / 2
        colour = marking.colour(pier.cap_names) if pier.cap_names else UNCHECKED
        cap = box(-half, half, pier.column_height, pier.height) + foot
        view.shape(cap, colour, moves=rigidly(sway))
        marking.locate(view, pier.cap_names, cap.mean(axis=0))


def draw_mass(view: View, at: Array, sway: Sway) -> None:
    """A lone pier's deck is only a mass, so it is drawn as a symbol and has no size."""
    half, height = view.metres(30), view.metres(14)
    view.shape(box(-half, half, 0, height) + at, "#f3f4f6", RULE, moves=rigidly(sway))
