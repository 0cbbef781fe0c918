"""The methods of VerdictService that keep the basis."""

import time
from types import SimpleNamespace
from typing import Any

from sqlalchemy import Connection

from pierwise.assessment.plan import vet_motion
from pierwise.assessment.settings import completed_analysis
from pierwise.errors import refusal, within
from pierwise.naming import id_in, resource_name
from pierwise.v1 import verdict_service_pb2 as api
from pierwise.v1.result_pb2 import MotionSummary
from pierwise_services.catalogue import revisions as catalogue
from pierwise_services.catalogue.basis import BASIS_ID, basis_row
from pierwise_services.catalogue.collections import BASIS, MOTIONS, etag_of
from pierwise_services.catalogue.methods import vet_definition
from pierwise_services.catalogue.ownership import follow_renames, hide_foreign_acceptances
from pierwise_services.catalogue.samples import motion_of, stored_samples
from pierwise_services.database.connection import Database
from pierwise_services.database.tables import revisions
from pierwise_services.failures import not_found, refuse_stale
from pierwise_services.rpc.calls import Call, refuse_long, updated
from pierwise_services.rpc.paging import Pager


def _vet_and_pin(connection: Connection, basis: api.Basis) -> None:
    vet_definition(BASIS, basis)
    refuse_long(basis.name, "name")
    with within("analysis"):
        analysis = completed_analysis(basis.analysis)
        if analysis.nearest_station_km:
            cause = "this is for an earthquake that has happened"
            raise refusal(cause, "Leave it out", field="nearest_station_km")
        if analysis.HasField("screening"):
            raise refusal("a screening gives no verdict", "Leave it out", field="screening")
    pinned: dict[str, str] = {}
    for i, name in enumerate(basis.motions):
        row = catalogue.named_row(connection, MOTIONS, name, (), f"motions[{i}]")
        summary = MotionSummary.FromString(row.message)
        with within(f"motions[{i}]"):
            motion = motion_of(summary, stored_samples(connection, summary.digest))
            vet_motion(motion, analysis, pinned)
        pinned[row.id] = resource_name(MOTIONS.name, row.id, row.revision)
    basis.motions[:] = pinned.values()


def _shown(connection: Connection, row: Any, call: Call) -> api.StoredBasis:
    stored = BASIS.resource(row)
    stored.name, motions = BASIS.name, stored.definition.motions
    rows = catalogue.current_rows(connection, MOTIONS, (id_in(m.split("/")[1]) for m in motions))
    current = {resource_name(MOTIONS.name, id, row.revision) for id, row in rows.items()}
    stored.superseded_motions.extend(name for name in motions if name not in current)
    hide_foreign_acceptances(connection, stored.definition.criteria, call.offices)
    return stored


def _revision(connection: Connection, number: int) -> Any:
    query = catalogue.history(BASIS, BASIS_ID, ()).where(revisions.c.revision == number)
    if not (row := connection.execute(query).first() if number else basis_row(connection)):
        raise not_found(f"Revision {number} of the basis" if number else "A basis")
    return row


def _put(connection: Connection, basis: api.Basis, call: Call) -> api.StoredBasis:
    call.must_be_wanted()
    if not catalogue.differences(connection, BASIS, {BASIS_ID: basis}).unchanged:
        catalogue.add_revisions(connection, call.act, BASIS, {BASIS_ID: basis})
    return _shown(connection, basis_row(connection), call)


class BasisMethods:
    def __init__(self, database: Database) -> None:
        self._database = database

    def get_basis(self, request: api.GetBasisRequest, call: Call) -> api.StoredBasis:
        with self._database.reading() as connection:
            return _shown(connection, _revision(connection, request.revision), call)

    def list_basis_revisions(
        self, request: api.ListBasisRevisionsRequest, call: Call
    ) -> api.ListBasisRevisionsResponse:
        query = catalogue.history(BASIS, BASIS_ID, ())
        rows, token = Pager(request).rows(self._database, query, revisions.c.revision, falling=True)
        with self._database.reading() as connection:
            listed = [_shown(connection, row, call) for row in rows]
        return api.ListBasisRevisionsResponse(revisions=listed, next_page_token=token)

    def update_basis(self, request: api.UpdateBasisRequest, call: Call) -> api.StoredBasis:
        with self._database.writing(catalogue.LOCK) as connection:
            row = basis_row(connection)
            refuse_stale(request.etag, etag_of(row) if row else "", "The basis")
            current = api.Basis.FromString(row.message if row else b"")
            basis = updated(current, request.definition, request.update_mask)
            with within("definition"):
                _vet_and_pin(connection, basis)
            if not request.validate_only:
                return _put(connection, basis, call)
            unsaved = {"revision": 0, "created": time.time(), "creator": call.caller.name}
            row = SimpleNamespace(id=BASIS_ID, message=basis.SerializeToString(), **unsaved)
            return _shown(connection, row, call)

    def restore_basis(self, request: api.RestoreBasisRequest, call: Call) -> api.StoredBasis:
        with self._database.writing(catalogue.LOCK) as connection:
            earlier = _revision(connection, request.revision)
            refuse_stale(request.etag, etag_of(basis_row(connection)), "The basis")
            basis = api.Basis.FromString(earlier.message)
            follow_renames(connection, basis.criteria, earlier.created)
            return _put(connection, basis, call)
