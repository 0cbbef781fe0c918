"""Runs an assessment while something goes wrong, and checks that nothing came of it."""

import contextlib
import itertools
import json
import os
import signal
import threading
import time
import uuid
from collections import Counter
from pathlib import Path

import pierwise
from pierwise.client import ServerError
from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1.inventory_service_pb2 import CreateStructureRequest, ListStructuresRequest
from pierwise.v1.webhook_service_pb2 import CreateWebhookRequest, DeleteWebhookRequest
from tests.services.stack import ray_workers, until
from tests.services.support import wait_until_idle, without_provenance

# On a Ray worker's path, this makes one case take its process down.
POISONED_WORKERS = {"PYTHONPATH": str(Path(__file__).with_name("poison"))}


def kill_and_restart(*processes, after_s=2.0):
    """The restart is what Kubernetes or Compose would do."""
    for process in processes:
        process.kill()
    time.sleep(after_s)
    for process in processes:
        process.start()


def kill_a_worker(stack):
    """One that is in the middle of a task."""

    def busy():
        workers = ray_workers(stack.ray.node)
        return [pid for pid in workers if b"analyse" in Path(f"/proc/{pid}/cmdline").read_bytes()]

    os.kill(until(busy, ignoring=OSError)[0], signal.SIGKILL)


class _Writer(threading.Thread):
    """Defines structures all the while, and notes which of them the server acknowledged."""

    def __init__(self, client):
        super().__init__(daemon=True)
        self.client, self.label = client, uuid.uuid4().hex
        self.acknowledged, self.enough = set(), threading.Event()

    def run(self):
        for i in itertools.count():
            definition = {"id": f"{self.label}-{i}", "route": self.label}
            with contextlib.suppress(ServerError):
                self.client.inventory.CreateStructure(
                    CreateStructureRequest(definition=definition), timeout=5
                )
                self.acknowledged.add(definition["id"])
            if self.enough.wait(0.1):
                return

    def stored(self):
        pages = self.client.pages(
            self.client.inventory.ListStructures,
            ListStructuresRequest(filter=f"route = {self.label}"),
        )
        return {stored.definition.id for page in pages for stored in page.structures}


class Drill:
    def __init__(self, client, receiver, study):
        self.client, self.receiver, self.study = client, receiver, study
        self.expected = without_provenance(pierwise.assess(study))
        # In a screening, each bridge counts as a case.
        self.count = len(self.expected.cases) or len(self.expected.structures)

    def progress(self):
        return self.client.assessments.GetAssessment(api.GetAssessmentRequest(name=self.name))

    def forget_everything(self):
        """So that the same study must be computed again."""
        wait_until_idle(self.client)
        for page in list(
            self.client.pages(self.client.assessments.ListAssessments, api.ListAssessmentsRequest())
        ):
            for assessment in page.assessments:
                self.client.assessments.DeleteAssessment(
                    api.DeleteAssessmentRequest(name=assessment.name)
                )
        self.client.assessments.CleanUpObjects(api.CleanUpObjectsRequest())

    def run(self, *faults):
        """Each fault strikes once more cases have been checked, and before they all have."""
        client, writer = self.client, _Writer(self.client)
        path = f"/hooks/{writer.label}"
        webhook = client.webhooks.CreateWebhook(
            CreateWebhookRequest(webhook_id=writer.label, url=self.receiver.url + path)
        )
        self.name, done = client.submit(self.study).name, 0
        writer.start()
        try:
            for fault in faults:
                until(lambda done=done: self.progress().cases_done > done, 300)
                done = self.progress().cases_done
                assert done < self.count, "it finished before the fault"
                fault()
            with contextlib.suppress(AssertionError):
                until(lambda: self.progress().HasField("end_time"), 300)
            assert self.progress().HasField("end_time"), self.progress().status_message
        finally:
            writer.enough.set()
            writer.join()

        ended, result = self.progress(), client.result(self.name)
        times = Counter((c.structure, c.motion, c.input, c.angle_deg) for c in result.cases)
        assert len(times) == times.total() == len(self.expected.cases)
        assert ended.cases_done == self.count
        assert without_provenance(result) == self.expected
        assert writer.acknowledged
        assert writer.acknowledged <= writer.stored()
        events = [json.loads(body) for _, body in until(lambda: self.receiver.at(path), 120)]
        assert (
            len({event["id"] for event in events if event["assessment"]["name"] == self.name}) == 1
        )
        client.webhooks.DeleteWebhook(DeleteWebhookRequest(name=webhook.name))
        return ended


def check_that_poison_is_isolated(client, study, folder):
    """The study's structure `poison` crashes the workers under one input."""
    expected = pierwise.assess(study)
    result = client.save(client.submit(study).name, folder, report_details=1)
    (guilty,) = [
        case for case, right in zip(result.cases, expected.cases, strict=True) if case != right
    ]
    assert (guilty.structure, pierwise.short_name(guilty, "input")) == ("poison", "y_only")
    assert (pierwise.short_name(guilty, "verdict"), "crashed" in guilty.reason) == ("error", True)
    (structure,) = [structure for structure in result.structures if structure.id == "poison"]
    assert pierwise.short_name(structure, "verdict") in ("error", "fail")
