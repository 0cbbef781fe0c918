"""The straight piece of its law that a fibre is on."""

from typing import NamedTuple

from pierwise.engine.simd import Lanes

ENDLESS = 1e30
"""Stands for the end of a line that has none."""


class Span(NamedTuple):
    """The strains between which a line holds. A tangent to a curve has none."""

    low: Lanes
    high: Lanes


class Line(NamedTuple):
    """stress = modulus × (strain − lost × strain − offset)."""

    lost: Lanes
    offset: Lanes
    flows: Lanes  # 1 if the fibre's history changes along it, and else 0
