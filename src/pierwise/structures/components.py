"""The parts that are checked, each with what its limits follow from. `checks/` has their checks."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from pierwise.standards.cross_sections import Axis
from pierwise.standards.hoshikuma_concrete import Earthquake
from pierwise.standards.skeletons import Skeleton
from pierwise.v1.result_pb2 import Curve

PIER, FRAME, DECK = "pier", "frame", "deck"


class Limit(NamedTuple):
    value: float
    source: str
    flags: tuple[str, ...] = ()


@dataclass(frozen=True)
class Top:
    """Of a column or a portal."""

    height: float
    limits: Mapping[Axis, Limit]  # of displacement, if its method has any
    uncoupled: str  # the name of a model that takes x and y apart
    alone: bool = True  # and not a pier of a bridge


@dataclass(frozen=True)
class Whole:
    """A bridge's deck, or a frame's heaviest node. Shaking along one axis may move it along both."""


@dataclass(frozen=True)
class ShakenSolid:
    """A solid pier as a whole."""


@dataclass(frozen=True)
class TensionedLength:
    tensile_strength_mpa: float
    impedance: float  # ρ c0


@dataclass(frozen=True)
class WatchedNode:
    displacement_limit: float


@dataclass(frozen=True)
class ConcreteHinge:
    strain_limit: Callable[[Earthquake], Limit]
    curvature_limit: Callable[[Axis, Earthquake], Limit | None]


@dataclass(frozen=True)
class DeckBearing:
    rubber: float  # its thickness; 0 if it has none
    travel: float | None  # of one that slides; 0 if it is not known
    held: str  # the axes along which it does not move
    strength_kn: float
    flags: tuple[str, ...]


@dataclass(frozen=True)
class BentSection:
    limits: Mapping[Axis, Limit]  # of curvature


@dataclass(frozen=True)
class StrainedSection:
    limit: Limit


@dataclass(frozen=True)
class Hinge:
    """Of a portal. What is allowed depends on the compression that its curve is set for."""

    dead_load: float
    squash_load: float
    has_fibres: bool
    allowed_under: Callable[[float], "BentSection | StrainedSection | RailwaySection"]
    beam_yield_moment: float | None  # where it meets the beam


@dataclass(frozen=True)
class RailwaySection:
    skeletons: Mapping[Axis, Skeleton]
    source: str
    flags: Mapping[Axis, list[str]]


@dataclass(frozen=True)
class Pivot:
    limit: Limit  # of rotation


def described_curve(
    component: str,
    axis: str,
    skeleton: Skeleton,
    deformation: str = "curvature_per_m",
    force: str = "moment_knm",
) -> Curve:
    curve = Curve(component=component, axis=axis, deformation=deformation, force=force)
    for point in skeleton.points:
        curve.points.add(label=point.label, deformation=point.deformation, force=point.force / 1000)
    return curve
