from google.api import annotations_pb2 as _annotations_pb2
from google.api import httpbody_pb2 as _httpbody_pb2
from google.protobuf import empty_pb2 as _empty_pb2
from pierwise.v1 import access_pb2 as _access_pb2
from pierwise.v1 import assessment_pb2 as _assessment_pb2
from pierwise.v1 import doubt_pb2 as _doubt_pb2
from pierwise.v1 import position_pb2 as _position_pb2
from pierwise.v1 import response_pb2 as _response_pb2
from pierwise.v1 import result_pb2 as _result_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from pierwise.v1 import sampled_motion_pb2 as _sampled_motion_pb2
from pierwise.v1 import screening_pb2 as _screening_pb2
from pierwise.v1 import structure_pb2 as _structure_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class FileState(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    FILE_STATE_UNSPECIFIED: _ClassVar[FileState]
    FILE_STATE_QUEUED: _ClassVar[FileState]
    FILE_STATE_RUNNING: _ClassVar[FileState]
    FILE_STATE_READY: _ClassVar[FileState]
    FILE_STATE_FAILED: _ClassVar[FileState]
FILE_STATE_UNSPECIFIED: FileState
FILE_STATE_QUEUED: FileState
FILE_STATE_RUNNING: FileState
FILE_STATE_READY: FileState
FILE_STATE_FAILED: FileState

class CreateAssessmentRequest(_message.Message):
    __slots__ = ("spec", "request_id", "validate_only")
    SPEC_FIELD_NUMBER: _ClassVar[int]
    REQUEST_ID_FIELD_NUMBER: _ClassVar[int]
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    spec: _assessment_pb2.AssessmentSpec
    request_id: str
    validate_only: bool
    def __init__(self, spec: _Optional[_Union[_assessment_pb2.AssessmentSpec, _Mapping]] = ..., request_id: _Optional[str] = ..., validate_only: _Optional[bool] = ...) -> None: ...

class SubmitStudyRequest(_message.Message):
    __slots__ = ("spec", "request_id", "structures", "motions", "label_names", "notes")
    SPEC_FIELD_NUMBER: _ClassVar[int]
    REQUEST_ID_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    LABEL_NAMES_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    spec: _assessment_pb2.AssessmentSpec
    request_id: str
    structures: _containers.RepeatedCompositeFieldContainer[_structure_pb2.Structure]
    motions: _containers.RepeatedCompositeFieldContainer[_sampled_motion_pb2.SampledMotion]
    label_names: _containers.RepeatedScalarFieldContainer[str]
    notes: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, spec: _Optional[_Union[_assessment_pb2.AssessmentSpec, _Mapping]] = ..., request_id: _Optional[str] = ..., structures: _Optional[_Iterable[_Union[_structure_pb2.Structure, _Mapping]]] = ..., motions: _Optional[_Iterable[_Union[_sampled_motion_pb2.SampledMotion, _Mapping]]] = ..., label_names: _Optional[_Iterable[str]] = ..., notes: _Optional[_Iterable[str]] = ...) -> None: ...

class GetAssessmentRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class ListAssessmentsRequest(_message.Message):
    __slots__ = ("page_size", "page_token", "filter")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    filter: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListAssessmentsResponse(_message.Message):
    __slots__ = ("assessments", "next_page_token")
    ASSESSMENTS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    assessments: _containers.RepeatedCompositeFieldContainer[_assessment_pb2.Assessment]
    next_page_token: str
    def __init__(self, assessments: _Optional[_Iterable[_Union[_assessment_pb2.Assessment, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class WatchAssessmentRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class CancelAssessmentRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class DeleteAssessmentRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class ListStructureResultsRequest(_message.Message):
    __slots__ = ("parent", "page_size", "page_token", "filter")
    PARENT_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    parent: str
    page_size: int
    page_token: str
    filter: str
    def __init__(self, parent: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListStructureResultsResponse(_message.Message):
    __slots__ = ("structures", "next_page_token")
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    structures: _containers.RepeatedCompositeFieldContainer[AssessedStructure]
    next_page_token: str
    def __init__(self, structures: _Optional[_Iterable[_Union[AssessedStructure, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class AssessedStructure(_message.Message):
    __slots__ = ("result", "structure_revision")
    RESULT_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_REVISION_FIELD_NUMBER: _ClassVar[int]
    result: _result_pb2.StructureResult
    structure_revision: str
    def __init__(self, result: _Optional[_Union[_result_pb2.StructureResult, _Mapping]] = ..., structure_revision: _Optional[str] = ...) -> None: ...

class ListCaseResultsRequest(_message.Message):
    __slots__ = ("parent", "page_size", "page_token", "structure_filter")
    PARENT_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_FILTER_FIELD_NUMBER: _ClassVar[int]
    parent: str
    page_size: int
    page_token: str
    structure_filter: str
    def __init__(self, parent: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., structure_filter: _Optional[str] = ...) -> None: ...

class ListCaseResultsResponse(_message.Message):
    __slots__ = ("cases", "next_page_token")
    CASES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    cases: _containers.RepeatedCompositeFieldContainer[_result_pb2.CaseResult]
    next_page_token: str
    def __init__(self, cases: _Optional[_Iterable[_Union[_result_pb2.CaseResult, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class GetHistoryRequest(_message.Message):
    __slots__ = ("name", "quantities")
    NAME_FIELD_NUMBER: _ClassVar[int]
    QUANTITIES_FIELD_NUMBER: _ClassVar[int]
    name: str
    quantities: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, name: _Optional[str] = ..., quantities: _Optional[_Iterable[str]] = ...) -> None: ...

class ListChangesRequest(_message.Message):
    __slots__ = ("parent", "page_size", "page_token", "filter")
    PARENT_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    parent: str
    page_size: int
    page_token: str
    filter: str
    def __init__(self, parent: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListChangesResponse(_message.Message):
    __slots__ = ("changes", "next_page_token")
    CHANGES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    changes: _containers.RepeatedCompositeFieldContainer[_assessment_pb2.Change]
    next_page_token: str
    def __init__(self, changes: _Optional[_Iterable[_Union[_assessment_pb2.Change, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class ListInspectionsRequest(_message.Message):
    __slots__ = ("parent", "page_size", "page_token")
    PARENT_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    parent: str
    page_size: int
    page_token: str
    def __init__(self, parent: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ...) -> None: ...

class ListInspectionsResponse(_message.Message):
    __slots__ = ("inspections", "next_page_token", "warning")
    INSPECTIONS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    WARNING_FIELD_NUMBER: _ClassVar[int]
    inspections: _containers.RepeatedCompositeFieldContainer[Inspection]
    next_page_token: str
    warning: str
    def __init__(self, inspections: _Optional[_Iterable[_Union[Inspection, _Mapping]]] = ..., next_page_token: _Optional[str] = ..., warning: _Optional[str] = ...) -> None: ...

class Inspection(_message.Message):
    __slots__ = ("rank", "bridge_id", "name", "route", "position", "finding", "structure", "ratio", "station", "station_km", "reason", "doubts", "not_covered", "damage_state", "damage_estimate")
    RANK_FIELD_NUMBER: _ClassVar[int]
    BRIDGE_ID_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    ROUTE_FIELD_NUMBER: _ClassVar[int]
    POSITION_FIELD_NUMBER: _ClassVar[int]
    FINDING_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    STATION_FIELD_NUMBER: _ClassVar[int]
    STATION_KM_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    NOT_COVERED_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_STATE_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_ESTIMATE_FIELD_NUMBER: _ClassVar[int]
    rank: int
    bridge_id: str
    name: str
    route: str
    position: _position_pb2.Position
    finding: str
    structure: str
    ratio: float
    station: str
    station_km: float
    reason: str
    doubts: _containers.RepeatedCompositeFieldContainer[_doubt_pb2.Doubt]
    not_covered: _containers.RepeatedScalarFieldContainer[_doubt_pb2.NotCovered]
    damage_state: _result_pb2.DamageState
    damage_estimate: _screening_pb2.DamageEstimate
    def __init__(self, rank: _Optional[int] = ..., bridge_id: _Optional[str] = ..., name: _Optional[str] = ..., route: _Optional[str] = ..., position: _Optional[_Union[_position_pb2.Position, _Mapping]] = ..., finding: _Optional[str] = ..., structure: _Optional[str] = ..., ratio: _Optional[float] = ..., station: _Optional[str] = ..., station_km: _Optional[float] = ..., reason: _Optional[str] = ..., doubts: _Optional[_Iterable[_Union[_doubt_pb2.Doubt, _Mapping]]] = ..., not_covered: _Optional[_Iterable[_Union[_doubt_pb2.NotCovered, str]]] = ..., damage_state: _Optional[_Union[_result_pb2.DamageState, str]] = ..., damage_estimate: _Optional[_Union[_screening_pb2.DamageEstimate, _Mapping]] = ...) -> None: ...

class PrepareFileRequest(_message.Message):
    __slots__ = ("name", "language", "structure_filter")
    NAME_FIELD_NUMBER: _ClassVar[int]
    LANGUAGE_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_FILTER_FIELD_NUMBER: _ClassVar[int]
    name: str
    language: str
    structure_filter: str
    def __init__(self, name: _Optional[str] = ..., language: _Optional[str] = ..., structure_filter: _Optional[str] = ...) -> None: ...

class PreparedFile(_message.Message):
    __slots__ = ("name", "state", "progress", "size_mb", "status_message")
    NAME_FIELD_NUMBER: _ClassVar[int]
    STATE_FIELD_NUMBER: _ClassVar[int]
    PROGRESS_FIELD_NUMBER: _ClassVar[int]
    SIZE_MB_FIELD_NUMBER: _ClassVar[int]
    STATUS_MESSAGE_FIELD_NUMBER: _ClassVar[int]
    name: str
    state: FileState
    progress: float
    size_mb: float
    status_message: str
    def __init__(self, name: _Optional[str] = ..., state: _Optional[_Union[FileState, str]] = ..., progress: _Optional[float] = ..., size_mb: _Optional[float] = ..., status_message: _Optional[str] = ...) -> None: ...

class DownloadFileRequest(_message.Message):
    __slots__ = ("name", "language", "structure_filter")
    NAME_FIELD_NUMBER: _ClassVar[int]
    LANGUAGE_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_FILTER_FIELD_NUMBER: _ClassVar[int]
    name: str
    language: str
    structure_filter: str
    def __init__(self, name: _Optional[str] = ..., language: _Optional[str] = ..., structure_filter: _Optional[str] = ...) -> None: ...

class ReadResultRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class ReadResultResponse(_message.Message):
    __slots__ = ("result",)
    RESULT_FIELD_NUMBER: _ClassVar[int]
    result: _result_pb2.Result
    def __init__(self, result: _Optional[_Union[_result_pb2.Result, _Mapping]] = ...) -> None: ...

class ReadResponsesRequest(_message.Message):
    __slots__ = ("name", "structures_sent")
    NAME_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_SENT_FIELD_NUMBER: _ClassVar[int]
    name: str
    structures_sent: int
    def __init__(self, name: _Optional[str] = ..., structures_sent: _Optional[int] = ...) -> None: ...

class ReadResponsesResponse(_message.Message):
    __slots__ = ("responses", "histories", "assessment", "structures_sent")
    class HistoriesEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: _response_pb2.History
        def __init__(self, key: _Optional[str] = ..., value: _Optional[_Union[_response_pb2.History, _Mapping]] = ...) -> None: ...
    RESPONSES_FIELD_NUMBER: _ClassVar[int]
    HISTORIES_FIELD_NUMBER: _ClassVar[int]
    ASSESSMENT_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_SENT_FIELD_NUMBER: _ClassVar[int]
    responses: _containers.RepeatedCompositeFieldContainer[_response_pb2.Response]
    histories: _containers.MessageMap[str, _response_pb2.History]
    assessment: _assessment_pb2.Assessment
    structures_sent: int
    def __init__(self, responses: _Optional[_Iterable[_Union[_response_pb2.Response, _Mapping]]] = ..., histories: _Optional[_Mapping[str, _response_pb2.History]] = ..., assessment: _Optional[_Union[_assessment_pb2.Assessment, _Mapping]] = ..., structures_sent: _Optional[int] = ...) -> None: ...

class CleanUpObjectsRequest(_message.Message):
    __slots__ = ("validate_only",)
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    validate_only: bool
    def __init__(self, validate_only: _Optional[bool] = ...) -> None: ...

class CleanUpObjectsResponse(_message.Message):
    __slots__ = ("objects", "size_mb", "assessments")
    OBJECTS_FIELD_NUMBER: _ClassVar[int]
    SIZE_MB_FIELD_NUMBER: _ClassVar[int]
    ASSESSMENTS_FIELD_NUMBER: _ClassVar[int]
    objects: int
    size_mb: float
    assessments: int
    def __init__(self, objects: _Optional[int] = ..., size_mb: _Optional[float] = ..., assessments: _Optional[int] = ...) -> None: ...
