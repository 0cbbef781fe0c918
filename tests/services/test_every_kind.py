"""What the local command finds, a server finds too."""

import pytest

import pierwise
from pierwise.checks.shell_limits import SOURCE
from pierwise.client import ServerError
from pierwise.client.uploads import with_contents
from pierwise.v1.assessment_service_pb2 import SubmitStudyRequest
from pierwise.v1.checker_service_pb2 import RecheckAssessmentRequest
from tests.motions.writers import station_files
from tests.services.support import fresh_motion, without_provenance
from tests.shells.support import shell_limited_pier
from tests.support import bridge, concrete_pier, pier, read_rows, simple_spans, solid_pier, study


def assert_alike(client, given):
    name = client.wait(client.submit(given).name).name
    assert without_provenance(client.result(name)) == without_provenance(pierwise.assess(given))
    return name


def test_bridges_and_variants(client, tmp_path):
    given = study([bridge(), concrete_pier()], [fresh_motion(tmp_path)], angle_step_deg=30)
    assert_alike(
        client, given | {"variants": [{"name": "v", "change": {"bridge": {"radius_m": 90}}}]}
    )


def test_ordinary_bridges_and_their_retrofits(client, tmp_path):
    sliding = {"sliding": {"friction": 0.05, "travel_m": 2}}
    short = simple_spans("short", spans=[30], bearing=sliding, seat_m=0.15, gap_m=None)
    wanted = {"unit_costs": [{"measure": "seat_extension", "each": 5}], "budget": 10}
    given = study([short], [fresh_motion(tmp_path)], retrofit=wanted)
    name = assert_alike(client, given)
    client.save(name, tmp_path / "out", report=False)
    (row,) = read_rows(tmp_path / "out/programme.csv")
    assert (row["bridge_id"], row["chosen"]) == ("short", "true")


@pytest.mark.thorough
def test_limits_from_shells_are_found_on_ray_and_survive_a_recheck(client, tmp_path):
    piers = [shell_limited_pier(name) for name in "AB"]
    name = assert_alike(client, study(piers, [fresh_motion(tmp_path)]))
    there = client.result(name)
    assert {case.checks[0].source for case in there.cases} == {SOURCE}
    assert [len(each.description.buckling[0].runs) for each in there.structures] == [9, 9]

    request = RecheckAssessmentRequest(name=name, criteria={"safety_factor": 2})
    again = client.result(client.wait(client.checker.RecheckAssessment(request).name).name)
    assert [case.ratio for case in again.cases] == pytest.approx(
        [2 * case.ratio for case in there.cases]
    )


def test_a_server_never_opens_the_boring_log_that_a_structure_names(client, tmp_path):
    (log := tmp_path / "log.csv").write_text("thickness_m,soil,n_value\n10,sand,8\n")
    given = pierwise.load_study({"structures": [concrete_pier()]})
    given.structures[0].column.foundation.boring_log.path = str(log)
    with pytest.raises(ServerError, match="only a study file can name a table"):
        client.assessments.SubmitStudy(with_contents(SubmitStudyRequest(), given.structures, []))


def test_pulses(client):
    """The last digits of the modes depend on how many threads found them."""
    pulse = {"id": "p", "pulse": {"durations_ms": [2, 20], "incident_stress_mpa": 3}}
    given = {"structures": [solid_pier(elastic_modulus_gpa=30)], "motions": [pulse]}
    there, here = client.result(client.wait(client.submit(given).name).name), pierwise.assess(given)
    assert [case.ratio for case in there.cases] == pytest.approx(
        [case.ratio for case in here.cases]
    )
    assert min(case.ratio for case in here.cases) > 1


def test_fragility_and_its_ranking(client, tmp_path):
    fragility = {
        "sampling": {"count": 2, "mass_cov": 0.1},
        "hazard_curves": [{"intensities": [0.1, 9], "annual_rates": [0.1, 1e-6]}],
    }
    criteria = {"rank_by": "annual_rate", "importance_weights": [{"importance": "B", "weight": 50}]}
    structures = [pier("a"), pier("b", mass=250) | {"importance": "B"}]
    assert_alike(
        client,
        study(
            structures, [fresh_motion(tmp_path, id) for id in "MNO"], criteria, fragility=fragility
        ),
    )


def test_after_an_earthquake(client, tmp_path):
    station_files(tmp_path / "records", "S", 35.0, peak=500)
    structures = [
        pier(str(north)) | {"position": {"latitude_deg": north, "longitude_deg": 135}}
        for north in (35.01, 36)
    ]
    assert_alike(
        client, pierwise.after_earthquake({"structures": structures}, tmp_path / "records")
    )
