"""The plots of a case of a pier or a portal: sway, the governing demand, and the loops."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pierwise.checks.cases import check_name
from pierwise.reports.plots.pipe_piers import orbit_ellipse
from pierwise.reports.plots.style import BLUE, ORANGE, quantity_label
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
_LIMIT: dict[str, Any] = {"ls": "--", "color": "black", "lw": 1.2}


def _orbit(axes: Axes, case: CaseResult, top: str, channels: Channels) -> None:
    axes.plot(channels[top, "x_m"], channels[top, "y_m"], color=BLUE)
    limits = {
        check.axis: check.limit
        for check in case.checks
        if (check.kind, check.component) == (CheckKind.CHECK_KIND_DISPLACEMENT, top)
    }
    if limits.keys() == {""}:  # As for a plain pipe, the limit has the orbit's own shape.
        axes.plot(*orbit_ellipse(case, limits[""]), **_LIMIT)
    elif limits.pop("", None):  # The two directions are checked together, on an ellipse.
        turn = np.linspace(0, 2 * np.pi, 73)
        axes.plot(limits["x"] * np.cos(turn), limits["y"] * np.sin(turn), **_LIMIT)
    else:
        for axis, limit in limits.items():
            for side in (-limit, limit):
                (axes.axvline if axis == "x" else axes.axhline)(side, **_LIMIT)
    reach = 1.15 * max(case.peak_displacement_m, *limits.values(), 1e-6)
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach), xlabel="x (m)", ylabel="y (m)")
    axes.set(title="Orbit" + (", and its limits" if limits else ""))


def _quantity(check: Check) -> str:
    return _DEMANDS.get(check.kind, "").format(check.axis)


def _demand(axes: Axes, check: Check, times: np.ndarray, channels: Channels) -> None:
    quantity = _quantity(check)
    axes.plot(times, channels[check.component, quantity], color=BLUE)
    for side in (check.limit,) if quantity == "strain" else (-check.limit, check.limit):
        axes.axhline(side, **_LIMIT)
    axes.set(xlabel="Time (s)", ylabel=quantity_label(quantity), xmargin=0)
    axes.set(title=f"{check_name(check).capitalize()}, and its limit (dashed)")


def _axial_force(axes: Axes, case: CaseResult, times: np.ndarray, channels: Channels) -> None:
    for side, colour, dashes in [("left", BLUE, "-"), ("right", ORANGE, ":")]:
        axes.plot(
            times, channels[f"{side} top", "compression_kn"], label=side, color=colour, ls=dashes
        )
    if case.HasField("curve_compression_kn"):
        axes.axhline(case.curve_compression_kn, label="set for", **_LIMIT)
    axes.set(xlabel="Time (s)", ylabel="Compression (kN)", xmargin=0, title="Axial force")
    axes.legend(loc="upper right", fontsize=7, frameon=True)


def member_plot(case: CaseResult, channels: Channels, time_step: float) -> Figure:
    top = PIER if (PIER, "x_m") in channels else next(p for p, what in channels if what == "x_m")
    times = np.arange(len(channels[top, "x_m"])) * time_step
    axis = max("xy", key=lambda axis: np.abs(channels[top, f"{axis}_m"]).max())
    loops = [(top, f"{axis}_m", f"shear_{axis}_kn")]
    for across, up in ((a.format(axis), b.format(axis)) for a, b in _LOOPS):
        if parts := [part for part, quantity in channels if quantity == across]:
            loops.append(
                (max(parts, key=lambda part: np.abs(channels[part, across]).max()), across, up)
            )
    figure = Figure(figsize=(10, 5.2), layout="constrained")
    upper, lower = figure.subfigures(2, squeeze=False)[:, 0]
    orbit, history = upper.subplots(1, 2, width_ratios=[1, 2.6])
    _orbit(orbit, case, top, channels)
    if timed := [check for check in case.checks if (check.component, _quantity(check)) in channels]:
        _demand(
            history, max(timed, key=lambda check: (check.counted, check.ratio)), times, channels
        )
    is_portal = case.HasField("most_compression_kn")
    below = lower.subplots(1, len(loops) + is_portal, squeeze=False)[0]
    for axes, (part, across, up) in zip(below, loops, strict=False):
        axes.plot(channels[part, across], channels[part, up], color=BLUE)
        axes.set(
            title=f"{part.capitalize()}, in {axis}",
            xlabel=quantity_label(across),
            ylabel=quantity_label(up),
        )
    if is_portal:
        _axial_force(below[-1], case, times, channels)
    return figure
