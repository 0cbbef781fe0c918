from pierwise.v1 import doubt_pb2 as _doubt_pb2
from pierwise.v1 import fragility_pb2 as _fragility_pb2
from pierwise.v1 import inventory_pb2 as _inventory_pb2
from pierwise.v1 import motion_pb2 as _motion_pb2
from pierwise.v1 import retrofit_pb2 as _retrofit_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from pierwise.v1 import screening_pb2 as _screening_pb2
from pierwise.v1 import structure_pb2 as _structure_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Input(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    INPUT_UNSPECIFIED: _ClassVar[Input]
    INPUT_X_ONLY: _ClassVar[Input]
    INPUT_Y_ONLY: _ClassVar[Input]
    INPUT_SIMULTANEOUS: _ClassVar[Input]
    INPUT_VERTICAL: _ClassVar[Input]

class DampingModel(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    DAMPING_MODEL_UNSPECIFIED: _ClassVar[DampingModel]
    DAMPING_MODEL_MASS_PROPORTIONAL: _ClassVar[DampingModel]
    DAMPING_MODEL_RAYLEIGH: _ClassVar[DampingModel]

class Histories(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    HISTORIES_UNSPECIFIED: _ClassVar[Histories]
    HISTORIES_GOVERNING: _ClassVar[Histories]
    HISTORIES_ALL: _ClassVar[Histories]
    HISTORIES_NONE: _ClassVar[Histories]

class Aggregation(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    AGGREGATION_UNSPECIFIED: _ClassVar[Aggregation]
    AGGREGATION_WORST: _ClassVar[Aggregation]
    AGGREGATION_MEAN: _ClassVar[Aggregation]

class CheckKind(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    CHECK_KIND_UNSPECIFIED: _ClassVar[CheckKind]
    CHECK_KIND_DISPLACEMENT: _ClassVar[CheckKind]
    CHECK_KIND_STRAIN: _ClassVar[CheckKind]
    CHECK_KIND_RESIDUAL_DISPLACEMENT: _ClassVar[CheckKind]
    CHECK_KIND_DEAD_LOAD: _ClassVar[CheckKind]
    CHECK_KIND_CURVATURE: _ClassVar[CheckKind]
    CHECK_KIND_BEARING_ROTATION: _ClassVar[CheckKind]
    CHECK_KIND_BEARING_SHEAR_STRAIN: _ClassVar[CheckKind]
    CHECK_KIND_BEARING_DISPLACEMENT: _ClassVar[CheckKind]
    CHECK_KIND_BEARING_FORCE: _ClassVar[CheckKind]
    CHECK_KIND_TENSION: _ClassVar[CheckKind]
    CHECK_KIND_SHEAR: _ClassVar[CheckKind]
    CHECK_KIND_TORSION: _ClassVar[CheckKind]
    CHECK_KIND_BUCKLING: _ClassVar[CheckKind]
    CHECK_KIND_MEMBER_MOMENT: _ClassVar[CheckKind]
    CHECK_KIND_MEMBER_FORCE: _ClassVar[CheckKind]
    CHECK_KIND_BEARING_ROLL_OFF: _ClassVar[CheckKind]
    CHECK_KIND_BEARING_STABILITY: _ClassVar[CheckKind]
    CHECK_KIND_BEARING_UPLIFT: _ClassVar[CheckKind]
    CHECK_KIND_LAP_SPLICE: _ClassVar[CheckKind]
    CHECK_KIND_BAR_CUT_OFF: _ClassVar[CheckKind]
    CHECK_KIND_AXIAL_FAILURE: _ClassVar[CheckKind]
    CHECK_KIND_UNSEATING: _ClassVar[CheckKind]
    CHECK_KIND_BEARING_LIFT: _ClassVar[CheckKind]
    CHECK_KIND_SHEAR_KEY: _ClassVar[CheckKind]
    CHECK_KIND_RESTRAINER: _ClassVar[CheckKind]
    CHECK_KIND_DAMPER_STROKE: _ClassVar[CheckKind]
    CHECK_KIND_SOIL_PRESSURE: _ClassVar[CheckKind]

class EarthquakeType(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    EARTHQUAKE_TYPE_UNSPECIFIED: _ClassVar[EarthquakeType]
    EARTHQUAKE_TYPE_I: _ClassVar[EarthquakeType]
    EARTHQUAKE_TYPE_II: _ClassVar[EarthquakeType]

class AxialLoadExponent(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    AXIAL_LOAD_EXPONENT_UNSPECIFIED: _ClassVar[AxialLoadExponent]
    AXIAL_LOAD_EXPONENT_TWO_THIRDS: _ClassVar[AxialLoadExponent]
    AXIAL_LOAD_EXPONENT_THREE_HALVES: _ClassVar[AxialLoadExponent]

class RankingBasis(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    RANKING_BASIS_UNSPECIFIED: _ClassVar[RankingBasis]
    RANKING_BASIS_MARGIN: _ClassVar[RankingBasis]
    RANKING_BASIS_ANNUAL_RATE: _ClassVar[RankingBasis]

class ConcreteLimits(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    CONCRETE_LIMITS_UNSPECIFIED: _ClassVar[ConcreteLimits]
    CONCRETE_LIMITS_TESTED: _ClassVar[ConcreteLimits]
    CONCRETE_LIMITS_JAPANESE: _ClassVar[ConcreteLimits]
    CONCRETE_LIMITS_CALTRANS: _ClassVar[ConcreteLimits]
INPUT_UNSPECIFIED: Input
INPUT_X_ONLY: Input
INPUT_Y_ONLY: Input
INPUT_SIMULTANEOUS: Input
INPUT_VERTICAL: Input
DAMPING_MODEL_UNSPECIFIED: DampingModel
DAMPING_MODEL_MASS_PROPORTIONAL: DampingModel
DAMPING_MODEL_RAYLEIGH: DampingModel
HISTORIES_UNSPECIFIED: Histories
HISTORIES_GOVERNING: Histories
HISTORIES_ALL: Histories
HISTORIES_NONE: Histories
AGGREGATION_UNSPECIFIED: Aggregation
AGGREGATION_WORST: Aggregation
AGGREGATION_MEAN: Aggregation
CHECK_KIND_UNSPECIFIED: CheckKind
CHECK_KIND_DISPLACEMENT: CheckKind
CHECK_KIND_STRAIN: CheckKind
CHECK_KIND_RESIDUAL_DISPLACEMENT: CheckKind
CHECK_KIND_DEAD_LOAD: CheckKind
CHECK_KIND_CURVATURE: CheckKind
CHECK_KIND_BEARING_ROTATION: CheckKind
CHECK_KIND_BEARING_SHEAR_STRAIN: CheckKind
CHECK_KIND_BEARING_DISPLACEMENT: CheckKind
CHECK_KIND_BEARING_FORCE: CheckKind
CHECK_KIND_TENSION: CheckKind
CHECK_KIND_SHEAR: CheckKind
CHECK_KIND_TORSION: CheckKind
CHECK_KIND_BUCKLING: CheckKind
CHECK_KIND_MEMBER_MOMENT: CheckKind
CHECK_KIND_MEMBER_FORCE: CheckKind
CHECK_KIND_BEARING_ROLL_OFF: CheckKind
CHECK_KIND_BEARING_STABILITY: CheckKind
CHECK_KIND_BEARING_UPLIFT: CheckKind
CHECK_KIND_LAP_SPLICE: CheckKind
CHECK_KIND_BAR_CUT_OFF: CheckKind
CHECK_KIND_AXIAL_FAILURE: CheckKind
CHECK_KIND_UNSEATING: CheckKind
CHECK_KIND_BEARING_LIFT: CheckKind
CHECK_KIND_SHEAR_KEY: CheckKind
CHECK_KIND_RESTRAINER: CheckKind
CHECK_KIND_DAMPER_STROKE: CheckKind
CHECK_KIND_SOIL_PRESSURE: CheckKind
EARTHQUAKE_TYPE_UNSPECIFIED: EarthquakeType
EARTHQUAKE_TYPE_I: EarthquakeType
EARTHQUAKE_TYPE_II: EarthquakeType
AXIAL_LOAD_EXPONENT_UNSPECIFIED: AxialLoadExponent
AXIAL_LOAD_EXPONENT_TWO_THIRDS: AxialLoadExponent
AXIAL_LOAD_EXPONENT_THREE_HALVES: AxialLoadExponent
RANKING_BASIS_UNSPECIFIED: RankingBasis
RANKING_BASIS_MARGIN: RankingBasis
RANKING_BASIS_ANNUAL_RATE: RankingBasis
CONCRETE_LIMITS_UNSPECIFIED: ConcreteLimits
CONCRETE_LIMITS_TESTED: ConcreteLimits
CONCRETE_LIMITS_JAPANESE: ConcreteLimits
CONCRETE_LIMITS_CALTRANS: ConcreteLimits

class Study(_message.Message):
    __slots__ = ("title", "structures", "motions", "analysis", "criteria", "inventories", "variants")
    TITLE_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    ANALYSIS_FIELD_NUMBER: _ClassVar[int]
    CRITERIA_FIELD_NUMBER: _ClassVar[int]
    INVENTORIES_FIELD_NUMBER: _ClassVar[int]
    VARIANTS_FIELD_NUMBER: _ClassVar[int]
    title: str
    structures: _containers.RepeatedCompositeFieldContainer[_structure_pb2.Structure]
    motions: _containers.RepeatedCompositeFieldContainer[_motion_pb2.Motion]
    analysis: Analysis
    criteria: Criteria
    inventories: _containers.RepeatedCompositeFieldContainer[_inventory_pb2.InventoryFile]
    variants: _containers.RepeatedCompositeFieldContainer[Variant]
    def __init__(self, title: _Optional[str] = ..., structures: _Optional[_Iterable[_Union[_structure_pb2.Structure, _Mapping]]] = ..., motions: _Optional[_Iterable[_Union[_motion_pb2.Motion, _Mapping]]] = ..., analysis: _Optional[_Union[Analysis, _Mapping]] = ..., criteria: _Optional[_Union[Criteria, _Mapping]] = ..., inventories: _Optional[_Iterable[_Union[_inventory_pb2.InventoryFile, _Mapping]]] = ..., variants: _Optional[_Iterable[_Union[Variant, _Mapping]]] = ...) -> None: ...

class Variant(_message.Message):
    __slots__ = ("name", "of", "change")
    NAME_FIELD_NUMBER: _ClassVar[int]
    OF_FIELD_NUMBER: _ClassVar[int]
    CHANGE_FIELD_NUMBER: _ClassVar[int]
    name: str
    of: _containers.RepeatedScalarFieldContainer[str]
    change: _structure_pb2.Structure
    def __init__(self, name: _Optional[str] = ..., of: _Optional[_Iterable[str]] = ..., change: _Optional[_Union[_structure_pb2.Structure, _Mapping]] = ...) -> None: ...

class Analysis(_message.Message):
    __slots__ = ("angles_deg", "angle_step_deg", "inputs", "scales", "time_step_s", "damping_ratio", "damping_model", "rayleigh_periods_s", "collapse_drift", "histories", "nearest_station_km", "fragility", "retrofit", "screening")
    ANGLES_DEG_FIELD_NUMBER: _ClassVar[int]
    ANGLE_STEP_DEG_FIELD_NUMBER: _ClassVar[int]
    INPUTS_FIELD_NUMBER: _ClassVar[int]
    SCALES_FIELD_NUMBER: _ClassVar[int]
    TIME_STEP_S_FIELD_NUMBER: _ClassVar[int]
    DAMPING_RATIO_FIELD_NUMBER: _ClassVar[int]
    DAMPING_MODEL_FIELD_NUMBER: _ClassVar[int]
    RAYLEIGH_PERIODS_S_FIELD_NUMBER: _ClassVar[int]
    COLLAPSE_DRIFT_FIELD_NUMBER: _ClassVar[int]
    HISTORIES_FIELD_NUMBER: _ClassVar[int]
    NEAREST_STATION_KM_FIELD_NUMBER: _ClassVar[int]
    FRAGILITY_FIELD_NUMBER: _ClassVar[int]
    RETROFIT_FIELD_NUMBER: _ClassVar[int]
    SCREENING_FIELD_NUMBER: _ClassVar[int]
    angles_deg: _containers.RepeatedScalarFieldContainer[float]
    angle_step_deg: float
    inputs: _containers.RepeatedScalarFieldContainer[Input]
    scales: _containers.RepeatedScalarFieldContainer[float]
    time_step_s: float
    damping_ratio: float
    damping_model: DampingModel
    rayleigh_periods_s: _containers.RepeatedScalarFieldContainer[float]
    collapse_drift: float
    histories: Histories
    nearest_station_km: float
    fragility: _fragility_pb2.FragilityAnalysis
    retrofit: _retrofit_pb2.RetrofitSearch
    screening: _screening_pb2.ScreeningAnalysis
    def __init__(self, angles_deg: _Optional[_Iterable[float]] = ..., angle_step_deg: _Optional[float] = ..., inputs: _Optional[_Iterable[_Union[Input, str]]] = ..., scales: _Optional[_Iterable[float]] = ..., time_step_s: _Optional[float] = ..., damping_ratio: _Optional[float] = ..., damping_model: _Optional[_Union[DampingModel, str]] = ..., rayleigh_periods_s: _Optional[_Iterable[float]] = ..., collapse_drift: _Optional[float] = ..., histories: _Optional[_Union[Histories, str]] = ..., nearest_station_km: _Optional[float] = ..., fragility: _Optional[_Union[_fragility_pb2.FragilityAnalysis, _Mapping]] = ..., retrofit: _Optional[_Union[_retrofit_pb2.RetrofitSearch, _Mapping]] = ..., screening: _Optional[_Union[_screening_pb2.ScreeningAnalysis, _Mapping]] = ...) -> None: ...

class ImportanceWeight(_message.Message):
    __slots__ = ("importance", "weight")
    IMPORTANCE_FIELD_NUMBER: _ClassVar[int]
    WEIGHT_FIELD_NUMBER: _ClassVar[int]
    importance: str
    weight: float
    def __init__(self, importance: _Optional[str] = ..., weight: _Optional[float] = ...) -> None: ...

class Criteria(_message.Message):
    __slots__ = ("aggregation", "checks", "axial_load_exponent", "safety_factor", "residual_drift_limit", "damage_level", "bearing_shear_strain_limit", "earthquake_type", "rank_by", "importance_weights", "accepted_doubts", "concrete_limits", "bearing_damage_allowed")
    AGGREGATION_FIELD_NUMBER: _ClassVar[int]
    CHECKS_FIELD_NUMBER: _ClassVar[int]
    AXIAL_LOAD_EXPONENT_FIELD_NUMBER: _ClassVar[int]
    SAFETY_FACTOR_FIELD_NUMBER: _ClassVar[int]
    RESIDUAL_DRIFT_LIMIT_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_LEVEL_FIELD_NUMBER: _ClassVar[int]
    BEARING_SHEAR_STRAIN_LIMIT_FIELD_NUMBER: _ClassVar[int]
    EARTHQUAKE_TYPE_FIELD_NUMBER: _ClassVar[int]
    RANK_BY_FIELD_NUMBER: _ClassVar[int]
    IMPORTANCE_WEIGHTS_FIELD_NUMBER: _ClassVar[int]
    ACCEPTED_DOUBTS_FIELD_NUMBER: _ClassVar[int]
    CONCRETE_LIMITS_FIELD_NUMBER: _ClassVar[int]
    BEARING_DAMAGE_ALLOWED_FIELD_NUMBER: _ClassVar[int]
    aggregation: Aggregation
    checks: _containers.RepeatedScalarFieldContainer[CheckKind]
    axial_load_exponent: AxialLoadExponent
    safety_factor: float
    residual_drift_limit: float
    damage_level: int
    bearing_shear_strain_limit: float
    earthquake_type: EarthquakeType
    rank_by: RankingBasis
    importance_weights: _containers.RepeatedCompositeFieldContainer[ImportanceWeight]
    accepted_doubts: _containers.RepeatedCompositeFieldContainer[_doubt_pb2.Acceptance]
    concrete_limits: ConcreteLimits
    bearing_damage_allowed: bool
    def __init__(self, aggregation: _Optional[_Union[Aggregation, str]] = ..., checks: _Optional[_Iterable[_Union[CheckKind, str]]] = ..., axial_load_exponent: _Optional[_Union[AxialLoadExponent, str]] = ..., safety_factor: _Optional[float] = ..., residual_drift_limit: _Optional[float] = ..., damage_level: _Optional[int] = ..., bearing_shear_strain_limit: _Optional[float] = ..., earthquake_type: _Optional[_Union[EarthquakeType, str]] = ..., rank_by: _Optional[_Union[RankingBasis, str]] = ..., importance_weights: _Optional[_Iterable[_Union[ImportanceWeight, _Mapping]]] = ..., accepted_doubts: _Optional[_Iterable[_Union[_doubt_pb2.Acceptance, _Mapping]]] = ..., concrete_limits: _Optional[_Union[ConcreteLimits, str]] = ..., bearing_damage_allowed: _Optional[bool] = ...) -> None: ...
