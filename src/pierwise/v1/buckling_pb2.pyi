from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class LimitSource(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    LIMIT_SOURCE_UNSPECIFIED: _ClassVar[LimitSource]
    LIMIT_SOURCE_FORMULAS: _ClassVar[LimitSource]
    LIMIT_SOURCE_SHELLS: _ClassVar[LimitSource]

class BucklingPath(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    BUCKLING_PATH_UNSPECIFIED: _ClassVar[BucklingPath]
    BUCKLING_PATH_MONOTONIC: _ClassVar[BucklingPath]
    BUCKLING_PATH_CYCLIC: _ClassVar[BucklingPath]
    BUCKLING_PATH_SPIRAL: _ClassVar[BucklingPath]
LIMIT_SOURCE_UNSPECIFIED: LimitSource
LIMIT_SOURCE_FORMULAS: LimitSource
LIMIT_SOURCE_SHELLS: LimitSource
BUCKLING_PATH_UNSPECIFIED: BucklingPath
BUCKLING_PATH_MONOTONIC: BucklingPath
BUCKLING_PATH_CYCLIC: BucklingPath
BUCKLING_PATH_SPIRAL: BucklingPath

class CorrodedArea(_message.Message):
    __slots__ = ("from_height_m", "to_height_m", "loss_mm", "width_deg", "centre_deg")
    FROM_HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    TO_HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    LOSS_MM_FIELD_NUMBER: _ClassVar[int]
    WIDTH_DEG_FIELD_NUMBER: _ClassVar[int]
    CENTRE_DEG_FIELD_NUMBER: _ClassVar[int]
    from_height_m: float
    to_height_m: float
    loss_mm: float
    width_deg: float
    centre_deg: float
    def __init__(self, from_height_m: _Optional[float] = ..., to_height_m: _Optional[float] = ..., loss_mm: _Optional[float] = ..., width_deg: _Optional[float] = ..., centre_deg: _Optional[float] = ...) -> None: ...

class ShellModel(_message.Message):
    __slots__ = ("diaphragm_spacing_m", "imperfection", "elements_round", "elements_to_first_diaphragm", "elements_per_interval")
    DIAPHRAGM_SPACING_M_FIELD_NUMBER: _ClassVar[int]
    IMPERFECTION_FIELD_NUMBER: _ClassVar[int]
    ELEMENTS_ROUND_FIELD_NUMBER: _ClassVar[int]
    ELEMENTS_TO_FIRST_DIAPHRAGM_FIELD_NUMBER: _ClassVar[int]
    ELEMENTS_PER_INTERVAL_FIELD_NUMBER: _ClassVar[int]
    diaphragm_spacing_m: float
    imperfection: Imperfection
    elements_round: int
    elements_to_first_diaphragm: int
    elements_per_interval: int
    def __init__(self, diaphragm_spacing_m: _Optional[float] = ..., imperfection: _Optional[_Union[Imperfection, _Mapping]] = ..., elements_round: _Optional[int] = ..., elements_to_first_diaphragm: _Optional[int] = ..., elements_per_interval: _Optional[int] = ...) -> None: ...

class Imperfection(_message.Message):
    __slots__ = ("depth_mm", "height_m", "waves")
    DEPTH_MM_FIELD_NUMBER: _ClassVar[int]
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    WAVES_FIELD_NUMBER: _ClassVar[int]
    depth_mm: float
    height_m: float
    waves: int
    def __init__(self, depth_mm: _Optional[float] = ..., height_m: _Optional[float] = ..., waves: _Optional[int] = ...) -> None: ...

class BucklingRun(_message.Message):
    __slots__ = ("path", "axis_ratio", "direction_deg", "no_limit_because", "max_load_kn", "max_load_displacement_m", "max_load_equivalent_strain", "delta95_m", "cycles95", "equivalent_strain95", "mean_strain95", "section_strains95", "buckle_height_m", "formula_delta95_m", "ultimate_strain", "strain_over_ultimate", "strength_ratio", "outlasted_path")
    PATH_FIELD_NUMBER: _ClassVar[int]
    AXIS_RATIO_FIELD_NUMBER: _ClassVar[int]
    DIRECTION_DEG_FIELD_NUMBER: _ClassVar[int]
    NO_LIMIT_BECAUSE_FIELD_NUMBER: _ClassVar[int]
    MAX_LOAD_KN_FIELD_NUMBER: _ClassVar[int]
    MAX_LOAD_DISPLACEMENT_M_FIELD_NUMBER: _ClassVar[int]
    MAX_LOAD_EQUIVALENT_STRAIN_FIELD_NUMBER: _ClassVar[int]
    DELTA95_M_FIELD_NUMBER: _ClassVar[int]
    CYCLES95_FIELD_NUMBER: _ClassVar[int]
    EQUIVALENT_STRAIN95_FIELD_NUMBER: _ClassVar[int]
    MEAN_STRAIN95_FIELD_NUMBER: _ClassVar[int]
    SECTION_STRAINS95_FIELD_NUMBER: _ClassVar[int]
    BUCKLE_HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    FORMULA_DELTA95_M_FIELD_NUMBER: _ClassVar[int]
    ULTIMATE_STRAIN_FIELD_NUMBER: _ClassVar[int]
    STRAIN_OVER_ULTIMATE_FIELD_NUMBER: _ClassVar[int]
    STRENGTH_RATIO_FIELD_NUMBER: _ClassVar[int]
    OUTLASTED_PATH_FIELD_NUMBER: _ClassVar[int]
    path: BucklingPath
    axis_ratio: float
    direction_deg: float
    no_limit_because: str
    max_load_kn: float
    max_load_displacement_m: float
    max_load_equivalent_strain: float
    delta95_m: float
    cycles95: float
    equivalent_strain95: float
    mean_strain95: float
    section_strains95: _containers.RepeatedScalarFieldContainer[float]
    buckle_height_m: float
    formula_delta95_m: float
    ultimate_strain: float
    strain_over_ultimate: float
    strength_ratio: float
    outlasted_path: bool
    def __init__(self, path: _Optional[_Union[BucklingPath, str]] = ..., axis_ratio: _Optional[float] = ..., direction_deg: _Optional[float] = ..., no_limit_because: _Optional[str] = ..., max_load_kn: _Optional[float] = ..., max_load_displacement_m: _Optional[float] = ..., max_load_equivalent_strain: _Optional[float] = ..., delta95_m: _Optional[float] = ..., cycles95: _Optional[float] = ..., equivalent_strain95: _Optional[float] = ..., mean_strain95: _Optional[float] = ..., section_strains95: _Optional[_Iterable[float]] = ..., buckle_height_m: _Optional[float] = ..., formula_delta95_m: _Optional[float] = ..., ultimate_strain: _Optional[float] = ..., strain_over_ultimate: _Optional[float] = ..., strength_ratio: _Optional[float] = ..., outlasted_path: _Optional[bool] = ...) -> None: ...

class PierBuckling(_message.Message):
    __slots__ = ("structure", "component", "runs", "no_runs_because", "yield_displacement_m", "assumptions")
    STRUCTURE_FIELD_NUMBER: _ClassVar[int]
    COMPONENT_FIELD_NUMBER: _ClassVar[int]
    RUNS_FIELD_NUMBER: _ClassVar[int]
    NO_RUNS_BECAUSE_FIELD_NUMBER: _ClassVar[int]
    YIELD_DISPLACEMENT_M_FIELD_NUMBER: _ClassVar[int]
    ASSUMPTIONS_FIELD_NUMBER: _ClassVar[int]
    structure: str
    component: str
    runs: _containers.RepeatedCompositeFieldContainer[BucklingRun]
    no_runs_because: str
    yield_displacement_m: float
    assumptions: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, structure: _Optional[str] = ..., component: _Optional[str] = ..., runs: _Optional[_Iterable[_Union[BucklingRun, _Mapping]]] = ..., no_runs_because: _Optional[str] = ..., yield_displacement_m: _Optional[float] = ..., assumptions: _Optional[_Iterable[str]] = ...) -> None: ...
