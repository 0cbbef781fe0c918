"""The shear strength of concrete, by each of the three sets of limits; and its strength in torsion."""

import math

from pierwise.checks.concrete.forces import Shearing, shearing_of
from pierwise.checks.concrete.limit_sets import CALTRANS, JAPANESE, chosen_limits, earthquake_of
from pierwise.checks.concrete.sway import sway_of
from pierwise.reports.workings.calculation import Calculation
from pierwise.reports.workings.concrete_section import (
    derive_confinement,
    derive_pulls,
    offer_column,
    over_hoops,
    slanted,
)
from pierwise.standards.concrete import japanese
from pierwise.standards.concrete.columns import MPA, SwayingColumn
from pierwise.standards.concrete.tested import FACTORS
from pierwise.structures.members.concrete_parts import ConcreteMember
from pierwise.structures.sections.concrete.capacity import Capacity

_DUCTILITY = "Displacement ductility that it reached"
_OF_CONCRETE, _OF_HOOPS = "Share of the concrete", "Share of the hoops"


def _by_tests(sheet: Calculation, column: SwayingColumn, met: Shearing) -> None:
    sheet.given("μ", _DUCTILITY, met.ductility)
    sheet.given("ω", "Share of the sway that is in two directions", met.two_way)
    sheet.derive("α", "Factor for the shear span", "min(max(3 - L / D, 1), 1.5)")
    sheet.derive("β", "Factor for the main bars", "min(0.5 + 20 * A_s / A_g, 1)")
    sheet.derive("k", "Factor for ductility", "min(max(0.37 - 0.04 * (μ + ω), 0.05), 0.29)")
    sheet.derive("V_c", _OF_CONCRETE, "800 * c_e * α * β * k * A_w * sqrt(f_c)", "kN")
    derive_pulls(sheet, column)
    pulled = slanted(column, over_hoops(column, "w_# * max(D - c - e_#, 0)"))
    crushed = f"min({pulled} * sqrt(3), 200 * f_c * A_w)"
    sheet.derive("V_s", _OF_HOOPS, crushed if column.hoops else "0", "kN")
    if met.least_load < 0:
        sheet.given("V_p", "Share of the axial load, which is lost in tension", 0, "kN")
    else:
        sheet.derive("V_p", "Share of the axial load", "P * max(D - c, 0) / (2 * L)", "kN")
    sheet.conclude("V_a", f"{FACTORS.allowed_shear} * (V_c + V_s + V_p)")


def _by_japanese_rules(sheet: Calculation, capacity: Capacity) -> None:
    column, cyclic = capacity.column, japanese.CYCLIC_FACTORS[earthquake_of(sheet.checking)]
    if capacity.yield_shear > japanese.shear_strength(column, cyclic):
        sheet.given("c_c", "Factor for cyclic loading, for a pier that must not yield", 1)
    else:
        sheet.given("c_c", "Factor for cyclic loading", cyclic)
    side = "sqrt(π) / 2 * D" if column.is_round else "D"
    sheet.derive("b", "Effective width", f"A_w / ({side})", "m")
    depth = sheet.derive("d", "Effective depth", f"{side} - d_c", "m")
    sheet.given("c_e", "Factor for size, from the effective depth", japanese.size_factor(depth))
    area = japanese.size_factor(depth) * sheet.steps["b"].value * depth
    stress = japanese.shear_strength(column._replace(hoops=()), 1.0) / area / MPA
    sheet.given("τ", "Shear stress of the concrete times the factor for the bars", stress, "MPa")
    sheet.derive("V_c", _OF_CONCRETE, "1000 * c_c * c_e * τ * b * d", "kN")
    derive_pulls(sheet, column)
    sheet.derive("V_s", _OF_HOOPS, f"({over_hoops(column, 'w_#')}) * min(d / 1.15, L)", "kN")
    sheet.conclude("V_a", "V_c + V_s")


def _by_caltrans(sheet: Calculation, column: SwayingColumn, met: Shearing) -> None:
    sheet.given("μ", _DUCTILITY, met.ductility)
    sheet.given("N", "Least axial load", met.least_load / 1000, "kN")
    derive_pulls(sheet, column)
    derive_confinement(sheet, column)
    falling = "min(f_h, 2.41) / 12.5 + 0.305 - 0.083 * μ"
    sheet.derive("F_1", "Factor for ductility", f"min(max({falling}, 0.025), 0.25)")
    pressed = "min(1 + N / (13800 * A_g), 1.5)" if met.least_load >= 0 else "0"
    sheet.derive("F_2", "Factor for the axial load", pressed)
    sheet.derive("V_c", _OF_CONCRETE, "800 * min(F_1 * F_2, 0.33) * A_w * sqrt(f_c)", "kN")
    pulled = over_hoops(column, "w_# * (D - 2 * e_#)" if column.is_curved else "w_# * (D - d_c)")
    sheet.derive("V_s", _OF_HOOPS, f"min({slanted(column, pulled)}, 536 * A_w * sqrt(f_c))", "kN")
    # The check never divides by a strength of nothing.
    is_spent = math.isclose(sheet.steps["V_c"].value + sheet.steps["V_s"].value, 0)
    sheet.conclude("V_a", "max(0.9 * (V_c + V_s), 0.001)" if is_spent else "0.9 * (V_c + V_s)")


def work_shear(member: ConcreteMember, sheet: Calculation) -> None:
    met, limits = shearing_of(member, sheet.checking), chosen_limits(sheet.checking)
    capacity = met.capacities[sheet.axis]
    offer_column(sheet, capacity.column)
    if given := capacity.given_shear_strength:
        sheet.conclude_from("V", "Strength that the study gives", given / 1000)
    elif limits == JAPANESE:
        _by_japanese_rules(sheet, capacity)
    elif limits == CALTRANS:
        _by_caltrans(sheet, capacity.column, met)
    else:
        _by_tests(sheet, capacity.column, met)
    if sway_of(member.hinge, sheet.checking).top and not given:
        sheet.note("The demand is at least the shear that a static push to the same sway needs.")
    if not sheet.check.axis:
        sheet.note("The demand is the shear along x that is as severe as both directions together.")


def work_torsion(member: ConcreteMember, sheet: Calculation) -> None:
    strength = member.hinge.section.stated.torsion_strength
    sheet.conclude_from("T", "Strength that the study gives", strength / 1000)
