"""The shape of a pier's shells, whole and in the pier's own axes, to be drawn or exported."""

from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from pierwise.engine.frame import Array
from pierwise.engine.shells.model import Indices
from pierwise.engine.shells.statics import Statics
from pierwise.structures.shells.mesh import PierMesh, quadrilaterals


class WallShape(NamedTuple):
    """Each is by ring from the base up, and then anticlockwise. An element is at its first corner."""

    initial: Array  # the nodes' positions
    present: Array
    thicknesses: Array  # of the elements
    plastic_strains: Array

    @property
    def corners(self) -> Indices:
        """Of each element, among the nodes taken ring after ring."""
        rings = np.arange(self.initial[..., 0].size).reshape(self.initial.shape[:2])
        return quadrilaterals(np.hstack([rings, rings[:, :1]]))

    @property
    def buckle_height(self) -> float:
        """Of the element that has yielded most."""
        ring = int(self.plastic_strains.max(axis=1).argmax())
        return float(self.initial[ring : ring + 2, 0, 2].mean())


def wall_shape(mesh: PierMesh, statics: Statics, direction_deg: float) -> WallShape:
    turn = Rotation.from_euler("z", direction_deg, degrees=True).as_matrix()

    def of_nodes(positions: Array) -> Array:
        rings = positions[mesh.rings]
        mirrored = rings[:, -2:0:-1] * [1, -1, 1]
        return (rings if mesh.share == 1 else np.hstack([rings, mirrored])) @ turn.T

    def of_elements(values: Array) -> Array:
        rings = values.reshape(len(mesh.levels) - 1, -1)
        return rings if mesh.share == 1 else np.hstack([rings, rings[:, ::-1]])

    return WallShape(
        of_nodes(mesh.shell.positions),
        of_nodes(statics.state.positions),
        of_elements(np.array([wall.outer_face - wall.inner_face for wall in mesh.shell.walls])),
        of_elements(statics.surface.plastic_strains),
    )
