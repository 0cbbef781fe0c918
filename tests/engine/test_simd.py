import numba
import numpy as np
import pytest

from pierwise.engine.simd import (
    LANES,
    Buffer,
    Lanes,
    Matrix6,
    Vector6,
    Vector8,
    by_lane,
    exp,
    factors_of,
    inverse,
    log,
    over_pivots,
    smallest_pivot,
    substitute_back,
    substitute_forward,
)
from pierwise.engine.simd.memory import recycled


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


@pytest.mark.parametrize("seed", range(3))
def test_an_inverse_and_turning_lanes_about(seed):
    @numba.njit
    def work(matrices, rows):
        matrices[0], rows[0] = inverse(matrices[0]), by_lane(rows[0])

    random = np.random.default_rng(seed)
    given, values = (
        random.normal(size=(6, 6, LANES)) + 6 * np.eye(6)[..., None],
        random.normal(size=(8, 8)),
    )
    matrices, rows = Buffer.of(Matrix6, [given]), Buffer.of(Vector8, [values])
    work(matrices, rows)
    np.testing.assert_allclose(matrices.array[0].T, np.linalg.inv(given.T), atol=1e-12)
    assert np.array_equal(rows.array[0], values.T)


def test_memory_is_used_again_only_once_no_array_of_it_is_left():
    first = Buffer(Lanes, 50_000, recycled)
    address, view = first.address, first.array.reshape(-1)[5:10]
    del first
    assert Buffer(Lanes, 50_000, recycled).address != address
    del view
    held = [Buffer(Lanes, 50_000, recycled) for _ in range(2)]
    assert address in {buffer.address for buffer in held}


def test_a_large_buffer_starts_as_zeros_in_memory_that_was_used():
    for _ in range(12):
        buffer = Buffer(Lanes, 40_000)
        assert not buffer.array.any()
        buffer.array[:] = 1.0
