"""The part of a result that belongs to one bridge."""

import difflib
from collections.abc import Iterable

from pierwise.errors import refusal
from pierwise.v1.result_pb2 import Result
from pierwise.v1.structure_pb2 import Structure

_MOST_NAMED = 5


def bridge_of(structure: Structure) -> str:
    """A structure that has no `bridge_id` stands for a bridge, together with its variants."""
    return structure.bridge_id or structure.variant_of or structure.id


def refuse_unknown_bridge(bridge: str, structures: Iterable[Structure]) -> None:
    bridges = {each.id: bridge_of(each) for each in structures}
    if bridge in bridges.values():
        return
    known = list(dict.fromkeys(bridges.values()))
    if bridge in bridges:
        remedy = f"That is a structure of the bridge {bridges[bridge]!r}: give the bridge's id"
    else:
        nearest = difflib.get_close_matches(bridge, known, _MOST_NAMED) or known[:_MOST_NAMED]
        remedy = f"Give a bridge's id, such as {', '.join(map(repr, nearest))}"
    raise refusal(f"there is no bridge {bridge!r}", remedy, field="bridge")


def part_for_bridge(result: Result, bridge: str) -> Result:
    refuse_unknown_bridge(bridge, (each.definition for each in result.structures))
    structures = [each for each in result.structures if bridge_of(each.definition) == bridge]
    ids, own = {each.id for each in structures}, ("structures", "cases")
    return Result(
        **{field.name: value for field, value in result.ListFields() if field.name not in own},
        structures=structures,
        cases=[case for case in result.cases if case.structure in ids],
    )
