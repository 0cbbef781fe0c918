"""The classes of highway bridges in FEMA's Hazus, and their fragility in Sa(1 s) (S)."""

import math
from typing import NamedTuple

DISPERSION = 0.6
UNCLASSIFIED = 28

_MAJOR_SPAN, _SHORT_SPAN = 150.0, 20.0
_SEISMIC_FROM, _SEISMIC_IN_CALIFORNIA_FROM = 1990, 1975


class _Class(NamedTuple):
    medians: tuple[float, float, float, float]  # in g, from slight to complete damage
    a: float  # with `b`, for the arching of the deck across its spans
    b: int
    follows_shape: bool  # of the spectrum, in its slight damage


class Bridge(NamedTuple):
    code: int  # the NBI's item 43A × 100 + 43B
    year: float
    spans: int
    longest_span: float
    skew_deg: float
    is_in_california: bool


_CLASSES = {
    1: _Class((0.4, 0.5, 0.7, 0.9), 0.25, 1, False),
    2: _Class((0.6, 0.9, 1.1, 1.7), 0.25, 1, False),
    3: _Class((0.8, 1.0, 1.2, 1.7), 0.25, 1, True),
    4: _Class((0.8, 1.0, 1.2, 1.7), 0.25, 1, True),
    5: _Class((0.25, 0.35, 0.45, 0.7), 0.25, 1, False),
    6: _Class((0.3, 0.5, 0.6, 0.9), 0.25, 1, False),
    7: _Class((0.5, 0.8, 1.1, 1.7), 0.25, 1, False),
    8: _Class((0.35, 0.45, 0.55, 0.8), 0.33, 0, False),
    9: _Class((0.6, 0.9, 1.3, 1.6), 0.33, 1, False),
    10: _Class((0.6, 0.9, 1.1, 1.5), 0.33, 0, True),
    11: _Class((0.9, 0.9, 1.1, 1.5), 0.33, 1, True),
    12: _Class((0.25, 0.35, 0.45, 0.7), 0.09, 1, False),
    13: _Class((0.3, 0.5, 0.6, 0.9), 0.09, 1, False),
    14: _Class((0.5, 0.8, 1.1, 1.7), 0.25, 1, False),
    15: _Class((0.75, 0.75, 0.75, 1.1), 0.05, 0, True),
    16: _Class((0.9, 0.9, 1.1, 1.5), 0.33, 1, True),
    17: _Class((0.25, 0.35, 0.45, 0.7), 0.25, 1, False),
    18: _Class((0.3, 0.5, 0.6, 0.9), 0.25, 1, False),
    19: _Class((0.5, 0.8, 1.1, 1.7), 0.25, 1, False),
    20: _Class((0.35, 0.45, 0.55, 0.8), 0.33, 0, False),
    21: _Class((0.6, 0.9, 1.3, 1.6), 0.33, 1, False),
    22: _Class((0.6, 0.9, 1.1, 1.5), 0.33, 0, True),
    23: _Class((0.9, 0.9, 1.1, 1.5), 0.33, 1, True),
    24: _Class((0.25, 0.35, 0.45, 0.7), 0.2, 1, False),
    25: _Class((0.3, 0.5, 0.6, 0.9), 0.2, 1, False),
    26: _Class((0.75, 0.75, 0.75, 1.1), 0.1, 0, True),
    27: _Class((0.75, 0.75, 0.75, 1.1), 0.1, 0, True),
    28: _Class((0.8, 1.0, 1.2, 1.7), 0.0, 0, False),
}


def class_of(bridge: Bridge) -> int:
    """Sources differ on whether a bridge is short by its length or its span. This takes the span."""
    code, western = bridge.code, bridge.is_in_california
    is_seismic = bridge.year >= (_SEISMIC_IN_CALIFORNIA_FROM if western else _SEISMIC_FROM)
    is_short = bridge.longest_span < _SHORT_SPAN
    # Each rule has its conventional class, and then its seismic one. The first that applies holds.
    rules = [
        (bridge.longest_span > _MAJOR_SPAN, 1, 2),
        (bridge.spans == 1, 3, 4),
        (101 <= code <= 106, 5 + western, 7),
        (205 <= code <= 206 and western, 8, 9),
        (201 <= code <= 206, 10, 11),
        (301 <= code <= 306, (24 if is_short else 12) + western, 14),
        (402 <= code <= 410, 26 + western if is_short else 15, 16),
        (501 <= code <= 506, 17 + western, 19),
        (605 <= code <= 606 and western, 20, 21),
        (601 <= code <= 607, 22, 23),
    ]
    return next((classes[is_seismic] for applies, *classes in rules if applies), UNCLASSIFIED)


def medians_of(bridge: Bridge) -> list[float]:
    """The last three are multiplied by √sin(90° − skew) and by 1 + A/(spans − B)."""
    (slight, *others), a, b, _ = _CLASSES[class_of(bridge)]
    arching = 1 + a / (bridge.spans - b) if bridge.spans > b else 1.0
    of_skew = math.sqrt(math.cos(math.radians(bridge.skew_deg)))
    return [slight, *(median * arching * of_skew for median in others)]


def shape_factor(hazus_class: int, sa: float, short_sa: float) -> float:
    """On the median of slight damage: min(1, 2.5 Sa(1 s)/Sa(0.3 s)), for the classes that have it."""
    return min(1.0, 2.5 * sa / short_sa) if _CLASSES[hazus_class].follows_shape else 1.0
