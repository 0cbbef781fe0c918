import datetime

from google.api import annotations_pb2 as _annotations_pb2
from google.protobuf import field_mask_pb2 as _field_mask_pb2
from google.protobuf import timestamp_pb2 as _timestamp_pb2
from pierwise.v1 import access_pb2 as _access_pb2
from pierwise.v1 import assessment_pb2 as _assessment_pb2
from pierwise.v1 import doubt_pb2 as _doubt_pb2
from pierwise.v1 import position_pb2 as _position_pb2
from pierwise.v1 import result_pb2 as _result_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from pierwise.v1 import screening_pb2 as _screening_pb2
from pierwise.v1 import study_pb2 as _study_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Basis(_message.Message):
    __slots__ = ("name", "motions", "analysis", "criteria")
    NAME_FIELD_NUMBER: _ClassVar[int]
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    ANALYSIS_FIELD_NUMBER: _ClassVar[int]
    CRITERIA_FIELD_NUMBER: _ClassVar[int]
    name: str
    motions: _containers.RepeatedScalarFieldContainer[str]
    analysis: _study_pb2.Analysis
    criteria: _study_pb2.Criteria
    def __init__(self, name: _Optional[str] = ..., motions: _Optional[_Iterable[str]] = ..., analysis: _Optional[_Union[_study_pb2.Analysis, _Mapping]] = ..., criteria: _Optional[_Union[_study_pb2.Criteria, _Mapping]] = ...) -> None: ...

class StoredBasis(_message.Message):
    __slots__ = ("name", "definition", "revision", "etag", "revision_create_time", "revision_creator", "superseded_motions")
    NAME_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    REVISION_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATE_TIME_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATOR_FIELD_NUMBER: _ClassVar[int]
    SUPERSEDED_MOTIONS_FIELD_NUMBER: _ClassVar[int]
    name: str
    definition: Basis
    revision: int
    etag: str
    revision_create_time: _timestamp_pb2.Timestamp
    revision_creator: str
    superseded_motions: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, name: _Optional[str] = ..., definition: _Optional[_Union[Basis, _Mapping]] = ..., revision: _Optional[int] = ..., etag: _Optional[str] = ..., revision_create_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., revision_creator: _Optional[str] = ..., superseded_motions: _Optional[_Iterable[str]] = ...) -> None: ...

class OfficialVerdict(_message.Message):
    __slots__ = ("name", "structure", "bridge", "verdict", "ratio", "doubts", "not_covered", "assessment", "assess_time", "basis", "basis_revision", "engine_version", "structure_revision", "structure_changed", "basis_changed", "engine_changed", "governing_check", "governing_component", "collapses")
    NAME_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_FIELD_NUMBER: _ClassVar[int]
    BRIDGE_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    NOT_COVERED_FIELD_NUMBER: _ClassVar[int]
    ASSESSMENT_FIELD_NUMBER: _ClassVar[int]
    ASSESS_TIME_FIELD_NUMBER: _ClassVar[int]
    BASIS_FIELD_NUMBER: _ClassVar[int]
    BASIS_REVISION_FIELD_NUMBER: _ClassVar[int]
    ENGINE_VERSION_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_REVISION_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_CHANGED_FIELD_NUMBER: _ClassVar[int]
    BASIS_CHANGED_FIELD_NUMBER: _ClassVar[int]
    ENGINE_CHANGED_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_CHECK_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_COMPONENT_FIELD_NUMBER: _ClassVar[int]
    COLLAPSES_FIELD_NUMBER: _ClassVar[int]
    name: str
    structure: str
    bridge: BridgeDetails
    verdict: _result_pb2.Verdict
    ratio: float
    doubts: _containers.RepeatedScalarFieldContainer[_doubt_pb2.DoubtCode]
    not_covered: _containers.RepeatedScalarFieldContainer[_doubt_pb2.NotCovered]
    assessment: str
    assess_time: _timestamp_pb2.Timestamp
    basis: str
    basis_revision: int
    engine_version: str
    structure_revision: int
    structure_changed: bool
    basis_changed: bool
    engine_changed: bool
    governing_check: _study_pb2.CheckKind
    governing_component: str
    collapses: bool
    def __init__(self, name: _Optional[str] = ..., structure: _Optional[str] = ..., bridge: _Optional[_Union[BridgeDetails, _Mapping]] = ..., verdict: _Optional[_Union[_result_pb2.Verdict, str]] = ..., ratio: _Optional[float] = ..., doubts: _Optional[_Iterable[_Union[_doubt_pb2.DoubtCode, str]]] = ..., not_covered: _Optional[_Iterable[_Union[_doubt_pb2.NotCovered, str]]] = ..., assessment: _Optional[str] = ..., assess_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., basis: _Optional[str] = ..., basis_revision: _Optional[int] = ..., engine_version: _Optional[str] = ..., structure_revision: _Optional[int] = ..., structure_changed: _Optional[bool] = ..., basis_changed: _Optional[bool] = ..., engine_changed: _Optional[bool] = ..., governing_check: _Optional[_Union[_study_pb2.CheckKind, str]] = ..., governing_component: _Optional[str] = ..., collapses: _Optional[bool] = ...) -> None: ...

class BridgeDetails(_message.Message):
    __slots__ = ("id", "name", "route", "office", "position")
    ID_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    ROUTE_FIELD_NUMBER: _ClassVar[int]
    OFFICE_FIELD_NUMBER: _ClassVar[int]
    POSITION_FIELD_NUMBER: _ClassVar[int]
    id: str
    name: str
    route: str
    office: str
    position: _position_pb2.Position
    def __init__(self, id: _Optional[str] = ..., name: _Optional[str] = ..., route: _Optional[str] = ..., office: _Optional[str] = ..., position: _Optional[_Union[_position_pb2.Position, _Mapping]] = ...) -> None: ...

class GetBasisRequest(_message.Message):
    __slots__ = ("revision",)
    REVISION_FIELD_NUMBER: _ClassVar[int]
    revision: int
    def __init__(self, revision: _Optional[int] = ...) -> None: ...

class UpdateBasisRequest(_message.Message):
    __slots__ = ("definition", "update_mask", "etag", "validate_only")
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    UPDATE_MASK_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    definition: Basis
    update_mask: _field_mask_pb2.FieldMask
    etag: str
    validate_only: bool
    def __init__(self, definition: _Optional[_Union[Basis, _Mapping]] = ..., update_mask: _Optional[_Union[_field_mask_pb2.FieldMask, _Mapping]] = ..., etag: _Optional[str] = ..., validate_only: _Optional[bool] = ...) -> None: ...

class ListBasisRevisionsRequest(_message.Message):
    __slots__ = ("page_size", "page_token")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ...) -> None: ...

class ListBasisRevisionsResponse(_message.Message):
    __slots__ = ("revisions", "next_page_token")
    REVISIONS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    revisions: _containers.RepeatedCompositeFieldContainer[StoredBasis]
    next_page_token: str
    def __init__(self, revisions: _Optional[_Iterable[_Union[StoredBasis, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class RestoreBasisRequest(_message.Message):
    __slots__ = ("revision", "etag")
    REVISION_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    revision: int
    etag: str
    def __init__(self, revision: _Optional[int] = ..., etag: _Optional[str] = ...) -> None: ...

class GetVerdictRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class ListVerdictsRequest(_message.Message):
    __slots__ = ("page_size", "page_token", "filter")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    filter: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListVerdictsResponse(_message.Message):
    __slots__ = ("verdicts", "next_page_token", "needs_basis")
    VERDICTS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    NEEDS_BASIS_FIELD_NUMBER: _ClassVar[int]
    verdicts: _containers.RepeatedCompositeFieldContainer[OfficialVerdict]
    next_page_token: str
    needs_basis: bool
    def __init__(self, verdicts: _Optional[_Iterable[_Union[OfficialVerdict, _Mapping]]] = ..., next_page_token: _Optional[str] = ..., needs_basis: _Optional[bool] = ...) -> None: ...

class ListVerdictHistoryRequest(_message.Message):
    __slots__ = ("name", "page_size", "page_token")
    NAME_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    name: str
    page_size: int
    page_token: str
    def __init__(self, name: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ...) -> None: ...

class ListVerdictHistoryResponse(_message.Message):
    __slots__ = ("verdicts", "next_page_token")
    VERDICTS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    verdicts: _containers.RepeatedCompositeFieldContainer[OfficialVerdict]
    next_page_token: str
    def __init__(self, verdicts: _Optional[_Iterable[_Union[OfficialVerdict, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class BridgeVerdict(_message.Message):
    __slots__ = ("bridge", "verdict", "most_urgent", "structures", "doubts", "not_covered", "structure_changed", "basis_changed", "is_modelled", "screening")
    BRIDGE_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    MOST_URGENT_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    NOT_COVERED_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_CHANGED_FIELD_NUMBER: _ClassVar[int]
    BASIS_CHANGED_FIELD_NUMBER: _ClassVar[int]
    IS_MODELLED_FIELD_NUMBER: _ClassVar[int]
    SCREENING_FIELD_NUMBER: _ClassVar[int]
    bridge: BridgeDetails
    verdict: _result_pb2.Verdict
    most_urgent: OfficialVerdict
    structures: int
    doubts: _containers.RepeatedScalarFieldContainer[_doubt_pb2.DoubtCode]
    not_covered: _containers.RepeatedScalarFieldContainer[_doubt_pb2.NotCovered]
    structure_changed: bool
    basis_changed: bool
    is_modelled: bool
    screening: _screening_pb2.Screening
    def __init__(self, bridge: _Optional[_Union[BridgeDetails, _Mapping]] = ..., verdict: _Optional[_Union[_result_pb2.Verdict, str]] = ..., most_urgent: _Optional[_Union[OfficialVerdict, _Mapping]] = ..., structures: _Optional[int] = ..., doubts: _Optional[_Iterable[_Union[_doubt_pb2.DoubtCode, str]]] = ..., not_covered: _Optional[_Iterable[_Union[_doubt_pb2.NotCovered, str]]] = ..., structure_changed: _Optional[bool] = ..., basis_changed: _Optional[bool] = ..., is_modelled: _Optional[bool] = ..., screening: _Optional[_Union[_screening_pb2.Screening, _Mapping]] = ...) -> None: ...

class ListBridgeVerdictsRequest(_message.Message):
    __slots__ = ("page_size", "page_token", "filter")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    filter: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListBridgeVerdictsResponse(_message.Message):
    __slots__ = ("bridges", "next_page_token", "total_size")
    BRIDGES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    TOTAL_SIZE_FIELD_NUMBER: _ClassVar[int]
    bridges: _containers.RepeatedCompositeFieldContainer[BridgeVerdict]
    next_page_token: str
    total_size: int
    def __init__(self, bridges: _Optional[_Iterable[_Union[BridgeVerdict, _Mapping]]] = ..., next_page_token: _Optional[str] = ..., total_size: _Optional[int] = ...) -> None: ...

class SummariseBridgeVerdictsRequest(_message.Message):
    __slots__ = ("filter",)
    FILTER_FIELD_NUMBER: _ClassVar[int]
    filter: str
    def __init__(self, filter: _Optional[str] = ...) -> None: ...

class BridgeSummary(_message.Message):
    __slots__ = ("verdicts", "failures", "reviews", "unmodelled", "structure_changed", "basis_changed", "unplaced", "extent", "routes", "screened")
    VERDICTS_FIELD_NUMBER: _ClassVar[int]
    FAILURES_FIELD_NUMBER: _ClassVar[int]
    REVIEWS_FIELD_NUMBER: _ClassVar[int]
    UNMODELLED_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_CHANGED_FIELD_NUMBER: _ClassVar[int]
    BASIS_CHANGED_FIELD_NUMBER: _ClassVar[int]
    UNPLACED_FIELD_NUMBER: _ClassVar[int]
    EXTENT_FIELD_NUMBER: _ClassVar[int]
    ROUTES_FIELD_NUMBER: _ClassVar[int]
    SCREENED_FIELD_NUMBER: _ClassVar[int]
    verdicts: _assessment_pb2.VerdictCounts
    failures: _containers.RepeatedCompositeFieldContainer[FailureCount]
    reviews: _containers.RepeatedCompositeFieldContainer[ReviewCount]
    unmodelled: int
    structure_changed: int
    basis_changed: int
    unplaced: int
    extent: Extent
    routes: _containers.RepeatedScalarFieldContainer[str]
    screened: int
    def __init__(self, verdicts: _Optional[_Union[_assessment_pb2.VerdictCounts, _Mapping]] = ..., failures: _Optional[_Iterable[_Union[FailureCount, _Mapping]]] = ..., reviews: _Optional[_Iterable[_Union[ReviewCount, _Mapping]]] = ..., unmodelled: _Optional[int] = ..., structure_changed: _Optional[int] = ..., basis_changed: _Optional[int] = ..., unplaced: _Optional[int] = ..., extent: _Optional[_Union[Extent, _Mapping]] = ..., routes: _Optional[_Iterable[str]] = ..., screened: _Optional[int] = ...) -> None: ...

class FailureCount(_message.Message):
    __slots__ = ("governing_check", "collapses", "bridges")
    GOVERNING_CHECK_FIELD_NUMBER: _ClassVar[int]
    COLLAPSES_FIELD_NUMBER: _ClassVar[int]
    BRIDGES_FIELD_NUMBER: _ClassVar[int]
    governing_check: _study_pb2.CheckKind
    collapses: bool
    bridges: int
    def __init__(self, governing_check: _Optional[_Union[_study_pb2.CheckKind, str]] = ..., collapses: _Optional[bool] = ..., bridges: _Optional[int] = ...) -> None: ...

class ReviewCount(_message.Message):
    __slots__ = ("code", "bridges", "assessment")
    CODE_FIELD_NUMBER: _ClassVar[int]
    BRIDGES_FIELD_NUMBER: _ClassVar[int]
    ASSESSMENT_FIELD_NUMBER: _ClassVar[int]
    code: _doubt_pb2.DoubtCode
    bridges: int
    assessment: str
    def __init__(self, code: _Optional[_Union[_doubt_pb2.DoubtCode, str]] = ..., bridges: _Optional[int] = ..., assessment: _Optional[str] = ...) -> None: ...

class Extent(_message.Message):
    __slots__ = ("south_deg", "west_deg", "north_deg", "east_deg")
    SOUTH_DEG_FIELD_NUMBER: _ClassVar[int]
    WEST_DEG_FIELD_NUMBER: _ClassVar[int]
    NORTH_DEG_FIELD_NUMBER: _ClassVar[int]
    EAST_DEG_FIELD_NUMBER: _ClassVar[int]
    south_deg: float
    west_deg: float
    north_deg: float
    east_deg: float
    def __init__(self, south_deg: _Optional[float] = ..., west_deg: _Optional[float] = ..., north_deg: _Optional[float] = ..., east_deg: _Optional[float] = ...) -> None: ...

class ClusterBridgeVerdictsRequest(_message.Message):
    __slots__ = ("filter", "zoom", "south_deg", "west_deg", "north_deg", "east_deg")
    FILTER_FIELD_NUMBER: _ClassVar[int]
    ZOOM_FIELD_NUMBER: _ClassVar[int]
    SOUTH_DEG_FIELD_NUMBER: _ClassVar[int]
    WEST_DEG_FIELD_NUMBER: _ClassVar[int]
    NORTH_DEG_FIELD_NUMBER: _ClassVar[int]
    EAST_DEG_FIELD_NUMBER: _ClassVar[int]
    filter: str
    zoom: int
    south_deg: float
    west_deg: float
    north_deg: float
    east_deg: float
    def __init__(self, filter: _Optional[str] = ..., zoom: _Optional[int] = ..., south_deg: _Optional[float] = ..., west_deg: _Optional[float] = ..., north_deg: _Optional[float] = ..., east_deg: _Optional[float] = ...) -> None: ...

class ClusterBridgeVerdictsResponse(_message.Message):
    __slots__ = ("clusters",)
    CLUSTERS_FIELD_NUMBER: _ClassVar[int]
    clusters: _containers.RepeatedCompositeFieldContainer[BridgeCluster]
    def __init__(self, clusters: _Optional[_Iterable[_Union[BridgeCluster, _Mapping]]] = ...) -> None: ...

class BridgeCluster(_message.Message):
    __slots__ = ("position", "extent", "verdicts", "bridges")
    POSITION_FIELD_NUMBER: _ClassVar[int]
    EXTENT_FIELD_NUMBER: _ClassVar[int]
    VERDICTS_FIELD_NUMBER: _ClassVar[int]
    BRIDGES_FIELD_NUMBER: _ClassVar[int]
    position: _position_pb2.Position
    extent: Extent
    verdicts: _assessment_pb2.VerdictCounts
    bridges: _containers.RepeatedCompositeFieldContainer[BridgeVerdict]
    def __init__(self, position: _Optional[_Union[_position_pb2.Position, _Mapping]] = ..., extent: _Optional[_Union[Extent, _Mapping]] = ..., verdicts: _Optional[_Union[_assessment_pb2.VerdictCounts, _Mapping]] = ..., bridges: _Optional[_Iterable[_Union[BridgeVerdict, _Mapping]]] = ...) -> None: ...

class GetScreeningRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class StoredScreening(_message.Message):
    __slots__ = ("structure", "screening", "assessment", "screen_time", "structure_revision", "structure_changed", "is_superseded")
    STRUCTURE_FIELD_NUMBER: _ClassVar[int]
    SCREENING_FIELD_NUMBER: _ClassVar[int]
    ASSESSMENT_FIELD_NUMBER: _ClassVar[int]
    SCREEN_TIME_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_REVISION_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_CHANGED_FIELD_NUMBER: _ClassVar[int]
    IS_SUPERSEDED_FIELD_NUMBER: _ClassVar[int]
    structure: str
    screening: _screening_pb2.Screening
    assessment: str
    screen_time: _timestamp_pb2.Timestamp
    structure_revision: int
    structure_changed: bool
    is_superseded: bool
    def __init__(self, structure: _Optional[str] = ..., screening: _Optional[_Union[_screening_pb2.Screening, _Mapping]] = ..., assessment: _Optional[str] = ..., screen_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., structure_revision: _Optional[int] = ..., structure_changed: _Optional[bool] = ..., is_superseded: _Optional[bool] = ...) -> None: ...
