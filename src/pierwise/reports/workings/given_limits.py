"""The limits that a study or its criteria simply state."""

from pierwise.reports.workings.calculation import Calculation
from pierwise.structures.parts import (
    ElasticMember,
    RestingTop,
    SolidLength,
    SpreadFooting,
    WatchedNode,
)

_STRENGTH = "Strength that the study gives"


def work_residual(top: RestingTop, sheet: Calculation) -> None:
    drift = sheet.checking.criteria.residual_drift_limit
    sheet.given("h", "Height", top.height, "m")
    sheet.given("θ_R", "Residual drift that the criteria allow", drift)
    sheet.conclude("δ_a", "θ_R * h", is_factored=False)


def work_node(node: WatchedNode, sheet: Calculation) -> None:
    sheet.conclude_from("δ", "Limit that the study gives", node.displacement_limit)


def work_moment(member: ElasticMember, sheet: Calculation) -> None:
    sheet.conclude_from("M", _STRENGTH, member.moment_strength / 1000)


def work_force(member: ElasticMember, sheet: Calculation) -> None:
    sheet.conclude_from("F", _STRENGTH, member.force_strength / 1000)


def work_footing(footing: SpreadFooting, sheet: Calculation) -> None:
    sheet.conclude_from("q", _STRENGTH, footing.soil_strength_kpa)
    sheet.note("The demand is the pressure under the worst corner of the footing.")


def work_tension(length: SolidLength, sheet: Calculation) -> None:
    sheet.conclude_from("σ", "Tensile strength that the study gives", length.tensile_strength_mpa)
    sheet.note("The demand is the largest vertical tension, net of the dead load.")
