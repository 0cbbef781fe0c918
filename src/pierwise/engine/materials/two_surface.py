"""The modified two-surface model of structural steel, uniaxial.

Source: Shen, Mamaghani, Mizuno and Usami (1995), seen in secondary sources (S). The five rules
that the comments number are set out in docs/methods/methods.md.

The plastic modulus is infinite where yielding begins, so no step here multiplies by it. With q the
stress gained on the bounding line since then, rule 3 reads q dq = (eδ + f)(δ + δv) dεp. Its
midpoint form is a quadratic in the gain, solved in closed form. An increment is cut into pieces
that end at each change of rule and are short enough for that form, so the stress does not depend
on the size of the step. Stresses are in units of the elastic modulus throughout.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from pierwise.compilation import inlined, kernel
from pierwise.engine.simd import Lanes, Mask, any_lane, exp, maximum, minimum, spread, sqrt, where

# Lengths of a piece, in yield strains, and the share of the way to the bounding line that it covers.
_LONGEST_PIECE = 0.5
_SHORTEST_PIECE = 0.002
_LARGEST_APPROACH = 0.1
# An increment of more yield strains than this is a wild iterate. It gives NaN, so the step is halved.
_LARGEST_INCREMENT = 150.0
_MOST_PIECES = 2000
# On the plateau the true tangent is zero, and a whole section of such fibres cannot be solved for.
_LEAST_TANGENT = 1e-4
_TINY = 1e-30


class Constants(NamedTuple):
    modulus: Lanes
    yield_strain: Lanes
    tensile_strength: Lanes
    hardening_slope: Lanes
    a: Lanes
    b: Lanes
    c: Lanes
    alpha: Lanes
    e: Lanes
    f: Lanes
    m: Lanes
    bounding_slope: Lanes
    omega: Lanes
    bounding_stress: Lanes
    zeta: Lanes


class History(NamedTuple):
    elastic_centre: Lanes
    elastic_reach: Lanes  # κ
    plastic_strain: Lanes  # εp
    least_plastic_strain: Lanes
    greatest_plastic_strain: Lanes
    plastic_work: Lanes  # W
    bounding_size: Lanes  # κb
    bounding_slope: Lanes  # E0
    memory_size: Lanes  # S
    direction: Lanes  # of the last yielding: +1, −1, or 0 before any
    initial_distance: Lanes  # δin
    shortfall: Lanes  # δv
    plateau_left: Lanes  # plastic strain that rule 4 still allows; the plateau is gone at zero


@dataclass(frozen=True)
class TwoSurface:
    """The parameters after the first three are dimensionless, as the source tabulates them."""

    modulus: float
    yield_stress: float
    tensile_strength: float
    a: float
    b: float
    c: float
    alpha: float
    e: float
    f: float  # f/E
    m: float
    bounding_slope: float  # E0i/E
    omega: float  # ω σy
    bounding_stress: float  # κb0/σy
    zeta: float  # ζ εy²
    hardening_slope: float  # Ep,st/E
    plateau_strain: float  # εp,st

    def constants(self) -> tuple[float, ...]:
        yield_strain = self.yield_stress / self.modulus
        return (
            self.modulus,
            yield_strain,
            self.tensile_strength / self.modulus,
            self.hardening_slope,
            *(self.a, self.b, self.c, self.alpha, self.e, self.f, self.m, self.bounding_slope),
            self.omega / yield_strain,
            self.bounding_stress * yield_strain,
            self.zeta / yield_strain**2,
        )

    def virgin_history(self) -> dict[str, float]:
        yield_strain = self.yield_stress / self.modulus
        return {
            "elastic_reach": yield_strain,
            "bounding_size": self.bounding_stress * yield_strain,
            "bounding_slope": self.bounding_slope,
            "memory_size": yield_strain,
            "plateau_left": max(self.plateau_strain * (1 - self.m), _TINY),
        }


class Piece(NamedTuple):
    """A part of the strain increment, over which one set of rules holds."""

    strain: Lanes
    flow: Lanes  # its plastic part
    tangent: Lanes
    capped: Mask  # it ends on the plateau
    forgets: Mask  # it ends on or past the memory line


@inlined
def _mirrored(fibre: History, sign: Lanes) -> History:
    """The rules are written for tension; compression is their mirror image."""
    return History(
        sign * fibre.elastic_centre,
        fibre.elastic_reach,
        sign * fibre.plastic_strain,
        where(sign > 0.0, fibre.least_plastic_strain, -fibre.greatest_plastic_strain),
        where(sign > 0.0, fibre.greatest_plastic_strain, -fibre.least_plastic_strain),
        fibre.plastic_work,
        fibre.bounding_size,
        fibre.bounding_slope,
        fibre.memory_size,
        sign * fibre.direction,
        fibre.initial_distance,
        fibre.shortfall,
        fibre.plateau_left,
    )


@inlined
def _yield_stress(fibre: History) -> Lanes:
    return fibre.elastic_centre + fibre.elastic_reach - fibre.plastic_strain


@inlined
def _branch(fibre: History) -> tuple[Lanes, Lanes, Lanes]:
    """σ − E0 εp where yielding resumes, with δin and δv, which a reversal sets anew (rules 3, 5)."""
    height = _yield_stress(fibre) - fibre.bounding_slope * fibre.plastic_strain
    reverses = fibre.direction <= 0.0
    initial_distance = where(reverses, fibre.bounding_size - height, fibre.initial_distance)
    short_by = fibre.memory_size + height - 2.0 * fibre.elastic_reach
    shortfall = where(reverses, maximum(short_by, 0.0), fibre.shortfall)
    return height, initial_distance, where(height < fibre.memory_size, shortfall, 0.0)


@inlined
def _longest_piece(steel: Constants, fibre: History, wanted: Lanes) -> Lanes:
    """No longer than wanted, nor past the soonest that the plateau could end (rule 4)."""
    strain, left = minimum(wanted, _LONGEST_PIECE * steel.yield_strain), fibre.plateau_left
    near_end = (left > 0.0) & (left < (1.0 - steel.m) * strain)
    if any_lane(near_end):
        to_new_range = fibre.greatest_plastic_strain - fibre.plastic_strain
        soonest = minimum((left + to_new_range) / (1.0 - steel.m), left / (_TINY - steel.m))
        soonest = maximum(soonest, _SHORTEST_PIECE * steel.yield_strain)
        strain = where(near_end, minimum(strain, soonest), strain)
    return strain


@inlined
def _next_piece(steel: Constants, fibre: History, wanted: Lanes) -> Piece:
    longest = _longest_piece(steel, fibre, wanted)
    height, initial_distance, shortfall = _branch(fibre)
    distance = fibre.bounding_size - height
    gained = maximum(initial_distance - distance, 0.0)
    aim = maximum(distance + shortfall, 0.0)
    shape = steel.e * maximum(distance, 0.0) + steel.f

    # Rule 3: (1 + E0) gain (gained + gain/2) = (drive − fade × gain) (longest − gain)
    drive, fade = shape * aim, 0.5 * (shape + steel.e * aim)
    stiffening = 1.0 + fibre.bounding_slope
    easing = 1.0 / stiffening
    half_linear = 0.5 * (gained * stiffening + drive + fade * longest)
    discriminant = half_linear * half_linear + (0.5 * stiffening - fade) * (drive * longest)
    root = sqrt(maximum(discriminant, _TINY))
    gain = drive * longest / (half_linear + root)
    strain, flow = longest, (longest - gain) * easing
    tangent = (fibre.bounding_slope + (drive - fade * gain) * (0.5 / root)) * easing

    # Rule 5 changes at the memory line, and the midpoint form holds only part of the way.
    to_memory = where(shortfall > 0.0, fibre.memory_size - height, 1.0)
    most = minimum(_LARGEST_APPROACH * aim + _SHORTEST_PIECE * steel.yield_strain, to_memory)
    cut = gain > most
    if any_lane(cut):
        flow = where(cut, most * (gained + 0.5 * most) / (drive - fade * most), flow)
        strain = where(cut, most + flow * stiffening, strain)

    # Rule 4: the plateau caps the stress.
    to_cap = steel.yield_strain - _yield_stress(fibre)
    capped = (fibre.plateau_left > 0.0) & (strain - flow >= to_cap)
    return Piece(
        where(capped, longest, strain),
        where(capped, longest - to_cap, flow),
        where(capped, _LEAST_TANGENT, tangent),
        capped,
        cut & ~capped & (most >= to_memory),
    )


@inlined
def _sizes(steel: Constants, plastic_range: Lanes) -> tuple[Lanes, Lanes]:
    """Rules 1 and 2: half the elastic range, and half the distance between the bounding lines."""
    elastic = (
        steel.alpha
        - steel.a * exp(-100.0 * steel.b * plastic_range)
        - (steel.alpha - steel.a - 1.0) * exp(-100.0 * steel.c * plastic_range)
    )
    growth = exp(-0.25 * steel.zeta * plastic_range * plastic_range)
    bounding = steel.tensile_strength + (steel.bounding_stress - steel.tensile_strength) * growth
    return elastic * steel.yield_strain, bounding


@inlined
def _after(steel: Constants, fibre: History, piece: Piece) -> History:
    _, initial_distance, shortfall = _branch(fibre)
    shortfall = where(piece.forgets, 0.0, shortfall)
    rise = piece.strain - piece.flow
    stress, plastic_strain = _yield_stress(fibre) + rise, fibre.plastic_strain + piece.flow
    spent = maximum(stress - 0.5 * rise, 0.0) * piece.flow
    slope = steel.bounding_slope / (1.0 + steel.omega * (fibre.plastic_work + spent))
    height = stress - slope * plastic_strain

    greatest = maximum(fibre.greatest_plastic_strain, plastic_strain)
    widening = greatest - fibre.greatest_plastic_strain
    reach, bounding = fibre.elastic_reach, fibre.bounding_size
    if any_lane(widening > 0.0):
        new_reach, new_bounding = _sizes(steel, greatest - fibre.least_plastic_strain)
        reach = where(widening > 0.0, new_reach, reach)
        bounding = where(widening > 0.0, new_bounding, bounding)

    # Rule 4 (U): δin is chosen so that hardening leaves the plateau with the measured slope.
    plateau_left = fibre.plateau_left - widening + spent * (steel.m / steel.yield_strain)
    hardens = piece.capped & (plateau_left <= 0.0)
    if any_lane(hardens):
        distance = maximum(bounding - height, 0.0)
        drive = (steel.e * distance + steel.f) * (distance + shortfall)
        gained = drive / maximum(steel.hardening_slope - slope, _LEAST_TANGENT)
        initial_distance = where(hardens, distance + gained, initial_distance)

    return History(
        plastic_strain + stress - reach,
        reach,
        plastic_strain,
        fibre.least_plastic_strain,
        greatest,
        fibre.plastic_work + spent,
        bounding,
        slope,
        maximum(fibre.memory_size, abs(height)),
        spread(1.0),
        initial_distance,
        shortfall,
        plateau_left,
    )


@kernel
def _last_piece(
    steel: Constants, fibre: History, piece: Piece, left: Lanes
) -> tuple[History, Piece]:
    """Work through an increment of several pieces. It is rare, so it stays out of the fibre loop."""
    wild = left > _LARGEST_INCREMENT * steel.yield_strain
    left = where(wild, 0.0, left)
    for _ in range(_MOST_PIECES):
        unfinished = left > piece.strain
        if not any_lane(unfinished):
            break
        fibre = where(unfinished, _after(steel, fibre, piece), fibre)
        left = where(unfinished, left - piece.strain, left)
        piece = where(unfinished, _next_piece(steel, fibre, left), piece)
    flow = where(wild | (left > piece.strain), math.nan, piece.flow)
    return fibre, Piece(piece.strain, flow, piece.tangent, piece.capped, piece.forgets)


@inlined
def pulled(steel: Constants, fibre: History, excess: Lanes) -> tuple[History, Piece]:
    """The last piece of a stretch so far past yield, and the fibre as that piece begins."""
    piece = _next_piece(steel, fibre, excess)
    if any_lane(excess > piece.strain):
        fibre, piece = _last_piece(steel, fibre, piece, excess)
    return fibre, piece


@inlined
def respond(
    steel: Constants, past: History, strain: Lanes, yielding: Mask
) -> tuple[History, Lanes]:
    sign = where(strain > past.elastic_centre, 1.0, -1.0)
    fibre = _mirrored(past, sign)
    excess = where(yielding, abs(strain - past.elastic_centre) - past.elastic_reach, 0.0)
    fibre, piece = pulled(steel, fibre, excess)
    return _mirrored(_after(steel, fibre, piece), sign), piece.tangent * steel.modulus
