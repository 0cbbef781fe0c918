from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class GroundType(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    GROUND_TYPE_UNSPECIFIED: _ClassVar[GroundType]
    GROUND_TYPE_I: _ClassVar[GroundType]
    GROUND_TYPE_II: _ClassVar[GroundType]
    GROUND_TYPE_III: _ClassVar[GroundType]

class ModelLevel(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    MODEL_LEVEL_UNSPECIFIED: _ClassVar[ModelLevel]
    MODEL_LEVEL_P_DELTA: _ClassVar[ModelLevel]
    MODEL_LEVEL_M_THETA: _ClassVar[ModelLevel]
    MODEL_LEVEL_M_PHI: _ClassVar[ModelLevel]
    MODEL_LEVEL_FIBRE: _ClassVar[ModelLevel]

class AxialForce(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    AXIAL_FORCE_UNSPECIFIED: _ClassVar[AxialForce]
    AXIAL_FORCE_DEAD_LOAD: _ClassVar[AxialForce]
    AXIAL_FORCE_LINEAR_PEAK: _ClassVar[AxialForce]
    AXIAL_FORCE_FIBRE: _ClassVar[AxialForce]

class SteelGrade(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    STEEL_GRADE_UNSPECIFIED: _ClassVar[SteelGrade]
    STEEL_GRADE_SS400: _ClassVar[SteelGrade]
    STEEL_GRADE_SM490: _ClassVar[SteelGrade]
    STEEL_GRADE_SM570: _ClassVar[SteelGrade]

class SteelLaw(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    STEEL_LAW_UNSPECIFIED: _ClassVar[SteelLaw]
    STEEL_LAW_TWO_SURFACE: _ClassVar[SteelLaw]
    STEEL_LAW_BILINEAR: _ClassVar[SteelLaw]
    STEEL_LAW_MENEGOTTO_PINTO: _ClassVar[SteelLaw]
GROUND_TYPE_UNSPECIFIED: GroundType
GROUND_TYPE_I: GroundType
GROUND_TYPE_II: GroundType
GROUND_TYPE_III: GroundType
MODEL_LEVEL_UNSPECIFIED: ModelLevel
MODEL_LEVEL_P_DELTA: ModelLevel
MODEL_LEVEL_M_THETA: ModelLevel
MODEL_LEVEL_M_PHI: ModelLevel
MODEL_LEVEL_FIBRE: ModelLevel
AXIAL_FORCE_UNSPECIFIED: AxialForce
AXIAL_FORCE_DEAD_LOAD: AxialForce
AXIAL_FORCE_LINEAR_PEAK: AxialForce
AXIAL_FORCE_FIBRE: AxialForce
STEEL_GRADE_UNSPECIFIED: SteelGrade
STEEL_GRADE_SS400: SteelGrade
STEEL_GRADE_SM490: SteelGrade
STEEL_GRADE_SM570: SteelGrade
STEEL_LAW_UNSPECIFIED: SteelLaw
STEEL_LAW_TWO_SURFACE: SteelLaw
STEEL_LAW_BILINEAR: SteelLaw
STEEL_LAW_MENEGOTTO_PINTO: SteelLaw

class Structure(_message.Message):
    __slots__ = ("id", "ground_type", "name", "bridge_id", "route", "position", "labels", "column", "portal")
    class LabelsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    ID_FIELD_NUMBER: _ClassVar[int]
    GROUND_TYPE_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    BRIDGE_ID_FIELD_NUMBER: _ClassVar[int]
    ROUTE_FIELD_NUMBER: _ClassVar[int]
    POSITION_FIELD_NUMBER: _ClassVar[int]
    LABELS_FIELD_NUMBER: _ClassVar[int]
    COLUMN_FIELD_NUMBER: _ClassVar[int]
    PORTAL_FIELD_NUMBER: _ClassVar[int]
    id: str
    ground_type: GroundType
    name: str
    bridge_id: str
    route: str
    position: Position
    labels: _containers.ScalarMap[str, str]
    column: Column
    portal: Portal
    def __init__(self, id: _Optional[str] = ..., ground_type: _Optional[_Union[GroundType, str]] = ..., name: _Optional[str] = ..., bridge_id: _Optional[str] = ..., route: _Optional[str] = ..., position: _Optional[_Union[Position, _Mapping]] = ..., labels: _Optional[_Mapping[str, str]] = ..., column: _Optional[_Union[Column, _Mapping]] = ..., portal: _Optional[_Union[Portal, _Mapping]] = ...) -> None: ...

class Position(_message.Message):
    __slots__ = ("latitude_deg", "longitude_deg")
    LATITUDE_DEG_FIELD_NUMBER: _ClassVar[int]
    LONGITUDE_DEG_FIELD_NUMBER: _ClassVar[int]
    latitude_deg: float
    longitude_deg: float
    def __init__(self, latitude_deg: _Optional[float] = ..., longitude_deg: _Optional[float] = ...) -> None: ...

class Column(_message.Message):
    __slots__ = ("height_m", "mass_t", "steel", "model", "filling", "upper_sections", "foundation", "allowable_strain_ratio", "test", "pipe", "box")
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    MASS_T_FIELD_NUMBER: _ClassVar[int]
    STEEL_FIELD_NUMBER: _ClassVar[int]
    MODEL_FIELD_NUMBER: _ClassVar[int]
    FILLING_FIELD_NUMBER: _ClassVar[int]
    UPPER_SECTIONS_FIELD_NUMBER: _ClassVar[int]
    FOUNDATION_FIELD_NUMBER: _ClassVar[int]
    ALLOWABLE_STRAIN_RATIO_FIELD_NUMBER: _ClassVar[int]
    TEST_FIELD_NUMBER: _ClassVar[int]
    PIPE_FIELD_NUMBER: _ClassVar[int]
    BOX_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    mass_t: float
    steel: Steel
    model: ModelLevel
    filling: Filling
    upper_sections: _containers.RepeatedCompositeFieldContainer[UpperSection]
    foundation: Foundation
    allowable_strain_ratio: float
    test: CyclicTest
    pipe: Pipe
    box: Box
    def __init__(self, height_m: _Optional[float] = ..., mass_t: _Optional[float] = ..., steel: _Optional[_Union[Steel, _Mapping]] = ..., model: _Optional[_Union[ModelLevel, str]] = ..., filling: _Optional[_Union[Filling, _Mapping]] = ..., upper_sections: _Optional[_Iterable[_Union[UpperSection, _Mapping]]] = ..., foundation: _Optional[_Union[Foundation, _Mapping]] = ..., allowable_strain_ratio: _Optional[float] = ..., test: _Optional[_Union[CyclicTest, _Mapping]] = ..., pipe: _Optional[_Union[Pipe, _Mapping]] = ..., box: _Optional[_Union[Box, _Mapping]] = ...) -> None: ...

class Filling(_message.Message):
    __slots__ = ("height_m", "strength_mpa")
    HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    STRENGTH_MPA_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    strength_mpa: float
    def __init__(self, height_m: _Optional[float] = ..., strength_mpa: _Optional[float] = ...) -> None: ...

class UpperSection(_message.Message):
    __slots__ = ("from_height_m", "steel", "pipe", "box")
    FROM_HEIGHT_M_FIELD_NUMBER: _ClassVar[int]
    STEEL_FIELD_NUMBER: _ClassVar[int]
    PIPE_FIELD_NUMBER: _ClassVar[int]
    BOX_FIELD_NUMBER: _ClassVar[int]
    from_height_m: float
    steel: Steel
    pipe: Pipe
    box: Box
    def __init__(self, from_height_m: _Optional[float] = ..., steel: _Optional[_Union[Steel, _Mapping]] = ..., pipe: _Optional[_Union[Pipe, _Mapping]] = ..., box: _Optional[_Union[Box, _Mapping]] = ...) -> None: ...

class Foundation(_message.Message):
    __slots__ = ("sway_kn_m", "rocking_knm_rad", "sway_y_kn_m", "rocking_y_knm_rad", "vertical_kn_m")
    SWAY_KN_M_FIELD_NUMBER: _ClassVar[int]
    ROCKING_KNM_RAD_FIELD_NUMBER: _ClassVar[int]
    SWAY_Y_KN_M_FIELD_NUMBER: _ClassVar[int]
    ROCKING_Y_KNM_RAD_FIELD_NUMBER: _ClassVar[int]
    VERTICAL_KN_M_FIELD_NUMBER: _ClassVar[int]
    sway_kn_m: float
    rocking_knm_rad: float
    sway_y_kn_m: float
    rocking_y_knm_rad: float
    vertical_kn_m: float
    def __init__(self, sway_kn_m: _Optional[float] = ..., rocking_knm_rad: _Optional[float] = ..., sway_y_kn_m: _Optional[float] = ..., rocking_y_knm_rad: _Optional[float] = ..., vertical_kn_m: _Optional[float] = ...) -> None: ...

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

class Box(_message.Message):
    __slots__ = ("depth_m", "width_m", "thickness_mm", "web_thickness_mm", "ribs", "web_ribs", "diaphragm_spacing_m", "area_m2", "inertia_m4", "inertia_y_m4", "rf", "rf_y", "corrosion_loss_mm")
    DEPTH_M_FIELD_NUMBER: _ClassVar[int]
    WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    WEB_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    RIBS_FIELD_NUMBER: _ClassVar[int]
    WEB_RIBS_FIELD_NUMBER: _ClassVar[int]
    DIAPHRAGM_SPACING_M_FIELD_NUMBER: _ClassVar[int]
    AREA_M2_FIELD_NUMBER: _ClassVar[int]
    INERTIA_M4_FIELD_NUMBER: _ClassVar[int]
    INERTIA_Y_M4_FIELD_NUMBER: _ClassVar[int]
    RF_FIELD_NUMBER: _ClassVar[int]
    RF_Y_FIELD_NUMBER: _ClassVar[int]
    CORROSION_LOSS_MM_FIELD_NUMBER: _ClassVar[int]
    depth_m: float
    width_m: float
    thickness_mm: float
    web_thickness_mm: float
    ribs: Ribs
    web_ribs: Ribs
    diaphragm_spacing_m: float
    area_m2: float
    inertia_m4: float
    inertia_y_m4: float
    rf: float
    rf_y: float
    corrosion_loss_mm: float
    def __init__(self, depth_m: _Optional[float] = ..., width_m: _Optional[float] = ..., thickness_mm: _Optional[float] = ..., web_thickness_mm: _Optional[float] = ..., ribs: _Optional[_Union[Ribs, _Mapping]] = ..., web_ribs: _Optional[_Union[Ribs, _Mapping]] = ..., diaphragm_spacing_m: _Optional[float] = ..., area_m2: _Optional[float] = ..., inertia_m4: _Optional[float] = ..., inertia_y_m4: _Optional[float] = ..., rf: _Optional[float] = ..., rf_y: _Optional[float] = ..., corrosion_loss_mm: _Optional[float] = ...) -> None: ...

class Ribs(_message.Message):
    __slots__ = ("count", "height_mm", "thickness_mm")
    COUNT_FIELD_NUMBER: _ClassVar[int]
    HEIGHT_MM_FIELD_NUMBER: _ClassVar[int]
    THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    count: int
    height_mm: float
    thickness_mm: float
    def __init__(self, count: _Optional[int] = ..., height_mm: _Optional[float] = ..., thickness_mm: _Optional[float] = ...) -> None: ...

class Portal(_message.Message):
    __slots__ = ("height_m", "span_m", "mass_t", "steel", "beam", "pivot", "axial_force", "held_along_bridge", "hinge_length_m", "peak_rotation_ratio", "pipe", "box")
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
    PIPE_FIELD_NUMBER: _ClassVar[int]
    BOX_FIELD_NUMBER: _ClassVar[int]
    height_m: float
    span_m: float
    mass_t: float
    steel: Steel
    beam: PortalBeam
    pivot: PivotBearing
    axial_force: AxialForce
    held_along_bridge: bool
    hinge_length_m: float
    peak_rotation_ratio: float
    pipe: Pipe
    box: Box
    def __init__(self, height_m: _Optional[float] = ..., span_m: _Optional[float] = ..., mass_t: _Optional[float] = ..., steel: _Optional[_Union[Steel, _Mapping]] = ..., beam: _Optional[_Union[PortalBeam, _Mapping]] = ..., pivot: _Optional[_Union[PivotBearing, _Mapping]] = ..., axial_force: _Optional[_Union[AxialForce, str]] = ..., held_along_bridge: _Optional[bool] = ..., hinge_length_m: _Optional[float] = ..., peak_rotation_ratio: _Optional[float] = ..., pipe: _Optional[_Union[Pipe, _Mapping]] = ..., box: _Optional[_Union[Box, _Mapping]] = ...) -> None: ...

class PortalBeam(_message.Message):
    __slots__ = ("depth_m", "width_m", "thickness_mm", "steel")
    DEPTH_M_FIELD_NUMBER: _ClassVar[int]
    WIDTH_M_FIELD_NUMBER: _ClassVar[int]
    THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    STEEL_FIELD_NUMBER: _ClassVar[int]
    depth_m: float
    width_m: float
    thickness_mm: float
    steel: Steel
    def __init__(self, depth_m: _Optional[float] = ..., width_m: _Optional[float] = ..., thickness_mm: _Optional[float] = ..., steel: _Optional[_Union[Steel, _Mapping]] = ...) -> None: ...

class PivotBearing(_message.Message):
    __slots__ = ("width_mm", "shoe_gap_mm", "band_gap_mm", "band_clearance_mm", "flange_height_mm", "boss_height_mm", "band_thickness_mm", "friction", "yield_stress_mpa", "tensile_strength_mpa")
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
    def __init__(self, width_mm: _Optional[float] = ..., shoe_gap_mm: _Optional[float] = ..., band_gap_mm: _Optional[float] = ..., band_clearance_mm: _Optional[float] = ..., flange_height_mm: _Optional[float] = ..., boss_height_mm: _Optional[float] = ..., band_thickness_mm: _Optional[float] = ..., friction: _Optional[float] = ..., yield_stress_mpa: _Optional[float] = ..., tensile_strength_mpa: _Optional[float] = ...) -> None: ...

class Pipe(_message.Message):
    __slots__ = ("diameter_m", "thickness_mm", "corrosion_loss_mm")
    DIAMETER_M_FIELD_NUMBER: _ClassVar[int]
    THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    CORROSION_LOSS_MM_FIELD_NUMBER: _ClassVar[int]
    diameter_m: float
    thickness_mm: float
    corrosion_loss_mm: float
    def __init__(self, diameter_m: _Optional[float] = ..., thickness_mm: _Optional[float] = ..., corrosion_loss_mm: _Optional[float] = ...) -> None: ...

class Steel(_message.Message):
    __slots__ = ("grade", "law", "yield_stress_mpa", "tensile_strength_mpa", "elastic_modulus_gpa", "poisson_ratio", "hardening_ratio", "two_surface", "menegotto_pinto")
    GRADE_FIELD_NUMBER: _ClassVar[int]
    LAW_FIELD_NUMBER: _ClassVar[int]
    YIELD_STRESS_MPA_FIELD_NUMBER: _ClassVar[int]
    TENSILE_STRENGTH_MPA_FIELD_NUMBER: _ClassVar[int]
    ELASTIC_MODULUS_GPA_FIELD_NUMBER: _ClassVar[int]
    POISSON_RATIO_FIELD_NUMBER: _ClassVar[int]
    HARDENING_RATIO_FIELD_NUMBER: _ClassVar[int]
    TWO_SURFACE_FIELD_NUMBER: _ClassVar[int]
    MENEGOTTO_PINTO_FIELD_NUMBER: _ClassVar[int]
    grade: SteelGrade
    law: SteelLaw
    yield_stress_mpa: float
    tensile_strength_mpa: float
    elastic_modulus_gpa: float
    poisson_ratio: float
    hardening_ratio: float
    two_surface: TwoSurfaceParameters
    menegotto_pinto: MenegottoPintoParameters
    def __init__(self, grade: _Optional[_Union[SteelGrade, str]] = ..., law: _Optional[_Union[SteelLaw, str]] = ..., yield_stress_mpa: _Optional[float] = ..., tensile_strength_mpa: _Optional[float] = ..., elastic_modulus_gpa: _Optional[float] = ..., poisson_ratio: _Optional[float] = ..., hardening_ratio: _Optional[float] = ..., two_surface: _Optional[_Union[TwoSurfaceParameters, _Mapping]] = ..., menegotto_pinto: _Optional[_Union[MenegottoPintoParameters, _Mapping]] = ...) -> None: ...

class TwoSurfaceParameters(_message.Message):
    __slots__ = ("a", "b", "c", "alpha", "e", "f", "m", "bounding_slope", "omega", "bounding_stress", "zeta", "hardening_slope", "plateau_strain")
    A_FIELD_NUMBER: _ClassVar[int]
    B_FIELD_NUMBER: _ClassVar[int]
    C_FIELD_NUMBER: _ClassVar[int]
    ALPHA_FIELD_NUMBER: _ClassVar[int]
    E_FIELD_NUMBER: _ClassVar[int]
    F_FIELD_NUMBER: _ClassVar[int]
    M_FIELD_NUMBER: _ClassVar[int]
    BOUNDING_SLOPE_FIELD_NUMBER: _ClassVar[int]
    OMEGA_FIELD_NUMBER: _ClassVar[int]
    BOUNDING_STRESS_FIELD_NUMBER: _ClassVar[int]
    ZETA_FIELD_NUMBER: _ClassVar[int]
    HARDENING_SLOPE_FIELD_NUMBER: _ClassVar[int]
    PLATEAU_STRAIN_FIELD_NUMBER: _ClassVar[int]
    a: float
    b: float
    c: float
    alpha: float
    e: float
    f: float
    m: float
    bounding_slope: float
    omega: float
    bounding_stress: float
    zeta: float
    hardening_slope: float
    plateau_strain: float
    def __init__(self, a: _Optional[float] = ..., b: _Optional[float] = ..., c: _Optional[float] = ..., alpha: _Optional[float] = ..., e: _Optional[float] = ..., f: _Optional[float] = ..., m: _Optional[float] = ..., bounding_slope: _Optional[float] = ..., omega: _Optional[float] = ..., bounding_stress: _Optional[float] = ..., zeta: _Optional[float] = ..., hardening_slope: _Optional[float] = ..., plateau_strain: _Optional[float] = ...) -> None: ...

class MenegottoPintoParameters(_message.Message):
    __slots__ = ("r0", "a1", "a2")
    R0_FIELD_NUMBER: _ClassVar[int]
    A1_FIELD_NUMBER: _ClassVar[int]
    A2_FIELD_NUMBER: _ClassVar[int]
    r0: float
    a1: float
    a2: float
    def __init__(self, r0: _Optional[float] = ..., a1: _Optional[float] = ..., a2: _Optional[float] = ...) -> None: ...
