"""Places bridges on a plain map. It has no tiles, so that the page loads nothing from outside."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from pierwise_services.gateway.web.standing import BridgeRow

WIDTH, HEIGHT = 1000, 380

_MARGIN, _CELL, _LEAST_SPAN_DEG = 24, 11, 0.02


class Marker(NamedTuple):
    x: int
    y: int
    bridge: BridgeRow  # the most urgent of those that fall there


class Map(NamedTuple):
    markers: list[Marker]
    meridians: list[tuple[int, float]]  # where each is, and its degrees
    parallels: list[tuple[int, float]]
    unplaced: int


def _round_degrees(middle: float, span: float) -> list[float]:
    decade = 10 ** math.floor(math.log10(span / 3))
    step = decade * max(factor for factor in (1, 2, 5) if decade * factor <= span / 3 * 1.001)
    return [
        i * step
        for i in range(
            math.ceil((middle - span / 2) / step), math.floor((middle + span / 2) / step) + 1
        )
    ]


def map_of(bridges: Sequence[BridgeRow]) -> Map | None:
    """`bridges` are the most urgent first."""
    placed = [
        (b.latitude, b.longitude, b)
        for b in bridges
        if b.latitude is not None and b.longitude is not None
    ]
    if not placed:
        return None
    (south, north), (west, east) = (
        (min(each), max(each)) for each in list(zip(*placed, strict=True))[:2]
    )
    latitude, longitude = (south + north) / 2, (west + east) / 2
    narrowing = max(math.cos(math.radians(latitude)), 0.1)
    per_degree = min(
        (HEIGHT - 2 * _MARGIN) / max(north - south, _LEAST_SPAN_DEG),
        (WIDTH - 2 * _MARGIN) / max((east - west) * narrowing, _LEAST_SPAN_DEG),
    )

    def across(degrees: float) -> int:
        return round(WIDTH / 2 + (degrees - longitude) * narrowing * per_degree)

    def down(degrees: float) -> int:
        return round(HEIGHT / 2 - (degrees - latitude) * per_degree)

    cells: dict[tuple[int, int], Marker] = {}
    for its_latitude, its_longitude, bridge in placed:
        x, y = across(its_longitude), down(its_latitude)
        cells.setdefault((x // _CELL, y // _CELL), Marker(x, y, bridge))
    return Map(
        list(cells.values())[::-1],
        [
            (across(each), each)
            for each in _round_degrees(longitude, WIDTH / per_degree / narrowing)
        ],
        [(down(each), each) for each in _round_degrees(latitude, HEIGHT / per_degree)],
        len(bridges) - len(placed),
    )
