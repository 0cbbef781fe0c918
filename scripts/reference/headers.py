"""The page on the headers that a table of piers or of whole bridges may have."""

from collections.abc import Iterable
from typing import Any

from pierwise.inputs.comments import comment_of
from pierwise.inputs.headers import Quantity
from pierwise.inputs.inventory import bridge_vocabulary, facts, vocabulary
from pierwise.inputs.rules import rule_of
from pierwise.v1.bridge_pb2 import Deck, Support
from pierwise.v1.structure_pb2 import Structure
from scripts.reference.markdown import Pages, codes, table
from scripts.reference.messages import Catalogue

_PAGE = "headers.md"
_OPENING = """\
These are the headers of [a table of piers](../engineers/inventories.md) and of
[a table of whole bridges](../engineers/whole-bridges.md). Case, width, spaces and punctuation do not
matter. A size needs one of its units, as in `height_m` or `橋脚高（ｍ）`. A default is in the first unit
that is listed. The link after each meaning leads to the range."""
_OF_NO_ONE_KEY = {
    "row_type": "Whether the row is a `support` or a `span` (支点, 橋脚, 橋台 or 径間). Required.",
    "number": "The place of the support or the span along its bridge, counted from 1. Required.",
    "bridge_name": "The name of the bridge, which is carried through as a label.",
    "pier": "The pier's name within its bridge. A row with no `id` gets the id `bridge/pier`.",
    "weight": "The weight that the column carries, in place of `mass`.",
    "support": "The support's name, such as P1 or A2.",
    "span_length": "The length of the span, along the deck.",
    "bearing": "The type of the support's bearings: `fixed`, `sliding`, `pad`, `rubber` or `lead_rubber`; "
    "or 固定, 可動, パッド, 積層ゴム or 鉛プラグ; or F or M.",
    "next_bearing": "At a joint, the type of the bearings under the deck that begins there.",
    "radius": "The radius of the deck in plan, positive if it turns left.",
    "heading": "The direction of the line from the first support to the last, anticlockwise from x.",
    "斜角": "The angle between the support and the bridge's axis, which is 90° where `skew` is 0°.",
    "continuous": "Whether the span is continuous: yes or no. Each span needs it, if there are several.",
}
_ROOTS = {"support": Support.DESCRIPTOR, "span": Deck.DESCRIPTOR}
_CAPITALS = {unit.lower(): unit for unit in ("kN", "MN", "kNm", "MNm", "kPa", "MPa", "GPa")}


def _field_at(path: str) -> Any:
    """A `*` in the path stands for any type of bearing. The first that requires the key is taken."""
    *keys, last = path.split(".")
    message: Any = _ROOTS[keys.pop(0)] if keys and keys[0] in _ROOTS else Structure.DESCRIPTOR
    for key in keys:
        if key == "*":
            types = [field.message_type for field in message.oneofs_by_name["type"].fields]
            fields = [each.fields_by_name[last] for each in types if last in each.fields_by_name]
            return max(fields, key=lambda field: rule_of(field).required)
        message = message.fields_by_name[key].message_type
    return message.fields_by_name[last]


def _meaning(quantity: Quantity, catalogue: Catalogue) -> str:
    if quantity.name in _OF_NO_ONE_KEY:
        return _OF_NO_ONE_KEY[quantity.name]
    if ".next_bearing." in quantity.path:
        return f"As `{quantity.name.removeprefix('next_')}`, under the deck that begins at a joint."
    field = _field_at(quantity.path)
    return f"{comment_of(field)} ({catalogue.link(field.containing_type, _PAGE)})"


def _unit(name: str) -> str:
    return "/".join(_CAPITALS.get(part, part) for part in name.split("/"))


def _table(quantities: Iterable[Quantity], catalogue: Catalogue) -> str:
    rows = [
        (
            codes([each.name]),
            each.other_names.replace(",", ", "),
            ", ".join(map(_unit, each.units)),
            _meaning(each, catalogue),
        )
        for each in quantities
    ]
    return table(["Header", "Other names", "Units", "Meaning"], rows)


def _allowed(fact: facts.Fact) -> str:
    return "{:g} to {:g}".format(*fact.bounds) if fact.bounds else codes(fact.choices)


def _of_lists() -> str:
    rows = [
        (
            codes([each.header]),
            each.other_names.replace(",", ", "),
            _allowed(each),
            "yes" if each in facts.SAMPLED else "",
        )
        for each in facts.FACTS.quantities
        if isinstance(each, facts.Fact)
    ]
    return table(["Header", "Other names", "Values", "Sampled if it is not given"], rows)


def pages(catalogue: Catalogue) -> Pages:
    of_any_row = [
        each
        for each in vocabulary.NAMED
        if each.name in ("pier", "bridge_name")
        or (each.path and not each.path.startswith(("column.", "portal.")))
    ]
    of_piers = [*vocabulary.OF_THE_MODEL, *vocabulary.OF_OTHER_MODELS]
    of_bridges = [vocabulary.ROW_TYPE, *bridge_vocabulary.OWN]
    return {
        _PAGE: [
            "# Headers of tables",
            _OPENING,
            *["## Identity and site", _table(of_any_row, catalogue)],
            *["## Piers and portals", _table(of_piers, catalogue)],
            *["## Whole bridges", _table(of_bridges, catalogue)],
            "## Lists to screen",
            "[The method](../methods/screening.md#the-facts) says what these mean.",
            _of_lists(),
        ]
    }
