"""The mass and the stiffness of an ordinary deck, from its type, span and width.

All of it is assumed: these are round figures for road bridges, and no standard's.
"""

import math
from typing import NamedTuple

CONCRETE_GPA, STEEL_GPA, TIMBER_GPA = 30.0, 200.0, 11.0

_SURFACING = 0.3  # t/m², with the parapets
_SLAB, _WEB = 0.22, 0.2
_LEAST_DEPTH = 0.3
_TIMBER_DENSITY, _TIMBER_RAILS = 0.8, 0.05  # t/m³ once treated, and t/m²


class _Type(NamedTuple):
    span_over_depth: float
    thickness: tuple[
        float, float
    ]  # the mean, of concrete or timber: so much, and a share of the depth
    steel: tuple[float, float]  # in t/m²: so much, and so much for each metre of span
    gyration: float  # against sagging, over the depth
    centroid: float  # over the depth
    closed_share: float  # of the width, that a cell takes


_TYPES = {
    "steel_girder": _Type(18, (_SLAB, 0), (0.06, 0.0035), 0.33, 0.8, 0),
    "steel_box": _Type(23, (_SLAB, 0), (0.12, 0.0035), 0.38, 0.7, 0.3),
    "concrete_slab": _Type(20, (0.15, 0.6), (0, 0), 0.31, 0.5, 1),
    "concrete_girder": _Type(17, (0.2, 0.18), (0, 0), 0.32, 0.66, 0),
    "concrete_box": _Type(20, (0.4, 0.12), (0, 0), 0.39, 0.57, 0.6),
    "timber": _Type(15, (0.13, 0.15), (0, 0), 0.32, 0.6, 0),
}


def usual_modulus_gpa(kind: str) -> float:
    return {"steel": STEEL_GPA, "timber": TIMBER_GPA}.get(kind.partition("_")[0], CONCRETE_GPA)


def usual_depth(kind: str, span: float) -> float:
    return max(span / _TYPES[kind].span_over_depth, _LEAST_DEPTH)


def usual_deck(
    kind: str, span: float, width: float, depth: float, modulus_gpa: float
) -> dict[str, float]:
    """By the keys of a study's `deck`, as a section of a material with this modulus."""
    own = _TYPES[kind]
    body_gpa, density, surfacing = (
        (TIMBER_GPA, _TIMBER_DENSITY, _TIMBER_RAILS)
        if kind == "timber"
        else (CONCRETE_GPA, 2.5, _SURFACING)
    )
    thickness = min(own.thickness[0] + own.thickness[1] * depth, depth)
    steel = own.steel[0] + own.steel[1] * span
    area = width * (thickness * body_gpa + steel / 7.85 * STEEL_GPA) / modulus_gpa
    sagging = area * (own.gyration * depth) ** 2
    # Girders resist a twist by bending in opposite ways, which over one span is worth this much.
    warping = 2.6 * (math.pi / span) ** 2 * sagging * width**2 / 12
    cell, wall = own.closed_share * width, min(_WEB, depth / 4) * CONCRETE_GPA / modulus_gpa
    closed = 2 * (cell * depth) ** 2 * wall / (cell + depth)
    return {
        "mass_t_per_m": width * (density * thickness + steel + surfacing),
        "area_m2": area,
        "vertical_inertia_m4": sagging,
        "lateral_inertia_m4": area * width**2 / 12,
        "torsion_constant_m4": min(max(warping, closed), 3.5 * sagging),
        "centroid_height_m": own.centroid * depth,
    }
