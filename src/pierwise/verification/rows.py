"""One figure beside what was expected of it, and where the inputs of the comparisons are."""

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
