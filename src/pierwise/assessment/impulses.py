"""Analyses a batch of vertical motions on one solid pier, together."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from pierwise import doubts
from pierwise.assessment.cases import Analysed, Case
from pierwise.doubts import Doubt
from pierwise.engine.frame import Array
from pierwise.engine.plane_stress.sweep import Sweep
from pierwise.motions.measuring.measures import integrated
from pierwise.motions.resampling import turned
from pierwise.responses.summary import Channels, by_component, component_response
from pierwise.standards import ishikawa_impulse as paper
from pierwise.structures.kinds.solid_pier import SolidPierModel
from pierwise.structures.parts import PIER
from pierwise.v1.response_pb2 import Effort, Outcome, Response

_FEWEST_PERIODS, _MOST_STILL_STEPS = 2, 100_000
_ELEMENTS_IN_A_PULSE, _STEPS_IN_A_PULSE, _SAMPLES_IN_A_PERIOD = 10, 20, 10
_NEVER = 1e9


def _ground(case: Case, model: SolidPierModel) -> Array:
    still = math.ceil((_FEWEST_PERIODS * model.half.period - case.motion.duration) / case.time_step)
    upward = turned(case.motion, case.time_step, 0.0, min(max(still, 0), _MOST_STILL_STEPS))[2]
    return upward * case.scale * (paper.IMPEDANCE / model.impedance if case.motion.pulse_s else 1.0)


def _doubts(case: Case, model: SolidPierModel) -> Iterator[Doubt]:
    if not (pulse := case.motion.pulse_s):
        if (samples := model.half.period / case.motion.records["up"].dt) < _SAMPLES_IN_A_PERIOD:
            yield doubts.COARSE_RECORD.saying(
                f"the record has {samples:.1f} samples in the pier's vertical period, which is too few"
            )
        return
    if model.wave_speed * pulse / np.diff(model.half.y).max() < _ELEMENTS_IN_A_PULSE:
        yield doubts.COARSE_MESH.saying(
            f"the mesh is too coarse: the pulse spans fewer than {_ELEMENTS_IN_A_PULSE} elements"
        )
    if pulse < _STEPS_IN_A_PULSE * case.time_step:
        yield doubts.TIME_STEP.saying(
            f"the step is too coarse: the pulse lasts fewer than {_STEPS_IN_A_PULSE} steps"
        )


class _Watch:
    """Keeps what one case needs of its readings: those of every row would fill the memory."""

    def __init__(self, model: SolidPierModel, ground: Array) -> None:
        self._model, self._dead, self._done = model, model.gauges.dead, 1
        self.least, self.most = np.zeros((2, len(self._dead)))
        self.channels: Channels = {
            (PIER, "ground_m_s2"): ground,
            (PIER, "z_m"): np.zeros_like(ground),
        }
        for name, rows in model.rows.items():
            self.channels[name, "stress_mpa"] = np.zeros_like(ground)
            self.channels[name, "tension_mpa"] = np.full_like(ground, self._dead[rows].max() / 1e6)

    def take(self, readings: Array) -> None:
        readings = np.ascontiguousarray(readings[:, : len(self.channels[PIER, "z_m"]) - self._done])
        span, stresses = slice(self._done, self._done + readings.shape[1]), readings[:-1]
        self._done, self.channels[PIER, "z_m"][span] = span.stop, readings[-1]
        self.least = np.minimum(self.least, stresses.min(axis=1, initial=0))
        self.most = np.maximum(self.most, stresses.max(axis=1, initial=0))
        net = stresses + self._dead[:, None]
        for name, rows in self._model.rows.items():
            self.channels[name, "stress_mpa"][span] = stresses[rows[len(rows) // 2]] / 1e6
            self.channels[name, "tension_mpa"][span] = net[rows.start : rows.stop].max(axis=0) / 1e6


def _response(case: Case, model: SolidPierModel, watch: _Watch, energy_error: float) -> Response:
    ground, step = watch.channels[PIER, "ground_m_s2"], case.time_step
    response = Response(
        key=case.key,
        outcome=Outcome.OUTCOME_COMPLETED,
        end_time_s=round((len(ground) - 1) * step, 9),
        time_step_s=step,
        period_s=model.half.period,
        effort=Effort(steps=len(ground) - 1, energy_error=energy_error, runs=1),
        doubts=[doubt.message() for doubt in _doubts(case, model)],
    )
    whole = response.components.add(component=PIER)
    velocity = integrated(ground, step)
    for quantity, values in [
        ("z_m", watch.channels[PIER, "z_m"]),
        ("ground_m_s2", ground),
        ("ground_m_s", velocity),
    ]:
        whole.quantities.add(quantity=quantity, least=values.min(), most=values.max())
    to_crack = 1e6 * model.given.tensile_strength_mpa - model.gauges.dead
    scales = to_crack / np.maximum(watch.most, to_crack / _NEVER)
    for name, rows in model.rows.items():
        part = component_response(
            name, by_component(watch.channels)[name], step, False, 0, {"tension_mpa"}
        )
        part.quantities.add(
            quantity="stress_mpa",
            least=watch.least[rows].min() / 1e6,
            most=watch.most[rows].max() / 1e6,
        )
        part.quantities.add(
            quantity="cracking_scale", least=scales[rows].min(), most=scales[rows].max()
        )
        compression = -(model.gauges.dead + watch.least)[rows] / 1e6
        part.quantities.add(
            quantity="compression_mpa", least=compression.min(), most=compression.max()
        )
        part.quantities.extend(whole.quantities[1:])
        response.components.append(part)
    return response


def analyse_impulses(model: SolidPierModel, cases: Sequence[Case]) -> list[Analysed]:
    grounds, steps = [_ground(case, model) for case in cases], [case.time_step for case in cases]
    sweep = Sweep(model.half, grounds, steps, model.given.damping_ratio, model.dashpot)
    watches = [_Watch(model, ground) for ground in grounds]
    for readings in sweep.readings(np.vstack([model.gauges.of_modes, model.gauges.top])):
        for watch, own in zip(watches, readings, strict=False):
            watch.take(own)
    return [
        Analysed(_response(case, model, watch, error), watch.channels)
        for case, watch, error in zip(cases, watches, sweep.energy_errors, strict=False)
    ]
