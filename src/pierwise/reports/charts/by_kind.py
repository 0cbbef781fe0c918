"""Which charts a structure's result has."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from pierwise.kinds import kind_of
from pierwise.reports.charts import piers, solid_piers, systems
from pierwise.reports.charts.chart import Chart
from pierwise.reports.language.wording import Wording
from pierwise.responses.histories import from_history
from pierwise.responses.summary import Channels
from pierwise.structures.kinds.solid_pier import SolidPierModel
from pierwise.structures.kinds.structural_system import SystemModel
from pierwise.structures.model import Model
from pierwise.v1.response_pb2 import History
from pierwise.v1.result_pb2 import CaseResult, Result, StructureResult

Captioned = Iterator[tuple[str, Iterable[Chart]]]


class _Shown(NamedTuple):
    result: Result
    structure: StructureResult
    cases: Sequence[CaseResult]
    channels: Channels  # of the case that governs; empty if its history was not kept
    time_step: float


def _of_pier(say: Wording, shown: _Shown, model: Model) -> Captioned:
    if shown.channels:
        governing = say, shown.structure.governing_case, shown.channels, shown.time_step
        caption = say("The orbit of the top and a demand in time, in the governing case")
        yield caption, piers.movement_charts(*governing)
        yield say("Hysteresis loops in the governing case"), piers.loop_charts(*governing)


def _of_system(say: Wording, shown: _Shown, model: SystemModel) -> Captioned:
    structure, angles = shown.structure, shown.result.analysis.angles_deg
    yield say("The modes that move most mass"), systems.mode_charts(say, model)
    if len(angles) > 2 and structure.worst_checks:
        caption = say("The worst ratio of the most loaded parts at each angle")
        yield caption, [systems.angle_chart(say, structure, model, angles)]
    if shown.channels:
        loops = systems.loop_charts(say, structure.governing_case.checks, model, shown.channels)
        yield say("Loops and orbits of the worst bearing and section in the governing case"), loops


def _of_solid_pier(say: Wording, shown: _Shown, model: SolidPierModel) -> Captioned:
    if shown.channels:
        motions, step = shown.result.motions, shown.structure.governing_case.time_step_s
        durations = {m.id: each for m in motions for each in m.definition.pulse.durations_ms}
        charts = [solid_piers.stress_chart(say, model, shown.channels, step)]
        if any(case.motion in durations for case in shown.cases):
            charts.append(solid_piers.amplification_chart(say, model, shown.cases, durations))
        yield say("Stress waves in the pier"), charts
        caption = say("Vertical stress less the dead load's, when the column's tension is greatest")
        yield caption, [solid_piers.contour_chart(say, model, shown.channels, step)]


_CHARTS: dict[str, Callable[[Wording, _Shown, Any], Captioned]] = {
    "column": _of_pier,
    "portal": _of_pier,
    "bridge": _of_system,
    "frame": _of_system,
    "solid_pier": _of_solid_pier,
}


def charts_of(
    say: Wording,
    result: Result,
    structure: StructureResult,
    model: Model,
    cases: Sequence[CaseResult],
    history: History | None,
) -> Captioned:
    """`cases` are its own, and `history` is that of the one that governs."""
    channels, step = (from_history(history), history.time_step_s) if history else ({}, 0.0)
    shown = _Shown(result, structure, cases, channels, step)
    return _CHARTS[kind_of(structure.definition).name](say, shown, model)
