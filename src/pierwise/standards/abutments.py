"""The backfill and the shear keys of a seat abutment, after Caltrans' criteria of 2019 (S)."""

import math
from typing import NamedTuple

KEY_SHARE = 0.3
"""Of the dead load on its support, that a shear key takes."""

_FOOT, _KIP, _INCH = 0.3048, 4448.2216, 0.0254
_LOWEST_FT, _HIGHEST_FT = 2.0, 10.0


class Passive(NamedTuple):
    stiffness: float
    strength: float


def backfill(width: float, height: float, skew_deg: float) -> Passive:
    """K = w (5.5 h + 20) kip/in and P = 5.5 w h^2.5/(1 + 2.37 h) kip, for h from 2 to 10 feet.

    A higher wall counts as 10 feet, and a lower one by its share of 2. Skew takes exp(−S/45°) of both (U).
    """
    tall = min(max(height / _FOOT, _LOWEST_FT), _HIGHEST_FT)
    wide = width / _FOOT * min(height / _FOOT / _LOWEST_FT, 1.0) * math.exp(-abs(skew_deg) / 45)
    return Passive(
        wide * (5.5 * tall + 20) * _KIP / _INCH, 5.5 * wide * tall**2.5 / (1 + 2.37 * tall) * _KIP
    )
