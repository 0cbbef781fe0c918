import threading
from concurrent.futures import ThreadPoolExecutor

import grpc
import numpy as np
import pytest
from google.rpc.error_details_pb2 import BadRequest
from grpc_status import rpc_status
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as some

import pierwise
from pierwise.assessment.plan import make_plan
from pierwise.client import ServerError, resource_name
from pierwise.inputs.study_file import open_study
from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1.inventory_service_pb2_grpc import InventoryServiceStub
from pierwise.v1.motion_pb2 import Motion
from tests.services.stack import until
from tests.services.support import as_structure, piers, refused
from tests.services.test_access import bearing, channel_to
from tests.support import burst, motion, pier

TABLE = "id,height_m,diameter_m,thickness_mm,ground_type,owner\n{0}A,6,1.17,20,II,city\n{0}B,7,{1},20,II,港\n"


def get(scope, id):
    return scope.client.inventory.GetStructure(api.GetStructureRequest(name=scope.name(id)))


def listed(scope, text="", page_size=0):
    request = api.ListStructuresRequest(
        filter=f"{scope.filter} AND ({text})" if text else scope.filter, page_size=page_size
    )
    pages = scope.client.pages(scope.client.inventory.ListStructures, request)
    return [s.definition.id.removeprefix(scope.prefix) for page in pages for s in page.structures]


def test_revisions_never_change_and_outlive_their_structure(scope):
    inventory, name = scope.client.inventory, scope.name("A/1 %")
    create = api.CreateStructureRequest(definition=as_structure(pier(scope.prefix + "A/1 %")))
    first = inventory.CreateStructure(create)
    with refused("ALREADY_EXISTS"):
        inventory.CreateStructure(create)
    second = scope.corrode("A/1 %", 2)
    assert (first.name, first.revision, second.revision) == (name, 1, 2)
    assert second.definition.column.pipe.diameter_m == 1.17
    assert scope.corrode("A/1 %", 2) == second

    with refused("ABORTED", "changed"):
        inventory.DeleteStructure(api.DeleteStructureRequest(name=name, etag=first.etag))
    inventory.DeleteStructure(api.DeleteStructureRequest(name=name, etag=second.etag))
    with refused("NOT_FOUND"):
        get(scope, "A/1 %")
    assert inventory.GetStructure(api.GetStructureRequest(name=f"{name}/revisions/1")) == first
    third = inventory.CreateStructure(create)
    history = inventory.ListStructureRevisions(api.ListStructureRevisionsRequest(name=name))
    assert list(history.structures) == [third, second, first]
    assert third.etag != first.etag


def test_of_writers_with_one_etag_only_one_wins_and_with_none_all_count(scope):
    scope.add([pier()])

    def label(i, etag=""):
        request = api.UpdateStructureRequest(
            name=scope.name("P"), definition={"labels": {f"k{i}": "v"}}, etag=etag
        )
        try:
            return scope.client.inventory.UpdateStructure(request) and "OK"
        except ServerError as error:
            return error.code.name

    with ThreadPoolExecutor(8) as pool:
        assert sorted(pool.map(label, range(8), [get(scope, "P").etag] * 8)) == ["ABORTED"] * 7 + [
            "OK"
        ]
        assert set(pool.map(label, range(8, 16))) == {"OK"}
    assert len(get(scope, "P").definition.labels) == 9


def test_a_mask_clears_what_it_names_and_the_request_lacks(scope):
    scope.add([pier(corrosion_loss_mm=2) | {"labels": {"a.b": "1", "c": "2"}}])
    paths = ["column.mass_t", "column.pipe.corrosion_loss_mm", "labels.a.b"]
    after = scope.client.inventory.UpdateStructure(
        api.UpdateStructureRequest(name=scope.name("P"), update_mask={"paths": paths})
    )
    assert after.definition == as_structure(
        pier(scope.prefix + "P", mass=None) | {"labels": {"c": "2"}}
    )
    with refused("INVALID_ARGUMENT", "Did you mean height_m"):
        scope.client.inventory.UpdateStructure(
            api.UpdateStructureRequest(
                name=scope.name("P"), update_mask={"paths": ["column.hieght_m"]}
            )
        )


def test_a_bad_definition_is_refused_with_its_field_in_the_standard_details(platform, scope):
    bad = as_structure(pier(scope.prefix))
    bad.column.pipe.diameter_m = 1170
    with channel_to(platform.front) as channel, pytest.raises(grpc.RpcError) as caught:
        InventoryServiceStub(channel).CreateStructure(
            api.CreateStructureRequest(definition=bad), metadata=bearing(platform.front.token)
        )
    assert rpc_status.from_call(caught.value).details[0].Unpack(details := BadRequest())
    assert [v.field for v in details.field_violations] == ["definition.column.pipe.diameter_m"]
    (problem,) = scope.client.inventory.ValidateStructure(
        api.ValidateStructureRequest(definition=bad)
    ).problems
    assert (problem.field, "metres" in problem.remedy) == ("column.pipe.diameter_m", True)
    assert listed(scope) == []


def test_a_field_from_a_later_release_is_not_passed_over(scope):
    later = as_structure(pier(scope.prefix))
    later.column.MergeFromString(b"\xf8\x3e\x01")  # field 1007
    with refused("INVALID_ARGUMENT", "does not know"):
        scope.client.inventory.CreateStructure(api.CreateStructureRequest(definition=later))


def test_describe_agrees_with_the_local_command(scope):
    scope.add([pier(mass=None)])
    described = scope.client.inventory.DescribeStructure(
        api.DescribeStructureRequest(name=scope.name("P"))
    )
    assert described == pierwise.describe(scope.study)[0]


def test_filters_and_pages(scope):
    bridge = scope.prefix + "bridge"
    scope.add(
        [
            pier("a")
            | {"route": "R 1", "labels": {"owner": "city", "管理 者": "港"}, "bridge_id": bridge},
            pier("b", ground="I")
            | {"route": "R 1", "position": {"latitude_deg": 35, "longitude_deg": 139}},
            pier("c") | {"name": '100% o\'Neil "x"', "labels": {"owner": "state"}},
            {"id": "d"},
        ]
    )
    linked = api.UpdateBridgeRequest(
        name=f"bridges/{bridge}", definition={"external_ids": {"erp": "7"}}
    )
    assert scope.client.inventory.UpdateBridge(linked).definition.route == "R 1"
    for text, expected in {
        'route = "R 1"': "ab",
        'route = "R 1" AND ground_type = II': "a",
        "ground_type = I OR labels.owner = state AND route != x": "bc",
        "labels.owner != city": "bcd",
        'labels."管理 者" = 港': "a",
        "labels.owner : TAT": "c",
        'name : "%"': "c",
        "name : _": "",
        r'name = "100% o' + "'" + r'Neil \"x\""': "c",
        'name = "\' OR 1=1 --"': "",
        "latitude_deg > 34.5": "b",
        "NOT latitude_deg > 34.5": "acd",
        'kind = ""': "d",
        "bridge.external_ids.erp = 7": "a",
    }.items():
        assert "".join(listed(scope, text)) == expected, text
    assert listed(scope, page_size=3) == listed(scope, page_size=1) == list("abcd")
    for text, words in {
        "rout = 1": "Did you mean route",
        "route": "comparison",
        'name = "x': "cannot be read",
        "(" * 30: "nested",
    }.items():
        with refused("INVALID_ARGUMENT", words):
            listed(scope, text)
    token = scope.client.inventory.ListStructures(
        api.ListStructuresRequest(page_size=1)
    ).next_page_token
    for request in ({"page_token": token, "filter": "id > a"}, {"page_token": "x"}):
        with refused("INVALID_ARGUMENT", "not for this list"):
            scope.client.inventory.ListStructures(api.ListStructuresRequest(**request))
    with refused("FAILED_PRECONDITION", "belongs to it"):
        scope.client.inventory.DeleteBridge(api.DeleteBridgeRequest(name=f"bridges/{bridge}"))


WORDS = [
    "id",
    "labels.a",
    "ground_type",
    "latitude_deg",
    "AND",
    "OR",
    "NOT",
    *"()=:<\"'\\%!",
    "II",
    "1e999",
    "\0",
    "橋",
]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=150)
@given(some.lists(some.sampled_from(WORDS), max_size=7).map(" ".join))
def test_any_filter_is_answered_or_refused_as_bad_input(client, text):
    try:
        code = (
            client.inventory.ListStructures(api.ListStructuresRequest(filter=text, page_size=1))
            and "OK"
        )
    except ServerError as error:
        code = error.code.name
    assert code in ("OK", "INVALID_ARGUMENT")


def test_a_dry_run_and_a_repeat_change_nothing(scope):
    content = {
        "structures": piers(3, scope.prefix),
        "motions": [motion(scope.folder, scope.prefix)],
    }
    dry = scope.client.import_inventory(content, dry_run=True)
    assert (dry.structures.created, dry.motions.created, listed(scope)) == (3, 1, [])
    assert scope.client.import_inventory(content) == dry
    repeat = scope.client.import_inventory(content)
    assert repeat.structures == api.ImportCounts(unchanged=3)
    assert repeat.motions == api.ImportCounts(unchanged=1)
    content["structures"][1]["name"] = "renamed"
    assert scope.client.import_inventory(content).structures == api.ImportCounts(
        updated=1, unchanged=2
    )
    assert [get(scope, id).revision for id in listed(scope)] == [1, 2, 1]


def table_import(text, validate_only=False):
    data = text.encode("cp932")
    yield api.ImportInventoryRequest(validate_only=validate_only, inventories=[{"path": "橋.csv"}])
    yield from (
        api.ImportInventoryRequest(files=[{"name": "橋.csv", "data": d}])
        for d in (data[:50], data[50:])
    )


def test_a_table_is_imported_whole_or_not_at_all(scope):
    importing, bad = scope.client.inventory.ImportInventory, TABLE.format(scope.prefix, 1170)
    (problem,) = importing(table_import(bad, validate_only=True)).problems
    assert (problem.file, problem.line, problem.field) == ("橋.csv", 3, "column C (diameter_m)")
    with refused("INVALID_ARGUMENT", "橋.csv, row 3"):
        importing(table_import(bad))
    assert listed(scope) == []
    assert importing(table_import(TABLE.format(scope.prefix, 1.17))).structures.created == 2
    assert listed(scope, "labels.owner = 港") == ["B"]


def test_thousands_of_problems_still_reach_the_caller(scope):
    bad = [{"id": f"{scope.prefix}{i}", "column": {}} for i in range(3000)]
    with refused("INVALID_ARGUMENT", "3,000 problems") as caught:
        scope.client.inventory.ImportInventory(iter([api.ImportInventoryRequest(structures=bad)]))
    assert caught.value.problems[0].field == "structures[0].column.height_m"


def test_an_import_that_is_cut_off_stores_nothing(platform, scope):
    server, sent, cut = platform.services["inventory"], threading.Event(), threading.Event()

    def ended():
        return sum(event.get("method") == "ImportInventory" for event in server.events())

    def messages():
        yield api.ImportInventoryRequest(structures=[as_structure(pier(scope.prefix))])
        sent.set()
        cut.wait()

    before = ended()
    with channel_to(server) as channel:
        call = InventoryServiceStub(channel).ImportInventory.future(
            messages(), metadata=bearing(server.token)
        )
        sent.wait()
        listed(scope)  # By the end of another call, the first message has arrived.
        call.cancel()
        cut.set()
        until(lambda: ended() > before)
    assert listed(scope) == []


def test_an_upload_is_read_as_the_local_command_reads_it(scope):
    for direction, seed in [("EW", 1), ("NS", 2)]:
        # So long that it goes in several pieces.
        np.savetxt(scope.folder / f"site_{direction}.txt", burst(seed, seconds=300))
    record = {"path": "site_EW.txt", "unit": "m/s2", "dt_s": 0.01}
    on_disk = {"id": "M", "record": record | {"path": str(scope.folder / "site_EW.txt")}}
    (local,) = make_plan(open_study({"structures": [pier()], "motions": [on_disk]})).motions
    for path, revision in [("site_EW.txt", 1), ("site_EW.txt", 1), ("*", 2)]:
        definition = Motion(id=scope.prefix, record=record | {"path": path})
        (stored,) = scope.client.upload_motion(definition, scope.folder.glob("*.txt"))
        assert (stored.summary.digest, len(stored.summary.components)) == (local.digest, 2)
        assert stored.revision == revision
    with refused("INVALID_ARGUMENT", "unit") as caught:
        scope.client.upload_motion(
            Motion(id="M", east={"path": "site_EW.txt"}), [scope.folder / "site_EW.txt"]
        )
    assert caught.value.problems[0].file == "site_EW.txt"


def test_the_server_opens_no_path_that_a_request_names(scope):
    readable = motion(scope.folder)["east"]
    (scope.folder / "t.csv").write_text(TABLE.format(scope.prefix, 1.17), encoding="utf-8")
    inventory, decoy = scope.client.inventory, [{"name": "a.txt", "data": b"1\n2\n"}]
    for path in (
        readable["path"],
        "../" * 9 + readable["path"],
        str(scope.folder / "*"),
        ".",
        "../*",
        "**",
    ):
        for field in ("east", "north", "up", "record"):
            definition = {"id": scope.prefix, field: readable | {"path": path}}
            with refused("INVALID_ARGUMENT", "not a file of this upload"):
                inventory.UploadMotion(
                    iter([api.UploadMotionRequest(definition=definition, files=decoy)])
                )
    with refused("INVALID_ARGUMENT", "not a file of this upload"):
        inventory.ImportInventory(
            iter([api.ImportInventoryRequest(inventories=[{"path": str(scope.folder / "t.csv")}])])
        )
    for name in (str(scope.folder / "written"), "../written", "..", "a\\b", "a\nb"):
        with refused("INVALID_ARGUMENT", "plain name"):
            inventory.ImportInventory(
                iter([api.ImportInventoryRequest(files=[{"name": name, "data": b"x"}])])
            )
    assert not (scope.folder / "written").exists()


@pytest.mark.parametrize(
    ("values", "direction", "words"),
    [
        ([0, np.nan], "east", "finite"),
        ([0, 600], "east", "unit"),
        ([1], "east", "samples"),
        ([0, 1], "west", "direction"),
    ],
)
def test_samples_from_a_client_are_vetted_too(scope, values, direction, words):
    record = {
        "direction": direction,
        "dt_s": 0.01,
        "acceleration_m_s2": np.array(values, "<f8").tobytes(),
    }
    request = api.ImportInventoryRequest(
        motions=[{"definition": {"id": scope.prefix}, "records": [record]}]
    )
    with refused("INVALID_ARGUMENT", words):
        scope.client.inventory.ImportInventory(iter([request]))


def test_limits_on_size(scope):
    with refused("RESOURCE_EXHAUSTED"):
        scope.client.inventory.ImportInventory(
            iter([api.ImportInventoryRequest(files=[{"name": "a", "data": bytes(17 * 2**20)}])])
        )
    with refused("INVALID_ARGUMENT", "200 characters"):
        scope.add([pier("橋" * 200)])
    longest = "𠮷" * 192
    scope.add(
        [
            pier(longest)
            | {
                "route": longest,
                "labels": {longest: "".join(map(chr, range(0x20000, 0x20000 + 2000)))},
            }
        ]
    )
    assert scope.client.inventory.GetStructure(
        api.GetStructureRequest(name=resource_name("structures", scope.prefix + longest))
    )
