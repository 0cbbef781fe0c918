from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class SolidPier(_message.Message):
    __slots__ = ("footing", "column", "cap", "deck_mass_t", "loaded_width_m", "tensile_strength_mpa", "elastic_modulus_gpa", "poisson_ratio", "density_t_m3", "cut_off", "damping_ratio", "absorbing_base", "element_size_m", "lumped_mass")
    FOOTING_FIELD_NUMBER: _ClassVar[int]
    COLUMN_FIELD_NUMBER: _ClassVar[int]
    CAP_FIELD_NUMBER: _ClassVar[int]
    DECK_MASS_T_FIELD_NUMBER: _ClassVar[int]
    LOADED_WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    TENSILE_STRENGTH_MPA_FIELD_NUMBER: _ClassVar[int]
    ELASTIC_MODULUS_GPA_FIELD_NUMBER: _ClassVar[int]
    POISSON_RATIO_FIELD_NUMBER: _ClassVar[int]
    DENSITY_T_M3_FIELD_NUMBER: _ClassVar[int]
    CUT_OFF_FIELD_NUMBER: _ClassVar[int]
    DAMPING_RATIO_FIELD_NUMBER: _ClassVar[int]
    ABSORBING_BASE_FIELD_NUMBER: _ClassVar[int]
    ELEMENT_SIZE_M_FIELD_NUMBER: _ClassVar[int]
    LUMPED_MASS_FIELD_NUMBER: _ClassVar[int]
    footing: Block
    column: Block
    cap: Block
    deck_mass_t: float
    loaded_width_m: float
    tensile_strength_mpa: float
    elastic_modulus_gpa: float
    poisson_ratio: float
    density_t_m3: float
    cut_off: CutOff
    damping_ratio: float
    absorbing_base: AbsorbingBase
    element_size_m: float
    lumped_mass: bool
    def __init__(self, footing: _Optional[_Union[Block, _Mapping]] = ..., column: _Optional[_Union[Block, _Mapping]] = ..., cap: _Optional[_Union[Block, _Mapping]] = ..., deck_mass_t: _Optional[float] = ..., loaded_width_m: _Optional[float] = ..., tensile_strength_mpa: _Optional[float] = ..., elastic_modulus_gpa: _Optional[float] = ..., poisson_ratio: _Optional[float] = ..., density_t_m3: _Optional[float] = ..., cut_off: _Optional[_Union[CutOff, _Mapping]] = ..., damping_ratio: _Optional[float] = ..., absorbing_base: _Optional[_Union[AbsorbingBase, _Mapping]] = ..., element_size_m: _Optional[float] = ..., lumped_mass: _Optional[bool] = ...) -> None: ...

class Block(_message.Message):
    __slots__ = ("height_m", "width_m", "thickness_m")
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    THICKNESS_M_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    width_m: float
    thickness_m: float
    def __init__(self, height_m: _Optional[float] = ..., width_m: _Optional[float] = ..., thickness_m: _Optional[float] = ...) -> None: ...

class CutOff(_message.Message):
    __slots__ = ("height_m", "bar_diameter_mm", "bar_spacing_mm", "averaging_length_mm", "strip_width_m", "strip_height_m", "strip_thickness_m")
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    BAR_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    BAR_SPACING_MM_FIELD_NUMBER: _ClassVar[int]
    AVERAGING_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    STRIP_WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    STRIP_HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    STRIP_THICKNESS_M_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    bar_diameter_mm: float
    bar_spacing_mm: float
    averaging_length_mm: float
    strip_width_m: float
    strip_height_m: float
    strip_thickness_m: float
    def __init__(self, height_m: _Optional[float] = ..., bar_diameter_mm: _Optional[float] = ..., bar_spacing_mm: _Optional[float] = ..., averaging_length_mm: _Optional[float] = ..., strip_width_m: _Optional[float] = ..., strip_height_m: _Optional[float] = ..., strip_thickness_m: _Optional[float] = ...) -> None: ...

class AbsorbingBase(_message.Message):
    __slots__ = ("density_t_m3", "wave_speed_m_s")
    DENSITY_T_M3_FIELD_NUMBER: _ClassVar[int]
    WAVE_SPEED_M_S_FIELD_NUMBER: _ClassVar[int]
    density_t_m3: float
    wave_speed_m_s: float
    def __init__(self, density_t_m3: _Optional[float] = ..., wave_speed_m_s: _Optional[float] = ...) -> None: ...
