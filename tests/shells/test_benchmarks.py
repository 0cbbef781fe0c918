"""The standard tests of a shell element."""

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.spatial.transform import Rotation

from pierwise.engine.materials.bilinear import Bilinear
from pierwise.engine.shells.band import add_at
from pierwise.engine.shells.model import Shell, Tie, Wall
from pierwise.engine.shells.statics import State, Statics
from pierwise.engine.shells.surface import Surface
from pierwise.engine.shells.ties import Ties
from pierwise.structures.shells.mesh import quadrilaterals

X, Y, Z, ABOUT_FIRST, ABOUT_SECOND, ABOUT_NORMAL = range(6)


def shell_of(positions, axes, corners, thickness, steel, poisson_ratio, tolerance=1e-6):
    held = np.zeros((len(positions), 6), dtype=bool)
    held[:, ABOUT_NORMAL] = True
    wall = Wall(steel, poisson_ratio, -thickness / 2, thickness / 2)
    return Shell(
        np.array(positions, float), axes, held, np.array(corners), [wall] * len(corners), tolerance
    )


def elastic(modulus):
    return Bilinear(modulus, yield_stress=modulus)


def plate(points, corners, *properties):
    return shell_of(
        np.pad(points, [(0, 0), (0, 1)]),
        np.tile(np.eye(3), (len(points), 1, 1)),
        corners,
        *properties,
    )


def cylinder(radius, length, arc_deg, divisions, *properties):
    """Along z. Returns it with its nodes by ring; their axes are round it, along it and outward."""
    along, around = divisions
    z, angle = (
        each.ravel()
        for each in np.meshgrid(
            np.linspace(0, length, along + 1),
            np.radians(np.linspace(0, arc_deg, around + 1)),
            indexing="ij",
        )
    )
    outward = np.stack([np.cos(angle), np.sin(angle), 0 * z], axis=1)
    axis = np.tile([0.0, 0, 1], (len(z), 1))
    axes, rings = (
        np.stack([np.cross(axis, outward), axis, outward], axis=2),
        np.arange(len(z)).reshape(along + 1, -1),
    )
    return shell_of(
        radius * outward + z[:, None] * axis, axes, quadrilaterals(rings), *properties
    ), rings


def hold(shell, nodes, *freedoms):
    shell.held[np.ix_(np.ravel(nodes), freedoms)] = True


def blank(shell):
    return np.zeros(shell.held.shape)


def distorted_patch():
    """MacNeal and Harder's five elements, held at the four outer corners."""
    points = [
        (0, 0),
        (0.24, 0),
        (0.24, 0.12),
        (0, 0.12),
        (0.04, 0.02),
        (0.18, 0.03),
        (0.16, 0.08),
        (0.08, 0.08),
    ]
    corners = [(0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7), (4, 5, 6, 7)]
    shell = plate(points, corners, 0.001, elastic(1e6), 0.25, 1e-13)
    hold(shell, range(4), *range(6))
    return shell


def principal(resultants):
    return np.linalg.eigvalsh(resultants[..., [[0, 2], [2, 1]]]).reshape(-1, 2)


def test_a_distorted_patch_takes_a_constant_stretch():
    statics = Statics(shell := distorted_patch())
    x, y, _ = shell.positions.T
    exact = blank(shell)
    exact[:, X], exact[:, Y] = 1e-6 * (x + y / 2), 1e-6 * (y + x / 2)
    assert statics.advance(blank(shell), exact * shell.held)
    assert statics.state.positions - shell.positions == pytest.approx(exact[:, :3], abs=1e-12)
    # The stresses are 4/3 both ways, and 0.4 in shear.
    forces = principal(statics.surface.resultants[..., :3])
    assert forces == pytest.approx(np.tile([4 / 3 - 0.4, 4 / 3 + 0.4], (20, 1)) * 0.001, rel=1e-5)


def test_a_distorted_patch_takes_a_constant_curvature():
    statics = Statics(shell := distorted_patch())
    x, y, _ = shell.positions.T
    exact = blank(shell)
    exact[:, Z] = 1e-4 * (x * x + x * y + y * y) / 2
    exact[:, ABOUT_FIRST], exact[:, ABOUT_SECOND] = 1e-4 * (y + x / 2), -1e-4 * (x + y / 2)
    assert statics.advance(blank(shell), exact * shell.held)
    assert statics.state.positions[:, Z] == pytest.approx(exact[:, Z], rel=1e-4, abs=1e-15)
    moments = principal(-statics.surface.resultants[..., 3:])
    assert moments == pytest.approx(
        np.tile([4 / 3 - 0.4, 4 / 3 + 0.4], (20, 1)) * 1e-7 / 12, rel=1e-4
    )


def small_pipe():
    shell, rings = cylinder(0.5, 0.4, 120, (3, 4), 0.02, Bilinear(200e9, 315e6), 0.3)
    hub = len(shell.positions)
    return Shell(
        np.vstack([shell.positions, [0, 0, 0.4]]),
        np.vstack([shell.axes, np.eye(3)[None]]),
        np.vstack([shell.held, np.zeros(6, dtype=bool)]),
        shell.corners,
        shell.walls,
        1.0,
        [Tie(hub, node, np.array([1e9, 2e9, 3e9])) for node in rings[-1]],
    )


@pytest.mark.parametrize("seed", range(4))
def test_a_rigid_rotation_of_any_size_strains_nothing(seed):
    shell, turn = small_pipe(), Rotation.random(random_state=seed).as_matrix()
    turned = shell.positions @ turn.T + [3, -2, 1], turn @ shell.axes
    for part in Surface(shell), Ties(shell):
        assert abs(part.forces(*turned)).max() < 1e-10 * 315e6


@pytest.mark.parametrize("kind", [Surface, Ties])
def test_the_stiffness_is_the_derivative_of_the_forces(kind):
    shell, random = small_pipe(), np.random.default_rng(0)
    part, size, free = kind(shell), shell.held.size, ~shell.held
    state = State(shell.positions, shell.axes).moved(
        random.normal(0, [0.004] * 3 + [0.1] * 3, free.shape) * free
    )

    def forces(movements):
        add_at(
            part.freedoms.ravel(),
            part.forces(*state.moved(movements)).ravel(),
            found := np.zeros(size),
        )
        return found

    resistance, stiffness, kept = forces(blank(shell)), np.zeros((size, size)), part.rows >= 0
    np.add.at(
        stiffness, (part.rows[kept], part.columns[kept]), part.stiffness().reshape(kept.shape)[kept]
    )
    stiffness += stiffness.T - np.diag(np.diag(stiffness))
    change = random.normal(0, 1e-7, free.shape) * free
    found = (forces(change) - forces(-change)) / 2
    # The moments are about axes that turn, which adds half of their cross product with the turn.
    found.reshape(-1, 6)[:, 3:] += np.cross(change[:, 3:], resistance.reshape(-1, 6)[:, 3:]) / 2
    expected = stiffness @ change.ravel()
    assert found[free.ravel()] == pytest.approx(
        expected[free.ravel()], abs=1e-3 * abs(expected).max()
    )


def scordelis_lo_roof(count):
    """A quarter of it, with its crown along x. Returns the sag of its free edge, over 0.3024."""
    shell, rings = cylinder(25, 25, 40, (count, count), 0.25, elastic(4.32e8), 0.0, 1e-5)
    hold(shell, rings[0], X, Y, ABOUT_SECOND)
    hold(shell, rings[-1], Z, ABOUT_FIRST)
    hold(shell, rings[:, 0], Y, ABOUT_SECOND)
    loads, small = blank(shell), 1e-4
    np.add.at(loads[:, X], shell.corners, -small * 90 * 25 * 25 * np.radians(40) / (4 * count**2))
    statics = Statics(shell)
    assert statics.advance(loads, blank(shell))
    return (shell.positions - statics.state.positions)[rings[-1, -1], X] / small / 0.3024


def pinched_cylinder(count):
    """An eighth of it, between diaphragms. Returns the dent under the load, over 1.8248e-5."""
    shell, rings = cylinder(300, 300, 90, (count, count), 3, elastic(3e6), 0.3, 1e-3)
    hold(shell, rings[0], X, Y, ABOUT_SECOND)
    hold(shell, rings[-1], Z, ABOUT_FIRST)
    hold(shell, rings[:, 0], Y, ABOUT_SECOND)
    hold(shell, rings[:, -1], X, ABOUT_SECOND)
    loads, pinch = blank(shell), 100.0
    loads[rings[-1, 0], X] = -pinch / 4
    statics = Statics(shell)
    assert statics.advance(loads, blank(shell))
    return (shell.positions - statics.state.positions)[rings[-1, 0], X] / pinch / 1.8248e-5


@pytest.mark.parametrize(
    ("problem", "counts"), [(scordelis_lo_roof, (8, 16, 32)), (pinched_cylinder, (12, 24, 48))]
)
def test_the_obstacle_course_converges_on_its_answers(problem, counts):
    coarse, fine, finest = map(problem, counts)
    print(problem.__name__, coarse, fine, finest)
    assert finest == pytest.approx(1, abs=0.01)
    assert abs(finest - fine) < 0.4 * abs(fine - coarse)


def test_a_strip_rolls_into_a_circle():
    count, length, thickness, modulus = 64, 12.0, 0.1, 1.2e6
    points = [(x, y) for x in np.linspace(0, length, count + 1) for y in (1.0, 0.0)]
    nodes = np.arange(len(points)).reshape(-1, 2)
    shell = plate(points, quadrilaterals(nodes), thickness, elastic(modulus), 0.0, 1e-4)
    hold(shell, nodes[0], *range(6))
    hold(shell, nodes, Y, ABOUT_FIRST)  # A moment that follows the tip would otherwise twist it.
    statics, loads, radius = Statics(shell), blank(shell), length / (2 * np.pi)
    for share in np.linspace(0, 1, 41)[1:]:
        loads[nodes[-1], ABOUT_SECOND] = -share * modulus * thickness**3 / 12 / radius / 2
        assert statics.advance(loads.copy(), blank(shell))
    turn = shell.positions[:, X] / radius
    exact = radius * np.stack([np.sin(turn), 1 - np.cos(turn)], axis=1)
    apart = np.hypot(*(statics.state.positions[:, [X, Z]] - exact).T).max() / length
    print("strip", apart)
    assert apart < 0.005


def test_a_cylinder_buckles_at_the_classical_stress():
    """A quarter of it, between planes of symmetry, so that nothing disturbs it before it buckles."""
    radius, thickness, modulus = 1.0, 0.01, 200e9
    length = 2 * np.pi * np.sqrt(radius * thickness) / (12 * (1 - 0.3**2)) ** 0.25
    shell, rings = cylinder(radius, length, 90, (32, 48), thickness, elastic(modulus), 0.3, 1.0)
    hold(shell, rings[[0, -1]], Z, ABOUT_FIRST)
    hold(shell, rings[:, 0], Y, ABOUT_SECOND)
    hold(shell, rings[:, -1], X, ABOUT_SECOND)
    classical = modulus * thickness / radius / np.sqrt(3 * (1 - 0.3**2))

    def stability(share):
        """Under an even shortening that gives this share of the classical stress."""
        strain, statics = share * classical / modulus, Statics(shell)
        statics.state = State(
            shell.positions * np.exp([0.3 * strain, 0.3 * strain, -strain]), shell.axes
        )
        return 1.0 if statics.is_stable() else -1.0

    found = brentq(stability, 0.9, 1.1, xtol=0.002)
    print("buckles at", found)
    assert found == pytest.approx(1, abs=0.02)
