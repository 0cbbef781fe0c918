"""The parts that are checked, each with what its limits follow from. `checks/` has their checks."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from pierwise.standards.cross_sections import Axis
from pierwise.standards.skeletons import Skeleton
from pierwise.v1.result_pb2 import Curve

PIER, FRAME = "pier", "frame"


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
class Bearing:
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
