"""The stubs of every service, and the few tasks that take more than one call."""

import os
import re
import uuid
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, Protocol, Self, TypeVar

from pierwise.assessment.plan import make_plan, vet_structure
from pierwise.client.connection import Connection, open_channel
from pierwise.client.errors import ServerError, from_message
from pierwise.client.uploads import submission, to_be_merged, with_contents, with_files
from pierwise.errors import Problems, refusal
from pierwise.inputs.archives import MOST_UNPACKED_BYTES
from pierwise.inputs.shaking_files import MOST_SHAKING_BYTES
from pierwise.inputs.study_file import StudyLike, open_study, parse_study
from pierwise.reports.folder import (
    refuse_another_kind,
    refuse_to_overwrite,
    write_for_people,
    write_tables,
)
from pierwise.reports.language.translation import Language
from pierwise.storage.responses import ResponseStore
from pierwise.v1.access_service_pb2_grpc import AccessServiceStub
from pierwise.v1.assessment_pb2 import Assessment
from pierwise.v1.assessment_service_pb2 import (
    ReadResponsesRequest,
    ReadResultRequest,
    WatchAssessmentRequest,
)
from pierwise.v1.assessment_service_pb2_grpc import AssessmentServiceStub
from pierwise.v1.checker_service_pb2_grpc import CheckerServiceStub
from pierwise.v1.earthquake_service_pb2 import Earthquake, StoredEarthquake, UploadEarthquakeRequest
from pierwise.v1.earthquake_service_pb2_grpc import EarthquakeServiceStub
from pierwise.v1.inventory_service_pb2 import (
    ImportInventoryRequest,
    ImportInventoryResponse,
    StoredMotion,
    UploadMotionRequest,
)
from pierwise.v1.inventory_service_pb2_grpc import InventoryServiceStub
from pierwise.v1.motion_pb2 import Motion
from pierwise.v1.response_pb2 import History, Response
from pierwise.v1.result_pb2 import Result
from pierwise.v1.scheduler_service_pb2_grpc import SchedulerServiceStub
from pierwise.v1.verdict_service_pb2_grpc import VerdictServiceStub
from pierwise.v1.webhook_service_pb2_grpc import WebhookServiceStub

DEFAULT_SERVER = "127.0.0.1:7400"

Location = str | os.PathLike[str]
Watcher = Callable[[Assessment], None]


class _Page(Protocol):
    next_page_token: str


class _PageRequest(Protocol):
    page_token: str


Page = TypeVar("Page", bound=_Page)
PageRequest = TypeVar("PageRequest", bound=_PageRequest)


class Client:
    """What is omitted comes from PIERWISE_SERVER, PIERWISE_TOKEN and PIERWISE_CA_FILE.

    Once the server has answered, a call that is safe to repeat waits out an outage of up to
    `patience_s`. A call that fails raises `ServerError`.
    """

    def __init__(
        self,
        server: str | None = None,
        token: str | None = None,
        *,
        ca_file: Location | None = None,
        patience_s: float = 300,
    ) -> None:
        self.server = server or os.environ.get("PIERWISE_SERVER") or DEFAULT_SERVER
        bearer = (os.environ.get("PIERWISE_TOKEN", "") if token is None else token).strip()
        if not re.fullmatch(r"[ -~]*", bearer):
            raise refusal("the token holds a character that no token has", "Copy it again")
        ca_file = ca_file or os.environ.get("PIERWISE_CA_FILE")
        channel = open_channel(self.server, Path(ca_file) if ca_file else None)
        self._connection = Connection(channel, lambda: bearer, patience_s)
        connection: Any = self._connection
        self.inventory = InventoryServiceStub(connection)
        self.verdicts = VerdictServiceStub(connection)
        self.earthquakes = EarthquakeServiceStub(connection)
        self.assessments = AssessmentServiceStub(connection)
        self.checker = CheckerServiceStub(connection)
        self.scheduler = SchedulerServiceStub(connection)
        self.webhooks = WebhookServiceStub(connection)
        self.access = AccessServiceStub(connection)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.close()

    @staticmethod
    def pages(method: Callable[[PageRequest], Page], request: PageRequest) -> Iterator[Page]:
        """Every page of a list. The request's `page_token` moves along with them."""
        while True:
            yield (page := method(request))
            request.page_token = page.next_page_token
            if not page.next_page_token:
                return

    def import_inventory(
        self,
        study: StudyLike,
        *,
        dry_run: bool = False,
        merge: bool = False,
        list_changes: bool = False,
    ) -> ImportInventoryResponse:
        """Puts the structures and motions of a study, or the rows of a table, in the inventory.

        Each replaces the one with its id; or with `merge`, changes only the fields that it gives.
        """
        first = ImportInventoryRequest(
            validate_only=dry_run, merge=merge, list_changes=list_changes
        )
        if merge:  # Only the server can make its structures whole, so it reads the tables.
            messages = to_be_merged(first, source := parse_study(study))
        else:
            plan = make_plan(source := open_study(study, vet_structure), needs_motions=False)
            messages = list(with_contents(first, source.study.structures, plan.motions))
        try:
            response = self.inventory.ImportInventory(iter(messages))
        except ServerError as error:
            if not (merge and error.problems):
                raise
            first.validate_only = True  # A refusal has only the first few problems.
            if not (response := self.inventory.ImportInventory(iter(messages))).problems:
                raise
        with source.locating_problems():
            Problems(map(from_message, response.problems)).raise_any()
        response.notes.extend(source.notes)
        return response

    def upload_motion(self, definition: Motion, files: Iterable[Location]) -> list[StoredMotion]:
        """The definition's paths are the names of these files, without their folders."""
        messages = with_files(UploadMotionRequest(definition=definition), map(Path, files))
        return list(self.inventory.UploadMotion(messages).motions)

    def upload_earthquake(
        self, definition: Earthquake, files: Iterable[Location], shaking: Location | None = None
    ) -> StoredEarthquake:
        """Defines an earthquake from its stations' record files, or adds these to it.

        `shaking` is the grid of its ShakeMap, or a table of its stations' intensities.
        """
        messages = with_files(
            UploadEarthquakeRequest(definition=definition), map(Path, files), MOST_UNPACKED_BYTES
        )
        _, *of_shaking = with_files(
            UploadEarthquakeRequest(), [Path(shaking)] if shaking else [], MOST_SHAKING_BYTES
        )
        rest = (UploadEarthquakeRequest(shaking_file=each.files) for each in of_shaking)
        return self.earthquakes.UploadEarthquake(iter([*messages, *rest]))

    def submit(
        self,
        study: StudyLike,
        *,
        series: str = "",
        request_id: str = "",
        out: Location | None = None,
    ) -> Assessment:
        """Starts an assessment of a study, which is read here. The inventory is not touched.

        If `out` is where the result will be saved, it is checked that no input lies in its way.
        """
        source = open_study(study, vet_structure)
        plan = make_plan(source)
        if out is not None:
            refuse_to_overwrite(source.files, Path(out))
        return self.assessments.SubmitStudy(
            submission(plan, series, request_id or uuid.uuid4().hex)
        )

    def wait(self, name: str, watcher: Watcher | None = None) -> Assessment:
        """The assessment once it has ended, in whatever state. `watcher` sees it on the way."""

        def watch() -> Assessment:
            for assessment in self.assessments.WatchAssessment(WatchAssessmentRequest(name=name)):
                if watcher:
                    watcher(assessment)
            return assessment

        return self._connection.patiently(watch)

    def result(self, name: str) -> Result:
        """The whole result of an assessment that has succeeded."""

        def read() -> Result:
            result = Result()
            for piece in self.assessments.ReadResult(ReadResultRequest(name=name)):
                result.MergeFrom(piece.result)
            return result

        return self._connection.patiently(read)

    def _fetch_responses(self, name: str, store: ResponseStore, watcher: Watcher | None) -> None:
        request = ReadResponsesRequest(name=name)

        def fetch() -> None:
            for piece in self.assessments.ReadResponses(request):
                store.put([*((r.key, r) for r in piece.responses), *piece.histories.items()])
                if piece.HasField("assessment"):
                    request.structures_sent = piece.structures_sent
                    if watcher:
                        watcher(piece.assessment)

        self._connection.patiently(fetch)

    def save(
        self,
        name: str,
        out: Location,
        *,
        report: bool = True,
        report_details: int = 100,
        language: Language = "en",
        pdf: bool = False,
        bridge: str = "",
        watcher: Watcher | None = None,
    ) -> Result:
        """Waits for an assessment, and writes the same files as `pierwise.assess`."""
        with ResponseStore(Path(out)) as store:
            self._fetch_responses(name, store, watcher)
            result = self.result(name)
            refuse_another_kind(
                Path(out), result.analysis.HasField("screening"), bool(result.cases)
            )
            write_tables(result, Path(out))
            if report or pdf:
                write_for_people(
                    result,
                    partial(store.get, History),
                    Path(out),
                    report_details,
                    language,
                    response_of=partial(store.get, Response),
                    bridge=bridge,
                    pdf=pdf,
                )
        return result
