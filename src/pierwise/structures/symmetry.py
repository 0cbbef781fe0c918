"""Whether a structure is the same from every side, and so needs shaking in only one direction."""

import enum
from collections.abc import Iterable


class Symmetry(enum.IntEnum):
    """A whole has the least symmetry of its parts."""

    NONE = 0
    SQUARE = 1  # A quarter of a turn leaves it as it was.
    ROUND = 2


def symmetry_of_supports(stiffness: Iterable[float]) -> Symmetry:
    """Of springs along x, y and z, and then about them."""
    along_x, along_y, _, about_x, about_y, _ = stiffness
    return Symmetry.ROUND if along_x == along_y and about_x == about_y else Symmetry.NONE
