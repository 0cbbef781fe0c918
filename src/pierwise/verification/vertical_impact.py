"""Ishikawa et al.: a vertical pulse on a concrete pier; and the uniform rod, which has closed forms."""

from collections.abc import Iterator
from pathlib import Path

from pierwise import api
from pierwise.examples import example_path
from pierwise.standards import GRAVITY
from pierwise.v1.result_pb2 import CaseResult
from pierwise.verification.rows import Row

TITLE = "Vertical impulse"

_TABLE_2_GAL = {1.77: 2490, 10.6: 415, 17.7: 248, 31.8: 138, 53.0: 83.1, 70.7: 62.8}
_OF_THE_ROD = {17.7: 2.67, 31.8: 3.61, 53.0: 3.60, 70.7: 2.38}


def _in_column(case: CaseResult) -> float:
    return max(check.amplification for check in case.checks if check.component.startswith("column"))


def _of_the_rod() -> Iterator[Row]:
    column = {"height_m": 13.4, "width_m": 1.0, "thickness_m": 17.0}
    rod = {
        "column": column,
        "deck_mass_t": 2200,
        "poisson_ratio": 0,
        "tensile_strength_mpa": 2,
        "element_size_m": 0.2,
    }
    pulses = {"id": "pulse", "pulse": {"durations_ms": list(_OF_THE_ROD)}}
    result = api.assess({"structures": [{"id": "rod", "solid_pier": rod}], "motions": [pulses]})
    yield Row("Rod: wave speed (m/s)", 2801, result.structures[0].description.wave_speed_m_s, 0.02)
    yield Row("Rod: period (ms)", 61.6, 1000 * result.cases[0].period_s, 0.02)
    for case, (duration, expected) in zip(result.cases, _OF_THE_ROD.items(), strict=True):
        yield Row(f"Rod: amplification at {duration} ms", expected, _in_column(case), 0.02)


def rows(records: Path | None) -> Iterator[Row]:
    yield from _of_the_rod()
    result = api.assess(example_path("vertical-impact.yaml"))
    for motion, (duration, gal) in zip(result.motions, _TABLE_2_GAL.items(), strict=True):
        # The last row is not what the paper's own equation gives: 62.2.
        yield Row(
            f"Table 2: amplitude at {duration} ms (gal)",
            gal,
            100 * motion.components[0].peak_m_s2,
            0.005 if gal > 70 else None,
        )
    loaded, bare = (
        [c for c in result.cases if c.structure == id] for id in ("pier", "pier (no deck)")
    )
    (cut_off,) = (check for check in loaded[3].checks if check.component == "cut-off")
    described = next(s.description for s in result.structures if s.id == "pier")
    yield Row("Period (ms)", 60, 1000 * described.period_s)
    yield Row("Amplification with the deck, at 31.8 ms", 3, _in_column(loaded[3]))
    yield Row(
        "Largest amplification without it (the paper: under 2)", 2, max(map(_in_column, bare))
    )
    yield Row("Concentration at the cut-off", 5.6 / 2.7, described.stress_concentration)
    yield Row("Amplification at the cut-off", 5.6, cut_off.amplification)
    yield Row("Acceleration that cracks it (g)", 0.9, cut_off.cracking_acceleration_m_s2 / GRAVITY)
    yield Row("Velocity that cracks it (cm/s)", 9, 100 * cut_off.cracking_velocity_m_s)
