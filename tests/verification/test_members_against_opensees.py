import importlib

import pytest

import pierwise
from tests.verification.test_tsuboi_2007 import kobe


@pytest.mark.parametrize(
    "record", [pytest.param("jma_kobe", marks=pytest.mark.thorough), "takatori"]
)
@pytest.mark.parametrize("kind", ["box pier", "portal"])
def test_a_fibre_model_under_a_real_record(opensees, records, kind, record):
    members, motion = importlib.import_module("benchmarks.members"), kobe(records, record)
    field, model, _ = members.KINDS[kind]
    (case,) = pierwise.assess(members.study_of(field, [model], motion)).cases
    theirs, _ = members.in_opensees(kind, model, motion, fine=True)
    print(
        f"{kind}, {record}: {case.peak_displacement_m:.4f} against {theirs:.4f} m, ratio {case.ratio:.2f}"
    )
    assert case.ratio > 0.5, "it hardly yields, so this shows little"
    assert case.peak_displacement_m == pytest.approx(theirs, rel=0.03)
