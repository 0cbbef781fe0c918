import numba
import numpy as np

from pierwise.engine.simd import (
    Buffer,
    Lanes,
    Matrix6,
    Vector6,
    exp,
    factors_of,
    log,
    over_pivots,
    smallest_pivot,
    substitute_back,
    substitute_forward,
)


def test_exp_and_log_agree_with_numpy():
    @numba.njit
    def both(values, exponentials, logarithms):
        for i in range(len(values)):
            exponentials[i], logarithms[i] = exp(values[i]), log(abs(values[i]))

    random = np.random.default_rng(0)
    x = random.choice([-1, 1], (500, 8)) * 10 ** random.uniform(-20, 2.4, (500, 8))
    exponentials, logarithms = Buffer(Lanes, 500), Buffer(Lanes, 500)
    both(Buffer.of(Lanes, x), exponentials, logarithms)
    np.testing.assert_allclose(exponentials.array, np.exp(x), rtol=1e-12)
    np.testing.assert_allclose(logarithms.array, np.log(np.abs(x)), atol=1e-12)


def test_each_lane_solves_with_its_own_matrix_and_knows_if_it_is_definite():
    @numba.njit
    def solve(matrices, values, pivots):
        factors = factors_of(matrices[0])
        pivots[0] = smallest_pivot(factors)
        scaled = over_pivots(factors, substitute_forward(factors, values[0]))
        values[0] = substitute_back(factors, scaled)

    random = np.random.default_rng(1)
    roots, loads = random.normal(size=(8, 6, 6)), random.normal(size=(8, 6))
    matrices = roots @ roots.transpose(0, 2, 1) + np.linspace(-1, 1, 8)[:, None, None] * np.eye(6)
    values, pivots = Buffer.of(Vector6, [loads.T]), Buffer(Lanes, 1)
    solve(Buffer.of(Matrix6, [matrices.transpose(1, 2, 0)]), values, pivots)
    exact = np.linalg.solve(matrices, loads[..., None])[..., 0]
    np.testing.assert_allclose(values.array[0].T, exact, rtol=1e-8)
    definite = np.linalg.eigvalsh(matrices)[:, 0] > 0
    assert 0 < definite.sum() < 8
    assert ((pivots.array[0] > 0) == definite).all()
