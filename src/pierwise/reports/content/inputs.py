"""What the study says of a structure, in an engineer's words and grouped as its drawings would be."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from google.protobuf.descriptor import FieldDescriptor

from pierwise.kinds import kind_of, model_message
from pierwise.reports.content.blocks import Block, Column, Fact, Facts, Paragraph, Table
from pierwise.reports.labels import label_of, value_of
from pierwise.reports.language.wording import Wording
from pierwise.v1.structure_pb2 import Structure

# Each of these has groups of its own, as the structure has.
_WITH_PARTS = "supports", "span_joints", "ledge", "members", "springs"
# These lists are long and their items are short, so each is a table.
_IN_TABLES = "nodes", "members", "springs"


def _with_unit(say: Wording, field: FieldDescriptor, value: Any) -> str:
    text, unit = value_of(field, value, say.language), label_of(field, say.language).unit
    return f"{text}{'' if unit in ('', '°') else ' '}{unit}"


def _items(field: FieldDescriptor, value: Any) -> Sequence[Any]:
    return value if field.is_repeated else [value]


def _own_facts(say: Wording, message: Any, depth: int = 0) -> list[Fact]:
    return [
        Fact(label_of(field, say.language).words, _with_unit(say, field, value), depth)
        for field, value in message.ListFields()
        if not field.message_type and field.name != "id"
    ]


def facts_of(say: Wording, message: Any, depth: int = 0) -> list[Fact]:
    """Its own values, and then those of each message within it, under a heading."""
    facts = _own_facts(say, message, depth)
    for field, value in message.ListFields():
        words = label_of(field, say.language).words
        for i, item in enumerate(_items(field, value) if field.message_type else (), 1):
            heading = Fact(words + f" {i}" * (len(_items(field, value)) > 1), None, depth)
            facts += [heading, *facts_of(say, item, depth + 1)]
    return facts


def _groups(
    say: Wording, message: Any, title: str, owner: str = ""
) -> Iterator[tuple[str, str, list[Fact]]]:
    """The owner, the title and the facts of each. `title` is for its own values, if they are wanted."""
    if title and (own := _own_facts(say, message)):
        yield owner, title, own
    for field, value in message.ListFields():
        words = label_of(field, say.language).words
        for i, item in enumerate(_items(field, value) if field.message_type else (), 1):
            if field.name in _WITH_PARTS:
                name = getattr(item, "id", "") or item.ledge.id
                own_title = say("Support") if field.name == "supports" else words
                yield from _groups(say, item, own_title * (field.name not in _IN_TABLES), name)
            elif field.name not in _IN_TABLES:
                usual = [Fact(say("Usual values are assumed"), "")]
                yield owner, words + f" {i}" * field.is_repeated, facts_of(say, item) or usual


def _table(say: Wording, field: FieldDescriptor, items: Sequence[Any]) -> Table:
    given = [{f: value for f, value in item.ListFields() if not f.message_type} for item in items]
    fields = sorted({each for row in given for each in row}, key=lambda each: each.number)
    columns = []
    for each in fields:
        words, unit = label_of(each, say.language)
        columns.append(Column(words + f" ({unit})" * bool(unit), is_number=bool(unit)))
    rows = [
        [value_of(f, row[f], say.language) if f in row else "" for f in fields] for row in given
    ]
    return Table(field.name, label_of(field, say.language).words, columns, rows)


def _identity(say: Wording, structure: Structure) -> list[Fact]:
    facts = _own_facts(say, structure) + _own_facts(say, structure.position)
    return facts + [Fact(*label) for label in sorted(structure.labels.items())]


def _model_groups(say: Wording, structure: Structure) -> list[tuple[str, str, list[Fact]]]:
    kind: Any = Structure.DESCRIPTOR.fields_by_name[kind_of(structure).name]
    groups = _groups(say, model_message(structure), label_of(kind, say.language).words)
    return sorted(groups, key=lambda group: bool(group[0]))


def inputs_of(say: Wording, structure: Structure, original: Structure | None) -> Iterator[Block]:
    """Supports that have the same pier, or the same bearings, share one group."""
    own = _model_groups(say, structure)
    of_original = _model_groups(say, original) if original else []
    # What a variant takes away cannot be shown as a difference, so it then has all its inputs.
    if original and {each[:2] for each in of_original} <= {each[:2] for each in own}:
        own = [group for group in own if group not in of_original]
        yield Paragraph(say("Only what differs from {} is listed.", original.id), "note")
    owners: dict[tuple[str, tuple[Fact, ...], bool], list[str]] = defaultdict(list)
    for owner, title, facts in own:
        owners[title, tuple(facts), bool(owner)].append(owner)
    groups = [(say("General"), tuple(_identity(say, structure)))]
    groups += [
        (say("{}: {}", say.listed(names, len(names)), title) if is_owned else title, listed)
        for (title, listed, is_owned), names in owners.items()
    ]
    yield Facts("given", [group for group in groups if group[1]])
    for field, items in model_message(structure).ListFields():
        if field.name in _IN_TABLES:
            yield _table(say, field, items)
