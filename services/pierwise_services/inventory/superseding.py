"""The model of a whole bridge takes the place of that bridge's row in a list, as it does in a study."""

import time
from collections.abc import Iterable, Iterator, Mapping, Sequence

from sqlalchemy import Connection

from pierwise.inputs.merging import is_of_a_bridge
from pierwise.kinds import has_model
from pierwise.screening.rows import has_whole_model
from pierwise.v1.structure_pb2 import Structure
from pierwise_services.access.audit import Act
from pierwise_services.catalogue.collections import STRUCTURES
from pierwise_services.catalogue.revisions import current_rows, retire
from pierwise_services.database.connection import in_groups
from pierwise_services.database.tables import resources


def _wholly_modelled(structures: Iterable[Structure]) -> set[str]:
    """The ids of the bridges that have such a model under another id. One pier is not enough."""
    return {
        each.bridge_id
        for each in structures
        if has_whole_model(each) and not each.variant_of and each.bridge_id not in ("", each.id)
    }


def rows_superseded_by(connection: Connection, models: Sequence[Structure]) -> list[str]:
    """The ids of the stored rows."""
    ids = _wholly_modelled(models) - {each.id for each in models}
    rows = current_rows(connection, STRUCTURES, ids)
    return sorted(
        id for id, row in rows.items() if is_of_a_bridge(Structure.FromString(row.message))
    )


def retire_rows(connection: Connection, act: Act, ids: Iterable[str]) -> None:
    retire(connection, act, STRUCTURES, ids, time.time())


def needless_rows(connection: Connection, given: Sequence[Structure]) -> set[str]:
    """The ids of the given rows whose bridges have stored models, which they must not come to hide."""
    ids, models = {each.id for each in given}, list[Structure]()
    for group in in_groups(each.id for each in given if is_of_a_bridge(each)):
        query = STRUCTURES.current().where(
            resources.c.bridge_id.in_(group), resources.c.kind == "bridge"
        )
        models += (Structure.FromString(row.message) for row in connection.execute(query))
    return _wholly_modelled(each for each in models if each.id not in ids)


def notes_on_models(
    rows: Sequence[str], before: Mapping[str, Structure], after: Mapping[str, Structure]
) -> Iterator[str]:
    if rows:
        yield f"Rows that the model of a whole bridge replaces: {len(rows)}, such as {rows[0]}."
    if lost := sorted(
        id for id, was in before.items() if has_model(was) and not has_model(after[id])
    ):
        yield (
            f"Structures that lose their model to a row that has none: {len(lost)}, such as {lost[0]}. "
            "To keep it, merge."
        )
