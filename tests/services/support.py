"""What the tests of the services build on."""

import contextlib
import itertools

import pytest

import pierwise
from pierwise.client import ServerError, resource_name
from pierwise.v1.assessment_pb2 import AssessmentSpec
from pierwise.v1.assessment_service_pb2 import (
    CreateAssessmentRequest,
    ListAssessmentsRequest,
    ListChangesRequest,
)
from pierwise.v1.inventory_service_pb2 import UpdateStructureRequest
from pierwise_services.database.tables import records
from tests.services.stack import until
from tests.support import burst, motion, pier, study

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
