"""A screened bridge's curves, with the band that what is unknown leaves to that of extensive damage."""

import numpy as np

from pierwise.fragility.hazard import probability
from pierwise.naming import short_name
from pierwise.reports.charts.chart import PENS, TWO_THIRDS, Chart, Line, Patch
from pierwise.reports.drawings.sheet import INK
from pierwise.reports.language.wording import Wording
from pierwise.standards.hazus import DISPERSION
from pierwise.v1.screening_pb2 import Screening

_BAND = "#f6dfe1"


def screening_chart(say: Wording, screening: Screening) -> Chart:
    _, _, extensive, complete = screening.curves
    widest = min(1.8 * complete.median_g, 6.0)
    intensities = np.linspace(widest / 400, widest, 300)
    chart = Chart(say("Screening"), "Sa(1 s) (g)", say("Probability of exceedance"), TWO_THIRDS)
    chart.x_range, chart.y_range = (0, widest), (0, 1)
    alone = [probability(intensities, each.median_g, each.dispersion) for each in screening.curves]
    # Curves of unequal dispersion cross, but a state is reached whenever a worse one is.
    reached = np.maximum.accumulate(alone[::-1])[::-1]
    for curve, shares, pen in zip(screening.curves, reached, PENS, strict=False):
        chart.lines.append(
            Line(intensities, shares, *pen, say.phrase(f"{short_name(curve, 'state')} damage"), 1.4)
        )
    if not screening.cases:
        return chart
    for median in screening.hazus_medians_g[2:3]:
        shares = probability(intensities, median, DISPERSION)
        chart.lines.append(
            Line(intensities, shares, INK, "", say("Extensive damage by Hazus"), 0.7)
        )
    if_known = max(extensive.dispersion**2 - extensive.unknown_dispersion**2, 0.01) ** 0.5
    most, least = (
        np.column_stack([intensities, probability(intensities, median, if_known)])
        for median in (extensive.low_g, extensive.high_g)
    )
    chart.patches.append(
        Patch(np.concatenate([most, least[::-1]]), _BAND, say("80 % band of extensive damage"))
    )
    return chart
