"""What the reader of a report must know that its result cannot say: how the inventory stands today."""

from typing import Any

from sqlalchemy import ColumnElement, Select, exists, select, true

from pierwise.v1.assessment_pb2 import Purpose
from pierwise_services.assessments.results import Results
from pierwise_services.catalogue.basis import basis_changed_in
from pierwise_services.catalogue.collections import STRUCTURES
from pierwise_services.database.connection import Database
from pierwise_services.database.tables import resources, verdicts

_OF_AN_EARTHQUAKE = (
    "This report is of one earthquake, and sets no official verdict. A bridge that stayed within "
    "its limits may still be damaged."
)
_PARTIAL = "Not whole: a bridge in this report has other structures, which the report leaves out."
_SUPERSEDED = "Out of date: a later assessment has replaced a verdict in this report."
_CHANGED = "Out of date: a structure in this report has been changed since it was assessed."
_EARLIER_BASIS = "Out of date: the basis has been changed since this assessment."


def _structures(column: Any, *conditions: ColumnElement[bool]) -> Select[Any]:
    is_real = resources.c.collection == STRUCTURES.name, resources.c.variant_of == ""
    return select(column).where(*is_real, *conditions).correlate(None)


def cautions_on(database: Database, results: Results, structure_filter: str) -> list[str]:
    """They have no counts, so that a report is not made again after every change to the inventory."""
    row, held = results.row, results.inventory_ids(structure_filter)
    if not row.of_inventory:
        return []
    is_held = resources.c.id.in_(held)
    bridges = _structures(resources.c.bridge_id, is_held, resources.c.bridge_id != "")
    signs = {_PARTIAL: _structures(resources.c.id, resources.c.bridge_id.in_(bridges), ~is_held)}
    if is_official := row.purpose == Purpose.PURPOSE_OFFICIAL:
        is_another = verdicts.c.is_current == true(), verdicts.c.assessment != row.number
        is_changed = resources.c.assessed_digest != resources.c.digest
        signs[_SUPERSEDED] = select(verdicts).where(*is_another, verdicts.c.structure.in_(held))
        signs[_CHANGED] = _structures(resources.c.id, is_held, is_changed)
    with database.reading() as connection:
        found = [text for text, sign in signs.items() if connection.scalar(select(exists(sign)))]
        if is_official and row.basis_revision < basis_changed_in(connection):
            found.append(_EARLIER_BASIS)
    return [_OF_AN_EARTHQUAKE] * (row.purpose == Purpose.PURPOSE_EARTHQUAKE) + found
