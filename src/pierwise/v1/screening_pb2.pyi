from pierwise.v1 import fragility_pb2 as _fragility_pb2
from pierwise.v1 import position_pb2 as _position_pb2
from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class BridgeDamage(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    BRIDGE_DAMAGE_UNSPECIFIED: _ClassVar[BridgeDamage]
    BRIDGE_DAMAGE_SLIGHT: _ClassVar[BridgeDamage]
    BRIDGE_DAMAGE_MODERATE: _ClassVar[BridgeDamage]
    BRIDGE_DAMAGE_EXTENSIVE: _ClassVar[BridgeDamage]
    BRIDGE_DAMAGE_COMPLETE: _ClassVar[BridgeDamage]

class ScreeningBasis(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    SCREENING_BASIS_UNSPECIFIED: _ClassVar[ScreeningBasis]
    SCREENING_BASIS_SAMPLED_MODELS: _ClassVar[ScreeningBasis]
    SCREENING_BASIS_CLASS_CURVE: _ClassVar[ScreeningBasis]
    SCREENING_BASIS_NONE: _ClassVar[ScreeningBasis]
    SCREENING_BASIS_OWN_MODEL: _ClassVar[ScreeningBasis]
    SCREENING_BASIS_TIME_HISTORY: _ClassVar[ScreeningBasis]
BRIDGE_DAMAGE_UNSPECIFIED: BridgeDamage
BRIDGE_DAMAGE_SLIGHT: BridgeDamage
BRIDGE_DAMAGE_MODERATE: BridgeDamage
BRIDGE_DAMAGE_EXTENSIVE: BridgeDamage
BRIDGE_DAMAGE_COMPLETE: BridgeDamage
SCREENING_BASIS_UNSPECIFIED: ScreeningBasis
SCREENING_BASIS_SAMPLED_MODELS: ScreeningBasis
SCREENING_BASIS_CLASS_CURVE: ScreeningBasis
SCREENING_BASIS_NONE: ScreeningBasis
SCREENING_BASIS_OWN_MODEL: ScreeningBasis
SCREENING_BASIS_TIME_HISTORY: ScreeningBasis

class ScreeningAnalysis(_message.Message):
    __slots__ = ("seed", "samples", "motions", "synthetic_motions", "hazard_curves", "assumptions_path", "assumptions", "design_region", "most_spans")
    SEED_FIELD_NUMBER: _ClassVar[int]
    SAMPLES_FIELD_NUMBER: _ClassVar[int]
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    SYNTHETIC_MOTIONS_FIELD_NUMBER: _ClassVar[int]
    HAZARD_CURVES_FIELD_NUMBER: _ClassVar[int]
    ASSUMPTIONS_PATH_FIELD_NUMBER: _ClassVar[int]
    ASSUMPTIONS_FIELD_NUMBER: _ClassVar[int]
    DESIGN_REGION_FIELD_NUMBER: _ClassVar[int]
    MOST_SPANS_FIELD_NUMBER: _ClassVar[int]
    seed: int
    samples: int
    motions: _containers.RepeatedScalarFieldContainer[str]
    synthetic_motions: bool
    hazard_curves: _containers.RepeatedCompositeFieldContainer[_fragility_pb2.HazardCurve]
    assumptions_path: str
    assumptions: _containers.RepeatedCompositeFieldContainer[Assumption]
    design_region: str
    most_spans: int
    def __init__(self, seed: _Optional[int] = ..., samples: _Optional[int] = ..., motions: _Optional[_Iterable[str]] = ..., synthetic_motions: _Optional[bool] = ..., hazard_curves: _Optional[_Iterable[_Union[_fragility_pb2.HazardCurve, _Mapping]]] = ..., assumptions_path: _Optional[str] = ..., assumptions: _Optional[_Iterable[_Union[Assumption, _Mapping]]] = ..., design_region: _Optional[str] = ..., most_spans: _Optional[int] = ...) -> None: ...

class Assumption(_message.Message):
    __slots__ = ("fact", "when", "low", "median", "high", "plus_per_span_m", "choices", "source")
    FACT_FIELD_NUMBER: _ClassVar[int]
    WHEN_FIELD_NUMBER: _ClassVar[int]
    LOW_FIELD_NUMBER: _ClassVar[int]
    MEDIAN_FIELD_NUMBER: _ClassVar[int]
    HIGH_FIELD_NUMBER: _ClassVar[int]
    PLUS_PER_SPAN_M_FIELD_NUMBER: _ClassVar[int]
    CHOICES_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    fact: str
    when: str
    low: float
    median: float
    high: float
    plus_per_span_m: float
    choices: str
    source: str
    def __init__(self, fact: _Optional[str] = ..., when: _Optional[str] = ..., low: _Optional[float] = ..., median: _Optional[float] = ..., high: _Optional[float] = ..., plus_per_span_m: _Optional[float] = ..., choices: _Optional[str] = ..., source: _Optional[str] = ...) -> None: ...

class Screening(_message.Message):
    __slots__ = ("basis", "reason", "curves", "hazus_class", "hazus_medians_g", "key_fact", "key_fact_share", "unknown_facts", "samples", "typical_sample", "cases", "not_converged_cases", "notes", "priority", "response_key")
    BASIS_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    CURVES_FIELD_NUMBER: _ClassVar[int]
    HAZUS_CLASS_FIELD_NUMBER: _ClassVar[int]
    HAZUS_MEDIANS_G_FIELD_NUMBER: _ClassVar[int]
    KEY_FACT_FIELD_NUMBER: _ClassVar[int]
    KEY_FACT_SHARE_FIELD_NUMBER: _ClassVar[int]
    UNKNOWN_FACTS_FIELD_NUMBER: _ClassVar[int]
    SAMPLES_FIELD_NUMBER: _ClassVar[int]
    TYPICAL_SAMPLE_FIELD_NUMBER: _ClassVar[int]
    CASES_FIELD_NUMBER: _ClassVar[int]
    NOT_CONVERGED_CASES_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    PRIORITY_FIELD_NUMBER: _ClassVar[int]
    RESPONSE_KEY_FIELD_NUMBER: _ClassVar[int]
    basis: ScreeningBasis
    reason: str
    curves: _containers.RepeatedCompositeFieldContainer[DamageCurve]
    hazus_class: int
    hazus_medians_g: _containers.RepeatedScalarFieldContainer[float]
    key_fact: str
    key_fact_share: float
    unknown_facts: _containers.RepeatedScalarFieldContainer[str]
    samples: int
    typical_sample: int
    cases: int
    not_converged_cases: int
    notes: _containers.RepeatedScalarFieldContainer[str]
    priority: float
    response_key: str
    def __init__(self, basis: _Optional[_Union[ScreeningBasis, str]] = ..., reason: _Optional[str] = ..., curves: _Optional[_Iterable[_Union[DamageCurve, _Mapping]]] = ..., hazus_class: _Optional[int] = ..., hazus_medians_g: _Optional[_Iterable[float]] = ..., key_fact: _Optional[str] = ..., key_fact_share: _Optional[float] = ..., unknown_facts: _Optional[_Iterable[str]] = ..., samples: _Optional[int] = ..., typical_sample: _Optional[int] = ..., cases: _Optional[int] = ..., not_converged_cases: _Optional[int] = ..., notes: _Optional[_Iterable[str]] = ..., priority: _Optional[float] = ..., response_key: _Optional[str] = ...) -> None: ...

class DamageCurve(_message.Message):
    __slots__ = ("state", "median_g", "dispersion", "unknown_dispersion", "low_g", "high_g", "pga_median_g", "pga_dispersion", "annual_rate")
    STATE_FIELD_NUMBER: _ClassVar[int]
    MEDIAN_G_FIELD_NUMBER: _ClassVar[int]
    DISPERSION_FIELD_NUMBER: _ClassVar[int]
    UNKNOWN_DISPERSION_FIELD_NUMBER: _ClassVar[int]
    LOW_G_FIELD_NUMBER: _ClassVar[int]
    HIGH_G_FIELD_NUMBER: _ClassVar[int]
    PGA_MEDIAN_G_FIELD_NUMBER: _ClassVar[int]
    PGA_DISPERSION_FIELD_NUMBER: _ClassVar[int]
    ANNUAL_RATE_FIELD_NUMBER: _ClassVar[int]
    state: BridgeDamage
    median_g: float
    dispersion: float
    unknown_dispersion: float
    low_g: float
    high_g: float
    pga_median_g: float
    pga_dispersion: float
    annual_rate: float
    def __init__(self, state: _Optional[_Union[BridgeDamage, str]] = ..., median_g: _Optional[float] = ..., dispersion: _Optional[float] = ..., unknown_dispersion: _Optional[float] = ..., low_g: _Optional[float] = ..., high_g: _Optional[float] = ..., pga_median_g: _Optional[float] = ..., pga_dispersion: _Optional[float] = ..., annual_rate: _Optional[float] = ...) -> None: ...

class ShakingMap(_message.Message):
    __slots__ = ("grid", "stations", "sa_g", "short_sa_g", "pga_g", "pgv_m_s", "file", "notes")
    GRID_FIELD_NUMBER: _ClassVar[int]
    STATIONS_FIELD_NUMBER: _ClassVar[int]
    SA_G_FIELD_NUMBER: _ClassVar[int]
    SHORT_SA_G_FIELD_NUMBER: _ClassVar[int]
    PGA_G_FIELD_NUMBER: _ClassVar[int]
    PGV_M_S_FIELD_NUMBER: _ClassVar[int]
    FILE_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    grid: ShakingGrid
    stations: _containers.RepeatedCompositeFieldContainer[ShakingStation]
    sa_g: _containers.RepeatedScalarFieldContainer[float]
    short_sa_g: _containers.RepeatedScalarFieldContainer[float]
    pga_g: _containers.RepeatedScalarFieldContainer[float]
    pgv_m_s: _containers.RepeatedScalarFieldContainer[float]
    file: str
    notes: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, grid: _Optional[_Union[ShakingGrid, _Mapping]] = ..., stations: _Optional[_Iterable[_Union[ShakingStation, _Mapping]]] = ..., sa_g: _Optional[_Iterable[float]] = ..., short_sa_g: _Optional[_Iterable[float]] = ..., pga_g: _Optional[_Iterable[float]] = ..., pgv_m_s: _Optional[_Iterable[float]] = ..., file: _Optional[str] = ..., notes: _Optional[_Iterable[str]] = ...) -> None: ...

class ShakingGrid(_message.Message):
    __slots__ = ("west_deg", "east_deg", "south_deg", "north_deg", "columns", "rows")
    WEST_DEG_FIELD_NUMBER: _ClassVar[int]
    EAST_DEG_FIELD_NUMBER: _ClassVar[int]
    SOUTH_DEG_FIELD_NUMBER: _ClassVar[int]
    NORTH_DEG_FIELD_NUMBER: _ClassVar[int]
    COLUMNS_FIELD_NUMBER: _ClassVar[int]
    ROWS_FIELD_NUMBER: _ClassVar[int]
    west_deg: float
    east_deg: float
    south_deg: float
    north_deg: float
    columns: int
    rows: int
    def __init__(self, west_deg: _Optional[float] = ..., east_deg: _Optional[float] = ..., south_deg: _Optional[float] = ..., north_deg: _Optional[float] = ..., columns: _Optional[int] = ..., rows: _Optional[int] = ...) -> None: ...

class ShakingStation(_message.Message):
    __slots__ = ("name", "position")
    NAME_FIELD_NUMBER: _ClassVar[int]
    POSITION_FIELD_NUMBER: _ClassVar[int]
    name: str
    position: _position_pb2.Position
    def __init__(self, name: _Optional[str] = ..., position: _Optional[_Union[_position_pb2.Position, _Mapping]] = ...) -> None: ...

class DamageEstimate(_message.Message):
    __slots__ = ("basis", "probabilities", "reason", "is_outside_grid", "sa_g", "pga_g", "station", "station_km", "is_record_too_weak")
    BASIS_FIELD_NUMBER: _ClassVar[int]
    PROBABILITIES_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    IS_OUTSIDE_GRID_FIELD_NUMBER: _ClassVar[int]
    SA_G_FIELD_NUMBER: _ClassVar[int]
    PGA_G_FIELD_NUMBER: _ClassVar[int]
    STATION_FIELD_NUMBER: _ClassVar[int]
    STATION_KM_FIELD_NUMBER: _ClassVar[int]
    IS_RECORD_TOO_WEAK_FIELD_NUMBER: _ClassVar[int]
    basis: ScreeningBasis
    probabilities: _containers.RepeatedScalarFieldContainer[float]
    reason: str
    is_outside_grid: bool
    sa_g: float
    pga_g: float
    station: str
    station_km: float
    is_record_too_weak: bool
    def __init__(self, basis: _Optional[_Union[ScreeningBasis, str]] = ..., probabilities: _Optional[_Iterable[float]] = ..., reason: _Optional[str] = ..., is_outside_grid: _Optional[bool] = ..., sa_g: _Optional[float] = ..., pga_g: _Optional[float] = ..., station: _Optional[str] = ..., station_km: _Optional[float] = ..., is_record_too_weak: _Optional[bool] = ...) -> None: ...
