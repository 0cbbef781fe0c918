import pytest

from benchmarks.impulses import amplifications, in_opensees, paper_runs
from pierwise.assessment.plan import make_plan
from pierwise.inputs.study_file import open_study
from pierwise.standards.ishikawa_impulse import KGF_CM2


@pytest.mark.thorough
def test_peaks_against_opensees(opensees):
    study = paper_runs(lumped=True)
    del study.structures[1:]
    study.motions[0].pulse.durations_ms[:], study.motions[0].pulse.run_s = [10.6], 0.13
    study.motions[0].pulse.time_step_s = 5e-5
    (case,) = make_plan(open_study(study)).cases
    assert amplifications(study)[0] * KGF_CM2 / 1e6 == pytest.approx(in_opensees(case)[0], rel=0.01)
