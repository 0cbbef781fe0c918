import csv
import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pierwise
from pierwise import InputError

HEADER = [
    "id",
    "bridge",
    "name",
    "route",
    "latitude",
    "longitude",
    "ground_type",
    "height_m",
    "mass_t",
    "diameter_m",
    "thickness_mm",
    "grade",
    "管理者",
]
ROWS = [
    [
        "007",
        "0012",
        "第一, 橋脚",
        "国道2号",
        "34.69",
        "135.195",
        "II",
        "6.45",
        "1304.5",
        "2.17",
        "40",
        "SM490",
        "神戸市",
    ],
    ["010", "0012", "第二橋脚", "国道2号", "", "", "III", "12", "", "1.56", "20", "", ""],
]
JAPANESE = [
    "管理番号",
    "橋梁番号",
    "橋脚名",
    "路線名",
    "緯度(°)",
    "経度",
    "地盤種別",
    "橋脚高（ｍ）",
    "上部工質量[t]",
    "外径 D(m)",
    "板厚mm",
    "鋼種",
    "管理者",
]
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def as_csv(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def changed(columns, change, rows=ROWS):
    return [
        [change(cell) if i in columns and cell else cell for i, cell in enumerate(row)]
        for row in rows
    ]


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    path = tmp_path_factory.mktemp("inventory") / "piers.csv"

    def load(content, written_in="utf-8", **request):
        if isinstance(content, openpyxl.Workbook):
            content.save(path)
        else:
            text = as_csv(content) if isinstance(content, list) else content
            path.write_bytes(text if isinstance(text, bytes) else text.encode(written_in))
        return list(pierwise.load_study({"inventories": [{"path": path, **request}]}).structures)

    return load


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def test_a_row_is_the_same_structure_as_one_written_out(load):
    column = {
        "height_m": 6.45,
        "mass_t": 1304.5,
        "pipe": {"diameter_m": 2.17, "thickness_mm": 40},
        "steel": {"grade": "SM490"},
    }
    written = {
        "id": "007",
        "bridge_id": "0012",
        "name": "第一, 橋脚",
        "route": "国道2号",
        "ground_type": "II",
        "column": column,
        "position": {"latitude_deg": 34.69, "longitude_deg": 135.195},
        "labels": {"管理者": "神戸市"},
    }
    first, second = load([HEADER, *ROWS])
    assert first == pierwise.load_study({"structures": [written]}).structures[0]
    assert not second.column.HasField("mass_t")


@given(
    header=st.sampled_from([HEADER, JAPANESE]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp932"]),
    delimiter=st.sampled_from(",;\t"),
    style=st.sampled_from(["1304.5", "1,304.5", "1304,5", "1.304,5", "1 304,5"]),
    ground=st.sampled_from(["II", "Ⅱ", "2", "II種", "Ⅱ種地盤"]),
    wide=st.booleans(),
    titled=st.booleans(),
    order=st.permutations(range(len(HEADER))),
)
def test_however_it_is_saved_the_result_is_the_same(
    load, header, encoding, delimiter, style, ground, wide, titled, order
):
    rows = changed([4, 5, 7, 9], lambda cell: cell.replace(".", style[-2]))
    rows[0][6], rows[0][8] = ground, style
    rows = (
        changed(range(6, 12), lambda cell: f" {cell.translate(FULL_WIDTH)} ", rows)
        if wide
        else rows
    )
    table = [[row[i] for i in order] for row in (header, *rows)]
    if titled:
        table = [
            ["橋脚一覧; 2026, 12"],
            [],
            *table[:2],
            [""] * 13,
            table[2],
            [],
            ["合計", "", "1304"],
            ["※ 注記"],
        ]
    assert load(as_csv(table, delimiter), encoding) == load([HEADER, *ROWS])


def test_other_units_a_row_of_units_and_a_mapping(load):
    header = [*HEADER[:7], "Height", "Weight", "Durchmesser", "t", *HEADER[11:]]
    units = [""] * 7 + ["(cm)", "kN", "", "", "", ""]
    row = [
        *ROWS[0][:4],
        "34°41′24″",
        "135度11分42秒",
        "II",
        "645",
        f"{1304.5 * 9.80665}",
        "2170",
        "0.04",
        "SM490A",
        "神戸市",
    ]
    (found,) = load(
        [header, units, row], columns={"Durchmesser": "diameter (mm)", "t": "thickness_m"}
    )
    clean = load([HEADER, *ROWS])[0]
    assert found.column == clean.column
    assert (found.position.latitude_deg, found.position.longitude_deg) == pytest.approx(
        (34.69, 135.195)
    )


def test_piers_are_known_by_their_bridge_when_they_have_no_id(load):
    rows = [[bridge, "P1", 6, 300, 1.2, 20] for bridge in ("東橋", "西橋")]
    sizes = ["height_m", "mass_t", "diameter_m", "thickness_mm"]
    assert [s.id for s in load([["橋梁名", "橋脚番号", *sizes], *rows])] == ["東橋/P1", "西橋/P1"]
    with pytest.raises(
        InputError, match=r"row 3, column B \(id\): duplicate id 'P1'.*row 2.*`pier`"
    ):
        load([["橋梁名", "id", *sizes], *rows])


def test_a_workbook_is_read_as_it_looks(load):
    rows = changed([0, 4, 5, 7, 8, 9, 10], float)
    rows[1][1] = None
    book = workbook([["橋脚一覧"], [], JAPANESE, *rows])
    book.active["A4"].number_format = book.active["A5"].number_format = "000"
    book.active.merge_cells("B4:B5")
    book.create_sheet("notes", 0)["A1"] = "Read me"
    assert load(book) == load([HEADER, *ROWS])

    book.copy_worksheet(book["Sheet"]).title = "old"
    with pytest.raises(InputError, match=r"ambiguous which sheet.*Sheet, old"):
        load(book)
    assert len(load(book, sheet="old")) == 2


@pytest.mark.parametrize(
    ("cell", "value", "said"),
    [
        ("I2", "#REF!", r"row 2, column I \(mass_t\): '#REF!' is not"),
        ("I2", "=1+1", "row 2, column I.*FORMULA WITH NO VALUE"),
        ("A2", datetime.date(2026, 1, 2), "row 2, column A.*into the date"),
        ("XFD1000000", 1, "the limit is 500,000 rows and 20,000,000 cells"),
    ],
)
def test_what_a_workbook_would_lose_is_refused(load, cell, value, said):
    book = workbook([HEADER, *ROWS])
    book.active[cell] = value
    with pytest.raises(InputError, match=said):
        load(book)


def test_a_workbook_that_unpacks_to_too_much(load):
    with zipfile.ZipFile(
        bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(201_000_000))
    with pytest.raises(InputError, match="unpacks to 201 MB"):
        load(bomb.getvalue())
    # The same, with a directory that understates the size.
    with pytest.raises(InputError, match="not a whole xlsx"):
        load(
            bomb.getvalue().replace(
                (201_000_000).to_bytes(4, "little"), (100).to_bytes(4, "little")
            )
        )


def test_all_bad_rows_are_reported_at_once(load):
    faults = [
        (9, "1170"),
        (7, "tall"),
        (6, "IV"),
        (10, "1500"),
        (8, "99999"),
        (7, ""),
        (0, ""),
        (4, "135.2"),
        (5, ""),
    ]
    rows = [[f"P{i}", *ROWS[0][1:]] for i in range(len(faults) + 2)]
    for row, (place, value) in zip(rows, faults, strict=False):
        row[place] = value
    rows[-2].append("stray")
    with pytest.raises(InputError) as raised:
        load([["title"], HEADER, *rows])
    expected = [
        (row, f"column {chr(65 + place)} ({HEADER[place]})")
        for row, (place, _) in enumerate(faults, 3)
    ]
    assert [(problem.line, problem.field) for problem in raised.value.problems] == [
        *expected,
        (12, ""),
    ]
    assert "row 3, column J (diameter_m): 1170 is more than the limit of 20" in str(raised.value)


SIZES = "id;height_m;mass_t;diameter_m;thickness_mm\n"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (SIZES + "P;6;1,200;2;40", "'1,200' is ambiguous"),
        (SIZES + "P;6;1.200;2;40", "'1.200' is ambiguous"),
        (
            SIZES.replace("height_m", "height") + "P;6;300;2;40",
            r"column B \(height\): the header gives no unit",
        ),
        (SIZES.replace("height_m", "height (kN)") + "P;6;300;2;40", "'kn' is not a unit for this"),
        (
            SIZES.replace("mass_t", "masss_t") + "P;6;300;2;40",
            "whether this is mass_t or an extra column",
        ),
        (
            SIZES.replace("mass_t", "上部構造の重量(kN)") + "P;6;300;2;40",
            "whether this is weight_kn or an extra",
        ),
        (SIZES.replace("mass_t", "外径(mm)") + "P;6;300;2;40", "ambiguous whether this column or"),
        (SIZES.replace("diameter_m", "x") + "P;6;300;2;40", "no column for diameter_m"),
        ("id;height_m\nP;6", "(?s)no column for diameter_m.*no column for thickness_mm"),
        (SIZES + '"P;6;300;2;40\nQ;6;300;2;40', "never closed"),
        (SIZES + "1.23E+11;6;300;2;40", "rounded this"),
        (SIZES, "no rows"),
        ("a,b\n1,2", "no header row"),
        (SIZES + "\n" * 600_000, "the limit is 500,000"),
    ],
    ids=lambda value: value[:70],
)
def test_what_is_ambiguous_is_named(load, text, said):
    with pytest.raises(InputError, match=said):
        load(text)


def test_the_user_settles_what_is_ambiguous(load):
    assert load(SIZES + "P;6;1,200;2;40", decimal_mark="point")[0].column.mass_t == 1200
    assert load(SIZES + "P;6;1,200;2;40", decimal_mark="comma")[0].column.mass_t == 1.2
    assert load(SIZES + "Brücke;6;300;2;40", "cp1252", encoding="cp1252")[0].id == "Brücke"
    text = SIZES.replace("mass_t", "cap mass (t)") + "P;6;30;2;40"
    assert load(text, columns={"cap mass (t)": "extra"})[0].labels == {"cap mass (t)": "30"}
