"""The Japanese specifications for highway bridges. All of it is from secondary sources (S)."""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Ground = Literal["I", "II", "III"]
Spectrum = Literal["level_1", "level_2_type_i", "level_2_type_ii"]
Zone = Literal["A", "B", "C"]

SEISMIC_COEFFICIENT: dict[Ground, float] = {"I": 0.20, "II": 0.25, "III": 0.30}
RESIDUAL_DRIFT_LIMIT = 0.01
RESIDUAL_DRIFT_SOURCE = "Highway bridge specifications: h/100 (S)"


class _Shape(NamedTuple):
    """Sa in gal at 5 % damping: rising × T^p, then the plateau, then falling/T^q."""

    rising: float
    plateau: float
    plateau_from: float
    plateau_to: float
    falling: float
    floor: float = 0.0


_SHAPES: dict[Spectrum, dict[Ground, _Shape]] = {
    "level_1": {
        "I": _Shape(431, 200, 0.1, 1.1, 220, floor=160),
        "II": _Shape(427, 250, 0.2, 1.3, 325, floor=200),
        "III": _Shape(430, 300, 0.34, 1.5, 450, floor=240),
    },
    "level_2_type_i": {
        "I": _Shape(2579, 1400, 0.16, 0.6, 840),
        "II": _Shape(2153, 1300, 0.22, 0.9, 1170),
        "III": _Shape(1719, 1200, 0.34, 1.4, 1680),
    },
    "level_2_type_ii": {
        "I": _Shape(4463, 2000, 0.3, 0.7, 1104),
        "II": _Shape(3224, 1750, 0.4, 1.2, 2371),
        "III": _Shape(2381, 1500, 0.5, 1.5, 2948),
    },
}


def zone_factor(spectrum: Spectrum, zone: Zone) -> float:
    """cz. Level 2 Type I has had its own since 2012."""
    if spectrum == "level_2_type_i":
        return {"A": 1.2, "B": 1.0, "C": 0.8}[zone]
    return {"A": 1.0, "B": 0.85, "C": 0.7}[zone]


def design_spectrum(
    periods: ArrayLike, spectrum: Spectrum, ground: Ground, zone: Zone = "A", damping: float = 0.05
) -> NDArray[np.float64]:
    """Spectral acceleration S = cz cD S0, in m/s², with cD = 1.5/(40h + 1) + 0.5."""
    period, shape = np.asarray(periods, dtype=np.float64), _SHAPES[spectrum][ground]
    rise, fall = (2 / 3, 5 / 3) if spectrum == "level_2_type_ii" else (1 / 3, 1)
    standard = np.select(
        [period < shape.plateau_from, period <= shape.plateau_to],
        [np.maximum(shape.rising * period**rise, shape.floor), shape.plateau],
        shape.falling / np.maximum(period, shape.plateau_to) ** fall,
    )
    return zone_factor(spectrum, zone) * (1.5 / (40 * damping + 1) + 0.5) * standard / 100


def column_strength_ratio(slenderness: float) -> float:
    """Pu/Py: the strength of a steel column under axial load alone."""
    if slenderness <= 0.2:
        return 1.0
    if slenderness <= 1.0:
        return 1.109 - 0.545 * slenderness
    return 1 / (0.773 + slenderness**2)
