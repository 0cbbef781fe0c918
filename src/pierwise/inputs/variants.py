"""A study's variants, as structures of their own."""

from collections.abc import Iterator
from typing import Any

from pierwise.errors import refusal, within
from pierwise.inputs.messages import is_map
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.values import shown, suggestion
from pierwise.kinds import kind_of
from pierwise.v1.bridge_pb2 import Support
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Variant

_EVERY = "*"


def _could_be_new(item: Any) -> bool:
    if isinstance(item, Support) and not (item.HasField("bearing") or item.built_in):
        return False
    return not any(broken_rules(item))


def _change_list(items: Any, changes: Any, field: Any) -> None:
    if not (field.message_type and "id" in field.message_type.fields_by_name):
        del items[:]
        items.extend(changes)
        return
    for i, change in enumerate(changes):
        with within(f"[{i}]"):
            ids = [item.id for item in items]
            if change.id != _EVERY and change.id not in ids and not _could_be_new(change):
                raise refusal(
                    f"there is no {shown(change.id)} to change",
                    suggestion(change.id, ids),
                    field="id",
                )
            for item in [item for item in items if change.id in (_EVERY, item.id)] or [
                items.add(id=change.id)
            ]:
                change_message(item, change)


def change_message(message: Any, change: Any) -> None:
    """Sets what `change` gives, and leaves the rest. An item of a list is found by its id."""
    for field, value in change.ListFields():
        with within(field.name):
            if is_map(field):
                getattr(message, field.name).update(value)
            elif field.is_repeated:
                _change_list(getattr(message, field.name), value, field)
            elif field.message_type:
                getattr(message, field.name).SetInParent()
                change_message(getattr(message, field.name), value)
            elif field.name != "id":
                setattr(message, field.name, value)


def varied(variant: Variant, originals: dict[str, Structure]) -> Iterator[Structure]:
    kind = kind_of(variant.change).name
    for i, id in enumerate(variant.of):
        if id not in originals:
            raise refusal(
                f"there is no structure {shown(id)}",
                suggestion(id, list(originals)[:1000]),
                field=f"of[{i}]",
            )
    chosen = variant.of or [id for id, s in originals.items() if kind in ("", kind_of(s).name)]
    if not chosen:
        raise refusal(
            f"the study has no {kind or 'structure'} to change",
            "Name its structures in `of`",
            field="change",
        )
    for id in chosen:
        structure = Structure()
        structure.CopyFrom(originals[id])
        with within("change"):
            change_message(structure, variant.change)
        structure.id, structure.variant_of = f"{id} ({variant.name})", id
        yield structure
