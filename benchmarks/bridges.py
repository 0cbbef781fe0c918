"""The curved bridge against OpenSeesPy on the same core, and how its cost grows with its spans."""

import copy
import functools
from pathlib import Path

import numpy as np

import pierwise
from benchmarks.measuring import chosen_motion, heading, one_core, show, timed_assessment
from pierwise.assessment.analysis import analyse_batch
from pierwise.assessment.damping import damping_of
from pierwise.assessment.plan import make_plan
from pierwise.inputs.messages import to_plain
from pierwise.inputs.study_file import open_study
from pierwise.motions.sampling import turned
from pierwise.structures.model import find_periods

EXAMPLE = Path(__file__).parent.parent / "examples" / "curved-isolated-bridge.yaml"
CASES, ROUNDS = 16, 3


@functools.cache
def _example():
    return to_plain(pierwise.load_study(EXAMPLE).structures[0].bridge)


def curved_bridge(design_strain=2.0, heavier=1.0):
    """With its constants set, so that each program runs a case once."""
    bridge = copy.deepcopy(_example())
    bridge["deck"]["mass_t_per_m"] *= heavier
    for support in bridge["supports"] if design_strain else ():
        support["bearing"]["lead_rubber"]["design_strain"] = design_strain
    return bridge


def viaduct(spans, heavier=1.0):
    bridge = curved_bridge(heavier=heavier)
    supports = [bridge["supports"][1 + i % 3] | {"id": f"P{i}"} for i in range(spans + 1)]
    return bridge | {"spans_m": [55.0] * spans, "radius_m": 1000.0, "supports": supports}


def study_of(kind, models, motion):
    structures = [
        {"id": str(i), "ground_type": "II", kind: model} for i, model in enumerate(models)
    ]
    analysis = {"inputs": ["simultaneous"], "time_step_s": 0.01}
    return {"structures": structures, "motions": [motion], "analysis": analysis}


def in_both(study, samples=None, **how):
    """Of its one case: our peaks, OpenSees', and the seconds that OpenSees took."""
    from benchmarks import opensees_bridge as theirs

    (case,) = make_plan(open_study(study)).cases
    model, ((_, channels),) = case.model, analyse_batch([case])
    build = theirs.build_bridge if model.definition.HasField("bridge") else theirs.build_column
    ground = case.scale * turned(case.motion, case.time_step, 0.0, still_steps=0)[:, :samples]
    damping = damping_of(model, case.analysis, find_periods([model])[0])

    def peaks(part, pattern):
        return [np.abs(channels[part, pattern.format(axis)][:samples]).max() for axis in "xy"]

    ours = {
        "shifts": [peaks(name, "shift_{}_m") for name in getattr(model, "bearings", ())],
        "curvatures": [
            peaks(name, "curvature_{}_per_m") for name in model.components if name.endswith("base")
        ],
        "top": [peaks("pier", "{}_m")] if "pier" in model.components else [],
    }
    return ours, *theirs.shake(lambda: build(model, **how), damping, ground, case.time_step)


def _seconds_each(make, count, motion):
    models = [make(heavier=factor) for factor in np.linspace(0.95, 1.05, count).tolist()]
    return timed_assessment(study_of("bridge", models, motion))[1] / count


def against_opensees(motion):
    """Our seconds for a case, and theirs."""
    one = study_of("bridge", [curved_bridge()], motion)
    timed_assessment(one)
    return np.median(
        [
            (_seconds_each(curved_bridge, CASES, motion), in_both(one, quick=True)[2])
            for _ in range(ROUNDS)
        ],
        axis=0,
    )


def main():
    with chosen_motion(__doc__) as motion, one_core():
        heading(motion)
        ours, theirs = against_opensees(motion)
        show(
            "The curved bridge",
            f"{ours:.3f} against {theirs:.1f} s: **{theirs / ours:.0f}×**",
            "50×",
        )
        agreeing = _seconds_each(functools.partial(curved_bridge, None), CASES, motion)
        show("The same, run until its bearings' constants agree", f"{agreeing:.3f} s")
        rounds = [
            [_seconds_each(functools.partial(viaduct, n), 8, motion) for n in (5, 50)]
            for _ in range(ROUNDS)
        ]
        short, long = np.median(rounds, axis=0)
        show("50 spans over 5", f"{long:.2f} over {short:.3f} s: **{long / short:.1f}×**", "12×")


if __name__ == "__main__":
    main()
