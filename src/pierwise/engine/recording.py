"""Takes the probes' readings after each step, and watches for collapse."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pierwise.compilation import entry_point, inlined
from pierwise.engine.assembly import Assembly
from pierwise.engine.frame import GROUND, Array, Frame
from pierwise.engine.packing import across_lanes
from pierwise.engine.simd import LANES, Buffer, Lanes, Mask, Vector3, Vector6, maximum, spread
from pierwise.engine.simd.memory import zeroed


class Sensor(NamedTuple):
    node: int
    datum: int
    first: int
    stop: int
    element: int  # negative if there is none


class Recorder(NamedTuple):
    probes: Buffer[Sensor]
    weights: Buffer[Vector6]
    of_relief: Buffer[Vector3]  # by probe
    seats: Buffer[int]  # the probes whose readings can end a case
    seat_lengths: Buffer[Lanes]
    holds: Buffer[int]  # the probes whose readings show that a deck has come loose
    hold_limits: Buffer[Lanes]
    watched: Buffer[Sensor]
    collapse_limits: Buffer[Lanes]  # sway and drop, for each that is watched
    readings: Buffer[Lanes]  # a row of probes for each step


def new_recorder(frames: Sequence[Frame], steps: int) -> Recorder:
    probes, weights = [], list[Array]()
    for in_lanes in zip(*(frame.probes for frame in frames), strict=True):
        first = len(weights)
        weights += list(across_lanes([probe.weights for probe in in_lanes]))
        probe = in_lanes[0]
        element = -1 if probe.element is None else probe.element
        probes.append(Sensor(probe.node, probe.datum, first, len(weights), element))
    watched = [Sensor(limit.node, limit.datum, 0, 0, -1) for limit in frames[0].collapse_limits]
    limits = across_lanes(
        [
            [size for limit in frame.collapse_limits for size in (limit.sway, limit.drop)]
            for frame in frames
        ]
    )
    falls_at = across_lanes([[probe.falls_at for probe in frame.probes] for frame in frames])
    seats = np.flatnonzero(np.isfinite(falls_at).any(axis=-1))
    frees_at = across_lanes([[probe.frees_at for probe in frame.probes] for frame in frames])
    holds = np.flatnonzero(np.isfinite(frees_at).any(axis=-1))
    return Recorder(
        Buffer.of(Sensor, probes),
        Buffer.of(Vector6, np.array(weights)),
        Buffer.of(Vector3, across_lanes([[p.of_relief for p in frame.probes] for frame in frames])),
        Buffer.of(int, seats),
        Buffer.of(Lanes, falls_at[seats]),
        Buffer.of(int, holds),
        Buffer.of(Lanes, frees_at[holds]),
        Buffer.of(Sensor, watched),
        Buffer.of(Lanes, limits),
        Buffer(Lanes, (steps + 1) * len(probes)),
    )


@inlined
def _relative(displacement: Buffer[Vector6], sensor: Sensor) -> Vector6:
    if sensor.datum == GROUND:
        return displacement[sensor.node]
    return displacement[sensor.node] - displacement[sensor.datum]


@inlined
def record(recorder: Recorder, assembly: Assembly, step: int) -> None:
    for index in range(len(recorder.probes)):
        probe = recorder.probes[index]
        moved = _relative(assembly.displacement, probe)
        reading = recorder.weights[probe.first] @ moved
        for row in range(probe.first + 1, probe.stop):
            reading = maximum(reading, recorder.weights[row] @ moved)
        if probe.element >= 0:
            reading -= recorder.of_relief[index] @ assembly.sections.relief[probe.element]
        recorder.readings[step * len(recorder.probes) + index] = reading


@inlined
def has_fallen(recorder: Recorder, step: int) -> Mask:
    """Whether a span has left its seat, by the readings of this step."""
    fallen = spread(0.0) > 1.0
    for index in range(len(recorder.seats)):
        reading = recorder.readings[step * len(recorder.probes) + recorder.seats[index]]
        fallen |= reading > recorder.seat_lengths[index]
    return fallen


@inlined
def is_loose(recorder: Recorder, step: int) -> Mask:
    loose = spread(0.0) > 1.0
    for index in range(len(recorder.holds)):
        reading = recorder.readings[step * len(recorder.probes) + recorder.holds[index]]
        loose |= abs(reading) > recorder.hold_limits[index]
    return loose


@inlined
def has_toppled(recorder: Recorder, displacement: Buffer[Vector6]) -> Mask:
    toppled = spread(0.0) > 1.0
    for index in range(len(recorder.watched)):
        moved = _relative(displacement, recorder.watched[index])
        sway, drop = recorder.collapse_limits[2 * index], recorder.collapse_limits[2 * index + 1]
        toppled |= (moved[:2] @ moved[:2] > sway * sway) | (abs(moved[2]) > drop)
    return toppled


@entry_point
def _gather(readings: Array, found: Array) -> None:
    # A few steps at a time, so that what is read stays in the cache until all of it is taken.
    for start in range(0, found.shape[2], 64):
        for probe in range(found.shape[1]):
            for lane in range(len(found)):
                source, target = (
                    readings[start:, probe, lane],
                    found[lane, probe, start : start + 64],
                )
                for step in range(len(target)):
                    target[step] = source[step]


def readings_by_lane(recorder: Recorder, steps: Array) -> list[Array]:
    """Of each of the first lanes: probes × samples, as far as its own last step."""
    shape = len(steps), len(recorder.probes), int(steps.max()) + 1
    found = zeroed(8 * math.prod(shape)).view(np.float64).reshape(shape)
    if found.size:
        _gather(recorder.readings.array.reshape(-1, len(recorder.probes), LANES), found)
    return [own[:, : int(count) + 1] for own, count in zip(found, steps, strict=True)]
