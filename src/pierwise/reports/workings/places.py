"""Finds the pier, the steel section or the support that a checked component belongs to."""

from typing import NamedTuple

from pierwise.standards.cross_sections import Tube
from pierwise.structures.kinds.bridge.whole_bridge import BridgeModel
from pierwise.structures.kinds.frame.general_frame import GeneralFrameModel
from pierwise.structures.kinds.pipe_column import PipeColumnModel
from pierwise.structures.kinds.portal import PortalModel
from pierwise.structures.kinds.steel_column import SteelColumnModel
from pierwise.structures.members.cantilever import Cantilever
from pierwise.structures.model import Model
from pierwise.structures.parts import PIER
from pierwise.structures.sections.steel_section import SteelSection
from pierwise.v1.bridge_pb2 import Support


class Loaded(NamedTuple):
    section: SteelSection
    load: float  # the dead load on it


def _piers(model: Model) -> list[Cantilever]:
    if isinstance(model, SteelColumnModel):
        return [Cantilever(PIER, tuple(model.lengths))]
    supports = model.supports if isinstance(model, BridgeModel) else []
    return [column for each in supports if each.pier for column in each.pier.columns]


def pier_named(model: Model, top: str) -> Cantilever | None:
    return next((pier for pier in _piers(model) if pier.name == top), None)


def steel_at(model: Model, component: str) -> list[Loaded]:
    """The section of a hinge; or for the top of a pier, its sections from the lowest up."""
    if isinstance(model, PortalModel):
        return [Loaded(model.section, model.dead_load)]
    if isinstance(model, PipeColumnModel):
        tube = Tube(model.pier.diameter, model.pier.thickness)
        return [Loaded(SteelSection(tube, model.steel), model.pier.axial_load)]
    if isinstance(model, GeneralFrameModel):
        # A frame names each section after its member and the node at which it lies.
        member = component.rpartition(" at ")[0] or component.rpartition(" from ")[0] or component
        names = [name for name in model.sections if name.rpartition(" at ")[0] == member]
        names = [component] if component in names else names[:1]
        return [Loaded(model.sections[n].section, max(model.loads[n], 0.0)) for n in names]
    for pier in _piers(model):
        if component == pier.name:
            lengths = pier.lengths
        elif component in pier.section_places:
            lengths = (pier.lengths[pier.section_places[component]],)
        else:
            continue
        if isinstance(model, BridgeModel):
            return [Loaded(each.section, max(model.loads[each.name], 0.0)) for each in lengths]
        assert isinstance(model, SteelColumnModel)
        return [Loaded(each.section, model.load) for each in lengths]
    return []


def supports_by_component(model: Model) -> dict[str, Support]:
    """For a bridge, the support that each checked component is a part of."""
    supports = model.supports if isinstance(model, BridgeModel) else []
    by_name = {name: each.station.given for each in supports for name in each.names}
    found = {}
    for component in model.components:
        # The rest only add words to one of those names, as `P1 cap 2` does.
        name = component
        while name and name not in by_name:
            name = name.rpartition(" ")[0]
        if name:
            found[component] = by_name[name]
    return found
