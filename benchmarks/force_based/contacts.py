"""Bearings that slip and break, shear keys, pounding, backfill and soil, from OpenSees' own laws."""

import math

import numpy as np
import openseespy.opensees as ops

from .bearings import SLACK, SLIP_M, slider
from .domain import UP, number

VERTICAL, HOLDING = 5e6, 5e7
# A sudden break after this movement takes as much energy as the manual's gradual one.
BREAKS_AT_M = 0.005
KIP, FOOT, INCH = 4.4482216, 0.3048, 0.0254
VELOCITIES = {"I": 350.0, "II": 200.0, "III": 130.0}


def movement(below, above):
    return np.subtract(ops.nodeDisp(above)[:3], ops.nodeDisp(below)[:3])


def _restraint(domain, data, ends, axes):
    """It yields on a circle if it holds both ways, and is taken out once it has moved too far."""
    strength, both = number(data, "strength_kn"), "fixed" in data
    if both:
        free, tag = domain.elastic(SLACK), domain.tag()
        laws = "-P", free, "-T", free, "-My", free, "-Mz", free
        shear = HOLDING, strength, 1e-9, 0.0, 2.0
        ops.element(
            "elastomericBearingPlasticity",
            tag,
            *ends,
            *shear,
            *laws,
            "-orient",
            *UP.tolist(),
            *axes[0].tolist(),
        )
    else:
        tag = domain.spring(
            *ends, axes, {2: domain.material("ElasticPP", HOLDING, strength / HOLDING)}
        )
    whole = [tag]

    def watch():
        if whole and np.linalg.norm((axes @ movement(*ends))[0 if both else 1 :]) > BREAKS_AT_M:
            ops.remove("ele", whole.pop())
            domain.is_loose = True

    domain.watchers.append(watch)


def bearing(domain, name, data, ends, axes):
    (kind,) = data.keys() & {"fixed", "sliding", "pad"}
    own, holds = data[kind], kind == "fixed" or data.get("held_across")
    rubbing = number(own, "friction") * domain.dead_loads.get(name, 1.0)
    sticking = rubbing / SLIP_M
    if kind == "pad":
        sticking = (
            number(own, "shear_modulus_mpa")
            * number(own, "area_mm2")
            / number(own, "rubber_thickness_mm")
        )
    domain.load_cells[name] = lambda: -VERTICAL * float(movement(*ends)[2])
    if domain.linear:
        along = {
            "fixed": HOLDING,
            "pad": sticking,
            "sliding": rubbing / number(own, "travel_m", 0.2),
        }[kind]
        laws = map(domain.elastic, (along, HOLDING if holds else along, VERTICAL))
        domain.spring(*ends, axes, dict(zip((1, 2, 3), laws, strict=True)))
        return
    slider(domain, number(own, "friction"), sticking, VERTICAL, ends, axes)
    if holds:
        _restraint(domain, data, ends, axes)

    def watch_for_slip():
        domain.is_loose |= np.linalg.norm(movement(*ends)[:2]) > rubbing / sticking

    if kind == "pad":
        domain.watchers.append(watch_for_slip)


def shear_key(domain, data, ends, axes, side):
    """`side` is 1 for that which the deck meets as it moves toward +y."""
    strength, gap, give, fading = number(data, "strength_kn"), number(data, "gap_m"), 0.005, 0.09
    law = domain.material(
        "ElasticPPGap", strength / give, side * strength, side * gap, -give / fading, "damage"
    )
    limit = "-max" if side > 0 else "-min"
    domain.spring(
        *ends, axes, {2: domain.material("MinMax", law, limit, side * (gap + give + fading))}
    )


def pounding(domain, gap, reduced_mass):
    """Muthukumar's two slopes, for one edge of the deck and a penetration of 20 mm."""
    secant, deepest, restitution = reduced_mass * (math.pi / 0.05) ** 2 / 2, 0.02, 0.8
    lost = secant * (1 - restitution**2) / 2.5
    return domain.material(
        "ImpactMaterial", secant + lost / 0.1, secant - lost / 0.9, -0.1 * deepest, -gap
    )


def backfill(domain, gap, deck, skew_deg):
    """Caltrans', for one edge of the deck."""
    width, height = number(deck, "width_m") / FOOT / 2, number(deck, "depth_m") / FOOT
    width *= math.exp(-abs(skew_deg) / 45)
    stiffness, strength = (5.5 * height + 20) / INCH, 5.5 * height**2.5 / (1 + 2.37 * height)
    return domain.material(
        "ElasticPPGap", KIP * width * stiffness, -KIP * width * strength, -gap, 0.0, "damage"
    )


def spread_footing(domain, data, ground_type, place, axes):
    """Returns the node at its top. Its underside rests on a grid of springs that take no pull."""
    length, width, thickness = (
        number(data, f"{size}_m") for size in ("length", "width", "thickness")
    )
    velocity = VELOCITIES[ground_type] * (1 if VELOCITIES[ground_type] >= 300 else 0.8)
    modulus = 3 * 1.8 * velocity**2 / 0.3 * (math.sqrt(length * width) / 0.3) ** -0.75
    top, ground = domain.node(place), domain.node(place - thickness * UP)
    ops.fix(ground, 1, 1, 1, 1, 1, 1)
    under, in_shear = domain.arm(top, place - thickness * UP), 0.3 * modulus * length * width
    soil = domain.elastic(modulus) if domain.linear else domain.material("ENT", modulus)
    ops.section("Fiber", bed := domain.tag(), "-GJ", in_shear * (length**2 + width**2) / 12)
    ops.patch("rect", soil, 20, 10, -length / 2, -width / 2, length / 2, width / 2)
    ops.element(
        "zeroLengthSection",
        domain.tag(),
        ground,
        under,
        bed,
        "-orient",
        *UP.tolist(),
        *axes[0].tolist(),
        "-doRayleigh",
        0,
    )
    domain.spring(ground, under, axes, dict.fromkeys((1, 2), domain.elastic(in_shear)))
    domain.add_mass(top, 2.5 * length * width * thickness)
    return top
