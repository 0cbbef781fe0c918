"""Our shells beside the formulas and findings of Tsuboi et al. (2007). It takes half an hour."""

import numpy as np

import pierwise
from pierwise.verification.pipe_buckling import column, runs_of

# The paper's table 2, and UP75-25, which it names only in chapter 4: each diameter and height.
PIERS = {
    **{f"UP50-{k}": (0.789, h) for k, h in [(20, 2.15), (40, 4.30), (60, 6.46)]},
    **{
        f"UP75-{k}": (1.17, h)
        for k, h in [(20, 3.23), (25, 4.04), (30, 4.84), (40, 6.45), (50, 8.07), (60, 9.68)]
    },
    **{f"UP100-{k}": (1.56, h) for k, h in [(20, 4.30), (40, 8.60), (60, 12.9)]},
}
AXIAL_LOAD_RATIOS = 0.01, 0.1, 0.15, 0.2, 0.3


def row(*cells):
    print(
        "|",
        " | ".join(f"{cell:.2f}" if isinstance(cell, float) else cell for cell in cells),
        "|",
        flush=True,
    )


def exponents():
    """δ95/δy is fitted as a constant over (1 + n) to some power."""
    row("Pier", *(f"δ95/δy at n = {n}" for n in AXIAL_LOAD_RATIOS), "Exponent")
    for name in ("UP50-40", "UP75-30", "UP75-40", "UP75-50", "UP100-40"):
        ductilities = []
        for n in AXIAL_LOAD_RATIOS:
            given = column(*PIERS[name], n, law="two_surface")
            (pier,) = pierwise.buckling({"structures": [{"id": name, "column": given}]}, "cyclic")
            ductilities.append(pier.runs[0].delta95_m / pier.yield_displacement_m)
        row(name, *ductilities, -np.polyfit(np.log1p(AXIAL_LOAD_RATIOS), np.log(ductilities), 1)[0])


def paths():
    row(
        "Pier",
        "Cyclic δ95 over eq. 5",
        "Circle over line",
        "Eq. 3",
        "Strain over εu: cyclic; each spiral",
    )
    for name, sizes in PIERS.items():
        given = column(*sizes, law="two_surface")
        (cyclic,), spirals = runs_of(given, "cyclic"), runs_of(given, "spiral")
        line, *_, circle = spirals
        strains = ", ".join(
            run.no_limit_because or f"{run.strain_over_ultimate:.2f}" for run in spirals
        )
        row(
            name,
            cyclic.delta95_m / cyclic.formula_delta95_m,
            circle.delta95_m / line.delta95_m,
            circle.formula_delta95_m / line.formula_delta95_m,
            f"{cyclic.strain_over_ultimate:.2f}; {strains}",
        )


if __name__ == "__main__":
    exponents()
    paths()
