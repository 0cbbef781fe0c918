from pierwise.v1 import bridge_pb2 as _bridge_pb2
from pierwise.v1 import column_pb2 as _column_pb2
from pierwise.v1 import frame_pb2 as _frame_pb2
from pierwise.v1 import portal_pb2 as _portal_pb2
from pierwise.v1 import position_pb2 as _position_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from pierwise.v1 import solid_pier_pb2 as _solid_pier_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class GroundType(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    GROUND_TYPE_UNSPECIFIED: _ClassVar[GroundType]
    GROUND_TYPE_I: _ClassVar[GroundType]
    GROUND_TYPE_II: _ClassVar[GroundType]
    GROUND_TYPE_III: _ClassVar[GroundType]
GROUND_TYPE_UNSPECIFIED: GroundType
GROUND_TYPE_I: GroundType
GROUND_TYPE_II: GroundType
GROUND_TYPE_III: GroundType

class Structure(_message.Message):
    __slots__ = ("id", "ground_type", "name", "bridge_id", "route", "position", "labels", "variant_of", "importance", "hazard_site", "column", "portal", "bridge", "frame", "solid_pier")
    class LabelsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    ID_FIELD_NUMBER: _ClassVar[int]
    GROUND_TYPE_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    BRIDGE_ID_FIELD_NUMBER: _ClassVar[int]
    ROUTE_FIELD_NUMBER: _ClassVar[int]
    POSITION_FIELD_NUMBER: _ClassVar[int]
    LABELS_FIELD_NUMBER: _ClassVar[int]
    VARIANT_OF_FIELD_NUMBER: _ClassVar[int]
    IMPORTANCE_FIELD_NUMBER: _ClassVar[int]
    HAZARD_SITE_FIELD_NUMBER: _ClassVar[int]
    COLUMN_FIELD_NUMBER: _ClassVar[int]
    PORTAL_FIELD_NUMBER: _ClassVar[int]
    BRIDGE_FIELD_NUMBER: _ClassVar[int]
    FRAME_FIELD_NUMBER: _ClassVar[int]
    SOLID_PIER_FIELD_NUMBER: _ClassVar[int]
    id: str
    ground_type: GroundType
    name: str
    bridge_id: str
    route: str
    position: _position_pb2.Position
    labels: _containers.ScalarMap[str, str]
    variant_of: str
    importance: str
    hazard_site: str
    column: _column_pb2.Column
    portal: _portal_pb2.Portal
    bridge: _bridge_pb2.WholeBridge
    frame: _frame_pb2.GeneralFrame
    solid_pier: _solid_pier_pb2.SolidPier
    def __init__(self, id: _Optional[str] = ..., ground_type: _Optional[_Union[GroundType, str]] = ..., name: _Optional[str] = ..., bridge_id: _Optional[str] = ..., route: _Optional[str] = ..., position: _Optional[_Union[_position_pb2.Position, _Mapping]] = ..., labels: _Optional[_Mapping[str, str]] = ..., variant_of: _Optional[str] = ..., importance: _Optional[str] = ..., hazard_site: _Optional[str] = ..., column: _Optional[_Union[_column_pb2.Column, _Mapping]] = ..., portal: _Optional[_Union[_portal_pb2.Portal, _Mapping]] = ..., bridge: _Optional[_Union[_bridge_pb2.WholeBridge, _Mapping]] = ..., frame: _Optional[_Union[_frame_pb2.GeneralFrame, _Mapping]] = ..., solid_pier: _Optional[_Union[_solid_pier_pb2.SolidPier, _Mapping]] = ...) -> None: ...
