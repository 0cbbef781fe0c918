"""The result of a screening whose list is too long to hold. Its structures are sorted on the disk."""

import functools
import itertools
from collections.abc import Iterable, Iterator

from pierwise.assessment.plan import Plan
from pierwise.assessment.results import unmodelled
from pierwise.assessment.screening.screener import ResponsesTo
from pierwise.checks.census import Census
from pierwise.checks.ranking import urgency, urgency_of_screening
from pierwise.kinds import has_model
from pierwise.spools import in_parts, needing_room, temporary_database
from pierwise.v1.result_pb2 import Result, StructureResult

_OF_URGENCY = "collapses", "verdict", "priority", "has_rate_among_equals", "priority_among_equals"
_OF_SCREENING = "has_rate", "screening_priority"
_BY_URGENCY = ", ".join(f"{name} DESC" for name in _OF_URGENCY) + ", rowid"


class LongResult:
    def __init__(self, outline: Result, structures: Iterable[StructureResult]) -> None:
        """`outline` has the rest of the result. Its own structures are among `structures`."""
        self._outline, self._database = outline, temporary_database(self)
        columns = *_OF_URGENCY, *_OF_SCREENING, "message"
        rows = (
            (
                *urgency(each, outline.criteria),
                *urgency_of_screening(each.screening),
                each.SerializeToString(),
            )
            for each in structures
        )
        with needing_room():
            self._database.execute(f"CREATE TABLE found ({', '.join(columns)})")
            self._database.executemany(
                f"INSERT INTO found VALUES ({', '.join('?' * len(columns))})", rows
            )
            # The row ids of this table are the ranks.
            self._database.execute(
                f"CREATE TABLE ranks AS SELECT rowid AS place, {', '.join(_OF_SCREENING)} "
                f"FROM found ORDER BY {_BY_URGENCY}"
            )
            self._database.execute(
                "CREATE INDEX by_screening ON ranks (has_rate DESC, screening_priority DESC)"
            )

    def _in_order(self, order: str) -> Iterator[StructureResult]:
        joined = "ranks CROSS JOIN found ON found.rowid = place"
        query = f"SELECT ranks.rowid, message FROM {joined} ORDER BY {order}"
        for rank, message in self._database.execute(query):
            structure = StructureResult.FromString(message)
            structure.rank = rank
            yield structure

    def by_rank(self) -> Iterator[StructureResult]:
        return self._in_order("ranks.rowid")

    def by_screening(self) -> Iterator[StructureResult]:
        return self._in_order("ranks.has_rate DESC, ranks.screening_priority DESC, ranks.rowid")

    @functools.cached_property
    def census(self) -> Census:
        return Census(self.by_rank())

    def shortened(self, most_listed: int | None) -> Result:
        """It has every model, and the most urgent of the bridges that are only listed."""
        result, listed = Result(), itertools.count()
        result.CopyFrom(self._outline)
        result.ClearField("structures")
        for each in self.by_rank():
            if most_listed is None or has_model(each.definition) or next(listed) < most_listed:
                result.structures.append(each)
        return result


def with_listed_bridges(result: Result, plan: Plan, responses_to: ResponsesTo) -> LongResult:
    """Screens the bridges that the plan's study left out, and ranks them among those of its result."""

    def screened() -> Iterator[StructureResult]:
        assert plan.screener
        for part in in_parts(map(unmodelled, plan.source.listed)):
            plan.screener.screen(part, plan.criteria, responses_to)
            yield from part

    return LongResult(result, itertools.chain(result.structures, screened()))
