"""The convex hull of an orbit. A general library takes a third as long as the analysis itself."""

import numpy as np
from numpy.typing import NDArray

from pierwise.compilation import entry_point, inlined

Array = NDArray[np.float64]

# An orbit is smooth, so one point in so many finds an octagon that holds nearly all of it.
_STRIDE = 8


@inlined
def _turn(x: Array, y: Array, start: int, end: int, point: int) -> float:
    """Positive when the point lies to the left of the line from start to end."""
    return (x[end] - x[start]) * (y[point] - y[start]) - (y[end] - y[start]) * (x[point] - x[start])


@entry_point
def _outlying(x: Array, y: Array) -> NDArray[np.int64]:
    """The points that may be corners: all but those within the octagon of some that reach far."""
    far, reaches = np.zeros(8, np.int64), np.full(8, -np.inf)
    for i in range(0, len(x), _STRIDE):
        along = x[i], x[i] + y[i], y[i], y[i] - x[i], -x[i], -x[i] - y[i], -y[i], x[i] - y[i]
        for way in range(8):
            if along[way] > reaches[way]:
                far[way], reaches[way] = i, along[way]
    is_within, sides = np.ones(len(x), np.bool_), 0
    for way in range(8):
        start, end = far[way - 1], far[way]
        x0, y0, dx, dy = x[start], y[start], x[end] - x[start], y[end] - y[start]
        if dx or dy:
            sides += 1
            for i in range(len(x)):
                is_within[i] &= dx * (y[i] - y0) > dy * (x[i] - x0)
    return np.flatnonzero(~is_within) if sides > 2 else np.arange(len(x))


@entry_point
def _quickhull(x: Array, y: Array, first: int, last: int) -> NDArray[np.int64]:
    points, corners, count = np.arange(len(x)), np.empty(len(x) + 2, np.int64), 0
    # An edge, and the span of `points` that may lie outside it.
    edges = [(last, first, 0, len(x)), (first, last, 0, len(x))]
    while edges:
        start, end, low, high = edges.pop()
        outside, farthest, most = low, -1, 0.0
        for i in range(low, high):
            point = points[i]
            distance = -_turn(x, y, start, end, point)
            if distance > 0 and point != start and point != end:
                points[i], points[outside] = points[outside], point
                outside += 1
                if distance > most:
                    farthest, most = point, distance
        if farthest < 0 or count + len(edges) >= len(x):
            corners[count] = start
            count += 1
        else:
            edges.append((farthest, end, low, outside))
            edges.append((start, farthest, low, outside))
    return corners[:count]


def convex_hull(x: Array, y: Array) -> tuple[Array, Array]:
    """Its corners, anticlockwise. A straight orbit has its two ends."""
    kept = _outlying(x, y)
    x, y = x[kept], y[kept]
    along = x if np.ptp(x) >= np.ptp(y) else y
    corners = _quickhull(x, y, int(along.argmin()), int(along.argmax()))
    return x[corners], y[corners]
