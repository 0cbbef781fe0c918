"""The forces and stiffness of ties, which join nodes to hubs through any rotation."""

import numpy as np

from pierwise.engine.frame import Array
from pierwise.engine.shells.model import Shell

_PERMUTATION = np.cross(np.eye(3)[:, None], np.eye(3)[None])


def _crossing(vectors: Array) -> Array:
    """The matrices that take the cross product of each vector with another."""
    return -np.tensordot(vectors, _PERMUTATION, 1)


class Ties:
    """A tie's nine freedoms are its node's translations, and then all six of its hub."""

    def __init__(self, shell: Shell) -> None:
        self._hubs = np.array([tie.hub for tie in shell.ties], dtype=np.int64)
        self._nodes = np.array([tie.node for tie in shell.ties], dtype=np.int64)
        self._stiffness = np.reshape([tie.stiffness for tie in shell.ties], (-1, 3))
        self._arms = self._places(shell.positions, shell.axes)
        self.freedoms = np.hstack(
            [6 * self._nodes[:, None] + np.arange(3), 6 * self._hubs[:, None] + np.arange(6)]
        )
        rows, self.columns = np.broadcast_arrays(self.freedoms[..., None], self.freedoms[:, None])
        self.rows = np.where(np.tri(9, dtype=bool), rows, -1)

    def _places(self, positions: Array, axes: Array) -> Array:
        return np.einsum(
            "tx,txa->ta", positions[self._nodes] - positions[self._hubs], axes[self._hubs]
        )

    def forces(self, positions: Array, axes: Array) -> Array:
        self._at = self._places(positions, axes)
        self._pulls = self._stiffness * (self._at - self._arms)
        to_hub = axes[self._hubs].swapaxes(1, 2)
        self._rates = np.concatenate([to_hub, -to_hub, _crossing(self._at)], axis=2)
        return np.einsum("ta,taf->tf", self._pulls, self._rates)

    def stiffness(self) -> Array:
        """In the shape whose forces were last asked for. Only the lower triangles are complete."""
        rates, pulls, at = self._rates, self._pulls, self._at
        found = rates.swapaxes(1, 2) @ (self._stiffness[..., None] * rates)
        found[:, 6:, :6] += _crossing(pulls) @ rates[..., :6]
        leverage = pulls[..., None] * at[:, None]
        found[:, 6:, 6:] += (leverage + leverage.swapaxes(1, 2)) / 2
        found[:, 6:, 6:] -= (pulls * at).sum(axis=1)[:, None, None] * np.eye(3)
        return found
