"""An assessment as a caller who is limited to some offices may see it.

Of an assessment of the inventory, the caller sees the structures that are in those offices now. A
submitted study is of no office, so it is seen whole by the offices that submitted it, and by no others.
"""

import functools
from typing import Any

from sqlalchemy import ColumnElement, Connection, case, exists, func, select, true

from pierwise.checks.doubting import count_doubts
from pierwise.naming import id_in, short_names
from pierwise.v1.assessment_pb2 import Assessment, AssessmentState
from pierwise.v1.result_pb2 import StructureResult
from pierwise_services.access.offices import Offices, covers, from_text, made_within
from pierwise_services.catalogue.collections import STRUCTURES
from pierwise_services.catalogue.ownership import (
    hide_foreign_acceptances,
    ids_of_offices,
    is_of_offices,
    moves_so_far,
    own_ids,
)
from pierwise_services.database.connection import Database
from pierwise_services.database.tables import assessments, members, outcomes, ranking
from pierwise_services.failures import not_found, not_now
from pierwise_services.jobs.counts import change_counts, verdict_counts
from pierwise_services.jobs.rows import UNFINISHED, WITHOUT_OUTLINE, assessment_of
from pierwise_services.rpc.calls import ids_in

_FEW_CASES = 2000


def is_narrowed(row: Any, limit: Offices) -> bool:
    return bool(limit and row.of_inventory)


def was_asked_within(row: Any, limit: Offices) -> bool:
    return covers(limit, from_text(row.offices))


def seen_in(row: Any, structure: Any, limit: Offices) -> ColumnElement[bool]:
    """Keeps the rows of this assessment whose `structure` column names one that may be seen."""
    return structure.in_(ids_of_offices(STRUCTURES, limit)) if is_narrowed(row, limit) else true()


def visible(connection: Connection, limit: Offices) -> ColumnElement[bool]:
    if not limit:
        return true()
    own: Any = ids_of_offices(STRUCTURES, limit)
    is_member = members.c.assessment == assessments.c.number
    # Each goes through one side and looks up the other, so the size of the assessment chooses.
    by_its_members = exists().where(
        is_member, is_of_offices(STRUCTURES, members.c.structure, limit)
    )
    in_it = exists().where(is_member, members.c.structure == own.selected_columns.id)
    by_their_structures = own.where(in_it.correlate_except(members)).exists()
    has_one_of_theirs = case(
        (assessments.c.cases <= _FEW_CASES, by_its_members), else_=by_their_structures
    )
    return made_within(connection, assessments.c.offices, limit) | has_one_of_theirs


def assessment_row(connection: Connection, name: str, limit: Offices, field: str = "name") -> Any:
    (id,) = ids_in(name, "assessments/ID", field)
    query = WITHOUT_OUTLINE.where(assessments.c.id == id, visible(connection, limit))
    if not (row := connection.execute(query).first()):
        raise not_found(name)
    return row


def succeeded_row(connection: Connection, name: str, limit: Offices, field: str = "name") -> Any:
    row = assessment_row(connection, name, limit, field)
    if row.state != AssessmentState.ASSESSMENT_STATE_SUCCEEDED:
        state = short_names(AssessmentState.DESCRIPTOR)[row.state]
        raise not_now(f"{name} has no result: its state is {state}.")
    return row


def _count_anew(connection: Connection, row: Any, assessment: Assessment, limit: Offices) -> None:
    is_done = exists().where(*(outcomes.c[k] == members.c[k] for k in ("assessment", "position")))
    sums = select(
        func.count(), func.sum(members.c.cases), func.sum(members.c.cases).filter(is_done)
    )
    sums = sums.where(members.c.assessment == row.number, seen_in(row, members.c.structure, limit))
    structures, cases, done = (int(total or 0) for total in connection.execute(sums).one())
    assessment.structures, assessment.cases, assessment.cases_done = structures, cases, done
    # These two are known only of the whole.
    assessment.provenance.cases_computed = assessment.provenance.cases_reused = 0
    if not assessment.HasField("verdicts"):
        return
    same = (outcomes.c[key] == ranking.c[key] for key in ("assessment", "position"))
    brief = select(outcomes.c.brief).where(*same).scalar_subquery().label("brief")
    query = select(ranking.c.verdict, ranking.c.change_kind, brief).where(
        ranking.c.assessment == row.number, seen_in(row, ranking.c.structure, limit)
    )
    ranked = connection.execute(query).all()
    assessment.verdicts.CopyFrom(verdict_counts(each.verdict for each in ranked))
    if assessment.HasField("changes"):
        assessment.changes.CopyFrom(change_counts(each.change_kind for each in ranked))
    del assessment.doubt_counts[:]
    briefs = (StructureResult.FromString(each.brief) for each in ranked if each.brief)
    assessment.doubt_counts.extend(count_doubts(briefs))


def narrowed(connection: Connection, row: Any, limit: Offices) -> Assessment:
    assessment = assessment_of(row)
    if not is_narrowed(row, limit):
        return assessment
    spec = assessment.spec
    hide_foreign_acceptances(connection, spec.criteria, limit)
    _count_anew(connection, row, assessment, limit)
    ids = {name: id_in(name.split("/")[1]) for name in spec.structures}
    proposed = list(spec.proposed_structures)
    own = own_ids(connection, STRUCTURES, [*ids.values(), *(each.id for each in proposed)], limit)
    spec.ClearField("proposed_structures")
    spec.proposed_structures.extend(each for each in proposed if each.id in own)
    spec.structures[:] = [name for name, id in ids.items() if id in own]
    if not was_asked_within(row, limit):
        # What others wrote may speak of their own bridges.
        spec.title = spec.structure_filter = spec.series = assessment.creator = ""
        assessment.ClearField("offices")
    return assessment


@functools.lru_cache(maxsize=1024)
def _remembered(database: Database, row: Any, limit: Offices, moves: int) -> bytes:
    """Cached: counting an office's part of a large assessment is too slow to do for every list."""
    with database.reading() as connection:
        return narrowed(connection, row, limit).SerializeToString()


def view_of(database: Database, row: Any, limit: Offices) -> Assessment:
    if not is_narrowed(row, limit):
        return assessment_of(row)
    with database.reading() as connection:
        if row.state in UNFINISHED:
            return narrowed(connection, row, limit)
        moves = moves_so_far(connection)
    return Assessment.FromString(_remembered(database, row, limit, moves))
