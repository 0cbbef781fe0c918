"""A bearing, as an element that yields on a circle beside springs that act each alone."""

from collections import namedtuple

import numpy as np
import openseespy.opensees as ops

from .domain import RIGID, UP, number, refuse

# A bilinear law by K1, K2 and Qd, with the displacement at which the modes take its secant.
Law = namedtuple("Law", "first second strength reach")

SLIP_M = 0.002
UNSTATED_TRAVEL_M = 0.2
# The element needs some stiffness in each direction, and this is too little to matter.
SLACK, LOOSE = 1e-3, 0.1


def slider(domain, friction, sticking, vertical, ends, axes):
    """Its friction follows its load, and it lifts."""
    ops.frictionModel("Coulomb", model := domain.tag(), friction)
    free = domain.elastic(SLACK)
    ops.element(
        "flatSliderBearing",
        *(domain.tag(), *ends, model, sticking),
        *("-P", domain.elastic(vertical), "-T", free, "-My", free, "-Mz", free),
        *("-orient", *UP.tolist(), *axes[0].tolist()),
    )
    domain.spring(*ends, axes, dict.fromkeys((1, 2, 3), domain.elastic(LOOSE)))


def bearing(domain, name, data, below, above, axes):
    refuse(data, "lead_rubber", "bolted", "uplift_strength_kn")
    law = _law(data, domain.dead_loads.get(name, 1.0))
    if domain.linear:
        secant = law.second + law.strength / law.reach
        law = Law(secant, secant, 0.0, law.reach)
    held, vertical = data.get("held_across", False), number(data, "vertical_kn_m", 5e6)
    pressed = domain.elastic(vertical) if domain.linear else domain.material("ENT", vertical)
    if "sliding" in data and not domain.linear:
        slider(
            domain, number(data["sliding"], "friction"), law.first, vertical, (below, above), axes
        )
        law, pressed = Law(SLACK, SLACK, 0.0, law.reach), domain.elastic(SLACK)
    on_circle = law.strength > 0 and data.get("coupled", True) and not held
    springs = {}
    if law.strength > 0 and not on_circle:
        stiffness = law.first - law.second
        for way in (1, 2):
            springs[way] = domain.material("ElasticPP", stiffness, law.strength / stiffness)
    if held:
        springs[2] = domain.elastic(RIGID)
    # The element adds the P-Δ of the load that it carries, so a spring carries it where none is due.
    leans = (
        domain.bearing_p_delta and not domain.linear and ("rubber" in data or "bilinear" in data)
    )
    springs[3] = domain.elastic(SLACK) if leans else pressed
    domain.spring(below, above, axes, springs)
    # With a strength that is never reached, the element is linear.
    linear = law.second, 1e20, 0.5
    shear = (law.first, law.strength, law.second / law.first) if on_circle else linear
    free = domain.elastic(SLACK)
    ops.element(
        "elastomericBearingPlasticity",
        *(domain.tag(), below, above, *shear, 0.0, 2.0),
        *("-P", pressed if leans else free, "-T", free, "-My", free, "-Mz", free),
        *("-orient", *UP.tolist(), *axes[0].tolist()),
    )

    def movement():
        return np.subtract(ops.nodeDisp(above)[:3], ops.nodeDisp(below)[:3])

    domain.gauges[name, "displacement_{}_m"] = lambda: axes @ movement()
    domain.load_cells[name] = lambda: -vertical * float(movement()[2])


def _law(data, dead_load):
    if "fixed" in data:
        return Law(RIGID, RIGID, 0.0, 1.0)
    if "sliding" in data:
        if dead_load <= 0:
            raise ValueError("A sliding bearing lifts under the dead load.")
        friction = number(data["sliding"], "friction") * dead_load
        travel = number(data["sliding"], "travel_m", UNSTATED_TRAVEL_M)
        return Law(friction / SLIP_M, SLACK, friction, travel)
    constants = data["rubber"] if "rubber" in data else data["bilinear"]
    thickness = 1e-3 * number(constants, "rubber_thickness_mm")
    if "rubber" in data:
        force = 1e-3 * number(constants, "shear_modulus_mpa") * number(constants, "area_mm2")
        return Law(force / thickness, force / thickness, 0.0, 2 * thickness)
    keys = "first_stiffness_kn_m", "second_stiffness_kn_m", "characteristic_strength_kn"
    return Law(*(number(constants, key) for key in keys), 2 * thickness)
