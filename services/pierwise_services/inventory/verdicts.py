"""The methods of VerdictService that read the official verdicts."""

import functools
from collections.abc import Sequence
from typing import Any

from google.protobuf.descriptor import EnumDescriptor
from sqlalchemy import Select, false, func, select, true

from pierwise.assessment.cases import engine_version
from pierwise.inputs.values import parse_enum
from pierwise.naming import resource_name
from pierwise.screening.rows import has_whole_model, is_screened_alike
from pierwise.v1 import verdict_service_pb2 as api
from pierwise.v1.doubt_pb2 import DoubtCode, NotCovered
from pierwise.v1.result_pb2 import StructureResult, Verdict
from pierwise.v1.structure_pb2 import Structure
from pierwise_services.catalogue.basis import BASIS_ID, basis_changed_in
from pierwise_services.catalogue.collections import BASIS, BRIDGES, STRUCTURES
from pierwise_services.catalogue.revisions import current_rows
from pierwise_services.catalogue.verdict_copies import ASSESSED_DIGEST
from pierwise_services.database.connection import Database, as_named_tuples
from pierwise_services.database.tables import assessments, resources, verdicts
from pierwise_services.failures import not_found
from pierwise_services.inventory.basis import BasisMethods
from pierwise_services.inventory.board.clusters import clusters_of
from pierwise_services.inventory.board.keeping import KeptBoard
from pierwise_services.inventory.board.summary import summary_of
from pierwise_services.jobs.rows import outline_of
from pierwise_services.jobs.screenings import last_screenings
from pierwise_services.rpc.calls import Call, ids_in, timestamp
from pierwise_services.rpc.filters import (
    Condition,
    condition_of,
    enum_field,
    number_field,
    text_field,
    truth_field,
)
from pierwise_services.rpc.paging import Pager

_BRIDGE, _BASIS = resources.alias("bridge"), resources.alias("basis")
_OF_A_PLACE = "name", "route", "latitude_deg", "longitude_deg"
_OF_ITS_HAZARD = "position", "hazard_site"

_IS_CURRENT = verdicts.c.is_current == true()
_BASIS_CHANGED_IN = (
    select(_BASIS.c.changed_in).filter_by(collection=BASIS.name, id=BASIS_ID).scalar_subquery()
)


def _structure_changed(assessed_digest: Any) -> Condition:
    return (assessed_digest != resources.c.digest) & assessed_digest.is_not(None)


def _basis_changed(basis_revision: Any) -> Condition:
    return func.coalesce(basis_revision < _BASIS_CHANGED_IN, false())


_FILTERS = {
    **STRUCTURES.filters,
    "verdict": enum_field(resources.c.verdict, Verdict.DESCRIPTOR, Verdict.VERDICT_NOT_ASSESSED),
    "ratio": number_field(verdicts.c.ratio),
    "doubts": text_field(func.coalesce(verdicts.c.doubts, "")),
    "structure_changed": truth_field(_structure_changed(resources.c.assessed_digest)),
    "basis_changed": truth_field(_basis_changed(resources.c.basis_revision)),
}


def _is_listed(call: Call) -> Condition:
    is_a_structure = (resources.c.collection == STRUCTURES.name) & (resources.c.variant_of == "")
    return is_a_structure & STRUCTURES.within(call.offices)


def _query(call: Call, which: Condition) -> Select[Any]:
    """The current structures, each with those of its verdicts that `which` keeps."""
    joined = (
        resources.outerjoin(verdicts, (verdicts.c.structure == resources.c.id) & which)
        .outerjoin(assessments, assessments.c.number == verdicts.c.assessment)
        .outerjoin(
            _BRIDGE,
            (_BRIDGE.c.collection == BRIDGES.name) & (_BRIDGE.c.id == resources.c.bridge_id),
        )
    )
    query = select(
        *resources.c["id", "bridge_id", "office"],
        *(func.coalesce(_BRIDGE.c[name], resources.c[name]).label(name) for name in _OF_A_PLACE),
        *verdicts.c[
            "assessment", "verdict", "ratio", "doubts", "not_covered", "revision", "engine"
        ],
        *verdicts.c["governing_check", "governing_component", "collapses"],
        *assessments.c["ended", "basis_name", "basis_revision"],
        assessments.c.id.label("assessment_id"),
        _structure_changed(ASSESSED_DIGEST).label("structure_changed"),
        _basis_changed(assessments.c.basis_revision).label("basis_changed"),
    )
    return query.select_from(joined).where(_is_listed(call))


def _ids(call: Call, wanted: Condition) -> Select[Any]:
    """A page is chosen apart from its details, or PostgreSQL may join every row before it sorts them."""
    query = select(resources.c.id).where(_is_listed(call), wanted)
    if verdicts not in select(wanted).columns_clause_froms:
        return query
    its_own = (verdicts.c.structure == resources.c.id) & _IS_CURRENT
    return query.select_from(resources.outerjoin(verdicts, its_own))


@functools.lru_cache(maxsize=4096)
def _numbers(names: str, enum: EnumDescriptor) -> Sequence[Any]:
    return [parse_enum(name, enum) for name in names.split()]


def _official_verdict(row: Any) -> api.OfficialVerdict:
    found = api.OfficialVerdict(
        name=resource_name("verdicts", row.id),
        structure=row.id,
        bridge={
            "id": row.bridge_id or row.id,
            "name": row.name,
            "route": row.route,
            "office": row.office,
        },
        verdict=row.verdict or Verdict.VERDICT_NOT_ASSESSED,
    )
    if row.latitude_deg is not None:
        position = found.bridge.position
        position.latitude_deg, position.longitude_deg = row.latitude_deg, row.longitude_deg
    if row.assessment_id:
        evidence = api.OfficialVerdict(
            ratio=row.ratio,
            doubts=_numbers(row.doubts, DoubtCode.DESCRIPTOR),
            not_covered=_numbers(row.not_covered, NotCovered.DESCRIPTOR),
            assessment=f"assessments/{row.assessment_id}",
            assess_time=timestamp(row.ended),
            basis=row.basis_name,
            basis_revision=row.basis_revision,
            engine_version=row.engine,
            structure_revision=row.revision,
            structure_changed=bool(row.structure_changed),
            basis_changed=bool(row.basis_changed),
            engine_changed=row.engine != engine_version(),
            governing_check=row.governing_check,
            governing_component=row.governing_component,
            collapses=row.collapses,
        )
        found.MergeFrom(evidence)
    return found


class Verdicts(BasisMethods):
    def __init__(self, database: Database, board: KeptBoard) -> None:
        super().__init__(database)
        self._board = board

    def _current(self, call: Call, ids: Sequence[str]) -> list[api.OfficialVerdict]:
        query = _query(call, _IS_CURRENT).where(resources.c.id.in_(ids)).order_by(resources.c.id)
        return list(
            map(_official_verdict, as_named_tuples(self._database.all(query) if ids else []))
        )

    def list_bridge_verdicts(
        self, request: api.ListBridgeVerdictsRequest, call: Call
    ) -> api.ListBridgeVerdictsResponse:
        board, pager = self._board.current(), Pager(request)
        chosen, (start,) = board.chosen(request.filter, call.offices), pager.place(int) or (0,)
        bridges = list(map(board.in_full, chosen[start : (end := start + pager.size)]))
        of_structures = {each.most_urgent.structure: each for each in bridges if each.structures}
        for official in self._current(call, list(of_structures)):
            of_structures[official.structure].most_urgent.CopyFrom(official)
        return api.ListBridgeVerdictsResponse(
            bridges=bridges,
            next_page_token=pager.token(end) if end < len(chosen) else "",
            total_size=len(chosen),
        )

    def summarise_bridge_verdicts(
        self, request: api.SummariseBridgeVerdictsRequest, call: Call
    ) -> api.BridgeSummary:
        board = self._board.current()
        return summary_of(board, board.chosen(request.filter, call.offices))

    def cluster_bridge_verdicts(
        self, request: api.ClusterBridgeVerdictsRequest, call: Call
    ) -> api.ClusterBridgeVerdictsResponse:
        board = self._board.current()
        clusters = clusters_of(board, board.chosen(request.filter, call.offices), request)
        return api.ClusterBridgeVerdictsResponse(clusters=clusters)

    def get_verdict(self, request: Any, call: Call) -> api.OfficialVerdict:
        (id,) = ids_in(request.name, "verdicts/ID")
        query = _query(call, _IS_CURRENT).where(resources.c.id == id)
        if not (row := self._database.one(query)):
            raise not_found(request.name)
        return _official_verdict(row)

    def get_screening(self, request: api.GetScreeningRequest, call: Call) -> api.StoredScreening:
        found = api.StoredScreening(structure=(id := self.get_verdict(request, call).structure))
        with self._database.snapshot() as connection:
            row = last_screenings(connection, [id]).get(id)
            stored = current_rows(connection, STRUCTURES, [id]).get(id)
            if not (row and stored):
                return found
            query = select(*assessments.c["id", "ended"]).filter_by(number=row.assessment)
            assessment, ended = connection.execute(query).one()
            region = outline_of(connection, row.assessment).analysis.screening.design_region
        then, now = StructureResult.FromString(row.message), Structure.FromString(stored.message)
        has_moved = any(getattr(then.definition, n) != getattr(now, n) for n in _OF_ITS_HAZARD)
        return api.StoredScreening(
            structure=id,
            screening=then.screening,
            assessment=f"assessments/{assessment}",
            screen_time=timestamp(ended),
            structure_revision=row.revision,
            structure_changed=has_moved or not is_screened_alike(then.definition, now, region),
            is_superseded=has_whole_model(now),
        )

    def list_verdicts(
        self, request: api.ListVerdictsRequest, call: Call
    ) -> api.ListVerdictsResponse:
        wanted = _ids(call, condition_of(request.filter, _FILTERS))
        page, token = Pager(request).rows(self._database, wanted, resources.c.id)
        with self._database.reading() as connection:
            needs_basis = not basis_changed_in(connection)
        return api.ListVerdictsResponse(
            verdicts=self._current(call, [id for (id,) in page]),
            next_page_token=token,
            needs_basis=needs_basis,
        )

    def list_verdict_history(
        self, request: api.ListVerdictHistoryRequest, call: Call
    ) -> api.ListVerdictHistoryResponse:
        id = self.get_verdict(request, call).structure
        query = _query(call, true()).where(resources.c.id == id, verdicts.c.structure == id)
        rows, token = Pager(request).rows(
            self._database, query, verdicts.c.assessment, falling=True
        )
        return api.ListVerdictHistoryResponse(
            verdicts=map(_official_verdict, rows), next_page_token=token
        )
