"""How far a concrete hinge swayed in one case, and the capacities that go with its span and its load."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from pierwise.checks.comparing import AXIAL_ALLOWANCE, Checking, peak_of
from pierwise.standards.cross_sections import AXES, Axis
from pierwise.structures.members.concrete_parts import ConcreteHinge
from pierwise.structures.sections.concrete.capacity import Capacity
from pierwise.v1.response_pb2 import ComponentResponse

ByAxis = Mapping[Axis, float]

# Shares of the squash load. The load of a limit goes up in steps, so that cases share their capacities.
_LOAD_STEP, _MOST_LOAD = 0.01, 0.7
# An orbit that is this wide for its length counts wholly as sway in two directions.
_WHOLLY_TWO_WAY = 0.25


@dataclass
class Sway:
    capacities: Mapping[Axis, Capacity]  # under the compression that it met
    held: Mapping[Axis, bool]
    peaks: ByAxis
    over: Callable[[ByAxis], float]  # its largest ratio to the ellipse that has these semi-axes
    two_way: float
    top: ComponentResponse | None = None  # if that is where it was measured

    def of(self, limit: Callable[[Capacity], float]) -> dict[Axis, float]:
        return {axis: limit(capacity) for axis, capacity in self.capacities.items()}

    @property
    def ductility(self) -> float:
        return self.over(self.of(lambda capacity: capacity.yield_displacement))


def _peaks(response: ComponentResponse) -> dict[str, float]:
    return {each.quantity: peak_of(each) for each in response.quantities}


def _is_held(hinge: ConcreteHinge, peaks: Mapping[str, float], axis: Axis) -> bool:
    """By whether its moment over its shear is nearer to the one span or to the other."""
    between = (hinge.span + hinge.held_span) / 2
    moment, shear = peaks.get(f"moment_{axis}_knm", math.inf), peaks.get(f"shear_{axis}_kn", 0.0)
    return bool(hinge.held_span) and moment < between * shear and shear > 1e-3


def _limit_load(hinge: ConcreteHinge, response: ComponentResponse) -> float:
    squash = hinge.section.squash_load
    most = max((q.most for q in response.quantities if q.quantity == "compression_kn"), default=0.0)
    excess = min((1000 * most - hinge.dead_load) / squash - AXIAL_ALLOWANCE, 1.0)
    if not excess > 0:  # An analysis that stopped early may have left no number.
        return hinge.dead_load
    load = hinge.dead_load + math.ceil(excess / _LOAD_STEP) * _LOAD_STEP * squash
    return max(min(load, _MOST_LOAD * squash), hinge.dead_load)


def _over_the_orbit(top: ComponentResponse) -> Callable[[ByAxis], float]:
    squares = np.array([top.orbit.hull_x_m[:], top.orbit.hull_y_m[:]]) ** 2

    def over(limits: ByAxis) -> float:
        weights = [limits.get(axis, math.inf) ** -2 for axis in AXES]
        return math.sqrt(np.dot(weights, squares).max(initial=0.0))

    return over


def over_bounds(peaks: ByAxis, together: ByAxis) -> Callable[[ByAxis], float]:
    """The lesser of two upper bounds: the peaks at one time, or their resultant along the worse axis."""

    def over(limits: ByAxis) -> float:
        at_one_time = math.hypot(*(peaks[axis] / limit for axis, limit in limits.items()))
        return min(at_one_time, max(together[axis] / limit for axis, limit in limits.items()))

    return over


def _measured(hinge: ConcreteHinge, checking: Checking) -> Sway:
    own, axes = checking.responses[hinge.name], checking.axes
    found, load = _peaks(own), _limit_load(hinge, own) if hinge.is_framed else hinge.dead_load
    held = {axis: _is_held(hinge, found, axis) for axis in axes}
    capacities = {axis: hinge.capacity(axis, load, held[axis]) for axis in axes}
    if hinge.top and not any(held.values()):
        top = checking.responses[hinge.top]
        peaks = {axis: _peaks(top).get(f"{axis}_m", 0.0) for axis in axes}
        two_way = min(top.orbit.axis_ratio / _WHOLLY_TWO_WAY, 1.0)
        checking.lacks_response |= not top.orbit.hull_x_m
        return Sway(capacities, held, peaks, _over_the_orbit(top), two_way, top)
    curvatures = {axis: found.get(f"curvature_{axis}_per_m", 0.0) for axis in axes}
    resultant = found.get("equivalent_curvature_per_m", math.inf)
    weights = dict(zip(AXES, (1.0, hinge.curvature_weight), strict=True))
    peaks = {axis: capacities[axis].displacement_at(curvatures[axis]) for axis in axes}
    together = {axis: capacities[axis].displacement_at(resultant / weights[axis]) for axis in axes}
    checking.lacks_response |= any(f"curvature_{axis}_per_m" not in found for axis in axes)
    return Sway(capacities, held, peaks, over_bounds(peaks, together), len(axes) - 1.0)


def sway_of(hinge: ConcreteHinge, checking: Checking) -> Sway:
    return checking.once((Sway, hinge.name), lambda: _measured(hinge, checking))
