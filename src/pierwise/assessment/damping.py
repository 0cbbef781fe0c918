"""The damping of a structure: the study's, unless a bridge or a frame has its own."""

from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from pierwise.assessment.main_modes import main_modes, modes_of
from pierwise.engine.damping import Damping, damped_straining
from pierwise.engine.frame import Array
from pierwise.engine.modes import Modes
from pierwise.structures.model import FrameModel
from pierwise.v1.result_pb2 import Mode
from pierwise.v1.study_pb2 import Analysis, DampingModel

# The second mode of Rayleigh damping is looked for among those this much shorter than the first.
_WELL_APART = 0.5
# The secant period of a span that slides 0.2 m on a friction of 0.2.
_LOOSE_PERIOD = 2.0

# Cached: every case of a structure needs this, and so does its description.
_STRAINING: WeakKeyDictionary[FrameModel, Array] = WeakKeyDictionary()


class _Choice(NamedTuple):
    damping: Damping
    modes: tuple[int, ...] = ()


def _anchors(modes: Modes) -> tuple[int, int]:
    """The longest main mode and one as short as any, so that none of them gets more than the ratio."""
    first, *_, last = [*main_modes(modes)] * 2
    apart = modes.periods < _WELL_APART * modes.periods[first]
    if apart[last]:
        return first, last
    # Rounded, so that the last digits do not choose between modes that move no mass.
    in_plan = modes.mass_shares[:, :2].sum(axis=1).round(6)
    return first, int(np.where(apart, in_plan, -1).argmax()) if apart.any() else len(in_plan) - 1


def _ratio(model: FrameModel, analysis: Analysis) -> float:
    return model.damping.ratio if model.damping.HasField("ratio") else analysis.damping_ratio


def _choice(model: FrameModel, analysis: Analysis, first_period: float) -> _Choice:
    own, ratio = model.damping, _ratio(model, analysis)
    usual = None if model.is_lone_pier else DampingModel.DAMPING_MODEL_RAYLEIGH
    if not own.modes and (analysis.damping_model or usual) != DampingModel.DAMPING_MODEL_RAYLEIGH:
        return _Choice(Damping.mass_proportional(ratio, first_period), (0,))
    if not own.modes and analysis.rayleigh_periods_s:
        return _Choice(Damping.rayleigh(ratio, *analysis.rayleigh_periods_s))
    modes = modes_of(model)
    chosen = tuple(number - 1 for number in own.modes) or _anchors(modes)
    return _Choice(Damping.rayleigh(ratio, *modes.periods[list(chosen)]), chosen)


def damping_of(model: FrameModel, analysis: Analysis, periods: Array) -> Damping:
    loose = Damping.mass_proportional(_ratio(model, analysis), _LOOSE_PERIOD).of_mass
    return replace(_choice(model, analysis, float(periods[0])).damping, most_once_loose=loose)


def _ratios(model: FrameModel, damping: Damping) -> Array:
    modes = modes_of(model)
    if damping.of_stiffness and model not in _STRAINING:
        _STRAINING[model] = damped_straining(model.modal_frame(), modes)
    return damping.ratios(modes.periods, _STRAINING.get(model, 0.0))


def most_damping(model: FrameModel, analysis: Analysis, first_period: float) -> float:
    """The largest share of critical damping that a main mode really gets."""
    damping = _choice(model, analysis, first_period).damping
    if not damping.of_stiffness:  # No mode gets more than the first.
        return damping.of_mass * first_period / (4 * np.pi)
    return float(_ratios(model, damping)[main_modes(modes_of(model))].max())


def described_modes(model: FrameModel, analysis: Analysis) -> list[Mode]:
    if (modes := model.own_modes) is None:
        return []
    damping, chosen = _choice(model, analysis, float(modes.periods[0]))
    rows = zip(modes.periods, modes.mass_shares, _ratios(model, damping), strict=True)
    return [
        Mode(
            period_s=period,
            mass_share_x=x,
            mass_share_y=y,
            mass_share_z=z,
            damping_ratio=ratio,
            sets_damping=i in chosen,
        )
        for i, (period, (x, y, z), ratio) in enumerate(rows)
    ]
