"""Lays what a study or a table gives of a structure over what an inventory holds of it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol

from pierwise.errors import refusal
from pierwise.inputs.inventory.facts import Fact, fact_in
from pierwise.inputs.inventory.of_bridges import agree_with
from pierwise.inputs.inventory.rows import Inventory
from pierwise.inputs.rules import MISSING, broken_rules
from pierwise.inputs.values import shown
from pierwise.inputs.variants import change_message
from pierwise.kinds import has_model, kind_of
from pierwise.v1.structure_pb2 import Structure


class Stored(Protocol):
    """The structures into which a study is merged."""

    def by_id(self, ids: Iterable[str]) -> Mapping[str, Structure]: ...

    def by_bridge(self, bridge_ids: Iterable[str]) -> Mapping[str, Sequence[Structure]]: ...


def _kind_of(structure: Structure) -> str:
    kind = kind_of(structure).name
    section = kind in ("column", "portal") and getattr(structure, kind).WhichOneof("section")
    return f"{section} {kind}" if section else kind


def _lacking(structure: Structure) -> str:
    """The first field that it must have, and has not."""
    return next((p.field for p in broken_rules(structure) if p.cause == MISSING), "")


def _fact_of(label: str) -> Fact | None:
    """Several columns may together give a type, but only one gives a size or a choice."""
    fact, _ = fact_in(label) or (None, "")
    return fact if fact and (fact.bounds or fact.choices) else None


def _set_aside_older_facts(given: Structure, whole: Structure) -> None:
    """A fact that is given under another header replaces the stored one, whose unit may differ."""
    later = {fact.header for fact in map(_fact_of, given.labels) if fact}
    for label in [name for name in whole.labels if name not in given.labels]:
        if (fact := _fact_of(label)) and fact.header in later:
            whole.labels[f"former_{label}"] = whole.labels.pop(label)


def merged(stored: Structure | None, given: Structure) -> Structure:
    if stored is None:
        if given.id and (lacking := _lacking(given)):
            cause = (
                f"there is no structure {shown(given.id)} to change, and a new one needs {lacking}"
            )
            raise refusal(cause, "Check the id, or give the whole structure", field="id")
        return given
    whole = Structure()
    whole.CopyFrom(stored)
    new, old = ([each.id for each in own.bridge.supports] for own in (given, stored))
    if len(new) == len(given.bridge.spans_m) + 1 > 1 and new != old:
        whole.bridge.ClearField("supports")  # They are all given, and their order matters.
    change_message(whole, given)
    agree_with(given, whole)
    _set_aside_older_facts(given, whole)
    if _kind_of(stored) not in ("", _kind_of(whole)) and (lacking := _lacking(whole)):
        was, becomes = _kind_of(stored), _kind_of(whole)
        cause = f"{shown(given.id)} is a {was}, and as a {becomes} it would need {lacking}"
        raise refusal(cause, "Leave out what is not of its kind, or give the whole structure")
    return whole


def is_of_a_bridge(row: Structure) -> bool:
    return row.id == row.bridge_id and not has_model(row)


def _for_pier(row: Structure, pier: Structure) -> Structure:
    change = Structure()
    change.CopyFrom(row)
    change.id = pier.id
    if pier.name:
        change.ClearField("name")
    if pier.HasField("position"):
        change.ClearField("position")
    return change


def spread_over_piers(inventory: Inventory, stored: Stored, taken: set[str]) -> None:
    """A row that names only a bridge is for each of its piers, which keep their own names and places.

    Those in `taken` have rows of their own.
    """
    piers = stored.by_bridge(row.id for _, row in inventory.rows if is_of_a_bridge(row))
    spread = []
    for number, row in inventory.rows:
        own = piers.get(row.id, ()) if is_of_a_bridge(row) else ()
        others = [pier for pier in own if pier.id != row.id]
        spread += [(number, _for_pier(row, pier)) for pier in others if pier.id not in taken]
        if len(others) < len(own) or not own:
            spread.append((number, row))
    inventory.rows = spread
