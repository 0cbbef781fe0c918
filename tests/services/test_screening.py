"""A screening on a server is that of the laptop, sets no verdict, and serves after an earthquake."""

import datetime
import itertools
import json

import pytest

import pierwise
from pierwise.client import ServerError
from pierwise.v1 import verdict_service_pb2 as api
from pierwise.v1.assessment_service_pb2 import ListInspectionsRequest
from pierwise.v1.earthquake_service_pb2 import Earthquake
from pierwise.v1.inventory_service_pb2 import DeleteStructureRequest
from tests.inputs.test_hazard_tables import usgs
from tests.motions.writers import station_files
from tests.screening.lists import FEW, HEADER, ROWS, basis, grid_text, listed, screenings, shakemap
from tests.support import pier, read_rows, run, simple_spans, verdict

# North of every other test's bridges.
LATITUDES = itertools.count(70)


@pytest.fixture
def screened(scope):
    scope.north = next(LATITUDES)
    scope.list = listed(scope.folder, [ROWS[0], *ROWS[2:]], north=scope.north, prefix=scope.prefix)
    scope.client.import_inventory(scope.list)
    return scope.run(analysis={"screening": FEW})


def stored(scope, id):
    return scope.client.verdicts.GetScreening(
        api.GetScreeningRequest(name=scope.name(id, "verdicts"))
    )


def test_it_is_the_laptops_and_no_verdict_and_a_model_supersedes_it(scope, screened):
    local = screenings(pierwise.screen(scope.list, **FEW))
    assert screenings(scope.client.result(screened.name)) == local
    assert set(scope.verdicts().values()) == {"not_assessed"}
    assert stored(scope, "old").screening == local[scope.prefix + "old"]
    request = api.ListBridgeVerdictsRequest(filter=f"{scope.filter} AND is_screened = true")
    bridges = scope.client.verdicts.ListBridgeVerdicts(request).bridges
    assert [verdict(each) for each in bridges] == ["not_assessed"] * 4

    again = scope.run(analysis={"screening": FEW})
    assert (again.provenance.cases_computed, stored(scope, "old").assessment) == (0, again.name)
    scope.add([simple_spans("old")])
    assert stored(scope, "old").is_superseded
    assert len(scope.client.verdicts.ListBridgeVerdicts(request).bridges) == 3


def test_a_shakemap_alone_gives_an_inspection_list(scope, screened):
    grid = shakemap(scope.folder, scope.north)
    earthquake = scope.client.upload_earthquake(Earthquake(id=scope.prefix), [], grid)
    assert earthquake.definition.origin_time.ToJsonString() == "2026-03-01T02:03:04Z"
    ended = scope.run(earthquake=earthquake.name)
    page = scope.client.assessments.ListInspections(ListInspectionsRequest(parent=ended.name))

    pierwise.screen(scope.list, scope.folder / "out", report=False, **FEW)
    local = pierwise.inspection_list(pierwise.estimate_damage(scope.folder / "out", shaking=grid))
    assert [(each.structure, each.finding) for each in page.inspections] == [
        (row["structure"], row["finding"]) for row in local
    ]
    first = page.inspections[0].damage_estimate
    assert (basis(first), first.probabilities[3]) == ("sampled_models", local[0]["p_complete"])
    assert "not been compared with observed damage" in page.warning


def inspected(scope, shaking, **definition):
    """By bridge, without the prefix; and the list's warning."""
    sent = scope.client.upload_earthquake(Earthquake(id=scope.prefix, **definition), [], shaking)
    request = ListInspectionsRequest(parent=scope.run(earthquake=sent.name).name)
    page = scope.client.assessments.ListInspections(request)
    return {row.bridge_id.removeprefix(scope.prefix): row for row in page.inspections}, page.warning


def test_a_row_that_has_changed_is_not_estimated_by_its_old_curves(scope, screened):
    rows = [
        ROWS[0].replace("Old Creek", "Another name"),
        "pipe,Ditch,100,8,steel girder,1960,{north}.4,135.2",
    ]
    scope.client.import_inventory(
        listed(scope.folder, rows, north=scope.north, prefix=scope.prefix)
    )
    assert [stored(scope, id).structure_changed for id in ("old", "pipe")] == [False, True]
    found, _ = inspected(scope, shakemap(scope.folder, scope.north))
    assert basis(found["old"].damage_estimate) == "sampled_models"
    assert found["pipe"].reason == "its row has changed since it was screened"
    assert found["pipe"].damage_estimate.probabilities[0] > 0.6


def test_later_stations_join_the_earlier_and_never_replace_a_shakemap(scope, screened):
    def stations(*rows):
        lines = (f"{name},{scope.north + up},135.2,{intensity}" for name, up, intensity in rows)
        (path := scope.folder / "stations.csv").write_text(
            "\n".join(["station,latitude,longitude,jma_intensity", *lines])
        )
        return path

    when = {"origin_time": datetime.datetime(2026, 3, 1, 2, tzinfo=datetime.UTC)}
    inspected(scope, stations(("A", 0.2, 6.5), ("B", 0.4, 6.5)), **when)
    found, _ = inspected(scope, stations(("B", 0.4, 2)))
    assert [found[id].finding for id in ("old", "pipe")] == ["may be damaged", "damage unlikely"]
    grid = shakemap(scope.folder, scope.north)
    shown = scope.client.upload_earthquake(Earthquake(id=scope.prefix), [], grid).shaking
    assert (shown.file, shown.grid.rows, len(shown.sa_g)) == ("grid.xml", 5, 0)
    with pytest.raises(ServerError, match="has a ShakeMap"):
        inspected(scope, stations(("A", 0.2, 2)))


def test_a_whole_bridge_under_another_id_replaces_its_row_for_good(scope, screened):
    def bridge():
        request = api.ListBridgeVerdictsRequest(filter=f'id = "{scope.prefix}old"')
        (found,) = scope.client.verdicts.ListBridgeVerdicts(request).bridges
        return found.structures, found.is_modelled, found.HasField("screening")

    assert bridge() == (1, False, True)
    notes = scope.add([simple_spans("model") | {"bridge_id": scope.prefix + "old"}]).notes
    assert (bridge(), "replaces: 1" in notes[-1]) == ((1, True, False), True)
    scope.add([simple_spans("far")])
    notes = scope.client.import_inventory(scope.list).notes
    assert (bridge(), "lose their model" in notes[-1]) == ((1, True, False), True)

    scope.client.inventory.DeleteStructure(DeleteStructureRequest(name=scope.name("model")))
    found, warning = inspected(scope, shakemap(scope.folder, scope.north))
    assert ("old" in found, f"{scope.prefix}old" in warning) == (False, True)


def test_neither_a_sound_pier_nor_a_weak_record_clears_a_bridge(scope):
    north, id = next(LATITUDES), scope.prefix + "W"
    rows = [f"{id},,40,8,steel girder,1960,{north}.2,135,2,0.06"]
    table = listed(scope.folder, rows, f"{HEADER},spans,seat_m")
    stout = pier(f"{id}-P", height=6, diameter=3, mass=200, thickness_mm=80) | {"bridge_id": id}
    scope.client.import_inventory({"inventories": [{"path": str(table)}], "structures": [stout]})
    scope.run(analysis={"screening": FEW})
    assert not stored(scope, "W-P").is_superseded

    mapped = scope.folder / "grid.xml"
    mapped.write_text(grid_text(north).replace("2026-03-01T02", "2018-01-24T11"))
    for peak, grid, words in [
        (1500, None, "its model has no bearings"),
        (5, mapped, "much weaker"),
    ]:
        files = station_files(scope.folder / str(peak), "ST", north + 0.2, peak)
        sent = scope.client.upload_earthquake(Earthquake(id=f"{id}{peak}"), files, grid)
        request = ListInspectionsRequest(parent=scope.run(earthquake=sent.name).name)
        (row,) = scope.client.assessments.ListInspections(request).inspections
        assert (row.finding, 0 < row.ratio < 1, words in row.reason) == (
            "may be damaged",
            True,
            True,
        )


def test_a_spec_may_name_tables_of_hazard_and_of_assumptions(scope, screened, platform):
    (hazard := scope.folder / "pga.csv").write_text(usgs([(scope.north + 0.2, 135.2)]))
    (own := scope.folder / "own.csv").write_text("fact,when,median\nseat_m,,0.1\n")
    named = {"hazard_curves": [{"path": hazard.name}], "assumptions_path": own.name}
    (spec := scope.folder / "spec.json").write_text(
        json.dumps({"analysis": {"screening": FEW | named}})
    )
    words = "assessments", "start", "--spec", spec, "--structures", scope.filter, "--wait"
    done = run(*words, env=platform.front.client_settings)
    assert done.returncode == 0, done.stderr
    local = screenings(pierwise.screen(scope.list, hazard=hazard, assumptions=own, **FEW))
    assert stored(scope, "old").screening == local[scope.prefix + "old"]
    assert stored(scope, "old").screening.curves[2].annual_rate > 0


@pytest.mark.thorough
def test_the_commands_screen_on_a_server_by_its_records(scope, screened, platform):
    def command(*words):
        done = run(*words, env=platform.front.client_settings)
        assert done.returncode == 0, done.stderr
        return done.stdout

    records, here, there = (scope.folder / name for name in ("records", "here", "there"))
    station_files(records, "ST", scope.north + 0.2, 900)
    words = "screen", scope.list, "--samples", 6, "--records", records, "--no-report", "--out"
    assert "Records that the screening used: 1." in command(*words, here)
    command(*words, there, "--server", platform.front.address)
    assert read_rows(there / "screening.csv") == read_rows(here / "screening.csv")

    command("assessments", "start", "--screen", "--structures", scope.filter, "--wait")
    first = stored(scope, "old")
    assert first.screening.samples == 40
    yearly = "--screen", "--structures", scope.filter, "--cron", "0 2 1 4 *", "--time-zone", "UTC"
    command("schedules", "create", scope.prefix, *yearly)
    command("schedules", "run", scope.prefix, "--wait")
    assert stored(scope, "old").assessment != first.assessment
    adding = "earthquakes", "add", scope.prefix, "--records", records, "--within-km", 30
    command(*adding, "--out", scope.folder / "after")
    bases = {r["structure"]: r["basis"] for r in read_rows(scope.folder / "after/inspection.csv")}
    assert (bases[scope.prefix + "old"], bases[scope.prefix + "pipe"]) == (
        "time_history",
        "class_curve",
    )
