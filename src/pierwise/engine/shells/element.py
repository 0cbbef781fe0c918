"""A four-node shell in total Lagrangian form, whose normals turn through any angle.

Stretch and curvature are sampled at 2 × 2 Gauss points, but their shearing parts at the centre alone.
Otherwise the flat facets of a pipe would shear as it bulges, and it would buckle late. Transverse shear
is elastic, and is taken at the middle of each edge so that a thin wall does not lock (MITC4, after
Dvorkin and Bathe).
"""

from typing import Annotated, Any, NamedTuple

import numpy as np

from pierwise.compilation import entry_point, inlined
from pierwise.engine.shells.thickness import SAMPLES, Deformation, Resultants
from pierwise.engine.simd import Buffer, Lanes, Vector3, join, spread, symmetric, vector, viewer
from pierwise.engine.simd.tracing import traced

CORNERS, FREEDOMS = 4, 5
PAIRS = [(first, second) for first in range(CORNERS) for second in range(first + 1)]
"""The corners whose blocks of stiffness are worked out, in order."""

Vector4 = Annotated[Any, (4,)]
Vector5 = Annotated[Any, (5,)]
Matrix2x3 = Annotated[Any, (2, 3)]
Matrix4 = Annotated[Any, (4, 4)]
Matrix4x3 = Annotated[Any, (4, 3)]
Matrix4x5 = Annotated[Any, (4, 5)]
Matrix5 = Annotated[Any, (5, 5)]
Matrix6x5 = Annotated[Any, (6, 5)]

_as_numbers, _as_vectors, _as_rows = viewer(Lanes), viewer(Vector3), viewer(Vector4)


class Shape(NamedTuple):
    """Where the corners of an element are now."""

    positions: Matrix4x3
    normals: Matrix4x3


class Edges(NamedTuple):
    shear_stiffness: Matrix4
    initial_shear: Vector4


class Rates(NamedTuple):
    """How strains at one sample, and then its resultants, change as one corner moves and turns."""

    strains: Matrix6x5
    resultants: Matrix6x5


class Elements(NamedTuple):
    shapes: Buffer[Shape]
    turns: Buffer[Matrix2x3]  # by corner: how its normal moves in each of its two rotations
    edges: Buffer[Edges]
    # By sample: each shape function's slopes along two axes of the surface, there and then at the centre.
    slopes: Buffer[Matrix4]
    areas: Buffer[Lanes]  # by sample
    forces: Buffer[Vector5]  # by corner
    blocks: Buffer[Matrix5]  # by pair of corners
    # The rest is room to work on one element.
    edge_signs: Buffer[Vector4]  # by corner: +1 for the edge that ends at it, and −1 for the next
    rates: Buffer[Rates]
    shear_rates: Buffer[Matrix4x5]
    pulls: Buffer[Matrix4]
    gradients: Buffer[Matrix4x3]


@traced
def _along_edges(shape: Shape) -> Shape:
    """Each edge's chord, and the normal at its middle."""
    positions, normals = (np.roll(of_corners, -1, axis=0) for of_corners in shape)
    return Shape(positions - shape.positions, (normals + shape.normals) * 0.5)


@traced
def _shear_of(edges: Shape) -> Vector4:
    return (edges.positions * edges.normals).sum(axis=1)


@traced
def _pulls(slopes: Matrix4, resultants: Vector3) -> Matrix4:
    """What forces or moments make each corner pull on each other."""
    weighted = slopes[:, [0, 1, 3, 2]] * resultants[[0, 1, 2, 2]]
    return symmetric(weighted @ slopes.T)


@traced
def _products(first: Matrix4x3, second: Matrix4x3) -> Vector3:
    """Of two sets of derivatives, one along each slope. They are arranged as a strain is."""
    shearing = first[2] @ second[3] + first[3] @ second[2]
    return np.array([first[0] @ second[0], first[1] @ second[1], shearing])


@traced
def _scaled_rows(scales: Any, rows: Any) -> Any:
    return scales[:, None] * rows


@traced
def _beside(left: Any, right: Any) -> Any:
    return np.hstack([left, right])


@traced
def _shear_pulls(shear_forces: Vector4) -> Matrix4:
    """What they make each corner's position pull on each corner's normal."""
    ends = np.roll(np.eye(CORNERS), 1, axis=1)
    return (ends - np.eye(CORNERS)).T @ (shear_forces[:, None] * (ends + np.eye(CORNERS)) * 0.5)


@traced
def _strain_rates(slope: Vector4, tangents: Matrix4x3, bends: Matrix4x3, turns: Matrix2x3) -> Any:
    def rows(along: Any) -> Any:
        shearing = along[3] * slope[2] + along[2] * slope[3]
        return np.array([along[0] * slope[0], along[1] * slope[1], shearing])

    return np.block([[rows(tangents), np.zeros((3, 2))], [rows(bends), rows(tangents @ turns.T)]])


@traced
def _geometric_block(pulls: Vector3, turning: Any, row_turns: Any, column_turns: Any) -> Any:
    """`pulls` are of position on position, of position on normal, and of normal on position."""
    moved = np.where(np.eye(3, dtype=bool), pulls[0], 0.0)
    turned = np.where(np.eye(2, dtype=bool), turning, 0.0)
    return np.block([[moved, column_turns.T * pulls[1]], [row_turns * pulls[2], turned]])


@entry_point
def deform(elements: Elements, deformations: Buffer[Deformation]) -> None:
    for sample in range(len(deformations)):
        shape, slopes = elements.shapes[sample // SAMPLES], elements.slopes[sample].T
        tangents = slopes @ shape.positions
        metric = _products(tangents, tangents) * 0.5
        deformations[sample] = Deformation(
            vector(metric[0] - 0.5, metric[1] - 0.5, metric[2]),
            _products(tangents, slopes @ shape.normals),
            deformations[sample].initial_curvature,
        )


@inlined
def _find_forces(elements: Elements, resultants: Buffer[Resultants], element: int) -> None:
    """Every strain is a product of positions and normals, so each force is a sum of pulls along them."""
    shape, edges = elements.shapes[element], elements.edges[element]
    shear = _shear_of(_along_edges(shape)) - edges.initial_shear
    on_normals = _shear_pulls(symmetric(edges.shear_stiffness) @ shear)
    on_positions = on_normals * 0.0
    for sample in range(element * SAMPLES, (element + 1) * SAMPLES):
        slopes, area = elements.slopes[sample], elements.areas[sample]
        forces, moments, _ = resultants[sample]
        on_positions = on_positions + _pulls(slopes, forces * area)
        on_normals = on_normals + _pulls(slopes, moments * area)
    elements.pulls[0], elements.pulls[1] = on_positions, on_normals
    elements.gradients[0] = on_positions @ shape.positions + on_normals @ shape.normals
    elements.gradients[1] = on_normals.T @ shape.positions
    gradients = _as_vectors(elements.gradients, 0)
    for i in range(CORNERS):
        corner = element * CORNERS + i
        elements.forces[corner] = join(
            gradients[i], elements.turns[corner] @ gradients[CORNERS + i]
        )


@inlined
def _find_rates(elements: Elements, resultants: Buffer[Resultants], element: int) -> None:
    shape = elements.shapes[element]
    for at in range(SAMPLES):
        sample = element * SAMPLES + at
        slopes = elements.slopes[sample].T
        tangents, bends = slopes @ shape.positions, slopes @ shape.normals
        tangent = symmetric(resultants[sample].tangent) * elements.areas[sample]
        for i in range(CORNERS):
            slope, turns = (
                _as_rows(elements.slopes, sample)[i],
                elements.turns[element * CORNERS + i],
            )
            strains = _strain_rates(slope, tangents, bends, turns)
            elements.rates[at * CORNERS + i] = Rates(strains, tangent @ strains)
    chords, normals = _along_edges(shape)
    for i in range(CORNERS):
        signs, turns = elements.edge_signs[i], elements.turns[element * CORNERS + i]
        elements.shear_rates[i] = _beside(
            _scaled_rows(signs, normals), _scaled_rows(signs * signs * 0.5, chords @ turns.T)
        )


@inlined
def _block(elements: Elements, element: int, i: int, j: int) -> Matrix5:
    on_positions, on_normals = _as_numbers(elements.pulls, 0), _as_numbers(elements.pulls, 1)
    row, column = i * CORNERS + j, j * CORNERS + i
    turning = spread(0.0)
    if i == j:
        normal = _as_vectors(elements.shapes, element)[CORNERS + i]
        turning = -(_as_vectors(elements.gradients, 1)[i] @ normal)
    block = _geometric_block(
        vector(on_positions[row], on_normals[row], on_normals[column]),
        turning,
        elements.turns[element * CORNERS + i],
        elements.turns[element * CORNERS + j],
    )
    shear_stiffness = symmetric(elements.edges[element].shear_stiffness)
    block = block + elements.shear_rates[i].T @ (shear_stiffness @ elements.shear_rates[j])
    for at in range(SAMPLES):
        strains = elements.rates[at * CORNERS + i].strains
        block = block + strains.T @ elements.rates[at * CORNERS + j].resultants
    return block


@entry_point
def resist(elements: Elements, resultants: Buffer[Resultants], with_stiffness: bool) -> None:
    """Fills in the forces on the corners, and if asked the blocks of the tangent stiffness."""
    pair = 0
    for element in range(len(elements.shapes)):
        _find_forces(elements, resultants, element)
        if with_stiffness:
            _find_rates(elements, resultants, element)
            for i in range(CORNERS):
                for j in range(i + 1):
                    elements.blocks[pair] = _block(elements, element, i, j)
                    pair += 1
