"""Deletes assessments: on request, or once they have expired. Both hold the catalogue's lock."""

import time
from collections import defaultdict
from typing import Any

from sqlalchemy import Connection, delete, exists, func, select, true, update

from pierwise.v1.assessment_pb2 import AssessmentState, Change, ChangeKind
from pierwise.v1.result_pb2 import StructureResult, Verdict
from pierwise_services.access.audit import Act
from pierwise_services.assessments.announcing import announce
from pierwise_services.assessments.changes import change_of, earlier
from pierwise_services.assessments.comparing import CURRENT_VERDICTS
from pierwise_services.catalogue.collections import STRUCTURES
from pierwise_services.catalogue.revisions import LOCK
from pierwise_services.catalogue.verdict_copies import copy_current_verdicts
from pierwise_services.database.connection import Database, in_groups
from pierwise_services.database.tables import assessments, members, outcomes, resources, verdicts
from pierwise_services.jobs.rows import UNFINISHED, WITHOUT_OUTLINE
from pierwise_services.jobs.screenings import last_screened_in

_DAY_S = 86_400


def _fall_back(connection: Connection, structures: list[str]) -> dict[str, Any]:
    """Makes each one's last remaining verdict current. Gives those, with their results in brief."""
    others = verdicts.alias()
    last = select(func.max(others.c.assessment)).where(others.c.structure == verdicts.c.structure)
    own = verdicts.c.structure.in_(structures)
    is_last = verdicts.c.assessment == last.scalar_subquery()
    connection.execute(update(verdicts).where(own, is_last).values(is_current=True))
    copy_current_verdicts(connection, structures)
    query = CURRENT_VERDICTS.add_columns(outcomes.c.brief).where(
        own,
        *(members.c[key] == verdicts.c[key] for key in ("assessment", "structure")),
        *(outcomes.c[key] == members.c[key] for key in ("assessment", "position")),
    )
    return {row.structure: row for row in connection.execute(query)}


def _change(lost: Any, now: Any) -> Change:
    if now:
        change = change_of(StructureResult.FromString(now.brief), now.fingerprints, lost)
    else:
        change = earlier(lost)
        change.kind, change.verdict = ChangeKind.CHANGE_KIND_VERDICT, Verdict.VERDICT_NOT_ASSESSED
    change.structure, change.bridge_id = lost.structure, lost.bridge_id
    return change


def delete_assessment(connection: Connection, act: Act, row: Any) -> None:
    """Each official verdict that rested on it falls back, and is announced if that changes it."""
    in_use = select(resources.c.bridge_id).where(
        resources.c.collection == STRUCTURES.name, resources.c.id == verdicts.c.structure
    )
    resting = CURRENT_VERDICTS.add_columns(in_use.scalar_subquery().label("bridge_id"))
    resting = resting.where(verdicts.c.assessment == row.number).order_by(verdicts.c.structure)
    every_lost = connection.execute(resting).all()
    connection.execute(delete(assessments).filter_by(number=row.number))
    by_evidence: dict[int | None, list[Change]] = defaultdict(list)
    for group in in_groups(every_lost):
        remaining = _fall_back(connection, [lost.structure for lost in group])
        for lost in (lost for lost in group if lost.bridge_id is not None):
            change = _change(lost, now := remaining.get(lost.structure))
            if change.verdict != lost.verdict:
                by_evidence[now and now.assessment].append(change)
    for number, changed in by_evidence.items():
        evidence = connection.execute(WITHOUT_OUTLINE.where(assessments.c.number == number)).first()
        announce(connection, evidence, changed, has_ended=False)
    detail = f"{len(every_lost)} official verdicts rested on it" if every_lost else ""
    act.record(connection, f"assessments/{row.id}", detail)


def _expired(keep_days: float) -> Any:
    is_evidence = exists().where(
        verdicts.c.assessment == assessments.c.number, verdicts.c.is_current == true()
    )
    others = assessments.alias()
    last_lists = (
        select(func.max(others.c.number))
        .where(
            others.c.earthquake != "", others.c.state == AssessmentState.ASSESSMENT_STATE_SUCCEEDED
        )
        .group_by(others.c.earthquake, others.c.offices)
    )
    last_screenings = select(last_screened_in().subquery().c.assessment)
    return select(assessments.c.number, assessments.c.id).where(
        assessments.c.state.not_in(UNFINISHED),
        assessments.c.ended < time.time() - keep_days * _DAY_S,
        ~is_evidence,
        assessments.c.number.not_in(last_lists),
        assessments.c.number.not_in(last_screenings),
    )


def expire(database: Database, keep_days: float | None, dry: bool = False) -> int:
    """Never the evidence of a current verdict, a structure's last screening, or an earthquake's last list."""
    if keep_days is None:
        return 0
    found = database.all(expired := _expired(keep_days))
    if dry:
        return len(found)
    count = 0
    for number, _ in found:
        with database.writing(LOCK) as connection:
            # Another deletion may have made it evidence since it was listed.
            if row := connection.execute(expired.where(assessments.c.number == number)).first():
                delete_assessment(connection, Act("services/assessments", "ExpireAssessment"), row)
                count += 1
    return count
