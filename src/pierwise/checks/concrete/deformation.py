"""The checks of how far concrete deforms: its sway, its splices, its cut-offs and the strain of its core."""

import math

from pierwise import doubts
from pierwise.checks.comparing import OF_A_SECTION, Checking
from pierwise.checks.concrete.limit_sets import (
    CALTRANS,
    JAPANESE,
    TESTED,
    UNCONFIRMED,
    chosen_limits,
    earthquake_of,
    show_beside,
    untested,
)
from pierwise.checks.concrete.sway import ByAxis, Sway, sway_of
from pierwise.standards.concrete import (
    caltrans,
    elwood_moehle,
    hoshikuma,
    japanese,
    priestley,
    tested,
)
from pierwise.standards.cross_sections import Axis
from pierwise.structures.members.concrete_parts import ConcreteCore, ConcreteHinge, CutOff
from pierwise.structures.parts import Limit
from pierwise.structures.sections.concrete.capacity import Capacity
from pierwise.structures.sections.concrete.code_limits import caltrans_sway, japanese_limits
from pierwise.v1.study_pb2 import CheckKind

_DISPLACEMENT = CheckKind.CHECK_KIND_DISPLACEMENT
_YIELDS_IN_A_JACKET = doubts.UNTESTED_CONCRETE.saying(
    "the bars yield at a cut-off within a jacket, and no test had one"
)
_UNTESTED_SPLICE = ("the limit of its splice is unconfirmed",)


def _whole(sway: Sway, axis: Axis) -> int:
    """A member that is held at both ends sways twice as far as the cantilever that stands for its half."""
    return 2 if sway.held[axis] else 1


def worse_axis(sway: Sway, limits: ByAxis) -> Axis:
    return max(limits, key=lambda each: sway.peaks[each] / limits[each])


def _on_an_ellipse(sway: Sway, limits: ByAxis) -> tuple[Axis, float, float]:
    """The worse axis, the sway along it that is as bad as the whole orbit, and its limit."""
    axis = worse_axis(sway, limits)
    limit = _whole(sway, axis) * limits[axis]
    return axis, sway.over(limits) * limit, limit


def _count(sway: Sway, checking: Checking, limits: ByAxis, source: str) -> None:
    def limit_for(axis: Axis, demand: float, value: float) -> Limit:
        if chosen_limits(checking) != TESTED:
            return Limit(value, source, UNCONFIRMED)
        return Limit(
            value, source, untested(sway.capacities[axis].unlike_the_tests, demand / value)
        )

    for axis, value in limits.items():
        demand, value = (_whole(sway, axis) * each for each in (sway.peaks[axis], value))
        limit = limit_for(axis, demand, value)
        if sway.top:
            checking.compare(_DISPLACEMENT, checking.extremes(f"{axis}_m").size, limit, "m", axis)
        else:
            checking.compare_peak(_DISPLACEMENT, demand, limit, "m", axis)
    if len(limits) == 2:
        axis, demand, value = _on_an_ellipse(sway, limits)
        checking.compare_peak(_DISPLACEMENT, demand, limit_for(axis, demand, value), "m")


def check_sway(hinge: ConcreteHinge, checking: Checking) -> None:
    sway, earthquake = sway_of(hinge, checking), earthquake_of(checking)
    for name, limits, source in (
        (TESTED, sway.of(Capacity.flexural_sway), tested.SWAY_SOURCE),
        (
            JAPANESE,
            sway.of(lambda each: japanese_limits(each, earthquake).sway),
            japanese.DISPLACEMENT_SOURCE,
        ),
        (CALTRANS, sway.of(caltrans_sway), caltrans.DISPLACEMENT_SOURCE),
    ):
        if name == chosen_limits(checking):
            _count(sway, checking, limits, source)
        else:
            _, demand, value = _on_an_ellipse(sway, limits)
            show_beside(checking, name, _DISPLACEMENT, demand, Limit(value, source), "m")


def check_splice(hinge: ConcreteHinge, checking: Checking) -> None:
    if not hinge.section.lap_length:
        checking.rule_out()
        return
    sway = sway_of(hinge, checking)
    slipping = sway.of(lambda capacity: capacity.splice_sway)
    if limits := {axis: value for axis, value in slipping.items() if math.isfinite(value)}:
        _, demand, value = _on_an_ellipse(sway, limits)
        limit = Limit(value, priestley.SPLICE_SOURCE, untested(_UNTESTED_SPLICE, demand / value))
        checking.compare_peak(CheckKind.CHECK_KIND_LAP_SPLICE, demand, limit, "m")
    else:  # The hoops or the jacket clamp it, by a rule that is unconfirmed too.
        checking.rule_out()
        checking.doubts += untested(_UNTESTED_SPLICE, sway.over(sway.of(Capacity.flexural_sway)))


def check_axial_failure(hinge: ConcreteHinge, checking: Checking) -> None:
    sway = sway_of(hinge, checking)
    _, demand, value = _on_an_ellipse(sway, sway.of(lambda each: each.damage_sways.collapse))
    limit = Limit(value, elwood_moehle.SOURCE)
    checking.compare_peak(CheckKind.CHECK_KIND_AXIAL_FAILURE, demand, limit, "m")


def check_cut_off(cut_off: CutOff, checking: Checking) -> None:
    sway = sway_of(cut_off.hinge, checking)
    _, demand, value = _on_an_ellipse(sway, sway.of(lambda each: each.cut_off_sway))
    if cut_off.may_yield:
        checking.doubt_if(demand > value, _YIELDS_IN_A_JACKET)
        return
    limit = Limit(value, "The bars that go on past a cut-off must not yield")
    checking.compare_peak(CheckKind.CHECK_KIND_BAR_CUT_OFF, demand, limit, "m")


def check_core(core: ConcreteCore, checking: Checking) -> None:
    """The limit of sway covers crushing, so this is checked only where the study asks for it."""
    section = core.hinge.section
    if given := section.stated.ultimate_strain:
        limit = Limit(given, "The study's ultimate strain")
    elif OF_A_SECTION.isdisjoint(checking.criteria.checks):
        checking.rule_out()
        return
    else:
        earthquake = earthquake_of(checking)
        source = f"{hoshikuma.SOURCE}: εcu in a Type {earthquake} earthquake (U)"
        limit = Limit(section.hoshikuma_core.ultimate_strain(earthquake), source, UNCONFIRMED)
    checking.compare(CheckKind.CHECK_KIND_STRAIN, checking.response.strain, limit, "")
    for axis in checking.axes:
        allowed = core.hinge.capacity(axis).curvature_at(math.inf, limit.value, at_bars=True)
        if allowed:
            curvature, own = (
                checking.extremes(f"curvature_{axis}_per_m").size,
                limit._replace(value=allowed),
            )
            checking.compare(CheckKind.CHECK_KIND_CURVATURE, curvature, own, "1/m", axis)
