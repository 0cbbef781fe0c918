"""Columns in memory, and the comparisons that a filter may make of them."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pierwise_services.rpc.filters import is_asked_true, ordering

Mask = NDArray[np.bool_]
Places = NDArray[np.intp]
Comparison = Callable[[str, str], Mask]


class TextColumn:
    """Each different text is held, and compared, only once."""

    def __init__(self, texts: Sequence[str], order: Places) -> None:
        self.different = list(dict.fromkeys(texts))
        numbers = dict(zip(self.different, range(len(self.different)), strict=True))
        self.codes = np.fromiter(map(numbers.__getitem__, texts), np.intp, len(texts))[order]

    def __getitem__(self, place: Any) -> str:
        return self.different[self.codes[place]]

    def where(self, holds: Callable[[str], bool]) -> Mask:
        return np.fromiter(map(holds, self.different), bool, len(self.different))[self.codes]

    def among(self, places: Any) -> list[str]:
        return [self.different[code] for code in np.unique(self.codes[places])]

    def compare(self, sign: str, value: str) -> Mask:
        if sign == ":":
            wanted = value.lower()
            return self.where(lambda text: wanted in text.lower())
        holds = ordering(sign)
        return self.where(lambda text: holds(text, value))


def of_numbers(column: NDArray[Any], parse: Callable[[str], float]) -> Comparison:
    """With no value, every comparison is false."""
    return lambda sign, value: ordering(sign)(column, parse(value)) & ~np.isnan(column)


def of_truths(column: Mask) -> Comparison:
    return lambda sign, value: column == is_asked_true(sign, value)
