"""The projected two-surface law: our own extension of the uniaxial two-surface steel to plane stress.

It is not the multiaxial model of Shen et al., which we have not seen. The history is projected on the
direction of flow, and the uniaxial law itself gives the hardening along it, so under uniaxial stress the two
agree. Across that direction the yield surface follows Mróz's rule, which keeps it inside the bounding surface.
"""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.materials import two_surface
from pierwise.engine.materials.two_surface import Constants, TwoSurface
from pierwise.engine.shells.plasticity import length_of
from pierwise.engine.simd import Lanes, Vector3, maximum, minimum, spread, where

__all__ = ["Constants", "History", "after_flow", "flow_along", "virgin_history"]

# A turn through a right angle is a reversal. It sets in gradually from this cosine, so that stress has no jump.
_REVERSING_COSINE = 0.25
_TINY = 1e-12


class History(NamedTuple):
    plastic_strain: Vector3
    centre: Vector3
    reach: Lanes  # κ
    range_centre: Vector3  # of the sphere that holds the plastic strains so far
    range_radius: Lanes  # R/2
    branch: Vector3  # the plastic strain since the last reversal
    gained: Lanes  # δin − δ
    shortfall: Lanes  # δv
    plastic_work: Lanes
    bounding_size: Lanes
    bounding_slope: Lanes
    memory_size: Lanes
    plateau_left: Lanes


def virgin_history(steel: TwoSurface) -> dict[str, float]:
    history = steel.virgin_history()
    return {"reach": history.pop("elastic_reach"), **history}


@inlined
def _projected(past: History, normal: Vector3) -> two_surface.History:
    """The fibre that is about to yield in tension, as this point is along the normal."""
    plastic_strain, centre = past.plastic_strain @ normal, past.centre @ normal
    height = centre + past.reach - past.bounding_slope * plastic_strain
    cosine = past.branch @ normal / length_of(past.branch)
    goes_on = minimum(maximum(cosine * (1.0 / _REVERSING_COSINE), 0.0), 1.0)
    shortfall_anew = maximum(past.memory_size + height - 2.0 * past.reach, 0.0)
    greatest = maximum(past.range_centre @ normal + past.range_radius, plastic_strain)
    return two_surface.History(
        plastic_strain + centre,
        past.reach,
        plastic_strain,
        greatest - 2.0 * past.range_radius,
        greatest,
        past.plastic_work,
        past.bounding_size,
        past.bounding_slope,
        past.memory_size,
        spread(1.0),
        past.bounding_size - height + goes_on * past.gained,
        shortfall_anew + goes_on * (past.shortfall - shortfall_anew),
        past.plateau_left,
    )


@kernel
def _pulled(
    steel: Constants, fibre: two_surface.History, excess: Lanes
) -> tuple[two_surface.History, Lanes]:
    strain = fibre.elastic_centre + fibre.elastic_reach + excess
    return two_surface.respond(steel, fibre, strain, excess > 0.0)


@inlined
def flow_along(
    steel: Constants, past: History, normal: Vector3, excess: Lanes
) -> tuple[Lanes, Lanes]:
    before = _projected(past, normal)
    after, tangent = _pulled(steel, before, excess)
    return after.plastic_strain - before.plastic_strain, tangent / steel.modulus


@inlined
def _turned_normal(steel: Constants, past: History, normal: Vector3, stress: Vector3) -> Vector3:
    """Mróz's rule: the centre closes the same share of its gap to the surface ahead in every direction.

    That surface is the bounding one, or the first yield surface while the plateau lasts.
    """
    on_plateau = past.plateau_left > 0.0
    outer_centre = past.plastic_strain * where(on_plateau, 0.0, past.bounding_slope)
    outer_size = where(on_plateau, steel.yield_strain, past.bounding_size)
    gap = outer_centre + normal * (outer_size - past.reach) - past.centre
    ahead, rise = gap @ normal, (stress - past.centre) @ normal - past.reach
    closed = minimum(maximum(rise, 0.0) / maximum(ahead, _TINY), 1.0)
    turned = normal * past.reach - (gap - normal * ahead) * where(ahead > 0.0, closed, 1.0)
    return turned / length_of(turned)


@inlined
def after_flow(
    steel: Constants, past: History, normal: Vector3, excess: Lanes, stress: Vector3
) -> History:
    before = _projected(past, normal)
    after, _ = _pulled(steel, before, excess)
    flow = normal * (after.plastic_strain - before.plastic_strain)
    widening = 0.5 * (after.greatest_plastic_strain - before.greatest_plastic_strain)
    height = stress @ normal - after.bounding_slope * after.plastic_strain
    return History(
        past.plastic_strain + flow,
        stress - _turned_normal(steel, past, normal, stress) * after.elastic_reach,
        after.elastic_reach,
        past.range_centre + normal * widening,
        past.range_radius + widening,
        past.branch * where(past.branch @ normal > 0.0, 1.0, 0.0) + flow,
        after.initial_distance - (after.bounding_size - height),
        after.shortfall,
        after.plastic_work,
        after.bounding_size,
        after.bounding_slope,
        after.memory_size,
        after.plateau_left,
    )
