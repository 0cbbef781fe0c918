"""Box piers by M-φ."""

import numpy as np
import pytest

import pierwise
from pierwise.standards.cross_sections import DrawnBox, Wall
from pierwise.standards.nishikawa_box_piers import LoadedSection
from pierwise.verification.rows import reference
from tests.support import ROOT

EXAMPLE = ROOT / "examples/box-specimens.yaml"
SPECIMENS = reference("box_specimens.csv")


def column(name):
    return np.array([float(row[name]) for row in SPECIMENS])


def test_h8s_printed_rf_cannot_give_its_printed_displacement():
    """It differs from H6 only by a lower RF, which allows more. Yet the paper gives it less."""
    h6, h8 = SPECIMENS[-2:]
    inputs = list(h6)[1:8]
    assert [name for name in inputs if h6[name] != h8[name]] == ["rf"]
    assert float(h8["rf"]) < float(h6["rf"])
    assert float(h8["paper_displacement_mm"]) < 0.7 * float(h6["paper_displacement_mm"])
    ours = pierwise.describe(EXAMPLE)
    assert ours[-1].allowable_displacement_m > ours[-2].allowable_displacement_m


@pytest.mark.parametrize("index", [0, 10, 17])
def test_the_inverse_gives_back_equation_2_from_the_papers_own_displacement(index):
    study, row = pierwise.load_study(EXAMPLE), SPECIMENS[index]
    test, calculated = (
        study.structures[index].column.test,
        float(row["paper_displacement_mm"]) / 1000,
    )
    # Eq. 1: a rig that adds 4 mm at yield adds 6 mm at one and a half times that load.
    test.displacement_m, test.yield_displacement_excess_m = calculated + 0.006, 0.004
    test.max_load_kn, test.yield_load_kn = 1500, 1000
    described = pierwise.describe(study)[index]
    assert described.allowable_displacement_m == pytest.approx(calculated)
    assert described.allowable_strain_ratio == pytest.approx(20 - 25 * float(row["rf"]), rel=0.03)


def test_a_solid_rectangle_without_hardening_gives_the_textbook_curve():
    """All web: M = My (3 − (φy/φ)²)/2, and with an axial force the plastic moment falls by n²."""
    rectangle = DrawnBox(2.0, 2.0, Wall(0.0), Wall(0.0), 1.0, (1 / 3, 1 / 3))
    unloaded, loaded = (LoadedSection(rectangle, "x", 1000.0, 1.0, 0.0, n) for n in (0.0, 0.4))
    _, curvature, moment = unloaded.at_compression(4)
    assert (curvature, moment) == pytest.approx((0.004, (3 - 1 / 16) / 6), rel=1e-3)
    assert loaded.at_compression(1).force == pytest.approx(0.6 / 3)
    assert loaded.at_compression(60).force == pytest.approx((1 - 0.4**2) / 2, rel=2e-3)
