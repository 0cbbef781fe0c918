"""A sheet of SVG, and views of it in which shapes are given in metres.

It uses no style sheet and no `style` attribute, so it looks the same in a PDF, in an image and within a
page that has a strict content policy.
"""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from markupsafe import escape
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Anchor = Literal["start", "middle", "end"]
Moves = Mapping[tuple[str, str], ArrayLike]
"""For each channel of a history: how far each corner of a shape goes, right and up, for a unit of it."""

INK, SOFT, RULE = "#1f2937", "#4b5563", "#9ca3af"
TEXT_PX = 12

_FONTS = "DejaVu Sans, IPAexGothic, Hiragino Sans, Yu Gothic, Noto Sans CJK JP, sans-serif"
_MARGIN_PX = 8
_PAGE_UP = np.array([1.0, -1.0])


class Drawn(NamedTuple):
    title: str
    svg: str
    width: int
    height: int


def channel_name(component: str, quantity: str) -> str:
    return f"{component}.{quantity}"


def text_width(words: str, size: float = TEXT_PX) -> float:
    """An estimate, in pixels, that errs on the wide side."""
    return size * sum(1.0 if ord(letter) >= 0x2E80 else 0.58 for letter in words)


def box(left: float, right: float, bottom: float, top: float) -> Array:
    return np.array([[left, bottom], [right, bottom], [right, top], [left, top]])


def ring(radius: float, count: int = 64) -> Array:
    turn = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return radius * np.stack([np.cos(turn), np.sin(turn)], axis=1)


def round_length(most: float) -> float:
    """The longest of 1, 2, 5, 10, 20 and so on that is no longer than this."""
    decade = 10 ** math.floor(math.log10(most))
    return decade * max(factor for factor in (1, 2, 5) if decade * factor <= most * 1.0001)


class Sheet:
    """Its places are in pixels, with y down. It grows to hold whatever is put on it."""

    def __init__(self, is_playable: bool = False) -> None:
        self.is_playable = is_playable
        self._elements: list[str] = []
        self._least, self._most = np.full(2, np.inf), np.full(2, -np.inf)

    def _hold(self, points: Array) -> None:
        self._least = np.minimum(self._least, points.min(axis=0))
        self._most = np.maximum(self._most, points.max(axis=0))

    @property
    def left(self) -> float:
        return float(self._least[0])

    @property
    def right(self) -> float:
        return float(self._most[0])

    @property
    def top(self) -> float:
        return float(self._least[1])

    @property
    def bottom(self) -> float:
        return float(self._most[1])

    def outline(
        self,
        points: ArrayLike,
        fill: str | None,
        stroke: str = INK,
        width: float = 0.8,
        more: str = "",
    ) -> None:
        """With no `fill` it is an open line. `more` is further attributes."""
        self._hold(corners := np.asarray(points, dtype=float))
        listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in corners)
        self._elements.append(
            f'<{"polygon" if fill else "polyline"} points="{listed}" fill="{fill or "none"}" '
            f'stroke="{stroke}" stroke-width="{width:g}" stroke-linejoin="round"{more}/>'
        )

    def dot(self, at: ArrayLike, radius: float, fill: str, stroke: str = "none") -> None:
        x, y = centre = np.asarray(at, dtype=float)
        self._hold(np.array([centre - radius, centre + radius]))
        self._elements.append(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{fill}" stroke="{stroke}" '
            'stroke-width="2"/>'
        )

    def text(
        self,
        at: ArrayLike,
        words: str,
        anchor: Anchor = "middle",
        colour: str = INK,
        is_bold: bool = False,
        size: float = TEXT_PX,
    ) -> None:
        x, y = np.asarray(at, dtype=float)
        width = text_width(words, size) * (1.12 if is_bold else 1)
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        self._hold(np.array([[left, y - size], [left + width, y + 0.3 * size]]))
        weight = ' font-weight="bold"' * is_bold
        self._elements.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}" '
            f'font-size="{size:g}"{weight}>{escape(words)}</text>'
        )

    def drawn(self, title: str) -> Drawn:
        left, top = np.floor(self._least - _MARGIN_PX).astype(int)
        width, height = np.ceil(self._most - self._least + 2 * _MARGIN_PX).astype(int)
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" '
            f'width="{width}" height="{height}" font-family="{_FONTS}" role="img" '
            f'aria-label="{escape(title)}">'
        )
        return Drawn(title, "".join([opening, *self._elements, "</svg>"]), int(width), int(height))


@dataclass(frozen=True)
class View:
    """A part of a sheet in which places are in metres, with y up."""

    sheet: Sheet
    pixels_per_m: float
    origin: tuple[float, float] = (0.0, 0.0)

    def on_sheet(self, points: ArrayLike) -> Array:
        return np.asarray(points, dtype=float) * self.pixels_per_m * _PAGE_UP + self.origin

    def metres(self, pixels: float) -> float:
        return pixels / self.pixels_per_m

    def shape(
        self,
        points: ArrayLike,
        fill: str | None,
        stroke: str = INK,
        width: float = 0.8,
        moves: Moves | None = None,
    ) -> None:
        corners, more = self.on_sheet(points), ""
        if moves and self.sheet.is_playable:
            in_pixels = {
                channel_name(*channel): np.broadcast_to(way, corners.shape) * self.pixels_per_m
                for channel, way in moves.items()
            }
            listed = {name: (way * _PAGE_UP).round(2).tolist() for name, way in in_pixels.items()}
            more = f' data-moves="{escape(json.dumps(listed, separators=(",", ":")))}"'
        self.sheet.outline(corners, fill, stroke, width, more)

    def label(self, at: ArrayLike, words: str, down_px: float = 0.0, is_bold: bool = False) -> None:
        self.sheet.text(self.on_sheet(at) + np.array([0, down_px]), words, is_bold=is_bold)

    def dimension(self, start: ArrayLike, end: ArrayLike, words: str, offset_px: float) -> None:
        """Level or upright. It is drawn so far below the two places, or so far to their right."""
        ends = np.array([self.on_sheet(start), self.on_sheet(end)])
        is_level = abs(ends[1, 0] - ends[0, 0]) > abs(ends[1, 1] - ends[0, 1])
        across = np.array([0.0, 1.0] if is_level else [1.0, 0.0])
        ends += offset_px * across
        self.sheet.outline(ends, None, SOFT, 0.6)
        for each in ends:
            self.sheet.outline([each - 4 * across, each + 4 * across], None, SOFT, 0.6)
        middle = ends.mean(axis=0)
        if not is_level:
            side: Anchor = "start" if offset_px > 0 else "end"
            beside = middle + np.array([math.copysign(5, offset_px), 4])
            self.sheet.text(beside, words, side, SOFT, size=11)
        elif text_width(words, 11) < abs(ends[1, 0] - ends[0, 0]) + 12:
            below = middle + np.array([0, 14 if offset_px > 0 else -5])
            self.sheet.text(below, words, colour=SOFT, size=11)

    def scale_bar(self, at_px: tuple[float, float]) -> float:
        """Returns where its label ends on the sheet."""
        length, (x, y) = round_length(self.metres(90)), at_px
        end, words = x + length * self.pixels_per_m, f"{length:g} m"
        self.sheet.outline([[x, y - 8], [x, y - 3], [end, y - 3], [end, y - 8]], None, INK, 1)
        self.sheet.text((end + 5, y), words, "start", SOFT, size=11)
        return end + 5 + text_width(words, 11)
