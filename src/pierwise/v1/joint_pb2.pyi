from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Optional as _Optional

DESCRIPTOR: _descriptor.FileDescriptor

class Backfill(_message.Message):
    __slots__ = ("height_m", "width_m", "stiffness_kn_m", "strength_kn")
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    STIFFNESS_KN_M_FIELD_NUMBER: _ClassVar[int]
    STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    width_m: float
    stiffness_kn_m: float
    strength_kn: float
    def __init__(self, height_m: _Optional[float] = ..., width_m: _Optional[float] = ..., stiffness_kn_m: _Optional[float] = ..., strength_kn: _Optional[float] = ...) -> None: ...

class ShearKeys(_message.Message):
    __slots__ = ("strength_kn", "gap_m")
    STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    GAP_M_FIELD_NUMBER: _ClassVar[int]
    strength_kn: float
    gap_m: float
    def __init__(self, strength_kn: _Optional[float] = ..., gap_m: _Optional[float] = ...) -> None: ...

class Restrainers(_message.Message):
    __slots__ = ("count", "strength_kn", "stiffness_kn_m", "slack_m")
    COUNT_FIELD_NUMBER: _ClassVar[int]
    STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    STIFFNESS_KN_M_FIELD_NUMBER: _ClassVar[int]
    SLACK_M_FIELD_NUMBER: _ClassVar[int]
    count: int
    strength_kn: float
    stiffness_kn_m: float
    slack_m: float
    def __init__(self, count: _Optional[int] = ..., strength_kn: _Optional[float] = ..., stiffness_kn_m: _Optional[float] = ..., slack_m: _Optional[float] = ...) -> None: ...

class Dampers(_message.Message):
    __slots__ = ("count", "coefficient_kn", "exponent", "stroke_m", "across", "stiffness_kn_m")
    COUNT_FIELD_NUMBER: _ClassVar[int]
    COEFFICIENT_KN_FIELD_NUMBER: _ClassVar[int]
    EXPONENT_FIELD_NUMBER: _ClassVar[int]
    STROKE_M_FIELD_NUMBER: _ClassVar[int]
    ACROSS_FIELD_NUMBER: _ClassVar[int]
    STIFFNESS_KN_M_FIELD_NUMBER: _ClassVar[int]
    count: int
    coefficient_kn: float
    exponent: float
    stroke_m: float
    across: bool
    stiffness_kn_m: float
    def __init__(self, count: _Optional[int] = ..., coefficient_kn: _Optional[float] = ..., exponent: _Optional[float] = ..., stroke_m: _Optional[float] = ..., across: _Optional[bool] = ..., stiffness_kn_m: _Optional[float] = ...) -> None: ...
