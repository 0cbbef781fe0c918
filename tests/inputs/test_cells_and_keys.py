"""Values as engineers write them, in tables and in studies alike, and keys as headers."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pierwise import InputError, describe, load_study
from pierwise.inputs.files import decode
from pierwise.inputs.inventory.vocabulary import INVENTORY
from pierwise.v1.column_pb2 import Column
from tests.support import CONCRETE, bridge, concrete_pier, pier

PIPE = {"id": "P", "height_m": "9", "mass_t": "520", "diameter_m": "1.8", "thickness_mm": "32"}
OF_CONCRETE = {"id": "C", "height_m": "10", "mass_t": "700", "concrete_diameter_m": "2.8"}
OF_CONCRETE |= {"concrete_strength_mpa": "27", "bar_cover_mm": "120", "bar_count": "90"}


@pytest.fixture(scope="module")
def column_of(tmp_path_factory):
    path = tmp_path_factory.mktemp("cells") / "piers.csv"

    def read(*rows):
        lines = [rows[0], *(row.values() for row in rows)]
        path.write_text("\n".join(",".join(f'"{c}"' for c in line) for line in lines), "utf-8")
        return load_study(path).structures[-1].column

    return read


@given(
    metres=st.integers(300, 2000).map(lambda cm: cm / 100),
    form=st.sampled_from(
        [("{} m", 1), ("{}m", 1), ("{}ｍ", 1), ("{:.0f} cm", 100), ("{:.0f} mm", 1000)]
    ),
    header=st.sampled_from(["height_m", "height (mm)", "橋脚高"]),
)
def test_a_cells_own_unit_holds(column_of, metres, form, header):
    row = {header if key == "height_m" else key: value for key, value in PIPE.items()}
    assert column_of(row | {header: form[0].format(metres * form[1])}).height_m == metres


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"height_m": "9 kN"}, "unit of '9 kN'"),
        ({"height_m": "n/a"}, "missing"),
        ({"mass_t": "#N/A"}, "not a finite number"),
        ({"thickness_mm": "D35"}, "not a finite number"),
        ({"foundation.swey_kn_m": "1e6"}, "nearest is foundation.sway_kn_m"),
    ],
)
def test_what_cannot_be_meant_is_refused(column_of, change, cause):
    with pytest.raises(InputError, match=cause):
        column_of(PIPE | change)


@pytest.mark.parametrize("blank", ["n/a", "N/A", "Ｎ／Ａ", "－", "該当なし"])
def test_not_applicable_is_empty(column_of, blank):
    assert column_of(PIPE | {"corrosion_loss_mm": blank, "grade": blank}) == column_of(PIPE)


@pytest.mark.parametrize(
    ("name", "mm"), [("D35", 34.9), ("Ｄ１６", 15.9), ("φ25", 25), ("#11", 35.81)]
)
def test_a_bar_goes_by_its_name(column_of, name, mm):
    assert column_of(OF_CONCRETE | {"主鉄筋径": name}).concrete.bars.diameter_mm == mm


def test_a_study_takes_the_same_words():
    section = CONCRETE | {"bars": {"count": 36, "diameter_mm": "D35"}, "cover_mm": "12 cm"}
    written = concrete_pier(section=section, height_m="10.0 m", steel="SD345")
    plain = concrete_pier(section=CONCRETE | {"bars": {"count": 36, "diameter_mm": 34.9}})
    one, other = (describe({"structures": [each]})[0] for each in (written, plain))
    assert (one.period_s, one.max_load_kn) == (other.period_s, other.max_load_kn)
    short, long = (
        load_study({"structures": [bridge(bearing=b)]}) for b in ("fixed", {"fixed": {}})
    )
    assert short == long


def test_a_pipe_is_not_made_of_bars():
    pipe = pier()
    pipe["column"]["steel"] = "SD345"
    with pytest.raises(InputError, match="reinforcing bars"):
        describe({"structures": [pipe]})


def _keys(descriptor, start=""):
    for field in descriptor.fields:
        name = start + field.name + "[0]" * field.is_repeated
        yield from _keys(field.message_type, name + ".") if field.message_type else [name]


def test_every_key_of_a_column_is_a_header_that_fills_it():
    for key in _keys(Column.DESCRIPTOR):
        if "boring_log.layers" in key or "corroded_areas" in key:  # Neither list fits in a row.
            continue
        # Alone, `limits` is taken for an owner's column.
        quantity, unit = INVENTORY.understand("column.limits" if key == "limits" else key)
        assert quantity.path == f"column.{key}"
        assert quantity.units.get(unit, 1) == 1
        assert bool(unit) == bool(quantity.units)


def test_keys_in_a_table_give_what_they_give_in_a_study(column_of):
    row = {"id": "P", "column.height_m": "9", "mass_t": "520", "pipe.diameter_m": "1.8"}
    row |= {
        "pipe.thickness_mm": "32",
        "law": "bilinear",
        "hardening_ratio": "0.02",
        "model": "fibre",
    }
    row |= {"sway_y_kn_m": "1e6", "foundation_vertical_kn_m": "2e6"}
    upper = {"from_height_m": "4", "pipe.diameter_m": "1.8", "pipe.thickness_mm": "25"}
    row |= {f"upper_sections[1].{key}": value for key, value in upper.items()}
    column = {"height_m": 9, "mass_t": 520, "pipe": {"diameter_m": 1.8, "thickness_mm": 32}}
    column |= {"steel": {"law": "bilinear", "hardening_ratio": 0.02}, "model": "fibre"}
    column["foundation"] = {"sway_y_kn_m": 1e6, "vertical_kn_m": 2e6}
    column["upper_sections"] = [
        {"from_height_m": 4, "pipe": {"diameter_m": 1.8, "thickness_mm": 25}}
    ]
    assert (
        column_of(row)
        == load_study({"structures": [{"id": "P", "column": column}]}).structures[0].column
    )


def test_an_owners_own_model_column_is_carried_through(column_of):
    assert column_of(PIPE | {"model": "Type 7"}) == column_of(PIPE)


@pytest.mark.parametrize(
    "name", ["RIO CAÑAS", "RÍO", "Río", "JOSÉ", "ÑANDÚ", "O’Brien", "Brücke", "ÅS"]
)
def test_western_text_is_never_taken_for_japanese(name):
    with pytest.raises(InputError, match="encoding"):
        decode(f"id,name\n1,{name}\n".encode("cp1252"), "", "")


@pytest.mark.parametrize("name", ["大橋", "II種", "A橋", "ｵｵﾊｼ橋", "南北", "国道1号"])
def test_a_little_japanese_is_enough(name):
    assert name in decode(f"id,name\n1,{name}\n".encode("cp932"), "", "")
