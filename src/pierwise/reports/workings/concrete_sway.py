"""How far concrete may deform: its sway, a splice, a cut-off, the loss of its load, and its core."""

import math
from collections.abc import Callable

from pierwise.checks.concrete.deformation import worse_axis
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
from pierwise.standards.concrete import caltrans, japanese
from pierwise.standards.concrete.columns import MPA
from pierwise.standards.concrete.tested import FACTORS
from pierwise.standards.steel_grades import MODULUS
from pierwise.structures.members.concrete_parts import ConcreteCore, ConcreteHinge, CutOff
from pierwise.structures.sections.concrete.capacity import Capacity
from pierwise.structures.sections.concrete.code_limits import caltrans_sway, japanese_limits
from pierwise.structures.sections.concrete.section import ConcreteSection
from pierwise.v1.study_pb2 import CheckKind

_YIELD_SWAY = "Yield displacement, by section analysis"
_YIELD_SHEAR = "Shear at the nominal moment, by section analysis"
_GIVEN_STRAIN = "Ultimate strain that the study gives"
_ALONG = {"x": "The values are for sway along x.", "y": "The values are for sway along y."}


def _work(
    hinge: ConcreteHinge,
    sheet: Calculation,
    limit_of: Callable[[Capacity], float],
    formula_of: Callable[[Calculation, Capacity], str],
) -> None:
    """A check of both directions together is stated along the axis that is worse by `limit_of`."""
    sway = sway_of(hinge, sheet.checking)
    limits = {axis: limit for axis, limit in sway.of(limit_of).items() if math.isfinite(limit)}
    axis = sheet.axis if sheet.check.axis else worse_axis(sway, limits)
    offer_column(sheet, sway.capacities[axis].column)
    formula = formula_of(sheet, sway.capacities[axis])
    sheet.conclude("δ_a", f"2 * ({formula})" if sway.held[axis] else formula)
    if not sheet.check.axis:
        sheet.note(_ALONG[axis])
        sheet.note("The demand is the sway along that axis that is as severe as the whole orbit.")
    if not sway.top:
        sheet.note("The sway is that which goes with the curvature of this hinge.")
    if sway.held[axis]:
        sheet.note("It is held at both ends, so it sways twice as far as a cantilever of its half.")


def _asce_rotation(sheet: Calculation, capacity: Capacity) -> None:
    column = capacity.column
    pulls = (
        f"w_{i} * min(max(4 - 5 * s_{i} / D, 0), 1)" if hoop.spacing else f"w_{i}"
        for i, hoop in enumerate(column.hoops, 1)
    )
    sheet.derive("V_s", "Share of the hoops", f"0.8 * D * ({' + '.join(pulls) or 0})", "kN")
    sheet.derive("k", "Shear span over effective depth", "min(max(L / (0.8 * D), 2), 4)")
    pressed = "sqrt(1 + P / (500 * A_g * sqrt(f_c)))"
    concrete = f"400 * c_e * A_w * sqrt(f_c) / k * {pressed}"
    sheet.derive("V_0", "Shear strength before yield", f"V_s + {concrete}", "kN")
    sheet.given("V_y", _YIELD_SHEAR, capacity.yield_shear / 1000, "kN")
    share = f"({over_hoops(column, 'a_#', only_confining=True)}) / (10**6 * B)"
    sheet.derive("ρ_t", "Ratio of hoops", f"min(max({share}, 0.0005), 0.0175)")
    first, of_load, of_hoops, of_shear = (
        (0.06, 0.06, 1.3, 0.037) if column.is_round else (0.042, 0.043, 0.63, 0.023)
    )
    sheet.derive("v", "Shear at yield over the strength", "max(V_y / V_0, 0.2)")
    rotation = f"{first} - {of_load} * max(n, 0.1) + {of_hoops} * ρ_t - {of_shear} * v"
    sheet.derive("θ_p", "Plastic rotation", f"max({rotation}, 0)", "rad")


def _by_tests(sheet: Calculation, capacity: Capacity) -> str:
    sheet.derive("n", "Axial load ratio", "P / (1000 * A_g * f_c)")
    derive_pulls(sheet, capacity.column)
    _asce_rotation(sheet, capacity)
    sheet.given("δ_y", _YIELD_SWAY, capacity.yield_displacement, "m")
    plastic = "θ_p * L"
    if lost := capacity.section.corroded_share:
        sheet.given("ξ", "Share of the bars' area lost to corrosion", lost)
        plastic = f"max(1 - 2.5 * ξ, 0.3) * {plastic}"
    sheet.derive("δ_u", "Sway at the loss of a fifth of its strength", f"δ_y + {plastic}", "m")
    derive_confinement(sheet, capacity.column)
    stretch = f"max(0.03 + 700 * f_h / {MODULUS / MPA:.0f} - 0.1 * n, 0.02)"
    sheet.derive("ε_b", "Tensile strain after which the bars buckle", stretch)
    sheet.given("δ_b", "Sway at the strain εb, by section analysis", capacity.buckling_sway, "m")
    return f"min({FACTORS.allowed_sway} * δ_u, δ_b)"


def _offer_core(sheet: Calculation, section: ConcreteSection) -> None:
    core = section.hoshikuma_core
    sheet.offer("σ_cc", "Strength of the confined concrete", core.strength / MPA, "MPa")
    sheet.offer("ε_cc", "Strain at that strength", core.peak_strain)
    sheet.offer("E_d", "Falling slope", core.falling_slope / MPA, "MPa")


def _by_japanese_rules(sheet: Calculation, capacity: Capacity) -> str:
    section, column, yielded = capacity.section, capacity.column, capacity.yield_displacement
    cyclic = japanese.CYCLIC_FACTORS[earthquake_of(sheet.checking)]
    strength = japanese.shear_strength(column, cyclic)
    sheet.given("V_y", _YIELD_SHEAR, capacity.yield_shear / 1000, "kN")
    sheet.given("P_s", "Shear strength under cyclic loading", strength / 1000, "kN")
    sheet.given("δ_y", _YIELD_SWAY, yielded, "m")
    if capacity.yield_shear > strength:
        sheet.note("It would fail in shear, so it is not allowed to yield.")
        return "δ_y"
    restraint = section.reinforcement(capacity.axis).restraint
    hinge, stretch = japanese.hinge_and_tension(column, restraint)
    sheet.given("L_p", "Length of the plastic hinge", hinge, "m")
    sheet.given("ε_st", "Tensile strain allowed in the bars", stretch)
    _offer_core(sheet, section)
    if crushing := section.stated.ultimate_strain:
        sheet.given("ε_cu", _GIVEN_STRAIN, crushing)
    else:
        crushing = sheet.derive("ε_cu", "Ultimate strain", "ε_cc + 0.5 * σ_cc / E_d")
    at_yield = capacity.first_yield * yielded / capacity.displacement_at(capacity.first_yield)
    at_limit = capacity.curvature_at(stretch, crushing, at_bars=True)
    sheet.given("φ_y", "Yield curvature, by section analysis", at_yield, "1/m")
    sheet.given("φ_ls", "Curvature at εst or εcu, whichever comes first", at_limit, "1/m")
    sheet.derive(
        "δ_ls", "Sway at the curvature φls", "δ_y + (φ_ls - φ_y) * L_p * (L - L_p / 2)", "m"
    )
    return f"max(δ_ls / {japanese.SAFETY_FACTOR}, δ_y)"


def _by_caltrans(sheet: Calculation, capacity: Capacity) -> str:
    section = capacity.section
    if given := section.stated.ultimate_strain:
        sheet.given("ε_cu", _GIVEN_STRAIN, given)
    else:
        derive_pulls(sheet, capacity.column)
        derive_confinement(sheet, capacity.column)
        sheet.given("f_cc", "Strength of the confined concrete", section.core.strength / MPA, "MPa")
        sheet.derive("ε_cu", "Ultimate strain", "0.004 + 1.4 * 0.09 * f_h / f_cc")
    stretch = caltrans.reduced_ultimate_strain(section.bar_diameter)
    sheet.given("ε_su", "Tensile strain allowed in the bars", stretch)
    meaning = "Sway at εsu or εcu, whichever comes first, by section analysis"
    sheet.given("δ_u", meaning, caltrans_sway(capacity), "m")
    return "δ_u"


def work_sway(hinge: ConcreteHinge, sheet: Calculation) -> None:
    limits, earthquake = chosen_limits(sheet.checking), earthquake_of(sheet.checking)
    if limits == JAPANESE:
        _work(hinge, sheet, lambda each: japanese_limits(each, earthquake).sway, _by_japanese_rules)
    elif limits == CALTRANS:
        _work(hinge, sheet, caltrans_sway, _by_caltrans)
    else:
        _work(hinge, sheet, Capacity.flexural_sway, _by_tests)


def _slip(sheet: Calculation, capacity: Capacity) -> str:
    sheet.given("l_s", "Length of the lap splice", capacity.section.lap_length, "m")
    sheet.derive("l_d", "Anchorage length", "f_y * d_b / (1.7 * sqrt(f_c))", "m")
    sheet.derive("k", "Stress that the lap develops, over yield", "1.25 * (l_s / l_d)**(2 / 3)")
    meaning = "Sway at a stress of k fy or a concrete strain of 0.002, by section analysis"
    sheet.given("δ_u", meaning, capacity.splice_sway, "m")
    return "δ_u"


def work_splice(hinge: ConcreteHinge, sheet: Calculation) -> None:
    _work(hinge, sheet, lambda each: each.splice_sway, _slip)


def _sliding(sheet: Calculation, capacity: Capacity) -> str:
    column, drift = capacity.column, "0.01"
    if column.hoops:
        derive_pulls(sheet, column)
        held = slanted(column, over_hoops(column, "w_# * (D - 2 * e_#)"))
        sheet.derive("F", "Pull of the hoops across the core", held, "kN")
        sheet.given("m", "Slope of the crack, tan 65°", math.tan(math.radians(65)))
        drift = "max(0.04 * (1 + m**2) / (m + P / (F * m)), 0.01)"
    sheet.derive("θ", "Drift at which the crack slides", drift, "rad")
    meaning = "Likely sway at the loss of a fifth of its strength"
    sheet.given("δ_u", meaning, capacity.damage_sways.strength_loss, "m")
    return "max(θ * L, δ_u)"


def work_axial_failure(hinge: ConcreteHinge, sheet: Calculation) -> None:
    _work(hinge, sheet, lambda each: each.damage_sways.collapse, _sliding)


def _yield_at_its_foot(sheet: Calculation, capacity: Capacity) -> str:
    sheet.given("L_p", "Length of the plastic hinge", capacity.section.failure_length, "m")
    sheet.given("ε_y", "Yield strain", capacity.section.yield_strain)
    meaning = "Strain at the middle of the hinge when the bars yield at its foot"
    sheet.derive("ε", meaning, "max(1 - L_p / (2 * L), 0.5) * ε_y")
    sheet.given("δ_u", "Sway at the strain ε, by section analysis", capacity.cut_off_sway, "m")
    return "δ_u"


def work_cut_off(cut_off: CutOff, sheet: Calculation) -> None:
    _work(cut_off.hinge, sheet, lambda each: each.cut_off_sway, _yield_at_its_foot)


def work_core(core: ConcreteCore, sheet: Calculation) -> None:
    section = core.hinge.section
    _offer_core(sheet, section)
    if strain := section.stated.ultimate_strain:
        sheet.given("ε_cu", _GIVEN_STRAIN, strain)
    else:
        past_the_peak = " + 0.2 * σ_cc / E_d" * (earthquake_of(sheet.checking) == "II")
        strain = sheet.derive("ε_cu", "Ultimate strain", f"ε_cc{past_the_peak}")
    if sheet.check.kind == CheckKind.CHECK_KIND_STRAIN:
        sheet.conclude("ε_a", "ε_cu")
        return
    curvature = core.hinge.capacity(sheet.axis).curvature_at(math.inf, strain, at_bars=True)
    sheet.given("P", "Axial load", core.hinge.dead_load / 1000, "kN")
    meaning = "From the compressed bars to the neutral axis, by section analysis"
    sheet.given("c", meaning, strain / curvature, "m")
    sheet.conclude("φ_a", "ε_cu / c")
