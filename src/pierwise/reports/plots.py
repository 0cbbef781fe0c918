"""Which plots a structure's result has."""

from collections.abc import Iterator, Sequence

from matplotlib.figure import Figure

from pierwise.errors import InputError
from pierwise.naming import short_name
from pierwise.reports import bridge_plots
from pierwise.reports.figures import Plot, data_uri, house_style
from pierwise.reports.fragility_plots import fragility_plot
from pierwise.reports.impulse_plots import impulse_plot
from pierwise.reports.member_plots import member_plot
from pierwise.reports.pier_plots import pier_plot
from pierwise.responses.histories import from_history
from pierwise.structures import build_model
from pierwise.structures.components import PIER
from pierwise.structures.solid_pier import SolidPierModel
from pierwise.structures.whole import WholeModel
from pierwise.v1.response_pb2 import History
from pierwise.v1.result_pb2 import CaseResult, Result, StructureResult


def _figures(
    result: Result, structure: StructureResult, cases: Sequence[CaseResult], history: History | None
) -> Iterator[tuple[str, Figure]]:
    case, channels = structure.governing_case, from_history(history) if history else {}
    is_pier = structure.definition.WhichOneof("kind") in ("column", "portal")
    try:
        model = None if is_pier else build_model(structure.definition)
    except InputError:  # An earlier release took it. Its figures are still shown, with no plots.
        return
    if structure.fragilities and structure.fragilities[0].HasField("median"):
        yield (
            "Fragility",
            fragility_plot(structure, short_name(result.analysis.fragility, "measure")),
        )
    if isinstance(model, WholeModel):
        yield (
            "Ratios by place and by angle, and mode shapes",
            bridge_plots.overview(structure, model, result.analysis.angles_deg),
        )
        if channels and (loops := bridge_plots.loops(case.checks, model, channels)):
            yield "Loops and orbits of the worst bearing and section", loops
    elif isinstance(model, SolidPierModel) and channels:
        durations = {
            m.id: duration for m in result.motions for duration in m.definition.pulse.durations_ms
        }
        yield (
            "Amplification, stress histories and stress contours",
            impulse_plot(model, cases, durations, channels, case.time_step_s),
        )
    elif (PIER, "strain") in channels:
        yield (
            "Orbit with its limit curve, strain history and hysteresis loops",
            pier_plot(case, channels),
        )
    elif history:
        yield (
            "Orbit, the governing demand against time, and hysteresis loops",
            member_plot(case, channels, history.time_step_s),
        )


def plots_of(
    result: Result,
    structure: StructureResult,
    cases: Sequence[CaseResult],
    history: History | None,
    language: str,
) -> list[Plot]:
    """`cases` are its own, and `history` is that of the one that governs."""
    with house_style():
        return [
            Plot(description, data_uri(figure, language))
            for description, figure in _figures(result, structure, cases, history)
        ]
