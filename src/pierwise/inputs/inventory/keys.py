"""Every key of a column or a portal, as the header of a table's column."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from pierwise.inputs.headers import Heading, Quantity
from pierwise.v1.column_pb2 import Column
from pierwise.v1.portal_pb2 import Portal

MOST_UPPER_SECTIONS = 5

_UNIT = re.compile(r"_(m|mm|m2|m4|t|mpa|gpa|kn|knm|kn_m|knm_rad)$")
# An owner's `water_depth_m` is likely the river's.
_ONLY_IN_FULL = re.compile(r"\[|foundation\.(footing|piles|boring_log)")


def paths_of(descriptor: Any, start: str = "") -> Iterator[str]:
    for field in descriptor.fields:
        if not field.message_type:
            yield start + field.name
        elif field.is_repeated:  # They may be counted from 0 or from 1.
            for i in range(MOST_UPPER_SECTIONS + 1) if field.name == "upper_sections" else ():
                yield from paths_of(field.message_type, f"{start}{field.name}[{i}].")
        else:
            yield from paths_of(field.message_type, f"{start}{field.name}.")


def _short_names(keys: list[str]) -> dict[str, str]:
    """A key's last part is enough if no other has it, and an owner would not use it for something else."""
    ends = {key: key.rpartition(".")[2] for key in keys if not _ONLY_IN_FULL.search(key)}
    counts = Counter(ends.values())
    return {key: end for key, end in ends.items() if counts[end] == 1 and "_" in _UNIT.sub("", end)}


def headings_of_keys(named: Iterable[Quantity]) -> dict[str, Heading]:
    """A key that a named quantity fills is one more header for that."""
    by_path = {quantity.path: quantity for quantity in reversed(list(named))}

    def heading(path: str) -> Heading:
        quantity = by_path.setdefault(path, Quantity(path.removeprefix("column."), path=path))
        return Heading(quantity, next(iter(quantity.units), ""))

    of_column, of_portal = list(paths_of(Column.DESCRIPTOR)), list(paths_of(Portal.DESCRIPTOR))
    headings: dict[str, Heading] = {}
    for key in of_portal:
        own = heading(f"column.{key}" if key in of_column else f"portal.{key}")
        headings |= {f"portal.{key}": own} | ({key: own} if "." in key else {})
    for key in of_column:
        headings[key] = headings[f"column.{key}"] = heading(f"column.{key}")
    del headings["limits"]  # An owner's are likely of weight or of speed.
    return headings | {end: headings[key] for key, end in _short_names(of_column).items()}
