"""The verdict on a history that another program computed."""

import numpy as np

from pierwise.checks.cases import judge_case
from pierwise.errors import refusal
from pierwise.inputs.values import shown, suggestion
from pierwise.responses.summary import Channels, by_component, component_response
from pierwise.structures.model import FrameModel, find_periods
from pierwise.structures.parts import tracked
from pierwise.v1.checker_service_pb2 import CheckHistoryRequest
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import CaseResult
from pierwise.v1.study_pb2 import Criteria, Input

_SWAYS = "x_m", "y_m"
_LARGEST_STRAIN = 1.0
_LARGEST_SWAY_M, _LARGEST_OTHER = 1000.0, 1e12


def _given_channels(request: CheckHistoryRequest, model: FrameModel) -> Channels:
    known = {
        ".".join(name): name for name in model.channels(np.zeros((len(model.frame().probes), 1)))
    }
    channels: Channels = {}
    for i, channel in enumerate(request.channels):
        place, values = f"channels[{i}]", np.array(channel.values)
        if channel.name not in known or known[channel.name] in channels:
            cause = f"{shown(channel.name)} is unknown or repeated"
            raise refusal(cause, suggestion(channel.name, known), field=place)
        if len(values) < 2 or len(values) != len(request.channels[0].values):
            remedy = "Give each the same number of samples, and at least two"
            raise refusal(f"{channel.name} has {len(values)} samples", remedy, field=place)
        quantity, peak = known[channel.name][1], np.abs(values).max()
        is_strain, is_sway = quantity == "strain", quantity in _SWAYS
        if peak > (
            _LARGEST_STRAIN if is_strain else _LARGEST_SWAY_M if is_sway else _LARGEST_OTHER
        ):
            remedy = "Give it as a fraction" if is_strain else "Check its unit"
            raise refusal(f"{channel.name} reaches {peak:g}", remedy, field=place)
        if is_strain and (values.max() <= 0 or values.max() < peak):
            cause = "the strain's peak is not positive, so it would understate the compression"
            raise refusal(cause, "Give the largest compression, as a positive number", field=place)
        channels[known[channel.name]] = values - values[0] if is_sway else values
    return channels


def _moving(channels: Channels) -> Input:
    moving = {what for (_, what), values in channels.items() if what in _SWAYS and values.any()}
    if not moving:
        raise refusal("nothing sways", "Give a displacement, such as pier.x_m", field="channels")
    if len(moving) == 2:
        return Input.INPUT_SIMULTANEOUS
    return Input.INPUT_X_ONLY if "x_m" in moving else Input.INPUT_Y_ONLY


def judge_history(
    request: CheckHistoryRequest, model: FrameModel, criteria: Criteria
) -> CaseResult:
    """A way of failing for which the history gives nothing, keeps it from passing."""
    channels, step = _given_channels(request, model), request.time_step_s
    case = CaseResult(structure=model.definition.id, input=_moving(channels), scale=1)
    still = np.zeros(len(request.channels[0].values))
    for part in {part for part, what in channels if what in _SWAYS}:
        channels = {(part, what): still for what in _SWAYS} | channels
    resting, two_directions = (
        round(min(request.free_vibration_s / step, len(still))),
        case.input == Input.INPUT_SIMULTANEOUS,
    )
    own = by_component(channels)
    response = Response(
        outcome=request.outcome,
        cause="so its sender says",
        end_time_s=round((len(still) - 1) * step, 9),
        time_step_s=step,
        period_s=find_periods([model])[0][0],
        components=[
            component_response(part, own[part], step, two_directions, resting, tracked(parts))
            for part, parts in model.components.items()
        ],
    )
    judge_case(case, model, response, criteria)
    return case
