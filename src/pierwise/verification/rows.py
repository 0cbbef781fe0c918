"""One figure beside what was expected of it, and where the inputs of the comparisons are."""

import csv
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

_HERE = Path(__file__).parent


class Row(NamedTuple):
    quantity: str
    expected: float
    obtained: float
    tolerance: float | None = None
    """A share of the expected value. Where the inputs are assumed there is none, and nothing is confirmed."""

    @property
    def is_judged(self) -> bool:
        return self.tolerance is not None

    @property
    def difference(self) -> float:
        return self.obtained / self.expected - 1

    @property
    def fails(self) -> bool:
        return self.tolerance is not None and not abs(self.difference) <= self.tolerance


class Score(NamedTuple):
    """A statistic over many tests, with its target if it has one."""

    quantity: str
    obtained: float
    least: float | None = None
    most: float | None = None

    @property
    def target(self) -> str:
        if self.least is None:
            return "" if self.most is None else f"at most {self.most:g}"
        return (
            f"at least {self.least:g}" if self.most is None else f"{self.least:g} to {self.most:g}"
        )

    @property
    def is_judged(self) -> bool:
        return bool(self.target)

    @property
    def fails(self) -> bool:
        is_low = self.least is not None and not self.obtained >= self.least
        return is_low or (self.most is not None and not self.obtained <= self.most)


def reference(name: str) -> list[dict[str, str]]:
    with (_HERE / "reference" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def worst_of(quantity: str, rows: Iterable[Row]) -> Row:
    """Stands for many like figures, each of which is named for its case."""
    every = list(rows)
    worst = max(every, key=lambda row: (row.fails, abs(row.difference)))
    return worst._replace(quantity=f"{quantity}: the worst of {len(every)}, {worst.quantity}")
