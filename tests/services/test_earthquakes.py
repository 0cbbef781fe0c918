"""An earthquake has its own records, and one assessment however it is asked for."""

import itertools

import pytest

import pierwise
from pierwise.v1 import earthquake_service_pb2 as api
from pierwise.v1.assessment_service_pb2 import CreateAssessmentRequest, ListInspectionsRequest
from pierwise.v1.inventory_service_pb2 import ListMotionsRequest, UpdateBridgeRequest
from pierwise.v1.motion_pb2 import Motion
from tests.motions.writers import station_files
from tests.services.page.visitor import Visitor
from tests.services.support import events_of, fresh_motion, refused
from tests.support import pier, read_rows, run

# These tests share an inventory, so each takes a place that no other's earthquake reaches.
LATITUDES = itertools.count(40.0, 2.0)


def at(latitude, structure):
    return structure | {"position": {"latitude_deg": latitude, "longitude_deg": 135}}


@pytest.fixture
def last_night(scope):
    """Far to the north of every other test's bridges, since the page and the command take them all."""
    scope.north = next(LATITUDES)
    shaken, calm = at(scope.north + 0.02, pier("shaken")), at(scope.north + 0.5, pier("calm"))
    scope.add(
        [calm, shaken, at(scope.north + 0.25, pier("far"))], [fresh_motion(scope.folder, peak=0.5)]
    )
    scope.set_basis("M")
    folder = scope.folder / "last-night"
    (
        station_files(folder, "NEAR", scope.north, 2400),
        station_files(folder, "CALM", scope.north + 0.5, 30),
    )
    return folder


def upload(scope, files, **fields):
    return scope.client.upload_earthquake(api.Earthquake(id=scope.prefix, **fields), files)


def test_only_its_own_records_act_and_they_join_nothing_else(scope, last_night, webhook, receiver):
    nearer = station_files(scope.folder / "2011", "OLD", scope.north + 0.02, 30, day="2011/03/11")
    scope.client.upload_motion(Motion(id=scope.prefix + "2011", record={"path": "*"}), nearer)
    motions = scope.client.inventory.ListMotions(ListMotionsRequest(page_size=1000))
    scope.run(on_basis=True)
    official = scope.official()

    stored = upload(scope, last_night.iterdir(), name="Last night")
    assert stored.definition.origin_time.ToJsonString() == "2018-01-24T10:51:00Z"
    ended = scope.run(earthquake=stored.name)
    result = scope.client.result(ended.name)
    local = pierwise.assess(pierwise.after_earthquake(scope.study, last_night))
    assert (ended.cases, pierwise.inspection_list(result)) == (16, pierwise.inspection_list(local))

    request = ListInspectionsRequest(parent=ended.name, page_size=2)
    pages = list(scope.client.pages(scope.client.assessments.ListInspections, request))
    rows = [
        (i.rank, i.finding, i.station, round(i.station_km, 1)) for p in pages for i in p.inspections
    ]
    assert rows[::2] == [
        (1, "past its limits", "station/NEAR", 2.2),
        (3, "within its limits", "station/CALM", 0),
    ]
    assert (rows[1][1], "does not mean undamaged" in pages[0].warning) == ("not assessed", True)

    assert scope.client.inventory.ListMotions(ListMotionsRequest(page_size=1000)) == motions
    assert scope.official() == official
    (event,) = events_of(scope, webhook, receiver, "earthquake_assessed")
    assert (event["earthquake"]["name"], event["assessment"]["verdicts"]["failed"]) == (
        "Last night",
        1,
    )
    assert events_of(scope, webhook, receiver, "verdict_changed") == []
    with refused("INVALID_ARGUMENT", "spec.analysis"):
        scope.run(earthquake=stored.name, analysis={"angles_deg": [0]})


def test_a_record_of_another_earthquake_is_refused_and_a_late_station_is_added(scope, last_night):
    old = station_files(scope.folder / "2011", "OLD", scope.north, 30, day="2011/03/11")
    with refused("INVALID_ARGUMENT", "2011-03-11"):
        upload(scope, [*last_night.iterdir(), *old])
    with refused("INVALID_ARGUMENT", "zone"):
        upload(scope, last_night.iterdir(), origin_time={"seconds": 1516823460})  # 19:51 in UTC
    first = upload(scope, last_night.glob("NEAR*"), within_km=30)
    assert upload(scope, last_night.glob("NEAR*")) == first
    with refused("INVALID_ARGUMENT", "OLD.EW"):
        upload(scope, old)
    with refused("INVALID_ARGUMENT", "all the files of that station"):
        upload(scope, [last_night / "NEAR.EW"])
    second = upload(scope, last_night.glob("CALM*"))
    assert [record.id for record in second.records] == ["station/CALM", "station/NEAR"]
    assert (second.revision, second.definition) == (2, first.definition)


def test_the_page_the_api_and_the_command_give_one_list(platform, scope, last_night, browser):
    visitor = Visitor(browser, platform.front, "ja")
    page, words = visitor.page, visitor.words
    visitor.open("Earthquakes")
    page.fill("#earthquake [name=id]", scope.prefix)
    visitor.upload("earthquake", sorted(last_night.iterdir()))
    visitor.press("Assess it now")
    bridge, finding, _, station = visitor.cells("#inspections")[0]
    assert (bridge, station) == (f"1{scope.prefix}shaken", "NEAR 2.2 km")
    assert finding.startswith(words("past its limits"))
    assert "無損傷とは限らず" in page.inner_text("#warning")
    from_the_page = visitor.download("Inspection list (CSV)")

    request = CreateAssessmentRequest(spec={"earthquake": scope.name("", "earthquakes")})
    name = scope.client.wait(scope.client.assessments.CreateAssessment(request).name).name
    out = scope.folder / "out"
    done = run(
        "earthquakes",
        "add",
        scope.prefix,
        "--records",
        last_night,
        "--out",
        out,
        env=platform.front.client_settings,
    )
    assert (done.returncode, "does not mean undamaged" in done.stdout) == (0, True), done.stderr
    through_api = platform.front.http.get(f"/v1/{name}/files/inspection.csv").content
    assert from_the_page.read_bytes() == through_api == (out / "inspection.csv").read_bytes()
    assert read_rows(out / "inspection.csv")[0]["station"] == "station/NEAR"


def test_the_list_has_a_bridges_own_details_and_no_station_that_did_not_shake_it(scope, last_night):
    scope.add([pier("placeless") | {"bridge_id": scope.prefix}])
    details = at(scope.north + 0.01, {"name": "Own name", "route": "Own route"})
    scope.client.inventory.UpdateBridge(
        UpdateBridgeRequest(name=scope.name("", "bridges"), definition=details)
    )
    vertical, _ = station_files(scope.folder / "nearer", "UP", scope.north + 0.01, 30)
    vertical.write_text(vertical.read_text().replace("E-W", "U-D"))
    stored = upload(scope, [*last_night.iterdir(), vertical])
    ended = scope.run(earthquake=stored.name, structure_filter=f"bridge_id = {scope.prefix}")
    (row,) = scope.client.assessments.ListInspections(
        ListInspectionsRequest(parent=ended.name)
    ).inspections
    assert (row.name, row.route, row.station, row.finding) == (
        "Own name",
        "Own route",
        "station/NEAR",
        "past its limits",
    )
