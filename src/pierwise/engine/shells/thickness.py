"""From the stretch and curvature of a wall to its forces and moments, layer by layer.

Strains reach a tenth in a buckle, so steel's law is taken as true stress against logarithmic strain, and
the wall thickens as it shortens. Green's strain E is linear through a wall that keeps its volume. The
strain of a layer is E (I + E)⁻¹, which is within 0.4 % of the logarithm up to a strain of 0.1 and has
simple derivatives.

A strain is (E11, E22, 2 E12). Any other symmetric tensor is its entries (11, 22, 12).
"""

from collections.abc import Callable
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np

from pierwise.compilation import entry_point, inlined
from pierwise.engine.materials.bilinear import Bilinear
from pierwise.engine.materials.two_surface import TwoSurface
from pierwise.engine.shells import bilinear_steel, projected_steel
from pierwise.engine.shells.plasticity import from_voigt, responding
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Matrix3,
    Matrix6,
    Vector3,
    outer,
    sqrt,
    symmetric,
    symmetric_blocks,
    vector,
    zero_matrix3,
)
from pierwise.engine.simd.tracing import traced

SAMPLES = 4
"""Gauss points in the surface of an element."""


class Layer(NamedTuple):
    place: Lanes  # along the normal
    weight: Lanes  # its share of the thickness, times the elastic modulus


class Deformation(NamedTuple):
    stretch: Vector3
    curvature: Vector3
    initial_curvature: Vector3


class Resultants(NamedTuple):
    forces: Vector3
    moments: Vector3
    tangent: Matrix6


class Walls(NamedTuple):
    steel: Buffer[Any]  # by element
    moduli: Buffer[Vector3]  # by element
    layers: Buffer[Layer]  # by element, then layer
    deformations: Buffer[Deformation]  # by element, then sample
    resultants: Buffer[Resultants]  # by element, then sample
    points: Buffer[Any]  # the steel's history by element, then sample, then layer


@traced
def _pairing(first: Vector3, second: Vector3) -> Matrix3:
    """The matrix of the form trace(δE first ΔE second)."""
    (a11, a22, a12), (b11, b22, b12) = first, second
    mixed, with_1, with_2 = a12 * b12, (a11 * b12 + a12 * b11) * 0.5, (a22 * b12 + a12 * b22) * 0.5
    shear = (a11 * b22 + a22 * b11) * 0.25 + mixed * 0.5
    return np.array(
        [[a11 * b11, mixed, with_1], [mixed, a22 * b22, with_2], [with_1, with_2, shear]]
    )


@traced
def _as_strain(rows: Any) -> Any:
    return np.array([rows[0], rows[1], rows[2] * 2.0])


@inlined
def _inverse_of_identity_plus(strain: Vector3) -> tuple[Vector3, Lanes]:
    """With the inverse's determinant."""
    first, second, shear = 1.0 + strain[0], 1.0 + strain[1], 0.5 * strain[2]
    determinant = 1.0 / (first * second - shear * shear)
    return vector(second, first, -shear) * determinant, determinant


def _summing(law: ModuleType) -> Callable[[Walls, bool], None]:
    respond = responding(law)

    @inlined
    def layer_stress(
        walls: Walls, element: int, point: int, green: Vector3, commits: bool
    ) -> tuple[Vector3, Matrix3]:
        """The second Piola-Kirchhoff stress, and its tangent."""
        inverse, _ = _inverse_of_identity_plus(green)
        strain = from_voigt(vector(1.0 - inverse[0], 1.0 - inverse[1], -2.0 * inverse[2]))
        rates = from_voigt(_as_strain(_pairing(inverse, inverse)))
        steel, moduli = walls.steel[element], walls.moduli[element]
        true_stress, tangent = respond(steel, moduli, walls.points, point, strain, commits)
        stress = true_stress @ rates
        return stress, symmetric(rates.T @ (tangent @ rates) - _pairing(inverse, stress * 2.0))

    @inlined
    def sum_layers(walls: Walls, commits: bool) -> None:
        count = len(walls.layers) // len(walls.steel)
        for sample in range(len(walls.deformations)):
            element = sample // SAMPLES
            stretch, curvature, initial_curvature = walls.deformations[sample]
            inverse, determinant = _inverse_of_identity_plus(stretch * 2.0)
            thickening = sqrt(determinant)
            bending = curvature * thickening - initial_curvature

            axial = coupling = flexural = zero_matrix3()
            forces = moments = axial[0]
            for i in range(count):
                place, weight = walls.layers[element * count + i]
                green = stretch + bending * place
                stress, tangent = layer_stress(walls, element, sample * count + i, green, commits)
                forces, moments = forces + stress * weight, moments + stress * (weight * place)
                axial, coupling = axial + tangent * weight, coupling + tangent * (weight * place)
                flexural = flexural + tangent * (weight * place * place)

            # The thickening follows from the stretch, so by the chain rule the moments add to the forces.
            rate, work = inverse * -thickening, moments @ curvature
            second_rate = (outer(inverse, inverse) + _pairing(inverse, inverse * 2.0)) * thickening
            mixed = outer(
                coupling @ curvature + rate * (0.5 * curvature @ flexural @ curvature), rate
            )
            walls.resultants[sample] = Resultants(
                forces + rate * work,
                moments * thickening,
                symmetric_blocks(
                    axial + mixed + mixed.T + second_rate * work,
                    coupling * thickening
                    + outer(flexural @ curvature * thickening + moments, rate),
                    flexural * determinant,
                ),
            )

    return sum_layers


_sum_bilinear, _sum_projected = _summing(bilinear_steel), _summing(projected_steel)


@entry_point
def _stress_bilinear(walls: Walls, commits: bool) -> None:
    _sum_bilinear(walls, commits)


@entry_point
def _stress_projected(walls: Walls, commits: bool) -> None:
    _sum_projected(walls, commits)


LAWS: dict[type, tuple[ModuleType, Callable[[Walls, bool], None]]] = {
    Bilinear: (bilinear_steel, _stress_bilinear),
    TwoSurface: (projected_steel, _stress_projected),
}
"""For each uniaxial law: its form in plane stress, and the kernel that fills in the walls' resultants."""
