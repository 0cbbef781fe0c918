"""Starts a screening, and gives one of a screened bridge's samples as a study."""

from typing import Any

from starlette.responses import Response

from pierwise.assessment.screening.exporting import as_yaml, study_of_sample
from pierwise.errors import Problems
from pierwise.inputs.assumption_table import read_assumptions
from pierwise.inputs.hazard_curve import read_hazard_curves
from pierwise.naming import resource_name
from pierwise.screening.assumptions import USUAL_TABLE
from pierwise.v1 import assessment_service_pb2 as assessing
from pierwise.v1 import inventory_service_pb2 as inventory
from pierwise.v1.assessment_pb2 import Assessment, AssessmentSpec
from pierwise.v1.fragility_pb2 import HazardCurve
from pierwise.v1.screening_pb2 import ScreeningAnalysis
from pierwise.v1.verdict_service_pb2 import GetScreeningRequest
from pierwise_services.catalogue.uploads import uploaded
from pierwise_services.failures import not_found
from pierwise_services.gateway.web.bridges import routes
from pierwise_services.gateway.web.files import chunks_of, files_if_any
from pierwise_services.gateway.web.jobs.estimates import chosen_structures, estimate_page, start
from pierwise_services.gateway.web.visit import Visit, message_of


def last_screening(visit: Visit) -> Assessment | None:
    request = assessing.ListAssessmentsRequest(
        filter="purpose = screening AND state = succeeded", page_size=1
    )
    return next(iter(visit.call(request).assessments), None)


def page(visit: Visit) -> Response:
    motions = visit.every(inventory.ListMotionsRequest())
    records = [
        each
        for each in motions
        if not (each.summary.synthetic or each.definition.HasField("pulse"))
    ]
    return visit.page(
        "screening.html", routes=routes(visit), records=records, last=last_screening(visit)
    )


def _add_files(visit: Visit, spec: AssessmentSpec) -> list[str]:
    wanted, notes, problems = spec.analysis.screening, [], Problems()
    with uploaded(chunks_of(tables := files_if_any(visit, "assumptions"))) as upload:
        for name in tables:
            wanted.assumptions.extend(read_assumptions(upload.path(name, "assumptions")))
    if not (hazards := files_if_any(visit)):
        return []
    listed = visit.every(inventory.ListStructuresRequest(filter=spec.structure_filter))
    structures = [each.definition for each in listed]
    with uploaded(chunks_of(hazards)) as upload:
        for name in hazards:
            with problems.gathered():
                curves, own = read_hazard_curves(
                    upload.path(name, "files"), "", HazardCurve(), structures
                )
                wanted.hazard_curves.extend(curves)
                notes += own
        problems.raise_any()
    return notes


def _spec(visit: Visit) -> tuple[AssessmentSpec, list[str]]:
    given: Any = {name: visit.sent(name) for name in ("seed", "samples", "design_region")}
    spec = AssessmentSpec(
        title=visit.sent("title"),
        structure_filter=chosen_structures(visit),
        motions=visit.all_sent("motions"),
    )
    spec.analysis.screening.CopyFrom(message_of(ScreeningAnalysis, **given))
    spec.analysis.screening.SetInParent()
    if basis := visit.basis():
        spec.criteria.importance_weights.extend(basis.definition.criteria.importance_weights)
    return spec, _add_files(visit, spec)


def estimate(visit: Visit) -> Response:
    return estimate_page(visit, *_spec(visit))


def begin(visit: Visit) -> Response:
    return visit.go(start(visit, _spec(visit)[0]))


def _saved_as(name: str, content: str | bytes, media_type: str) -> Response:
    return Response(
        content, 200, {"Content-Disposition": f'attachment; filename="{name}"'}, media_type
    )


def assumptions(visit: Visit) -> Response:
    return _saved_as(USUAL_TABLE.name, USUAL_TABLE.read_bytes(), "text/csv")


def sample(visit: Visit) -> Response:
    found = visit.call(
        GetScreeningRequest(name=resource_name("verdicts", visit.asked("structure")))
    )
    if not found.screening.samples:
        raise not_found("A sample of that structure")
    name = resource_name("structures", found.structure, found.structure_revision)
    listed = visit.call(inventory.GetStructureRequest(name=name)).definition
    settings = visit.call(
        assessing.GetAssessmentRequest(name=found.assessment)
    ).spec.analysis.screening
    study = study_of_sample(listed, settings, found.screening.typical_sample)
    return _saved_as("sample.yaml", as_yaml(study), "application/yaml")
