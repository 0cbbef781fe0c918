"""A few of the drills, one after another in one assessment. `make drills` runs each in full."""

import pytest

from tests.services.drilling import (
    Drill,
    check_that_poison_is_isolated,
    kill_a_worker,
    kill_and_restart,
)
from tests.services.support import fresh_motion, piers
from tests.support import pier, study


@pytest.mark.thorough
def test_an_assessment_outlives_a_worker_the_checker_its_own_service_and_the_database(
    cluster, receiver, tmp_path
):
    content = study(piers(700), [fresh_motion(tmp_path, f"M{i}", seconds=20) for i in range(3)])
    with cluster.front.client() as client:
        Drill(client, receiver, content).run(
            lambda: kill_a_worker(cluster),
            lambda: kill_and_restart(cluster.postgres),
            lambda: kill_and_restart(
                cluster.services["checker"], cluster.services["assessments"], after_s=0
            ),
        )


def test_a_case_that_crashes_its_worker_is_the_only_error(cluster, tmp_path):
    content = study(
        [pier("poison"), pier(height=5)],
        [fresh_motion(tmp_path, peak=1, scale=1.25)],
        inputs=["x_only", "y_only"],
    )
    with cluster.front.client() as client:
        check_that_poison_is_isolated(client, content, tmp_path / "out")
