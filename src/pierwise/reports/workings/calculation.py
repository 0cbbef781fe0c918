"""A hand calculation of one limit: values that are given, and values that follow from those."""

from dataclasses import dataclass, field
from typing import NamedTuple

from pierwise.checks.comparing import Checking
from pierwise.reports.workings.formulas import evaluate, symbols_in
from pierwise.standards.cross_sections import Axis
from pierwise.structures.model import Model
from pierwise.v1.result_pb2 import Check


class Step(NamedTuple):
    symbol: str
    meaning: str  # in English
    formula: str  # empty for a value that is given
    value: float
    unit: str


@dataclass
class Calculation:
    """Its values are in the units that it prints, so its formulas carry the factors between units."""

    model: Model
    check: Check
    checking: Checking
    steps: dict[str, Step] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    limit: Step | None = None
    _offered: dict[str, Step] = field(default_factory=dict)

    @property
    def axis(self) -> Axis:
        """That of its check. A check of both directions together is stated along x."""
        return "y" if self.check.axis == "y" else "x"

    def given(self, symbol: str, meaning: str, value: float, unit: str = "") -> None:
        self.steps[symbol] = Step(symbol, meaning, "", float(value), unit)

    def offer(self, symbol: str, meaning: str, value: float, unit: str = "") -> None:
        """A value that becomes a step only when a formula first needs it."""
        self._offered[symbol] = Step(symbol, meaning, "", float(value), unit)

    def derive(self, symbol: str, meaning: str, formula: str, unit: str = "") -> float:
        needed = symbols_in(formula) - self.steps.keys()
        self.steps |= {name: step for name, step in self._offered.items() if name in needed}
        value = evaluate(formula, {name: step.value for name, step in self.steps.items()})
        self.steps[symbol] = Step(symbol, meaning, formula, value, unit)
        return value

    def note(self, sentence: str) -> None:
        self.notes.append(sentence)

    def conclude(self, symbol: str, formula: str, is_factored: bool = True) -> None:
        if is_factored:
            self.offer("γ_s", "Safety factor on the limits", self.checking.criteria.safety_factor)
            formula = f"({formula}) / γ_s"
        self.derive(symbol, "Limit", formula, self.check.unit)
        self.limit = self.steps.pop(symbol)

    def conclude_from(self, letter: str, meaning: str, value: float) -> None:
        """For a limit that is one given value over the safety factor."""
        self.given(f"{letter}_u", meaning, value, self.check.unit)
        self.conclude(f"{letter}_a", f"{letter}_u")
