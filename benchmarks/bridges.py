"""The curved bridge, in Pierwise and in OpenSeesPy; and how a bridge's cost grows with its spans."""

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
from pierwise.motions.resampling import turned
from pierwise.structures.model import find_periods

EXAMPLE = Path(__file__).parent.parent / "examples" / "curved-isolated-bridge.yaml"
SPANS, ROUNDS = (5, 10, 20, 50), 3


@functools.cache
def _example():
    return to_plain(pierwise.load_study(EXAMPLE).structures[0].bridge)


def curved_bridge(design_strain=2.0, heavier=1.0):
    """With its constants set, so that each program runs a case once.

    Its bearings are bolted, since those of OpenSeesPy's model cannot lift.
    """
    bridge = copy.deepcopy(_example())
    bridge["deck"]["mass_t_per_m"] *= heavier
    for support in bridge["supports"]:
        support["bearing"].pop("lift_limit_m", None)
        support["bearing"]["bolted"] = True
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
        "shifts": [peaks(name, "displacement_{}_m") for name in getattr(model, "bearings", ())],
        "curvatures": [
            peaks(name, "curvature_{}_per_m") for name in model.components if name.endswith("base")
        ],
        "top": [peaks("pier", "{}_m")] if "pier" in model.components else [],
    }
    return ours, *theirs.shake(lambda: build(model, **how), damping, ground, case.time_step)


def _seconds_each(make, count, motion):
    models = [make(heavier=factor) for factor in np.linspace(0.95, 1.05, count).tolist()]
    return timed_assessment(study_of("bridge", models, motion))[1] / count


def main():
    with chosen_motion(__doc__) as motion, one_core():
        heading(motion)
        timed_assessment(study_of("bridge", [curved_bridge()], motion))
        for name, strain in [
            ("with its bearings' constants set", 2.0),
            ("run until they agree", None),
        ]:
            show(
                f"The curved bridge, {name}",
                f"{_seconds_each(functools.partial(curved_bridge, strain), 16, motion):.2f} s",
            )
        rounds = [
            [_seconds_each(functools.partial(viaduct, n), 8, motion) for n in SPANS]
            for _ in range(ROUNDS)
        ]
        seconds = dict(zip(SPANS, np.median(rounds, axis=0), strict=True))
        for spans, each in seconds.items():
            show(
                f"A viaduct of {spans} spans",
                f"{each:.2f} s: {each / seconds[5]:.1f}× that of 5",
                "12×" * (spans == 50),
            )


if __name__ == "__main__":
    main()
