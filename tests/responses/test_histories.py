import numpy as np
from hypothesis import given
from hypothesis import strategies as some

from pierwise.responses.histories import from_history, to_history


@given(some.lists(some.floats(-1e6, 1e6).filter(lambda x: x == 0 or abs(x) > 1e-200), min_size=1))
def test_any_history_comes_back_to_one_part_in_sixteen_million_of_its_peak(values):
    (back,) = from_history(to_history({("pier", "x_m"): np.array(values)}, 0.01)).values()
    assert np.abs(back - values).max() <= 1.0001 * 2**-24 * np.abs(values).max()
