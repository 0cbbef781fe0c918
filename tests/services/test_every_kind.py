"""What the local command finds, a server finds too."""

import pierwise
from tests.motions.writers import station_files
from tests.services.support import fresh_motion, without_provenance
from tests.support import bridge, concrete_pier, pier, solid_pier, study


def assert_alike(client, given):
    name = client.wait(client.submit(given).name).name
    assert without_provenance(client.result(name)) == without_provenance(pierwise.assess(given))


def test_bridges_variants_and_pulses(client, tmp_path):
    motions = [
        fresh_motion(tmp_path),
        {"id": "p", "pulse": {"durations_ms": [20], "incident_stress_mpa": 3}},
    ]
    given = study(
        [bridge(), concrete_pier(), solid_pier(elastic_modulus_gpa=30)], motions, angle_step_deg=30
    )
    assert_alike(
        client, given | {"variants": [{"name": "v", "change": {"bridge": {"radius_m": 90}}}]}
    )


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
