"""The page's charts, as SVG. Matplotlib would hold the interpreter for most of a second for each."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from markupsafe import Markup
from numpy.typing import ArrayLike

from pierwise.reports.drawings.sheet import SOFT, Array, Sheet, round_length

# Told apart under the common kinds of colour blindness. The dashes differ as well.
STYLES = [
    (colour, dashes)
    for dashes in ("", "6 3")
    for colour in ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
]
_WIDTH_PX, _HEIGHT_PX, _GRID = 440, 250, "#e5e7eb"


class Series(NamedTuple):
    name: str
    lines: Sequence[tuple[ArrayLike, ArrayLike]]
    colour: str
    dashes: str = ""
    width: float = 1.5


class Chart(NamedTuple):
    svg: Markup
    series: Sequence[Series]


class Scale(NamedTuple):
    label: str
    least: float
    most: float
    is_logarithmic: bool = False

    def shares(self, values: ArrayLike) -> Array:
        places = np.clip(np.asarray(values, float), self.least, self.most)
        ends = np.array([self.least, self.most])
        if self.is_logarithmic:
            places, ends = np.log(places), np.log(ends)
        return (places - ends[0]) / (ends[1] - ends[0])

    @property
    def ticks(self) -> list[float]:
        if not self.is_logarithmic:
            step = round_length((self.most - self.least) / 4)
            return [step * i for i in range(math.floor(self.most / step + 1e-9) + 1)]
        decades = range(math.floor(math.log10(self.least)), math.ceil(math.log10(self.most)) + 1)
        every = (factor * 10.0**decade for decade in decades for factor in (1, 2, 5))
        return [tick for tick in every if 0.999 * self.least <= tick <= 1.001 * self.most]


def chart(title: str, across: Scale, up: Scale, series: Sequence[Series]) -> Chart:
    sheet = Sheet()
    for tick, x in zip(across.ticks, across.shares(across.ticks) * _WIDTH_PX, strict=True):
        sheet.outline([[x, 0], [x, -_HEIGHT_PX]], None, _GRID, 1)
        sheet.text((x, 17), f"{tick:g}", colour=SOFT)
    for tick, y in zip(up.ticks, up.shares(up.ticks) * -_HEIGHT_PX, strict=True):
        sheet.outline([[0, y], [_WIDTH_PX, y]], None, _GRID, 1)
        sheet.text((-6, y + 4), f"{tick:g}", "end", SOFT)
    sheet.outline([[0, -_HEIGHT_PX], [0, 0], [_WIDTH_PX, 0]], None, SOFT, 1)
    sheet.text((_WIDTH_PX / 2, 36), across.label)
    sheet.text((sheet.left, -_HEIGHT_PX - 14), up.label, "start")
    for each in series:
        dashed = f' stroke-dasharray="{each.dashes}"' * bool(each.dashes)
        for x, y in each.lines:
            points = np.stack([across.shares(x) * _WIDTH_PX, up.shares(y) * -_HEIGHT_PX], axis=1)
            sheet.outline(points, None, each.colour, each.width, dashed)
    return Chart(Markup(sheet.drawn(title).svg), series)
