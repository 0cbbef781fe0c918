from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Soil(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    SOIL_UNSPECIFIED: _ClassVar[Soil]
    SOIL_SAND: _ClassVar[Soil]
    SOIL_CLAY: _ClassVar[Soil]
    SOIL_ROCK: _ClassVar[Soil]
SOIL_UNSPECIFIED: Soil
SOIL_SAND: Soil
SOIL_CLAY: Soil
SOIL_ROCK: Soil

class Footing(_message.Message):
    __slots__ = ("length_m", "width_m", "thickness_m", "depth_m", "bearing_strength_kpa")
    LENGTH_M_FIELD_NUMBER: _ClassVar[int]
    WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    THICKNESS_M_FIELD_NUMBER: _ClassVar[int]
    DEPTH_M_FIELD_NUMBER: _ClassVar[int]
    BEARING_STRENGTH_KPA_FIELD_NUMBER: _ClassVar[int]
    length_m: float
    width_m: float
    thickness_m: float
    depth_m: float
    bearing_strength_kpa: float
    def __init__(self, length_m: _Optional[float] = ..., width_m: _Optional[float] = ..., thickness_m: _Optional[float] = ..., depth_m: _Optional[float] = ..., bearing_strength_kpa: _Optional[float] = ...) -> None: ...

class Piles(_message.Message):
    __slots__ = ("count_x", "count_y", "spacing_m", "diameter_m", "length_m", "wall_thickness_mm")
    COUNT_X_FIELD_NUMBER: _ClassVar[int]
    COUNT_Y_FIELD_NUMBER: _ClassVar[int]
    SPACING_M_FIELD_NUMBER: _ClassVar[int]
    DIAMETER_M_FIELD_NUMBER: _ClassVar[int]
    LENGTH_M_FIELD_NUMBER: _ClassVar[int]
    WALL_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    count_x: int
    count_y: int
    spacing_m: float
    diameter_m: float
    length_m: float
    wall_thickness_mm: float
    def __init__(self, count_x: _Optional[int] = ..., count_y: _Optional[int] = ..., spacing_m: _Optional[float] = ..., diameter_m: _Optional[float] = ..., length_m: _Optional[float] = ..., wall_thickness_mm: _Optional[float] = ...) -> None: ...

class SoilLayer(_message.Message):
    __slots__ = ("thickness_m", "soil", "n_value", "vs_m_s")
    THICKNESS_M_FIELD_NUMBER: _ClassVar[int]
    SOIL_FIELD_NUMBER: _ClassVar[int]
    N_VALUE_FIELD_NUMBER: _ClassVar[int]
    VS_M_S_FIELD_NUMBER: _ClassVar[int]
    thickness_m: float
    soil: Soil
    n_value: float
    vs_m_s: float
    def __init__(self, thickness_m: _Optional[float] = ..., soil: _Optional[_Union[Soil, str]] = ..., n_value: _Optional[float] = ..., vs_m_s: _Optional[float] = ...) -> None: ...

class BoringLog(_message.Message):
    __slots__ = ("path", "sheet", "layers", "water_depth_m")
    PATH_FIELD_NUMBER: _ClassVar[int]
    SHEET_FIELD_NUMBER: _ClassVar[int]
    LAYERS_FIELD_NUMBER: _ClassVar[int]
    WATER_DEPTH_M_FIELD_NUMBER: _ClassVar[int]
    path: str
    sheet: str
    layers: _containers.RepeatedCompositeFieldContainer[SoilLayer]
    water_depth_m: float
    def __init__(self, path: _Optional[str] = ..., sheet: _Optional[str] = ..., layers: _Optional[_Iterable[_Union[SoilLayer, _Mapping]]] = ..., water_depth_m: _Optional[float] = ...) -> None: ...
