"""Bilinear steel in plane stress, with Prager's kinematic hardening."""

from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.materials.bilinear import Bilinear, Constants
from pierwise.engine.shells.plasticity import Flow
from pierwise.engine.simd import Lanes, Vector3

__all__ = ["Constants", "History", "after_flow", "flow_along", "virgin_history"]


class History(NamedTuple):
    plastic_strain: Vector3
    centre: Vector3
    reach: Lanes


def virgin_history(steel: Bilinear) -> dict[str, float]:
    return {"reach": steel.yield_stress / steel.modulus}


@inlined
def flow_along(steel: Constants, past: History, normal: Vector3, excess: Lanes) -> Flow:
    rise = excess * steel.hardening_ratio
    return Flow(excess - rise, steel.hardening_ratio, rise, normal * 0.0)


@inlined
def after_flow(
    steel: Constants, past: History, normal: Vector3, excess: Lanes, stress: Vector3
) -> History:
    flow = flow_along(steel, past, normal, excess).strain
    return History(past.plastic_strain + normal * flow, stress - normal * past.reach, past.reach)
