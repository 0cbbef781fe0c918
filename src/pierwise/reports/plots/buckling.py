"""One run of a pier's shells: its loops, its envelope, and the shape that it buckled into."""

from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from pierwise.assessment.buckling.runs import Run
from pierwise.reports.plots.style import BLUE, GREY, ORANGE, RED, house_style, save_figure
from pierwise.standards.tsuboi_2007 import ULTIMATE_LOAD_SHARE

_TILT = np.radians(12)


def _loops(axes: Axes, run: Run) -> None:
    found, driven = run.found, run.driven
    (along, across), (loads, cross_loads) = driven.sways.T, driven.loads.T / 1000
    if found.axis_ratio:
        axes.plot(across, cross_loads, color=ORANGE, label="Minor axis")
    axes.plot(along, loads, color=BLUE, label="Major axis" if found.axis_ratio else "Shells")
    if found.HasField("delta95_m"):
        side = np.sign(along[driven.envelope.step_past_ultimate])
        axes.axvline(
            side * found.delta95_m, color=RED, ls="--", label=f"δ95 = {found.delta95_m:.3g} m"
        )
    axes.set(title="Load against displacement", xlabel="Displacement (m)", ylabel="Load (kN)")
    axes.legend(loc="best", frameon=True, fontsize=8)


def _envelope(axes: Axes, run: Run) -> None:
    found, driven, steps = run.found, run.driven, run.driven.envelope.steps
    loads = np.hypot(*driven.loads[steps].T) / 1000
    axes.plot(driven.equivalent_strains[steps], loads, "o-", ms=3, color=BLUE, label="Shells")
    name = "Most so far" if found.no_limit_because else "Hmax"
    peak = found.max_load_equivalent_strain, found.max_load_kn
    axes.plot(*peak, "s", color=ORANGE, label=f"{name} = {found.max_load_kn:,.0f} kN")
    axes.axhline(ULTIMATE_LOAD_SHARE * found.max_load_kn, color=GREY, ls=":")
    if found.HasField("delta95_m"):
        ultimate = found.equivalent_strain95, ULTIMATE_LOAD_SHARE * found.max_load_kn
        axes.plot(*ultimate, "^", color=RED, label="The 95 % state")
    axes.set(title="Envelope", xlabel="Equivalent strain over Le", ylabel="Load (kN)", ylim=0)
    axes.legend(loc="lower right")


def _shape(axes: Axes, run: Run) -> None:
    """Seen from beside the major axis and a little above, with the nearest elements drawn last."""
    shape, direction = run.driven.shape, np.radians(run.found.direction_deg)
    x, y, z = shape.present.reshape(-1, 3)[shape.corners].transpose(2, 0, 1)
    along, away = (
        x * np.cos(direction) + y * np.sin(direction),
        y * np.cos(direction) - x * np.sin(direction),
    )
    up = z * np.cos(_TILT) + away * np.sin(_TILT)
    order = np.argsort(-away.mean(axis=1))
    faces = PolyCollection(
        list(np.stack([along, up], axis=2)[order]),
        cmap="YlOrRd",
        edgecolors="#00000055",
        linewidths=0.25,
    )
    faces.set_array(shape.plastic_strains.ravel()[order])
    faces.set_clim(0, max(shape.plastic_strains.max(), 1e-3))
    axes.add_collection(faces)
    radius, middle = np.hypot(*shape.initial[0, 0, :2]), shape.buckle_height
    axes.set(
        xlim=(-1.3 * radius, 1.3 * radius), ylim=(max(middle - 1.5 * radius, -0.3 * radius), None)
    )
    axes.set(ylim=(axes.get_ylim()[0], axes.get_ylim()[0] + 3 * radius), aspect="equal")
    axes.set(
        title="The wall, to scale",
        xlabel="Along the major axis (m)",
        ylabel="Height (m)",
    )
    axes.grid(False)
    axes.figure.colorbar(faces, ax=axes, label="Plastic strain", shrink=0.8)


def plot_buckling(run: Run, title: str, path: Path) -> None:
    with house_style():
        figure = Figure(figsize=(13, 4.4), layout="constrained")
        for draw, axes in zip((_loops, _envelope, _shape), figure.subplots(1, 3), strict=True):
            draw(axes, run)
            axes.locator_params(axis="x", nbins=6)
        cause = run.found.no_limit_because
        figure.suptitle(title + f". No limit: {cause}" * bool(cause))
        save_figure(figure, path)
