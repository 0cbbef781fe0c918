import datetime

from google.api import annotations_pb2 as _annotations_pb2
from google.protobuf import empty_pb2 as _empty_pb2
from google.protobuf import field_mask_pb2 as _field_mask_pb2
from google.protobuf import timestamp_pb2 as _timestamp_pb2
from pierwise.v1 import access_pb2 as _access_pb2
from pierwise.v1 import inventory_pb2 as _inventory_pb2
from pierwise.v1 import motion_pb2 as _motion_pb2
from pierwise.v1 import position_pb2 as _position_pb2
from pierwise.v1 import problem_pb2 as _problem_pb2
from pierwise.v1 import result_pb2 as _result_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from pierwise.v1 import sampled_motion_pb2 as _sampled_motion_pb2
from pierwise.v1 import structure_pb2 as _structure_pb2
from pierwise.v1 import study_pb2 as _study_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class StoredStructure(_message.Message):
    __slots__ = ("name", "definition", "revision", "etag", "revision_create_time", "revision_creator")
    NAME_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    REVISION_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATE_TIME_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATOR_FIELD_NUMBER: _ClassVar[int]
    name: str
    definition: _structure_pb2.Structure
    revision: int
    etag: str
    revision_create_time: _timestamp_pb2.Timestamp
    revision_creator: str
    def __init__(self, name: _Optional[str] = ..., definition: _Optional[_Union[_structure_pb2.Structure, _Mapping]] = ..., revision: _Optional[int] = ..., etag: _Optional[str] = ..., revision_create_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., revision_creator: _Optional[str] = ...) -> None: ...

class Bridge(_message.Message):
    __slots__ = ("id", "name", "route", "position", "labels", "external_ids", "office")
    class LabelsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    class ExternalIdsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    ID_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    ROUTE_FIELD_NUMBER: _ClassVar[int]
    POSITION_FIELD_NUMBER: _ClassVar[int]
    LABELS_FIELD_NUMBER: _ClassVar[int]
    EXTERNAL_IDS_FIELD_NUMBER: _ClassVar[int]
    OFFICE_FIELD_NUMBER: _ClassVar[int]
    id: str
    name: str
    route: str
    position: _position_pb2.Position
    labels: _containers.ScalarMap[str, str]
    external_ids: _containers.ScalarMap[str, str]
    office: str
    def __init__(self, id: _Optional[str] = ..., name: _Optional[str] = ..., route: _Optional[str] = ..., position: _Optional[_Union[_position_pb2.Position, _Mapping]] = ..., labels: _Optional[_Mapping[str, str]] = ..., external_ids: _Optional[_Mapping[str, str]] = ..., office: _Optional[str] = ...) -> None: ...

class StoredBridge(_message.Message):
    __slots__ = ("name", "definition", "revision", "etag", "revision_create_time", "revision_creator", "own_fields")
    NAME_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    REVISION_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATE_TIME_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATOR_FIELD_NUMBER: _ClassVar[int]
    OWN_FIELDS_FIELD_NUMBER: _ClassVar[int]
    name: str
    definition: Bridge
    revision: int
    etag: str
    revision_create_time: _timestamp_pb2.Timestamp
    revision_creator: str
    own_fields: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, name: _Optional[str] = ..., definition: _Optional[_Union[Bridge, _Mapping]] = ..., revision: _Optional[int] = ..., etag: _Optional[str] = ..., revision_create_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., revision_creator: _Optional[str] = ..., own_fields: _Optional[_Iterable[str]] = ...) -> None: ...

class StoredMotion(_message.Message):
    __slots__ = ("name", "definition", "revision", "etag", "revision_create_time", "revision_creator", "summary")
    NAME_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    REVISION_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATE_TIME_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATOR_FIELD_NUMBER: _ClassVar[int]
    SUMMARY_FIELD_NUMBER: _ClassVar[int]
    name: str
    definition: _motion_pb2.Motion
    revision: int
    etag: str
    revision_create_time: _timestamp_pb2.Timestamp
    revision_creator: str
    summary: _result_pb2.MotionSummary
    def __init__(self, name: _Optional[str] = ..., definition: _Optional[_Union[_motion_pb2.Motion, _Mapping]] = ..., revision: _Optional[int] = ..., etag: _Optional[str] = ..., revision_create_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., revision_creator: _Optional[str] = ..., summary: _Optional[_Union[_result_pb2.MotionSummary, _Mapping]] = ...) -> None: ...

class CreateStructureRequest(_message.Message):
    __slots__ = ("definition", "validate_only")
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    definition: _structure_pb2.Structure
    validate_only: bool
    def __init__(self, definition: _Optional[_Union[_structure_pb2.Structure, _Mapping]] = ..., validate_only: _Optional[bool] = ...) -> None: ...

class GetStructureRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class ListStructuresRequest(_message.Message):
    __slots__ = ("page_size", "page_token", "filter")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    filter: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListStructuresResponse(_message.Message):
    __slots__ = ("structures", "next_page_token")
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    structures: _containers.RepeatedCompositeFieldContainer[StoredStructure]
    next_page_token: str
    def __init__(self, structures: _Optional[_Iterable[_Union[StoredStructure, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class ListStructureRevisionsRequest(_message.Message):
    __slots__ = ("name", "page_size", "page_token")
    NAME_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    name: str
    page_size: int
    page_token: str
    def __init__(self, name: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ...) -> None: ...

class ListStructureRevisionsResponse(_message.Message):
    __slots__ = ("structures", "next_page_token")
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    structures: _containers.RepeatedCompositeFieldContainer[StoredStructure]
    next_page_token: str
    def __init__(self, structures: _Optional[_Iterable[_Union[StoredStructure, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class UpdateStructureRequest(_message.Message):
    __slots__ = ("name", "definition", "update_mask", "etag", "allow_missing", "validate_only")
    NAME_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    UPDATE_MASK_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    ALLOW_MISSING_FIELD_NUMBER: _ClassVar[int]
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    name: str
    definition: _structure_pb2.Structure
    update_mask: _field_mask_pb2.FieldMask
    etag: str
    allow_missing: bool
    validate_only: bool
    def __init__(self, name: _Optional[str] = ..., definition: _Optional[_Union[_structure_pb2.Structure, _Mapping]] = ..., update_mask: _Optional[_Union[_field_mask_pb2.FieldMask, _Mapping]] = ..., etag: _Optional[str] = ..., allow_missing: _Optional[bool] = ..., validate_only: _Optional[bool] = ...) -> None: ...

class DeleteStructureRequest(_message.Message):
    __slots__ = ("name", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...

class ValidateStructureRequest(_message.Message):
    __slots__ = ("definition",)
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    definition: _structure_pb2.Structure
    def __init__(self, definition: _Optional[_Union[_structure_pb2.Structure, _Mapping]] = ...) -> None: ...

class ValidateStructureResponse(_message.Message):
    __slots__ = ("problems",)
    PROBLEMS_FIELD_NUMBER: _ClassVar[int]
    problems: _containers.RepeatedCompositeFieldContainer[_problem_pb2.InputProblem]
    def __init__(self, problems: _Optional[_Iterable[_Union[_problem_pb2.InputProblem, _Mapping]]] = ...) -> None: ...

class DescribeStructureRequest(_message.Message):
    __slots__ = ("name", "definition", "criteria")
    NAME_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    CRITERIA_FIELD_NUMBER: _ClassVar[int]
    name: str
    definition: _structure_pb2.Structure
    criteria: _study_pb2.Criteria
    def __init__(self, name: _Optional[str] = ..., definition: _Optional[_Union[_structure_pb2.Structure, _Mapping]] = ..., criteria: _Optional[_Union[_study_pb2.Criteria, _Mapping]] = ...) -> None: ...

class CreateBridgeRequest(_message.Message):
    __slots__ = ("definition", "validate_only")
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    definition: Bridge
    validate_only: bool
    def __init__(self, definition: _Optional[_Union[Bridge, _Mapping]] = ..., validate_only: _Optional[bool] = ...) -> None: ...

class GetBridgeRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class ListBridgesRequest(_message.Message):
    __slots__ = ("page_size", "page_token", "filter")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    filter: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListBridgesResponse(_message.Message):
    __slots__ = ("bridges", "next_page_token")
    BRIDGES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    bridges: _containers.RepeatedCompositeFieldContainer[StoredBridge]
    next_page_token: str
    def __init__(self, bridges: _Optional[_Iterable[_Union[StoredBridge, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class ListBridgeRevisionsRequest(_message.Message):
    __slots__ = ("name", "page_size", "page_token")
    NAME_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    name: str
    page_size: int
    page_token: str
    def __init__(self, name: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ...) -> None: ...

class ListBridgeRevisionsResponse(_message.Message):
    __slots__ = ("bridges", "next_page_token")
    BRIDGES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    bridges: _containers.RepeatedCompositeFieldContainer[StoredBridge]
    next_page_token: str
    def __init__(self, bridges: _Optional[_Iterable[_Union[StoredBridge, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class UpdateBridgeRequest(_message.Message):
    __slots__ = ("name", "definition", "update_mask", "etag", "allow_missing", "validate_only")
    NAME_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    UPDATE_MASK_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    ALLOW_MISSING_FIELD_NUMBER: _ClassVar[int]
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    name: str
    definition: Bridge
    update_mask: _field_mask_pb2.FieldMask
    etag: str
    allow_missing: bool
    validate_only: bool
    def __init__(self, name: _Optional[str] = ..., definition: _Optional[_Union[Bridge, _Mapping]] = ..., update_mask: _Optional[_Union[_field_mask_pb2.FieldMask, _Mapping]] = ..., etag: _Optional[str] = ..., allow_missing: _Optional[bool] = ..., validate_only: _Optional[bool] = ...) -> None: ...

class DeleteBridgeRequest(_message.Message):
    __slots__ = ("name", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...

class FileChunk(_message.Message):
    __slots__ = ("name", "data")
    NAME_FIELD_NUMBER: _ClassVar[int]
    DATA_FIELD_NUMBER: _ClassVar[int]
    name: str
    data: bytes
    def __init__(self, name: _Optional[str] = ..., data: _Optional[bytes] = ...) -> None: ...

class UploadMotionRequest(_message.Message):
    __slots__ = ("definition", "files", "validate_only")
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    FILES_FIELD_NUMBER: _ClassVar[int]
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    definition: _motion_pb2.Motion
    files: _containers.RepeatedCompositeFieldContainer[FileChunk]
    validate_only: bool
    def __init__(self, definition: _Optional[_Union[_motion_pb2.Motion, _Mapping]] = ..., files: _Optional[_Iterable[_Union[FileChunk, _Mapping]]] = ..., validate_only: _Optional[bool] = ...) -> None: ...

class UploadMotionResponse(_message.Message):
    __slots__ = ("motions",)
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    motions: _containers.RepeatedCompositeFieldContainer[StoredMotion]
    def __init__(self, motions: _Optional[_Iterable[_Union[StoredMotion, _Mapping]]] = ...) -> None: ...

class GetMotionRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class DescribeMotionRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class ListMotionsRequest(_message.Message):
    __slots__ = ("page_size", "page_token", "filter")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    filter: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListMotionsResponse(_message.Message):
    __slots__ = ("motions", "next_page_token")
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    motions: _containers.RepeatedCompositeFieldContainer[StoredMotion]
    next_page_token: str
    def __init__(self, motions: _Optional[_Iterable[_Union[StoredMotion, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class ListMotionRevisionsRequest(_message.Message):
    __slots__ = ("name", "page_size", "page_token")
    NAME_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    name: str
    page_size: int
    page_token: str
    def __init__(self, name: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ...) -> None: ...

class ListMotionRevisionsResponse(_message.Message):
    __slots__ = ("motions", "next_page_token")
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    motions: _containers.RepeatedCompositeFieldContainer[StoredMotion]
    next_page_token: str
    def __init__(self, motions: _Optional[_Iterable[_Union[StoredMotion, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class DeleteMotionRequest(_message.Message):
    __slots__ = ("name", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...

class ImportInventoryRequest(_message.Message):
    __slots__ = ("validate_only", "structures", "bridges", "motions", "inventories", "files", "merge", "list_changes", "etag")
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    BRIDGES_FIELD_NUMBER: _ClassVar[int]
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    INVENTORIES_FIELD_NUMBER: _ClassVar[int]
    FILES_FIELD_NUMBER: _ClassVar[int]
    MERGE_FIELD_NUMBER: _ClassVar[int]
    LIST_CHANGES_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    validate_only: bool
    structures: _containers.RepeatedCompositeFieldContainer[_structure_pb2.Structure]
    bridges: _containers.RepeatedCompositeFieldContainer[Bridge]
    motions: _containers.RepeatedCompositeFieldContainer[_sampled_motion_pb2.SampledMotion]
    inventories: _containers.RepeatedCompositeFieldContainer[_inventory_pb2.InventoryFile]
    files: _containers.RepeatedCompositeFieldContainer[FileChunk]
    merge: bool
    list_changes: bool
    etag: str
    def __init__(self, validate_only: _Optional[bool] = ..., structures: _Optional[_Iterable[_Union[_structure_pb2.Structure, _Mapping]]] = ..., bridges: _Optional[_Iterable[_Union[Bridge, _Mapping]]] = ..., motions: _Optional[_Iterable[_Union[_sampled_motion_pb2.SampledMotion, _Mapping]]] = ..., inventories: _Optional[_Iterable[_Union[_inventory_pb2.InventoryFile, _Mapping]]] = ..., files: _Optional[_Iterable[_Union[FileChunk, _Mapping]]] = ..., merge: _Optional[bool] = ..., list_changes: _Optional[bool] = ..., etag: _Optional[str] = ...) -> None: ...

class ImportInventoryResponse(_message.Message):
    __slots__ = ("structures", "bridges", "motions", "problems", "notes", "changes", "fields_lost", "etag")
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    BRIDGES_FIELD_NUMBER: _ClassVar[int]
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    PROBLEMS_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    CHANGES_FIELD_NUMBER: _ClassVar[int]
    FIELDS_LOST_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    structures: ImportCounts
    bridges: ImportCounts
    motions: ImportCounts
    problems: _containers.RepeatedCompositeFieldContainer[_problem_pb2.InputProblem]
    notes: _containers.RepeatedScalarFieldContainer[str]
    changes: _containers.RepeatedCompositeFieldContainer[FieldChange]
    fields_lost: int
    etag: str
    def __init__(self, structures: _Optional[_Union[ImportCounts, _Mapping]] = ..., bridges: _Optional[_Union[ImportCounts, _Mapping]] = ..., motions: _Optional[_Union[ImportCounts, _Mapping]] = ..., problems: _Optional[_Iterable[_Union[_problem_pb2.InputProblem, _Mapping]]] = ..., notes: _Optional[_Iterable[str]] = ..., changes: _Optional[_Iterable[_Union[FieldChange, _Mapping]]] = ..., fields_lost: _Optional[int] = ..., etag: _Optional[str] = ...) -> None: ...

class FieldChange(_message.Message):
    __slots__ = ("resource", "field", "before", "after")
    RESOURCE_FIELD_NUMBER: _ClassVar[int]
    FIELD_FIELD_NUMBER: _ClassVar[int]
    BEFORE_FIELD_NUMBER: _ClassVar[int]
    AFTER_FIELD_NUMBER: _ClassVar[int]
    resource: str
    field: str
    before: str
    after: str
    def __init__(self, resource: _Optional[str] = ..., field: _Optional[str] = ..., before: _Optional[str] = ..., after: _Optional[str] = ...) -> None: ...

class ImportCounts(_message.Message):
    __slots__ = ("created", "updated", "unchanged")
    CREATED_FIELD_NUMBER: _ClassVar[int]
    UPDATED_FIELD_NUMBER: _ClassVar[int]
    UNCHANGED_FIELD_NUMBER: _ClassVar[int]
    created: int
    updated: int
    unchanged: int
    def __init__(self, created: _Optional[int] = ..., updated: _Optional[int] = ..., unchanged: _Optional[int] = ...) -> None: ...

class RenameStructureRequest(_message.Message):
    __slots__ = ("name", "new_id", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    NEW_ID_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    new_id: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., new_id: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...

class RestoreStructureRequest(_message.Message):
    __slots__ = ("name", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...

class RenameBridgeRequest(_message.Message):
    __slots__ = ("name", "new_id", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    NEW_ID_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    new_id: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., new_id: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...

class RetireBridgeRequest(_message.Message):
    __slots__ = ("name", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...

class RetireBridgeResponse(_message.Message):
    __slots__ = ("bridge_revision", "structures")
    BRIDGE_REVISION_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    bridge_revision: str
    structures: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, bridge_revision: _Optional[str] = ..., structures: _Optional[_Iterable[str]] = ...) -> None: ...

class RestoreBridgeRequest(_message.Message):
    __slots__ = ("name", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...

class RestoreMotionRequest(_message.Message):
    __slots__ = ("name", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...
