"""Bulk import."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection

from pierwise.errors import Problems
from pierwise.inputs.study_file import open_study
from pierwise.motions.ground_motion import GroundMotion
from pierwise.v1.inventory_service_pb2 import (
    Bridge,
    ImportCounts,
    ImportInventoryRequest,
    ImportInventoryResponse,
)
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Study
from pierwise_services.access.audit import Act
from pierwise_services.catalogue.collections import BRIDGES, MOTIONS, STRUCTURES, Collection
from pierwise_services.catalogue.methods import vet_definition
from pierwise_services.catalogue.received import received_motions, vet_each, vet_whole_structure
from pierwise_services.catalogue.revisions import add_revisions, current_rows, differences
from pierwise_services.catalogue.samples import keep_samples
from pierwise_services.inventory.uploads import uploaded


class Contents(NamedTuple):
    structures: Sequence[Structure] = ()
    bridges: Sequence[Bridge] = ()
    motions: Sequence[GroundMotion] = ()
    notes: Sequence[str] = ()


def read_contents(requests: Sequence[ImportInventoryRequest]) -> Contents:
    study = Study(
        structures=[structure for request in requests for structure in request.structures],
        inventories=[table for request in requests for table in request.inventories],
    )
    structures, notes, problems = study.structures, [], Problems()
    with problems.gathered(), uploaded(c for request in requests for c in request.files) as files:
        if study.inventories:
            for i, table in enumerate(study.inventories):
                table.path = str(files.path(table.path, f"inventories[{i}].path"))
            source = open_study(study, vet_whole_structure)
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


def implied_bridges(connection: Connection, structures: Iterable[Structure]) -> dict[str, Bridge]:
    """Those that are named and do not exist, each after the first structure that names it."""
    first: dict[str, Structure] = {}
    for structure in structures:
        if structure.bridge_id:
            first.setdefault(structure.bridge_id, structure)
    known = current_rows(connection, BRIDGES, first)
    return {
        id: Bridge(
            id=id,
            name=s.name,
            route=s.route,
            position=s.position if s.HasField("position") else None,
        )
        for id, s in first.items()
        if id not in known
    }


def apply(
    connection: Connection, act: Act, contents: Contents, dry: bool
) -> ImportInventoryResponse:
    bridges = implied_bridges(connection, contents.structures) | {b.id: b for b in contents.bridges}
    counts: dict[str, Any] = {}
    by_collection: list[tuple[Collection, dict[str, Any]]] = [
        (STRUCTURES, {structure.id: structure for structure in contents.structures}),
        (BRIDGES, bridges),
        (MOTIONS, {motion.definition.id: motion.summary() for motion in contents.motions}),
    ]
    for collection, given in by_collection:
        created, updated, unchanged = differences(connection, collection, given)
        counts[collection.name] = ImportCounts(
            created=len(created), updated=len(updated), unchanged=unchanged
        )
        if not dry:
            add_revisions(connection, act, collection, created | updated)
    if not dry:
        keep_samples(connection, contents.motions, in_inventory=True)
    return ImportInventoryResponse(notes=contents.notes, **counts)
