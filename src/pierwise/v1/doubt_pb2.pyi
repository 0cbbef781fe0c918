from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class DoubtCode(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    DOUBT_CODE_UNSPECIFIED: _ClassVar[DoubtCode]
    DOUBT_CODE_CONCRETE_SHEAR: _ClassVar[DoubtCode]
    DOUBT_CODE_CONCRETE_TORSION: _ClassVar[DoubtCode]
    DOUBT_CODE_UNCONFIRMED_CONCRETE_LIMIT: _ClassVar[DoubtCode]
    DOUBT_CODE_OUTSIDE_RANGE: _ClassVar[DoubtCode]
    DOUBT_CODE_UNCONFIRMED_STEEL_LIMIT: _ClassVar[DoubtCode]
    DOUBT_CODE_UNCONFIRMED_RF: _ClassVar[DoubtCode]
    DOUBT_CODE_UNCONFIRMED_PORTAL_LIMIT: _ClassVar[DoubtCode]
    DOUBT_CODE_UNCOUPLED_MODEL: _ClassVar[DoubtCode]
    DOUBT_CODE_AXIAL_FORCE: _ClassVar[DoubtCode]
    DOUBT_CODE_BEAM_YIELDS: _ClassVar[DoubtCode]
    DOUBT_CODE_STEEL_SHEAR: _ClassVar[DoubtCode]
    DOUBT_CODE_TENSILE_STRAIN: _ClassVar[DoubtCode]
    DOUBT_CODE_ELASTIC_MEMBER: _ClassVar[DoubtCode]
    DOUBT_CODE_CRUSHING: _ClassVar[DoubtCode]
    DOUBT_CODE_BEARING_STRENGTH: _ClassVar[DoubtCode]
    DOUBT_CODE_BEARING_TRAVEL: _ClassVar[DoubtCode]
    DOUBT_CODE_BEARING_UPLIFT: _ClassVar[DoubtCode]
    DOUBT_CODE_BEARING_SIZE: _ClassVar[DoubtCode]
    DOUBT_CODE_BEARING_FIXING: _ClassVar[DoubtCode]
    DOUBT_CODE_BEARING_LAYERS: _ClassVar[DoubtCode]
    DOUBT_CODE_RUBBER_HARDENING: _ClassVar[DoubtCode]
    DOUBT_CODE_BEARING_CONSTANTS: _ClassVar[DoubtCode]
    DOUBT_CODE_NOT_SHAKEN: _ClassVar[DoubtCode]
    DOUBT_CODE_UNSHAKEN_DIRECTION: _ClassVar[DoubtCode]
    DOUBT_CODE_HIGH_DAMPING: _ClassVar[DoubtCode]
    DOUBT_CODE_LONG_PERIOD: _ClassVar[DoubtCode]
    DOUBT_CODE_SOFT_FOUNDATION: _ClassVar[DoubtCode]
    DOUBT_CODE_LONG_HINGE: _ClassVar[DoubtCode]
    DOUBT_CODE_LIGHT_LOAD: _ClassVar[DoubtCode]
    DOUBT_CODE_IMPROBABLE_VALUE: _ClassVar[DoubtCode]
    DOUBT_CODE_TIME_STEP: _ClassVar[DoubtCode]
    DOUBT_CODE_ENERGY_BALANCE: _ClassVar[DoubtCode]
    DOUBT_CODE_COARSE_MESH: _ClassVar[DoubtCode]
    DOUBT_CODE_COARSE_RECORD: _ClassVar[DoubtCode]
    DOUBT_CODE_NOT_CHECKED: _ClassVar[DoubtCode]
    DOUBT_CODE_UNCOUNTED_CHECK: _ClassVar[DoubtCode]
    DOUBT_CODE_NO_CHECK: _ClassVar[DoubtCode]
    DOUBT_CODE_UNCLASSIFIED: _ClassVar[DoubtCode]
    DOUBT_CODE_MISSING_COMPONENT: _ClassVar[DoubtCode]
    DOUBT_CODE_DAMAGED_STATION: _ClassVar[DoubtCode]
    DOUBT_CODE_UNTESTED_CONCRETE: _ClassVar[DoubtCode]
    DOUBT_CODE_SEAT_LENGTH: _ClassVar[DoubtCode]
    DOUBT_CODE_BEARING_LIFT: _ClassVar[DoubtCode]
    DOUBT_CODE_FOOTING_LIFT: _ClassVar[DoubtCode]
    DOUBT_CODE_LIQUEFACTION: _ClassVar[DoubtCode]
    DOUBT_CODE_INCONCLUSIVE_SHELLS: _ClassVar[DoubtCode]
    DOUBT_CODE_COARSE_SHELLS: _ClassVar[DoubtCode]
    DOUBT_CODE_SAMPLED_SIZES: _ClassVar[DoubtCode]

class NotCovered(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    NOT_COVERED_UNSPECIFIED: _ClassVar[NotCovered]
    NOT_COVERED_GROUND: _ClassVar[NotCovered]
    NOT_COVERED_FOUNDATION: _ClassVar[NotCovered]
    NOT_COVERED_CONNECTIONS: _ClassVar[NotCovered]
    NOT_COVERED_BEARINGS: _ClassVar[NotCovered]
    NOT_COVERED_SEAT: _ClassVar[NotCovered]
    NOT_COVERED_DECK: _ClassVar[NotCovered]
    NOT_COVERED_ABUTMENTS: _ClassVar[NotCovered]
    NOT_COVERED_POUNDING: _ClassVar[NotCovered]
    NOT_COVERED_HELD_DIRECTION: _ClassVar[NotCovered]
    NOT_COVERED_VERTICAL_SHAKING: _ClassVar[NotCovered]
    NOT_COVERED_HORIZONTAL_SHAKING: _ClassVar[NotCovered]
DOUBT_CODE_UNSPECIFIED: DoubtCode
DOUBT_CODE_CONCRETE_SHEAR: DoubtCode
DOUBT_CODE_CONCRETE_TORSION: DoubtCode
DOUBT_CODE_UNCONFIRMED_CONCRETE_LIMIT: DoubtCode
DOUBT_CODE_OUTSIDE_RANGE: DoubtCode
DOUBT_CODE_UNCONFIRMED_STEEL_LIMIT: DoubtCode
DOUBT_CODE_UNCONFIRMED_RF: DoubtCode
DOUBT_CODE_UNCONFIRMED_PORTAL_LIMIT: DoubtCode
DOUBT_CODE_UNCOUPLED_MODEL: DoubtCode
DOUBT_CODE_AXIAL_FORCE: DoubtCode
DOUBT_CODE_BEAM_YIELDS: DoubtCode
DOUBT_CODE_STEEL_SHEAR: DoubtCode
DOUBT_CODE_TENSILE_STRAIN: DoubtCode
DOUBT_CODE_ELASTIC_MEMBER: DoubtCode
DOUBT_CODE_CRUSHING: DoubtCode
DOUBT_CODE_BEARING_STRENGTH: DoubtCode
DOUBT_CODE_BEARING_TRAVEL: DoubtCode
DOUBT_CODE_BEARING_UPLIFT: DoubtCode
DOUBT_CODE_BEARING_SIZE: DoubtCode
DOUBT_CODE_BEARING_FIXING: DoubtCode
DOUBT_CODE_BEARING_LAYERS: DoubtCode
DOUBT_CODE_RUBBER_HARDENING: DoubtCode
DOUBT_CODE_BEARING_CONSTANTS: DoubtCode
DOUBT_CODE_NOT_SHAKEN: DoubtCode
DOUBT_CODE_UNSHAKEN_DIRECTION: DoubtCode
DOUBT_CODE_HIGH_DAMPING: DoubtCode
DOUBT_CODE_LONG_PERIOD: DoubtCode
DOUBT_CODE_SOFT_FOUNDATION: DoubtCode
DOUBT_CODE_LONG_HINGE: DoubtCode
DOUBT_CODE_LIGHT_LOAD: DoubtCode
DOUBT_CODE_IMPROBABLE_VALUE: DoubtCode
DOUBT_CODE_TIME_STEP: DoubtCode
DOUBT_CODE_ENERGY_BALANCE: DoubtCode
DOUBT_CODE_COARSE_MESH: DoubtCode
DOUBT_CODE_COARSE_RECORD: DoubtCode
DOUBT_CODE_NOT_CHECKED: DoubtCode
DOUBT_CODE_UNCOUNTED_CHECK: DoubtCode
DOUBT_CODE_NO_CHECK: DoubtCode
DOUBT_CODE_UNCLASSIFIED: DoubtCode
DOUBT_CODE_MISSING_COMPONENT: DoubtCode
DOUBT_CODE_DAMAGED_STATION: DoubtCode
DOUBT_CODE_UNTESTED_CONCRETE: DoubtCode
DOUBT_CODE_SEAT_LENGTH: DoubtCode
DOUBT_CODE_BEARING_LIFT: DoubtCode
DOUBT_CODE_FOOTING_LIFT: DoubtCode
DOUBT_CODE_LIQUEFACTION: DoubtCode
DOUBT_CODE_INCONCLUSIVE_SHELLS: DoubtCode
DOUBT_CODE_COARSE_SHELLS: DoubtCode
DOUBT_CODE_SAMPLED_SIZES: DoubtCode
NOT_COVERED_UNSPECIFIED: NotCovered
NOT_COVERED_GROUND: NotCovered
NOT_COVERED_FOUNDATION: NotCovered
NOT_COVERED_CONNECTIONS: NotCovered
NOT_COVERED_BEARINGS: NotCovered
NOT_COVERED_SEAT: NotCovered
NOT_COVERED_DECK: NotCovered
NOT_COVERED_ABUTMENTS: NotCovered
NOT_COVERED_POUNDING: NotCovered
NOT_COVERED_HELD_DIRECTION: NotCovered
NOT_COVERED_VERTICAL_SHAKING: NotCovered
NOT_COVERED_HORIZONTAL_SHAKING: NotCovered

class Doubt(_message.Message):
    __slots__ = ("code", "sentence", "remedy", "components", "accepted_because")
    CODE_FIELD_NUMBER: _ClassVar[int]
    SENTENCE_FIELD_NUMBER: _ClassVar[int]
    REMEDY_FIELD_NUMBER: _ClassVar[int]
    COMPONENTS_FIELD_NUMBER: _ClassVar[int]
    ACCEPTED_BECAUSE_FIELD_NUMBER: _ClassVar[int]
    code: DoubtCode
    sentence: str
    remedy: str
    components: _containers.RepeatedScalarFieldContainer[str]
    accepted_because: str
    def __init__(self, code: _Optional[_Union[DoubtCode, str]] = ..., sentence: _Optional[str] = ..., remedy: _Optional[str] = ..., components: _Optional[_Iterable[str]] = ..., accepted_because: _Optional[str] = ...) -> None: ...

class Acceptance(_message.Message):
    __slots__ = ("code", "reason", "structures")
    CODE_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    code: DoubtCode
    reason: str
    structures: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, code: _Optional[_Union[DoubtCode, str]] = ..., reason: _Optional[str] = ..., structures: _Optional[_Iterable[str]] = ...) -> None: ...

class DoubtCount(_message.Message):
    __slots__ = ("code", "sentence", "remedy", "standing", "to_review", "accepted")
    CODE_FIELD_NUMBER: _ClassVar[int]
    SENTENCE_FIELD_NUMBER: _ClassVar[int]
    REMEDY_FIELD_NUMBER: _ClassVar[int]
    STANDING_FIELD_NUMBER: _ClassVar[int]
    TO_REVIEW_FIELD_NUMBER: _ClassVar[int]
    ACCEPTED_FIELD_NUMBER: _ClassVar[int]
    code: DoubtCode
    sentence: str
    remedy: str
    standing: int
    to_review: int
    accepted: int
    def __init__(self, code: _Optional[_Union[DoubtCode, str]] = ..., sentence: _Optional[str] = ..., remedy: _Optional[str] = ..., standing: _Optional[int] = ..., to_review: _Optional[int] = ..., accepted: _Optional[int] = ...) -> None: ...
