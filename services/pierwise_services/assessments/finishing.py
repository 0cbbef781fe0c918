"""The last part of an assessment: ranks it, compares it with what went before, and announces it.

It holds the catalogue's lock, so that nothing is renamed or moved to another office meanwhile.
"""

from typing import Any

from sqlalchemy import Connection, select

from pierwise.assessment.results import provenance_now
from pierwise.checks.doubting import count_doubts
from pierwise.checks.ranking import ranked
from pierwise.v1.assessment_pb2 import (
    Assessment,
    AssessmentState,
    Cause,
    Change,
    ChangeKind,
    Purpose,
)
from pierwise.v1.result_pb2 import StructureResult
from pierwise_services.assessments.changes import change_of, shared_fingerprints
from pierwise_services.assessments.comparing import doubt_codes, with_official_verdicts, with_series
from pierwise_services.assessments.endings import end_assessment
from pierwise_services.assessments.purposes import USUAL_SERIES
from pierwise_services.catalogue.basis import basis_changed_in
from pierwise_services.database.connection import insert_rows, refresh_statistics
from pierwise_services.database.tables import members, outcomes, ranking, verdicts
from pierwise_services.jobs.counts import change_counts, verdict_counts

_CHOICES = {Cause.CAUSE_MOTIONS, Cause.CAUSE_ANALYSIS, Cause.CAUSE_CRITERIA}
_MANY = 5000


def brief(result: StructureResult) -> StructureResult:
    kept = (
        "id",
        "verdict",
        "ratio",
        "collapsed_cases",
        "priority",
        "governing_check",
        "governing_component",
        "annual_rate",
        "doubts",
        "not_covered",
        "damage_estimate",
    )
    short = StructureResult(**{f.name: value for f, value in result.ListFields() if f.name in kept})
    short.definition.bridge_id = result.definition.bridge_id
    short.definition.variant_of = result.definition.variant_of
    if result.HasField("description"):
        short.description.SetInParent()
    if result.HasField("screening"):
        short.screening.CopyFrom(result.screening)
        for field in ("notes", "unknown_facts", "response_key"):
            short.screening.ClearField(field)
    return short


def _briefs(connection: Connection, row: Any) -> dict[str, tuple[StructureResult, Any]]:
    """By the structure's id today, since it may have been renamed while it was assessed."""
    same = (members.c[key] == outcomes.c[key] for key in ("assessment", "position"))
    query = select(*outcomes.c["position", "brief", "fingerprints"], members.c.structure)
    query = query.where(outcomes.c.assessment == row.number, *same).order_by(outcomes.c.position)
    found = {}
    for outcome in connection.execute(query).all():
        result = StructureResult.FromString(outcome.brief)
        result.id = outcome.structure or result.id
        found[result.id] = result, outcome
    return found


def _to_announce(connection: Connection, row: Any, changes: list[Change]) -> list[Change]:
    changed = [change for change in changes if change.kind == ChangeKind.CHANGE_KIND_VERDICT]
    if row.purpose == Purpose.PURPOSE_OFFICIAL:
        return changed
    if row.series == USUAL_SERIES and basis_changed_in(connection):
        # Where there is a basis, another choice of motions or criteria says nothing of the bridge.
        return [change for change in changed if not _CHOICES.intersection(change.causes)]
    return changed if row.series else []


def finish(connection: Connection, row: Any) -> None:
    assessment, found = Assessment.FromString(row.message), _briefs(connection, row)
    shared = shared_fingerprints(assessment)
    prints = {id: f"{outcome.fingerprints} {shared}" for id, (_, outcome) in found.items()}
    # As in the local command, those with no model come last among equals.
    results = ranked(
        sorted((r for r, _ in found.values()), key=lambda r: not r.HasField("description")),
        assessment.spec.criteria,
    )
    if assessment.spec.on_basis or assessment.spec.trial:
        changes = with_official_verdicts(connection, row, results, prints)
    elif row.series:
        changes = with_series(connection, row, results, prints)
    else:
        changes = [change_of(result, "", None) for result in results]
        for change in changes:
            change.ClearField("kind")
    positions = {id: outcome.position for id, (_, outcome) in found.items()}
    insert_rows(
        connection,
        ranking,
        (
            {"assessment": row.number, "rank": rank, "position": positions.get(c.structure)}
            | {"structure": c.structure, "bridge_id": c.bridge_id, "verdict": c.verdict}
            | {"ratio": c.ratio if c.HasField("ratio") else None, "change_kind": c.kind}
            | {"change": c.SerializeToString() if c.kind else None, "doubts": doubt_codes(c)}
            for rank, c in enumerate(changes, 1)
        ),
    )
    if len(changes) > _MANY:
        refresh_statistics(connection, ranking, members, outcomes, verdicts)
    assessment.verdicts.CopyFrom(verdict_counts(change.verdict for change in changes))
    if row.series or assessment.spec.on_basis or assessment.spec.trial:
        assessment.changes.CopyFrom(change_counts(change.kind for change in changes))
    assessment.doubt_counts.extend(count_doubts(results))
    now = provenance_now(0, 0)
    assessment.provenance.version, assessment.provenance.finished_at = now.version, now.finished_at
    changed = _to_announce(connection, row, changes)
    end_assessment(
        connection, row, AssessmentState.ASSESSMENT_STATE_SUCCEEDED, "", assessment, changed
    )
