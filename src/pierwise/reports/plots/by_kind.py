"""Which plots a structure's result has."""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from matplotlib.figure import Figure

from pierwise.errors import InputError
from pierwise.kinds import kind_of
from pierwise.naming import short_name
from pierwise.reports.plots import bridges
from pierwise.reports.plots.drawings import bridge_drawing
from pierwise.reports.plots.fragility import fragility_plot
from pierwise.reports.plots.members import member_plot
from pierwise.reports.plots.pipe_piers import pier_plot
from pierwise.reports.plots.solid_piers import impulse_plot
from pierwise.reports.plots.style import Plot, data_uri, house_style
from pierwise.responses.histories import from_history
from pierwise.responses.summary import Channels
from pierwise.structures.kinds.bridge.whole_bridge import BridgeModel
from pierwise.structures.kinds.frame.general_frame import GeneralFrameModel
from pierwise.structures.kinds.solid_pier import SolidPierModel
from pierwise.structures.kinds.structural_system import SystemModel
from pierwise.structures.parts import PIER
from pierwise.v1.response_pb2 import History
from pierwise.v1.result_pb2 import CaseResult, Result, StructureResult
from pierwise.v1.structure_pb2 import Structure

Figures = Iterator[tuple[str, Figure]]


class _Shown(NamedTuple):
    result: Result
    structure: StructureResult
    cases: Sequence[CaseResult]
    channels: Channels  # of the case that governs; empty if its history was not kept
    time_step: float


def _of_pier(shown: _Shown) -> Figures:
    case, channels = shown.structure.governing_case, shown.channels
    if (PIER, "strain") in channels:
        title = "Orbit with its limit curve, strain history and hysteresis loops"
        yield title, pier_plot(case, channels)
    elif channels:
        title = "Orbit, the governing demand against time, and hysteresis loops"
        yield title, member_plot(case, channels, shown.time_step)


def _of_system(model_of: Callable[[Structure], SystemModel], shown: _Shown) -> Figures:
    structure, model = shown.structure, model_of(shown.structure.definition)
    if isinstance(model, BridgeModel):
        yield (
            "The bridge in elevation and in plan, with what failed",
            bridge_drawing(structure, model),
        )
    overview = bridges.overview(structure, model, shown.result.analysis.angles_deg)
    yield "Ratios by place and by angle, and mode shapes", overview
    checks = structure.governing_case.checks
    if shown.channels and (loops := bridges.loops(checks, model, shown.channels)):
        yield "Loops and orbits of the worst bearing and section", loops


def _of_solid_pier(shown: _Shown) -> Figures:
    if shown.channels:
        model, motions = SolidPierModel(shown.structure.definition), shown.result.motions
        durations = {m.id: each for m in motions for each in m.definition.pulse.durations_ms}
        step = shown.structure.governing_case.time_step_s
        title = "Amplification, stress histories and stress contours"
        yield title, impulse_plot(model, shown.cases, durations, shown.channels, step)


_PLOTS: dict[str, Callable[[_Shown], Figures]] = {
    "column": _of_pier,
    "portal": _of_pier,
    "bridge": partial(_of_system, BridgeModel),
    "frame": partial(_of_system, GeneralFrameModel),
    "solid_pier": _of_solid_pier,
}


def _figures(shown: _Shown) -> Figures:
    structure = shown.structure
    if structure.fragilities and structure.fragilities[0].HasField("median"):
        measure = short_name(shown.result.analysis.fragility, "measure")
        yield "Fragility", fragility_plot(structure, measure)
    # What an earlier release took and this one refuses still has its numbers shown, with no plots.
    with contextlib.suppress(InputError):
        yield from _PLOTS[kind_of(structure.definition).name](shown)


def plots_of(
    result: Result,
    structure: StructureResult,
    cases: Sequence[CaseResult],
    history: History | None,
    language: str,
) -> list[Plot]:
    """`cases` are its own, and `history` is that of the one that governs."""
    channels, step = (from_history(history), history.time_step_s) if history else ({}, 0.0)
    with house_style():
        return [
            Plot(description, data_uri(figure, language))
            for description, figure in _figures(_Shown(result, structure, cases, channels, step))
        ]
