"""Steel pipe piers under two horizontal components. docs/methods/cross-checks.md quotes what these print."""

from collections import Counter

import numpy as np
import pytest

import pierwise
from pierwise import short_name
from pierwise.engine.time_history import Damping, Shaking, shake
from pierwise.verification.pipe_piers import kobe, paper_pier
from pierwise.verification.rows import reference
from tests.engine.frames import model_of
from tests.support import burst, every_pair, motion, pier, study

PERIODS = reference("pipe_pier_periods.csv")


def worst_error(name, found, expected):
    error = np.abs(np.array(found) / np.array(expected, float) - 1).max()
    print(f"{name}: within {error:.3%}")
    return error


@pytest.mark.thorough
@pytest.mark.exhaustive
def test_two_surface_piers_always_converge(records):
    structures = [paper_pier(row, "II", "two_surface") for row in PERIODS]
    result = pierwise.assess(
        study(structures, every_pair(records), scales=[0.5, 1, 2], histories="none")
    )
    outcomes = Counter(short_name(case, "outcome") for case in result.cases)
    energy_error = max(case.effort.energy_error for case in result.cases)
    print(dict(outcomes), f"energy error {energy_error:.4%}")
    print("halvings", sum(case.effort.step_halvings for case in result.cases))
    assert len(result.cases) == 11 * 19 * 3
    assert not outcomes["not_converged"]
    assert energy_error < 0.01


@pytest.mark.parametrize("law", ["bilinear", "two_surface"])
@pytest.mark.thorough
def test_a_round_pier_does_not_feel_the_angle(records, law):
    structures = [paper_pier(row, "II", law) for row in PERIODS]
    angles = [0, 3.75, 7.5, 11.25, 37, 90, 200]
    result = pierwise.assess(study(structures, [kobe(records, "takatori")], angles_deg=angles))
    peaks = np.reshape([case.peak_displacement_m for case in result.cases], (11, -1))
    assert worst_error(f"angle, {law}", peaks, peaks[:, :1]) < 0.005


@pytest.mark.thorough
def test_what_24_points_round_the_wall_leave_out(records):
    """With the points held still, the peak moves with the angle by the error of so few points."""
    files = [records / "kobe1995/takatori" / name for name in ("TAK-090", "TAK-000")]
    ground = np.stack([*(np.loadtxt(file) / 100 for file in files), np.zeros(4096)], axis=1)
    for law in ("bilinear", "two_surface"):
        peaks = []
        for row in PERIODS:
            model = model_of(paper_pier(row, "II", law))
            damping = Damping.mass_proportional(0.01, float(row["period_II_s"]))
            frames = [
                model.frame(motion_angle=angle) for angle in np.radians(np.arange(8) * 15 / 8)
            ]
            traces = shake([Shaking(frame, ground, 0.01, damping) for frame in frames])
            peaks.append([np.hypot(*trace.readings[:2]).max() for trace in traces])
        assert 0 < worst_error(f"place of the points, {law}", peaks, np.array(peaks)[:, :1]) < 0.05


@pytest.mark.parametrize("law", ["bilinear", "menegotto_pinto"])
def test_three_components_against_opensees(opensees, tmp_path, law):
    ground = {
        "east": burst(1, 8, dt=0.005),
        "north": burst(2, 6, dt=0.005),
        "up": burst(3, 7, dt=0.005),
    }
    content = study([pier(law=law)], [motion(tmp_path, dt=0.005, **ground)])
    (structure,) = pierwise.assess(content, tmp_path, report=False).structures
    ours = pierwise.load_history(tmp_path, structure.governing_case)
    tube, period = model_of(pier()).pier, structure.description.period_s
    theirs, _ = opensees.shake(tube, period, list(ground.values()), 0.005, opensees.FINE_MESH, law)
    orbit = np.stack([ours["pier.x_m"], ours["pier.y_m"]])[:, 1:1201]
    error = np.abs(orbit - theirs[:2]).max() / np.abs(theirs[:2]).max()
    print(f"three components, {law}: within {error:.2%} throughout")
    assert np.abs(theirs[:2]).max() > 3 * structure.description.yield_displacement_m
    assert error < 0.01


@pytest.mark.parametrize("axis_ratio", [0, 0.1, 0.25, 0.5, 0.75, 0.9, 1])
def test_elliptical_spirals(axis_ratio):
    squash_tonnes = 315e6 * np.pi * 1.15 * 0.02 / 9806.65
    content = {"structures": [pier(mass=0.15 * squash_tonnes, law="two_surface")]}
    (described,) = pierwise.describe(content)
    path = pierwise.elliptical_spiral(described.yield_displacement_m, 6, axis_ratio)
    pushed = pierwise.pushover(pierwise.load_study(content).structures[0], path)
    x, y, shear_x, shear_y = (
        pushed.curves[f"pier.{q}"] for q in ("x_m", "y_m", "shear_x_kn", "shear_y_kn")
    )
    assert not pushed.cause
    np.testing.assert_allclose(np.stack([x, y], axis=1)[1:], path, atol=1e-6)
    assert x[-1] == pytest.approx(6 * described.yield_displacement_m, rel=1e-4)
    assert np.abs(y).max() == pytest.approx(
        axis_ratio * 5.75 * described.yield_displacement_m, rel=2e-3, abs=1e-6
    )
    # Each larger cycle takes more work than the one before.
    work = [
        np.trapezoid(shear_x[c], x[c]) + np.trapezoid(shear_y[c], y[c])
        for c in (np.s_[200 * i : 200 * i + 201] for i in range(6))
    ]
    assert (np.diff(work) > 0).all()


def test_a_spiral_against_opensees(opensees):
    structure, ops = pierwise.load_study({"structures": [pier()]}).structures[0], opensees.ops
    path = pierwise.elliptical_spiral(0.032, 4, 0.5, points_per_cycle=100)
    curves = pierwise.pushover(structure, path).curves

    top = opensees.build(model_of(pier()).pier, opensees.FINE_MESH)
    for direction in (1, 2):
        ops.timeSeries(
            "Path",
            10 + direction,
            "-dt",
            1.0,
            "-values",
            0.0,
            *path[:, direction - 1].tolist(),
            0.0,
        )
        ops.pattern("Plain", 10 + direction, 10 + direction)
        ops.sp(top, direction, 1.0)
    ops.constraints("Penalty", 1e16, 1e16)
    ops.numberer("Plain")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-9, 50)
    ops.algorithm("KrylovNewton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    theirs = []
    for _ in path:
        assert ops.analyze(1) == 0
        theirs.append(ops.eleForce(1)[6:8])
    ours = 1000 * np.stack([curves["pier.shear_x_kn"], curves["pier.shear_y_kn"]], axis=1)[1:]
    error = np.abs(ours - theirs).max() / np.abs(theirs).max()
    print(f"spiral: base shear within {error:.2%}")
    assert error < 0.01
