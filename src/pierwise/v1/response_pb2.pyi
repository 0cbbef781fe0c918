from pierwise.v1 import buckling_pb2 as _buckling_pb2
from pierwise.v1 import doubt_pb2 as _doubt_pb2
from pierwise.v1 import screening_pb2 as _screening_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Outcome(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    OUTCOME_UNSPECIFIED: _ClassVar[Outcome]
    OUTCOME_COMPLETED: _ClassVar[Outcome]
    OUTCOME_COLLAPSED: _ClassVar[Outcome]
    OUTCOME_NOT_CONVERGED: _ClassVar[Outcome]
    OUTCOME_UNSTABLE: _ClassVar[Outcome]
OUTCOME_UNSPECIFIED: Outcome
OUTCOME_COMPLETED: Outcome
OUTCOME_COLLAPSED: Outcome
OUTCOME_NOT_CONVERGED: Outcome
OUTCOME_UNSTABLE: Outcome

class Response(_message.Message):
    __slots__ = ("key", "outcome", "cause", "end_time_s", "time_step_s", "period_s", "effort", "components", "flags", "doubts", "buckling", "screening", "damage_estimate")
    KEY_FIELD_NUMBER: _ClassVar[int]
    OUTCOME_FIELD_NUMBER: _ClassVar[int]
    CAUSE_FIELD_NUMBER: _ClassVar[int]
    END_TIME_S_FIELD_NUMBER: _ClassVar[int]
    TIME_STEP_S_FIELD_NUMBER: _ClassVar[int]
    PERIOD_S_FIELD_NUMBER: _ClassVar[int]
    EFFORT_FIELD_NUMBER: _ClassVar[int]
    COMPONENTS_FIELD_NUMBER: _ClassVar[int]
    FLAGS_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    BUCKLING_FIELD_NUMBER: _ClassVar[int]
    SCREENING_FIELD_NUMBER: _ClassVar[int]
    DAMAGE_ESTIMATE_FIELD_NUMBER: _ClassVar[int]
    key: str
    outcome: Outcome
    cause: str
    end_time_s: float
    time_step_s: float
    period_s: float
    effort: Effort
    components: _containers.RepeatedCompositeFieldContainer[ComponentResponse]
    flags: _containers.RepeatedScalarFieldContainer[str]
    doubts: _containers.RepeatedCompositeFieldContainer[_doubt_pb2.Doubt]
    buckling: _buckling_pb2.BucklingRun
    screening: _screening_pb2.Screening
    damage_estimate: _screening_pb2.DamageEstimate
    def __init__(self, key: _Optional[str] = ..., outcome: _Optional[_Union[Outcome, str]] = ..., cause: _Optional[str] = ..., end_time_s: _Optional[float] = ..., time_step_s: _Optional[float] = ..., period_s: _Optional[float] = ..., effort: _Optional[_Union[Effort, _Mapping]] = ..., components: _Optional[_Iterable[_Union[ComponentResponse, _Mapping]]] = ..., flags: _Optional[_Iterable[str]] = ..., doubts: _Optional[_Iterable[_Union[_doubt_pb2.Doubt, _Mapping]]] = ..., buckling: _Optional[_Union[_buckling_pb2.BucklingRun, _Mapping]] = ..., screening: _Optional[_Union[_screening_pb2.Screening, _Mapping]] = ..., damage_estimate: _Optional[_Union[_screening_pb2.DamageEstimate, _Mapping]] = ...) -> None: ...

class Effort(_message.Message):
    __slots__ = ("steps", "iterations", "line_searches", "step_halvings", "energy_error", "runs")
    STEPS_FIELD_NUMBER: _ClassVar[int]
    ITERATIONS_FIELD_NUMBER: _ClassVar[int]
    LINE_SEARCHES_FIELD_NUMBER: _ClassVar[int]
    STEP_HALVINGS_FIELD_NUMBER: _ClassVar[int]
    ENERGY_ERROR_FIELD_NUMBER: _ClassVar[int]
    RUNS_FIELD_NUMBER: _ClassVar[int]
    steps: int
    iterations: int
    line_searches: int
    step_halvings: int
    energy_error: float
    runs: int
    def __init__(self, steps: _Optional[int] = ..., iterations: _Optional[int] = ..., line_searches: _Optional[int] = ..., step_halvings: _Optional[int] = ..., energy_error: _Optional[float] = ..., runs: _Optional[int] = ...) -> None: ...

class ComponentResponse(_message.Message):
    __slots__ = ("component", "orbit", "strain", "quantities")
    COMPONENT_FIELD_NUMBER: _ClassVar[int]
    ORBIT_FIELD_NUMBER: _ClassVar[int]
    STRAIN_FIELD_NUMBER: _ClassVar[int]
    QUANTITIES_FIELD_NUMBER: _ClassVar[int]
    component: str
    orbit: Orbit
    strain: Envelope
    quantities: _containers.RepeatedCompositeFieldContainer[Extremes]
    def __init__(self, component: _Optional[str] = ..., orbit: _Optional[_Union[Orbit, _Mapping]] = ..., strain: _Optional[_Union[Envelope, _Mapping]] = ..., quantities: _Optional[_Iterable[_Union[Extremes, _Mapping]]] = ...) -> None: ...

class Extremes(_message.Message):
    __slots__ = ("quantity", "least", "most", "size")
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    LEAST_FIELD_NUMBER: _ClassVar[int]
    MOST_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    quantity: str
    least: float
    most: float
    size: Envelope
    def __init__(self, quantity: _Optional[str] = ..., least: _Optional[float] = ..., most: _Optional[float] = ..., size: _Optional[_Union[Envelope, _Mapping]] = ...) -> None: ...

class Orbit(_message.Message):
    __slots__ = ("hull_x_m", "hull_y_m", "peak_m", "axis_ratio", "major_axis_deg", "reach_m", "strain_at_reach", "end_x_m", "end_y_m", "residual_m")
    HULL_X_M_FIELD_NUMBER: _ClassVar[int]
    HULL_Y_M_FIELD_NUMBER: _ClassVar[int]
    PEAK_M_FIELD_NUMBER: _ClassVar[int]
    AXIS_RATIO_FIELD_NUMBER: _ClassVar[int]
    MAJOR_AXIS_DEG_FIELD_NUMBER: _ClassVar[int]
    REACH_M_FIELD_NUMBER: _ClassVar[int]
    STRAIN_AT_REACH_FIELD_NUMBER: _ClassVar[int]
    END_X_M_FIELD_NUMBER: _ClassVar[int]
    END_Y_M_FIELD_NUMBER: _ClassVar[int]
    RESIDUAL_M_FIELD_NUMBER: _ClassVar[int]
    hull_x_m: _containers.RepeatedScalarFieldContainer[float]
    hull_y_m: _containers.RepeatedScalarFieldContainer[float]
    peak_m: float
    axis_ratio: float
    major_axis_deg: float
    reach_m: Envelope
    strain_at_reach: _containers.RepeatedScalarFieldContainer[float]
    end_x_m: float
    end_y_m: float
    residual_m: float
    def __init__(self, hull_x_m: _Optional[_Iterable[float]] = ..., hull_y_m: _Optional[_Iterable[float]] = ..., peak_m: _Optional[float] = ..., axis_ratio: _Optional[float] = ..., major_axis_deg: _Optional[float] = ..., reach_m: _Optional[_Union[Envelope, _Mapping]] = ..., strain_at_reach: _Optional[_Iterable[float]] = ..., end_x_m: _Optional[float] = ..., end_y_m: _Optional[float] = ..., residual_m: _Optional[float] = ...) -> None: ...

class Envelope(_message.Message):
    __slots__ = ("times_s", "values")
    TIMES_S_FIELD_NUMBER: _ClassVar[int]
    VALUES_FIELD_NUMBER: _ClassVar[int]
    times_s: _containers.RepeatedScalarFieldContainer[float]
    values: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, times_s: _Optional[_Iterable[float]] = ..., values: _Optional[_Iterable[float]] = ...) -> None: ...

class History(_message.Message):
    __slots__ = ("time_step_s", "channels")
    TIME_STEP_S_FIELD_NUMBER: _ClassVar[int]
    CHANNELS_FIELD_NUMBER: _ClassVar[int]
    time_step_s: float
    channels: _containers.RepeatedCompositeFieldContainer[Channel]
    def __init__(self, time_step_s: _Optional[float] = ..., channels: _Optional[_Iterable[_Union[Channel, _Mapping]]] = ...) -> None: ...

class Channel(_message.Message):
    __slots__ = ("component", "quantity", "samples", "resolution")
    COMPONENT_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    SAMPLES_FIELD_NUMBER: _ClassVar[int]
    RESOLUTION_FIELD_NUMBER: _ClassVar[int]
    component: str
    quantity: str
    samples: bytes
    resolution: float
    def __init__(self, component: _Optional[str] = ..., quantity: _Optional[str] = ..., samples: _Optional[bytes] = ..., resolution: _Optional[float] = ...) -> None: ...
