"""One chart: its axes, its lines and its key."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from pierwise.reports.drawings.sheet import INK, SOFT, Array, Drawn, Sheet, box, text_width
from pierwise.reports.labels import rounded

# Told apart under the common kinds of colour blindness. Dashes differ as well.
BLUE, ORANGE, RED, GREY, GREEN, PINK = (
    "#0072b2",
    "#e69f00",
    "#b2182b",
    "#6b7280",
    "#009e73",
    "#cc79a7",
)
DASHED, DOTTED = "6 3", "1.5 2.5"
PENS = [
    (BLUE, ""),
    (ORANGE, DASHED),
    (RED, "7 2 1.5 2"),
    (GREY, DOTTED),
    (GREEN, ""),
    (PINK, DASHED),
    (INK, ""),
]

# Widths in pixels, as shares of a page.
THIRD, HALF, TWO_THIRDS = 240, 368, 496

_GRID = "#e5e7eb"
_SMALL_PX, _LEFT_PX, _RIGHT_PX = 10, 46, 26
_TOLERANCE_PX = 0.15

Range = tuple[float, float]


class Line(NamedTuple):
    x: ArrayLike
    y: ArrayLike
    colour: str = BLUE
    dashes: str = ""
    label: str = ""
    width: float = 0.8  # With none, only its dots are drawn.
    has_dots: bool = False


class Patch(NamedTuple):
    corners: ArrayLike
    colour: str
    label: str = ""


class _Axis(NamedTuple):
    ticks: list[float]
    ends: Range
    is_logarithmic: bool = False

    def share(self, values: ArrayLike) -> Array:
        """From 0 at one end to 1 at the other. What lies beyond is held at the end."""
        within, (least, most) = np.clip(np.asarray(values, dtype=float), *self.ends), self.ends
        if self.is_logarithmic:
            return np.log(within / least) / math.log(most / least)
        return (within - least) / (most - least)


def _linear_axis(ends: Range, most_steps: float, is_exact: bool) -> _Axis:
    least, most = ends
    if most - least < 1e-9:
        least, most = least - 1e-3, most + 1e-3
    decade = 10.0 ** math.floor(math.log10((most - least) / most_steps))
    step = next(
        decade * factor
        for factor in (1, 2, 5, 10, 20)
        if (most - least) / (decade * factor) <= most_steps
    )
    if not is_exact:
        least, most = least - 0.04 * (most - least) * bool(least), most + 0.04 * (most - least)
    steps = range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1)
    return _Axis([i * step for i in steps], (least, most))


def _logarithmic_axis(least: float, most: float) -> _Axis:
    decades = range(math.floor(math.log10(least)), math.ceil(math.log10(most)) + 1)
    factors = (1, 2, 5) if len(decades) < 6 else (1,)
    ticks = [factor * 10.0**decade for decade in decades for factor in factors]
    within = [tick for tick in ticks if 0.999 * least <= tick <= 1.001 * most]
    return _Axis(within, (least, most), is_logarithmic=True)


def _thinned(points: Array) -> Array:
    """Keeps every peak, and elsewhere a point wherever the line has bent enough to be seen."""
    if len(points) < 100:
        return points
    steps = np.diff(points, axis=0)
    lengths, headings = np.hypot(*steps.T), np.arctan2(steps[:, 1], steps[:, 0])
    turns = np.abs((np.diff(headings) + np.pi) % (2 * np.pi) - np.pi)
    bending = np.sqrt(turns * np.maximum(lengths[1:], lengths[:-1]) / (8 * _TOLERANCE_PX)).cumsum()
    is_kept = np.diff(np.floor(bending), prepend=0) > 0
    is_kept |= (steps[1:] * steps[:-1] < 0).any(axis=1)
    return points[np.concatenate([[True], is_kept, [True]])]


def _dashing(line: Line) -> str:
    return f' stroke-dasharray="{line.dashes}"' if line.dashes else ""


@dataclass
class Chart:
    title: str
    x_label: str = ""
    y_label: str = ""
    width: int = THIRD
    height: int = 150  # of the area within its axes
    x_range: Range | None = None
    y_range: Range | None = None
    is_logarithmic: bool = False  # It then needs both ranges.
    is_to_scale: bool = False
    has_axes: bool = True
    lines: list[Line] = field(default_factory=list)
    patches: list[Patch] = field(default_factory=list)

    @property
    def _size(self) -> Array:
        return np.array([self.width - _LEFT_PX * self.has_axes - _RIGHT_PX, self.height], float)

    def _axes(self) -> tuple[_Axis, _Axis]:
        if self.is_logarithmic and self.x_range and self.y_range:
            return _logarithmic_axis(*self.x_range), _logarithmic_axis(*self.y_range)
        shapes = [np.column_stack([line.x, line.y]) for line in self.lines]
        points = np.concatenate([*shapes, *(patch.corners for patch in self.patches)])
        points = np.nan_to_num(points, posinf=0, neginf=0)
        least, most = points.min(axis=0), points.max(axis=0)
        if self.is_to_scale:
            reach = self._size * ((most - least) / self._size).max() * 0.52
            least, most = (least + most) / 2 - reach, (least + most) / 2 + reach
        x, y = (
            _linear_axis(given or ends, steps, bool(given) or self.is_to_scale)
            for given, ends, steps in zip(
                (self.x_range, self.y_range),
                zip(least, most, strict=True),
                np.maximum(self._size / [36, 22], 3),
                strict=True,
            )
        )
        return x, y

    def _draw_axes(self, sheet: Sheet, x: _Axis, y: _Axis) -> None:
        width, height = self._size
        across = [rounded(tick, 4) for tick in x.ticks]
        room = width * min(np.diff(x.share(x.ticks)), default=1.0)
        is_crowded = max((text_width(each, _SMALL_PX) for each in across), default=0) > room - 3
        for i, (at, words) in enumerate(zip(x.share(x.ticks) * width, across, strict=True)):
            sheet.outline([[at, 0], [at, height]], None, _GRID, 0.6)
            if not is_crowded or i % 2 == (across.index("0") % 2 if "0" in across else 0):
                sheet.text((at, height + 13), words.replace("-", "−"), colour=SOFT, size=_SMALL_PX)
        for at, tick in zip((1 - y.share(y.ticks)) * height, y.ticks, strict=True):
            sheet.outline([[0, at], [width, at]], None, _GRID, 0.6)
            sheet.text(
                (-4, at + 3.5), rounded(tick, 4).replace("-", "−"), "end", SOFT, size=_SMALL_PX
            )
        sheet.outline([[0, 0], [0, height], [width, height]], None, SOFT, 0.7)
        sheet.text((width / 2, height + 27), self.x_label, colour=SOFT, size=_SMALL_PX)
        sheet.text((6 - _LEFT_PX, -9), self.y_label, "start", SOFT, size=_SMALL_PX)

    def _draw_key(self, sheet: Sheet) -> None:
        left = (6 - _LEFT_PX) * self.has_axes
        x, y = float(left), sheet.bottom + 14
        named: dict[str, Line | Patch] = {each.label: each for each in self.lines}
        named |= {each.label: each for each in self.patches}
        named.pop("", None)
        for words, each in named.items():
            width = 22 + text_width(words, _SMALL_PX)
            if x > left and x + width > self._size[0] + 10:
                x, y = left, y + 14
            if isinstance(each, Patch):
                sheet.outline(box(x, x + 16, y - 8, y + 1), each.colour, "none")
            elif each.width:
                ends = [[x, y - 3.5], [x + 18, y - 3.5]]
                sheet.outline(ends, None, each.colour, 1.3, _dashing(each))
            else:
                sheet.dot((x + 9, y - 3.5), 3.5, each.colour)
            sheet.text((x + 22, y), words, "start", size=_SMALL_PX)
            x += width + 8

    def drawn(self) -> Drawn:
        sheet, (x, y) = Sheet(), self._axes()

        def on_sheet(across: ArrayLike, up: ArrayLike) -> Array:
            shares = np.column_stack([x.share(across), 1 - y.share(up)])
            return np.nan_to_num(shares) * self._size

        # An unseen frame gives the charts of a row the same margins, whatever their labels are.
        left = -_LEFT_PX * self.has_axes
        sheet.outline(box(left, self._size[0] + _RIGHT_PX - 16, 0, self.height), None, "none")
        title_at = left + 6 * self.has_axes, -24 if self.has_axes else -8
        sheet.text(title_at, self.title, "start", INK, is_bold=True, size=11)
        if self.has_axes:
            self._draw_axes(sheet, x, y)
        for patch in self.patches:
            sheet.outline(on_sheet(*np.transpose(patch.corners)), patch.colour, patch.colour, 0.5)
        for line in self.lines:
            points = on_sheet(line.x, line.y)
            if line.width:
                sheet.outline(_thinned(points), None, line.colour, line.width, _dashing(line))
            for point in points if line.has_dots else ():
                sheet.dot(point, 2 if line.width else 3.5, line.colour)
        self._draw_key(sheet)
        return sheet.drawn(self.title)
