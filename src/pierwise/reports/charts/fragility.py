"""A structure's fragility curves, with the capacities that they were fitted to."""

import numpy as np

from pierwise.fragility.hazard import probability
from pierwise.naming import short_name
from pierwise.reports.charts.chart import PENS, TWO_THIRDS, Chart, Line, Patch
from pierwise.reports.language.wording import Wording
from pierwise.v1.result_pb2 import StructureResult

_LABELS = {"pga": "PGA (g)", "pgv": "PGV (m/s)", "sa": "Sa(T1) (g)"}
_BOUNDS = "#d9eaf4"


def fragility_chart(say: Wording, structure: StructureResult, measure: str) -> Chart:
    first = structure.fragilities[0]
    widest = 1.3 * max(capacity.intensity for capacity in first.capacities)
    intensities = np.linspace(widest / 200, widest, 200)
    chart = Chart(say("Fragility"), _LABELS[measure], say("Probability of exceedance"), TWO_THIRDS)
    chart.x_range, chart.y_range = (0, widest), (0, 1)
    for curve, pen in zip(structure.fragilities, PENS, strict=False):
        if curve.HasField("median"):
            label = say.phrase(short_name(curve, "limit").replace("_", " ") or "any limit")
            shares = probability(intensities, curve.median, curve.dispersion)
            chart.lines.append(Line(intensities, shares, *pen, label, 1.4))
    most, least = (
        np.column_stack([intensities, probability(intensities, median, first.dispersion)])
        for median in (first.median_low, first.median_high)
    )
    bounds = np.concatenate([most, least[::-1]])
    chart.patches.append(Patch(bounds, _BOUNDS, say("90 % bounds of its median")))
    reached = sorted(capacity.intensity for capacity in first.capacities if capacity.reached)
    shares = (np.arange(len(reached)) + 0.5) / len(first.capacities)
    chart.lines.append(Line(reached, shares, label=say("Capacities"), width=0, has_dots=True))
    return chart
