"""The three ordinary examples against OpenSeesPy models that are written from their study files."""

import numpy as np
import pytest

from benchmarks.ordinary_bridges import NAMES, STEP, example, ours, strongest_parts, theirs


@pytest.fixture(scope="module")
def kobe(records, tmp_path_factory):
    return list(zip(*strongest_parts(records, tmp_path_factory.mktemp("kobe")), strict=True))


@pytest.mark.thorough
@pytest.mark.exhaustive
@pytest.mark.parametrize("name", NAMES)
def test_the_median_difference_over_five_records(opensees, kobe, name):
    motions, grounds = kobe
    # OpenSees takes a broken bearing out only between steps, which at our step moves a peak by a third.
    step = STEP / 4 if name == "simple-steel-spans" else STEP
    other = [theirs(example(name), each, step) for each in grounds]
    own = ours(example(name), list(motions))
    ratios = own / other
    print(ratios.round(2), np.median(ratios, axis=0).round(2), sep="\n")
    assert np.median(ratios, axis=0) == pytest.approx(1, abs=0.10)
    assert np.median(own, axis=0) == pytest.approx(np.median(other, axis=0), rel=0.10)


@pytest.mark.thorough
@pytest.mark.parametrize("name", NAMES)
def test_halving_the_step(kobe, name):
    whole, half = (
        np.median(ours(example(name), list(kobe[0]), step), axis=0) for step in (STEP, STEP / 2)
    )
    print((half / whole).round(3))
    assert half == pytest.approx(whole, rel=0.05)
