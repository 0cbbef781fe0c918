"""Sets each result beside the structure's official verdict, or its last in the series, and moves those on."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, delete, select, true, update

from pierwise.checks.doubting import codes_of, standing
from pierwise.reports.tables.doubts import not_covered_names
from pierwise.v1.assessment_pb2 import Assessment, Change, ChangeKind, Purpose
from pierwise.v1.result_pb2 import StructureResult
from pierwise_services.assessments.changes import change_of, earlier
from pierwise_services.catalogue.verdict_copies import copy_current_verdicts
from pierwise_services.database.connection import in_groups, insert_rows
from pierwise_services.database.tables import assessments, members, standings, verdicts
from pierwise_services.jobs.rows import standings_series

Fingerprints = Mapping[str, str]
"""By the id of the structure."""

CURRENT_VERDICTS = select(verdicts, assessments.c.id.label("assessment_id")).where(
    verdicts.c.is_current == true(), assessments.c.number == verdicts.c.assessment
)

_KEPT_WITH_A_VERDICT = "governing_check", "governing_component", "priority"


def doubt_codes(change: Change) -> str:
    return " ".join(codes_of(standing(change.doubts)))


def _columns(row: Any, change: Change, prints: Fingerprints) -> dict[str, Any]:
    """Those that the standings and the verdicts have in common."""
    return {
        "structure": change.structure,
        "assessment": row.number,
        "verdict": change.verdict,
        "ratio": change.ratio if change.HasField("ratio") else None,
        "fingerprints": prints[change.structure],
        "doubts": doubt_codes(change),
        "not_covered": " ".join(not_covered_names(change.not_covered)),
    }


def _is_overtaken(row: Any, last: Any) -> bool:
    """An assessment that was accepted later may have ended sooner."""
    return bool(last and last.assessment > row.number)


def _changes(
    row: Any, results: Sequence[StructureResult], prints: Fingerprints, before: Mapping[str, Any]
) -> list[Change]:
    changes = [change_of(result, prints[result.id], before.get(result.id)) for result in results]
    for change in changes:
        if _is_overtaken(row, before.get(change.structure)):
            change.ClearField("kind")
    return changes


def _by_structure(connection: Connection, query: Any, column: Any, ids: Any) -> dict[str, Any]:
    queries = (query.where(column.in_(group)) for group in in_groups(ids))
    return {found.structure: found for query in queries for found in connection.execute(query)}


def with_official_verdicts(
    connection: Connection, row: Any, results: Sequence[StructureResult], prints: Fingerprints
) -> list[Change]:
    """One for each result. If the assessment is official, its results become the verdicts."""
    real = [result.id for result in results if not result.definition.variant_of]
    before = _by_structure(connection, CURRENT_VERDICTS, verdicts.c.structure, real)
    changes = _changes(row, results, prints, before)
    if row.purpose != Purpose.PURPOSE_OFFICIAL:
        return changes
    for change, result in zip(changes, results, strict=True):
        if result.definition.variant_of:
            change.ClearField("kind")
    pinned = select(members.c.structure, members.c.revision).filter_by(assessment=row.number)
    revisions = dict(connection.execute(pinned).tuples().all())
    replaced = [id for id in real if not _is_overtaken(row, before.get(id))]
    for group in in_groups(replaced):
        earlier_ones = update(verdicts).where(verdicts.c.is_current == true())
        connection.execute(
            earlier_ones.where(verdicts.c.structure.in_(group)).values(is_current=False)
        )
    engine = Assessment.FromString(row.message).provenance.engine_version
    rows = (
        _columns(row, change, prints)
        | {"revision": revisions[change.structure], "engine": engine}
        | {name: getattr(result, name) for name in _KEPT_WITH_A_VERDICT}
        | {"collapses": result.collapsed_cases > 0}
        | {"is_current": not _is_overtaken(row, before.get(change.structure))}
        for change, result in zip(changes, results, strict=True)
        if not result.definition.variant_of
    )
    insert_rows(connection, verdicts, rows)
    for group in in_groups(replaced):
        copy_current_verdicts(connection, group)
    return changes


def with_series(
    connection: Connection, row: Any, results: Sequence[StructureResult], prints: Fingerprints
) -> list[Change]:
    """One for each result, then those removed. The standings move on to this assessment."""
    series = standings_series(row.series, row.offices)
    query = select(standings).filter_by(series=series)
    if row.creator == "services/scheduler" and row.series.startswith("schedules/"):
        # A schedule's runs are each of its whole selection, so what one lacks has been removed.
        before = {found.structure: found for found in connection.execute(query)}
    else:
        before = _by_structure(connection, query, standings.c.structure, prints)
    changes = _changes(row, results, prints, before)
    moved = (
        _columns(row, change, prints)
        | {"series": series, "bridge_id": change.bridge_id, "assessment_id": row.id}
        for change in changes
        if not _is_overtaken(row, before.get(change.structure))
    )
    insert_rows(connection, standings, moved, existing="yield")
    removed = sorted(
        id for id in before.keys() - prints.keys() if before[id].assessment < row.number
    )
    for id in removed:
        changes.append(change := earlier(before[id]))
        change.structure, change.bridge_id = id, before[id].bridge_id
        change.kind = ChangeKind.CHANGE_KIND_REMOVED
    for group in in_groups(removed):
        of_series = delete(standings).filter_by(series=series)
        connection.execute(of_series.where(standings.c.structure.in_(group)))
    return changes
