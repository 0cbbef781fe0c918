import json

import numpy as np
import pytest

import pierwise
from pierwise import short_name
from pierwise.v1 import checker_service_pb2 as api
from tests.services.support import as_structure, fresh_motion, piers, refused, without_provenance
from tests.support import pier, run, study


def test_a_recheck_under_named_criteria_analyses_nothing_and_agrees_with_the_local_command(scope):
    checker, name = scope.client.checker, f"criteria/{scope.prefix}"
    checker.CreateCriteria(
        api.CreateCriteriaRequest(criteria_id=scope.prefix, definition={"safety_factor": 3})
    )
    checker.UpdateCriteria(
        api.UpdateCriteriaRequest(name=name, definition={"aggregation": "AGGREGATION_MEAN"})
    )
    scope.add([*piers(20), {"id": "none"}], [fresh_motion(scope.folder, id, peak=3) for id in "AB"])
    first = scope.assess()
    scope.corrode("P0001", 3)  # The recheck is of what was assessed, and not of this.

    for revision, criteria in [("/revisions/1", {}), ("", {"aggregation": "mean"})]:
        request = api.RecheckAssessmentRequest(name=first.name, criteria_name=name + revision)
        again = scope.client.wait(checker.RecheckAssessment(request).name)
        expected = pierwise.assess(scope.study | {"criteria": criteria | {"safety_factor": 3}})
        assert without_provenance(scope.client.result(again.name)) == without_provenance(expected)
        assert (again.provenance.cases_computed, again.recheck_of) == (0, first.name)
        assert again.spec.criteria_name == name + (revision or "/revisions/2")
        assert again.verdicts.failed > first.verdicts.failed
    listed = checker.ListCriteriaRevisions(api.ListCriteriaRevisionsRequest(name=name)).criteria
    assert [stored.revision for stored in listed] == [2, 1]


def check(client, outcome="OUTCOME_COMPLETED", criteria=None, **channels):
    request = api.CheckHistoryRequest(
        structure=as_structure(pier()), criteria=criteria, outcome=outcome, time_step_s=0.01
    )
    for name, values in channels.items():
        request.channels.add(name=f"pier.{name}", values=values)
    return client.checker.CheckHistory(request)


def test_a_history_from_elsewhere_is_held_to_the_described_limits(client):
    (limits,) = pierwise.describe({"structures": [pier()]})
    ramp = np.linspace(0, 1, 101)
    sway, strain = limits.delta95_uniaxial_m * ramp, limits.ultimate_strain * ramp

    within = check(client, x_m=0.9 * sway, strain=0.5 * strain)
    assert [c.ratio for c in within.checks] == pytest.approx([0.9, 0.5])
    assert (short_name(within, "verdict"), short_name(within, "input")) == ("pass", "x_only")
    beyond = check(client, y_m=-0.5 * sway, strain=1.99 * strain)
    assert (short_name(beyond, "verdict"), beyond.checks[1].first_exceeded_s) == ("fail", 0.51)

    # What is not known never passes.
    assert short_name(check(client, x_m=0.1 * sway), "verdict") == "review"
    residual = {"checks": ["CHECK_KIND_STRAIN", "CHECK_KIND_RESIDUAL_DISPLACEMENT"]}
    assert (
        "residual" in check(client, criteria=residual, x_m=0.1 * sway, strain=0.1 * strain).reason
    )
    assert (
        short_name(
            check(client, "OUTCOME_NOT_CONVERGED", x_m=0.1 * sway, strain=0.1 * strain), "verdict"
        )
        == "error"
    )
    for channels, words in [
        ({"x_m": sway, "strain": -strain}, "positive"),
        ({"x_m": sway, "strain": strain[1:]}, "same number"),
        ({"x_m": sway * np.nan}, "finite"),
        ({"x_mm": sway}, "Did you mean pier.x_m"),
        ({"strain": strain}, "nothing sways"),
    ]:
        with refused("INVALID_ARGUMENT", words):
            check(client, **channels)


def test_our_own_history_gets_our_own_ratios_through_the_command(platform, scope):
    scope.add([pier()])
    (case,) = pierwise.assess(
        study([pier()], [fresh_motion(scope.folder)]), scope.folder, report=False
    ).cases
    run("history", scope.folder, "P", "--out", scope.folder / "h.csv")
    words = [
        "check-history",
        scope.prefix + "P",
        scope.folder / "h.csv",
        "--outcome",
        "completed",
        "--json",
    ]
    done = run(*words, env=platform.front.client_settings)
    assert done.returncode == 0, done.stderr
    ratios = [check["ratio"] for check in json.loads(done.stdout)["checks"]]
    assert ratios == pytest.approx([check.ratio for check in case.checks[:2]], rel=1e-5)
