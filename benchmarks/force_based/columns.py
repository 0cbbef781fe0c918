"""A round concrete column with Mander's concrete, bars that round off, and a hinge at each end."""

import itertools
import math

import numpy as np
import openseespy.opensees as ops

from .domain import UP, number, refuse
from .piers import beam, gauss
from .sections import CORE_LAST_STRAIN, MODULI, bar_area, disc, with_shear

BAR_MPA = 345.0


def concrete_modulus(data):
    return 1e6 * np.interp(number(data, "strength_mpa"), list(MODULI), list(MODULI.values()))


def _section(domain, data):
    diameter, cover = number(data, "diameter_m"), 1e-3 * number(data, "cover_mm")
    strength, modulus, hoops = number(data, "strength_mpa"), concrete_modulus(data), data["hoops"]
    inner, pitch = diameter - 2 * cover, 1e-3 * number(hoops, "spacing_mm")
    share = (1 - pitch / (2 * inner)) * 2 * bar_area(hoops) / (inner * pitch) * BAR_MPA / strength
    gain = -1.254 + 2.254 * math.sqrt(1 + 7.94 * share) - 2 * share
    core = shell = domain.elastic(modulus)
    steel = domain.elastic(2e8)
    if not domain.linear:
        peak = -1e3 * gain * strength, -0.002 * (5 * gain - 4)
        core = domain.material("Concrete04", *peak, -CORE_LAST_STRAIN, modulus)
        shell = domain.material(
            "Concrete02", -1e3 * strength, -2e3 * strength / modulus, 0.0, -0.006, 0.1, 0.0, 1.0
        )
        steel = domain.material("Steel02", 1e3 * BAR_MPA, 2e8, 0.01, 20, 0.925, 0.15)
    area, fibres = math.pi / 4 * diameter**2, domain.tag()
    ops.section("Fiber", fibres, "-GJ", modulus / 2.4 * area * diameter**2 / 8)
    disc(data, diameter / 2, cover, (core, shell, steel), domain.fibre_fineness)
    return with_shear(domain, fibres, *[modulus / 2.4 * 0.9 * area] * 2), 2.5 * area


def column(domain, given, ends, axes, slips_at_top):
    """Between two nodes that exist. A hinge's weight has the slip of its bars, as Priestley's length does."""
    refuse(given, "steel", "upper_sections", "cut_off", "jacket")
    data, (foot, head) = given["concrete"], (np.array(ops.nodeCoord(end)) for end in ends)
    (shape, mass), half = _section(domain, data), (head - foot)[2] / 2
    spread, slip = (
        0.08 * number(given, "height_m"),
        0.022e-3 * BAR_MPA * number(data["bars"], "diameter_mm"),
    )
    nodes, frame = [ends[0], domain.node(foot + half * UP), ends[1]], domain.tag()
    ops.geomTransf("Linear" if domain.linear else "PDelta", frame, *axes[1].tolist())
    for is_upper, pair in enumerate(itertools.pairwise(nodes)):
        weight = (spread + slip * (slips_at_top or not is_upper)) / half
        points = [(spread / half / 2, weight), *gauss(3 * domain.fineness, spread / half, 1.0)]
        beam(
            domain,
            pair,
            frame,
            shape,
            [(1 - x, w) for x, w in points[::-1]] if is_upper else points,
        )
        for node in pair:
            domain.add_mass(node, mass * half / 2)
