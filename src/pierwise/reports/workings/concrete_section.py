"""The values that the formulas for a concrete column share: its sizes, its load and its hoops."""

from pierwise.reports.workings.calculation import Calculation
from pierwise.standards.concrete.columns import MPA, SwayingColumn
from pierwise.standards.concrete.japanese import size_factor


def offer_column(sheet: Calculation, column: SwayingColumn) -> None:
    """Only those that a formula goes on to use are printed."""
    sheet.offer("L", "Shear span", column.shear_span, "m")
    sheet.offer("D", "Size along the sway", column.depth, "m")
    sheet.offer("B", "Size across the sway", column.width, "m")
    sheet.offer("A_g", "Gross area", column.area, "m²")
    sheet.offer("A_w", "Area that carries shear", column.web_area, "m²")
    sheet.offer("A_s", "Area of the main bars", column.bar_area, "m²")
    sheet.offer("d_c", "Cover to the centres of the bars", column.cover, "m")
    sheet.offer("d_b", "Diameter of the main bars", column.bar_diameter, "m")
    sheet.offer("f_c", "Strength of the concrete", column.strength / MPA, "MPa")
    sheet.offer("f_y", "Yield stress of the main bars", column.bar_yield_stress / MPA, "MPa")
    sheet.offer("P", "Axial load", column.load / 1000, "kN")
    meaning = "Depth of the neutral axis, by section analysis"
    sheet.offer("c", meaning, column.neutral_axis, "m")
    meaning = "Factor for size, from the effective depth"
    sheet.offer("c_e", meaning, size_factor(column.depth - column.cover))
    for i, hoop in enumerate(column.hoops, 1):
        if hoop.spacing:
            sheet.offer(f"a_{i}", "Area of hoops in a metre of height", 1e6 * hoop.area, "mm²/m")
            sheet.offer(f"f_{i}", "Yield stress of the hoops", hoop.yield_stress / MPA, "MPa")
            sheet.offer(f"s_{i}", "Spacing of the hoops", hoop.spacing, "m")
        else:
            sheet.offer(f"a_{i}", "Area of jacket in a metre of height", 1e6 * hoop.area, "mm²/m")
            sheet.offer(f"f_{i}", "Stress that the jacket can take", hoop.yield_stress / MPA, "MPa")
        sheet.offer(
            f"e_{i}", "From the surface to the centre of the hoops or jacket", hoop.inset, "m"
        )


def derive_pulls(sheet: Calculation, column: SwayingColumn) -> None:
    for i in range(1, len(column.hoops) + 1):
        meaning = "Pull of hoops or jacket in a metre of height"
        sheet.derive(f"w_{i}", meaning, f"a_{i} * f_{i} / 1000", "kN/m")


def over_hoops(column: SwayingColumn, term: str, only_confining: bool = False) -> str:
    """The sum of a term, in which `#` stands for the number of each kind of hoop."""
    hoops = [i for i, hoop in enumerate(column.hoops, 1) if hoop.confines or not only_confining]
    return " + ".join(term.replace("#", str(i)) for i in hoops) or "0"


def slanted(column: SwayingColumn, formula: str) -> str:
    return f"π / 4 * ({formula})" if column.is_curved and column.hoops else f"({formula})"


def derive_confinement(sheet: Calculation, column: SwayingColumn) -> None:
    pressure = over_hoops(column, "w_# / (500 * (B - 2 * e_#))", only_confining=True)
    sheet.derive("f_h", "Confinement, ρs fyh", pressure, "MPa")
