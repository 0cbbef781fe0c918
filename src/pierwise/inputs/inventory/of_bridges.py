"""What a pier's row says of its bridge. Those columns are carried through as labels."""

import functools

from pierwise.inputs.headers import Quantity, Vocabulary
from pierwise.inputs.inventory.vocabulary import BRIDGE_NAME, FACILITY_NAME
from pierwise.v1.structure_pb2 import Structure

_OFFICE = Quantity("office", "managing office,事務所,事務所名,管理事務所,管理事務所名")
_OF_A_BRIDGE = Vocabulary(BRIDGE_NAME, FACILITY_NAME, _OFFICE)


@functools.lru_cache(maxsize=4096)
def _meaning(label: str) -> Quantity | None:
    heading = _OF_A_BRIDGE.understand(label)
    # A header such as 橋梁名（フリガナ） holds something else.
    return heading.quantity if heading and not heading.unit else None


def _labelled(structure: Structure, quantity: Quantity) -> str:
    labels = structure.labels
    return next((labels[name] for name in sorted(labels) if _meaning(name) is quantity), "")


def bridge_name_of(structure: Structure) -> str:
    return (
        _labelled(structure, BRIDGE_NAME) or _labelled(structure, FACILITY_NAME) or structure.name
    )


def office_of(structure: Structure) -> str:
    return _labelled(structure, _OFFICE)


def is_of_its_bridge(label: str) -> bool:
    return _meaning(label) is not None


def labels_of_its_bridge(structure: Structure) -> list[str]:
    return list(filter(is_of_its_bridge, structure.labels))


def name_its_bridge(structure: Structure, name: str) -> None:
    structure.labels[BRIDGE_NAME.name] = name
    agree_with(Structure(labels={BRIDGE_NAME.name: name}), structure)


def agree_with(given: Structure, whole: Structure) -> None:
    """Two tables may head the same column differently, and then the later one holds for both."""
    for name in list(whole.labels):
        if (quantity := _meaning(name)) and (value := _labelled(given, quantity)):
            whole.labels[name] = value
