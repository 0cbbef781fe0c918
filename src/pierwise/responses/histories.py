"""Histories as messages. They are most of what is stored, and being smooth they pack to a third."""

import threading
from collections.abc import Callable

import numpy as np
import zstandard
from numpy.typing import NDArray

from pierwise.compilation import entry_point
from pierwise.responses.hull import Array
from pierwise.responses.summary import Channels
from pierwise.v1.response_pb2 import Channel, History

HistoryOf = Callable[[str], History | None]
"""Finds a history by its response's key, if it was kept."""

_LEVELS, _DIFFERENCES = 2**23, 3


class _Compressors(threading.local):
    def __init__(self) -> None:
        self.compress = zstandard.ZstdCompressor(level=-10).compress


_OF_THIS_THREAD = _Compressors()


@entry_point
def _planes(values: Array, resolution: float) -> NDArray[np.uint8]:
    counts, planes = (
        np.zeros(_DIFFERENCES + len(values), np.int32),
        np.empty((4, len(values)), np.uint8),
    )
    for i in range(len(values)):
        counts[_DIFFERENCES + i] = np.rint(values[i] * (1 / resolution))
    for i in range(len(values)):
        small = counts[i + 3] - 3 * (counts[i + 2] - counts[i + 1]) - counts[i]
        for byte in range(4):
            planes[byte, i] = (((small << 1) ^ (small >> 31)) >> (8 * byte)) & 255
    return planes


def _pack(values: Array, channel: Channel) -> None:
    channel.resolution = float(max(values.max(), -values.min())) / _LEVELS or 1.0
    channel.samples = _OF_THIS_THREAD.compress(
        _planes(np.ascontiguousarray(values, float), channel.resolution).data
    )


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
