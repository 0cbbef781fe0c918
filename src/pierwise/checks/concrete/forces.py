"""The checks of a concrete member in shear, whose strength falls as it yields, and in torsion."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from pierwise import doubts
from pierwise.checks.comparing import GIVEN_STRENGTH, Checking
from pierwise.checks.concrete.limit_sets import (
    CALTRANS,
    JAPANESE,
    TESTED,
    UNCONFIRMED,
    chosen_limits,
    earthquake_of,
    show_beside,
    untested,
)
from pierwise.checks.concrete.sway import ByAxis, over_bounds, sway_of
from pierwise.standards.concrete import caltrans, japanese, kowalsky, tested
from pierwise.standards.cross_sections import Axis
from pierwise.structures.members.concrete_parts import ConcreteMember
from pierwise.structures.parts import Limit
from pierwise.structures.sections.concrete.capacity import Capacity
from pierwise.structures.sections.concrete.code_limits import japanese_limits
from pierwise.v1.study_pb2 import CheckKind, ConcreteLimits

_SHEAR = CheckKind.CHECK_KIND_SHEAR


class Shearing(NamedTuple):
    """What one member met in one case. Its forces are in kN."""

    # Under the dead load: a column that gains compression gains as much shear as strength.
    capacities: Mapping[Axis, Capacity]
    demands: ByAxis
    resultant: float  # as a shear along x
    weight: float  # of the shear along y in that
    ductility: float
    two_way: float
    least_load: float

    def tested_strength(self, axis: Axis, factor: float) -> float:
        capacity = self.capacities[axis]
        strength = kowalsky.shear_strength(capacity.column, self.ductility, self.two_way)
        lost = kowalsky.load_share(capacity.column) if self.least_load < 0 else 0.0
        return (capacity.given_shear_strength or factor * float(strength - lost)) / 1000

    def on_an_ellipse(self, strengths: ByAxis) -> float:
        together: ByAxis = {"x": self.resultant, "y": self.resultant / self.weight}
        alone = (self.demands[axis] / strength for axis, strength in strengths.items())
        return max(*alone, over_bounds(self.demands, together)(strengths))


def _measured(member: ConcreteMember, checking: Checking) -> Shearing:
    own, *_ = sways = [sway_of(hinge, checking) for hinge in (member.hinge, *member.near_hinges)]
    hinge, compression = member.hinge, checking.given("compression_kn")
    capacities = {axis: hinge.capacity(axis, is_held=own.held[axis]) for axis in checking.axes}
    demands = {axis: checking.peak(f"shear_{axis}_kn") for axis in checking.axes}
    resultant = checking.given("equivalent_shear_kn")
    most = resultant.most if resultant else math.inf
    # The limit was fitted to the shear of a pushover, so that is the least that a sway stands for.
    if own.top and not any(each.given_shear_strength for each in capacities.values()):
        along = {
            axis: each.most_shear_until(own.peaks[axis]) / 1000 for axis, each in capacities.items()
        }
        demands = {axis: max(demands[axis], along[axis]) for axis in demands}
        if hinge.section.is_round:
            reach = own.over(dict.fromkeys(demands, 1.0))
            most = max(most, capacities[checking.axes[0]].most_shear_until(reach) / 1000)
    return Shearing(
        capacities,
        demands,
        most,
        hinge.shear_weight,
        max(sway.ductility for sway in sways),
        sways[-1].two_way,
        1000 * compression.least if compression and hinge.is_framed else hinge.dead_load,
    )


def shearing_of(member: ConcreteMember, checking: Checking) -> Shearing:
    return checking.once((Shearing, member.hinge.name), lambda: _measured(member, checking))


def _strength(met: Shearing, axis: Axis, limits: ConcreteLimits, checking: Checking) -> Limit:
    capacity = met.capacities[axis]
    if limits == chosen_limits(checking) and capacity.given_shear_strength:
        return Limit(capacity.given_shear_strength / 1000, GIVEN_STRENGTH)
    if limits == JAPANESE:
        strength = japanese_limits(capacity, earthquake_of(checking)).shear
        return Limit(strength / 1000, japanese.SHEAR_SOURCE, UNCONFIRMED)
    if limits == CALTRANS:
        strength = caltrans.shear_strength(capacity.column, met.ductility, met.least_load)
        return Limit(max(strength / 1000, 1e-3), caltrans.SHEAR_SOURCE)
    strength = met.tested_strength(axis, tested.FACTORS.allowed_shear)
    raised = untested(capacity.unlike_the_tests, met.demands[axis] / strength)
    return Limit(strength, tested.SHEAR_SOURCE, raised)


def check_shear(member: ConcreteMember, checking: Checking) -> None:
    met = shearing_of(member, checking)
    for name in (TESTED, JAPANESE, CALTRANS):
        limits = {axis: _strength(met, axis, name, checking) for axis in checking.axes}
        ratio = met.on_an_ellipse({axis: limit.value for axis, limit in limits.items()})
        first = limits[checking.axes[0]]
        if name != chosen_limits(checking):
            show_beside(checking, name, _SHEAR, ratio * first.value, first, "kN")
            continue
        for axis, limit in limits.items():
            checking.compare_peak(_SHEAR, met.demands[axis], limit, "kN", axis)
        if len(limits) == 2:
            worse = max(limits, key=lambda axis: met.demands[axis] / limits[axis].value)
            raised = limits[worse].doubts
            if name == TESTED and not met.capacities[worse].given_shear_strength:
                raised = untested(met.capacities[worse].unlike_the_tests, ratio)
            both = Limit(first.value, f"{first.source}; the two directions on an ellipse", raised)
            checking.compare_peak(_SHEAR, ratio * first.value, both, "kN")


def check_torsion(member: ConcreteMember, checking: Checking) -> None:
    section = member.hinge.section
    torque = checking.peak("torque_knm") if member.twists else 0.0
    if strength := section.stated.torsion_strength:
        limit = Limit(strength / 1000, GIVEN_STRENGTH)
        checking.compare_peak(CheckKind.CHECK_KIND_TORSION, torque, limit, "kNm")
    else:
        checking.doubt_if(1000 * torque > section.cracking_torque, doubts.CONCRETE_TORSION)
