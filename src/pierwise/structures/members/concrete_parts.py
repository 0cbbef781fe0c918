"""The parts that are checked at one hinge of a concrete member."""

from collections.abc import Iterable
from dataclasses import dataclass

from pierwise.standards.cross_sections import AXES, Axis
from pierwise.structures.parts import CURVATURES, Member, Part, Parts, StretchedSteel
from pierwise.structures.sections.concrete.capacity import Capacity, capacity_of
from pierwise.structures.sections.concrete.section import ConcreteSection

# Rounding, or a few small bars that stop, is not a cut-off.
_FEWER_BARS = 0.95


@dataclass(frozen=True)
class ConcreteHinge(Part):
    """It is checked by its sway: that of the pier's top if it has `top`, or else from its curvature."""

    reads = "x_m", "y_m"

    name: str  # of the component at the hinge itself
    section: ConcreteSection
    dead_load: float
    slips: bool
    span: float  # while it bends as a cantilever
    held_span: float = 0.0  # while its far end is kept from turning, if anything can do that
    top: str = ""

    def capacity(self, axis: Axis, load: float = 0.0, is_held: bool = False) -> Capacity:
        span = self.held_span if is_held else self.span
        return capacity_of(self.section, axis, load or self.dead_load, span, self.slips)

    @property
    def is_framed(self) -> bool:
        """Whether sway can change its axial force. A cantilever's limits are those of its dead load."""
        return bool(self.held_span) and not self.top

    @property
    def shear_weight(self) -> float:
        """What a unit of shear along y counts for along x, before it has yielded."""
        along, across = (
            capacity_of(self.section, axis, self.dead_load, self.section.shear_span, self.slips)
            for axis in AXES
        )
        return along.first_shear_strength / across.first_shear_strength

    @property
    def curvature_weight(self) -> float:
        """The same for curvature, by the strain that each causes."""
        return self.section.shape.to_bars("y") / self.section.shape.to_bars("x")


@dataclass(frozen=True)
class ConcreteCore(Part):
    reads = *CURVATURES, "equivalent_curvature_per_m", "moment_x_knm", "moment_y_knm"

    hinge: ConcreteHinge


@dataclass(frozen=True)
class CutOff(Part):
    """A section with fewer bars than one below it. Yield there soon becomes a failure in shear."""

    hinge: ConcreteHinge

    @property
    def may_yield(self) -> bool:
        """Within a sound jacket the limits of any hinge hold."""
        return self.hinge.section.is_jacketed


@dataclass(frozen=True)
class ConcreteMember(Member):
    hinge: ConcreteHinge
    near_hinges: tuple[ConcreteHinge, ...] = ()  # whose yielding weakens it as well


def is_cut_off(section: ConcreteSection, before: Iterable[object]) -> bool:
    """`before` are the sections that its member has between it and the end that it rises from."""
    areas = (each.shape.bar_area for each in before if isinstance(each, ConcreteSection))
    return section.shape.bar_area < _FEWER_BARS * max(areas, default=0.0)


def concrete_parts(
    hinge: ConcreteHinge,
    clear_length: float,
    twists: bool,
    before: Iterable[object] = (),
    near_hinges: tuple[ConcreteHinge, ...] = (),
) -> Parts:
    section, hinges = hinge.section, 2 if hinge.held_span else 1
    most_shear = (hinges + 1) * section.most_moment / clear_length
    return (
        *([] if hinge.top else [hinge]),
        ConcreteCore(hinge),
        StretchedSteel(),
        *([CutOff(hinge)] if is_cut_off(section, before) else []),
        ConcreteMember(most_shear, twists, hinge, near_hinges),
    )
