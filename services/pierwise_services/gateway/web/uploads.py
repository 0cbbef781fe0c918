"""Uploads of tables and of studies. Nothing is saved until its visitor has seen what would change."""

import tempfile
from importlib import resources
from pathlib import Path
from typing import Any

from starlette.responses import Response

from pierwise.assessment.plan import Plan
from pierwise.client.errors import from_message
from pierwise.client.uploads import submission, with_contents
from pierwise.errors import InputError
from pierwise.examples import example_path
from pierwise.naming import id_in, resource_name
from pierwise.reports.files.csv_files import write_csv
from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1.assessment_service_pb2 import CreateAssessmentRequest
from pierwise.v1.verdict_service_pb2 import Basis, ListBridgeVerdictsRequest, UpdateBasisRequest
from pierwise_services.failures import not_now
from pierwise_services.gateway.web.editing.changes import words_for_path
from pierwise_services.gateway.web.files import (
    Files,
    carried,
    carried_files,
    chosen_files,
    chunks_of,
)
from pierwise_services.gateway.web.studies import read_study, study_among
from pierwise_services.gateway.web.visit import Visit

_MOST_CHANGES_SHOWN = 2000
_DEMO = "inventory.yaml"


def _import(
    visit: Visit, files: Files, study: Plan | None, **options: Any
) -> api.ImportInventoryResponse:
    """A study's structures replace the stored ones whole. A table's rows are merged into them."""
    if study:
        first = api.ImportInventoryRequest(**options)
        found = visit.call(list(with_contents(first, study.source.study.structures, study.motions)))
        found.notes.extend(study.source.notes)
        return found
    first = api.ImportInventoryRequest(
        inventories=[{"path": name} for name in files], merge=True, **options
    )
    return visit.call([first, *(api.ImportInventoryRequest(files=[c]) for c in chunks_of(files))])


def _study_in(files: Files) -> Plan | None:
    return read_study(files) if study_among(files) else None


def _set_basis(visit: Visit, study: Plan, usual_name: str, etag: str) -> None:
    given = study.source.study
    motions = [resource_name("motions", each.definition.id) for each in study.motions]
    basis = Basis(
        name=given.title or usual_name,
        motions=motions,
        analysis=given.analysis,
        criteria=given.criteria,
    )
    visit.call(UpdateBasisRequest(definition=basis, update_mask={"paths": ["*"]}, etag=etag))


def _table_to_save(name: str, data: bytes) -> Response:
    saved = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(data, 200, saved, "text/csv; charset=utf-8")


def page(visit: Visit) -> Response:
    return visit.page("upload.html", imported=None)


def template(visit: Visit) -> Response:
    """One of those that `pierwise init` writes. The mark before it tells Excel that it is UTF-8."""
    name = "inventory.csv"
    if visit.asked("of") == "bridges":
        name = "bridges-ja.csv" if visit.language == "ja" else "bridges.csv"
    text = (resources.files("pierwise") / "cli" / "starter" / name).read_text("utf-8")
    return _table_to_save(name, text.encode("utf-8-sig"))


def preview(visit: Visit) -> Response:
    try:
        study = _study_in(files := chosen_files(visit))
    except InputError as error:
        return visit.page("upload.html", 400, imported=None, problems=error.problems)
    found = _import(visit, files, study, validate_only=True, list_changes=True)
    if found.problems:
        problems = list(map(from_message, found.problems))
        return visit.page("upload.html", 400, imported=None, problems=problems)
    shown = [
        (
            *map(id_in, change.resource.split("/")),
            words_for_path(change.resource, change.field, visit.language),
            change,
        )
        for change in found.changes[:_MOST_CHANGES_SHOWN]
    ]
    return visit.page(
        "preview.html",
        found=found,
        shown=shown,
        carried=carried(files),
        has_motions=bool(study and study.motions),
        basis=visit.basis(),
    )


def every_change(visit: Visit) -> Response:
    files = carried_files(visit)
    found = _import(visit, files, _study_in(files), validate_only=True, list_changes=True)
    columns = ["resource", "field", "before", "after"]
    with tempfile.TemporaryDirectory(prefix="pierwise-changes-") as folder:
        rows = ([getattr(change, name) for name in columns] for change in found.changes)
        write_csv(path := Path(folder) / "changes.csv", columns, rows)
        return _table_to_save(path.name, path.read_bytes())


def confirm(visit: Visit) -> Response:
    study, basis = _study_in(files := carried_files(visit)), visit.basis()
    sets_basis = bool(study and visit.sent("as_basis"))
    if sets_basis and visit.sent("basis_etag") != (basis.etag if basis else ""):
        raise not_now("The basis has changed since this preview. Upload the study again.")
    imported = _import(visit, files, study, etag=visit.sent("etag") or "none")
    if study and sets_basis:
        _set_basis(visit, study, study_among(files), visit.sent("basis_etag"))
    return visit.page(
        "upload.html",
        imported=imported,
        has_basis=sets_basis or bool(basis),
        has_motions=bool(visit.call(api.ListMotionsRequest(page_size=1)).motions),
    )


def try_study(visit: Visit) -> Response:
    messages = submission(read_study(carried_files(visit)), "", visit.sent("request_id"))
    return visit.go(f"/ui/{visit.call(list(messages)).name}")


def load_demo(visit: Visit) -> Response:
    """Made-up bridges must never join a real inventory, or replace a real basis or motion."""
    is_in_use = visit.call(ListBridgeVerdictsRequest(page_size=1)).bridges or visit.basis()
    if is_in_use or visit.call(api.ListMotionsRequest(page_size=1)).motions:
        raise not_now("The demo is only for an empty server.")
    study = read_study(files := {_DEMO: example_path(_DEMO).read_bytes()})
    _import(visit, files, study)
    _set_basis(visit, study, _DEMO, "")
    visit.call(CreateAssessmentRequest(spec={"on_basis": True}))
    return visit.go("/ui")
