"""The range over which a formula was fitted."""

from typing import NamedTuple


class Range(NamedTuple):
    formula: str
    quantity: str
    least: float
    most: float
    digits: int  # to which the source gives the quantity: its own 0.5 is 0.5014 unrounded

    def flags(self, value: float) -> list[str]:
        if self.least <= round(value, self.digits) <= self.most:
            return []
        return [
            f"{self.quantity} {value:.{self.digits}f} is outside the range of {self.formula} "
            f"({self.least:g} to {self.most:g})"
        ]
