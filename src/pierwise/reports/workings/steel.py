"""The limits of steel that rest on an allowable strain, after Nishikawa et al.; and of its buckling."""

import math
from dataclasses import replace

from pierwise.checks.steel_sections import limit_load
from pierwise.reports.workings import pipes
from pierwise.reports.workings.calculation import Calculation
from pierwise.reports.workings.places import Loaded, pier_named, steel_at
from pierwise.reports.workings.portals import work_railway_hinge
from pierwise.standards.cross_sections import AXES, Axis, PlatedBox
from pierwise.standards.nishikawa_box_piers import Curve
from pierwise.structures.kinds.portal import PortalModel
from pierwise.structures.parts import (
    BentSection,
    FrameHinge,
    SteelMember,
    SteelTop,
    StrainedSection,
)
from pierwise.structures.sections.steel_section import SteelSection
from pierwise.v1.study_pb2 import CheckKind

_DUCTILITY = "Allowable strain over yield strain"
_RF = "Width-thickness parameter"


def _yield_strain(sheet: Calculation, section: SteelSection) -> None:
    sheet.given("σ_y", "Yield stress", section.steel.yield_stress / 1e6, "MPa")
    sheet.given("E", "Young's modulus", section.modulus / 1e6, "MPa")
    sheet.derive("ε_y", "Yield strain", "σ_y / E")


def _rf_of_plates(sheet: Calculation, section: SteelSection, box: PlatedBox, axis: Axis) -> None:
    thickness, ribs = box.wall(axis)
    sheet.given("ν", "Poisson's ratio", section.steel.poisson_ratio)
    sheet.given("b", "Clear width of the plate", box.clear_width(axis), "m")
    sheet.given("t", "Thickness of the plate", thickness, "m")
    stiffening, spreading, stiffness = "1", "1", 1.0
    if ribs:
        sheet.given("p", "Panels between ribs", ribs.number + 1)
        sheet.given("h_r", "Height of a rib", ribs.height, "m")
        sheet.given("t_r", "Thickness of a rib", ribs.thickness, "m")
        gamma = sheet.derive(
            "γ_l", "Stiffness ratio of a rib", "11 * t_r * h_r**3 / (3 * b * t**3)"
        )
        sheet.derive("δ_l", "Area ratio of a rib", "h_r * t_r / (b * t)")
        stiffening, spreading = "1 + p * γ_l", "1 + p * δ_l"
        stiffness += (ribs.number + 1) * gamma
    coefficient = f"2 * (1 + sqrt({stiffening})) / ({spreading})" if ribs else "4"
    if section.diaphragm_spacing / box.clear_width(axis) <= stiffness**0.25:
        sheet.given("a", "Spacing of diaphragms", section.diaphragm_spacing, "m")
        sheet.derive("α", "Aspect ratio of the plate", "a / b")
        coefficient = "(1 + α**2)**2 / α**2"
        if ribs:
            coefficient = f"((1 + α**2)**2 + p * γ_l) / (α**2 * ({spreading}))"
    sheet.derive("k", "Buckling coefficient", coefficient)
    sheet.derive("R_F", _RF, "b / t * sqrt(12 * (1 - ν**2) * ε_y / (π**2 * k))")


def _allowable_strain(sheet: Calculation, section: SteelSection, axis: Axis) -> None:
    if section.is_round and not (section.filling_strength or axis in section.given_ductility):
        pipes.wall_of(sheet, section.as_pipe())
        sheet.derive("μ", _DUCTILITY, "max(20 - 140 * R_t, 1)")
        return
    _yield_strain(sheet, section)
    if axis in section.given_ductility:
        meaning = "Allowable strain over yield strain, as given or fitted to a test"
        sheet.given("μ", meaning, section.ductility(axis).value)
    elif section.filling_strength:
        meaning = "Allowable strain over yield strain, for a filled section"
        sheet.given("μ", meaning, section.ductility(axis).value)
    else:
        if axis in section.given_rf:
            sheet.given("R_F", "Width-thickness parameter, as given", section.given_rf[axis])
        else:
            assert isinstance(section.shape, PlatedBox)
            _rf_of_plates(sheet, section, section.shape, axis)
        sheet.derive("μ", _DUCTILITY, "max(20 - 25 * R_F, 1)")


def _work_strain(section: SteelSection, sheet: Calculation) -> None:
    _allowable_strain(sheet, section, min(AXES, key=lambda axis: section.ductility(axis).value))
    sheet.conclude("ε_a", "μ * ε_y")
    sheet.note(pipes.MEAN_STRAIN)


def _work_curvature(loaded: Loaded, sheet: Calculation) -> None:
    (section, load), axis = loaded, sheet.axis
    _allowable_strain(sheet, section, axis)
    strain = section.ductility(axis).value * section.yield_strain
    depth = strain / section.curve(axis, load).allowable.deformation
    sheet.given("P", "Axial load", load / 1000, "kN")
    meaning = "From the compressed flange to the neutral axis, by section analysis"
    sheet.given("c", meaning, depth, "m")
    sheet.conclude("φ_a", "μ * ε_y / c")


def work_strained(part: StrainedSection, sheet: Calculation) -> None:
    if found := steel_at(sheet.model, sheet.check.component):
        _work_strain(found[0].section, sheet)
    else:
        sheet.conclude_from("ε", "Allowable strain of its section", part.limit.value)


def work_bent(part: BentSection, sheet: Calculation) -> None:
    _work_curvature(steel_at(sheet.model, sheet.check.component)[0], sheet)


def work_frame_hinge(hinge: FrameHinge, sheet: Calculation) -> None:
    section, _ = steel_at(sheet.model, sheet.check.component)[0]
    load = limit_load(hinge, sheet.checking)
    if isinstance(sheet.model, PortalModel) and section.is_round:
        work_railway_hinge(sheet.model.member(sheet.axis, load), sheet)
    elif sheet.check.kind == CheckKind.CHECK_KIND_CURVATURE:
        _work_curvature(Loaded(section, load), sheet)
    elif section.is_bare_pipe:
        pipes.work_ultimate_strain(replace(section.as_pipe(), axial_load=load), sheet)
    else:
        _work_strain(section, sheet)


def _integrate_curvature(sheet: Calculation, curve: Curve, height: float) -> None:
    """The top's displacement is the moment of the curvature, which is straight between the points."""
    sheet.given("h", "Height", height, "m")
    points = [each for each in curve.skeleton.points if each.force < curve.allowable.force]
    for i, point in enumerate([*points, curve.allowable], 1):
        is_last = point is curve.allowable
        moment = (
            "Moment at the allowable strain" if is_last else "Moment at a bend of the M-φ curve"
        )
        sheet.given(f"M_{i}", moment, point.force / 1000, "kN·m")
        sheet.given(f"φ_{i}", "Its curvature, by section analysis", point.deformation, "1/m")
    last = len(points) + 1
    meaning = "Displacement from one line of the M-φ curve"
    sheet.derive("δ_1", meaning, f"h**2 * M_1**2 * φ_1 / (3 * M_{last}**2)", "m")
    for i in range(2, last + 1):
        low, high = f"M_{i - 1}", f"M_{i}"
        weighted = f"φ_{i - 1} * (2 * {low} + {high}) + φ_{i} * ({low} + 2 * {high})"
        formula = f"h**2 * ({high} - {low}) * ({weighted}) / (6 * M_{last}**2)"
        sheet.derive(f"δ_{i}", meaning, formula, "m")
    sheet.conclude("δ_a", " + ".join(f"δ_{i}" for i in range(1, last + 1)))


def work_sway(top: SteelTop, sheet: Calculation) -> None:
    axis, pier = sheet.axis, pier_named(sheet.model, sheet.check.component)
    sections = steel_at(sheet.model, sheet.check.component)
    curves = [section.curve(axis, load) for section, load in sections]
    weakest = 0
    if pier:
        loads = [
            curve.allowable.force / (pier.height - length.bottom)
            for curve, length in zip(curves, pier.lengths, strict=True)
        ]
        weakest = loads.index(min(loads))
    if sections:
        _allowable_strain(sheet, sections[weakest].section, axis)
        sheet.given("P", "Axial load", sections[weakest].load / 1000, "kN")
    if pier and len(curves) == 1:
        _integrate_curvature(sheet, curves[0], pier.height)
        return
    if pier:
        meaning = "Height of the section that first reaches its allowable strain"
        sheet.given("z", meaning, pier.lengths[weakest].bottom, "m")
        sheet.given("H", "Horizontal load at that strain", loads[weakest] / 1000, "kN")
    meaning = "Displacement at the allowable strain, from the M-φ curves of its sections"
    sheet.conclude_from("δ", meaning, top.limits[axis].value)


def _slenderness_at(strength_ratio: float) -> float:
    """A member keeps its strength and not its slenderness, so the column curve is read backward."""
    straight = (1.109 - strength_ratio) / 0.545
    return straight if straight <= 1 else math.sqrt(1 / strength_ratio - 0.773)


def work_buckling(member: SteelMember, sheet: Calculation) -> None:
    parts = sheet.model.components[sheet.check.component]
    members = [part for part in parts if isinstance(part, SteelMember)]
    section, _ = steel_at(sheet.model, sheet.check.component)[members.index(member)]
    shape, share = section.shape, member.column_strength / section.squash_load
    _yield_strain(sheet, section)
    sheet.given("A", "Area", shape.area, "m²")
    sheet.derive("P_y", "Squash load", "1000 * σ_y * A", "kN")
    if share < 1:
        weaker = min(AXES, key=shape.inertia)
        sheet.given("I", "Second moment of area", shape.inertia(weaker), "m⁴")
        length = _slenderness_at(share) / section.slenderness(weaker, 1.0)
        sheet.given("L", "Buckling length", length, "m")
        sheet.derive("λ", "Slenderness parameter", "L / π * sqrt(ε_y * A / I)")
    else:
        sheet.note("Its slenderness parameter is 0.2 or less, so it can carry its squash load.")
    sheet.derive(
        "P_u", "Column strength", pipes.column_strength(sheet) if share < 1 else "P_y", "kN"
    )
    sheet.conclude("P_a", "P_u", is_factored=sheet.check.kind == CheckKind.CHECK_KIND_BUCKLING)
