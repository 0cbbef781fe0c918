"""Bilinear in two directions at once: the yield surface is a circle, which moves as it yields.

It is the law of two fibres together, one for each direction, so it has `respond_together`.
"""

from dataclasses import dataclass

from pierwise.compilation import inlined
from pierwise.engine.materials.bilinear import Bilinear, Constants, History
from pierwise.engine.simd import Lanes, Matrix3, Vector3, diagonal_matrix, outer, spread, vector

__all__ = ["Constants", "CoupledBilinear", "History", "respond_together"]


@dataclass(frozen=True)
class CoupledBilinear(Bilinear):
    pass


@inlined
def respond_together(
    law: Constants, offset: Vector3, distance: Lanes, reach: Lanes
) -> tuple[Vector3, Matrix3]:
    """How far the circle moves, and the stiffness lost. `offset` is the strain less its centre."""
    normal, kept = offset / distance, reach / distance
    across = diagonal_matrix(vector(spread(0.0), 1.0, 1.0)) * (1.0 - kept)
    lost = (across + outer(normal, normal * kept)) * (law.modulus * (law.hardening_ratio - 1.0))
    return normal * (distance - reach), lost
