"""The envelope of a run's load, and its 95 % state."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pierwise.engine.frame import Array
from pierwise.engine.shells.model import Indices
from pierwise.standards.tsuboi_2007 import ULTIMATE_LOAD_SHARE, ultimate_place


class Envelope(NamedTuple):
    steps: Indices  # those that it joins; the first is the state under the dead load
    ultimate: float | None  # the place among them of the 95 % state

    @property
    def step_past_ultimate(self) -> int:
        assert self.ultimate is not None
        return int(self.steps[int(self.ultimate) + 1])

    def at_ultimate(self, by_step: Array) -> float:
        assert self.ultimate is not None
        return float(np.interp(self.ultimate, np.arange(len(self.steps)), by_step[self.steps]))


def _with_hidden_peaks(turns: Sequence[int], sways: Array, resisted: Array) -> list[int]:
    """A thin wall can reach its peak and snap between two turning points. Those steps then count too."""
    steps = [turns[0]]
    for last, turn in itertools.pairwise(turns):
        between = np.arange(last + 1, turn + 1)
        farther = between[sways[between] * np.sign(sways[turn]) > abs(sways[last])]
        peak = int(farther[resisted[farther].argmax()])
        is_hidden = resisted[turn] < ULTIMATE_LOAD_SHARE * resisted[peak]
        steps += (
            range(peak, turn + 1)
            if is_hidden and resisted[peak] > resisted[steps].max()
            else [turn]
        )
    return steps


def envelope_of(turns: Sequence[int], sways: Array, loads: Array, has_sides: bool) -> Envelope:
    """The paper joins all the turning points. If each side has its own envelope, the first to fall counts."""
    # A load that pulls the top back has not resisted it.
    resisted = np.hypot(*loads.T) * np.sign((sways * loads).sum(axis=1))
    envelopes = []
    for side in ([0, *turns[1::2]], turns[::2]) if has_sides else (turns,):
        is_straight = not sways[:, 1].any()
        steps = np.array(_with_hidden_peaks(side, sways[:, 0], resisted) if is_straight else side)
        envelopes.append(Envelope(steps, ultimate_place(resisted[steps])))
    fallen = [each for each in envelopes if each.ultimate is not None]
    return min(fallen, key=lambda each: each.at_ultimate(np.hypot(*sways.T)), default=envelopes[0])
