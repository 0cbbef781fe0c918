"""A result as rows: one table of cases and one of structures."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from pierwise.naming import short_name
from pierwise.reports.language.translation import translator
from pierwise.reports.tables.doubts import doubt_cells
from pierwise.v1.doubt_pb2 import Doubt
from pierwise.v1.result_pb2 import (
    CaseResult,
    Check,
    FoundationForces,
    Result,
    StructureResult,
    WorstCheck,
)
from pierwise.v1.screening_pb2 import BridgeDamage, Screening
from pierwise.v1.study_pb2 import CheckKind

Cell = str | int | float | bool | None
Row = dict[str, Cell]


class Rows(NamedTuple):
    columns: list[str]
    rows: Iterator[Row]


_OF_AXIAL_FORCE = "least_compression_kn", "most_compression_kn", "curve_compression_kn"
_DESCRIBED = (
    "period_s",
    "mass_t",
    "mass_assumed",
    "rt",
    "slenderness",
    "axial_load_ratio",
    "yield_displacement_m",
    "delta95_uniaxial_m",
    "ultimate_strain",
    "rf",
    "max_load_kn",
    "allowable_displacement_m",
    "damping_ratio",
    "foundation_share",
    "shear_strength_kn",
)


def optional(message: Any, field: str) -> Any:
    """None where the field, or the whole message, is absent."""
    if message is None:
        return None
    if (value := getattr(message, field)) and isinstance(value, float | str):
        return value
    absent = message.DESCRIPTOR.fields_by_name[field].has_presence and not message.HasField(field)
    return None if absent else value


def worst_by_kind(case: CaseResult) -> dict[int, Check]:
    """By kind, over the structure's components."""
    return {check.kind: check for check in sorted(case.checks, key=lambda check: check.ratio)}


def first_exceeded(case: CaseResult) -> str:
    timed = [check for check in case.checks if check.HasField("first_exceeded_s")]
    return short_name(min(timed, key=lambda check: check.first_exceeded_s), "kind") if timed else ""


def _of_impulse(case: CaseResult) -> Row:
    checks = [check for check in case.checks if check.HasField("amplification")]
    first = min(checks, key=lambda check: check.cracking_velocity_m_s, default=None)
    return {
        "amplification": max((check.amplification for check in checks), default=None),
        "cracking_component": optional(first, "component"),
        **{
            name: optional(first, name)
            for name in ("cracking_acceleration_m_s2", "cracking_velocity_m_s")
        },
    }


def _by_other_limits(case: CaseResult) -> Row:
    """The worse of sway and shear, by each set of limits for concrete that the criteria did not choose."""
    rising = sorted(case.other_checks, key=lambda check: check.ratio)
    found = {short_name(check, "concrete_limits"): check.ratio for check in rising}
    return {f"{name}_ratio": found.get(name) for name in ("tested", "japanese", "caltrans")}


def case_row(case: CaseResult, synthetic: bool = False, bridge_id: str = "") -> Row:
    checks = worst_by_kind(case)
    displacement = checks.get(CheckKind.CHECK_KIND_DISPLACEMENT)
    strain = checks.get(CheckKind.CHECK_KIND_STRAIN)
    residual = checks.get(CheckKind.CHECK_KIND_RESIDUAL_DISPLACEMENT)
    curvature = checks.get(CheckKind.CHECK_KIND_CURVATURE)
    rubber = checks.get(CheckKind.CHECK_KIND_BEARING_SHEAR_STRAIN)
    return {
        "structure": case.structure,
        "bridge_id": bridge_id,
        "motion": case.motion,
        "input": short_name(case, "input"),
        "angle_deg": case.angle_deg,
        "scale": case.scale,
        "outcome": short_name(case, "outcome"),
        "verdict": short_name(case, "verdict"),
        "ratio": case.ratio,
        "governing_check": short_name(case, "governing_check"),
        "governing_component": case.governing_component,
        **doubt_cells(case),
        "peak_displacement_m": case.peak_displacement_m,
        "total_displacement_m": optional(case, "total_displacement_m"),
        "axis_ratio": case.axis_ratio,
        "major_axis_deg": case.major_axis_deg,
        "displacement_limit_m": optional(displacement, "limit"),
        "displacement_ratio": optional(displacement, "ratio"),
        "peak_strain": optional(strain, "demand"),
        "strain_limit": optional(strain, "limit"),
        "strain_ratio": optional(strain, "ratio"),
        "peak_curvature_per_m": optional(curvature, "demand"),
        "curvature_limit_per_m": optional(curvature, "limit"),
        "curvature_ratio": optional(curvature, "ratio"),
        "damage_level": max((check.damage_level for check in case.checks), default=0) or None,
        "bearing_rotation_ratio": optional(
            checks.get(CheckKind.CHECK_KIND_BEARING_ROTATION), "ratio"
        ),
        "peak_bearing_shear_strain": optional(rubber, "demand"),
        "bearing_shear_strain_ratio": optional(rubber, "ratio"),
        "shear_ratio": optional(checks.get(CheckKind.CHECK_KIND_SHEAR), "ratio"),
        "unseating_ratio": optional(checks.get(CheckKind.CHECK_KIND_UNSEATING), "ratio"),
        "damage_state": short_name(case, "damage_state"),
        **_by_other_limits(case),
        "tension_ratio": optional(checks.get(CheckKind.CHECK_KIND_TENSION), "ratio"),
        **_of_impulse(case),
        **{name: optional(case, name) for name in _OF_AXIAL_FORCE},
        "residual_displacement_m": optional(residual, "demand"),
        "residual_displacement_ratio": optional(residual, "ratio"),
        "first_exceeded": first_exceeded(case),
        "displacement_exceeded_s": optional(displacement, "first_exceeded_s"),
        "strain_exceeded_s": optional(strain, "first_exceeded_s"),
        "strain_ratio_at_displacement_failure": optional(
            case, "strain_ratio_at_displacement_failure"
        ),
        "end_time_s": case.end_time_s,
        "time_step_s": case.time_step_s,
        "energy_error": case.effort.energy_error,
        "iterations": case.effort.iterations,
        "line_searches": case.effort.line_searches,
        "step_halvings": case.effort.step_halvings,
        "synthetic": synthetic,
        "reason": case.reason,
        "flags": "; ".join(case.flags),
    }


def case_table(result: Result) -> Rows:
    synthetic = {motion.id: motion.synthetic for motion in result.motions}
    bridges = {structure.id: structure.definition.bridge_id for structure in result.structures}
    rows = (
        case_row(case, synthetic[case.motion], bridges[case.structure]) for case in result.cases
    )
    return Rows(list(case_row(CaseResult())), rows)


def structure_row(structure: StructureResult) -> Row:
    case, description = optional(structure, "governing_case"), optional(structure, "description")
    definition, position = structure.definition, optional(structure.definition, "position")
    return {
        "rank": structure.rank,
        "structure": structure.id,
        "bridge_id": definition.bridge_id,
        "name": definition.name,
        "route": definition.route,
        "variant_of": definition.variant_of,
        "verdict": short_name(structure, "verdict"),
        "ratio": optional(structure, "ratio"),
        **doubt_cells(structure),
        "annual_rate": optional(structure, "annual_rate"),
        "importance": definition.importance,
        "priority": structure.priority,
        "governing_check": short_name(structure, "governing_check"),
        "governing_component": structure.governing_component,
        "governing_motion": optional(case, "motion"),
        "governing_input": short_name(structure.governing_case, "input"),
        "governing_angle_deg": optional(case, "angle_deg"),
        "governing_scale": optional(case, "scale"),
        "total_displacement_m": optional(case, "total_displacement_m"),
        "cases": structure.cases,
        "failed_cases": structure.failed_cases,
        "collapsed_cases": structure.collapsed_cases,
        "not_converged_cases": structure.not_converged_cases,
        "ground_type": short_name(definition, "ground_type"),
        **{name: optional(description, name) for name in _DESCRIBED},
        "failure_mode": short_name(structure.description, "failure_mode"),
        "damage_state": short_name(structure, "damage_state"),
        "latitude_deg": optional(position, "latitude_deg"),
        "longitude_deg": optional(position, "longitude_deg"),
        "reason": structure.reason,
        "rank_reason": structure.rank_reason,
    }


def _screening_cells(screening: Screening) -> Row:
    states = (
        each for each in screening.curves if each.state == BridgeDamage.BRIDGE_DAMAGE_EXTENSIVE
    )
    extensive = next(states, None)
    return {
        "screening_basis": short_name(screening, "basis"),
        "screening_extensive_median_g": optional(extensive, "median_g"),
        "screening_extensive_annual_rate": optional(extensive, "annual_rate"),
    }


def structure_table(result: Result, structures: Iterable[StructureResult] | None = None) -> Rows:
    """Of the result's own structures, unless others are given.

    The labels come last. One that has the name of another column gets `inventory_` before it.
    """
    is_screening = result.analysis.HasField("screening")
    columns = [
        *structure_row(StructureResult()),
        *(_screening_cells(Screening()) if is_screening else ()),
    ]
    headers = {}
    for name in result.label_names:
        headers[name] = name
        while headers[name] in columns:
            headers[name] = "inventory_" + headers[name]
        columns.append(headers[name])

    def row(structure: StructureResult) -> Row:
        labels = structure.definition.labels
        return (
            structure_row(structure)
            | (_screening_cells(structure.screening) if is_screening else {})
            | {header: labels.get(name, "") for name, header in headers.items()}
        )

    return Rows(columns, map(row, result.structures if structures is None else structures))


def _component_row(structure: str, worst: WorstCheck) -> Row:
    check = worst.check
    return {
        "structure": structure,
        "component": check.component,
        "check": short_name(check, "kind"),
        **{
            name: getattr(check, name)
            for name in ("axis", "demand", "limit", "unit", "ratio", "counted")
        },
        "motion": worst.motion,
        "input": short_name(worst, "input"),
        "angle_deg": worst.angle_deg,
    }


def component_table(result: Result) -> Rows:
    rows = (_component_row(s.id, worst) for s in result.structures for worst in s.worst_checks)
    return Rows(list(_component_row("", WorstCheck())), rows)


def _doubt_row(structure: StructureResult, doubt: Doubt) -> Row:
    in_japanese = translator("ja")
    return {
        "structure": structure.id,
        "verdict": short_name(structure, "verdict"),
        "code": short_name(doubt, "code"),
        "components": "; ".join(doubt.components),
        "sentence": doubt.sentence,
        "remedy": doubt.remedy,
        "accepted_because": doubt.accepted_because,
        "sentence_ja": in_japanese(doubt.sentence),
        "remedy_ja": in_japanese(doubt.remedy),
    }


def doubt_table(result: Result) -> Rows:
    rows = (_doubt_row(s, doubt) for s in result.structures for doubt in s.doubts)
    return Rows(list(_doubt_row(StructureResult(), Doubt())), rows)


def _foundation_row(structure: str, forces: FoundationForces) -> Row:
    fields = FoundationForces.DESCRIPTOR.fields_by_name
    return {"structure": structure} | {name: optional(forces, name) for name in fields}


def foundation_table(result: Result) -> Rows:
    rows = (_foundation_row(s.id, each) for s in result.structures for each in s.foundation_forces)
    return Rows(list(_foundation_row("", FoundationForces())), rows)
