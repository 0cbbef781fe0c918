"""What the local command finds, a server finds too."""

import pytest

import pierwise
from tests.motions.writers import station_files
from tests.services.support import fresh_motion, without_provenance
from tests.support import bridge, concrete_pier, pier, solid_pier, study


def assert_alike(client, given):
    name = client.wait(client.submit(given).name).name
    assert without_provenance(client.result(name)) == without_provenance(pierwise.assess(given))


def test_bridges_and_variants(client, tmp_path):
    given = study([bridge(), concrete_pier()], [fresh_motion(tmp_path)], angle_step_deg=30)
    assert_alike(
        client, given | {"variants": [{"name": "v", "change": {"bridge": {"radius_m": 90}}}]}
    )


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
