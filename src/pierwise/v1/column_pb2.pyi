from pierwise.v1 import buckling_pb2 as _buckling_pb2
from pierwise.v1 import ground_pb2 as _ground_pb2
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

class ModelLevel(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    MODEL_LEVEL_UNSPECIFIED: _ClassVar[ModelLevel]
    MODEL_LEVEL_P_DELTA: _ClassVar[ModelLevel]
    MODEL_LEVEL_M_THETA: _ClassVar[ModelLevel]
    MODEL_LEVEL_M_PHI: _ClassVar[ModelLevel]
    MODEL_LEVEL_FIBRE: _ClassVar[ModelLevel]
MODEL_LEVEL_UNSPECIFIED: ModelLevel
MODEL_LEVEL_P_DELTA: ModelLevel
MODEL_LEVEL_M_THETA: ModelLevel
MODEL_LEVEL_M_PHI: ModelLevel
MODEL_LEVEL_FIBRE: ModelLevel

class Column(_message.Message):
    __slots__ = ("height_m", "mass_t", "steel", "model", "filling", "upper_sections", "foundation", "allowable_strain_ratio", "test", "cut_off", "jacket", "bent", "corroded_areas", "limits", "shell_model", "pipe", "box", "concrete")
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    MASS_T_FIELD_NUMBER: _ClassVar[int]
    STEEL_FIELD_NUMBER: _ClassVar[int]
    MODEL_FIELD_NUMBER: _ClassVar[int]
    FILLING_FIELD_NUMBER: _ClassVar[int]
    UPPER_SECTIONS_FIELD_NUMBER: _ClassVar[int]
    FOUNDATION_FIELD_NUMBER: _ClassVar[int]
    ALLOWABLE_STRAIN_RATIO_FIELD_NUMBER: _ClassVar[int]
    TEST_FIELD_NUMBER: _ClassVar[int]
    CUT_OFF_FIELD_NUMBER: _ClassVar[int]
    JACKET_FIELD_NUMBER: _ClassVar[int]
    BENT_FIELD_NUMBER: _ClassVar[int]
    CORRODED_AREAS_FIELD_NUMBER: _ClassVar[int]
    LIMITS_FIELD_NUMBER: _ClassVar[int]
    SHELL_MODEL_FIELD_NUMBER: _ClassVar[int]
    PIPE_FIELD_NUMBER: _ClassVar[int]
    BOX_FIELD_NUMBER: _ClassVar[int]
    CONCRETE_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    mass_t: float
    steel: _steel_pb2.Steel
    model: ModelLevel
    filling: Filling
    upper_sections: _containers.RepeatedCompositeFieldContainer[UpperSection]
    foundation: Foundation
    allowable_strain_ratio: float
    test: CyclicTest
    cut_off: BarCutOff
    jacket: _section_pb2.Jacket
    bent: Bent
    corroded_areas: _containers.RepeatedCompositeFieldContainer[_buckling_pb2.CorrodedArea]
    limits: _buckling_pb2.LimitSource
    shell_model: _buckling_pb2.ShellModel
    pipe: _section_pb2.Pipe
    box: _section_pb2.Box
    concrete: _section_pb2.ReinforcedConcrete
    def __init__(self, height_m: _Optional[float] = ..., mass_t: _Optional[float] = ..., steel: _Optional[_Union[_steel_pb2.Steel, _Mapping]] = ..., model: _Optional[_Union[ModelLevel, str]] = ..., filling: _Optional[_Union[Filling, _Mapping]] = ..., upper_sections: _Optional[_Iterable[_Union[UpperSection, _Mapping]]] = ..., foundation: _Optional[_Union[Foundation, _Mapping]] = ..., allowable_strain_ratio: _Optional[float] = ..., test: _Optional[_Union[CyclicTest, _Mapping]] = ..., cut_off: _Optional[_Union[BarCutOff, _Mapping]] = ..., jacket: _Optional[_Union[_section_pb2.Jacket, _Mapping]] = ..., bent: _Optional[_Union[Bent, _Mapping]] = ..., corroded_areas: _Optional[_Iterable[_Union[_buckling_pb2.CorrodedArea, _Mapping]]] = ..., limits: _Optional[_Union[_buckling_pb2.LimitSource, str]] = ..., shell_model: _Optional[_Union[_buckling_pb2.ShellModel, _Mapping]] = ..., pipe: _Optional[_Union[_section_pb2.Pipe, _Mapping]] = ..., box: _Optional[_Union[_section_pb2.Box, _Mapping]] = ..., concrete: _Optional[_Union[_section_pb2.ReinforcedConcrete, _Mapping]] = ...) -> None: ...

class Filling(_message.Message):
    __slots__ = ("height_m", "strength_mpa")
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    STRENGTH_MPA_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    strength_mpa: float
    def __init__(self, height_m: _Optional[float] = ..., strength_mpa: _Optional[float] = ...) -> None: ...

class UpperSection(_message.Message):
    __slots__ = ("from_height_m", "steel", "allowable_strain_ratio", "pipe", "box", "concrete")
    FROM_HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    STEEL_FIELD_NUMBER: _ClassVar[int]
    ALLOWABLE_STRAIN_RATIO_FIELD_NUMBER: _ClassVar[int]
    PIPE_FIELD_NUMBER: _ClassVar[int]
    BOX_FIELD_NUMBER: _ClassVar[int]
    CONCRETE_FIELD_NUMBER: _ClassVar[int]
    from_height_m: float
    steel: _steel_pb2.Steel
    allowable_strain_ratio: float
    pipe: _section_pb2.Pipe
    box: _section_pb2.Box
    concrete: _section_pb2.ReinforcedConcrete
    def __init__(self, from_height_m: _Optional[float] = ..., steel: _Optional[_Union[_steel_pb2.Steel, _Mapping]] = ..., allowable_strain_ratio: _Optional[float] = ..., pipe: _Optional[_Union[_section_pb2.Pipe, _Mapping]] = ..., box: _Optional[_Union[_section_pb2.Box, _Mapping]] = ..., concrete: _Optional[_Union[_section_pb2.ReinforcedConcrete, _Mapping]] = ...) -> None: ...

class Foundation(_message.Message):
    __slots__ = ("sway_kn_m", "rocking_knm_rad", "sway_y_kn_m", "rocking_y_knm_rad", "vertical_kn_m", "footing", "piles", "boring_log", "from_ground_type")
    SWAY_KN_M_FIELD_NUMBER: _ClassVar[int]
    ROCKING_KNM_RAD_FIELD_NUMBER: _ClassVar[int]
    SWAY_Y_KN_M_FIELD_NUMBER: _ClassVar[int]
    ROCKING_Y_KNM_RAD_FIELD_NUMBER: _ClassVar[int]
    VERTICAL_KN_M_FIELD_NUMBER: _ClassVar[int]
    FOOTING_FIELD_NUMBER: _ClassVar[int]
    PILES_FIELD_NUMBER: _ClassVar[int]
    BORING_LOG_FIELD_NUMBER: _ClassVar[int]
    FROM_GROUND_TYPE_FIELD_NUMBER: _ClassVar[int]
    sway_kn_m: float
    rocking_knm_rad: float
    sway_y_kn_m: float
    rocking_y_knm_rad: float
    vertical_kn_m: float
    footing: _ground_pb2.Footing
    piles: _ground_pb2.Piles
    boring_log: _ground_pb2.BoringLog
    from_ground_type: bool
    def __init__(self, sway_kn_m: _Optional[float] = ..., rocking_knm_rad: _Optional[float] = ..., sway_y_kn_m: _Optional[float] = ..., rocking_y_knm_rad: _Optional[float] = ..., vertical_kn_m: _Optional[float] = ..., footing: _Optional[_Union[_ground_pb2.Footing, _Mapping]] = ..., piles: _Optional[_Union[_ground_pb2.Piles, _Mapping]] = ..., boring_log: _Optional[_Union[_ground_pb2.BoringLog, _Mapping]] = ..., from_ground_type: _Optional[bool] = ...) -> None: ...

class CyclicTest(_message.Message):
    __slots__ = ("displacement_m", "yield_displacement_excess_m", "max_load_kn", "yield_load_kn")
    DISPLACEMENT_M_FIELD_NUMBER: _ClassVar[int]
    YIELD_DISPLACEMENT_EXCESS_M_FIELD_NUMBER: _ClassVar[int]
    MAX_LOAD_KN_FIELD_NUMBER: _ClassVar[int]
    YIELD_LOAD_KN_FIELD_NUMBER: _ClassVar[int]
    displacement_m: float
    yield_displacement_excess_m: float
    max_load_kn: float
    yield_load_kn: float
    def __init__(self, displacement_m: _Optional[float] = ..., yield_displacement_excess_m: _Optional[float] = ..., max_load_kn: _Optional[float] = ..., yield_load_kn: _Optional[float] = ...) -> None: ...

class BarCutOff(_message.Message):
    __slots__ = ("height_m", "bar_count", "side_bar_count", "hoop_spacing_mm")
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    BAR_COUNT_FIELD_NUMBER: _ClassVar[int]
    SIDE_BAR_COUNT_FIELD_NUMBER: _ClassVar[int]
    HOOP_SPACING_MM_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    bar_count: int
    side_bar_count: int
    hoop_spacing_mm: float
    def __init__(self, height_m: _Optional[float] = ..., bar_count: _Optional[int] = ..., side_bar_count: _Optional[int] = ..., hoop_spacing_mm: _Optional[float] = ...) -> None: ...

class Bent(_message.Message):
    __slots__ = ("column_count", "spacing_m", "cap_depth_m", "cap_width_m", "cap_strength_knm", "cap_strength_kn")
    COLUMN_COUNT_FIELD_NUMBER: _ClassVar[int]
    SPACING_M_FIELD_NUMBER: _ClassVar[int]
    CAP_DEPTH_M_FIELD_NUMBER: _ClassVar[int]
    CAP_WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    CAP_STRENGTH_KNM_FIELD_NUMBER: _ClassVar[int]
    CAP_STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    column_count: int
    spacing_m: float
    cap_depth_m: float
    cap_width_m: float
    cap_strength_knm: float
    cap_strength_kn: float
    def __init__(self, column_count: _Optional[int] = ..., spacing_m: _Optional[float] = ..., cap_depth_m: _Optional[float] = ..., cap_width_m: _Optional[float] = ..., cap_strength_knm: _Optional[float] = ..., cap_strength_kn: _Optional[float] = ...) -> None: ...
