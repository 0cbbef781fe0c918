"""The demo is the first thing that a newcomer sees, so its comments must be true of its results."""

import pytest

import pierwise
from pierwise.examples import example_path
from pierwise.inputs.inventory.of_bridges import bridge_name_of
from tests.support import run

DEMO = example_path("inventory.yaml")


def test_it_is_one_file_that_says_it_is_made_up(tmp_path):
    assert run("init", "--demo", cwd=tmp_path).returncode == 0
    study = pierwise.load_study(tmp_path / "study.yaml")
    assert study == pierwise.load_study(DEMO)
    assert "made-up" in study.title
    assert not study.variants
    assert all(motion.HasField("synthetic") for motion in study.motions)
    assert all(each.HasField("position") and each.importance for each in study.structures)
    bridges = {(each.bridge_id, bridge_name_of(each)) for each in study.structures}
    assert len(bridges) == len(dict(bridges)) == 11


@pytest.mark.thorough
def test_it_has_every_verdict_for_the_reasons_that_it_gives():
    found = {each.id: each for each in pierwise.assess(DEMO).structures}

    def with_verdict(verdict):
        return {id for id, each in found.items() if pierwise.short_name(each, "verdict") == verdict}

    failures = {
        "B01-P2": "displacement",
        "B02": "unseating",
        "B03-P1": "shear",
        "B09-P1": "bar cut off",
    }
    doubts = {"B05-P1": "unconfirmed_rf", "B07": "seat_length", "B10-P1": "untested_concrete"}
    assert with_verdict("pass") == {"B01-P1", "B04", "B06-P1", "B08-P1"}
    assert with_verdict("not_assessed") == {"B11"}
    assert with_verdict("fail") == set(failures)
    assert with_verdict("review") == set(doubts)
    for id, check in failures.items():
        assert found[id].reason.startswith(check)
        assert 1.1 < found[id].ratio < 2.5
    for id, code in doubts.items():
        assert code in {pierwise.short_name(doubt, "code") for doubt in found[id].doubts}
