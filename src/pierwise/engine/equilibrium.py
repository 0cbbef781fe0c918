"""Newton's method with a line search. A lane that has converged is left exactly as it is."""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.assembly import Assembly, renew_tangents, resist
from pierwise.engine.integration import Dynamics, unbalance_at
from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Mask,
    Vector6,
    any_lane,
    maximum,
    minimum,
    spread,
    where,
)
from pierwise.engine.solver import factorise, solve

# A correction is accepted once the unbalance along it has fallen to this share of what it was.
_SEARCH_TOLERANCE = 0.5
_MOST_TRIALS = 8


class Newton(NamedTuple):
    unbalance: Buffer[Vector6]
    correction: Buffer[Vector6]
    most_iterations: int


class Attempt(NamedTuple):
    converged: Mask
    iterations: Lanes
    line_searches: Lanes


@inlined
def _follow_correction(
    assembly: Assembly, dynamics: Dynamics, newton: Newton, rate: Lanes, active: Mask
) -> tuple[Mask, Lanes]:
    """Solve for the correction and take it whole; if it overshoots, search back along it.

    Without that, iterates can jump for ever between two sets of yielding fibres. Returns the lanes
    that needed a line search, and the squared residual norm.
    """
    unbalance, correction = newton.unbalance, newton.correction
    first_push, left = solve(assembly.equations, correction), spread(0.0)
    allowed = _SEARCH_TOLERANCE * abs(first_push)
    short, short_push = spread(0.0), first_push
    long, long_push = spread(1.0), -first_push
    taken, share, searched = spread(0.0), spread(1.0), active
    for trial in range(_MOST_TRIALS):
        for node in range(len(correction)):
            was = assembly.displacement[node]
            assembly.displacement[node] = where(
                active, was + correction[node] * (share - taken), was
            )
        resist(assembly, active)
        taken, push, left = share, spread(0.0), spread(0.0)
        for node in range(len(unbalance)):
            unbalance[node] = force = unbalance_at(assembly, dynamics, node, rate)
            push += correction[node] @ force
            left += force @ force

        if trial == 0:
            active = searched = active & (push < -allowed) & (first_push > 0.0)
        active &= abs(push) > allowed
        if not any_lane(active):
            break
        too_far = push < 0.0
        long, long_push = where(too_far, share, long), where(too_far, push, long_push)
        short, short_push = where(too_far, short, share), where(too_far, short_push, push)
        root = short_push / (short_push - long_push)
        share = short + (long - short) * minimum(maximum(root, 0.1), 0.9)
    return searched, left


@kernel
def find_equilibrium(
    assembly: Assembly,
    dynamics: Dynamics,
    newton: Newton,
    rate: Lanes,
    tolerance: Lanes,
    wanted: Mask,
) -> Attempt:
    """Iterate from the committed state. The last tangent that was solved with predicts the step."""
    active, iterations, line_searches = wanted, spread(0.0), spread(0.0)
    for node in range(len(newton.unbalance)):
        newton.unbalance[node] = unbalance_at(assembly, dynamics, node, rate)
    for _ in range(newton.most_iterations):
        factorise(assembly.equations)
        # The unbalance is turned into the correction where it lies, so the two change places.
        newton = Newton(newton.correction, newton.unbalance, newton.most_iterations)
        searched, left = _follow_correction(assembly, dynamics, newton, rate, active)
        iterations += where(active, 1.0, 0.0)
        line_searches += where(searched, 1.0, 0.0)
        active &= ~(left <= tolerance * tolerance)
        if not any_lane(active):
            break
        renew_tangents(assembly, active)
    return Attempt(wanted & ~active, iterations, line_searches)
