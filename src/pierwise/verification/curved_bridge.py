"""Lopez Gimenez et al.: separate against simultaneous input, hardening, and higher damping."""

from collections.abc import Iterator
from pathlib import Path
from statistics import fmean
from typing import Any

from pierwise import api
from pierwise.examples import example_path
from pierwise.v1.result_pb2 import Result
from pierwise.v1.study_pb2 import CheckKind, Study
from pierwise.verification.rows import Row

TITLE = "Curved isolated bridge"

# Table 3: the larger of each pier's two bearings, in x and in y, in metres.
_SEPARATE = {
    "P1": (0.43, 0.40),
    "P2": (0.40, 0.34),
    "P3": (0.52, 0.52),
    "P4": (0.43, 0.35),
    "P5": (0.41, 0.40),
}
_TOGETHER = {
    "P1": (0.31, 0.54),
    "P2": (0.29, 0.62),
    "P3": (0.54, 0.50),
    "P4": (0.67, 0.20),
    "P5": (0.65, 0.42),
}
_PERIODS = {"curved": 1.85, "curved (hardening)": 1.80, "curved (high damping)": 1.78}


def _assessed(
    structures: int, motions: list[Any], inputs: list[str], aggregation: str = "worst"
) -> Result:
    study = api.load_study(example_path("curved-isolated-bridge.yaml"))
    chosen = [s for s in study.structures if s.id in _PERIODS][:structures]
    analysis = {
        "inputs": [f"INPUT_{name}" for name in inputs],
        "time_step_s": 0.01,
        "histories": "HISTORIES_NONE",
    }
    criteria = {"aggregation": f"AGGREGATION_{aggregation.upper()}"}
    return api.assess(
        Study(structures=chosen, motions=motions, analysis=analysis, criteria=criteria)
    )


def _peaks(result: Result, id: str, kind: int) -> dict[tuple[str, str], float]:
    (structure,) = (s for s in result.structures if s.id == id)
    checks = (worst.check for worst in structure.worst_checks)
    return {(c.component, c.axis): c.demand for c in checks if c.kind == kind}


def _of_bearings(
    name: str, result: Result, printed: dict[str, tuple[float, float]]
) -> Iterator[Row]:
    strains = _peaks(result, "curved", CheckKind.CHECK_KIND_BEARING_SHEAR_STRAIN)
    for support in result.structures[0].definition.bridge.supports:
        rubber = support.bearing.lead_rubber.rubber_thickness_mm / 1000
        for axis, expected in zip("xy", printed[support.id], strict=True):
            obtained = rubber * max(
                strains[f"{support.id}-{girder}", axis] for girder in ("G1", "G2")
            )
            yield Row(f"{name}: bearings of {support.id} in {axis} (m)", expected, obtained)


def rows(records: Path | None) -> Iterator[Row]:
    for described in api.describe(example_path("curved-isolated-bridge.yaml")):
        if described.id in _PERIODS:
            yield Row(f"Period of {described.id} (s)", _PERIODS[described.id], described.period_s)
    if records is None:
        return
    north, east = (
        {"path": str(records / f"kobe1995/takatori/TAK-{name}"), "unit": "gal", "dt_s": 0.01}
        for name in ("000", "090")
    )
    fukiai = {"path": str(records / "kobe1995/fukiai/G_FUKIAI"), "unit": "gal", "component": "1"}
    waves = [
        {"id": str(i), "east": wave, "north": wave} for i, wave in enumerate([north, east, fukiai])
    ]
    yield from _of_bearings(
        "Separate, mean of three", _assessed(1, waves, ["X_ONLY", "Y_ONLY"], "mean"), _SEPARATE
    )
    pair = {"id": "takatori", "east": north, "north": east}  # The paper has north-south along x.
    yield from _of_bearings("Simultaneous", _assessed(1, [pair], ["SIMULTANEOUS"]), _TOGETHER)

    result = _assessed(3, [pair | {"scale": 0.75}], ["SIMULTANEOUS"])
    usual, hardening, damped = (
        _peaks(result, id, CheckKind.CHECK_KIND_BEARING_SHEAR_STRAIN) for id in _PERIODS
    )
    on_axes = [key for key in usual if key[1]]
    changes = [hardening[key] / usual[key] for key in on_axes]
    yield Row("Hardening over handbook: least of the bearings' displacements", 0.9, min(changes))
    yield Row("Hardening over handbook: greatest", 1.1, max(changes))
    yield Row(
        "High damping over handbook: their mean",
        0.82,
        fmean(damped[key] / usual[key] for key in on_axes),
    )
