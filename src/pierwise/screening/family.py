"""Draws the facts of a bridge's family: what its row gives, and a sample of all the rest."""

import functools
import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pierwise.inputs.assumption_rules import SPAN, Values
from pierwise.inputs.inventory import facts
from pierwise.inputs.inventory.facts import SAMPLED
from pierwise.screening.assumptions import Assumptions
from pierwise.screening.rows import ListedBridge

_OF_MOTIONS = [
    f"{which} {what}" for what in ("motion", "angle", "shift") for which in ("first", "second")
]

_SHORTEST_SPAN, _LONGEST_SPAN = 1.0, 150.0
# The columns that matter most come first, since they are then the most nearly independent.
_WEIGHTIEST = (
    *("bearing", "pier_type", "bearing_strength_ratio", "friction", "pier_height_m", "seat_m"),
    *("continuous", "usual_span_m", "first motion", "second motion", "seat_across_m", "cut_off"),
    *("lap_splice", "design_coefficient", "bar_ratio", "deck_type", "skew", "year", "gap_m"),
)
_TRIES = 400


class Sample(NamedTuple):
    values: Values
    spans: tuple[float, ...]


@functools.lru_cache(maxsize=16)
def hypercube(seed: int, count: int) -> list[dict[str, float]]:
    """A Latin hypercube: for each sample, the quantile of every fact.

    Each column is the least correlated with those before it, of many shuffles. It does not depend on
    the bridge, so like bridges get like samples and their order in a ranking is steady.
    """
    random, strata = np.random.default_rng([seed, count]), (np.arange(count) + 0.5) / count
    names = dict.fromkeys([*_WEIGHTIEST, *(fact.header for fact in SAMPLED), *_OF_MOTIONS])
    columns: list[NDArray[np.float64]] = []
    for _ in names:
        shuffles = random.permuted(np.tile(strata, (_TRIES, 1)), axis=1)
        overlaps = np.zeros(_TRIES)
        for place, earlier in enumerate(columns):
            overlaps += ((shuffles - 0.5) * (earlier - 0.5)).sum(axis=1) ** 2 / (3 + place)
        columns.append(shuffles[overlaps.round(12).argmin()])
    return [dict(zip(names, row, strict=True)) for row in np.transpose(columns).tolist()]


def spans_of(listed: ListedBridge, usual_span: float) -> tuple[float, ...]:
    """The longest is in the middle, and the others share the rest of the length equally."""
    length, longest = listed.number(facts.LENGTH), listed.number(facts.LONGEST_SPAN)
    longest = longest if longest <= length else 0.0
    count = 0 if listed.has_too_few_spans else listed.span_count
    count = count or math.ceil(length / (1.1 * longest or usual_span))
    count = min(max(count, math.ceil(length / _LONGEST_SPAN)), max(int(length / _SHORTEST_SPAN), 1))
    if count == 1:
        return (longest or length,)
    longest = longest or length / count
    other = round(min(max((length - longest) / (count - 1), _SHORTEST_SPAN), longest), 3)
    return (other,) * (count // 2) + (round(longest, 3),) + (other,) * ((count - 1) // 2)


def drawn(listed: ListedBridge, assumptions: Assumptions, quantiles: Mapping[str, float]) -> Sample:
    """A fact that has no quantile takes its median."""
    values, spans = dict(listed.values), tuple[float, ...]()
    for fact in SAMPLED:
        if fact.header not in values:
            rule, quantile = assumptions.rule_for(fact, values), quantiles.get(fact.header, 0.5)
            allowed = listed.form.decks if fact is facts.DECK_TYPE else tuple(rule.shares)
            values[fact.header] = (
                rule.choice_at(
                    quantile, [each for each in fact.choices if each in allowed] or fact.choices
                )
                if fact.choices
                else rule.number_at(quantile, max(spans, default=0.0))
            )
        if fact is facts.USUAL_SPAN:
            values[SPAN] = max(spans := spans_of(listed, float(values[fact.header])))
    return Sample(values, spans)
