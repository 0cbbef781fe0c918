"""What the tests of the services build on."""

import contextlib
import itertools
import json
from urllib.parse import urlsplit

import pytest

import pierwise
from pierwise.client import ServerError, resource_name
from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise.v1.assessment_service_pb2 import (
    CreateAssessmentRequest,
    ListAssessmentsRequest,
    ListChangesRequest,
)
from pierwise.v1.inventory_service_pb2 import GetStructureRequest, UpdateStructureRequest
from pierwise.v1.verdict_service_pb2 import ListVerdictsRequest, UpdateBasisRequest
from pierwise.v1.webhook_service_pb2 import ListDeliveriesRequest
from pierwise_services.database.tables import records
from tests.services.stack import until
from tests.support import burst, motion, pier, study, verdict

# Servers outlive a test, and remember. A motion of its own keeps a test's cases from being known.
_seeds = itertools.count(100)


def fresh_motion(folder, id="M", peak=6.0, seconds=6.0, **options):
    east, north = (burst(next(_seeds), peak, seconds) for _ in range(2))
    return motion(folder, id, east=east, north=north, **options)


def piers(count, prefix="P"):
    return [pier(f"{prefix}{i:04}", height=5 + 2 * i / count) for i in range(count)]


def as_structure(plain):
    return pierwise.load_study({"structures": [plain]}).structures[0]


@contextlib.contextmanager
def refused(code, words=""):
    with pytest.raises(ServerError) as caught:
        yield caught
    assert caught.value.code.name == code, caught.value
    assert words in str(caught.value)


def wait_until_idle(client):
    """An earlier test may have left an assessment to finish by itself."""
    unfinished = ListAssessmentsRequest(filter="state = queued OR state = running")
    until(lambda: not client.assessments.ListAssessments(unfinished).assessments)


def settled(scope, webhook):
    def listed():
        deliveries = scope.client.webhooks.ListDeliveries(
            ListDeliveriesRequest(parent=webhook.name)
        ).deliveries
        return (
            all(pierwise.short_name(delivery, "state") == "delivered" for delivery in deliveries)
            and deliveries
        )

    return until(listed)


def events_of(scope, webhook, receiver, kind):
    """Those that have been put in its outbox so far, as they arrived."""
    settled(scope, webhook)
    events = (json.loads(body) for _, body in receiver.at(urlsplit(webhook.url).path))
    return [event for event in events if event["type"] == kind]


def object_holding(platform, kind, case):
    return platform.database.one(
        records.select().filter_by(kind=kind, key=case.response_key)
    ).object


def without_provenance(result):
    result.ClearField("provenance")
    return result


class Scope:
    """A corner of a shared inventory: all that has an id that starts with the prefix."""

    def __init__(self, client, folder, prefix):
        self.client, self.folder, self.prefix = client, folder, prefix
        self.filter = f'id >= "{prefix}" AND id < "{prefix}~"'

    def name(self, id, collection="structures"):
        return resource_name(collection, self.prefix + id)

    def add(self, structures=(), motions=()):
        own = (
            [each | {"id": self.prefix + each["id"]} for each in given]
            for given in (structures, motions)
        )
        self.study = study(*own)
        return self.client.import_inventory(self.study)

    def spec(self, **fields):
        usual = {
            "structure_filter": self.filter,
            "motion_filter": self.filter,
            "series": self.prefix,
        }
        return AssessmentSpec(**(usual | {"analysis": {"inputs": ["INPUT_SIMULTANEOUS"]}} | fields))

    def start(self, request_id="", **fields):
        request = CreateAssessmentRequest(spec=self.spec(**fields), request_id=request_id)
        return self.client.assessments.CreateAssessment(request)

    def assess(self, **fields):
        return self.client.wait(self.start(**fields).name)

    def set_basis(self, *motions, name="Level 2", **fields):
        """The server has one basis, so this replaces that of any earlier test."""
        usual = {"analysis": {"inputs": ["INPUT_SIMULTANEOUS"]}}
        definition = (
            usual | fields | {"name": name, "motions": [self.name(m, "motions") for m in motions]}
        )
        request = UpdateBasisRequest(definition=definition, update_mask={"paths": ["*"]})
        return self.client.verdicts.UpdateBasis(request)

    def run(self, **spec):
        request = CreateAssessmentRequest(spec={"structure_filter": self.filter} | spec)
        return self.client.wait(self.client.assessments.CreateAssessment(request).name)

    def official(self):
        listed = self.client.verdicts.ListVerdicts(ListVerdictsRequest(filter=self.filter)).verdicts
        for each in listed:  # Filters read copies, which must never differ from what is shown.
            facts = {name: getattr(each, name) for name in ("structure_changed", "basis_changed")}
            wanted = {
                "id": json.dumps(each.structure, ensure_ascii=False),
                "verdict": verdict(each),
            } | facts
            text = " AND ".join(f"{name} = {value}" for name, value in wanted.items())
            assert self.client.verdicts.ListVerdicts(ListVerdictsRequest(filter=text)).verdicts == [
                each
            ]
        return {each.structure.removeprefix(self.prefix): each for each in listed}

    def verdicts(self):
        return {id: verdict(each) for id, each in self.official().items()}

    def stored(self, id):
        return self.client.inventory.GetStructure(GetStructureRequest(name=self.name(id)))

    def corrode(self, id, loss_mm):
        definition = {"column": {"pipe": {"corrosion_loss_mm": loss_mm}}}
        return self.client.inventory.UpdateStructure(
            UpdateStructureRequest(name=self.name(id), definition=definition)
        )

    def changes(self, assessment):
        listed = self.client.assessments.ListChanges(
            ListChangesRequest(parent=assessment.name)
        ).changes
        return {change.structure.removeprefix(self.prefix): change for change in listed}
