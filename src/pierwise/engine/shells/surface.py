"""Packs a shell's elements into lanes, and works out what they resist with."""

from typing import Any

import numpy as np

from pierwise.engine.frame import Array
from pierwise.engine.shells import element
from pierwise.engine.shells.element import CORNERS, FREEDOMS, PAIRS, Elements
from pierwise.engine.shells.model import Indices, Shell, Wall
from pierwise.engine.shells.plasticity import elastic_moduli
from pierwise.engine.shells.thickness import LAWS, SAMPLES, Deformation, Layer, Resultants, Walls
from pierwise.engine.simd import LANES, Buffer, Lanes, Vector3

_SHEAR_FACTOR = 5 / 6
_CORNERS_AT = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
_SAMPLES_AT = _CORNERS_AT / np.sqrt(3)
# By sample, corner and direction: the slopes of the shape functions in the element's own coordinates.
_NATURAL_SLOPES = _CORNERS_AT * (1 + _SAMPLES_AT[:, None] * _CORNERS_AT)[..., ::-1] / 4
# By sample, edge and direction: the shear in those coordinates, from a unit of it along the edge.
_FROM_EDGES = (
    np.array([[[1 - eta, 0], [0, 1 + xi], [-1 - eta, 0], [0, xi - 1]] for xi, eta in _SAMPLES_AT])
    / 4
)


def _in_lanes(values: Any, fill: Any = None) -> Any:
    """By group of eight elements, with the lane last. The last group is filled up with its last element."""
    values = np.asarray(values)
    spare = np.repeat(values[-1:], -len(values) % LANES, axis=0)
    if fill is not None:
        spare[...] = fill
    grouped = np.concatenate([values, spare]).reshape(-1, LANES, *values.shape[1:])
    return np.ascontiguousarray(np.moveaxis(grouped, 1, -1))


def _buffer(item: Any, values: Any) -> Buffer[Any]:
    """`values` has a row of items for each element."""
    grouped = _in_lanes(values)
    return Buffer.of(item, grouped.reshape(-1, *grouped.shape[2:]))


def _pack_walls(walls: list[Wall], layers: int) -> Walls:
    law, _ = LAWS[type(walls[0].steel)]
    groups = -(-len(walls) // LANES)
    steel, points = (
        Buffer[Any](law.Constants, groups),
        Buffer[Any](law.History, groups * SAMPLES * layers),
    )
    constants = _in_lanes([wall.steel.constants() for wall in walls])
    for i, name in enumerate(law.Constants._fields):
        steel.array[name] = constants[:, i]
    histories = [law.virgin_history(wall.steel) for wall in walls]
    for name in histories[0]:
        virgin = _in_lanes([history[name] for history in histories])
        points.array[name] = np.repeat(virgin, SAMPLES * layers, axis=0)

    inner, outer, modulus = np.array(
        [(w.inner_face, w.outer_face, w.steel.modulus) for w in walls]
    ).T
    simpson = np.array([1, *[4, 2] * (layers // 2 - 1), 4, 1]) / (3 * (layers - 1))
    packed = Buffer[Layer](Layer, groups * layers)
    packed.array["place"] = _in_lanes(np.linspace(inner, outer, layers).T).reshape(-1, LANES)
    packed.array["weight"] = _in_lanes(np.outer(modulus * (outer - inner), simpson)).reshape(
        -1, LANES
    )
    moduli = _buffer(Vector3, [[elastic_moduli(wall.poisson_ratio)] for wall in walls])
    samples = groups * SAMPLES
    return Walls(
        steel, moduli, packed, Buffer(Deformation, samples), Buffer(Resultants, samples), points
    )


def _to_square_axes(tangents: Array, first_axis: Array) -> tuple[Array, Array]:
    """What takes slopes along the element's own coordinates to square axes in its surface; and the area."""
    normal = np.cross(tangents[..., 0, :], tangents[..., 1, :])
    second_axis = np.cross(normal, first_axis)
    axes = np.stack([np.cross(second_axis, normal), second_axis], axis=-1)
    jacobian = tangents @ (axes / np.linalg.norm(axes, axis=-2, keepdims=True))
    return np.linalg.inv(jacobian).swapaxes(-1, -2), np.linalg.det(jacobian)


def _pack_elements(shell: Shell) -> Elements:
    positions, normals = shell.positions[shell.corners], shell.axes[shell.corners, :, 2]
    tangents = np.einsum("scd,ecx->esdx", _NATURAL_SLOPES, positions)
    centre = tangents.mean(axis=1, keepdims=True)
    to_square, areas = _to_square_axes(tangents, centre[..., 0, :])
    at_centre = _NATURAL_SLOPES.mean(axis=0) @ _to_square_axes(centre, centre[..., 0, :])[0]
    slopes = np.concatenate(
        [_NATURAL_SLOPES @ to_square, at_centre.repeat(SAMPLES, axis=1)], axis=3
    )

    shear = _FROM_EDGES @ to_square
    rigidity = [
        _SHEAR_FACTOR * steel.modulus / (2 + 2 * poisson_ratio) * (outer - inner)
        for steel, poisson_ratio, inner, outer in shell.walls
    ]
    chords = np.roll(positions, -1, axis=1) - positions
    middles = (np.roll(normals, -1, axis=1) + normals) / 2
    groups = -(-len(positions) // LANES)
    edges = Buffer[element.Edges](element.Edges, groups)
    edges.array["shear_stiffness"] = _in_lanes(
        np.einsum("e,es,esid,esjd->eij", rigidity, areas, shear, shear)
    )
    edges.array["initial_shear"] = _in_lanes((chords * middles).sum(axis=2))
    signs = np.roll(np.eye(CORNERS), -1, axis=1) - np.eye(CORNERS)
    return Elements(
        Buffer(element.Shape, groups),
        Buffer(element.Matrix2x3, groups * CORNERS),
        edges,
        _buffer(element.Matrix4, slopes),
        _buffer(Lanes, areas),
        Buffer(element.Vector5, groups * CORNERS),
        Buffer(element.Matrix5, groups * len(PAIRS)),
        Buffer.of(element.Vector4, signs[..., None]),
        Buffer(element.Rates, SAMPLES * CORNERS),
        Buffer(element.Matrix4x5, CORNERS),
        Buffer(element.Matrix4, 2),
        Buffer(element.Matrix4x3, 2),
    )


class Surface:
    """All the elements of a shell, with the history of their steel."""

    def __init__(self, shell: Shell) -> None:
        self._elements, self._count = _pack_elements(shell), len(shell.corners)
        self._walls = _pack_walls(list(shell.walls), shell.layers)
        _, self._stress = LAWS[type(shell.walls[0].steel)]
        self._coordinates = _in_lanes(3 * shell.corners[..., None] + np.arange(3))
        self._deform(shell.positions, shell.axes)
        deformations = self._walls.deformations.array
        deformations["initial_curvature"] = deformations["curvature"]

        # These say which freedom each number of the forces and the stiffness belongs to; −1 is none.
        self.freedoms: Indices = _in_lanes(6 * shell.corners[..., None] + np.arange(FREEDOMS), -1)
        first, second = np.transpose(PAIRS)
        self.rows, self.columns = np.broadcast_arrays(
            self.freedoms[:, first, :, None], self.freedoms[:, second, None, :]
        )
        # A block on the diagonal has both of its triangles, and one is enough.
        self.rows = np.where(
            (first == second)[:, None, None, None] & (self.rows < self.columns), -1, self.rows
        )

    def _deform(self, positions: Array, axes: Array) -> None:
        shapes, at = self._elements.shapes.array, self._coordinates
        shapes["positions"], shapes["normals"] = positions.take(at), axes[..., 2].take(at)
        turns = self._elements.turns.array.reshape(-1, CORNERS, 2, 3, LANES)
        turns[:, :, 0], turns[:, :, 1] = (-axes[..., 1]).take(at), axes[..., 0].take(at)
        element.deform(self._elements, self._walls.deformations)

    def forces(self, positions: Array, axes: Array) -> Array:
        """For a trial shape, which leaves no trace in the steel."""
        self._deform(positions, axes)
        self._stress(self._walls, False)
        element.resist(self._elements, self._walls.resultants, False)
        return self._elements.forces.array

    def stiffness(self) -> Array:
        """In the last trial shape."""
        element.resist(self._elements, self._walls.resultants, True)
        return self._elements.blocks.array

    def commit(self) -> None:
        self._stress(self._walls, True)

    def _by_element(self, values: Array) -> Array:
        grouped = values.reshape(len(self._elements.shapes), -1, *values.shape[1:])
        return np.moveaxis(grouped, -1, 1).reshape(-1, *grouped.shape[1:-1])[: self._count]

    @property
    def plastic_strains(self) -> Array:
        """The largest von Mises plastic strain in each element."""
        points = self._by_element(self._walls.points.array["plastic_strain"])
        return np.linalg.norm(points, axis=2).max(axis=1)

    @property
    def resultants(self) -> Array:
        """Elements × samples × 6: forces, then moments, with the first axis along the first edge."""
        found = self._walls.resultants.array
        return self._by_element(np.concatenate([found["forces"], found["moments"]], axis=1))
