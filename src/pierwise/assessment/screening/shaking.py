"""Shakes one model with a batch of short motions, and grades the damage."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pierwise.assessment.damping import damping_of
from pierwise.assessment.settings import completed_analysis
from pierwise.engine.frame import Array
from pierwise.engine.stepping import Ending
from pierwise.engine.time_history import Shaking, shake
from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.resampling import turned
from pierwise.screening.damage import STATES, ratios_to_damage
from pierwise.screening.motions import TIME_STEP
from pierwise.structures.model import FrameModel, find_periods
from pierwise.v1.study_pb2 import Analysis

# No concrete pier carries its load beyond this drift, and the steps that follow are the slowest.
_COLLAPSE_DRIFT = 0.12
# A deck on piers sways more slowly than one between two abutments, and takes far longer to analyse.
_STEP_ON_PIERS = 0.02
_ANALYSIS = completed_analysis(Analysis())


class Load(NamedTuple):
    motion: GroundMotion
    angle_deg: float
    scale: float


class Graded(NamedTuple):
    ratios: Array  # cases × states; infinite where the case stopped
    not_converged: int


def grade(model: FrameModel, loads: Sequence[Load], step: float = 0.0) -> Graded:
    """With no `step`, it takes the usual time step."""
    has_piers = any(each.HasField("pier") for each in model.definition.bridge.supports)
    step = step or (_STEP_ON_PIERS if has_piers else TIME_STEP)
    frame = model.frame(_COLLAPSE_DRIFT)
    damping = damping_of(model, _ANALYSIS, find_periods([model])[0])
    grounds = (scale * turned(motion, step, angle, 0) for motion, angle, scale in loads)
    traces = shake([Shaking(frame, ground.T, step, damping) for ground in grounds])
    ratios = [
        ratios_to_damage(model, model.channels(trace.readings), step)
        if trace.ending == Ending.COMPLETED
        else np.full(STATES, np.inf)
        for trace in traces
    ]
    return Graded(np.array(ratios), sum(trace.ending == Ending.NOT_CONVERGED for trace in traces))
