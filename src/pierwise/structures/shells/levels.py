"""The heights of the rings of nodes in a pipe pier's shells."""

import itertools
import math

import numpy as np

from pierwise.engine.frame import Array
from pierwise.structures.shells.pier import USUAL_SPACING, ShellPier

# Elements are twice as high at this many half waves from a weak level, which is where a buckle ends.
_REACH = 2.0
_HIGHEST = 0.98  # of the height
_NEAREST = 0.002  # of the diameter; two levels that are closer are taken as one


def _weak_levels(pier: ShellPier) -> list[float]:
    """Those next to which the wall may buckle. The first is the base."""
    edges = [edge for patch in pier.patches for edge in (patch.bottom, patch.top)]
    edges += [pier.bulge.height] if pier.bulge else []
    levels = {*(course.bottom for course in pier.courses), *edges}
    return sorted(level for level in levels if level < _HIGHEST * pier.height)


def top_of_shells(pier: ShellPier) -> float:
    """It is at a diaphragm, above which the pier stays elastic."""
    needed = max(pier.height / 2, _weak_levels(pier)[-1] + pier.diameter)
    spacing = pier.diaphragm_spacing
    return min(spacing * math.ceil(needed / spacing - 1e-9), _HIGHEST * pier.height)


def diaphragm_levels(pier: ShellPier) -> list[float]:
    """Those of the shells. The last is their top."""
    spacing, top = pier.diaphragm_spacing, top_of_shells(pier)
    count = math.ceil((top - _NEAREST * pier.diameter) / spacing)
    return [*(i * spacing for i in range(1, count)), top]


def _sizes(pier: ShellPier, levels: Array) -> Array:
    """The height that an element should have at each level.

    Evenly spaced, the paper's thirty would leave too few in a buckle, so they crowd toward the base. As many
    again crowd toward each side of every other weak level.
    """
    divisions, first = pier.divisions, diaphragm_levels(pier)[0]
    coarsest = min(pier.diaphragm_spacing, USUAL_SPACING * pier.diameter) / divisions.per_interval
    sizes = np.full_like(levels, coarsest)
    for weak in _weak_levels(pier):
        reach = _REACH * pier.half_wave_at(weak)
        finest = (
            reach * math.atan2(math.inf if weak else first, reach) / divisions.to_first_diaphragm
        )
        sizes = np.minimum(sizes, finest * (1 + ((levels - weak) / reach) ** 2))
    return sizes


def ring_levels(pier: ShellPier) -> Array:
    fixed = [0.0, *diaphragm_levels(pier)]
    for level in _weak_levels(pier):
        if min(abs(level - other) for other in fixed) > _NEAREST * pier.diameter:
            fixed.append(level)
    levels = [0.0]
    for low, high in itertools.pairwise(sorted(fixed)):
        edges = np.linspace(low, high, 2001)
        counts = np.cumsum([0, *np.diff(edges) / _sizes(pier, (edges[1:] + edges[:-1]) / 2)])
        inner = np.linspace(0, counts[-1], max(round(counts[-1]), 1) + 1)[1:-1]
        levels += [*np.interp(inner, counts, edges), high]
    return np.array(levels)
