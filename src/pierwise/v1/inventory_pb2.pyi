from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class DecimalMark(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    DECIMAL_MARK_UNSPECIFIED: _ClassVar[DecimalMark]
    DECIMAL_MARK_POINT: _ClassVar[DecimalMark]
    DECIMAL_MARK_COMMA: _ClassVar[DecimalMark]
DECIMAL_MARK_UNSPECIFIED: DecimalMark
DECIMAL_MARK_POINT: DecimalMark
DECIMAL_MARK_COMMA: DecimalMark

class InventoryFile(_message.Message):
    __slots__ = ("path", "sheet", "encoding", "decimal_mark", "columns")
    class ColumnsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    PATH_FIELD_NUMBER: _ClassVar[int]
    SHEET_FIELD_NUMBER: _ClassVar[int]
    ENCODING_FIELD_NUMBER: _ClassVar[int]
    DECIMAL_MARK_FIELD_NUMBER: _ClassVar[int]
    COLUMNS_FIELD_NUMBER: _ClassVar[int]
    path: str
    sheet: str
    encoding: str
    decimal_mark: DecimalMark
    columns: _containers.ScalarMap[str, str]
    def __init__(self, path: _Optional[str] = ..., sheet: _Optional[str] = ..., encoding: _Optional[str] = ..., decimal_mark: _Optional[_Union[DecimalMark, str]] = ..., columns: _Optional[_Mapping[str, str]] = ...) -> None: ...
