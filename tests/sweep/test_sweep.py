"""Generated structures under real records: stable, the same however stated, and not passed by a slip."""

from collections import Counter, defaultdict

import numpy as np
import pytest

import pierwise
from pierwise import InputError, short_name
from pierwise.assessment import analysis
from pierwise.assessment.plan import make_plan
from pierwise.engine.time_history import shake_uncondensed
from pierwise.inputs.messages import fill_message
from pierwise.inputs.rules import broken_rules, improbable_values
from pierwise.inputs.study_file import open_study
from pierwise.inputs.yaml_tree import Node
from pierwise.motions.resampling import turned
from pierwise.v1.structure_pb2 import Structure
from tests.support import every_pair, motion, pier
from tests.sweep.generator import KINDS, Draw, structure_of
from tests.sweep.ordinary import ordinary_bridge
from tests.sweep.restating import mistyped, restated

SECONDS, STEP, GROUP = 12, 0.01, 4 * len(KINDS)
STRONG = 3.0  # m/s²
UNREAL = {"improbable_value", "light_load", "long_period", "long_hinge", "high_damping"}
NEVER_ACCEPTED = UNREAL | {"soft_foundation"}


@pytest.fixture(scope="module")
def motions(records, tmp_path_factory):
    """The strongest seconds of each real recording that could harm a bridge."""
    folder, found = tmp_path_factory.mktemp("records"), []
    three = {"id": "with a vertical", "record": {"path": str(records / "formats/geonet")}}
    study = {"structures": [pier()], "motions": [three, *every_pair(records)]}
    for each in make_plan(open_study(study)).motions:
        ground, count = turned(each, STEP, 0.0, round(SECONDS / STEP)), round(SECONDS / STEP)
        start = int(np.convolve((ground[:2] ** 2).sum(axis=0), np.ones(count), "valid").argmax())
        window = ground[:, start : start + count] * np.minimum(np.arange(count) / 50, 1)
        if np.abs(window[:2]).max() > STRONG:
            parts = {
                name: row
                for name, row in zip(("east", "north", "up"), window, strict=True)
                if row.any()
            }
            found.append(motion(folder, f"M{len(found)}", STEP, **parts))
    return found


def assessed(structures, shaking, angle=0, accepted=()):
    """By id. A solid pier takes the first motion, which has a vertical component."""
    criteria = {
        "accepted_doubts": [{"code": code, "reason": "It had this before"} for code in accepted]
    }
    settings = {"inputs": ["simultaneous"], "angles_deg": [angle], "histories": "none"}
    found = {}
    for is_solid, own in enumerate(shaking):
        if chosen := [s for s in structures if ("solid_pier" in s) == is_solid]:
            study = {
                "structures": chosen,
                "motions": [own],
                "analysis": settings,
                "criteria": criteria,
            }
            found |= {result.id: result for result in pierwise.assess(study).structures}
    return found


def is_taken_without_question(structure):
    """Otherwise it is refused or doubted before any analysis, and cannot pass."""
    try:
        fill_message(message := Structure(), Node.of(structure))
        if any(broken_rules(message)) or any(improbable_values(message)):
            return False
        pierwise.load_study({"structures": [structure]})
        pierwise.describe({"structures": [structure]})
    except InputError:
        return False
    return True


def sweep(seeds, motions, group):
    """Returns what is wrong, and what was counted."""
    scale = round(0.5 + np.log(Draw([group, 2])(1, np.e)), 2)
    shaking = [each | {"scale": scale} for each in (motions[group % len(motions)], motions[0])]
    structures, counts, faults = [structure_of(seed) for seed in seeds], Counter(), []
    first, by_angle = assessed(structures, shaking), defaultdict(list)
    for seed, structure in zip(seeds, structures, strict=True):
        other, angle = restated(structure, seed)
        by_angle[angle].append(other)
    second = {
        id: r for angle, own in by_angle.items() for id, r in assessed(own, shaking, angle).items()
    }

    largest = 0.0
    for id, one in first.items():
        other, verdict = second[id], short_name(one, "verdict")
        counts[verdict] += 1
        counts["collapsed"] += one.collapsed_cases
        faults += [f"{id}: {each.reason}" for each in (one, other) if each.not_converged_cases]
        faults += [
            f"{id} is unreal: {d.sentence}" for d in one.doubts if short_name(d, "code") in UNREAL
        ]
        if verdict != short_name(other, "verdict") or one.collapsed_cases != other.collapsed_cases:
            faults.append(f"{id}: {verdict} ({one.reason}), but restated ({other.reason})")
        elif not one.collapsed_cases:  # The ratio of a collapse is only what it had reached.
            largest = max(
                largest, difference := abs(other.ratio - one.ratio) / max(one.ratio, 1e-3)
            )
            faults += [f"{id}: {one.ratio:.3f}, but {other.ratio:.3f} restated"] * (
                difference > 0.05
            )

    failing = [s for s in structures if short_name(first[s["id"]], "verdict") == "fail"]
    slips = [wrong for structure in failing for wrong in mistyped(structure)]
    taken = list(filter(is_taken_without_question, slips))
    # What the structures were doubted for anyway must not be what saves a slip from passing.
    accepted = {
        short_name(d, "code") for result in first.values() for d in result.doubts
    } - NEVER_ACCEPTED
    results = assessed(taken, shaking, accepted=sorted(accepted))
    faults += [f"{id} passes" for id, r in results.items() if short_name(r, "verdict") == "pass"]
    counts.update(slips=len(slips), analysed_slips=len(taken))
    print(f"scale {scale}", dict(counts), f"restated within {largest:.1%}")
    return faults, counts


def test_a_sample(motions):
    faults, counts = sweep(range(1000, 1000 + len(KINDS)), motions, 2)
    assert not faults, "\n".join(faults)
    assert counts["fail"] and counts["slips"] > 50  # noqa: PT018


@pytest.mark.thorough
@pytest.mark.parametrize(
    "group",
    [pytest.param(i, marks=[pytest.mark.exhaustive] * (i not in (1, 2))) for i in range(16)],
)
def test_512_structures(motions, group):
    faults, _ = sweep(range(group * GROUP, (group + 1) * GROUP), motions, group)
    assert not faults, "\n".join(faults)


@pytest.mark.thorough
@pytest.mark.parametrize(
    "group", [pytest.param(i, marks=[pytest.mark.exhaustive] * (i > 0)) for i in range(50)]
)
def test_500_ordinary_bridges(motions, group):
    scale = round(0.5 + np.log(Draw([group, 4])(1, np.e)), 2)
    shaking = motions[group % len(motions)] | {"scale": scale}
    bridges = [ordinary_bridge(seed) for seed in range(10 * group, 10 * group + 10)]
    found = assessed(bridges, [shaking], angle=37 * group % 180).values()
    counts = Counter(short_name(each, "verdict") for each in found)
    print(f"scale {scale}", dict(counts), "collapsed", sum(each.collapsed_cases for each in found))
    faults = [f"{each.id}: {each.reason}" for each in found if each.not_converged_cases]
    faults += [
        f"{each.id}: {doubt.sentence}"
        for each in found
        for doubt in each.doubts
        if short_name(doubt, "code") == "energy_balance"
    ]
    assert (len(found), faults) == (len(bridges), [])


def condensing_faults(structures, shaking, monkeypatch):
    """Returns the checks that condensing has moved, and the largest share by which it has moved any."""
    condensed = assessed(structures, shaking)
    with monkeypatch.context() as patched:
        patched.setattr(analysis, "shake", shake_uncondensed)
        whole = assessed(structures, shaking)
    faults, largest = [], Counter()
    for id, reference in whole.items():
        own, case = condensed[id].governing_case, reference.governing_case
        if (own.verdict, own.outcome) != (case.verdict, case.outcome):
            faults.append(f"{id}: {own.reason}, but uncondensed {case.reason}")
        for check, expected in zip(own.checks, case.checks, strict=True):
            moved = abs(check.ratio - expected.ratio) / max(expected.ratio, 1e-3)
            kind = short_name(check, "kind")
            largest[kind] = max(largest[kind], moved)
            faults += [f"{id}: {kind} is {check.ratio:.5f}, not {expected.ratio:.5f}"] * (
                moved > 0.01
            )
    return faults, largest


@pytest.mark.thorough
@pytest.mark.parametrize(
    "group", [pytest.param(i, marks=[pytest.mark.exhaustive] * (i > 0)) for i in range(16)]
)
def test_condensing_moves_no_ratio_by_one_per_cent(motions, group, monkeypatch):
    scale = round(0.5 + np.log(Draw([group, 2])(1, np.e)), 2)
    shaking = [each | {"scale": scale} for each in (motions[group % len(motions)], motions[0])]
    structures = map(structure_of, range(group * GROUP, (group + 1) * GROUP))
    of_beams = [each for each in structures if "solid_pier" not in each]
    faults, largest = condensing_faults(of_beams, shaking, monkeypatch)
    print({kind: f"{moved:.3%}" for kind, moved in largest.most_common(3)})
    assert not faults, "\n".join(faults)
