"""`pierwise screen`, and what follows it: a sample to correct, and an earthquake."""

import json
import math
from statistics import NormalDist

import pytest
import yaml

import pierwise
from pierwise.assessment.screening import families
from pierwise.assessment.screening.screener import Screener
from pierwise.screening.bridges import structure_of
from pierwise.structures.kinds.bridge.decks import span_decks
from pierwise.v1.screening_pb2 import ScreeningAnalysis
from tests.motions.writers import station_files
from tests.screening import lists
from tests.screening.lists import FEW, HEADER, ROWS, basis, listed, sa_at, screenings, shakemap
from tests.support import STOUT, codes, english_words, pier, read_rows, run, simple_spans, verdict

STATES = "slight", "moderate", "extensive", "complete"
FLAGS = "--samples", "6", "--design-region", "us"


@pytest.fixture(scope="module")
def screened(tmp_path_factory):
    folder = tmp_path_factory.mktemp("screened")
    done = run("screen", listed(folder), "--out", folder / "out", *FLAGS)
    assert done.returncode == 0, done.stderr
    assert "A screening is no verdict" in done.stdout
    return folder / "out"


def by_id(path):
    return {row["structure"]: row for row in read_rows(path)}


def test_every_row_has_a_basis_and_none_has_a_verdict(screened):
    rows = by_id(screened / "screening.csv")
    assert {id: (row["basis"], row["hazus_class"]) for id, row in rows.items()} == {
        "old": ("sampled_models", "HWB3"),
        "new": ("sampled_models", "HWB4"),
        "far": ("sampled_models", "HWB3"),
        "pipe": ("class_curve", "HWB28"),
        "truss": ("class_curve", "HWB28"),
        "blank": ("none", ""),
    }
    assert "culvert" in rows["pipe"]["reason"]
    assert "no usable length" in rows["blank"]["reason"]
    assert {row["verdict"] for row in read_rows(screened / "structures.csv")} == {"not_assessed"}
    features = json.loads(next(screened.glob("*.geojson")).read_text("utf-8"))["features"]
    assert {each["properties"]["verdict"] for each in features} == {"not_assessed"}
    assert "synthetic motions, which are not records" in (screened / "report.html").read_text(
        "utf-8"
    )


def test_the_states_are_in_order_and_a_short_old_seat_falls_first(screened):
    found = screenings(pierwise.load_result(screened))
    for id in ("old", "new", "far"):
        medians = [curve.median_g for curve in found[id].curves]
        assert medians == sorted(medians)
        assert all(0 <= c.unknown_dispersion <= c.dispersion for c in found[id].curves)
        assert all(c.low_g < c.median_g < c.high_g for c in found[id].curves)
    assert found["old"].curves[3].median_g < found["new"].curves[3].median_g
    assert found["old"].key_fact in found["old"].unknown_facts


@pytest.mark.parametrize("folder", ["screening", "inspection"])
def test_a_japanese_report_has_no_english(screened, tmp_path, browser, folder):
    if folder == "screening":
        run("report", screened, "--language", "ja", "--out", tmp_path)
    else:
        pierwise.estimate_damage(screened, tmp_path, shaking=shakemap(tmp_path), language="ja")
    (page := browser.new_page()).goto((tmp_path / "report.html").as_uri())
    own = {"Creek", "Ditch", "Gorge", "Length", "pipe", "truss", "blank", "list"}
    assert english_words(page) - own - {"bearing", "friction", "skew"} == set()


def test_an_interrupted_screening_resumes_and_gives_the_same(screened, tmp_path):
    def interrupt(done, total):
        if done == 1:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        pierwise.screen(listed(tmp_path), tmp_path / "out", workers=1, progress=interrupt, **FEW)
    again = pierwise.screen(listed(tmp_path, ROWS[::-1]), tmp_path / "out", report=False, **FEW)
    assert again.provenance.cases_reused >= 1
    assert screenings(again) == screenings(pierwise.load_result(screened))


def test_a_known_seat_narrows_the_family_and_moves_its_fall(tmp_path):
    known = "steel,0.4,0.2,0,1.5"
    rows = [
        f"{id},,14,8,steel girder,1958,35,135,{known},{seat}"
        for id, seat in zip("abc", ["0.15", "0.6", ""], strict=True)
    ]
    header = f"{HEADER},bearing,bearing_strength_ratio,friction,skew,seat_across_m,seat_m"
    found = screenings(pierwise.screen(listed(tmp_path, rows, header), design_region="us"))
    short, long, unknown = (found[id].curves[3] for id in "abc")
    assert short.median_g < unknown.median_g < long.median_g
    assert ("seat_m" in found["a"].unknown_facts, "seat_m" in found["c"].unknown_facts) == (
        False,
        True,
    )


def test_a_case_that_does_not_converge_counts_as_complete_damage(tmp_path, monkeypatch):
    monkeypatch.setattr(families, "_model_of", lambda structure, is_coarse: None)
    (screening,) = screenings(pierwise.screen(listed(tmp_path, ROWS[:1]), **FEW)).values()
    assert screening.not_converged_cases == screening.cases
    assert screening.curves[3].median_g < 0.1


def test_annual_rates_are_those_of_the_closed_form_and_give_the_ranking(screened, tmp_path):
    k0, k = 1e-4, 2.5
    points = "".join(f"{sa},{k0 * sa**-k}\n" for sa in (0.003, 0.03, 0.3, 3, 10))
    (hazard := tmp_path / "hazard.csv").write_text("sa (g),annual_rate\n" + points)
    rows = pierwise.screening_list(pierwise.screen(listed(tmp_path), hazard=hazard, **FEW))
    for row in rows[:-1]:
        median, dispersion = row["extensive_median_g"], row["extensive_dispersion"]
        closed = k0 * median**-k * math.exp((k * dispersion) ** 2 / 2)
        assert row["extensive_annual_rate"] >= 0.98 * closed
        if row["basis"] == "class_curve":
            assert row["extensive_annual_rate"] == pytest.approx(closed, rel=0.02)
    rates = [row["extensive_annual_rate"] for row in rows[:-1]]
    assert (rates, rows[-1]["structure"]) == (sorted(rates, reverse=True), "blank")


def test_a_sample_is_a_study_that_cannot_pass_until_it_is_corrected(screened, tmp_path):
    run("sample", screened, "new", "--out", path := tmp_path / "new.yaml")
    study = yaml.safe_load(path.read_text("utf-8"))
    study["motions"][0]["scale"] = 0.01
    study["analysis"] = {"inputs": ["simultaneous"]}
    (sampled,) = pierwise.assess(study).structures
    assert (verdict(sampled), "sampled_sizes" in codes(sampled)) == ("review", True)
    assert list(sampled.definition.bridge.spans_m) == [14]
    assert "has no samples" in run("sample", screened, "pipe", "--out", tmp_path / "no.yaml").stderr


def test_a_model_supersedes_the_samples():
    (found,) = pierwise.screen({"structures": [simple_spans(spans=(30,))]}, samples=6).structures
    assert (basis(found.screening), found.screening.samples) == ("own_model", 0)
    assert ({c.unknown_dispersion for c in found.screening.curves}, verdict(found)) == (
        {0},
        "not_assessed",
    )


def test_assumptions_are_fitted_to_models_and_read_back(tmp_path):
    seats = [0.5, 0.6, 0.7, 0.8, 0.9]
    bridges = [simple_spans(f"B{s}", seat_m=s) | {"labels": {"year": "1960"}} for s in seats]
    (study := tmp_path / "models.json").write_text(json.dumps({"structures": bridges}))
    run("assumptions", "--fit", study, "--out", table := tmp_path / "own.csv")
    settings = pierwise.for_screening(listed(tmp_path), assumptions=table).analysis.screening
    (seat,) = [a for a in settings.assumptions if a.fact == "seat_m" and "Fitted" in a.source]
    assert seat.median + 30 * seat.plus_per_span_m == pytest.approx(0.7)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("seat,,,0.3,,,,", "is not known"),
        ("seat_m,,,300,,,,", "must lie between"),
        ("seat_m,,0.5,0.3,,,,", "out of order"),
        ("seat_m,pier_type = wall,,0.3,,,,", "cannot depend on"),
        ("pier_type,,,,,,wall 0.6 / bent 0.6,", "do not add up"),
    ],
)
def test_a_wrong_assumption_is_refused_with_its_row(tmp_path, line, words):
    header = "fact,when,low,median,high,plus_per_span_m,choices,source"
    (table := tmp_path / "own.csv").write_text(f"{header}\n{line}\n")
    with pytest.raises(pierwise.InputError, match=f"own.csv, row 2.*{words}"):
        pierwise.screen(listed(tmp_path), assumptions=table)


def test_under_a_shakemap_each_bridge_gets_the_lognormals_of_its_curves(screened, tmp_path):
    done = run("inspect", screened, "--shakemap", shakemap(tmp_path), "--out", tmp_path / "out")
    assert done.returncode == 0, done.stderr
    curves, rows = by_id(screened / "screening.csv"), by_id(tmp_path / "out/inspection.csv")
    for id, longitude in [("old", 135.2), ("new", 135.4), ("truss", 135.8)]:
        median, dispersion = (
            float(curves[id][f"complete_{n}"]) for n in ("median_g", "dispersion")
        )
        expected = NormalDist(math.log(median), dispersion).cdf(math.log(sa_at(longitude)))
        assert float(rows[id]["p_complete"]) == pytest.approx(expected, rel=2e-3)
        assert rows[id]["basis"] == curves[id]["basis"]
    assert (next(iter(rows)), list(rows)[-1]) == ("old", "far")
    assert (rows["far"]["finding"], rows["blank"]["finding"]) == (
        "outside the grid",
        "not assessed",
    )


def test_the_real_shakemap_is_read_at_its_nodes(records, tmp_path):
    grid = records.parent / "hazard/lomaprieta_grid.xml"
    node = max(
        (line.split() for line in grid.read_text().splitlines() if line[:2] == "-1"),
        key=lambda n: float(n[6]),
    )
    rows = [f"B,,90,7,steel truss,1950,{node[1]},{node[0]}"]
    (found,) = pierwise.inspection_list(
        pierwise.estimate_damage(listed(tmp_path, rows), shaking=grid)
    )
    assert found["sa_g"] == pytest.approx(float(node[6]) / 100, rel=2e-3)


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: text[:-60], "cut short"),
        (lambda text: text.replace('nlat="5"', 'nlat="6"'), "its header calls for"),
        (lambda text: text.replace("pctg", "ln(g)"), "the unit of"),
        (lambda text: text.replace("135.25000", "x"), "not a number"),
    ],
)
def test_a_damaged_grid_is_refused(screened, tmp_path, damage, words):
    (path := shakemap(tmp_path)).write_text(damage(path.read_text()))
    with pytest.raises(pierwise.InputError, match=words):
        pierwise.estimate_damage(screened, shaking=path)


def test_stations_give_their_intensity_to_the_bridges_near_them(screened, tmp_path):
    table = "観測点,緯度,経度,震度\n甲,35.2,135.21,6強\n乙,35.2,135.41,3\n"
    (path := tmp_path / "stations.csv").write_text(table, "cp932")
    found = pierwise.inspection_list(pierwise.estimate_damage(screened, shaking=path))
    rows = {row["structure"]: row for row in found}
    assert [(rows[id]["station"], rows[id]["finding"]) for id in ("old", "new", "pipe")] == [
        ("甲", "may be damaged"),
        ("乙", "damage unlikely"),
        ("", "not assessed"),
    ]
    path.write_text(table.replace("震度", "intensity"), "cp932")
    with pytest.raises(pierwise.InputError, match="ambiguous"):
        pierwise.estimate_damage(screened, shaking=path)


@pytest.mark.parametrize(
    "table",
    [
        "sa(1.0) (g),mmi\nA,35.2,135.2,0,IX",
        "jma_intensity\nA,35.2,135.2,3\nB,35.2003,135.2,6.7",
        "pga (gal)\nA,35.2,135.2,0\nB,35.2,135.201,-999\nC,35.22,135.2,900",
    ],
)
def test_a_dead_or_doubled_station_hides_no_shaking(screened, tmp_path, table):
    (path := tmp_path / "stations.csv").write_text("station,latitude,longitude," + table)
    first = pierwise.inspection_list(pierwise.estimate_damage(screened, shaking=path))[0]
    assert (first["finding"], first["p_slight_or_worse"] > 0.5) == ("may be damaged", True)


@pytest.mark.parametrize(
    ("peak", "expected"),
    [(5, "sampled_models"), (3000, "time_history")],
)
def test_a_record_refines_the_map_unless_it_is_much_weaker(tmp_path, peak, expected):
    rows = ["near,,14,8,steel girder,1958,35.2,135", ROWS[0]]
    pierwise.screen(listed(tmp_path, rows), out := tmp_path / "out", report=False, **FEW)
    station_files(records := tmp_path / "records", "ST", 35.2, peak)
    result = pierwise.estimate_damage(out, shaking=shakemap(tmp_path), records=records)
    found = {r["structure"]: (r["basis"], r["finding"]) for r in pierwise.inspection_list(result)}
    assert found == {
        "near": (expected, "may be damaged"),
        "old": ("sampled_models", "may be damaged"),
    }


def test_a_calm_record_alone_makes_damage_unlikely(tmp_path):
    rows = ["near,,14,8,steel girder,1958,35.2,135"]
    pierwise.screen(listed(tmp_path, rows), out := tmp_path / "out", report=False, **FEW)
    station_files(records := tmp_path / "records", "CALM", 35.2, 5)
    (row,) = pierwise.inspection_list(pierwise.estimate_damage(out, records=records))
    assert (row["basis"], row["finding"]) == ("time_history", "damage unlikely")


def test_what_is_given_and_goes_unused_is_named(tmp_path):
    (own := tmp_path / "own.csv").write_text(
        "fact,when,median\nseat_m,design_region = califronia,0.1"
    )
    table = listed(tmp_path, [ROWS[2] + ",0.1"], f"{HEADER},shelf")
    notes = " ".join(pierwise.screen(table, assumptions=own).notes)
    assert ("does not read: 1 (shelf)" in notes, "califronia" in notes) == (True, True)


def test_a_sample_that_is_not_corrected_is_screened_and_inspected_as_its_row(screened, tmp_path):
    result = pierwise.load_result(screened)
    study = pierwise.sampled_study(result, "old")
    study.ClearField("motions")
    (again,) = pierwise.screen(study, out := tmp_path / "out", report=False, **FEW).structures
    assert again.screening.curves == screenings(result)["old"].curves
    assert (basis(again.screening), "`sampled`" in again.screening.notes[-1]) == (
        "sampled_models",
        True,
    )
    station_files(records := tmp_path / "records", "CALM", 35.2, 5)
    after = pierwise.estimate_damage(out, shaking=shakemap(tmp_path), records=records, within_km=30)
    (row,) = pierwise.inspection_list(after)
    assert (verdict(after.structures[0]), row["finding"]) == ("review", "may be damaged")


def test_a_sound_pier_does_not_clear_a_bridge_whose_seat_is_short(tmp_path):
    rows = ["W,,40,8,steel girder,1960,35.2,135,2,0.06,II"]
    table = listed(tmp_path, rows, f"{HEADER},spans,seat_m,ground_type")
    stout = pier(height=6, diameter=3, mass=200, thickness_mm=80) | {"bridge_id": "W"}
    study = {"inventories": [{"path": str(table)}], "structures": [stout]}
    (found,) = pierwise.screen(study, out := tmp_path / "out", report=False, **FEW).structures
    assert found.screening.curves == screenings(pierwise.screen(table, **FEW))["W"].curves

    station_files(records := tmp_path / "records", "ST", 35.2, 1500)
    after = pierwise.estimate_damage(out, records=records)
    (row,) = pierwise.inspection_list(after)
    assert (after.structures[0].ratio < 1, row["finding"]) == (True, "may be damaged")
    assert "its model has no bearings" in row["reason"]


@pytest.mark.parametrize(
    ("model", "expected"),
    [(simple_spans(spans=(30,)), "may be damaged"), (pier(), "record incomplete")],
)
def test_a_record_that_the_map_belies_clears_no_model(tmp_path, model, expected):
    study = {"structures": [model | {"position": {"latitude_deg": 35.2, "longitude_deg": 135}}]}
    station_files(records := tmp_path / "records", "CALM", 35.2, 5)
    (alone,), (mapped,) = (
        pierwise.inspection_list(pierwise.estimate_damage(study, records=records, shaking=grid))
        for grid in (None, shakemap(tmp_path))
    )
    assert (alone["finding"], mapped["finding"]) == ("within its limits", expected)
    assert ("much weaker" in mapped["reason"], mapped["damage_state"]) == (True, "")


def test_the_owners_own_columns_are_carried_through(tmp_path):
    table = listed(tmp_path, [ROWS[2] + ",AS-1"], f"{HEADER},asset_no")
    pierwise.screen(table, tmp_path / "out", report=False)
    assert read_rows(tmp_path / "out/structures.csv")[0]["asset_no"] == "AS-1"


def test_a_screening_and_an_assessment_do_not_replace_each_other(screened, tmp_path):
    with pytest.raises(pierwise.InputError, match="holds a screening"):
        pierwise.assess(listed(tmp_path), screened)
    with pytest.raises(pierwise.InputError, match="holds a screening"):
        pierwise.estimate_damage(listed(tmp_path), screened, shaking=shakemap(tmp_path))
    pierwise.assess(listed(tmp_path), tmp_path / "out", report=False)
    with pytest.raises(pierwise.InputError, match="holds an assessment"):
        pierwise.screen(listed(tmp_path), tmp_path / "out")


def test_a_hazard_curve_of_another_period_is_refused_by_its_name(tmp_path):
    (hazard := tmp_path / "short.csv").write_text("sa(0.2) (g),annual_rate\n0.1,0.01\n1,0.001\n")
    with pytest.raises(pierwise.InputError, match=r"short\.csv.*for 0\.2 s"):
        pierwise.screen(listed(tmp_path), hazard=hazard)


def test_the_retrofits_of_modelled_bridges_are_not_assumed_of_the_others():
    cables = {"count": 2, "strength_kn": 500, "stiffness_kn_m": 10_000, "slack_m": 0.05}
    jacketed = STOUT | {"jacket": {"material": "steel", "thickness_mm": 9}}
    bridges = [simple_spans(f"B{i}", jacketed, restrainers=cables) for i in range(5)]
    rows = pierwise.fit_assumptions({"structures": bridges})
    fitted = {row.fact for row in rows if "Fitted" in row.source}
    assert fitted & {"seat_across_m", "jacket", "restrainers"} == {"seat_across_m"}


@pytest.mark.parametrize("continuous", ["yes", "no"])
def test_the_part_of_a_long_bridge_has_the_piers_and_the_mass_that_it_has_in_the_whole(continuous):
    given = lists.row(
        type="steel girder", length_m=120, spans=5, longest_span_m=32, continuous=continuous
    )
    for sample in Screener(ScreeningAnalysis()).family(given).samples():
        whole, part = structure_of(sample).bridge, structure_of(sample, 3).bridge
        assert list(part.spans_m) == whole.spans_m[:3] == [22, 22, 32]
        assert [each.pier for each in part.supports] == [each.pier for each in whole.supports[:4]]
        per_length = span_decks(whole)[3].mass_per_length / 1000
        assert part.supports[-1].adjacent_mass_t == pytest.approx(11 * per_length, rel=0.01)
