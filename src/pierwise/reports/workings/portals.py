"""The limits of a portal's pipe hinges and pivot bearings, after Takahashi."""

from pierwise.reports.workings.calculation import Calculation
from pierwise.reports.workings.pipes import load_of
from pierwise.standards.railway_steel import CircularMember
from pierwise.structures.kinds.portal import PortalModel
from pierwise.structures.parts import Pivot


def _yield_point(member: CircularMember, sheet: Calculation) -> None:
    sheet.given("D", "Outer diameter", member.tube.diameter, "m")
    sheet.given("t", "Wall thickness", member.tube.thickness, "m")
    sheet.given("σ_y", "Yield stress", member.yield_stress / 1e6, "MPa")
    sheet.given("E", "Young's modulus", member.modulus / 1e6, "MPa")
    sheet.given("L", "Shear span", member.shear_span, "m")
    load_of(sheet, member.compression)
    sheet.derive("I", "Second moment of area", "A * ((D - t)**2 + t**2) / 8", "m⁴")
    sheet.derive("B", "Bending stiffness", "1000 * E * I", "kN·m²")
    sheet.derive("P_E", "Euler load", "π**2 * B / (2 * L)**2", "kN")
    is_stocky = sheet.derive("λ", "Slenderness parameter", "sqrt(P_y / P_E)") ** 2 <= 2
    curve = "(1 - 0.53 * max(λ - 0.1, 0)) * P_y" if is_stocky else "1.7 * P_y / (2.8 * λ**2)"
    sheet.derive("P_u", "Column strength", curve, "kN")
    reduction = "min(1 - n, (1 - P / P_E) * (1 - P / P_u))"
    sheet.derive("M_y", "Yield moment", f"2000 * σ_y * I / D * {reduction}", "kN·m")
    sheet.derive("φ_y", "Curvature at the end of damage level 1", "M_y / B", "1/m")


def _hinge_curvature(point: str, before: str) -> str:
    outside = f"M_{point} * (L - L_p)**3 / (3 * B * L**2)"
    mean = f"(θ_{point} - {outside}) / (L_p * (1 - 0.5 * L_p / L))"
    return f"max({mean}, 1.01 * max(φ_{before}, M_{point} / B))"


def _peak_point(member: CircularMember, sheet: Calculation) -> None:
    sheet.given("ν", "Poisson's ratio", member.poisson_ratio)
    sheet.given("L_p", "Length of the plastic hinge", member.hinge_length, "m")
    slimness = "sqrt(3 * (1 - ν**2)) * σ_y * D / (2 * E * t)"
    sheet.derive("R_t", "Radius-thickness parameter", f"max({slimness}, 0.05)")
    sheet.derive("M_m", "Peak moment", "(0.0333 / (R_t * λ)**0.8 + 0.969) * M_y", "kN·m")
    sheet.derive("θ_y", "Rotation at yield", "M_y * L / (3 * B)", "rad")
    if member.peak_rotation_ratio:
        meaning = "Rotation at the peak over that at yield, as given"
        sheet.given("μ", meaning, member.peak_rotation_ratio)
    else:
        stand_in = "1.0484 * (1 / (3 * (R_t * sqrt(λ))**0.8) - 2 / 3)"
        sheet.derive("μ", "Rotation at the peak over that at yield", stand_in)
    sheet.derive("θ_m", "Rotation at the peak", "μ * θ_y", "rad")
    sheet.derive("φ_m", "Curvature at the end of damage level 2", _hinge_curvature("m", "y"), "1/m")


def work_railway_hinge(member: CircularMember, sheet: Calculation) -> None:
    level = sheet.checking.criteria.damage_level
    _yield_point(member, sheet)
    if level > 1:
        _peak_point(member, sheet)
    if level > 2:
        ultimate = "0.338 * θ_y / ((1 + n)**(2 / 3) * λ**(1 / 3) * R_t)"
        sheet.derive("M_n", "Moment at the ultimate point", "0.95 * M_m", "kN·m")
        sheet.derive("θ_n", "Rotation at the ultimate point", ultimate, "rad")
        meaning = "Curvature at the end of damage level 3"
        sheet.derive("φ_n", meaning, _hinge_curvature("n", "m"), "1/m")
    sheet.conclude("φ_a", f"φ_{'ymn'[level - 1]}")


def work_pivot(part: Pivot, sheet: Calculation) -> None:
    assert isinstance(sheet.model, PortalModel)
    pivot = sheet.model.pivot
    assert pivot
    sheet.given("b", "Width of the upper shoe", 1000 * pivot.width, "mm")
    sheet.given("s", "Clearance within the band", 1000 * pivot.band_clearance, "mm")
    sheet.given("t_u", "Height of the lower shoe's flange", 1000 * pivot.flange_height, "mm")
    sheet.given("h", "Height of the boss", 1000 * pivot.boss_height, "mm")
    sheet.derive("θ_1", "Rotation that the band allows", "(1.2 * s - t_u) / b", "rad")
    sheet.derive("θ_2", "Rotation that the boss allows", "2 * h / b", "rad")
    sheet.conclude("θ_a", "min(θ_1, θ_2)")
