"""Finds the least sizes that pass. It asks for one design at a time, so many searches can share the lanes."""

from collections.abc import Callable, Generator, Sequence
from typing import NamedTuple

from pierwise.retrofitting.designs import Design, Spot
from pierwise.v1.result_pb2 import Check


class Trial(NamedTuple):
    is_within_limits: bool
    failures: Sequence[Check]  # none if it could not be built or analysed


class Sized(NamedTuple):
    design: Design
    trial: Trial


Search = Generator[Design, Trial, Sized]


def _grown(least: Design, spots_for: Callable[[Sequence[Check]], set[Spot]]) -> Search:
    """Doubles whatever fails, which finds a failure that has moved elsewhere too."""
    design = dict(least)
    while True:
        trial = yield design
        larger = {
            spot: min(max(2 * design.get(spot, 0), 1), len(spot.remedy.ladder.rungs))
            for spot in spots_for(trial.failures)
        }
        if trial.is_within_limits or design | larger == design:
            return Sized(design, trial)
        design = design | larger


def _at(design: Design, spot: Spot, rung: int) -> Design:
    return {each: own for each, own in {**design, spot: rung}.items() if own}


def sized(least: Design, spots_for: Callable[[Sequence[Check]], set[Spot]]) -> Search:
    """It ends with a design that is within its limits, and of which no one work can be a rung smaller.

    Or else it ends with the largest that it tried.
    """
    best = yield from _grown(least, spots_for)
    is_settled = not best.trial.is_within_limits
    while not is_settled:
        is_settled = True
        for spot in sorted(
            best.design, key=lambda each: (each.place, each.remedy.ladder.size_unit)
        ):
            too_small, is_first = least.get(spot, 0) - 1, True
            while (rung := best.design.get(spot, 0)) - too_small > 1:
                # Most works are as small as they can be, which one rung less shows at once.
                smaller = rung - 1 if is_first else (rung + too_small) // 2
                trial, is_first = (yield (design := _at(best.design, spot, smaller))), False
                if trial.is_within_limits:
                    best, is_settled = Sized(design, trial), False
                else:
                    too_small = smaller
    return best
