"""From a structure's message to the engine's model of it: a module for each kind."""

from collections.abc import Callable

from pierwise.errors import refusal
from pierwise.structures.bridge import BridgeModel
from pierwise.structures.column import ColumnModel
from pierwise.structures.concrete_column import ConcreteColumnModel
from pierwise.structures.general_frame import GeneralFrameModel
from pierwise.structures.model import Model
from pierwise.structures.pipe_column import PipeColumnModel, is_plain_pipe
from pierwise.structures.portal import PortalModel
from pierwise.structures.solid_pier import SolidPierModel
from pierwise.v1.structure_pb2 import Structure


def _column(structure: Structure) -> Model:
    if structure.column.HasField("concrete"):
        return ConcreteColumnModel(structure)
    return (PipeColumnModel if is_plain_pipe(structure.column) else ColumnModel)(structure)


_KINDS: dict[str, Callable[[Structure], Model]] = {
    "column": _column,
    "portal": PortalModel,
    "bridge": BridgeModel,
    "frame": GeneralFrameModel,
    "solid_pier": SolidPierModel,
}


def build_model(structure: Structure) -> Model:
    kind = structure.WhichOneof("kind")
    if kind is None:
        raise refusal("the structure has no model", f"Add one of: {', '.join(_KINDS)}")
    return _KINDS[kind](structure)
