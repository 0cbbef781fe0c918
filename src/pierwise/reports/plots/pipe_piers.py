"""The plots of a plain pipe pier's case: orbit and limit curve, strain history, and hysteresis."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pierwise.reports.plots.style import BLUE, GREY, ORANGE, RED
from pierwise.reports.tables.verdicts import worst_by_kind
from pierwise.responses.hull import Array
from pierwise.responses.summary import Channels
from pierwise.v1.result_pb2 import CaseResult
from pierwise.v1.study_pb2 import CheckKind

_FAILURE_MARKS: dict[int, dict[str, Any]] = {
    CheckKind.CHECK_KIND_DISPLACEMENT: {
        "marker": "o",
        "mfc": ORANGE,
        "label": "Displacement failure",
    },
    CheckKind.CHECK_KIND_STRAIN: {"marker": "^", "mfc": RED, "label": "Strain failure"},
}


def _mark_failures(axes: Axes, case: CaseResult, across: Array, up: Array) -> None:
    for check in case.checks:
        if check.kind in _FAILURE_MARKS and check.HasField("first_exceeded_s"):
            step, mark = (
                round(check.first_exceeded_s / case.time_step_s),
                _FAILURE_MARKS[check.kind],
            )
            mark = mark | {"label": f"{mark['label']}, {check.first_exceeded_s:.2f} s"}
            axes.plot(across[step], up[step], ls="", ms=7, mec="black", **mark)


def orbit_ellipse(case: CaseResult, major: float) -> tuple[Array, Array]:
    turn, angle = np.linspace(0, 2 * np.pi, 181), math.radians(case.major_axis_deg)
    along, across = major * np.cos(turn), major * case.axis_ratio * np.sin(turn)
    cos, sin = math.cos(angle), math.sin(angle)
    return along * cos - across * sin, along * sin + across * cos


def _orbit(axes: Axes, case: CaseResult, x: Array, y: Array) -> None:
    axes.plot(x, y, color=BLUE, label="Orbit")
    if case.axis_ratio:
        axes.plot(
            *orbit_ellipse(case, case.peak_displacement_m),
            ":",
            color=GREY,
            lw=1.2,
            label="Response ellipse",
        )
    if check := worst_by_kind(case).get(CheckKind.CHECK_KIND_DISPLACEMENT):
        limit_x, limit_y = orbit_ellipse(case, check.limit)
        if case.axis_ratio:
            axes.plot(limit_x, limit_y, "--", color="black", lw=1.4, label="Limit curve")
        else:
            axes.plot(limit_x[[0, 90]], limit_y[[0, 90]], "kx", ms=8, mew=1.6, label="Limit")
    _mark_failures(axes, case, x, y)
    reach = 1.08 * max(case.peak_displacement_m, check.limit if check else 0.0, 1e-6)
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach), aspect="equal", title="Orbit of the top")
    axes.set(xlabel="x, along the bridge (m)", ylabel="y, across the bridge (m)")
    axes.legend(loc="upper center", bbox_to_anchor=(0.45, -0.14), ncols=2, columnspacing=1)


def _strain(axes: Axes, case: CaseResult, strain: Array) -> None:
    times, limit = (
        np.arange(len(strain), dtype=np.float64) * case.time_step_s,
        worst_by_kind(case)[CheckKind.CHECK_KIND_STRAIN].limit,
    )
    axes.plot(times, 100 * strain, color=BLUE)
    axes.axhline(100 * limit, ls="--", color="black", lw=1.4)
    _mark_failures(axes, case, times, 100 * strain)
    axes.set(
        xlabel="Time (s)", ylabel="Strain (%)", xmargin=0, ylim=(0, 110 * max(limit, strain.max()))
    )
    axes.set(title="Largest compression over the failure length, and its limit (dashed)")


def pier_plot(case: CaseResult, recorded: Channels) -> Figure:
    channels = {quantity: values for (_, quantity), values in recorded.items()}
    figure = Figure(figsize=(10, 4.9))
    _orbit(figure.add_axes((0.06, 0.24, 0.345, 0.7)), case, channels["x_m"], channels["y_m"])
    _strain(figure.add_axes((0.5, 0.62, 0.49, 0.32)), case, channels["strain"])
    loops = [figure.add_axes((left, 0.1, 0.205, 0.35)) for left in (0.5, 0.785)]
    loops[1].sharex(loops[0])
    loops[1].sharey(loops[0])
    for axes, axis in zip(loops, "xy", strict=True):
        axes.plot(channels[f"{axis}_m"], channels[f"shear_{axis}_kn"], color=BLUE)
        axes.set(title=f"Hysteresis in {axis}", xlabel=f"{axis} (m)", ylabel="Base shear (kN)")
    return figure
