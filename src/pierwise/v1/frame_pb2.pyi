from pierwise.v1 import bearing_pb2 as _bearing_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from pierwise.v1 import section_pb2 as _section_pb2
from pierwise.v1 import steel_pb2 as _steel_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Freedom(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    FREEDOM_UNSPECIFIED: _ClassVar[Freedom]
    FREEDOM_X: _ClassVar[Freedom]
    FREEDOM_Y: _ClassVar[Freedom]
    FREEDOM_Z: _ClassVar[Freedom]
    FREEDOM_RX: _ClassVar[Freedom]
    FREEDOM_RY: _ClassVar[Freedom]
    FREEDOM_RZ: _ClassVar[Freedom]
    FREEDOM_ALL: _ClassVar[Freedom]
FREEDOM_UNSPECIFIED: Freedom
FREEDOM_X: Freedom
FREEDOM_Y: Freedom
FREEDOM_Z: Freedom
FREEDOM_RX: Freedom
FREEDOM_RY: Freedom
FREEDOM_RZ: Freedom
FREEDOM_ALL: Freedom

class GeneralFrame(_message.Message):
    __slots__ = ("nodes", "members", "springs", "damping")
    NODES_FIELD_NUMBER: _ClassVar[int]
    MEMBERS_FIELD_NUMBER: _ClassVar[int]
    SPRINGS_FIELD_NUMBER: _ClassVar[int]
    DAMPING_FIELD_NUMBER: _ClassVar[int]
    nodes: _containers.RepeatedCompositeFieldContainer[FrameNode]
    members: _containers.RepeatedCompositeFieldContainer[FrameMember]
    springs: _containers.RepeatedCompositeFieldContainer[FrameSpring]
    damping: _bearing_pb2.StructureDamping
    def __init__(self, nodes: _Optional[_Iterable[_Union[FrameNode, _Mapping]]] = ..., members: _Optional[_Iterable[_Union[FrameMember, _Mapping]]] = ..., springs: _Optional[_Iterable[_Union[FrameSpring, _Mapping]]] = ..., damping: _Optional[_Union[_bearing_pb2.StructureDamping, _Mapping]] = ...) -> None: ...

class FrameNode(_message.Message):
    __slots__ = ("id", "x_m", "y_m", "z_m", "mass_t", "fixed", "displacement_limit_m")
    ID_FIELD_NUMBER: _ClassVar[int]
    X_M_FIELD_NUMBER: _ClassVar[int]
    Y_M_FIELD_NUMBER: _ClassVar[int]
    Z_M_FIELD_NUMBER: _ClassVar[int]
    MASS_T_FIELD_NUMBER: _ClassVar[int]
    FIXED_FIELD_NUMBER: _ClassVar[int]
    DISPLACEMENT_LIMIT_M_FIELD_NUMBER: _ClassVar[int]
    id: str
    x_m: float
    y_m: float
    z_m: float
    mass_t: float
    fixed: _containers.RepeatedScalarFieldContainer[Freedom]
    displacement_limit_m: float
    def __init__(self, id: _Optional[str] = ..., x_m: _Optional[float] = ..., y_m: _Optional[float] = ..., z_m: _Optional[float] = ..., mass_t: _Optional[float] = ..., fixed: _Optional[_Iterable[_Union[Freedom, str]]] = ..., displacement_limit_m: _Optional[float] = ...) -> None: ...

class FrameMember(_message.Message):
    __slots__ = ("id", "start", "end", "turn_deg", "steel", "allowable_strain_ratio", "elastic", "pipe", "box", "concrete")
    ID_FIELD_NUMBER: _ClassVar[int]
    START_FIELD_NUMBER: _ClassVar[int]
    END_FIELD_NUMBER: _ClassVar[int]
    TURN_DEG_FIELD_NUMBER: _ClassVar[int]
    STEEL_FIELD_NUMBER: _ClassVar[int]
    ALLOWABLE_STRAIN_RATIO_FIELD_NUMBER: _ClassVar[int]
    ELASTIC_FIELD_NUMBER: _ClassVar[int]
    PIPE_FIELD_NUMBER: _ClassVar[int]
    BOX_FIELD_NUMBER: _ClassVar[int]
    CONCRETE_FIELD_NUMBER: _ClassVar[int]
    id: str
    start: str
    end: str
    turn_deg: float
    steel: _steel_pb2.Steel
    allowable_strain_ratio: float
    elastic: ElasticSection
    pipe: _section_pb2.Pipe
    box: _section_pb2.Box
    concrete: _section_pb2.ReinforcedConcrete
    def __init__(self, id: _Optional[str] = ..., start: _Optional[str] = ..., end: _Optional[str] = ..., turn_deg: _Optional[float] = ..., steel: _Optional[_Union[_steel_pb2.Steel, _Mapping]] = ..., allowable_strain_ratio: _Optional[float] = ..., elastic: _Optional[_Union[ElasticSection, _Mapping]] = ..., pipe: _Optional[_Union[_section_pb2.Pipe, _Mapping]] = ..., box: _Optional[_Union[_section_pb2.Box, _Mapping]] = ..., concrete: _Optional[_Union[_section_pb2.ReinforcedConcrete, _Mapping]] = ...) -> None: ...

class ElasticSection(_message.Message):
    __slots__ = ("area_m2", "inertia_m4", "inertia_y_m4", "torsion_constant_m4", "elastic_modulus_gpa", "strength_knm", "strength_kn")
    AREA_M2_FIELD_NUMBER: _ClassVar[int]
    INERTIA_M4_FIELD_NUMBER: _ClassVar[int]
    INERTIA_Y_M4_FIELD_NUMBER: _ClassVar[int]
    TORSION_CONSTANT_M4_FIELD_NUMBER: _ClassVar[int]
    ELASTIC_MODULUS_GPA_FIELD_NUMBER: _ClassVar[int]
    STRENGTH_KNM_FIELD_NUMBER: _ClassVar[int]
    STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    area_m2: float
    inertia_m4: float
    inertia_y_m4: float
    torsion_constant_m4: float
    elastic_modulus_gpa: float
    strength_knm: float
    strength_kn: float
    def __init__(self, area_m2: _Optional[float] = ..., inertia_m4: _Optional[float] = ..., inertia_y_m4: _Optional[float] = ..., torsion_constant_m4: _Optional[float] = ..., elastic_modulus_gpa: _Optional[float] = ..., strength_knm: _Optional[float] = ..., strength_kn: _Optional[float] = ...) -> None: ...

class FrameSpring(_message.Message):
    __slots__ = ("id", "start", "end", "turn_deg", "stiffness_kn_m", "stiffness_knm_rad", "bearing")
    ID_FIELD_NUMBER: _ClassVar[int]
    START_FIELD_NUMBER: _ClassVar[int]
    END_FIELD_NUMBER: _ClassVar[int]
    TURN_DEG_FIELD_NUMBER: _ClassVar[int]
    STIFFNESS_KN_M_FIELD_NUMBER: _ClassVar[int]
    STIFFNESS_KNM_RAD_FIELD_NUMBER: _ClassVar[int]
    BEARING_FIELD_NUMBER: _ClassVar[int]
    id: str
    start: str
    end: str
    turn_deg: float
    stiffness_kn_m: _containers.RepeatedScalarFieldContainer[float]
    stiffness_knm_rad: _containers.RepeatedScalarFieldContainer[float]
    bearing: _bearing_pb2.Bearing
    def __init__(self, id: _Optional[str] = ..., start: _Optional[str] = ..., end: _Optional[str] = ..., turn_deg: _Optional[float] = ..., stiffness_kn_m: _Optional[_Iterable[float]] = ..., stiffness_knm_rad: _Optional[_Iterable[float]] = ..., bearing: _Optional[_Union[_bearing_pb2.Bearing, _Mapping]] = ...) -> None: ...
