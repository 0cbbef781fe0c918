"""The charts of an input motion: its acceleration, and its spectra against design spectra."""

from collections.abc import Mapping

import numpy as np

from pierwise.reports.charts.chart import BLUE, DASHED, DOTTED, GREEN, ORANGE, Chart, Line
from pierwise.reports.drawings.sheet import INK, Array
from pierwise.reports.language.wording import Wording
from pierwise.v1.result_pb2 import MotionDescription

_COLOURS = {"east": BLUE, "north": ORANGE, "up": GREEN}
_HEIGHT = 150


def acceleration_chart(say: Wording, motion: MotionDescription, scale: float) -> Chart:
    """The components lie one over another, each as the outline of its peaks."""
    chart = Chart(say("Acceleration"), say("Time (s)"), "m/s²", 400, _HEIGHT)
    for record in motion.components:
        times = (np.arange(len(record.least_m_s2)) + 0.5) * record.interval_s
        outline = np.column_stack([record.least_m_s2, record.greatest_m_s2]).ravel()
        colour, label = _COLOURS[record.direction], say.phrase(record.direction)
        chart.lines.append(Line(times.repeat(2), scale * outline, colour, label=label, width=0.6))
    chart.x_range = 0, max(len(each.least_m_s2) * each.interval_s for each in motion.components)
    return chart


def spectrum_chart(
    say: Wording, motion: MotionDescription, scale: float, designs: Mapping[str, Array]
) -> Chart:
    periods = np.array(motion.periods_s)
    title, unit = say("Response spectrum, 5 % damping"), "m/s²"
    chart = Chart(title, say("Period (s)"), unit, 336, _HEIGHT, is_logarithmic=True)
    for record in motion.components:
        colour, label = _COLOURS[record.direction], say.phrase(record.direction)
        values = scale * np.array(record.spectrum_m_s2)
        chart.lines.append(Line(periods, values, colour, label=label, width=1.2))
    for (label, values), dashes in zip(designs.items(), (DASHED, DOTTED, "9 2 2 2"), strict=False):
        chart.lines.append(Line(periods, values, INK, dashes, label, 1.2))
    every = np.array([line.y for line in chart.lines])
    most = 1.5 * max(every.max(), 1e-6)
    chart.x_range = periods[0], periods[-1]
    chart.y_range = min(max(every.min() / 1.2, most / 1e4), most / 10), most
    return chart
