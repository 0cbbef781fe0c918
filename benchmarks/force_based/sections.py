"""Fibre sections. A section's local y is the support's x, and its local z the support's y."""

import math
from collections import namedtuple

import numpy as np
import openseespy.opensees as ops

from .domain import number, refuse

# The hinge is the length at the base whose mean curvature is reported.
Section = namedtuple("Section", "tag mass_per_m hinge_length")

GRADES_MPA = {"SS400": 235, "SM490": 315, "SM570": 450}
# The highway bridge specifications' table of Young's modulus, in GPa, against strength in MPa.
MODULI = {18: 22, 21: 23.5, 24: 25, 27: 26.5, 30: 28, 40: 31, 50: 33, 60: 35, 70: 37, 80: 38}
SPALLING_STRAIN = 0.006
# Concrete04 drops to nothing at its last strain, so the core's is put out of reach.
CORE_LAST_STRAIN = 1.0


def section(domain, column):
    refuse(column, "filling", "upper_sections")
    if "concrete" in column:
        return _concrete(domain, column)
    return _hollow(domain, column)


def _steel(domain, steel, default_mpa):
    """The material, its yield stress in MPa, and its modulus."""
    if str(steel.get("law", "bilinear")).lower() != "bilinear":
        raise ValueError("The force-based check has only bilinear steel.")
    graded = GRADES_MPA[steel["grade"].upper()] if "grade" in steel else default_mpa
    stress = number(steel, "yield_stress_mpa", graded)
    modulus = 1e6 * number(steel, "elastic_modulus_gpa", 200)
    hardening = number(steel, "hardening_ratio", 0.01)
    return domain.material("Steel01", 1e3 * stress, modulus, hardening), stress, modulus


def _confined(data, core_size, bar_mpa):
    """Hoshikuma's strength in MPa, and the strain at it."""
    strength = number(data, "strength_mpa")
    if "confined" in data:
        return number(data["confined"], "strength_mpa"), number(data["confined"], "peak_strain")
    if "hoops" not in data:
        return strength, 0.002
    hoops = data["hoops"]
    span = number(hoops, "effective_length_m", core_size)
    ratio = min(4 * bar_area(hoops) / (1e-3 * number(hoops, "spacing_mm") * span), 0.018)
    pressure = ratio * number(hoops, "yield_stress_mpa", bar_mpa)
    alpha, beta = (1.0, 1.0) if "diameter_m" in data else (0.2, 0.4)
    return strength + 3.8 * alpha * pressure, 0.002 + 0.033 * beta * pressure / strength


def bar_area(bars):
    return math.pi / 4 * (1e-3 * number(bars, "diameter_mm")) ** 2


def _concrete(domain, column):
    data = column["concrete"]
    is_round = "diameter_m" in data
    depth = number(data, "diameter_m" if is_round else "depth_m")
    width = number(data, "width_m", depth)
    small, large = sorted((depth, width))
    cover = 1e-3 * number(data, "cover_mm")
    strength = number(data, "strength_mpa")
    tabulated = np.interp(strength, list(MODULI), list(MODULI.values()))
    modulus = 1e6 * number(data, "elastic_modulus_gpa", tabulated)
    steel, bar_mpa, _ = _steel(domain, column.get("steel", {}), 345)
    if domain.linear:
        core = shell = domain.elastic(modulus)
    else:
        peak, strain = _confined(data, large - 2 * cover, bar_mpa)
        core = domain.material("Concrete04", -1e3 * peak, -strain, -CORE_LAST_STRAIN, modulus)
        shell = domain.material("Concrete04", -1e3 * strength, -0.002, -SPALLING_STRAIN, modulus)
    shear_modulus = modulus / 2.4
    fibres = domain.tag()
    if is_round:
        area, shear_share = math.pi / 4 * depth**2, 0.9
        ops.section("Fiber", fibres, "-GJ", shear_modulus * area * depth**2 / 8)
        disc(data, depth / 2, cover, (core, shell, steel), domain.fineness)
    else:
        area, shear_share = depth * width, 5 / 6
        torsion = (
            large * small**3 * (1 / 3 - 0.21 * small / large * (1 - (small / large) ** 4 / 12))
        )
        ops.section("Fiber", fibres, "-GJ", shear_modulus * torsion)
        _rectangle(data, depth / 2, width / 2, cover, (core, shell, steel), domain.fineness)
    shear = shear_modulus * shear_share * area
    hinge = np.clip(0.2 * number(column, "height_m") - 0.1 * small, 0.1 * small, 0.5 * small)
    hinge = number(data, "hinge_length_m", hinge)
    return Section(with_shear(domain, fibres, shear, shear), 2.5 * area, hinge)


def disc(data, radius, cover, materials, fineness):
    core, shell, steel = materials
    inner, (around, middle, outer, cover_rings) = (
        radius - cover,
        (round(n * fineness) for n in (36, 4, 8, 3)),
    )
    # The middle of the core is seldom compressed, so its fibres are larger.
    ops.patch("circ", core, around // 2, middle, 0.0, 0.0, 0.0, inner / 2, 0.0, 360.0)
    ops.patch("circ", core, around, outer, 0.0, 0.0, inner / 2, inner, 0.0, 360.0)
    ops.patch("circ", shell, around, cover_rings, 0.0, 0.0, inner, radius, 0.0, 360.0)
    for angle in np.linspace(0, 2 * math.pi, int(data["bars"]["count"]), endpoint=False):
        ops.fiber(inner * math.cos(angle), inner * math.sin(angle), bar_area(data["bars"]), steel)


def _rectangle(data, half_x, half_y, cover, materials, fineness):
    core, shell, steel = materials
    x, y = half_x - cover, half_y - cover
    across, through = 20 * fineness, 2 * fineness
    ops.patch("rect", core, across, across, -x, -y, x, y)
    for low, high in ((-half_x, -x), (x, half_x)):
        ops.patch("rect", shell, through, across, low, -half_y, high, half_y)
    for low, high in ((-half_y, -y), (y, half_y)):
        ops.patch("rect", shell, across, through, -x, low, x, high)
    for sign in (-1, 1):
        for place in np.linspace(-y, y, int(data["bars"]["count"])):
            ops.fiber(sign * x, float(place), bar_area(data["bars"]), steel)
        if sides := data.get("side_bars"):
            for place in np.linspace(-x, x, int(sides["count"]) + 2)[1:-1]:
                ops.fiber(float(place), sign * y, bar_area(sides), steel)


def _hollow(domain, column):
    # Pierwise's default for a steel column is the two-surface law, which OpenSees lacks.
    steel = {"law": "two_surface", **column.get("steel", {})}
    material, stress, modulus = _steel(domain, steel, GRADES_MPA["SM490"])
    poisson = number(steel, "poisson_ratio", 0.3)
    shear_modulus = modulus / (2 + 2 * poisson)
    fibres = domain.tag()
    if "pipe" in column:
        refuse(column["pipe"], "corrosion_loss_mm")
        outer = number(column["pipe"], "diameter_m") / 2
        wall = 1e-3 * number(column["pipe"], "thickness_mm")
        radius = outer - wall / 2
        area = 2 * math.pi * radius * wall
        ops.section("Fiber", fibres, "-GJ", shear_modulus * area * radius**2)
        ops.patch("circ", material, 72 * domain.fineness, 2, 0, 0, outer - wall, outer, 0, 360)
        slenderness = math.sqrt(3 * (1 - poisson**2)) * 1e3 * stress / modulus * radius / wall
        shear_areas, length = (area / 2, area / 2), 1.2 * (slenderness**-0.08 - 1) * 2 * outer
    else:
        area, shear_areas, length = _box(domain, column["box"], fibres, material, shear_modulus)
    tag = with_shear(domain, fibres, *(shear_modulus * each for each in shear_areas))
    return Section(tag, 7.85 * area, length)


def _box(domain, box, fibres, material, shear_modulus):
    refuse(box, "area_m2", "corrosion_loss_mm")
    depth = number(box, "depth_m")
    width = number(box, "width_m", depth)
    flange = 1e-3 * number(box, "thickness_mm")
    web = 1e-3 * number(box, "web_thickness_mm", 1e3 * flange)
    mid_x, mid_y = depth - flange, width - web
    torsion = 2 * (mid_x * mid_y) ** 2 / (mid_y / flange + mid_x / web)
    ops.section("Fiber", fibres, "-GJ", shear_modulus * torsion)
    x, y, along = depth / 2 - flange, width / 2 - web, 24 * domain.fineness
    # A plate is its fibres in x and y, then its two opposite corners.
    plates = [(2, along, x, -width / 2, depth / 2, width / 2), (along, 2, -x, y, x, width / 2)]
    for place, half, height in _ribs(box.get("ribs"), y):
        plates.append((4, 1, x - height, place - half, x, place + half))
    for place, half, height in _ribs(box.get("web_ribs", box.get("ribs")), x):
        plates.append((1, 4, place - half, y - height, place + half, y))
    area = 0.0
    for in_x, in_y, x0, y0, x1, y1 in plates:
        ops.patch("rect", material, in_x, in_y, x0, y0, x1, y1)
        ops.patch("rect", material, in_x, in_y, -x1, -y1, -x0, -y0)
        area += 2 * (x1 - x0) * (y1 - y0)
    length = min(0.7 * width, number(box, "diaphragm_spacing_m", math.inf))
    return area, (2 * mid_x * web, 2 * mid_y * flange), length


def _ribs(ribs, half_plate):
    """Each rib's place along its plate, half its thickness, and its height."""
    if not ribs or not int(ribs["count"]):
        return []
    places = np.linspace(-half_plate, half_plate, int(ribs["count"]) + 2)[1:-1].tolist()
    half, height = 5e-4 * number(ribs, "thickness_mm"), 1e-3 * number(ribs, "height_mm")
    return [(place, half, height) for place in places]


def with_shear(domain, fibres, along_x, along_y):
    tag = domain.tag()
    springs = [domain.elastic(along_x), "Vy", domain.elastic(along_y), "Vz"]
    ops.section("Aggregator", tag, *springs, "-section", fibres)
    return tag
