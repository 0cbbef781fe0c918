from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class LeadRubberModel(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    LEAD_RUBBER_MODEL_UNSPECIFIED: _ClassVar[LeadRubberModel]
    LEAD_RUBBER_MODEL_HANDBOOK: _ClassVar[LeadRubberModel]
    LEAD_RUBBER_MODEL_HARDENING: _ClassVar[LeadRubberModel]
LEAD_RUBBER_MODEL_UNSPECIFIED: LeadRubberModel
LEAD_RUBBER_MODEL_HANDBOOK: LeadRubberModel
LEAD_RUBBER_MODEL_HARDENING: LeadRubberModel

class Bearing(_message.Message):
    __slots__ = ("vertical_kn_m", "held_across", "coupled", "strength_kn", "uplift_strength_kn", "length_mm", "width_mm", "diameter_mm", "layer_thickness_mm", "bolted", "lift_limit_m", "fixed", "sliding", "rubber", "lead_rubber", "bilinear", "pad")
    VERTICAL_KN_M_FIELD_NUMBER: _ClassVar[int]
    HELD_ACROSS_FIELD_NUMBER: _ClassVar[int]
    COUPLED_FIELD_NUMBER: _ClassVar[int]
    STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    UPLIFT_STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    LAYER_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    BOLTED_FIELD_NUMBER: _ClassVar[int]
    LIFT_LIMIT_M_FIELD_NUMBER: _ClassVar[int]
    FIXED_FIELD_NUMBER: _ClassVar[int]
    SLIDING_FIELD_NUMBER: _ClassVar[int]
    RUBBER_FIELD_NUMBER: _ClassVar[int]
    LEAD_RUBBER_FIELD_NUMBER: _ClassVar[int]
    BILINEAR_FIELD_NUMBER: _ClassVar[int]
    PAD_FIELD_NUMBER: _ClassVar[int]
    vertical_kn_m: float
    held_across: bool
    coupled: bool
    strength_kn: float
    uplift_strength_kn: float
    length_mm: float
    width_mm: float
    diameter_mm: float
    layer_thickness_mm: float
    bolted: bool
    lift_limit_m: float
    fixed: FixedBearing
    sliding: SlidingBearing
    rubber: RubberBearing
    lead_rubber: LeadRubberBearing
    bilinear: BilinearBearing
    pad: PadBearing
    def __init__(self, vertical_kn_m: _Optional[float] = ..., held_across: _Optional[bool] = ..., coupled: _Optional[bool] = ..., strength_kn: _Optional[float] = ..., uplift_strength_kn: _Optional[float] = ..., length_mm: _Optional[float] = ..., width_mm: _Optional[float] = ..., diameter_mm: _Optional[float] = ..., layer_thickness_mm: _Optional[float] = ..., bolted: _Optional[bool] = ..., lift_limit_m: _Optional[float] = ..., fixed: _Optional[_Union[FixedBearing, _Mapping]] = ..., sliding: _Optional[_Union[SlidingBearing, _Mapping]] = ..., rubber: _Optional[_Union[RubberBearing, _Mapping]] = ..., lead_rubber: _Optional[_Union[LeadRubberBearing, _Mapping]] = ..., bilinear: _Optional[_Union[BilinearBearing, _Mapping]] = ..., pad: _Optional[_Union[PadBearing, _Mapping]] = ...) -> None: ...

class FixedBearing(_message.Message):
    __slots__ = ("friction",)
    FRICTION_FIELD_NUMBER: _ClassVar[int]
    friction: float
    def __init__(self, friction: _Optional[float] = ...) -> None: ...

class PadBearing(_message.Message):
    __slots__ = ("shear_modulus_mpa", "area_mm2", "rubber_thickness_mm", "friction")
    SHEAR_MODULUS_MPA_FIELD_NUMBER: _ClassVar[int]
    AREA_MM2_FIELD_NUMBER: _ClassVar[int]
    RUBBER_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    FRICTION_FIELD_NUMBER: _ClassVar[int]
    shear_modulus_mpa: float
    area_mm2: float
    rubber_thickness_mm: float
    friction: float
    def __init__(self, shear_modulus_mpa: _Optional[float] = ..., area_mm2: _Optional[float] = ..., rubber_thickness_mm: _Optional[float] = ..., friction: _Optional[float] = ...) -> None: ...

class SlidingBearing(_message.Message):
    __slots__ = ("friction", "travel_m")
    FRICTION_FIELD_NUMBER: _ClassVar[int]
    TRAVEL_M_FIELD_NUMBER: _ClassVar[int]
    friction: float
    travel_m: float
    def __init__(self, friction: _Optional[float] = ..., travel_m: _Optional[float] = ...) -> None: ...

class RubberBearing(_message.Message):
    __slots__ = ("shear_modulus_mpa", "area_mm2", "rubber_thickness_mm")
    SHEAR_MODULUS_MPA_FIELD_NUMBER: _ClassVar[int]
    AREA_MM2_FIELD_NUMBER: _ClassVar[int]
    RUBBER_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    shear_modulus_mpa: float
    area_mm2: float
    rubber_thickness_mm: float
    def __init__(self, shear_modulus_mpa: _Optional[float] = ..., area_mm2: _Optional[float] = ..., rubber_thickness_mm: _Optional[float] = ...) -> None: ...

class LeadRubberBearing(_message.Message):
    __slots__ = ("shear_modulus_mpa", "area_mm2", "rubber_thickness_mm", "lead_area_mm2", "model", "design_strain")
    SHEAR_MODULUS_MPA_FIELD_NUMBER: _ClassVar[int]
    AREA_MM2_FIELD_NUMBER: _ClassVar[int]
    RUBBER_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    LEAD_AREA_MM2_FIELD_NUMBER: _ClassVar[int]
    MODEL_FIELD_NUMBER: _ClassVar[int]
    DESIGN_STRAIN_FIELD_NUMBER: _ClassVar[int]
    shear_modulus_mpa: float
    area_mm2: float
    rubber_thickness_mm: float
    lead_area_mm2: float
    model: LeadRubberModel
    design_strain: float
    def __init__(self, shear_modulus_mpa: _Optional[float] = ..., area_mm2: _Optional[float] = ..., rubber_thickness_mm: _Optional[float] = ..., lead_area_mm2: _Optional[float] = ..., model: _Optional[_Union[LeadRubberModel, str]] = ..., design_strain: _Optional[float] = ...) -> None: ...

class BilinearBearing(_message.Message):
    __slots__ = ("first_stiffness_kn_m", "second_stiffness_kn_m", "characteristic_strength_kn", "rubber_thickness_mm")
    FIRST_STIFFNESS_KN_M_FIELD_NUMBER: _ClassVar[int]
    SECOND_STIFFNESS_KN_M_FIELD_NUMBER: _ClassVar[int]
    CHARACTERISTIC_STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    RUBBER_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    first_stiffness_kn_m: float
    second_stiffness_kn_m: float
    characteristic_strength_kn: float
    rubber_thickness_mm: float
    def __init__(self, first_stiffness_kn_m: _Optional[float] = ..., second_stiffness_kn_m: _Optional[float] = ..., characteristic_strength_kn: _Optional[float] = ..., rubber_thickness_mm: _Optional[float] = ...) -> None: ...

class StructureDamping(_message.Message):
    __slots__ = ("ratio", "modes", "on_bearings")
    RATIO_FIELD_NUMBER: _ClassVar[int]
    MODES_FIELD_NUMBER: _ClassVar[int]
    ON_BEARINGS_FIELD_NUMBER: _ClassVar[int]
    ratio: float
    modes: _containers.RepeatedScalarFieldContainer[int]
    on_bearings: bool
    def __init__(self, ratio: _Optional[float] = ..., modes: _Optional[_Iterable[int]] = ..., on_bearings: _Optional[bool] = ...) -> None: ...
