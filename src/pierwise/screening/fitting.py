"""Fits the table of assumptions to the bridges that an owner has already modelled."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from pierwise.inputs.assumption_rules import SPAN, Rule
from pierwise.inputs.inventory import facts
from pierwise.inputs.inventory.facts import SAMPLED, YES_OR_NO, Value
from pierwise.screening.assumptions import Assumptions
from pierwise.screening.rows import listed_bridge
from pierwise.standards import GRAVITY
from pierwise.structures.kinds.bridge.decks import span_decks
from pierwise.structures.sections.concrete.reading import concrete_section
from pierwise.v1.bearing_pb2 import Bearing
from pierwise.v1.bridge_pb2 import WholeBridge
from pierwise.v1.column_pb2 import Column
from pierwise.v1.screening_pb2 import Assumption
from pierwise.v1.structure_pb2 import Structure

FEWEST_BRIDGES = 5

Observed = Iterator[tuple[str, Value]]

_WALL_FROM = 2.5  # its width over its depth


def _of_pier(pier: Column) -> Observed:
    yield "pier_height_m", pier.height_m
    if not pier.HasField("concrete"):
        return
    concrete, section = pier.concrete, concrete_section(pier.concrete, pier.steel)
    is_wall = concrete.width_m >= _WALL_FROM * concrete.depth_m > 0
    yield "pier_type", "bent" if pier.HasField("bent") else "wall" if is_wall else "column"
    yield "bar_ratio", section.shape.bar_area / section.shape.area
    yield "concrete_strength_mpa", concrete.strength_mpa
    yield "bar_yield_stress_mpa", section.steel.yield_stress / 1e6
    yield "hoop_spacing_mm", concrete.hoops.spacing_mm
    yield "hoop_diameter_mm", concrete.hoops.diameter_mm
    yield "hoop_effective_length_m", concrete.hoops.effective_length_m
    yield "lap_splice", YES_OR_NO[bool(concrete.splice_length_mm)]
    yield "cut_off", YES_OR_NO[pier.HasField("cut_off")]


def _rows(bridge: WholeBridge) -> Iterator[tuple[Bearing, int]]:
    for support in bridge.supports:
        for name in filter(support.HasField, ("bearing", "next_bearing")):
            yield getattr(support, name), support.bearing_count or 2


def _of_bearings(bridge: WholeBridge) -> Observed:
    rows = list(_rows(bridge))
    kinds = {bearing.WhichOneof("type") for bearing, _ in rows}
    if any(support.built_in for support in bridge.supports):
        yield "bearing", "built_in"
    elif kinds & {"rubber", "lead_rubber", "bilinear"}:
        yield "bearing", "rubber"
    else:
        yield "bearing", "pad" if "pad" in kinds else "steel" if "sliding" in kinds else "dowel"
    for bearing, _ in rows:
        yield "friction", bearing.fixed.friction + bearing.sliding.friction + bearing.pad.friction
    holding = sum(each.strength_kn * count for each, count in rows if each.HasField("fixed"))
    holding = holding or sum(support.shear_keys.strength_kn for support in bridge.supports)
    mass = sum(
        deck.mass_per_length * span
        for deck, span in zip(span_decks(bridge), bridge.spans_m, strict=True)
    )
    yield "bearing_strength_ratio", 1000 * holding / (GRAVITY * mass)


def _of_structure(structure: Structure) -> Observed:
    """A number that the model does not give is 0.

    Retrofits are left out. The bridges that an owner has modelled are the likeliest to have had one.
    """
    bridge = structure.bridge
    for pier in filter(
        lambda each: each.height_m, [structure.column, *(s.pier for s in bridge.supports)]
    ):
        yield from _of_pier(pier)
    if not bridge.supports:
        return
    yield from _of_bearings(bridge)
    yield facts.WIDTH.header, max(deck.width_m for deck in (bridge.deck, *bridge.span_decks))
    yield facts.USUAL_SPAN.header, max(bridge.spans_m) * (len(bridge.spans_m) > 1)
    for support in bridge.supports:
        yield from ((name, getattr(support, name)) for name in ("seat_m", "seat_across_m", "gap_m"))


def _facts_of(structures: Sequence[Structure], design_region: str) -> dict[str, Value]:
    """Of one bridge. It counts once, with the median or the commonest of its parts."""
    seen: dict[str, list[Value]] = defaultdict(list)
    for name, value in (each for structure in structures for each in _of_structure(structure)):
        seen[name] += [value] * bool(value)
    listed = listed_bridge(structures[0], design_region)
    values = listed.values | {
        name: sorted(own, key=lambda v: (own.count(v), v))[-1]
        if isinstance(own[0], str)
        else float(np.median(np.array(own, float)))
        for name, own in seen.items()
        if own
    }
    if len(listed.form.decks) == 1:
        values[facts.DECK_TYPE.header] = listed.form.decks[0]
    if span := listed.number(facts.LONGEST_SPAN):
        values[SPAN] = span
    if listed.number(facts.SPANS) == 1:
        del values[facts.CONTINUOUS.header]
    return values


def _fitted(rule: Rule, bridges: Sequence[dict[str, Value]]) -> Assumption:
    name = rule.fact.header
    fitted = Assumption(
        fact=name, when=rule.given.when, source=f"Fitted to {len(bridges)} modelled bridges"
    )
    if rule.fact.choices:
        counts = Counter(each[name] for each in bridges)
        shares = (
            f"{choice} {counts[choice] / len(bridges):.3g}"
            for choice in rule.fact.choices
            if counts[choice]
        )
        fitted.choices = " / ".join(shares)
        return fitted
    assert rule.fact.bounds
    values = np.array([each[name] for each in bridges], float)
    rest = values - rule.given.plus_per_span_m * np.array(
        [each.get(SPAN, math.nan) for each in bridges], float
    )
    # The part that goes with the span is kept only if every span is known, and it leaves a size.
    if rule.given.plus_per_span_m and (rest > 0).all():
        values, fitted.plus_per_span_m = rest, rule.given.plus_per_span_m
    least, most = rule.fact.bounds
    deciles = np.clip(
        np.quantile(values, [0.1, 0.5, 0.9]), least * (not fitted.plus_per_span_m), most
    )
    fitted.low, fitted.median, fitted.high = (float(f"{each:.4g}") for each in deciles)
    return fitted


def fitted_assumptions(
    structures: Iterable[Structure], design_region: str = ""
) -> list[Assumption]:
    """The usual table. A row that applies to enough of these bridges takes its figures from them."""
    by_bridge: dict[str, list[Structure]] = defaultdict(list)
    for each in structures:
        if (each.HasField("bridge") or each.HasField("column")) and not (
            each.variant_of or each.bridge.sampled
        ):
            by_bridge[each.bridge_id or each.id].append(each)
    usual, by_rule = Assumptions(), defaultdict[int, list[dict[str, Value]]](list)
    for values in (_facts_of(own, design_region) for own in by_bridge.values()):
        for fact in (fact for fact in SAMPLED if fact.header in values):
            by_rule[id(usual.rule_for(fact, values))].append(values)
    return [
        _fitted(rule, by_rule[id(rule)]) if len(by_rule[id(rule)]) >= FEWEST_BRIDGES else rule.given
        for rule in usual.rules
    ]
