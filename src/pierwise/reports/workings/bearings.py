"""The limits of bearings."""

from pierwise.checks.bearings import least_overlapping_place, shift_and_size
from pierwise.reports.workings.calculation import Calculation
from pierwise.standards.rubber_stability import THINNEST_LAYERS, RubberBlock
from pierwise.structures.parts import HoldDown, Lifting, Pad, Restraint, Rubber, Slider

_THICKNESS, _STIFFNESS = "Total thickness of the rubber", "Shear stiffness"


def _conclude_strain(sheet: Calculation) -> None:
    allowed = sheet.checking.criteria.bearing_shear_strain_limit
    sheet.conclude_from("γ", "Shear strain that the criteria allow", allowed)


def work_shear_strain(rubber: Rubber, sheet: Calculation) -> None:
    sheet.given("u", "Largest displacement", sheet.check.demand * rubber.thickness, "m")
    sheet.given("t_e", _THICKNESS, rubber.thickness, "m")
    sheet.derive("γ", "Demand", "u / t_e")
    _conclude_strain(sheet)


def work_pad(pad: Pad, sheet: Calculation) -> None:
    force = sheet.check.demand * pad.thickness * pad.stiffness
    sheet.given("F", "Largest horizontal force", force / 1000, "kN")
    sheet.given("K", _STIFFNESS, pad.stiffness / 1000, "kN/m")
    sheet.given("t_e", _THICKNESS, pad.thickness, "m")
    sheet.derive("γ", "Demand", "F / (K * t_e)")
    _conclude_strain(sheet)


def work_roll_off(rubber: Rubber, sheet: Calculation) -> None:
    assert rubber.block
    _, size = shift_and_size(rubber.block, sheet.checking)
    sheet.given("b", "Size of the rubber along its movement", size, "m")
    if rubber.is_bolted is not False:
        sheet.conclude("u_a", "b")
        return
    sheet.given("P", "Dead load", max(rubber.dead_load, 1.0) / 1000, "kN")
    sheet.given("K", _STIFFNESS, rubber.block.stiffness / 1000, "kN/m")
    sheet.given("t_e", _THICKNESS, rubber.thickness, "m")
    sheet.derive("u_u", "Displacement at which it tips", "b * P / (P + K * t_e)", "m")
    sheet.conclude("u_a", "u_u")


def _plan_of(block: RubberBlock, sheet: Calculation) -> None:
    x, y = least_overlapping_place(block, sheet.checking)
    gyration, overlap = "Radius of gyration", "Share of its plates that overlap"
    sheet.given("u_x", "Displacement along x at the least overlap", x, "m")
    sheet.given("u_y", "Displacement along y at the least overlap", y, "m")
    if block.is_round:
        sheet.given("D", "Diameter of the rubber", block.length, "m")
        sheet.derive("r", gyration, "D / 4", "m")
        angle = "2 * arccos(min(sqrt(u_x**2 + u_y**2) / D, 1))"
        sheet.derive("θ", "Angle that the overlap spans", angle, "rad")
        sheet.derive("η", overlap, "(θ - sin(θ)) / π")
    else:
        sheet.given("a", "Size of the rubber along x", block.length, "m")
        sheet.given("b", "Size of the rubber along y", block.width, "m")
        sheet.derive("r", gyration, "min(a, b) / sqrt(12)", "m")
        sheet.derive("η", overlap, "max(1 - u_x / a, 0) * max(1 - u_y / b, 0)")


def work_stability(rubber: Rubber, sheet: Calculation) -> None:
    assert rubber.block
    _plan_of(rubber.block, sheet)
    if rubber.layer:
        sheet.given("t", "Thickness of one layer of rubber", rubber.layer, "m")
        shape = "D / (4 * t)" if rubber.block.is_round else "a * b / (2 * (a + b) * t)"
        sheet.derive("S", "Shape factor", shape)
    else:
        sheet.given("S", "Shape factor, assumed as that of the thinnest layers", THINNEST_LAYERS)
    sheet.given("K", _STIFFNESS, rubber.block.stiffness / 1000, "kN/m")
    sheet.derive("P_cr", "Buckling load while upright", "sqrt(2) * π * K * S * r", "kN")
    sheet.conclude("P_a", "P_cr * max(η, 0.2)")


def work_travel(slider: Slider, sheet: Calculation) -> None:
    sheet.conclude_from("u", "Travel that the study gives", slider.travel)


def work_strength(part: Restraint | HoldDown, sheet: Calculation) -> None:
    sheet.conclude_from("F", "Strength that the study gives", part.strength / 1000)


def work_lift(lifting: Lifting, sheet: Calculation) -> None:
    sheet.conclude_from("u", "Limit that the study gives", lifting.limit)
