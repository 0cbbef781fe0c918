"""The charts of a solid pier: amplification against duration, stress histories, and stress contours."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from pierwise.engine.plane_stress.sweep import Sweep
from pierwise.reports.charts.chart import HALF, PENS, Chart, Line, Patch
from pierwise.reports.drawings.sheet import box
from pierwise.reports.labels import rounded
from pierwise.reports.language.wording import Wording
from pierwise.responses.summary import Channels
from pierwise.structures.kinds.solid_pier import SolidPierModel
from pierwise.structures.parts import PIER
from pierwise.v1.result_pb2 import CaseResult

_COMPRESSION_TO_TENSION = (
    "#2166ac",
    "#67a9cf",
    "#d1e5f0",
    "#ececec",
    "#fddbc7",
    "#ef8a62",
    "#b2182b",
)


def amplification_chart(
    say: Wording, model: SolidPierModel, cases: Sequence[CaseResult], durations: Mapping[str, float]
) -> Chart:
    """`durations` are those of the pulses, in milliseconds, by their ids."""
    pulses = sorted((c for c in cases if c.motion in durations), key=lambda c: durations[c.motion])
    labels = say("Duration of the pulse (ms)"), say("Stress over incident stress")
    chart = Chart(say("Amplification"), *labels, HALF)
    times = [durations[case.motion] for case in pulses]
    for name, pen in zip(model.rows, PENS, strict=False):
        values = [k.amplification for case in pulses for k in case.checks if k.component == name]
        chart.lines.append(Line(times, values, *pen, say.stored(name), 1.2, has_dots=True))
    return chart


def stress_chart(say: Wording, model: SolidPierModel, channels: Channels, step: float) -> Chart:
    title = say("Stress at the middle of each part")
    chart = Chart(title, say("Time (s)"), say("Stress less the dead load's (MPa)"), HALF)
    for name, pen in zip(model.rows, PENS, strict=False):
        times = np.arange(len(stress := channels[name, "stress_mpa"])) * step
        chart.lines.append(Line(times, stress, *pen, say.stored(name)))
        chart.x_range = 0, times[-1]
    return chart


def contour_chart(say: Wording, model: SolidPierModel, channels: Channels, step: float) -> Chart:
    """At the greatest tension in the column. The field is not stored: it is found again from the motion."""
    of_column = [channels[name, "stress_mpa"] for name in model.rows if name.startswith("column")]
    last, half = max(int(np.max(of_column, axis=0).argmax()), 1), model.half
    ground = channels[PIER, "ground_m_s2"][: last + 1]
    sweep = Sweep(half, [ground], [step], model.given.damping_ratio, model.dashpot)
    stresses = half.grid.vertical_stress() @ (half.shapes @ sweep.last_displacements()) / 1e6
    reach = float(np.abs(stresses).max()) or 1.0
    edges = np.linspace(-reach, reach, len(_COMPRESSION_TO_TENSION) + 1)
    labels = [say("{} to {} MPa", rounded(a, 2), rounded(b, 2)) for a, b in pairwise(edges)]
    title = say("Vertical stress at {} ms", f"{1000 * last * step:.1f}")
    chart = Chart(title, say("Width (m)"), say("Height (m)"), HALF, 260, is_to_scale=True)
    cells = zip(np.digitize(stresses, edges[1:-1]), half.grid.rows, half.grid.columns, strict=True)
    for band, row, column in sorted(cells):
        for side in (-1, 1):
            corners = box(*side * half.x[column : column + 2], *half.y[row : row + 2])
            chart.patches.append(Patch(corners, _COMPRESSION_TO_TENSION[band], labels[band]))
    return chart
