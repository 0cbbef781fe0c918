"""The damping of a structure: the study's, unless a bridge or a frame has its own."""

from typing import NamedTuple

import numpy as np

from pierwise.engine.damping import Damping
from pierwise.engine.frame import Array
from pierwise.engine.modes import Modes
from pierwise.structures.model import Model
from pierwise.structures.whole import WholeModel
from pierwise.v1.result_pb2 import Mode
from pierwise.v1.study_pb2 import Analysis, DampingModel

# The second mode of Rayleigh damping is looked for among those this much shorter than the first.
_WELL_APART = 0.5


class _Choice(NamedTuple):
    damping: Damping
    modes: tuple[int, ...] = ()


def _heaviest_modes(modes: Modes) -> tuple[int, int]:
    # Rounded, so that the last digits do not choose between modes that move no mass.
    in_plan = modes.mass_shares[:, :2].sum(axis=1).round(6)
    first = int(in_plan.argmax())
    apart = modes.periods < _WELL_APART * modes.periods[first]
    return first, int(np.where(apart, in_plan, -1).argmax()) if apart.any() else len(in_plan) - 1


def _of_whole(model: WholeModel, analysis: Analysis) -> _Choice:
    own, periods = model.damping, model.modes.periods
    ratio = own.ratio if own.HasField("ratio") else analysis.damping_ratio
    if not own.modes and analysis.damping_model == DampingModel.DAMPING_MODEL_MASS_PROPORTIONAL:
        return _Choice(Damping.mass_proportional(ratio, periods[0]), (0,))
    if not own.modes and analysis.rayleigh_periods_s:
        return _Choice(Damping.rayleigh(ratio, *analysis.rayleigh_periods_s))
    chosen = tuple(number - 1 for number in own.modes) or _heaviest_modes(model.modes)
    return _Choice(Damping.rayleigh(ratio, periods[chosen[0]], periods[chosen[1]]), chosen)


def damping_of(model: Model, analysis: Analysis, periods: Array) -> Damping:
    if isinstance(model, WholeModel):
        return _of_whole(model, analysis).damping
    first = float(periods[0])
    if analysis.damping_model != DampingModel.DAMPING_MODEL_RAYLEIGH:
        return Damping.mass_proportional(analysis.damping_ratio, first)
    second = next((float(period) for period in periods if period < 0.99 * first), first)
    return Damping.rayleigh(
        analysis.damping_ratio, *(analysis.rayleigh_periods_s or (first, second))
    )


def described_modes(model: WholeModel, analysis: Analysis) -> list[Mode]:
    (damping, chosen), modes = _of_whole(model, analysis), model.modes
    rows = zip(
        modes.periods, modes.mass_shares, damping.ratios(model.modal_frame(), modes), strict=True
    )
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
