from pierwise.v1 import buckling_pb2 as _buckling_pb2
from pierwise.v1 import doubt_pb2 as _doubt_pb2
from pierwise.v1 import motion_pb2 as _motion_pb2
from pierwise.v1 import response_pb2 as _response_pb2
from pierwise.v1 import retrofit_pb2 as _retrofit_pb2
from pierwise.v1 import screening_pb2 as _screening_pb2
from pierwise.v1 import structure_pb2 as _structure_pb2
from pierwise.v1 import study_pb2 as _study_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Verdict(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    VERDICT_UNSPECIFIED: _ClassVar[Verdict]
    VERDICT_PASS: _ClassVar[Verdict]
    VERDICT_REVIEW: _ClassVar[Verdict]
    VERDICT_FAIL: _ClassVar[Verdict]
    VERDICT_ERROR: _ClassVar[Verdict]
    VERDICT_NOT_ASSESSED: _ClassVar[Verdict]

class FailureMode(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    FAILURE_MODE_UNSPECIFIED: _ClassVar[FailureMode]
    FAILURE_MODE_FLEXURE: _ClassVar[FailureMode]
    FAILURE_MODE_FLEXURE_SHEAR: _ClassVar[FailureMode]
    FAILURE_MODE_SHEAR: _ClassVar[FailureMode]

class DamageState(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    DAMAGE_STATE_UNSPECIFIED: _ClassVar[DamageState]
    DAMAGE_STATE_NONE: _ClassVar[DamageState]
    DAMAGE_STATE_YIELD: _ClassVar[DamageState]
    DAMAGE_STATE_SPALLING: _ClassVar[DamageState]
    DAMAGE_STATE_STRENGTH_LOSS: _ClassVar[DamageState]
    DAMAGE_STATE_COLLAPSE: _ClassVar[DamageState]
VERDICT_UNSPECIFIED: Verdict
VERDICT_PASS: Verdict
VERDICT_REVIEW: Verdict
VERDICT_FAIL: Verdict
VERDICT_ERROR: Verdict
VERDICT_NOT_ASSESSED: Verdict
FAILURE_MODE_UNSPECIFIED: FailureMode
FAILURE_MODE_FLEXURE: FailureMode
FAILURE_MODE_FLEXURE_SHEAR: FailureMode
FAILURE_MODE_SHEAR: FailureMode
DAMAGE_STATE_UNSPECIFIED: DamageState
DAMAGE_STATE_NONE: DamageState
DAMAGE_STATE_YIELD: DamageState
DAMAGE_STATE_SPALLING: DamageState
DAMAGE_STATE_STRENGTH_LOSS: DamageState
DAMAGE_STATE_COLLAPSE: DamageState

class Result(_message.Message):
    __slots__ = ("format_version", "title", "provenance", "analysis", "criteria", "motions", "structures", "cases", "label_names", "notes", "doubt_counts", "notice", "motion_descriptions")
    FORMAT_VERSION_FIELD_NUMBER: _ClassVar[int]
    TITLE_FIELD_NUMBER: _ClassVar[int]
    PROVENANCE_FIELD_NUMBER: _ClassVar[int]
    ANALYSIS_FIELD_NUMBER: _ClassVar[int]
    CRITERIA_FIELD_NUMBER: _ClassVar[int]
    MOTIONS_FIELD_NUMBER: _ClassVar[int]
    STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    CASES_FIELD_NUMBER: _ClassVar[int]
    LABEL_NAMES_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    DOUBT_COUNTS_FIELD_NUMBER: _ClassVar[int]
    NOTICE_FIELD_NUMBER: _ClassVar[int]
    MOTION_DESCRIPTIONS_FIELD_NUMBER: _ClassVar[int]
    format_version: int
    title: str
    provenance: Provenance
    analysis: _study_pb2.Analysis
    criteria: _study_pb2.Criteria
    motions: _containers.RepeatedCompositeFieldContainer[MotionSummary]
    structures: _containers.RepeatedCompositeFieldContainer[StructureResult]
    cases: _containers.RepeatedCompositeFieldContainer[CaseResult]
    label_names: _containers.RepeatedScalarFieldContainer[str]
    notes: _containers.RepeatedScalarFieldContainer[str]
    doubt_counts: _containers.RepeatedCompositeFieldContainer[_doubt_pb2.DoubtCount]
    notice: str
    motion_descriptions: _containers.RepeatedCompositeFieldContainer[MotionDescription]
    def __init__(self, format_version: _Optional[int] = ..., title: _Optional[str] = ..., provenance: _Optional[_Union[Provenance, _Mapping]] = ..., analysis: _Optional[_Union[_study_pb2.Analysis, _Mapping]] = ..., criteria: _Optional[_Union[_study_pb2.Criteria, _Mapping]] = ..., motions: _Optional[_Iterable[_Union[MotionSummary, _Mapping]]] = ..., structures: _Optional[_Iterable[_Union[StructureResult, _Mapping]]] = ..., cases: _Optional[_Iterable[_Union[CaseResult, _Mapping]]] = ..., label_names: _Optional[_Iterable[str]] = ..., notes: _Optional[_Iterable[str]] = ..., doubt_counts: _Optional[_Iterable[_Union[_doubt_pb2.DoubtCount, _Mapping]]] = ..., notice: _Optional[str] = ..., motion_descriptions: _Optional[_Iterable[_Union[MotionDescription, _Mapping]]] = ...) -> None: ...

class Provenance(_message.Message):
    __slots__ = ("version", "engine_version", "finished_at", "cases_computed", "cases_reused")
    VERSION_FIELD_NUMBER: _ClassVar[int]
    ENGINE_VERSION_FIELD_NUMBER: _ClassVar[int]
    FINISHED_AT_FIELD_NUMBER: _ClassVar[int]
    CASES_COMPUTED_FIELD_NUMBER: _ClassVar[int]
    CASES_REUSED_FIELD_NUMBER: _ClassVar[int]
    version: str
    engine_version: str
    finished_at: str
    cases_computed: int
    cases_reused: int
    def __init__(self, version: _Optional[str] = ..., engine_version: _Optional[str] = ..., finished_at: _Optional[str] = ..., cases_computed: _Optional[int] = ..., cases_reused: _Optional[int] = ...) -> None: ...

class MotionSummary(_message.Message):
    __slots__ = ("id", "definition", "synthetic", "components", "notes", "digest", "has_vertical")
    ID_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    SYNTHETIC_FIELD_NUMBER: _ClassVar[int]
    COMPONENTS_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    DIGEST_FIELD_NUMBER: _ClassVar[int]
    HAS_VERTICAL_FIELD_NUMBER: _ClassVar[int]
    id: str
    definition: _motion_pb2.Motion
    synthetic: bool
    components: _containers.RepeatedCompositeFieldContainer[RecordSummary]
    notes: _containers.RepeatedScalarFieldContainer[str]
    digest: str
    has_vertical: bool
    def __init__(self, id: _Optional[str] = ..., definition: _Optional[_Union[_motion_pb2.Motion, _Mapping]] = ..., synthetic: _Optional[bool] = ..., components: _Optional[_Iterable[_Union[RecordSummary, _Mapping]]] = ..., notes: _Optional[_Iterable[str]] = ..., digest: _Optional[str] = ..., has_vertical: _Optional[bool] = ...) -> None: ...

class RecordSummary(_message.Message):
    __slots__ = ("direction", "dt_s", "samples", "peak_m_s2", "file", "azimuth_deg", "sensor")
    DIRECTION_FIELD_NUMBER: _ClassVar[int]
    DT_S_FIELD_NUMBER: _ClassVar[int]
    SAMPLES_FIELD_NUMBER: _ClassVar[int]
    PEAK_M_S2_FIELD_NUMBER: _ClassVar[int]
    FILE_FIELD_NUMBER: _ClassVar[int]
    AZIMUTH_DEG_FIELD_NUMBER: _ClassVar[int]
    SENSOR_FIELD_NUMBER: _ClassVar[int]
    direction: str
    dt_s: float
    samples: int
    peak_m_s2: float
    file: str
    azimuth_deg: float
    sensor: _motion_pb2.Sensor
    def __init__(self, direction: _Optional[str] = ..., dt_s: _Optional[float] = ..., samples: _Optional[int] = ..., peak_m_s2: _Optional[float] = ..., file: _Optional[str] = ..., azimuth_deg: _Optional[float] = ..., sensor: _Optional[_Union[_motion_pb2.Sensor, str]] = ...) -> None: ...

class MotionDescription(_message.Message):
    __slots__ = ("id", "periods_s", "components")
    ID_FIELD_NUMBER: _ClassVar[int]
    PERIODS_S_FIELD_NUMBER: _ClassVar[int]
    COMPONENTS_FIELD_NUMBER: _ClassVar[int]
    id: str
    periods_s: _containers.RepeatedScalarFieldContainer[float]
    components: _containers.RepeatedCompositeFieldContainer[RecordDescription]
    def __init__(self, id: _Optional[str] = ..., periods_s: _Optional[_Iterable[float]] = ..., components: _Optional[_Iterable[_Union[RecordDescription, _Mapping]]] = ...) -> None: ...

class RecordDescription(_message.Message):
    __slots__ = ("direction", "spectrum_m_s2", "interval_s", "least_m_s2", "greatest_m_s2")
    DIRECTION_FIELD_NUMBER: _ClassVar[int]
    SPECTRUM_M_S2_FIELD_NUMBER: _ClassVar[int]
    INTERVAL_S_FIELD_NUMBER: _ClassVar[int]
    LEAST_M_S2_FIELD_NUMBER: _ClassVar[int]
    GREATEST_M_S2_FIELD_NUMBER: _ClassVar[int]
    direction: str
    spectrum_m_s2: _containers.RepeatedScalarFieldContainer[float]
    interval_s: float
    least_m_s2: _containers.RepeatedScalarFieldContainer[float]
    greatest_m_s2: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, direction: _Optional[str] = ..., spectrum_m_s2: _Optional[_Iterable[float]] = ..., interval_s: _Optional[float] = ..., least_m_s2: _Optional[_Iterable[float]] = ..., greatest_m_s2: _Optional[_Iterable[float]] = ...) -> None: ...

class Description(_message.Message):
    __slots__ = ("id", "period_s", "mass_t", "mass_assumed", "area_m2", "inertia_m4", "yield_stress_mpa", "rt", "slenderness", "axial_load_ratio", "failure_length_m", "yield_load_kn", "yield_displacement_m", "delta95_uniaxial_m", "ultimate_strain", "assumptions", "flags", "rf", "rr", "allowable_strain_ratio", "max_load_kn", "allowable_displacement_m", "max_load_y_kn", "allowable_displacement_y_m", "curves", "modes", "wave_speed_m_s", "stress_concentration", "failure_modes", "foundation_share", "damping_ratio", "shear_strength_kn", "shear_strength_y_kn", "failure_mode", "failure_mode_y", "buckling")
    ID_FIELD_NUMBER: _ClassVar[int]
    PERIOD_S_FIELD_NUMBER: _ClassVar[int]
    MASS_T_FIELD_NUMBER: _ClassVar[int]
    MASS_ASSUMED_FIELD_NUMBER: _ClassVar[int]
    AREA_M2_FIELD_NUMBER: _ClassVar[int]
    INERTIA_M4_FIELD_NUMBER: _ClassVar[int]
    YIELD_STRESS_MPA_FIELD_NUMBER: _ClassVar[int]
    RT_FIELD_NUMBER: _ClassVar[int]
    SLENDERNESS_FIELD_NUMBER: _ClassVar[int]
    AXIAL_LOAD_RATIO_FIELD_NUMBER: _ClassVar[int]
    FAILURE_LENGTH_M_FIELD_NUMBER: _ClassVar[int]
    YIELD_LOAD_KN_FIELD_NUMBER: _ClassVar[int]
    YIELD_DISPLACEMENT_M_FIELD_NUMBER: _ClassVar[int]
    DELTA95_UNIAXIAL_M_FIELD_NUMBER: _ClassVar[int]
    ULTIMATE_STRAIN_FIELD_NUMBER: _ClassVar[int]
    ASSUMPTIONS_FIELD_NUMBER: _ClassVar[int]
    FLAGS_FIELD_NUMBER: _ClassVar[int]
    RF_FIELD_NUMBER: _ClassVar[int]
    RR_FIELD_NUMBER: _ClassVar[int]
    ALLOWABLE_STRAIN_RATIO_FIELD_NUMBER: _ClassVar[int]
    MAX_LOAD_KN_FIELD_NUMBER: _ClassVar[int]
    ALLOWABLE_DISPLACEMENT_M_FIELD_NUMBER: _ClassVar[int]
    MAX_LOAD_Y_KN_FIELD_NUMBER: _ClassVar[int]
    ALLOWABLE_DISPLACEMENT_Y_M_FIELD_NUMBER: _ClassVar[int]
    CURVES_FIELD_NUMBER: _ClassVar[int]
    MODES_FIELD_NUMBER: _ClassVar[int]
    WAVE_SPEED_M_S_FIELD_NUMBER: _ClassVar[int]
    STRESS_CONCENTRATION_FIELD_NUMBER: _ClassVar[int]
    FAILURE_MODES_FIELD_NUMBER: _ClassVar[int]
    FOUNDATION_SHARE_FIELD_NUMBER: _ClassVar[int]
    DAMPING_RATIO_FIELD_NUMBER: _ClassVar[int]
    SHEAR_STRENGTH_KN_FIELD_NUMBER: _ClassVar[int]
    SHEAR_STRENGTH_Y_KN_FIELD_NUMBER: _ClassVar[int]
    FAILURE_MODE_FIELD_NUMBER: _ClassVar[int]
    FAILURE_MODE_Y_FIELD_NUMBER: _ClassVar[int]
    BUCKLING_FIELD_NUMBER: _ClassVar[int]
    id: str
    period_s: float
    mass_t: float
    mass_assumed: bool
    area_m2: float
    inertia_m4: float
    yield_stress_mpa: float
    rt: float
    slenderness: float
    axial_load_ratio: float
    failure_length_m: float
    yield_load_kn: float
    yield_displacement_m: float
    delta95_uniaxial_m: float
    ultimate_strain: float
    assumptions: _containers.RepeatedScalarFieldContainer[str]
    flags: _containers.RepeatedScalarFieldContainer[str]
    rf: float
    rr: float
    allowable_strain_ratio: float
    max_load_kn: float
    allowable_displacement_m: float
    max_load_y_kn: float
    allowable_displacement_y_m: float
    curves: _containers.RepeatedCompositeFieldContainer[Curve]
    modes: _containers.RepeatedCompositeFieldContainer[Mode]
    wave_speed_m_s: float
    stress_concentration: float
    failure_modes: _containers.RepeatedScalarFieldContainer[str]
    foundation_share: float
    damping_ratio: float
    shear_strength_kn: float
    shear_strength_y_kn: float
    failure_mode: FailureMode
    failure_mode_y: FailureMode
    buckling: _containers.RepeatedCompositeFieldContainer[_buckling_pb2.PierBuckling]
    def __init__(self, id: _Optional[str] = ..., period_s: _Optional[float] = ..., mass_t: _Optional[float] = ..., mass_assumed: _Optional[bool] = ..., area_m2: _Optional[float] = ..., inertia_m4: _Optional[float] = ..., yield_stress_mpa: _Optional[float] = ..., rt: _Optional[float] = ..., slenderness: _Optional[float] = ..., axial_load_ratio: _Optional[float] = ..., failure_length_m: _Optional[float] = ..., yield_load_kn: _Optional[float] = ..., yield_displacement_m: _Optional[float] = ..., delta95_uniaxial_m: _Optional[float] = ..., ultimate_strain: _Optional[float] = ..., assumptions: _Optional[_Iterable[str]] = ..., flags: _Optional[_Iterable[str]] = ..., rf: _Optional[float] = ..., rr: _Optional[float] = ..., allowable_strain_ratio: _Optional[float] = ..., max_load_kn: _Optional[float] = ..., allowable_displacement_m: _Optional[float] = ..., max_load_y_kn: _Optional[float] = ..., allowable_displacement_y_m: _Optional[float] = ..., curves: _Optional[_Iterable[_Union[Curve, _Mapping]]] = ..., modes: _Optional[_Iterable[_Union[Mode, _Mapping]]] = ..., wave_speed_m_s: _Optional[float] = ..., stress_concentration: _Optional[float] = ..., failure_modes: _Optional[_Iterable[str]] = ..., foundation_share: _Optional[float] = ..., damping_ratio: _Optional[float] = ..., shear_strength_kn: _Optional[float] = ..., shear_strength_y_kn: _Optional[float] = ..., failure_mode: _Optional[_Union[FailureMode, str]] = ..., failure_mode_y: _Optional[_Union[FailureMode, str]] = ..., buckling: _Optional[_Iterable[_Union[_buckling_pb2.PierBuckling, _Mapping]]] = ...) -> None: ...

class Mode(_message.Message):
    __slots__ = ("period_s", "mass_share_x", "mass_share_y", "mass_share_z", "damping_ratio", "sets_damping")
    PERIOD_S_FIELD_NUMBER: _ClassVar[int]
    MASS_SHARE_X_FIELD_NUMBER: _ClassVar[int]
    MASS_SHARE_Y_FIELD_NUMBER: _ClassVar[int]
    MASS_SHARE_Z_FIELD_NUMBER: _ClassVar[int]
    DAMPING_RATIO_FIELD_NUMBER: _ClassVar[int]
    SETS_DAMPING_FIELD_NUMBER: _ClassVar[int]
    period_s: float
    mass_share_x: float
    mass_share_y: float
    mass_share_z: float
    damping_ratio: float
    sets_damping: bool
    def __init__(self, period_s: _Optional[float] = ..., mass_share_x: _Optional[float] = ..., mass_share_y: _Optional[float] = ..., mass_share_z: _Optional[float] = ..., damping_ratio: _Optional[float] = ..., sets_damping: _Optional[bool] = ...) -> None: ...

class Curve(_message.Message):
    __slots__ = ("component", "axis", "deformation", "force", "points")
    COMPONENT_FIELD_NUMBER: _ClassVar[int]
    AXIS_FIELD_NUMBER: _ClassVar[int]
    DEFORMATION_FIELD_NUMBER: _ClassVar[int]
    FORCE_FIELD_NUMBER: _ClassVar[int]
    POINTS_FIELD_NUMBER: _ClassVar[int]
    component: str
    axis: str
    deformation: str
    force: str
    points: _containers.RepeatedCompositeFieldContainer[CurvePoint]
    def __init__(self, component: _Optional[str] = ..., axis: _Optional[str] = ..., deformation: _Optional[str] = ..., force: _Optional[str] = ..., points: _Optional[_Iterable[_Union[CurvePoint, _Mapping]]] = ...) -> None: ...

class CurvePoint(_message.Message):
    __slots__ = ("label", "deformation", "force")
    LABEL_FIELD_NUMBER: _ClassVar[int]
    DEFORMATION_FIELD_NUMBER: _ClassVar[int]
    FORCE_FIELD_NUMBER: _ClassVar[int]
    label: str
    deformation: float
    force: float
    def __init__(self, label: _Optional[str] = ..., deformation: _Optional[float] = ..., force: _Optional[float] = ...) -> None: ...

class Check(_message.Message):
    __slots__ = ("component", "kind", "demand", "limit", "unit", "ratio", "first_exceeded_s", "counted", "source", "flags", "axis", "damage_level", "amplification", "cracking_acceleration_m_s2", "cracking_velocity_m_s", "concrete_limits")
    COMPONENT_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    DEMAND_FIELD_NUMBER: _ClassVar[int]
    LIMIT_FIELD_NUMBER: _ClassVar[int]
    UNIT_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    FIRST_EXCEEDED_S_FIELD_NUMBER: _ClassVar[int]
    COUNTED_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    FLAGS_FIELD_NUMBER: _ClassVar[int]
    AXIS_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_LEVEL_FIELD_NUMBER: _ClassVar[int]
    AMPLIFICATION_FIELD_NUMBER: _ClassVar[int]
    CRACKING_ACCELERATION_M_S2_FIELD_NUMBER: _ClassVar[int]
    CRACKING_VELOCITY_M_S_FIELD_NUMBER: _ClassVar[int]
    CONCRETE_LIMITS_FIELD_NUMBER: _ClassVar[int]
    component: str
    kind: _study_pb2.CheckKind
    demand: float
    limit: float
    unit: str
    ratio: float
    first_exceeded_s: float
    counted: bool
    source: str
    flags: _containers.RepeatedScalarFieldContainer[str]
    axis: str
    damage_level: int
    amplification: float
    cracking_acceleration_m_s2: float
    cracking_velocity_m_s: float
    concrete_limits: _study_pb2.ConcreteLimits
    def __init__(self, component: _Optional[str] = ..., kind: _Optional[_Union[_study_pb2.CheckKind, str]] = ..., demand: _Optional[float] = ..., limit: _Optional[float] = ..., unit: _Optional[str] = ..., ratio: _Optional[float] = ..., first_exceeded_s: _Optional[float] = ..., counted: _Optional[bool] = ..., source: _Optional[str] = ..., flags: _Optional[_Iterable[str]] = ..., axis: _Optional[str] = ..., damage_level: _Optional[int] = ..., amplification: _Optional[float] = ..., cracking_acceleration_m_s2: _Optional[float] = ..., cracking_velocity_m_s: _Optional[float] = ..., concrete_limits: _Optional[_Union[_study_pb2.ConcreteLimits, str]] = ...) -> None: ...

class CaseResult(_message.Message):
    __slots__ = ("structure", "motion", "input", "angle_deg", "scale", "outcome", "verdict", "reason", "ratio", "governing_check", "checks", "peak_displacement_m", "axis_ratio", "major_axis_deg", "strain_ratio_at_displacement_failure", "end_time_s", "time_step_s", "effort", "response_key", "flags", "period_s", "least_compression_kn", "most_compression_kn", "curve_compression_kn", "governing_component", "doubts", "not_covered", "total_displacement_m", "shaken_axes", "other_checks", "damage_state", "damage_ratios", "foundation_forces")
    STRUCTURE_FIELD_NUMBER: _ClassVar[int]
    MOTION_FIELD_NUMBER: _ClassVar[int]
    INPUT_FIELD_NUMBER: _ClassVar[int]
    ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    SCALE_FIELD_NUMBER: _ClassVar[int]
    OUTCOME_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_CHECK_FIELD_NUMBER: _ClassVar[int]
    CHECKS_FIELD_NUMBER: _ClassVar[int]
    PEAK_DISPLACEMENT_M_FIELD_NUMBER: _ClassVar[int]
    AXIS_RATIO_FIELD_NUMBER: _ClassVar[int]
    MAJOR_AXIS_DEG_FIELD_NUMBER: _ClassVar[int]
    STRAIN_RATIO_AT_DISPLACEMENT_FAILURE_FIELD_NUMBER: _ClassVar[int]
    END_TIME_S_FIELD_NUMBER: _ClassVar[int]
    TIME_STEP_S_FIELD_NUMBER: _ClassVar[int]
    EFFORT_FIELD_NUMBER: _ClassVar[int]
    RESPONSE_KEY_FIELD_NUMBER: _ClassVar[int]
    FLAGS_FIELD_NUMBER: _ClassVar[int]
    PERIOD_S_FIELD_NUMBER: _ClassVar[int]
    LEAST_COMPRESSION_KN_FIELD_NUMBER: _ClassVar[int]
    MOST_COMPRESSION_KN_FIELD_NUMBER: _ClassVar[int]
    CURVE_COMPRESSION_KN_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_COMPONENT_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    NOT_COVERED_FIELD_NUMBER: _ClassVar[int]
    TOTAL_DISPLACEMENT_M_FIELD_NUMBER: _ClassVar[int]
    SHAKEN_AXES_FIELD_NUMBER: _ClassVar[int]
    OTHER_CHECKS_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_STATE_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_RATIOS_FIELD_NUMBER: _ClassVar[int]
    FOUNDATION_FORCES_FIELD_NUMBER: _ClassVar[int]
    structure: str
    motion: str
    input: _study_pb2.Input
    angle_deg: float
    scale: float
    outcome: _response_pb2.Outcome
    verdict: Verdict
    reason: str
    ratio: float
    governing_check: _study_pb2.CheckKind
    checks: _containers.RepeatedCompositeFieldContainer[Check]
    peak_displacement_m: float
    axis_ratio: float
    major_axis_deg: float
    strain_ratio_at_displacement_failure: float
    end_time_s: float
    time_step_s: float
    effort: _response_pb2.Effort
    response_key: str
    flags: _containers.RepeatedScalarFieldContainer[str]
    period_s: float
    least_compression_kn: float
    most_compression_kn: float
    curve_compression_kn: float
    governing_component: str
    doubts: _containers.RepeatedCompositeFieldContainer[_doubt_pb2.Doubt]
    not_covered: _containers.RepeatedScalarFieldContainer[_doubt_pb2.NotCovered]
    total_displacement_m: float
    shaken_axes: _containers.RepeatedScalarFieldContainer[str]
    other_checks: _containers.RepeatedCompositeFieldContainer[Check]
    damage_state: DamageState
    damage_ratios: _containers.RepeatedCompositeFieldContainer[DamageRatio]
    foundation_forces: _containers.RepeatedCompositeFieldContainer[FoundationForces]
    def __init__(self, structure: _Optional[str] = ..., motion: _Optional[str] = ..., input: _Optional[_Union[_study_pb2.Input, str]] = ..., angle_deg: _Optional[float] = ..., scale: _Optional[float] = ..., outcome: _Optional[_Union[_response_pb2.Outcome, str]] = ..., verdict: _Optional[_Union[Verdict, str]] = ..., reason: _Optional[str] = ..., ratio: _Optional[float] = ..., governing_check: _Optional[_Union[_study_pb2.CheckKind, str]] = ..., checks: _Optional[_Iterable[_Union[Check, _Mapping]]] = ..., peak_displacement_m: _Optional[float] = ..., axis_ratio: _Optional[float] = ..., major_axis_deg: _Optional[float] = ..., strain_ratio_at_displacement_failure: _Optional[float] = ..., end_time_s: _Optional[float] = ..., time_step_s: _Optional[float] = ..., effort: _Optional[_Union[_response_pb2.Effort, _Mapping]] = ..., response_key: _Optional[str] = ..., flags: _Optional[_Iterable[str]] = ..., period_s: _Optional[float] = ..., least_compression_kn: _Optional[float] = ..., most_compression_kn: _Optional[float] = ..., curve_compression_kn: _Optional[float] = ..., governing_component: _Optional[str] = ..., doubts: _Optional[_Iterable[_Union[_doubt_pb2.Doubt, _Mapping]]] = ..., not_covered: _Optional[_Iterable[_Union[_doubt_pb2.NotCovered, str]]] = ..., total_displacement_m: _Optional[float] = ..., shaken_axes: _Optional[_Iterable[str]] = ..., other_checks: _Optional[_Iterable[_Union[Check, _Mapping]]] = ..., damage_state: _Optional[_Union[DamageState, str]] = ..., damage_ratios: _Optional[_Iterable[_Union[DamageRatio, _Mapping]]] = ..., foundation_forces: _Optional[_Iterable[_Union[FoundationForces, _Mapping]]] = ...) -> None: ...

class StructureResult(_message.Message):
    __slots__ = ("id", "rank", "verdict", "reason", "ratio", "governing_check", "governing_case", "cases", "failed_cases", "collapsed_cases", "not_converged_cases", "definition", "description", "governing_component", "worst_checks", "station", "station_km", "fragilities", "annual_rate", "priority", "rank_reason", "doubts", "not_covered", "damage_state", "damage_fragilities", "foundation_forces", "retrofits", "no_retrofit_because", "screening", "damage_estimate")
    ID_FIELD_NUMBER: _ClassVar[int]
    RANK_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_CHECK_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_CASE_FIELD_NUMBER: _ClassVar[int]
    CASES_FIELD_NUMBER: _ClassVar[int]
    FAILED_CASES_FIELD_NUMBER: _ClassVar[int]
    COLLAPSED_CASES_FIELD_NUMBER: _ClassVar[int]
    NOT_CONVERGED_CASES_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    DESCRIPTION_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_COMPONENT_FIELD_NUMBER: _ClassVar[int]
    WORST_CHECKS_FIELD_NUMBER: _ClassVar[int]
    STATION_FIELD_NUMBER: _ClassVar[int]
    STATION_KM_FIELD_NUMBER: _ClassVar[int]
    FRAGILITIES_FIELD_NUMBER: _ClassVar[int]
    ANNUAL_RATE_FIELD_NUMBER: _ClassVar[int]
    PRIORITY_FIELD_NUMBER: _ClassVar[int]
    RANK_REASON_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    NOT_COVERED_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_STATE_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_FRAGILITIES_FIELD_NUMBER: _ClassVar[int]
    FOUNDATION_FORCES_FIELD_NUMBER: _ClassVar[int]
    RETROFITS_FIELD_NUMBER: _ClassVar[int]
    NO_RETROFIT_BECAUSE_FIELD_NUMBER: _ClassVar[int]
    SCREENING_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_ESTIMATE_FIELD_NUMBER: _ClassVar[int]
    id: str
    rank: int
    verdict: Verdict
    reason: str
    ratio: float
    governing_check: _study_pb2.CheckKind
    governing_case: CaseResult
    cases: int
    failed_cases: int
    collapsed_cases: int
    not_converged_cases: int
    definition: _structure_pb2.Structure
    description: Description
    governing_component: str
    worst_checks: _containers.RepeatedCompositeFieldContainer[WorstCheck]
    station: str
    station_km: float
    fragilities: _containers.RepeatedCompositeFieldContainer[Fragility]
    annual_rate: float
    priority: float
    rank_reason: str
    doubts: _containers.RepeatedCompositeFieldContainer[_doubt_pb2.Doubt]
    not_covered: _containers.RepeatedScalarFieldContainer[_doubt_pb2.NotCovered]
    damage_state: DamageState
    damage_fragilities: _containers.RepeatedCompositeFieldContainer[Fragility]
    foundation_forces: _containers.RepeatedCompositeFieldContainer[FoundationForces]
    retrofits: _containers.RepeatedCompositeFieldContainer[Retrofit]
    no_retrofit_because: str
    screening: _screening_pb2.Screening
    damage_estimate: _screening_pb2.DamageEstimate
    def __init__(self, id: _Optional[str] = ..., rank: _Optional[int] = ..., verdict: _Optional[_Union[Verdict, str]] = ..., reason: _Optional[str] = ..., ratio: _Optional[float] = ..., governing_check: _Optional[_Union[_study_pb2.CheckKind, str]] = ..., governing_case: _Optional[_Union[CaseResult, _Mapping]] = ..., cases: _Optional[int] = ..., failed_cases: _Optional[int] = ..., collapsed_cases: _Optional[int] = ..., not_converged_cases: _Optional[int] = ..., definition: _Optional[_Union[_structure_pb2.Structure, _Mapping]] = ..., description: _Optional[_Union[Description, _Mapping]] = ..., governing_component: _Optional[str] = ..., worst_checks: _Optional[_Iterable[_Union[WorstCheck, _Mapping]]] = ..., station: _Optional[str] = ..., station_km: _Optional[float] = ..., fragilities: _Optional[_Iterable[_Union[Fragility, _Mapping]]] = ..., annual_rate: _Optional[float] = ..., priority: _Optional[float] = ..., rank_reason: _Optional[str] = ..., doubts: _Optional[_Iterable[_Union[_doubt_pb2.Doubt, _Mapping]]] = ..., not_covered: _Optional[_Iterable[_Union[_doubt_pb2.NotCovered, str]]] = ..., damage_state: _Optional[_Union[DamageState, str]] = ..., damage_fragilities: _Optional[_Iterable[_Union[Fragility, _Mapping]]] = ..., foundation_forces: _Optional[_Iterable[_Union[FoundationForces, _Mapping]]] = ..., retrofits: _Optional[_Iterable[_Union[Retrofit, _Mapping]]] = ..., no_retrofit_because: _Optional[str] = ..., screening: _Optional[_Union[_screening_pb2.Screening, _Mapping]] = ..., damage_estimate: _Optional[_Union[_screening_pb2.DamageEstimate, _Mapping]] = ...) -> None: ...

class WorstCheck(_message.Message):
    __slots__ = ("check", "motion", "input", "angle_deg", "ratios_by_angle")
    CHECK_FIELD_NUMBER: _ClassVar[int]
    MOTION_FIELD_NUMBER: _ClassVar[int]
    INPUT_FIELD_NUMBER: _ClassVar[int]
    ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    RATIOS_BY_ANGLE_FIELD_NUMBER: _ClassVar[int]
    check: Check
    motion: str
    input: _study_pb2.Input
    angle_deg: float
    ratios_by_angle: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, check: _Optional[_Union[Check, _Mapping]] = ..., motion: _Optional[str] = ..., input: _Optional[_Union[_study_pb2.Input, str]] = ..., angle_deg: _Optional[float] = ..., ratios_by_angle: _Optional[_Iterable[float]] = ...) -> None: ...

class Fragility(_message.Message):
    __slots__ = ("limit", "median", "median_low", "median_high", "dispersion", "dispersion_low", "dispersion_high", "annual_rate", "capacities", "notes", "damage_state")
    LIMIT_FIELD_NUMBER: _ClassVar[int]
    MEDIAN_FIELD_NUMBER: _ClassVar[int]
    MEDIAN_LOW_FIELD_NUMBER: _ClassVar[int]
    MEDIAN_HIGH_FIELD_NUMBER: _ClassVar[int]
    DISPERSION_FIELD_NUMBER: _ClassVar[int]
    DISPERSION_LOW_FIELD_NUMBER: _ClassVar[int]
    DISPERSION_HIGH_FIELD_NUMBER: _ClassVar[int]
    ANNUAL_RATE_FIELD_NUMBER: _ClassVar[int]
    CAPACITIES_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_STATE_FIELD_NUMBER: _ClassVar[int]
    limit: _study_pb2.CheckKind
    median: float
    median_low: float
    median_high: float
    dispersion: float
    dispersion_low: float
    dispersion_high: float
    annual_rate: float
    capacities: _containers.RepeatedCompositeFieldContainer[Capacity]
    notes: _containers.RepeatedScalarFieldContainer[str]
    damage_state: DamageState
    def __init__(self, limit: _Optional[_Union[_study_pb2.CheckKind, str]] = ..., median: _Optional[float] = ..., median_low: _Optional[float] = ..., median_high: _Optional[float] = ..., dispersion: _Optional[float] = ..., dispersion_low: _Optional[float] = ..., dispersion_high: _Optional[float] = ..., annual_rate: _Optional[float] = ..., capacities: _Optional[_Iterable[_Union[Capacity, _Mapping]]] = ..., notes: _Optional[_Iterable[str]] = ..., damage_state: _Optional[_Union[DamageState, str]] = ...) -> None: ...

class Capacity(_message.Message):
    __slots__ = ("motion", "sample", "scale", "intensity", "reached", "stopped", "settled", "runs")
    MOTION_FIELD_NUMBER: _ClassVar[int]
    SAMPLE_FIELD_NUMBER: _ClassVar[int]
    SCALE_FIELD_NUMBER: _ClassVar[int]
    INTENSITY_FIELD_NUMBER: _ClassVar[int]
    REACHED_FIELD_NUMBER: _ClassVar[int]
    STOPPED_FIELD_NUMBER: _ClassVar[int]
    SETTLED_FIELD_NUMBER: _ClassVar[int]
    RUNS_FIELD_NUMBER: _ClassVar[int]
    motion: str
    sample: int
    scale: float
    intensity: float
    reached: bool
    stopped: bool
    settled: bool
    runs: int
    def __init__(self, motion: _Optional[str] = ..., sample: _Optional[int] = ..., scale: _Optional[float] = ..., intensity: _Optional[float] = ..., reached: _Optional[bool] = ..., stopped: _Optional[bool] = ..., settled: _Optional[bool] = ..., runs: _Optional[int] = ...) -> None: ...

class DamageRatio(_message.Message):
    __slots__ = ("state", "ratio")
    STATE_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    state: DamageState
    ratio: float
    def __init__(self, state: _Optional[_Union[DamageState, str]] = ..., ratio: _Optional[float] = ...) -> None: ...

class FoundationForces(_message.Message):
    __slots__ = ("component", "shear_x_kn", "shear_y_kn", "moment_x_knm", "moment_y_knm", "least_compression_kn", "most_compression_kn", "soil_pressure_kpa")
    COMPONENT_FIELD_NUMBER: _ClassVar[int]
    SHEAR_X_KN_FIELD_NUMBER: _ClassVar[int]
    SHEAR_Y_KN_FIELD_NUMBER: _ClassVar[int]
    MOMENT_X_KNM_FIELD_NUMBER: _ClassVar[int]
    MOMENT_Y_KNM_FIELD_NUMBER: _ClassVar[int]
    LEAST_COMPRESSION_KN_FIELD_NUMBER: _ClassVar[int]
    MOST_COMPRESSION_KN_FIELD_NUMBER: _ClassVar[int]
    SOIL_PRESSURE_KPA_FIELD_NUMBER: _ClassVar[int]
    component: str
    shear_x_kn: float
    shear_y_kn: float
    moment_x_knm: float
    moment_y_knm: float
    least_compression_kn: float
    most_compression_kn: float
    soil_pressure_kpa: float
    def __init__(self, component: _Optional[str] = ..., shear_x_kn: _Optional[float] = ..., shear_y_kn: _Optional[float] = ..., moment_x_knm: _Optional[float] = ..., moment_y_knm: _Optional[float] = ..., least_compression_kn: _Optional[float] = ..., most_compression_kn: _Optional[float] = ..., soil_pressure_kpa: _Optional[float] = ...) -> None: ...

class Retrofit(_message.Message):
    __slots__ = ("works", "cost", "verdict", "ratio", "governing_check", "governing_component", "doubts", "annual_rate", "definition")
    WORKS_FIELD_NUMBER: _ClassVar[int]
    COST_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_CHECK_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_COMPONENT_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    ANNUAL_RATE_FIELD_NUMBER: _ClassVar[int]
    DEFINITION_FIELD_NUMBER: _ClassVar[int]
    works: _containers.RepeatedCompositeFieldContainer[_retrofit_pb2.Work]
    cost: float
    verdict: Verdict
    ratio: float
    governing_check: _study_pb2.CheckKind
    governing_component: str
    doubts: _containers.RepeatedCompositeFieldContainer[_doubt_pb2.Doubt]
    annual_rate: float
    definition: _structure_pb2.Structure
    def __init__(self, works: _Optional[_Iterable[_Union[_retrofit_pb2.Work, _Mapping]]] = ..., cost: _Optional[float] = ..., verdict: _Optional[_Union[Verdict, str]] = ..., ratio: _Optional[float] = ..., governing_check: _Optional[_Union[_study_pb2.CheckKind, str]] = ..., governing_component: _Optional[str] = ..., doubts: _Optional[_Iterable[_Union[_doubt_pb2.Doubt, _Mapping]]] = ..., annual_rate: _Optional[float] = ..., definition: _Optional[_Union[_structure_pb2.Structure, _Mapping]] = ...) -> None: ...

class Programme(_message.Message):
    __slots__ = ("items", "budget", "cost", "risk_removed", "risk", "by_annual_rate")
    ITEMS_FIELD_NUMBER: _ClassVar[int]
    BUDGET_FIELD_NUMBER: _ClassVar[int]
    COST_FIELD_NUMBER: _ClassVar[int]
    RISK_REMOVED_FIELD_NUMBER: _ClassVar[int]
    RISK_FIELD_NUMBER: _ClassVar[int]
    BY_ANNUAL_RATE_FIELD_NUMBER: _ClassVar[int]
    items: _containers.RepeatedCompositeFieldContainer[ProgrammeItem]
    budget: float
    cost: float
    risk_removed: float
    risk: float
    by_annual_rate: bool
    def __init__(self, items: _Optional[_Iterable[_Union[ProgrammeItem, _Mapping]]] = ..., budget: _Optional[float] = ..., cost: _Optional[float] = ..., risk_removed: _Optional[float] = ..., risk: _Optional[float] = ..., by_annual_rate: _Optional[bool] = ...) -> None: ...

class ProgrammeItem(_message.Message):
    __slots__ = ("bridge_id", "is_chosen", "retrofits", "cost", "risk", "risk_removed", "reason", "unsettled_structures")
    class RetrofitsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: Retrofit
        def __init__(self, key: _Optional[str] = ..., value: _Optional[_Union[Retrofit, _Mapping]] = ...) -> None: ...
    BRIDGE_ID_FIELD_NUMBER: _ClassVar[int]
    IS_CHOSEN_FIELD_NUMBER: _ClassVar[int]
    RETROFITS_FIELD_NUMBER: _ClassVar[int]
    COST_FIELD_NUMBER: _ClassVar[int]
    RISK_FIELD_NUMBER: _ClassVar[int]
    RISK_REMOVED_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    UNSETTLED_STRUCTURES_FIELD_NUMBER: _ClassVar[int]
    bridge_id: str
    is_chosen: bool
    retrofits: _containers.MessageMap[str, Retrofit]
    cost: float
    risk: float
    risk_removed: float
    reason: str
    unsettled_structures: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, bridge_id: _Optional[str] = ..., is_chosen: _Optional[bool] = ..., retrofits: _Optional[_Mapping[str, Retrofit]] = ..., cost: _Optional[float] = ..., risk: _Optional[float] = ..., risk_removed: _Optional[float] = ..., reason: _Optional[str] = ..., unsettled_structures: _Optional[_Iterable[str]] = ...) -> None: ...
