"""Draws the figure of docs/methods/verification.md: `python -m tests.verification.plot_specimens`."""

from matplotlib.figure import Figure

import pierwise
from pierwise.reports.plots.style import BLUE, GREY, ORANGE, house_style, save_figure
from tests.support import ROOT
from tests.verification.test_nishikawa_box_piers import EXAMPLE, column


def compare(axes, title, tested, theirs, ours):
    most = 1.08 * max(*tested, *theirs, *ours)
    axes.plot([0, most], [0, most], color=GREY)
    axes.plot(tested, theirs, "s", color=ORANGE, mfc="none", ms=8, label="The paper's calculation")
    axes.plot(tested, ours, "o", color=BLUE, ms=4, label="Pierwise")
    axes.set(
        title=title,
        xlabel="Tested",
        ylabel="Calculated",
        xlim=(0, most),
        ylim=(0, most),
        aspect="equal",
    )


def main():
    described = pierwise.describe(EXAMPLE)
    loads = [each.max_load_kn for each in described]
    displacements = [1000 * each.allowable_displacement_m for each in described]
    with house_style():
        figure = Figure(figsize=(8.4, 4.2), layout="constrained")
        left, right = figure.subplots(1, 2)
        compare(
            left,
            "Maximum load (kN)",
            column("test_max_load_kn"),
            column("paper_max_load_kn"),
            loads,
        )
        tested = column("test_displacement_mm")
        compare(
            right,
            "Allowable displacement (mm)",
            tested,
            column("paper_displacement_mm"),
            displacements,
        )
        for i in (-2, -1):
            right.annotate(
                described[i].id, (tested[i], displacements[i]), (7, -3), textcoords="offset points"
            )
        left.legend(loc="lower right")
        save_figure(figure, ROOT / "docs/images/box-specimens.png")


if __name__ == "__main__":
    main()
