"""Made-up structures of every kind, in the proportions that real ones have. A seed gives each.

They have every strength and limit that can be given, so that a pass is within their reach.
"""

import math

import numpy as np

WEIGHT = 9.80665  # kN for a tonne


class Draw:
    def __init__(self, seed):
        self._random = np.random.default_rng(seed)

    def __call__(self, least, most):
        """Even in its logarithm, and to three figures."""
        return float(f"{math.exp(self._random.uniform(math.log(least), math.log(most))):.3g}")

    def chance(self, probability):
        return self._random.random() < probability

    def one_of(self, *choices):
        return choices[self._random.integers(len(choices))]


def steel(draw):
    return {
        "grade": draw.one_of("SS400", "SM490", "SM490"),
        "law": draw.one_of("bilinear", "two_surface"),
    }


def pipe(draw, height, load):
    """Sized for its load, in kN."""
    diameter = round(height / draw(4, 7), 2)
    for _ in range(20):
        thickness = 1000 * diameter / draw(45, 75)
        if load < 0.2 * 0.235 * math.pi * 1000 * diameter * thickness:
            break
        diameter = round(1.1 * diameter, 2)
    rust = {"corrosion_loss_mm": draw(0.3, 2)} if draw.chance(0.3) else {}
    return {"pipe": {"diameter_m": diameter, "thickness_mm": round(thickness)} | rust}


def box(draw, height, load):
    depth = round(max(height / draw(4, 6.5), math.sqrt(load / 3200)), 2)
    thickness = round(1000 * depth / draw(55, 80))
    ribs = {
        "count": draw.one_of(3, 4),
        "height_mm": 8 * thickness,
        "thickness_mm": round(0.8 * thickness),
    }
    sizes = {"depth_m": depth, "width_m": round(depth * draw.one_of(1, draw(0.8, 1.3)), 2)}
    sizes |= {
        "thickness_mm": thickness,
        "ribs": ribs,
        "diaphragm_spacing_m": round(depth * draw(0.6, 1), 2),
    }
    return {"box": sizes | {"rf": draw(0.25, 0.5), "rf_y": draw(0.25, 0.5)}}


def concrete(draw, height, load):
    strength, bar = draw.one_of(21, 24, 27, 30, 40), draw.one_of(29, 32, 35, 38)
    depth = round(max(height / draw(3, 6.5), math.sqrt(load / (100 * strength)), 1.0), 1)
    bar_area, share = math.pi * bar**2 / 4e6, draw(0.008, 0.022)
    if draw.chance(0.35):
        area = math.pi * depth**2 / 4
        shape = {
            "diameter_m": depth,
            "bars": {"count": round(share * area / bar_area), "diameter_mm": bar},
        }
    else:
        width = round(depth * draw(0.8, 2.5), 1)
        area = depth * width
        on_each_metre = share * area / bar_area / (2 * (depth + width))
        shape = {"depth_m": depth, "width_m": width}
        shape["bars"] = {"count": round(on_each_metre * width) + 1, "diameter_mm": bar}
        shape["side_bars"] = {"count": round(on_each_metre * depth), "diameter_mm": bar}
    hoops = {"diameter_mm": draw.one_of(13, 16, 19, 22), "spacing_mm": draw.one_of(100, 150, 300)}
    shear = round(1000 * area * draw(1.0, 2.2))
    limits = {
        "ultimate_strain": draw(0.0035, 0.007),
        "torsion_strength_knm": round(shear * depth / 2),
    }
    limits |= {"shear_strength_kn": shear, "shear_strength_y_kn": shear}
    detailing = {
        "cover_mm": draw.one_of(100, 120, 150),
        "hoops": hoops | {"effective_length_m": draw(0.7, 1)},
    }
    return {"concrete": shape | {"strength_mpa": strength} | detailing | limits}


def foundation(draw, height, mass):
    """Each spring alone would give the pier a period of 0.1 to 0.35 s."""
    sway, rocking = (mass * (2 * math.pi / draw(0.1, 0.35)) ** 2 for _ in range(2))
    return {
        "sway_kn_m": float(f"{min(max(sway, 2e5), 2e7):.2g}"),
        "rocking_knm_rad": float(f"{min(max(rocking * height**2, 3e6), 4e8):.2g}"),
    }


def shaft(draw, make, height, mass):
    section = make(draw, height, WEIGHT * mass)
    found = {"height_m": height, **section} | ({} if make is concrete else {"steel": steel(draw)})
    if make is box:
        found["model"] = draw.one_of("fibre", "fibre", "m_phi")
    if draw.chance(0.3):
        found["foundation"] = foundation(draw, height, mass)
    if draw.chance(0.25):
        ((kind, lower),) = section.items()
        if make is concrete:
            upper = lower | {
                "bars": lower["bars"] | {"count": round(0.65 * lower["bars"]["count"])}
            }
        else:
            upper = lower | {"thickness_mm": round(0.8 * lower["thickness_mm"])}
        found["upper_sections"] = [
            {"from_height_m": round(height * draw(0.35, 0.6), 1), kind: upper}
        ]
    elif make is not concrete and draw.chance(0.15):
        found["filling"] = {"height_m": round(height * draw(0.25, 0.5), 1), "strength_mpa": 21}
    return found


def column(make):
    def made(draw):
        height, mass = draw(5, 18), draw(200, 1400)
        return {"column": shaft(draw, make, height, mass) | {"mass_t": mass}}

    return made


def portal(draw):
    height, mass = draw(6, 12), draw(400, 1600)
    section = draw.one_of(pipe, box)(draw, 0.8 * height, WEIGHT * mass / 2)
    (own,) = section.values()
    size = own.get("diameter_m") or own["depth_m"]
    found = {
        "height_m": height,
        "span_m": draw(7, 16),
        "mass_t": mass,
        "steel": steel(draw),
        **section,
    }
    found["beam"] = {
        "depth_m": round(1.3 * size, 2),
        "thickness_mm": round(1.5 * own["thickness_mm"]),
    }
    found["axial_force"] = draw.one_of("dead_load", "linear_peak", "fibre")
    if "pipe" in section:
        found["peak_rotation_ratio"] = draw(2.5, 4.5)
    if draw.chance(0.25):
        pivot = {"width_mm": 450, "shoe_gap_mm": 15, "band_gap_mm": 5, "band_clearance_mm": 80}
        pivot |= {"flange_height_mm": 30, "boss_height_mm": 80, "band_thickness_mm": 30}
        found |= {
            "pivot": pivot | {"uplift_strength_kn": draw(1000, 3000)},
            "held_along_bridge": True,
        }
    return {"portal": found}


def bearing(draw, kind, load):
    """For its dead load, in kN."""
    held_down = {"uplift_strength_kn": round(load * draw(0.5, 1.5))}
    if kind == "fixed":
        return {"fixed": {}, "strength_kn": round(load * draw(2, 4))} | held_down
    if kind == "sliding":
        sliding = {"friction": draw(0.05, 0.15), "travel_m": draw(0.2, 0.5)}
        return {
            "sliding": sliding,
            "held_across": True,
            "strength_kn": round(load * draw(2, 4)),
        } | held_down
    side = 50 * round(math.sqrt(1000 * load / draw(2.5, 5)) / 50 + 1)
    thickness, modulus = round(side / draw(3, 4.5)), draw.one_of(0.8, 1.0, 1.2)
    own = {"shear_modulus_mpa": modulus, "area_mm2": side**2, "rubber_thickness_mm": thickness}
    if kind == "lead_rubber":
        own["lead_area_mm2"] = round(side**2 * draw(0.04, 0.07))
    elif kind == "bilinear":
        second = round(modulus * side**2 / thickness)
        own = {"first_stiffness_kn_m": 6.5 * second, "second_stiffness_kn_m": second}
        own |= {
            "characteristic_strength_kn": round(load * draw(0.08, 0.15)),
            "rubber_thickness_mm": thickness,
        }
    sizes = {"length_mm": side, "layer_thickness_mm": round(side / draw(28, 45)), "bolted": True}
    return {kind: own} | sizes | held_down


def bridge(draw):
    spans, width = [draw(25, 50) for _ in range(draw.one_of(2, 2, 3))], draw(9, 14)
    deck = {
        "mass_t_per_m": round(width * draw(1.0, 1.5), 1),
        "width_m": width,
        "centroid_height_m": draw(0.8, 1.8),
    }
    deck |= {"area_m2": draw(0.6, 1.3), "vertical_inertia_m4": draw(0.5, 1.6)}
    deck |= {"lateral_inertia_m4": draw(6, 16), "torsion_constant_m4": draw(0.2, 1.2)}
    kind = draw.one_of("rubber", "lead_rubber", "bilinear", "fixed")
    make, supports = draw.one_of(concrete, concrete, box, pipe), []
    for i, length in enumerate(np.convolve(spans, [0.5, 0.5]).tolist()):
        mass, is_end = length * deck["mass_t_per_m"], i in (0, len(spans))
        own = "sliding" if kind == "fixed" and is_end else kind
        support = {"id": f"S{i}", "bearing_spacing_m": round(0.6 * width, 1)}
        support["bearing"] = bearing(draw, own, WEIGHT * mass / 2)
        if not is_end:
            support["pier"] = shaft(draw, make, draw(7, 15), 1.2 * mass) | {"mass_t": draw(30, 150)}
            if "foundation" in support["pier"]:
                support["footing_mass_t"] = draw(100, 400)
        supports.append(support)
    curve = {"radius_m": draw.one_of(-1, 1) * draw(80, 600)} if draw.chance(0.4) else {}
    whole = {
        "spans_m": spans,
        "deck": deck,
        "supports": supports,
        "damping": {"ratio": draw(0.02, 0.05)},
    }
    return {"bridge": whole | curve}


def frame(draw):
    """A bent of two columns, or a pier with an arm."""
    height, span, mass, make = (
        draw(6, 12),
        draw(5, 10),
        draw(150, 600),
        draw.one_of(concrete, box, pipe),
    )
    section = make(draw, 0.8 * height, WEIGHT * mass) | (
        {} if make is concrete else {"steel": steel(draw)}
    )
    nodes = [{"id": "a", "fixed": ["all"]}, {"id": "b", "z_m": height, "mass_t": mass}]
    members = [{"id": "post", "start": "a", "end": "b", **section}]
    if draw.chance(0.6):
        nodes += [{"id": "c", "y_m": span, "z_m": height, "mass_t": mass}]
        nodes += [{"id": "d", "y_m": span, "fixed": ["all"]}]
        members += [{"id": "beam", "start": "b", "end": "c", **section}]
        members += [{"id": "leg", "start": "d", "end": "c", **section}]
    else:
        nodes += [{"id": "c", "y_m": round(span / 3, 1), "z_m": height, "mass_t": round(mass / 4)}]
        nodes[-1]["displacement_limit_m"] = draw(0.2, 0.5)
        arm = {"area_m2": draw(0.2, 0.4), "inertia_m4": draw(0.1, 0.3)}
        arm |= {"strength_knm": draw(1e4, 3e4), "strength_kn": draw(5e3, 1e4)}
        members += [{"id": "arm", "start": "b", "end": "c", "elastic": arm}]
    return {"frame": {"nodes": nodes, "members": members}}


def solid_pier(draw):
    width, thickness = draw(2.5, 4), draw(2.5, 4)
    found = {"column": {"height_m": draw(8, 13), "width_m": width, "thickness_m": thickness}}
    found["footing"] = {
        "height_m": draw(1.5, 2.5),
        "width_m": 2 * width,
        "thickness_m": 2 * thickness,
    }
    found |= {
        "deck_mass_t": round(width * thickness * draw(50, 150)),
        "tensile_strength_mpa": draw(1.5, 2.5),
    }
    return {"solid_pier": found | {"damping_ratio": draw(0.005, 0.03)}}


KINDS = {
    "pipe": column(pipe),
    "box": column(box),
    "concrete": column(concrete),
    "concrete again": column(concrete),
    "portal": portal,
    "bridge": bridge,
    "frame": frame,
    "solid pier": solid_pier,
}


def structure_of(seed):
    """The kinds come in turn."""
    name = list(KINDS)[seed % len(KINDS)]
    return {"id": f"{name.split()[0]} {seed}", **KINDS[name](Draw(seed))}
