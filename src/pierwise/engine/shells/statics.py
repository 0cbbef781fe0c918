"""Takes a shell from one stable equilibrium to the next, as it is loaded and its supports are moved."""

from typing import NamedTuple

import numpy as np
from scipy.linalg.blas import daxpy
from scipy.spatial.transform import Rotation

from pierwise.engine.frame import Array
from pierwise.engine.shells.band import Band, Resisting, add_at
from pierwise.engine.shells.model import Shell
from pierwise.engine.shells.surface import Surface
from pierwise.engine.shells.ties import Ties

_MOST_ITERATIONS = 40
_MOST_IN_A_SNAP = 400  # No halving shortens a snap, so the smallest step may take this many.
_MOST_HALVINGS = 6
_MOST_SEARCHES = 6
_SLOPE_LEFT = (
    0.5  # A move is cut short if the energy then rises at this share of the rate at which it fell.
)
_LEAST_STIFFENING, _MOST_STIFFENING = 1e-4, 10.0


class State(NamedTuple):
    positions: Array
    axes: Array

    def moved(self, movements: Array) -> "State":
        turns = Rotation.from_rotvec(movements[:, 3:]).as_matrix()
        return State(self.positions + movements[:, :3], self.axes @ turns)


class Statics:
    """Newton's method, kept downhill in energy, so that it passes peaks and follows snaps."""

    def __init__(self, shell: Shell) -> None:
        self._shell, self.surface = shell, Surface(shell)
        self._parts: list[Resisting] = [self.surface, Ties(shell)]
        self._band = Band(self._parts, shell.held)
        self.state, self._loads = State(shell.positions, shell.axes), np.zeros(shell.held.shape)
        self.resistance = self._resistance_in(self.state)
        self._elastic = self._band.assemble().copy()
        self._has_factors = False
        self._last_movements = np.zeros(shell.held.shape)

    def _resistance_in(self, state: State) -> Array:
        resistance = np.zeros(self._shell.held.shape)
        for part in self._parts:
            add_at(part.freedoms.ravel(), part.forces(*state).ravel(), resistance.ravel())
        return resistance

    def is_stable(self) -> bool:
        """Whether the tangent stiffness is positive definite, while nothing yields further."""
        self._resistance_in(self.state)
        self._band.assemble()
        self._has_factors = self._band.factorise()
        return self._has_factors

    def _renew_factors(self) -> bool:
        """An unstable tangent is stiffened with a share of the elastic one, until it leads downhill."""
        self._band.assemble()
        stiffening = _LEAST_STIFFENING
        while not self._band.factorise():
            if stiffening > _MOST_STIFFENING:
                return False
            daxpy(self._elastic.ravel(), self._band.assemble().ravel(), a=stiffening)  # in place
            stiffening *= 5
        return True

    def _searched(self, state: State, loads: Array, unbalance: Array) -> tuple[State, Array] | None:
        """Moves along Newton's direction, no farther than the energy falls."""
        direction = self._band.solve(unbalance)
        falling, share = float(np.vdot(direction, unbalance)), 1.0
        for _ in range(_MOST_SEARCHES):
            resistance = self._resistance_in(trial := state.moved(share * direction))
            rising = float(np.vdot(direction, resistance - loads))
            if rising < _SLOPE_LEFT * falling:
                return trial, resistance
            share *= max(falling / (falling + rising), 0.2) if np.isfinite(rising) else 0.2
        return None

    def _step(self, loads: Array, movements: Array, iterations: int) -> bool:
        held = self._shell.held
        # The last tangent foresees further yielding, which is right unless the path turns back.
        goes_on = self._has_factors and np.vdot(movements, self._last_movements) > 0
        if not goes_on and not self.is_stable():
            self._has_factors = self._renew_factors()
        resistance = self._resistance_in(state := self.state.moved(movements))
        for iteration in range(iterations):
            unbalance = np.where(held, 0.0, loads - resistance)
            if np.linalg.norm(unbalance) < self._shell.force_tolerance:
                self.surface.commit()
                self.state, self.resistance = state, resistance
                self._loads, self._last_movements = loads, movements
                return True
            if iteration:
                self._has_factors = self._renew_factors()
            if not (self._has_factors and (found := self._searched(state, loads, unbalance))):
                break
            state, resistance = found
        self._has_factors = False
        return False

    def advance(self, loads: Array, movements: Array, halvings: int = _MOST_HALVINGS) -> bool:
        """Reaches these loads while the held freedoms move so much further. Both are nodes × 6.

        Returns whether equilibrium was found. If not, the state is the last that had it.
        """
        if self._step(loads, movements, _MOST_ITERATIONS if halvings else _MOST_IN_A_SNAP):
            return True
        halves = (self._loads + loads) / 2, loads
        return halvings > 0 and all(
            self.advance(each, movements / 2, halvings - 1) for each in halves
        )
