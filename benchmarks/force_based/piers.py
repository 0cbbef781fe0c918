"""A pier of force-based beams, on its foundation."""

import itertools

import numpy as np
import openseespy.opensees as ops

from .domain import RIGID, UP, number
from .sections import section


def footing(domain, place, axes, foundation):
    """The node that a pier or an abutment's bearings stand on."""
    ground = domain.node(place)
    ops.fix(ground, 1, 1, 1, 1, 1, 1)
    if not foundation:
        return ground
    sway = number(foundation, "sway_kn_m", RIGID)
    rocking = number(foundation, "rocking_knm_rad", RIGID)
    # Sway along x goes with rocking about y.
    stiffnesses = {
        1: sway,
        2: number(foundation, "sway_y_kn_m", sway),
        3: number(foundation, "vertical_kn_m", RIGID),
        4: number(foundation, "rocking_y_knm_rad", rocking),
        5: rocking,
        6: RIGID,
    }
    node = domain.node(place)
    domain.spring(ground, node, axes, {way: domain.elastic(k) for way, k in stiffnesses.items()})
    return node


def pier(domain, column, base, axes, names, own_mass):
    """Stands a pier on a node, and returns its top. The names are those of its sway and its base."""
    height = number(column, "height_m")
    shape = section(domain, column)
    hinge = min(shape.hinge_length, height)
    # The lowest beam reaches past the hinge, since one section alone cannot make a beam.
    lowest = max(height / 4, min(1.5 * hinge, height))
    above = 3 * domain.fineness if lowest < height else 0
    levels = [0.0, *np.linspace(lowest, height, above + 1).tolist()]
    foot = np.array(ops.nodeCoord(base))
    nodes = [base, *(domain.node(foot + level * UP) for level in levels[1:])]
    frame = domain.tag()
    ops.geomTransf("Linear" if domain.linear else "PDelta", frame, *axes[1].tolist())
    # Concrete softens, so one section stands for all its hinge. Steel hardens, and takes several.
    in_hinge = gauss(1 if "concrete" in column else 3 * domain.fineness, 0.0, hinge / lowest)
    first = in_hinge + gauss(2 * domain.fineness, hinge / lowest, 1.0)
    beams = []
    for index, ends in enumerate(itertools.pairwise(nodes)):
        beams.append(beam(domain, ends, frame, shape.tag, gauss(2, 0, 1) if index else first))
        if own_mass:
            for end in ends:
                domain.add_mass(end, shape.mass_per_m * (levels[index + 1] - levels[index]) / 2)
    top = nodes[-1]
    domain.add_mass(top, number(column, "mass_t", 0))

    def sway():
        below = np.array(ops.nodeDisp(base))
        carried = below[:3] + height * np.array([below[4], -below[3], 0.0])
        return axes @ (ops.nodeDisp(top)[:3] - carried)

    def curvature():
        strains = [
            ops.eleResponse(beams[0], "section", index + 1, "deformation")[1:3]
            for index in range(len(in_hinge))
        ]
        return np.average(strains, axis=0, weights=[weight for _, weight in in_hinge])

    domain.gauges[names[0], "{}_m"] = sway
    domain.gauges[names[1], "curvature_{}_per_m"] = curvature
    # This is the slope of the moment: it has no damping force, and is across the beam's chord.
    domain.gauges[names[1], "shear_{}_kn"] = lambda: ops.eleResponse(beams[0], "localForce")[1:3]
    return top


def gauss(count, start, end):
    """Places and weights over part of a beam of unit length."""
    places, weights = np.polynomial.legendre.leggauss(count)
    half = (end - start) / 2
    return list(zip((start + half * (places + 1)).tolist(), (half * weights).tolist(), strict=True))


def beam(domain, ends, frame, shape, points):
    rule, tag = domain.tag(), domain.tag()
    places, weights = zip(*points, strict=True)
    ops.beamIntegration("UserDefined", rule, len(points), *[shape] * len(points), *places, *weights)
    ops.element("forceBeamColumn", tag, *ends, frame, rule, "-iter", 30, 1e-10)
    return tag
