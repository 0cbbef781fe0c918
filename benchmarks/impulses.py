"""The vertical-impact paper's 12 runs, against OpenSeesPy's quads on the same core and the same mesh."""

import tempfile
import time
from pathlib import Path

import numpy as np

import pierwise
from benchmarks.measuring import heading, one_core, show, timed_assessment
from pierwise.assessment.plan import make_plan
from pierwise.examples import example_path
from pierwise.inputs.study_file import open_study


def paper_runs(lumped):
    """OpenSees' quad has only a lumped mass. Neither program has the cut-off here."""
    study = pierwise.load_study(example_path("vertical-impact.yaml"))
    for structure in study.structures:
        structure.solid_pier.ClearField("cut_off")
        structure.solid_pier.lumped_mass = lumped
    return study


def _build(ops, solid):
    """Gives each row's quads, with their widths."""
    (x, y), thicknesses, nodes, rows = solid.lines(), solid.thicknesses(), {}, []
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("ElasticIsotropic", 1, solid.modulus, solid.poisson_ratio)

    def node(i, j):
        if (i, j) not in nodes:
            ops.node(nodes.setdefault((i, j), len(nodes) + 1), x[i], y[j])
            if not (i and j):
                ops.fix(nodes[i, j], 1, int(j == 0))
        return nodes[i, j]

    for j, row in enumerate(thicknesses):
        rows.append({})
        for i in np.flatnonzero(row).tolist():
            corners, tag = (
                [node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)],
                1000 * j + i + 1,
            )
            ops.element("quad", tag, *corners, row[i], "PlaneStress", 1, 0.0, solid.density)
            rows[-1][tag] = x[i + 1] - x[i]
    loaded = x[x < solid.loaded_width / 2 + 1e-6]
    for i, width in enumerate(np.convolve(np.diff(loaded), [0.5, 0.5])):
        ops.mass(nodes[i, len(y) - 1], 0.0, solid.top_mass * width / solid.loaded_width)
    return rows


def in_opensees(case, every_row=True):
    """The peak stress of each part in MPa, and the seconds. For timing, it records one quad in each."""
    import openseespy.opensees as ops

    with tempfile.TemporaryDirectory() as folder:
        started, ground, output = (
            time.perf_counter(),
            case.motion.records["up"].acceleration,
            Path(folder) / "s",
        )
        rows = _build(ops, case.model.solid)
        watched = (
            [tag for row in rows for tag in row]
            if every_row
            else [min(rows[r[0]]) for r in case.model.rows.values()]
        )
        ops.recorder("Element", "-binary", str(output), "-ele", *watched, "stress")
        # Its first step starts from no acceleration, so it takes the half step that this would lose.
        series = [0.0, ground[1] + ground[0] / 2, *ground[2:].tolist()]
        ops.timeSeries("Path", 1, "-dt", case.time_step, "-values", *series)
        ops.pattern("UniformExcitation", 1, 2, "-accel", 1)
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system("BandSPD")
        ops.algorithm("Linear", "-factorOnce")
        ops.integrator("Newmark", 0.5, 0.25)
        ops.analysis("Transient")
        ops.analyze(len(ground) - 1, case.time_step)
        ops.wipe()
        seconds = time.perf_counter() - started
        if not every_row:
            return None, seconds
        stresses = np.fromfile(
            output, [("values", "<f8", (len(watched), 4, 3)), ("newline", "S1")]
        )["values"]
    vertical = dict(zip(watched, stresses[..., 1].mean(axis=2).T, strict=True))
    peaks = [
        np.abs(sum(vertical[tag] * width for tag, width in row.items())).max() / sum(row.values())
        for row in rows
    ]
    return [max(peaks[r] for r in part) / 1e6 for part in case.model.rows.values()], seconds


def amplifications(study):
    return np.array(
        [[check.amplification for check in case.checks] for case in pierwise.assess(study).cases]
    )


def main():
    heading({"id": "the paper's pulses"})
    lumped, consistent = paper_runs(lumped=True), paper_runs(lumped=False)
    cases = make_plan(open_study(lumped)).cases
    with one_core():
        ours = np.median([timed_assessment(consistent)[1] for _ in range(6)][1:])
        theirs = sum(in_opensees(case, every_row=False)[1] for case in cases)
    show(
        "12 runs of 15,000 steps",
        f"{ours:.2f} against {theirs:.0f} s: **{theirs / ours:.0f}×**",
        "50×",
    )
    reference = np.array([in_opensees(case)[0] for case in cases]) / 0.0980665
    for name, study, target in [("lumped", lumped, "1 %"), ("consistent", consistent, "")]:
        show(
            f"Peak stresses, with our mass {name}",
            f"within {np.abs(amplifications(study) / reference - 1).max():.2%}",
            target,
        )


if __name__ == "__main__":
    main()
