"""What every concrete shares: it takes no tension, and unloads in a straight line to where it bears."""

from collections.abc import Callable
from typing import Any, NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.materials.line import ENDLESS, Line, Span
from pierwise.engine.simd import Lanes, Mask, any_lane, spread, where


class History(NamedTuple):
    crushed: Lanes  # the shortening at which it comes to bear
    most: Lanes  # the greatest shortening so far
    stiffness: Lanes  # of unloading, over the modulus


def lines_of(
    crush: Callable[[Any, Lanes], tuple[History, Lanes]],
) -> tuple[Callable[..., tuple[Line, Span]], Callable[..., History]]:
    """A concrete's `line_at` and `after_flow`.

    `crush(constants, shortening)` is called only past the greatest shortening so far, and returns the
    history and the tangent over the modulus. That tangent leaves out the fall past the peak: with it,
    Newton's method cannot cross the small jump that a section makes as its cover spalls.
    """

    @inlined
    def line_at(law: Any, past: History, strain: Lanes, wanted: Mask) -> tuple[Line, Span]:
        bears, crushes = strain < -past.crushed, wanted & (strain < -past.most)
        slope = where(bears, past.stiffness, 0.0)
        line = Line(1.0 - slope, -slope * past.crushed, spread(0.0))
        span = where(bears, Span(-past.most, -past.crushed), Span(-past.crushed, spread(ENDLESS)))
        if any_lane(crushes):
            present, slope = crush(law, -strain)
            offset = slope * strain - present.stiffness * (strain + present.crushed)
            line = where(crushes, Line(1.0 - slope, offset, spread(1.0)), line)
            span = where(crushes, Span(spread(1.0), spread(-1.0)), span)
        return line, span

    @inlined
    def after_flow(law: Any, past: History, strain: Lanes, flowing: Mask) -> History:
        return crush(law, -strain)[0]

    return line_at, after_flow
