"""Made-up ordinary bridges, with every kind of joint, bearing and foundation. A seed gives each."""

import numpy as np

from tests.sweep.generator import WEIGHT, Draw, bearing, box, concrete, pipe, shaft

DECKS = {"steel_girder": 0.9, "steel_box": 1.0, "concrete_girder": 1.4, "concrete_box": 1.6}  # t/m²


def old_bearings(draw, load):
    """For the two ends of a span. The dead load on one is in kN."""
    kind = draw.one_of("steel", "steel", "pad", "pad", "rubber", "lead_rubber")
    if kind == "steel":
        strength = {"strength_kn": round(load * draw(0.4, 2))}
        sliding = {"friction": draw(0.05, 0.25), "travel_m": draw(0.04, 0.2)}
        return (
            {"fixed": {"friction": draw(0.1, 0.4)}} | strength,
            {"sliding": sliding, "held_across": True} | strength,
        )
    if kind == "pad":
        pad = {"shear_modulus_mpa": draw(0.7, 1.1), "area_mm2": round(1000 * load / draw(3, 7))}
        return (
            {"pad": pad | {"rubber_thickness_mm": draw(30, 90), "friction": draw(0.2, 0.5)}},
        ) * 2
    return (bearing(draw, kind, load),) * 2


def restraints(draw, load):
    """For the dead load on one end of a deck, in kN."""
    found = {"gap_m": draw(0.02, 0.15), "seat_m": draw(0.3, 1.2), "seat_across_m": draw(0.5, 1.5)}
    if draw.chance(0.4):
        found["shear_keys"] = {"strength_kn": round(load * draw(0.2, 1))}
    if draw.chance(0.25):
        strength = round(load * draw(0.1, 0.4))
        found["restrainers"] = {"count": 2, "strength_kn": strength, "slack_m": draw(0.02, 0.1)}
        found["restrainers"]["stiffness_kn_m"] = round(strength / draw(0.02, 0.08))
    if draw.chance(0.15):
        found["dampers"] = {"count": 2, "coefficient_kn": round(load * draw(0.05, 0.3))}
        found["dampers"] |= {"exponent": draw(0.3, 1), "stroke_m": draw(0.15, 0.4)}
    return found


def sized_foundation(draw, height):
    side = round(height * draw(0.55, 0.9), 1)
    footing = {"footing": {"length_m": side, "width_m": side, "thickness_m": draw(1.5, 2.5)}}
    piles = {"count_x": 3, "count_y": 3, "diameter_m": round(side / 8, 1), "length_m": draw(12, 30)}
    return draw.one_of(footing, footing | {"piles": piles}, {"from_ground_type": True})


def pier(draw, mass, width):
    make, height = draw.one_of(concrete, concrete, concrete, box, pipe), draw(6, 13)
    if make is concrete and draw.chance(0.3):
        found = {"height_m": height, **concrete(draw, 0.6 * height, WEIGHT * mass / 2)}
        found["bent"] = {
            "column_count": 2,
            "spacing_m": round(0.55 * width, 1),
            "cap_depth_m": draw(1.3, 2),
        }
    else:
        found = shaft(draw, make, height, 1.2 * mass)
    if draw.chance(0.35):
        found["foundation"] = sized_foundation(draw, height)
    return found | {"mass_t": draw(30, 120)}


def ordinary_bridge(seed):
    draw = Draw([seed, 3])
    spans, width = [draw(20, 42) for _ in range(draw.one_of(1, 2, 2, 3))], draw(8, 13)
    kind, layout = draw.one_of(*DECKS), draw.one_of("simple", "simple", "continuous", "built in")
    count, supports = draw.one_of(2, 2, 3), []
    load = WEIGHT * DECKS[kind] * width * float(np.mean(spans)) / 2
    row = {"bearing_count": count, "bearing_spacing_m": round(0.7 * width / (count - 1), 1)}
    first, second = old_bearings(draw, load / count)
    for i in range(len(spans) + 1):
        support = {"id": f"S{i}"}
        if i in (0, len(spans)):
            support |= row | restraints(draw, load) | {"bearing": second if i else first}
        else:
            support["pier"] = pier(draw, 2 * load / WEIGHT, width)
            if layout == "simple":
                support |= row | restraints(draw, load) | {"bearing": second, "next_bearing": first}
            elif layout == "built in" and support["pier"].get("model") != "m_phi":
                support["built_in"] = True
            else:
                support |= row | {"bearing": first}
        supports.append(support)
    whole = {"spans_m": spans, "deck": {"type": kind, "width_m": width}, "supports": supports}
    whole |= {"continuous": layout != "simple", "damping": {"ratio": draw(0.02, 0.05)}}
    if draw.chance(0.5):
        whole["skew_deg"] = draw.one_of(-1, 1) * draw(10, 50)
    if layout != "simple" and len(spans) == 3 and draw.chance(0.4):
        ledge = row | restraints(draw, load) | {"id": "J", "bearing": second}
        whole["span_joints"] = [{"distance_m": round(spans[0] + 0.2 * spans[1], 1), "ledge": ledge}]
    return {"id": f"ordinary {seed}", "ground_type": draw.one_of("I", "II", "III"), "bridge": whole}
