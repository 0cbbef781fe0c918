"""A motion at the analysis's time step, turned to the structure's axes."""

import functools
import math

import numpy as np

from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.measuring.spectra import Array
from pierwise.motions.pairing import DIRECTIONS
from pierwise.motions.record import times_spanning


@functools.lru_cache(maxsize=16)
def _sampled(motion: GroundMotion, time_step: float) -> list[Array]:
    times = times_spanning(motion.duration, time_step)
    records = [motion.records.get(direction) for direction in DIRECTIONS]
    return [record.at(times) if record else 0 * times for record in records]


def turned(motion: GroundMotion, time_step: float, angle_deg: float, still_steps: int) -> Array:
    """x, y and z against time, turned anticlockwise seen from above, then so many steps of rest."""
    east, north, up = _sampled(motion, time_step)
    angle = math.radians(angle_deg % 360)
    cos, sin = round(math.cos(angle), 15), round(math.sin(angle), 15)
    acceleration = np.zeros((3, len(east) + still_steps))
    x, y, z = acceleration[:, : len(east)]
    x[:], y[:], z[:] = cos * east - sin * north, sin * east + cos * north, up
    return acceleration
