"""The charts of a bridge or a frame: its ratios by angle, its modes and its loops."""

from collections.abc import Container, Iterable, Iterator, Sequence

import numpy as np

from pierwise.engine.frame import Array, Frame
from pierwise.reports.charts.chart import BLUE, HALF, PENS, TWO_THIRDS, Chart, Line
from pierwise.reports.charts.piers import loop_chart, quantity_label
from pierwise.reports.drawings.sheet import INK
from pierwise.reports.language.wording import Wording
from pierwise.responses.summary import Channels
from pierwise.structures.kinds.structural_system import SystemModel
from pierwise.v1.result_pb2 import Check, StructureResult

_OBLIQUE = np.array([[0.87, -0.25], [0.5, 0.43], [0.0, 1.0]])
_MODES_SHOWN, _MOST_BEARINGS, _MOST_PARTS = 4, 3, 5
_AT_REST = "#c4c9d1"


def angle_chart(
    say: Wording, structure: StructureResult, model: SystemModel, angles: Sequence[float]
) -> Chart:
    by_part: dict[str, Array] = {}
    for worst in sorted(structure.worst_checks, key=lambda worst: -worst.check.ratio):
        name = worst.check.component
        by_part[name] = np.maximum(by_part.get(name, 0.0), worst.ratios_by_angle)
    surplus = [name for name in by_part if name in model.bearings][_MOST_BEARINGS:]
    shown = [name for name in by_part if name not in surplus][:_MOST_PARTS]
    order = np.argsort(angles)
    rising = np.asarray(angles)[order]
    chart = Chart(say("Ratio by the motion's angle"), say("Angle (°)"), say("Ratio"), TWO_THIRDS)
    chart.x_range = rising[0], rising[-1]
    chart.y_range = 0, 1.1 * max(1.0, *(by_part[name].max() for name in shown))
    for name, pen in zip(shown, PENS, strict=False):
        chart.lines.append(Line(rising, by_part[name][order], *pen, say.stored(name), 1.2, True))
    chart.lines.append(Line(rising[[0, -1]], [1, 1], INK, label=say("Limit"), width=1.4))
    return chart


def _members(frame: Frame, positions: Array, colour: str) -> list[Line]:
    places = positions @ _OBLIQUE
    if not frame.members:
        return [Line(places[:, 0], places[:, 1], colour, width=0, has_dots=True)]
    paths = (places[list(member.nodes)] for member in frame.members)
    return [Line(path[:, 0], path[:, 1], colour, width=1.2) for path in paths]


def mode_charts(say: Wording, model: SystemModel) -> Iterator[Chart]:
    frame, modes = model.modal_frame(), model.modes
    size = max(float(np.ptp(frame.positions, axis=0).max()), 1.0)
    for i in sorted(np.argsort(-modes.mass_shares.sum(axis=1))[:_MODES_SHOWN]):
        moved = modes.shapes[i, :, :3] * (0.06 * size / np.abs(modes.shapes[i, :, :3]).max())
        title = say("Mode {}, {} s", i + 1, f"{modes.periods[i]:.3g}")
        chart = Chart(title, width=HALF, height=120, is_to_scale=True, has_axes=False)
        chart.lines = _members(frame, frame.positions, _AT_REST)
        chart.lines += _members(frame, frame.positions + moved, BLUE)
        yield chart


def loop_charts(
    say: Wording, checks: Iterable[Check], model: SystemModel, channels: Channels
) -> Iterator[Chart]:
    """Of the bearing and the section that are worst in one case."""
    ranked = [check.component for check in sorted(checks, key=lambda check: -check.ratio)]
    kinds: list[tuple[Container[str], str, str]] = [
        (model.bearings, "displacement_{}_m", "force_{}_kn"),
        (model.sections, "curvature_{}_per_m", "moment_{}_knm"),
    ]
    for parts, across, up in kinds:
        if name := next((name for name in [*ranked, *model.bearings] if name in parts), ""):
            yield from (loop_chart(say, channels, name, across, up, axis) for axis in "xy")
            labels = (say("{}, along {}", quantity_label(say, across), axis) for axis in "xy")
            orbit = Chart(say("{}: orbit", say.phrase(name)), next(labels), next(labels))
            x, y = (channels[name, across.format(axis)] for axis in "xy")
            orbit.is_to_scale, orbit.lines = True, [Line(x, y)]
            yield orbit
