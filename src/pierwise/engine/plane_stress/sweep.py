"""Steps every mode by Newmark's average acceleration, for up to eight motions side by side.

With all the modes, that gives just what stepping the whole mesh would.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from pierwise.compilation import entry_point
from pierwise.engine.frame import Array
from pierwise.engine.packing import fill_lanes
from pierwise.engine.plane_stress.pier import HalfPier
from pierwise.engine.simd import LANES, Buffer, Lanes, maximum, spread, where

_STEPS_AT_ONCE = 128


class Mode(NamedTuple):
    stiffness: Lanes
    damping: Lanes
    participation: Lanes
    easing: Lanes  # 1/(1 + c Δt/2 + k Δt²/4)
    displacement: Lanes
    velocity: Lanes
    acceleration: Lanes


class Base(NamedTuple):
    """It follows the ground; or with a dashpot between them, lets waves out."""

    time_step: Lanes
    dashpot: Lanes
    apparent_mass: Lanes  # within one step
    ground_acceleration: Lanes
    acceleration: Lanes
    slip: Lanes  # its velocity less the ground's
    supplied: Lanes
    damped: Lanes
    most_supplied: Lanes


@entry_point
def _step(
    modes: Buffer[Mode], bases: Buffer[Base], ground: Buffer[Lanes], moved: Buffer[Lanes]
) -> None:
    for step in range(len(ground)):
        base = bases[0]
        half, pull = 0.5 * base.time_step, spread(0.0)
        for i in range(len(modes)):
            mode = modes[i]
            velocity = mode.velocity + half * mode.acceleration
            displacement = mode.displacement + half * (mode.velocity + velocity)
            pull += (
                mode.participation
                * mode.easing
                * (mode.damping * velocity + mode.stiffness * displacement)
            )
        slip = base.slip + half * (base.acceleration - base.ground_acceleration - ground[step])
        on_dashpot = (pull - base.dashpot * slip) / (base.apparent_mass + half * base.dashpot)
        shaking = where(base.dashpot > 0.0, on_dashpot, ground[step])

        carried, damped = spread(0.0), spread(0.0)
        for i in range(len(modes)):
            mode = modes[i]
            velocity = mode.velocity + half * mode.acceleration
            displacement = mode.displacement + half * (mode.velocity + velocity)
            resisting = mode.damping * velocity + mode.stiffness * displacement
            acceleration = -(resisting + mode.participation * shaking) * mode.easing
            velocity += half * acceleration
            displacement += half * half * acceleration
            increment = displacement - mode.displacement
            carried += mode.participation * increment
            damped += mode.damping * (mode.velocity + velocity) * increment
            modes[i] = Mode(
                mode.stiffness,
                mode.damping,
                mode.participation,
                mode.easing,
                displacement,
                velocity,
                acceleration,
            )
            moved[i * len(ground) + step] = displacement
        supplied = base.supplied - 0.5 * (base.acceleration + shaking) * carried
        bases[0] = Base(
            base.time_step,
            base.dashpot,
            base.apparent_mass,
            ground[step],
            shaking,
            slip + half * shaking,
            supplied,
            base.damped + 0.5 * damped,
            maximum(base.most_supplied, supplied),
        )


class Sweep:
    def __init__(
        self,
        pier: HalfPier,
        grounds: Sequence[Array],
        time_steps: Sequence[float],
        damping_ratio: float,
        dashpot: float,
    ) -> None:
        self._grounds, steps = fill_lanes(grounds), np.array(fill_lanes(time_steps))
        frequencies, participation = pier.frequencies[:, None], pier.participation[:, None]
        self._modes: Buffer[Mode] = Buffer(Mode, len(frequencies))
        self._moved: Buffer[Lanes] = Buffer(Lanes, len(frequencies) * _STEPS_AT_ONCE)
        self._base: Buffer[Base] = Buffer(Base, 1)
        modes, base, first = (
            self._modes.array,
            self._base.array,
            np.array([g[0] for g in self._grounds]),
        )
        modes["stiffness"], modes["damping"] = frequencies**2, 2 * damping_ratio * frequencies
        modes["easing"] = 1 / (1 + modes["damping"] * steps / 2 + modes["stiffness"] * steps**2 / 4)
        modes["participation"] = participation
        base["time_step"], base["dashpot"], base["ground_acceleration"] = steps, dashpot, first
        base["apparent_mass"] = pier.mass - (participation**2 * modes["easing"]).sum(axis=0)
        if not dashpot:
            base["acceleration"], modes["acceleration"] = first, -participation * first
        self.energy_errors = np.zeros(LANES)
        """Of each, when its run has ended: the imbalance, over the most energy supplied."""

    def _balance(self, lane: int) -> None:
        modes, base = self._modes.array, self._base.array[0]
        held = (
            modes["velocity"][:, lane] ** 2
            + modes["stiffness"][:, lane] * modes["displacement"][:, lane] ** 2
        ).sum() / 2
        imbalance = abs(base["supplied"][lane] - base["damped"][lane] - held)
        self.energy_errors[lane] = imbalance / (base["most_supplied"][lane] or 1.0)

    def last_displacements(self) -> Array:
        """Of the modes, at the end of the first motion."""
        for _ in self.readings(np.zeros((1, len(self._modes)))):
            pass
        return self._moved.array.reshape(len(self._modes), -1, LANES)[
            :, (len(self._grounds[0]) - 2) % _STEPS_AT_ONCE, 0
        ]

    def readings(self, of_modes: Array) -> Iterator[Array]:
        """`of_modes` @ the modes' displacements after each step: lanes × readings × some steps at a time."""
        ground: Buffer[Lanes] = Buffer(Lanes, _STEPS_AT_ONCE)
        for start in range(1, max(map(len, self._grounds)), _STEPS_AT_ONCE):
            ground.array[:] = 0.0
            for lane, series in enumerate(self._grounds):
                piece = series[start : start + _STEPS_AT_ONCE]
                ground.array[: len(piece), lane] = piece
            _step(self._modes, self._base, ground, self._moved)
            for lane, series in enumerate(self._grounds):
                if start < len(series) <= start + _STEPS_AT_ONCE:
                    self._balance(lane)
            found = of_modes @ self._moved.array.reshape(len(self._modes), -1)
            yield found.reshape(len(of_modes), _STEPS_AT_ONCE, LANES).transpose(2, 0, 1)
