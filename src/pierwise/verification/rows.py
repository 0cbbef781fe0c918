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
    def difference(self) -> float:
        return self.obtained / self.expected - 1

    @property
    def fails(self) -> bool:
        return self.tolerance is not None and not abs(self.difference) <= self.tolerance


def example(name: str) -> Path:
    """A wheel has its own copy of the project's examples."""
    return next(
        folder / name
        for folder in (_HERE / "examples", _HERE.parents[2] / "examples")
        if folder.is_dir()
    )


def reference(name: str) -> list[dict[str, str]]:
    with (_HERE / "reference" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def worst_of(quantity: str, rows: Iterable[Row]) -> Row:
    """Stands for many like figures, each of which is named for its case."""
    every = list(rows)
    worst = max(every, key=lambda row: (row.fails, abs(row.difference)))
    return worst._replace(quantity=f"{quantity}: the worst of {len(every)}, {worst.quantity}")
