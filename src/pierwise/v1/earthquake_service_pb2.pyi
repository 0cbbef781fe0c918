import datetime

from google.api import annotations_pb2 as _annotations_pb2
from google.protobuf import empty_pb2 as _empty_pb2
from google.protobuf import timestamp_pb2 as _timestamp_pb2
from pierwise.v1 import access_pb2 as _access_pb2
from pierwise.v1 import inventory_service_pb2 as _inventory_service_pb2
from pierwise.v1 import result_pb2 as _result_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from pierwise.v1 import screening_pb2 as _screening_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Earthquake(_message.Message):
    __slots__ = ("id", "name", "origin_time", "within_km")
    ID_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    ORIGIN_TIME_FIELD_NUMBER: _ClassVar[int]
    WITHIN_KM_FIELD_NUMBER: _ClassVar[int]
    id: str
    name: str
    origin_time: _timestamp_pb2.Timestamp
    within_km: float
    def __init__(self, id: _Optional[str] = ..., name: _Optional[str] = ..., origin_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., within_km: _Optional[float] = ...) -> None: ...

class StoredEarthquake(_message.Message):
    __slots__ = ("name", "definition", "revision", "etag", "revision_create_time", "revision_creator", "records", "record_count", "shaking")
    NAME_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    REVISION_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATE_TIME_FIELD_NUMBER: _ClassVar[int]
    REVISION_CREATOR_FIELD_NUMBER: _ClassVar[int]
    RECORDS_FIELD_NUMBER: _ClassVar[int]
    RECORD_COUNT_FIELD_NUMBER: _ClassVar[int]
    SHAKING_FIELD_NUMBER: _ClassVar[int]
    name: str
    definition: Earthquake
    revision: int
    etag: str
    revision_create_time: _timestamp_pb2.Timestamp
    revision_creator: str
    records: _containers.RepeatedCompositeFieldContainer[_result_pb2.MotionSummary]
    record_count: int
    shaking: _screening_pb2.ShakingMap
    def __init__(self, name: _Optional[str] = ..., definition: _Optional[_Union[Earthquake, _Mapping]] = ..., revision: _Optional[int] = ..., etag: _Optional[str] = ..., revision_create_time: _Optional[_Union[datetime.datetime, _timestamp_pb2.Timestamp, _Mapping]] = ..., revision_creator: _Optional[str] = ..., records: _Optional[_Iterable[_Union[_result_pb2.MotionSummary, _Mapping]]] = ..., record_count: _Optional[int] = ..., shaking: _Optional[_Union[_screening_pb2.ShakingMap, _Mapping]] = ...) -> None: ...

class UploadEarthquakeRequest(_message.Message):
    __slots__ = ("definition", "files", "validate_only", "shaking_file")
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    FILES_FIELD_NUMBER: _ClassVar[int]
    VALIDATE_ONLY_FIELD_NUMBER: _ClassVar[int]
    SHAKING_FILE_FIELD_NUMBER: _ClassVar[int]
    definition: Earthquake
    files: _containers.RepeatedCompositeFieldContainer[_inventory_service_pb2.FileChunk]
    validate_only: bool
    shaking_file: _containers.RepeatedCompositeFieldContainer[_inventory_service_pb2.FileChunk]
    def __init__(self, definition: _Optional[_Union[Earthquake, _Mapping]] = ..., files: _Optional[_Iterable[_Union[_inventory_service_pb2.FileChunk, _Mapping]]] = ..., validate_only: _Optional[bool] = ..., shaking_file: _Optional[_Iterable[_Union[_inventory_service_pb2.FileChunk, _Mapping]]] = ...) -> None: ...

class GetEarthquakeRequest(_message.Message):
    __slots__ = ("name",)
    NAME_FIELD_NUMBER: _ClassVar[int]
    name: str
    def __init__(self, name: _Optional[str] = ...) -> None: ...

class ListEarthquakesRequest(_message.Message):
    __slots__ = ("page_size", "page_token", "filter")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    filter: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListEarthquakesResponse(_message.Message):
    __slots__ = ("earthquakes", "next_page_token")
    EARTHQUAKES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    earthquakes: _containers.RepeatedCompositeFieldContainer[StoredEarthquake]
    next_page_token: str
    def __init__(self, earthquakes: _Optional[_Iterable[_Union[StoredEarthquake, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class DeleteEarthquakeRequest(_message.Message):
    __slots__ = ("name", "etag")
    NAME_FIELD_NUMBER: _ClassVar[int]
    ETAG_FIELD_NUMBER: _ClassVar[int]
    name: str
    etag: str
    def __init__(self, name: _Optional[str] = ..., etag: _Optional[str] = ...) -> None: ...
