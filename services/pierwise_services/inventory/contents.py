"""Reads and vets what an import brings. This is slow, so it is done before the catalogue is locked."""

from collections.abc import Sequence
from typing import NamedTuple

from pierwise.errors import Problems
from pierwise.inputs.merging import Stored
from pierwise.inputs.study_file import open_study
from pierwise.motions.ground_motion import GroundMotion
from pierwise.v1.inventory_service_pb2 import Bridge, ImportInventoryRequest
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Study
from pierwise_services.catalogue.collections import BRIDGES
from pierwise_services.catalogue.methods import vet_definition
from pierwise_services.catalogue.received import received_motions, vet_each, vet_whole_structure
from pierwise_services.catalogue.uploads import uploaded


class Contents(NamedTuple):
    structures: Sequence[Structure] = ()
    bridges: Sequence[Bridge] = ()
    motions: Sequence[GroundMotion] = ()
    notes: Sequence[str] = ()


def read_contents(requests: Sequence[ImportInventoryRequest], into: Stored | None) -> Contents:
    """With `into`, each structure is what is stored, changed by what is given."""
    study = Study(
        structures=[structure for request in requests for structure in request.structures],
        inventories=[table for request in requests for table in request.inventories],
    )
    structures, notes, problems = study.structures, [], Problems()
    with problems.gathered(), uploaded(c for request in requests for c in request.files) as files:
        if study.inventories or into:
            for i, table in enumerate(study.inventories):
                table.path = str(files.path(table.path, f"inventories[{i}].path"))
            source = open_study(study, vet_whole_structure, into, reads_logs=False)
            structures, notes = source.study.structures, source.notes
            with source.locating_problems():
                vet_each("structures", structures, vet_whole_structure, in_rows := Problems())
                in_rows.raise_any()
        else:
            vet_each("structures", structures, vet_whole_structure, problems)
    bridges = [bridge for request in requests for bridge in request.bridges]
    vet_each("bridges", bridges, lambda bridge: vet_definition(BRIDGES, bridge), problems)
    motions = received_motions((m for request in requests for m in request.motions), problems)
    problems.raise_any()
    return Contents(structures, bridges, motions, notes)
