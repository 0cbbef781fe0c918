"""A straight bridge with joints, skew, seats, bents and abutments. Each part stands where it is drawn."""

import itertools
import math

import numpy as np
import openseespy.opensees as ops

from . import contacts
from .columns import column, concrete_modulus
from .domain import UP, number, plan_axes, refuse
from .models import deck_beams
from .piers import footing

ALONG = plan_axes(0.0)


class _Bridge:
    def __init__(self, domain, structure, beams_in_span):
        self.domain, self.given, self.ground_type = (
            domain,
            structure["bridge"],
            structure["ground_type"],
        )
        refuse(self.given, "radius_m", "heading_deg", "span_decks", "span_joints")
        self.deck, self.skew_deg = self.given["deck"], number(self.given, "skew_deg", 0)
        self.axes, self.rise = (
            plan_axes(math.radians(self.skew_deg)),
            number(self.deck, "centroid_height_m"),
        )
        self.distances = np.cumsum([0.0, *map(float, self.given["spans_m"])])
        self.spans = self._spans(beams_in_span * domain.fineness)

    def _spans(self, count):
        """The nodes of each."""
        spans, is_simple = [], self.given.get("continuous") is False
        for start, end in itertools.pairwise(self.distances):
            shared = spans[-1][-1:] if spans and not is_simple else []
            places = np.linspace(start, end, count + 1)[len(shared) :]
            nodes = shared + [self.domain.node((x, 0, self.rise)) for x in places]
            deck_beams(self.domain, self.deck, nodes, [(end - start) / count] * count)
            if is_simple:  # It was cambered for its weight.
                half = number(self.deck, "mass_t_per_m") * (end - start) / 2
                self.domain.weighed |= dict.fromkeys(nodes, 0.0) | dict.fromkeys(
                    (nodes[0], nodes[-1]), half
                )
            spans.append(nodes)
        return spans

    def _on_line(self, place, offset, level=0.0):
        return np.array(
            [self.distances[place] - offset * math.tan(math.radians(self.skew_deg)), offset, level]
        )

    def _base(self, pier, foot, support):
        foundation = pier.get("foundation", {})
        if "footing" in foundation:
            return contacts.spread_footing(
                self.domain, foundation["footing"], self.ground_type, foot, self.axes
            )
        base = footing(self.domain, foot, self.axes, foundation)
        self.domain.add_mass(base, number(support, "footing_mass_t", 0))
        return base

    def _cap(self, pier, tops):
        depth, width = number(pier["bent"], "cap_depth_m"), number(pier["concrete"], "diameter_m")
        modulus, (short, long) = concrete_modulus(pier["concrete"]) / 2, sorted((depth, width))
        torsion = long * short**3 * (1 / 3 - 0.21 * short / long)
        sizes = (
            depth * width,
            modulus,
            modulus / 2.4,
            torsion,
            width * depth**3 / 12,
            depth * width**3 / 12,
        )
        ops.geomTransf("Linear", frame := self.domain.tag(), *UP.tolist())
        for ends in itertools.pairwise(tops):
            ops.element("elasticBeamColumn", self.domain.tag(), *ends, *sizes, frame)

    def _tops(self, support, place, over):
        """The nodes that carry its bearings."""
        domain, middle, pier = self.domain, self._on_line(place, 0.0), support.get("pier")
        if not pier:
            return [footing(domain, middle, self.axes, None)]
        bent, is_built_in = pier.get("bent", {}), support.get("built_in")
        count, half_cap = int(bent.get("column_count", 1)), number(bent, "cap_depth_m", 0) / 2
        head = middle + (self.rise if is_built_in else -half_cap) * UP
        base, tops = self._base(pier, foot := head - number(pier, "height_m") * UP, support), []
        for offset in (np.arange(count) - (count - 1) / 2) * number(bent, "spacing_m", 0):
            aside = offset * self.axes[1]
            top = domain.arm(over, head + aside) if is_built_in else domain.node(head + aside)
            under = (
                domain.arm(over if is_built_in else top, head + aside - half_cap * UP)
                if bent
                else top
            )
            column(domain, pier, (domain.arm(base, foot + aside), under), self.axes, bool(bent))
            domain.add_mass(top, number(pier, "mass_t", 0) / count)
            tops.append(top)
        if bent and not is_built_in:
            self._cap(pier, tops)
        return tops

    def _ends(self, tops, deck, spot):
        nearest = min(tops, key=lambda top: math.dist(ops.nodeCoord(top), spot))
        return self.domain.arm(nearest, spot), self.domain.arm(deck, spot)

    def _row(self, support, place, name, data, tops, deck, side):
        count, width = int(support.get("bearing_count", 2)), number(self.deck, "width_m")
        offsets = ((count - 1) / 2 - np.arange(count)) * number(support, "bearing_spacing_m")
        pairs = [self._ends(tops, deck, self._on_line(place, offset)) for offset in offsets]
        for i, ends in enumerate(pairs):
            contacts.bearing(self.domain, f"{name}-G{i + 1}", data, ends, ALONG)
        if "shear_keys" in support and not self.domain.linear:
            for sense, ends in ((1, pairs[0]), (-1, pairs[-1])):
                contacts.shear_key(self.domain, support["shear_keys"], ends, ALONG, sense)
        if side:
            corners = [
                self._ends(tops, deck, self._on_line(place, edge * width / 2)) for edge in (1, -1)
            ]
            self.domain.gauges[f"{name} seat", "opening_{}"] = lambda: [
                max(side * self.axes[0] @ contacts.movement(*ends), 0.0) for ends in corners
            ]

    def _joint(self, support, place, back, ahead):
        gap, masses = (
            number(support, "gap_m"),
            np.diff(self.distances) * number(self.deck, "mass_t_per_m"),
        )
        for edge in (1, -1):
            spot = self._on_line(place, edge * number(self.deck, "width_m") / 2, self.rise)
            ends = [
                self.domain.arm(node, spot) if node else footing(self.domain, spot, ALONG, None)
                for node in (back, ahead)
            ]
            if back and ahead:
                law = contacts.pounding(
                    self.domain, gap, 1 / (1 / masses[place - 1 : place + 1]).sum()
                )
            else:
                law = contacts.backfill(self.domain, gap, self.deck, self.skew_deg)
            self.domain.spring(*ends, self.axes, {1: law})

    def add_support(self, place, support):
        refuse(
            support,
            "restrainers",
            "dampers",
            "portal",
            "foundation",
            "skew_deg",
            "backfill",
            "joint",
        )
        back = self.spans[place - 1][-1] if place else None
        ahead = self.spans[place][0] if place < len(self.spans) else None
        name, tops = support["id"], self._tops(support, place, back or ahead)
        if back and ahead and back != ahead:
            self._row(support, place, f"{name}-back", support["bearing"], tops, back, -1)
            following = support.get("next_bearing", support["bearing"])
            self._row(support, place, f"{name}-ahead", following, tops, ahead, 1)
        elif not support.get("built_in"):
            self._row(
                support,
                place,
                name,
                support["bearing"],
                tops,
                back or ahead,
                bool(ahead) - bool(back),
            )
        if "gap_m" in support and not self.domain.linear:
            self._joint(support, place, back, ahead)


def build_ordinary(domain, structure, quick=False):
    """For timing, a `quick` one has about as few beams and fibres as Pierwise's."""
    domain.fibre_fineness *= 0.4 if quick else 1
    bridge = _Bridge(domain, structure, 4 if quick else 8)
    for place, support in enumerate(bridge.given["supports"]):
        bridge.add_support(place, support)
    nodes = list(dict.fromkeys(itertools.chain(*bridge.spans)))
    domain.gauges["deck", "{}_m"] = lambda: ops.nodeDisp(nodes[len(nodes) // 2])[:2]
    return domain
