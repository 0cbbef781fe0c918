"""Takes the probes' readings after each step, and watches for collapse."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pierwise.compilation import inlined, kernel
from pierwise.engine.frame import GROUND, Array, Frame
from pierwise.engine.packing import across_lanes
from pierwise.engine.simd import (
    LANES,
    Buffer,
    Lanes,
    Mask,
    Vector3,
    Vector6,
    Vector8,
    added_in_turn,
    by_lane,
    maximum,
    spread,
    stream,
    viewer,
)
from pierwise.engine.simd.memory import recycled

# Readings are written out for so many steps at a time, since that many of one case fill one `Lanes`.
_BLOCK = LANES
_ALL_SIX = -1
_entries_of, _three_of, _block_of = viewer(Lanes), viewer(Vector3), viewer(Vector8)


class Sensor(NamedTuple):
    node: int
    datum: int
    first: int  # of its rows of weights
    stop: int
    element: int  # negative if there is none
    freedom: int  # the first of three that have all its weights, or `_ALL_SIX`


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
    latest: Buffer[Lanes]  # a block of steps for each probe


class Tape(NamedTuple):
    """All the readings of a stage."""

    blocks: Buffer[Lanes]  # by case, then by probe, then in time
    cases: int
    length: int  # in blocks


def _first_freedoms(weights: Array, firsts: NDArray[np.intp]) -> Array:
    is_used = np.logical_or.reduceat(weights.any(axis=-1), firsts)
    lowest, highest = np.minimum(is_used.argmax(axis=1), 3), 5 - is_used[:, ::-1].argmax(axis=1)
    return np.where(highest - lowest < 3, lowest, _ALL_SIX)


def new_recorder(frames: Sequence[Frame]) -> Recorder:
    given = frames[0].probes
    stops = np.cumsum([0, *(len(probe.weights) for probe in given)])
    weights = across_lanes(
        [np.concatenate([np.empty((0, 6)), *(p.weights for p in frame.probes)]) for frame in frames]
    )
    places = zip(given, stops[:-1], stops[1:], _first_freedoms(weights, stops[:-1]), strict=True)
    probes = [
        Sensor(p.node, p.datum, first, stop, -1 if p.element is None else p.element, freedom)
        for p, first, stop, freedom in places
    ]
    watched = [Sensor(limit.node, limit.datum, 0, 0, -1, 0) for limit in frames[0].collapse_limits]
    limits = across_lanes(
        [
            [size for limit in frame.collapse_limits for size in (limit.sway, limit.drop)]
            for frame in frames
        ]
    )
    of_probes = across_lanes(
        [[(p.falls_at, p.frees_at, *p.of_relief) for p in frame.probes] for frame in frames]
    ).reshape(len(given), 5, LANES)
    falls_at, frees_at = of_probes[:, 0], of_probes[:, 1]
    seats = np.flatnonzero(np.isfinite(falls_at).any(axis=-1))
    holds = np.flatnonzero(np.isfinite(frees_at).any(axis=-1))
    return Recorder(
        Buffer.of(Sensor, probes),
        Buffer.of(Vector6, weights),
        Buffer.of(Vector3, of_probes[:, 2:]),
        Buffer.of(int, seats),
        Buffer.of(Lanes, falls_at[seats]),
        Buffer.of(int, holds),
        Buffer.of(Lanes, frees_at[holds]),
        Buffer.of(Sensor, watched),
        Buffer.of(Lanes, limits),
        Buffer(Lanes, _BLOCK * len(probes)),
    )


def new_tape(recorder: Recorder, cases: int, samples: int) -> Tape:
    length = -(-samples // _BLOCK)
    return Tape(Buffer(Lanes, cases * len(recorder.probes) * length, recycled), cases, length)


def readings_by_lane(tape: Tape, steps: Array) -> list[Array]:
    """Of each case: probes × samples, as far as its own last step."""
    readings = tape.blocks.array.reshape(tape.cases, -1, tape.length * _BLOCK)
    return [own[:, : int(count) + 1] for own, count in zip(readings, steps, strict=False)]


@inlined
def _relative(displacement: Buffer[Vector6], sensor: Sensor) -> Vector6:
    if sensor.datum == GROUND:
        return displacement[sensor.node]
    return displacement[sensor.node] - displacement[sensor.datum]


@inlined
def _three_at(values: Buffer[Vector6], index: int, freedom: int) -> Vector3:
    return _three_of(_entries_of(values, index), freedom)[0]


@inlined
def _reading(recorder: Recorder, displacement: Buffer[Vector6], probe: Sensor) -> Lanes:
    reading, none = spread(-math.inf), spread(0.0)
    if probe.freedom == _ALL_SIX:
        moved = _relative(displacement, probe)
        for row in range(probe.first, probe.stop):
            reading = maximum(reading, added_in_turn(none, recorder.weights[row], moved))
        return reading
    part = _three_at(displacement, probe.node, probe.freedom)
    if probe.datum != GROUND:
        part -= _three_at(displacement, probe.datum, probe.freedom)
    for row in range(probe.first, probe.stop):
        weights = _three_at(recorder.weights, row, probe.freedom)
        reading = maximum(reading, added_in_turn(none, weights, part))
    return reading


@kernel
def record(
    recorder: Recorder, displacement: Buffer[Vector6], relief: Buffer[Vector3], step: int
) -> None:
    for index in range(len(recorder.probes)):
        probe = recorder.probes[index]
        reading = _reading(recorder, displacement, probe)
        if probe.element >= 0:
            reading -= recorder.of_relief[index] @ relief[probe.element]
        recorder.latest[_BLOCK * index + step % _BLOCK] = reading


@kernel
def write_block(recorder: Recorder, tape: Tape, step: int) -> None:
    """Moves the block that this step is in to the tape."""
    probes, blocks = len(recorder.probes), _block_of(recorder.latest, 0)
    for index in range(probes):
        blocks[index] = by_lane(blocks[index])
        for case in range(tape.cases):
            place = (case * probes + index) * tape.length + step // _BLOCK
            stream(tape.blocks, place, recorder.latest[_BLOCK * index + case])


@inlined
def ends_block(step: int) -> bool:
    return step % _BLOCK == _BLOCK - 1


@inlined
def has_fallen(recorder: Recorder, step: int) -> Mask:
    """Whether a span has left its seat, by the readings of this step."""
    fallen = spread(0.0) > 1.0
    for index in range(len(recorder.seats)):
        reading = recorder.latest[_BLOCK * recorder.seats[index] + step % _BLOCK]
        fallen |= reading > recorder.seat_lengths[index]
    return fallen


@inlined
def is_loose(recorder: Recorder, step: int) -> Mask:
    loose = spread(0.0) > 1.0
    for index in range(len(recorder.holds)):
        reading = recorder.latest[_BLOCK * recorder.holds[index] + step % _BLOCK]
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
