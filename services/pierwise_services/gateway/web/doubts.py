"""Accepting a doubt with a reason, and withdrawing that."""

from starlette.responses import Response

from pierwise.errors import Problems, refusal
from pierwise.inputs.rules import broken_rules
from pierwise.naming import short_name
from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1 import checker_service_pb2 as checker
from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise.v1.doubt_pb2 import Acceptance
from pierwise.v1.verdict_service_pb2 import UpdateBasisRequest
from pierwise_services.gateway.web.assessments import named_assessment
from pierwise_services.gateway.web.bridge import assess_and_return
from pierwise_services.gateway.web.jobs.basis import required_basis, same_structures_on_basis
from pierwise_services.gateway.web.visit import Visit, message_of

_ACCEPTED = {"paths": ["criteria.accepted_doubts"]}


def _acceptance(visit: Visit, *structures: str) -> Acceptance:
    acceptance = message_of(Acceptance, code=visit.sent("code"), reason=visit.sent("reason"))
    acceptance.structures.extend(structures)
    Problems(broken_rules(acceptance)).raise_any()
    return acceptance


def _add_to_basis(visit: Visit, acceptance: Acceptance) -> None:
    stored = required_basis(visit)
    if acceptance not in (accepted := stored.definition.criteria.accepted_doubts):
        accepted.append(acceptance)
        visit.call(UpdateBasisRequest(definition=stored.definition, etag=stored.etag))


def _add_to_trial(visit: Visit, spec: AssessmentSpec, acceptance: Acceptance) -> None:
    """Adds it to the spec's criteria, which are the stored ones if it names any."""
    if not spec.criteria_name:
        spec.criteria.accepted_doubts.append(acceptance)
        return
    stored = visit.call(
        checker.GetCriteriaRequest(name=spec.criteria_name.partition("/revisions/")[0])
    )
    stored.definition.accepted_doubts.append(acceptance)
    change = checker.UpdateCriteriaRequest(
        name=stored.name, definition=stored.definition, etag=stored.etag
    )
    spec.criteria_name = visit.call(change).name
    spec.ClearField("criteria")


def accept_for_assessment(visit: Visit) -> Response:
    earlier, acceptance = named_assessment(visit), _acceptance(visit)
    spec = earlier.spec
    request: api.CreateAssessmentRequest | checker.RecheckAssessmentRequest
    if short_name(earlier, "purpose") == "official":
        _add_to_basis(visit, acceptance)
        request = api.CreateAssessmentRequest(spec=same_structures_on_basis(spec))
    elif earlier.motion_revisions:
        _add_to_trial(visit, spec, acceptance)
        spec.on_basis, spec.trial, spec.series = False, True, ""
        request = api.CreateAssessmentRequest(spec=spec)
    else:
        _add_to_trial(visit, spec, acceptance)
        request = checker.RecheckAssessmentRequest(
            name=earlier.name, criteria=spec.criteria, criteria_name=spec.criteria_name
        )
    return visit.go(f"/ui/{visit.call(request).name}")


def accept_for_structure(visit: Visit) -> Response:
    """An acceptance that names no structure is for them all, so one must be named here."""
    if not (structure := visit.sent("structure")):
        raise refusal("no structure is named", "Load the page again")
    _add_to_basis(visit, _acceptance(visit, structure))
    return assess_and_return(visit, visit.sent("bridge"), structure)


def withdraw(visit: Visit) -> Response:
    definition = required_basis(visit).definition
    accepted = definition.criteria.accepted_doubts
    kept = [each for place, each in enumerate(accepted) if str(place) != visit.sent("place")]
    del accepted[:]
    accepted.extend(kept)
    etag = visit.sent("etag") or "none"
    visit.call(UpdateBasisRequest(definition=definition, update_mask=_ACCEPTED, etag=etag))
    return visit.go("/ui/basis?withdrawn=1")
