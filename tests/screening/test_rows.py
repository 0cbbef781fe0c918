"""What a row says of its bridge, its class in Hazus, and the samples that it leaves open."""

import math

import numpy as np
import pytest

import pierwise
from pierwise.assessment.screening.screener import Screener
from pierwise.inputs.inventory.facts import SAMPLED
from pierwise.inputs.merging import merged
from pierwise.screening.assumptions import Assumptions
from pierwise.screening.bridges import structure_of
from pierwise.screening.family import drawn, hypercube, spans_of
from pierwise.screening.rows import listed_bridge
from pierwise.standards import hazus
from pierwise.structures import build_model
from pierwise.v1.screening_pb2 import Assumption, ScreeningAnalysis
from tests.screening.lists import row
from tests.support import read_rows


def samples_of(structure, count=20, seed=0, own=()):
    listed, assumptions = listed_bridge(structure), Assumptions(own)
    return [drawn(listed, assumptions, each) for each in hypercube(seed, count)]


@pytest.mark.parametrize(
    ("words", "decks"),
    [
        ("PC床版橋", {"concrete_slab"}),
        ("RCT桁橋", {"concrete_girder"}),
        ("鋼箱桁", {"steel_box"}),
        ("Steel stringer", {"steel_girder"}),
        ("prestressed concrete box girder", {"concrete_box"}),
        *(
            (each, set())
            for each in ["PCボックス", "Box culvert", "鋼トラス", "arch", "斜張橋", "xyz"]
        ),
    ],
)
def test_a_type_in_words_gives_its_decks(words, decks):
    form = listed_bridge(row(type=words, length_m=20)).form
    assert (set(form.decks), bool(form.why_not)) == (decks, not decks)


@pytest.mark.parametrize(
    "written", ["1974", "1974.0", "昭和49", "S49.3", "１９７４年", "1974-03-01"]
)
def test_a_year_as_lists_write_it(written):
    assert listed_bridge(row(year=written, length_m=20)).values["year"] == 1974


def test_a_cell_that_cannot_be_right_is_noted_and_sampled():
    listed = listed_bridge(row(length_m=20, width_m=8000, type="slab"))
    assert "width_m" not in listed.values
    assert listed.notes == ["width_m is not used, since 8000 is not between 0.5 and 200"]


@pytest.mark.parametrize(
    ("code", "year", "spans", "span", "state", "expected"),
    [
        (302, 1960, 3, 200, 2, 1),
        (302, 1990, 1, 30, 2, 4),
        (102, 1974, 3, 12, 6, 6),
        (102, 1975, 3, 12, 6, 7),
        (102, 1989, 3, 12, 2, 5),
        (205, 1960, 3, 40, 6, 8),
        (205, 1960, 3, 40, 2, 10),
        (302, 1960, 3, 19, 2, 24),
        (302, 1960, 3, 25, 6, 13),
        (410, 1960, 3, 60, 2, 15),
        (502, 1960, 3, 25, 2, 17),
        (602, 1995, 3, 25, 2, 23),
        (310, 1960, 3, 60, 2, 28),
    ],
)
def test_hazus_classes_follow_its_table(code, year, spans, span, state, expected):
    structure = row(
        STRUCTURE_KIND_043A=code // 100,
        STRUCTURE_TYPE_043B=f"{code % 100:02}",
        STATE_CODE_001=f"{state:02}",
        year=year,
        spans=spans,
        longest_span_m=span,
        length_m=spans * span,
    )
    assert Screener(ScreeningAnalysis()).by_class(structure).hazus_class == expected


def test_hazus_medians_take_its_factors_for_skew_and_spans():
    factor = math.sqrt(math.sin(math.radians(90 - 32))) * (1 + 0.25 / (3 - 1))
    medians = hazus.medians_of(hazus.Bridge(501, 1968, 3, 23, 32, False))
    assert medians == pytest.approx([0.25, 0.35 * factor, 0.45 * factor, 0.7 * factor])


def test_what_a_row_gives_is_fixed_and_the_rest_varies():
    given = {"length_m": 75, "spans": 3, "width_m": 11, "year": 1966, "pier_height_m": 7.5}
    samples = samples_of(row(type="steel girder", **given))
    for each in samples:
        bridge = structure_of(each).bridge
        assert (list(bridge.spans_m), bridge.deck.width_m) == ([25, 25, 25], 11)
        assert [support.pier.height_m for support in bridge.supports] == [0, 7.5, 7.5, 0]
    assert len({each.values["seat_m"] for each in samples}) == len(samples)


def test_an_owners_row_gives_its_own_deciles_and_shares_where_it_applies():
    own = [
        Assumption(fact="seat_m", when="year < 1980", low=0.2, median=0.3, high=0.6),
        Assumption(fact="pier_type", choices="wall 0.25 / column 0.75"),
    ]
    old, new = (samples_of(row(length_m=60, year=year), 200, own=own) for year in (1960, 2000))
    seats = [each.values["seat_m"] for each in old]
    assert np.quantile(seats, [0.1, 0.5, 0.9]) == pytest.approx([0.2, 0.3, 0.6], rel=0.02)
    assert sum(each.values["pier_type"] == "wall" for each in old) == 50
    assert np.median([each.values["seat_m"] for each in new]) > 0.45


def test_every_usual_assumption_says_that_it_is_one_and_every_fact_has_one():
    rows = pierwise.fit_assumptions()
    assert all(each.source.startswith("Assumed") for each in rows)
    assert {each.fact for each in rows if not each.when} == {fact.header for fact in SAMPLED}


@pytest.mark.parametrize("seed", range(12))
def test_any_row_gives_samples_that_are_as_long_as_it_and_can_be_built(seed):
    random = np.random.default_rng(seed)
    length = round(math.exp(random.uniform(math.log(2), math.log(400))), 1)
    structure = row(
        length_m=length,
        width_m=round(math.exp(random.uniform(0, 4)), 1),
        year=random.integers(1900, 2025),
        type=random.choice(["steel", "concrete", "timber", "RC床版橋", "PC橋"]),
        design_region=random.choice(["japan", "us", "california"]),
    )
    for each in samples_of(structure, 6, seed):
        assert sum(each.spans) == pytest.approx(length, abs=0.05)
        assert build_model(structure_of(each)).components


@pytest.mark.parametrize(
    ("name", "is_girder_or_slab"),
    [
        ("AK19.txt", lambda labels: int(labels["STRUCTURE_TYPE_043B"]) in (1, 2, 3, 4, 5, 6, 22)),
        (
            "yamaguchi.csv",
            lambda labels: any(w in labels.get("橋梁の種類", "") for w in ("桁", "床版")),
        ),
    ],
)
def test_the_girders_and_slabs_of_real_lists_get_models(records, name, is_girder_or_slab):
    structures = pierwise.load_study(records.parent / "inventories" / name).structures
    screener = Screener(ScreeningAnalysis())
    modelled = [bool(screener.family(s)) for s in structures if is_girder_or_slab(s.labels)]
    assert (len(modelled) > 1000, np.mean(modelled) >= 0.95) == (True, True)


def test_hazus_medians_are_those_of_another_transcription(records):
    for number, given in enumerate(read_rows(records.parent / "reference/hazus_bridges.csv"), 1):
        medians = [float(cell) for cell in list(given.values())[1:5]]
        assert list(hazus._CLASSES[number].medians) == medians


def test_a_box_is_a_culvert_only_if_it_is_short():
    short, long = (listed_bridge(row(type="PC box", length_m=each)).form for each in (4, 120))
    assert (short.decks, long.decks) == ((), ("concrete_box",))


@pytest.mark.parametrize(
    ("length", "longest", "spans", "notes"),
    [(56, 14, (14,) * 4, 1), (14, 40, (14,), 1), (16, 14, (14,), 0)],
)
def test_spans_that_do_not_fit_their_bridge_are_noted(length, longest, spans, notes):
    found = listed_bridge(
        row(type="steel girder", length_m=length, longest_span_m=longest, spans=1)
    )
    assert (spans_of(found, 30), len(found.notes)) == (spans, notes)


def test_a_fact_that_is_merged_under_another_header_replaces_the_stored_one():
    stored = row(type="steel girder", length_m=14, seat_m=0.8)
    whole = merged(stored, row(seat_width_mm=60))
    found = listed_bridge(whole)
    assert (found.values["seat_m"], found.notes) == (pytest.approx(0.06), [])
    assert whole.labels["former_seat_m"] == "0.8"
