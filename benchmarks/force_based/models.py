"""A lone column or a whole bridge, put together from its parts."""

import itertools
import math

import numpy as np
import openseespy.opensees as ops

from .bearings import bearing
from .domain import UP, number, plan_axes
from .piers import footing, pier

BEAMS_IN_SPAN = 10


def build(domain, structure):
    if "column" in structure:
        column, axes = structure["column"], plan_axes(0.0)
        base = footing(domain, np.zeros(3), axes, column.get("foundation"))
        pier(domain, column, base, axes, ("pier", "base"), own_mass="concrete" in column)
    elif "bridge" in structure:
        _bridge(domain, structure["bridge"])
    else:
        raise ValueError("The force-based check takes a `column` or a `bridge`.")
    return domain


def _bridge(domain, bridge):
    ends = np.cumsum([0.0, *map(float, bridge["spans_m"])])
    count = BEAMS_IN_SPAN * domain.fineness
    spans = [np.linspace(*span, count, endpoint=False) for span in itertools.pairwise(ends)]
    stations = np.concatenate([*spans, ends[-1:]])
    places = [_alignment(bridge, station / ends[-1], ends[-1])[0] for station in stations]
    rise = number(bridge["deck"], "centroid_height_m", 0) * UP
    nodes = [domain.node(place + rise) for place in places]
    deck_beams(domain, bridge["deck"], nodes, np.diff(stations).tolist())
    for support, station, node in zip(bridge["supports"], ends, nodes[::count], strict=True):
        _support(domain, support, node, *_alignment(bridge, station / ends[-1], ends[-1]))
    after = int(np.searchsorted(stations, ends[-1] / 2))
    share = (stations[after] - ends[-1] / 2) / (stations[after] - stations[after - 1])
    domain.gauges["deck", "{}_m"] = lambda: np.dot(
        [share, 1 - share], [ops.nodeDisp(node)[:2] for node in nodes[after - 1 : after + 1]]
    )


def _alignment(bridge, share, length):
    """The place, at the bearings' level, and the axes at a share of the deck's length."""
    heading = math.radians(number(bridge, "heading_deg", 0))
    along, radius = (share - 0.5) * length, number(bridge, "radius_m", 0)
    turn = along / radius if radius else 0.0
    offset = [radius * math.sin(turn), radius * (1 - math.cos(turn))] if radius else [along, 0.0]
    return offset @ plan_axes(heading), plan_axes(heading + turn)


def deck_beams(domain, deck, nodes, lengths):
    modulus = 1e6 * number(deck, "elastic_modulus_gpa", 200)
    keys = "torsion_constant_m4", "vertical_inertia_m4", "lateral_inertia_m4"
    beam = [number(deck, "area_m2"), modulus, modulus / 2.6, *(number(deck, key) for key in keys)]
    mass = number(deck, "mass_t_per_m")
    rolling = mass * number(deck, "width_m", 0) ** 2 / 12
    frame = domain.tag()
    ops.geomTransf("Linear", frame, *UP.tolist())
    for ends, length in zip(itertools.pairwise(nodes), lengths, strict=True):
        ops.element("elasticBeamColumn", domain.tag(), *ends, *beam, frame)
        for end in ends:
            domain.add_mass(end, mass * length / 2)
        if rolling:
            # A node's inertia is about the global axes, which a curved deck does not roll about.
            # So a limp beam carries it, as a consistent mass whose only sizeable term is ρJ/A.
            tiny = 1e-6
            limp = [1.0, tiny**2, tiny**2, rolling / tiny, 1.0, 1.0]
            ops.element(
                "elasticBeamColumn", domain.tag(), *ends, *limp, frame, "-mass", tiny, "-cMass"
            )


def _support(domain, support, deck_node, place, axes):
    name, column = str(support["id"]), support.get("pier")
    if column:
        foot = place - number(column, "height_m") * UP
        base = footing(domain, foot, axes, column.get("foundation"))
        seat = pier(domain, column, base, axes, (name, f"{name} base"), own_mass=True)
    else:
        seat = base = footing(domain, place, axes, support.get("foundation"))
    domain.add_mass(base, number(support, "footing_mass_t", 0))
    domain.add_mass(seat, number(support, "adjacent_mass_t", 0))
    count = int(support.get("bearing_count", 2))
    spacing = number(support, "bearing_spacing_m") if count > 1 else 0.0
    for index in range(count):
        # The first is on the left, which is toward +y.
        spot = place + ((count - 1) / 2 - index) * spacing * axes[1]
        below, above = domain.arm(seat, spot), domain.arm(deck_node, spot)
        bearing(domain, f"{name}-G{index + 1}", support["bearing"], below, above, axes)
