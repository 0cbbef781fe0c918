"""A case that takes its worker down. The other faults are in `make drills`."""

from tests.services.drilling import check_that_poison_is_isolated
from tests.services.support import fresh_motion
from tests.support import pier, study


def test_a_case_that_crashes_its_worker_is_the_only_error(cluster, tmp_path):
    content = study(
        [pier("poison"), pier(height=5)],
        [fresh_motion(tmp_path, peak=1, scale=1.25)],
        inputs=["x_only", "y_only"],
    )
    with cluster.front.client() as client:
        check_that_poison_is_isolated(client, content, tmp_path / "out")
