"""Each bridge of the inventory with its latest verdict. This only reads the database."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sqlalchemy import Connection, select

from pierwise.naming import short_names
from pierwise.v1.result_pb2 import Verdict
from pierwise_services.database.tables import assessments, ranking, resources, standings

# The most urgent first. What nothing is known of comes before what is known to be within its limits.
VERDICTS = "fail", "error", "not_assessed", "review", "pass"

_NAMES = short_names(Verdict.DESCRIPTOR)
_MOST_HISTORY = 50


class Standing(NamedTuple):
    structure: str
    verdict: str = "not_assessed"
    ratio: float | None = None
    assessment: str = ""
    is_stale: bool = False  # it has been changed since
    doubts: Sequence[str] = ()  # the codes of those that stand
    not_covered: Sequence[str] = ()

    @property
    def urgency(self) -> tuple[int, float]:
        return VERDICTS.index(self.verdict), -(self.ratio or 0.0)


_NO_STRUCTURE = Standing("")


@dataclass
class BridgeRow:
    id: str
    name: str
    route: str
    latitude: float | None
    longitude: float | None
    structures: list[Standing] = field(default_factory=list)
    worst: Standing = _NO_STRUCTURE

    @property
    def is_stale(self) -> bool:
        return any(structure.is_stale for structure in self.structures)

    @property
    def doubts(self) -> list[str]:
        return list(dict.fromkeys(code for each in self.structures for code in each.doubts))

    @property
    def not_covered(self) -> list[str]:
        return list(dict.fromkeys(name for each in self.structures for name in each.not_covered))


def _of_inventory(series: Any) -> Any:
    """Other series are trials, or single earthquakes."""
    return (series == "inventory") | series.startswith("schedules/")


def _latest(connection: Connection, bridge: str | None) -> dict[str, Any]:
    query = select(
        *standings.c["structure", "verdict", "ratio", "assessment_id", "doubts", "not_covered"],
        assessments.c.created,
    )
    query = query.outerjoin_from(
        standings, assessments, assessments.c.number == standings.c.assessment
    )
    if bridge is not None:
        query = query.where((standings.c.bridge_id == bridge) | (standings.c.structure == bridge))
    rows = connection.execute(
        query.where(_of_inventory(standings.c.series)).order_by(standings.c.assessment)
    )
    return {row[0]: row for row in rows}


def bridge_rows(connection: Connection, only: str | None = None) -> list[BridgeRow]:
    """The most urgent first. A structure that names no bridge stands for one."""
    columns = resources.c[
        "collection", "id", "bridge_id", "created", "name", "route", "latitude_deg", "longitude_deg"
    ]
    query = select(*columns).where(resources.c.collection.in_(["bridges", "structures"]))
    # A retrofit that is only proposed is no part of it.
    query = query.where(resources.c.variant_of == "")
    if only is not None:
        query = query.where((resources.c.bridge_id == only) | (resources.c.id == only))
    bridges, latest = dict[str, BridgeRow](), _latest(connection, only)
    for collection, id, bridge_id, changed, *place in connection.execute(
        query.order_by(*columns[:2])
    ):
        if (key := bridge_id or id) not in bridges:
            bridges[key] = BridgeRow(key, *place)
        if collection == "structures":
            bridge, standing = bridges[key], Standing(id)
            if bridge.latitude is None:
                bridge.latitude, bridge.longitude = place[2:]
            if id in latest:
                _, verdict, ratio, assessment, doubts, not_covered, began = latest[id]
                standing = Standing(
                    id,
                    _NAMES[verdict],
                    ratio,
                    assessment if began else "",
                    changed > (began or changed),
                    doubts.split(),
                    not_covered.split(),
                )
            bridge.structures.append(standing)
    for bridge in bridges.values():
        bridge.worst = min(
            bridge.structures, key=lambda standing: standing.urgency, default=bridge.worst
        )
    return sorted(
        (b for b in bridges.values() if only in (None, b.id)),
        key=lambda bridge: bridge.worst.urgency,
    )


def past_verdicts(connection: Connection, structures: list[str]) -> list[Any]:
    query = select(
        *assessments.c["id", "created", "series"],
        *ranking.c["structure", "verdict", "ratio", "doubts"],
    )
    query = query.join_from(assessments, ranking).where(
        ranking.c.structure.in_(structures), ranking.c.verdict != 0
    )
    query = query.where(assessments.c.series != "").order_by(
        assessments.c.number.desc(), ranking.c.structure
    )
    return [
        row._asdict() | {"verdict": _NAMES[row.verdict], "doubts": row.doubts.split()}
        for row in connection.execute(query.limit(_MOST_HISTORY))
    ]
