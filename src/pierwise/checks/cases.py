"""The verdict on one case."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any

from pierwise import doubts
from pierwise.checks import pipe_pier
from pierwise.checks.comparing import Checking, peak_of
from pierwise.checks.concrete.damage import damage_ratios, set_damage
from pierwise.checks.coverage import FAILURE_MODES
from pierwise.checks.doubting import Doubts, reason_for_review, standing
from pierwise.checks.foundations import foundation_forces
from pierwise.checks.members import impossible_shear
from pierwise.checks.shell_limits import described, shell_limited
from pierwise.doubts import Doubt
from pierwise.naming import short_name
from pierwise.standards.cross_sections import AXES, Axis
from pierwise.structures.members.concrete_parts import ConcreteMember
from pierwise.structures.model import Model
from pierwise.structures.parts import FRAME, PIER, Member, PipeTop
from pierwise.structures.shells.parts import ShellTop
from pierwise.v1.response_pb2 import ComponentResponse, Outcome, Response
from pierwise.v1.result_pb2 import CaseResult, Check, Description, Verdict
from pierwise.v1.study_pb2 import CheckKind, Criteria, Input

# A column or a portal is the same on both sides, so it does not move across the one direction that shakes it.
_SHAKEN_ALONE: dict[int, tuple[Axis, ...]] = {
    Input.INPUT_X_ONLY: ("x",),
    Input.INPUT_Y_ONLY: ("y",),
}
_LARGEST_ENERGY_ERROR = 0.01
# The integrator lengthens a period by about 1 % at this many steps to the cycle.
_FEWEST_STEPS_PER_PERIOD = 20
_MOST_NAMED = 3
# Residual sway is a matter of repair and not of safety, so leaving it uncounted raises no doubt.
_OF_REPAIR = CheckKind.CHECK_KIND_RESIDUAL_DISPLACEMENT

Responses = Mapping[str, ComponentResponse]


def describe_limits(model: Model, criteria: Criteria, into: Description) -> None:
    """Those of a lone pier that depend on the criteria, and those from shells."""
    for part in model.components.get(PIER, ()):
        if isinstance(top := part.by_formula if isinstance(part, ShellTop) else part, PipeTop):
            pipe_pier.describe_limits(top.pier, criteria, into)
    if piers := shell_limited(model):
        if PIER in piers:
            del into.flags[:]  # They are of the formulas' ranges.
        for name, pier in piers.items():
            into.buckling.append(described(model, name, pier, model.buckled.get(pier.digest, ())))


def check_name(check: Check) -> str:
    """Such as `strain`, or `curvature of left top in y`."""
    where = "" if check.component in (PIER, FRAME) else f" of {check.component}"
    return (
        short_name(check, "kind").replace("_", " ")
        + where
        + (f" in {check.axis}" if check.axis else "")
    )


def _numerical_doubts(response: Response) -> Iterator[Doubt]:
    if not response.effort.energy_error < _LARGEST_ENERGY_ERROR:
        yield doubts.ENERGY_BALANCE
    if response.time_step_s * _FEWEST_STEPS_PER_PERIOD > response.period_s:
        sentence = f"the time step is more than 1/{_FEWEST_STEPS_PER_PERIOD} of the period"
        yield doubts.TIME_STEP.saying(sentence)


def _take_movement(case: CaseResult, model: Model, responses: Responses) -> None:
    reference = responses[next(iter(model.components))]
    orbit, vertical = reference.orbit, [q for q in reference.quantities if q.quantity == "z_m"]
    case.peak_displacement_m = max([orbit.peak_m, *map(peak_of, vertical)])
    case.axis_ratio, case.major_axis_deg = orbit.axis_ratio, orbit.major_axis_deg
    totals = [q.most for r in responses.values() for q in r.quantities if q.quantity == "total_m"]
    # The sway of a lone pier leaves out its foundation's movement, where that of a deck has it.
    if not totals or reference.component != PIER:
        totals.append(case.peak_displacement_m)
    case.total_displacement_m = max(totals)


def _examine(
    case: CaseResult, model: Model, checking_of: Callable[[str], Checking], raised: Doubts
) -> None:
    """Every way in which each part can fail. One that nothing settles is a doubt."""
    for name, parts in model.components.items():
        for part in parts:
            for mode, examine in FAILURE_MODES[type(part)].items():
                checks = len(case.checks)
                examine(part, checking := checking_of(name))
                raised.add(checking.doubts, name)
                is_open = checking.lacks_response or not checking.is_settled
                # An analysis that stopped early has a worse verdict than any doubt could give it.
                if is_open and case.outcome == Outcome.OUTCOME_COMPLETED:
                    sentence = f"{mode} is not checked, since the response lacks what it needs"
                    raised.add([doubts.NOT_CHECKED.saying(sentence)], name)
                for check in case.checks[checks:]:
                    if not (check.counted or check.ratio <= 1 or check.kind == _OF_REPAIR):
                        kind = short_name(check, "kind").replace("_", " ")
                        sentence = f"{kind} is past its limit, and the criteria do not count it"
                        raised.add([doubts.UNCOUNTED_CHECK.saying(sentence)], name)


def _estimate_damage(
    case: CaseResult, model: Model, checking_of: Callable[[str], Checking]
) -> None:
    of_members = [
        list(damage_ratios(part, checking_of(name)))
        for name, parts in model.components.items()
        for part in parts
        if isinstance(part, ConcreteMember)
    ]
    set_damage(case, of_members)


def _instability(model: Model, responses: Responses, has_failed: bool) -> str:
    """Why the response cannot be right, if it has a force that a member cannot carry."""
    # The laws of steel harden without end, so past its limits they allow any force.
    guarded = ConcreteMember if has_failed else Member
    for name, parts in model.components.items():
        for part in parts:
            if isinstance(part, guarded) and (shear := impossible_shear(part, responses[name])):
                return (
                    f"the shear of {name} reaches {shear:,.0f} kN, and its section cannot carry "
                    f"more than {part.most_shear / 1000:,.0f} kN"
                )
    return ""


def _exceedance(exceeded: list[Check]) -> str:
    worst = sorted(exceeded, key=lambda check: -check.ratio)[:_MOST_NAMED]
    named = [f"{check_name(check)} is {check.ratio:.3f} times its limit" for check in worst]
    others = len(exceeded) - len(worst)
    return "; ".join(named + [f"{others} more past their limits"] * bool(others))


def _by_component(model: Model, response: Response) -> Responses:
    given = {part.component: part for part in response.components}
    return {name: given.get(name) or ComponentResponse(component=name) for name in model.components}


def checkings(
    case: CaseResult, model: Model, response: Response, criteria: Criteria
) -> Callable[[str], Checking]:
    """Starts a check of any component. The checks of one case share what they work out."""
    responses = _by_component(model, response)
    axes = AXES if model.has_parts_at_angles else _SHAKEN_ALONE.get(case.input, AXES)
    worked_out: dict[Hashable, Any] = {}
    return lambda name: Checking(
        responses[name], criteria, case, axes, responses, worked_out, model.buckled
    )


def judge_case(case: CaseResult, model: Model, response: Response, criteria: Criteria) -> None:
    """Completes a case that so far says only which it is, and what doubts its motion raised."""
    case.outcome, case.response_key = response.outcome, response.key
    case.end_time_s, case.time_step_s = response.end_time_s, response.time_step_s
    case.period_s = response.period_s
    case.effort.CopyFrom(response.effort)
    case.not_covered[:] = sorted({*case.not_covered, *model.not_covered})
    checking_of = checkings(case, model, response, criteria)
    responses = checking_of(next(iter(model.components))).responses
    _take_movement(case, model, responses)
    del case.foundation_forces[:]
    case.foundation_forces.extend(foundation_forces(model.components, responses))

    raised = Doubts()
    raised.add(model.doubts)
    raised.add_messages([*response.doubts, *case.doubts])
    _examine(case, model, checking_of, raised)
    raised.add(_numerical_doubts(response))
    if counted := [check for check in case.checks if check.counted]:
        governing = max(counted, key=lambda check: (check.ratio, -check.cracking_velocity_m_s))
        case.ratio, case.governing_check = governing.ratio, governing.kind
        case.governing_component = governing.component
    else:
        raised.add([doubts.NO_CHECK])
    raised.add_flags([*case.flags, *response.flags])
    del case.doubts[:]
    case.doubts.extend(raised.messages(criteria, case.structure))
    case.flags[:] = [doubt.sentence for doubt in standing(case.doubts)]

    exceeded = [check for check in counted if not check.ratio <= 1]
    has_collapsed = response.outcome == Outcome.OUTCOME_COLLAPSED
    if cause := _instability(model, responses, has_collapsed or bool(exceeded)):
        case.outcome, case.verdict = Outcome.OUTCOME_UNSTABLE, Verdict.VERDICT_ERROR
        case.reason = f"the analysis is unstable: {cause}"
    elif response.outcome != Outcome.OUTCOME_COMPLETED:
        case.verdict = Verdict.VERDICT_FAIL if has_collapsed else Verdict.VERDICT_ERROR
        ending = short_name(response, "outcome").replace("_", " ")
        case.reason = f"{ending} at {response.end_time_s:g} s: {response.cause}"
    elif exceeded:
        case.verdict, case.reason = Verdict.VERDICT_FAIL, _exceedance(exceeded)
    else:
        case.reason = reason_for_review(case.doubts)
        case.verdict = Verdict.VERDICT_REVIEW if case.reason else Verdict.VERDICT_PASS
    _estimate_damage(case, model, checking_of)
