from pierwise.v1 import motion_pb2 as _motion_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class SampledMotion(_message.Message):
    __slots__ = ("definition", "records", "notes", "continued")
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    RECORDS_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    CONTINUED_FIELD_NUMBER: _ClassVar[int]
    definition: _motion_pb2.Motion
    records: _containers.RepeatedCompositeFieldContainer[SampledRecord]
    notes: _containers.RepeatedScalarFieldContainer[str]
    continued: bool
    def __init__(self, definition: _Optional[_Union[_motion_pb2.Motion, _Mapping]] = ..., records: _Optional[_Iterable[_Union[SampledRecord, _Mapping]]] = ..., notes: _Optional[_Iterable[str]] = ..., continued: _Optional[bool] = ...) -> None: ...

class SampledRecord(_message.Message):
    __slots__ = ("direction", "dt_s", "acceleration_m_s2", "label", "file", "sensor", "synthetic")
    DIRECTION_FIELD_NUMBER: _ClassVar[int]
    DT_S_FIELD_NUMBER: _ClassVar[int]
    ACCELERATION_M_S2_FIELD_NUMBER: _ClassVar[int]
    LABEL_FIELD_NUMBER: _ClassVar[int]
    FILE_FIELD_NUMBER: _ClassVar[int]
    SENSOR_FIELD_NUMBER: _ClassVar[int]
    SYNTHETIC_FIELD_NUMBER: _ClassVar[int]
    direction: str
    dt_s: float
    acceleration_m_s2: bytes
    label: str
    file: str
    sensor: _motion_pb2.Sensor
    synthetic: bool
    def __init__(self, direction: _Optional[str] = ..., dt_s: _Optional[float] = ..., acceleration_m_s2: _Optional[bytes] = ..., label: _Optional[str] = ..., file: _Optional[str] = ..., sensor: _Optional[_Union[_motion_pb2.Sensor, str]] = ..., synthetic: _Optional[bool] = ...) -> None: ...
