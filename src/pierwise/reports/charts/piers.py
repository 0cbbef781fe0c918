"""The charts of a case of a pier or a portal: its orbit, the governing demand in time, and its loops."""

import math
from collections.abc import Iterator

import numpy as np

from pierwise.checks.cases import check_name
from pierwise.reports.charts.chart import (
    BLUE,
    DASHED,
    DOTTED,
    GREY,
    HALF,
    ORANGE,
    RED,
    THIRD,
    Chart,
    Line,
)
from pierwise.reports.drawings.sheet import INK, Array
from pierwise.reports.language.wording import Wording
from pierwise.responses.summary import Channels
from pierwise.structures.parts import PIER
from pierwise.v1.result_pb2 import CaseResult, Check
from pierwise.v1.study_pb2 import CheckKind

_DEMANDS = {
    CheckKind.CHECK_KIND_DISPLACEMENT: "{}_m",
    CheckKind.CHECK_KIND_STRAIN: "strain",
    CheckKind.CHECK_KIND_CURVATURE: "curvature_{}_per_m",
    CheckKind.CHECK_KIND_BEARING_ROTATION: "rotation_{}_rad",
    CheckKind.CHECK_KIND_SHEAR: "shear_{}_kn",
}
_LOOPS = ("curvature_{}_per_m", "moment_{}_knm"), ("rotation_{}_rad", "moment_{}_knm")
_LABELS = {
    "x": "Displacement (m)",
    "y": "Displacement (m)",
    "displacement": "Displacement (m)",
    "strain": "Strain",
    "curvature": "Curvature (1/m)",
    "rotation": "Rotation (rad)",
    "shear": "Shear (kN)",
    "force": "Force (kN)",
    "moment": "Moment (kN·m)",
}
_FAILURES = {
    CheckKind.CHECK_KIND_DISPLACEMENT: (ORANGE, "Displacement failure, {} s"),
    CheckKind.CHECK_KIND_STRAIN: (RED, "Strain failure, {} s"),
}
_TALL = 190


def quantity_label(say: Wording, quantity: str) -> str:
    return say(_LABELS[quantity.partition("_")[0]])


def loop_chart(
    say: Wording, channels: Channels, part: str, across: str, up: str, axis: str
) -> Chart:
    across, up = across.format(axis), up.format(axis)
    title = say("{}, along {}", say.phrase(part), axis)
    chart = Chart(title, quantity_label(say, across), quantity_label(say, up))
    chart.lines.append(Line(channels[part, across], channels[part, up]))
    return chart


def _limit(say: Wording, x: Array, y: Array) -> Line:
    return Line(x, y, INK, DASHED, say("Limit"), 1.2)


def _ellipse(major: float, minor: float, angle_deg: float = 0.0) -> tuple[Array, Array]:
    turn, angle = np.linspace(0, 2 * np.pi, 91), math.radians(angle_deg)
    along, across = major * np.cos(turn), minor * np.sin(turn)
    cos, sin = math.cos(angle), math.sin(angle)
    return along * cos - across * sin, along * sin + across * cos


def _failure_marks(say: Wording, case: CaseResult, step: float, x: Array, y: Array) -> list[Line]:
    """Where each kind of limit was first passed."""
    timed = (check for check in case.checks if check.HasField("first_exceeded_s"))
    first = {c.kind: c.first_exceeded_s for c in sorted(timed, key=lambda c: -c.first_exceeded_s)}
    marks = []
    for kind, (colour, words) in _FAILURES.items():
        if kind in first:
            at, label = min(round(first[kind] / step), len(x) - 1), say(words, f"{first[kind]:.2f}")
            marks.append(Line([x[at]], [y[at]], colour, label=label, width=0, has_dots=True))
    return marks


def _limits_of_sway(say: Wording, case: CaseResult, top: str) -> Iterator[Line]:
    limits = {
        check.axis: check.limit
        for check in case.checks
        if (check.kind, check.component) == (CheckKind.CHECK_KIND_DISPLACEMENT, top)
    }
    if limits.keys() == {""}:  # As for a plain pipe, the limit has the orbit's own shape.
        peak = case.peak_displacement_m
        x, y = _ellipse(limits[""], limits[""] * case.axis_ratio, case.major_axis_deg)
        if not case.axis_ratio:
            yield Line(x[[0, 45]], y[[0, 45]], INK, label=say("Limit"), width=0, has_dots=True)
            return
        fitted = _ellipse(peak, peak * case.axis_ratio, case.major_axis_deg)
        yield Line(*fitted, GREY, DOTTED, say("Response ellipse"), 1.2)
        yield _limit(say, x, y)
    elif "" in limits:  # The two directions are checked together, on an ellipse.
        yield _limit(say, *_ellipse(limits["x"], limits["y"]))
    else:
        for axis, limit in limits.items():
            reach = limits.get("y" if axis == "x" else "x", limit) * np.array([-1.0, 1.0])
            for side in (np.full(2, -limit), np.full(2, limit)):
                yield _limit(say, side, reach) if axis == "x" else _limit(say, reach, side)


def _orbit(say: Wording, case: CaseResult, top: str, channels: Channels, step: float) -> Chart:
    x, y = channels[top, "x_m"], channels[top, "y_m"]
    labels = say("x, along the bridge (m)"), say("y, across the bridge (m)")
    chart = Chart(say("Orbit of the top"), *labels, width=300, height=_TALL, is_to_scale=True)
    chart.lines = [Line(x, y), *_limits_of_sway(say, case, top)]
    chart.lines += _failure_marks(say, case, step, x, y)
    return chart


def _quantity(check: Check) -> str:
    return _DEMANDS.get(check.kind, "").format(check.axis)


def _in_time(title: str, y_label: str, say: Wording, times: Array, width: int) -> Chart:
    return Chart(title, say("Time (s)"), y_label, width, x_range=(0, max(times[-1], 0.01)))


def _demand(say: Wording, case: CaseResult, check: Check, channels: Channels, step: float) -> Chart:
    values = channels[check.component, quantity := _quantity(check)]
    times = np.arange(len(values), dtype=float) * step
    chart = _in_time(say.phrase(check_name(check)), quantity_label(say, quantity), say, times, 436)
    sides = (check.limit,) if quantity == "strain" else (-check.limit, check.limit)
    chart.height, chart.lines = _TALL, [Line(times, values)]
    chart.lines += [_limit(say, times[[0, -1]], np.full(2, side)) for side in sides]
    chart.lines += _failure_marks(say, case, step, times, values)
    return chart


def _axial_force(say: Wording, case: CaseResult, channels: Channels, step: float) -> Chart:
    times = np.arange(len(channels["left top", "compression_kn"]), dtype=float) * step
    chart = _in_time(say("Axial force"), say("Compression (kN)"), say, times, THIRD)
    for side, colour in [("left", BLUE), ("right", ORANGE)]:
        values = channels[f"{side} top", "compression_kn"]
        chart.lines.append(Line(times, values, colour, label=say.phrase(side)))
    if case.HasField("curve_compression_kn"):
        level, label = [case.curve_compression_kn] * 2, say("That of the M-φ curves")
        chart.lines.append(Line(times[[0, -1]], level, INK, DASHED, label, 1.2))
    return chart


def _top(channels: Channels) -> str:
    return PIER if (PIER, "x_m") in channels else next(p for p, what in channels if what == "x_m")


def movement_charts(say: Wording, case: CaseResult, channels: Channels, step: float) -> list[Chart]:
    charts = [_orbit(say, case, _top(channels), channels, step)]
    if timed := [check for check in case.checks if (check.component, _quantity(check)) in channels]:
        worst = max(timed, key=lambda check: (check.counted, check.ratio))
        charts.append(_demand(say, case, worst, channels, step))
    return charts


def loop_charts(say: Wording, case: CaseResult, channels: Channels, step: float) -> list[Chart]:
    """Of the whole, along each axis that moves; and of the hinge and the pivot that turn most."""
    top = _top(channels)
    peaks = {axis: np.abs(channels[top, f"{axis}_m"]).max() for axis in "xy"}
    axis, of_parts = max(peaks, key=peaks.__getitem__), []
    for across, up in _LOOPS:
        turns = {
            (part, way): np.abs(values).max()
            for (part, quantity), values in channels.items()
            for way in "xy"
            if quantity == across.format(way)
        }
        if turns:
            part, way = max(turns, key=turns.__getitem__)
            of_parts.append(loop_chart(say, channels, part, across, up, way))
    if case.HasField("most_compression_kn"):
        of_parts.append(_axial_force(say, case, channels, step))
    moving = [each for each in peaks if peaks[each] >= 0.01 * peaks[axis]]
    shown = moving if len(of_parts) < 2 else [axis]
    charts = [loop_chart(say, channels, top, "{}_m", "shear_{}_kn", each) for each in shown]
    charts += of_parts
    for chart in charts:
        chart.width = THIRD if len(charts) == 3 else HALF
    return charts
