"""The plots of a bridge or a frame: where it is worst, its modes, its loops, and demand by angle."""

from collections.abc import Container, Iterable, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

from pierwise.engine.frame import Array, Frame
from pierwise.reports.plots.style import BLUE, GREY, LINES, quantity_label
from pierwise.responses.summary import Channels
from pierwise.structures.kinds.structural_system import SystemModel
from pierwise.v1.result_pb2 import Check, StructureResult

_OBLIQUE = np.array([[0.87, -0.25], [0.5, 0.43], [0.0, 1.0]])
_RATIOS = ScalarMappable(Normalize(0, 1.25), "YlOrRd")
_MOST_LABELS, _MODES_SHOWN = 30, 4


def _draw(axes: Axes, frame: Frame, places: Array, colour: str, width: float) -> None:
    gap = np.full((1, 2), np.nan)
    lines = [part for member in frame.members for part in (places[list(member.nodes)], gap)]
    axes.plot(*np.concatenate([gap, *lines]).T, color=colour, lw=width)
    if not frame.members:
        axes.plot(*places.T, "o", color=colour)
    axes.set_aspect("equal", adjustable="datalim")


def _by_part(checks: Iterable[Check]) -> dict[str, float]:
    """Worst first."""
    ratios: dict[str, float] = {}
    for check in sorted(checks, key=lambda check: -check.ratio):
        ratios.setdefault(check.component, check.ratio)
    return ratios


def _by_place(axes: Axes, structure: StructureResult, model: SystemModel, frame: Frame) -> None:
    ratios = _by_part(w.check for w in structure.worst_checks)
    _draw(axes, frame, frame.positions @ _OBLIQUE, GREY, 2)
    spots: dict[tuple[float, ...], str] = {}
    for name in filter(model.places.__contains__, ratios):  # Of those at one spot, the worst.
        spots.setdefault(tuple((model.places[name] @ _OBLIQUE).round(3)), name)
    for i, ((x, y), name) in enumerate(spots.items()):
        is_bearing, colour = name in model.bearings, _RATIOS.to_rgba(np.array(ratios[name]))
        axes.plot(
            x, y, "o" if is_bearing else "s", ms=7, mfc=colour, mec="black", zorder=3 + ratios[name]
        )
        if i < _MOST_LABELS:
            offset = (0, 8 if name.endswith("G1") else -14) if is_bearing else (-12, -2)
            side, backing = (
                "center" if is_bearing else "right",
                {"fc": "white", "ec": "none", "pad": 0.5, "alpha": 0.7},
            )
            label = f"{name}: {ratios[name]:.2f}"
            axes.annotate(
                label, (x, y), offset, textcoords="offset points", fontsize=7, ha=side, bbox=backing
            )
    axes.set(
        title="Worst ratio of each bearing (round) and section (square)", xmargin=0.2, ymargin=0.15
    )
    axes.set_axis_off()
    axes.figure.colorbar(_RATIOS, ax=axes, label="Ratio", extend="max", shrink=0.8, pad=0.01)


def _by_angle(
    axes: Axes, structure: StructureResult, angles: Sequence[float], model: SystemModel
) -> None:
    by_part: dict[str, Array] = {}
    for worst in sorted(structure.worst_checks, key=lambda worst: -worst.check.ratio):
        name = worst.check.component
        by_part[name] = np.maximum(by_part.get(name, 0.0), worst.ratios_by_angle)
    bearings = [name for name in by_part if name in model.bearings][:3]
    order = np.argsort(np.mod(angles, 360))
    order = np.append(order, order[0])
    shown = [*bearings, *(name for name in by_part if name not in model.bearings)]
    for name, (colour, dashes) in zip(shown[:5], LINES, strict=False):
        axes.plot(
            np.radians(angles)[order],
            by_part[name][order],
            ".",
            ls=dashes,
            color=colour,
            label=name,
        )
    axes.plot(np.linspace(0, 2 * np.pi, 73), np.ones(73), color="black", lw=1.6)
    axes.set(title="Ratio by the motion's angle", ylim=(0, None))
    axes.tick_params(labelsize=7)
    axes.legend(
        loc="upper center", bbox_to_anchor=(0.5, -0.1), ncols=3, fontsize=7, columnspacing=1
    )


def overview(structure: StructureResult, model: SystemModel, angles: Sequence[float]) -> Figure:
    """A bridge has a drawing of its own, which shows where it is worst."""
    frame, has_sweep = model.modal_frame(), len(angles) > 2 and bool(structure.worst_checks)
    is_frame = not structure.definition.HasField("bridge")
    above = 3.9 if is_frame else 3.0 if has_sweep else 0.01
    figure = Figure(figsize=(10, above + 1.9), layout="constrained")
    upper, lower = figure.subfigures(2, height_ratios=[above, 1.9], squeeze=False)[:, 0]
    grid = upper.add_gridspec(1, 2, width_ratios=[2.3, 1])
    if is_frame:
        _by_place(upper.add_subplot(grid[0] if has_sweep else grid[:]), structure, model, frame)
    if has_sweep:
        polar = upper.add_subplot(grid[1] if is_frame else grid[:], projection="polar")
        _by_angle(polar, structure, angles, model)

    modes, size = model.modes, max(float(np.ptp(frame.positions, axis=0).max()), 1.0)
    heaviest = sorted(np.argsort(-modes.mass_shares.sum(axis=1))[:_MODES_SHOWN])
    for axes, i in zip(lower.subplots(1, len(heaviest), squeeze=False)[0], heaviest, strict=True):
        moved = modes.shapes[i, :, :3] * (0.08 * size / np.abs(modes.shapes[i, :, :3]).max())
        _draw(axes, frame, frame.positions @ _OBLIQUE, "#c4c9d1", 1)
        _draw(axes, frame, (frame.positions + moved) @ _OBLIQUE, BLUE, 1.3)
        axes.set(title=f"Mode {i + 1}, {modes.periods[i]:.3g} s")
        axes.set_axis_off()
    return figure


def loops(checks: Iterable[Check], model: SystemModel, channels: Channels) -> Figure | None:
    """Of the bearing and the section that are worst in one case."""
    ranked = [*_by_part(checks), *model.bearings]
    kinds: list[tuple[Container[str], str, str]] = [
        (model.bearings, "displacement_{}_m", "force_{}_kn"),
        (model.sections, "curvature_{}_per_m", "moment_{}_knm"),
    ]
    rows = [
        (next(name for name in ranked if name in parts), across, up)
        for parts, across, up in kinds
        if any(name in parts for name in ranked)
    ]
    if not rows:
        return None
    figure = Figure(figsize=(10, 2.7 * len(rows)), layout="constrained")
    for (*sides, orbit), (name, across, up) in zip(
        figure.subplots(len(rows), 3, squeeze=False), rows, strict=True
    ):
        for axes, axis in zip(sides, "xy", strict=True):
            axes.plot(
                channels[name, across.format(axis)], channels[name, up.format(axis)], color=BLUE
            )
            axes.set(
                title=f"{name}, in {axis}", xlabel=quantity_label(across), ylabel=quantity_label(up)
            )
            axes.locator_params(nbins=5)
        orbit.plot(
            channels[name, across.format("x")], channels[name, across.format("y")], color=BLUE
        )
        orbit.set(title=f"{name}: orbit", xlabel="x", ylabel="y")
        orbit.locator_params(nbins=3)
        orbit.set_aspect("equal", adjustable="datalim")
    return figure
