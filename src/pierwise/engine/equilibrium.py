"""Newton's method with a line search. A lane that has converged is left exactly as it is."""

from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.assembly import Assembly, resist
from pierwise.engine.chains.sweeping import Advance
from pierwise.engine.integration import Dynamics, Pace, triples_of, unbalance_at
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
from pierwise.engine.tangents import factorise_tangent, renew_tangents, solve_tangent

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
    assembly: Assembly, dynamics: Dynamics, newton: Newton, pace: Pace, active: Mask
) -> tuple[Mask, Lanes]:
    """Solve for the correction and take it whole; if it overshoots, search back along it.

    Without that, iterates can jump for ever between two sets of yielding fibres. Returns the lanes
    that needed a line search, and the squared residual norm.
    """
    first_push, left = solve_tangent(assembly, newton.correction), spread(0.0)
    unbalance, correction = triples_of(newton.unbalance, 0), triples_of(newton.correction, 0)
    displacement, triples = triples_of(assembly.displacement, 0), dynamics.triples
    allowed = _SEARCH_TOLERANCE * abs(first_push)
    short, short_push = spread(0.0), first_push
    long, long_push = spread(1.0), -first_push
    taken, share, searched = spread(0.0), spread(1.0), active
    for trial in range(_MOST_TRIALS):
        for i in range(len(triples)):
            at = triples[i].at
            was = displacement[at]
            displacement[at] = where(active, was + correction[at] * (share - taken), was)
        push, left = resist(assembly, Advance(active, share - taken))
        taken = share
        for i in range(len(triples)):
            unbalance[triples[i].at] = force = unbalance_at(assembly, dynamics, triples[i], pace)
            push += correction[triples[i].at] @ force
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
    pace: Pace,
    tolerance: Lanes,
    wanted: Mask,
) -> Attempt:
    """Iterate from the committed state. The last tangent that was solved with predicts the step."""
    active, iterations, line_searches = wanted, spread(0.0), spread(0.0)
    for i in range(len(dynamics.triples)):
        triple = dynamics.triples[i]
        triples_of(newton.unbalance, 0)[triple.at] = unbalance_at(assembly, dynamics, triple, pace)
    for _ in range(newton.most_iterations):
        factorise_tangent(assembly)
        # The unbalance is turned into the correction where it lies, so the two change places.
        newton = Newton(newton.correction, newton.unbalance, newton.most_iterations)
        searched, left = _follow_correction(assembly, dynamics, newton, pace, active)
        iterations += where(active, 1.0, 0.0)
        line_searches += where(searched, 1.0, 0.0)
        active &= ~(left <= tolerance * tolerance)
        if not any_lane(active):
            break
        renew_tangents(assembly, active)
    return Attempt(wanted & ~active, iterations, line_searches)
