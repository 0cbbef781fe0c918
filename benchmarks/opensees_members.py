"""A fibre box pier and a fibre portal in OpenSeesPy, each from its own sizes. Development only."""

import math

import numpy as np
import openseespy.opensees as ops

from benchmarks.opensees_pier import bear_dead_load
from pierwise.standards import GRAVITY

E, G, YIELD = 200e9, 200e9 / 2.6, 315e6
STEEL, FIBRES, WITH_SHEAR, UPRIGHT, LEVEL = 1, 1, 2, 1, 2

RIBS = {"count": 3, "height_mm": 200, "thickness_mm": 22}
BOX = {"depth_m": 2.0, "width_m": 2.4, "thickness_mm": 28, "ribs": RIBS, "diaphragm_spacing_m": 2.0}
BOX_PIER = {
    "height_m": 10.0,
    "mass_t": 1300.0,
    "box": BOX,
    "model": "fibre",
    "steel": {"law": "bilinear"},
}
PORTAL = {
    "height_m": 8.0,
    "span_m": 10.0,
    "mass_t": 900.0,
    "pipe": {"diameter_m": 1.3, "thickness_mm": 28},
    "beam": {"depth_m": 1.6, "width_m": 1.3, "thickness_mm": 32},
    "axial_force": "fibre",
    "steel": {"law": "bilinear"},
}


def _begin(torsion):
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.uniaxialMaterial("Steel01", STEEL, YIELD, E, 0.01)
    ops.geomTransf("PDelta", UPRIGHT, 0.0, 1.0, 0.0)  # The section's y is along x.
    ops.section("Fiber", FIBRES, "-GJ", G * torsion)


def _torsion(depth, width, t):
    return 2 * t * ((depth - t) * (width - t)) ** 2 / (depth + width - 2 * t)


def box_pier(column, fine):
    """Fine, it has force-based elements with shear. Otherwise it has our mesh and our count of fibres."""
    box, ribs = column["box"], column["box"]["ribs"]
    t, rib, rib_t = (
        size / 1000 for size in (box["thickness_mm"], ribs["height_mm"], ribs["thickness_mm"])
    )
    x, y, strips = box["depth_m"] / 2, box["width_m"] / 2, 24 if fine else 8
    _begin(_torsion(2 * x, 2 * y, t))
    for side in (-1, 1):
        ops.patch(
            "rect", STEEL, 1, strips, side * (x - t / 2) - t / 2, -y, side * (x - t / 2) + t / 2, y
        )
        ops.patch(
            "rect",
            STEEL,
            strips,
            1,
            t - x,
            side * (y - t / 2) - t / 2,
            x - t,
            side * (y - t / 2) + t / 2,
        )
        for share in np.linspace(-1, 1, ribs["count"] + 2)[1:-1]:
            ops.fiber(side * (x - t - rib / 2), share * (y - t), rib * rib_t, STEEL)
            ops.fiber(share * (x - t), side * (y - t - rib / 2), rib * rib_t, STEEL)
    for tag, length in [(2, 2 * x), (3, 2 * y)]:
        ops.uniaxialMaterial("Elastic", tag, G * 2 * length * t)
    ops.section("Aggregator", WITH_SHEAR, 2, "Vy", 3, "Vz", "-section", FIBRES)

    count = 6 if fine else 20
    for node in range(count + 1):
        ops.node(node, 0.0, 0.0, column["height_m"] * (node / count) ** 1.6)
    ops.fix(0, 1, 1, 1, 1, 1, 1)
    ops.beamIntegration(*(("Lobatto", 1, WITH_SHEAR, 4) if fine else ("Legendre", 1, FIBRES, 2)))
    for i in range(count):
        ops.element("forceBeamColumn" if fine else "dispBeamColumn", i + 1, i, i + 1, UPRIGHT, 1)
    return _loaded([count], column["mass_t"])


def portal(given, fine):
    """Fibre hinges of 0.3 D at both ends of each column, and elastic members. Fine, it has more fibres."""
    outer, t, height = (
        given["pipe"]["diameter_m"],
        given["pipe"]["thickness_mm"] / 1000,
        given["height_m"],
    )
    area, inertia = (math.pi / d * (outer**p - (outer - 2 * t) ** p) for d, p in [(4, 2), (64, 4)])
    _begin(2 * inertia)
    ops.patch("circ", STEEL, 72 if fine else 24, 1, 0.0, 0.0, outer / 2 - t, outer / 2, 0.0, 360.0)
    ops.beamIntegration("Legendre", 1, FIBRES, 2)
    ops.section("Elastic", 3, E, area, inertia, inertia, G, 2 * inertia, 0.5, 0.5)
    ops.beamIntegration("Lobatto", 2, 3, 3)
    for first, y in [(0, given["span_m"] / 2), (10, -given["span_m"] / 2)]:
        for i, z in enumerate([0.0, 0.3 * outer, height - 0.3 * outer, height]):
            ops.node(first + i, 0.0, y, z)
        ops.fix(first, 1, 1, 1, 1, 1, 1)
        for i in (0, 2):
            ops.element("dispBeamColumn", first + i + 1, first + i, first + i + 1, UPRIGHT, 1)
        ops.element("forceBeamColumn", first + 2, first + 1, first + 2, UPRIGHT, 2)

    depth, width, t = (
        given["beam"]["depth_m"],
        given["beam"]["width_m"],
        given["beam"]["thickness_mm"] / 1000,
    )
    area = depth * width - (depth - 2 * t) * (width - 2 * t)
    upright, flat = (
        (a**3 * b - (a - 2 * t) ** 3 * (b - 2 * t)) / 12
        for a, b in [(depth, width), (width, depth)]
    )
    ops.geomTransf("Linear", LEVEL, 0.0, 0.0, 1.0)
    properties = E, G, area, _torsion(depth, width, t), upright, flat, 2 * width * t, 2 * depth * t
    ops.element("ElasticTimoshenkoBeam", 100, 3, 13, *properties, LEVEL)
    return _loaded([3, 13], given["mass_t"])


def _loaded(tops, mass_t):
    bear_dead_load(dict.fromkeys(tops, 1000 * mass_t * GRAVITY / len(tops)))
    return tops[0]


KINDS = {"box pier": ("column", BOX_PIER, box_pier), "portal": ("portal", PORTAL, portal)}
