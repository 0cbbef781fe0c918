"""One table with rows of pipes, boxes and portals."""

import pytest

import pierwise
from pierwise import InputError
from tests.support import box_pier, pier, portal

HEADER = (
    "id,ground_type,height_m,mass_t,diameter_m,板厚 (mm),law,box_depth_m,box_width (cm),リブ本数,"
    "rib_height_mm,rib_thickness_mm,diaphragm_spacing_m,model_level,断面積 (cm2),section_inertia_cm4,RF,"
    "rocking_spring (kNm/rad),柱間隔 (m),beam_depth_m,beam_thickness_mm,width (m),span (m)"
)
ROWS = [
    "box,II,10,1100,,28,bilinear,2,240,3,200,22,2,M-phi,,,,,,,,12,40",
    "drawn,II,3.4,180,,,,0.9,,,,,,,378.4,480500,0.588,2e7,,,,12,40",
    "portal,II,8,900,1.3,28,bilinear,,,,,,,,,,,,10,1.6,32,12,40",
    "pipe,II,6.45,304,1.17,20,bilinear,,,,,,,,,,,,,,,12,40",
]


def table(folder, *rows, header=HEADER):
    (folder / "t.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    return folder / "t.csv"


def test_each_row_is_what_the_study_file_would_have(tmp_path):
    drawn = {"depth_m": 0.9, "area_m2": 0.03784, "inertia_m4": 0.004805, "rf": 0.588}
    column = {"height_m": 3.4, "mass_t": 180, "box": drawn, "foundation": {"rocking_knm_rad": 2e7}}
    expected = [
        box_pier("box", model="m_phi"),
        {"id": "drawn", "ground_type": "II", "column": column},
        portal("portal"),
        pier("pipe"),
    ]
    del expected[3]["column"]["steel"]["grade"]
    labels = {"labels": {"width (m)": "12", "span (m)": "40"}}
    assert (
        pierwise.load_study(table(tmp_path, *ROWS)).structures
        == pierwise.load_study({"structures": [each | labels for each in expected]}).structures
    )


@pytest.mark.parametrize(
    ("row", "place", "value", "words"),
    [
        (0, 4, "2", "row 2, column E (diameter_m): this row is of a box"),
        (0, 5, "900", "row 2, column F (板厚 (mm)): the plates and ribs do not fit"),
        (0, 9, "2.5", "not a whole number"),
        (2, 13, "fibre", "this row is of a portal, which has no model_level"),
        (2, 3, "90000", "column D (mass_t): the dead load"),
        (3, 10, "200", "it has no box_depth"),
        (3, 19, "1.6", "it has no column_spacing"),
    ],
)
def test_a_cell_that_does_not_belong_is_never_passed_over(tmp_path, row, place, value, words):
    cells = ROWS[row].split(",")
    cells[place] = value
    with pytest.raises(InputError) as caught:
        pierwise.describe(table(tmp_path, ",".join(cells)))
    assert words in str(caught.value)


def test_a_misspelt_header_of_a_box_is_not_taken_for_an_extra(tmp_path):
    with pytest.raises(InputError, match="whether this is diaphragm_spacing_m"):
        pierwise.load_study(table(tmp_path, *ROWS, header=HEADER.replace("diaphragm", "diaphram")))
