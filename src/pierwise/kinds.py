"""The kinds of structure, and what every layer may know of one without building its model."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from pierwise.v1.bridge_pb2 import WholeBridge
from pierwise.v1.frame_pb2 import GeneralFrame
from pierwise.v1.structure_pb2 import Structure


class Kind(NamedTuple):
    name: str  # of its field in a structure's message
    cost: Callable[[Any], int]  # of one case, roughly, in cases of a pipe pier
    pushed_along: Literal["x", "y"] | None = None  # if it has one top that a pushover can drive
    has_many_parts: bool = False
    is_shaken_vertically: bool = False  # and in no other direction


def _bridge_cost(bridge: WholeBridge) -> int:
    return sum(
        8 * (each.pier.bent.column_count or 1 + each.HasField("portal")) for each in bridge.supports
    )


def _frame_cost(frame: GeneralFrame) -> int:
    members = sum(1 if member.HasField("elastic") else 4 for member in frame.members)
    return members + len(frame.springs)


KINDS = {
    kind.name: kind
    for kind in [
        Kind(
            "column",
            lambda column: (
                4 * (column.bent.column_count or 1) if column.HasField("concrete") else 1
            ),
            pushed_along="x",
        ),
        Kind("portal", lambda portal: 1, pushed_along="y"),
        Kind("bridge", _bridge_cost, has_many_parts=True),
        Kind("frame", _frame_cost, has_many_parts=True),
        Kind("solid_pier", lambda pier: 4, is_shaken_vertically=True),
    ]
}
_NO_MODEL = Kind("", lambda nothing: 1)


def kind_of(structure: Structure) -> Kind:
    """Its name is empty for a bridge that is listed and not yet modelled."""
    return KINDS.get(structure.WhichOneof("kind") or "", _NO_MODEL)


def has_model(structure: Structure) -> bool:
    return kind_of(structure) is not _NO_MODEL


def model_message(structure: Structure) -> Any:
    """Its column, its portal or whichever it has; or None."""
    return getattr(structure, kind_of(structure).name, None)
