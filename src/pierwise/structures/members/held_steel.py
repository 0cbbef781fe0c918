"""The parts that are checked at a hinge of a steel member that is held at both ends."""

import functools
from collections.abc import Callable
from dataclasses import replace

from pierwise import doubts
from pierwise.standards import tsuboi_2007
from pierwise.structures.parts import FrameHinge, Limit, Parts, StrainedSection, StretchedSteel
from pierwise.structures.sections.steel_section import SteelSection

# No limit can be worked out for a member at its squash load, which fails its buckling check anyway.
_MOST_OF_SQUASH_LOAD = 0.9


def _allowed(section: SteelSection, whole: float) -> Callable[[float], StrainedSection]:
    @functools.lru_cache(maxsize=8)
    def under(compression: float) -> StrainedSection:
        if not section.is_bare_pipe:
            return section.strained(compression, {})
        pier = replace(section.as_pipe(), height=whole, axial_load=compression)
        outside = doubts.OUTSIDE_RANGE.each_saying(tsuboi_2007.strain_flags(pier, True))
        source = f"{tsuboi_2007.PAPER}, eq. 8 (P)"
        return StrainedSection(Limit(tsuboi_2007.ultimate_strain(pier), source, outside))

    return under


def held_steel_parts(section: SteelSection, length: float, whole: float, load: float) -> Parts:
    """`length` is that of this section, and `whole` that of the member."""
    # Sway is in the analysis, so a member's own buckling is that between its ends.
    member, squash = section.member(length, 2, whole, load, True, False), section.squash_load
    hinge = FrameHinge(load, squash, _MOST_OF_SQUASH_LOAD * squash, True, _allowed(section, whole))
    return hinge, StretchedSteel(), member
