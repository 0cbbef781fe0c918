"""Takahashi: the portal on pivot bearings."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pierwise import api
from pierwise.examples import example_path
from pierwise.verification.rows import Row

TITLE = "Portals"

_OF_THE_HINGE = {"y": (15667, 0.00395), "m": (23715, 0.07656), "n": (22529, 0.18620)}
_OF_THE_PIVOT_KNM = 164.6, 164.6, 423.0, 846.0
_SWAYS_CM = {"dead_load": 28.75, "linear_peak": 52.62, "fibre": 25.05}


def rows(records: Path | None) -> Iterator[Row]:
    study: Any = api.load_study(example_path("portal-pivot.yaml"))
    (described,), portal = api.describe(study), study.structures[0].portal
    yield Row("Period, which was set to agree (s)", 0.805, described.period_s)
    for i in (0, 2, 3):
        yield Row(
            f"Pivot: M{i + 1} (kNm)",
            _OF_THE_PIVOT_KNM[i],
            described.curves[-1].points[i].force,
            0.005,
        )
    mass, portal.mass_t = portal.mass_t, 2 * 3249 / 9.80665
    for (name, (moment, curvature)), point in zip(
        _OF_THE_HINGE.items(), api.describe(study)[0].curves[1].points, strict=True
    ):
        yield Row(f"Hinge: M{name} (kNm)", moment, point.force, 0.005)
        yield Row(f"Hinge: φ{name} (1/m)", curvature, point.deformation, 0.005)
    if records is None:
        return
    portal.mass_t, wave = mass, study.motions[0]
    wave.ClearField("synthetic")
    wave.north.path, wave.north.unit = (
        str(records / "design_waves/railway_L2_spectrumII_G4.SPR"),
        "gal",
    )
    for treatment, printed in _SWAYS_CM.items():
        portal.axial_force = f"AXIAL_FORCE_{treatment.upper()}"
        yield Row(
            f"Peak sway with `{treatment}` (cm)",
            printed,
            100 * api.assess(study).cases[0].peak_displacement_m,
        )
