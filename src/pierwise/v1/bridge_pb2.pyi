from pierwise.v1 import bearing_pb2 as _bearing_pb2
from pierwise.v1 import column_pb2 as _column_pb2
from pierwise.v1 import ground_pb2 as _ground_pb2
from pierwise.v1 import joint_pb2 as _joint_pb2
from pierwise.v1 import portal_pb2 as _portal_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class DeckType(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    DECK_TYPE_UNSPECIFIED: _ClassVar[DeckType]
    DECK_TYPE_STEEL_GIRDER: _ClassVar[DeckType]
    DECK_TYPE_STEEL_BOX: _ClassVar[DeckType]
    DECK_TYPE_CONCRETE_SLAB: _ClassVar[DeckType]
    DECK_TYPE_CONCRETE_GIRDER: _ClassVar[DeckType]
    DECK_TYPE_CONCRETE_BOX: _ClassVar[DeckType]
    DECK_TYPE_TIMBER: _ClassVar[DeckType]
DECK_TYPE_UNSPECIFIED: DeckType
DECK_TYPE_STEEL_GIRDER: DeckType
DECK_TYPE_STEEL_BOX: DeckType
DECK_TYPE_CONCRETE_SLAB: DeckType
DECK_TYPE_CONCRETE_GIRDER: DeckType
DECK_TYPE_CONCRETE_BOX: DeckType
DECK_TYPE_TIMBER: DeckType

class WholeBridge(_message.Message):
    __slots__ = ("spans_m", "radius_m", "heading_deg", "deck", "supports", "damping", "continuous", "skew_deg", "span_decks", "span_joints", "boring_log", "sampled")
    SPANS_M_FIELD_NUMBER: _ClassVar[int]
    RADIUS_M_FIELD_NUMBER: _ClassVar[int]
    HEADING_DEG_FIELD_NUMBER: _ClassVar[int]
    DECK_FIELD_NUMBER: _ClassVar[int]
    SUPPORTS_FIELD_NUMBER: _ClassVar[int]
    DAMPING_FIELD_NUMBER: _ClassVar[int]
    CONTINUOUS_FIELD_NUMBER: _ClassVar[int]
    SKEW_DEG_FIELD_NUMBER: _ClassVar[int]
    SPAN_DECKS_FIELD_NUMBER: _ClassVar[int]
    SPAN_JOINTS_FIELD_NUMBER: _ClassVar[int]
    BORING_LOG_FIELD_NUMBER: _ClassVar[int]
    SAMPLED_FIELD_NUMBER: _ClassVar[int]
    spans_m: _containers.RepeatedScalarFieldContainer[float]
    radius_m: float
    heading_deg: float
    deck: Deck
    supports: _containers.RepeatedCompositeFieldContainer[Support]
    damping: _bearing_pb2.StructureDamping
    continuous: bool
    skew_deg: float
    span_decks: _containers.RepeatedCompositeFieldContainer[Deck]
    span_joints: _containers.RepeatedCompositeFieldContainer[SpanJoint]
    boring_log: _ground_pb2.BoringLog
    sampled: bool
    def __init__(self, spans_m: _Optional[_Iterable[float]] = ..., radius_m: _Optional[float] = ..., heading_deg: _Optional[float] = ..., deck: _Optional[_Union[Deck, _Mapping]] = ..., supports: _Optional[_Iterable[_Union[Support, _Mapping]]] = ..., damping: _Optional[_Union[_bearing_pb2.StructureDamping, _Mapping]] = ..., continuous: _Optional[bool] = ..., skew_deg: _Optional[float] = ..., span_decks: _Optional[_Iterable[_Union[Deck, _Mapping]]] = ..., span_joints: _Optional[_Iterable[_Union[SpanJoint, _Mapping]]] = ..., boring_log: _Optional[_Union[_ground_pb2.BoringLog, _Mapping]] = ..., sampled: _Optional[bool] = ...) -> None: ...

class Deck(_message.Message):
    __slots__ = ("mass_t_per_m", "area_m2", "vertical_inertia_m4", "lateral_inertia_m4", "torsion_constant_m4", "elastic_modulus_gpa", "width_m", "centroid_height_m", "type", "depth_m", "continuous")
    MASS_T_PER_M_FIELD_NUMBER: _ClassVar[int]
    AREA_M2_FIELD_NUMBER: _ClassVar[int]
    VERTICAL_INERTIA_M4_FIELD_NUMBER: _ClassVar[int]
    LATERAL_INERTIA_M4_FIELD_NUMBER: _ClassVar[int]
    TORSION_CONSTANT_M4_FIELD_NUMBER: _ClassVar[int]
    ELASTIC_MODULUS_GPA_FIELD_NUMBER: _ClassVar[int]
    WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    CENTROID_HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    TYPE_FIELD_NUMBER: _ClassVar[int]
    DEPTH_M_FIELD_NUMBER: _ClassVar[int]
    CONTINUOUS_FIELD_NUMBER: _ClassVar[int]
    mass_t_per_m: float
    area_m2: float
    vertical_inertia_m4: float
    lateral_inertia_m4: float
    torsion_constant_m4: float
    elastic_modulus_gpa: float
    width_m: float
    centroid_height_m: float
    type: DeckType
    depth_m: float
    continuous: bool
    def __init__(self, mass_t_per_m: _Optional[float] = ..., area_m2: _Optional[float] = ..., vertical_inertia_m4: _Optional[float] = ..., lateral_inertia_m4: _Optional[float] = ..., torsion_constant_m4: _Optional[float] = ..., elastic_modulus_gpa: _Optional[float] = ..., width_m: _Optional[float] = ..., centroid_height_m: _Optional[float] = ..., type: _Optional[_Union[DeckType, str]] = ..., depth_m: _Optional[float] = ..., continuous: _Optional[bool] = ...) -> None: ...

class Support(_message.Message):
    __slots__ = ("id", "pier", "foundation", "footing_mass_t", "adjacent_mass_t", "bearing", "bearing_count", "bearing_spacing_m", "portal", "built_in", "joint", "next_bearing", "skew_deg", "gap_m", "seat_m", "next_seat_m", "seat_across_m", "backfill", "shear_keys", "restrainers", "dampers", "restitution", "pounding_kn_m")
    ID_FIELD_NUMBER: _ClassVar[int]
    PIER_FIELD_NUMBER: _ClassVar[int]
    FOUNDATION_FIELD_NUMBER: _ClassVar[int]
    FOOTING_MASS_T_FIELD_NUMBER: _ClassVar[int]
    ADJACENT_MASS_T_FIELD_NUMBER: _ClassVar[int]
    BEARING_FIELD_NUMBER: _ClassVar[int]
    BEARING_COUNT_FIELD_NUMBER: _ClassVar[int]
    BEARING_SPACING_M_FIELD_NUMBER: _ClassVar[int]
    PORTAL_FIELD_NUMBER: _ClassVar[int]
    BUILT_IN_FIELD_NUMBER: _ClassVar[int]
    JOINT_FIELD_NUMBER: _ClassVar[int]
    NEXT_BEARING_FIELD_NUMBER: _ClassVar[int]
    SKEW_DEG_FIELD_NUMBER: _ClassVar[int]
    GAP_M_FIELD_NUMBER: _ClassVar[int]
    SEAT_M_FIELD_NUMBER: _ClassVar[int]
    NEXT_SEAT_M_FIELD_NUMBER: _ClassVar[int]
    SEAT_ACROSS_M_FIELD_NUMBER: _ClassVar[int]
    BACKFILL_FIELD_NUMBER: _ClassVar[int]
    SHEAR_KEYS_FIELD_NUMBER: _ClassVar[int]
    RESTRAINERS_FIELD_NUMBER: _ClassVar[int]
    DAMPERS_FIELD_NUMBER: _ClassVar[int]
    RESTITUTION_FIELD_NUMBER: _ClassVar[int]
    POUNDING_KN_M_FIELD_NUMBER: _ClassVar[int]
    id: str
    pier: _column_pb2.Column
    foundation: _column_pb2.Foundation
    footing_mass_t: float
    adjacent_mass_t: float
    bearing: _bearing_pb2.Bearing
    bearing_count: int
    bearing_spacing_m: float
    portal: _portal_pb2.Portal
    built_in: bool
    joint: bool
    next_bearing: _bearing_pb2.Bearing
    skew_deg: float
    gap_m: float
    seat_m: float
    next_seat_m: float
    seat_across_m: float
    backfill: _joint_pb2.Backfill
    shear_keys: _joint_pb2.ShearKeys
    restrainers: _joint_pb2.Restrainers
    dampers: _joint_pb2.Dampers
    restitution: float
    pounding_kn_m: float
    def __init__(self, id: _Optional[str] = ..., pier: _Optional[_Union[_column_pb2.Column, _Mapping]] = ..., foundation: _Optional[_Union[_column_pb2.Foundation, _Mapping]] = ..., footing_mass_t: _Optional[float] = ..., adjacent_mass_t: _Optional[float] = ..., bearing: _Optional[_Union[_bearing_pb2.Bearing, _Mapping]] = ..., bearing_count: _Optional[int] = ..., bearing_spacing_m: _Optional[float] = ..., portal: _Optional[_Union[_portal_pb2.Portal, _Mapping]] = ..., built_in: _Optional[bool] = ..., joint: _Optional[bool] = ..., next_bearing: _Optional[_Union[_bearing_pb2.Bearing, _Mapping]] = ..., skew_deg: _Optional[float] = ..., gap_m: _Optional[float] = ..., seat_m: _Optional[float] = ..., next_seat_m: _Optional[float] = ..., seat_across_m: _Optional[float] = ..., backfill: _Optional[_Union[_joint_pb2.Backfill, _Mapping]] = ..., shear_keys: _Optional[_Union[_joint_pb2.ShearKeys, _Mapping]] = ..., restrainers: _Optional[_Union[_joint_pb2.Restrainers, _Mapping]] = ..., dampers: _Optional[_Union[_joint_pb2.Dampers, _Mapping]] = ..., restitution: _Optional[float] = ..., pounding_kn_m: _Optional[float] = ...) -> None: ...

class SpanJoint(_message.Message):
    __slots__ = ("distance_m", "ledge", "carries_back")
    DISTANCE_M_FIELD_NUMBER: _ClassVar[int]
    LEDGE_FIELD_NUMBER: _ClassVar[int]
    CARRIES_BACK_FIELD_NUMBER: _ClassVar[int]
    distance_m: float
    ledge: Support
    carries_back: bool
    def __init__(self, distance_m: _Optional[float] = ..., ledge: _Optional[_Union[Support, _Mapping]] = ..., carries_back: _Optional[bool] = ...) -> None: ...
