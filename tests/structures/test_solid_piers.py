import numpy as np
import pytest

import pierwise
from pierwise import InputError, short_name
from pierwise.engine.plane_stress.cut_off import Strip
from pierwise.engine.plane_stress.grid import Grid
from pierwise.standards.ishikawa_impulse import DENSITY, IMPEDANCE, KGF_CM2, MODULUS
from tests.support import burst, motion, pier, read_rows, solid_pier

SPEED = IMPEDANCE / DENSITY


def rod(**changes):
    column = {"height_m": 14, "width_m": 0.5, "thickness_m": 2}
    return {
        "id": "rod",
        "solid_pier": {
            "column": column,
            "poisson_ratio": 0,
            "tensile_strength_mpa": 2,
            "element_size_m": 0.1,
        }
        | changes,
    }


def pulses(*durations, **settings):
    return {"id": "pulse", "pulse": {"durations_ms": list(durations)} | settings}


def assessed(structure, *motions, out=None, **analysis):
    return pierwise.assess(
        {"structures": [structure], "motions": list(motions), "analysis": analysis},
        out,
        report=False,
    )


def test_an_uneven_patch_takes_an_even_stress_exactly():
    x, y = np.array([0, 0.3, 0.4, 1.1]), np.array([0, 0.2, 0.9, 1.0])
    grid, moved = Grid(x, y, np.full((3, 3), 0.7), 100.0, 0.25), np.zeros(32)
    across, up = grid.mesh.p
    moved[grid.along_x], moved[grid.along_y] = 0.01 * across + 0.03 * up, 0.02 * up - 0.01 * across
    inside = (across > 0) & (across < 1.1) & (up > 0) & (up < 1)
    forces, stress = grid.stiffness() @ moved, 100 / (1 - 0.25**2) * (0.02 + 0.25 * 0.01)
    assert forces[grid.basis.nodal_dofs[:, inside]] == pytest.approx(0, abs=1e-12)
    assert grid.vertical_stress() @ moved == pytest.approx(stress)
    assert forces[grid.along_y[up == 1]].sum() == pytest.approx(stress * 1.1 * 0.7)


def test_a_pulse_runs_up_a_rod_at_the_wave_speed_and_doubles_at_the_base(tmp_path):
    (case,) = assessed(rod(), pulses(3, run_s=0.02), out=tmp_path).cases
    history = pierwise.load_history(tmp_path, case)
    stress, early = history["column 7.0-10.5 m.stress_mpa"], history["time_s"] < 0.0065
    assert history["time_s"][stress[early].argmax()] - 0.0015 == pytest.approx(
        8.75 / SPEED, rel=0.02
    )
    assert stress[early].max() == pytest.approx(KGF_CM2 / 1e6, rel=0.02)
    assert case.period_s == pytest.approx(4 * 14 / SPEED, rel=1e-3)
    assert case.checks[0].amplification == pytest.approx(2, rel=0.02)
    assert case.effort.energy_error < 1e-9


def test_the_period_converges_at_second_order():
    errors = [
        pierwise.describe({"structures": [rod(element_size_m=size)]})[0].period_s * SPEED / 56 - 1
        for size in (2, 1, 0.5)
    ]
    assert np.log2(np.divide(errors[:-1], errors[1:])) == pytest.approx(2, abs=0.02)


def test_a_piers_stresses_converge_as_its_mesh_is_refined():
    coarse, usual, fine = (
        np.array(
            [
                check.amplification
                for check in assessed(solid_pier(element_size_m=size), pulses(31.8)).cases[0].checks
            ]
        )[[2, 3, -1]]
        for size in (0.9, 0.45, 0.225)
    )
    assert np.abs(usual / fine - 1).max() < min(0.02, np.abs(coarse / fine - 1).max())


def test_a_matched_base_lets_every_wave_out(tmp_path):
    """The outcrop's motion is twice the wave that comes up, so the stress is half."""
    ground = {"density_t_m3": 2.5, "wave_speed_m_s": SPEED}
    (case,) = assessed(rod(absorbing_base=ground), pulses(3), out=tmp_path).cases
    history = pierwise.load_history(tmp_path, case)
    assert case.checks[1].amplification == pytest.approx(0.5, rel=0.02)
    assert (
        np.abs(history["column 3.5-7.0 m.stress_mpa"][history["time_s"] > 0.02]).max()
        < 0.01 * KGF_CM2 / 1e6
    )


@pytest.mark.thorough
def test_damping_gives_its_decrement(tmp_path):
    (case,) = assessed(
        rod(deck_mass_t=500, damping_ratio=0.05), pulses(40, run_s=0.6), out=tmp_path
    ).cases
    top, cycle = pierwise.load_history(tmp_path, case)["pier.z_m"], round(case.period_s / 1e-5)
    assert np.log(top[-2 * cycle : -cycle].max() / top[-cycle:].max()) == pytest.approx(
        2 * np.pi * 0.05, rel=0.02
    )
    assert case.effort.energy_error < 1e-9


def test_the_dead_load_counts_and_the_cracking_motion_just_cracks_it():
    given = rod(deck_mass_t=100, elastic_modulus_gpa=30)
    (faint,) = assessed(given, pulses(20, incident_stress_mpa=1e-6)).cases
    assert faint.checks[-1].demand == pytest.approx(-9.80665 * (100 + 2.5 * 0.05) / 1000, rel=1e-4)
    velocity = min(check.cracking_velocity_m_s for check in faint.checks)
    stress = velocity * (30e9 * DENSITY) ** 0.5 / 1e6
    under, over = assessed(given, pulses(20, incident_stress_mpa=stress), scales=[0.99, 1.01]).cases
    assert [short_name(case, "verdict") for case in (under, over)] == ["pass", "fail"]
    assert over.checks[0].cracking_acceleration_m_s2 == pytest.approx(
        np.pi / 0.02 * over.checks[0].cracking_velocity_m_s, rel=1e-3
    )


def test_a_case_does_not_depend_on_its_sweep():
    assert (
        assessed(solid_pier(), pulses(17.7)).cases[0]
        == assessed(solid_pier(), pulses(70, 17.7, 200, 3)).cases[1]
    )


def test_bars_as_soft_as_concrete_concentrate_nothing_and_the_averaged_stress_converges():
    def concentration(modulus, elements):
        (x, y), of_x, of_y = Strip(0.43, 0.8, 0.04, 0.032, 0.1, 0.06, elements).influence(
            modulus, 0.2
        )
        return (of_y @ y - 0.2 * of_x @ x) / modulus

    assert concentration(200e9, 4) == pytest.approx(1)
    assert concentration(MODULUS, 6) == pytest.approx(concentration(MODULUS, 12), rel=0.01)


def test_what_is_too_coarse_cannot_pass(tmp_path):
    recorded, flat = motion(tmp_path, "up", up=burst(1, peak=1)), motion(tmp_path, "flat")
    result = assessed(solid_pier(), pulses(1, 30, time_step_s=1e-4), recorded, flat, out=tmp_path)
    short, long, record = result.cases
    assert "mesh is too coarse" in short.reason
    assert "step is too coarse" in short.reason
    assert "samples in the pier's vertical period" in record.reason
    assert [short_name(case, "verdict") for case in (short, long, record)] == [
        "review",
        "pass",
        "review",
    ]
    assert float(read_rows(tmp_path / "cases.csv")[1]["amplification"]) > 1


def test_a_pulse_acts_on_no_frame_and_the_report_has_its_plots(tmp_path):
    result = pierwise.assess(
        {"structures": [pier(), solid_pier()], "motions": [pulses(10, 30)]}, tmp_path
    )
    assert {s.id: s.cases for s in result.structures} == {"P": 0, "S": 2}
    report = (tmp_path / "report.html").read_text("utf-8")
    for title in ("Amplification", "Stress at the middle of each part", "Vertical stress at"):
        assert report.count(f'alt="{title}') == 1


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"element_size_m": 0.05}, "more than 1,500 elements"),
        ({"loaded_width_m": 20}, "wider than"),
        (
            {"cut_off": {"height_m": 30, "bar_diameter_mm": 32, "bar_spacing_mm": 100}},
            "within one half",
        ),
        (
            {"cut_off": {"height_m": 3, "bar_diameter_mm": 32, "bar_spacing_mm": 300}},
            "three separate bars",
        ),
    ],
)
def test_an_impossible_pier_is_refused(change, words):
    with pytest.raises(InputError, match=words):
        pierwise.describe({"structures": [solid_pier(**change)]})
