"""Whole bridges from tables with a row for each support and each span."""

import csv
import random

import pytest

import pierwise
from pierwise import InputError
from pierwise.reports.language.translation import problem_in
from tests.support import ROOT, run

STARTER = ROOT / "src/pierwise/cli/starter"
HEADER, *ROWS = csv.reader((STARTER / "bridges.csv").read_text("utf-8").splitlines())
FIXED = {"fixed": {}, "strength_kn": 600}
SLIDING = {"sliding": {"friction": 0.15, "travel_m": 0.1}, "held_across": True, "strength_kn": 500}
ROW = {
    "bearing_count": 3,
    "bearing_spacing_m": 3.2,
    "gap_m": 0.05,
    "seat_m": 0.8,
    "seat_across_m": 0.9,
    "skew_deg": 0,
}
CONCRETE = {"diameter_m": 2.4, "strength_mpa": 24, "cover_mm": 120}
CONCRETE |= {
    "bars": {"count": 56, "diameter_mm": 32},
    "hoops": {"diameter_mm": 16, "spacing_mm": 150},
}
BY_HAND = {
    "spans_m": [25, 25],
    "span_decks": [{"type": "steel_girder", "width_m": 9, "continuous": False}] * 2,
    "supports": [
        ROW | {"id": "A1", "bearing": FIXED},
        ROW
        | {
            "id": "P1",
            "bearing": SLIDING,
            "next_bearing": FIXED,
            "pier": {"height_m": 8, "mass_t": 50, "concrete": CONCRETE},
        },
        ROW | {"id": "A2", "bearing": SLIDING},
    ],
}
EXPECTED = {"id": "B-002", "bridge_id": "B-002", "ground_type": "II", "bridge": BY_HAND}


def written(path, rows):
    """Each row is a dictionary, and only the columns that hold something are written."""
    header = list(dict.fromkeys(key for row in rows for key, value in row.items() if value))
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [header, *([row.get(key, "") for key in header] for row in rows)]
        )
    return path


def starter(place=None, **changes):
    rows = [dict(zip(HEADER, row, strict=True)) for row in ROWS]
    return [row | changes if i == place else row for i, row in enumerate(rows)]


def loaded(*paths):
    return list(
        pierwise.load_study({"inventories": [{"path": str(each)} for each in paths]}).structures
    )


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_template_that_init_writes_is_the_bridge_that_it_says(tmp_path, language):
    assert run("init", tmp_path, "--language", language).returncode == 0
    assert loaded(tmp_path / "bridges.csv") == list(
        pierwise.load_study({"structures": [EXPECTED]}).structures
    )
    assert not pierwise.describe(tmp_path / "bridges.csv")[0].flags


def test_rows_in_any_order_and_in_two_tables_make_the_same_bridges(tmp_path):
    rows = starter() + [row | {"bridge": "B-003"} for row in starter()]
    whole = loaded(written(tmp_path / "whole.csv", rows))
    random.Random(0).shuffle(rows)
    apart = [
        written(tmp_path / f"{kind}.csv", [r for r in rows if r["row_type"] == kind])
        for kind in ("span", "support")
    ]
    assert sorted(loaded(*apart), key=lambda each: each.id) == whole


def test_any_key_is_a_header_and_extra_columns_are_kept_for_each_row(tmp_path):
    rows = starter(
        0, **{"dampers.count": "2", "footing_length_m": "5", "paint": "red", "deck.type": ""}
    )
    rows[2] |= {"paint": "blue", "footing_length_m": "6", "owner": "City"}
    rows[0] |= {"dampers.coefficient_kn": "500", "dampers.stroke_m": "200 mm"}
    for row in rows[0], rows[2]:
        row |= {"footing_width_m": "9", "footing_thickness_m": "1.5"}
    (found,) = loaded(written(tmp_path / "t.csv", rows))
    first, pier, _ = found.bridge.supports
    assert (first.dampers.stroke_m, first.foundation.footing.length_m, first.HasField("pier")) == (
        0.2,
        5,
        False,
    )
    assert pier.pier.foundation.footing.length_m == 6
    assert dict(found.labels) == {"paint": "A1: red; P1: blue", "owner": "City"}


def test_a_table_of_piers_keeps_such_columns_as_extras(tmp_path):
    row = {
        "id": "P1",
        "row_type": "pier",
        "height_m": "6",
        "mass_t": "300",
        "diameter_m": "1.2",
        "thickness_mm": "20",
    }
    extras = {"span": "30", "bearing": "fixed", "water_depth_m": "2"}
    (found,) = loaded(written(tmp_path / "t.csv", [row | extras]))
    assert dict(found.labels) == extras | {"row_type": "pier"}


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (starter(2, seat_m="800"), r"row 4, column .* \(seat_m\): 800 is more than"),
        (starter(2, friction="15"), r"row 4, column .* \(friction\)"),
        (starter(2, bar_cover_mm="1200"), r"row 4, column .* \(bar_cover_mm\)"),
        (starter(3, span_length_m="25000"), r"row 5, column .* \(span_length_m\)"),
        (starter(3, deck_width_m=""), r"row 5, column .* \(deck_width_m\): this is missing"),
        (starter(3, continuous=""), r"row 5, .*Give continuous"),
        (starter(4, number="2"), "misnumbered"),
        (starter()[:-1], "2 spans and 2 supports"),
        (starter(1, gap_m="0.1"), "row 3, .*row of a support"),
        (starter(1, height_m="9"), "row 3.*sizes of a pier"),
        (starter(0, travel_m="0.1"), "does not have this"),
        (starter(0, bearing="rocker"), "Use one of: fixed"),
        (starter(0, row_type="suport"), "Use one of: support, span"),
        (starter(2, ground_type="III"), "another ground_type"),
        (starter(0, bearing_strenght_kn="1", bearing_uplift_strenght_kn="1"), "ambiguous whether"),
    ],
)
def test_a_fault_is_told_at_its_cell_in_either_language(tmp_path, rows, words):
    with pytest.raises(InputError, match=words) as raised:
        pierwise.describe(written(tmp_path / "t.csv", rows))
    assert all(problem_in("ja", problem) is not problem for problem in raised.value.problems)


@pytest.mark.parametrize(
    ("place", "change", "words"),
    [
        (
            2,
            dict.fromkeys(HEADER[HEADER.index("height_m") :], ""),
            "row 4.*a pier, but it has no sizes",
        ),
        (0, {"row_type": "pier"}, "row 2.*a pier, but it has no sizes"),
        (2, {"row_type": "abutment"}, "row 4.*an abutment, but"),
        (2, {"height_m": ""}, "row 4.*height_m.*missing"),
        (2, {"boring_log": "absent.csv"}, r"\A[^\n]*no such file[^\n]*\Z"),
        (0, {"Curve radius (m)": "90"}, "ambiguous whether this is radius"),
        (1, {"単位長さ重量(kN/m)": "90"}, "ambiguous whether this is deck_mass"),
        (0, {"damper.stroke_m": "0.2"}, "ambiguous whether this is a key"),
    ],
)
def test_nothing_that_would_weaken_a_bridge_is_dropped_unseen(tmp_path, place, change, words):
    rows = [dict(zip(HEADER, row, strict=True)) for row in ROWS]
    rows[place] |= change
    with pytest.raises(InputError, match=words):
        pierwise.describe(written(tmp_path / "bridges.csv", rows))
