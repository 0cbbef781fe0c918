"""A concrete pier with the default laws, in Pierwise and as the same model in OpenSeesPy, on one core."""

import numpy as np

from benchmarks.bridges import in_both, study_of
from benchmarks.measuring import chosen_motion, heading, one_core, show, timed_assessment

PIERS, ROUNDS = 160, 3

_MATERIALS = {"strength_mpa": 27, "cover_mm": 120, "hoops": {"diameter_mm": 19, "spacing_mm": 150}}
SECTIONS = {
    "rectangular": {
        "depth_m": 2.0,
        "width_m": 3.0,
        "bars": {"count": 24, "diameter_mm": 32},
        "side_bars": {"count": 14, "diameter_mm": 32},
    },
    "round": {"diameter_m": 2.5, "bars": {"count": 64, "diameter_mm": 32}},
}


def pier(shape, heavier=1.0):
    return {"height_m": 10, "mass_t": 600 * heavier, "concrete": SECTIONS[shape] | _MATERIALS}


def _round(shape, motion):
    """Our seconds for a case, theirs, and how far apart the peak sways are."""
    piers = [pier(shape, each) for each in np.linspace(0.9, 1.1, PIERS).tolist()]
    ours = timed_assessment(study_of("column", piers, motion))[1] / PIERS
    own_peaks, peaks, theirs = in_both(study_of("column", [pier(shape)], motion))
    return ours, theirs, np.abs(np.array(own_peaks["top"]) / peaks["top"] - 1).max()


def main():
    with chosen_motion(__doc__) as motion, one_core():
        heading(motion)
        for shape in SECTIONS:
            timed_assessment(study_of("column", [pier(shape)], motion))
            ours, theirs, apart = np.median([_round(shape, motion) for _ in range(ROUNDS)], axis=0)
            times = f"{1000 * ours:.1f} against {1000 * theirs:,.0f} ms"
            show(
                f"A {shape} concrete pier",
                f"{times}: **{theirs / ours:.0f}×**; sways {apart:.1%} apart",
                "300×",
            )


if __name__ == "__main__":
    main()
