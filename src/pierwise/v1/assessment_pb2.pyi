import datetime

from google.protobuf import timestamp_pb2 as _timestamp_pb2
from pierwise.v1 import doubt_pb2 as _doubt_pb2
from pierwise.v1 import result_pb2 as _result_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from pierwise.v1 import structure_pb2 as _structure_pb2
from pierwise.v1 import study_pb2 as _study_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Purpose(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    PURPOSE_UNSPECIFIED: _ClassVar[Purpose]
    PURPOSE_OFFICIAL: _ClassVar[Purpose]
    PURPOSE_TRIAL: _ClassVar[Purpose]
    PURPOSE_EARTHQUAKE: _ClassVar[Purpose]
    PURPOSE_SCREENING: _ClassVar[Purpose]

class AssessmentState(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    ASSESSMENT_STATE_UNSPECIFIED: _ClassVar[AssessmentState]
    ASSESSMENT_STATE_QUEUED: _ClassVar[AssessmentState]
    ASSESSMENT_STATE_RUNNING: _ClassVar[AssessmentState]
    ASSESSMENT_STATE_SUCCEEDED: _ClassVar[AssessmentState]
    ASSESSMENT_STATE_FAILED: _ClassVar[AssessmentState]
    ASSESSMENT_STATE_CANCELLED: _ClassVar[AssessmentState]

class ChangeKind(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    CHANGE_KIND_UNSPECIFIED: _ClassVar[ChangeKind]
    CHANGE_KIND_ADDED: _ClassVar[ChangeKind]
    CHANGE_KIND_REMOVED: _ClassVar[ChangeKind]
    CHANGE_KIND_VERDICT: _ClassVar[ChangeKind]
    CHANGE_KIND_RATIO: _ClassVar[ChangeKind]

class Cause(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    CAUSE_UNSPECIFIED: _ClassVar[Cause]
    CAUSE_MODEL: _ClassVar[Cause]
    CAUSE_MOTIONS: _ClassVar[Cause]
    CAUSE_ANALYSIS: _ClassVar[Cause]
    CAUSE_CRITERIA: _ClassVar[Cause]
    CAUSE_ENGINE: _ClassVar[Cause]
PURPOSE_UNSPECIFIED: Purpose
PURPOSE_OFFICIAL: Purpose
PURPOSE_TRIAL: Purpose
PURPOSE_EARTHQUAKE: Purpose
PURPOSE_SCREENING: Purpose
ASSESSMENT_STATE_UNSPECIFIED: AssessmentState
ASSESSMENT_STATE_QUEUED: AssessmentState
ASSESSMENT_STATE_RUNNING: AssessmentState
ASSESSMENT_STATE_SUCCEEDED: AssessmentState
ASSESSMENT_STATE_FAILED: AssessmentState
ASSESSMENT_STATE_CANCELLED: AssessmentState
CHANGE_KIND_UNSPECIFIED: ChangeKind
CHANGE_KIND_ADDED: ChangeKind
CHANGE_KIND_REMOVED: ChangeKind
CHANGE_KIND_VERDICT: ChangeKind
CHANGE_KIND_RATIO: ChangeKind
CAUSE_UNSPECIFIED: Cause
CAUSE_MODEL: Cause
CAUSE_MOTIONS: Cause
CAUSE_ANALYSIS: Cause
CAUSE_CRITERIA: Cause
CAUSE_ENGINE: Cause

class AssessmentSpec(_message.Message):
    __slots__ = ("title", "structure_filter", "structures", "motion_filter", "motions", "analysis", "criteria", "criteria_name", "series", "on_basis", "trial", "earthquake", "proposed_structures")
    TITLE_FIELD_NUMBER: _ClassVar[int]
    STRUCTURE_FILTER_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    MOTION_FILTER_FIELD_NUMBER: _ClassVar[int]
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    ANALYSIS_FIELD_NUMBER: _ClassVar[int]
    CRITERIA_FIELD_NUMBER: _ClassVar[int]
    CRITERIA_NAME_FIELD_NUMBER: _ClassVar[int]
    SERIES_FIELD_NUMBER: _ClassVar[int]
    ON_BASIS_FIELD_NUMBER: _ClassVar[int]
    TRIAL_FIELD_NUMBER: _ClassVar[int]
    EARTHQUAKE_FIELD_NUMBER: _ClassVar[int]
    PROPOSED_STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    title: str
    structure_filter: str
    structures: _containers.RepeatedScalarFieldContainer[str]
    motion_filter: str
    motions: _containers.RepeatedScalarFieldContainer[str]
    analysis: _study_pb2.Analysis
    criteria: _study_pb2.Criteria
    criteria_name: str
    series: str
    on_basis: bool
    trial: bool
    earthquake: str
    proposed_structures: _containers.RepeatedCompositeFieldContainer[_structure_pb2.Structure]
    def __init__(self, title: _Optional[str] = ..., structure_filter: _Optional[str] = ..., structures: _Optional[_Iterable[str]] = ..., motion_filter: _Optional[str] = ..., motions: _Optional[_Iterable[str]] = ..., analysis: _Optional[_Union[_study_pb2.Analysis, _Mapping]] = ..., criteria: _Optional[_Union[_study_pb2.Criteria, _Mapping]] = ..., criteria_name: _Optional[str] = ..., series: _Optional[str] = ..., on_basis: _Optional[bool] = ..., trial: _Optional[bool] = ..., earthquake: _Optional[str] = ..., proposed_structures: _Optional[_Iterable[_Union[_structure_pb2.Structure, _Mapping]]] = ...) -> None: ...

class Assessment(_message.Message):
    __slots__ = ("name", "spec", "state", "structures", "cases", "cases_done", "provenance", "motion_revisions", "verdicts", "changes", "status_message", "recheck_of", "creator", "create_time", "end_time", "doubt_counts", "purpose", "basis", "basis_revision", "offices", "estimate")
    NAME_FIELD_NUMBER: _ClassVar[int]
    SPEC_FIELD_NUMBER: _ClassVar[int]
    STATE_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    CASES_FIELD_NUMBER: _ClassVar[int]
    CASES_DONE_FIELD_NUMBER: _ClassVar[int]
    PROVENANCE_FIELD_NUMBER: _ClassVar[int]
    MOTION_REVISIONS_FIELD_NUMBER: _ClassVar[int]
    VERDICTS_FIELD_NUMBER: _ClassVar[int]
    CHANGES_FIELD_NUMBER: _ClassVar[int]
    STATUS_MESSAGE_FIELD_NUMBER: _ClassVar[int]
    RECHECK_OF_FIELD_NUMBER: _ClassVar[int]
    CREATOR_FIELD_NUMBER: _ClassVar[int]
    CREATE_TIME_FIELD_NUMBER: _ClassVar[int]
    END_TIME_FIELD_NUMBER: _ClassVar[int]
    DOUBT_COUNTS_FIELD_NUMBER: _ClassVar[int]
    PURPOSE_FIELD_NUMBER: _ClassVar[int]
    BASIS_FIELD_NUMBER: _ClassVar[int]
    BASIS_REVISION_FIELD_NUMBER: _ClassVar[int]
    OFFICES_FIELD_NUMBER: _ClassVar[int]
    ESTIMATE_FIELD_NUMBER: _ClassVar[int]
    name: str
    spec: AssessmentSpec
    state: AssessmentState
    structures: int
    cases: int
    cases_done: int
    provenance: _result_pb2.Provenance
    motion_revisions: _containers.RepeatedScalarFieldContainer[str]
    verdicts: VerdictCounts
    changes: ChangeCounts
    status_message: str
    recheck_of: str
    creator: str
    create_time: _timestamp_pb2.Timestamp
    end_time: _timestamp_pb2.Timestamp
    doubt_counts: _containers.RepeatedCompositeFieldContainer[_doubt_pb2.DoubtCount]
    purpose: Purpose
    basis: str
    basis_revision: int
    offices: _containers.RepeatedScalarFieldContainer[str]
    estimate: WorkEstimate
    def __init__(self, name: _Optional[str] = ..., spec: _Optional[_Union[AssessmentSpec, _Mapping]] = ..., state: _Optional[_Union[AssessmentState, str]] = ..., structures: _Optional[int] = ..., cases: _Optional[int] = ..., cases_done: _Optional[int] = ..., provenance: _Optional[_Union[_result_pb2.Provenance, _Mapping]] = ..., motion_revisions: _Optional[_Iterable[str]] = ..., verdicts: _Optional[_Union[VerdictCounts, _Mapping]] = ..., changes: _Optional[_Union[ChangeCounts, _Mapping]] = ..., status_message: _Optional[str] = ..., recheck_of: _Optional[str] = ..., creator: _Optional[str] = ..., create_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., end_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., doubt_counts: _Optional[_Iterable[_Union[_doubt_pb2.DoubtCount, _Mapping]]] = ..., purpose: _Optional[_Union[Purpose, str]] = ..., basis: _Optional[str] = ..., basis_revision: _Optional[int] = ..., offices: _Optional[_Iterable[str]] = ..., estimate: _Optional[_Union[WorkEstimate, _Mapping]] = ...) -> None: ...

class WorkEstimate(_message.Message):
    __slots__ = ("most_cases", "duration_s", "is_from_experience")
    MOST_CASES_FIELD_NUMBER: _ClassVar[int]
    DURATION_S_FIELD_NUMBER: _ClassVar[int]
    IS_FROM_EXPERIENCE_FIELD_NUMBER: _ClassVar[int]
    most_cases: int
    duration_s: float
    is_from_experience: bool
    def __init__(self, most_cases: _Optional[int] = ..., duration_s: _Optional[float] = ..., is_from_experience: _Optional[bool] = ...) -> None: ...

class VerdictCounts(_message.Message):
    __slots__ = ("passed", "to_review", "failed", "errors", "not_assessed")
    PASSED_FIELD_NUMBER: _ClassVar[int]
    TO_REVIEW_FIELD_NUMBER: _ClassVar[int]
    FAILED_FIELD_NUMBER: _ClassVar[int]
    ERRORS_FIELD_NUMBER: _ClassVar[int]
    NOT_ASSESSED_FIELD_NUMBER: _ClassVar[int]
    passed: int
    to_review: int
    failed: int
    errors: int
    not_assessed: int
    def __init__(self, passed: _Optional[int] = ..., to_review: _Optional[int] = ..., failed: _Optional[int] = ..., errors: _Optional[int] = ..., not_assessed: _Optional[int] = ...) -> None: ...

class ChangeCounts(_message.Message):
    __slots__ = ("added", "removed", "verdict_changed", "ratio_changed", "unchanged")
    ADDED_FIELD_NUMBER: _ClassVar[int]
    REMOVED_FIELD_NUMBER: _ClassVar[int]
    VERDICT_CHANGED_FIELD_NUMBER: _ClassVar[int]
    RATIO_CHANGED_FIELD_NUMBER: _ClassVar[int]
    UNCHANGED_FIELD_NUMBER: _ClassVar[int]
    added: int
    removed: int
    verdict_changed: int
    ratio_changed: int
    unchanged: int
    def __init__(self, added: _Optional[int] = ..., removed: _Optional[int] = ..., verdict_changed: _Optional[int] = ..., ratio_changed: _Optional[int] = ..., unchanged: _Optional[int] = ...) -> None: ...

class Change(_message.Message):
    __slots__ = ("structure", "bridge_id", "kind", "verdict", "previous_verdict", "ratio", "previous_ratio", "causes", "previous_assessment", "doubts", "not_covered")
    STRUCTURE_FIELD_NUMBER: _ClassVar[int]
    BRIDGE_ID_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    PREVIOUS_VERDICT_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    PREVIOUS_RATIO_FIELD_NUMBER: _ClassVar[int]
    CAUSES_FIELD_NUMBER: _ClassVar[int]
    PREVIOUS_ASSESSMENT_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    NOT_COVERED_FIELD_NUMBER: _ClassVar[int]
    structure: str
    bridge_id: str
    kind: ChangeKind
    verdict: _result_pb2.Verdict
    previous_verdict: _result_pb2.Verdict
    ratio: float
    previous_ratio: float
    causes: _containers.RepeatedScalarFieldContainer[Cause]
    previous_assessment: str
    doubts: _containers.RepeatedCompositeFieldContainer[_doubt_pb2.Doubt]
    not_covered: _containers.RepeatedScalarFieldContainer[_doubt_pb2.NotCovered]
    def __init__(self, structure: _Optional[str] = ..., bridge_id: _Optional[str] = ..., kind: _Optional[_Union[ChangeKind, str]] = ..., verdict: _Optional[_Union[_result_pb2.Verdict, str]] = ..., previous_verdict: _Optional[_Union[_result_pb2.Verdict, str]] = ..., ratio: _Optional[float] = ..., previous_ratio: _Optional[float] = ..., causes: _Optional[_Iterable[_Union[Cause, str]]] = ..., previous_assessment: _Optional[str] = ..., doubts: _Optional[_Iterable[_Union[_doubt_pb2.Doubt, _Mapping]]] = ..., not_covered: _Optional[_Iterable[_Union[_doubt_pb2.NotCovered, str]]] = ...) -> None: ...
