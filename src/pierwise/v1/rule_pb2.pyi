from google.protobuf import descriptor_pb2 as _descriptor_pb2
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Optional as _Optional

DESCRIPTOR: _descriptor.FileDescriptor
RULE_FIELD_NUMBER: _ClassVar[int]
rule: _descriptor.FieldDescriptor

class Rule(_message.Message):
    __slots__ = ("required", "above", "at_least", "at_most", "distinct", "checked_elsewhere", "usual_from", "usual_to", "rigid_from")
    REQUIRED_FIELD_NUMBER: _ClassVar[int]
    ABOVE_FIELD_NUMBER: _ClassVar[int]
    AT_LEAST_FIELD_NUMBER: _ClassVar[int]
    AT_MOST_FIELD_NUMBER: _ClassVar[int]
    DISTINCT_FIELD_NUMBER: _ClassVar[int]
    CHECKED_ELSEWHERE_FIELD_NUMBER: _ClassVar[int]
    USUAL_FROM_FIELD_NUMBER: _ClassVar[int]
    USUAL_TO_FIELD_NUMBER: _ClassVar[int]
    RIGID_FROM_FIELD_NUMBER: _ClassVar[int]
    required: bool
    above: float
    at_least: float
    at_most: float
    distinct: bool
    checked_elsewhere: bool
    usual_from: float
    usual_to: float
    rigid_from: float
    def __init__(self, required: _Optional[bool] = ..., above: _Optional[float] = ..., at_least: _Optional[float] = ..., at_most: _Optional[float] = ..., distinct: _Optional[bool] = ..., checked_elsewhere: _Optional[bool] = ..., usual_from: _Optional[float] = ..., usual_to: _Optional[float] = ..., rigid_from: _Optional[float] = ...) -> None: ...
