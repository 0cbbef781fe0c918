"""The basis of the official verdicts, and assessing on it."""

from starlette.responses import Response

from pierwise.v1 import verdict_service_pb2 as api
from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise_services.failures import not_now
from pierwise_services.gateway.web.bridges import routes
from pierwise_services.gateway.web.editing.changes import settings_of
from pierwise_services.gateway.web.jobs.estimates import chosen_structures, estimate_page, start
from pierwise_services.gateway.web.jobs.terms import read_terms, terms_form
from pierwise_services.gateway.web.visit import Visit, message_of

_MOST_REVISIONS = 20


def required_basis(visit: Visit) -> api.StoredBasis:
    if not (stored := visit.basis()):
        raise not_now("The inventory has no basis yet. Set one first.")
    return stored


def page(visit: Visit) -> Response:
    revisions = visit.call(api.ListBasisRevisionsRequest(page_size=_MOST_REVISIONS)).revisions
    definition = revisions[0].definition if revisions else api.Basis()
    parts = definition.analysis, definition.criteria
    return visit.page(
        "basis.html",
        basis=revisions[0] if revisions else None,
        revisions=revisions,
        settings=[each for part in parts for each in settings_of(part, visit.language)],
        routes=routes(visit),
        **terms_form(visit, definition),
    )


def save(visit: Visit) -> Response:
    stored = visit.basis()
    basis = stored.definition if stored else api.Basis()
    basis.name = visit.sent("name")
    read_terms(visit, basis)
    # An etag that fits nothing keeps a form for a first basis from replacing one set meanwhile.
    etag = visit.sent("etag") or ("none" if stored else "")
    visit.call(api.UpdateBasisRequest(definition=basis, update_mask={"paths": ["*"]}, etag=etag))
    return visit.go("/ui/basis")


def restore(visit: Visit) -> Response:
    given = {name: visit.sent(name) for name in ("revision", "etag")}
    visit.call(message_of(api.RestoreBasisRequest, **given))
    return visit.go("/ui/basis")


def official_spec(visit: Visit) -> AssessmentSpec:
    return AssessmentSpec(on_basis=True, structure_filter=chosen_structures(visit))


def same_structures_on_basis(spec: AssessmentSpec) -> AssessmentSpec:
    return AssessmentSpec(
        on_basis=True,
        title=spec.title,
        structures=spec.structures,
        structure_filter=spec.structure_filter,
    )


def estimate(visit: Visit) -> Response:
    return estimate_page(visit, official_spec(visit))


def assess(visit: Visit) -> Response:
    return visit.go(start(visit, official_spec(visit)))
