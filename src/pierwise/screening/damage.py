"""How near one response of a bridge came to each state of damage.

The limits for piers are our best estimates. Those for bearings and seats are assumed.
"""

import math
from collections.abc import Iterator

import numpy as np

from pierwise.checks.cases import checkings
from pierwise.checks.concrete.damage import damage_ratios
from pierwise.responses.hull import Array
from pierwise.responses.summary import Channels, by_component, component_response
from pierwise.structures.members.concrete_parts import ConcreteMember
from pierwise.structures.model import FrameModel
from pierwise.structures.parts import Pad, Part, Restraint, Rubber, Seat, SeatSides, Slider, tracked
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import CaseResult
from pierwise.v1.study_pb2 import Criteria, Input

STATES = 4

# For slight, moderate, extensive and complete damage.
_BEARING_MOVEMENTS_M = np.array([0.03, 0.1, 0.3, math.inf])
_RUBBER_STRAINS = np.array([1.5, 2.5, 3.5, math.inf])
_SHARES_OF_A_SEAT = np.array([0.5, 0.5, 0.5, 1.0])
# The model's fixed bearings have no play, so one may break under a movement that a real one would take up.
_PLAY_M = 0.01
_ONLY_SLIGHT = np.array([1.0, math.inf, math.inf, math.inf])


def _of_part(part: Part, own: dict[str, Array]) -> Iterator[Array]:
    if isinstance(part, Rubber):
        yield own["displacement_m"].max() / (part.thickness * _RUBBER_STRAINS)
    if isinstance(part, Slider | Pad) or (isinstance(part, Restraint) and part.axes == "xy"):
        yield own["displacement_m"].max() / _BEARING_MOVEMENTS_M
    if isinstance(part, Restraint) and part.strength:
        moved = np.abs(own["displacement_m" if part.axes == "xy" else "displacement_y_m"]).max()
        yield moved / ((part.breaks_at + _PLAY_M) * _ONLY_SLIGHT)
    if isinstance(part, Seat | SeatSides) and part.length:
        yield own[part.reads[0]].max() / (part.length * _SHARES_OF_A_SEAT)


def _of_piers(
    model: FrameModel, own: dict[str, dict[str, Array]], time_step: float
) -> Iterator[Array]:
    members = {
        name: part
        for name, parts in model.components.items()
        for part in parts
        if isinstance(part, ConcreteMember)
    }
    needed = dict.fromkeys([*members, *filter(None, (each.hinge.top for each in members.values()))])
    response = Response(
        components=[
            component_response(name, own[name], time_step, True, 0, tracked(model.components[name]))
            for name in needed
        ]
    )
    checking_of = checkings(CaseResult(input=Input.INPUT_SIMULTANEOUS), model, response, Criteria())
    for name, member in members.items():
        yield np.array(list(damage_ratios(member, checking_of(name))))


def ratios_to_damage(model: FrameModel, channels: Channels, time_step: float) -> Array:
    """For each state, the largest demand over what causes that state or a worse one."""
    own = by_component(channels)
    of_supports = (
        ratios
        for name, parts in model.components.items()
        for part in parts
        for ratios in _of_part(part, own[name])
    )
    worst = np.max([np.zeros(STATES), *of_supports, *_of_piers(model, own, time_step)], axis=0)
    return np.maximum.accumulate(worst[::-1])[::-1]
