"""The projected two-surface law: our own extension of the uniaxial two-surface steel to plane stress.

It is not the multiaxial model of Shen et al., which we have not seen. The history is projected on the
direction of flow, and the uniaxial law itself gives the hardening along it, so under uniaxial stress the two
agree. The yield surface moves by Mróz's rule, which keeps it inside the bounding surface.
"""

from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.materials import two_surface
from pierwise.engine.materials.two_surface import Constants, TwoSurface
from pierwise.engine.shells.plasticity import Flow, length_of
from pierwise.engine.simd import Lanes, Vector3, maximum, minimum, spread, where

__all__ = ["Constants", "History", "after_flow", "flow_along", "virgin_history"]

# A turn through a right angle is a reversal. It sets in from this cosine, so that stress does not jump.
_REVERSING_COSINE = 0.25
_LEAST_GAP = 1e-7  # of the yield stress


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
def _outer_surface(steel: Constants, past: History) -> tuple[Vector3, Lanes]:
    """The centre and the radius of the bounding surface, or of the first yield surface on the plateau."""
    on_plateau = past.plateau_left > 0.0
    centre = past.plastic_strain * where(on_plateau, 0.0, past.bounding_slope)
    return centre, where(on_plateau, steel.yield_strain, past.bounding_size)


@inlined
def _gap(steel: Constants, past: History, normal: Vector3) -> Lanes:
    """δ: between the planes that touch the two surfaces with this normal."""
    outer_centre, outer_size = _outer_surface(steel, past)
    gap = outer_size - past.reach - (past.centre - outer_centre) @ normal
    return maximum(gap, _LEAST_GAP * steel.yield_strain)


@inlined
def _projected(steel: Constants, past: History, normal: Vector3) -> two_surface.History:
    """The fibre that is about to yield in tension, as far from its bounding line as this point is."""
    outer_centre, outer_size = _outer_surface(steel, past)
    centre = outer_centre @ normal + outer_size - past.reach - _gap(steel, past, normal)
    plastic_strain = past.plastic_strain @ normal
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


@inlined
def flow_along(steel: Constants, past: History, normal: Vector3, excess: Lanes) -> Flow:
    before = _projected(steel, past, normal)
    fibre, piece = two_surface.pulled(steel, before, excess)
    flow = fibre.plastic_strain + piece.flow - before.plastic_strain

    # Mróz's rule: the centre goes a share of the way to where the surfaces would touch with this normal.
    outer_centre, outer_size = _outer_surface(steel, past)
    gap, rise = _gap(steel, past, normal), excess - flow
    gain = rise - flow * where(past.plateau_left > 0.0, 0.0, past.bounding_slope)
    share = minimum(maximum(gain / gap, 0.0), 1.0)
    advance = rise + share * (outer_size - past.reach - gap)
    return Flow(flow, piece.tangent, advance, (past.centre - outer_centre) * share)


@inlined
def after_flow(
    steel: Constants, past: History, normal: Vector3, excess: Lanes, stress: Vector3
) -> History:
    before = _projected(steel, past, normal)
    strain = before.elastic_centre + before.elastic_reach + excess
    after, _ = two_surface.respond(steel, before, strain, excess > 0.0)
    flow = normal * (after.plastic_strain - before.plastic_strain)
    widening = 0.5 * (after.greatest_plastic_strain - before.greatest_plastic_strain)
    height = (
        after.elastic_centre
        + after.elastic_reach
        - (1.0 + after.bounding_slope) * after.plastic_strain
    )
    return History(
        past.plastic_strain + flow,
        stress - normal * after.elastic_reach,
        after.elastic_reach,
        past.range_centre + normal * widening,
        past.range_radius + widening,
        past.branch * where(past.branch @ normal > 0.0, 1.0, 0.0) + flow,
        after.initial_distance - (after.bounding_size - height),
        after.shortfall,
        after.plastic_work,
        after.bounding_size,
        after.bounding_slope,
        minimum(after.memory_size, after.bounding_size),
        after.plateau_left,
    )
