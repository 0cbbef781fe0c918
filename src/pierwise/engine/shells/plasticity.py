"""Von Mises plasticity in plane stress, which hardens as a uniaxial law does along its direction of flow.

Stress is the vector ((σ1 + σ2)/2, √3 (σ1 − σ2)/2, √3 τ), whose length is von Mises' stress, and strain is
its conjugate, (ε1 + ε2, (ε1 − ε2)/√3, γ/√3). The yield surface is then a sphere, and elasticity is diagonal.
Stresses are in units of the elastic modulus.

A law's module holds `Constants`, a `History` that begins with `plastic_strain`, `centre` and `reach`, and:
`virgin_history(material)`;
`flow_along(steel, past, normal, excess)`: the `Flow` in a uniaxial strain so far past yield;
`after_flow(steel, past, normal, excess, stress)`: the history that follows.
"""

from collections.abc import Callable
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np

from pierwise.compilation import inlined
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Matrix3,
    Vector3,
    any_lane,
    diagonal_matrix,
    maximum,
    outer,
    spread,
    sqrt,
    total,
    vector,
    where,
)
from pierwise.engine.simd.tracing import traced

_MOST_ITERATIONS = 20
_TOLERANCE = 1e-6  # of the yield surface's radius
# A point that was left on the yield surface stays elastic until it is strained further.
_PAST_YIELD = 1.0 + 10 * _TOLERANCE


class Flow(NamedTuple):
    """The yield surface's centre advances along the normal, and is drawn back by the recall."""

    strain: Lanes  # the plastic part
    slope: Lanes  # the uniaxial tangent
    advance: Lanes
    recall: Vector3


class Stressed(NamedTuple):
    stress: Vector3
    tangent: Matrix3


def elastic_moduli(poisson_ratio: float) -> tuple[float, float, float]:
    shear = 1.5 / (1 + poisson_ratio)
    return 0.5 / (1 - poisson_ratio), shear, shear


@traced
def from_voigt(strains: Any) -> Any:
    """From rows of ε1, ε2 and γ to rows of this module's strain."""
    first, second, shear = strains
    return np.array([first + second, (first - second) * 3**-0.5, shear * 3**-0.5])


@inlined
def length_of(entries: Vector3) -> Lanes:
    return sqrt(maximum(entries @ entries, 1e-60))


def responding(law: ModuleType) -> Callable[..., Stressed]:
    """A kernel that returns to the yield surface by backward Euler, and gives the tangent of that return."""
    flow_along, after_flow = law.flow_along, law.after_flow

    @inlined
    def respond(
        steel: Any, moduli: Vector3, points: Buffer[Any], i: int, strain: Vector3, commits: bool
    ) -> Stressed:
        past = points[i]
        trial = moduli * (strain - past.plastic_strain)
        offset = trial - past.centre
        distance = length_of(offset)
        yielding = distance > past.reach * _PAST_YIELD
        if not any_lane(yielding):
            return Stressed(trial, diagonal_matrix(moduli))

        # The one unknown is the uniaxial strain past yield for which the normal has unit length.
        offset = where(yielding, offset, vector(past.reach, spread(0.0), spread(0.0)))
        excess, normal = maximum(distance - past.reach, 0.0), offset / length_of(offset)
        for _ in range(_MOST_ITERATIONS):
            flow, slope, advance, recall = flow_along(steel, past, normal, excess)
            radius = past.reach + advance
            shrinking = 1.0 / (moduli * flow + radius)
            length = length_of((offset + recall) * shrinking)
            normal = (offset + recall) * shrinking / length
            rate = total(normal * normal * shrinking * (moduli * (1.0 - slope) + slope))
            if not any_lane(yielding & (abs(length - 1.0) > _TOLERANCE)):
                break
            excess = maximum(excess + (length - 1.0) / rate, 0.1 * excess)

        stress = trial - moduli * normal * where(yielding, flow, 0.0)
        if commits:
            points[i] = where(yielding, after_flow(steel, past, normal, excess, stress), past)
        along = moduli * normal * shrinking
        softening = (radius * (1.0 - slope) - flow * slope) / rate
        tangent = diagonal_matrix(moduli * shrinking * radius) - outer(along, along * softening)
        return Stressed(stress, where(yielding, tangent, diagonal_matrix(moduli)))

    return respond
