"""Bilinear steel in plane stress, with Prager's kinematic hardening."""

from typing import NamedTuple

from pierwise.compilation import inlined
from pierwise.engine.materials.bilinear import Bilinear, Constants
from pierwise.engine.simd import Lanes, Vector3

__all__ = ["Constants", "History", "after_flow", "flow_along", "virgin_history"]


class History(NamedTuple):
    plastic_strain: Vector3
    centre: Vector3
    reach: Lanes


def virgin_history(steel: Bilinear) -> dict[str, float]:
    return {"reach": steel.yield_stress / steel.modulus}


@inlined
def flow_along(
    steel: Constants, past: History, normal: Vector3, excess: Lanes
) -> tuple[Lanes, Lanes]:
    return excess * (1.0 - steel.hardening_ratio), steel.hardening_ratio


@inlined
def after_flow(
    steel: Constants, past: History, normal: Vector3, excess: Lanes, stress: Vector3
) -> History:
    flow, _ = flow_along(steel, past, normal, excess)
    return History(past.plastic_strain + normal * flow, stress - normal * past.reach, past.reach)
