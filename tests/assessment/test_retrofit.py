"""Retrofits pass when they are assessed anew, are the least that do, and are chosen as well as can be."""

import itertools

import numpy as np
import pytest

import pierwise
from pierwise import InputError, short_name
from pierwise.v1.result_pb2 import Result
from tests.support import (
    ROUND,
    box_pier,
    burst,
    concrete_pier,
    motion,
    pier,
    read_rows,
    run,
    saved,
    simple_spans,
    study,
    verdict,
)

OLD = ROUND | {"hoops": {"diameter_mm": 13, "spacing_mm": 300}}
SLIDING = {"sliding": {"friction": 0.05, "travel_m": 2}}
COSTS = [
    {"measure": "steel_jacket", "each": 20, "per_unit": 8},
    {"measure": "frp_jacket", "each": 10, "per_unit": 0.5},
    {"measure": "concrete_filling", "each": 15, "per_unit": 2},
    {"measure": "seat_extension", "each": 5, "per_unit": 6},
    {"measure": "restrainers", "each": 4, "per_unit": 0.01},
]


def short_seats(id="seats"):
    return simple_spans(id, spans=[30], bearing=SLIDING, seat_m=0.22, gap_m=None)


def anew(given, definitions):
    again = pierwise.load_study(given)
    again.analysis.ClearField("retrofit")
    del again.structures[:]
    for i, each in enumerate(definitions):
        again.structures.append(each)
        again.structures[-1].id = f"{i:03}"
    return sorted(pierwise.assess(again).structures, key=lambda each: each.id)


@pytest.fixture(scope="module")
def assessed(tmp_path_factory):
    structures = [
        concrete_pier("shear", OLD, height_m=6, mass_t=900),
        box_pier("steel"),
        short_seats(),
    ]
    structures += [concrete_pier("sound", mass_t=100), pier("hopeless", height=12, mass=900)]
    given = study(
        structures, [motion(tmp_path_factory.mktemp("retrofit"))], retrofit={"unit_costs": COSTS}
    )
    return given, {each.id: each for each in pierwise.assess(given).structures}


def test_each_failure_gets_the_measures_that_fit_it(assessed):
    _, found = assessed
    measures = {
        id: {short_name(w, "measure") for r in s.retrofits for w in r.works}
        for id, s in found.items()
    }
    assert measures == {
        "shear": {"steel_jacket", "frp_jacket"},
        "steel": {"concrete_filling"},
        "seats": {"seat_extension"},
        "sound": set(),
        "hopeless": set(),
    }
    assert (found["sound"].no_retrofit_because, bool(found["hopeless"].no_retrofit_because)) == (
        "",
        True,
    )


def test_every_retrofit_holds_when_it_is_assessed_anew_and_costs_what_it_takes(assessed):
    given, found = assessed
    retrofits = [each for structure in found.values() for each in structure.retrofits]
    for retrofit, again in zip(
        retrofits, anew(given, [r.definition for r in retrofits]), strict=True
    ):
        assert (retrofit.verdict, retrofit.ratio) == (again.verdict, again.ratio)
        assert again.ratio <= 1
    (jacket,) = (
        r for r in found["shear"].retrofits if short_name(r.works[0], "measure") == "steel_jacket"
    )
    tonnes = np.pi * 2.8 * 6 * jacket.works[0].size / 1000 * 7.85
    assert jacket.cost == pytest.approx(20 + 8 * tonnes, rel=0.01)


def test_restrainers_keep_a_span_on_a_seat_that_is_a_little_short(tmp_path):
    given = study(
        [simple_spans(spans=[30], bearing=SLIDING, seat_m=0.2, gap_m=None)],
        [motion(tmp_path, scale=0.6)],
        retrofit={"measures": ["restrainers"]},
    )
    (found,) = pierwise.assess(given).structures
    (tied,) = anew(given, [retrofit.definition for retrofit in found.retrofits])
    assert found.ratio > 1 >= tied.ratio
    assert all(each.restrainers.count for each in tied.definition.bridge.supports)


def test_no_seat_could_be_one_step_shorter(assessed):
    given, found = assessed
    (longer,) = (
        r for r in found["seats"].retrofits if short_name(r.works[0], "measure") == "seat_extension"
    )
    shorter = []
    for work in longer.works:
        shorter.append(
            own := type(longer.definition).FromString(longer.definition.SerializeToString())
        )
        next(each for each in own.bridge.supports if each.id == work.place).seat_m -= 0.05
    assert {verdict(each) for each in anew(given, shorter)} == {"fail"}


@pytest.mark.thorough
def test_a_failure_that_moves_elsewhere_is_followed(tmp_path):
    """Its bearings break. On isolators they do not, but then its seats are too short."""
    given = simple_spans(
        spans=[30],
        bearing={"fixed": {"friction": 0.6}, "strength_kn": 200},
        seat_m=0.16,
        gap_m=None,
    )
    wanted = {"measures": ["isolation", "seat_extension"]}
    (found,) = pierwise.assess(study([given], [motion(tmp_path)], retrofit=wanted)).structures
    assert {short_name(w.check, "kind") for w in found.worst_checks if w.check.ratio > 1} == {
        "bearing_force"
    }
    (retrofit,) = found.retrofits
    assert {short_name(work, "measure") for work in retrofit.works} == {
        "isolation",
        "seat_extension",
    }
    assert not retrofit.HasField("cost")


def made_up(seed, by_rate):
    random, result = np.random.default_rng(seed), Result(analysis={"retrofit": {}})
    result.criteria.importance_weights.add(importance="A", weight=3)
    for i in range(7):
        bridge = {"bridge_id": f"B{random.integers(5)}", "importance": random.choice(["A", "B"])}
        structure = result.structures.add(
            id=str(i), definition=bridge, verdict="VERDICT_FAIL", cases=6
        )
        structure.failed_cases = random.integers(1, 7)
        structure.collapsed_cases = random.integers(structure.failed_cases + 1)
        if by_rate:
            structure.annual_rate = random.uniform(1e-3, 1e-2)
        for _ in range(random.choice(3, p=[0.1, 0.3, 0.6])):
            structure.retrofits.add(
                cost=random.integers(1, 40) * 1e6, annual_rate=random.uniform(0, 2e-3)
            )
    return result


def by_exhaustive_search(result, budget, by_rate):
    """The most risk that can be removed, and the least that this costs."""

    def risk(choice):
        worst, weights = {}, {}
        for structure, retrofit in zip(result.structures, choice, strict=True):
            before = (
                structure.annual_rate
                if by_rate
                else (structure.failed_cases + structure.collapsed_cases) / 6
            )
            id = structure.definition.bridge_id
            worst[id] = max(
                worst.get(id, 0), retrofit.annual_rate * by_rate if retrofit else before
            )
            weights[id] = max(
                weights.get(id, 1), 3 if structure.definition.importance == "A" else 1
            )
        return sum(weights[id] * each for id, each in worst.items())

    def is_whole(choice):
        done = {
            (s.definition.bridge_id, bool(r))
            for s, r in zip(result.structures, choice, strict=True)
        }
        return len(done) == len({id for id, _ in done})

    choices = filter(
        is_whole, itertools.product(*([None, *s.retrofits] for s in result.structures))
    )
    found = ((risk([None] * 7) - risk(c), sum(r.cost for r in c if r)) for c in choices)
    return max(
        ((removed, cost) for removed, cost in found if cost <= budget),
        key=lambda f: (round(f[0], 12), -f[1]),
    )


@pytest.mark.parametrize("by_rate", [False, True])
@pytest.mark.parametrize("seed", range(8))
def test_the_programme_is_the_best_of_an_exhaustive_search(seed, by_rate):
    result = made_up(seed, by_rate)
    for budget in (0, 25e6, 60e6, 1e9):
        programme = pierwise.retrofit_programme(result, budget)
        assert (programme.risk_removed, programme.cost) == pytest.approx(
            by_exhaustive_search(result, budget, by_rate)
        )
        assert programme.by_annual_rate == by_rate


@pytest.mark.thorough
def test_with_a_hazard_curve_the_risk_is_the_fall_in_the_annual_rate(tmp_path):
    motions = [motion(tmp_path, str(i), east=burst(i)) for i in (1, 2, 3)]
    hazard = {"hazard_curves": [{"intensities": [0.01, 0.5, 5], "annual_rates": [0.1, 2e-3, 1e-6]}]}
    given = study([short_seats()], motions, fragility=hazard, retrofit={"unit_costs": COSTS[3:4]})
    (item,) = (programme := pierwise.retrofit(given)).items
    before, after = anew(
        given, [pierwise.load_study(given).structures[0], item.retrofits["seats"].definition]
    )
    assert programme.risk_removed == pytest.approx(before.annual_rate - after.annual_rate)
    assert programme.risk_removed > 0


def test_the_command_keeps_to_its_budget_and_writes_the_tables(tmp_path):
    structures = [short_seats("=first") | {"importance": "A"}, short_seats("second")]
    weights = {"importance_weights": [{"importance": "A", "weight": 2}]}
    file = saved(
        tmp_path,
        study(structures, [motion(tmp_path)], weights, retrofit={"unit_costs": COSTS[3:4]}),
    )
    one = pierwise.retrofit(file).items[0].cost
    done = run("retrofit", file, "--budget", 1.5 * one, "--out", tmp_path / "out", "--no-report")
    assert f"costs {one:,.0f} of {1.5 * one:,.0f}" in done.stdout, done.stderr
    rows = read_rows(tmp_path / "out/programme.csv")
    assert [(row["bridge_id"], row["chosen"]) for row in rows] == [
        ("'=first", "true"),
        ("second", "false"),
    ]
    assert {row["measure"] for row in read_rows(tmp_path / "out/retrofits.csv")} == {
        "seat_extension"
    }


@pytest.mark.parametrize(
    ("wanted", "words"),
    [
        ({"budget": 5}, "we have none of our own"),
        ({"unit_costs": [{"measure": "isolation"}]}, "with its cost"),
        ({"unit_costs": COSTS[:1] * 2}, r"unit_costs\[1\]"),
    ],
)
def test_costs_that_say_nothing_are_refused(tmp_path, wanted, words):
    with pytest.raises(InputError, match=words):
        pierwise.assess(study([pier()], [motion(tmp_path)], retrofit=wanted))


def test_a_bridge_with_a_structure_in_doubt_does_not_pass_afterward(tmp_path):
    structures = [short_seats() | {"bridge_id": "B"}, {"id": "unknown", "bridge_id": "B"}]
    given = study(structures, [motion(tmp_path)], retrofit={"unit_costs": COSTS[3:4]})
    pierwise.assess(given, tmp_path / "out", report=False)
    (row,) = read_rows(tmp_path / "out/programme.csv")
    assert (row["verdict_after"], row["unsettled_structures"]) == ("review", "unknown")
