"""Drives a pier's shells along one path, until the envelope of its load has fallen to 95 % of its peak."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from pierwise.assessment.buckling.envelope import Envelope, envelope_of
from pierwise.assessment.buckling.paths import MOST_CYCLES, MOST_DRIFT, Path, legs
from pierwise.engine.frame import Array
from pierwise.engine.shells.statics import Statics
from pierwise.structures.shells.mesh import pier_mesh
from pierwise.structures.shells.pier import ShellPier
from pierwise.structures.shells.wall_shape import WallShape, wall_shape
from pierwise.v1.buckling_pb2 import BucklingPath

OnStep = Callable[[float, float], None]
"""Told the top's displacement (m) and its load (kN) after each step."""

OVERLOADED = "the pier cannot stand under its dead load"
NO_EQUILIBRIUM = "no equilibrium was found before the load fell to 95 % of its peak"
TOO_FAR = f"the load had not fallen to 95 % of its peak at a drift of {100 * MOST_DRIFT:g} %"
TOO_LONG = f"the load had not fallen to 95 % of its peak after {MOST_CYCLES} cycles"

_DEAD_LOAD_STEPS = 2


@dataclass(frozen=True)
class Driven:
    """The arrays have a row for each step. Pairs are along the path's major axis, and across it."""

    sways: Array
    loads: Array
    equivalent_strains: Array
    cycles: Array
    envelope: Envelope
    stopped_because: str  # empty if it reached the 95 % state
    shape: WallShape  # just past that state, or else at the last step that converged


class _Driver:
    def __init__(self, pier: ShellPier, path: Path) -> None:
        self._pier, self._path = pier, path
        self._mesh = pier_mesh(pier, path.direction_deg, stays_in_plane=not path.axis_ratio)
        self._statics = Statics(self._mesh.shell)
        self._dead_loads = np.zeros(self._mesh.shell.held.shape)
        self._dead_loads[self._mesh.top, 2] = -pier.load * self._mesh.share
        self._sways, self._loads = [np.zeros(2)], [np.zeros(2)]
        self._strains, self._cycles, self._turns = [0.0], [0.0], [0]
        self._has_sides = path.kind == BucklingPath.BUCKLING_PATH_CYCLIC or (
            path.kind == BucklingPath.BUCKLING_PATH_SPIRAL and not pier.is_round
        )
        self._shapes: dict[int, WallShape] = {}  # at the last two turning points

    def _shape(self) -> WallShape:
        return wall_shape(self._mesh, self._statics, self._path.direction_deg)

    def _equivalent_strain(self) -> float:
        """Eq. 7 (P): the most that any node at the height Le has sunk, over Le."""
        levels, length = self._mesh.levels, self._pier.lengths[0].section.failure_length
        sunk = levels[:, None] - self._statics.state.positions[self._mesh.rings, 2]
        place = min(float(np.interp(length, levels, np.arange(len(levels)))), len(levels) - 1.001)
        below, share = int(place), place % 1
        return float(((1 - share) * sunk[below] + share * sunk[below + 1]).max() / length)

    def _move_to(self, sway: Array, cycles: float) -> bool:
        movements = np.zeros_like(self._dead_loads)
        movements[self._mesh.top, :2] = sway - self._sways[-1]
        if not self._statics.advance(self._dead_loads, movements):
            return False
        along, across = self._statics.resistance[self._mesh.top, :2] / self._mesh.share
        self._sways.append(sway)
        self._loads.append(np.array([along, across if self._mesh.share == 1 else 0.0]))
        self._strains.append(self._equivalent_strain())
        self._cycles.append(cycles)
        return True

    def _envelope(self) -> Envelope:
        return envelope_of(
            self._turns, np.array(self._sways), np.array(self._loads), self._has_sides
        )

    def _drive(self, on_step: OnStep) -> str:
        """Returns why it stopped short."""
        shares = np.arange(1, _DEAD_LOAD_STEPS + 1) / _DEAD_LOAD_STEPS
        still = np.zeros_like(self._dead_loads)
        if self._pier.is_overloaded or not all(
            self._statics.advance(share * self._dead_loads, still) for share in shares
        ):
            return OVERLOADED
        self._strains[0], unit = self._equivalent_strain(), self._pier.yield_displacement
        for leg in legs(self._path):
            if unit * math.hypot(*leg.points[-1]) > MOST_DRIFT * self._pier.height:
                return TOO_FAR
            cycles = np.linspace(self._cycles[-1], leg.cycles, len(leg.points) + 1)[1:]
            for sway, cycle in zip(unit * leg.points, cycles, strict=True):
                if not self._move_to(sway, cycle):
                    return NO_EQUILIBRIUM
                on_step(math.hypot(*sway), math.hypot(*self._loads[-1]) / 1000)
            self._turns.append(len(self._sways) - 1)
            self._shapes = {
                step: shape for step, shape in self._shapes.items() if step == self._turns[-2]
            }
            self._shapes[self._turns[-1]] = self._shape()
            if self._has_ended():
                return ""
        return TOO_LONG

    def _has_ended(self) -> bool:
        """With an envelope on each side, the second may yet fall at a smaller sway than the first."""
        if (envelope := self._envelope()).ultimate is None:
            return False
        return not self._has_sides or envelope.step_past_ultimate <= self._turns[-2]

    def run(self, on_step: OnStep) -> Driven:
        cause, envelope, shape = self._drive(on_step), self._envelope(), self._shape()
        if envelope.ultimate is not None:
            cause, past = "", envelope.step_past_ultimate
            shape = self._shapes[min(step for step in self._shapes if step >= past)]
        histories = self._sways, self._loads, self._strains, self._cycles
        sways, loads, strains, cycles = map(np.array, histories)
        return Driven(sways, loads, strains, cycles, envelope, cause, shape)


def drive(pier: ShellPier, path: Path, on_step: OnStep = lambda sway, load: None) -> Driven:
    return _Driver(pier, path).run(on_step)
