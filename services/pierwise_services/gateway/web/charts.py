"""The page's charts: motions' spectra against the design spectrum, and fragility curves."""

from collections.abc import Mapping, Sequence

import numpy as np
from markupsafe import Markup

from pierwise.fragility.hazard import probability
from pierwise.motions.description import PERIODS
from pierwise.motions.loading import design_target
from pierwise.reports.charts.chart import DASHED, PENS, Chart, Line
from pierwise.reports.drawings.sheet import INK, Array
from pierwise.v1.motion_pb2 import Motion
from pierwise.v1.result_pb2 import Fragility
from pierwise_services.gateway.web.wording import Wording

_PENS = [(colour, dashes) for dashes in ("", DASHED) for colour, _ in PENS]
_WIDTH_PX, _HEIGHT_PX = 420, 220

MOST_SERIES = len(_PENS)


def spectra_chart(spectra: Mapping[str, Sequence[Array]], design: Motion, words: Wording) -> Markup:
    """`spectra` has those of each motion's components, by the motion's id."""
    lines = [
        Line(PERIODS, values, *pen, id, 1.0)
        for (id, components), pen in zip(spectra.items(), _PENS, strict=False)
        for values in components
    ]
    lines.append(
        Line(PERIODS, design_target(design)(PERIODS), INK, "", words("Design spectrum"), 2)
    )
    most = max(float(np.max(line.y)) for line in lines)
    least = max(min(float(np.max(line.y)) for line in lines) / 30, most / 1e4)
    chart = Chart(
        words("Response spectra"),
        words("Period (s)"),
        words("Acceleration (m/s²), at 5 % damping"),
        _WIDTH_PX,
        _HEIGHT_PX,
        (PERIODS[0], PERIODS[-1]),
        (least, 1.3 * most),
        is_logarithmic=True,
        lines=[line._replace(y=np.maximum(line.y, least)) for line in lines],
    )
    return Markup(chart.drawn().svg)


def fragility_chart(curves: Mapping[str, Fragility], measure: str, words: Wording) -> Markup:
    widest = 1.5 * max(curve.median for curve in curves.values())
    intensities = np.linspace(widest / 400, widest, 200)
    lines = [
        Line(intensities, probability(intensities, curve.median, curve.dispersion), *pen, id, 1.5)
        for (id, curve), pen in zip(curves.items(), _PENS, strict=False)
    ]
    title = words("Probability that a limit is exceeded")
    chart = Chart(title, measure, "", _WIDTH_PX, _HEIGHT_PX, (0, widest), (0, 1), lines=lines)
    return Markup(chart.drawn().svg)
