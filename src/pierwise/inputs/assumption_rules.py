"""One row of a screening's assumptions: which bridges it is for, and what it draws for them."""

import math
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from statistics import NormalDist
from typing import Any, NamedTuple

from pierwise.errors import refusal, within
from pierwise.inputs.inventory import facts
from pierwise.inputs.inventory.facts import SAMPLED, Fact, Value
from pierwise.inputs.values import parse_number, shown, squeezed, suggestion
from pierwise.v1.screening_pb2 import Assumption

NUMBERS = "low", "median", "high", "plus_per_span_m"
SPAN = "span_m"
"""The longest span, which follows from the length and `usual_span_m` where a list does not give it."""

Values = Mapping[str, Value]
"""By the header of each fact."""

_BY_HEADER = {fact.header: fact for fact in SAMPLED}
_NINE_IN_TEN = NormalDist().inv_cdf(0.9)
_SIGNS: dict[str, Callable[[Any, Any], bool]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "<": operator.lt,
    ">": operator.gt,
    "=": lambda value, allowed: value in allowed,
}
_CONDITION = re.compile(rf"(\w+)\s*({'|'.join(_SIGNS)})\s*(.+)")


class Condition(NamedTuple):
    fact: str
    sign: str
    bound: float | tuple[Value, ...]

    def holds(self, values: Values) -> bool:
        return self.fact in values and _SIGNS[self.sign](values[self.fact], self.bound)


@dataclass(frozen=True)
class Rule:
    fact: Fact
    given: Assumption
    conditions: tuple[Condition, ...]
    shares: Mapping[str, float]  # of its choices, in their own order

    @property
    def numbers(self) -> tuple[float | None, ...]:
        return tuple(
            getattr(self.given, name) if self.given.HasField(name) else None for name in NUMBERS
        )

    def applies(self, values: Values) -> bool:
        return all(condition.holds(values) for condition in self.conditions)

    def choice_at(self, quantile: float, allowed: Sequence[str]) -> str:
        """If the rule has none of the `allowed`, they are equally likely."""
        shares = {name: self.shares[name] for name in allowed if self.shares.get(name)}
        shares = shares or dict.fromkeys(allowed, 1.0)
        left = quantile * sum(shares.values())
        return next(name for name, share in shares.items() if (left := left - share) <= 1e-12)

    def number_at(self, quantile: float, span: float) -> float:
        """Each side of the median is half of a lognormal, or of a normal if the number may be 0."""
        given, score = self.given, NormalDist().inv_cdf(quantile) / _NINE_IN_TEN
        side = "high" if score > 0 else "low"
        end = getattr(given, side) if given.HasField(side) else given.median
        assert self.fact.bounds
        low, high = self.fact.bounds
        if low > 0 and min(end, given.median) > 0:
            drawn = given.median * (end / given.median) ** abs(score)
        else:
            drawn = given.median + (end - given.median) * abs(score)
        return float(f"{min(max(drawn + given.plus_per_span_m * span, low), high):.4g}")


def _choice_named(word: str, fact: Fact) -> str:
    if not (found := [name for name in fact.choices if squeezed(name) == squeezed(word)]):
        raise refusal(f"{shown(word)} is not known", suggestion(word, fact.choices))
    return found[0]


def _drawn_before(fact: Fact) -> list[str]:
    earlier = SAMPLED[: SAMPLED.index(fact)]
    known = facts.REGION.header, facts.LENGTH.header, *(each.header for each in earlier)
    return [*known, *[SPAN] * (facts.USUAL_SPAN in earlier)]


def _condition(text: str, of: Fact) -> Condition:
    if not (found := _CONDITION.fullmatch(text.strip())):
        raise refusal(f"{shown(text)} is not a condition", "Write one such as `year < 1980`")
    name, sign, rest = found.groups()
    if name not in (earlier := _drawn_before(of)):
        raise refusal(f"{of.header} cannot depend on {shown(name)}", suggestion(name, earlier))
    fact, words = _BY_HEADER.get(name), re.split(r"\s+or\s+", rest)
    if name != facts.REGION.header and not (fact and fact.choices):
        bound = tuple(map(parse_number, words)) if sign == "=" else parse_number(rest)
        return Condition(name, sign, bound)
    if sign != "=":
        raise refusal(f"{name} is not a number", "Compare it with =")
    return Condition(
        name, sign, tuple(_choice_named(w, fact) if fact else squeezed(w) for w in words)
    )


def _shares(text: str, fact: Fact) -> dict[str, float]:
    shares = {}
    for part in text.split("/"):
        word, _, share = part.strip().partition(" ")
        shares[_choice_named(word, fact)] = parse_number(share, ",") if share else 1.0
    if min(shares.values()) < 0 or not math.isclose(sum(shares.values()), 1, abs_tol=0.02):
        raise refusal("the shares do not add up to 1", "Write them as in `wall 0.6 / column 0.4`")
    return shares


def _vet_numbers(given: Assumption, fact: Fact) -> None:
    assert fact.bounds
    if given.choices or not given.HasField("median"):
        raise refusal(
            f"{fact.header} is a number", "Give its median, and no choices", field="median"
        )
    stated = [getattr(given, name) for name in ("low", "median", "high") if given.HasField(name)]
    if stated != sorted(stated):
        raise refusal("low, median and high are out of order", "Check them", field="median")
    low, high = fact.bounds
    if stated[-1] > high or (stated[0] < low and not given.plus_per_span_m):
        cause = f"{fact.header} must lie between {low:g} and {high:g}"
        raise refusal(cause, "Check the values, and their unit", field="median")
    if given.plus_per_span_m and SPAN not in _drawn_before(fact):
        raise refusal("this fact is drawn before the span", "Remove it", field="plus_per_span_m")


def rule_of(given: Assumption) -> Rule:
    if not (fact := _BY_HEADER.get(given.fact)):
        remedy = suggestion(given.fact, _BY_HEADER)
        raise refusal(f"{shown(given.fact)} is not known", remedy, field="fact")
    with within("when"):
        parts = re.split(r"\s+and\s+", given.when) if given.when else []
        conditions = tuple(_condition(part, fact) for part in parts)
    if not fact.choices:
        _vet_numbers(given, fact)
        return Rule(fact, given, conditions, {})
    with within("choices"):
        return Rule(fact, given, conditions, _shares(given.choices, fact))
