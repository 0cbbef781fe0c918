"""Reads the result of an assessment that has succeeded, in pages or in pieces."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from sqlalchemy import Select, func, select

from pierwise.assessment.described_motions import places_to_describe
from pierwise.motions.description import describe_motion
from pierwise.naming import resource_name
from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1.assessment_pb2 import Change, ChangeKind
from pierwise.v1.result_pb2 import (
    MotionDescription,
    MotionSummary,
    Result,
    StructureResult,
    Verdict,
)
from pierwise_services.access.offices import Offices
from pierwise_services.assessments.shares import share_of
from pierwise_services.catalogue.collections import BRIDGES
from pierwise_services.catalogue.samples import motion_of
from pierwise_services.database.connection import Database, in_groups
from pierwise_services.database.tables import members, outcomes, ranking, resources, samples
from pierwise_services.jobs.rows import outline_of, unpacked_cases
from pierwise_services.jobs.views import succeeded_row, view_of
from pierwise_services.rpc.filters import (
    condition_of,
    enum_field,
    number_field,
    text_field,
)
from pierwise_services.rpc.paging import Pager

_ROWS_AT_ONCE = 200

_FILTERS = {
    **{name: text_field(ranking.c[name]) for name in ("structure", "bridge_id", "doubts")},
    "verdict": enum_field(ranking.c.verdict, Verdict.DESCRIPTOR),
    "ratio": number_field(ranking.c.ratio),
}
_CHANGE_FILTERS = _FILTERS | {"kind": enum_field(ranking.c.change_kind, ChangeKind.DESCRIPTOR)}


class Results:
    """A limited caller gets its offices' part, ranked as if that were all."""

    def __init__(self, database: Database, name: str, limit: Offices, field: str = "name") -> None:
        self._database, self._limit = database, limit
        with database.reading() as connection:
            self.row = succeeded_row(connection, name, limit, field)
        self._share = share_of(database, self.row, limit)

    def _ranked(self, *columns: Any) -> Any:
        """Those of other tables are subqueries. With a join, SQLite reads every result before a page."""

        def beside(column: Any) -> Any:
            same = (column.table.c[key] == ranking.c[key] for key in ("assessment", "position"))
            return select(column).where(*same).scalar_subquery().label(column.name)

        chosen = (column if column.table is ranking else beside(column) for column in columns)
        query = select(ranking.c.rank, ranking.c.position, *chosen)
        query = query.where(ranking.c.assessment == self.row.number, self._share.condition)
        is_of_results = any(column.table is not ranking for column in columns)
        # The sum keeps SQLite from walking the index of positions when a filter has a better one.
        return query.where((ranking.c.position + 0).is_not(None)) if is_of_results else query

    def _structure(self, row: Any, message: bytes) -> StructureResult:
        result = StructureResult.FromString(message)
        result.rank = self._share.ranks.shown(row.rank)
        return result

    def _page(
        self, request: Any, query: Any, is_unfiltered: bool = False
    ) -> tuple[Sequence[Any], str]:
        pager, ranks, first = Pager(request), self._share.ranks, 1
        for last in pager.place(int):
            query = query.where(ranking.c.rank >= ranks.stored(first := last + 1))
        if (
            is_unfiltered and ranks.seen is not None
        ):  # Their ranks are known, so nothing is searched.
            query = query.where(ranking.c.rank.in_(list(ranks.seen[first - 1 :][: pager.size + 1])))
        rows = self._database.all(query.order_by(ranking.c.rank).limit(pager.size + 1))
        more = len(rows) > pager.size
        return rows[: pager.size], pager.token(ranks.shown(rows[-2].rank)) if more else ""

    def size(self, structure_filter: str) -> tuple[int, int]:
        """In structures and in cases."""
        wanted = condition_of(structure_filter, _FILTERS, "structure_filter")
        chosen = self._ranked(members.c.cases).where(wanted).subquery()
        sums = self._database.one(select(func.count(), func.sum(chosen.c.cases)))
        return sums[0], int(sums[1] or 0)

    def inventory_ids(self, structure_filter: str) -> Select[Any]:
        """A query of the ids that the chosen structures have in the inventory today."""
        wanted = condition_of(structure_filter, _FILTERS, "structure_filter")
        return select(self._ranked(members.c.structure).where(wanted).subquery().c.structure)

    def bare_bridges(self) -> list[str]:
        """The ids of the caller's bridges that have no structure today."""
        query = select(resources.c.id).where(
            resources.c.collection == BRIDGES.name,
            BRIDGES.within(self._limit),
            condition_of("has_structures = false", BRIDGES.filters),
        )
        return [row.id for row in self._database.all(query.order_by(resources.c.id))]

    def in_brief(self) -> Iterator[StructureResult]:
        """Enough of each to put them in another order."""
        for row in self._database.all(self._ranked(outcomes.c.brief)):
            yield self._structure(row, row.brief)

    def by_rank(self, ranks: Sequence[int]) -> dict[int, StructureResult]:
        query, stored = self._ranked(outcomes.c.message), map(self._share.ranks.stored, ranks)
        pages = (self._database.all(query.where(ranking.c.rank.in_(g))) for g in in_groups(stored))
        found = (self._structure(row, row.message) for rows in pages for row in rows)
        return {result.rank: result for result in found}

    def structures(
        self, request: api.ListStructureResultsRequest
    ) -> api.ListStructureResultsResponse:
        query = self._ranked(outcomes.c.message, members.c.structure, members.c.revision)
        rows, token = self._page(
            request, query.where(condition_of(request.filter, _FILTERS)), not request.filter
        )
        page = api.ListStructureResultsResponse(next_page_token=token)
        for row in rows:
            listed = page.structures.add(result=self._structure(row, row.message))
            if row.revision:
                listed.structure_revision = resource_name("structures", row.structure, row.revision)
        return page

    def changes(self, request: api.ListChangesRequest) -> api.ListChangesResponse:
        query = self._ranked(ranking.c.change).where(ranking.c.change_kind != 0)
        rows, token = self._page(
            request, query.where(condition_of(request.filter, _CHANGE_FILTERS))
        )
        changes = (Change.FromString(row.change) for row in rows)
        return api.ListChangesResponse(changes=changes, next_page_token=token)

    def _walk(self, query: Any, key: Any, start: int, size: int) -> Iterator[Sequence[Any]]:
        while rows := self._database.all(query.where(key >= start).order_by(key).limit(size)):
            yield rows
            start = rows[-1]._mapping[key] + 1

    def cases(self, request: api.ListCaseResultsRequest) -> api.ListCaseResultsResponse:
        pager, page, positions = (
            Pager(request),
            api.ListCaseResultsResponse(),
            self._share.positions,
        )
        place, skipped = pager.place(int, int) or (0, 0)
        wanted = condition_of(request.structure_filter, _FILTERS, "structure_filter")
        query, start = self._ranked(outcomes.c.cases).where(wanted), positions.stored(place)
        for row in itertools.chain.from_iterable(self._walk(query, ranking.c.position, start, 101)):
            for i, case in enumerate(unpacked_cases(row.cases)):
                if (row.position, i) < (start, skipped):
                    continue
                if len(page.cases) == pager.size:
                    page.next_page_token = pager.token(positions.shown(row.position), i)
                    return page
                page.cases.append(case)
        return page

    def _outline(self) -> Result:
        with self._database.reading() as connection:
            outline = outline_of(connection, self.row.number)
        assessment = view_of(self._database, self.row, self._limit)
        outline.title = assessment.spec.title
        outline.criteria.CopyFrom(assessment.spec.criteria)
        outline.provenance.CopyFrom(assessment.provenance)
        outline.doubt_counts.extend(assessment.doubt_counts)
        return outline

    def _described(self, motion: MotionSummary) -> Iterator[MotionDescription]:
        """An assessment keeps its motions' samples, so even one of an earlier release has these."""
        query = select(samples.c.message).filter_by(digest=motion.digest)
        if row := self._database.one(query):
            yield describe_motion(motion_of(motion, row.message))

    def pieces(
        self, structure_filter: str = "", describes_motions: bool = True
    ) -> Iterator[api.ReadResultResponse]:
        yield api.ReadResultResponse(result=(outline := self._outline()))
        labels, wanted = set[str](), condition_of(structure_filter, _FILTERS, "structure_filter")
        query, governing = self._ranked(outcomes.c.message).where(wanted), dict[str, None]()
        for rows in self._walk(query, ranking.c.rank, 0, _ROWS_AT_ONCE):
            structures = [self._structure(row, row.message) for row in rows]
            labels.update(name for structure in structures for name in structure.definition.labels)
            governing |= dict.fromkeys(each.governing_case.motion for each in structures)
            yield api.ReadResultResponse(result=Result(structures=structures))
        for i in places_to_describe(outline.motions, governing) if describes_motions else ():
            described = self._described(outline.motions[i])
            yield api.ReadResultResponse(result=Result(motion_descriptions=described))
        yield api.ReadResultResponse(
            result=Result(label_names=sorted(labels - {*outline.label_names}))
        )
        query = self._ranked(outcomes.c.cases).where(wanted)
        for rows in self._walk(query, ranking.c.position, 0, _ROWS_AT_ONCE):
            cases = [case for row in rows for case in unpacked_cases(row.cases)]
            for group in in_groups(cases, 1000):
                yield api.ReadResultResponse(result=Result(cases=group))
