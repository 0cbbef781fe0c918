from pierwise.v1 import rule_pb2 as _rule_pb2
from pierwise.v1 import section_pb2 as _section_pb2
from pierwise.v1 import steel_pb2 as _steel_pb2
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class AxialForce(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    AXIAL_FORCE_UNSPECIFIED: _ClassVar[AxialForce]
    AXIAL_FORCE_DEAD_LOAD: _ClassVar[AxialForce]
    AXIAL_FORCE_LINEAR_PEAK: _ClassVar[AxialForce]
    AXIAL_FORCE_FIBRE: _ClassVar[AxialForce]
AXIAL_FORCE_UNSPECIFIED: AxialForce
AXIAL_FORCE_DEAD_LOAD: AxialForce
AXIAL_FORCE_LINEAR_PEAK: AxialForce
AXIAL_FORCE_FIBRE: AxialForce

class Portal(_message.Message):
    __slots__ = ("height_m", "span_m", "mass_t", "steel", "beam", "pivot", "axial_force", "held_along_bridge", "hinge_length_m", "peak_rotation_ratio", "allowable_strain_ratio", "pipe", "box")
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    SPAN_M_FIELD_NUMBER: _ClassVar[int]
    MASS_T_FIELD_NUMBER: _ClassVar[int]
    STEEL_FIELD_NUMBER: _ClassVar[int]
    BEAM_FIELD_NUMBER: _ClassVar[int]
    PIVOT_FIELD_NUMBER: _ClassVar[int]
    AXIAL_FORCE_FIELD_NUMBER: _ClassVar[int]
    HELD_ALONG_BRIDGE_FIELD_NUMBER: _ClassVar[int]
    HINGE_LENGTH_M_FIELD_NUMBER: _ClassVar[int]
    PEAK_ROTATION_RATIO_FIELD_NUMBER: _ClassVar[int]
    ALLOWABLE_STRAIN_RATIO_FIELD_NUMBER: _ClassVar[int]
    PIPE_FIELD_NUMBER: _ClassVar[int]
    BOX_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    span_m: float
    mass_t: float
    steel: _steel_pb2.Steel
    beam: PortalBeam
    pivot: PivotBearing
    axial_force: AxialForce
    held_along_bridge: bool
    hinge_length_m: float
    peak_rotation_ratio: float
    allowable_strain_ratio: float
    pipe: _section_pb2.Pipe
    box: _section_pb2.Box
    def __init__(self, height_m: _Optional[float] = ..., span_m: _Optional[float] = ..., mass_t: _Optional[float] = ..., steel: _Optional[_Union[_steel_pb2.Steel, _Mapping]] = ..., beam: _Optional[_Union[PortalBeam, _Mapping]] = ..., pivot: _Optional[_Union[PivotBearing, _Mapping]] = ..., axial_force: _Optional[_Union[AxialForce, str]] = ..., held_along_bridge: _Optional[bool] = ..., hinge_length_m: _Optional[float] = ..., peak_rotation_ratio: _Optional[float] = ..., allowable_strain_ratio: _Optional[float] = ..., pipe: _Optional[_Union[_section_pb2.Pipe, _Mapping]] = ..., box: _Optional[_Union[_section_pb2.Box, _Mapping]] = ...) -> None: ...

class PortalBeam(_message.Message):
    __slots__ = ("depth_m", "width_m", "thickness_mm", "steel")
    DEPTH_M_FIELD_NUMBER: _ClassVar[int]
    WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    STEEL_FIELD_NUMBER: _ClassVar[int]
    depth_m: float
    width_m: float
    thickness_mm: float
    steel: _steel_pb2.Steel
    def __init__(self, depth_m: _Optional[float] = ..., width_m: _Optional[float] = ..., thickness_mm: _Optional[float] = ..., steel: _Optional[_Union[_steel_pb2.Steel, _Mapping]] = ...) -> None: ...

class PivotBearing(_message.Message):
    __slots__ = ("width_mm", "shoe_gap_mm", "band_gap_mm", "band_clearance_mm", "flange_height_mm", "boss_height_mm", "band_thickness_mm", "friction", "yield_stress_mpa", "tensile_strength_mpa", "uplift_strength_kn")
    WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    SHOE_GAP_MM_FIELD_NUMBER: _ClassVar[int]
    BAND_GAP_MM_FIELD_NUMBER: _ClassVar[int]
    BAND_CLEARANCE_MM_FIELD_NUMBER: _ClassVar[int]
    FLANGE_HEIGHT_MM_FIELD_NUMBER: _ClassVar[int]
    BOSS_HEIGHT_MM_FIELD_NUMBER: _ClassVar[int]
    BAND_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    FRICTION_FIELD_NUMBER: _ClassVar[int]
    YIELD_STRESS_MPA_FIELD_NUMBER: _ClassVar[int]
    TENSILE_STRENGTH_MPA_FIELD_NUMBER: _ClassVar[int]
    UPLIFT_STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    width_mm: float
    shoe_gap_mm: float
    band_gap_mm: float
    band_clearance_mm: float
    flange_height_mm: float
    boss_height_mm: float
    band_thickness_mm: float
    friction: float
    yield_stress_mpa: float
    tensile_strength_mpa: float
    uplift_strength_kn: float
    def __init__(self, width_mm: _Optional[float] = ..., shoe_gap_mm: _Optional[float] = ..., band_gap_mm: _Optional[float] = ..., band_clearance_mm: _Optional[float] = ..., flange_height_mm: _Optional[float] = ..., boss_height_mm: _Optional[float] = ..., band_thickness_mm: _Optional[float] = ..., friction: _Optional[float] = ..., yield_stress_mpa: _Optional[float] = ..., tensile_strength_mpa: _Optional[float] = ..., uplift_strength_kn: _Optional[float] = ...) -> None: ...
