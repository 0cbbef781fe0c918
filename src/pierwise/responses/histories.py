"""Histories as messages. They are most of what is stored, and being smooth they pack to a third."""

import numpy as np
import zstandard

from pierwise.responses.hull import Array
from pierwise.responses.summary import Channels
from pierwise.v1.response_pb2 import Channel, History

_LEVELS, _DIFFERENCES = 2**23, 3


def _pack(values: Array, channel: Channel) -> None:
    channel.resolution = float(np.abs(values).max()) / _LEVELS or 1.0
    counts = np.zeros(_DIFFERENCES + len(values), "<i4")
    counts[_DIFFERENCES:] = np.rint(values / channel.resolution)
    small = np.diff(counts, _DIFFERENCES)
    zigzag = (small << 1) ^ (small >> 31)
    channel.samples = zstandard.compress(zigzag.view("u1").reshape(-1, 4).T.tobytes(), level=-1)


def _unpack(channel: Channel) -> Array:
    planes = np.frombuffer(zstandard.decompress(channel.samples), "u1").reshape(4, -1)
    zigzag = planes.T.copy().view("<u4")[:, 0].astype(np.int64)
    counts = (zigzag >> 1) ^ -(zigzag & 1)
    for _ in range(_DIFFERENCES):
        counts = counts.cumsum()
    return counts * channel.resolution


def to_history(channels: Channels, time_step: float) -> History:
    history = History(time_step_s=time_step)
    for (component, quantity), values in channels.items():
        _pack(values, history.channels.add(component=component, quantity=quantity))
    return history


def from_history(history: History) -> Channels:
    return {(c.component, c.quantity): _unpack(c) for c in history.channels}
