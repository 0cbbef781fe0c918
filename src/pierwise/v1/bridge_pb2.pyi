from pierwise.v1 import bearing_pb2 as _bearing_pb2
from pierwise.v1 import column_pb2 as _column_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class WholeBridge(_message.Message):
    __slots__ = ("spans_m", "radius_m", "heading_deg", "deck", "supports", "damping")
    SPANS_M_FIELD_NUMBER: _ClassVar[int]
    RADIUS_M_FIELD_NUMBER: _ClassVar[int]
    HEADING_DEG_FIELD_NUMBER: _ClassVar[int]
    DECK_FIELD_NUMBER: _ClassVar[int]
    SUPPORTS_FIELD_NUMBER: _ClassVar[int]
    DAMPING_FIELD_NUMBER: _ClassVar[int]
    spans_m: _containers.RepeatedScalarFieldContainer[float]
    radius_m: float
    heading_deg: float
    deck: Deck
    supports: _containers.RepeatedCompositeFieldContainer[Support]
    damping: _bearing_pb2.StructureDamping
    def __init__(self, spans_m: _Optional[_Iterable[float]] = ..., radius_m: _Optional[float] = ..., heading_deg: _Optional[float] = ..., deck: _Optional[_Union[Deck, _Mapping]] = ..., supports: _Optional[_Iterable[_Union[Support, _Mapping]]] = ..., damping: _Optional[_Union[_bearing_pb2.StructureDamping, _Mapping]] = ...) -> None: ...

class Deck(_message.Message):
    __slots__ = ("mass_t_per_m", "area_m2", "vertical_inertia_m4", "lateral_inertia_m4", "torsion_constant_m4", "elastic_modulus_gpa", "width_m", "centroid_height_m")
    MASS_T_PER_M_FIELD_NUMBER: _ClassVar[int]
    AREA_M2_FIELD_NUMBER: _ClassVar[int]
    VERTICAL_INERTIA_M4_FIELD_NUMBER: _ClassVar[int]
    LATERAL_INERTIA_M4_FIELD_NUMBER: _ClassVar[int]
    TORSION_CONSTANT_M4_FIELD_NUMBER: _ClassVar[int]
    ELASTIC_MODULUS_GPA_FIELD_NUMBER: _ClassVar[int]
    WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    CENTROID_HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    mass_t_per_m: float
    area_m2: float
    vertical_inertia_m4: float
    lateral_inertia_m4: float
    torsion_constant_m4: float
    elastic_modulus_gpa: float
    width_m: float
    centroid_height_m: float
    def __init__(self, mass_t_per_m: _Optional[float] = ..., area_m2: _Optional[float] = ..., vertical_inertia_m4: _Optional[float] = ..., lateral_inertia_m4: _Optional[float] = ..., torsion_constant_m4: _Optional[float] = ..., elastic_modulus_gpa: _Optional[float] = ..., width_m: _Optional[float] = ..., centroid_height_m: _Optional[float] = ...) -> None: ...

class Support(_message.Message):
    __slots__ = ("id", "pier", "foundation", "footing_mass_t", "adjacent_mass_t", "bearing", "bearing_count", "bearing_spacing_m")
    ID_FIELD_NUMBER: _ClassVar[int]
    PIER_FIELD_NUMBER: _ClassVar[int]
    FOUNDATION_FIELD_NUMBER: _ClassVar[int]
    FOOTING_MASS_T_FIELD_NUMBER: _ClassVar[int]
    ADJACENT_MASS_T_FIELD_NUMBER: _ClassVar[int]
    BEARING_FIELD_NUMBER: _ClassVar[int]
    BEARING_COUNT_FIELD_NUMBER: _ClassVar[int]
    BEARING_SPACING_M_FIELD_NUMBER: _ClassVar[int]
    id: str
    pier: _column_pb2.Column
    foundation: _column_pb2.Foundation
    footing_mass_t: float
    adjacent_mass_t: float
    bearing: _bearing_pb2.Bearing
    bearing_count: int
    bearing_spacing_m: float
    def __init__(self, id: _Optional[str] = ..., pier: _Optional[_Union[_column_pb2.Column, _Mapping]] = ..., foundation: _Optional[_Union[_column_pb2.Foundation, _Mapping]] = ..., footing_mass_t: _Optional[float] = ..., adjacent_mass_t: _Optional[float] = ..., bearing: _Optional[_Union[_bearing_pb2.Bearing, _Mapping]] = ..., bearing_count: _Optional[int] = ..., bearing_spacing_m: _Optional[float] = ...) -> None: ...
