"""Renaming, retiring and restoring lose nothing."""

import pytest

from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1 import scheduler_service_pb2 as scheduling
from pierwise.v1.assessment_service_pb2 import CreateAssessmentRequest, ListStructureResultsRequest
from pierwise.v1.verdict_service_pb2 import GetBasisRequest, RestoreBasisRequest
from tests.services.support import fresh_motion, refused
from tests.support import pier, run


@pytest.fixture
def inventory(scope):
    on_b = {"bridge_id": scope.prefix + "B", "labels": {"owner": scope.prefix}}
    scope.add(
        [pier("B/P1") | on_b, pier("other", height=6) | on_b],
        [fresh_motion(scope.folder, peak=0.5)],
    )
    scope.corrode("B/P1", 1)
    accepted = {
        "code": "DOUBT_CODE_CONCRETE_SHEAR",
        "reason": "Seen",
        "structures": [scope.prefix + "B/P1"],
    }
    scope.set_basis("M", criteria={"accepted_doubts": [accepted]})
    scope.evidence = scope.run(on_basis=True)
    return scope


def rename(scope, id, new_id):
    request = api.RenameStructureRequest(name=scope.name(id), new_id=scope.prefix + new_id)
    return scope.client.inventory.RenameStructure(request)


def revisions(scope, id):
    request = api.ListStructureRevisionsRequest(name=scope.name(id))
    return scope.client.inventory.ListStructureRevisions(request).structures


def test_a_renamed_structure_keeps_its_revisions_its_verdict_and_all_that_named_it(inventory):
    client, before, earlier = (
        inventory.client,
        inventory.official()["B/P1"],
        revisions(inventory, "B/P1"),
    )
    spec = {"on_basis": True, "structures": [inventory.name("B/P1")]}
    schedule = {"id": inventory.prefix, "cron": "0 0 29 2 *", "time_zone": "UTC", "spec": spec}
    scheduled = client.scheduler.CreateSchedule(
        scheduling.CreateScheduleRequest(definition=schedule)
    ).name
    inventory.assess()

    assert rename(inventory, "B/P1", "new").revision == 3
    with refused("NOT_FOUND"):
        revisions(inventory, "B/P1")
    assert [r.definition for r in revisions(inventory, "new")[1:]] == [
        r.definition for r in earlier
    ]
    before.name, before.structure = inventory.name("new", "verdicts"), inventory.prefix + "new"
    assert inventory.official()["new"] == before
    asked = ListStructureResultsRequest(
        parent=before.assessment, filter=f"structure = {before.structure}"
    )
    (result,) = client.assessments.ListStructureResults(asked).structures
    assert result.structure_revision == inventory.name("new") + "/revisions/2"
    basis = client.verdicts.GetBasis(GetBasisRequest()).definition
    assert basis.criteria.accepted_doubts[0].structures == [before.structure]
    assert (
        client.scheduler.RunSchedule(
            scheduling.RunScheduleRequest(name=scheduled)
        ).assessment.structures
        == 1
    )
    client.scheduler.DeleteSchedule(scheduling.DeleteScheduleRequest(name=scheduled))
    assert inventory.assess().changes.unchanged == 2
    labelled = api.ListStructuresRequest(filter=f"labels.owner = {inventory.prefix}")
    assert len(client.inventory.ListStructures(labelled).structures) == 2

    inventory.add([pier("B/P1")])
    assert (inventory.stored("B/P1").revision, inventory.verdicts()["B/P1"]) == (1, "not_assessed")


def test_no_rename_takes_an_id_that_has_a_history(inventory):
    inventory.client.inventory.DeleteStructure(
        api.DeleteStructureRequest(name=inventory.name("other"))
    )
    with refused("ALREADY_EXISTS"):
        rename(inventory, "B/P1", "other")


def test_a_structure_renamed_while_it_is_assessed_gets_that_verdict(inventory):
    inventory.add([pier("B/P1")], [fresh_motion(inventory.folder, "strong", peak=30, seconds=30)])
    inventory.set_basis("strong", analysis={"angle_step_deg": 10})
    request = CreateAssessmentRequest(spec={"on_basis": True, "structure_filter": inventory.filter})
    name = inventory.client.assessments.CreateAssessment(request).name
    rename(inventory, "B/P1", "new")
    inventory.client.wait(name)
    assert {id: each.assessment for id, each in inventory.official().items()} == {
        "new": name,
        "other": name,
    }


def test_a_renamed_bridge_takes_its_structures_and_an_earlier_revision_stays_on_it(
    platform, inventory
):
    prefix, settings = inventory.prefix, platform.front.client_settings
    assert (
        run("inventory", "rename", "bridges", prefix + "B", prefix + "C", env=settings).returncode
        == 0
    )
    official = inventory.official()
    assert {
        id: (v.bridge.id, v.assessment, v.structure_changed) for id, v in official.items()
    } == dict.fromkeys(("C/P1", "other"), (prefix + "C", inventory.evidence.name, False))
    assert "governing" in platform.front.http.get("/ui/bridge", params={"id": prefix + "C"}).text

    assert (
        run(
            "inventory", "restore", "structures", prefix + "C/P1", "--revision", "1", env=settings
        ).returncode
        == 0
    )
    restored = inventory.stored("C/P1")
    assert (restored.revision, restored.definition.bridge_id) == (4, prefix + "C")
    assert not restored.definition.column.pipe.HasField("corrosion_loss_mm")
    assert inventory.official()["C/P1"].structure_changed


def test_a_bridge_is_retired_in_one_step_and_comes_back_whole(inventory):
    stub, name = inventory.client.inventory, inventory.name("B", "bridges")
    inventory.add([pier("gone") | {"bridge_id": inventory.prefix + "B"}])
    stub.DeleteStructure(api.DeleteStructureRequest(name=inventory.name("gone")))
    named = stub.UpdateBridge(
        api.UpdateBridgeRequest(name=name, definition={"name": "Own", "external_ids": {"a": "7"}})
    )
    before = inventory.official()

    retired = stub.RetireBridge(api.RetireBridgeRequest(name=name))
    assert (retired.structures, inventory.official()) == (
        [inventory.name("B/P1"), inventory.name("other")],
        {},
    )
    with refused("NOT_FOUND"):
        stub.GetBridge(api.GetBridgeRequest(name=name))

    back = stub.RestoreBridge(api.RestoreBridgeRequest(name=retired.bridge_revision))
    assert (back.definition, back.own_fields, inventory.official()) == (
        named.definition,
        ["name"],
        before,
    )
    labelled = api.ListStructuresRequest(
        filter=f"labels.owner = {inventory.prefix} AND bridge.external_ids.a = 7"
    )
    assert len(stub.ListStructures(labelled).structures) == 2


def test_no_pier_of_a_retired_bridge_comes_back_alone(inventory):
    stub = inventory.client.inventory
    stub.RetireBridge(api.RetireBridgeRequest(name=inventory.name("B", "bridges")))
    with refused("INVALID_ARGUMENT", "is retired"):
        stub.RestoreStructure(
            api.RestoreStructureRequest(name=inventory.name("other") + "/revisions/1")
        )
    with refused("INVALID_ARGUMENT", "is retired"):
        inventory.add([pier("new") | {"bridge_id": inventory.prefix + "B"}])


def test_a_restored_basis_leaves_an_acceptance_with_its_renamed_structure(inventory):
    verdicts = inventory.client.verdicts
    earlier = verdicts.GetBasis(GetBasisRequest()).revision
    rename(inventory, "B/P1", "new")
    inventory.add([pier("B/P1")])
    inventory.set_basis("M")
    restored = verdicts.RestoreBasis(RestoreBasisRequest(revision=earlier)).definition
    assert restored.criteria.accepted_doubts[0].structures == [inventory.prefix + "new"]


def test_only_the_very_same_structure_has_a_deleted_ones_verdict(inventory):
    stub, before = inventory.client.inventory, inventory.official()
    for id in before:
        stub.DeleteStructure(api.DeleteStructureRequest(name=inventory.name(id)))
    stub.RestoreStructure(api.RestoreStructureRequest(name=inventory.name("B/P1") + "/revisions/2"))
    inventory.add([pier("other", height=12)])
    assert (inventory.official()["B/P1"], inventory.verdicts()["other"]) == (
        before["B/P1"],
        "not_assessed",
    )


def test_an_office_or_a_change_that_is_undone_leaves_a_verdict_current(inventory):
    inventory.corrode("B/P1", 3)
    assert inventory.official()["B/P1"].structure_changed
    inventory.corrode("B/P1", 1)
    (inventory.folder / "offices.csv").write_text(f"bridge,office\n{inventory.prefix}B,east\n")
    inventory.client.import_inventory(inventory.folder / "offices.csv", merge=True)
    assert {(v.bridge.office, v.structure_changed) for v in inventory.official().values()} == {
        ("east", False)
    }
