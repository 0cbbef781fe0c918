"""The limits of a steel pipe pier: by the equations of Tsuboi et al. (2007), or from its own shells."""

import bisect
from collections.abc import Callable, Sequence

from pierwise.checks import shell_limits
from pierwise.reports.workings.calculation import Calculation
from pierwise.standards.tsuboi_2007 import AXIS_RATIOS, PipePier
from pierwise.structures.parts import PipeTop, PipeWall
from pierwise.structures.shells.parts import ShellTop, ShellWall
from pierwise.v1.buckling_pb2 import BucklingRun
from pierwise.v1.study_pb2 import AxialLoadExponent

_ORBIT = "Minor over major axis of the orbit, b/a"
_REACH = (
    "The demand is the major semi-axis of the smallest curve of the limit's shape that holds the "
    "orbit of the top."
)
MEAN_STRAIN = "The demand is the largest compressive strain, averaged over the failure length."


def wall_of(sheet: Calculation, pier: PipePier) -> None:
    sheet.given("D", "Outer diameter", pier.diameter, "m")
    sheet.given("t", "Wall thickness", pier.thickness, "m")
    sheet.given("σ_y", "Yield stress", pier.yield_stress / 1e6, "MPa")
    sheet.given("E", "Young's modulus", pier.modulus / 1e6, "MPa")
    sheet.given("ν", "Poisson's ratio", pier.poisson_ratio)
    sheet.derive("ε_y", "Yield strain", "σ_y / E")
    sheet.derive(
        "R_t", "Radius-thickness parameter", "sqrt(3 * (1 - ν**2)) * ε_y * ((D - t) / (2 * t))"
    )


def load_of(sheet: Calculation, compression: float) -> None:
    sheet.given("P", "Axial load", compression / 1000, "kN")
    sheet.derive("A", "Area", "π * (D - t) * t", "m²")
    sheet.derive("P_y", "Squash load", "1000 * σ_y * A", "kN")
    sheet.derive("n", "Axial load ratio, P/Py", "P / P_y")


def column_strength(sheet: Calculation) -> str:
    """The formula of the column curve, in the range that holds the slenderness."""
    slenderness = sheet.steps["λ"].value
    if slenderness <= 0.2:
        return "P_y"
    return "(1.109 - 0.545 * λ) * P_y" if slenderness <= 1 else "P_y / (0.773 + λ**2)"


def work_orbit(top: PipeTop, sheet: Calculation) -> None:
    exponent = sheet.checking.criteria.axial_load_exponent
    power = "3 / 2" if exponent == AxialLoadExponent.AXIAL_LOAD_EXPONENT_THREE_HALVES else "2 / 3"
    sheet.given("h", "Height", top.pier.height, "m")
    wall_of(sheet, top.pier)
    load_of(sheet, top.pier.axial_load)
    sheet.derive("I", "Second moment of area", "A * ((D - t)**2 + t**2) / 8", "m⁴")
    sheet.derive("λ", "Slenderness parameter", "2 * h / π * sqrt(ε_y * A / I)")
    sheet.derive("M_y", "Yield moment", "2000 * σ_y * I / D", "kN·m")
    sheet.derive("P_E", "Euler load", "P_y / λ**2", "kN")
    sheet.derive("P_u", "Column strength", column_strength(sheet), "kN")
    reduction = "min(1 - n, (1 - P / P_E) * (1 - P / P_u) / 0.85)"
    sheet.derive("H_y", "Yield load", f"M_y / h * {reduction}", "kN")
    sheet.derive("δ_y", "Yield displacement", "H_y * h**3 / (3000 * E * I)", "m")
    uniaxial = f"0.24 * δ_y / ((1 + n)**({power}) * λ**(1 / 3) * R_t)"
    sheet.derive("δ_95", "Limit in one direction", uniaxial, "m")
    sheet.derive("k", "Limit on a circle over that on a line", "9.5 * R_t * λ + 0.525")
    sheet.given("r", _ORBIT, sheet.checking.response.orbit.axis_ratio)
    sheet.conclude("δ_a", "(1 + (k - 1) * r) * δ_95")
    sheet.note(_REACH)


def work_ultimate_strain(pier: PipePier, sheet: Calculation) -> None:
    wall_of(sheet, pier)
    load_of(sheet, pier.axial_load)
    fitted = "0.14 * (1.1 - n)**1.8 / (R_t - 0.03)**1.4 + 3 / (1 + n)**0.7"
    ductility = f"min({fitted}, 20)" if pier.rt > 0.03 else "20"
    sheet.derive("ε_u", "Ultimate strain", f"{ductility} * ε_y")
    sheet.conclude("ε_a", "ε_u")
    sheet.note(MEAN_STRAIN)


def work_wall(wall: PipeWall, sheet: Calculation) -> None:
    work_ultimate_strain(wall.pier, sheet)


def _between_paths(
    sheet: Calculation,
    letter: str,
    axis_ratio: float,
    runs: Sequence[BucklingRun],
    read: Callable[[BucklingRun], float],
) -> None:
    least, unit = shell_limits.least_by_path(runs, read), sheet.check.unit
    rounder = bisect.bisect_left(AXIS_RATIOS, axis_ratio)
    reached = "Value at which the shells fall to 95 % of their peak load"
    sheet.given("r", _ORBIT, axis_ratio)
    if rounder:
        sheet.given("r_1", "b/a of the next flatter path", AXIS_RATIOS[rounder - 1])
        sheet.given("r_2", "b/a of the next rounder path", AXIS_RATIOS[rounder])
        sheet.given(f"{letter}_1", "Least of the paths up to the flatter", least[rounder - 1], unit)
        sheet.given(f"{letter}_2", "Least of the paths up to the rounder", least[rounder], unit)
        between = f"{letter}_1 + ({letter}_2 - {letter}_1) * (r - r_1) / (r_2 - r_1)"
        sheet.derive(f"{letter}_95", reached, between, unit)
    else:
        sheet.given(f"{letter}_95", reached, least[0], unit)
    sheet.given("η", "Strength of the shells over the beams'", shell_limits.strength_ratio(runs))
    sheet.derive("k", "Reduction for weaker shells", "min(η / 0.95, 1)")


def work_shell_orbit(top: ShellTop, sheet: Calculation) -> None:
    axis_ratio = sheet.checking.response.orbit.axis_ratio
    if runs := shell_limits.runs_for(top.pier, axis_ratio, sheet.checking):
        _between_paths(sheet, "δ", axis_ratio, runs, lambda run: run.delta95_m)
        sheet.conclude("δ_a", "k * δ_95")
        sheet.note(_REACH)


def work_shell_wall(wall: ShellWall, sheet: Calculation) -> None:
    axis_ratio = sheet.checking.responses[wall.top].orbit.axis_ratio
    if runs := shell_limits.runs_for(wall.pier, axis_ratio, sheet.checking):
        _between_paths(sheet, "ε", axis_ratio, runs, lambda r: r.section_strains95[wall.section])
        sheet.given("ε_y", "Yield strain", wall.pier.lengths[wall.section].section.yield_strain)
        sheet.conclude("ε_a", "min(k * ε_95, 20 * ε_y)")
        sheet.note(MEAN_STRAIN)
