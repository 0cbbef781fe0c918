"""From a structure's message to the engine's model of it."""

from collections.abc import Callable

from pierwise.errors import refusal
from pierwise.kinds import KINDS, has_model, kind_of
from pierwise.structures.kinds.bridge.whole_bridge import BridgeModel
from pierwise.structures.kinds.concrete_bent import ConcreteBentModel
from pierwise.structures.kinds.concrete_column import ConcreteColumnModel
from pierwise.structures.kinds.frame.general_frame import GeneralFrameModel
from pierwise.structures.kinds.pipe_column import PipeColumnModel, is_plain_pipe
from pierwise.structures.kinds.portal import PortalModel
from pierwise.structures.kinds.solid_pier import SolidPierModel
from pierwise.structures.kinds.steel_column import SteelColumnModel
from pierwise.structures.model import Model
from pierwise.v1.structure_pb2 import Structure


def _column(structure: Structure) -> Model:
    if structure.column.HasField("concrete"):
        is_bent = structure.column.HasField("bent")
        return (ConcreteBentModel if is_bent else ConcreteColumnModel)(structure)
    return (PipeColumnModel if is_plain_pipe(structure.column) else SteelColumnModel)(structure)


_MODELS: dict[str, Callable[[Structure], Model]] = {
    "column": _column,
    "portal": PortalModel,
    "bridge": BridgeModel,
    "frame": GeneralFrameModel,
    "solid_pier": SolidPierModel,
}


def build_model(structure: Structure) -> Model:
    if not has_model(structure):
        raise refusal("the structure has no model", f"Add one of: {', '.join(KINDS)}")
    return _MODELS[kind_of(structure).name](structure)
