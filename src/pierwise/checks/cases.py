"""The verdict on one case."""

from collections.abc import Callable, Mapping
from typing import Any

from pierwise.checks import bearings, concrete, frames, pipe_pier, portals, steel_members, tension
from pierwise.checks.comparing import Checking
from pierwise.naming import short_name
from pierwise.standards.cross_sections import AXES, Axis
from pierwise.standards.tsuboi_2007 import PipePier
from pierwise.structures.components import (
    FRAME,
    PIER,
    BentSection,
    ConcreteHinge,
    DeckBearing,
    Hinge,
    Pivot,
    ShakenSolid,
    StrainedSection,
    TensionedLength,
    Top,
    WatchedNode,
    Whole,
)
from pierwise.v1.response_pb2 import Outcome, Response
from pierwise.v1.result_pb2 import CaseResult, Check, Description, Verdict
from pierwise.v1.study_pb2 import Criteria, Input

_CHECKS: dict[type, Callable[[Any, Checking], None]] = {
    PipePier: pipe_pier.check_pier,
    Top: steel_members.check_top,
    BentSection: steel_members.check_bent,
    StrainedSection: steel_members.check_strained,
    Hinge: portals.check_hinge,
    Pivot: portals.check_pivot,
    ConcreteHinge: concrete.check_concrete,
    DeckBearing: bearings.check_deck_bearing,
    ShakenSolid: tension.check_solid,
    TensionedLength: tension.check_tension,
    Whole: frames.check_whole,
    WatchedNode: frames.check_node,
}

# A column or a portal is the same on both sides, so it does not move across the one direction that shakes it.
_SHAKEN_ALONE: dict[int, tuple[Axis, ...]] = {
    Input.INPUT_X_ONLY: ("x",),
    Input.INPUT_Y_ONLY: ("y",),
}
_LARGEST_ENERGY_ERROR = 0.01
# Newmark's method lengthens a period by 0.8 % at this many steps to the cycle.
_FEWEST_STEPS_PER_PERIOD = 20
_MOST_NAMED = 3


def describe_limits(
    components: Mapping[str, object], criteria: Criteria, into: Description
) -> None:
    """Those that depend on the criteria."""
    for component in components.values():
        if isinstance(component, PipePier):
            pipe_pier.describe_limits(component, criteria, into)


def check_name(check: Check) -> str:
    """Such as `strain`, or `curvature of left top in y`."""
    where = "" if check.component in (PIER, FRAME) else f" of {check.component}"
    return (
        short_name(check, "kind").replace("_", " ")
        + where
        + (f" in {check.axis}" if check.axis else "")
    )


def _numerical_flags(response: Response) -> list[str]:
    flags = list(response.flags)
    if not response.effort.energy_error < _LARGEST_ENERGY_ERROR:
        flags.append(f"the energy balance is out by {response.effort.energy_error:.1%}")
    if response.time_step_s * _FEWEST_STEPS_PER_PERIOD > response.period_s:
        flags.append(f"the time step is more than 1/{_FEWEST_STEPS_PER_PERIOD} of the period")
    return flags


def _exceedance(exceeded: list[Check]) -> str:
    worst = sorted(exceeded, key=lambda check: -check.ratio)[:_MOST_NAMED]
    named = [f"{check_name(check)} is {check.ratio:.3f} times its limit" for check in worst]
    others = len(exceeded) - len(worst)
    return "; ".join(named + [f"{others} more past their limits"] * bool(others))


def judge_case(
    case: CaseResult, components: Mapping[str, object], response: Response, criteria: Criteria
) -> None:
    """Completes a case that so far says only which it is, and what flags its input raised."""
    case.outcome, case.response_key = response.outcome, response.key
    case.end_time_s, case.time_step_s = response.end_time_s, response.time_step_s
    case.period_s = response.period_s
    case.effort.CopyFrom(response.effort)
    is_whole = isinstance(next(iter(components.values())), Whole)
    axes = AXES if is_whole else _SHAKEN_ALONE.get(case.input, AXES)
    for part in response.components:
        component = components[part.component]
        _CHECKS[type(component)](component, Checking(part, criteria, case, axes))
    for check in case.checks:
        check.ratio = max(check.demand, 0.0) / check.limit

    counted = [check for check in case.checks if check.counted]
    flags = [flag for check in counted for flag in check.flags] + _numerical_flags(response)
    case.flags[:] = dict.fromkeys([*case.flags, *flags])
    if counted:
        governing = max(counted, key=lambda check: (check.ratio, -check.cracking_velocity_m_s))
        case.ratio, case.governing_check = governing.ratio, governing.kind
        case.governing_component = governing.component
    else:
        case.flags.append("none of the checks in the criteria applies")
    exceeded = [check for check in counted if not check.ratio <= 1]

    if response.outcome != Outcome.OUTCOME_COMPLETED:
        collapsed = response.outcome == Outcome.OUTCOME_COLLAPSED
        case.verdict = Verdict.VERDICT_FAIL if collapsed else Verdict.VERDICT_ERROR
        ending = short_name(response, "outcome").replace("_", " ")
        case.reason = f"{ending} at {response.end_time_s:g} s: {response.cause}"
    elif exceeded:
        case.verdict = Verdict.VERDICT_FAIL
        case.reason = _exceedance(exceeded)
    else:
        case.verdict = Verdict.VERDICT_REVIEW if case.flags else Verdict.VERDICT_PASS
        case.reason = "; ".join(case.flags)
