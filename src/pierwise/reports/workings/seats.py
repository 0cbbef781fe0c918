"""The limits of a deck on its seat, and of the keys, cables and dampers that keep it there."""

from pierwise.reports.workings.calculation import Calculation
from pierwise.reports.workings.places import supports_by_component
from pierwise.standards.abutments import KEY_SHARE
from pierwise.structures.parts import Cables, Keys, Pistons, Seat, SeatSides


def work_unseating(seat: Seat, sheet: Calculation) -> None:
    if not sheet.check.axis:
        opening = max(sheet.check.demand - seat.ground_movement, 0.0)
        sheet.given("u_R", "Largest drawing back of the deck's worst corner", opening, "m")
        sheet.given("u_G", "Movement by the ground's strain", seat.ground_movement, "m")
        sheet.derive("S", "Demand", "u_R + u_G", "m")
        sheet.conclude_from("S", "Seat length that the study gives", seat.length)


def work_sides(sides: SeatSides, sheet: Calculation) -> None:
    if sheet.check.axis:
        sheet.conclude_from("S", "Seat across the bridge that the study gives", sides.length)


def work_keys(keys: Keys, sheet: Calculation) -> None:
    if supports_by_component(sheet.model)[sheet.check.component].shear_keys.strength_kn:
        sheet.conclude_from("F", "Strength that the study gives", keys.strength / 1000)
        return
    sheet.given("R", "Dead load on its row of bearings", keys.strength / KEY_SHARE / 1000, "kN")
    sheet.derive("F_u", "Strength that is assumed", f"{KEY_SHARE} * R", "kN")
    sheet.conclude("F_a", "F_u")


def work_cables(cables: Cables, sheet: Calculation) -> None:
    given = supports_by_component(sheet.model)[sheet.check.component].restrainers
    sheet.given("F_y", "Yield force of one restrainer", given.strength_kn, "kN")
    sheet.given("K", "Stiffness of one restrainer", given.stiffness_kn_m, "kN/m")
    sheet.derive("u_y", "Stretch at yield", "F_y / K", "m")
    sheet.conclude("u_a", "u_y")
    sheet.note("The demand is the largest opening less the slack.")


def work_stroke(pistons: Pistons, sheet: Calculation) -> None:
    sheet.conclude_from("u", "Stroke that the study gives", pistons.stroke)
