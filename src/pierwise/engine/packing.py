"""Moves the numbers of up to eight cases into lanes."""

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np

from pierwise.engine.frame import Array, Frame
from pierwise.engine.simd import LANES

Case = TypeVar("Case")


def fill_lanes(cases: Sequence[Case]) -> list[Case]:
    """Spare lanes repeat the last case, which adds no work of a kind that it has not."""
    if not 0 < len(cases) <= LANES:
        raise ValueError(f"A batch holds 1 to {LANES} cases, not {len(cases)}.")
    return [*cases, *[cases[-1]] * (LANES - len(cases))]


def frames_in_lanes(frames: Sequence[Frame]) -> list[Frame]:
    if any(frame.topology != frames[0].topology for frame in frames):
        raise ValueError("The frames in a batch must share one topology.")
    return fill_lanes(frames)


def across_lanes(values: Sequence[Any]) -> Array:
    """One value for each lane, as an array whose last axis is the lane."""
    stacked = np.array(values, dtype=np.float64)
    return stacked.transpose(*range(1, stacked.ndim), 0)
