"""Three ordinary bridges, in Pierwise and in OpenSeesPy models that are written from their study files.

`python -m benchmarks.ordinary_bridges` times the one of three spans.
"""

import copy
import functools
from pathlib import Path

import numpy as np
import yaml

from benchmarks.measuring import chosen_motion, heading, one_core, show, timed_assessment
from pierwise.assessment.analysis import analyse_batch
from pierwise.assessment.plan import make_plan
from pierwise.inputs.study_file import open_study
from pierwise.motions.resampling import turned
from pierwise.verification.pipe_piers import KOBE, kobe

EXAMPLES = Path(__file__).parent.parent / "examples"
NAMES = "simple-steel-spans", "skewed-concrete-bridge", "built-in-box-girder"
STEP, SECONDS, SCALE = 0.005, 12, 0.75
MEASURES = "the deck along x", "the deck along y", "the worst seat"


def example(name):
    """Without its seats, so that no fall cuts a comparison short."""
    (structure,) = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text("utf-8"))["structures"]
    supports = structure["bridge"]["supports"]
    supports[:] = [
        {k: v for k, v in each.items() if not k.startswith("seat_")} for each in supports
    ]
    return structure


def strongest_part(records, name, folder):
    """Of one of the five records of Kobe: the study's entry for it, and its samples."""
    study = {"structures": [example(NAMES[0])], "motions": [kobe(records, name)]}
    (whole,), count = make_plan(open_study(study)).motions, round(SECONDS / STEP)
    ground = SCALE * turned(whole, STEP, 0.0, 0)[:2]
    start = int(np.convolve((ground**2).sum(axis=0), np.ones(count), "valid").argmax())
    start = max(start - round(1 / STEP), 0)
    ground = ground[:, start : start + count + 1] * np.minimum(np.arange(count + 1) * STEP / 0.5, 1)
    entry = {"id": name}
    for direction, row in zip(("east", "north"), ground, strict=True):
        np.savetxt(path := folder / f"{name}-{direction}.txt", row)
        entry[direction] = {"path": str(path), "unit": "m/s2", "dt_s": STEP}
    return entry, ground


def strongest_parts(records, folder):
    return [strongest_part(records, name, folder) for name in KOBE]


def ours(structure, motions, step=STEP):
    """A row of `MEASURES` for each motion."""
    analysis, samples = {"inputs": ["simultaneous"], "time_step_s": step}, round(SECONDS / step) + 1
    study = {"structures": [copy.deepcopy(structure)], "motions": motions, "analysis": analysis}
    return np.array(
        [
            [
                *(np.abs(channels["deck", f"{axis}_m"][:samples]).max() for axis in "xy"),
                max(
                    row[:samples].max()
                    for (_, what), row in channels.items()
                    if what == "opening_m"
                ),
            ]
            for _, channels in analyse_batch(make_plan(open_study(study)).cases)
        ]
    )


def theirs(structure, ground, step=STEP, **how):
    from benchmarks.force_based import peaks
    from benchmarks.force_based.ordinary import build_ordinary

    found = peaks(structure, ground, STEP, {"time_step_s": step}, **{"build": build_ordinary} | how)
    seats = [value for (part, _), value in found.items() if part.endswith("seat")]
    return found["deck", "x_m"], found["deck", "y_m"], max(seats)


def heavier(structure, factor):
    found = copy.deepcopy(structure) | {"id": f"{factor:.3f}"}
    found["bridge"]["deck"]["mass_t_per_m"] *= factor
    return found


def main():
    from benchmarks.force_based.ordinary import build_ordinary

    with chosen_motion(__doc__) as motion, one_core():
        heading(motion)
        structure, analysis = example(NAMES[0]), {"inputs": ["simultaneous"], "time_step_s": STEP}
        study = {"structures": [structure], "motions": [motion], "analysis": analysis}
        (case,) = make_plan(open_study(study)).cases
        timed_assessment(study)
        bridges = [heavier(structure, each) for each in np.linspace(0.95, 1.05, 16).tolist()]
        own = timed_assessment(study | {"structures": bridges})[1] / len(bridges)
        ground, clock = case.scale * turned(case.motion, STEP, 0.0, 0)[:2], []
        theirs(structure, ground, build=functools.partial(build_ordinary, quick=True), clock=clock)
        times = f"{1000 * own:.0f} against {1000 * sum(clock):,.0f} ms"
        show("Three simple spans", f"{times}: **{sum(clock) / own:.0f}×**", "250×")


if __name__ == "__main__":
    main()
