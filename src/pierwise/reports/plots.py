"""Which plots a structure's result has."""

from collections.abc import Iterator, Sequence

from matplotlib.figure import Figure

from pierwise.reports import bridge_plots
from pierwise.reports.figures import Plot, data_uri, house_style
from pierwise.reports.member_plots import member_plot
from pierwise.reports.pier_plots import pier_plot
from pierwise.responses.histories import from_history
from pierwise.structures import build_model
from pierwise.structures.components import PIER
from pierwise.structures.whole import WholeModel
from pierwise.v1.response_pb2 import History
from pierwise.v1.result_pb2 import StructureResult


def _figures(
    structure: StructureResult, angles: Sequence[float], history: History | None
) -> Iterator[tuple[str, Figure]]:
    case, channels = structure.governing_case, from_history(history) if history else {}
    if structure.description.modes and isinstance(
        model := build_model(structure.definition), WholeModel
    ):
        yield (
            "Ratios by place and by angle, and mode shapes",
            bridge_plots.overview(structure, model, angles),
        )
        if channels and (loops := bridge_plots.loops(case.checks, model, channels)):
            yield "Loops and orbits of the worst bearing and section", loops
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
    structure: StructureResult, angles: Sequence[float], history: History | None
) -> list[Plot]:
    """`history` is that of its governing case."""
    with house_style():
        return [
            Plot(description, data_uri(figure))
            for description, figure in _figures(structure, angles, history)
        ]
