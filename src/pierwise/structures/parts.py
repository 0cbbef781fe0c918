"""The kinds of part that are checked, each with what its limits follow from.

A component is a name, such as `P1 base`, with the parts that are checked there. `checks/coverage.py`
declares the ways in which each kind of part can fail.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from pierwise.doubts import Doubt
from pierwise.standards.cross_sections import Axis
from pierwise.standards.rubber_stability import RubberBlock
from pierwise.standards.skeletons import Skeleton
from pierwise.standards.tsuboi_2007 import PipePier
from pierwise.v1.result_pb2 import Curve

PIER, FRAME, DECK = "pier", "frame", "deck"

CURVATURES = "curvature_x_per_m", "curvature_y_per_m"


class Part:
    reads: ClassVar[tuple[str, ...]] = ()
    """The quantities whose extremes its checks need, besides an orbit and a strain."""


Parts = tuple[Part, ...]
Components = Mapping[str, Parts]
"""By name. The first is the point whose orbit stands for the whole structure."""


def tracked(parts: Parts) -> set[str]:
    """The quantities of a component whose extremes are kept."""
    return {"total_m"}.union(*(part.reads for part in parts))


class Limit(NamedTuple):
    value: float
    source: str
    doubts: tuple[Doubt, ...] = ()


# The tops of piers.


@dataclass(frozen=True)
class PipeTop(Part):
    """The top of a plain pipe pier, whose orbit is checked against an ellipse."""

    pier: PipePier


@dataclass(frozen=True)
class SteelTop(Part):
    """The top of any other steel pier, whose sway is checked in x and y apart."""

    reads = "x_m", "y_m"

    limits: Mapping[Axis, Limit]


@dataclass(frozen=True)
class RestingTop(Part):
    """The top of a pier or a portal, which must come to rest near where it began."""

    height: float
    counts: bool = True  # where the criteria list no checks


@dataclass(frozen=True)
class UncoupledModel(Part):
    """A pier or a portal whose yielding in x does not weaken it in y."""

    name: str


@dataclass(frozen=True)
class WatchedNode(Part):
    displacement_limit: float


# Sections.


@dataclass(frozen=True)
class PipeWall(Part):
    """The foot of a plain pipe pier, whose wall buckles at its paper's ultimate strain."""

    pier: PipePier


@dataclass(frozen=True)
class BentSection(Part):
    reads = CURVATURES

    limits: Mapping[Axis, Limit]  # of curvature


@dataclass(frozen=True)
class StrainedSection(Part):
    limit: Limit


@dataclass(frozen=True)
class RailwaySection(Part):
    skeletons: Mapping[Axis, Skeleton]
    source: str
    outside_range: Mapping[Axis, tuple[Doubt, ...]]
    is_peak_given: bool


@dataclass(frozen=True)
class FrameHinge(Part):
    """A steel hinge whose axial force varies as the frame sways, and with it what is allowed."""

    reads = *CURVATURES, "compression_kn", "curve_compression_kn"

    dead_load: float
    squash_load: float
    most_load: float  # for which a limit can be worked out
    has_fibres: bool
    allowed_under: Callable[[float], BentSection | StrainedSection | RailwaySection]


@dataclass(frozen=True)
class StretchedSteel(Part):
    """The side of a section, or its bars, that bending or a pull stretches."""

    reads = ("tensile_strain",)


# Members.


@dataclass(frozen=True)
class Member(Part):
    reads = "shear_x_kn", "shear_y_kn", "equivalent_shear_kn", "torque_knm", "compression_kn"

    most_shear: float  # that it could develop in bending, with room to spare
    twists: bool  # A pier or a portal on its own has nothing to twist it.


@dataclass(frozen=True)
class SteelMember(Member):
    shear_yield: Mapping[Axis, float]
    torque_yield: float
    plastic_shear: float  # once its hinges have formed and hardened
    column_strength: float
    dead_load: float
    is_cantilever: bool


@dataclass(frozen=True)
class ElasticMember(Part):
    reads = "start_moment_knm", "end_moment_knm", "force_kn"

    moment_strength: float  # 0 if it is not known, as is the next
    force_strength: float


@dataclass(frozen=True)
class CapBeam(Part):
    """Where the elastic beam of a portal meets a column."""

    reads = "moment_y_knm", "compression_kn"

    yield_moment: float


# Bearings.


@dataclass(frozen=True)
class Rubber(Part):
    reads = "displacement_x_m", "displacement_y_m", "displacement_m", "compression_kn"

    thickness: float
    block: RubberBlock | None  # None if its size is not known
    layer: float  # the thickness of one; 0 if it is not known
    is_bolted: bool | None
    dead_load: float
    doubts: tuple[Doubt, ...]


@dataclass(frozen=True)
class Slider(Part):
    reads = ("displacement_m",)

    travel: float  # 0 if it is not known
    is_seated: bool = False  # on a bridge's support, whose seats are checked


@dataclass(frozen=True)
class Pad(Part):
    reads = "displacement_m", "force_kn"

    stiffness: float
    thickness: float
    is_seated: bool


@dataclass(frozen=True)
class Restraint(Part):
    """A fixed bearing, or a side block."""

    reads = "force_y_kn", "force_kn", "displacement_y_m", "displacement_m"

    axes: str  # along which it holds
    strength: float  # 0 if it is not known
    breaks_at: float  # a movement
    is_seated: bool


@dataclass(frozen=True)
class HoldDown(Part):
    """What keeps a bearing from lifting."""

    reads = "compression_kn", "lift_m"

    strength: float  # 0 if it is not known
    breaks_at: float = math.inf  # a lift
    is_seated: bool = False


@dataclass(frozen=True)
class Lifting(Part):
    """A bearing that nothing holds down."""

    reads = "compression_kn", "lift_m"

    limit: float  # 0 if it is not known


@dataclass(frozen=True)
class Pivot(Part):
    reads = "rotation_x_rad", "rotation_y_rad"

    limit: Limit  # of rotation


# Seats, and what keeps a deck on them.


@dataclass(frozen=True)
class Seat(Part):
    """Under the end of a deck."""

    reads = ("opening_m",)

    length: float  # 0 if it is not known
    ground_movement: float
    japanese_least: float
    aashto_least: float


@dataclass(frozen=True)
class SeatSides(Part):
    """What lies beside a row of bearings."""

    reads = ("shift_m",)

    length: float  # 0 if it is not known
    surely_within: float  # a shift that needs no such length


@dataclass(frozen=True)
class Keys(Part):
    reads = ("shift_m",)

    gap: float
    give: float  # before one breaks
    strength: float


@dataclass(frozen=True)
class Cables(Part):
    reads = ("stretch_m",)

    slack: float
    yield_stretch: float


@dataclass(frozen=True)
class Pistons(Part):
    reads = ("stroke_m",)

    stroke: float


# Foundations.


@dataclass(frozen=True)
class FoundationBase(Part):
    """Its forces are reported, for a check that no verdict covers."""

    reads = "shear_x_kn", "shear_y_kn", "moment_x_knm", "moment_y_knm", "compression_kn"


@dataclass(frozen=True)
class SpreadFooting(Part):
    reads = "pressure_kpa", "lift_m"

    soil_strength_kpa: float  # 0 if it is not known


# Solid piers.


@dataclass(frozen=True)
class SolidLength(Part):
    tensile_strength_mpa: float
    impedance: float  # ρ c0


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
