"""Why a structure is in review, in the API, the webhook and the page, and how a manager clears it."""

import json

import pytest

from pierwise.v1.checker_service_pb2 import CreateCriteriaRequest, GetCriteriaRequest
from pierwise.v1.verdict_service_pb2 import GetBasisRequest
from pierwise_services.database.tables import revisions
from tests.services.page.visitor import HOSTILE, Visitor
from tests.services.support import as_structure, fresh_motion, settled
from tests.support import CONCRETE, concrete_pier, pier, verdict

LONG_HINGE = CONCRETE | {"hinge_length_m": 3}


@pytest.fixture
def inventory(scope):
    """One passes, one is in review, and one has the same doubt and fails."""
    doubtful = concrete_pier("doubtful", LONG_HINGE)
    feeble = concrete_pier("fails", LONG_HINGE | {"shear_strength_kn": 900})
    structures = [pier("passes"), doubtful, feeble]
    scope.add(
        [each | {"route": scope.prefix} for each in structures],
        [fresh_motion(scope.folder, peak=1.5)],
    )
    return scope


def test_the_api_and_the_webhook_give_the_doubts_and_what_is_not_covered(
    inventory,
    http,
    receiver,
    webhook,
):
    name = inventory.assess().name
    counts = {each["code"]: each for each in http.get(f"/v1/{name}").json()["doubt_counts"]}
    assert counts["long_hinge"]["to_review"] == 1
    assert counts["long_hinge"]["standing"] == 2

    found = http.get(f"/v1/{name}/structures", params={"filter": "doubts : long_hinge"})
    _, result = [each["result"] for each in found.json()["structures"]]
    assert (result["id"], result["verdict"]) == (inventory.prefix + "doubtful", "review")
    assert result["doubts"][0]["sentence"] in result["rank_reason"]
    assert "ground" in result["not_covered"]

    inventory.add([concrete_pier("passes", LONG_HINGE)])
    inventory.assess()
    settled(inventory, webhook)
    events = [json.loads(body) for _, body in receiver.at(f"/hooks/{inventory.prefix}")]
    (change,) = [event["change"] for event in events if event["type"] == "verdict_changed"]
    assert (change["previous_verdict"], change["verdict"]) == ("pass", "review")
    assert "long_hinge" in [doubt["code"] for doubt in change["doubts"]]
    assert change["not_covered"] == result["not_covered"]


def test_a_stored_structure_that_is_now_refused_stops_no_other(platform, scope):
    """An earlier release stored hinges longer than their piers."""
    scope.add([pier("A"), concrete_pier("B")], [fresh_motion(scope.folder, peak=1)])
    stored = as_structure(concrete_pier(scope.prefix + "B"))
    stored.column.concrete.hinge_length_m = 20
    with platform.database.writing() as connection:
        own = revisions.update().where(revisions.c.id == stored.id)
        connection.execute(own.values(message=stored.SerializeToString()))
    other, refused = scope.client.result(scope.assess().name).structures
    assert (verdict(refused), verdict(other)) == ("not_assessed", "pass")
    assert "hinge_length_m" in refused.rank_reason


def test_a_manager_sees_why_and_accepts_it(inventory, platform, browser, request):
    language = {"laptop": "en", "cluster": "ja"}[request.node.callspec.id]
    inventory.set_basis("M")
    inventory.run(on_basis=True)
    visitor = Visitor(browser, platform.front, language)
    page, words = visitor.page, visitor.words
    in_doubt = f"/ui/bridges?route={inventory.prefix}&verdict=review&doubt=long_hinge"
    visitor.go(in_doubt)
    ((bridge, _, _, why, _),) = visitor.cells("#bridges")
    assert (bridge, words("Not covered") in why) == (inventory.prefix + "doubtful", True)
    assert "hinge_length_m" in page.inner_text("#doubt")

    visitor.follow("Or accept it for all of them, with a reason")
    page.fill("#doubts [name=reason]", HOSTILE)
    visitor.press("Accept")
    ranking = {row[0].split(inventory.prefix)[1]: row[1][0] for row in visitor.cells("#ranking")}
    assert ranking == {"fails": "✕", "doubtful": "✓", "passes": "✓"}
    basis = inventory.client.verdicts.GetBasis(GetBasisRequest()).definition
    assert [each.reason for each in basis.criteria.accepted_doubts] == [HOSTILE]
    visitor.go(in_doubt)
    assert not page.locator("#bridges").count()


def test_accepting_a_doubt_of_a_trial_adds_to_its_criteria_and_changes_no_verdict(
    inventory, platform, browser
):
    named = CreateCriteriaRequest(criteria_id=inventory.prefix, definition={})
    criteria = inventory.client.checker.CreateCriteria(named).name
    inventory.set_basis("M")
    inventory.run(on_basis=True)
    trial = inventory.assess(criteria_name=criteria)
    visitor = Visitor(browser, platform.front)
    visitor.page.goto(f"{visitor.url}/ui/{trial.name}")
    visitor.page.fill("#doubts [name=reason]", "Checked by hand")
    visitor.press("Accept")
    assert [row[1][0] for row in visitor.cells("#ranking")].count("✓") == 2
    stored = inventory.client.checker.GetCriteria(GetCriteriaRequest(name=criteria))
    assert len(stored.definition.accepted_doubts) == 1
    assert inventory.verdicts()["doubtful"] == "review"
