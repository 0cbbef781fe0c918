"""Inventories and national exports, carried through to every result file. All rows here are made up."""

import json

import openpyxl
import pytest

import pierwise
from tests.support import motion, read_rows

XROAD = """\
施設ID,橋梁名,路線名,緯度,経度,架設年度,管理者
"35.10000,135.20000",一の橋,国道9号,35.1,135.2,1975,京都府
"35.10000,135.20000",一の橋側道橋,国道9号,35.1,135.2,1990,京都府
"35.30000,135.40000",二の橋,府道1号,,,1968,京都府
"""
NBI = """\
STATE_CODE_001,STRUCTURE_NUMBER_008,FEATURES_DESC_006A,FACILITY_CARRIED_007,LAT_016,LONG_017,YEAR_BUILT_027
06,  01 0002      ,'O'BRIEN CREEK, EAST FORK','US 101',37484500,122283000,1961
41,00001,'RIVER','OR 99',0,000000000,1950
06,00001,'RIVER','SR 1',37000000,122000000,1950
"""
PIERS = """\
pier,bridge,route,height_m,mass_t,diameter_m,thickness_mm,verdict,=note
=P1,"35.30000,135.40000",,6.45,304,1.17,20,old,@SUM(A1)
007,,+route,6.45,30,1.17,20,,http://example.invalid
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exports")
    for name, text in [("piers.csv", PIERS), ("xroad.csv", XROAD), ("nbi.txt", NBI)]:
        (folder / name).write_text(text, encoding="cp932")
    inventories = [folder / name for name in ("piers.csv", "xroad.csv", "nbi.txt")]
    pierwise.assess({"inventories": inventories, "motions": [motion(folder)]}, folder / "out")
    return folder / "out"


def test_bridges_with_no_model_are_not_assessed(folder):
    rows = read_rows(folder / "structures.csv")
    assert [(row["structure"], row["verdict"]) for row in rows] == [
        ("35.30000,135.40000/=P1", "fail"),
        ("007", "pass"),
        *(
            (name, "not_assessed")
            for name in [
                "35.10000,135.20000",
                "35.10000,135.20000#2",
                "06-01 0002",
                "41-00001",
                "06-00001",
            ]
        ),
    ]
    assert (rows[0]["name"], rows[0]["route"], rows[0]["架設年度"]) == ("二の橋", "府道1号", "1968")
    assert rows[4]["name"] == "US 101 over O'BRIEN CREEK, EAST FORK"
    assert (rows[2]["ratio"], rows[2]["reason"]) == ("", "it has no model yet")
    assert any("no usable position: 1" in note for note in pierwise.load_result(folder).notes)


def test_geojson(folder):
    features = json.loads((folder / "result.geojson").read_text(encoding="utf-8"))["features"]
    places = [feature["geometry"] and feature["geometry"]["coordinates"] for feature in features]
    assert places == [
        [135.4, 35.3],
        None,
        [135.2, 35.1],
        [135.2, 35.1],
        [-122.475, 37.8125],
        None,
        [-122, 37],
    ]
    assert features[0]["properties"]["=note"] == "@SUM(A1)"


def test_no_cell_can_become_a_formula(folder):
    rows = read_rows(folder / "structures.csv")
    assert (rows[0]["'=note"], rows[0]["inventory_verdict"], rows[1]["route"]) == (
        "'@SUM(A1)",
        "old",
        "'+route",
    )
    assert rows[4]["longitude_deg"] == "-122.475"

    book = openpyxl.load_workbook(folder / "result.xlsx")
    assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row} == {
        "s",
        "n",
        "b",
    }
    header, *cells = book["structures"].values
    first, second = (dict(zip(header, row, strict=True)) for row in cells[:2])
    assert (first["=note"], second["structure"]) == ("@SUM(A1)", "007")
    assert first["ratio"] == pytest.approx(float(rows[0]["ratio"]))
    assert book["cases"].max_row == 1 + len(read_rows(folder / "cases.csv")) == 7


def test_the_report_lists_them(folder, browser):
    page = browser.new_page()
    page.goto((folder / "report.html").as_uri())
    assert page.locator(".ranking .not_assessed").count() == 5
    assert page.locator(".structure").count() == 2
    assert "1968" in page.locator("#rank-1").inner_text()


def test_an_export_alone_needs_no_motion_and_is_never_overwritten(tmp_path):
    (tmp_path / "structures.csv").write_text(XROAD, encoding="utf-8")
    assert len(pierwise.assess(tmp_path / "structures.csv", tmp_path / "out").structures) == 3
    with pytest.raises(pierwise.InputError, match="overwrite"):
        pierwise.assess(tmp_path / "structures.csv", tmp_path)
