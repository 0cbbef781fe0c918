"""The methods of AssessmentService."""

import time
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from google.api.httpbody_pb2 import HttpBody
from google.protobuf.empty_pb2 import Empty
from sqlalchemy import Connection, case, select

from pierwise.v1 import assessment_service_pb2 as api
from pierwise.v1.assessment_pb2 import Assessment, AssessmentState, Purpose
from pierwise.v1.response_pb2 import History
from pierwise_services.access.offices import Offices, beyond_offices, made_within
from pierwise_services.assessments.cleanup import clean_up, unused_objects
from pierwise_services.assessments.deleting import delete_assessment, expire
from pierwise_services.assessments.drafting import ReceivedStudy, draft_selection
from pierwise_services.assessments.endings import end_assessment
from pierwise_services.assessments.estimates import estimate_of
from pierwise_services.assessments.files.requests import FileRequest
from pierwise_services.assessments.histories import governing_history
from pierwise_services.assessments.inspections import list_inspections
from pierwise_services.assessments.responses import responses_as_they_come
from pierwise_services.assessments.results import Results
from pierwise_services.backing import Backing
from pierwise_services.catalogue.ownership import hide_foreign_acceptances
from pierwise_services.catalogue.revisions import LOCK
from pierwise_services.database.tables import assessments, members
from pierwise_services.failures import OutageError, not_now
from pierwise_services.jobs.creation import Draft, accept
from pierwise_services.jobs.rows import (
    UNFINISHED,
    WITHOUT_OUTLINE,
    locked_row,
)
from pierwise_services.jobs.views import (
    assessment_row,
    narrowed,
    seen_in,
    view_of,
    visible,
    was_asked_within,
)
from pierwise_services.rpc.calls import Call
from pierwise_services.rpc.filters import (
    Condition,
    Fields,
    condition_of,
    enum_field,
    text_field,
    time_field,
)
from pierwise_services.rpc.paging import Pager

_WATCH_INTERVAL_S, _LONGEST_SILENCE_S = 0.2, 10


def _filters(own: Condition) -> Fields:
    """`own` keeps the assessments whose series and creator the caller is shown."""
    return {
        "state": enum_field(assessments.c.state, AssessmentState.DESCRIPTOR),
        "purpose": enum_field(assessments.c.purpose, Purpose.DESCRIPTOR),
        "earthquake": text_field(assessments.c.earthquake),
        "series": text_field(case((own, assessments.c.series), else_="")),
        "creator": text_field(case((own, assessments.c.creator), else_="")),
        "create_time": time_field(assessments.c.created),
    }


def _row_to_change(connection: Connection, name: str, limit: Offices) -> Any:
    row = assessment_row(connection, name, limit)
    foreign = select(members.c.position).filter_by(assessment=row.number)
    foreign = foreign.where(~seen_in(row, members.c.structure, limit)).limit(1)
    if not was_asked_within(row, limit) or (limit and connection.execute(foreign).first()):
        raise beyond_offices(f"{name} is not theirs alone.")
    return row


class Assessments:
    def __init__(
        self,
        backing: Backing,
        on_new_work: Callable[[], None],
        on_new_file: Callable[[], None],
        on_bridge_seen: Callable[[], None],
    ) -> None:
        self._backing, self._on_new_work, self._on_new_file = backing, on_new_work, on_new_file
        self._on_bridge_seen = on_bridge_seen
        self._database, self._settings = backing.database, backing.settings

    def _accept(
        self, requests: Sequence[Any], call: Call, draft: Callable[[Connection], Draft]
    ) -> Assessment:
        assessment = accept(self._database, self._settings, requests, call, draft)
        self._on_new_work()
        return assessment

    def create_assessment(self, request: api.CreateAssessmentRequest, call: Call) -> Assessment:
        def draft(connection: Connection) -> Draft:
            return draft_selection(
                connection, request.spec, self._settings, call.offices, request.validate_only
            )

        if not request.validate_only:
            return self._accept([request], call, draft)
        with self._database.reading() as connection:
            unsaved = (drafted := draft(connection)).assessment
            hide_foreign_acceptances(connection, unsaved.spec.criteria, call.offices)
            unsaved.estimate.CopyFrom(estimate_of(connection, drafted, self._settings))
        unsaved.structures, unsaved.cases = len(drafted.members), drafted.cases
        unsaved.purpose, unsaved.basis = drafted.purpose, drafted.basis_name
        unsaved.basis_revision = drafted.basis_revision
        return unsaved

    def submit_study(self, requests: Sequence[api.SubmitStudyRequest], call: Call) -> Assessment:
        study = ReceivedStudy(requests)
        return self._accept(requests, call, lambda c: study.draft(c, self._settings, call.offices))

    def get_assessment(self, request: Any, call: Call) -> Assessment:
        with self._database.reading() as connection:
            row = assessment_row(connection, request.name, call.offices)
        return view_of(self._database, row, call.offices)

    def list_assessments(
        self, request: api.ListAssessmentsRequest, call: Call
    ) -> api.ListAssessmentsResponse:
        with self._database.reading() as connection:
            fields = _filters(made_within(connection, assessments.c.offices, call.offices))
            query = WITHOUT_OUTLINE.where(visible(connection, call.offices))
        query = query.where(condition_of(request.filter, fields))
        rows, token = Pager(request).rows(self._database, query, assessments.c.number, falling=True)
        listed = [view_of(self._database, row, call.offices) for row in rows]
        return api.ListAssessmentsResponse(assessments=listed, next_page_token=token)

    def watch_assessment(self, request: Any, call: Call) -> Iterator[Assessment]:
        last, sent = None, 0.0
        while True:
            assessment = self.get_assessment(request, call)
            if assessment != last or time.monotonic() > sent + _LONGEST_SILENCE_S:
                self._backing.authenticator.caller(call.token)  # It may have been revoked since.
                last, sent = assessment, time.monotonic()
                yield assessment
            if assessment.state not in UNFINISHED:
                return
            if self._backing.stopping.wait(_WATCH_INTERVAL_S):
                raise OutageError("this server is stopping")
            call.must_be_wanted()

    def cancel_assessment(self, request: api.CancelAssessmentRequest, call: Call) -> Assessment:
        with self._database.writing() as connection:
            number = _row_to_change(connection, request.name, call.offices).number
            if (row := locked_row(connection, number)).state in UNFINISHED:
                call.act.record(connection, request.name)
                end_assessment(connection, row, AssessmentState.ASSESSMENT_STATE_CANCELLED)
            return narrowed(connection, locked_row(connection, number), call.offices)

    def delete_assessment(self, request: api.DeleteAssessmentRequest, call: Call) -> Empty:
        with self._database.writing(LOCK) as connection:
            if (row := _row_to_change(connection, request.name, call.offices)).state in UNFINISHED:
                raise not_now(f"{request.name} has not ended. Cancel it first.")
            delete_assessment(connection, call.act, row)
        return Empty()

    def _results(self, request: Any, call: Call) -> Results:
        return Results(self._database, request.parent, call.offices, "parent")

    def list_structure_results(
        self, request: api.ListStructureResultsRequest, call: Call
    ) -> api.ListStructureResultsResponse:
        return self._results(request, call).structures(request)

    def list_case_results(
        self, request: api.ListCaseResultsRequest, call: Call
    ) -> api.ListCaseResultsResponse:
        return self._results(request, call).cases(request)

    def get_history(self, request: api.GetHistoryRequest, call: Call) -> History:
        # A bridge's page asks for this, and its visitor often asks for the report next.
        self._on_bridge_seen()
        return governing_history(self._backing, request, call.offices)

    def list_changes(self, request: api.ListChangesRequest, call: Call) -> api.ListChangesResponse:
        return self._results(request, call).changes(request)

    def list_inspections(
        self, request: api.ListInspectionsRequest, call: Call
    ) -> api.ListInspectionsResponse:
        return list_inspections(self._results(request, call), request)

    def prepare_file(self, request: api.PrepareFileRequest, call: Call) -> api.PreparedFile:
        return FileRequest(self._backing, request, call, self._on_new_file).prepare()

    def download_file(self, request: api.DownloadFileRequest, call: Call) -> Iterator[HttpBody]:
        return FileRequest(self._backing, request, call, self._on_new_file).download()

    def read_result(
        self, request: api.ReadResultRequest, call: Call
    ) -> Iterator[api.ReadResultResponse]:
        return Results(self._database, request.name, call.offices).pieces()

    def read_responses(
        self, request: api.ReadResponsesRequest, call: Call
    ) -> Iterator[api.ReadResponsesResponse]:
        watched = self.watch_assessment(request, call)
        return responses_as_they_come(self._backing, request, call.offices, watched)

    def clean_up_objects(
        self, request: api.CleanUpObjectsRequest, call: Call
    ) -> api.CleanUpObjectsResponse:
        dry = request.validate_only
        expired = expire(self._database, self._settings.keep_assessments_days, dry)
        found = (unused_objects if dry else clean_up)(self._backing)
        if found and not dry:
            with self._database.writing() as connection:
                call.act.record(connection, "objects", f"{len(found)} deleted")
        return api.CleanUpObjectsResponse(
            objects=len(found), size_mb=sum(o.size for o in found) / 1e6, assessments=expired
        )
