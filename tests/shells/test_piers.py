"""The shells of a pipe pier, against CalculiX, beams, closed forms and invariants."""

import math
import shutil

import numpy as np
import pytest

import pierwise
from benchmarks import calculix
from pierwise.assessment.buckling import driving
from pierwise.assessment.buckling.envelope import envelope_of
from pierwise.assessment.buckling.paths import Path
from pierwise.standards import GRAVITY
from pierwise.standards.tsuboi_2007 import ultimate_place
from pierwise.structures.shells.levels import diaphragm_levels, ring_levels
from pierwise.structures.shells.reading import shell_pier
from pierwise.v1.buckling_pb2 import BucklingPath
from pierwise.verification import pipe_buckling
from pierwise.verification.pipe_buckling import YIELD_STRESS, column, runs_of
from tests.conftest import unavailable
from tests.shells.support import COARSE

PATCH = {"to_height_m": 0.4, "loss_mm": 6, "width_deg": 108}


def up75_40(**more):
    return column(1.17, 6.45, **more)


def structure_of(given):
    return pierwise.load_study({"structures": [{"id": "P", "column": given}]}).structures[0]


def pier_of(given):
    return shell_pier(structure_of(given).column, given["mass_t"] * 1000 * GRAVITY)


def driven(given, kind=BucklingPath.BUCKLING_PATH_MONOTONIC, axis_ratio=0.0):
    return driving.drive(pier_of(given), Path(kind, axis_ratio))


@pytest.fixture
def ccx():
    if not shutil.which("ccx"):
        unavailable("CalculiX is not on the PATH")


def test_the_six_pushes_by_calculix():
    found = list(pipe_buckling.rows(None))
    assert len(found) == 12
    assert [row for row in found if row.fails] == []


@pytest.mark.exhaustive
@pytest.mark.thorough
@pytest.mark.parametrize(
    "given",
    [
        pytest.param(up75_40(corroded_areas=[PATCH]), id="patch"),
        pytest.param(
            up75_40(corroded_areas=[{"from_height_m": 0.5, "to_height_m": 0.9, "loss_mm": 6}]),
            id="band",
        ),
        pytest.param(column(1.56, 4.30), id="UP100-20"),
        pytest.param(column(2.0, 12.0, 0.3, 30), id="heavy"),
        pytest.param(column(2.0, 8.0, 0.05, 16), id="thin"),
    ],
)
def test_another_push_beside_calculix(ccx, given):
    (run,) = runs_of(given | {"shell_model": {"diaphragm_spacing_m": 100}})
    sways, loads, _ = calculix.drive(given, [1.25 * run.delta95_m], run.delta95_m / 16)
    load, delta95 = calculix.peak_and_delta95(sways, loads)
    print(run.max_load_kn / load, run.delta95_m / delta95)
    assert run.max_load_kn == pytest.approx(load, rel=0.03)
    assert run.delta95_m == pytest.approx(delta95, rel=0.15)


@pytest.mark.exhaustive
@pytest.mark.thorough
def test_cycles_beside_calculix(ccx):
    given = column(1.56, 8.6, shell_model={"diaphragm_spacing_m": 100})
    ours = driven(given, BucklingPath.BUCKLING_PATH_CYCLIC)
    turns = ours.cycles % 0.5 < 1e-9
    sways, loads = ours.sways[turns, 0][1:], ours.loads[turns, 0][1:] / 1000
    their_sways, their_loads, _ = calculix.drive(given, sways, sways[0] / 2)
    turning = [*np.flatnonzero(np.diff(np.sign(np.diff(their_sways)))) + 1, -1]
    print(loads, their_loads[turning])
    assert abs(loads).max() == pytest.approx(abs(their_loads).max(), rel=0.03)
    # The cycles grow evenly, so a place on the envelope is a displacement.
    ours, theirs = (
        ultimate_place(np.append(0, -each[1::2])) for each in (loads, their_loads[turning])
    )
    assert ours == pytest.approx(theirs, rel=0.15)


@pytest.mark.thorough
def test_it_converges_with_the_mesh():
    meshes = [{"elements_round": 20 * k, "elements_to_first_diaphragm": 20 * k} for k in (1, 2, 4)]
    coarse, fine, finest = (runs_of(up75_40(shell_model=mesh))[0] for mesh in meshes)
    (usual,) = runs_of(up75_40())
    print([(run.max_load_kn, run.delta95_m) for run in (coarse, usual, fine, finest)])
    assert abs(finest.delta95_m - fine.delta95_m) < 0.4 * abs(fine.delta95_m - coarse.delta95_m)
    assert usual.max_load_kn == pytest.approx(finest.max_load_kn, rel=0.01)
    assert usual.delta95_m == pytest.approx(finest.delta95_m, rel=0.08)


@pytest.mark.parametrize("spacing", [1.17, 2.0, 3.51])
def test_the_mesh_is_the_papers(spacing):
    pier = pier_of(column(1.17, 12.9, shell_model={"diaphragm_spacing_m": spacing}))
    places = np.searchsorted(ring_levels(pier), diaphragm_levels(pier))
    # No element is higher than those above the first diaphragm, which can take one more.
    assert places[0] in (30, 31)
    assert set(np.diff(places)) == {5}
    assert pier.divisions.round == 30


def test_rust_that_ends_at_a_thinner_section_takes_nothing_from_it():
    upper = {"from_height_m": 2, "pipe": {"diameter_m": 1.17, "thickness_mm": 10}}
    rust = {"to_height_m": 2, "loss_mm": 12}
    pier = pier_of(up75_40(upper_sections=[upper], corroded_areas=[rust]))
    assert pier.thinnest_at(2) == pytest.approx(0.008)


def test_while_elastic_it_is_a_timoshenko_cantilever():
    found, (diameter, thickness, height) = (
        driven(up75_40(axial_load_ratio=1e-4)),
        (1.15, 0.02, 6.45),
    )
    area, inertia = math.pi * diameter * thickness, math.pi * diameter**3 * thickness / 8
    flexibility = height**3 / (3 * 200e9 * inertia) + height / (200e9 / 2.6 * area / 2)
    assert found.loads[1, 0] * flexibility == pytest.approx(found.sways[1, 0], rel=0.015)


def test_under_its_dead_load_the_equivalent_strain_is_the_axial_strain():
    # The base keeps the wall from widening, which stiffens it by a little.
    expected = 0.15 * YIELD_STRESS / 200e9
    assert driven(up75_40(shell_model=COARSE)).equivalent_strains[0] == pytest.approx(
        expected, rel=0.04
    )


@pytest.mark.thorough
def test_until_it_buckles_it_follows_the_beams_round_a_spiral():
    given = up75_40(law="two_surface", shell_model=COARSE | {"elements_round": 20})
    found = driven(given, BucklingPath.BUCKLING_PATH_SPIRAL, 0.5)
    beams, early = pierwise.pushover(structure_of(given), found.sways[1:]).curves, found.cycles <= 3
    shears = 1000 * np.stack([beams["pier.shear_x_kn"], beams["pier.shear_y_kn"]], axis=1)
    assert found.loads[early] == pytest.approx(shears[early], abs=0.05 * shears.max())
    assert np.hypot(*found.loads[-1]) < 0.95 * np.hypot(*shears[-1])


def test_half_of_the_pipe_gives_what_the_whole_does_whichever_way_its_patch_faces():
    def run(*areas):
        return runs_of(up75_40(corroded_areas=list(areas), shell_model=COARSE))[0]

    # A trace of rust on one side takes the symmetry away.
    trace = {"to_height_m": 0.4, "loss_mm": 1e-6, "width_deg": 30, "centre_deg": 130}
    half, whole = run(PATCH), run(PATCH | {"centre_deg": 40}, trace)
    assert (half.direction_deg, whole.direction_deg) == (0, 40)
    assert (whole.max_load_kn, whole.delta95_m) == pytest.approx(
        (half.max_load_kn, half.delta95_m), rel=2e-3
    )


def test_a_band_is_a_change_of_section():
    pipe = {"diameter_m": 1.17, "thickness_mm": 20}
    stepped = up75_40(upper_sections=[{"from_height_m": 0.5, "pipe": pipe}])
    (as_section,) = runs_of(stepped | {"pipe": pipe | {"corrosion_loss_mm": 5}})
    (as_band,) = runs_of(up75_40(corroded_areas=[{"to_height_m": 0.5, "loss_mm": 5}]))
    for figure in ("max_load_kn", "delta95_m", "mean_strain95"):
        assert getattr(as_band, figure) == pytest.approx(getattr(as_section, figure), rel=0.02)


def test_it_buckles_where_the_wall_gets_thinner():
    upper = {"from_height_m": 2.5, "pipe": {"diameter_m": 1.17, "thickness_mm": 10}}
    (run,) = runs_of(up75_40(axial_load_ratio=0.05, upper_sections=[upper], shell_model=COARSE))
    assert 2.5 < run.buckle_height_m < 2.8
    assert run.mean_strain95 == run.section_strains95[1] > run.section_strains95[0]


@pytest.mark.parametrize(
    "harm",
    [
        {"shell_model": COARSE | {"imperfection": {"depth_mm": 4}}},
        {"shell_model": COARSE | {"imperfection": {"depth_mm": 6, "waves": 2}}},
        {"corroded_areas": [PATCH]},
    ],
)
def test_an_imperfection_or_rust_weakens_it(harm):
    (sound,), (harmed,) = (runs_of(up75_40(shell_model=COARSE) | each) for each in ({}, harm))
    assert harmed.max_load_kn < 0.99 * sound.max_load_kn


@pytest.mark.parametrize("width", [30, 90, 180, 300])
def test_the_beams_of_a_pier_with_a_patch_are_no_stronger_than_its_shells(width):
    given = up75_40(corroded_areas=[PATCH | {"width_deg": width, "to_height_m": 3}])
    found = driven(given)
    beams = pierwise.pushover(structure_of(given), found.sways[1:]).curves["pier.shear_x_kn"]
    yielded = 8  # steps, which is twice the yield displacement
    assert 1000 * beams[yielded] < 1.01 * found.loads[yielded, 0]


@pytest.mark.parametrize(
    ("envelope", "place"),
    [([0, 80, 100, 98, 92, 50], 3.5), ([0, 100, 90, 120], 1.5), ([0, 100, 96, 120, 115], None)],
)
def test_the_95_percent_state_is_the_first_fall_from_the_peak_so_far(envelope, place):
    assert ultimate_place(np.array(envelope, dtype=float)) == pytest.approx(place)


def test_a_snap_between_two_turning_points_is_the_95_percent_state():
    along = np.array([0, 0.4, 0.6, 0.8, 1, 0, -1])
    loads = np.outer([0, 70, 100, 80, 78, -10, -70], [1.0, 0])
    envelope = envelope_of([0, 4, 6], np.outer(along, [1.0, 0]), loads, has_sides=True)
    assert envelope.at_ultimate(along) == pytest.approx(0.65)


def test_the_mean_strain_is_that_of_the_beams_at_delta95():
    (run,) = runs_of(given := up75_40(shell_model=COARSE))
    beams = pierwise.pushover(structure_of(given), np.linspace(0, run.delta95_m, 50)).curves
    (description,) = pierwise.describe({"structures": [{"id": "P", "column": given}]})
    assert run.mean_strain95 == pytest.approx(beams["pier.strain"][-1], rel=0.01)
    assert run.strain_over_ultimate == pytest.approx(
        run.mean_strain95 / description.ultimate_strain
    )
    assert run.formula_delta95_m == pytest.approx(description.delta95_uniaxial_m, rel=1e-5)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (column(1.17, 30, 0.6), driving.OVERLOADED),
        (column(0.5, 2, 0.01, 60), driving.TOO_FAR),
    ],
)
def test_a_run_that_does_not_reach_the_95_percent_state_gives_no_limit(given, cause):
    (run,) = runs_of(given | {"shell_model": COARSE})
    assert run.no_limit_because == cause
    assert not any(map(run.HasField, ["delta95_m", "mean_strain95"]))
