"""The shear strength of a column as its ductility grows, after Kowalsky and Priestley (2000) (S)."""

import math
from typing import Any

import numpy as np

from pierwise.standards.concrete.columns import SwayingColumn
from pierwise.standards.concrete.japanese import size_factor

_COT_30 = math.sqrt(3)
# Assumed: whatever the hoops, the web is crushed once they carry this share of its strength.
_CRUSHING = 0.25


def concrete_share(column: SwayingColumn, ductility: Any, two_way: float = 0.0) -> Any:
    """Vc = α β γ √fc · 0.8 Ag, where γ falls from 0.29 to 0.05 as the displacement ductility grows.

    It falls sooner under sway in two directions, for which `two_way` is 1. We multiply it by the
    Japanese factor for size, which is 1 up to an effective depth of 1 m and less for most real piers.
    """
    alpha = min(max(3 - column.shear_span / column.depth, 1.0), 1.5)
    beta = min(0.5 + 20 * column.bar_ratio, 1.0)
    gamma = np.minimum(np.maximum(0.37 - 0.04 * (two_way + ductility), 0.05), 0.29)
    of_size = size_factor(column.depth - column.cover)
    return of_size * alpha * beta * gamma * column.root_strength * 0.8 * column.web_area


def hoop_share(column: SwayingColumn) -> float:
    """Vs = Av fyh (D − c − cover) cot 30°/s, and π/4 of that for curved hoops."""
    cracked = column.depth - column.neutral_axis
    pulled = sum(hoop.pull * max(cracked - hoop.inset, 0) for hoop in column.hoops)
    return min(column.slant * _COT_30 * pulled, _CRUSHING * column.strength * 0.8 * column.web_area)


def load_share(column: SwayingColumn) -> float:
    """Vp = P (D − c)/2L."""
    return column.load * max(column.depth - column.neutral_axis, 0.0) / (2 * column.shear_span)


def shear_strength(column: SwayingColumn, ductility: Any, two_way: float = 0.0) -> Any:
    return concrete_share(column, ductility, two_way) + hoop_share(column) + load_share(column)
