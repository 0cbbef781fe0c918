"""Analyses one batch of cases. It shares nothing, so any thread or machine can run it."""

import math
from collections.abc import Sequence

from pierwise import doubts
from pierwise.assessment.cases import Analysed, Case
from pierwise.assessment.damping import damping_of
from pierwise.assessment.flattery import question
from pierwise.assessment.impulses import analyse_impulses
from pierwise.engine.batch import Trace
from pierwise.engine.frame import Array, Frame
from pierwise.engine.stepping import Ending
from pierwise.engine.time_history import Shaking, shake
from pierwise.motions.resampling import turned
from pierwise.responses.summary import Channels, by_component, component_response
from pierwise.structures.kinds.solid_pier import SolidPierModel
from pierwise.structures.model import FrameModel, as_frame, find_periods
from pierwise.structures.parts import tracked
from pierwise.v1.response_pb2 import Effort, Outcome, Response
from pierwise.v1.study_pb2 import Input

# After the motion the structure swings freely, and the last of those swings show where it will rest.
_FREE_PERIODS, _RESTING_PERIODS = 6, 4
_MOST_FREE_STEPS = 100_000
_MOST_RUNS = 10

ENDINGS = {
    Ending.COMPLETED: (Outcome.OUTCOME_COMPLETED, ""),
    Ending.TOPPLED: (Outcome.OUTCOME_COLLAPSED, "the top swayed or sank past the collapse limit"),
    Ending.UNSEATED: (Outcome.OUTCOME_COLLAPSED, "a span fell from its seat"),
    Ending.BUCKLED: (Outcome.OUTCOME_COLLAPSED, "it buckles under its dead load"),
    Ending.NOT_CONVERGED: (
        Outcome.OUTCOME_NOT_CONVERGED,
        "no equilibrium was found in the next step, even in the smallest part of it",
    ),
}


def _steps_in(periods: int, case: Case, period: float) -> int:
    return math.ceil(periods * min(period / case.time_step, _MOST_FREE_STEPS / _FREE_PERIODS))


def _shaking(case: Case, frame: Frame, periods: Array) -> Shaking:
    still_steps = _steps_in(_FREE_PERIODS, case, periods[0])
    acceleration = turned(case.motion, case.time_step, case.angle_deg, still_steps)
    acceleration *= case.scale
    if case.input != Input.INPUT_SIMULTANEOUS:
        acceleration[1 if case.input == Input.INPUT_X_ONLY else 0] = 0.0
    return Shaking(
        frame,
        acceleration.T,
        case.time_step,
        damping_of(as_frame(case.model), case.analysis, periods),
    )


def _summarised(
    case: Case, model: FrameModel, trace: Trace, channels: Channels, period: float
) -> Response:
    outcome, cause = ENDINGS[trace.ending]
    steps = trace.readings.shape[1] - 1
    resting = _steps_in(_RESTING_PERIODS, case, period) if trace.ending == Ending.COMPLETED else 0
    two_directions = case.input == Input.INPUT_SIMULTANEOUS or model.has_parts_at_angles
    own = by_component(channels)
    return Response(
        key=case.key,
        outcome=outcome,
        cause=cause,
        end_time_s=round(steps * case.time_step, 9),
        time_step_s=case.time_step,
        period_s=period,
        effort=Effort(
            steps=steps,
            iterations=trace.iterations,
            line_searches=trace.line_searches,
            step_halvings=trace.halvings,
            energy_error=trace.energy_error,
        ),
        components=[
            component_response(
                name, own[name], case.time_step, two_directions, resting, tracked(parts)
            )
            for name, parts in model.components.items()
        ],
    )


def _frame(case: Case, model: FrameModel) -> Frame:
    # One direction alone acts along the structure's own axis, whatever the angle.
    angle = case.angle_deg % 360 if case.input == Input.INPUT_SIMULTANEOUS else 0.0
    return model.frame(case.analysis.collapse_drift, math.radians(angle))


def analyse_batch(cases: Sequence[Case]) -> list[Analysed]:
    if isinstance(solid := cases[0].model, SolidPierModel):
        return analyse_impulses(solid, cases)
    models = [as_frame(case.model) for case in cases]
    periods = find_periods(models)
    if models[0].needs_linear_run:
        elastic = (frame.linear() for frame in map(_frame, cases, models))
        runs = zip(models, shake(list(map(_shaking, cases, elastic, periods))), strict=True)
        models = [model.after_linear_run(model.channels(trace.readings)) for model, trace in runs]
    analysed: dict[int, Analysed] = {}
    for run in range(1, _MOST_RUNS + 1):
        if not (pending := [i for i in range(len(cases)) if i not in analysed]):
            break
        traces = shake(
            [_shaking(cases[i], _frame(cases[i], models[i]), periods[i]) for i in pending]
        )
        for i, trace in zip(pending, traces, strict=True):
            channels = models[i].channels(trace.readings)
            revised = models[i].revised(channels) if trace.ending == Ending.COMPLETED else None
            if revised and run < _MOST_RUNS:
                models[i] = revised
                continue
            response = _summarised(cases[i], models[i], trace, channels, float(periods[i][0]))
            response.effort.runs = run
            raised = question(
                as_frame(cases[i].model), cases[i].analysis, float(periods[i][0])
            ).doubts
            raised += [doubts.BEARING_CONSTANTS] if revised else []
            response.doubts.extend(doubt.message() for doubt in raised)
            analysed[i] = Analysed(response, channels)
    return [analysed[i] for i in range(len(cases))]
