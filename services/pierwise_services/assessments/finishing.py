"""The last part of an assessment: ranks it, compares it with its series, and announces it."""

from collections import Counter
from typing import Any

from sqlalchemy import Connection, delete, select

from pierwise.assessment.results import provenance_now
from pierwise.checks.doubting import codes_of, count_doubts, standing
from pierwise.checks.ranking import ranked
from pierwise.reports.doubts import not_covered_names
from pierwise.v1.assessment_pb2 import (
    Assessment,
    AssessmentState,
    Change,
    ChangeCounts,
    ChangeKind,
    VerdictCounts,
)
from pierwise.v1.result_pb2 import StructureResult, Verdict
from pierwise_services.assessments.changes import change_of, earlier, shared_fingerprints
from pierwise_services.assessments.endings import end_assessment
from pierwise_services.database.connection import in_groups, insert_rows
from pierwise_services.database.tables import outcomes, ranking, standings

LOCK = "standings"


def brief(result: StructureResult) -> StructureResult:
    kept = (
        "id",
        "verdict",
        "ratio",
        "collapsed_cases",
        "priority",
        "annual_rate",
        "doubts",
        "not_covered",
    )
    short = StructureResult(**{f.name: value for f, value in result.ListFields() if f.name in kept})
    short.definition.bridge_id = result.definition.bridge_id
    if result.HasField("description"):
        short.description.SetInParent()
    return short


def _codes(change: Change) -> str:
    return " ".join(codes_of(standing(change.doubts)))


def _standings(connection: Connection, row: Any, ids: list[str]) -> dict[str, Any]:
    """A schedule's runs are each of its whole selection, so what one lacks has been removed."""
    query = select(standings).filter_by(series=row.series)
    queries = [query.where(standings.c.structure.in_(group)) for group in in_groups(ids)]
    if row.creator == "services/scheduler" and row.series.startswith("schedules/"):
        queries = [query]
    return {s.structure: s for query in queries for s in connection.execute(query)}


def _compare(
    connection: Connection, row: Any, results: list[StructureResult], prints: dict[str, str]
) -> list[Change]:
    """One for each result, then those removed. The standings move on to this assessment."""
    before, changes, moved = _standings(connection, row, list(prints)), [], []
    for result in results:
        last = before.pop(result.id, None)
        change = change_of(result, prints[result.id], last)
        changes.append(change)
        if last and last.assessment > row.number:  # A later assessment has overtaken this one.
            change.ClearField("kind")
            continue
        moved.append(
            {"series": row.series, "structure": result.id, "bridge_id": change.bridge_id}
            | {"assessment": row.number, "assessment_id": row.id, "fingerprints": prints[result.id]}
            | {
                "verdict": result.verdict,
                "ratio": change.ratio if change.HasField("ratio") else None,
                "doubts": _codes(change),
                "not_covered": " ".join(not_covered_names(change.not_covered)),
            }
        )
    insert_rows(connection, standings, moved, existing="yield")
    removed = sorted(id for id, last in before.items() if last.assessment < row.number)
    for id in removed:
        changes.append(change := earlier(before[id]))
        change.structure, change.bridge_id = id, before[id].bridge_id
        change.kind = ChangeKind.CHANGE_KIND_REMOVED
    for group in in_groups(removed):
        of_series = delete(standings).filter_by(series=row.series)
        connection.execute(of_series.where(standings.c.structure.in_(group)))
    return changes


def _count(assessment: Assessment, changes: list[Change]) -> None:
    verdicts, kinds = Counter(c.verdict for c in changes), Counter(c.kind for c in changes)
    assessment.verdicts.CopyFrom(
        VerdictCounts(
            passed=verdicts[Verdict.VERDICT_PASS],
            to_review=verdicts[Verdict.VERDICT_REVIEW],
            failed=verdicts[Verdict.VERDICT_FAIL],
            errors=verdicts[Verdict.VERDICT_ERROR],
            not_assessed=verdicts[Verdict.VERDICT_NOT_ASSESSED],
        )
    )
    if assessment.spec.series:
        assessment.changes.CopyFrom(
            ChangeCounts(
                added=kinds[ChangeKind.CHANGE_KIND_ADDED],
                removed=kinds[ChangeKind.CHANGE_KIND_REMOVED],
                verdict_changed=kinds[ChangeKind.CHANGE_KIND_VERDICT],
                ratio_changed=kinds[ChangeKind.CHANGE_KIND_RATIO],
                unchanged=kinds[ChangeKind.CHANGE_KIND_UNSPECIFIED],
            )
        )


def finish(connection: Connection, row: Any) -> None:
    assessment = Assessment.FromString(row.message)
    query = select(outcomes.c.position, outcomes.c.brief, outcomes.c.fingerprints)
    found = connection.execute(query.filter_by(assessment=row.number).order_by("position")).all()
    results = [StructureResult.FromString(outcome.brief) for outcome in found]
    positions = {r.id: outcome.position for r, outcome in zip(results, found, strict=True)}
    shared = shared_fingerprints(assessment)
    prints = {r.id: f"{o.fingerprints} {shared}" for r, o in zip(results, found, strict=True)}
    # As in the local command, those with no model come last among equals.
    results = ranked(
        sorted(results, key=lambda result: not result.HasField("description")),
        assessment.spec.criteria,
    )
    if row.series:
        changes = _compare(connection, row, results, prints)
    else:
        changes = [change_of(result, "", None) for result in results]
        for change in changes:
            change.ClearField("kind")
    insert_rows(
        connection,
        ranking,
        (
            {"assessment": row.number, "rank": rank, "position": positions.get(c.structure)}
            | {"structure": c.structure, "bridge_id": c.bridge_id, "verdict": c.verdict}
            | {"ratio": c.ratio if c.HasField("ratio") else None, "change_kind": c.kind}
            | {"change": c.SerializeToString() if c.kind else None, "doubts": _codes(c)}
            for rank, c in enumerate(changes, 1)
        ),
    )
    _count(assessment, changes)
    assessment.doubt_counts.extend(count_doubts(results))
    now = provenance_now(0, 0)
    assessment.provenance.version, assessment.provenance.finished_at = now.version, now.finished_at
    changed = [change for change in changes if change.kind == ChangeKind.CHANGE_KIND_VERDICT]
    end_assessment(
        connection, row, AssessmentState.ASSESSMENT_STATE_SUCCEEDED, "", assessment, changed
    )
