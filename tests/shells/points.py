"""Drives one point of a wall, with none of the geometry of a shell."""

import functools

import numba
import numpy as np

from pierwise.engine.shells.plasticity import elastic_moduli, responding
from pierwise.engine.shells.thickness import LAWS
from pierwise.engine.simd import Buffer, Matrix3, Vector3

# From (ε1, ε2, γ) to the laws' strain. Its transpose takes their stress to (σ1, σ2, τ).
_FROM_VOIGT = np.array([[1, 1, 0], [3**-0.5, -(3**-0.5), 0], [0, 0, 3**-0.5]])


@functools.cache
def _kernel(law):
    respond = responding(law)

    @numba.njit(error_model="numpy")
    def run(steel, vectors, points, tangents, commits):
        vectors[2], tangents[0] = respond(steel[0], vectors[0], points, 0, vectors[1], commits)

    return run


class Point:
    def __init__(self, steel, poisson_ratio=0.3):
        law, _ = LAWS[type(steel)]
        self._run, self._modulus = _kernel(law), steel.modulus
        self._steel, self._points = Buffer(law.Constants, 1), Buffer(law.History, 1)
        self._vectors, self._tangents = Buffer(Vector3, 3), Buffer(Matrix3, 1)
        for name, value in zip(law.Constants._fields, steel.constants(), strict=True):
            self._steel.array[name] = value
        for name, value in law.virgin_history(steel).items():
            self._points.array[name] = value
        self._vectors.array[0] = np.array(elastic_moduli(poisson_ratio))[:, None]
        self._strain = np.zeros(3)

    def respond(self, strain, commits=True):
        """The stress and its tangent."""
        self._vectors.array[1] = (_FROM_VOIGT @ strain)[:, None]
        self._run(self._steel, self._vectors, self._points, self._tangents, commits)
        stress, tangent = self._vectors.array[2, :, 0], self._tangents.array[0, ..., 0]
        to_voigt = self._modulus * _FROM_VOIGT.T
        return to_voigt @ stress, to_voigt @ tangent @ _FROM_VOIGT

    def pull(self, strain):
        """The stress along the first axis, with none across it."""
        self._strain += np.array([1, -0.4, 0]) * (strain - self._strain[0])
        for _ in range(100):
            stress, tangent = self.respond(self._strain, commits=False)
            if abs(stress[1]) < 1e3:
                return self.respond(self._strain)[0][0]
            self._strain[1] -= np.clip(stress[1] / tangent[1, 1], -5e-4, 5e-4)
        raise AssertionError("The stress across did not vanish.")


def von_mises(stress):
    first, second, shear = np.transpose(stress)
    return np.sqrt(first**2 - first * second + second**2 + 3 * shear**2)
