from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Optional as _Optional

DESCRIPTOR: _descriptor.FileDescriptor

class InputProblem(_message.Message):
    __slots__ = ("cause", "remedy", "field", "file", "line", "in_table")
    CAUSE_FIELD_NUMBER: _ClassVar[int]
    REMEDY_FIELD_NUMBER: _ClassVar[int]
    FIELD_FIELD_NUMBER: _ClassVar[int]
    FILE_FIELD_NUMBER: _ClassVar[int]
    LINE_FIELD_NUMBER: _ClassVar[int]
    IN_TABLE_FIELD_NUMBER: _ClassVar[int]
    cause: str
    remedy: str
    field: str
    file: str
    line: int
    in_table: bool
    def __init__(self, cause: _Optional[str] = ..., remedy: _Optional[str] = ..., field: _Optional[str] = ..., file: _Optional[str] = ..., line: _Optional[int] = ..., in_table: _Optional[bool] = ...) -> None: ...
