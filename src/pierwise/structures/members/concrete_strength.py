"""What a whole concrete pier can take along one axis, from the capacities of its hinges."""

from typing import NamedTuple

from pierwise.standards.concrete.tested import FACTORS
from pierwise.standards.cross_sections import Axis
from pierwise.structures.members.cantilever import Cantilever, Loads
from pierwise.structures.members.concrete_parts import CutOff, is_cut_off
from pierwise.structures.sections.concrete.capacity import Capacity, capacity_of
from pierwise.v1.result_pb2 import FailureMode


class Strength(NamedTuple):
    yield_load: float
    yield_displacement: float
    max_load: float
    shear_strength: float
    allowable_displacement: float
    failure_mode: FailureMode


def _sway_of_top(base: Capacity, upper: Capacity, own_sway: float) -> float:
    """When an upper hinge has swayed so far: that of a uniform pier, and what the upper section adds."""
    shear = upper.most_shear_until(own_sway)
    uniform = capacity_of(base.section, base.axis, base.load, upper.span, slips=False)
    return base.displacement_under(shear) + max(own_sway - uniform.displacement_under(shear), 0.0)


def strength_of(pier: Cantilever, loads: Loads, axis: Axis, is_held: bool = False) -> Strength:
    """A column whose top is held sways twice as far as the cantilever that stands for its half."""
    hinges = pier.concrete_hinges(loads)
    capacities = [
        hinge.capacity(axis, is_held=is_held and bool(hinge.held_span)) for hinge in hinges
    ]
    base, allowed = capacities[0], capacities[0].allowable_sway()
    for i, length in enumerate(pier.lengths[1:], 1):
        upper = capacities[i]
        own = upper.allowable_sway()
        below = (each.section for each in capacities[:i])
        if is_cut_off(upper.section, below) and not CutOff(hinges[i]).may_yield:
            own = min(own, upper.cut_off_sway)
        allowed = min(allowed, _sway_of_top(base, upper, own))
        if pier.is_in_base_hinge(length):
            ductility = base.displacement / base.yield_displacement
            weakened = upper.shear_strength(ductility, FACTORS.allowed_shear)
            allowed = min(allowed, base.displacement_under(weakened))
    bent, halves = capacities[: len(pier.lengths)], 2 if is_held else 1
    yield_load, max_load = (
        min(each.yield_shear for each in bent),
        min(each.peak_shear for each in bent),
    )
    if is_held:  # Its moment is greatest at its two ends, and it sways once both have yielded.
        bent, top = capacities, capacities[-1]
        yield_load, max_load = (
            (base.yield_shear + top.yield_shear) / 2,
            (base.peak_shear + top.peak_shear) / 2,
        )
    return Strength(
        yield_load,
        halves * base.yield_displacement * yield_load / base.yield_shear,
        max_load,
        min(each.shear_strength(0.0, FACTORS.likely_shear) for each in bent),
        halves * allowed,
        max(each.failure_mode(yield_load) for each in bent),
    )
