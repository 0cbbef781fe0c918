"""Understands a column's header: which quantity it holds, and in which unit."""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from pierwise.inputs.sizes import Units, unit_named
from pierwise.inputs.values import plain_width

_BRACKETED = re.compile(r"[(\[〔【<]([^()\[\]]*)[)\]〕】>]")


@dataclass(frozen=True, eq=False)
class Quantity:
    """Something that a table's column may hold."""

    name: str
    other_names: str = ""  # parted by commas
    units: Units = field(default_factory=dict)
    path: str = ""  # of the field that it fills

    @property
    def header(self) -> str:
        return "_".join([self.name, *list(self.units)[:1]])


class Heading(NamedTuple):
    quantity: Quantity
    unit: str  # as written; it may be none of the quantity's


def bare(text: str) -> str:
    """Without case, width, spaces or punctuation."""
    return re.sub(r"[\W_]", "", plain_width(text)).casefold()


class Vocabulary:
    def __init__(
        self,
        *quantities: Quantity,
        exact: Mapping[str, Heading] | None = None,
        carried: "Vocabulary | None" = None,
    ) -> None:
        """`exact` has further headers, each of which says its unit by itself.

        The columns that `carried` knows help to find the header, but are left as text.
        """
        self.quantities, self.carried = quantities, carried
        self._exact = {bare(header): heading for header, heading in (exact or {}).items()}
        self.by_name = {
            bare(name): quantity
            for quantity in quantities
            for name in filter(None, [quantity.name, *quantity.other_names.split(",")])
        }
        self.understand = functools.lru_cache(maxsize=4096)(self._understand)

    def _named(self, text: str) -> Quantity | None:
        """A symbol may follow the name, as in `外径 D`."""
        without_symbol = re.sub(r"(?<=[^a-z])(?:[a-z]|σy)\W*$", "", text.strip())
        found = self.by_name.get(bare(without_symbol))
        return self.by_name.get(bare(text)) or (found if found and found.units else None)

    def _understand(self, header: str) -> Heading | None:
        return self._by_its_words(header) or self._exact.get(bare(header[:200]))

    def _by_its_words(self, header: str) -> Heading | None:
        text = plain_width(header[:200]).casefold().strip()
        if brackets := _BRACKETED.findall(text):
            quantity = self._named(_BRACKETED.sub(" ", text))
            return Heading(quantity, unit_named(brackets[-1])) if quantity else None
        for split in re.finditer(r"[\s_,/]+(?:in )?|(?<=[^\x00-\x7f])(?=[a-z])", text):
            quantity, unit = self._named(text[: split.start()]), unit_named(text[split.end() :])
            if quantity and unit in quantity.units:
                return Heading(quantity, unit)
        return Heading(quantity, "") if (quantity := self._named(text)) else None

    def recognise(self, header: str) -> Heading | None:
        return self.understand(header) or (
            self.carried.understand(header) if self.carried else None
        )

    def is_unit(self, text: str) -> bool:
        unit = unit_named(_BRACKETED.sub(r"\1", plain_width(text).casefold()))
        return unit in ("-", "°", "deg", "度") or any(unit in q.units for q in self.quantities)
