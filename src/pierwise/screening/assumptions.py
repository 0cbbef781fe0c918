"""What each fact is assumed to be, for a bridge whose list does not give it."""

import functools
from collections.abc import Iterable
from pathlib import Path

from pierwise.errors import Problems
from pierwise.inputs.assumption_rules import Rule, Values, rule_of
from pierwise.inputs.assumption_table import read_assumptions
from pierwise.inputs.inventory.facts import REGION, SAMPLED, Fact
from pierwise.v1.screening_pb2 import Assumption

USUAL_TABLE = Path(__file__).with_name("assumptions.csv")


@functools.cache
def usual_rules() -> tuple[Rule, ...]:
    return tuple(map(rule_of, read_assumptions(USUAL_TABLE)))


class Assumptions:
    """The usual ones, and then the owner's. The last that applies to a bridge is used."""

    def __init__(self, own: Iterable[Assumption] = ()) -> None:
        self.rules, problems = list(usual_rules()), Problems()
        for i, given in enumerate(own):
            with problems.gathered(f"assumptions[{i}]"):
                self.rules.append(rule_of(given))
        problems.raise_any()
        self._latest_first = {
            fact: [rule for rule in reversed(self.rules) if rule.fact is fact] for fact in SAMPLED
        }

    @property
    def regions(self) -> list[str]:
        """Those that any rule names, and the one that the rest are for."""
        conditions = (each for rule in self.rules for each in rule.conditions)
        named = (each.bound for each in conditions if each.fact == REGION.header)
        return sorted(
            {"us", *(str(name) for names in named if isinstance(names, tuple) for name in names)}
        )

    def rule_for(self, fact: Fact, values: Values) -> Rule:
        return next(rule for rule in self._latest_first[fact] if rule.applies(values))
