"""A recheck is an assessment whose cases are tied to the responses of an earlier one."""

from sqlalchemy import Connection, select

from pierwise.v1.assessment_pb2 import Assessment, Purpose
from pierwise.v1.checker_service_pb2 import RecheckAssessmentRequest
from pierwise_services.access.offices import Offices
from pierwise_services.catalogue.choices import chosen_criteria
from pierwise_services.database.tables import members, object_uses, outcomes
from pierwise_services.failures import not_now
from pierwise_services.jobs.creation import TRIAL_NOTICE, Draft, Member
from pierwise_services.jobs.rows import outline_of, unpacked_cases
from pierwise_services.jobs.views import narrowed, seen_in, succeeded_row


def draft_recheck(
    connection: Connection, request: RecheckAssessmentRequest, limit: Offices
) -> Draft:
    """It is a trial, whatever its source was."""
    row = succeeded_row(connection, request.name, limit)
    if row.purpose == Purpose.PURPOSE_SCREENING:
        raise not_now(f"{request.name} is a screening, which has no cases to check again.")
    source, outline = narrowed(connection, row, limit), outline_of(connection, row.number)
    outline.notice = outline.notice and TRIAL_NOTICE
    outline.title = source.spec.title
    for field in ("on_basis", "trial", "earthquake"):
        source.spec.ClearField(field)
    again = Assessment(spec=source.spec, motion_revisions=source.motion_revisions)
    again.recheck_of, again.spec.series = source.name, request.series
    again.provenance.engine_version = source.provenance.engine_version
    criteria, again.spec.criteria_name = chosen_criteria(connection, request, limit)
    again.spec.criteria.CopyFrom(criteria)
    outline.criteria.CopyFrom(criteria)
    if outline.analysis.screening.motions:
        raise not_now(
            f"{request.name} has motions that are only for its screening. Submit it again."
        )
    for analysis in (outline.analysis, again.spec.analysis):
        for search in (
            "fragility",
            "retrofit",
            "screening",
        ):  # Other limits would call for other runs.
            analysis.ClearField(search)

    same = (outcomes.c[key] == members.c[key] for key in ("assessment", "position"))
    query = select(members, outcomes.c.cases.label("judged")).where(*same)
    query = query.where(members.c.assessment == row.number).order_by(members.c.position)
    query = query.where(seen_in(row, members.c.structure, limit))
    pinned = []
    for member in connection.execute(query):
        keys = [case.response_key for case in unpacked_cases(member.judged)]
        pinned.append(
            Member(member.structure, member.revision, member.message, len(keys), ",".join(keys))
        )
    if not pinned:
        raise not_now(f"{request.name} has no structure of these offices.")
    used = connection.scalars(select(object_uses.c.object).filter_by(assessment=row.number))
    return Draft(again, outline, pinned, set(used))
