"""A doubt can be accepted, for a reason that is recorded."""

import copy
import re

import pytest

import pierwise
from pierwise import InputError, short_name
from tests.checks.remedies import judged
from tests.support import (
    motion,
    pier,
    read_rows,
    run,
    saved,
    study,
    verdict,
)


def accepting(code, **more):
    return {"accepted_doubts": [{"code": code, "reason": "=Tested in 1998, report 12", **more}]}


def test_an_acceptance_is_recorded_and_clears_only_its_own_code_and_never_a_failure(tmp_path):
    structures = [pier("slender", height=9.68, mass=200), pier("failing", height=9.68, mass=1500)]
    structures += [pier("slip", height=9.68, mass=200, corrosion_loss_mm=0.002), pier("sound")]
    given = study(structures, [motion(tmp_path, scale=0.1)], accepting("outside_range"))
    done = run("assess", saved(tmp_path, given), "--out", tmp_path / "out", "--report-details", 0)
    rows = {row["structure"]: row for row in read_rows(tmp_path / "out/structures.csv")}
    assert {
        id: (row["verdict"], row["doubts"], row["accepted_doubts"]) for id, row in rows.items()
    } == {
        "failing": ("fail", "", "outside_range"),
        "slip": ("review", "improbable_value", "outside_range"),
        "slender": ("pass", "", "outside_range"),
        "sound": ("pass", "", ""),
    }
    assert all({"ground", "seat"} < set(row["not_covered"].split("; ")) for row in rows.values())
    reasons = {row["accepted_because"] for row in read_rows(tmp_path / "out/doubts.csv")}
    assert reasons == {"", "'=Tested in 1998, report 12"}
    counts = pierwise.load_result(tmp_path / "out").doubt_counts
    assert [(short_name(c, "code"), c.to_review, c.standing, c.accepted) for c in counts] == [
        ("improbable_value", 1, 1, 0),
        ("outside_range", 0, 0, 3),
    ]
    assert re.search(r"slip .* review .* improbable_value", done.stdout)
    assert "Not covered: ground" in done.stdout
    assert "=Tested in 1998, report 12" in (tmp_path / "out/report.html").read_text("utf-8")


def test_an_acceptance_can_be_for_some_structures_and_needs_a_reason(tmp_path):
    slender = pier(height=9.68, mass=200)
    for ids, expected in [(["P"], "pass"), (["other"], "review")]:
        criteria = accepting("outside_range", structures=ids)
        assert verdict(judged(tmp_path, slender, criteria=criteria)) == expected
    loaded = pierwise.load_study(study([slender], [motion(tmp_path)]))
    for reason in ("", " 　"):
        wrong = copy.deepcopy(loaded)
        wrong.criteria.accepted_doubts.add(code="DOUBT_CODE_OUTSIDE_RANGE", reason=reason)
        with pytest.raises(InputError, match=r"accepted_doubts\[0\].reason"):
            pierwise.assess(wrong)
    with pytest.raises(InputError, match="outside_range"):
        judged(tmp_path, slender, criteria=accepting("outside_rang"))
