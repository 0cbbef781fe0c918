"""The same structure, stated in another way; and the same with one value mistyped."""

import copy
import itertools
import math

import numpy as np

from tests.sweep.generator import Draw

SECTIONS = "pipe", "box", "concrete"


def _section(holder):
    return {key: holder[key] for key in SECTIONS if key in holder}


def _own_mass(concrete):
    """In tonnes for each metre."""
    if "diameter_m" in concrete:
        return 2.5 * math.pi * concrete["diameter_m"] ** 2 / 4
    return 2.5 * concrete["depth_m"] * concrete["width_m"]


def _as_frame(column, draw):
    """In many members, some upside down, and a quarter of a turn round."""
    height, uppers = column["height_m"], column.get("upper_sections", [])
    # A concrete column has its own mass, and only many small masses are the same as that.
    count = draw.one_of(20, 33, 50) if "concrete" in column else draw.one_of(1, 2, 5)
    changes = [upper["from_height_m"] for upper in uppers]
    even = [
        z
        for z in np.linspace(0, height, count + 1).tolist()
        if all(abs(z - c) > 0.1 for c in changes)
    ]
    levels = sorted(even + changes)
    nodes = [{"id": f"n{i}", "z_m": z, "mass_t": 0.0} for i, z in enumerate(levels)]
    members = []
    for low, high in itertools.pairwise(nodes):
        holder = next((u for u in reversed(uppers) if u["from_height_m"] <= low["z_m"]), column)
        ends = draw.one_of((low["id"], high["id"]), (high["id"], low["id"]))
        members.append({"id": f"m{len(members)}", "start": ends[0], "end": ends[1], "turn_deg": 90})
        members[-1] |= _section(holder) | {"steel": column.get("steel", {})}
        for node in (low, high) if "concrete" in column else ():
            node["mass_t"] += _own_mass(holder["concrete"]) * (high["z_m"] - low["z_m"]) / 2
    nodes[-1]["mass_t"] += column["mass_t"]
    springs = []
    if ground := column.get("foundation"):
        nodes[0]["fixed"] = ["z", "rz"]
        springs = [{"id": "ground", "end": "n0", "stiffness_kn_m": [ground["sway_kn_m"]] * 2 + [0]}]
        springs[0]["stiffness_knm_rad"] = [ground["rocking_knm_rad"]] * 2 + [0]
    else:
        nodes[0]["fixed"] = ["all"]
    return {"frame": {"nodes": nodes, "members": members, "springs": springs}}


def _divided(column, draw):
    """With an upper section that is no different."""
    low = round(column["height_m"] * draw(0.03, 0.2), 2)
    return column | {
        "upper_sections": [
            {"from_height_m": low, **_section(column)},
            *column.get("upper_sections", []),
        ]
    }


def _column(column, draw):
    if "filling" in column or column.get("model") == "m_phi":  # A frame has neither.
        return {"column": _divided(column, draw)}, 180
    return _as_frame(column, draw), 90


def _bridge(bridge, draw):
    """From its other end, with its piers divided, and pointing north."""
    supports = [
        s | {"pier": _divided(s["pier"], draw)} if "pier" in s else s for s in bridge["supports"]
    ]
    turned = {"spans_m": bridge["spans_m"][::-1], "supports": supports[::-1], "heading_deg": 270}
    turned |= {"radius_m": -bridge["radius_m"]} if "radius_m" in bridge else {}
    return {"bridge": bridge | turned}, 90


def _frame(frame, draw):
    """Moved, with each member that can yield cut in two, and with everything listed backward."""
    nodes = {node["id"]: node | {"x_m": 100.0} for node in frame["nodes"]}
    members = []
    for member in frame["members"]:
        if "elastic" in member:
            members.append(member | {"start": member["end"], "end": member["start"]})
            continue
        share, id, start, end = (
            draw(0.05, 0.9),
            f"in {member['id']}",
            nodes[member["start"]],
            nodes[member["end"]],
        )
        place = {
            key: (1 - share) * start.get(key, 0) + share * end.get(key, 0)
            for key in ("x_m", "y_m", "z_m")
        }
        nodes[id] = {"id": id} | place
        members += [
            member | {"end": id},
            member | {"id": f"{member['id']} 2", "start": member["end"], "end": id},
        ]
    return {"frame": {"nodes": list(nodes.values())[::-1], "members": members[::-1]}}, 0


def _portal(portal, draw):
    """From behind, with its beam's defaults written out."""
    beam = portal["beam"] | {"width_m": portal["beam"]["depth_m"], "steel": portal["steel"]}
    return {"portal": portal | {"beam": beam}}, 180


def _solid_pier(pier, draw):
    """With the top of its column called a cap."""
    column, cap = pier["column"], draw(1, 3)
    parts = {
        "column": column | {"height_m": column["height_m"] - cap},
        "cap": column | {"height_m": cap},
    }
    return {"solid_pier": pier | parts}, 0


_WAYS = {
    "column": _column,
    "bridge": _bridge,
    "frame": _frame,
    "portal": _portal,
    "solid_pier": _solid_pier,
}


def restated(structure, seed):
    """With the angle by which its motion must be turned."""
    (kind,) = structure.keys() & _WAYS
    model, angle = _WAYS[kind](structure[kind], Draw([seed, 1]))
    return {"id": structure["id"], **model}, angle


def _numbers(holder, path=()):
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        if isinstance(value, dict | list):
            yield from _numbers(value, (*path, key))
        elif isinstance(value, int | float) and not isinstance(value, bool) and value:
            yield *path, key


def _unshared(plain):
    """A copy in which no two places are one object, as they may be in the original."""
    if isinstance(plain, dict):
        return {key: _unshared(value) for key, value in plain.items()}
    return [_unshared(value) for value in plain] if isinstance(plain, list) else copy.copy(plain)


def mistyped(structure):
    """Each of its numbers in turn, 1,000 times too large and too small."""
    for (*parents, key), factor in itertools.product(_numbers(structure), (1000, 0.001)):
        holder = wrong = _unshared(structure)
        for parent in parents:
            holder = holder[parent]
        holder[key] = float(f"{holder[key] * factor:.12g}")
        yield wrong | {"id": f"{structure['id']}: {'.'.join(map(str, [*parents, key]))} x {factor}"}
