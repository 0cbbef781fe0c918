import numpy as np
import pytest

from pierwise.verification.strain_path import strained
from tests.engine.test_materials import GRADES, in_steps, steel
from tests.shells.points import Point, von_mises

# Large and small loops, on the plateau and off it, some of which fall short of the memory line.
TURNS = [0.004, -0.004, 0.02, 0.01, 0.03, -0.02, -0.012, -0.03, 0.001, -0.002, 0.05, 0.0]


def wandering(seed, steps):
    """A random path in ε1, ε2 and γ, with sharp turns."""
    corners = np.cumsum(np.random.default_rng(seed).normal(0, 0.004, (20, 3)), axis=0)
    return np.stack([in_steps(each, steps) for each in corners.T], axis=1)


def stresses_along(material, strains):
    point = Point(material)
    return np.array([point.respond(strain)[0] for strain in strains])


@pytest.mark.parametrize("steps", [5, 40])
@pytest.mark.parametrize("material", [steel("BILINEAR"), *(steel(grade=grade) for grade in GRADES)])
def test_under_uniaxial_stress_it_is_the_uniaxial_law(material, steps):
    strains, point = in_steps(TURNS, steps), Point(material)
    found = [point.pull(strain) for strain in strains]
    assert found == pytest.approx(strained(material, strains)[0], abs=0.005 * material.yield_stress)


@pytest.mark.parametrize("law", ["BILINEAR", "TWO_SURFACE"])
@pytest.mark.parametrize(
    ("strain", "stress"),
    [((0, 0, 1), (0, 0, 3**-0.5)), ((1, 1, 0), (1, 1, 0)), ((1, -1, 0), (3**-0.5, -(3**-0.5), 0))],
)
def test_it_yields_by_von_mises(law, strain, stress):
    material = steel(law)
    found = stresses_along(material, np.outer(in_steps([0.0028], 20), strain))[-1]
    # By then the bilinear steel has hardened by a little.
    allowed = 0.03 if law == "BILINEAR" else 1e-4
    assert found / material.yield_stress == pytest.approx(stress, abs=allowed)


@pytest.mark.parametrize("seed", range(5))
def test_the_bilinear_tangent_is_the_derivative_of_the_stress(seed):
    point, (*path, last) = Point(steel("BILINEAR")), wandering(seed, 2)
    for strain in path:
        point.respond(strain)
    tangent = point.respond(last, commits=False)[1]
    ahead, behind = (
        np.array([point.respond(last + change, commits=False)[0] for change in side * np.eye(3)])
        for side in (1e-6, -1e-6)
    )
    assert (ahead - behind) / 2e-6 == pytest.approx(tangent, abs=1e-3 * abs(tangent).max())


def test_the_cyclic_law_converges_as_its_steps_shorten():
    *others, finest = (
        np.vstack([stresses_along(steel(), wandering(seed, n))[n - 1 :: n] for seed in range(5)])
        for n in (4, 64, 512)
    )
    coarse, fine = (von_mises(each - finest).mean() for each in others)
    assert fine < min(0.25 * coarse, 0.03 * steel().yield_stress)


@pytest.mark.parametrize("steps", [10, 1000])
def test_a_stress_that_keeps_turning_stays_within_the_bounding_surface(steps):
    turns, material = np.arange(1, 8 * steps + 1) / steps, steel()
    circling = np.stack(
        [np.cos(2 * np.pi * turns), 0 * turns, 2 * np.sin(2 * np.pi * turns)], axis=1
    )
    reached = von_mises(stresses_along(material, 0.002 * turns[:, None] * circling))
    assert reached[: 2 * steps].max() == pytest.approx(material.yield_stress, rel=1e-3)
    assert material.yield_stress < reached[-1] < reached.max() + 1 < material.tensile_strength
