"""Bridges with their verdicts, as they are listed, counted and clustered; and trials of proposed changes."""

import random

import numpy as np
import pytest

from pierwise.naming import short_name
from pierwise.responses.histories import from_history
from pierwise.v1 import assessment_service_pb2 as assessing
from pierwise.v1 import inventory_service_pb2 as inventory
from pierwise.v1 import verdict_service_pb2 as api
from pierwise_services.inventory.board.bridges import DETAILS, Board
from pierwise_services.inventory.board.clusters import clusters_of
from pierwise_services.inventory.board.summary import summary_of
from tests.services.support import as_structure, fresh_motion, refused
from tests.support import CONCRETE, concrete_pier, pier, verdict

PASS, REVIEW, FAIL, ERROR, NOT_ASSESSED = range(1, 6)
WORST_FIRST = [FAIL, ERROR, NOT_ASSESSED, REVIEW, PASS]


def made_up(seed):
    draw = random.Random(seed)

    def details(id):
        place = (
            (draw.uniform(34, 36), draw.uniform(135, 137)) if draw.random() < 0.8 else (None, None)
        )
        return dict(
            zip(DETAILS, (id, "", draw.choice("ab"), draw.choice("ns"), *place), strict=True)
        )

    bridges, structures = [details(f"B{i:02}") for i in range(draw.randrange(40))], []
    for i in range(draw.randrange(80)):
        judged, ratio = draw.choice(WORST_FIRST), draw.random()
        structures.append(
            details(f"S{i:02}")
            | {"bridge_id": draw.choice([{"id": ""}, *bridges])["id"], "verdict": judged}
            | {"ratio": ratio, "priority": ratio, "collapses": judged == FAIL and ratio < 0.3}
            | {"doubts": draw.choice(["long_hinge", "long_hinge time_step"]) * (judged == REVIEW)}
            | {"not_covered": "", "assessment": 1, "governing_check": draw.choice([1, 11])}
            | dict.fromkeys(["changed", "basis_changed", "lacks_model"], ratio > 0.9)
        )
    return bridges, structures


def board_of(bridges, structures):
    names = [
        *DETAILS,
        "bridge_id",
        "verdict",
        "ratio",
        "priority",
        "collapses",
        "doubts",
        "changed",
    ]
    names += ["not_covered", "assessment", "governing_check", "basis_changed", "lacks_model"]
    return Board(
        {name: [each[name] for each in bridges] for name in DETAILS},
        {name: [each[name] for each in structures] for name in names},
        {1: "a"},
    )


@pytest.mark.parametrize("seed", range(30))
def test_every_bridge_has_its_worst_verdict_and_is_counted_and_mapped_once(seed):
    bridges, structures = made_up(seed)
    own = {each["id"]: [] for each in bridges}
    for each in structures:
        own.setdefault(each["bridge_id"] or each["id"], []).append(each)
    worst = {
        id: min((s["verdict"] for s in theirs), key=WORST_FIRST.index, default=NOT_ASSESSED)
        for id, theirs in own.items()
    }
    board = board_of(bridges, structures)
    listed = [board.in_full(place) for place in board.chosen("", ())]
    assert {each.bridge.id: each.verdict for each in listed} == worst
    assert [each.verdict for each in listed] == sorted(worst.values(), key=WORST_FIRST.index)
    assert all(each.structures == len(own[each.bridge.id]) for each in listed)

    summary = summary_of(board, board.chosen("", ()))
    assert sum(each.bridges for each in summary.failures) == list(worst.values()).count(FAIL)
    in_review = [id for id in own if worst[id] == REVIEW]
    slow = sum(any("time_step" in each["doubts"] for each in own[id]) for id in in_review)
    assert [each.bridges for each in summary.reviews] == list(filter(None, [len(in_review), slow]))
    assert len(board.chosen("doubts : time_step AND NOT verdict != review", ())) == slow
    assert {board.offices[place] for place in board.chosen("", ("n",))} <= {"n"}

    for zoom in (2, 8, 12):
        request = api.ClusterBridgeVerdictsRequest(zoom=zoom)
        clusters = clusters_of(board, board.chosen("", ()), request)
        mapped = sum(count for each in clusters for _, count in each.verdicts.ListFields())
        assert mapped == len(own) - summary.unplaced


@pytest.fixture
def assessed(scope):
    feeble = CONCRETE | {"shear_strength_kn": 1500}
    structures = [concrete_pier("A1", feeble), pier("A2"), pier("B1"), concrete_pier("C1", feeble)]
    for each in structures:
        each |= {"bridge_id": scope.prefix + each["id"][0], "route": scope.prefix}
    structures[-1] |= {"importance": "high", "name": "Ｋｏｂｅ　Ｏｈａｓｈｉ"}
    scope.add(structures, [fresh_motion(scope.folder, peak=1.5, seconds=3)])
    scope.set_basis("M", criteria={"importance_weights": [{"importance": "high", "weight": 2}]})
    scope.evidence = scope.run(on_basis=True)
    return scope


def bridges_of(scope, text=""):
    text = " AND ".join(filter(None, [f'route = "{scope.prefix}"', text]))
    request = api.ListBridgeVerdictsRequest(filter=text, page_size=2)
    pages = scope.client.pages(scope.client.verdicts.ListBridgeVerdicts, request)
    return {b.bridge.id.removeprefix(scope.prefix): b for page in pages for b in page.bridges}


def test_the_list_follows_the_basis_and_every_change_at_once(assessed):
    listed = bridges_of(assessed)
    assert [(id, verdict(each)) for id, each in listed.items()] == [
        ("C", "fail"),
        ("A", "fail"),
        ("B", "pass"),
    ]
    assert listed["A"].most_urgent == assessed.official()["A1"]
    assert short_name(listed["A"].most_urgent, "governing_check") == "shear"
    assert list(bridges_of(assessed, 'text : "kobe ohashi"')) == ["C"]

    assessed.corrode("B1", 1)
    assert list(bridges_of(assessed, "structure_changed = true")) == ["B"]
    assessed.add([{"id": "B2", "bridge_id": assessed.prefix + "B"}])
    assert verdict(bridges_of(assessed, "is_modelled = false")["B"]) == "not_assessed"
    assessed.client.inventory.RetireBridge(
        inventory.RetireBridgeRequest(name=assessed.name("C", "bridges"))
    )
    assessed.client.assessments.DeleteAssessment(
        assessing.DeleteAssessmentRequest(name=assessed.evidence.name)
    )
    assert {id: verdict(each) for id, each in bridges_of(assessed).items()} == dict.fromkeys(
        "AB", "not_assessed"
    )
    with refused("INVALID_ARGUMENT", "is not a field"):
        bridges_of(assessed, "colour = red")


def test_a_proposed_change_is_assessed_as_if_it_were_stored_and_stores_nothing(assessed):
    proposed = as_structure(pier(assessed.prefix + "A2", mass=100))
    spec = {
        "on_basis": True,
        "trial": True,
        "structure_filter": "",
        "proposed_structures": [proposed],
    }
    (tried,) = assessed.client.result(assessed.run(**spec).name).structures
    assert assessed.stored("A2").revision == 1
    for changes, code in [
        ({"trial": False}, "INVALID_ARGUMENT"),
        ({"proposed_structures": [{"id": "?"}]}, "NOT_FOUND"),
    ]:
        with refused(code):
            assessed.run(**spec | changes)
    assessed.add([pier("A2", mass=100)])
    assessed.run(on_basis=True)
    assert assessed.official()["A2"].ratio == tried.ratio


def test_the_history_has_the_peak_that_was_checked_and_a_dry_run_counts_the_searches(assessed):
    name, client = assessed.evidence.name, assessed.client
    (result,) = [each for each in client.result(name).structures if each.id.endswith("B1")]
    request = assessing.GetHistoryRequest(
        name=f"{name}/structures/{result.id}", quantities=["x_m", "y_m"]
    )
    peak = np.hypot(*from_history(client.assessments.GetHistory(request)).values()).max()
    assert peak == pytest.approx(result.governing_case.peak_displacement_m, rel=1e-5)

    spec = assessed.spec(analysis={"inputs": ["INPUT_X_ONLY"], "fragility": {"most_runs": 5}})
    counted = client.assessments.CreateAssessment(
        assessing.CreateAssessmentRequest(spec=spec, validate_only=True)
    )
    assert (counted.cases, counted.estimate.most_cases) == (4, 4 + 4 * 5)
    assert counted.estimate.duration_s > 0
